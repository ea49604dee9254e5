"""List scheduling: each activity in turn goes as early as it fits, and then costs go as late as they can."""

import numpy as np

from service.kernel import Floats, Ints, Mask, bare_kernel, step
from service.mine.schedule.network import LEFT_OUT
from worker.optimiser.schedule.work import Work, paying


def order_by(work: Work, priority: Floats) -> Ints:
    """Lowest first, but each activity after its predecessors."""
    priority = priority.astype(float)
    _raise_to_predecessors(work, priority)
    return np.argsort(priority, kind="stable")


def list_schedule(work: Work, order: Ints, wanted: Mask, not_before: Ints | None = None) -> Ints | None:
    """None if a required activity finds no room."""
    starts = np.full(len(order), LEFT_OUT)
    room = work.capacity.copy()
    if not place(work, order, wanted, work.earliest if not_before is None else not_before, starts, room):
        return None
    _justify(work, starts, room)
    return starts


def pruned(work: Work, starts: Ints) -> Ints:
    """Without the groups of activities that lose money where they stand."""
    is_done = starts != LEFT_OUT
    values = np.where(is_done, work.value * work.discount[starts], 0.0)
    starts = np.where(is_done & paying(work, values), starts, LEFT_OUT)
    _justify(work, starts, room_left(work, starts))
    return starts


def room_left(work: Work, starts: Ints) -> Floats:
    room = work.capacity.copy()
    _take_all(work, starts, room)
    return room


def with_free_work(work: Work, starts: Ints) -> Ints:
    """Work that neither gains nor costs, such as fill, goes as early as it fits, even if nothing waits for it."""
    starts = starts.copy()
    order = order_by(work, np.where(starts == LEFT_OUT, 0, starts))
    advance(work, order, work.value == 0, starts, room_left(work, starts))
    return starts


def _justify(work: Work, starts: Ints, room: Floats) -> None:
    gains = work.value > 0
    worth = -np.inf
    for _ in range(4):
        ends = np.where(starts == LEFT_OUT, 0, starts + work.run)
        delay_costs(work, order_by(work, ends), starts, room)
        advance(work, order_by(work, np.where(starts == LEFT_OUT, len(work.discount), starts)), gains, starts, room)
        if (gained := work.worth(starts)) <= worth:
            break
        worth = gained


@bare_kernel
def _raise_to_predecessors(work: Work, priority: Floats) -> None:
    for activity in range(len(priority)):
        for link in range(work.before.first[activity], work.before.first[activity + 1]):
            priority[activity] = max(priority[activity], priority[work.before.other[link]])


@bare_kernel
def _take_all(work: Work, starts: Ints, room: Floats) -> None:
    for activity in range(len(starts)):
        _take(work, activity, starts[activity], 1.0, room)


@bare_kernel
def place(work: Work, order: Ints, wanted: Mask, not_before: Ints, starts: Ints, room: Floats) -> bool:
    for activity in order:
        start = LEFT_OUT
        if wanted[activity] or work.required[activity]:
            first = max(_first_start(work, activity, starts), not_before[activity])
            start = _first_fit(work, activity, first, work.latest[activity], room)
        if start == LEFT_OUT and work.required[activity]:
            return False
        starts[activity] = start
        _take(work, activity, start, 1.0, room)
    return True


@bare_kernel
def delay_costs(work: Work, order: Ints, starts: Ints, room: Floats) -> None:
    """From the last. A cost that nothing waits for is left out."""
    after = work.after
    for place in range(len(order) - 1, -1, -1):
        activity = order[place]
        start = starts[activity]
        if start == LEFT_OUT or work.value[activity] > 0:
            continue
        last = work.latest[activity]
        is_needed = work.required[activity]
        for link in range(after.first[activity], after.first[activity + 1]):
            if starts[after.other[link]] != LEFT_OUT:
                is_needed = True
                last = min(last, starts[after.other[link]] - after.wait[link])
        if last > start or not is_needed:
            _take(work, activity, start, -1.0, room)
            starts[activity] = _last_fit(work, activity, last, start, room) if is_needed else LEFT_OUT
            _take(work, activity, starts[activity], 1.0, room)


@bare_kernel
def advance(work: Work, order: Ints, moves: Mask, starts: Ints, room: Floats) -> None:
    """Bring these activities forward, and add those of them that were left out."""
    for activity in order:
        if not moves[activity]:
            continue
        start, first = starts[activity], _first_start(work, activity, starts)
        if first != start:
            _take(work, activity, start, -1.0, room)
            sooner = _first_fit(work, activity, first, work.latest[activity] if start == LEFT_OUT else start, room)
            starts[activity] = start if sooner == LEFT_OUT else sooner
            _take(work, activity, starts[activity], 1.0, room)


@step
def _first_start(work: Work, activity: int, starts: Ints) -> int:
    """Beyond the horizon, if a predecessor is left out."""
    before = work.before
    first = work.earliest[activity]
    for link in range(before.first[activity], before.first[activity + 1]):
        start = starts[before.other[link]]
        first = max(first, len(work.discount) if start == LEFT_OUT else start + before.wait[link])
    return int(first)


@step
def _first_fit(work: Work, activity: int, start: int, last: int, room: Floats) -> int:
    """Each try looks from its end backwards, so that it can jump past the last period that is too full."""
    resources = len(room)
    resource = fitted = 0
    while fitted < resources and start <= last:
        amount = work.uses[activity, resource]
        fitted += 1
        period = start + work.run[activity] - 1 if amount else -1
        clear = start  # Periods from `start` up to here have room.
        while period >= clear and start <= last:
            if room[resource, period] < amount:
                clear = start + work.run[activity]
                start = period + 1
                period = start + work.run[activity] - 1
                fitted = 1
            else:
                period -= 1
        resource = resource + 1 if resource + 1 < resources else 0
    return start if start <= last else LEFT_OUT


@step
def _last_fit(work: Work, activity: int, start: int, known: int, room: Floats) -> int:
    """It is `known` to fit at an earlier start, whatever rounding now says."""
    resources = len(room)
    resource = fitted = 0
    while fitted < resources and start > known:
        amount = work.uses[activity, resource]
        fitted += 1
        period = start
        while amount and start > known and period < start + work.run[activity]:
            if room[resource, period] < amount:
                period = start = period - work.run[activity]
                fitted = 1
            else:
                period += 1
        resource = resource + 1 if resource + 1 < resources else 0
    return max(start, known)


@step
def _take(work: Work, activity: int, start: int, sign: float, room: Floats) -> None:
    for resource in range(len(room) if start != LEFT_OUT else 0):
        amount = sign * work.uses[activity, resource]
        if amount:
            periods = room[resource, start:]
            for period in range(work.run[activity]):
                periods[period] -= amount
