"""Estimates the ore's strike, dip and width."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from typing import Literal

import numpy as np

from service.mine.geometry.grid import Floats, turning
from service.mine.ore.body import OreBody
from service.mine.ore.planes import Plane, Surface, distinct

FEWEST_CELLS = 20
TABULAR = 2.5  # How many times more surface must face one way than any other. For a slab, breadth over thickness.
ELONGATED = 2  # How many times longer than wide massive ore must be in plan, to have a trend.
FLAT = 10  # Degrees of dip, below which a strike means little.
JOINED = 1.3  # How many times thicker than both veins their junction is, at least.
PROBES = 600
CROSSES = 0.4  # The least sine of the angle between a probe and the ore's plane.
TOUCHING = 1e-3  # In blocks.


@dataclass(frozen=True)
class Widths:
    """True thicknesses. A tenth of the ore is thinner than `narrow`, and a tenth thicker than `wide`."""

    narrow: float
    typical: float
    wide: float


@dataclass(frozen=True)
class VeinSet:
    """Ore that lies in one plane, or in parallel ones. `share` is of the ore's volume. Flat ore has no strike."""

    share: float
    dip: float
    width: Widths
    strike: float | None = None
    dip_direction: float | None = None


@dataclass(frozen=True)
class Attitude:
    """An estimate. Bearings are degrees clockwise from north. Only `dipping` ore has a strike, from 0 to 180."""

    shape: Literal["dipping", "flat", "massive", "scarce"]
    detail: str
    strike: float | None = None
    dip: float | None = None
    dip_direction: float | None = None
    width: Widths | None = None
    trend: float | None = None  # The long axis in plan of massive ore, if it has one.
    sets: Sequence[VeinSet] | None = None  # If there are several, largest first. The figures above are the first's.


def attitude_of(body: OreBody) -> Attitude:
    if len(body.low) < FEWEST_CELLS:
        return Attitude("scarce", "Too few cells are above the cut-off to show a strike or a dip.")
    surface = Surface(body)
    sets = _sets(body, surface.local_planes())
    if len(sets) > 1:
        return _several(sets)
    flatness, plane = surface.mean_plane()
    return _single(_measured(body, plane)) if flatness >= TABULAR else _massive(body)


def _sets(body: OreBody, planes: list[Plane]) -> list[VeinSet]:
    width = {plane: _widths(body, plane).typical for plane in planes}

    def is_junction(plane: Plane) -> bool:
        """Where two veins cross at a sharp angle, they make one thicker vein that lies between their planes."""
        thinner = [other for other in planes if JOINED * width[other] <= width[plane]]
        return any(plane.lies_between(*pair) for pair in combinations(thinner, 2))

    sets = [_measured(body, plane) for plane in distinct([plane for plane in planes if not is_junction(plane)])]
    return [found for found in sets if _is_tabular(found, body)]


def _measured(body: OreBody, plane: Plane) -> VeinSet:
    east, north, up = plane.normal @ turning(body.grid.azimuth) * (1 if plane.normal[2] >= 0 else -1)
    dip = round(math.degrees(math.acos(min(up, 1))))
    found = VeinSet(round(plane.share, 2), dip, _widths(body, plane))
    towards = round(math.degrees(math.atan2(east, north))) % 360
    return found if dip < FLAT else replace(found, strike=(towards + 90) % 180, dip_direction=towards)


def _is_tabular(found: VeinSet, body: OreBody) -> bool:
    """The end of a thick slab is a plane too, and so is the side of a massive body. Neither is a vein."""
    breadth = math.sqrt(found.share * body.volume / found.width.typical)
    return breadth >= TABULAR * found.width.typical


def _single(found: VeinSet) -> Attitude:
    width = found.width
    spread = f"It is typically {width.typical:g} thick, and mostly between {width.narrow:g} and {width.wide:g}."
    if found.strike is None:
        return Attitude("flat", f"The ore lies flat, so it has no strike. {spread}", dip=found.dip, width=width)
    return Attitude("dipping", f"The ore {_lie(found)}. {spread}", found.strike, found.dip, found.dip_direction, width)


def _several(sets: list[VeinSet]) -> Attitude:
    each = (f"About {found.share:.0%} {_lie(found)}, and is typically {found.width.typical:g} thick." for found in sets)
    return replace(_single(sets[0]), detail=f"The ore lies in {len(sets)} sets of veins. {' '.join(each)}", sets=sets)


def _lie(found: VeinSet) -> str:
    if found.strike is None:
        return "lies flat"
    lean = "is upright" if found.dip == 90 else f"dips {found.dip}° towards {found.dip_direction:03}°"
    return f"strikes {found.strike:03}° and {lean}"


def _massive(body: OreBody) -> Attitude:
    detail = "The ore is too massive, or lies in too many directions, to have one strike or dip."
    (across, along), axes = np.linalg.eigh(np.cov(body.points[::10, :2].T))
    if along < ELONGATED**2 * across:
        return Attitude("massive", detail)
    trend = round(math.degrees(math.atan2(*axes[:, 1])) + body.grid.azimuth) % 180
    return Attitude("massive", f"{detail} In plan it is longest towards {trend:03}°.", trend=trend)


def _widths(body: OreBody, plane: Plane) -> Widths:
    """Measured along the axis whose cells divide the ore most finely, of those that cross it steeply."""
    normal = plane.normal
    axis = int((np.abs(normal) * (np.abs(normal) >= CROSSES) / body.typical_cell()).argmax())
    widths = np.sort(_runs(body, plane.points, axis)) * body.grid.block_size[axis] * abs(normal[axis])
    # Runs are whole cells, so the mean of the middle half is nearer the truth than the median is.
    typical = widths[len(widths) // 4 : len(widths) - len(widths) // 4].mean()
    narrow, wide = np.quantile(widths, [0.1, 0.9])
    return Widths(*(float(f"{width:.2g}") for width in (narrow, typical, wide)))


def _runs(body: OreBody, points: Floats, axis: int) -> list[float]:
    """How far the ore goes on without a break along one axis, in blocks, through each of some points."""
    others = [other for other in range(3) if other != axis]
    pitch = np.array([body.grid.shape[others[1]] + 1, 1])
    rows = np.floor(body.low[:, others] + body.size[:, others] / 2).astype(np.int64) @ pitch
    order = np.argsort(rows, kind="stable")
    rows = rows[order]
    runs = []
    for point in points[:: max(1, len(points) // PROBES)] / body.grid.block_size:
        row = np.floor(point[others]).astype(np.int64) @ pitch
        near = order[np.searchsorted(rows, row) : np.searchsorted(rows, row, "right")]
        low = body.low[near]
        high = body.low[near] + body.size[near]
        crossed = ((low <= point) & (point < high))[:, others].all(1)
        starts = np.sort(low[crossed, axis])
        ends = np.sort(high[crossed, axis])
        if len(starts):
            breaks = starts[1:] > ends[:-1] + TOUCHING
            starts = starts[np.r_[True, breaks]]
            ends = ends[np.r_[breaks, True]]
            runs.append(float((ends - starts)[np.searchsorted(starts, point[axis], "right") - 1]))
    return runs or [float(body.size[:, axis].mean())]
