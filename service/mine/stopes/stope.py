"""A stope as a result reports it, and the totals of several. The API's spec is made from these records."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, Protocol

from service.mine.fields import about
from service.mine.geometry.grid import Box, Lengths
from service.mine.stopes.risk import LayoutRisk, Risk

Grades = Mapping[str, float | None]
Contained = Mapping[str, float | None]
ClassName = str | int | float | None
WallRole = Literal["footwall", "hangingwall", "vertical"]

EIGHT_POINTS = "Eight world points: the floor's, then the back's."
CLASSES = "With `report.by`: the rock of each class, in the order of their names, with the null class last."
PLANNED_DILUTION = (
    "The share of the volume in absent rock or in cells of negative value, on the model's own cells. "
    "Results of format 1 lack it."
)
WALL_DILUTION = "For `slices`: the share of the volume that `design.dilution` adds beyond the designed walls."
METAL = "Contained metal, before any plant recovery, for each column in `units.metal` and in that unit."
ABSENT = "The share of the volume that no cell of the model fills. It is part of `planned_dilution`."
DILUTION_TONNES = "Dilution as planners quote it. It needs a density, and results of format 2 lack it."
BARREN = "With `economics.barren`: the part in barren cells, at the model's own grades. Nothing is paid for its metal."
DEPLETED = "With `deplete`: the part of the volume that is already mined out, and so holds no tonnes."
ORE = "The part that is in the model's cells of positive value: the ore above cut-off."


@dataclass(frozen=True)
class Radii:
    """Area over perimeter, of the widest wall and of the back."""

    wall: float
    back: float


@dataclass(frozen=True)
class Wall:
    role: WallRole
    dip: float = field(metadata=about("The true dip."))
    apparent_dip: float
    strike: float = field(metadata=about("A bearing, clockwise from north."))
    hydraulic_radius: float


@dataclass(frozen=True)
class Ore:
    volume: float
    tonnes: float | None
    grades: Grades
    metal: Contained | None = field(default=None, metadata=about(METAL))


@dataclass(frozen=True)
class Undiluted:
    volume: float
    tonnes: float | None
    grades: Grades
    vertices: Sequence[Lengths] = field(
        metadata=about(f"The solid that `width` and `pillar_width` bind. {EIGHT_POINTS}")
    )
    value: float | None = field(
        default=None,
        metadata=about("Net of `cost_per_stope`. With dilution after design, this is what `objective` counts."),
    )
    ore: Ore | None = field(default=None, metadata=about(ORE))


@dataclass(frozen=True)
class Geometry:
    """Of the plane through the middle of a stope's width. For an irregular stope, that which fits best."""

    width: float = field(metadata=about("The mean, with dilution, along the grid's axis that runs across the stope."))
    true_width: float = field(metadata=about("The same, square to the plane."))
    dip: float = field(metadata=about("The true dip."))
    dip_direction: float = field(metadata=about("A bearing, clockwise from north."))
    strike: float = field(metadata=about("A bearing from 0 up to 180."))


@dataclass(frozen=True)
class RockClass:
    """The rock that holds one value of the `report.by` column."""

    class_: ClassName = field(metadata=about("Null for absent rock, and for cells that have no class."))
    volume: float
    tonnes: float | None
    grades: Grades
    metal: Contained | None = field(default=None, metadata=about(METAL))
    by: Mapping[str, ClassName] | None = field(
        default=None, metadata=about("If `report.by` lists several columns: its value in each. `class` is the first.")
    )

    @property
    def values(self) -> tuple[ClassName, ...]:
        return tuple(self.by.values()) if self.by else (self.class_,)


@dataclass(frozen=True)
class Role:
    """In transverse stoping."""

    name: Literal["primary", "secondary"]
    recovery: float = field(metadata=about("The stope's figures are net of it, and of `mining_recovery`."))
    cost_per_tonne: float


@dataclass(frozen=True)
class Fill:
    volume: float = field(metadata=about("That is placed once the rock is out."))
    cost: float = field(metadata=about("It has been taken off the value."))
    drawn: float = field(metadata=about("The tonnes of older fill that come out with the ore, as unplanned dilution."))


@dataclass(frozen=True)
class DilutionTonnes:
    """They do not overlap. With the ore within the design, they add up to all that is mined."""

    planned: float = field(metadata=about("The rock within the design that is not above cut-off."))
    unplanned: float = field(metadata=about("All the rock in the skins beyond the designed walls, whatever its grade."))


@dataclass(frozen=True, kw_only=True)
class Stope:
    """The order of the fields is that of the columns in `stopes.csv`, so new ones go last."""

    id: int
    value: float = field(metadata=about("Of all that is mined, dilution included. Net of `cost_per_stope`."))
    volume: float
    tonnes: float | None
    grades: Grades
    waste_fraction: float
    centroid: Lengths = field(metadata=about("In world coordinates."))
    size: Lengths = field(metadata=about("The extent along the grid's axes."))
    floor: float = field(metadata=about("The elevation of its lowest point."))
    hydraulic_radius: Radii
    boxes: Sequence[Box] = field(default=(), metadata=about("Disjoint [i, j, k, ni, nj, nk], in grid blocks."))
    vertices: Sequence[Lengths] = field(
        default=(), metadata=about(f"For `slices` and `panels`: the solid with its dilution. {EIGHT_POINTS}")
    )
    walls: Mapping[str, Wall] | None = field(default=None, metadata=about("For `slices`: `low_x` and `high_x`."))
    undiluted: Undiluted | None = None
    planned_dilution: float | None = field(default=None, metadata=about(PLANNED_DILUTION))
    classes: Sequence[RockClass] | None = field(default=None, metadata=about(CLASSES))
    wall_dilution: float | None = field(default=None, metadata=about(WALL_DILUTION))
    geometry: Geometry | None = None
    metal: Contained | None = field(default=None, metadata=about(METAL))
    ore: Ore | None = field(default=None, metadata=about(ORE))
    absent_fraction: float | None = field(default=None, metadata=about(ABSENT))
    level: int | None = field(default=None, metadata=about("Its place in the result's `levels`, from 1 at the top."))
    name: str | None = field(
        default=None,
        metadata=about("Unique. It is made from the stope's place, so unlike `id` it outlasts a new price."),
    )
    dilution_tonnes: DilutionTonnes | None = field(default=None, metadata=about(DILUTION_TONNES))
    reserve_class: str | None = field(
        default_factory=lambda: None,  # So that a null is shown.
        metadata=about("With `report.reserve`: the listed class that holds most of its tonnes. Null if it holds none."),
    )
    barren: Ore | None = field(default=None, metadata=about(BARREN))
    risk: Risk | None = field(default=None, metadata=about("With realisations. Net of `cost_per_stope`."))
    role: Role | None = None
    fill: Fill | None = field(default=None, metadata=about("In transverse stoping."))
    depleted_volume: float | None = field(default=None, metadata=about(DEPLETED))

    def amended(self, **changes: object) -> "Stope":
        """As `dataclasses.replace`, which takes ten times as long over so many fields."""
        stope = object.__new__(Stope)
        vars(stope).update(vars(self), **changes)
        return stope

    @property
    def recovery(self) -> float:
        """Beyond the job's own."""
        return self.role.recovery if self.role else 1.0

    @property
    def designed(self) -> "Stope | Undiluted":
        return self.undiluted or self


@dataclass(frozen=True)
class Totals:
    stopes: int
    volume: float
    tonnes: float | None
    grades: Grades
    waste_fraction: float
    planned_dilution: float | None = field(default=None, metadata=about(PLANNED_DILUTION))
    classes: Sequence[RockClass] | None = field(default=None, metadata=about(CLASSES))
    access_cost: float | None = field(
        default=None, metadata=about("With `access`: its cost, which has been taken off `objective`.")
    )
    wall_dilution: float | None = field(default=None, metadata=about(WALL_DILUTION))
    metal: Contained | None = field(default=None, metadata=about(METAL))
    ore: Ore | None = field(default=None, metadata=about(ORE))
    absent_fraction: float | None = field(default=None, metadata=about(ABSENT))
    design_value: float | None = field(
        default=None,
        metadata=about("With dilution after design: the value within the walls. Less access, it is `objective`."),
    )
    diluted_value: float | None = field(
        default=None, metadata=about("With dilution after design: the value of all that is mined, before access.")
    )
    dilution_tonnes: DilutionTonnes | None = field(default=None, metadata=about(DILUTION_TONNES))
    barren: Ore | None = field(default=None, metadata=about(BARREN))
    risk: LayoutRisk | None = field(default=None, metadata=about("With realisations. Net of access."))
    base_value: float | None = field(
        default=None,
        metadata=about("With `base_economics`, once final: what is mined is worth this under them, net of access."),
    )
    compared_value: float | None = field(default=None, metadata=about("With `compare`: the value of those solids."))
    fill: Fill | None = field(default=None, metadata=about("In transverse stoping."))
    extraction_ratio: float | None = field(
        default=None, metadata=about("For room and pillar: the share of the pattern's area in plan that is rooms.")
    )
    depleted_volume: float | None = field(default=None, metadata=about(DEPLETED))


@dataclass(frozen=True)
class Weighing:
    """Tonnes and mean grades, each None where it cannot be known."""

    tonnes: float | None
    grades: Grades

    @classmethod
    def of(cls, tonnes: float, metal: Mapping[str, float], grades: Sequence[str]) -> "Weighing":
        """`tonnes` is NaN if it is unknown. `metal` is tonnes × grade."""
        means = {name: metal[name] / tonnes if tonnes > 0 else None for name in grades}
        return cls(None if math.isnan(tonnes) else tonnes, means)


class Weighed(Protocol):
    @property
    def tonnes(self) -> float | None: ...
    @property
    def grades(self) -> Grades: ...


class Quantities(Weighed, Protocol):
    @property
    def volume(self) -> float: ...


def ranked(stopes: Sequence[Stope]) -> list[Stope]:
    """Numbered from 1, the most valuable first."""
    return [stope.amended(id=n) for n, stope in enumerate(sorted(stopes, key=lambda stope: -stope.value), 1)]
