"""Cliques at a corner that two tubes share: sets of stopes of which a layout can have at most one.

Each joins stopes of one tube that are too close to each other with such stopes of the other, none of which agrees with
any of the first. With l and h for a stope's low and high wall at the corner, P for the pillar, δ for the most offset,
and one choice of x and d, they are:

- l ≤ x and h > x + d in one tube, with x + δ < l ≤ x + d + P in the other: the low walls are out of line.
- The same in a mirror, for the high walls.
- x ≤ h ≤ x + d in one tube, with x + d ≤ l < x + P in the other: the two neither overlap nor are apart.

Each half counts the walls at or beyond one place, less those at or beyond another. So a price on a clique is a charge
on single walls, and a tube is solved under it as before.
"""

import math

import numpy as np

from service.kernel import Floats, Ints, kernel
from worker.optimiser.slices.continuity.sides import Rule

LOW, HIGH = 0, 1
MOST_DEPTHS = 16  # Values of d that are tried.
BROKEN = 1.02  # A clique that holds more than this is worth a price.


def patterns(rule: Rule, narrowest: int) -> Ints:
    """[kind, depth, term, wall or place from x]. Two terms are one tube's and two the other's: added, then taken."""
    pillar = max(math.ceil(rule.pillar), 0)
    kinds = []
    if pillar:
        kinds.append([((HIGH, 0), (HIGH, d + 1), (LOW, d), (LOW, pillar)) for d in _depths(0, pillar - 1)])
    if rule.offset < math.inf:
        offset = math.floor(rule.offset)
        depths = _depths(offset - pillar + 1, narrowest + offset)
        kinds.append([((HIGH, d + 1), (LOW, 1), (LOW, offset + 1), (LOW, d + pillar + 1)) for d in depths])
        kinds.append([((HIGH, 0), (LOW, -d), (HIGH, -d - pillar), (HIGH, -offset)) for d in depths])
    return np.array(kinds, np.int64).reshape(-1, MOST_DEPTHS, 4, 2)


def _depths(least: int, most: int) -> list[int]:
    return np.linspace(least, most, MOST_DEPTHS).round().astype(int).tolist()


@kernel
def broken_cliques(beyond: Floats, firsts: Ints, spans: Ints, corners: Ints, patterns: Ints) -> Ints:
    """[clique, term], as indices of `beyond`: the share of each tube's walls at or beyond each place.

    A tube's part of it starts at `firsts[tube]`, and is [wall, corner, place] over its span and one place more.
    `corners` has rows of a tube and its corner, then the other tube and its own.
    """
    room = 0
    for row in range(len(corners)):
        room += len(patterns) * (spans[corners[row, 0], 1] - spans[corners[row, 0], 0])
    found = np.empty((room, 4), np.int64)
    terms = np.empty(4, np.int64)
    count = 0
    for row in range(len(corners)):
        for kind in range(len(patterns)):
            for x in range(spans[corners[row, 0], 0], spans[corners[row, 0], 1]):
                most = BROKEN
                for depth in range(patterns.shape[1]):
                    for term in range(4):
                        tube, corner = corners[row, term // 2 * 2], corners[row, term // 2 * 2 + 1]
                        size = spans[tube, 1] - spans[tube, 0]
                        place = min(max(x + patterns[kind, depth, term, 1] - spans[tube, 0], 0), size)
                        terms[term] = firsts[tube] + (patterns[kind, depth, term, 0] * 4 + corner) * (size + 1) + place
                    held = beyond[terms[0]] - beyond[terms[1]] + beyond[terms[2]] - beyond[terms[3]]
                    if held > most:
                        most = held
                        for term in range(4):
                            found[count, term] = terms[term]
                count += most > BROKEN
    return found[:count]
