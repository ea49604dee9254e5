"""What the report draws: the ground, the stopes and the compared solids, all in the frame of the result's grid."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from service.mine.geometry.grid import Floats, Grid, Numbers
from service.mine.model.cutting import Plane
from service.mine.model.wireframes import Wireframes
from service.mine.result.result import Result
from service.mine.stopes.pieces import Pieces
from service.mine.views.cells import PicturedCells
from service.mine.views.orebody import Orebody, orebody_of
from service.mine.views.section import AskedSection, Section, section_of
from service.report.drawings import labelled, quartiles
from service.report.measures import Measures

Y, Z = 1, 2


@dataclass(frozen=True)
class Scene:
    result: Result
    ground: PicturedCells
    solids: Wireframes  # The compared ones.
    say: Measures

    @property
    def grid(self) -> Grid:
        return self.result.grid

    @cached_property
    def orebody(self) -> Orebody:
        return orebody_of(self.ground.parts, self.ground.economics, self.grid, Pieces.of({}), self.result.lies_flat)

    @cached_property
    def ore_points(self) -> Floats:
        return np.reshape(self.orebody.points, (-1, 3))

    def cut(self, plane: Plane) -> Section:
        return section_of(self.ground.parts, self.ground.cells, self.ground.economics, AskedSection(plane, ()))

    @cached_property
    def pieces(self) -> Pieces:
        return self.result.pieces()

    @cached_property
    def designed(self) -> Pieces:
        return self.result.designed_pieces()

    @cached_property
    def compared(self) -> Floats:
        return np.concatenate([np.empty((0, 3, 3)), *(body.surface(self.grid) for body in self.solids)])

    def headings(self, z: float | None = None) -> Floats:
        """[piece, end, axis]: the drives and crosscuts as laid out, on the level that holds this z, or on all."""
        pieces = [
            piece
            for level in self.result.levels or ()
            if z is None or 0 <= self.grid.bottom + z - level.floor < level.height
            for heading in level.headings or ()
            for piece in itertools.pairwise(heading.points)
        ]
        return self.grid.to_local(np.reshape(pieces, (-1, 2, 3)))

    def surfaces(self, pieces: Numbers) -> Floats:
        """The triangles around some of `pieces`. Those of one stope are joined, and have no faces between them."""
        chosen = np.isin(np.arange(len(self.pieces)), pieces)
        by_stope = np.split(chosen, np.flatnonzero(np.diff(self.pieces.stope_ids)) + 1)
        parts = [
            replace(stope, boxes=list(itertools.compress(stope.boxes, own)))
            for stope, own in zip(self.result.stopes, by_stope, strict=False)
            if own.any()
        ]
        solids = replace(self.result, stopes=parts).solids()
        triangles = (self.grid.to_local(solid.vertices)[solid.triangles()] for solid in solids)
        return np.concatenate([np.empty((0, 3, 3)), *triangles])

    def shown(self, unit_values: Floats) -> Floats:
        """Where one column gives the value, a planner would rather see that column."""
        economics = self.ground.economics
        if not self._only_grade:
            return unit_values
        return (unit_values + economics.cost) / economics.weights[self._only_grade]

    @property
    def shown_name(self) -> str:
        if self._only_grade:
            return labelled(self._only_grade, self.say.units.grades.get(self._only_grade))
        return labelled(f"the value of a {self.orebody.unit}", self.say.units.value)

    @cached_property
    def colour_starts(self) -> Sequence[float]:
        return quartiles(self.shown(np.array(self.orebody.unit_value, float)))

    @property
    def _only_grade(self) -> str | None:
        paid = [name for name, weight in self.ground.economics.weights.items() if weight > 0]
        economics = self.ground.economics
        is_plain = not (economics.varying_costs or economics.plant_recoveries)
        return paid[0] if is_plain and len(paid) == len(economics.weights) == 1 else None
