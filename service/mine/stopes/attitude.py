"""A stope's width, dip and strike: those of the plane through the middle of its width."""

import math
from collections.abc import Sequence

import numpy as np

from service.mine.geometry.grid import Grid, Mask
from service.mine.stopes.stope import Geometry

X, Y, Z = range(3)


def geometry_of(width: float, across: int, slopes: Sequence[float], azimuth: float) -> Geometry:
    """`width` runs along the grid's axis `across`. The middle moves that way by `slopes`, along the other two axes."""
    normal = [-slope for slope in slopes]
    normal.insert(across, 1.0)
    x, y, up = normal if normal[Z] >= 0 else [-part for part in normal]
    dip_direction = round(azimuth + math.degrees(math.atan2(x, y)), 9) % 360
    return Geometry(
        width=width,
        true_width=width / math.hypot(*normal),
        dip=math.degrees(math.atan2(math.hypot(x, y), abs(up))),
        dip_direction=dip_direction,
        strike=round(dip_direction + 90, 9) % 180,
    )


def geometry_of_blocks(inside: Mask, grid: Grid) -> Geometry:
    """A box stands upright on its longer side. Any other shape is measured through its largest outline."""
    size = np.array(grid.block_size)
    if inside.all():
        sides = inside.shape * size
        across = X if sides[X] <= sides[Y] else Y
        return geometry_of(float(sides[across]), across, (0.0, 0.0), grid.azimuth)
    outlines = [np.count_nonzero(inside.any(axis)) * grid.block_volume / size[axis] for axis in (X, Y, Z)]
    across = int(np.argmax(outlines))
    lines = np.moveaxis(inside, across, -1)
    blocks = lines.sum(-1)
    met = blocks > 0
    middles = np.einsum("ijk,k->ij", lines, np.arange(lines.shape[-1]))[met] / blocks[met] * size[across]
    places = np.argwhere(met) * np.delete(size, across)
    slopes = np.linalg.lstsq(places - places.mean(0), middles - middles.mean())[0]
    return geometry_of(float(blocks[met].mean() * size[across]), across, slopes.round(12).tolist(), grid.azimuth)
