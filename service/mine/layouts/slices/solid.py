"""The surface of a `slices` stope, and the blocks whose centres it holds."""

from collections.abc import Sequence

import numpy as np

from service.mine.geometry.grid import Grid, Numbers
from service.mine.layouts.owners import owners_of_prisms
from service.mine.stopes.solid import Solid, fan, solid_name
from service.mine.stopes.stope import Stope

FLAT = 1e-7  # In lengths: a wall twisted by less is a plane.
# The faces, if the floor runs anticlockwise seen from above and the back follows in the same order.
PRISM = [[0, 3, 2, 1], [4, 5, 6, 7], [0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7]]
REVERSED = [0, 3, 2, 1, 4, 7, 6, 5]


def solid_of_slice(stope: Stope, grid: Grid) -> Solid:
    """A twisted wall becomes four triangles about its middle. Either diagonal would change the volume."""
    corners = np.array(stope.vertices, float)
    a, b, c, d = corners[:4]
    if np.cross(c - a, d - b)[2] < 0:
        corners = corners[REVERSED]
    points, faces = list(corners), []
    for ring in PRISM:
        a, b, c, d = corners[ring]
        normal = np.cross(c - a, d - b)
        if abs(normal @ (b - a)) <= FLAT * np.linalg.norm(normal):
            faces.append(ring)
        else:
            faces += fan(ring, len(points))
            points.append(corners[ring].mean(0))
    return Solid(solid_name(stope), np.array(points), faces)


def owners_of_slices(stopes: Sequence[Stope], own: Grid, grid: Grid) -> Numbers:
    return owners_of_prisms(((stope.id, own.to_local(stope.vertices)) for stope in stopes), own, grid)
