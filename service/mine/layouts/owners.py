"""Which stope holds the centre of each block, on any grid, for stopes that are made of prisms."""

import itertools
from collections.abc import Iterable

import numpy as np

from service.mine.geometry.grid import Floats, Grid, Numbers


def owners_of_prisms(prisms: Iterable[tuple[int, Floats]], own: Grid, grid: Grid) -> Numbers:
    """Each prism is a stope's id and eight corners in the frame of `own`. A block in none of them gets 0."""
    owner = np.zeros(grid.shape, np.int32)
    for number, corners in prisms:
        reach = grid.from_grid(own, corners) / grid.block_size
        low = np.floor(reach.min(0)).clip(0, grid.shape).astype(int)
        high = np.ceil(reach.max(0)).clip(0, grid.shape).astype(int)
        blocks = np.indices(high - low).reshape(3, -1).T + low
        centres = own.from_grid(grid, (blocks + 0.5) * grid.block_size)
        owner[tuple(blocks[_inside(centres, corners)].T)] = number
    return owner


def walls_of(corners: Floats) -> Floats:
    """Eight corners in a frame whose y and z they span, as x by [section end, floor or back, low or high wall]."""
    side = corners[:, 1:] > corners[:, 1:].mean(0)
    ends = itertools.product((False, True), repeat=2)
    return np.array([np.sort(corners[(side == end).all(1), 0]) for end in ends]).reshape(2, 2, 2)


def _inside(points: Floats, corners: Floats) -> Numbers:
    low, walls = corners.min(0), walls_of(corners)
    along, up = ((points[:, 1:] - low[1:]) / (corners.max(0) - low)[1:]).T[..., None]
    span = walls[0, 0] + along * (walls[1, 0] - walls[0, 0]) + up * (walls[0, 1] - walls[0, 0])
    in_tube = ((along >= 0) & (along < 1) & (up >= 0) & (up < 1))[:, 0]
    return in_tube & (span[:, 0] <= points[:, 0]) & (points[:, 0] < span[:, 1])
