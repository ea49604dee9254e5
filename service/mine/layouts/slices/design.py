"""The rules of the `slices` layout, and the stopes that they allow."""

import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from service.mine.geometry.grid import Floats, Grid, Mask, Numbers
from service.mine.layouts.levels import ListedLevels
from service.mine.layouts.rules import NO_RULES, StopeRules
from service.mine.layouts.slices.asked import AccessCosts, Continuity, ShortHeights, SpacedLevels
from service.mine.tolerance import EXACT, SNAP, whole_below


@dataclass(frozen=True)
class Roles:
    """A figure for a wall that leans away from its stope, and one for a wall that leans over it."""

    footwall: float
    hangingwall: float


@dataclass(frozen=True)
class Sections:
    """A section starts on a multiple of `pitch` along the frame's y axis, and has one of these lengths.

    With `offsets`, each pitch instead holds one section of each length, at that distance from its start.
    """

    pitch: float
    lengths: tuple[float, ...]
    rib_pillar: float = 0.0
    offsets: tuple[float, ...] = ()

    @property
    def are_fixed(self) -> bool:
        """Whether no two overlap, so that there is no choice of where they lie."""
        return bool(self.offsets) or (len(self.lengths) == 1 and self.pitch >= self.lengths[0])

    def between(self, low: float, high: float) -> tuple[Floats, Floats]:
        """The starts and the lengths of those that meet this range, in order of their ends."""
        pitches = np.arange(math.floor((low - max(self.lengths)) / self.pitch), math.ceil(high / self.pitch))
        starts, lengths = np.meshgrid(pitches * self.pitch, self.lengths)
        starts, lengths = (starts + np.array(self.offsets or [0.0])[:, None]).ravel(), lengths.ravel()
        order = np.argsort(starts + lengths, kind="stable")
        order = order[((starts + lengths)[order] > low) & (starts[order] < high)]
        return starts[order].astype(float), lengths[order].astype(float)

    def nearest(self, starts: Floats) -> tuple[Floats, Numbers]:
        """The start of the section that starts nearest to each place, and its number among the `offsets`."""
        offsets = np.array(self.offsets or [0.0])
        each = np.rint((starts[:, None] - offsets) / self.pitch) * self.pitch + offsets
        numbers = np.abs(each - starts[:, None]).argmin(1)
        return each[np.arange(len(starts)), numbers], numbers

    def hold(self, starts: Floats, lengths: Floats, slack: float) -> Mask:
        """Whether each of these is a section."""
        nearest, numbers = self.nearest(starts)
        allowed = np.array(self.lengths)[numbers, None] if self.offsets else np.array(self.lengths)
        return np.asarray((np.abs(nearest - starts) < slack) & (np.abs(lengths[:, None] - allowed) < slack).any(1))


@dataclass(frozen=True, order=True)
class Level:
    floor: float  # In world z.
    height: float


@dataclass(frozen=True)
class LevelSet:
    """The levels that one layout may choose among. Where heights are free, they overlap."""

    levels: tuple[Level, ...]
    base: float
    stated: SpacedLevels | ListedLevels


@dataclass(frozen=True)
class Slices:
    """`width` and `pillar` are in steps, for upright walls. With several `level_sets`, the best of them is used."""

    frame: Grid  # Only its origin and azimuth count.
    sections: Sections
    level_sets: tuple[LevelSet, ...]
    step: float
    width: tuple[int, int]
    pillar: int
    min_dip: Roles
    max_strike_angle: float
    dilution: Roles = Roles(0.0, 0.0)
    sill_pillar: float = 0.0
    short: ShortHeights | None = None
    access: AccessCosts | None = None
    rules: StopeRules = NO_RULES
    least_width: float = 0.0  # As a length, before it is rounded to steps. So is the next.
    pillar_width: float = 0.0
    true_measure: bool = False
    max_taper: float | None = None
    after_design: bool = False
    continuity: Continuity | None = None
    abutting: bool = False  # Whether stopes of one tube may share a wall, in place of a pillar.
    lies_flat: bool = False  # If so the walls are floors and backs, whose skins are the footwall's and hangingwall's.
    rooms: Sections | None = None  # For the levels of room and pillar. Where both are the second, a pillar stands.

    @property
    def has_neighbours(self) -> bool:
        """Whether two tubes can share a side. A rib and a sill together keep them all apart."""
        return not (self.sections.rib_pillar and self.sill_pillar)

    @property
    def has_one_table(self) -> bool:
        """Whether a tube needs only a table of value, the same for both of a stope's walls."""
        has_skins = self.dilution.footwall or self.dilution.hangingwall or self.abutting
        has_rules = self.rules.judges_contents or self.rules.max_wall_radius or self.rules.max_back_radius
        is_tied = self.continuity or self.crosscut_cost
        return not (has_skins or has_rules or is_tied) and self.min_dip.footwall == self.min_dip.hangingwall

    def count_walls(self, across: float) -> float:
        """In the largest tube, if its ore spans this much along x."""
        length, rise = max(self.sections.lengths), self.tallest()
        orientations = (2 * self.most_turn(length) + 1) * (2 * max(self.most_leans(rise)) + 1)
        return orientations * (across + 2 * self.reach(length, rise)) / self.step

    def in_steps_of(self, times: int) -> "Slices":
        """On every so many of its places. Any stope of that design is one of this."""
        width = -(-self.width[0] // times), self.width[1] // times
        return replace(self, step=self.step * times, width=width, pillar=-(-self.pillar // times))

    def are_pillars(self, starts: Floats, floors: Floats) -> Mask:
        """[floor, start]: the tubes that are left standing."""
        if self.rooms is None:
            return np.zeros((len(floors), len(starts)), bool)
        return np.logical_and.outer(self.rooms.nearest(floors)[1], self.sections.nearest(starts)[1])

    @property
    def crosscut_cost(self) -> float:
        return (self.access.crosscut_cost or 0.0) if self.access else 0.0

    def slants(self, turns: ArrayLike, leans: ArrayLike, length: ArrayLike, rise: ArrayLike) -> Floats:
        """For walls that move by these steps: the length along x that one unit of width, pillar or skin needs."""
        slopes = np.hypot(np.divide(turns, length), np.divide(leans, rise)) * self.step
        return np.asarray(np.hypot(1, slopes * self.true_measure))

    def least_widths(self, slants: Floats) -> Numbers:
        """In steps, at each corner of a stope that has such a wall."""
        return self._in_steps(self.least_width, self.width[0], slants)

    def least_pillars(self, slants: Floats) -> Numbers:
        return self._in_steps(self.pillar_width, self.pillar, slants)

    def _in_steps(self, length: float, upright: int, slants: Floats) -> Numbers:
        slanted = np.ceil(length * slants / self.step - SNAP).astype(np.int64)
        return np.where(slants == 1, upright, np.maximum(slanted, upright))

    def widest(self, narrowest: int) -> int:
        """The most steps at any corner of a stope whose narrowest has these."""
        tapered = math.floor(self.max_taper * narrowest + SNAP) if self.max_taper else self.width[1]
        return min(tapered, self.width[1])

    def most_slant(self, length: float, rise: float) -> float:
        return float(self.slants(self.most_turn(length), max(self.most_leans(rise)), length, rise))

    def rises(self, level_height: float) -> list[float]:
        """The heights that the stopes of a section may have, the full one last."""
        full = level_height - self.sill_pillar
        if self.short is None:
            return [full]
        count = math.ceil((full * (1 - EXACT) - self.short.min) / self.short.step)
        return [*(self.short.min + n * self.short.step for n in range(count)), full]

    def tallest(self) -> float:
        return max(level.height for level in self.level_sets[0].levels) - self.sill_pillar

    def most_turn(self, length: float) -> int:
        """The most steps that a wall may move over its section."""
        return self._steps(length, self.max_strike_angle)

    def most_leans(self, rise: float) -> tuple[int, int]:
        """The most steps that a footwall, and that a hangingwall, may move from floor to back."""
        return self._steps(rise, 90 - self.min_dip.footwall), self._steps(rise, 90 - self.min_dip.hangingwall)

    def _steps(self, run: float, angle: float) -> int:
        return whole_below(run * math.tan(math.radians(angle)) / self.step)

    def skin(self, is_high: bool, lean: int) -> float:
        """A wall's dilution. It is a hangingwall if its top leans over the stope, and an upright one takes the mean."""
        if lean == 0 and not self.lies_flat:
            return (self.dilution.footwall + self.dilution.hangingwall) / 2
        overhangs = is_high if self.lies_flat else (lean > 0) != is_high
        return self.dilution.hangingwall if overhangs else self.dilution.footwall

    def reach(self, length: float, rise: float) -> float:
        """The most that a stope of this length and height can span along x."""
        steps = self.width[1] + self.most_turn(length) + max(self.most_leans(rise))
        skin = max(self.dilution.footwall, self.dilution.hangingwall) * self.most_slant(length, rise)
        return steps * self.step + 2 * skin


@dataclass(frozen=True, order=True)
class Tube:
    """The space across strike between the ends of a section, a floor and a back, in the frame."""

    start: float
    length: float
    floor: float
    rise: float


@dataclass(frozen=True, order=True)
class LatticeWall:
    """In steps along x: its corner on the floor at the section's start, and how it moves along the section and up."""

    place: int
    turn: int
    lean: int
    is_shared: bool = False  # With the stope beside it, so that it has no skin.


@dataclass(frozen=True, order=True)
class Slice:
    """A stope: what lies in a tube between two walls."""

    tube: Tube
    low: LatticeWall
    high: LatticeWall

    @property
    def middle(self) -> float:
        """Of its floor, in steps along x."""
        return (self.low.place + self.high.place) / 2 + (self.low.turn + self.high.turn) / 4
