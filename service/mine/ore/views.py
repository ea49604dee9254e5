"""Small pictures of the ore, by which to check a cut-off and an estimated strike."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from service.mine.geometry.grid import Floats, turning
from service.mine.ore.body import OreBody

MOST_PIXELS = 140  # Along a side.
POINTS_IN_A_PIXEL = 12  # On average. With fewer, solid ore would show holes.
SLAB = 0.08  # The share of the ore that the cross-section holds.


@dataclass(frozen=True)
class OreView:
    """Square pixels, in rows from the bottom. Each has the mean grade of the ore behind it, to three figures."""

    bearing: float  # Of the picture's left-to-right axis.
    corner: tuple[float, float]  # Bottom left. For a plan, east and north. For a section, 0 and the elevation.
    pixel: float
    columns: int
    grades: Sequence[float | None]


@dataclass(frozen=True)
class OreViews:
    """The plan and the long section show all the ore. The cross-section is a slab through the middle of it."""

    plan: OreView
    cross_section: OreView
    long_section: OreView


def views_of(body: OreBody, strike: float) -> OreViews:
    world = body.grid.to_world(body.points)
    across, along, up = (world @ turning(strike).T).T
    first, last = np.quantile(along, [0.5 - SLAB / 2, 0.5 + SLAB / 2])
    slab = (first <= along) & (along <= last)
    return OreViews(
        _view(90, world[:, 0], world[:, 1], body.grades),
        _view((strike + 90) % 360, across[slab] - across[slab].min(), up[slab], body.grades[slab]),
        _view(strike, along - along.min(), up, body.grades),
    )


def _view(bearing: float, right: Floats, up: Floats, grades: Floats) -> OreView:
    corner = float(right.min()), float(up.min())
    pixel = float(max(np.ptp(right), np.ptp(up))) / (MOST_PIXELS - 0.001)
    while True:
        column = ((right - corner[0]) / pixel).astype(int)
        row = ((up - corner[1]) / pixel).astype(int)
        columns, rows = int(column.max()) + 1, int(row.max()) + 1
        index = row * columns + column
        points = np.bincount(index, minlength=columns * rows)
        if len(grades) >= POINTS_IN_A_PIXEL * np.count_nonzero(points):
            break
        pixel *= math.sqrt(2)
    sums = np.bincount(index, grades, columns * rows)
    means = [float(f"{total / n:.3g}") if n else None for total, n in zip(sums.tolist(), points.tolist(), strict=True)]
    return OreView(bearing, corner, pixel, columns, means)
