"""`slices`: stopes between two plane walls, in tubes that run across strike."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, Self

from service.mine.ground.grid import Grid, Lengths
from service.mine.ground.rock import Rock
from service.mine.ground.spread import Spread
from service.mine.layouts.asked import AskedDesign
from service.mine.layouts.protocol import Brief, Site
from service.mine.layouts.rules import StopeRules, read_rules
from service.mine.layouts.slices.check import check_slices, levels_under
from service.mine.layouts.slices.design import AskedSlices, Slices
from service.mine.layouts.slices.frame import frame_and_grid, picture_excess, picture_rock
from service.mine.layouts.slices.ground import Ground, ground_of, strike_advice
from service.mine.layouts.slices.reading import read_slices
from service.mine.layouts.slices.solid import owners_of_slices, solid_of_slice
from service.mine.notice import Fault, Findings, Notice
from service.mine.statistics import Counts
from service.mine.stope import Stope, ranked


@dataclass(frozen=True)
class SlicesProblem:
    """Its choice is the stopes, not yet numbered."""

    rock: Rock
    ground: Ground
    design: Slices

    def all_ore(self) -> float:
        return float(self.ground.ore.sum())

    def stopes(self, choice: Sequence[Stope]) -> list[Stope]:
        return ranked([stope for stope in choice if stope.value > 0])

    def choice_of(self, stopes: Sequence[Stope]) -> Sequence[Stope]:
        return stopes

    def check(self, stopes: Sequence[Stope]) -> float:
        return check_slices(stopes, self.design, self.ground) if stopes else 0.0

    def advice(self, stopes: Sequence[Stope]) -> list[Notice]:
        return []

    def why_empty(self, candidates: Counts) -> str:
        if not (tubes := candidates.get("tubes")):
            return "No stope pays: no cell on these levels has a positive value."
        rules = self.design.rules
        in_force = {
            "cost_per_stope": rules.cost,
            "min_head_grade": rules.head_grade,
            "max_waste_fraction": rules.max_waste_fraction is not None,
        }
        binding = "".join(f", `{name}`" for name, rule in in_force.items() if rule)
        return f"{tubes:,} tubes hold ore, but no stope in them pays under `width.min`{binding} and what is barred."


@dataclass(frozen=True)
class SlicesLayout:
    asked: ClassVar[type[AskedDesign]] = AskedSlices
    methods: ClassVar[Sequence[str]] = ("auto",)
    cuts_blocks: ClassVar[bool] = True
    solid = staticmethod(solid_of_slice)
    owners = staticmethod(owners_of_slices)

    design: Slices
    stated: AskedSlices
    azimuth_given: bool

    @classmethod
    def read(cls, asked: AskedSlices, brief: Brief, findings: Findings) -> Self:
        frame, covering = frame_and_grid(brief.summary.grid, brief.grid, findings)
        rules = read_rules(asked, brief.summary, brief.economics, findings)
        if brief.economics and (brief.economics.missing or 0) > 0:
            findings.fault("/economics/missing", "Tubes have no end, so absent rock cannot pay. Use 0 or less.")
        design, stated = read_slices(asked, frame, covering, brief.summary, rules, findings)
        return cls(design, stated, brief.grid.azimuth is not None)

    @property
    def grid(self) -> Grid:
        return self.design.frame

    @property
    def rules(self) -> StopeRules:
        return self.design.rules

    @property
    def _reach(self) -> Lengths:
        design = self.design
        height = max(back - floor for levels in design.levels for floor, back in levels.spans)
        across = (design.width[1] + sum(design.leans(height))) * design.step + design.footwall + design.hangingwall
        return across, design.section_length, height

    def excess(self, spread: Spread, most_blocks: float) -> Fault | None:
        return picture_excess(self.grid, self._reach, spread, most_blocks)

    def survey(self, site: Site, findings: Findings) -> SlicesProblem:
        rock = picture_rock(site, self.grid, self._reach, findings)
        ground = ground_of(site.model, site.valuation, site.grades, site.zones, self.design.frame)
        if not self.azimuth_given:
            findings.warnings += strike_advice(ground, self.design.frame)
        return SlicesProblem(rock, ground, self.design)

    def settled(self, stopes: Sequence[Stope]) -> AskedSlices:
        levels = levels_under(stopes, self.design)
        return replace(self.stated, levels=levels.stated) if levels else self.stated
