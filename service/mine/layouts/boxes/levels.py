"""Levels moved to the nearest block faces."""

import functools
import itertools
import math
from dataclasses import replace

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
    """Every set of levels to try. A stope is at least `least` blocks high."""
    step = grid.block_size[2]
    fitted = _rounded(asked, grid, findings)
    field, lowest = _lowest_level(fitted, step)
    if lowest < (least - SNAP) * step:
        detail = f"`levels.{field}` makes a level {figure(lowest)} high, but `min_size` is {figure(least * step)} high."
        findings.fault(f"{POINTER}/{field}", detail)
        return []
    if isinstance(fitted, RegularLevels) and not _is_whole(fitted.height, step):
        _warn_of_uneven_levels(fitted.height, step, least, findings)
    options = read_levels(fitted, grid, step, findings)
    if options and isinstance(fitted, ListedLevels) and max(fitted.floors) < grid.bottom - SNAP * step:
        findings.fault(f"{POINTER}/floors", f"These floors miss the model. {model_span(grid)}")
    return [_on_faces(levels, grid) for levels in options]


def _nearest_face(elevation: float, bottom: float, step: float) -> float:
    """Halfway between two, it goes up."""
    return bottom + math.floor((elevation - bottom) / step + 0.5 + SNAP) * step if elevation < math.inf else math.inf


def _is_whole(length: float, step: float) -> bool:
    return abs(math.remainder(length, step)) <= SNAP * step


def _on_faces(levels: Levels, grid: Grid) -> Levels:
    """Each floor moves from its own elevation, so the error does not build up from level to level."""
    face = functools.partial(_nearest_face, bottom=grid.bottom, step=grid.block_size[2])
    spans = ((face(floor), face(back)) for floor, back in levels.spans)
    return replace(levels, spans=tuple((floor, back) for floor, back in spans if back > floor))


def _rounded(asked: AskedLevels, grid: Grid, findings: Findings) -> AskedLevels:
    """The levels as the result states them. Those that no base and height on the faces describe stay as asked."""
    step = grid.block_size[2]

    def on_a_face(elevation: float, what: str) -> float:
        if _is_whole(elevation - grid.bottom, step):
            return elevation
        face = _nearest_face(elevation, grid.bottom, step)
        findings.warn("levels_rounded", f"{what} {figure(elevation)} became {figure(face)}, to lie on block faces.")
        return face

    if isinstance(asked, ListedLevels):
        return ListedLevels([on_a_face(floor, "The floor at") for floor in asked.floors])
    if asked.base is None or asked.base == "auto" or not _is_whole(asked.height, step):
        return asked
    return RegularLevels(asked.height, on_a_face(asked.base, "The level base"))


def _warn_of_uneven_levels(height: float, step: float, least: int, findings: Findings) -> None:
    lower = math.floor(height / step)
    detail = (
        f"The level height {figure(height)} is not whole blocks. Each floor moved to the nearest block face, "
        f"so a level is {figure(lower * step)} or {figure((lower + 1) * step)} high."
    )
    findings.warn("levels_rounded", detail + " The lower ones cannot hold a stope of `min_size`." * (lower < least))


def _lowest_level(levels: AskedLevels, step: float) -> tuple[str, float]:
    """The field that sets it, and its height. For regular levels, that is the height that most of them have."""
    if isinstance(levels, RegularLevels):
        return "height", _nearest_face(levels.height, 0, step)
    return "floors", min((high - low for low, high in itertools.pairwise(sorted(levels.floors))), default=math.inf)
