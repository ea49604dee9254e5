"""The best runs along single lines, by dynamic programming, for many lines at once.

At each place a line has a box's corner or has none. It earns the price of each window that then holds a corner: the
shortest window is the corner itself, and the longest is a mined block.
"""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import numpy as np

from service.kernel import Floats, Ints, Singles, bare_kernel, kernel, step

LANES = 64
BARRED = -1e30  # The price of a window that no candidate reaches.


class Walk(NamedTuple):
    """The states of a line. It starts and ends in state 0, where a run may open."""

    sources: Ints  # The states that lead to state s are sources[first[s] : first[s + 1]].
    first: Ints
    shortest: Ints  # [state] The shortest window that holds a corner, or `windows` if none does.
    windows: int


class Lines(NamedTuple):
    """Lines that share a walk, in batches. A batch's slots are [place, window, lane]."""

    walk: Walk
    start: Ints  # [batch]
    length: Ints


class _State(NamedTuple):
    open: bool  # Whether the run has a further corner to come, or one here.
    span: int  # Places since the run's first corner.
    since: int  # Places since its latest.


@cache
def walk_of(windows: tuple[int, ...], most: int, gap: int) -> Walk:
    """`windows` rise to the minimum size. `most` is 0 where a run has no limit."""
    least = windows[-1]
    middle = (0, *windows)[-2]
    idle = _State(False, 0, least + gap - 1)

    def following(state: _State) -> Iterator[_State]:
        if state == idle:
            yield from (idle, _State(True, 0, 0))
        elif not state.open or not state.since:
            yield _State(False, 0, state.since + 1)
        span = state.span + 1 if most else 0
        if state.open and (not most or span <= most - least):
            yield _State(True, span, 0)
            # Where the windows cannot tell how far back the corner is, any distance passes. That only relaxes.
            if (not most or span < most - least) and (state.since < middle or middle < least - 1):
                yield _State(True, span, min(state.since + 1, middle))

    sources = {idle: list[_State]()}
    waiting = [idle]
    while waiting:
        state = waiting.pop()
        for after in following(state):
            waiting += [] if after in sources else [after]
            sources.setdefault(after, []).append(state)
    number = {state: n for n, state in enumerate(sources)}
    return Walk(
        np.array([number[source] for own in sources.values() for source in own]),
        np.cumsum([0, *map(len, sources.values())]),
        np.array([sum(window <= state.since for window in windows) for state in sources]),
        len(windows),
    )


@kernel
def best_runs(lines: Lines, price: Floats, loss: Floats) -> float:
    """The sum of every line's best value. Sets `loss` at each shortest window: what a corner there costs its line."""
    walk = lines.walk
    total = 0.0
    states = len(walk.shortest)
    row = walk.windows * LANES
    earned = np.zeros((lines.length.max(), walk.windows + 1))
    so_far, to_come = np.empty((lines.length.max() + 1, states)), np.empty((2, states))
    for batch in range(len(lines.start)):
        length = lines.length[batch]
        for slot in range(lines.start[batch], lines.start[batch] + LANES):
            for state in range(states):
                so_far[0, state] = to_come[length % 2, state] = -np.inf if state else 0.0
            for i in range(length):
                for window in range(walk.windows - 1, -1, -1):
                    earned[i, window] = earned[i, window + 1] + price[slot + i * row + window * LANES]
                for state in range(states):
                    best = -np.inf
                    for edge in range(walk.first[state], walk.first[state + 1]):
                        best = max(best, so_far[i, walk.sources[edge]])
                    so_far[i + 1, state] = best + earned[i, walk.shortest[state]]
            total += so_far[length, 0]
            for i in range(length - 1 if len(loss) else -1, -1, -1):
                with_corner = -np.inf
                for state in range(states):
                    to_come[i % 2, state] = -np.inf
                for state in range(states):
                    rest = to_come[1 - i % 2, state]
                    if walk.shortest[state] == 0:
                        with_corner = max(with_corner, so_far[i + 1, state] + rest)
                    for edge in range(walk.first[state], walk.first[state + 1]):
                        source = walk.sources[edge]
                        to_come[i % 2, source] = max(to_come[i % 2, source], rest + earned[i, walk.shortest[state]])
                loss[slot + i * row] = so_far[length, 0] - with_corner
    return total


class Scratch(NamedTuple):
    """Rows of LANES for `choose_softly` to work in."""

    states: Singles  # [2, state]: this place and the next.
    weights: Singles  # [place, edge]: the share of each source, against those before it.
    earned: Singles  # [window]
    soft: Singles  # The width of the rounding, and its inverse.

    @classmethod
    def of(cls, lines: Lines) -> "Scratch":
        walk = lines.walk
        shapes = (2, len(walk.shortest)), (lines.length.max(), len(walk.sources)), (walk.windows + 1,), (2,)
        return cls(*(np.zeros((*shape, LANES), np.float32) for shape in shapes))


@bare_kernel
def choose_softly(lines: Lines, price: Singles, softness: Singles, smoothing: float, scratch: Scratch) -> None:
    """`best_runs` with its maxima rounded, run forward and then back.

    Each price that is not barred is replaced by how much its slot is chosen. Slots are reached at random as they are
    priced again, so it is much quicker to have one array of them than two.
    """
    walk = lines.walk
    earned = scratch.earned
    soft = scratch.soft
    states = len(walk.shortest)
    lanes = earned.shape[1]
    for batch in range(len(lines.start)):
        start = lines.start[batch]
        length = lines.length[batch]
        for state in range(states):
            _fill(scratch.states[0, state], BARRED if state else 0.0)
        _fill(earned[walk.windows], 0.0)
        for i in range(length):
            before, after = scratch.states[i % 2], scratch.states[1 - i % 2]
            row = start + i * walk.windows * lanes
            _widths(soft[0], soft[1], softness[row:], smoothing)
            for window in range(walk.windows - 1, -1, -1):
                _sum(earned[window], earned[window + 1], price[row + window * lanes :])
            for state in range(states):
                own = earned[walk.shortest[state]]
                _sum(after[state], before[walk.sources[walk.first[state]]], own)
                for edge in range(walk.first[state] + 1, walk.first[state + 1]):
                    _soft_max(after[state], scratch.weights[i, edge], before[walk.sources[edge]], own, soft)

        # Back again, each row now holding how much of its line's choice flows through it.
        for state in range(states):
            _fill(scratch.states[length % 2, state], 0.0 if state else 1.0)
        for i in range(length - 1, -1, -1):
            before, after = scratch.states[i % 2], scratch.states[1 - i % 2]
            for state in range(states):
                _fill(before[state], 0.0)
            for window in range(walk.windows):
                _fill(earned[window], 0.0)
            for state in range(states):
                if walk.shortest[state] < walk.windows:
                    _add(earned[walk.shortest[state]], after[state])
                for edge in range(walk.first[state + 1] - 1, walk.first[state], -1):
                    _divert(after[state], before[walk.sources[edge]], scratch.weights[i, edge])
                _add(before[walk.sources[walk.first[state]]], after[state])
            chosen = soft[0]
            _fill(chosen, 0.0)
            for window in range(walk.windows):
                row = start + (i * walk.windows + window) * lanes
                _add(chosen, earned[window])
                _unless_barred(price[row : row + lanes], chosen)


@step
def _fill(row: Singles, value: float) -> None:
    for lane in range(len(row)):
        row[lane] = value


@step
def _add(row: Singles, other: Singles) -> None:
    for lane in range(len(row)):
        row[lane] += other[lane]


@step
def _sum(row: Singles, one: Singles, other: Singles) -> None:
    for lane in range(len(row)):
        row[lane] = one[lane] + other[lane]


@step
def _unless_barred(row: Singles, other: Singles) -> None:
    for lane in range(len(row)):
        old, new = row[lane], other[lane]
        row[lane] = old if old <= np.float32(BARRED / 2) else new


@step
def _widths(width: Singles, inverse: Singles, softness: Singles, smoothing: float) -> None:
    for lane in range(len(width)):
        width[lane] = softness[lane] * smoothing
        inverse[lane] = np.float32(1) / width[lane]


@step
def _soft_max(row: Singles, weight: Singles, source: Singles, earned: Singles, soft: Singles) -> None:
    """Take the way from `source` if it is better, with the corner rounded. Sets its weight in the result."""
    half, whole = np.float32(0.5), np.float32(1)
    for lane in range(len(row)):
        a = row[lane]
        b = source[lane] + earned[lane]
        overlap = max(np.float32(0), whole - abs(a - b) * soft[1, lane])
        share = half * overlap
        row[lane] = max(a, b) + half * share * overlap * soft[0, lane]
        weight[lane] = whole - share if b > a else share


@step
def _divert(flow: Singles, to: Singles, weight: Singles) -> None:
    for lane in range(len(flow)):
        part = flow[lane] * weight[lane]
        to[lane] += part
        flow[lane] -= part
