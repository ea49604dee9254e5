"""The part of a stated grid that is held in memory."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from service.mine.geometry.grid import Box, Counts, Grid, counts, lengths
from service.mine.tolerance import SNAP


@dataclass(frozen=True)
class Window:
    """`shape` blocks of the `stated` grid, from the block at `offset`. Results count blocks on the stated grid."""

    stated: Grid
    offset: Counts
    shape: Counts

    @classmethod
    def whole(cls, grid: Grid) -> "Window":
        return cls(grid, (0, 0, 0), grid.shape)

    @classmethod
    def between(cls, grid: Grid, low: ArrayLike, high: ArrayLike) -> "Window":
        """From block `low` up to `high`, cut to the grid. It keeps the nearest block if it would be empty."""
        first = np.clip(low, 0, np.subtract(grid.shape, 1))
        return cls(grid, counts(first), counts(np.clip(high, first + 1, grid.shape) - first))

    @classmethod
    def around(cls, grid: Grid, others: Sequence[Grid]) -> "Window":
        """The blocks of `grid` that any of the others reaches into."""
        corners = np.concatenate([grid.from_grid(other, other.corners()) for other in others]) / grid.block_size
        return cls.between(grid, np.floor(corners.min(0) + SNAP), np.ceil(corners.max(0) - SNAP))

    @property
    def grid(self) -> Grid:
        """The window as a grid of its own."""
        corner = self.stated.to_world(np.multiply(self.offset, self.stated.block_size))
        return replace(self.stated, origin=lengths(corner), shape=self.shape)

    @property
    def is_whole(self) -> bool:
        return self.shape == self.stated.shape

    def outward(self, box: Sequence[int]) -> Box:
        """A box of the window, on the stated grid."""
        i, j, k, ni, nj, nk = box
        di, dj, dk = self.offset
        return i + di, j + dj, k + dk, ni, nj, nk

    def inward(self, box: Sequence[int]) -> Box:
        """A box of the stated grid, in the window."""
        i, j, k, ni, nj, nk = box
        di, dj, dk = self.offset
        return i - di, j - dj, k - dk, ni, nj, nk
