"""The elevations that stopes stand on."""

import itertools
import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from service.mine.ground.grid import SNAP, Grid
from service.mine.notice import Findings, figure

POINTER = "/design/levels"
MOST_LEVELS = 5000


@dataclass(frozen=True)
class Levels:
    """One way to cut the model into levels, each a floor and the highest its back may be, in world z."""

    spans: tuple[tuple[float, float], ...]
    stated: Mapping[str, Any]


def regular_levels(height: float, base: float, grid: Grid) -> Levels:
    """Levels run below the base as well as above it, through the whole grid."""
    bottom, top = grid.origin[2], grid.origin[2] + grid.extent[2]
    steps = range(math.floor((bottom - base) / height + SNAP), math.ceil((top - base) / height - SNAP))
    return Levels(tuple((base + n * height, base + (n + 1) * height) for n in steps), {"height": height, "base": base})


def read_levels(asked: Mapping[str, Any], grid: Grid, trial_step: float, findings: Findings) -> list[Levels]:
    """Every set of levels to try: one, or for `base: "auto"` one for each `trial_step` of the height."""
    bottom, top = grid.origin[2], grid.origin[2] + grid.extent[2]
    if "floors" in asked:
        floors = sorted(asked["floors"])
        if floors[0] >= top or len(set(floors)) < len(floors):
            cause = "miss the model" if floors[0] >= top else "repeat an elevation"
            findings.fault(f"{POINTER}/floors", f"These floors {cause}. {model_span(grid)}")
            return []
        return [Levels(tuple(itertools.pairwise([*floors, math.inf])), {"floors": floors})]
    height, base = asked["height"], asked.get("base", bottom)
    if (top - bottom) / height > MOST_LEVELS:
        least = figure(math.ceil((top - bottom) / MOST_LEVELS))
        findings.fault(f"{POINTER}/height", f"That makes over {MOST_LEVELS:,} levels. Use {least} or more.")
        return []
    if base != "auto":
        return [regular_levels(height, base, grid)]
    trials = max(1, math.ceil(min(height, 2 * (top - bottom)) / trial_step - SNAP))
    return [regular_levels(height, bottom + n * trial_step, grid) for n in range(trials)]


def model_span(grid: Grid) -> str:
    return f"The model runs from z = {figure(grid.origin[2])} to {figure(grid.origin[2] + grid.extent[2])}."


def levels_on_blocks(asked: Mapping[str, Any], grid: Grid, least: int, findings: Findings) -> list[Levels]:
    """Levels moved to the nearest block faces, each at least `least` blocks high."""
    bottom, step = grid.origin[2], grid.block_size[2]

    def rounded(length: float, start: float, what: str) -> float:
        whole = start + math.floor((length - start) / step + 0.5) * step
        if abs(whole - length) <= SNAP * step:
            return length
        findings.warn("levels_rounded", f"{what} {figure(length)} became {figure(whole)}, to lie on block faces.")
        return whole

    if "floors" in asked:
        fitted: dict[str, Any] = {"floors": [rounded(floor, bottom, "The floor at") for floor in asked["floors"]]}
        field, lowest = (
            "floors",
            min((b - a for a, b in itertools.pairwise(sorted(fitted["floors"]))), default=math.inf),
        )
    else:
        base = asked.get("base", bottom)
        fitted = {"height": rounded(asked["height"], 0, "The level height")}
        fitted["base"] = base if base == "auto" else rounded(base, bottom, "The level base")
        field, lowest = "height", fitted["height"]
    if lowest < (least - SNAP) * step:
        findings.fault(
            f"{POINTER}/{field}",
            f"`levels.{field}` makes a level {figure(lowest)} high, but `min_size` is {figure(least * step)} high.",
        )
        return []
    options = read_levels(fitted, grid, step, findings)
    if field == "floors" and options and fitted["floors"] and max(fitted["floors"]) < bottom - SNAP * step:
        findings.fault(f"{POINTER}/floors", f"These floors miss the model. {model_span(grid)}")
    return options
