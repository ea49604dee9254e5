"""Reads a `panels` design as one of `slices`, in a frame whose x is up and whose y and z are the grid's x and y.

A panel is then a tube, its floor the low wall, and its back the high one.
"""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from service.mine.geometry.grid import Grid
from service.mine.layouts.panels.asked import AskedPanels, PanelDilution, PanelHeight
from service.mine.layouts.rules import StopeRules
from service.mine.layouts.slices.asked import SpacedLevels
from service.mine.layouts.slices.design import Level, LevelSet, Roles, Sections, Slices
from service.mine.layouts.slices.reading import fits_in_memory, rounded, stated_continuity
from service.mine.layouts.slices.spacing import MOST_TUBES, Extent
from service.mine.model.summary import Summary
from service.mine.notice import Findings, figure
from service.mine.tolerance import is_whole, whole_above, whole_below

NO_FRAME = Grid((0.0, 0.0, 0.0), (1.0, 1.0, 1.0), (1, 1, 1))
MOST_STEPS_IN_A_HEIGHT = 8  # Of the minimum, unless the step is given.
MOST_DRIFTS = 200
MOST_IN_A_ROW = 20_000


def read_panels(
    asked: AskedPanels, grid: Grid, summary: Summary, rules: StopeRules, findings: Findings
) -> tuple[Slices, AskedPanels]:
    """The design in steps, and in lengths after that rounding."""
    extent = Extent.of(summary.grid, grid)
    along_x, along_y = _patterns(asked, findings)
    if asked.height.min > asked.height.max:
        findings.fault("/design/height/min", "conflict", "`/design/height/min` is above `/design/height/max`.")
    counts = [len(each.lengths) * (extent.size[axis] / each.pitch + 2) for axis, each in enumerate((along_x, along_y))]
    if math.prod(counts) > MOST_TUBES or max(counts) > MOST_IN_A_ROW:
        too_many = f"over {MOST_TUBES:,} panels, or over {MOST_IN_A_ROW:,} in a row"
        findings.fault("/design/size", "too_large", f"That makes {too_many}. Use larger ones.")
    findings.refuse_if_faulty()

    skins = asked.dilution or PanelDilution()
    parting = max(asked.parting, (skins.floor or 0.0) + (skins.back or 0.0))
    if parting > asked.parting:
        findings.warn(
            "pillar_widened", f"`/design/parting` became {figure(parting)}, so that no rock dilutes two stopes."
        )
    starts, lengths = along_y.between(extent.low[1], extent.high[1])
    rows = tuple(map(Level, starts.tolist(), (lengths + along_y.rib_pillar).tolist()))

    def at(step: float) -> Slices:
        return Slices(
            frame=NO_FRAME,
            sections=along_x,
            level_sets=(LevelSet(rows, 0.0, SpacedLevels(along_y.pitch)),),
            step=step,
            width=(whole_above(asked.height.min / step), whole_below(asked.height.max / step)),
            pillar=whole_above(parting / step),
            min_dip=Roles(90 - asked.max_slope[1], 90 - asked.max_slope[1]),
            max_strike_angle=asked.max_slope[0],
            dilution=Roles(skins.floor or 0.0, skins.back or 0.0),
            sill_pillar=along_y.rib_pillar,
            rules=rules,
            least_width=asked.height.min,
            pillar_width=parting,
            after_design=skins.apply == "after_design",
            continuity=asked.continuity,
            lies_flat=True,
            rooms=along_y if asked.room_width else None,
        )

    design = at(asked.step or _usual_step(asked, summary, at, extent.size[2]))
    if design.width[0] > design.width[1]:
        heights = "from `/design/height/min` to `/design/height/max`"
        detail = f"A `/design/step` of {figure(design.step)} has no multiple {heights}."
        findings.fault("/design/step", "conflict", f"{detail} Use {figure(asked.height.min / 4)}.")
    return design, _stated(asked, parting, design, findings)


def _patterns(asked: AskedPanels, findings: Findings) -> tuple[Sections, Sections]:
    """Along x, and along y."""
    pillars = asked.pillar or (0.0, 0.0)
    along_x, along_y = (
        Sections(side + pillar, (side,), pillar) for side, pillar in zip(asked.size, pillars, strict=True)
    )
    if room := asked.room_width:
        for other in "pillar", "drift_width":
            if np.any(getattr(asked, other)):
                detail = f"`/design/room_width` makes its own pattern, so it cannot take `/design/{other}`."
                findings.fault(f"/design/{other}", "conflict", detail)
        if room >= min(asked.size):
            detail = "`/design/size` is a room and a pillar together, so `/design/room_width` must be less."
            findings.fault("/design/room_width", "conflict", detail)
        along_x, along_y = (Sections(side, (room, side - room), offsets=(0.0, room)) for side in asked.size)
    elif drift := asked.drift_width:
        count = asked.size[0] / drift
        if not is_whole(count) or not 1 <= round(count) <= MOST_DRIFTS:
            nearest = figure(asked.size[0] / min(max(round(count), 1), MOST_DRIFTS))
            detail = f"A panel's side along x must be a whole number of drifts, up to {MOST_DRIFTS}. Use {nearest}."
            findings.fault("/design/drift_width", "conflict", detail)
            return along_x, along_y
        drift = asked.size[0] / round(count)
        along_x = Sections(
            along_x.pitch, (drift,) * round(count), offsets=tuple(n * drift for n in range(round(count)))
        )
    return along_x, along_y


def _usual_step(asked: AskedPanels, summary: Summary, at: Callable[[float], Slices], across: float) -> float:
    """A divisor of the minimum height that is no coarser than the cells, if that fits in memory."""
    cell = summary.grid.block_size[2] / (4 if summary.sub_blocked else 1)
    most = int(np.clip(whole_above(asked.height.min / cell), 2, MOST_STEPS_IN_A_HEIGHT))
    steps = (asked.height.min / parts for parts in range(most, 0, -1))
    return next((step for step in steps if fits_in_memory(at(step), across)), asked.height.min)


def _stated(asked: AskedPanels, parting: float, design: Slices, findings: Findings) -> AskedPanels:
    least, most = (
        rounded(f"height/{end}", getattr(asked.height, end), steps, design.step, findings)
        for end, steps in zip(("min", "max"), design.width, strict=True)
    )
    parting = rounded("parting", parting, design.pillar, design.step, findings)
    continuity = stated_continuity(design, findings)
    return replace(asked, step=design.step, height=PanelHeight(least, most), parting=parting, continuity=continuity)
