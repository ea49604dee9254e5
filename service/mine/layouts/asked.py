"""The parts of a request's `design` that layouts share. Each layout adds its own fields."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, ClassVar

from service.mine.fields import COST, LENGTH, NUMBER_COLUMN, SHARE, Asked, Kind
from service.mine.model.exclusion import AskedZone

LAYOUT = Asked("Layout", description="The kind of shape that a stope has.")


@dataclass(frozen=True, kw_only=True)
class AskedDesign:
    """A design in lengths. A result states its design in the same record, after rounding."""

    hints: ClassVar[Mapping[str, str]] = {}  # What to say of a field that belongs to another layout.

    layout: str
    exclude: Annotated[
        Sequence[AskedZone] | None,
        Asked("Not to be mined", description="Zones that no stope may enter.", items=(0, 1000)),
    ] = None


@dataclass(frozen=True)
class HeadGrade:
    column: Annotated[str, Asked("Head grade: column", NUMBER_COLUMN)]
    grade: Annotated[
        float, Asked("Least head grade", Kind(0, unit="{head_grade}"), "The mean of a stope, with its dilution.")
    ]


@dataclass(frozen=True)
class HydraulicRadius:
    needs_one: ClassVar[bool] = True

    wall: Annotated[float | None, Asked("Hydraulic radius of a wall", LENGTH, "The most area over perimeter.")] = None
    back: Annotated[float | None, Asked("Hydraulic radius of the back", LENGTH, "The most area over perimeter.")] = None


@dataclass(frozen=True, kw_only=True)
class AskedSeparateStopes(AskedDesign):
    """For the layouts whose stopes can each be judged alone."""

    cost_per_stope: Annotated[float | None, Asked("Cost of a stope", COST, "Such as its slot.")] = None
    min_head_grade: Annotated[HeadGrade | None, Asked("Least head grade")] = None
    max_waste_fraction: Annotated[float | None, Asked("Most waste", SHARE, "Of a stope's volume.")] = None
    max_barren_fraction: Annotated[
        float | None, Asked("Most barren rock", SHARE, "Of a stope's tonnes, in the cells that count as barren.")
    ] = None
    min_confidence: Annotated[
        float | None, Asked("Least confidence", SHARE, "The share of the realisations in which each stope must pay.")
    ] = None
