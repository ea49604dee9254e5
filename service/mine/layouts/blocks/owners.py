"""Which stope of whole blocks holds each block."""

from collections.abc import Sequence

import numpy as np

from service.mine.ground.boxes import region_of
from service.mine.ground.grid import Grid, Numbers
from service.mine.layouts.owners import owners_of_prisms
from service.mine.stope import Stope


def owners_of_blocks(stopes: Sequence[Stope], own: Grid, grid: Grid) -> Numbers:
    if own == grid:
        return paint(stopes, grid.shape)
    return owners_of_prisms(((stope.id, own.box_corners(box)) for stope in stopes for box in stope.boxes), own, grid)


def paint(stopes: Sequence[Stope], shape: Sequence[int]) -> Numbers:
    """Each block's stope id, or 0."""
    owner = np.zeros(shape, np.int32)
    for stope in stopes:
        for box in stope.boxes:
            owner[region_of(box)] = stope.id
    return owner
