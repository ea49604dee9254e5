"""Where tubes meet, and the rule that their stopes obey there, in steps."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from service.kernel import Floats, Ints, step
from service.mine.layouts.slices.design import Slices, Tube
from service.mine.layouts.slices.neighbours import touching
from service.mine.tolerance import EXACT, SAME_LENGTH


class Rule(NamedTuple):
    """In steps, with the slack that `Neighbours.agree` gives."""

    pillar: float
    offset: float
    overlap: float


def rule_of(design: Slices) -> Rule:
    assert design.continuity is not None
    most = design.continuity.max_offset
    offset = math.inf if most is None else most * (1 + EXACT) + SAME_LENGTH
    pillar = design.pillar_width * (1 - EXACT) - SAME_LENGTH
    return Rule(pillar / design.step, offset / design.step, SAME_LENGTH / design.step)


class Sides(NamedTuple):
    tubes: Ints  # [side, 2]
    ends: Floats  # [side, which tube, which end, along or up], as shares of that tube's length and rise.


def sides_of(tubes: Sequence[Tube]) -> Sides:
    low = np.array([(tube.start, tube.floor) for tube in tubes], float).reshape(-1, 2)
    size = np.array([(tube.length, tube.rise) for tube in tubes], float).reshape(-1, 2)
    high = low + size
    pairs = np.concatenate([touching(low, high, axis) for axis in (0, 1)])
    ends = np.stack([low[pairs].max(1), high[pairs].min(1)], 1)
    return Sides(pairs, ((ends[:, None] - low[pairs][:, :, None]) / size[pairs][:, :, None]).round(12))


@step
def disagreement(one: Ints, other: Ints, ends: Floats, rule: Rule) -> float:
    """About how many steps two stopes' corners must move to be apart or in line. It is 0 just when they are."""
    before = beyond = out_of_line = 0.0
    for end in range(2):
        along, up = ends[0, end, 0], ends[0, end, 1]
        low = one[0, 0] + along * one[0, 1] + up * one[0, 2]
        high = one[1, 0] + along * one[1, 1] + up * one[1, 2]
        along, up = ends[1, end, 0], ends[1, end, 1]
        other_low = other[0, 0] + along * other[0, 1] + up * other[0, 2]
        other_high = other[1, 0] + along * other[1, 1] + up * other[1, 2]
        before += max(rule.pillar - (other_low - high), 0.0)
        beyond += max(rule.pillar - (low - other_high), 0.0)
        out_of_line += max(abs(low - other_low) - rule.offset, 0.0) + max(abs(high - other_high) - rule.offset, 0.0)
        gap = max(other_low - high, low - other_high)
        out_of_line += gap + 1 if gap >= -rule.overlap else 0.0
    least = min(before, beyond, out_of_line)
    return max(least, 0.5) if least else 0.0
