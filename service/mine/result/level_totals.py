"""A result's stopes, added up level by level, for the report and `levels.csv`."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass

from service.mine.result.result import Result
from service.mine.stopes.development import MinedLevel
from service.mine.stopes.stope import Stope, Totals, add_up


@dataclass(frozen=True)
class LevelTotals:
    floor: float
    value: float  # Of its stopes.
    totals: Totals
    mined: MinedLevel | None  # If the result lists its levels.


def by_level(result: Result) -> list[LevelTotals]:
    """From the top down. Where the result lists no levels, each floor of a stope is one."""
    grades, weighed = list(result.totals.grades), result.totals.tonnes is not None

    def added_up(floor: float, stopes: Sequence[Stope], mined: MinedLevel | None = None) -> LevelTotals:
        totals = add_up(stopes, grades, weighed, by_class=result.totals.classes is not None)
        totals = result.units.with_metal(totals) if result.units else totals
        return LevelTotals(floor, math.fsum(stope.value for stope in stopes), totals, mined)

    descending = iter(sorted(result.stopes, key=lambda stope: -stope.floor))
    if result.levels is not None:
        return [
            added_up(level.floor, list(itertools.islice(descending, level.stopes)), level) for level in result.levels
        ]
    return [added_up(floor, list(stopes)) for floor, stopes in itertools.groupby(descending, _floor)]


def _floor(stope: Stope) -> float:
    return float(round(stope.floor, 3))
