"""Shares a model's cells out over another grid, by volume."""

from collections.abc import Iterator

import numpy as np

from service.mine.ground.block_model import BlockModel
from service.mine.ground.grid import SNAP, Floats, Grid, Numbers

CHUNK = 400_000  # Overlaps held at once.


def share_out(model: BlockModel, grid: Grid, amounts: list[Floats]) -> list[Floats]:
    """Add each cell's amounts into the blocks it overlaps. What lies outside the grid is left out."""
    totals = [np.zeros(grid.blocks) for _ in amounts]
    for cell, block, share in _overlaps(model, grid):
        for total, amount in zip(totals, amounts, strict=True):
            np.add.at(total, block, amount[cell] * share)
    return [total.reshape(grid.shape) for total in totals]


def _overlaps(model: BlockModel, grid: Grid) -> Iterator[tuple[Numbers | slice, Numbers, Floats | float]]:
    """Yield cells, the flat blocks they overlap, and the share of the cell in each."""
    cells = model.cells
    if cells.size is None and grid == model.grid:
        yield slice(None), np.ravel_multi_index(tuple(cells.low.T), grid.shape), 1.0
        return
    turned = (grid.azimuth - model.grid.azimuth) % 90 != 0
    for start in range(0, len(cells), CHUNK // 4):
        low = cells.low[start : start + CHUNK // 4]
        size = 1 if cells.size is None else cells.size[start : start + CHUNK // 4]
        # In blocks of the new grid, going round the cell's footprint. The third corner is on top.
        ring = [
            grid.from_grid(model.grid, (low + size * np.array(corner)) * model.grid.block_size) / grid.block_size
            for corner in ((0, 0, 0), (1, 0, 0), (1, 1, 1), (0, 1, 0))
        ]
        least, most = _snap(np.minimum.reduce(ring)), _snap(np.maximum.reduce(ring))
        first = np.floor(least).clip(0, grid.shape).astype(np.int64)
        span = (np.ceil(most).clip(0, grid.shape).astype(np.int64) - first).clip(0)
        for cell, block in blocks_in(first, span):
            share = np.ones(len(cell))
            for axis in (2,) if turned else (0, 1, 2):
                a, b = least[cell, axis], most[cell, axis]
                share *= (np.minimum(b, block[axis] + 1) - np.maximum(a, block[axis])) / (b - a)
            if turned:
                share *= _share_in_square([(p[cell, 0] - block[0], p[cell, 1] - block[1]) for p in ring])
            yield start + cell, np.ravel_multi_index(block, grid.shape), share


def _snap(place: Floats) -> Floats:
    nearest = np.rint(place)
    return np.where(np.abs(place - nearest) < SNAP / 10, nearest, place)


def blocks_in(first: Numbers, span: Numbers) -> Iterator[tuple[Numbers, tuple[Numbers, ...]]]:
    """Every block of every cell's range, a bounded number at a time."""
    count = span[:, 0] * span[:, 1] * span[:, 2]
    ends = np.cumsum(count)
    for start in range(0, int(count.sum()), CHUNK):
        place = np.arange(start, min(start + CHUNK, ends[-1]))
        cell = np.searchsorted(ends, place, side="right")
        place, z = np.divmod(place - (ends - count)[cell], span[cell, 2])
        x, y = np.divmod(place, span[cell, 1])
        yield cell, (first[cell, 0] + x, first[cell, 1] + y, first[cell, 2] + z)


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
    return np.where(share < 1e-12, 0, share)


def mean_above_zero(a: Floats, b: Floats) -> Floats:
    """The mean of max(y, 0) as y goes evenly from a to b."""
    low, high = np.minimum(a, b), np.maximum(a, b).clip(0)
    return np.where(low >= 0, (a + b) / 2, high**2 / (2 * np.where(low >= 0, 1, high - low)))
