"""The cells above a cut-off, and points spread evenly through them."""

from dataclasses import dataclass

import numpy as np

from service.mine.geometry.grid import Floats, Grid, Mask
from service.mine.model.block_model import BlockModel

POINTS = 200_000


@dataclass(frozen=True)
class OreBody:
    """The points make every model alike, whatever its cells, and bound the work."""

    grid: Grid
    low: Floats  # Of each cell, in blocks.
    size: Floats
    points: Floats  # In lengths from the grid's origin, along its axes.
    grades: Floats  # At each point.
    volume: float
    sub_blocked: bool

    @classmethod
    def of(cls, model: BlockModel, grades: Floats, ore: Mask) -> "OreBody":
        low = model.cells.low[ore]
        size = np.broadcast_to(1.0, low.shape) if model.cells.size is None else model.cells.size[ore]
        filled = np.cumsum(size.prod(1))
        random = np.random.default_rng(0)
        cell = np.searchsorted(filled, (np.arange(POINTS) + random.random(POINTS)) / POINTS * filled[-1])
        cell = cell.clip(max=len(low) - 1)
        points = (low[cell] + size[cell] * random.random((POINTS, 3))) * model.grid.block_size
        volume = float(filled[-1]) * model.grid.block_volume
        return cls(model.grid, low, size, points, grades[ore][cell], volume, model.cells.size is not None)

    def typical_cell(self) -> Floats:
        """Its sides, in lengths."""
        return np.asarray(np.median(self.size[:: len(self.size) // POINTS + 1], 0) * self.grid.block_size)
