"""Reads a `slices` design: its frame, its levels, and a step that its tables fit in memory at."""

import math
from collections.abc import Callable
from dataclasses import replace

from service.mine.ground.grid import SNAP, Grid
from service.mine.ground.summary import Summary
from service.mine.layouts.levels import AskedLevels, Levels, RegularLevels, model_span, read_levels
from service.mine.layouts.rules import StopeRules
from service.mine.layouts.slices.design import AskedSlices, Dilution, Slices, Width
from service.mine.notice import Findings, figure

MOST_WALLS = 15_000_000  # In one tube. Each takes up to 64 bytes of tables.
MOST_TUBES = 2_000_000
BASES = 10  # The elevations that `base: "auto"` tries.
STEPS_IN_A_BLOCK, STEPS_IN_A_SUB_BLOCKED_BLOCK = 4, 16  # The default step.
MOST_STEPS_IN_A_WIDTH = 2000


def read_slices(
    asked: AskedSlices, frame: Grid, grid: Grid, summary: Summary, rules: StopeRules, findings: Findings
) -> tuple[Slices, AskedSlices]:
    """The design in steps, and in lengths after that rounding."""
    if asked.width.min > asked.width.max:
        findings.fault("/design/width/min", f"`width.min` is above `width.max`. Use {figure(asked.width.max)} or less.")
    levels = _levels(asked.levels, grid, findings)
    findings.refuse_if_faulty()
    _check_tube_count(asked, levels[0], grid, findings)
    dilution = asked.dilution or Dilution()
    footwall, hangingwall = dilution.footwall or 0.0, dilution.hangingwall or 0.0
    pillar = _pillar_width(asked, max(footwall, hangingwall), findings)
    natural = min(summary.grid.block_size[:2]) / (
        STEPS_IN_A_SUB_BLOCKED_BLOCK if summary.sub_blocked else STEPS_IN_A_BLOCK
    )

    def at(step: float) -> Slices:
        return Slices(
            frame=frame,
            section_length=asked.section_length,
            levels=levels,
            step=step,
            width=(max(1, math.ceil(asked.width.min / step - SNAP)), math.floor(asked.width.max / step + SNAP)),
            pillar=math.ceil(pillar / step - SNAP),
            min_dip=asked.min_dip,
            max_strike_angle=asked.max_strike_angle,
            footwall=footwall,
            hangingwall=hangingwall,
            rules=rules,
            detail=natural * (1 if summary.sub_blocked else 2),
        )

    design = _at_a_step_that_fits(asked, at, natural, grid, findings)
    return design, _stated(asked, pillar, design, findings)


def _levels(asked: AskedLevels, grid: Grid, findings: Findings) -> tuple[Levels, ...]:
    """A tube needs a back, so the highest listed floor only tops the level below it."""
    trial_step = asked.height / BASES if isinstance(asked, RegularLevels) else math.inf
    options = tuple(
        replace(option, spans=tuple((a, b) for a, b in option.spans if a < grid.top and grid.bottom < b < math.inf))
        for option in read_levels(asked, grid, trial_step, findings)
    )
    if options and not options[0].spans:
        detail = f"No level between two of these floors meets the model. {model_span(grid)}"
        findings.fault("/design/levels/floors", detail)
    return options


def _check_tube_count(asked: AskedSlices, levels: Levels, grid: Grid, findings: Findings) -> None:
    drives = len(levels.spans) * grid.extent[1]
    if drives / asked.section_length > MOST_TUBES:
        least = figure(math.ceil(drives / MOST_TUBES))
        findings.fault("/design/section_length", f"That makes over {MOST_TUBES:,} tubes. Use {least} or more.")


def _pillar_width(asked: AskedSlices, thickest_skin: float, findings: Findings) -> float:
    pillar = max(asked.pillar_width, 2 * thickest_skin)
    if pillar > asked.pillar_width:
        findings.warn("pillar_widened", f"`pillar_width` became {figure(pillar)}, so that no rock dilutes two stopes.")
    return pillar


def _tallest(design: Slices) -> float:
    return max(top - floor for floor, top in design.levels[0].spans)


def _fits(design: Slices, grid: Grid) -> bool:
    turn, lean = design.leans(_tallest(design))
    across = (grid.extent[0] + 2 * max(design.footwall, design.hangingwall)) / design.step
    places = across + 2 * (design.width[1] + 2 * turn + 2 * lean)
    at_each_place = max((2 * turn + 1) * (2 * lean + 1), design.bins_a_step * math.prod(design.rods(_tallest(design))))
    return bool(at_each_place * places <= MOST_WALLS)


def _at_a_step_that_fits(
    asked: AskedSlices, at: Callable[[float], Slices], natural: float, grid: Grid, findings: Findings
) -> Slices:
    """The step that was asked for; or else the one that suits the model's cells, or the finest that can work."""
    narrowest = asked.width.min
    # The steps that divide the minimum width always leave a stope possible.
    most_parts = min(math.ceil(narrowest / min(natural, asked.step or natural) - SNAP), MOST_STEPS_IN_A_WIDTH)
    divisors = (narrowest / parts for parts in range(most_parts, 0, -1))
    usable = next((step for step in divisors if _fits(at(step), grid)), None)
    natural_works = at(natural).width[0] * natural <= narrowest * (1 + SNAP) and _fits(at(natural), grid)
    design = at(asked.step or (natural if natural_works else usable or narrowest))

    fits = _fits(design, grid)
    if not fits and usable is None:
        field, cure = _what_makes_too_many_walls(asked, design, grid)
        findings.fault(f"/design/{field}", f"At any `step` there are too many walls to hold in memory. Try {cure}.")
    elif not fits or design.width[0] > design.width[1]:
        cause = "has no multiple within `width`" if fits else "gives too many walls to hold in memory"
        findings.fault("/design/step", f"A `step` of {figure(design.step)} {cause}. Use {figure(usable or narrowest)}.")
    return design


def _what_makes_too_many_walls(asked: AskedSlices, design: Slices, grid: Grid) -> tuple[str, int]:
    """The field to blame, and an ordinary value for it."""
    turn, lean = design.leans(_tallest(design))
    if max(turn, lean) < 50:
        return "width", math.ceil(grid.extent[0] / 5000 + asked.width.max / MOST_STEPS_IN_A_WIDTH)
    return ("min_dip", 45) if lean >= turn else ("max_strike_angle", 30)


def _stated(asked: AskedSlices, pillar: float, design: Slices, findings: Findings) -> AskedSlices:
    def rounded(field: str, wanted: float, steps: int) -> float:
        if abs(steps - wanted / design.step) > SNAP:
            change = f"{figure(wanted)} to {figure(steps * design.step)}"
            findings.warn("size_rounded", f"`{field}` went from {change}, to be whole steps.")
        return float(figure(steps * design.step))

    narrowest = rounded("width.min", asked.width.min, design.width[0])
    widest = rounded("width.max", asked.width.max, design.width[1])
    return replace(
        asked,
        step=design.step,
        width=Width(narrowest, widest),
        pillar_width=rounded("pillar_width", pillar, design.pillar),
        levels=design.levels[0].stated if len(design.levels) == 1 else asked.levels,
    )
