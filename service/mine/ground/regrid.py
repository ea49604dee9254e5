"""Shares a model's cells out over another grid, by volume."""

import math
from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from service.mine.ground.block_model import BlockModel
from service.mine.ground.grid import SNAP, Floats, Mask, Numbers
from service.mine.ground.window import Window

CHUNK = 100_000  # Overlaps held at once.
SQUARE = 1e-10  # In degrees: a turn this near a right angle is one.
LEAST_SHARE = 1e-12  # Of a cell's footprint. Less is what rounding leaves where it only touches a block.

Overlaps = tuple[Numbers, Numbers, Floats]  # Cells, the flat blocks that they overlap, and the cell's share in each.


def share_out(model: BlockModel, window: Window, amounts: Sequence[Numbers]) -> list[Floats]:
    """Add each cell's amounts into the blocks it overlaps. What lies outside the window is left out."""
    totals = [np.zeros(window.grid.blocks) for _ in amounts]
    for cell, block, share in _overlaps(model, window):
        for total, amount in zip(totals, amounts, strict=True):
            np.add.at(total, block, amount[cell] * share)
    return [total.reshape(window.shape) for total in totals]


def overlaps_with(model: BlockModel, window: Window, marked: Mask) -> Overlaps:
    """Only those with the marked blocks of the window."""
    found = [(np.zeros(0, int), np.zeros(0, int), np.zeros(0))]
    for cell, block, share in _overlaps(model, window, np.asarray(marked.any(2))):
        kept = marked.ravel()[block]
        found.append((cell[kept], block[kept], share[kept]))
    cells, blocks, shares = map(np.concatenate, zip(*found, strict=True))
    return cells, blocks, shares


def cells_are_blocks(model: BlockModel, window: Window) -> bool:
    return model.cells.size is None and window.stated == model.grid


def _overlaps(model: BlockModel, window: Window, columns: Mask | None = None) -> Iterator[Overlaps]:
    """No share is zero, so an amount that is unknown or huge stays out of the blocks that its cell only touches.

    With `columns`, the blocks in other columns may be left out.
    """
    overlaps_of = _as_they_are if cells_are_blocks(model, window) else partial(_by_volume, columns=columns)
    for start in range(0, len(model.cells), CHUNK):
        for cell, block, share in overlaps_of(model, slice(start, start + CHUNK), window):
            yield start + cell, block, share


def _as_they_are(model: BlockModel, rows: slice, window: Window) -> Iterator[Overlaps]:
    places = np.ascontiguousarray(model.cells.low[rows].T) - np.array(window.offset)[:, None]
    cell = np.flatnonzero(((places >= 0) & (places < np.array(window.shape)[:, None])).all(0))
    yield cell, np.ravel_multi_index(tuple(places[:, cell]), window.shape), np.ones(len(cell))


def _by_volume(model: BlockModel, rows: slice, window: Window, columns: Mask | None) -> Iterator[Overlaps]:
    """A cell's share in a column of blocks is found once, and then divided among the layers."""
    grid, low = window.stated, model.cells.low[rows]
    size = 1 if model.cells.size is None else model.cells.size[rows]
    # In blocks of the window, going round the cell's footprint. The third corner is on top.
    ring = [
        _snap(grid.from_grid(model.grid, (low + size * np.array(corner)) * model.grid.block_size) / grid.block_size)
        - window.offset
        for corner in ((0, 0, 0), (1, 0, 0), (1, 1, 1), (0, 1, 0))
    ]
    least, most = np.minimum.reduce(ring), np.maximum.reduce(ring)
    first = np.floor(least).clip(0, window.shape).astype(np.int64)
    span = (np.ceil(most).clip(0, window.shape).astype(np.int64) - first).clip(0)
    turned = abs(math.remainder(grid.azimuth - model.grid.azimuth, 90)) > SQUARE

    def along(axis: int, cell: Numbers, block: Numbers) -> Floats:
        start, end = least[cell, axis], most[cell, axis]
        return (np.minimum(end, block + 1) - np.maximum(start, block)) / (end - start)

    has_depth = (most > least).all(1) & (span[:, 2] > 0)
    for cell, column in _each_of(span[:, 0] * span[:, 1] * has_depth):
        i, j = np.divmod(column, span[cell, 1])
        i, j = i + first[cell, 0], j + first[cell, 1]
        if columns is not None:
            wanted = columns[i, j]
            cell, i, j = cell[wanted], i[wanted], j[wanted]
        if turned:
            in_plan = _share_in_square([(corner[cell, 0] - i, corner[cell, 1] - j) for corner in ring])
        else:
            in_plan = along(0, cell, i) * along(1, cell, j)
        foot = (i * window.shape[1] + j) * window.shape[2]
        for pair, layer in _each_of(span[cell, 2] * (in_plan > 0)):
            owner = cell[pair]
            k = first[owner, 2] + layer
            yield owner, foot[pair] + k, in_plan[pair] * along(2, owner, k)


def _each_of(count: Numbers) -> Iterator[tuple[Numbers, Numbers]]:
    """Every row paired with each number below its count, a bounded number of pairs at a time."""
    ends = np.cumsum(count)
    starts = ends - count
    for start in range(0, int(count.sum()), CHUNK):
        stop = min(start + CHUNK, ends[-1])
        rows = np.arange(np.searchsorted(ends, start, side="right"), np.searchsorted(starts, stop))
        row = np.repeat(rows, np.minimum(ends[rows], stop) - np.maximum(starts[rows], start))
        yield row, np.arange(start, stop) - starts[row]


def _snap(place: Floats) -> Floats:
    nearest = np.rint(place)
    return np.where(np.abs(place - nearest) < SNAP / 10, nearest, place)


def _share_in_square(ring: list[tuple[Floats, Floats]]) -> Floats:
    """The share of each polygon inside the unit square: the area under its edges, cut to the square."""
    inside = whole = np.zeros(len(ring[0][0]))
    for (x0, y0), (x1, y1) in zip(ring, ring[1:] + ring[:1], strict=True):
        slope = (y1 - y0) / np.where(x1 == x0, 1, x1 - x0)
        a, b = x0.clip(0, 1), x1.clip(0, 1)
        ya, yb = y0 + slope * (a - x0), y0 + slope * (b - x0)
        inside = inside + (b - a) * (mean_above_zero(ya, yb) - mean_above_zero(ya - 1, yb - 1))
        whole = whole + (x1 - x0) * (y0 + y1) / 2
    share = inside / whole
    return np.where(share < LEAST_SHARE, 0, share)


def mean_above_zero(a: Floats, b: Floats) -> Floats:
    """The mean of max(y, 0) as y goes evenly from a to b."""
    low, high = np.minimum(a, b), np.maximum(a, b).clip(0)
    return np.where(low >= 0, (a + b) / 2, high**2 / (2 * np.where(low >= 0, 1, high - low)))
