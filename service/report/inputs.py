"""What the job asked for, in a planner's words."""

import json
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

from service.mine.fields import SHARE, Kind, fields_of, unit_in
from service.mine.geometry.grid import Grid
from service.mine.layouts.asked import AskedDesign, AskedSeparateStopes, HeadGrade, HydraulicRadius
from service.mine.layouts.levels import ListedLevels, RegularLevels
from service.mine.layouts.panels.asked import AskedPanels, PanelDilution
from service.mine.layouts.slices.asked import (
    AccessCosts,
    AskedSlices,
    Dilution,
    Dips,
    LengthRange,
    RoleCosts,
    ShortHeights,
    SpacedLevels,
    Transverse,
)
from service.mine.model.exclusion import AskedBoxZone, AskedColumnZone, AskedZone, upload_of
from service.mine.request.job import Solver
from service.mine.stopes.statistics import Statistics
from service.report.measures import Measures, amount, exact, listed, with_unit

Row = tuple[str, str]

SHAPES = {
    "freeform": "Any shape that can be made of boxes of the smallest size",
    "boxes": "Separate upright boxes",
    "slices": "Between a footwall and a hangingwall, each a plane",
    "panels": "Between a floor and a back, each a plane, in panels",
}
MEASURES = {
    "horizontal": "Across strike, on the level",
    "true": "Square to the walls, for the minimum width, the pillar and the dilution",
}


def design_rows(design: AskedDesign, say: Measures) -> Iterator[Row]:
    """The layout first, then its own rules, and last those that it shares with other layouts."""
    shared = [field.name for field in fields_of(AskedSeparateStopes)]
    own = OWN_WORDS.get(design.layout, {})
    for field in sorted(fields_of(type(design)), key=lambda field: field.name in shared):
        value = getattr(design, field.attribute)
        if field.name in own:
            if value is not None and (words := own[field.name](design, say)):
                yield str(field.asked.label), words
        elif value is not None and value != []:
            words = WORDS[field.name](value, say) if field.name in WORDS else _plain(value, field.asked.kind, say)
            yield str(field.asked.label), words


def _plain(value: Any, kind: Kind, say: Measures) -> str:
    if isinstance(value, str):
        return value.replace("_", " ").capitalize()
    if isinstance(value, tuple):
        return _sides(value, say)
    if isinstance(value, LengthRange):
        return _spacing(value, say)
    if kind == SHARE:
        return share_in_words(value)
    units = {"length": say.units.length, "value": say.units.value, "currency": say.units.currency}
    return with_unit(exact(value), unit_in(kind.unit, units))


def _sides(sides: Sequence[float], say: Measures) -> str:
    return f"{say.sides(sides)}, along the grid's x and y{', and up' if len(sides) > 2 else ''}"


def _spacing(spacing: float | LengthRange, say: Measures) -> str:
    if not isinstance(spacing, LengthRange):
        return say.length(spacing)
    return f"{exact(spacing.min)} to {say.length(spacing.max)}, chosen in steps of {say.length(spacing.step)}"


def _levels(levels: RegularLevels | SpacedLevels | ListedLevels, say: Measures) -> str:
    if isinstance(levels, ListedLevels):
        return f"Floors at elevation {'; '.join(map(exact, levels.floors))}"
    heights = f"Height {_spacing(levels.height, say)}"
    if isinstance(levels.base, str):
        return f"{heights}, at the elevations that pay best"
    return heights if levels.base is None else f"{heights}, counted from elevation {exact(levels.base)}"


def _short_heights(heights: ShortHeights, say: Measures) -> str:
    return f"At least {say.length(heights.min)} high, in steps of {say.length(heights.step)}"


def _width(design: AskedSlices, say: Measures) -> str:
    least, most = design.width.min, say.length(design.width.max)
    if design.measure == "true":
        return f"At least {say.length(least)} square to the walls, and at most {most} across strike, before dilution"
    return f"{exact(least)} to {most} across strike, before wall dilution"


def _pillar(design: AskedSlices, say: Measures) -> str:
    measured = "square to the walls" if design.measure == "true" else "across strike"
    within = f"{say.length(design.pillar_width)} {measured}, before dilution, between stopes of one section and level"
    if design.transverse:
        return f"{within}, unless they abut"
    if design.rib_pillar and design.sill_pillar:
        return f"{within}. Ribs and sills keep the others apart"
    if design.continuity:
        return f"{within}. As much across strike between neighbours that are not in line"
    return f"{within}. It does not bind stopes of neighbouring sections or levels"


def _rib(design: AskedSlices, say: Measures) -> str | None:
    if not design.rib_pillar:
        return None
    between = f"{say.length(design.rib_pillar)} along strike, between the sections of one level"
    is_free = isinstance(design.section_length, LengthRange)
    return f"{between}. The ribs of two levels need not line up" if is_free else between


def _continuity(design: AskedSlices, say: Measures) -> str | None:
    if not design.continuity:
        return None
    offset = design.continuity.max_offset
    in_line = "overlap" if offset is None else f"overlap with no wall stepping by more than {say.length(offset)}"
    rule = f"Stopes that share a side either {in_line}, or stand a pillar's width apart"
    return f"{rule}. With both ribs and sills, none do" if design.rib_pillar and design.sill_pillar else rule


def _dips(dip: float | Dips, _: Measures) -> str:
    if isinstance(dip, Dips):
        return f"Footwall {exact(dip.footwall)}° and hangingwall {exact(dip.hangingwall)}°, in cross-section"
    return f"{exact(dip)}°, in cross-section"


def _skins(skins: Dilution, say: Measures) -> str:
    sizes = (
        f"{say.length(skins.footwall or 0)} on the footwall, {say.length(skins.hangingwall or 0)} on the hangingwall"
    )
    return f"{sizes}, added after the walls are designed" if skins.apply == "after_design" else sizes


def _transverse(asked: Transverse, say: Measures) -> str:
    sentences = [f"Primaries of the section length take turns with secondaries of {say.length(asked.secondary_length)}"]
    for name, role in ("Primaries", asked.primary), ("Secondaries", asked.secondary):
        if role and (own := list(_role(role, say))):
            sentences.append(f"{name} {listed(own)}")
    if asked.fill_cost:
        sentences.append(f"Fill costs {say.money(asked.fill_cost)} for each {say.volume_unit or 'unit of volume'}")
    if asked.fill_density:
        sentences.append(f"Fill has a density of {exact(asked.fill_density)}")
    return ". ".join([*sentences, "A wall that two stopes share has no dilution"])


def _role(role: RoleCosts, say: Measures) -> Iterator[str]:
    if role.cost_per_tonne:
        yield f"cost a further {say.money(role.cost_per_tonne)} a tonne"
    if role.recovery:
        yield f"recover {share_in_words(role.recovery)}"
    if role.fill_dilution:
        yield f"draw {share_in_words(role.fill_dilution)} of their volume in fill"


def _floor_and_back(design: AskedPanels, say: Measures) -> str:
    skins = design.dilution or PanelDilution()
    sizes = f"{say.length(skins.floor or 0)} below the floor, {say.length(skins.back or 0)} above the back"
    return f"{sizes}, added after those are designed" if skins.apply == "after_design" else sizes


def _panels_in_line(design: AskedPanels, say: Measures) -> str:
    offset = design.continuity.max_offset if design.continuity else None
    step = "" if offset is None else f" with no floor or back stepping by more than {say.length(offset)}"
    return f"Stopes that share a side either overlap{step}, or stand a parting apart"


def _radii(radii: HydraulicRadius, say: Measures) -> str:
    limits = {"a wall": radii.wall, "the back": radii.back}
    return listed(f"{say.length(radius)} for {face}" for face, radius in limits.items() if radius)


def _head_grade(least: HeadGrade, say: Measures) -> str:
    return f"{say.grade(least.column, least.grade)} {least.column}, dilution included"


def _access(access: AccessCosts, say: Measures) -> str:
    unit = say.units.length or "unit"
    costs = [
        f"{say.money(access.decline_cost)} for each vertical {unit} of decline",
        f"{say.money(access.level_cost)} for each level",
        f"{say.money(access.drive_cost)} for each {unit} of drive",
    ]
    if access.crosscut_cost is not None:
        costs.append(f"{say.money(access.crosscut_cost)} for each {unit} of crosscut")
    size = access.profile
    profile = f". Drives are {exact(size.width)} wide and {say.length(size.height)} high" if size else ""
    return f"From {_point(access.at)}. {', '.join(costs[:-1])}, and {costs[-1]}{profile}"


def _zones(zones: Sequence[AskedZone], say: Measures) -> str:
    return ". ".join(
        _zone(zone, say) + (f", with a standoff of {say.length(zone.standoff)}" if zone.standoff else "")
        for zone in zones
    )


def _zone(zone: AskedZone, say: Measures) -> str:
    if isinstance(zone, AskedBoxZone):
        return f"The box from {_point(zone.min)} to {_point(zone.max)}"
    if isinstance(zone, AskedColumnZone):
        limits = {"at least": zone.at_least, "at most": zone.at_most}
        within = [f"{words} {exact(limit)}" for words, limit in limits.items() if limit is not None]
        return matching(zone.column, zone.in_ or [listed(within)])
    side, id = upload_of(zone) or ("", "")
    return f"The solids {say.file(id)}" if side == "solids" else f"All that is {side} the surface {say.file(id)}"


def matching(column: str, values: Sequence[object]) -> str:
    return f"Cells where {column} is {listed(map(str, values), 'or')}"


def _point(place: Sequence[float]) -> str:
    east, north, elevation = (exact(round(part, 3)) for part in place)
    return f"{east} E, {north} N, elevation {elevation}"


def share_in_words(share: float) -> str:
    return f"{exact(share * 100)}%"


# The fields of a design that need more words than a figure and its unit.
WORDS: Mapping[str, Callable[[Any, Measures], str]] = {
    "layout": lambda layout, _: SHAPES[layout],
    "levels": _levels,
    "height": _short_heights,
    "min_dip": _dips,
    "dilution": _skins,
    "max_hydraulic_radius": _radii,
    "min_head_grade": _head_grade,
    "max_waste_fraction": lambda share, _: f"{share_in_words(share)} of a stope's volume",
    "measure": lambda measure, _: MEASURES[measure],
    "max_taper": lambda times, _: f"A stope's widest corner is at most {exact(times)} times its narrowest",
    "max_barren_fraction": lambda share, _: f"{share_in_words(share)} of a stope's tonnes",
    "min_confidence": lambda share, _: f"Each stope pays in {share_in_words(share)} of the realisations, or more",
    "access": _access,
    "transverse": _transverse,
    "exclude": _zones,
}
# Those whose words depend on other rules.
SLICES_WORDS: Mapping[str, Callable[[AskedSlices, Measures], str | None]] = {
    "width": _width,
    "pillar_width": _pillar,
    "rib_pillar": _rib,
    "continuity": _continuity,
}
PANELS_WORDS: Mapping[str, Callable[[AskedPanels, Measures], str]] = {
    "height": lambda design, say: f"{exact(design.height.min)} to {say.length(design.height.max)}, before dilution",
    "max_slope": lambda design, _: "{}° along the grid's x, and {}° along y".format(*map(exact, design.max_slope)),
    "dilution": _floor_and_back,
    "continuity": _panels_in_line,
}
OWN_WORDS: Mapping[str, Mapping[str, Callable[[Any, Measures], str | None]]] = {
    "slices": SLICES_WORDS,
    "panels": PANELS_WORDS,
}


def model_rows(file: str | None, model_id: str, grid: Grid, cuts_blocks: bool, say: Measures) -> Iterator[Row]:
    yield "Block model", f"{file} ({model_id})" if file else model_id
    yield "Grid origin", _point(grid.origin)
    yield "Grid bearing", f"Its y axis runs at {exact(grid.azimuth)}°"
    if not cuts_blocks:
        yield "Grid blocks", f"{say.sides(grid.block_size)}, {' × '.join(map(exact, grid.shape))} of them"


def solver_rows(solver: Solver, statistics: Statistics) -> Iterator[Row]:
    yield "Time", f"{amount(round(statistics.seconds, 2))} s, of a limit of {exact(solver.time_limit)} s"
    yield "To stop at", f"A gap of {share_in_words(solver.gap)}" if solver.gap else "A proof of the best layout"
    method = "Automatic" if solver.method == "auto" else solver.method.replace("_", " ").capitalize()
    yield "Method", f"{method}, with seed {solver.seed}, on {statistics.threads} thread{'s' * (statistics.threads > 1)}"


def metadata_rows(metadata: Mapping[str, object]) -> Iterator[Row]:
    for name, item in metadata.items():
        yield name, item if isinstance(item, str) else json.dumps(item, ensure_ascii=False)
