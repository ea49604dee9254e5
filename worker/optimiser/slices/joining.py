"""Joins neighbouring cells of like rock into larger boxes, which are quicker to tabulate.

The sub-cells of one parent mostly share its grades, so an export may have ten times the cells that it needs.
"""

from dataclasses import replace

import numpy as np

from service.kernel import Floats, Ints, kernel, step
from service.mine.economics.valuation import BarrenCells, Contents
from service.mine.geometry.contents import CellIndex
from service.mine.layouts.slices.ground import Ground
from worker.optimiser.slices.tables import KEY_UNIT, hashed

ALIKE = 1e-12  # Of an amount in a unit volume. A tenth of the tables' own noise.
WORTHWHILE = 0.7  # Of the cells: the most that may be left.
MOST_CELLS = 4_000_000  # The copy takes about 200 bytes for each.


def with_like_cells_joined(ground: Ground) -> Ground:
    """It stays as it is if it holds anything that is known only for the model's own cells."""
    valuation = ground.valuation
    if valuation.realised or valuation.absent_steps or len(ground.cells) > MOST_CELLS:
        return ground
    own, cells = valuation.cells, np.flatnonzero(valuation.present)
    amounts = [own.value, *([] if own.tonnes is None else [own.tonnes]), *own.metal.values()]
    volumes = ground.volumes(cells)
    rates = [amount[cells] / volumes for amount in amounts]
    kinds = np.column_stack([*rates, *([valuation.barren.mask[cells]] if valuation.barren else [])])

    low, high, firsts = ground.cells.low[cells], ground.cells.high[cells], np.arange(len(cells))
    for axis in 2, 1, 0:
        kept = _join_along(axis, low, high, firsts, kinds)
        low, high, firsts = low[kept], high[kept], firsts[kept]
    if len(firsts) > WORTHWHILE * len(cells):
        return ground

    value, *rest = (rate[firsts] * (high - low).prod(1) for rate in rates)
    tonnes = None if own.tonnes is None else rest.pop(0)
    joined = replace(
        valuation,
        cells=Contents(value, tonnes, dict(zip(own.metal, rest, strict=True))),
        present=np.ones(len(firsts), bool),
        barren=valuation.barren and BarrenCells(valuation.barren.mask[cells[firsts]], {}),
        left=1.0,
    )
    return replace(ground, cells=CellIndex(low, high), valuation=joined, unjoined=ground)


@kernel
def _join_along(axis: int, low: Floats, high: Floats, firsts: Ints, kinds: Floats) -> Ints:
    """Stretch `high` over each run of like boxes, and return the boxes that start runs. `slots` is a hash table."""
    size = 64
    while size < 2 * len(low):
        size *= 2
    slots = np.full(size, -1, np.int32)
    for box in range(len(low)):
        slot = hashed(low[box, 0], low[box, 1], low[box, 2], 0) & (size - 1)
        while slots[slot] >= 0:
            slot = (slot + 1) & (size - 1)
        slots[slot] = box

    is_taken = np.zeros(len(low), np.bool_)
    corner = np.empty(3)
    for box in range(len(low)):
        is_growing = not is_taken[box]
        while is_growing:
            for each in range(3):
                corner[each] = high[box, each] if each == axis else low[box, each]
            slot = hashed(corner[0], corner[1], corner[2], 0) & (size - 1)
            while slots[slot] >= 0 and not _follows(slots[slot], box, axis, corner, low, high):
                slot = (slot + 1) & (size - 1)
            other = slots[slot]
            is_growing = other >= 0 and other != box and not is_taken[other]
            is_growing = is_growing and _are_alike(kinds, firsts[box], firsts[other])
            if is_growing:
                high[box, axis] = high[other, axis]
                is_taken[other] = True
    return np.flatnonzero(~is_taken)


@step
def _follows(other: int, box: int, axis: int, corner: Floats, low: Floats, high: Floats) -> bool:
    """Whether the two share a whole face."""
    apart = 0.0
    for each in range(3):
        apart += abs(low[other, each] - corner[each]) + (each != axis) * abs(high[other, each] - high[box, each])
    return apart * KEY_UNIT < 1


@step
def _are_alike(kinds: Floats, one: int, other: int) -> bool:
    for kind in range(kinds.shape[1]):
        a, b = kinds[one, kind], kinds[other, kind]
        if not (abs(a - b) <= ALIKE * abs(a) or (np.isnan(a) and np.isnan(b))):
            return False
    return True
