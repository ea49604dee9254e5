"""The closed solids of one uploaded file: mined voids, development, or a planner's stopes."""

from collections.abc import Sequence
from dataclasses import dataclass

from service.mine.ground.grid import Floats, Grid, Numbers


@dataclass(frozen=True)
class Wireframe:
    name: str
    vertices: Floats  # [n, 3], in world coordinates.
    triangles: Numbers  # [m, 3] vertices. They close, and run anticlockwise as seen from outside.

    def surface(self, grid: Grid) -> Floats:
        """Its triangles' corners, [m, 3, 3], in a grid's local frame."""
        return grid.to_local(self.vertices)[self.triangles]


Wireframes = Sequence[Wireframe]
