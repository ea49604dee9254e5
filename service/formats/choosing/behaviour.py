"""What a column's numbers do: count blocks, stand in layers, or tell every row from the others."""

from collections.abc import Sequence

import numpy as np
import polars as pl

from service.formats.shared.limits import FARTHEST
from service.formats.shared.table import Table
from service.mine.geometry.grid import Floats

MOST_BLOCKS = 5000  # Along an axis. A larger whole number is a coordinate.
NEARLY_ALL = 0.9  # A few faulty rows must be told as faults, and not turn the choice to another column.
LEAST_SPACING = 0.25  # Numbers that stand closer are grades, rounded to a decimal or two.
MOST_SAMPLED = 5000
FOLLOWS = 0.25  # A linear fit leaves no more than this share of the spread. Sub-cells leave some.
SAME_LAYER = 0.03
OFF_LAYER = 0.1  # As a share of the least step between layers.


class Behaviour:
    """Of one table's columns. Each is looked at only when asked about, and only once."""

    def __init__(self, table: Table) -> None:
        self.table = table
        self.rows = len(table.lines)
        self._distinct: dict[str, Floats] = {}
        self._sampled = np.random.default_rng(0).choice(self.rows, min(self.rows, MOST_SAMPLED), replace=False)

    def numbers(self, name: str) -> Floats:
        return self.table.columns[name].data

    def is_text(self, name: str) -> bool:
        return self.table.columns[name].labels is not None

    def sample(self, name: str) -> Floats:
        """From the same rows, whatever the column."""
        return self.numbers(name)[self._sampled]

    def is_whole(self, name: str) -> bool:
        return not self.is_text(name) and bool((self.sample(name) % 1 == 0).mean() >= NEARLY_ALL)

    def follows(self, name: str, others: Sequence[str]) -> bool:
        """Whether a column is nearly a linear function of others, as a coordinate is of those in another frame."""
        points = np.column_stack([self.sample(each) for each in [name, *others]])
        points = points[(np.abs(points) < FARTHEST).all(1)]
        if self.is_text(name) or not len(points):
            return False
        points = points - points.mean(0)
        own, basis = points[:, 0], points[:, 1:]
        miss = own - basis @ np.linalg.lstsq(basis, own)[0]
        return bool(miss.std() <= FOLLOWS * own.std())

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
        return self.is_full(name) and _are_layers(self.distinct(name), self.rows)

    def seems_layered(self, name: str) -> bool:
        """A quicker look, at the sample."""
        return not self.is_text(name) and _are_layers(np.unique(self.sample(name)), len(self._sampled))

    def tell_rows_apart(self, names: Sequence[str]) -> bool:
        """As three coordinates do. Two of them and the topography do not."""
        return self.count_distinct(names) >= NEARLY_ALL * self.rows

    def count_distinct(self, names: Sequence[str]) -> int:
        """The different rows that these columns make."""
        return pl.DataFrame({str(number): self.numbers(name) for number, name in enumerate(names)}).n_unique()


def _are_layers(values: Floats, rows: int) -> bool:
    gaps = np.diff(values)
    gaps = gaps[gaps > SAME_LAYER]
    if not 0 < len(gaps) < rows / 2 or np.median(gaps) < LEAST_SPACING:
        return False
    half_steps = 2 * gaps / gaps.min()
    return bool((np.abs(half_steps - np.rint(half_steps)) <= 2 * OFF_LAYER).mean() >= NEARLY_ALL)
