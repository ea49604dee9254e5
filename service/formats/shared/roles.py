"""The parts that columns play in a model's geometry."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

COORDINATES, SIZES, INDICES = ("x", "y", "z"), ("dx", "dy", "dz"), ("i", "j", "k")
SEAM = ("roof", "floor", "thickness")
ROLES = (*COORDINATES, *SIZES, *INDICES)


@dataclass(frozen=True)
class Roles:
    """Which columns hold the geometry."""

    columns: Mapping[str, str]  # From a role to the column that fills it.
    positions: Mapping[str, float] = field(default_factory=dict)  # For a coordinate that is named as a cell's face.
    faces: Mapping[str, tuple[str, str]] = field(default_factory=dict)  # For a size that is one column less another.
    counters: Sequence[str] = ()  # Three columns that are named as coordinates, but count blocks.

    @property
    def used(self) -> set[str]:
        """The columns that say nothing about the rock."""
        used = set(self.columns.values())
        return used | {high for low, high in self.faces.values() if low in used}


def has_all(found: Collection[str], roles: Sequence[str]) -> bool:
    return all(role in found for role in roles)
