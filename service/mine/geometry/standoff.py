"""Which blocks of a grid overlap some upright boxes, or come nearer to them than a standoff."""

from dataclasses import dataclass

import numpy as np

from service.mine.geometry.grid import Floats, Grid, Mask, turning
from service.mine.tolerance import SNAP


@dataclass(frozen=True)
class Prisms:
    """Boxes in a grid's frame. Their sides follow axes that are `turn` degrees clockwise from the grid's."""

    centres: Floats
    halves: Floats
    turn: float


def blocks_near(prisms: Prisms, standoff: float, grid: Grid) -> Mask:
    """A block that only touches a box, or is exactly the standoff away, is not near."""
    return _near(prisms, standoff, grid, np.array(grid.block_size, float), grid.shape)


def reaches_grid(prisms: Prisms, standoff: float, grid: Grid) -> bool:
    """Whether any block is near, at no cost for the number of blocks."""
    return bool(_near(prisms, standoff, grid, grid.extent.astype(float), (1, 1, 1)).any())


def _near(prisms: Prisms, standoff: float, grid: Grid, size: Floats, shape: tuple[int, int, int]) -> Mask:
    from service.mine.geometry import (
        cell_tree,  # Here, so that only those who measure load numba.
        nearness,
    )

    near = np.zeros(shape, bool)
    axes = turning(prisms.turn)
    if len(prisms.centres):
        centres = prisms.centres @ axes.T
        tree = cell_tree.build(centres - prisms.halves, centres + prisms.halves)
        limit = float(standoff - SNAP * min(grid.block_size))
        nearness.mark_near_blocks(tree, float(axes[0, 0]), float(axes[1, 0]), limit, size, near)
    return near
