"""The elevations that stopes stand on."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Literal

from service.mine.fields import LENGTH, PLACE, Asked
from service.mine.geometry.grid import Grid
from service.mine.notice import Findings, figure
from service.mine.tolerance import SNAP

POINTER = "/design/levels"
MOST_LEVELS = 5000
BASE = Asked("Level base", PLACE, "The elevation of any one floor, or auto for the best.", flag="level_base")


@dataclass(frozen=True)
class RegularLevels:
    height: Annotated[float, Asked("Level height", LENGTH, "From one floor to the next.", flag="level_height")]
    base: Annotated[float | Literal["auto"] | None, BASE] = None


@dataclass(frozen=True)
class ListedLevels:
    floors: Annotated[
        Sequence[float],
        Asked("Level floors", PLACE, "Their elevations, in place of a height.", (1, MOST_LEVELS), "level_floors"),
    ]


AskedLevels = RegularLevels | ListedLevels


@dataclass(frozen=True)
class Levels:
    """One way to cut the model into levels, each a floor and the highest its back may be, in world z."""

    spans: tuple[tuple[float, float], ...]
    stated: AskedLevels
    base: float  # The elevation of one floor.


def regular_levels(height: float, base: float, grid: Grid) -> Levels:
    """Levels run below the base as well as above it, through the whole grid."""
    hair = SNAP * grid.block_size[2]
    steps = range(math.floor((grid.bottom + hair - base) / height), math.ceil((grid.top - hair - base) / height))
    spans = tuple((base + n * height, base + (n + 1) * height) for n in steps)
    return Levels(spans, RegularLevels(height, base), base)


def read_levels(asked: AskedLevels, grid: Grid, findings: Findings) -> Levels | None:
    """A base that is not a number is the bottom of the grid."""
    if isinstance(asked, ListedLevels):
        return _listed(sorted(asked.floors), grid, findings)
    depth = grid.top - grid.bottom
    if depth / asked.height > MOST_LEVELS:
        least = figure(math.ceil(depth / MOST_LEVELS))
        findings.fault(
            f"{POINTER}/height", "too_large", f"That makes over {MOST_LEVELS:,} levels. Use {least} or more."
        )
        return None
    return regular_levels(asked.height, grid.bottom if asked.base is None or asked.base == "auto" else asked.base, grid)


def _listed(floors: list[float], grid: Grid, findings: Findings) -> Levels | None:
    if floors[0] >= grid.top or len(set(floors)) < len(floors):
        cause = "miss the model" if floors[0] >= grid.top else "repeat an elevation"
        findings.fault(f"{POINTER}/floors", "conflict", f"These floors {cause}. {model_span(grid)}")
        return None
    return Levels(tuple(itertools.pairwise([*floors, math.inf])), ListedLevels(floors), floors[0])


def model_span(grid: Grid) -> str:
    return f"The model runs from z = {figure(grid.bottom)} to {figure(grid.top)}."
