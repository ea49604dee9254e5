"""Estimates the ore's strike, dip and width.

The plane is the one that most of the ore's surface faces: the structure tensor's. Unlike the long axis of the ore as a
whole, it is not misled by parallel veins, or by a shoot that plunges.
"""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np
import scipy  # Its parts load when first used, which spares every other process.

from service.mine.ground.grid import Floats, turning
from service.mine.ore.body import OreBody

FEWEST_CELLS = 20
TABULAR = 2.5  # How many times more surface must face one way than any other. For a slab, breadth over thickness.
ELONGATED = 2  # How many times longer than wide massive ore must be in plan, to have a trend.
FLAT = 10  # Degrees of dip, below which a strike means little.
MOST_VOXELS = 1_000_000
POINTS_IN_A_VOXEL = 8  # Fewer would add noise that faces every way.
SCALES = (1, 2, 4)  # Patchy ore shows its plane only from a distance.
MARGIN = 4  # Voxels, for the smoothing to spread into.
STRAYS = 0.001  # The share of the ore at each end that is passed over, lest a far speck coarsen the voxels.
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
class Attitude:
    """An estimate. Bearings are degrees clockwise from north. Only `dipping` ore has a strike, from 0 to 180."""

    shape: Literal["dipping", "flat", "massive", "scarce"]
    detail: str
    strike: float | None = None
    dip: float | None = None
    dip_direction: float | None = None
    width: Widths | None = None
    trend: float | None = None  # The long axis in plan of massive ore, if it has one.


def attitude_of(body: OreBody) -> Attitude:
    if len(body.low) < FEWEST_CELLS:
        return Attitude("scarce", "Too few cells are above the cut-off to show a strike or a dip.")
    flatness, normal = max((_facing(body.points, side) for side in _voxel_sides(body)), key=lambda found: found[0])
    if flatness < TABULAR:
        return _massive(body)
    width = _widths(body, normal)
    east, north, up = normal @ turning(body.grid.azimuth) * (1 if normal[2] >= 0 else -1)
    dip = round(math.degrees(math.acos(min(up, 1))))
    spread = f"It is typically {width.typical:g} thick, and mostly between {width.narrow:g} and {width.wide:g}."
    if dip < FLAT:
        return Attitude("flat", f"The ore lies flat, so it has no strike. {spread}", dip=dip, width=width)
    towards = round(math.degrees(math.atan2(east, north))) % 360
    strike = (towards + 90) % 180
    lean = "is upright" if dip == 90 else f"dips {dip}° towards {towards:03}°"
    return Attitude("dipping", f"The ore strikes {strike:03}° and {lean}. {spread}", strike, dip, towards, width)


def _massive(body: OreBody) -> Attitude:
    detail = "The ore is too massive, or lies in too many directions, to have one strike or dip."
    (across, along), axes = np.linalg.eigh(np.cov(body.points[::10, :2].T))
    if along < ELONGATED**2 * across:
        return Attitude("massive", detail)
    trend = round(math.degrees(math.atan2(*axes[:, 1])) + body.grid.azimuth) % 180
    return Attitude("massive", f"{detail} In plan it is longest towards {trend:03}°.", trend=trend)


def _bounds(points: Floats) -> Floats:
    return np.quantile(points[::10], [STRAYS, 1 - STRAYS], axis=0)


def _voxel_sides(body: OreBody) -> list[float]:
    """No finer than the cells, whose steps all face along the grid."""
    extent = np.ptp(_bounds(body.points), axis=0)
    finest = max(0.75 * body.typical_cell().max(), math.cbrt(POINTS_IN_A_VOXEL * body.volume / len(body.points)))
    while (extent / finest + 2 * MARGIN).prod() > MOST_VOXELS:
        finest *= 1.1
    return [finest * scale for scale in SCALES]


def _facing(points: Floats, side: float) -> tuple[float, Floats]:
    """The direction that most of the surface faces, after how many times more faces it than the next."""
    low, high = _bounds(points)
    shape = np.ceil((high - low) / side).astype(int) + 2 * MARGIN
    voxels = np.floor((points - low) / side).astype(int) + MARGIN
    voxels = voxels[((voxels >= 0) & (voxels < shape)).all(1)]
    held = np.bincount(np.ravel_multi_index(tuple(voxels.T), shape), minlength=shape.prod())
    ore = held.reshape(shape).astype(np.float32)
    slopes = np.array(
        [scipy.ndimage.gaussian_filter(ore, 1, order, mode="constant").ravel() for order in np.eye(3, dtype=int)]
    )
    amounts, directions = np.linalg.eigh(np.einsum("in,jn->ij", slopes, slopes, dtype=float))
    return float(amounts[2] / amounts[1]), directions[:, 2]


def _widths(body: OreBody, normal: Floats) -> Widths:
    """Measured along the axis whose cells divide the ore most finely, of those that cross it steeply."""
    axis = int((np.abs(normal) * (np.abs(normal) >= CROSSES) / body.typical_cell()).argmax())
    widths = np.sort(_runs(body, axis)) * body.grid.block_size[axis] * abs(normal[axis])
    # Runs are whole cells, so the mean of the middle half is nearer the truth than the median is.
    typical = widths[len(widths) // 4 : -len(widths) // 4].mean()
    narrow, wide = np.quantile(widths, [0.1, 0.9])
    return Widths(*(float(f"{width:.2g}") for width in (narrow, typical, wide)))


def _runs(body: OreBody, axis: int) -> list[float]:
    """How far the ore goes on without a break along one axis, in blocks, through each of some points."""
    others = [other for other in range(3) if other != axis]
    pitch = np.array([body.grid.shape[others[1]] + 1, 1])
    rows = np.floor(body.low[:, others] + body.size[:, others] / 2).astype(np.int64) @ pitch
    order = np.argsort(rows, kind="stable")
    rows = rows[order]
    runs = []
    for point in body.points[:: len(body.points) // PROBES] / body.grid.block_size:
        row = np.floor(point[others]).astype(np.int64) @ pitch
        near = order[np.searchsorted(rows, row) : np.searchsorted(rows, row, "right")]
        low, high = body.low[near], body.low[near] + body.size[near]
        crossed = ((low <= point) & (point < high))[:, others].all(1)
        starts, ends = np.sort(low[crossed, axis]), np.sort(high[crossed, axis])
        if len(starts):
            breaks = starts[1:] > ends[:-1] + TOUCHING
            starts, ends = starts[np.r_[True, breaks]], ends[np.r_[breaks, True]]
            runs.append(float((ends - starts)[np.searchsorted(starts, point[axis], "right") - 1]))
    return runs or [float(body.size[:, axis].mean())]
