"""What a column's numbers do: count blocks, stand in layers, or tell every row from the others."""

from collections.abc import Sequence

import numpy as np
import polars as pl

from service.formats.shared.limits import FARTHEST
from service.formats.shared.table import Table
from service.mine.ground.grid import Floats

MOST_BLOCKS = 5000  # Along an axis. A larger whole number is a coordinate.
NEARLY_ALL = 0.9  # A few faulty rows must be told as faults, and not turn the choice to another column.
LEAST_SPACING = 0.25  # Numbers that stand closer are grades, rounded to a decimal or two.
SAME_LAYER = 0.03
OFF_LAYER = 0.1  # As a share of the least step between layers.


class Behaviour:
    """Of one table's columns. Each is looked at only when asked about, and only once."""

    def __init__(self, table: Table) -> None:
        self.table, self.rows = table, len(table.lines)
        self._distinct: dict[str, Floats] = {}

    def numbers(self, name: str) -> Floats:
        return self.table.columns[name].data

    def is_full(self, name: str) -> bool:
        """Whether every row has a number that could be a length."""
        column = self.table.columns[name]
        return column.labels is None and bool(column.data.min() > -FARTHEST and column.data.max() < FARTHEST)

    def distinct(self, name: str) -> Floats:
        if name not in self._distinct:
            self._distinct[name] = np.unique(self.numbers(name))
        return self._distinct[name]

    def counts_blocks(self, name: str) -> bool:
        """Small whole numbers, in steps of one."""
        numbers = self.numbers(name)
        if numbers[0] % 1 or not self.is_full(name) or numbers.min() < 0 or numbers.max() > MOST_BLOCKS:
            return False
        values = self.distinct(name)
        return not (values % 1).any() and bool((np.diff(values) == 1).any() or values.max() <= 1)

    def is_layered(self, name: str) -> bool:
        """Many rows to each value, and values a whole number of steps apart. Sub-cells bring half steps."""
        if not self.is_full(name):
            return False
        gaps = np.diff(self.distinct(name))
        gaps = gaps[gaps > SAME_LAYER]
        if not 0 < len(gaps) < self.rows / 2 or np.median(gaps) < LEAST_SPACING:
            return False
        half_steps = 2 * gaps / gaps.min()
        return bool((np.abs(half_steps - np.rint(half_steps)) <= 2 * OFF_LAYER).mean() >= NEARLY_ALL)

    def tell_rows_apart(self, names: Sequence[str]) -> bool:
        """As three coordinates do. Two of them and the topography do not."""
        frame = pl.DataFrame({str(number): self.numbers(name) for number, name in enumerate(names)})
        return frame.n_unique() >= NEARLY_ALL * self.rows
