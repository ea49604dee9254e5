"""A table's rows as points, on their way to becoming cells."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from service.formats.common.source import Source, Table, bad_file
from service.formats.placing.lattice import last_digit
from service.mine.ground.block_model import Cells
from service.mine.ground.grid import AXES, Floats, Grid
from service.mine.notice import Refusal, figure

APART = 10  # In blocks: a gap no wider than this is ordinary in an ore-only model.


class NoLattice(Refusal):
    """The rows as a whole fit no grid in this frame, so no few of them are to blame."""


@dataclass(frozen=True)
class Fit:
    """Cells on a grid whose origin is in the frame of the centroids, and how far they moved along each axis."""

    grid: Grid
    cells: Cells
    moved: Floats


@dataclass(frozen=True)
class Placed:
    """Centroids along the grid's axes, measured from the declared origin if there is one."""

    table: Table
    source: Source
    columns: list[str]
    centres: Floats
    has_origin: bool
    strict: bool = False  # Refuse a fit that may be chance, so that other frames get their turn.

    def fault(self, rows: NDArray[np.intp], axis: int, detail: str) -> Refusal:
        """`detail` holds {} where the lines go."""
        name = self.columns[axis]
        value = figure(self.table.columns[name].data[rows[0]])
        return bad_file(detail.replace("{}", self.table.places(rows)), self.table.lines[rows[0]], name, value)

    def digit(self, axis: int) -> float:
        """What the file's coordinates may have been rounded to."""
        return last_digit(self.table.columns[self.columns[axis]].data)

    def span(self, lowest: Floats, highest: Floats, axis: int) -> tuple[float, int]:
        """The grid's first block and count along one axis, from the first and last block that each row is in."""
        shape = self.source.stated("shape")
        if shape is None:
            self._check_together(lowest, axis)
        first = 0.0 if self.has_origin else lowest.min()
        count = highest.max() - first + 1 if shape is None else shape[axis]
        if len(outside := np.flatnonzero((lowest < first) | (highest >= first + count))):
            raise self.fault(outside, axis, f"Cells lie outside the stated origin and shape along {AXES[axis]}: {{}}.")
        return first, int(count)

    def _check_together(self, index: Floats, axis: int) -> None:
        """A mistyped coordinate would stretch the grid over empty rock."""
        if np.ptp(index) <= APART:
            return
        few = min(max(3, len(index) // 200), (len(index) - 1) // 4)
        low, high = np.sort(index)[[few, len(index) - 1 - few]]
        beyond, detail = np.maximum(low - index, index - high), f"Rows lie far from the rest along {AXES[axis]}"
        if len(far := np.flatnonzero(beyond > 10 * max(APART, high - low))):
            raise self.fault(far, axis, f"{detail}: {{}}. Correct them, or if they are right, set `options.shape`.")
        if len(far := np.flatnonzero(beyond > max(APART, high - low))):
            self.source.findings.warn("rows_apart", f"{detail}, and stretch the grid: {self.table.places(far)}.")

    def check_size(self, shape: list[int]) -> None:
        most = self.source.limits.grid_blocks
        if np.prod(shape, dtype=float) > most:
            raise bad_file(
                f"The grid would be {' × '.join(f'{n:,}' for n in shape)} blocks, and the limit is {most:,} "
                "(OPENSTOPE_MAX_GRID_BLOCKS). Check `options.block_size`, or export the part around the ore."
            )
