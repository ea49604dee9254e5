"""A model's own cells, cut by a plane. Grids turn about the vertical alone, so every cut is a rectangle."""

from dataclasses import dataclass

import numpy as np

from service.mine.geometry.grid import Floats, Grid, Numbers, turning
from service.mine.model.block_model import Cells
from service.mine.tolerance import SNAP

UP = 2
PARALLEL = 1e-10  # A line that turns less than this from a face does so by rounding.


@dataclass(frozen=True)
class Plane:
    """Square to one axis of `frame`, at a length from its origin. Only the frame's origin and azimuth count."""

    frame: Grid
    axis: int
    at: float

    @property
    def sides(self) -> list[int]:
        """The axes that lie in it."""
        return [axis for axis in range(3) if axis != self.axis]

    def along_cells_of(self, model: Grid) -> "Plane":
        """The same plane, in a frame whose axes the cut cells follow: for a plan, the model's own."""
        if self.axis != UP:
            return self
        return Plane(model, UP, self.at + (self.frame.bottom - model.bottom))


@dataclass(frozen=True)
class Cut:
    """Each cell that a plane cuts, and the low and high corner of its rectangle along `plane.sides`."""

    plane: Plane
    cells: Numbers
    low: Floats
    high: Floats

    def __len__(self) -> int:
        return len(self.cells)

    def corners(self, frame: Grid) -> Floats:
        """Four corners in a ring for each cell, as [n, 4, 3] local points of any frame."""
        points = np.full((len(self), 4, 3), float(self.plane.at))
        ring = np.array([(False, False), (True, False), (True, True), (False, True)])
        points[..., self.plane.sides] = np.where(ring, self.high[:, None], self.low[:, None])
        return frame.from_grid(self.plane.frame, points)


def cut_cells(model: Grid, cells: Cells, plane: Plane) -> Cut:
    """A plane that lies between two cells cuts the one beyond it."""
    plane = plane.along_cells_of(model)
    nudge = SNAP * min(model.block_size)
    first, last = spans(model, cells, plane.frame, plane.axis)
    index = np.flatnonzero((first <= plane.at + nudge) & (plane.at + nudge < last))
    low, high = ends(model, cells.take(index))
    if plane.axis == UP:
        return Cut(plane, index, low[:, :UP], high[:, :UP])
    enters, leaves = chords(model, low, high, plane.frame, plane.axis, plane.at)
    floor, back = (side[:, UP] + (model.bottom - plane.frame.bottom) for side in (low, high))
    wide = leaves - enters > nudge  # A turned cell may be touched at an edge alone.
    return Cut(plane, index[wide], np.column_stack([enters, floor])[wide], np.column_stack([leaves, back])[wide])


def ends(model: Grid, cells: Cells) -> tuple[Floats, Floats]:
    """Each cell's low and high corner, in lengths along the model's axes."""
    size = 1 if cells.size is None else cells.size
    low = cells.low.astype(float)
    return low * model.block_size, (low + size) * model.block_size


def spans(model: Grid, cells: Cells, frame: Grid, axis: int) -> tuple[Floats, Floats]:
    """Where each cell starts and ends along one axis of `frame`."""
    rates = turning(model.azimuth - frame.azimuth)[:, axis] * model.block_size
    first = np.full(len(cells), frame.from_grid(model, (0, 0, 0))[axis])
    length = np.zeros(len(cells))
    for own in np.flatnonzero(rates):
        side = rates[own] * (1 if cells.size is None else cells.size[:, own])
        first += rates[own] * cells.low[:, own]
        if rates[own] < 0:
            first += side
        length += np.abs(side)
    return first, first + length


def chords(model: Grid, low: Floats, high: Floats, frame: Grid, axis: int, at: Floats | float) -> tuple[Floats, Floats]:
    """Where a level line enters and leaves each box that it meets, along the frame's other level axis.

    The line lies at `at` on `axis`, which is x or y. The boxes are on the model's axes.
    """
    axes = turning(frame.azimuth - model.azimuth)
    origin = model.from_grid(frame, (0, 0, 0))
    enters = np.full(len(low), -np.inf)
    leaves = np.full(len(low), np.inf)
    for own in np.flatnonzero(np.abs(axes[1 - axis]) > PARALLEL):
        start = origin[own] + at * axes[axis, own]
        one, other = ((side[:, own] - start) / axes[1 - axis, own] for side in (low, high))
        enters = np.maximum(enters, np.minimum(one, other))
        leaves = np.minimum(leaves, np.maximum(one, other))
    return enters, leaves
