"""The best `freeform` layout under a maximum size, pillars or both.

Annealing finds layouts while the line relaxation lowers the bound. OR-Tools closes the parts that are small.
"""

import threading
import time
from collections.abc import Iterator
from functools import partial

import numpy as np

from service.kernel import Floats, Mask
from worker.optimiser.freeform import rule_model
from worker.optimiser.freeform.line_bound import BYTES_A_CELL, LineBound
from worker.optimiser.freeform.line_rules import LineRules
from worker.optimiser.freeform.rework import Rework
from worker.optimiser.freeform.trimming import trim
from worker.optimiser.minimum import solve as minimum
from worker.optimiser.shared.overlaps import group_overlapping
from worker.optimiser.shared.programme import quantum, round_down
from worker.optimiser.shared.search import Search
from worker.optimiser.shared.windows import boxes_touching, boxes_within, corners, covered, extent

HOTTEST, COLDEST = 4.8, 0.35
QUENCH = np.append(np.geomspace(COLDEST, COLDEST / 8, 16), np.zeros(8))
SMALL = 10_000  # Blocks over all the boxes of a part that OR-Tools may close in a moment.
CLOSABLE = 60_000  # The same, for a whole problem on which it is worth a thread.
STAGE_WORK = 2e8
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
    problem.offer(covered(boxes_within(start, rules.least) & problem.candidates, rules.least))
    rework = Rework(problem.values, problem.candidates, rules, search.seed)
    if search.threads == 1:
        _take_turns(search, problem.annealing(rework), problem.bounding(), problem.closing())
        return

    def assist(number: int) -> None:
        for task in (problem.bounding(), problem.closing()) if number == 1 else ():
            _take_turns(search, task)
        if problem.candidates.sum() < SHARED_FROM and not search.over():
            _take_turns(
                search, problem.annealing(Rework(problem.values, problem.candidates, rules, search.seed + number), 2000)
            )
        while not search.over():
            rework.help()

    assistants = [partial(assist, number) for number in range(1, search.threads)]
    search.side_by_side([partial(_take_turns, search, problem.annealing(rework)), *assistants])


def _take_turns(search: Search, *tasks: Iterator[None]) -> None:
    waiting = list(tasks)
    while waiting and not search.over():
        task = waiting.pop(0)
        if next(task, StopIteration) is not StopIteration:
            waiting.append(task)


class _Problem:
    """What is still open, beside the small parts that are settled."""

    def __init__(self, values: Floats, candidates: Mask, rules: LineRules, search: Search) -> None:
        self.values, self.candidates, self.rules, self.search = values, candidates, rules, search
        self.settled, self.settled_bound = np.zeros(values.shape, bool), 0.0
        self.mineable = covered(candidates, rules.least)
        self.latest, self.merging = np.zeros(values.shape, bool), threading.RLock()
        self.volume, self.step = int(np.prod(rules.least)), quantum(values[values != 0])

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
        boxes, least, search = corners(self.candidates), np.array(self.rules.least), self.search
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
        if cells * BYTES_A_CELL > self.search.memory or not self.rules.monotone or not all(self.rules.most):
            # Where the rules bind little, the problem without them gives the better bound, and a good start.
            relaxed = minimum.prove_only(np.where(self.mineable, self.values, np.nan), self.rules.least, self.search)
            if layouts and relaxed.best:
                start = covered(
                    boxes_within(relaxed.best.build(), self.rules.least) & self.candidates, self.rules.least
                )
                self.offer(trim(start, self.values, self.rules, self.search.over))
            yield
        if cells * BYTES_A_CELL > self.search.memory:
            return
        lines, last = LineBound(self.values, self.candidates, self.rules), np.inf
        for goal in (25 * 2**doubling for doubling in range(10)):
            while lines.steps < goal:
                lines.improve(min(goal - lines.steps, int(1e8 / lines.work) + 1))
                yield
            bound = lines.bound()
            self.prove(bound)
            if goal >= 400 and last - bound < 1e-3 * bound:
                return
            last = bound

    def closing(self) -> Iterator[None]:
        effort = 1.0
        while self.candidates.sum() * self.volume <= CLOSABLE * (1 + effort / 100) and effort < 1e6:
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
        """Cool from hot, ever more slowly, and after each time warm the best layout a little and cool it again."""
        search, pace, boxes = self.search, 0.0, int(self.candidates.sum())
        at_once = int(np.clip(STAGE_WORK / (boxes * self.volume), 8, 1000))
        enough = max(4000, boxes // 3)  # Past this, trying again pays better than cooling more slowly.
        while True:
            rework.vary_warmth()
            began, allowed = time.monotonic(), 0.9 * search.remaining
            # With no time for another cooling after this one, this one takes all there is.
            stretched = not search.gap and (sweeps + min(5 * sweeps, max(enough, sweeps / 2))) * pace * 1.2 > allowed
            done = 0
            while (share := max(0 if stretched else done / sweeps, (time.monotonic() - began) / (allowed + 1e-9))) < 1:
                count = min(at_once, max(sweeps // 30, 8))
                ahead = share * (done + count) / done if stretched and done else share + count / sweeps
                rework.stage(HOTTEST + (COLDEST - HOTTEST) * np.linspace(share, min(ahead, 1), count), search.over)
                done += count
                yield
            pace = (time.monotonic() - began) / max(done, 1)
            yield from self._finish(rework, np.empty(0), at_once)
            while True:
                for heat in (1.6, 1.1, 0.7) if sweeps > 100 else (0.4,):
                    yield from self._finish(rework, np.linspace(heat, COLDEST, sweeps // 30), at_once)
                if not stretched:
                    break
                sweeps = max(sweeps, 128)
            sweeps = max(min(5 * sweeps, enough), int(1.1 * sweeps))

    def _finish(self, rework: Rework, heats: Floats, at_once: int) -> Iterator[None]:
        heats = np.append(heats, QUENCH)
        for first in range(0, len(heats), max(at_once, len(QUENCH))):
            rework.stage(heats[first : first + max(at_once, len(QUENCH))], self.search.over)
            yield
        with self.merging:
            self.offer(rework.harvest(self.latest))
