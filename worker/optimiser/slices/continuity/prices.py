"""Finds prices on cliques that make the Lagrangian bound low. It only guides: any prices give a valid bound.

It works on a pool of good stopes, in which each tube's best total is softened to a log-sum-exp. That has a gradient:
how much of each clique the tubes would take, less one. The steps are those of Adam (Kingma and Ba, 2015).
"""

from typing import NamedTuple

import numpy as np

from service.kernel import Floats, Ints, bare_kernel, step

MOMENTUM = 0.9
MEMORY = 0.99
NEGLIGIBLE = -18.0  # As a logarithm of a weight.
LEAST_SLOPE = 1e-3


class Pool(NamedTuple):
    """A tube's stopes run from `starts[tube]`, in order of their low walls. Its places run from `firsts[tube]`."""

    starts: Ints
    firsts: Ints
    values: Floats
    entries: Ints  # [stope, 8]: where each corner of each wall is, among the places.
    room: Ints  # [stope, 2]: the places of its first corners and its pillar, from its tube's first.
    access: Floats  # [tube]: its share of the cost of access.


class Dual(NamedTuple):
    cliques: Ints
    prices: Floats
    drift: Floats
    spread: Floats


class Work(NamedTuple):
    charges: Floats  # By place, as is the next.
    beyond: Floats
    weights: Floats  # By stope.
    chain: Floats  # [4, place of one tube]


@bare_kernel
def descend(pool: Pool, dual: Dual, work: Work, steps: int, softness: float, stride: float) -> None:
    cliques, prices, drift, spread = dual
    beyond = work.beyond
    for _ in range(steps):
        respond(pool, dual, work, softness)
        for n in range(len(prices)):
            slope = beyond[cliques[n, 0]] - beyond[cliques[n, 1]] + beyond[cliques[n, 2]] - beyond[cliques[n, 3]] - 1
            drift[n] = MOMENTUM * drift[n] + (1 - MOMENTUM) * slope
            spread[n] = MEMORY * spread[n] + (1 - MEMORY) * slope * slope
            prices[n] = max(prices[n] + stride * drift[n] / (np.sqrt(spread[n]) + LEAST_SLOPE), 0.0)


@bare_kernel
def respond(pool: Pool, dual: Dual, work: Work, softness: float) -> None:
    """Fills `charges` for these prices, and `beyond` with what the tubes would then take."""
    charges, beyond = work.charges, work.beyond
    for place in range(len(charges)):
        charges[place] = beyond[place] = 0.0
    for n in range(len(dual.prices)):
        for term in range(4):
            charges[dual.cliques[n, term]] += -dual.prices[n] if term % 2 else dual.prices[n]
    for tube in range(len(pool.access)):
        size = (pool.firsts[tube + 1] - pool.firsts[tube]) // 8
        for first in range(pool.firsts[tube], pool.firsts[tube + 1], size):
            for place in range(first + 1, first + size):
                charges[place] += charges[place - 1]
        _take(pool, work, tube, size, softness)
        for first in range(pool.firsts[tube], pool.firsts[tube + 1], size):
            for place in range(first + size - 2, first - 1, -1):
                beyond[place] += beyond[place + 1]


@step
def _take(pool: Pool, work: Work, tube: int, size: int, softness: float) -> None:
    """Adds each stope's chance to `beyond`, among the chains of stopes that keep their pillars at the first corner.

    Weights are taken against the best total up to each place, so none is above one.
    """
    best, skip, ahead, behind = work.chain[0], work.chain[1], work.chain[2], work.chain[3]
    weights, room, entries = work.weights, pool.room, pool.entries
    first, last = pool.starts[tube], pool.starts[tube + 1]
    for place in range(size):
        best[place] = ahead[place] = behind[place] = 0.0
    at = 0
    for n in range(first, last):
        while at < room[n, 0]:
            at += 1
            best[at] = max(best[at], best[at - 1])
        total = best[at] + pool.values[n]
        for corner in range(8):
            total -= work.charges[np.uint64(entries[n, corner])]
        weights[n] = total
        best[room[n, 1]] = max(best[room[n, 1]], total)
    for place in range(1, size):
        best[place] = max(best[place], best[place - 1])
        skip[place] = _weight(best[place - 1] - best[place], softness)

    ahead[0] = 1.0
    n = first
    for place in range(size):
        ahead[place] += ahead[place - 1] * skip[place] if place else 0.0
        while n < last and room[n, 0] == place:
            weights[n] = _weight(weights[n] - best[room[n, 1]], softness)
            ahead[room[n, 1]] += ahead[place] * weights[n]
            n += 1
    whole = ahead[size - 1]
    gain = best[size - 1] + softness * np.log(whole) - pool.access[tube]
    behind[size - 1] = (1 / (1 + np.exp(-gain / softness)) if pool.access[tube] else 1.0) / whole
    for place in range(size - 2, -1, -1):
        behind[place] = behind[place + 1] * skip[place + 1]
        while n > first and room[n - 1, 0] == place:
            n -= 1
            if weights[n]:
                onward = weights[n] * behind[room[n, 1]]
                behind[place] += onward
                for corner in range(8):
                    work.beyond[np.uint64(entries[n, corner])] += ahead[place] * onward


@step
def _weight(shortfall: float, softness: float) -> float:
    return float(np.exp(shortfall / softness)) if shortfall > NEGLIGIBLE * softness else 0.0
