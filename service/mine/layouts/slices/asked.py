"""A `slices` design as a request gives it, in lengths."""

from dataclasses import dataclass
from typing import Literal

from service.mine.geometry.grid import Lengths
from service.mine.layouts.asked import AskedSeparateStopes
from service.mine.layouts.levels import ListedLevels


@dataclass(frozen=True)
class Width:
    min: float
    max: float


@dataclass(frozen=True)
class ByRole:
    """A figure for each kind of wall."""

    footwall: float | None = None
    hangingwall: float | None = None


@dataclass(frozen=True)
class Range:
    """The optimiser chooses among the multiples of `step` from `min` to `max`."""

    min: float
    max: float
    step: float


@dataclass(frozen=True)
class SpacedLevels:
    height: float | Range
    base: float | Literal["auto"] | None = None


@dataclass(frozen=True)
class ShortHeights:
    min: float
    step: float


@dataclass(frozen=True)
class AccessCosts:
    at: Lengths
    decline_cost: float = 0.0
    level_cost: float = 0.0
    drive_cost: float = 0.0


@dataclass(frozen=True, kw_only=True)
class AskedSlices(AskedSeparateStopes):
    section_length: float | Range
    rib_pillar: float | None = None
    levels: SpacedLevels | ListedLevels
    sill_pillar: float | None = None
    height: ShortHeights | None = None
    width: Width
    pillar_width: float
    min_dip: float | ByRole
    max_strike_angle: float
    step: float | None = None
    dilution: ByRole | None = None
    access: AccessCosts | None = None
