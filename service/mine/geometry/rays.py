"""Where a lattice of upright rays passes through closed surfaces, and so which stretches of each ray are inside."""

from dataclasses import dataclass

import numpy as np

from service.mine.geometry.grid import Floats, Numbers


@dataclass(frozen=True)
class Crossings:
    """In order of ray, and then of height. Ray i × rows + j stands at x = i, y = j."""

    ray: Numbers
    height: Floats
    entering: Numbers  # 1 into a surface that is wound outwards, and -1 out of it.
    triangle: Numbers

    def depths(self) -> Numbers:
        """How many surfaces enclose the stretch above each crossing."""
        return np.cumsum(self.entering)

    def stretches(self) -> Floats:
        """The length from each crossing to the next on its ray, or 0."""
        return np.diff(self.height, append=0) * (np.diff(self.ray, append=-1) == 0)


def cross(triangles: Floats, columns: int, rows: int) -> Crossings:
    """A ray through an edge or a corner meets a closed surface just as one a hair to its side would.

    That holds because the two triangles along an edge work out the very same point on it.
    """
    order = triangles[:, :, 1].argsort(1)
    corners = np.take_along_axis(triangles, order[:, :, None], 1)
    triangle, row = _whole_numbers_between(corners[:, 0, 1], corners[:, 2, 1], rows)
    south, middle, north = corners[triangle].transpose(1, 0, 2)
    below = (row < middle[:, 1])[:, None]
    on_long = _at_row(south, north, row)
    on_short = _at_row(np.where(below, south, middle), np.where(below, middle, north), row)

    long_is_west = on_long[:, 0] < on_short[:, 0]
    long_runs_north = ((order[:, 0] + 1) % 3 == order[:, 2])[triangle]
    west = np.minimum(on_long[:, 0], on_short[:, 0])
    east = np.maximum(on_long[:, 0], on_short[:, 0])
    line, column = _whole_numbers_between(west, east, columns)
    start = on_long[line]
    run = (on_short - on_long)[line]
    height = start[:, 2] + (column - start[:, 0]) / run[:, 0] * run[:, 2]
    entering = np.where(long_is_west == long_runs_north, 1, -1)[line]
    ray = column * rows + row[line]
    upwards = np.lexsort([height, ray])
    return Crossings(ray[upwards], height[upwards], entering[upwards], triangle[line[upwards]])


def _whole_numbers_between(low: Floats, high: Floats, limit: int) -> tuple[Numbers, Numbers]:
    """Each whole number in [low, high) and [0, limit), with the place of the range that it is from."""
    first, end = (np.ceil(bound).clip(0, limit).astype(np.int64) for bound in (low, high))
    counts = end - first
    owner = np.repeat(np.arange(len(first)), counts)
    return owner, np.arange(len(owner)) + (end - np.cumsum(counts))[owner]


def _at_row(south: Floats, north: Floats, row: Numbers) -> Floats:
    share = (row - south[:, 1]) / (north[:, 1] - south[:, 1])
    return np.asarray(south + share[:, None] * (north - south))
