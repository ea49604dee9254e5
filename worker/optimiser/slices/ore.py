"""How much ore each tube holds, which bounds its value before it is solved."""

import numpy as np

from service.kernel import Floats, Ints, kernel, step
from service.mine.layouts.slices.ground import Ground

AT_ONCE = 1_000_000  # Cells.
ROUNDING = 1e-9


def ore_cells(ground: Ground) -> list[Ints]:
    ore = np.flatnonzero(ground.valuation.cells.value > 0)
    return np.array_split(ore, len(ore) // AT_ONCE + 1) if len(ore) else []


def ore_range(ground: Ground, axis: int) -> tuple[float, float]:
    """Along an axis of the frame. There must be some ore."""
    spans = (ground.spans(cells, axis) for cells in ore_cells(ground))
    ends = np.array([(low.min(), high.max()) for low, high in spans])
    return float(ends[:, 0].min()), float(ends[:, 1].max())


def ore_near_panels(ground: Ground, sections: Floats, rows: Floats) -> Floats:
    """As `ore_in_tubes`, where both are in order and do not overlap. A cell counts whole in each that it may enter."""
    ore = np.zeros((len(rows), len(sections)))
    for cells in ore_cells(ground):
        ranges = []
        for axis, ends in (2, rows), (1, sections):
            low, high = ground.spans(cells, axis)
            ranges += [
                np.searchsorted(ends[:, 1], low + ground.touch),
                np.searchsorted(ends[:, 0], high - ground.touch),
            ]
        _add_to_panels(ore, np.column_stack(ranges), ground.valuation.cells.value[cells])
    return ore * (1 + ROUNDING)


@kernel
def _add_to_panels(ore: Floats, ranges: Ints, values: Floats) -> None:
    for cell in range(len(values)):
        for row in range(ranges[cell, 0], ranges[cell, 1]):
            for column in range(ranges[cell, 2], ranges[cell, 3]):
                ore[row, column] += values[cell]


def ore_in_tubes(ground: Ground, sections: Floats, heights: Floats) -> Floats:
    """[height, section]. Both are rows of [from, to] in the frame. Ore is shared out over all their cuts at once."""
    cuts_along, along = np.unique(sections, return_inverse=True)
    cuts_up, up = np.unique(heights, return_inverse=True)
    panels = np.zeros((len(cuts_up), len(cuts_along)))
    cells = ground.cells
    values = ground.valuation.cells.value
    direction = ground.axes[:2, 1].copy()
    for ore in ore_cells(ground):
        _share_out(
            panels,
            cuts_along - ground.offset[1],
            cuts_up - ground.offset[2],
            cells.low,
            cells.high,
            ore,
            values,
            direction,
        )
    by_section = _sums(np.ascontiguousarray(panels.T), along.reshape(-1, 2))
    return _sums(np.ascontiguousarray(by_section.T), up.reshape(-1, 2)) * (1 + ROUNDING)


@kernel
def _sums(rows: Floats, ranges: Ints) -> Floats:
    """Added directly: a running total would leave noise where there is no ore."""
    totals = np.zeros((len(ranges), rows.shape[1]))
    for n in range(len(ranges)):
        for row in range(ranges[n, 0], ranges[n, 1]):
            for column in range(rows.shape[1]):
                totals[n, column] += rows[row, column]
    return totals


@kernel
def _share_out(
    panels: Floats, along: Floats, up: Floats, low: Floats, high: Floats, ore: Ints, values: Floats, direction: Floats
) -> None:
    """`panels[k, j]` gains the ore between cuts k and k + 1 up, and j and j + 1 along."""
    for cell in ore:
        one = abs((high[cell, 0] - low[cell, 0]) * direction[0])
        other = abs((high[cell, 1] - low[cell, 1]) * direction[1])
        middle = ((low[cell, 0] + high[cell, 0]) * direction[0] + (low[cell, 1] + high[cell, 1]) * direction[1]) / 2
        start = middle - (one + other) / 2
        bottom = low[cell, 2]
        top = high[cell, 2]
        lowest, j = _last_before(up, bottom), _last_before(along, start)
        while j < len(along) - 1 and along[j] < start + one + other:
            share = _share_before(along[j + 1] - start, one, other) - _share_before(along[j] - start, one, other)
            k = lowest
            while k < len(up) - 1 and up[k] < top:
                panels[k, j] += (
                    values[cell] * max(share, 0.0) * (min(top, up[k + 1]) - max(bottom, up[k])) / (top - bottom)
                )
                k += 1
            j += 1


@step
def _last_before(cuts: Floats, place: float) -> int:
    """The last cut at or before a place, or the first cut."""
    low = 0
    high = len(cuts)
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if cuts[middle] <= place else (low, middle)
    return low


@step
def _share_before(depth: float, one: float, other: float) -> float:
    """Of a turned rectangle whose sides span `one` and `other` along y: a ramp, a level part, and a ramp."""
    short, long = min(one, other), max(one, other)
    if depth <= 0 or depth >= short + long:
        return 0.0 if depth <= 0 else 1.0
    if depth < short:
        return depth * depth / (2 * short * long)
    if depth > long:
        return 1 - (short + long - depth) ** 2 / (2 * short * long)
    return (depth - short / 2) / long
