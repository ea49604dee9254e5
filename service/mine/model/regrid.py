"""Shares a model's cells out over another grid, by volume."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from service.mine.geometry.grid import Floats, Mask, Numbers, counts, lengths, turning
from service.mine.model.block_model import BlockModel
from service.mine.model.window import Window

CHUNK = 100_000  # Overlaps held at once.
SQUARE = 1e-10  # In degrees: a turn this near a right angle is one.

Overlaps = tuple[Numbers, Numbers, Floats]  # Cells, the flat blocks that they overlap, and the cell's share in each.


def share_out(model: BlockModel, window: Window, amounts: Sequence[Numbers]) -> list[Floats]:
    """Add each cell's amounts into the blocks it overlaps. What lies outside the window is left out."""
    totals = [np.zeros(window.grid.blocks) for _ in amounts]
    for cell, block, share in _overlaps(model, window, np.zeros(0, bool)):
        for total, amount in zip(totals, amounts, strict=True):
            np.add.at(total, block, amount[cell] * share)
    return [total.reshape(window.shape) for total in totals]


def overlaps_with(model: BlockModel, window: Window, marked: Mask) -> Overlaps:
    """Only those with the marked blocks of the window."""
    found = [(np.zeros(0, int), np.zeros(0, int), np.zeros(0))]
    found += ((cell, block.copy(), share.copy()) for cell, block, share in _overlaps(model, window, marked.ravel()))
    cells, blocks, shares = map(np.concatenate, zip(*found, strict=True))
    return cells, blocks, shares


def add_up_by_owner(model: BlockModel, window: Window, owner: Numbers, amounts: Sequence[Numbers]) -> Floats:
    """The cells' amounts in the blocks that bear each number from 1 up, as [amount, number]."""
    owners = owner.ravel()
    totals = np.zeros((len(amounts), owner.max() + 1))
    for cell, block, share in _overlaps(model, window, owners > 0):
        for total, amount in zip(totals, amounts, strict=True):
            total += np.bincount(owners[block], amount[cell] * share, len(total))
    return totals


def cells_are_blocks(model: BlockModel, window: Window) -> bool:
    return model.cells.size is None and window.stated == model.grid


def _overlaps(model: BlockModel, window: Window, marked: Mask) -> Iterator[Overlaps]:
    """Those with the `marked` flat blocks, or if that is empty, all. Each yield overwrites the last.

    No share is zero, so an amount that is unknown or huge stays out of the blocks that its cell only touches.
    """
    overlaps_of = _as_they_are if cells_are_blocks(model, window) else _by_volume
    for start in range(0, len(model.cells), CHUNK):
        for cell, block, share in overlaps_of(model, slice(start, start + CHUNK), window, marked):
            yield start + cell, block, share


def _as_they_are(model: BlockModel, rows: slice, window: Window, marked: Mask) -> Iterator[Overlaps]:
    places = np.ascontiguousarray(model.cells.low[rows].T) - np.array(window.offset)[:, None]
    cell = np.flatnonzero(((places >= 0) & (places < np.array(window.shape)[:, None])).all(0))
    block = np.ravel_multi_index(tuple(places[:, cell]), window.shape)
    if len(marked):
        cell = cell[marked[block]]
        block = block[marked[block]]
    yield cell, block, np.ones(len(cell))


def _by_volume(model: BlockModel, rows: slice, window: Window, marked: Mask) -> Iterator[Overlaps]:
    from service.mine.geometry.overlaps import Found, Placing, list_overlaps  # So that only this loads numba.

    grid = window.stated
    low = np.array(model.cells.low[rows], float, order="C")
    size = np.ones(low.shape) if model.cells.size is None else np.array(model.cells.size[rows], float, order="C")
    turn = model.grid.azimuth - grid.azimuth
    placing = Placing(
        model_block=lengths(model.grid.block_size),
        cos=float(turning(turn)[0, 0]),
        sin=float(turning(turn)[1, 0]),
        model_origin=lengths(grid.from_grid(model.grid, (0, 0, 0))),
        block=lengths(grid.block_size),
        offset=counts(window.offset),
        shape=counts(window.shape),
        turned=bool(abs(math.remainder(turn, 90)) > SQUARE),
    )
    room = CHUNK + window.shape[2]
    found = Found(np.empty(room, np.int64), np.empty(room, np.int64), np.empty(room))
    cell = column = 0
    while cell < len(low):
        count, cell, column = list_overlaps(low, size, placing, marked, cell, column, found)
        yield found.cells[:count], found.blocks[:count], found.shares[:count]
