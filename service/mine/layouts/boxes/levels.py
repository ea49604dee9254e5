"""Levels moved to the nearest block faces."""

import functools
import itertools
import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

import numpy as np

from service.mine.geometry.grid import Grid
from service.mine.layouts.levels import (
    POINTER,
    AskedLevels,
    Levels,
    ListedLevels,
    RegularLevels,
    model_span,
    read_levels,
    regular_levels,
)
from service.mine.notice import Findings, figure
from service.mine.stopes.development import MinedLevel
from service.mine.stopes.stope import Stope
from service.mine.tolerance import SNAP, is_whole, whole_below

MOST_BASES = 5000
MOST_FLOORS = 500_000  # Over all the bases.


def levels_on_blocks(asked: AskedLevels, grid: Grid, least: int, findings: Findings) -> list[Levels]:
    """Every set of levels to try. A stope is at least `least` blocks high."""
    step = grid.block_size[2]
    fitted = _rounded(asked, grid, findings)
    field, lowest = _lowest_level(fitted, step)
    if math.isfinite(lowest) and whole_below(lowest / step) < least:
        level = f"`/design/levels/{field}` makes a level {figure(lowest)} high"
        detail = f"{level}, but `/design/min_size` is {figure(least * step)} high."
        findings.fault(f"{POINTER}/{field}", "conflict", detail)
        return []
    if isinstance(fitted, RegularLevels) and not _is_whole(fitted.height, step):
        _warn_of_uneven_levels(fitted.height, step, least, findings)
    levels = read_levels(fitted, grid, findings)
    if levels is None:
        return []
    if isinstance(fitted, ListedLevels) and max(fitted.floors) < grid.bottom - SNAP * step:
        findings.fault(f"{POINTER}/floors", "conflict", f"These floors miss the model. {model_span(grid)}")
    if isinstance(fitted, RegularLevels) and fitted.base == "auto":
        bases = _distinct_bases(fitted.height, grid, findings)
        return [_on_faces(regular_levels(fitted.height, base, grid), grid) for base in bases]
    return [_on_faces(levels, grid)]


def _distinct_bases(height: float, grid: Grid, findings: Findings) -> list[float]:
    """One base for each set of floors that any base can give, from the bottom of the grid up.

    As the base rises, the floors change only where one of them passes the middle of a block. Between two such places
    every base gives the same floors. If the height is not whole blocks, some of those ranges hold no block face.
    """
    step = grid.block_size[2]
    layers = grid.shape[2]
    if _is_whole(height, step):
        count = min(round(height / step), layers)
    else:
        ratio = Fraction(height / step).limit_denominator(layers)
        repeats = abs(ratio - height / step) * layers * step / height <= SNAP / 10
        count = min(ratio.numerator, layers + 1) if repeats else layers + 1
    if count > MOST_BASES or count * layers * step / height > MOST_FLOORS:
        cure = "Give an elevation" if _is_whole(height, step) else "Use a height of whole blocks, or give an elevation"
        findings.fault(f"{POINTER}/base", "too_large", f"There are {count:,} bases to try, which is too many. {cure}.")
        return []
    if _is_whole(height, step):
        return [grid.bottom + n * step for n in range(count)]

    changes = np.sort((np.arange(count) - 0.5) * step % height)
    ranges = itertools.pairwise([*changes.tolist(), changes[0] + height])
    bases = (_plainest_between(low, high, height, grid) for low, high in ranges if high - low > SNAP * step)
    return sorted(bases)


def _plainest_between(low: float, high: float, height: float, grid: Grid) -> float:
    """The elevation to name for a range of bases, given above the grid's bottom: a face, or else a round number."""
    step = grid.block_size[2]
    if high > height:
        low, high = low - height, high - height
    high -= 2 * SNAP * step  # The end belongs to the next range.
    if (face := math.ceil(low / step) * step) < high:
        return grid.bottom + face
    for decimals in range(9):
        base = math.ceil((grid.bottom + low - SNAP * step / 2) * 10**decimals) / 10**decimals
        if base < grid.bottom + high:
            return float(base)
    return grid.bottom + low


def mined_levels(stopes: Sequence[Stope], levels: Levels, grid: Grid) -> list[MinedLevel]:
    """From the top. The highest listed floor has no level above it, so its level ends with the grid."""
    values = defaultdict[float, list[float]](list)
    for stope in stopes:
        values[stope.floor].append(stope.value)
    mined = []
    for floor in sorted(values, reverse=True):
        _, top = min(levels.spans, key=lambda span: abs(span[0] - floor))
        height = float(figure((grid.top if math.isinf(top) else top) - floor))
        mined.append(MinedLevel(floor, height, len(values[floor]), math.fsum(values[floor])))
    return mined


def _nearest_face(elevation: float, bottom: float, step: float) -> float:
    """Halfway between two, it goes up."""
    return bottom + math.floor((elevation - bottom) / step + 0.5 + SNAP) * step if elevation < math.inf else math.inf


def _is_whole(length: float, step: float) -> bool:
    return abs(length) <= SNAP * step or is_whole(length / step)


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
    findings.warn(
        "levels_rounded", detail + " The lower ones cannot hold a stope of `/design/min_size`." * (lower < least)
    )


def _lowest_level(levels: AskedLevels, step: float) -> tuple[str, float]:
    """The field that sets it, and its height. For regular levels, that is the height that most of them have."""
    if isinstance(levels, RegularLevels):
        return "height", _nearest_face(levels.height, 0, step)
    return "floors", min((high - low for low, high in itertools.pairwise(sorted(levels.floors))), default=math.inf)
