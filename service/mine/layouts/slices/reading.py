"""Reads a `slices` design, at a step whose tables fit in memory."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import partial

from service.mine.economics.valuation import Economics
from service.mine.geometry.grid import Grid
from service.mine.layouts.rules import StopeRules, hydraulic_radius
from service.mine.layouts.slices.asked import AskedSlices, Continuity, Dilution, Dips, LengthRange, Width
from service.mine.layouts.slices.design import Roles, Slices
from service.mine.layouts.slices.spacing import Extent, check_heights, read_level_sets, read_sections
from service.mine.layouts.steps import natural_step
from service.mine.model.summary import Summary
from service.mine.notice import Fault, Findings, figure
from service.mine.tolerance import EXACT, is_whole, whole_above, whole_below

MOST_WALLS = 15_000_000  # In one tube. Each takes up to about 100 bytes of tables.
MOST_PLAIN_WALLS = 45_000_000  # The same, where each takes 32.
MOST_STEPS_IN_A_WIDTH = 2000
FEW_STEPS = 50  # An angle that moves a wall by fewer is not what makes a table large.


def read_slices(
    asked: AskedSlices, frame: Grid, summary: Summary, rules: StopeRules, findings: Findings
) -> tuple[Slices, AskedSlices]:
    """The design in steps, and in lengths after that rounding."""
    if asked.width.min > asked.width.max:
        findings.fault(
            "/design/width/min",
            "conflict",
            f"`/design/width/min` is above `/design/width/max`. Use {figure(asked.width.max)} or less.",
        )
    extent = Extent.of(summary.grid, frame)
    sections = read_sections(asked, findings)
    level_sets = read_level_sets(asked, frame.bottom, extent, findings)
    findings.refuse_if_faulty()
    check_heights(asked, level_sets[0], findings)
    findings.refuse_if_faulty()

    dilution = _by_role(asked.dilution or 0.0)
    pillar = _pillar_width(asked, dilution, findings)

    def at(step: float) -> Slices:
        return Slices(
            frame=frame,
            sections=sections,
            level_sets=level_sets,
            step=step,
            width=(whole_above(asked.width.min / step), whole_below(asked.width.max / step)),
            pillar=whole_above(pillar / step),
            min_dip=_by_role(asked.min_dip),
            max_strike_angle=asked.max_strike_angle,
            dilution=dilution,
            sill_pillar=asked.sill_pillar or 0.0,
            short=asked.height,
            access=asked.access,
            rules=rules,
            least_width=asked.width.min,
            pillar_width=pillar,
            true_measure=asked.measure == "true",
            max_taper=asked.max_taper,
            after_design=asked.dilution is not None and asked.dilution.apply == "after_design",
            continuity=asked.continuity,
            abutting=asked.transverse is not None,
        )

    design = _at_a_step(asked, at, natural_step(summary.grid, summary.sub_blocked), extent.size[0], findings)
    _check_radii(design, findings)
    return design, _stated(asked, pillar, design, findings)


def check_transverse(asked: AskedSlices, economics: Economics | None, findings: Findings) -> None:
    if (transverse := asked.transverse) is None:
        return
    others = {
        "section_length": (isinstance(asked.section_length, LengthRange), "as a range: the pattern must stack"),
        "rib_pillar": (asked.rib_pillar, "since secondaries take the ground between primaries"),
        "continuity": (asked.continuity, "since its stopes abut, and stand against fill"),
    }
    for name, (is_set, reason) in others.items():
        if is_set:
            findings.fault(
                f"/design/{name}", "conflict", f"`/design/transverse` cannot take `/design/{name}`, {reason}."
            )
    is_weighed = not economics or economics.default_density is not None
    for name, role in ("primary", transverse.primary), ("secondary", transverse.secondary):
        pointer = f"/design/transverse/{name}"
        if role and role.fill_dilution and transverse.fill_density is None:
            findings.fault("/design/transverse/fill_density", "required", f"`{pointer}/fill_dilution` needs it.")
        if role and (role.fill_dilution or role.cost_per_tonne) and not is_weighed:
            findings.fault(pointer, "conflict", "It counts tonnes, so it needs `/economics/density/default`.")
        elif role and role.fill_dilution and economics and economics.value_column and economics.missing is None:
            findings.fault(pointer, "conflict", "Fill is worth what absent rock is, so it needs `/economics/missing`.")


def _by_role(asked: float | Dips | Dilution) -> Roles:
    if isinstance(asked, Dips | Dilution):
        return Roles(asked.footwall or 0.0, asked.hangingwall or 0.0)
    return Roles(asked, asked)


def _pillar_width(asked: AskedSlices, dilution: Roles, findings: Findings) -> float:
    pillar = max(asked.pillar_width, 2 * dilution.footwall, 2 * dilution.hangingwall)
    if pillar > asked.pillar_width:
        findings.warn(
            "pillar_widened", f"`/design/pillar_width` became {figure(pillar)}, so that no rock dilutes two stopes."
        )
    return pillar


def _check_radii(design: Slices, findings: Findings) -> None:
    length = min(design.sections.lengths)
    rise = min(design.rises(level.height)[0] for level in design.level_sets[0].levels)
    limits = (
        ("wall", design.rules.max_wall_radius, hydraulic_radius(length, rise)),
        ("back", design.rules.max_back_radius, hydraulic_radius(length, design.width[0] * design.step)),
    )
    for face, limit, radius in limits:
        if limit is not None and radius > limit * (1 + EXACT):
            pointer = f"/design/max_hydraulic_radius/{face}"
            cause = f"`{pointer}` is {figure(limit)}, but the smallest stope has {radius:.4g}."
            findings.fault(pointer, "conflict", f"{cause} Raise it, or shorten `/design/section_length`.")


def fits_in_memory(design: Slices, across: float, is_asked: bool = True) -> bool:
    """Whether the largest tube's tables fit, if its ore spans this much along x. A default step leaves more room."""
    return design.count_walls(across) <= (MOST_PLAIN_WALLS if is_asked and design.has_one_table else MOST_WALLS)


def _at_a_step(
    asked: AskedSlices, at: Callable[[float], Slices], natural: float, across: float, findings: Findings
) -> Slices:
    """The step that was asked for; or else the one that suits the model's cells, or the finest that can work."""
    narrowest = asked.width.min
    # The steps that divide the minimum width always leave a stope possible.
    most_parts = min(whole_above(narrowest / min(natural, asked.step or natural)), MOST_STEPS_IN_A_WIDTH)
    divisors = (narrowest / parts for parts in range(most_parts, 0, -1))
    usable = next((step for step in divisors if fits_in_memory(at(step), across, is_asked=False)), narrowest)
    natural_works = is_whole(narrowest / natural) and fits_in_memory(at(natural), across, is_asked=False)
    design = at(asked.step or (natural if natural_works else usable))

    if not fits_in_memory(design, 0.0) and not fits_in_memory(at(narrowest), 0.0):
        field, cure = _what_makes_too_many_walls(asked, design)
        findings.fault(
            f"/design/{field}",
            "too_large",
            f"At any `/design/step` there are too many walls to hold in memory. Try {cure}.",
        )
    elif not fits_in_memory(design, 0.0):
        findings.faults.append(_too_fine(design.step, usable))
    elif design.width[0] > design.width[1]:
        detail = (
            f"A `/design/step` of {figure(design.step)} has no multiple within `/design/width`. Use {figure(usable)}."
        )
        findings.fault("/design/step", "conflict", detail)
    return design


def too_many_walls(design: Slices, across: float) -> Fault | None:
    """For ore that spans this much along x."""
    if fits_in_memory(design, across):
        return None
    times = 2
    while not fits_in_memory(
        replace(design, step=design.step * times, width=(1, design.width[1] // times + 1)), across
    ):
        times += 1 + times // 10
    return _too_fine(design.step, design.step * times)


def _too_fine(step: float, usable: float) -> Fault:
    return Fault(
        "/design/step",
        "too_large",
        f"A `/design/step` of {figure(step)} gives too many walls to hold in memory. Use {figure(usable)}.",
    )


def _what_makes_too_many_walls(asked: AskedSlices, design: Slices) -> tuple[str, int]:
    """The field to blame, and an ordinary value for it."""
    turn = design.most_turn(max(design.sections.lengths))
    lean = max(design.most_leans(design.tallest()))
    if max(turn, lean) < FEW_STEPS:
        return "width/min", math.ceil(asked.width.max / MOST_STEPS_IN_A_WIDTH)
    return ("min_dip", 45) if lean >= turn else ("max_strike_angle", 30)


def rounded(field: str, wanted: float, steps: int, step: float, findings: Findings) -> float:
    if not is_whole(wanted / step):
        change = f"{figure(wanted)} to {figure(steps * step)}"
        findings.warn("size_rounded", f"`/design/{field}` went from {change}, to be whole steps.")
    return float(figure(steps * step))


def stated_continuity(design: Slices, findings: Findings) -> Continuity | None:
    """Corners lie on whole steps, so where they meet, so does an offset. They miss each other if tubes differ."""
    if design.continuity is None or not (offset := design.continuity.max_offset):
        return design.continuity
    steps = whole_below(offset / design.step)
    corners_meet = design.sections.are_fixed and design.short is None
    if not steps:
        cause = f"`/design/continuity/max_offset` of {figure(offset)} is under one step of {figure(design.step)}"
        cure = f"Raise it to {figure(design.step)}, or use a finer `/design/step`"
        findings.warn("offset_below_step", f"{cause}, so it acts as 0 wherever corners meet. {cure}.")
        return Continuity(0.0) if corners_meet else design.continuity
    if corners_meet:
        return Continuity(rounded("continuity/max_offset", offset, steps, design.step, findings))
    return design.continuity


def _stated(asked: AskedSlices, pillar: float, design: Slices, findings: Findings) -> AskedSlices:
    whole = partial(rounded, step=design.step, findings=findings)
    # A true width is rounded only once it is known how its walls slant.
    narrowest = asked.width.min if design.true_measure else whole("width/min", asked.width.min, design.width[0])
    widest = whole("width/max", asked.width.max, design.width[1])
    return replace(
        asked,
        step=design.step,
        width=Width(narrowest, widest),
        pillar_width=pillar if design.true_measure else whole("pillar_width", pillar, design.pillar),
        continuity=stated_continuity(design, findings),
        levels=design.level_sets[0].stated if len(design.level_sets) == 1 else asked.levels,
    )
