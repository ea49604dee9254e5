"""The best choice of intervals that keep apart: sections along a level, or levels down the mine.

Reaching them costs a rate for the span of the chosen ones and an entry. That span is the way from the entry back to
the first, plus the way on to the last, so each end can be charged alone.
"""

from dataclasses import dataclass
from typing import Self

import numpy as np

from service.kernel import Floats, Ints, kernel
from service.mine.tolerance import EXACT, SAME_LENGTH


@dataclass(frozen=True)
class Chain:
    """Intervals in order of their ends."""

    before: Ints  # For each, how many end early enough to precede it.
    opening: Floats  # The cost if it is the first chosen, and if it is the last.
    closing: Floats

    @classmethod
    def of(cls, starts: Floats, ends: Floats, gap: float) -> Self:
        before = np.searchsorted(ends, starts - gap * (1 - EXACT) + SAME_LENGTH)
        return cls(before, np.zeros(len(ends)), np.zeros(len(ends)))

    def reached(self, nearest: Floats, farthest: Floats, entry: float, rate: float, fixed: float = 0.0) -> "Chain":
        """The same, where the way must run from `entry` to each interval's `nearest` and `farthest` points."""
        return Chain(self.before, rate * (entry - nearest).clip(0) + fixed, rate * (farthest - entry).clip(0))

    def best(self, values: Floats) -> tuple[float, Ints]:
        """The best net value, which is 0 for choosing nothing, and the intervals chosen."""
        return _best(values, self.before, self.opening, self.closing)


@kernel
def _best(values: Floats, before: Ints, opening: Floats, closing: Floats) -> tuple[float, Ints]:
    """`total[n]` is the best of the chains that end with n, and `leader[n]` the best to end with among the first n."""
    total = np.empty(len(values))
    earlier = np.empty(len(values), np.int64)
    leader = np.full(len(values) + 1, -1, np.int64)
    best = 0.0
    last = -1
    for n in range(len(values)):
        leader[n + 1] = leader[n]
        if values[n] <= 0:
            continue
        previous = leader[before[n]]
        follows = previous >= 0 and total[previous] > -opening[n]
        total[n] = values[n] + (total[previous] if follows else -opening[n])
        earlier[n] = previous if follows else -1
        if leader[n] < 0 or total[n] > total[leader[n]]:
            leader[n + 1] = n
        if total[n] - closing[n] > best:
            best = total[n] - closing[n]
            last = n
    chosen = np.empty(len(values), np.int64)
    count = 0
    while last >= 0:
        chosen[count] = last
        last = earlier[last]
        count += 1
    return best, chosen[:count]
