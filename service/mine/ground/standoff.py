"""Which blocks of a grid overlap some upright boxes, or come nearer to them than a standoff."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from service.mine.ground.grid import SNAP, Floats, Grid, Mask, turning
from service.mine.ground.regrid import blocks_in


@dataclass(frozen=True)
class Prisms:
    """Boxes in a grid's frame. Their sides follow axes that are `turn` degrees clockwise from the grid's."""

    centres: Floats
    halves: Floats
    turn: float


def columns_in_reach(prisms: Prisms, standoff: float, grid: Grid) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    """The first block and the count of blocks that each box could reach, in plan. Along z they are 0 and 1."""
    reach = prisms.halves @ np.abs(turning(prisms.turn)) + standoff
    first = np.floor((prisms.centres - reach) / grid.block_size).clip(0, grid.shape).astype(np.int64)
    span = np.ceil((prisms.centres + reach) / grid.block_size).clip(0, grid.shape).astype(np.int64) - first
    first[:, 2], span[:, 2] = 0, span[:, 2] > 0
    return first, span


def blocks_near(prisms: Prisms, standoff: float, grid: Grid) -> Mask:
    """What the distance in plan leaves of the standoff gives a run of blocks in each column."""
    (nx, ny, nz), size = grid.shape, np.array(grid.block_size)
    slack, axes = SNAP * size.min(), turning(prisms.turn)[:2, :2]
    edges = np.zeros((nx, ny, nz + 1), np.int32)
    for prism, (i, j, _) in blocks_in(*columns_in_reach(prisms, standoff, grid)):
        centres, halves = prisms.centres[prism], prisms.halves[prism]
        offsets = (np.column_stack([i, j]) + 0.5) * size[:2] - centres[:, :2]
        gap = _gap_in_plan(offsets, size[:2] / 2, halves[:, :2], axes)
        near = gap < standoff - slack
        reach = halves[near, 2] + np.sqrt(standoff**2 - gap[near].clip(0) ** 2) - slack
        bottom = np.floor((centres[near, 2] - reach) / size[2]).clip(0, nz).astype(int)
        top = np.ceil((centres[near, 2] + reach) / size[2]).clip(bottom, nz).astype(int)
        np.add.at(edges, (i[near], j[near], bottom), 1)
        np.add.at(edges, (i[near], j[near], top), -1)
    return np.cumsum(edges, axis=2, out=edges)[..., :nz] > 0


def _gap_in_plan(offsets: Floats, block: Floats, box: Floats, axes: Floats) -> Floats:
    """The distance between two rectangles with these half sides. It is negative if they overlap."""
    along_box = offsets @ axes.T
    gaps = np.abs(offsets) - block - box @ np.abs(axes)
    widest = np.maximum(*gaps.T)
    if not (axes[0, 0] and axes[0, 1]):
        return np.where(widest <= 0, widest, np.hypot(*gaps.clip(0).T))
    widest = np.maximum(widest, np.maximum(*(np.abs(along_box) - box - np.abs(axes) @ block).T))
    # Apart, two rectangles are nearest at a corner of one of them.
    distance = np.full(len(offsets), np.inf)
    for corner in np.array([(1, 1), (1, -1), (-1, 1), (-1, -1)]):
        from_block = np.abs(along_box + axes @ (corner * block)) - box
        from_box = np.abs(offsets - (corner * box) @ axes) - block
        for gaps in from_block, from_box:
            distance = np.minimum(distance, np.hypot(*gaps.clip(0).T))
    return np.where(widest <= 0, widest, distance)
