"""A first schedule, which has only to hold the required work. Whether there is one is itself a hard question."""

import itertools

import numpy as np
from ortools.sat.python import cp_model

from service.kernel import Floats, Ints
from service.mine.schedule.network import LEFT_OUT
from worker.optimiser.schedule.exact import whole_loads
from worker.optimiser.schedule.placing import list_schedule, order_by, place
from worker.optimiser.schedule.work import Work
from worker.optimiser.shared.programme import stopping
from worker.optimiser.shared.search import Search

TRIES = 30


class NoRoom(Exception):
    """These required activities found no room. If `is_proven`, no schedule holds all that is required."""

    def __init__(self, activities: Ints, is_proven: bool) -> None:
        self.activities = activities
        self.is_proven = is_proven


def required_starts(work: Work, search: Search) -> Ints:
    """The most urgent goes first, and whatever finds no room goes sooner."""
    nothing_else = np.zeros(len(work.run), bool)
    priority = work.latest.astype(float)
    stuck = []
    for _ in range(TRIES):
        order, starts = order_by(work, priority), np.full(len(work.run), LEFT_OUT)
        if place(work, order, nothing_else, work.earliest, starts, work.capacity.copy()):
            return starts
        stuck.append(order[(work.required & (starts == LEFT_OUT))[order]][0])
        priority[stuck[-1]] -= len(work.discount) / 4
        if search.over():
            break
    found, is_proven = _by_constraints(work.only(work.required), search)
    if found is not None:
        starts = np.zeros(len(work.run), np.int64)
        starts[work.required] = found
        if (placed := list_schedule(work, order_by(work, starts), nothing_else, starts)) is not None:
            return placed
    raise NoRoom(np.unique(stuck), is_proven)


def _by_constraints(work: Work, search: Search) -> tuple[Ints | None, bool]:
    """Starts for all of this work, or else whether it is proven that there are none."""
    model = cp_model.CpModel()
    windows = zip(work.earliest.tolist(), work.latest.tolist(), strict=True)
    starts = [model.new_int_var(first, last, "") for first, last in windows]
    runs = [model.new_fixed_size_interval_var(*each, "") for each in zip(starts, work.run.tolist(), strict=True)]
    for later, earlier, wait in zip(work.before.owners, work.before.other, work.before.wait.tolist(), strict=True):
        model.add(starts[later] >= starts[earlier] + wait)
    for uses, limits in zip(work.uses.T, work.capacity, strict=True):
        _add_capacity(model, runs, *whole_loads(uses, limits))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = search.threads
    solver.parameters.max_time_in_seconds = search.remaining
    solver.parameters.catch_sigint_signal = False
    with stopping(solver.stop_search, search):
        status = solver.solve(model)
    if status in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return np.array([solver.value(start) for start in starts]), False
    return None, status == cp_model.INFEASIBLE


def _add_capacity(model: cp_model.CpModel, runs: list[cp_model.IntervalVar], uses: Floats, limits: Floats) -> None:
    """Periods of less capacity hold a fixed activity that takes up the difference."""
    most = int(limits.max())
    intervals, demands = [runs[user] for user in np.flatnonzero(uses)], uses[uses > 0].astype(int).tolist()
    start = 0
    for limit, periods in itertools.groupby(limits.astype(int).tolist()):
        length = len(list(periods))
        intervals.append(model.new_fixed_size_interval_var(start, length, ""))
        demands.append(most - limit)
        start += length
    model.add_cumulative(intervals, demands, most)
