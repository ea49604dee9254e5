"""Simulated annealing of the stopes in a patch of tubes, whose neighbours are held.

The rules within a tube always hold. Disagreement between neighbours is allowed at a price, which rises as the
temperature falls, so walls can pull each other into line.
"""

from typing import NamedTuple

import numpy as np

from service.kernel import Floats, Ints, Whole, kernel, step
from worker.optimiser.slices.continuity.sides import Rule, disagreement

MOVES = np.array([(1, 0, 0), (1, -1, 0), (1, 0, -1), (0, 1, 0), (0, 0, 1)])  # Each advances two corners, or all four.
REMOVALS = 0.01  # Shares of the attempts.
ADDITIONS = 0.08


class Tables(NamedTuple):
    """Those of the patch's tubes, end to end."""

    corners: Ints  # [tube, axis]
    shapes: Ints
    starts: Ints  # [tube]: where its walls start, and then where its plane does.
    plane_starts: Ints
    worth: Floats  # [table, side, wall]: the value, and then each margin.
    firm: Ints  # [tube]: how many of its margins must hold. Of the rest, `spare` may not.
    spare: int
    narrowest: Ints
    pillar: Ints
    widest: Ints
    cost: float
    seeds: Ints  # [tube, seed, wall, axis]: good stopes to add.


class Surroundings(NamedTuple):
    """The sides from `starts[tube]` to `starts[tube + 1]` are that tube's."""

    starts: Ints
    neighbours: Ints
    ends: Floats
    rule: Rule
    windows: Floats  # [tube, end]: a stope whose middle is beyond these pays `crosscut` for each step.
    crosscut: float


class State(NamedTuple):
    """The tubes of the patch come first, then those that are held."""

    stopes: Ints  # [tube, slot, wall, axis]
    counts: Ints


class Cooling(NamedTuple):
    attempts: int
    first_heat: float
    last_heat: float
    first_price: float  # Of a step of disagreement.
    last_price: float


@kernel
def anneal(state: State, tables: Tables, around: Surroundings, cooling: Cooling, dice: Whole) -> None:
    trial = np.empty((2, 3), np.int64)
    heat, price = cooling.first_heat, cooling.first_price
    cooler = (cooling.last_heat / heat) ** (1 / cooling.attempts)
    dearer = (cooling.last_price / price) ** (1 / cooling.attempts)
    for _ in range(cooling.attempts):
        heat *= cooler
        price *= dearer
        _attempt(state, tables, around, trial, price, heat, dice)


@step
def _attempt(
    state: State, tables: Tables, around: Surroundings, trial: Ints, price: float, heat: float, dice: Whole
) -> None:
    tube = _one_of(len(tables.corners), dice)
    stopes = state.stopes[tube]
    count = state.counts[tube]
    kind = dice.random()
    slot = _one_of(count, dice)
    if count and kind < REMOVALS:
        if -_worth(state, tables, around, tube, stopes[slot], price) > heat * np.log(dice.random()):
            _copy(stopes[count - 1], stopes[slot])
            state.counts[tube] -= 1
        return
    if count and kind > ADDITIONS:
        _nudge(stopes[slot], trial, dice)
    else:
        _draw(state, tables, around, tube, trial, dice)
        slot = count
    value = _value(tables, around, tube, trial)
    if value == -np.inf:
        return
    for other in range(count):
        if other != slot and _too_close(tables, tube, trial, stopes[other]):
            if slot < count:
                return
            slot = other  # A new stope may take the place of one.
    if slot == len(stopes):
        return
    least = heat * np.log(dice.random()) + (
        _worth(state, tables, around, tube, stopes[slot], price) if slot < count else 0
    )
    if value > least and value - price * _strain(state, around, tube, trial) > least:
        _copy(trial, stopes[slot])
        state.counts[tube] += slot == count


@step
def _one_of(count: int, dice: Whole) -> int:
    return int(dice.random() * count)


@step
def _copy(stope: Ints, into: Ints) -> None:
    for wall in range(2):
        for axis in range(3):
            into[wall, axis] = stope[wall, axis]


@step
def _nudge(stope: Ints, into: Ints, dice: Whole) -> None:
    """Move one wall, or both, by one move either way."""
    choice = _one_of(6 * len(MOVES), dice)
    move, way, still = choice // 6, choice % 2 * 2 - 1, choice // 2 % 3
    for wall in range(2):
        for axis in range(3):
            into[wall, axis] = stope[wall, axis] + (wall != still) * way * MOVES[move, axis]


@step
def _draw(state: State, tables: Tables, around: Surroundings, tube: int, into: Ints, dice: Whole) -> None:
    """A seed. Half of the time it is bent to meet a neighbour's stope along their side."""
    _copy(tables.seeds[tube, _one_of(tables.seeds.shape[1], dice)], into)
    sides = around.starts[tube + 1] - around.starts[tube]
    if not sides or dice.random() < 0.5:
        return
    side = around.starts[tube] + _one_of(sides, dice)
    neighbour = around.neighbours[side]
    if not state.counts[neighbour]:
        return
    stope = state.stopes[neighbour, _one_of(state.counts[neighbour], dice)]
    own, other = around.ends[side, 0], around.ends[side, 1]
    shared = 1 if own[0, 1] == own[1, 1] else 2  # Along a level side the turn is shared, and otherwise the lean.
    for wall in range(2):
        into[wall, shared] = stope[wall, shared]
        x = stope[wall, 0] + other[0, 0] * stope[wall, 1] + other[0, 1] * stope[wall, 2]
        into[wall, 0] = np.rint(x - own[0, 0] * into[wall, 1] - own[0, 1] * into[wall, 2])


@step
def _in_plane(tables: Tables, tube: int, stope: Ints, wall: int) -> int:
    turn, lean = stope[wall, 1] - tables.corners[tube, 1], stope[wall, 2] - tables.corners[tube, 2]
    return int(turn * tables.shapes[tube, 2] + lean)


@step
def _thinnest(one: Ints, wall: int, other: Ints, other_wall: int) -> int:
    """The least that a corner of the other wall is beyond the first's."""
    turn, lean = other[other_wall, 1] - one[wall, 1], other[other_wall, 2] - one[wall, 2]
    return int(other[other_wall, 0] - one[wall, 0] + min(turn, 0) + min(lean, 0))


@step
def _value(tables: Tables, around: Surroundings, tube: int, stope: Ints) -> float:
    """−∞ if the stope is not lawful."""
    for wall in range(2):
        for axis in range(3):
            if not 0 <= stope[wall, axis] - tables.corners[tube, axis] < tables.shapes[tube, axis]:
                return -np.inf
    low, high = _in_plane(tables, tube, stope, 0), _in_plane(tables, tube, stope, 1)
    thinnest, thickest = _thinnest(stope, 0, stope, 1), -_thinnest(stope, 1, stope, 0)
    least = max(tables.narrowest[tables.plane_starts[tube] + low], tables.narrowest[tables.plane_starts[tube] + high])
    if not least <= thinnest < len(tables.widest) or thickest > tables.widest[thinnest]:
        return -np.inf
    plane = tables.shapes[tube, 1] * tables.shapes[tube, 2]
    low += tables.starts[tube] + (stope[0, 0] - tables.corners[tube, 0]) * plane
    high += tables.starts[tube] + (stope[1, 0] - tables.corners[tube, 0]) * plane
    worth = tables.worth
    spare = tables.spare
    for rule in range(1, len(worth)):
        if worth[rule, 1, high] < worth[rule, 0, low]:
            spare -= 1
            if rule <= tables.firm[tube] or spare < 0:
                return -np.inf
    middle = (stope[0, 0] + stope[1, 0]) / 2 + (stope[0, 1] + stope[1, 1]) / 4
    beyond = max(around.windows[tube, 0] - middle, middle - around.windows[tube, 1], 0.0)
    return float(worth[0, 1, high] - worth[0, 0, low] - tables.cost - around.crosscut * beyond)


@step
def _too_close(tables: Tables, tube: int, one: Ints, other: Ints) -> bool:
    first, second = (one, other) if one[0, 0] < other[0, 0] else (other, one)
    pillars = tables.pillar[tables.plane_starts[tube] :]
    least = max(pillars[_in_plane(tables, tube, first, 1)], pillars[_in_plane(tables, tube, second, 0)])
    return bool(_thinnest(first, 1, second, 0) < least)


@step
def _strain(state: State, around: Surroundings, tube: int, stope: Ints) -> float:
    total = 0.0
    for side in range(around.starts[tube], around.starts[tube + 1]):
        neighbour = around.neighbours[side]
        for slot in range(state.counts[neighbour]):
            total += disagreement(stope, state.stopes[neighbour, slot], around.ends[side], around.rule)
    return total


@step
def _worth(state: State, tables: Tables, around: Surroundings, tube: int, stope: Ints, price: float) -> float:
    return _value(tables, around, tube, stope) - price * _strain(state, around, tube, stope)
