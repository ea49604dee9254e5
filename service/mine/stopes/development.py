"""The levels that a layout mines, and the way to them. The API's spec is made from these records."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from service.mine.fields import about
from service.mine.geometry.grid import Lengths
from service.mine.stopes.stope import Stope


@dataclass(frozen=True)
class Drive:
    """A straight line along strike, on the level's floor, through the middle of its stopes."""

    start: Lengths = field(metadata=about("In world coordinates."))
    end: Lengths
    length: float


@dataclass(frozen=True)
class MinedLevel:
    floor: float
    height: float = field(metadata=about("With its sill pillar."))
    stopes: int
    value: float = field(metadata=about("Of its stopes."))
    drive: Drive | None = field(default=None, metadata=about("With `access`."))
    cost: float | None = field(default=None, metadata=about("With `access`: `level_cost`, and the cost of the drive."))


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
class Access:
    cost: float = field(metadata=about("Of the decline and all levels. `objective` is the stopes' value less this."))
    decline: Decline | None = field(metadata=about("Null if nothing is mined."))
    left: Bracket = field(
        metadata=about(
            "The paying ore that access could not be afforded for: how much more the stopes would be worth if it were "
            "free. `bound` equals `value` once that is proven."
        )
    )


@dataclass(frozen=True)
class Development:
    levels: Sequence[MinedLevel] | None = None
    access: Access | None = None

    @property
    def cost(self) -> float:
        return self.access.cost if self.access else 0.0

    def placed(self, stopes: Sequence[Stope]) -> Sequence[Stope]:
        """The stopes, each with the number of the level whose floor it stands on."""
        if not self.levels:
            return stopes
        floors = np.array([level.floor for level in self.levels])
        numbers = {floor: int(np.abs(floors - floor).argmin()) + 1 for floor in {stope.floor for stope in stopes}}
        return [replace(stope, level=numbers[stope.floor]) for stope in stopes]


NO_DEVELOPMENT = Development()
