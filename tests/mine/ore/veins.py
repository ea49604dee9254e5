"""Slabs of ore whose attitude is known, as block models."""

import io

import numpy as np

from service.mine.geometry.grid import Grid
from service.mine.model.block_model import BlockModel, Cells, Column


def normal_of(dip, towards):
    dip, towards = np.radians([dip, towards])
    return np.array([np.sin(dip) * np.sin(towards), np.sin(dip) * np.cos(towards), np.cos(dip)])


def slabs(dip, towards, width, offsets=(0,), radius=45):
    """Whether each place, taken from the model's middle, is in one of some parallel discs."""

    def holds(places):
        across = places @ normal_of(dip, towards)
        in_a_slab = np.abs(across[:, None] - offsets).min(1) <= width / 2
        return in_a_slab & ((places**2).sum(1) - across**2 <= radius**2)

    return holds


def model_of(holds, block=(2, 2, 2), azimuth=0, parts=None, side=120):
    """ZN is 10 in the ore and 0.1 outside. With `parts`, only the ore is listed, and mixed blocks are split."""
    grid = Grid((410_000, 7_600_000, 300), block, tuple(side // length for length in block), azimuth)

    def is_ore(centres):
        return holds(grid.to_world(centres * block) - grid.to_world(grid.extent / 2))

    blocks = np.argwhere(np.ones(grid.shape))
    if parts is None:
        return BlockModel(grid, Cells(blocks), {"ZN": Column(np.where(is_ore(blocks + 0.5), 10, 0.1))})
    corners = blocks[:, None] + np.argwhere(np.ones(parts)) / parts
    ore = is_ore((corners + 0.5 / np.array(parts)).reshape(-1, 3)).reshape(len(blocks), -1)
    whole = ore.all(1)
    split = corners[ore & ~whole[:, None]]
    size = np.concatenate([np.ones((whole.sum(), 3)), np.ones_like(split) / parts])
    return BlockModel(
        grid, Cells(np.concatenate([blocks[whole], split]), size), {"ZN": Column(np.full(len(size), 10.0))}
    )


def as_csv(model):
    grid, low = model.grid, model.cells.low
    size = np.ones(low.shape) if model.cells.size is None else model.cells.size
    columns = [grid.to_world((low + size / 2) * grid.block_size), size * grid.block_size, model.columns["ZN"].data]
    text = io.BytesIO()
    np.savetxt(text, np.column_stack(columns), "%.4f", ",", header="x,y,z,dx,dy,dz,ZN", comments="")
    return text.getvalue()
