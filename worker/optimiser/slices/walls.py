"""The best stopes in one tube: an exact dynamic programme over its walls.

A wall is a place (its first corner, in steps), a turn and a lean. Moving it so that each corner advances by none
or one step is one of six moves. So the walls within a width's range of another are that range's worth of moves
away, and the best of them comes from repeated six-way maxima, with no loop over pairs. Tables are
[place, turn, lean], with a border in the last two.

A rule on a stope's contents ties its two walls together, so pairs must be looked at. Few are: a stope that obeys the
rules has margins of at least zero, so its value plus any price on them is a bound, and the same maxima give that.
"""

from typing import NamedTuple

import numpy as np

from service.kernel import Floats, Ints, bare_kernel, step

EARLIER = np.array([(1, 0, 0), (1, -1, 0), (1, 0, -1), (0, 1, 0), (0, 0, 1)])  # The moves that led to a wall.


class Walls(NamedTuple):
    """A stope is worth `high` − `low` − `cost`. No margin, `rules[rule, 1]` − `rules[rule, 0]`, may be negative."""

    low: Floats
    high: Floats
    cost: float
    least: int  # The width, in steps, as is the pillar.
    most: int
    pillar: int
    rules: Floats
    prices: Floats  # [trial, rule]: prices on the margins to try. The first trial is all zeros.


class _Sweep(NamedTuple):
    opened: Floats  # The best total so far, less what lies below a stope that starts at each wall.
    settled: Floats  # The best total of stopes that end at or before each wall.
    reach: Floats  # [trial, place's parity, moves made, wall]: the best of `opened` within that many moves.
    border: Floats  # −∞ on the border of a plane of walls, and 0 inside.
    found: Ints  # The low wall that `_best_partner` last chose.


def best_stopes(walls: Walls) -> list[Ints]:
    """Each stope as its low and high wall, in table indices."""
    shape = walls.low.shape
    border = np.full(shape[1:], -np.inf)
    border[1:-1, 1:-1] = 0
    reach = np.full((len(walls.prices), 2, walls.most - walls.least + 1, border.size), -np.inf)
    sweep = _Sweep(np.full(shape, -np.inf), np.zeros(shape), reach, border.ravel(), np.zeros(3, np.int64))
    _sweep(walls, sweep)

    stopes = []
    wall = np.array(np.unravel_index(sweep.settled.argmax(), shape))
    while wall[0] >= walls.least and sweep.settled[tuple(wall)] > 0:
        _last_stope(walls, sweep, wall)
        stopes.append(np.array([sweep.found, wall]))
        wall = sweep.found - [walls.pillar, 0, 0]
    return stopes


@bare_kernel
def _sweep(walls: Walls, sweep: _Sweep) -> None:
    """Fills `opened` and `settled`, place by place."""
    places, turns, leans = walls.low.shape
    settled = sweep.settled
    high = walls.high
    for place in range(walls.least, places):
        start = place - walls.least
        _open(walls, sweep, start)
        widest = sweep.reach[0, start % 2, -1]
        for turn in range(1, turns - 1):
            for lean in range(1, leans - 1):
                best = max(settled[place - 1, turn, lean], settled[place - 1, turn + 1, lean])
                best = max(best, settled[place - 1, turn, lean + 1], settled[place, turn - 1, lean])
                best = max(best, settled[place, turn, lean - 1])
                ending = widest[turn * leans + lean] + high[place, turn, lean]
                if ending > best and len(walls.rules):
                    ending = -np.inf
                    if _may_beat(walls, sweep, place, turn, lean, best):
                        ending = _best_partner(walls, sweep, place, turn, lean) + high[place, turn, lean]
                settled[place, turn, lean] = max(best, ending)


@step
def _open(walls: Walls, sweep: _Sweep, start: int) -> None:
    """Let stopes start at this place, and spread their worth to the walls that can end them."""
    _, turns, leans = walls.low.shape
    opened = sweep.opened
    for turn in range(1, turns - 1):
        for lean in range(1, leans - 1):
            earlier = sweep.settled[start - walls.pillar, turn, lean] if start >= walls.pillar else 0.0
            opened[start, turn, lean] = earlier - walls.cost - walls.low[start, turn, lean]
    for trial in range(len(walls.prices)):
        here, before = sweep.reach[trial, start % 2], sweep.reach[trial, 1 - start % 2]
        for turn in range(1, turns - 1):
            for lean in range(1, leans - 1):
                here[0, turn * leans + lean] = opened[start, turn, lean] - _priced(walls, trial, 0, start, turn, lean)
        for moves in range(1, len(here)):
            _spread(here[moves - 1], before[moves - 1], leans, sweep.border, here[moves])


@step
def _spread(here: Floats, before: Floats, row: int, border: Floats, into: Floats) -> None:
    """The best over the six moves, from a plane and the one a place before it."""
    out = into[row:]
    edge = border[row:]
    same = here[row:]
    back = before[row:]
    less_lean = here[row - 1 :]
    more_lean = before[row + 1 :]
    more_turn = before[2 * row :]
    for n in range(len(into) - 2 * row):
        a = same[n]
        b = here[n]
        c = less_lean[n]
        a = a if a > back[n] else back[n]
        b = b if b > more_turn[n] else more_turn[n]
        c = c if c > more_lean[n] else more_lean[n]
        a = a if a > b else b
        out[n] = (a if a > c else c) + edge[n]


@step
def _priced(walls: Walls, trial: int, side: int, place: int, turn: int, lean: int) -> float:
    total = 0.0
    for rule in range(len(walls.rules)):
        total += walls.prices[trial, rule] * walls.rules[rule, side, place, turn, lean]
    return total


@step
def _may_beat(walls: Walls, sweep: _Sweep, place: int, turn: int, lean: int, best: float) -> bool:
    """Whether every priced bound leaves room for a stope that ends at this wall to do better than `best`."""
    parity = (place - walls.least) % 2
    at = turn * walls.low.shape[2] + lean
    for trial in range(1, len(walls.prices)):
        closing = walls.high[place, turn, lean] + _priced(walls, trial, 1, place, turn, lean)
        if sweep.reach[trial, parity, -1, at] + closing <= best:
            return False
    return True


@bare_kernel
def _best_partner(walls: Walls, sweep: _Sweep, place: int, turn: int, lean: int) -> float:
    """The best `opened` of the low walls that can go with this high one, by looking at each. Sets `found`."""
    opened = sweep.opened
    rules = walls.rules
    least = walls.least
    most = walls.most
    best = -np.inf
    for gap in range(least, min(most, place) + 1):
        for other in range(max(1, turn + gap - most), min(opened.shape[1] - 2, turn + gap - least) + 1):
            far = gap + turn - other  # The width at the section's far end, on the floor.
            first = max(1, lean + max(gap, far) - most)
            last = min(opened.shape[2] - 2, lean + min(gap, far) - least)
            for low in range(first, last + 1):
                at = np.uint64(place - gap), np.uint64(other), np.uint64(low)
                if opened[at] > best:
                    allowed = True
                    for rule in range(len(rules)):
                        allowed &= rules[rule, 1, place, turn, lean] >= rules[rule, 0, at[0], at[1], at[2]]
                    if allowed:
                        best = opened[at]
                        sweep.found[0] = place - gap
                        sweep.found[1] = other
                        sweep.found[2] = low
    return best


@bare_kernel
def _last_stope(walls: Walls, sweep: _Sweep, wall: Ints) -> None:
    """Move `wall` back to where its total was first reached, and set `found` to the low wall of that stope."""
    move = 0
    while move < len(EARLIER):
        place = wall[0] - EARLIER[move, 0]
        turn = wall[1] - EARLIER[move, 1]
        lean = wall[2] - EARLIER[move, 2]
        move += 1
        if sweep.settled[place, turn, lean] == sweep.settled[wall[0], wall[1], wall[2]]:
            wall[0] = place
            wall[1] = turn
            wall[2] = lean
            move = 0
    _best_partner(walls, sweep, wall[0], wall[1], wall[2])
