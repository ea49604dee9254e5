"""Simulated annealing on the order in which a list schedule takes its activities.

It suits long activities of which few run at once, where moving one start moves all that follow.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from service.kernel import Floats, Ints, Mask, bare_kernel, step
from service.mine.schedule.network import LEFT_OUT
from worker.optimiser.schedule.placing import delay_costs, order_by, place
from worker.optimiser.schedule.work import Work

WORK_AT_ONCE = 5e6  # Periods placed in one call of the kernel: some hundredths of a second.
COOLING = 0.01  # The last temperature, over the first.
SWITCHES = 0.05  # The share of moves that leave an activity out, or bring it back.


class _State(NamedTuple):
    order: Ints
    wanted: Mask
    trial: Ints  # An order.
    starts: Ints
    room: Floats
    is_moved: Mask
    best: Ints  # Starts.
    worths: Floats  # Now, and the best.


def effort_of_a_move(work: Work) -> float:
    return float(work.run.sum() + 5 * len(work.before.other) + 20 * len(work.run))


def reorder(work: Work, starts: Ints, moves: int, temperature: float, rng: np.random.Generator) -> Iterator[Ints]:
    """Yields the best schedule so far, every moment."""
    count = len(starts)
    state = _State(
        order=order_by(work, np.where(starts == LEFT_OUT, len(work.discount), starts)),
        wanted=(starts != LEFT_OUT) | (work.value <= 0) | (rng.random() < 0.5),
        trial=np.empty(count, np.int64),
        starts=np.empty(count, np.int64),
        room=work.capacity.copy(),
        is_moved=np.zeros(count, bool),
        best=starts.copy(),
        worths=np.array([-np.inf, work.worth(starts)]),
    )
    at_once = max(int(WORK_AT_ONCE / effort_of_a_move(work)), 1)
    for made in range(0, moves, at_once):
        temperatures = temperature * COOLING ** (np.arange(made, min(made + at_once, moves)) / moves)
        _anneal(work, state, temperatures, rng.random((len(temperatures), 4)))
        yield state.best


@bare_kernel
def _anneal(work: Work, state: _State, temperatures: Floats, draws: Floats) -> None:
    order, trial, count = state.order, state.trial, len(state.order)
    for move in range(len(temperatures)):
        kind, where, how_far, luck = draws[move, 0], draws[move, 1], draws[move, 2], draws[move, 3]
        origin = int(where * count)
        switched = order[origin] if kind < SWITCHES and work.value[order[origin]] > 0 else LEFT_OUT
        for place_in_order in range(count):
            trial[place_in_order] = order[place_in_order]
        if switched != LEFT_OUT:
            state.wanted[switched] = not state.wanted[switched]
        else:
            distance = int(count**how_far)
            target = min(origin + distance, count - 1) if kind < 0.5 else max(origin - distance, 0)
            _move(work, state, origin, target)
        worth = _worth_of_trial(work, state)
        if worth > state.worths[0] + temperatures[move] * np.log(luck):
            state.worths[0] = worth
            for place_in_order in range(count):
                order[place_in_order] = trial[place_in_order]
            if worth > state.worths[1]:
                state.worths[1] = worth
                for activity in range(count):
                    state.best[activity] = state.starts[activity]
        elif switched != LEFT_OUT:
            state.wanted[switched] = not state.wanted[switched]


@step
def _move(work: Work, state: _State, origin: int, target: int) -> None:
    """The activity takes with it those that it would pass and must not."""
    way = 1 if target > origin else -1
    links = work.before if way > 0 else work.after
    kept = origin
    for place_in_order in range(origin, target + way, way):
        activity = state.order[place_in_order]
        is_moved = place_in_order == origin
        for link in range(links.first[activity], links.first[activity + 1]):
            is_moved |= state.is_moved[links.other[link]]
        state.is_moved[activity] = is_moved
        if not is_moved:
            state.trial[kept] = activity
            kept += way
    for place_in_order in range(origin, target + way, way):
        activity = state.order[place_in_order]
        if state.is_moved[activity]:
            state.is_moved[activity] = False
            state.trial[kept] = activity
            kept += way


@step
def _worth_of_trial(work: Work, state: _State) -> float:
    for resource in range(len(state.room)):
        room, capacity = state.room[resource], work.capacity[resource]
        for period in range(len(room)):
            room[period] = capacity[period]
    if not place(work, state.trial, state.wanted, work.earliest, state.starts, state.room):
        return -np.inf
    delay_costs(work, state.trial, state.starts, state.room)
    worth = 0.0
    for activity in range(len(state.starts)):
        if state.starts[activity] != LEFT_OUT:
            worth += work.value[activity] * work.discount[state.starts[activity]]
    return worth
