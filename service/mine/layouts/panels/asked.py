"""A `panels` design as a request gives it, in lengths."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, ClassVar, Literal

from service.mine.fields import DISTANCE, LENGTH, Asked, Kind
from service.mine.layouts.asked import LAYOUT, AskedSeparateStopes
from service.mine.layouts.slices.asked import APPLY, Continuity

Pair = tuple[float, float]


@dataclass(frozen=True)
class PanelHeight:
    min: Annotated[float, Asked("Minimum height", LENGTH, "Vertical, at all four corners, before dilution.")]
    max: Annotated[float, Asked("Maximum height", LENGTH)]


@dataclass(frozen=True)
class PanelDilution:
    floor: Annotated[float | None, Asked("Floor dilution", DISTANCE, "A vertical thickness.")] = None
    back: Annotated[float | None, Asked("Back dilution", DISTANCE, "A vertical thickness.")] = None
    apply: Annotated[Literal["in_design", "after_design"] | None, APPLY] = None


@dataclass(frozen=True, kw_only=True)
class AskedPanels(AskedSeparateStopes):
    hints: ClassVar[Mapping[str, str]] = {
        "access": "Panels have no levels, so they cannot cost a decline and drives. Use `cost_per_stope`.",
        "levels": "Panels have no levels: each floor follows the ore.",
    }

    layout: Annotated[Literal["panels"], LAYOUT]
    size: Annotated[Pair, Asked("Panel size", LENGTH, "In plan, along the grid's x and y.", flag="panel_size")]
    pillar: Annotated[Pair | None, Asked("Pillar", DISTANCE, "Between panels, along x and y.")] = None
    height: Annotated[PanelHeight, Asked("Height", LENGTH)]
    parting: Annotated[
        float, Asked("Parting", DISTANCE, "The least vertical distance between the stopes of one panel.")
    ]
    max_slope: Annotated[Pair, Asked("Steepest slope", Kind(0, 80, "°"), "Of a floor or a back, along x and y.")]
    step: Annotated[
        float | None,
        Asked("Floor step", LENGTH, "Between the elevations for a corner. The default suits the cells."),
    ] = None
    dilution: Annotated[PanelDilution | None, Asked("Dilution", DISTANCE)] = None
    continuity: Annotated[
        Continuity | None,
        Asked("Continuity", description="The stopes of panels that touch are in line, or a parting apart."),
    ] = None
    room_width: Annotated[
        float | None,
        Asked(
            "Room width", LENGTH, "For room and pillar. Rooms run both ways, and the rest of each panel is a pillar."
        ),
    ] = None
    drift_width: Annotated[
        float | None,
        Asked("Drift width", LENGTH, "For drift and fill. Each panel is cut into drifts that run along y."),
    ] = None
