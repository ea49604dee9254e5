"""Shares a tilted model's cells out over an upright grid, by exact volume."""

import math
from collections.abc import Mapping

import numpy as np
import scipy  # Its parts load when first used, which spares every other process.

from service.formats.placing.tilted import TiltedGrid
from service.formats.shared.faults import bad_file
from service.formats.shared.source import Source
from service.formats.upright.blending import Overlaps, blended
from service.mine.geometry.grid import Floats, Grid, counts, lengths, turning
from service.mine.model.block_model import BlockModel, Cells, Column
from service.mine.notice import figure
from service.mine.ore.curve import round_number

USUAL_BLOCKS = 2_000_000  # The default size is coarsened until it makes no more, or no more than there are cells.
COARSER = 1.25
FULL = 1 - 1e-9
LEAST_FILL = 1e-6  # Of a block. A smaller cell could not be told from rounding.


def set_upright(tilted: TiltedGrid, cells: Cells, columns: Mapping[str, Column], source: Source) -> BlockModel:
    from service.mine.geometry.tilted_cells import shares_of  # Here, so that other files do not load numba.

    azimuth = _bearing(tilted.axes)
    axes = tilted.axes @ turning(azimuth).T
    sides = cells.sides() * tilted.block_size
    corners = (cells.low * tilted.block_size) @ axes
    if np.linalg.det(axes) < 0:
        axes, sides = axes[::-1], sides[:, ::-1]
    low, high = (corners + sides @ axes.clip(max=0)).min(0), (corners + sides @ axes.clip(0)).max(0)
    size = np.array(source.options.upright_size or _usual_size(sides, axes, high - low, source))
    first = np.floor(low / size)
    shape = counts(np.ceil(high / size) - first)
    _check_size(sides, axes, size, shape, source)

    corners, axes = corners / size - first, axes / size
    shares = shares_of(corners, sides, axes, shape)
    blocks, rows = np.unique(shares.blocks, return_inverse=True)
    overlaps = scipy.sparse.csr_array((shares.volumes, (rows, shares.cells)), shape=(len(blocks), len(cells)))
    del shares, rows
    kept = overlaps.sum(1) >= LEAST_FILL
    overlaps = overlaps[kept]
    places = np.column_stack(np.unravel_index(blocks[kept], shape))
    grid = Grid(lengths(tilted.corner + (first * size) @ turning(azimuth)), lengths(size), shape, azimuth)
    lean = math.degrees(math.acos(min(np.abs(tilted.axes[:, 2]).max(), 1)))
    done = f"Its cells were shared out by volume over upright blocks of {' × '.join(map(figure, size))}"
    effect = "That keeps its tonnes and metal, but blends grades. `/options/upright_size` sets the size"
    source.warn("model_tilted", f"The model is tilted by {lean:.3g} degrees. {done}. {effect}.")
    return BlockModel(grid, _cells(overlaps, places, corners + sides @ axes / 2), blended(columns, overlaps, source))


def _bearing(axes: Floats) -> float:
    """The most level of the model's axes becomes an axis of the grid: y if it is its own y, and otherwise x."""
    level = int(np.abs(axes[:, 2]).round(9).argmin())
    east, north, _ = axes[level]
    return round(math.degrees(math.atan2(east, north) if level == 1 else math.atan2(-north, east)), 9) + 0.0


def _usual_size(sides: Floats, axes: Floats, extent: Floats, source: Source) -> list[float]:
    """Half the way through a typical cell, along each of the grid's axes."""
    size = 0.5 / (np.abs(axes) / np.median(sides, 0)[:, None]).max(0)
    volume = float(sides.prod(1).sum())
    most = min(max(USUAL_BLOCKS, len(sides)), source.limits.cells / 2)
    while True:
        rounded = np.array([round_number(side) for side in size])
        if volume / rounded.prod() <= most and (extent // rounded + 2).prod() <= source.limits.grid_blocks:
            return list(rounded)
        if (rounded > extent).all():
            return list(rounded)
        size *= COARSER


def _check_size(sides: Floats, axes: Floats, size: Floats, shape: tuple[int, int, int], source: Source) -> None:
    limits = source.limits
    in_a_box = (sides @ np.abs(axes) / size + 1).prod(1).max()
    if max(sides.prod(1).sum() / size.prod(), in_a_box) > limits.cells or math.prod(shape) > limits.grid_blocks:
        detail = f"Upright blocks of {' × '.join(map(figure, size))} would be too many. Use larger ones."
        raise bad_file(detail, pointer="/options/upright_size")


def _cells(overlaps: Overlaps, places: Floats, centres: Floats) -> Cells:
    """A block that is partly filled becomes a cell of that volume, against the face nearest the rock that it holds."""
    fill = overlaps.sum(1)
    towards = overlaps @ centres / fill[:, None] - (places + 0.5)
    rows, axis = np.arange(len(fill)), np.abs(towards).argmax(1)
    low, size = places.astype(float), np.ones(places.shape)
    size[rows, axis] = np.where(fill > FULL, 1, fill)
    low[rows, axis] += (1 - size[rows, axis]) * (towards[rows, axis] > 0)
    return Cells(low, size)
