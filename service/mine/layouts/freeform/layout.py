"""`freeform`: any shape that is a union of minimum-size boxes."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, Self

from service.mine.economics.rock import Rock, prepare_blocks
from service.mine.economics.spread import Spread
from service.mine.geometry.grid import Floats, Grid, Mask
from service.mine.layouts.asked import AskedDesign
from service.mine.layouts.blocks.advice import warn_of_barred_ore, why_no_box_pays
from service.mine.layouts.blocks.contents import with_classes, with_ore
from service.mine.layouts.blocks.owners import owners_of_blocks, paint, pieces_of_blocks
from service.mine.layouts.blocks.sizes import NO_PILLAR, read_grid, too_many_blocks
from service.mine.layouts.blocks.surface import solid_of_blocks
from service.mine.layouts.freeform.advice import beyond_max_size, meeting_on_edges
from service.mine.layouts.freeform.check import check_freeform
from service.mine.layouts.freeform.design import HEURISTICS, AskedFreeform, Freeform, check_method, read_freeform
from service.mine.layouts.freeform.reach import window_for_freeform
from service.mine.layouts.freeform.stopes import describe_freeform
from service.mine.layouts.protocol import DesignContext, Site
from service.mine.layouts.rules import NO_RULES, StopeRules
from service.mine.notice import Fault, Findings, Notice
from service.mine.stopes.development import NO_DEVELOPMENT, Bracket, Development
from service.mine.stopes.extraction import OreCells
from service.mine.stopes.statistics import Counts
from service.mine.stopes.stope import Stope
from service.mine.tolerance import SUMMED


@dataclass(frozen=True)
class FreeformProblem:
    """Its choice is a mask of the rock's mined blocks."""

    precision: ClassVar[float] = SUMMED

    rock: Rock
    design: Freeform
    method: str = "auto"
    grades: Sequence[str] = ()
    site: Site | None = None  # Kept only to report by class, since the cells take much memory.
    ore: OreCells | None = None

    def all_ore(self) -> float:
        return self.rock.all_ore()

    def stopes(self, choice: Mask) -> list[Stope]:
        # Taking a whole stope away breaks no rule. A classic method is shown as it is, losses and all.
        kept = describe_freeform(choice, self.rock, self.grades, with_losses=self.method in HEURISTICS)
        return with_classes(with_ore(kept, self.ore, self.rock.window), self.site, self.rock.window)

    def choice_of(self, stopes: Sequence[Stope]) -> Mask | None:
        window = self.rock.window
        # A classic method starts afresh, or its answer would not be its own.
        return None if self.method in HEURISTICS else paint(stopes, window.shape, window.offset) > 0

    def check(self, stopes: Sequence[Stope]) -> float:
        return check_freeform(stopes, self.design, self.rock)

    def development(self, stopes: Sequence[Stope], with_free_access: Bracket | None) -> Development:
        return NO_DEVELOPMENT

    def advice(self, stopes: Sequence[Stope], development: Development) -> list[Notice]:
        return beyond_max_size(stopes, self.design, self.rock.grid) + meeting_on_edges(stopes, self.rock.window)

    def why_empty(self, candidates: Counts) -> str:
        return why_no_box_pays(self.rock, self.design.min_size)


@dataclass(frozen=True)
class FreeformLayout:
    asked: ClassVar[type[AskedDesign]] = AskedFreeform
    methods: ClassVar[Sequence[str]] = ("auto", "published", *HEURISTICS)
    cuts_blocks: ClassVar[bool] = False
    lies_flat: ClassVar[bool] = False
    pieces = staticmethod(pieces_of_blocks)
    solid = staticmethod(solid_of_blocks)
    owners = staticmethod(owners_of_blocks)

    design: Freeform
    stated: AskedFreeform
    grid: Grid
    method: str
    rules: StopeRules = NO_RULES

    @classmethod
    def read(cls, asked: AskedFreeform, context: DesignContext, findings: Findings) -> Self:
        grid = read_grid(context, findings)
        check_method(context.method, asked, findings)
        design, stated = read_freeform(asked, grid, findings)
        return cls(design, stated, grid, context.method)

    @property
    def minable(self) -> Floats:
        return self.grid.to_world(self.grid.corners())

    def excess(self, spread: Spread, most_blocks: float) -> Fault | None:
        fault = too_many_blocks(window_for_freeform(self.design, self.grid, spread), most_blocks)
        unpillared = window_for_freeform(replace(self.design, pillar=NO_PILLAR), self.grid, spread)
        if fault and unpillared.grid.blocks <= most_blocks:
            cause = "With a `/design/pillar`, waste that fills a thin gap may lie at any distance from the ore."
            return replace(fault, detail=f"{fault.detail} {cause}")
        return fault

    def build_problem(self, site: Site, findings: Findings) -> FreeformProblem:
        window = window_for_freeform(self.design, self.grid, site.spread(self.grid.azimuth))
        rock = prepare_blocks(site.model, site.valuation, site.zones, window, findings)
        ore = OreCells.of(site.model, site.valuation)
        warn_of_barred_ore(rock, site, ore, self.design.min_size, findings)
        return FreeformProblem(rock, self.design, self.method, site.grades, site if site.by else None, ore)

    def settled(self, stopes: Sequence[Stope]) -> AskedFreeform:
        return self.stated
