"""A `slices` design as a request gives it, in lengths."""

from dataclasses import dataclass, replace
from typing import Annotated, Literal

from service.mine.fields import (
    ANGLE,
    COST,
    COST_PER_LENGTH,
    COST_PER_TONNE,
    DISTANCE,
    LENGTH,
    PLACE,
    SHARE,
    Asked,
    Kind,
)
from service.mine.geometry.grid import Lengths
from service.mine.layouts.asked import LAYOUT, AskedSeparateStopes, HydraulicRadius
from service.mine.layouts.levels import BASE, ListedLevels

APPLY = Asked(
    "Apply dilution",
    description="In design, the default, walls are drawn for the diluted value, so they hide inside the ore. "
    "After design, they are drawn for the value within them, and each stope must still pay once diluted.",
)


@dataclass(frozen=True)
class Width:
    min: Annotated[float, Asked("Minimum width", LENGTH, "At all four corners, before dilution.")]
    max: Annotated[float, Asked("Maximum width", LENGTH, "Along the grid's x axis, before dilution.")]


@dataclass(frozen=True)
class Dips:
    footwall: Annotated[float, Asked(None, ANGLE)]
    hangingwall: Annotated[float, Asked(None, ANGLE)]


@dataclass(frozen=True)
class Dilution:
    footwall: Annotated[float | None, Asked("Footwall dilution", DISTANCE)] = None
    hangingwall: Annotated[float | None, Asked("Hangingwall dilution", DISTANCE)] = None
    apply: Annotated[Literal["in_design", "after_design"] | None, APPLY] = None


@dataclass(frozen=True)
class Continuity:
    max_offset: Annotated[
        float | None,
        Asked(
            "Most step in a wall",
            DISTANCE,
            "Between stopes that are in line. Without it they need only overlap.",
            flag="max_offset",
        ),
    ] = None


@dataclass(frozen=True)
class Profile:
    width: Annotated[float, Asked("Drive width", LENGTH, "To report the ore that the drives take out of the stopes.")]
    height: Annotated[float, Asked("Drive height", LENGTH)]


@dataclass(frozen=True)
class LengthRange:
    """The optimiser chooses among the multiples of `step` from `min` to `max`."""

    min: Annotated[float, Asked(None, LENGTH)]
    max: Annotated[float, Asked(None, LENGTH)]
    step: Annotated[float, Asked(None, LENGTH)]


@dataclass(frozen=True)
class SpacedLevels:
    height: Annotated[
        float | LengthRange,
        Asked("Level height", LENGTH, "Given a range, the optimiser places the levels.", flag="level_height"),
    ]
    base: Annotated[float | Literal["auto"] | None, BASE] = None


@dataclass(frozen=True)
class ShortHeights:
    min: Annotated[float, Asked(None, LENGTH)]
    step: Annotated[float, Asked(None, LENGTH)]


@dataclass(frozen=True)
class AccessCosts:
    at: Annotated[Lengths, Asked("Entry", PLACE, "Where the mine is entered.")]
    decline_cost: Annotated[
        float,
        Asked(
            "Decline cost",
            COST_PER_LENGTH,
            "On the vertical span of the entry and the mined floors.",
            flag="decline_cost",
        ),
    ] = 0.0
    level_cost: Annotated[float, Asked("Level cost", COST, "For each mined level.", flag="level_cost")] = 0.0
    drive_cost: Annotated[
        float,
        Asked(
            "Drive cost",
            COST_PER_LENGTH,
            "Along strike, from the entry past all of a level's stopes.",
            flag="drive_cost",
        ),
    ] = 0.0
    crosscut_cost: Annotated[
        float | None,
        Asked(
            "Crosscut cost",
            COST_PER_LENGTH,
            "Across strike, from the entry to the middle of each stope's floor.",
            flag="crosscut_cost",
        ),
    ] = None
    profile: Annotated[
        Profile | None,
        Asked(
            "Drive profile", LENGTH, "To report the ore that the drives take out of the stopes.", flag="drive_profile"
        ),
    ] = None


@dataclass(frozen=True)
class RoleCosts:
    cost_per_tonne: Annotated[float | None, Asked("Further cost a tonne", COST_PER_TONNE, "Beyond the job's own.")] = (
        None
    )
    recovery: Annotated[
        float | None, Asked("Recovery", replace(SHARE, above=True), "It multiplies the job's mining recovery.")
    ] = None
    fill_dilution: Annotated[
        float | None, Asked("Dilution from fill", SHARE, "The fill that is drawn, as a share of the stope's volume.")
    ] = None


@dataclass(frozen=True)
class Transverse:
    secondary_length: Annotated[
        float,
        Asked("Secondary length", LENGTH, "Along strike. A primary has the section length.", flag="secondary_length"),
    ]
    primary: Annotated[RoleCosts | None, Asked("Primaries")] = None
    secondary: Annotated[RoleCosts | None, Asked("Secondaries")] = None
    fill_cost: Annotated[
        float | None, Asked("Fill cost", Kind(0, unit="{value}/{length}³"), "For all that is mined.", flag="fill_cost")
    ] = None
    fill_density: Annotated[
        float | None, Asked("Fill density", Kind(0, 1e6, "t/{length}³", above=True), flag="fill_density")
    ] = None


@dataclass(frozen=True, kw_only=True)
class AskedSlices(AskedSeparateStopes):
    layout: Annotated[Literal["slices"], LAYOUT]
    section_length: Annotated[
        float | LengthRange,
        Asked("Section length", LENGTH, "Along strike. Given a range, the optimiser places each level's sections."),
    ]
    rib_pillar: Annotated[
        float | None, Asked("Rib pillar", DISTANCE, "Along strike, between the sections of a level.")
    ] = None
    levels: Annotated[SpacedLevels | ListedLevels, Asked("Levels")]
    sill_pillar: Annotated[float | None, Asked("Sill pillar", DISTANCE, "Rock left at the top of each level.")] = None
    height: Annotated[
        ShortHeights | None,
        Asked(
            "Short stopes",
            LENGTH,
            "Lets a section stop short, at the least height plus some steps.",
            flag="short_height",
        ),
    ] = None
    width: Annotated[Width, Asked("Width", LENGTH, "Across strike, before dilution.")]
    pillar_width: Annotated[
        float,
        Asked("Pillar width", DISTANCE, "Across strike, between the stopes of one section and level, before dilution."),
    ]
    min_dip: Annotated[float | Dips, Asked("Flattest dip", ANGLE, "The apparent dip, in cross-section.")]
    max_strike_angle: Annotated[float, Asked("Most turn from strike", ANGLE, "Of a wall, from the grid's y axis.")]
    step: Annotated[
        float | None,
        Asked(
            "Wall step",
            LENGTH,
            "Between the places for a wall's corner. Coarser is quicker. The default suits the cells.",
        ),
    ] = None
    dilution: Annotated[
        Dilution | None,
        Asked("Wall dilution", DISTANCE, "Thicknesses beyond the walls. An upright wall takes their mean."),
    ] = None
    measure: Annotated[
        Literal["horizontal", "true"] | None,
        Asked(
            "Measure widths",
            description="True is square to the walls, for the minimum width, the pillar width and the dilution. "
            "The default is horizontal.",
        ),
    ] = None
    max_taper: Annotated[
        float | None,
        Asked("Most taper", Kind(1, 1e6, "×"), "A stope's widest corner over its narrowest, before dilution."),
    ] = None
    max_hydraulic_radius: Annotated[HydraulicRadius | None, Asked("Largest hydraulic radius")] = None
    continuity: Annotated[
        Continuity | None,
        Asked(
            "Continuity",
            description="Stopes of neighbouring sections or levels are in line, or a pillar's width apart.",
        ),
    ] = None
    access: Annotated[
        AccessCosts | None, Asked("Access", description="The cost of reaching the stopes, inside the objective.")
    ] = None
    transverse: Annotated[
        Transverse | None,
        Asked(
            "Transverse stoping",
            description="Primaries and secondaries take turns along strike, and stopes may abut across it.",
        ),
    ] = None
