"""The parts of a request's `design` that layouts share. Each layout adds its own fields."""

from collections.abc import Sequence
from dataclasses import dataclass

from service.mine.model.exclusion import AskedZone


@dataclass(frozen=True, kw_only=True)
class AskedDesign:
    """A design in lengths. A result states its design in the same record, after rounding."""

    layout: str
    exclude: Sequence[AskedZone] | None = None


@dataclass(frozen=True)
class HeadGrade:
    column: str
    grade: float


@dataclass(frozen=True, kw_only=True)
class AskedSeparateStopes(AskedDesign):
    """For the layouts whose stopes can each be judged alone."""

    cost_per_stope: float | None = None
    min_head_grade: HeadGrade | None = None
    max_waste_fraction: float | None = None
