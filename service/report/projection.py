"""The whole mine seen across strike: its ore, its stopes, its drives and its decline."""

from dataclasses import dataclass

import numpy as np

from service.mine.ground.grid import Floats
from service.mine.ground.rock import Rock
from service.mine.result import Result
from service.report.drawings import HEIGHT, ORE_COLOURS, WIDTH, Ticks, filled, ore_classes, ticks

MARGIN = 2  # In blocks.
FARTHEST_ENTRY = 0.5  # Of the picture's size. The way from a farther entry runs off its edge.


@dataclass(frozen=True)
class Projection:
    width: float
    height: float
    ore: list[tuple[str, str]]
    ore_corner: tuple[float, float]  # Where the ore's paths start from.
    stopes: str
    drives: str
    decline: str
    across: Ticks
    up: Ticks
    axes: tuple[str, str]


def projection(result: Result, rock: Rock) -> Projection | None:
    """Only for a layout with a decline. Places are y and z, from the origin of the result's grid."""
    if not (result.access and (decline := result.access.decline)):
        return None
    grid = result.grid

    def seen(world: object) -> Floats:
        return grid.to_local(np.asarray(world))[..., 1:]

    richest = np.searchsorted(ore_classes(rock), np.nan_to_num(rock.blocks.value).max(0))
    block, corner = np.array(rock.grid.block_size[1:]), seen(rock.grid.origin)
    stopes = seen([stope.vertices for stope in result.stopes])
    drives = seen([(level.drive.start, level.drive.end) for level in result.levels or () if level.drive])
    span = seen([decline.top, decline.bottom])

    shown = np.concatenate([stopes.reshape(-1, 2), corner + (np.argwhere(richest) + 0.5) * block])
    room = FARTHEST_ENTRY * np.ptp(shown, 0)
    shown = np.concatenate([shown, span.clip(shown.min(0) - room, shown.max(0) + room)])
    low, high = shown.min(0) - MARGIN * block, shown.max(0) + MARGIN * block
    zoom = (np.array([WIDTH, HEIGHT]) / (high - low)).min()

    def on_page(places: Floats) -> Floats:
        return np.asarray((places.clip(low, high) - low) * zoom)

    width, height = on_page(high)
    left, bottom = (corner - low) * zoom
    upright = grid.azimuth == 0
    start = low + np.array([grid.origin[1] if upright else 0.0, grid.bottom])
    end = start + high - low
    return Projection(
        width=round(width, 1),
        height=round(height, 1),
        ore=[(colour, filled(richest == n, block * zoom)) for n, colour in enumerate(ORE_COLOURS, 1)],
        ore_corner=(round(left, 1), round(bottom, 1)),
        stopes="".join(_rectangle(corners.min(0), corners.max(0)) for corners in on_page(stopes)),
        drives="".join(map(_line, on_page(drives))),
        decline=_line(on_page(span)) if low[0] <= span[0, 0] <= high[0] else "",
        across=ticks(start[0], end[0], width, 70),
        up=ticks(start[1], end[1], height, 40),
        axes=("North" if upright else "Grid y", "Elevation"),
    )


def _rectangle(low: Floats, high: Floats) -> str:
    return f"M{low[0]:.1f} {low[1]:.1f}H{high[0]:.1f}V{high[1]:.1f}H{low[0]:.1f}z"


def _line(ends: Floats) -> str:
    return "M{:.1f} {:.1f}L{:.1f} {:.1f}".format(*ends.ravel())
