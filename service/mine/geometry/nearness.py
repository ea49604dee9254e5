"""Kernels that measure exactly from the blocks of a grid to a tree of boxes, which may be turned from it in plan."""

import math
from typing import NamedTuple

import numpy as np

from service.kernel import Floats, Mask, Whole, bare_kernel
from service.mine.geometry.cell_tree import LEAF, Box, CellTree, box_at, cell_box, node_after

TILE = 8  # Blocks along each side of a group that is tried as one.


class Probe(NamedTuple):
    """A box on the grid: its centre in the tree's axes, its half sides along the grid's, and the turn between them."""

    x: float
    y: float
    z: float
    half_x: float
    half_y: float
    half_z: float
    cos: float
    sin: float


@bare_kernel
def mark_near_blocks(tree: CellTree, cos: float, sin: float, limit: float, size: Floats, near: Mask) -> None:
    """Marks each block that is less than `limit` from a box. A negative distance is the depth of an overlap.

    `last` is the box that was near the block before, and is most often near this one too.
    """
    nx, ny, nz = near.shape
    for tile_i in range(0, nx, TILE):
        for tile_j in range(0, ny, TILE):
            for tile_k in range(0, nz, TILE):
                last = _a_near_box(tree, _probe(tile_i, tile_j, tile_k, np.int64(TILE), size, cos, sin), limit)
                if last < 0:
                    continue
                for i in range(tile_i, min(tile_i + TILE, nx)):
                    for j in range(tile_j, min(tile_j + TILE, ny)):
                        for k in range(tile_k, min(tile_k + TILE, nz)):
                            block = _probe(i, j, k, np.int64(1), size, cos, sin)
                            is_near = _within(block, cell_box(tree, last), limit)
                            found = last if is_near else _a_near_box(tree, block, limit)
                            if found >= 0:
                                near[i, j, k] = True
                                last = found


@bare_kernel
def _probe(i: Whole, j: Whole, k: Whole, side: Whole, size: Floats, cos: float, sin: float) -> Probe:
    """The cube of `side` blocks from block i, j, k."""
    half = side / 2
    x, y, z = (i + half) * size[0], (j + half) * size[1], (k + half) * size[2]
    return Probe(x * cos - y * sin, x * sin + y * cos, z, half * size[0], half * size[1], half * size[2], cos, sin)


@bare_kernel
def _a_near_box(tree: CellTree, probe: Probe, limit: float) -> Whole:
    """Any one of them, or -1. A node is no farther off than the boxes in it, so a far node is passed over."""
    first_leaf = len(tree.boxes) // 2
    node: Whole = np.int64(1)
    while node:
        box = box_at(tree.boxes, node)
        if box[0] <= box[3] and _within(probe, box, limit):
            if node < first_leaf:
                node *= 2
                continue
            first = (node - first_leaf) * LEAF
            for place in range(first, min(first + LEAF, len(tree.order))):
                cell = np.int64(tree.order[place])
                if _within(probe, cell_box(tree, cell), limit):
                    return cell
        node = node_after(node)
    return np.int64(-1)


@bare_kernel
def _within(probe: Probe, box: Box, limit: float) -> bool:
    """Two prisms are apart if they are so along a side of either. In plan they are then nearest at a corner."""
    half_x, half_y, half_z = (box[3] - box[0]) / 2, (box[4] - box[1]) / 2, (box[5] - box[2]) / 2
    x = probe.x - box[0] - half_x
    y = probe.y - box[1] - half_y
    cos = probe.cos
    sin = probe.sin
    along, across = x * cos + y * sin, y * cos - x * sin  # The same offset, in the grid's axes.
    upright = abs(probe.z - box[2] - half_z) - half_z - probe.half_z
    widest = max(
        abs(x) - half_x - abs(cos) * probe.half_x - abs(sin) * probe.half_y,
        abs(y) - half_y - abs(sin) * probe.half_x - abs(cos) * probe.half_y,
        abs(along) - probe.half_x - abs(cos) * half_x - abs(sin) * half_y,
        abs(across) - probe.half_y - abs(sin) * half_x - abs(cos) * half_y,
    )
    if widest <= 0 or max(widest, upright) >= limit:
        return max(widest, upright) < limit
    squared = math.inf
    for one in (-1.0, 1.0):
        for other in (-1.0, 1.0):
            a, b = one * probe.half_x, other * probe.half_y
            squared = min(squared, _squared_gap(x + a * cos - b * sin, y + a * sin + b * cos, half_x, half_y))
            a, b = one * half_x, other * half_y
            corner_x, corner_y = along + a * cos + b * sin, across + b * cos - a * sin
            squared = min(squared, _squared_gap(corner_x, corner_y, probe.half_x, probe.half_y))
    return squared + max(upright, 0.0) ** 2 < limit**2


@bare_kernel
def _squared_gap(x: float, y: float, half_x: float, half_y: float) -> float:
    """From a point to a rectangle that is centred on the origin."""
    return max(abs(x) - half_x, 0.0) ** 2 + max(abs(y) - half_y, 0.0) ** 2
