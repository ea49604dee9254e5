"""A `slices` stope as one convex piece."""

from collections.abc import Sequence

import numpy as np

from service.mine.geometry.grid import Floats, Grid, Numbers
from service.mine.stopes.pieces import FACES, Pieces
from service.mine.stopes.solid import Solid, solid_name
from service.mine.stopes.stope import Stope


def pieces_of_slice(stope: Stope, grid: Grid) -> Floats:
    return grid.to_local([stope.vertices])


def solid_of_slice(stope: Stope, grid: Grid) -> Solid:
    return Solid(solid_name(stope), np.array(stope.vertices, float), FACES)


def owners_of_slices(stopes: Sequence[Stope], own: Grid, grid: Grid) -> Numbers:
    return Pieces.of({stope.id: pieces_of_slice(stope, own) for stope in stopes}).owners(own, grid)
