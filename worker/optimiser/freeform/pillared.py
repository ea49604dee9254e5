"""The best `freeform` layout under a maximum size, pillars or both.

Annealing finds layouts while the line relaxation lowers the bound. Small problems then go to branch and bound,
and OR-Tools closes the parts that are smaller still.
"""

import itertools
import threading
import time
from collections.abc import Iterator
from functools import cached_property, partial

import numpy as np

from service.kernel import Floats, Mask
from worker.optimiser.freeform import cliques, rule_model
from worker.optimiser.freeform.branching import BranchAndBound
from worker.optimiser.freeform.cooling import coolings
from worker.optimiser.freeform.descent import HALVES_COST, first_descent, further_descents
from worker.optimiser.freeform.line_bound import LineBound, Prices, Relaxed, bytes_needed
from worker.optimiser.freeform.line_rules import LineRules
from worker.optimiser.freeform.rework import Rework
from worker.optimiser.freeform.trimming import in_candidates, trim
from worker.optimiser.minimum import solve as minimum
from worker.optimiser.shared.overlaps import group_overlapping
from worker.optimiser.shared.programme import quantum, round_down
from worker.optimiser.shared.search import Search
from worker.optimiser.shared.windows import box_sums, boxes_touching, boxes_within, corners, covered, extent

SMALL = 10_000  # Blocks over all the boxes of a part that OR-Tools may close in a moment.
CLOSABLE = 60_000  # The same, for a whole problem on which it is worth a thread.
BRANCHABLE = 100_000  # Windows.
WITHIN_REACH = 40  # Blocks of ordinary ore.
SPLITS_A_TURN = 16
HEAD_START = 100_000  # Sweeps of annealing, before its thread turns to branching.
SHARED_FROM = 40_000  # With fewer boxes than this, threads do better on coolings of their own than on shares of one.


def solve(values: Floats, rules: LineRules, search: Search, layouts: bool = True) -> None:
    """`values` holds NaN where a block may not be mined. Without `layouts`, only the bound is sought."""
    search.enter("candidates")
    start = search.best.build() if search.best else np.zeros(values.shape, bool)
    candidates = boxes_within(~np.isnan(values), rules.least)
    paying = candidates & boxes_touching(values > 0, rules.least)
    # A box with no ore is of use only to fill a gap too thin for a pillar.
    candidates = paying if rules.monotone or not paying.any() else candidates
    search.statistics.candidates = {"boxes": int(candidates.sum())}
    problem = _Problem(np.where(np.isnan(values), 0.0, values), candidates, rules, search)
    if layouts:
        problem.close_small_parts()
    if not problem.candidates.any():
        problem.offer(np.zeros_like(start))
        search.prove(problem.settled_bound)
        return
    search.enter("search")
    if not layouts:
        _take_turns(search, problem.bounding(layouts=False))
        return
    problem.offer(in_candidates(start, problem.candidates, rules))
    rework = Rework(problem.values, problem.candidates, rules, search.seed)
    proving = itertools.chain(problem.bounding(), problem.closing())
    if search.threads == 1:
        _take_turns(search, problem.annealing(rework), proving, problem.branching(HEAD_START))
        return

    def assist(number: int) -> None:
        if number == 1:
            _take_turns(search, proving)
        if problem.candidates.sum() < SHARED_FROM and not search.over():
            own = Rework(problem.values, problem.candidates, rules, search.seed + number)
            _take_turns(search, problem.annealing(own, 2000), problem.branching())
        while not search.over():
            rework.help()

    assistants = [partial(assist, number) for number in range(1, search.threads)]
    search.side_by_side(
        [partial(_take_turns, search, problem.annealing(rework), problem.branching(HEAD_START)), *assistants]
    )


def _take_turns(search: Search, *tasks: Iterator[None]) -> None:
    waiting = list(tasks)
    while waiting and not search.over():
        task = waiting.pop(0)
        if next(task, StopIteration) is not StopIteration:
            waiting.append(task)


class _Problem:
    """What is still open, beside the small parts that are settled."""

    def __init__(self, values: Floats, candidates: Mask, rules: LineRules, search: Search) -> None:
        self.values = values
        self.candidates = candidates
        self.rules = rules
        self.search = search
        self.settled = np.zeros(values.shape, bool)
        self.settled_bound = 0.0
        self.mineable = covered(candidates, rules.least)
        self.latest = np.zeros(values.shape, bool)
        self.merging = threading.RLock()
        self.volume = int(np.prod(rules.least))
        self.step = quantum(values[values != 0])
        self.first_prices: Prices | None = None
        self.tree: BranchAndBound | None = None
        self.opening = threading.Lock()
        self.sweeps = 0

    @cached_property
    def relaxed(self) -> Relaxed:
        return Relaxed.of(self.values, self.rules)

    def offer(self, mined: Mask) -> None:
        with self.merging:
            if self.values[mined].sum() >= self.values[self.latest].sum():
                self.latest = mined
        whole = mined | self.settled
        self.search.offer(float(self.values[whole].sum()), lambda: whole)

    def prove(self, bound: float) -> None:
        self.search.prove(self.settled_bound + round_down(bound, self.step))

    def close_small_parts(self) -> None:
        """Boxes farther apart than a pillar cannot affect each other."""
        boxes = corners(self.candidates)
        least = np.array(self.rules.least)
        search = self.search
        spans = np.hstack([boxes, boxes + least + self.rules.gap])
        order, starts = group_overlapping(spans, np.ones(np.add(self.values.shape, self.rules.gap), bool))
        small = [own for own in np.split(order, starts[1:-1]) if 0 < len(own) * self.volume <= SMALL]
        allowance = search.nested(search.remaining / (4 if len(starts) > 2 else 1))
        for own in sorted(small, key=len):
            part = np.zeros_like(self.candidates)
            part[tuple(boxes[own].T)] = True
            near = extent(part)
            region = tuple(slice(span.start, span.stop + d - 1) for span, d in zip(near, least, strict=True))
            found = [np.zeros_like(self.settled[region])]
            answer = rule_model.solve(
                self.values[region], part[near], self.rules, found[0], allowance, 0.1, found.append
            )
            if answer.proven:
                self.settled[region] |= found[-1]
                self.candidates &= ~part
                self.settled_bound += answer.bound
            if not answer.proven or allowance.over():  # The larger ones would go no better.
                break

    def bounding(self, layouts: bool = True) -> Iterator[None]:
        cells = int(covered(self.candidates, self.rules.least).sum())
        too_large = bytes_needed(cells, self.values.size, False) > self.search.memory
        none_pays = not (box_sums(self.values, self.rules.least)[self.candidates] > 0).any()
        if too_large or none_pays or not self.rules.monotone or not all(self.rules.most):
            # Where the rules bind little, the problem without them gives the better bound, and a good start.
            relaxed = minimum.prove_only(np.where(self.mineable, self.values, np.nan), self.rules.least, self.search)
            if layouts and relaxed.best:
                start = in_candidates(relaxed.best.build(), self.candidates, self.rules)
                self.offer(trim(start, self.values, self.rules, self.search.over))
            yield
        if not too_large:
            yield from self._descend(cells)

    def _descend(self, cells: int) -> Iterator[None]:
        """The windows of half size cost three times as much, so they start from the prices found without them."""
        search = self.search
        began = time.monotonic()
        lines = LineBound(self.relaxed, self.candidates)
        yield from first_descent(lines, self.prove)
        if len(lines.worth) <= BRANCHABLE:
            self.first_prices = lines.prices()
        in_time = HALVES_COST * (time.monotonic() - began) < search.remaining
        fits = bytes_needed(cells, self.values.size, True) < search.memory / 2
        halves = in_time and fits and cliques.can_list(self.rules)
        if halves:
            lines = LineBound(self.relaxed, self.candidates, halves, lines.prices())
        yield from further_descents(lines, self.prove, lambda: search.remaining, cliques=halves)

    def branching(self, after_sweeps: int = 0) -> Iterator[None]:
        """Waits for annealing to have had its chance, and for a gap worth so few blocks that branching can close it."""
        values, search = self.values, self.search
        within_reach = WITHIN_REACH * values[self.mineable & (values > 0)].mean()
        while not (self.first_prices and self.sweeps >= after_sweeps and search.bound - search.value <= within_reach):
            yield
        with self.opening:
            self.tree = self.tree or BranchAndBound(
                self.relaxed, self.candidates, self.first_prices, search, lambda: self.latest, self.offer
            )
        for turn in itertools.count():
            busy, closed = self.tree.split(), self.tree.all_closed()
            self.prove(self.tree.bound())
            if closed and not search.over():
                search.finished = True
            if not busy or turn % SPLITS_A_TURN == 0 or search.over():
                yield

    def closing(self) -> Iterator[None]:
        effort = 1.0
        while self.candidates.sum() * self.volume <= CLOSABLE * (1 + effort / 100) and effort < 1e6 and not self.tree:
            answer = rule_model.solve(
                self.values, self.candidates, self.rules, self.latest, self.search, effort, self.offer
            )
            self.prove(answer.bound)
            if answer.proven:
                self.search.finished = True
            effort *= 4
            for _ in range(1 if self.search.threads > 1 else int(effort)):
                yield

    def annealing(self, rework: Rework, sweeps: int = 16) -> Iterator[None]:
        def harvest() -> None:
            with self.merging:
                self.offer(rework.harvest(self.latest))

        for swept in coolings(rework, self.search, sweeps, harvest):
            self.sweeps += swept
            yield
