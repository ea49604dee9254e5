"""Stopes as convex pieces, for whatever draws them or asks what lies inside them.

A piece has eight corners and six plane faces, in the frame of the result's grid. Its first four corners run
anticlockwise round its floor, seen from above, from the one at low x and low y. The last four run likewise round its
back. Nothing here assumes which faces are square to an axis.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from service.mine.geometry.grid import Floats, Grid, Numbers

UNIT_CUBE = np.array([(x, y, z) for z in (0, 1) for x, y in ((0, 0), (1, 0), (1, 1), (0, 1))])
# Each anticlockwise from outside: the floor, the back, and then the sides at low y, high x, high y and low x.
FACES = [[0, 3, 2, 1], [4, 5, 6, 7], [0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7]]
TRIANGLES = np.array([triangle for a, b, c, d in FACES for triangle in ((a, b, c), (a, c, d))])
EDGES = np.array([edge for n in range(4) for edge in ((n, (n + 1) % 4), (n + 4, (n + 1) % 4 + 4), (n, n + 4))])
# A point on a face belongs to what lies beyond it along x, or else along y or z, as it does with blocks.
NUDGE = np.array([1e-5, 1e-7, 1e-7])
PARALLEL = 1e-9


@dataclass(frozen=True)
class Cut:
    pieces: Numbers  # Which were cut.
    rings: Floats  # [piece, corner, axis], in order round each polygon. A short ring repeats its last corner.


@dataclass(frozen=True)
class Pieces:
    corners: Floats  # [piece, corner, axis]
    stope_ids: Numbers

    @classmethod
    def of(cls, by_stope: dict[int, Floats]) -> "Pieces":
        ids = np.repeat(np.array(list(by_stope), int), [len(own) for own in by_stope.values()])
        return cls(np.concatenate([np.empty((0, 8, 3)), *by_stope.values()]), ids)

    def __len__(self) -> int:
        return len(self.corners)

    @cached_property
    def low(self) -> Floats:
        return np.asarray(self.corners.min(1))

    @cached_property
    def high(self) -> Floats:
        return np.asarray(self.corners.max(1))

    @cached_property
    def faces(self) -> tuple[Floats, Floats]:
        """Each face's outward normal, as long as its area, and its offset: inside, normal · point ≤ offset."""
        a, b, c, d = np.moveaxis(self.corners[:, FACES], 2, 0)
        normals = np.cross(c - a, d - b) / 2
        return normals, (normals * a).sum(2)

    def volumes(self) -> Floats:
        return np.asarray(self.faces[1].sum(1) / 3)

    def cut(self, axis: int, at: float) -> Cut:
        """By the plane that is square to an axis. One that lies on a face cuts what is beyond it."""
        met = np.flatnonzero((self.low[:, axis] <= at) & (at < self.high[:, axis]))
        start, end = self.corners[met][:, EDGES[:, 0]], self.corners[met][:, EDGES[:, 1]]
        crosses = (start[..., axis] <= at) != (end[..., axis] <= at)
        run = np.where(crosses, end[..., axis] - start[..., axis], 1.0)
        points = start + (end - start) * ((at - start[..., axis]) / run)[..., None]
        counts = crosses.sum(1, keepdims=True)
        middles = (points * crosses[..., None]).sum(1) / counts
        across, up = np.moveaxis(np.delete(points - middles[:, None], axis, 2), 2, 0)
        order = np.argsort(np.where(crosses, np.arctan2(up, across), np.inf), axis=1)
        kept = np.take_along_axis(order, np.minimum(np.arange(counts.max(initial=4)), counts - 1), 1)
        return Cut(met, np.take_along_axis(points, kept[..., None], 1))

    def chords(self, pieces: Numbers, through: Floats) -> Floats:
        """For each of these pieces, the x at which a line along x enters and leaves it, given the line's y and z.

        The two are equal if the line misses it.
        """
        normals, offsets = (each[pieces] for each in self.faces)
        room = offsets - (normals[..., 1:] * through[:, None]).sum(2)
        facing = normals[..., 0]
        is_parallel = np.abs(facing) <= PARALLEL * np.linalg.norm(normals, axis=2)
        crossings = room / np.where(is_parallel, 1.0, facing)
        enters = np.where(~is_parallel & (facing < 0), crossings, -np.inf).max(1)
        leaves = np.where(~is_parallel & (facing > 0), crossings, np.inf).min(1)
        misses = (is_parallel & (room < 0)).any(1) | (leaves < enters)
        return np.column_stack([enters, np.where(misses, enters, leaves)])

    def owners(self, own: Grid, grid: Grid) -> Numbers:
        """For each block of `grid`, the id of the stope that holds its centre, or 0. The pieces are in `own`."""
        owner = np.zeros(grid.shape, np.int32)
        for corners, normals, offsets, stope_id in zip(self.corners, *self.faces, self.stope_ids, strict=True):
            reach = grid.from_grid(own, corners) / grid.block_size
            low = np.floor(reach.min(0)).clip(0, grid.shape).astype(int)
            high = np.ceil(reach.max(0)).clip(0, grid.shape).astype(int)
            blocks = np.indices(high - low).reshape(3, -1).T + low
            centres = own.from_grid(grid, (blocks + 0.5) * grid.block_size) + NUDGE
            owner[tuple(blocks[(centres @ normals.T <= offsets).all(1)].T)] = stope_id
        return owner


def box_pieces(boxes: Numbers, grid: Grid) -> Floats:
    """From rows of [i, j, k, ni, nj, nk]."""
    return np.asarray((boxes[:, None, :3] + UNIT_CUBE * boxes[:, None, 3:]) * grid.block_size)
