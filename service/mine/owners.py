"""Which stope holds the centre of each block, on any grid."""

import itertools

import numpy as np

from service.mine.ground.grid import Floats, Grid
from service.mine.result import Result
from service.mine.stopes import Numbers, paint


def owners(result: Result, grid: Grid) -> Numbers:
    """A stope's id for each block, or 0."""
    own, stopes = Grid.from_json(result["grid"]), result["stopes"]
    if own == grid and all("boxes" in stope for stope in stopes):
        return paint(stopes, grid.shape)
    owner = np.zeros(grid.shape, np.int32)
    for stope in stopes:
        for corners in (
            [own.to_local(stope["vertices"])] if "vertices" in stope else map(own.box_corners, stope["boxes"])
        ):
            reach = grid.from_grid(own, corners) / grid.block_size
            low, high = (
                ends.clip(0, grid.shape).astype(int) for ends in (np.floor(reach.min(0)), np.ceil(reach.max(0)))
            )
            blocks = np.indices(high - low).reshape(3, -1).T + low
            inside = _inside(own.from_grid(grid, (blocks + 0.5) * grid.block_size), corners)
            owner[tuple(blocks[inside].T)] = stope["id"]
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
