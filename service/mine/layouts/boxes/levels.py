"""Levels moved to the nearest block faces."""

import itertools
import math

from service.mine.ground.grid import SNAP, Grid
from service.mine.layouts.levels import (
    POINTER,
    AskedLevels,
    Levels,
    ListedLevels,
    RegularLevels,
    model_span,
    read_levels,
)
from service.mine.notice import Findings, figure


def levels_on_blocks(asked: AskedLevels, grid: Grid, least: int, findings: Findings) -> list[Levels]:
    """Every set of levels to try. Each level must be at least `least` blocks high."""
    step = grid.block_size[2]
    fitted = _rounded(asked, grid, findings)
    field, lowest = _lowest_level(fitted)
    if lowest < (least - SNAP) * step:
        detail = f"`levels.{field}` makes a level {figure(lowest)} high, but `min_size` is {figure(least * step)} high."
        findings.fault(f"{POINTER}/{field}", detail)
        return []
    options = read_levels(fitted, grid, step, findings)
    if options and isinstance(fitted, ListedLevels) and max(fitted.floors) < grid.bottom - SNAP * step:
        findings.fault(f"{POINTER}/floors", f"These floors miss the model. {model_span(grid)}")
    return options


def _rounded(asked: AskedLevels, grid: Grid, findings: Findings) -> AskedLevels:
    step = grid.block_size[2]

    def on_a_face(length: float, start: float, what: str) -> float:
        whole = start + math.floor((length - start) / step + 0.5) * step
        if abs(whole - length) <= SNAP * step:
            return length
        findings.warn("levels_rounded", f"{what} {figure(length)} became {figure(whole)}, to lie on block faces.")
        return whole

    if isinstance(asked, ListedLevels):
        return ListedLevels([on_a_face(floor, grid.bottom, "The floor at") for floor in asked.floors])
    height = on_a_face(asked.height, 0, "The level height")
    if asked.base is None or asked.base == "auto":
        return RegularLevels(height, asked.base)
    return RegularLevels(height, on_a_face(asked.base, grid.bottom, "The level base"))


def _lowest_level(levels: AskedLevels) -> tuple[str, float]:
    """The field that sets it, and its height."""
    if isinstance(levels, RegularLevels):
        return "height", levels.height
    return "floors", min((high - low for low, high in itertools.pairwise(sorted(levels.floors))), default=math.inf)
