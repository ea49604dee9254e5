"""Counts the realisations in which each box pays, from running totals over one tile."""

import numpy as np

from service.kernel import Floats, Ints, bare_kernel
from service.mine.tolerance import ON_THE_LIMIT


def running_totals(values: Floats) -> Floats:
    """From [x, y, z, realisation]. A loss beyond all the tile's ore decides the same, and would only cost digits."""
    values = np.nan_to_num(values)
    np.maximum(values, -2 * values.clip(0).sum((0, 1, 2)), out=values)
    values += ON_THE_LIMIT * np.abs(values)
    running = np.pad(values, [(1, 0), (1, 0), (1, 0), (0, 0)])
    for axis in range(3):
        np.cumsum(running, axis, out=running)
    return running


def times_paying(running: Floats, corners: Ints, sides: Ints, cost: float) -> Ints:
    times = np.zeros(len(corners), np.int64)
    _count(running, corners, corners + sides, cost * (1 - ON_THE_LIMIT), times)
    return times


@bare_kernel
def _count(running: Floats, lows: Ints, highs: Ints, cost: float, times: Ints) -> None:
    for box in range(len(lows)):
        x0, y0, z0 = lows[box, 0], lows[box, 1], lows[box, 2]
        x1, y1, z1 = highs[box, 0], highs[box, 1], highs[box, 2]
        count = 0
        for n in range(running.shape[3]):
            top = running[x1, y1, z1, n] - running[x0, y1, z1, n] - running[x1, y0, z1, n] + running[x0, y0, z1, n]
            bottom = running[x1, y1, z0, n] - running[x0, y1, z0, n] - running[x1, y0, z0, n] + running[x0, y0, z0, n]
            count += top - bottom >= cost
        times[box] = count
