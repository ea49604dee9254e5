"""A table's rows as points, on their way to becoming cells."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from service.formats.source import Source, Table, bad_file
from service.mine.grid import AXES, Floats
from service.mine.notice import figure


@dataclass(frozen=True)
class Placed:
    """Centroids along the grid's axes, measured from the declared origin if there is one."""

    table: Table
    source: Source
    columns: list[str]
    centres: Floats
    has_origin: bool

    def fault(self, rows: NDArray[np.intp], axis: int, detail: str) -> Exception:
        """`detail` holds {} where the lines go."""
        name = self.columns[axis]
        value = figure(self.table.columns[name].data[rows[0]])
        return bad_file(detail.replace("{}", self.table.places(rows)), self.table.lines[rows[0]], name, value)

    def span(self, index: Floats, axis: int) -> tuple[float, int]:
        """The first block and the number of blocks along one axis, once every row is known to belong."""
        shape = self.source.stated("shape")
        if shape is None:
            self._check_together(index, axis)
        first = 0.0 if self.has_origin else index.min()
        count = index.max() - first + 1 if shape is None else shape[axis]
        if len(outside := np.flatnonzero((index < first) | (index >= first + count))):
            raise self.fault(outside, axis, f"Cells lie outside the stated origin and shape along {AXES[axis]}: {{}}.")
        return first, int(count)

    def _check_together(self, index: Floats, axis: int) -> None:
        """A mistyped coordinate would stretch the grid over empty rock."""
        few = min(max(3, len(index) // 200), (len(index) - 1) // 4)
        low, high = np.partition(index, [few, len(index) - 1 - few])[[few, len(index) - 1 - few]]
        reach = max(100, 10 * (high - low))
        if len(far := np.flatnonzero((index < low - reach) | (index > high + reach))):
            detail = f"Rows lie far from the rest along {AXES[axis]}: {{}}. Correct them, or if they are right, set `options.shape`."
            raise self.fault(far, axis, detail)

    def check_size(self, shape: list[int]) -> None:
        most = self.source.limits.grid_blocks
        if np.prod(shape, dtype=float) > most:
            raise bad_file(
                f"The grid would be {' × '.join(f'{n:,}' for n in shape)} blocks, and the limit is {most:,} "
                "(OPENSTOPE_MAX_GRID_BLOCKS). Check `options.block_size`, or export the part around the ore."
            )
