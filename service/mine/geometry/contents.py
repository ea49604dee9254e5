"""The exact contents of a solid: how much of each of a model's cells lies inside it."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from service.mine.geometry.grid import Floats

Ints = NDArray[np.int64]


class NotASolid(ValueError):
    """The triangles do not enclose a solid."""


class CellIndex:
    """Cells that lie along the axes and do not overlap, arranged so that those near a solid are found at once.

    `low` and `high` are their corners, [n, 3]. Contiguous float64 arrays are kept, not copied, so leave them unchanged.
    The index adds 10 to 16 bytes for each cell. Threads may share it.
    """

    def __init__(self, low: Floats, high: Floats) -> None:
        self.low = _read_only(low)
        self.high = _read_only(high)
        if self.low.shape[1:] != (3,) or self.low.shape != self.high.shape:
            raise ValueError(f"Cells need two [n, 3] arrays of corners, not {self.low.shape} and {self.high.shape}.")
        from service.mine.geometry import cell_tree  # Here, so that only those who measure load numba.

        self._tree = cell_tree.build(self.low, self.high)

    def __len__(self) -> int:
        return len(self.low)

    def near(self, low: ArrayLike, high: ArrayLike) -> Ints:
        """The cells that overlap or touch a box, in ascending order."""
        from service.mine.geometry.cell_tree import cells_near

        return np.sort(cells_near(self._tree, np.array([low, high], np.float64).reshape(6)))

    def in_strip(self, direction: Floats, along: tuple[float, float], up: tuple[float, float]) -> Ints:
        """The cells that overlap an endless strip: between two heights, and two distances along a direction."""
        from service.mine.geometry.cell_tree import cells_in_strip

        return cells_in_strip(self._tree, np.array([*direction, *along, *up], np.float64))

    def shared_volumes(self, triangles: Floats, touch: float = 0.0) -> tuple[Ints, Floats]:
        """The cells that share volume with a solid, in ascending order, and those volumes.

        `triangles`, [m, 3, 3], is a closed surface that is wound outwards, in the cells' axes. It need not be convex
        or connected. A cell that is wholly inside gets exactly the product of its sides. One that is only touched is
        not listed.

        A skin as thin as the rounding of the coordinates counts as touching. If they carry more noise than that, as
        they do after a turn from world coordinates, give its length as `touch`.

        Raises `NotASolid` if a cell comes out less than empty or more than full. That catches a surface that is
        inside out, but not every hole.
        """
        from service.mine.geometry.clipping import measure

        cells, volumes, impossible = measure(self._tree, _surface(triangles), float(touch))
        if impossible:
            raise NotASolid("The surface is open, is wound inwards, or passes through itself.")
        ascending = cells.argsort()
        return cells[ascending], volumes[ascending]


def volume_of(triangles: Floats) -> float:
    """The volume inside a closed surface. It is negative if the surface is wound inwards."""
    triangles = _surface(triangles)
    if not len(triangles):
        return 0.0
    # From a corner of its own, so that the distance to the origin costs no digits.
    first, second, third = (triangles - triangles[0, 0]).transpose(1, 0, 2)
    return float((first * np.cross(second, third)).sum() / 6)


def _surface(triangles: Floats) -> Floats:
    triangles = _read_only(triangles)
    if triangles.shape[1:] != (3, 3):
        raise NotASolid(f"A surface is an [m, 3, 3] array of triangles, not {triangles.shape}.")
    if not np.isfinite(triangles).all():
        raise NotASolid("A corner of the surface is not a finite number.")
    return triangles


def _read_only(numbers: Floats) -> Floats:
    """One type of array whatever was given, since a kernel is compiled again for each type."""
    view = np.ascontiguousarray(numbers, np.float64).view()
    view.flags.writeable = False
    return view
