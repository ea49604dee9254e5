"""A table's rows on their way to becoming cells: first as the file has them, then in a frame, then on a grid."""

from dataclasses import dataclass

import numpy as np

from service.formats.placing.rounding import last_digit
from service.formats.shared.faults import bad_file
from service.formats.shared.source import CENTROID, Source
from service.formats.shared.table import RowNumbers, Table
from service.mine.geometry.grid import AXES, Floats, Grid, Lengths
from service.mine.model.block_model import Cells
from service.mine.notice import Refusal, figure

APART = 10  # In blocks: a gap no wider than this is ordinary in an ore-only model.
MISTYPED = 10  # A row this many times farther off than the rest are wide is refused.
FEW_ROWS, ONE_STRAY_IN = 3, 200  # At each end of an axis, up to so many rows may be strays, or one in so many.


class NoLattice(Refusal):
    """The rows as a whole fit no grid in this frame, so no few of them are to blame."""


@dataclass(frozen=True)
class Rows:
    """The geometry columns, with a row for each cell and a column for each axis."""

    table: Table
    source: Source
    columns: list[str]  # The names of those that gave `points`.
    points: Floats
    sizes: Floats  # NaN where the file has none.
    indices: Floats | None = None  # If the file has them beside its coordinates.
    position: Lengths = (CENTROID, CENTROID, CENTROID)  # Where in a cell its coordinates point, along each axis.
    is_coarse: bool = False  # Whether the coordinates are taken to be rounded to under two decimals.


@dataclass(frozen=True)
class Placed:
    """Centroids along the grid's axes, measured from the declared origin if there is one."""

    table: Table
    source: Source
    columns: list[str]
    centres: Floats
    has_origin: bool
    strict: bool = False  # Refuse a fit that may be chance, so that other frames get their turn.

    def fault(self, rows: RowNumbers, axis: int, detail: str) -> Refusal:
        """`detail` holds {} where the lines go."""
        name = self.columns[axis]
        value = figure(self.table.columns[name].data[rows[0]])
        return bad_file(detail.replace("{}", self.table.name_lines(rows)), self.table.lines[rows[0]], name, value)

    def digit(self, axis: int) -> float:
        """What the file's coordinates may have been rounded to."""
        return last_digit(self.table.columns[self.columns[axis]].data)

    def span(self, lowest: Floats, highest: Floats, axis: int) -> tuple[float, int]:
        """The grid's first block and count along one axis, from the first and last block that each row is in."""
        shape = self.source.shape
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
        low, high = _bulk(index)
        beyond = np.maximum(low - index, index - high)
        width = max(APART, high - low)
        detail = f"Rows lie far from the rest along {AXES[axis]}"
        if len(far := np.flatnonzero(beyond > MISTYPED * width)):
            raise self.fault(far, axis, f"{detail}: {{}}. Correct them, or if they are right, set `/options/shape`.")
        if len(far := np.flatnonzero(beyond > width)):
            self.source.warn("rows_apart", f"{detail}, and stretch the grid: {self.table.name_lines(far)}.")


@dataclass(frozen=True)
class Fit:
    """Cells on a grid whose origin is in the frame of the centroids, and how far they moved along each axis."""

    grid: Grid
    cells: Cells
    moved: Floats


def _bulk(index: Floats) -> tuple[float, float]:
    """The range of the rows without a few at each end, and never without more than a quarter."""
    last = len(index) - 1
    few = min(max(FEW_ROWS, len(index) // ONE_STRAY_IN), last // 4)
    low, high = np.sort(index)[[few, last - few]]
    return low, high
