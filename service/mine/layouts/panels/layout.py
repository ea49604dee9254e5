"""`panels`: flat-lying stopes between a plane floor and a plane back."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import ClassVar, Self

from service.mine.economics.spread import Spread
from service.mine.geometry.grid import Floats, Grid, Lengths
from service.mine.layouts.asked import AskedDesign
from service.mine.layouts.panels.asked import AskedPanels
from service.mine.layouts.panels.check import check_partings, check_shapes, designed_shapes
from service.mine.layouts.panels.reading import read_panels
from service.mine.layouts.panels.rooms import disconnected_warning
from service.mine.layouts.panels.stopes import extraction_ratio, forms_of, panels_of
from service.mine.layouts.protocol import DesignContext, Site
from service.mine.layouts.rules import StopeRules, read_rules
from service.mine.layouts.slices.advice import warn_of_idle_zones
from service.mine.layouts.slices.check import check_solids
from service.mine.layouts.slices.design import Slice, Slices
from service.mine.layouts.slices.frame import around_the_model, picture_excess, picture_rock, read_frame
from service.mine.layouts.slices.ground import Ground
from service.mine.layouts.slices.layout import SlicesProblem, check_absent_rock
from service.mine.layouts.slices.pillars import too_close_warning
from service.mine.layouts.slices.reading import too_many_walls
from service.mine.layouts.slices.solid import owners_of_slices, pieces_of_slice, solid_of_slice
from service.mine.layouts.slices.spacing import Extent
from service.mine.layouts.slices.stopes import Form, counted_value
from service.mine.notice import Fault, Findings, Notice
from service.mine.stopes.development import Bracket, Development
from service.mine.stopes.stope import Stope


@dataclass(frozen=True, kw_only=True)
class PanelsProblem(SlicesProblem):
    """Its `design` and its `ground` are in the flat frame, so the optimiser of `slices` solves it."""

    stated: AskedPanels
    grid: Grid

    def _forms(self, stopes: Sequence[Slice]) -> Iterable[Form]:
        return forms_of(stopes, self.design, self.grid)

    def choice_of(self, stopes: Sequence[Stope]) -> Sequence[Slice]:
        return panels_of(designed_shapes(stopes, self.grid), self.design)

    def _check_each(self, stopes: Sequence[Stope]) -> list[float]:
        check_shapes(stopes, self.stated, self.design.step, self.grid)
        return check_solids(stopes, self.choice_of(stopes), self.design, self.ground)

    def _check_together(self, stopes: Sequence[Stope]) -> None:
        check_partings(stopes, self.stated, self.design.pillar_width, self.grid)

    def development(self, stopes: Sequence[Stope], with_free_access: Bracket | None) -> Development:
        design = self.design
        design_value = math.fsum(counted_value(stope, design) for stope in stopes) if design.after_design else None
        return Development(design_value=design_value, extraction_ratio=extraction_ratio(design))

    def advice(self, stopes: Sequence[Stope], development: Development) -> list[Notice]:
        if not stopes:
            return []
        shapes = designed_shapes(stopes, self.grid)
        apart = disconnected_warning(stopes, shapes) if self.design.rooms else []
        return too_close_warning(stopes, shapes, self.design) + apart


@dataclass(frozen=True)
class PanelsLayout:
    asked: ClassVar[type[AskedDesign]] = AskedPanels
    methods: ClassVar[Sequence[str]] = ("auto",)
    cuts_blocks: ClassVar[bool] = True
    lies_flat: ClassVar[bool] = True
    pieces = staticmethod(pieces_of_slice)
    solid = staticmethod(solid_of_slice)
    owners = staticmethod(owners_of_slices)

    design: Slices
    stated: AskedPanels
    grid: Grid
    model: Grid

    @classmethod
    def read(cls, asked: AskedPanels, context: DesignContext, findings: Findings) -> Self:
        grid = read_frame(context.summary.grid, context.grid, findings)
        rules = read_rules(asked, context.summary, context.economics, findings)
        check_absent_rock(context, findings)
        design, stated = read_panels(asked, grid, context.summary, rules, findings)
        return cls(design, stated, grid, context.summary.grid)

    @property
    def rules(self) -> StopeRules:
        return self.design.rules

    @property
    def _reach(self) -> Lengths:
        x, y = max(self.design.sections.lengths), self.design.tallest()
        return x, y, self.design.reach(x, y)

    @property
    def minable(self) -> Floats:
        return around_the_model(self.model, self.grid, self._reach)

    def excess(self, spread: Spread, most_blocks: float) -> Fault | None:
        fault = too_many_walls(self.design, Extent.of_ore(spread, self.grid).size[2])
        return fault or picture_excess(self.grid, self._reach, spread, most_blocks)

    def build_problem(self, site: Site, findings: Findings) -> PanelsProblem:
        rock = picture_rock(site, self.grid, self._reach, findings, lies_flat=True)
        ground = Ground.of(site, self.grid, self._reach)
        warn_of_idle_zones(ground, site.model.grid, findings)
        return PanelsProblem(rock, ground.laid_flat(), self.design, site, stated=self.stated, grid=self.grid)

    def settled(self, stopes: Sequence[Stope]) -> AskedPanels:
        return self.stated
