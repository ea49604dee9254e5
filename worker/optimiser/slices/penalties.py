"""Turns rock that a stope must not hold, or can hold only slivers of, into costs that rounding cannot upset.

A table of such rock cannot simply be multiplied by a huge price: its rounding noise would be multiplied too, and would
forbid a stope that only touches the rock, or spoil the value of one far away. So walls that have the same amount
below them, within the noise, are given exactly the same cost.
"""

import numpy as np

from service.kernel import Floats
from worker.optimiser.slices.orientations import HIGH, LOW


def penalty(amounts: Floats, narrowest: Floats, price: float, noise: float, ruin: float) -> Floats:
    """[side, place, turn, lean]: the cost of what lies below each wall. A stope pays the difference of two.

    `amounts` is what lies below each wall, and `narrowest` what is in the narrowest stope that could have it. A cost of
    `ruin` is more than any stope can pay, so no step needs to be higher. A stope's cost is never overstated.
    """
    usable = narrowest <= noise + ruin / price
    distinct = np.unique(np.rint(amounts[usable] * (4 / noise))) * (noise / 4)
    gaps = np.diff(distinct)
    rises = np.flatnonzero(gaps > noise)
    group = np.searchsorted(distinct[rises] + gaps[rises] / 2, amounts[usable])
    least = np.full(len(rises) + 1, np.inf)
    most = np.full(len(rises) + 1, -np.inf)
    np.minimum.at(least, group, amounts[usable])
    np.maximum.at(most, group, amounts[usable])
    costs = np.append(0, np.cumsum(np.minimum((least[1:] - most[:-1]) * price, ruin)))
    table = np.empty(amounts.shape)
    table[LOW] = -np.inf
    table[HIGH] = np.inf
    table[usable] = costs[group]
    return table


def in_the_narrowest(amounts: Floats, bare: Floats, least: int) -> Floats:
    """For each wall, the amount between it and the parallel wall at the least width, which any stope on it holds.

    `amounts` is by side, with dilution, and `bare` is without.
    """
    held = np.full(amounts.shape, np.inf)
    held[LOW, :-least] = bare[least:] - amounts[LOW, :-least]
    held[HIGH, least:] = amounts[HIGH, least:] - bare[:-least]
    held[:, :, [0, -1]] = held[:, :, :, [0, -1]] = np.inf
    return held
