"""How stopes stand to those of the next section and the next level: apart, in line, or neither."""

import itertools
import math
from collections import defaultdict
from dataclasses import dataclass

import numpy as np

from service.mine.geometry.grid import Floats, Mask, Numbers
from service.mine.layouts.slices.shapes import Shapes
from service.mine.tolerance import EXACT, SAME_LENGTH

DECIMALS = 5  # Sides that agree to this many are at one place.


@dataclass(frozen=True)
class Neighbours:
    """Every pair of stopes whose tubes share a side of some length."""

    pairs: Numbers  # [pair, 2]. The first is the earlier along strike, or the lower.
    is_stacked: Mask  # Whether the side is level.
    walls: Floats  # x by [pair, which stope, end of the side, low or high wall].

    @classmethod
    def of(cls, shapes: Shapes) -> "Neighbours":
        low = np.column_stack([shapes.start, shapes.floor])
        high = low + np.column_stack([shapes.length, shapes.rise])
        beside, stacked = (touching(low, high, axis) for axis in (0, 1))
        pairs = np.concatenate([beside, stacked])
        ends = low[pairs].max(1), high[pairs].min(1)
        walls = [[shapes.walls_at(stopes, *end.T) for end in ends] for stopes in pairs.T]
        return cls(pairs, np.arange(len(pairs)) >= len(beside), np.transpose(walls, (2, 0, 1, 3)))

    def agree(self, pillar_width: float, max_offset: float | None, slack: float = SAME_LENGTH) -> Mask:
        one, other = self.walls[:, 0], self.walls[:, 1]
        gaps = np.stack([other[..., 0] - one[..., 1], one[..., 0] - other[..., 1]])
        apart = (gaps >= pillar_width * (1 - EXACT) - slack).all(2).any(0)
        overlap = (gaps < -SAME_LENGTH).all((0, 2))
        offset = math.inf if max_offset is None else max_offset * (1 + EXACT)
        return np.asarray(apart | (overlap & (np.abs(one - other) <= offset + slack).all((1, 2))))


def touching(low: Floats, high: Floats, axis: int) -> Numbers:
    """Pairs of rectangles of which the second starts along this axis where the first ends, and that share some side."""
    starting = defaultdict[float, list[int]](list)
    ending = defaultdict[float, list[int]](list)
    for sides, places in (starting, low), (ending, high):
        for number, place in enumerate(places[:, axis].round(DECIMALS).tolist()):
            sides[place].append(number)
    pairs = [np.empty((0, 2), int)]
    for place, step in itertools.product(ending, (-1, 0, 1)):  # Rounding may part two that are the same.
        before = np.array(ending[place])
        after = np.array(starting.get(round(place + step * 10**-DECIMALS, DECIMALS), []), int)
        along = 1 - axis
        shared = np.minimum.outer(high[before, along], high[after, along])
        shared -= np.maximum.outer(low[before, along], low[after, along])
        one, other = np.nonzero(shared > 10**-DECIMALS)
        pairs.append(np.column_stack([before[one], after[other]]))
    return np.concatenate(pairs)
