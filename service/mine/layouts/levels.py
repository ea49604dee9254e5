"""The elevations that stopes stand on."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from service.mine.ground.grid import SNAP, Grid
from service.mine.notice import Findings, figure

POINTER = "/design/levels"
MOST_LEVELS = 5000


@dataclass(frozen=True)
class RegularLevels:
    height: float
    base: float | Literal["auto"] | None = None


@dataclass(frozen=True)
class ListedLevels:
    floors: Sequence[float]


AskedLevels = RegularLevels | ListedLevels


@dataclass(frozen=True)
class Levels:
    """One way to cut the model into levels, each a floor and the highest its back may be, in world z."""

    spans: tuple[tuple[float, float], ...]
    stated: AskedLevels
    base: float  # The elevation of one floor.


def regular_levels(height: float, base: float, grid: Grid) -> Levels:
    """Levels run below the base as well as above it, through the whole grid."""
    steps = range(math.floor((grid.bottom - base) / height + SNAP), math.ceil((grid.top - base) / height - SNAP))
    spans = tuple((base + n * height, base + (n + 1) * height) for n in steps)
    return Levels(spans, RegularLevels(height, base), base)


def read_levels(asked: AskedLevels, grid: Grid, trial_step: float, findings: Findings) -> list[Levels]:
    """Every set of levels to try: one, or for `base: "auto"` one for each `trial_step` of the height."""
    if isinstance(asked, ListedLevels):
        return _listed(sorted(asked.floors), grid, findings)
    depth = grid.top - grid.bottom
    if depth / asked.height > MOST_LEVELS:
        least = figure(math.ceil(depth / MOST_LEVELS))
        findings.fault(f"{POINTER}/height", f"That makes over {MOST_LEVELS:,} levels. Use {least} or more.")
        return []
    if asked.base != "auto":
        return [regular_levels(asked.height, grid.bottom if asked.base is None else asked.base, grid)]
    trials = max(1, math.ceil(min(asked.height, 2 * depth) / trial_step - SNAP))
    return [regular_levels(asked.height, grid.bottom + n * trial_step, grid) for n in range(trials)]


def _listed(floors: list[float], grid: Grid, findings: Findings) -> list[Levels]:
    if floors[0] >= grid.top or len(set(floors)) < len(floors):
        cause = "miss the model" if floors[0] >= grid.top else "repeat an elevation"
        findings.fault(f"{POINTER}/floors", f"These floors {cause}. {model_span(grid)}")
        return []
    return [Levels(tuple(itertools.pairwise([*floors, math.inf])), ListedLevels(floors), floors[0])]


def model_span(grid: Grid) -> str:
    return f"The model runs from z = {figure(grid.bottom)} to {figure(grid.top)}."
