"""Simulated annealing on the starts themselves. A move takes along whatever must move with it.

It suits many short activities that share a period. Capacity is soft: it has a price that follows demand, and a penalty
that grows with the square of any excess, as in an augmented Lagrangian. A list schedule repairs what is left.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from service.kernel import Floats, Ints, bare_kernel, step
from service.mine.schedule.network import LEFT_OUT
from worker.optimiser.schedule.placing import room_left
from worker.optimiser.schedule.work import Work

MOVES_AT_ONCE = 20_000
MOST_TAKEN = 200  # Activities in one move.
COOLING = 0.01  # The last temperature, over the first.
STIFFNESS = (0.003, 1.0)  # The penalty on one usual activity's excess, in first temperatures: at first and at last.
FOLLOWING = 0.2  # How quickly prices follow demand.


class _State(NamedTuple):
    starts: Ints  # The horizon itself stands for being left out.
    room: Floats
    prices: Floats
    stiffness: Floats
    taken: Ints  # Rows of [activity, its start before the move].


def shift(
    work: Work, starts: Ints, prices: Floats, moves: int, temperature: float, rng: np.random.Generator
) -> Iterator[Ints | None]:
    """Yields every moment, and towards the end it yields starts, which may be a little over capacity."""
    periods = len(work.discount)
    loads = work.uses * np.sqrt(work.run)[:, None]
    usual = (loads**2).sum(0) / np.maximum((loads > 0).sum(0), 1)
    unit = temperature * work.discount / np.maximum(usual, 1e-200)[:, None] + 1e-200
    starts = starts.copy()
    state = _State(starts, room_left(work, starts), prices.copy(), unit.copy(), np.zeros((MOST_TAKEN, 2), np.int64))
    starts[starts == LEFT_OUT] = periods
    at_once = min(MOVES_AT_ONCE, max(moves // 300, 100))
    calls = max(moves // at_once, 1)
    for call in range(calls):
        progress = (call + 1) / calls
        state.stiffness[:] = unit * STIFFNESS[0] ** (1 - progress) * STIFFNESS[1] ** progress
        _anneal(work, state, temperature * COOLING**progress, rng.random((at_once, 4)))
        np.maximum(state.prices - FOLLOWING * state.stiffness * state.room, 0, out=state.prices)
        is_due = progress > 0.8 and (calls - 1 - call) % max(calls // 50, 1) == 0
        yield np.where(starts == periods, LEFT_OUT, starts) if is_due else None


@bare_kernel
def _anneal(work: Work, state: _State, temperature: float, draws: Floats) -> None:
    periods, starts, taken = len(work.discount), state.starts, state.taken
    for move in range(len(draws)):
        activity = int(draws[move, 0] * len(starts))
        start, way = starts[activity], draws[move, 1]
        distance = int((1 + periods / 8) ** (2 * abs(2 * way - 1) - 1)) if abs(2 * way - 1) > 0.5 else 1
        last = work.latest[activity]
        target = start + distance if way < 0.5 else min(start, last + 1) - distance
        most = int(min(2 / (draws[move, 2] + 1e-9), MOST_TAKEN))
        count, is_whole = _take_along(work, state, activity, target, most)
        if is_whole:
            gain = 0.0
            for row in range(count):
                gain += _shift(work, state, taken[row, 0], taken[row, 1], starts[taken[row, 0]])
            heat = temperature * work.discount[min((start + starts[activity]) // 2, periods - 1)]
            if gain > heat * np.log(draws[move, 3]):
                continue
            for row in range(count):
                _load(work, state, taken[row, 0], starts[taken[row, 0]], -1.0)
                _load(work, state, taken[row, 0], taken[row, 1], 1.0)
        for row in range(count):
            starts[taken[row, 0]] = taken[row, 1]


@step
def _take_along(work: Work, state: _State, activity: int, target: int, most: int) -> tuple[int, bool]:
    """Set the new starts, and list what has moved. Returns how many have, and whether the move could be finished."""
    periods, starts, taken = len(work.discount), state.starts, state.taken
    is_later = target > starts[activity]
    links = work.after if is_later else work.before
    taken[0, 0], taken[0, 1] = activity, starts[activity]
    if (is_later and starts[activity] == periods) or not _sets(work, starts, activity, target):
        return 0, False
    count, row = 1, 0
    while row < count:
        moved = taken[row, 0]
        row += 1
        for link in range(links.first[moved], links.first[moved + 1]):
            other, wait = links.other[link], links.wait[link]
            limit = min(starts[moved] + wait, periods) if is_later else min(starts[moved] - wait, work.latest[other])
            if starts[other] >= limit if is_later else starts[other] <= limit:
                continue
            known = 0
            while known < count and taken[known, 0] != other:
                known += 1
            if known == most:
                return count, False
            if known == count:
                taken[count, 0], taken[count, 1] = other, starts[other]
                count += 1
            row = min(row, known)  # One that moves again must push its own neighbours again.
            if not _sets(work, starts, other, limit):
                return count, False
    return count, True


@step
def _sets(work: Work, starts: Ints, activity: int, start: int) -> bool:
    """Whether it may start then. One that is pushed beyond its latest start is left out."""
    if start < work.earliest[activity] or (start > work.latest[activity] and work.required[activity]):
        return False
    starts[activity] = start if start <= work.latest[activity] else len(work.discount)
    return True


@step
def _shift(work: Work, state: _State, activity: int, start: int, target: int) -> float:
    return _load(work, state, activity, start, -1.0) + _load(work, state, activity, target, 1.0)


@step
def _load(work: Work, state: _State, activity: int, start: int, sign: float) -> float:
    """Add or remove it, and return the gain."""
    if start == len(work.discount):
        return 0.0
    gain = sign * work.value[activity] * work.discount[start]
    for resource in range(len(state.room)):
        amount = sign * work.uses[activity, resource]
        for period in range(start, start + work.run[activity] if amount else start):
            stiffness = state.stiffness[resource, period]
            price = state.prices[resource, period] - stiffness * state.room[resource, period]
            gain += (max(price, 0.0) ** 2 - max(price + stiffness * amount, 0.0) ** 2) / (2 * stiffness)
            state.room[resource, period] -= amount
    return float(gain)
