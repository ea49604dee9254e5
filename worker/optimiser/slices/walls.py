"""The best stopes in one tube: an exact dynamic programme over its walls.

A wall is a place (its first corner, in steps), a turn and a lean. Moving it so that each corner advances by none
or one step is one of six moves. So the walls within a width's range of another are that range's worth of moves
away, and the best of them comes from repeated six-way maxima, with no loop over pairs. Tables are
[place, turn, lean], with a border in the last two.
"""

import numpy as np

from service.kernel import Floats, Ints, bare_kernel, kernel


@bare_kernel
def _spread(here: Floats, before: Floats, row: int, barred: Floats, into: Floats) -> None:
    """The best over the six moves, from a plane and the one a place before it."""
    count = len(into) - 2 * row
    out, edge, same, back = into[row:], barred[row:], here[row:], before[row:]
    less_lean, more_lean, more_turn = here[row - 1 :], before[row + 1 :], before[2 * row :]
    for n in range(count):
        a, b, c = same[n], here[n], less_lean[n]
        a = a if a > back[n] else back[n]
        b = b if b > more_turn[n] else more_turn[n]
        c = c if c > more_lean[n] else more_lean[n]
        a = a if a > b else b
        out[n] = (a if a > c else c) + edge[n]


@bare_kernel
def best_partner(opened: Floats, rules: Floats, wall: Ints, least: int, most: int, found: Ints) -> float:
    """The best low wall for this high one, by looking at each. `rules[r, 1, high] - rules[r, 0, low]` must be >= 0."""
    place, turn, lean, best = wall[0], wall[1], wall[2], -np.inf
    for gap in range(least, min(most, place) + 1):
        for other in range(max(1, turn + gap - most), min(opened.shape[1] - 2, turn + gap - least) + 1):
            far = gap + turn - other  # The width at the section's far end, on the floor.
            for low in range(
                max(1, lean + max(gap, far) - most), min(opened.shape[2] - 2, lean + min(gap, far) - least) + 1
            ):
                at = np.uint64(place - gap), np.uint64(other), np.uint64(low)
                if opened[at] > best:
                    allowed = True
                    for rule in range(len(rules)):
                        allowed &= rules[rule, 1, place, turn, lean] >= rules[rule, 0, at[0], at[1], at[2]]
                    if allowed:
                        best, found[0], found[1], found[2] = opened[at], place - gap, other, low
    return best


@kernel
def sweep(
    below_low: Floats, below_high: Floats, rules: Floats, least: int, most: int, pillar: int, cost: float
) -> tuple[Floats, Floats]:
    """Returns `opened`, the best total so far less what lies below a stope that starts at each wall; and `settled`,
    the best total of stopes that end at or before each wall.
    """
    places, turns, leans = below_low.shape
    opened, settled = np.full((places, turns, leans), -np.inf), np.zeros((places, turns, leans))
    reach = np.full((2, most - least + 1, turns * leans), -np.inf)  # [place's parity, moves made]
    barred, wall, found = np.full((turns, leans), -np.inf), np.zeros(3, np.int64), np.zeros(3, np.int64)
    barred[1:-1, 1:-1] = 0
    for place in range(least, places):
        start = place - least
        here, before = reach[start % 2], reach[1 - start % 2]
        for turn in range(1, turns - 1):
            for lean in range(1, leans - 1):
                earlier = settled[start - pillar, turn, lean] if start >= pillar else 0.0
                here[0, turn * leans + lean] = opened[start, turn, lean] = earlier - cost - below_low[start, turn, lean]
        for moves in range(1, most - least + 1):
            _spread(here[moves - 1], before[moves - 1], leans, barred.ravel(), here[moves])
        for turn in range(1, turns - 1):
            for lean in range(1, leans - 1):
                best = max(
                    settled[place - 1, turn, lean],
                    settled[place - 1, turn + 1, lean],
                    settled[place - 1, turn, lean + 1],
                )
                best = max(best, settled[place, turn - 1, lean], settled[place, turn, lean - 1])
                ending = here[most - least, turn * leans + lean] + below_high[place, turn, lean]
                # Rules on a stope tie its two walls together, so pairs are looked at, but only where they could win.
                if len(rules) and ending > best:
                    wall[0], wall[1], wall[2] = place, turn, lean
                    ending = best_partner(opened, rules, wall, least, most, found) + below_high[place, turn, lean]
                settled[place, turn, lean] = max(best, ending)
    return opened, settled


MOVES = np.array([(1, 0, 0), (1, -1, 0), (1, 0, -1), (0, 1, 0), (0, 0, 1)])


def best_stopes(
    below_low: Floats, below_high: Floats, rules: Floats, least: int, most: int, pillar: int, cost: float
) -> list[Ints]:
    """Each stope as its low and high wall, in table indices."""
    opened, settled = sweep(below_low, below_high, rules, least, most, pillar, float(cost))
    wall: Ints = np.array(np.unravel_index(settled.argmax(), settled.shape))
    stopes = []
    while wall[0] >= least and settled[tuple(wall)] > 0:
        earlier = wall - MOVES
        equal = settled[tuple(earlier.T)] == settled[tuple(wall)]
        if equal.any():
            wall = earlier[equal.argmax()]
            continue
        low: Ints = np.zeros(3, np.int64)
        best_partner(opened, rules, wall, least, most, low)
        stopes.append(np.array([low, wall]))
        wall = low - [pillar, 0, 0]
    return stopes
