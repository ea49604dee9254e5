"""Columns that are named as coordinates may only count blocks, while others hold the true coordinates."""

import itertools
from collections.abc import Sequence

import numpy as np

from service.formats.choosing.behaviour import Behaviour
from service.formats.choosing.names import Candidates
from service.formats.shared.roles import COORDINATES
from service.mine.geometry.grid import Floats

MOST_ROWS = 20_000
MOST_FOLLOWERS = 8
LEAST_STEP = 0.25  # In lengths to a block.
MOST_MISS = 0.25  # As a share of a step. It leaves room for coarse rounding.
SQUARE = 0.02  # The cosine of the angle between a grid's axes is no more.


def true_coordinates(taken: Sequence[str], named: Candidates, free: Sequence[str], numbers: Behaviour) -> list[str]:
    """`taken`, with each counter of blocks replaced by the column that moves a block's length for each of its steps.

    A column whose name says nothing is believed only if all three are replaced.
    """
    counts = [numbers.counts_blocks(name) for name in taken]
    if not any(counts):
        return list(taken)
    free = [name for name in free if name not in taken and numbers.is_full(name) and not numbers.counts_blocks(name)]
    pools = [[name for name in named.get(axis, []) if name in free] for axis in COORDINATES]
    if all(counts):
        pools = [[*pool, *(name for name in free if name not in pool)] for pool in pools]
    plan = _plan(taken[:2], pools[:2], numbers) if counts[0] and counts[1] else None
    height = next(iter(_followers(taken[2:], pools[2], numbers)), None) if counts[2] else None
    found = [*(plan or taken[:2]), height or taken[2]]
    is_named = all(new == old or new in named.get(axis, []) for axis, new, old in zip("xyz", found, taken, strict=True))
    return found if is_named or (plan and height) else list(taken)


def _plan(counters: Sequence[str], pools: Sequence[list[str]], numbers: Behaviour) -> tuple[str, str] | None:
    """Two columns in which the counters step at right angles, x to the right of y."""
    easts, norths = (_followers(counters, pool, numbers) for pool in pools)
    square = []
    for east, north in itertools.product(easts, norths):
        along_i, along_j = np.array([easts[east], norths[north]]).T
        area = np.linalg.norm(along_i) * np.linalg.norm(along_j)
        if east != north and area and abs(along_i @ along_j) <= SQUARE * area:
            square.append((east, north))
    # Names settle which is which. Failing them, x moves with the first counter alone, or comes first in the file.
    named = [pair for pair in square if pools[0].index(pair[0]) == pools[1].index(pair[1]) == 0]
    upright = [(east, north) for east, north in square if abs(easts[east][1]) <= SQUARE * abs(easts[east][0])]
    return next(iter(named or upright or square), None)


def _followers(counters: Sequence[str], names: Sequence[str], numbers: Behaviour) -> dict[str, Floats]:
    """The columns that are a linear function of the counters, each with its step for each counter."""
    rows = np.random.default_rng(0).choice(numbers.rows, min(numbers.rows, MOST_ROWS), replace=False)
    counts = np.column_stack([numbers.numbers(name)[rows] for name in counters])
    counts = counts - counts.mean(0)
    found = dict[str, Floats]()
    for name in names:
        places = numbers.numbers(name)[rows]
        places = places - places.mean()
        steps = np.linalg.lstsq(counts, places)[0]
        step = np.linalg.norm(steps)
        if step >= LEAST_STEP and np.abs(places - counts @ steps).max() <= MOST_MISS * step:
            found[name] = steps
        if len(found) == MOST_FOLLOWERS:
            break
    return found
