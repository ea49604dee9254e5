"""A design to start from, for each layout. It fits the ore's shape, and knows nothing of the rock's strength."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from service.mine.geometry.grid import AskedGrid, Floats, lengths, turning
from service.mine.layouts.steps import natural_step
from service.mine.ore.attitude import Attitude
from service.mine.ore.body import OreBody
from service.mine.ore.curve import round_number
from service.mine.tolerance import SNAP, whole_above

USUAL_STOPE = (15.0, 15.0, 20.0)  # Width, length and height, as is common in metres.
NARROWEST = 2.0
USUAL_SKIN = 0.5
FIRST_GAP = 0.02
GRAVITY_DIP = 40  # Degrees. Broken ore does not run down a flatter wall, so such ore is no case for slices.
USUAL_DIP = 60
DIP_LEEWAY, STRIKE_LEEWAY, SLOPE_LEEWAY = 15, 20, 8  # Degrees.
ON_STRIKE = 5  # Degrees. A grid that is this near is not worth turning.
MOST_BLOCKS = 1_000_000  # Around the ore, so that a first run is quick.

DesignDocument = Annotated[Mapping[str, object], "a design, as a request gives it"]


@dataclass(frozen=True)
class Start:
    """The `grid` and the `design` of a job, and its `solver` if a proof of the very best could take long."""

    grid: AskedGrid
    design: DesignDocument
    solver: Mapping[str, float] | None = None


def likely_layout(attitude: Attitude) -> str:
    if attitude.shape == "scarce":
        return "freeform"
    if attitude.dip is None:
        return "boxes"
    return "slices" if _is_steep(attitude) else "panels"


def starts_for(body: OreBody, attitude: Attitude) -> dict[str, Start]:
    model = body.grid
    azimuth = azimuth_along(model.azimuth, attitude.strike if _is_steep(attitude) else None)
    extent = np.ptp(body.points @ turning(model.azimuth) @ turning(azimuth).T, axis=0)
    least, most = _sizes(attitude, extent)
    turned = None if azimuth == model.azimuth else azimuth

    keeps_blocks = turned is None and (attitude.width is None or (np.array(model.block_size) <= least).all())
    block = np.array(model.block_size) if keeps_blocks else _block_for(least, extent)
    # No more blocks than the ore spans, or the stope might not fit in the model.
    fewest = np.minimum(np.ceil(least / block - SNAP), np.floor(extent / block + 0.01)).clip(1)
    min_size = _lengths(fewest * block)
    max_size = _lengths(np.maximum(fewest, np.ceil(most / block - SNAP)) * block)
    grid = AskedGrid(block_size=None if keeps_blocks else lengths(block), azimuth=turned)
    boxes = {"min_size": min_size, "max_size": max_size, "levels": {"height": max_size[2]}}
    steps = whole_above(least[0] / natural_step(model, body.sub_blocked))
    return {
        "freeform": Start(grid, {"layout": "freeform", "min_size": min_size}),
        "boxes": Start(grid, {"layout": "boxes", **boxes}),
        "slices": Start(
            AskedGrid(azimuth=turned), _slices(attitude, _lengths(least), _lengths(most), steps), {"gap": FIRST_GAP}
        ),
        "panels": Start(AskedGrid(), _panels(attitude, _lengths(least), _lengths(most)), {"gap": FIRST_GAP}),
    }


def _is_steep(attitude: Attitude) -> bool:
    return (attitude.dip or 0) >= GRAVITY_DIP


def azimuth_along(own: float, strike: float | None) -> float:
    """The model's own, if that is near enough."""
    return own if strike is None or abs((strike - own + 90) % 180 - 90) <= ON_STRIKE else strike


def _sizes(attitude: Attitude, extent: Floats) -> tuple[Floats, Floats]:
    """The smallest stope and the largest: across strike, along it, and up."""
    least = np.array([round_number(side) for side in np.minimum(USUAL_STOPE, extent)])
    most = least * (2, 2, 1)
    if attitude.width and attitude.dip is not None:
        dip = math.radians(attitude.dip)
        axis, slant = (0, math.sin(dip)) if _is_steep(attitude) else (2, math.cos(dip))
        least[axis] = min(least[axis], round_number(max(attitude.width.narrow / slant, NARROWEST)))
        most[axis] = round_number(np.clip(1.25 * attitude.width.wide / slant, 2 * least[axis], 2 * USUAL_STOPE[axis]))
    return least, most


def _block_for(least: Floats, extent: Floats) -> Floats:
    """Blocks that divide the smallest stope, into as many as is quick."""
    for parts in (2, 3, 4), (2, 2, 2):
        block = np.array([_part(side, count) for side, count in zip(least, parts, strict=True)])
        if (extent / block).prod() <= MOST_BLOCKS:
            return block
    return least


def _part(side: float, most: int) -> float:
    """The smallest part of a side that is still a round length."""
    return next((side / parts for parts in range(most, 1, -1) if round(side / parts, 1) == side / parts), side)


def _slices(attitude: Attitude, least: list[float], most: list[float], steps: int) -> dict[str, object]:
    """`steps` are those in the least width."""
    dip = attitude.dip or 0
    skin = min(USUAL_SKIN, least[0] / 4)
    return {
        "layout": "slices",
        "levels": {"height": least[2]},
        "section_length": least[1],
        "width": {"min": least[0], "max": most[0]},
        "pillar_width": max(least[0], round_number(most[0] / 3)) if _is_steep(attitude) else 2 * skin,
        "min_dip": max(GRAVITY_DIP - 5, 5 * round((dip - DIP_LEEWAY) / 5)) if _is_steep(attitude) else USUAL_DIP,
        "max_strike_angle": STRIKE_LEEWAY,
        "measure": "true",
        "dilution": {"footwall": skin, "hangingwall": skin, "apply": "after_design"},
        "continuity": {"max_offset": float(f"{least[0] * max(steps // 2, 1) / steps:.7g}")},
    }


def _panels(attitude: Attitude, least: list[float], most: list[float]) -> dict[str, object]:
    dip = 0 if _is_steep(attitude) else attitude.dip or 0
    slope = 5 * math.ceil((dip + SLOPE_LEEWAY) / 5)
    skin = min(USUAL_SKIN / 2, least[2] / 8)
    return {
        "layout": "panels",
        "size": least[:2],
        "height": {"min": least[2], "max": most[2]},
        "parting": 2 * least[2],
        "max_slope": [slope, slope],
        "dilution": {"floor": skin, "back": skin, "apply": "after_design"},
    }


def _lengths(sides: Floats) -> list[float]:
    return [float(f"{side:.12g}") for side in sides]
