"""Finds the schedule of the greatest net present value. One thread proves bounds while another improves schedules."""

import itertools
import time
from collections.abc import Iterator
from functools import partial

import numpy as np

from service.kernel import Ints
from service.mine.notice import Fault, Refusal
from service.mine.schedule.network import LEFT_OUT, Network, listed
from worker.optimiser.schedule.bounding import tighten
from worker.optimiser.schedule.exact import TimeIndexed, count_nonzeros
from worker.optimiser.schedule.improving import Improver
from worker.optimiser.schedule.placing import with_free_work
from worker.optimiser.schedule.relaxation import ROUNDING, with_rounded_resources
from worker.optimiser.schedule.required import NoRoom, required_starts
from worker.optimiser.schedule.work import Work, narrowed, paying, work_of
from worker.optimiser.shared import programme
from worker.optimiser.shared.search import Search

MOST_NONZEROS = 150_000  # Of a programme that is worth giving to CP-SAT.
CANCELLED = 1e-12  # Of all the values without sign. Where value and bound are both less, the work only breaks even.
FIRST_LOOK = 0.3  # Seconds of annealing before CP-SAT starts, so that it has a good schedule to beat.


class NoSchedule(Exception):
    """The search ended before it found room for the required work."""


def solve(network: Network, search: Search[Ints]) -> None:
    """Offers starts in the network's own order. Raises Refusal if the required work cannot fit."""
    whole = narrowed(work_of(network))
    is_possible = whole.earliest <= whole.latest
    try:
        if (whole.required & ~is_possible).any():
            raise NoRoom(np.flatnonzero(whole.required & ~is_possible), is_proven=True)
        possible = whole.only(is_possible)
        is_kept = is_possible.copy()
        is_kept[is_possible] = paying(possible, possible.value)  # What the best of all closures leaves out never pays.
        scheduler = _Scheduler(network, whole, is_kept, search)
    except NoRoom as error:
        raise _explained(network, error) from None
    scheduler.run()


def _explained(network: Network, error: NoRoom) -> Exception:
    names = listed([network.activities[number] for number in network.order[error.activities]])
    if error.is_proven:
        detail = f"The required work cannot all fit within `/periods` and `/capacity`. There is no room for {names}."
        return Refusal(Fault("/activities", "conflict", detail))
    detail = f"No schedule was found that holds the required work, though there may be one. {names} found no room."
    return NoSchedule(f"{detail} Raise `/solver/time_limit`, `/periods` or `/capacity`.")


class _Scheduler:
    def __init__(self, network: Network, whole: Work, is_kept: Ints, search: Search[Ints]) -> None:
        self.network = network
        self.whole = whole
        self.is_kept = is_kept
        self.search = search
        self.work = work = whole.only(is_kept)
        self.tightened = with_rounded_resources(work)
        self.noise = CANCELLED * np.abs(work.value).sum()
        at_best = np.maximum(work.value * work.discount[work.earliest], work.value * work.discount[work.latest])
        search.prove(at_best[work.required | (at_best > 0)].sum() + ROUNDING * np.abs(at_best).sum())
        search.statistics.model = {"activities": len(work.run), "links": len(work.before.other)}
        self.first = self._first_starts(work)

    def _first_starts(self, work: Work) -> Ints:
        if resumed := self.search.best:
            return resumed.build()[self.network.order][self.is_kept]
        try:
            return required_starts(work, self.search)
        except NoRoom as error:
            raise NoRoom(np.flatnonzero(self.is_kept)[error.activities], error.is_proven) from None

    def run(self) -> None:
        search = self.search
        search.enter("searching")
        improver = Improver(self.work, self.first, self._offer, search)
        if search.over():
            return
        tasks = [self._prove(improver), *(improver.improve(seed) for seed in range(max(search.threads - 1, 1)))]
        if search.threads > 1:
            search.side_by_side([partial(self._take_turns, [task]) for task in tasks])
        else:
            self._take_turns(tasks)

    def _take_turns(self, tasks: list[Iterator[None]]) -> None:
        """The one that has had the least time goes next."""
        spent = dict.fromkeys(tasks, 0.0)
        while not self.search.over():
            task = min(spent, key=spent.__getitem__)
            began = time.monotonic()
            next(task)
            spent[task] += time.monotonic() - began
            if max(abs(self.search.value), self.search.bound) <= self.noise:
                self.search.prove(self.search.value)

    def _prove(self, improver: Improver) -> Iterator[None]:
        """Once it can prove no more, it helps to improve the schedule."""
        for fractional in tighten(self.tightened, self.search):
            improver.guide = fractional
            yield
        helping = improver.improve(self.search.threads)
        if count_nonzeros(self.tightened) <= MOST_NONZEROS:
            until = time.monotonic() + FIRST_LOOK
            yield from itertools.takewhile(lambda _: time.monotonic() < until, helping)
            self._solve_exactly(TimeIndexed(self.tightened), improver)
        yield from helping

    def _solve_exactly(self, indexed: TimeIndexed, improver: Improver) -> None:
        search = self.search
        own = search.nested(search.remaining if search.threads > 1 else search.remaining * 0.7)
        answer = programme.solve(
            indexed.programme(),
            own,
            hint=indexed.solution_of(improver.best),
            on_solution=lambda solution: improver.repair(indexed.starts_of(solution)),
            on_bound=lambda bound: search.prove(indexed.worth_of(bound)),
            cp_model_presolve=False,  # It takes longer than the search, and leaves a weaker relaxation.
        )
        if answer.solution is not None:
            improver.repair(indexed.starts_of(answer.solution))
            search.prove(indexed.worth_of(answer.bound))
        search.finished = answer.proven

    def _offer(self, worth: float, starts: Ints) -> None:
        def build() -> Ints:
            everything = np.full(len(self.is_kept), LEFT_OUT)
            everything[self.is_kept] = starts
            return with_free_work(self.whole, everything)[np.argsort(self.network.order)]

        self.search.offer(worth, build)
