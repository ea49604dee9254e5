"""Levels as layers of blocks. Every stope starts on a floor, so two are too close only if they reach the same floor."""

from dataclasses import dataclass

import numpy as np

from service.kernel import Floats, Ints
from service.mine.geometry.grid import Grid
from service.mine.layouts.boxes.design import Boxes
from service.mine.layouts.levels import Levels


@dataclass(frozen=True)
class Storeys:
    """The levels that have room for a stope, from the bottom up."""

    floors: Ints  # The layer that a stope stands on.
    tallest: Ints  # The most blocks high that it may be.
    lowest: int
    pillar: int

    @classmethod
    def of(cls, levels: Levels, design: Boxes, grid: Grid) -> "Storeys":
        layers = np.rint((np.reshape(levels.spans, (-1, 2)) - grid.origin[2]) / grid.block_size[2])
        floors = layers[:, 0]
        ceilings = layers[:, 1].clip(None, grid.shape[2])
        tallest = np.minimum(ceilings - floors, design.max_size[2])
        usable = (floors >= 0) & (tallest >= design.min_size[2])
        pillar = min(design.pillar[2], grid.shape[2])
        return cls(floors[usable].astype(int), tallest[usable].astype(int), design.min_size[2], pillar)

    def first_free(self, backs: Ints) -> Ints:
        """The first storey that is a pillar clear of a back at each of these layers."""
        return np.searchsorted(self.floors, backs + self.pillar)

    def column_bound(self, values: Floats) -> float:
        """What the levels would be worth if each column of blocks were a stope of its own."""
        bound = 0.0
        for floor, tallest in zip(self.floors, self.tallest, strict=True):
            columns = values[:, :, floor : floor + tallest].cumsum(2)[:, :, self.lowest - 1 :]
            bound += float(np.fmax.reduce(columns, 2, initial=0).sum())
        return bound
