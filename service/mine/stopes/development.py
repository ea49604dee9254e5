"""The levels that a layout mines, and the way to them. The API's spec is made from these records."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from service.mine.fields import about
from service.mine.geometry.grid import Lengths
from service.mine.stopes.stope import Grades, Stope


@dataclass(frozen=True)
class Drive:
    """The drive that was costed: one straight line along strike. `headings` has those that reach the stopes."""

    start: Lengths = field(metadata=about("In world coordinates."))
    end: Lengths
    length: float


@dataclass(frozen=True)
class Heading:
    """A drive along a vein, through its stopes' floors, or a crosscut that leads to one."""

    kind: Literal["crosscut", "drive"]
    points: Sequence[Lengths] = field(metadata=about("Its centre line on the floor, in world coordinates."))
    length: float


@dataclass(frozen=True)
class MinedLevel:
    floor: float
    height: float = field(metadata=about("With its sill pillar."))
    stopes: int
    value: float = field(metadata=about("Of its stopes, with their dilution."))
    drive: Drive | None = field(default=None, metadata=about("With `access`."))
    cost: float | None = field(default=None, metadata=about("With `access`: `level_cost`, `drive` and `crosscut`."))
    design_value: float | None = field(
        default=None, metadata=about("With dilution after design: of its stopes, within their walls.")
    )
    crosscut: float | None = field(default=None, metadata=about("With `crosscut_cost`: the length that was costed."))
    headings: Sequence[Heading] | None = field(
        default=None,
        metadata=about("With `access`: the crosscuts and drives, as they are laid out to reach each stope."),
    )

    def length_of(self, kind: str) -> float:
        return math.fsum(heading.length for heading in self.headings or () if heading.kind == kind)


@dataclass(frozen=True)
class Decline:
    top: Lengths = field(metadata=about("In world coordinates, above or below `access.at`."))
    bottom: Lengths
    span: float
    cost: float


@dataclass(frozen=True)
class Bracket:
    """A figure that is at least `value` and at most `bound`."""

    value: float
    bound: float


@dataclass(frozen=True)
class DriveOre:
    """Rock that lies both in a drive and in a stope. The stopes' figures hold it already, so do not add it to them."""

    volume: float
    tonnes: float | None
    grades: Grades
    value: float


@dataclass(frozen=True)
class LaidOut:
    """All the levels' `headings`. They are drawn after the stopes are chosen, so `objective` does not pay for them."""

    crosscut_length: float
    drive_length: float
    cost: float = field(
        metadata=about(
            "With the decline and the levels, at the job's rates: to set beside `access.cost`. Without "
            "`crosscut_cost`, crosscuts are priced as drives."
        )
    )
    ore: DriveOre | None = field(default=None, metadata=about("With `access.profile`."))


@dataclass(frozen=True)
class Access:
    cost: float = field(
        metadata=about(
            "Of the decline and all levels. `objective` is the stopes' value, or their design value, less this."
        )
    )
    decline: Decline | None = field(metadata=about("Null if nothing is mined."))
    left: Bracket = field(
        metadata=about(
            "The paying ore that access could not be afforded for: how much more the stopes would be worth if it were "
            "free. `bound` equals `value` once that is proven."
        )
    )
    laid_out: LaidOut | None = field(default=None, metadata=about("Results of format 2 lack it."))


@dataclass(frozen=True)
class Development:
    levels: Sequence[MinedLevel] | None = None
    access: Access | None = None
    design_value: float | None = None  # Of the stopes within their walls, if the objective counts that.
    extraction_ratio: float | None = None

    @property
    def cost(self) -> float:
        return self.access.cost if self.access else 0.0

    def placed(self, stopes: Sequence[Stope]) -> Sequence[Stope]:
        """The stopes, each with the number of the level whose floor it stands on."""
        if not self.levels:
            return stopes
        floors = np.array([level.floor for level in self.levels])
        numbers = {floor: int(np.abs(floors - floor).argmin()) + 1 for floor in {stope.floor for stope in stopes}}
        return [stope.amended(level=numbers[stope.floor]) for stope in stopes]


NO_DEVELOPMENT = Development()
