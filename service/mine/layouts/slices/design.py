"""The rules of the `slices` layout."""

import math
from dataclasses import dataclass

from service.mine.ground.grid import SNAP, Grid
from service.mine.layouts.asked import AskedSeparateStopes
from service.mine.layouts.levels import AskedLevels, Levels
from service.mine.layouts.rules import NO_RULES, StopeRules


@dataclass(frozen=True)
class Width:
    min: float
    max: float


@dataclass(frozen=True)
class Dilution:
    footwall: float | None = None
    hangingwall: float | None = None


@dataclass(frozen=True, kw_only=True)
class AskedSlices(AskedSeparateStopes):
    section_length: float
    levels: AskedLevels
    width: Width
    pillar_width: float
    min_dip: float
    max_strike_angle: float
    step: float | None = None
    dilution: Dilution | None = None


@dataclass(frozen=True)
class Slices:
    """`width` and `pillar` are in steps."""

    frame: Grid  # Only its origin and azimuth count.
    section_length: float
    levels: tuple[Levels, ...]
    step: float
    width: tuple[int, int]
    pillar: int
    min_dip: float
    max_strike_angle: float
    footwall: float = 0.0
    hangingwall: float = 0.0
    rules: StopeRules = NO_RULES
    detail: float = math.inf  # The scale of the model's cells, which valuing must resolve even if `step` is coarser.

    @property
    def bins_a_step(self) -> int:
        return 2 * min(max(math.ceil(self.step / self.detail - SNAP), 1), 4)

    def leans(self, height: float) -> tuple[int, int]:
        """The most steps that a wall may move over its section, and over its level."""
        turn, dip = math.tan(math.radians(self.max_strike_angle)), math.tan(math.radians(90 - self.min_dip))
        return int(self.section_length * turn / self.step + 1e-9), int(height * dip / self.step + 1e-9)

    def skin(self, overhang: float) -> float:
        """A wall's dilution, by how far its top leans over the stope. An upright one takes the mean."""
        return (
            self.hangingwall
            if overhang > 0
            else self.footwall
            if overhang < 0
            else (self.footwall + self.hangingwall) / 2
        )

    def rods(self, height: float) -> tuple[int, int]:
        """How many rods a tube is valued in, along its section and up its level."""
        along, up = (
            min(max(4 * math.ceil(side / min(self.step, self.detail) / 4), 16), 40)
            for side in (self.section_length, height)
        )
        return along, up
