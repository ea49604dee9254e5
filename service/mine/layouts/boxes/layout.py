"""`boxes`: separate box-shaped stopes, with pillars between them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, Self

import numpy as np

from service.mine.economics.rock import Rock, prepare_blocks, with_barren, with_realisations
from service.mine.economics.spread import Spread
from service.mine.geometry.boxes import box_of
from service.mine.geometry.grid import Floats, Grid, Numbers
from service.mine.layouts.asked import AskedDesign
from service.mine.layouts.blocks.advice import warn_of_barred_ore, why_no_box_pays
from service.mine.layouts.blocks.contents import with_classes, with_ore
from service.mine.layouts.blocks.owners import owners_of_blocks, pieces_of_blocks
from service.mine.layouts.blocks.sizes import read_grid, too_many_blocks
from service.mine.layouts.blocks.stopes import describe_blocks
from service.mine.layouts.blocks.surface import solid_of_blocks
from service.mine.layouts.boxes.advice import open_together
from service.mine.layouts.boxes.check import check_boxes, levels_under
from service.mine.layouts.boxes.design import AskedBoxes, Boxes, read_boxes
from service.mine.layouts.boxes.levels import mined_levels
from service.mine.layouts.boxes.reach import too_many_boxes, window_for_boxes
from service.mine.layouts.protocol import DesignContext, Site
from service.mine.layouts.rules import StopeRules, read_rules
from service.mine.notice import Fault, Findings, Notice
from service.mine.stopes.development import NO_DEVELOPMENT, Bracket, Development
from service.mine.stopes.extraction import OreCells
from service.mine.stopes.statistics import Counts
from service.mine.stopes.stope import Stope
from service.mine.tolerance import SUMMED


@dataclass(frozen=True)
class BoxesProblem:
    """Its choice is rows of [i, j, k, ni, nj, nk], on the rock's own grid."""

    precision: ClassVar[float] = SUMMED

    rock: Rock
    design: Boxes
    grades: Sequence[str] = ()
    site: Site | None = None  # Kept only to report by class, since the cells take much memory.
    ore: OreCells | None = None

    def all_ore(self) -> float:
        return self.rock.all_ore()

    def stopes(self, choice: Numbers) -> list[Stope]:
        boxes = [[box_of(row)] for row in choice.tolist()]
        stopes = describe_blocks(boxes, self.rock, self.grades, self.design.rules.cost)
        return with_classes(with_ore(stopes, self.ore, self.rock.window), self.site, self.rock.window)

    def choice_of(self, stopes: Sequence[Stope]) -> Numbers:
        return np.array([self.rock.window.inward(stope.boxes[0]) for stope in stopes])

    def check(self, stopes: Sequence[Stope]) -> float:
        return check_boxes(stopes, self.design, self.rock)

    def development(self, stopes: Sequence[Stope], with_free_access: Bracket | None) -> Development:
        grid = self.rock.window.stated
        levels = levels_under(stopes, self.design, grid)
        return Development(mined_levels(stopes, levels, grid)) if levels else NO_DEVELOPMENT

    def advice(self, stopes: Sequence[Stope], development: Development) -> list[Notice]:
        return open_together(stopes, self.design, self.rock.window)

    def why_empty(self, candidates: Counts) -> str:
        if rule := candidates.get("emptied_by"):
            return f"Some stopes would pay, but `/design/{rule}` rules out the last of them."
        return why_no_box_pays(self.rock, self.design.min_size)


@dataclass(frozen=True)
class BoxesLayout:
    asked: ClassVar[type[AskedDesign]] = AskedBoxes
    methods: ClassVar[Sequence[str]] = ("auto",)
    cuts_blocks: ClassVar[bool] = False
    lies_flat: ClassVar[bool] = False
    pieces = staticmethod(pieces_of_blocks)
    solid = staticmethod(solid_of_blocks)
    owners = staticmethod(owners_of_blocks)

    design: Boxes
    stated: AskedBoxes
    grid: Grid

    @classmethod
    def read(cls, asked: AskedBoxes, context: DesignContext, findings: Findings) -> Self:
        grid = read_grid(context, findings)
        rules = read_rules(asked, context.summary, context.economics, findings)
        design, stated = read_boxes(asked, grid, rules, findings)
        return cls(design, stated, grid)

    @property
    def rules(self) -> StopeRules:
        return self.design.rules

    @property
    def minable(self) -> Floats:
        return self.grid.to_world(self.grid.corners())

    def excess(self, spread: Spread, most_blocks: float) -> Fault | None:
        window = window_for_boxes(self.design, self.grid, spread)
        return too_many_boxes(self.design, window) or too_many_blocks(window, most_blocks)

    def build_problem(self, site: Site, findings: Findings) -> BoxesProblem:
        window = window_for_boxes(self.design, self.grid, site.spread(self.grid.azimuth))
        rock = prepare_blocks(site.model, site.valuation, site.zones, window, findings)
        if self.rules.max_barren_fraction is not None:
            rock = with_barren(rock, site.model, site.valuation)
        if self.rules.least_paying:
            rock = with_realisations(rock, site.model, site.valuation)
        ore = OreCells.of(site.model, site.valuation)
        warn_of_barred_ore(rock, site, ore, self.design.min_size, findings)
        return BoxesProblem(rock, self.design, site.grades, site if site.by else None, ore)

    def settled(self, stopes: Sequence[Stope]) -> AskedBoxes:
        levels = levels_under(stopes, self.design, self.grid)
        return replace(self.stated, levels=levels.stated) if levels else self.stated
