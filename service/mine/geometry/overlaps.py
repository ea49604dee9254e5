"""Kernels that find each cell's share in the blocks of another grid, which may be turned from its own in plan."""

import math
from typing import NamedTuple

import numpy as np

from service.kernel import Floats, Ints, Mask, Whole, bare_kernel
from service.mine.tolerance import SNAP

ON_A_FACE = SNAP / 10  # In blocks.
LEAST_SHARE = 1e-12  # Of a cell's footprint. Less is what rounding leaves where it only touches a block.

Point = tuple[float, float, float]


class Placing(NamedTuple):
    """The way from blocks of the model to blocks of a window."""

    model_block: Point
    cos: float
    sin: float
    model_origin: Point  # In the stated grid's frame.
    block: Point
    offset: tuple[int, int, int]
    shape: tuple[int, int, int]
    turned: bool  # By other than right angles.


class Found(NamedTuple):
    """Room for overlaps: at least a whole column of the window's blocks."""

    cells: Ints
    blocks: Ints
    shares: Floats


@bare_kernel
def list_overlaps(
    low: Floats, size: Floats, placing: Placing, marked: Mask, first_cell: Whole, first_column: Whole, found: Found
) -> tuple[Whole, Whole, Whole]:
    """Fills `found` from one column of one cell on. Returns the count, and the cell and column to go on from.

    Unless `marked` is empty, only the flat blocks that it marks are listed.
    """
    nx, ny, nz = placing.shape
    count = 0
    for cell in range(first_cell, len(low)):
        x, y, z = low[cell, 0], low[cell, 1], low[cell, 2]
        far_x, far_y = x + size[cell, 0], y + size[cell, 1]
        # Going round the footprint. The third corner is on top.
        a, b = _placed(x, y, z, placing), _placed(far_x, y, z, placing)
        c = _placed(far_x, far_y, z + size[cell, 2], placing)
        d = _placed(x, far_y, z, placing)
        left, right = min(a[0], b[0], c[0], d[0]), max(a[0], b[0], c[0], d[0])
        front, back = min(a[1], b[1], c[1], d[1]), max(a[1], b[1], c[1], d[1])
        first_i, along_x = _span(left, right, nx)
        first_j, along_y = _span(front, back, ny)
        first_k, layers = _span(a[2], c[2], nz)
        for column in range(first_column if cell == first_cell else 0, along_x * along_y if layers else 0):
            if count + layers > len(found.cells):
                return count, cell, column
            i, j = first_i + column // along_y, first_j + column % along_y
            if placing.turned:
                in_plan = _share_in_square(a, b, c, d, i, j)
            else:
                in_plan = _share_along(left, right, i) * _share_along(front, back, j)
            for k in range(first_k, first_k + layers if in_plan > 0 else 0):
                block = (i * ny + j) * nz + k
                if not len(marked) or marked[block]:
                    found.cells[count], found.blocks[count] = cell, block
                    found.shares[count] = in_plan * _share_along(a[2], c[2], k)
                    count += 1
    return count, len(low), 0


@bare_kernel
def _placed(x: float, y: float, z: float, placing: Placing) -> Point:
    """It is snapped on the stated grid, so a block's contents are the same in any window."""
    size = placing.model_block
    origin = placing.model_origin
    block = placing.block
    offset = placing.offset
    x, y, z = x * size[0], y * size[1], z * size[2]
    return (
        _snapped((x * placing.cos + y * placing.sin + origin[0]) / block[0]) - offset[0],
        _snapped((y * placing.cos - x * placing.sin + origin[1]) / block[1]) - offset[1],
        _snapped((z + origin[2]) / block[2]) - offset[2],
    )


@bare_kernel
def _snapped(place: float) -> float:
    nearest = float(np.rint(place))
    return nearest if abs(place - nearest) < ON_A_FACE else place


@bare_kernel
def _span(start: float, end: float, blocks: Whole) -> tuple[Whole, Whole]:
    """The first of the window's blocks between two places on an axis, and how many there are."""
    first, last = math.floor(min(max(start, 0.0), blocks)), math.ceil(min(max(end, 0.0), blocks))
    return first, last - first if end > start else 0


@bare_kernel
def _share_along(start: float, end: float, block: Whole) -> float:
    return float(min(end, block + 1) - max(start, block)) / (end - start)


@bare_kernel
def _share_in_square(a: Point, b: Point, c: Point, d: Point, i: Whole, j: Whole) -> float:
    """The share of a footprint that is in column i, j: the area under its edges, cut to that square."""
    inside = _area_under(a, b, i, j) + _area_under(b, c, i, j) + _area_under(c, d, i, j) + _area_under(d, a, i, j)
    whole = ((d[0] - b[0]) * (c[1] - a[1]) - (c[0] - a[0]) * (d[1] - b[1])) / 2
    return inside / whole if whole and inside / whole >= LEAST_SHARE else 0.0


@bare_kernel
def _area_under(start: Point, end: Point, i: Whole, j: Whole) -> float:
    x0 = start[0] - i
    y0 = start[1] - j
    x1 = end[0] - i
    y1 = end[1] - j
    left, right = min(max(x0, 0.0), 1.0), min(max(x1, 0.0), 1.0)
    if left == right:
        return 0.0
    slope = (y1 - y0) / (x1 - x0)
    at_left, at_right = y0 + slope * (left - x0), y0 + slope * (right - x0)
    return float(right - left) * (_mean_above_zero(at_left, at_right) - _mean_above_zero(at_left - 1, at_right - 1))


@bare_kernel
def _mean_above_zero(one: float, other: float) -> float:
    """The mean of max(y, 0) as y goes evenly from one to the other."""
    low = min(one, other)
    high = max(one, other, 0.0)
    return (one + other) / 2 if low >= 0 else high**2 / (2 * (high - low))
