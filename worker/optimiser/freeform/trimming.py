"""Cuts a layout back until it obeys the maximum size and the pillars. Where they bind little, little is lost."""

from collections.abc import Callable

import numpy as np

from service.kernel import Floats, Mask
from worker.optimiser.freeform.line_rules import LineRules
from worker.optimiser.shared.windows import boxes_within, covered


def in_candidates(mined: Mask, candidates: Mask, rules: LineRules) -> Mask:
    """The part of `mined` that is made of whole candidates."""
    return covered(boxes_within(mined, rules.least) & candidates, rules.least)


def trim(mined: Mask, values: Floats, rules: LineRules, over: Callable[[], bool]) -> Mask:
    """Empty if `over` comes first."""
    mined = mined.copy()
    while not over():
        # One axis at a time, since a cut on one often mends another.
        if not any(_cut_along(mined, values, rules, axis) for axis in range(3)):
            return mined
        mined = covered(boxes_within(mined, rules.least), rules.least)
    return np.zeros_like(mined)


def _cut_along(mined: Mask, values: Floats, rules: LineRules, axis: int) -> bool:
    """Break each long run, and take a block off the poorer side of each thin pillar. Says whether there was any."""
    lines, worth = np.moveaxis(mined, axis, -1), np.moveaxis(values, axis, -1)
    u, v, edge = np.nonzero(np.diff(lines, prepend=False, append=False))
    u = u[::2]
    v = v[::2]
    start = edge[::2]
    end = edge[1::2]
    long = np.flatnonzero(end - start > (rules.most[axis] or np.inf))
    thin = np.flatnonzero((np.diff(u) == 0) & (np.diff(v) == 0) & (start[1:] - end[:-1] < rules.gap[axis]))
    before = end[thin] - 1
    after = start[thin + 1]
    poorer = np.where(worth[u[thin], v[thin], before] < worth[u[thin], v[thin], after], before, after)
    lines[u[long], v[long], start[long] + rules.most[axis]] = False
    lines[u[thin], v[thin], poorer] = False
    return bool(len(long) or len(thin))
