"""The rules of the `slices` layout: stopes between two plane walls, in tubes that run across strike."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from service.mine.design import StopeRules
from service.mine.ground.grid import SNAP, Grid, counts, lengths
from service.mine.layouts.levels import Levels, model_span, read_levels
from service.mine.notice import Findings, figure

MOST_WALLS = 15_000_000  # In one tube. Each takes up to 64 bytes of tables.
MOST_TUBES = 2_000_000
BASES = 10  # The elevations that `base: "auto"` tries.


@dataclass(frozen=True)
class Slices:
    """`width` and `pillar` are in steps."""

    frame: Grid  # Only its origin and azimuth count.
    section_length: float
    levels: tuple[Levels, ...]
    step: float
    width: tuple[int, int]
    pillar: int
    min_dip: float
    max_strike_angle: float
    footwall: float = 0.0
    hangingwall: float = 0.0
    rules: StopeRules = StopeRules()  # noqa: RUF009
    detail: float = math.inf  # The scale of the model's cells, which valuing must resolve even if `step` is coarser.

    @property
    def bins_a_step(self) -> int:
        return 2 * min(max(math.ceil(self.step / self.detail - SNAP), 1), 4)

    def leans(self, height: float) -> tuple[int, int]:
        """The most steps that a wall may move over its section, and over its level."""
        turn, dip = math.tan(math.radians(self.max_strike_angle)), math.tan(math.radians(90 - self.min_dip))
        return int(self.section_length * turn / self.step + 1e-9), int(height * dip / self.step + 1e-9)

    def skin(self, overhang: float) -> float:
        """A wall's dilution, by how far its top leans over the stope. An upright one takes the mean."""
        return (
            self.hangingwall
            if overhang > 0
            else self.footwall
            if overhang < 0
            else (self.footwall + self.hangingwall) / 2
        )

    def rods(self, height: float) -> tuple[int, int]:
        """How many rods a tube is valued in, along its section and up its level."""
        along, up = (
            min(max(4 * math.ceil(side / min(self.step, self.detail) / 4), 16), 40)
            for side in (self.section_length, height)
        )
        return along, up


def frame_and_grid(model: Grid, asked: Mapping[str, Any], most_blocks: float, findings: Findings) -> tuple[Grid, Grid]:
    """The frame as stated, and a grid in it that covers the whole model, for pictures and `blocks.csv`."""
    if "shape" in asked:
        findings.warn("shape_ignored", "Tubes run through the whole model, so `grid.shape` was not used.")
    size = lengths(asked.get("block_size", model.block_size))
    frame = Grid(lengths(asked.get("origin", model.origin)), size, (1, 1, 1), asked.get("azimuth", model.azimuth))
    reach = frame.from_grid(model, model.corners()) / size
    low, high = np.floor(reach.min(0) + SNAP), np.ceil(reach.max(0) - SNAP)
    if (high - low).prod() > most_blocks:
        findings.fault("/grid/block_size", f"This grid has over {most_blocks:,.0f} blocks. Use larger ones.")
    covering = Grid(lengths(frame.to_world(low * size)), size, counts((high - low).clip(1)), frame.azimuth)
    return replace(frame, shape=counts(high.clip(1))), covering


def read_slices(
    asked: Mapping[str, Any], frame: Grid, grid: Grid, cell: float, detail: float, rules: StopeRules, findings: Findings
) -> tuple[Slices, dict[str, Any]]:
    """`cell` is the step that suits the model. Also returns the lengths after rounding to steps."""
    narrowest, widest = asked["width"]["min"], asked["width"]["max"]
    if narrowest > widest:
        findings.fault("/design/width/min", f"`width.min` is above `width.max`. Use {figure(widest)} or less.")
    levels = _levels(asked["levels"], grid, findings)
    findings.refuse_if_faulty()
    height = max(top - floor for floor, top in levels[0].spans)
    if len(levels[0].spans) * grid.extent[1] / asked["section_length"] > MOST_TUBES:
        least = figure(math.ceil(len(levels[0].spans) * grid.extent[1] / MOST_TUBES))
        findings.fault("/design/section_length", f"That makes over {MOST_TUBES:,} tubes. Use {least} or more.")
    skins = asked.get("dilution", {}).get("footwall", 0.0), asked.get("dilution", {}).get("hangingwall", 0.0)
    pillar = max(asked["pillar_width"], 2 * max(skins))
    if pillar > asked["pillar_width"]:
        findings.warn("pillar_widened", f"`pillar_width` became {figure(pillar)}, so that no rock dilutes two stopes.")

    def at(step: float) -> Slices:
        width = max(1, math.ceil(narrowest / step - SNAP)), math.floor(widest / step + SNAP)
        angles = asked["min_dip"], asked["max_strike_angle"]
        return Slices(
            frame,
            asked["section_length"],
            levels,
            step,
            width,
            math.ceil(pillar / step - SNAP),
            *angles,
            *skins,
            rules,
            detail,
        )

    def fits(design: Slices) -> bool:
        turn, lean = design.leans(height)
        places = (grid.extent[0] + 2 * max(skins)) / design.step + 2 * (design.width[1] + 2 * turn + 2 * lean)
        return bool(
            max((2 * turn + 1) * (2 * lean + 1), design.bins_a_step * math.prod(design.rods(height))) * places
            <= MOST_WALLS
        )

    # The steps that divide the minimum width always leave a stope possible.
    divisors = (
        narrowest / parts
        for parts in range(min(math.ceil(narrowest / min(cell, asked.get("step", cell)) - SNAP), 2000), 0, -1)
    )
    usable = next((step for step in divisors if fits(at(step))), None)
    natural = at(cell).width[0] * cell <= narrowest * (1 + SNAP) and fits(at(cell))
    design = at(asked.get("step", cell if natural else usable or narrowest))
    if not fits(design) and usable is None:
        field, fine = (
            ("min_dip", 45) if design.leans(height)[1] >= design.leans(height)[0] else ("max_strike_angle", 30)
        )
        if max(design.leans(height)) < 50:
            field, fine = "width", math.ceil(grid.extent[0] / 5000 + widest / 2000)
        findings.fault(f"/design/{field}", f"At any `step` there are too many walls to hold in memory. Try {fine}.")
    elif not fits(design) or design.width[0] > design.width[1]:
        cause = "gives too many walls to hold in memory" if not fits(design) else "has no multiple within `width`"
        findings.fault("/design/step", f"A `step` of {figure(design.step)} {cause}. Use {figure(usable or narrowest)}.")
    effective = {"min": design.width[0], "max": design.width[1], "pillar_width": design.pillar}
    for name, wanted in zip(effective, (narrowest, widest, pillar), strict=True):
        if abs(effective[name] - wanted / design.step) > SNAP:
            field, change = (
                f"width.{name}" if len(name) == 3 else name,
                f"{figure(wanted)} to {figure(effective[name] * design.step)}",
            )
            findings.warn("size_rounded", f"`{field}` went from {change}, to be whole steps.")
    stated = {name: float(figure(steps * design.step)) for name, steps in effective.items()}
    chosen = {"levels": dict(levels[0].stated)} if len(levels) == 1 else {}
    return design, {"step": design.step, "pillar_width": stated.pop("pillar_width"), "width": stated, **chosen}


def _levels(asked: Mapping[str, Any], grid: Grid, findings: Findings) -> tuple[Levels, ...]:
    """A tube needs a back, so the highest listed floor only tops the level below it."""
    options = read_levels(asked, grid, asked.get("height", 1) / BASES, findings)
    bottom, top = grid.origin[2], grid.origin[2] + grid.extent[2]
    options = [
        replace(o, spans=tuple((a, b) for a, b in o.spans if a < top and bottom < b < math.inf)) for o in options
    ]
    if options and not options[0].spans:
        detail = f"No level between two of these floors meets the model. {model_span(grid)}"
        findings.fault("/design/levels/floors", detail)
    return tuple(options)
