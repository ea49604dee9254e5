"""Which blocks of a grid some solids reach, or come nearer to than a standoff."""

from collections.abc import Sequence

import numpy as np

from service.mine.geometry.grid import Floats, Grid, Mask
from service.mine.geometry.rays import cross
from service.mine.tolerance import SNAP


def blocks_near_solids(surfaces: Sequence[Floats], standoff: float, grid: Grid) -> Mask:
    """A block that only touches a solid, or is exactly the standoff away, is not near."""
    return _near(surfaces, standoff, grid, np.array(grid.block_size, float), grid.shape)


def solids_reach_grid(surfaces: Sequence[Floats], standoff: float, grid: Grid) -> bool:
    """Whether any block is near, at no cost for the number of blocks."""
    return bool(_near(surfaces, standoff, grid, grid.extent.astype(float), (1, 1, 1)).any())


def _near(surfaces: Sequence[Floats], standoff: float, grid: Grid, size: Floats, shape: tuple[int, int, int]) -> Mask:
    """A block that no triangle enters is wholly inside or wholly outside, so its centre tells which."""
    from service.mine.geometry.triangle_nearness import mark_blocks_near  # Here, so that few need to load numba.

    near = np.zeros(shape, bool)
    skin = SNAP * min(grid.block_size)
    for triangles in surfaces:
        _mark_centres_inside(triangles / size - 0.5, near)
    for triangles in surfaces:
        mark_blocks_near(np.array(triangles, np.float64, order="C"), size, skin, max(float(standoff), skin / 2), near)
    return near


def _mark_centres_inside(triangles: Floats, near: Mask) -> None:
    """The centre of block i, j, k is at those very coordinates."""
    columns, rows, layers = near.shape
    crossings = cross(triangles, columns, rows)
    inside = np.flatnonzero(crossings.depths() > 0)
    first, end = (np.ceil(crossings.height[at]).clip(0, layers).astype(np.int64) for at in (inside, inside + 1))
    counts = end - first
    starts = crossings.ray[inside] * layers + first
    near.reshape(-1)[np.repeat(starts - np.cumsum(counts) + counts, counts) + np.arange(counts.sum())] = True
