"""Crosscuts: a level pays for the range across strike that holds its entry and the middles of its stopes' floors.

Within a given window the tubes are independent again. So each level is a branch and bound on the window's two ends.
A branch is bounded by the best stopes of its widest window, less the cost of its narrowest.
"""

import heapq
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

import numpy as np

from service.mine.tolerance import BREAKS_EVEN, MARGIN
from worker.optimiser.slices.cache import TubeCache
from worker.optimiser.slices.mine import Place, Rows, Selection, best_of
from worker.optimiser.slices.stretch import Answer, Stretch, Valued
from worker.optimiser.slices.tube_values import TubeValues
from worker.optimiser.slices.window import QUARTERS, Window, middle_of
from worker.optimiser.slices.worth import Worth

EVERYWHERE = Window(-(2**50), 2**50)
BRANCHES_IN_A_STEP = 4
MOST_BRANCHES_FOR_A_COST = 60
SHARE_OF_MEMORY = 0.15
BYTES_FOR_A_WALL = 64  # Both sides of a tube's value, and of up to three margins.


class _Branch(NamedTuple):
    """The windows that cover `inner` and lie within `outer`. The most hopeful branch sorts first."""

    negated_bound: float
    inner: Window
    outer: Window


class _InWindows:
    """What is known of each tube within windows. A window's answer bounds every window inside it."""

    def __init__(self, tubes: TubeValues) -> None:
        self.tubes = tubes
        self.answers = defaultdict[Place, list[tuple[Window, Answer]]](list)
        self.stretches = TubeCache(self._stretches, _bytes_of, SHARE_OF_MEMORY * tubes.search.memory)

    def _stretches(self, place: Place) -> list[Worth]:
        return list(self.tubes.solver.stretches(self.tubes.mine.tube(place)))

    def known(self, place: Place, window: Window) -> tuple[float, Answer | None]:
        """A bound, and the answer if one is known."""
        tubes = self.tubes
        if not tubes.solved[place]:
            return float(tubes.bounds[place]), None
        wider = [tubes.answers[place], *(answer for own, answer in self.answers[place] if own.covers(window))]
        for answer in wider:
            if all(map(window.holds, answer.stopes)):
                return answer.bound, answer
        return min(answer.bound for answer in wider), None

    def solve(self, place: Place, window: Window) -> None:
        if not self.tubes.solved[place]:
            self.tubes.solve(place)
            return
        answer = sum((Stretch(worth, window).solve() for worth in self.stretches[place]), Answer())
        self.answers[place].append((window, answer))


def _bytes_of(stretches: list[Worth]) -> float:
    return BYTES_FOR_A_WALL * sum(math.prod(worth.lattice.shape) for worth in stretches)


class _LevelSearch:
    def __init__(self, level: Rows, bound: float, in_windows: _InWindows) -> None:
        self.level = level
        self.in_windows = in_windows
        self.tubes = tubes = in_windows.tubes
        self.rate = tubes.design.crosscut_cost * tubes.design.step / QUARTERS
        entry = tubes.layouts.entry * QUARTERS
        self.at_entry = Window(math.ceil(entry), math.floor(entry))
        self.branches = [_Branch(-bound, self.at_entry, EVERYWHERE)]
        self.best = Selection(0.0)
        self.stopes: Valued = {}
        self.doubt = 0.0  # The best bound of a branch that cannot be split.
        self.rounding = MARGIN * BREAKS_EVEN * bound

    @property
    def is_open(self) -> bool:
        return bool(self.branches) and -self.branches[0].negated_bound > self.best.value + self.rounding

    @property
    def bound(self) -> float:
        return max(-self.branches[0].negated_bound if self.is_open else self.best.value, self.doubt)

    def advance(self) -> None:
        for _ in range(BRANCHES_IN_A_STEP):
            if not self.is_open or not (solved := self._best_within(self.branches[0].outer)):
                return
            self._split(heapq.heappop(self.branches), *solved)

    def _cost(self, window: Window) -> float:
        entry = self.tubes.layouts.entry * QUARTERS
        return self.rate * (max(window.high, entry) - min(window.low, entry))

    def _best_within(self, window: Window) -> tuple[Selection, list[Answer]] | None:
        """Before the crosscut's cost. None if the search ends first."""
        tubes, in_windows = self.tubes, self.in_windows
        places = [(row, int(column)) for row in self.level for column in np.flatnonzero(tubes.bounds[row])]
        known = {place: in_windows.known(place, window) for place in places}
        bounds = np.zeros(tubes.bounds.shape)
        while True:
            for place, (bound, _) in known.items():
                bounds[place] = bound
            most = tubes.mine.best_along(bounds, self.level, with_access=True)
            answers = [answer for place in most.tubes if (answer := known[place][1])]
            if len(answers) == len(most.tubes):
                return most, answers
            for place in most.tubes:
                if tubes.search.over():
                    return None
                if not known[place][1]:
                    in_windows.solve(place, window)
                    known[place] = in_windows.known(place, window)

    def _split(self, branch: _Branch, most: Selection, answers: list[Answer]) -> None:
        _, inner, outer = branch
        stopes = {stope: value for answer in answers for stope, value in answer.stopes.items()}
        middles = [middle_of(stope) for stope in stopes]
        value = most.value - math.fsum(answer.bound - answer.value for answer in answers)
        value -= self._cost(Window(min(middles), max(middles))) if middles else 0.0
        if value > self.best.value:
            self.best, self.stopes = Selection(value, most.tubes), stopes

        spare = most.value - self._cost(inner) - self.best.value
        if spare <= self.rounding:
            return
        reach = math.ceil(min(spare / self.rate, EVERYWHERE.high))  # A window that goes farther cannot pay for it.
        outer = Window(max(outer.low, inner.low - reach), min(outer.high, inner.high + reach))
        parts = _halves(inner, outer, middles) if all(map(outer.holds, stopes)) else [(inner, outer)]
        if not parts:
            self.doubt = max(self.doubt, self.best.value + spare)
        for inner, outer in parts:
            heapq.heappush(self.branches, _Branch(self._cost(inner) - most.value, inner, outer))

    def least_cost(self, floor: float) -> float:
        """No more than the crosscut costs in any layout of this level that is worth `floor`."""
        cheapest_first = [(0.0, self.at_entry, EVERYWHERE)]
        for _ in range(MOST_BRANCHES_FOR_A_COST):
            cost, inner, outer = heapq.heappop(cheapest_first)
            if not (solved := self._best_within(outer)):
                return cost
            most, answers = solved
            if most.value - cost >= floor - self.rounding:
                middles = [middle_of(stope) for answer in answers for stope in answer.stopes]
                if not (parts := _halves(inner, outer, middles)):
                    return cost
                for part in parts:
                    heapq.heappush(cheapest_first, (self._cost(part[0]), *part))
            if not cheapest_first:
                return math.inf
        return cheapest_first[0][0]


def _halves(inner: Window, outer: Window, middles: Sequence[int]) -> list[tuple[Window, Window]]:
    """A branch, cut halfway to the middle that is farthest beyond its narrowest window. Nothing if none is beyond."""
    below, above = inner.low - min(middles, default=inner.low), max(middles, default=inner.high) - inner.high
    if max(below, above) <= 0:
        return []
    if above >= below:
        cut = inner.high + (above - 1) // 2
        return [(inner, outer._replace(high=cut)), (inner._replace(high=cut + 1), outer)]
    cut = inner.low - (below - 1) // 2
    return [(inner, outer._replace(low=cut)), (inner._replace(low=cut - 1), outer)]


class Crosscuts:
    """Searches the levels of the most hopeful selection, until none of them is open."""

    def __init__(self, tubes: TubeValues) -> None:
        self.tubes = tubes
        self.in_windows = _InWindows(tubes)
        self.levels: dict[Rows, _LevelSearch] = {}

    def steps(self, pool: ThreadPoolExecutor) -> Iterator[None]:
        while waiting := self._publish():
            list(pool.map(_LevelSearch.advance, waiting))
            yield

    def least_costs(self, value: float) -> Iterator[tuple[Rows, float]]:
        """For each level that was searched, no more than its crosscut costs in any layout that is worth `value`.

        No level of such a layout falls farther short of its own bound than the layout does of the mine's.
        """
        spare = best_of(self.tubes.mine.stacked(self._bound, with_access=True)).value - value
        for level, search in self.levels.items():
            yield level, search.least_cost(search.bound - spare)

    def _bound(self, level: Rows) -> Selection:
        if level in self.levels:
            return Selection(self.levels[level].bound)
        return Selection(self.tubes.mine.best_along(self.tubes.bounds, level, with_access=True).value)

    def _found(self, level: Rows) -> Selection:
        return self.levels[level].best if level in self.levels else Selection(0.0)

    def _publish(self) -> list[_LevelSearch]:
        """Report the best layout and bound. Returns the levels to search next."""
        tubes, layouts = self.tubes, self.tubes.layouts
        found, bounded = (tubes.mine.stacked(worth_of, with_access=True) for worth_of in (self._found, self._bound))
        best, most = best_of(found), best_of(bounded)
        layouts.propose({stope: value for level in best.levels for stope, value in self.levels[level].stopes.items()})
        for level in most.levels:
            if level not in self.levels:
                self.levels[level] = _LevelSearch(level, self._bound(level).value, self.in_windows)
        waiting = [self.levels[level] for level in most.levels if self.levels[level].is_open]
        is_proven = most.value <= best.value
        tubes.search.prove(layouts.without_continuity.value if is_proven else most.value)
        tubes.report_bases(bounded, () if layouts.needs_continuity else found)
        tubes.report_progress()
        if not waiting:
            tubes.warn(best, most)
        return [] if tubes.search.over() else waiting
