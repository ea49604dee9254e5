"""`slices`: stopes between two plane walls, in tubes that run across strike."""

from collections.abc import Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from typing import ClassVar, Self

from service.mine.economics.rock import Rock
from service.mine.economics.spread import Spread
from service.mine.geometry.grid import Floats, Grid, Lengths
from service.mine.layouts.asked import AskedDesign
from service.mine.layouts.protocol import DesignContext, Site
from service.mine.layouts.rules import StopeRules, read_rules
from service.mine.layouts.slices import advice
from service.mine.layouts.slices.asked import AskedSlices, Profile
from service.mine.layouts.slices.check import check_each, check_together
from service.mine.layouts.slices.design import Slice, Slices
from service.mine.layouts.slices.development import develop, levels_under
from service.mine.layouts.slices.drive_ore import ore_in_drive, together
from service.mine.layouts.slices.frame import around_the_model, picture_excess, picture_rock, read_frame
from service.mine.layouts.slices.ground import Ground
from service.mine.layouts.slices.pillars import pillar_warnings
from service.mine.layouts.slices.reading import check_transverse, read_slices, too_many_walls
from service.mine.layouts.slices.roles import RolePattern
from service.mine.layouts.slices.shapes import Shapes, in_batches
from service.mine.layouts.slices.solid import owners_of_slices, pieces_of_slice, solid_of_slice
from service.mine.layouts.slices.spacing import Extent, too_many_tubes
from service.mine.layouts.slices.stopes import Form, counted_value, describe_slices, forms_of, slices_of
from service.mine.notice import Fault, Findings, Notice
from service.mine.stopes.development import Bracket, Development, DriveOre
from service.mine.stopes.statistics import Counts
from service.mine.stopes.stope import Stope, ranked
from service.mine.tolerance import EXACT

Fingerprint = tuple[float, tuple[Lengths, ...]]


@dataclass(frozen=True)
class SlicesProblem:
    """Most stopes stay from one reported layout to the next, so each is described and checked alone only once."""

    precision: ClassVar[float] = EXACT  # Measuring drops the cells that are only touched, and the tables do not.

    rock: Rock
    ground: Ground
    design: Slices
    site: Site
    _described: dict[Slice, Stope] = field(default_factory=dict)
    _gross: dict[Fingerprint, float] = field(default_factory=dict)  # Of each stope that has passed its check.
    _drive_ore: dict[Slice, DriveOre] = field(default_factory=dict)

    def all_ore(self) -> float:
        return self.ground.all_ore()

    def describe(self, stopes: Sequence[Slice]) -> list[Stope]:
        for batch in in_batches([stope for stope in stopes if stope not in self._described]):
            described = describe_slices(batch, self._forms(batch), self.design, self.ground, self.site)
            self._described.update(zip(batch, described, strict=True))
        return [self._described[stope] for stope in stopes]

    def _forms(self, stopes: Sequence[Slice]) -> Iterable[Form]:
        return forms_of(stopes, self.design)

    def stopes(self, choice: Sequence[Slice]) -> list[Stope]:
        return ranked([stope for stope in self.describe(choice) if counted_value(stope, self.design) > 0])

    def choice_of(self, stopes: Sequence[Stope]) -> Sequence[Slice] | None:
        return slices_of(stopes, self.design)

    def check(self, stopes: Sequence[Stope]) -> float:
        for batch in in_batches([stope for stope in stopes if _fingerprint(stope) not in self._gross]):
            self._gross.update(zip(map(_fingerprint, batch), self._check_each(batch), strict=True))
        if stopes:
            self._check_together(stopes)
        return sum(self._gross[_fingerprint(stope)] for stope in stopes)

    def _check_each(self, stopes: Sequence[Stope]) -> list[float]:
        return check_each(stopes, self.design, self.ground)

    def _check_together(self, stopes: Sequence[Stope]) -> None:
        check_together(stopes, self.design)

    def development(self, stopes: Sequence[Stope], with_free_access: Bracket | None) -> Development:
        development = develop(stopes, self.design, with_free_access or Bracket(0.0, self.all_ore()))
        access = development.access
        profile = self.design.access and self.design.access.profile
        if not (access and access.laid_out and profile):
            return development
        parts = [self._ore_in_drive(stope, profile) for stope in slices_of(stopes, self.design)]
        ore = together(parts, self.site.grades, self.ground.valuation.cells.tonnes is not None)
        return replace(development, access=replace(access, laid_out=replace(access.laid_out, ore=ore)))

    def _ore_in_drive(self, stope: Slice, profile: Profile) -> DriveOre:
        if stope not in self._drive_ore:
            designed = Shapes.of([stope], self.design)
            diluted = designed.diluted([stope], self.design)
            self._drive_ore[stope] = ore_in_drive(designed, diluted, profile, self.ground, self.site.grades)
        return self._drive_ore[stope]

    def advice(self, stopes: Sequence[Stope], development: Development) -> list[Notice]:
        value = sum(stope.value for stope in stopes)
        return pillar_warnings(stopes, self.design) + advice.development_warnings(development.access, value)

    def why_empty(self, candidates: Counts) -> str:
        if not (tubes := candidates.get("tubes")):
            return "No stope pays: no cell on these levels has a positive value."
        rules = self.design.rules
        in_force = {
            "cost_per_stope": rules.cost,
            "min_head_grade": rules.head_grade,
            "max_waste_fraction": rules.max_waste_fraction is not None,
            "max_barren_fraction": rules.max_barren_fraction is not None,
            "min_confidence": rules.least_paying,
            "max_taper": self.design.max_taper,
            "max_hydraulic_radius": rules.max_wall_radius or rules.max_back_radius,
            "dilution/apply": self.design.after_design,
            "access": self.design.access,
        }
        binding = "".join(f", `/design/{name}`" for name, rule in in_force.items() if rule)
        least, places = ("height/min", "panels") if self.design.lies_flat else ("width/min", "tubes")
        under = f"`/design/{least}`{binding} and what is barred"
        return f"{tubes:,} {places} hold ore, but no stope in them pays under {under}."


def check_absent_rock(context: DesignContext, findings: Findings) -> None:
    if context.economics and (context.economics.missing or 0) > 0:
        findings.fault("/economics/missing", "conflict", "Tubes have no end, so absent rock cannot pay. Use 0 or less.")


def _fingerprint(stope: Stope) -> Fingerprint:
    return stope.value, tuple(stope.vertices)


@dataclass(frozen=True)
class SlicesLayout:
    asked: ClassVar[type[AskedDesign]] = AskedSlices
    methods: ClassVar[Sequence[str]] = ("auto",)
    cuts_blocks: ClassVar[bool] = True
    lies_flat: ClassVar[bool] = False
    pieces = staticmethod(pieces_of_slice)
    solid = staticmethod(solid_of_slice)
    owners = staticmethod(owners_of_slices)

    design: Slices
    stated: AskedSlices
    azimuth_given: bool
    model: Grid

    @classmethod
    def read(cls, asked: AskedSlices, context: DesignContext, findings: Findings) -> Self:
        frame = read_frame(context.summary.grid, context.grid, findings)
        rules = read_rules(asked, context.summary, context.economics, findings)
        if radii := asked.max_hydraulic_radius:
            rules = replace(rules, max_wall_radius=radii.wall, max_back_radius=radii.back)
        check_absent_rock(context, findings)
        check_transverse(asked, context.economics, findings)
        design, stated = read_slices(asked, frame, context.summary, rules, findings)
        return cls(design, stated, context.grid.azimuth is not None, context.summary.grid)

    @property
    def grid(self) -> Grid:
        return self.design.frame

    @property
    def rules(self) -> StopeRules:
        return self.design.rules

    @property
    def _reach(self) -> Lengths:
        length = max(self.design.sections.lengths)
        rise = self.design.tallest()
        return self.design.reach(length, rise), length, rise

    @property
    def minable(self) -> Floats:
        return around_the_model(self.model, self.grid, self._reach)

    def excess(self, spread: Spread, most_blocks: float) -> Fault | None:
        ore = Extent.of_ore(spread, self.grid)
        return (
            too_many_tubes(self.stated, ore)
            or too_many_walls(self.design, ore.size[0])
            or picture_excess(self.grid, self._reach, spread, most_blocks)
        )

    def build_problem(self, site: Site, findings: Findings) -> SlicesProblem:
        with ThreadPoolExecutor(1) as pool:  # Neither needs the other, and both release the interpreter's lock.
            pictured = pool.submit(picture_rock, site, self.grid, self._reach, findings)
            ground = Ground.of(site, self.grid, self._reach)
        rock = pictured.result()
        advice.warn_of_idle_zones(ground, site.model.grid, findings)
        if not self.azimuth_given:
            advice.warn_of_strike(ground, self.grid, findings)
        if self.stated.transverse:
            ground = replace(ground, roles=RolePattern.of(self.stated.transverse, self.design.sections, site.valuation))
        return SlicesProblem(rock, ground, self.design, site)

    def settled(self, stopes: Sequence[Stope]) -> AskedSlices:
        standing = levels_under(stopes, self.design)
        return replace(self.stated, levels=standing.level_set.stated) if standing else self.stated
