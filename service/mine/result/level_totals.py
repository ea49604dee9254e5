"""A result's stopes, added up level by level, for the report and `levels.csv`."""

import itertools
import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

from service.mine.result.result import Result
from service.mine.stopes.development import MinedLevel
from service.mine.stopes.stope import Stope, Totals
from service.mine.stopes.totals import add_up, dilution_in


@dataclass(frozen=True)
class LevelTotals:
    floor: float
    value: float  # Of its stopes.
    totals: Totals
    mined: MinedLevel | None  # If the result lists its levels.


def by_level(result: Result) -> list[LevelTotals]:
    """From the top down. Where the result lists no levels, each floor of a stope is one."""
    grades = list(result.totals.grades)
    weighed = result.totals.tonnes is not None

    def added_up(floor: float, stopes: Sequence[Stope], mined: MinedLevel | None = None) -> LevelTotals:
        totals = add_up(stopes, grades, weighed, by_class=result.totals.classes is not None)
        totals = result.units.with_metal(replace(totals, dilution_tonnes=dilution_in(stopes)))
        return LevelTotals(floor, math.fsum(stope.value for stope in stopes), totals, mined)

    if result.levels is not None:
        on_level = defaultdict[int | None, list[Stope]](list)
        for stope in result.stopes:
            on_level[stope.level].append(stope)
        return [added_up(level.floor, on_level[number], level) for number, level in enumerate(result.levels, 1)]
    descending = sorted(result.stopes, key=lambda stope: -stope.floor)
    return [added_up(floor, list(stopes)) for floor, stopes in itertools.groupby(descending, _floor)]


def _floor(stope: Stope) -> float:
    return float(round(stope.floor, 3))
