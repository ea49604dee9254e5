"""The closed surface of a stope, as the exports draw it."""

import itertools
from dataclasses import dataclass

import numpy as np

from service.mine.geometry.grid import Floats, Numbers
from service.mine.stopes.stope import Stope

Faces = list[list[int]]


@dataclass(frozen=True)
class Solid:
    name: str
    vertices: Floats  # In world coordinates.
    faces: Faces  # Triangles and flat quadrilaterals, anticlockwise from outside. None lies inside the solid.

    def triangles(self) -> Numbers:
        return np.array([(apex, b, c) for apex, *rest in self.faces for b, c in itertools.pairwise(rest)])


def solid_name(stope: Stope) -> str:
    return f"STOPE_{stope.id:04}"


def fan(ring: list[int], middle: int) -> Faces:
    """A face as triangles about a vertex in its middle."""
    return [[a, b, middle] for a, b in itertools.pairwise([*ring, ring[0]])]
