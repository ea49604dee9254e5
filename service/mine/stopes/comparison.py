"""A planner's own solids, valued as drawn. The API's spec is made from these records."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from service.mine.fields import about
from service.mine.geometry.grid import Lengths
from service.mine.stopes.stope import ABSENT, CLASSES, METAL, ORE, Contained, Grades, Ore, RockClass, Totals


@dataclass(frozen=True, kw_only=True)
class ComparedStope:
    name: str
    value: float = field(metadata=about("Net of `cost_per_stope`."))
    volume: float
    tonnes: float | None
    grades: Grades
    waste_fraction: float = field(
        metadata=about("The share of the volume in absent rock or in cells of negative value.")
    )
    centroid: Lengths = field(metadata=about("In world coordinates."))
    floor: float = field(metadata=about("The elevation of its lowest point."))
    classes: Sequence[RockClass] | None = field(default=None, metadata=about(CLASSES))
    metal: Contained | None = field(default=None, metadata=about(METAL))
    ore: Ore | None = field(default=None, metadata=about(ORE))
    absent_fraction: float | None = field(default=None, metadata=about(ABSENT))

    @property
    def planned_dilution(self) -> float:
        return self.waste_fraction

    @property
    def wall_dilution(self) -> None:
        return None


@dataclass(frozen=True, kw_only=True)
class Comparison:
    solids: str = field(metadata=about("The id of the upload."))
    name: str | None = field(metadata=about("The name of its file."))
    value: float = field(
        metadata=about(
            "The stopes' values, less `totals.access_cost`. They need not obey the design, so it may pass `bound`."
        )
    )
    totals: Totals
    stopes: Sequence[ComparedStope] = field(metadata=about("In the order of the file."))
