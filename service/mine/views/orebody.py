"""All of a model's ore in one picture, and how much of it a layout leaves. The spec is made from `Orebody`."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from service.mine.economics.valuation import Economics
from service.mine.fields import about
from service.mine.geometry.grid import Floats, Grid, Numbers
from service.mine.model.block_model import BlockModel, Cells
from service.mine.model.cutting import chords, ends, spans
from service.mine.stopes.pieces import NUDGE, Pieces
from service.mine.views.cells import UNIT, Unit, unit_of, worth_of
from service.mine.views.raster import Raster, rounded

MOST_TILES = 60_000
MOST_CROSSINGS = 10_000_000  # Of a tile's line and a cell. Ore that is very many cells thick gets larger tiles.
MOST_POINTS = 30_000
DECIMALS = 3

THICKNESS = "For each tile, the first axis fastest: the length of ore on the line of sight through its centre."
ACROSS, DOWN = [0, 1, 2], [2, 0, 1]  # Of a view: the axis that it looks along, and then its own two.
POINTS = f"Three numbers a point: the centres of up to {MOST_POINTS:,} cells of ore, drawn at random by volume."


@dataclass(frozen=True, kw_only=True)
class LongSection:
    low: tuple[float, float] = field(metadata=about("The first tile's low corner: its y and z, or in plan x and y."))
    tile: float
    shape: tuple[int, int]
    ore: Sequence[float] = field(metadata=about(THICKNESS))
    left: Sequence[float] = field(metadata=about("The part of that length which is in no stope."))


@dataclass(frozen=True, kw_only=True)
class Orebody:
    """Ore is a cell of positive value. Places are lengths from the origin of the result's grid, along its axes."""

    long_section: LongSection | None = field(metadata=about("Seen along the grid's x axis. Null if there is no ore."))
    plan: LongSection | None = field(default=None, metadata=about("For `panels`: the same, seen from above."))
    points: Sequence[float] = field(metadata=about(POINTS))
    unit: Unit = field(metadata=about(UNIT))
    unit_value: Sequence[float | None] = field(metadata=about("At each point."))


@dataclass(frozen=True)
class _Ore:
    """The cells of ore in one part of a model, and the box around each in the result's grid."""

    model: Grid
    cells: Cells
    unit_value: Floats
    low: Floats
    high: Floats


def orebody_of(
    parts: Iterable[BlockModel], economics: Economics, grid: Grid, stopes: Pieces, in_plan: bool = False
) -> Orebody:
    """`parts` is read to find where the ore is, and then to measure it for each view."""
    rng = np.random.default_rng(0)
    drawn = np.empty((0, 5))
    corners = list[Floats]()
    shadows = np.zeros(3)
    for ore in _ore_in(parts, economics, grid):
        corners += [ore.low.min(0), ore.high.max(0)]
        sides = ore.high - ore.low
        shadows += (sides.prod(1, keepdims=True) / sides).sum(0)
        # The earliest of these times are a draw by volume, whatever the order of the cells.
        times = rng.exponential(1 / ore.cells.fill())
        drawn = np.vstack([drawn, np.column_stack([(ore.low + ore.high) / 2, ore.unit_value, times])])
        if len(drawn) > MOST_POINTS:
            drawn = drawn[np.argpartition(drawn[:, -1], MOST_POINTS)[:MOST_POINTS]]

    def seen(axes: list[int]) -> LongSection | None:
        if not corners:
            return None
        low, high = np.min(corners, 0)[axes], np.max(corners, 0)[axes]
        cells_thick = shadows[axes[0]] / (high - low)[1:].prod()
        raster = Raster.over(low[1:], high[1:], min(MOST_TILES, math.ceil(MOST_CROSSINGS / cells_thick)))
        mined = _Mined(raster, low[0], high[0], Pieces(stopes.corners[..., axes], stopes.stope_ids))
        return _projected(_ore_in(parts, economics, grid), raster, grid, mined, axes)

    points = drawn[:, :3].round(DECIMALS).ravel().tolist()
    values = rounded(drawn[:, 3], 4)
    return Orebody(
        long_section=seen(ACROSS),
        plan=seen(DOWN) if in_plan else None,
        points=points,
        unit=unit_of(economics),
        unit_value=values,
    )


def _ore_in(parts: Iterable[BlockModel], economics: Economics, grid: Grid) -> Iterator[_Ore]:
    for part in parts:
        worth = worth_of(part, economics)
        if len(index := np.flatnonzero(worth.value > 0)):
            cells = part.cells.take(index)
            low, high = np.stack([spans(part.grid, cells, grid, axis) for axis in range(3)], axis=1)
            yield _Ore(part.grid, cells, worth.unit_value[index], low.T, high.T)


def _projected(ores: Iterable[_Ore], raster: Raster, grid: Grid, mined: "_Mined", axes: list[int]) -> LongSection:
    thickness, left = np.zeros((2, raster.shape[0] * raster.shape[1]))
    for ore in ores:
        own_low, own_high = ends(ore.model, ore.cells)
        for cell, tile, centre in raster.centres_in(ore.low[:, axes[1:]], ore.high[:, axes[1:]]):
            enters, leaves = chords(ore.model, own_low[cell], own_high[cell], grid, 1, centre[:, axes.index(1) - 1])
            if axes == DOWN:
                is_met = (enters <= centre[:, 0]) & (centre[:, 0] < leaves)
                enters, leaves = ore.low[cell, 2], np.where(is_met, ore.high[cell, 2], ore.low[cell, 2])
            thickness += np.bincount(tile, leaves - enters, len(left))
            left += np.bincount(tile, leaves - enters - mined.between(tile, enters, leaves), len(left))
    return LongSection(
        low=(float(raster.low[0]), float(raster.low[1])),
        tile=raster.tile,
        shape=raster.shape,
        ore=thickness.round(DECIMALS).tolist(),
        left=np.abs(left.round(DECIMALS)).tolist(),
    )


class _Mined:
    """The tiles' lines laid end to end, with the length that is mined up to each wall of a stope."""

    def __init__(self, raster: Raster, low: float, high: float, stopes: Pieces) -> None:
        self.low = low
        self.length = high - low
        runs = [np.zeros((1, 2))]
        for piece, tile, centre in raster.centres_in(stopes.low[:, 1:], stopes.high[:, 1:]):
            runs.append(self._place(tile[:, None], stopes.chords(piece, centre + NUDGE[1:]).clip(low, high)))
        starts, stops = np.sort(np.concatenate(runs), axis=0).T
        reached = np.cumsum(stops - starts)
        self.walls = np.column_stack([starts, stops]).ravel()
        self.mined = np.column_stack([reached - (stops - starts), reached]).ravel()

    def _place(self, tile: Numbers, x: Floats) -> Floats:
        return tile * self.length + (x - self.low)

    def between(self, tile: Numbers, enters: Floats, leaves: Floats) -> Floats:
        before, after = (np.interp(self._place(tile, x), self.walls, self.mined) for x in (enters, leaves))
        return after - before
