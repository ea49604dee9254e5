"""Keeps the best schedule, and tries in turn to beat it: by rounding the relaxation, and by two kinds of annealing."""

import threading
from collections.abc import Callable, Iterator

import numpy as np

from service.kernel import Floats, Ints, Mask
from service.mine.schedule.network import LEFT_OUT
from worker.optimiser.schedule.master import Fractional
from worker.optimiser.schedule.placing import list_schedule, order_by, pruned
from worker.optimiser.schedule.reordering import effort_of_a_move, reorder
from worker.optimiser.schedule.shifting import shift
from worker.optimiser.schedule.work import Work
from worker.optimiser.shared.search import Search

SHARES = 0.5, 0.2, 0.8  # An activity is wanted if the relaxation does this much of it.
FIRST_SPELL = 0.05  # Seconds for one run of annealing. Each round is longer.
LONGER = 1.6
SHIFTS_A_SECOND = 1e6
EFFORT_A_SECOND = 4e8
FEWEST_REORDERINGS = 5  # For each activity. With fewer, annealing the order gets nowhere.


class Improver:
    def __init__(self, work: Work, first: Ints, offer: Callable[[float, Ints], None], search: Search) -> None:
        self.work = work
        self.search = search
        self.guide: Fractional | None = None  # The latest solution of the relaxation.
        self.best = first
        self.worth = -np.inf
        self._offer = offer
        self._rounded: Fractional | None = None
        self._lock = threading.Lock()
        self._keep(first)
        everything = np.ones(len(first), bool)
        self._try(work.earliest, everything)
        self._try(np.where(work.required, work.latest - len(work.discount), work.earliest), everything)

    def repair(self, starts: Ints) -> None:
        """Offer the schedule nearest to these starts, which obey the links but perhaps not the capacities."""
        work = self.work
        density = work.value / (1e-200 + (work.uses / work.capacity.max(1, initial=1e-200)).sum(1) * work.run)
        rank = np.argsort(np.argsort(-density)) / len(starts)
        priority = np.where(starts == LEFT_OUT, len(work.discount), starts) + rank
        self._try(priority, starts != LEFT_OUT, starts)
        self._try(priority, starts != LEFT_OUT)

    def improve(self, seed: int) -> Iterator[None]:
        """Goes on for ever, and yields every moment."""
        rng = np.random.default_rng([self.search.seed, seed])
        spell = FIRST_SPELL
        while True:
            for anneal in self._reorder, self._shift:
                seconds = min(spell, max(self.search.remaining / 3, FIRST_SPELL))
                for _ in anneal(seconds, rng):
                    self._round()
                    yield
            self._round()
            yield
            spell *= LONGER

    def _round(self) -> None:
        with self._lock:
            guide, is_new = self.guide, self.guide is not self._rounded
            self._rounded = guide
        if guide is None or not is_new:
            return
        means = guide.mean_starts(self.work)
        for share in SHARES:
            starts = guide.at_share(self.work, share)
            self._try(means, starts != LEFT_OUT)
            if share == SHARES[0]:
                self.repair(starts)

    def _reorder(self, seconds: float, rng: np.random.Generator) -> Iterator[None]:
        moves = int(seconds * EFFORT_A_SECOND / effort_of_a_move(self.work))
        if moves < FEWEST_REORDERINGS * len(self.best):
            return
        for starts in reorder(self.work, self.best, moves, self._temperature(rng), rng):
            if self.work.worth(starts) > self.worth:
                self._keep(pruned(self.work, starts))
            yield

    def _shift(self, seconds: float, rng: np.random.Generator) -> Iterator[None]:
        work = self.work
        prices = self.guide.prices[: len(work.capacity)] if self.guide else np.zeros(work.capacity.shape)
        for starts in shift(work, self.best, prices, int(seconds * SHIFTS_A_SECOND), self._temperature(rng), rng):
            if starts is not None:
                self.repair(starts)
            yield

    def _temperature(self, rng: np.random.Generator) -> float:
        """About what a usual activity loses by waiting for as long as it runs."""
        work = self.work
        waiting = 1 - work.discount[np.minimum(work.run, len(work.discount) - 1)]
        return float((np.abs(work.value) * np.maximum(waiting, 1e-4)).mean() * 10 ** rng.uniform(-0.5, 0.5) + 1e-200)

    def _try(self, priority: Floats, wanted: Mask, not_before: Ints | None = None) -> None:
        starts = list_schedule(self.work, order_by(self.work, priority), wanted, not_before)
        if starts is not None:
            self._keep(pruned(self.work, starts))

    def _keep(self, starts: Ints) -> None:
        worth = self.work.worth(starts)
        with self._lock:
            if worth > self.worth:
                self.best, self.worth = starts, worth
                self._offer(worth, starts)
