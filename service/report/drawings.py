"""The report's pictures, as paths and labels for its template to set in SVG."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from service.mine.ground.boxes import merge_boxes
from service.mine.ground.grid import Floats, Grid, Numbers, counts, lengths, turning
from service.mine.ground.rock import Rock
from service.mine.ground.window import Window
from service.mine.ground.wireframes import Wireframes
from service.mine.layouts.table import LAYOUTS
from service.mine.result import Result

WIDTH, HEIGHT = 600, 400
ORE_COLOURS = ("#f3dcb2", "#e5b26c", "#cf8434", "#97500f")  # Evenly darker, so they print in grey too.
TITLES = ("Long section", "Cross-section", "Plan")

Ticks = list[tuple[float, str]]


@dataclass(frozen=True)
class Plane:
    caption: str
    width: float
    height: float
    ore: list[tuple[str, str]]
    stopes: str
    outline: str
    compared: str
    across: Ticks
    up: Ticks
    axes: tuple[str, str]
    north: float | None  # In degrees clockwise from the top.


def ticks(low: float, high: float, pixels: float, room: float, label: str = "{:,.10g}") -> Ticks:
    """Round figures between two ends, each with its distance in pixels from the low end."""
    roughly = (high - low) * room / pixels
    step = next(
        n * 10 ** math.floor(math.log10(roughly))
        for n in (1, 2, 5, 10)
        if n * 10 ** math.floor(math.log10(roughly)) >= roughly
    )
    places = np.arange(math.ceil(low / step), math.floor(high / step) + 1) * step
    return [(round((place - low) / (high - low) * pixels, 1), label.format(place)) for place in places]


def ore_classes(rock: Rock) -> Floats:
    """The values at which each colour starts: the quartiles of the ore."""
    ore = rock.blocks.value[rock.blocks.value > 0]
    return np.append(0, np.quantile(ore, [0.25, 0.5, 0.75])) if len(ore) else np.zeros(0)


def planes(result: Result, rock: Rock, compared: Wireframes = ()) -> list[Plane]:
    """A plan and two sections, each through the most mined blocks."""
    values, mined = np.nan_to_num(rock.blocks.value), result.owners(rock.grid) > 0
    if not (shown := mined | (values > 0)).any():
        return []
    blocks = np.argwhere(shown)
    low, high = (blocks.min(0) - 2).clip(0), np.minimum(blocks.max(0) + 3, rock.grid.shape)
    busy = np.argwhere(mined) if mined.any() else blocks
    classes = np.searchsorted(ore_classes(rock), values)
    drawn = (
        np.concatenate([np.empty((0, 3, 3)), *(body.surface(rock.grid) for body in compared)]) / rock.grid.block_size
    )
    if len(drawn):
        low = np.minimum(low, np.floor(drawn.min((0, 1))) - 1).clip(0).astype(int)
        high = np.maximum(high, np.ceil(drawn.max((0, 1))) + 1).clip(max=rock.grid.shape).astype(int)
    return [
        _plane(result, rock.window, classes, drawn, axis, _fullest(busy, drawn, axis, rock.grid), low, high)
        for axis in (2, 1, 0)
    ]


def _fullest(busy: Numbers, drawn: Floats, axis: int, grid: Grid) -> np.intp:
    """The layer with the most busy blocks. With compared solids, one that cuts both much of those and much of them."""
    layers = grid.shape[axis]
    ours = np.bincount(busy[:, axis], minlength=layers)
    first, end = (np.ceil(side(drawn[..., axis], 1) - 0.5).clip(0, layers).astype(int) for side in (np.min, np.max))
    theirs = np.cumsum(np.bincount(first, minlength=layers + 1) - np.bincount(end, minlength=layers + 1))[:layers]
    return np.argmax((ours + 1) * (theirs + 0.01))


def _plane(
    result: Result,
    window: Window,
    classes: Numbers,
    drawn: Floats,
    axis: int,
    place: np.intp,
    low: Numbers,
    high: Numbers,
) -> Plane:
    grid = window.stated
    (u, v), size = (other for other in range(3) if other != axis), np.array(grid.block_size)
    low, high = low.copy(), high.copy()
    low[axis], high[axis] = place, place + 1
    zoom = min(WIDTH / ((high - low) * size)[u], HEIGHT / ((high - low) * size)[v])
    pixels = (size * zoom)[[u, v]]
    width, height = pixels * (high - low)[[u, v]]
    ore = classes[tuple(map(slice, low, high))].squeeze(axis)
    cuts = (_cuts(drawn, axis, int(place) + 0.5) - low)[..., [u, v]] * pixels
    low, high = low + window.offset, high + window.offset
    # Sloping walls cut through blocks, so they are drawn on a grid about as fine as the page.
    fine = np.ones(3, int)
    fine[[u, v]] = np.ceil(pixels * 1.5) if LAYOUTS[result.design.layout].cuts_blocks else 1
    sheet = Grid(lengths(grid.to_world(low * size)), lengths(size / fine), counts((high - low) * fine), grid.azimuth)
    stopes = result.owners(sheet).squeeze(axis)
    upright = [grid.azimuth == 0 or a == 2 for a in range(3)]
    names = [("East", "North", "Elevation")[a] if upright[a] else f"Grid {'xy'[a]}" for a in range(3)]
    # Along a turned axis, places count from the result's origin, and the rock's may lie before that.
    start = np.where(upright, grid.origin, result.grid.to_local(grid.origin).round(8)) + low * size
    end = start + (high - low) * size
    east, north = turning(grid.azimuth)[:2, 1]
    return Plane(
        f"{TITLES[axis]} at {names[axis].lower()} {(start + end)[axis] / 2:,.10g}",
        round(width, 1),
        round(height, 1),
        [(colour, filled(ore == n, pixels)) for n, colour in enumerate(ORE_COLOURS, 1)],
        filled(stopes > 0, pixels / fine[[u, v]]),
        _outline(stopes, pixels / fine[[u, v]]),
        "".join("M{:.1f} {:.1f}L{:.1f} {:.1f}".format(*ends) for ends in cuts.reshape(-1, 4)),
        ticks(start[u], end[u], width, 70),
        ticks(start[v], end[v], height, 40),
        (names[u], names[v]),
        math.degrees(math.atan2(east, north)) if axis == 2 else None,
    )


def _cuts(triangles: Floats, axis: int, level: float) -> Floats:
    """The two ends of each line in which a plane cuts a triangle."""
    start, end = triangles, np.roll(triangles, -1, 1)
    crossing = (start[..., axis] <= level) != (end[..., axis] <= level)
    start, along = start[crossing], end[crossing] - start[crossing]
    return np.asarray(start + along * ((level - start[:, axis]) / along[:, axis])[:, None]).reshape(-1, 2, 3)


def filled(cells: Numbers, pixels: Floats) -> str:
    boxes = merge_boxes(cells[..., None].astype(int))[:, [1, 2, 4, 5]] * np.tile(pixels, 2)
    return "".join(f"M{x:.1f} {y:.1f}h{w:.2f}v{h:.2f}h{-w:.2f}z" for x, y, w, h in boxes)


def _outline(owner: Numbers, pixels: Floats) -> str:
    edged = np.pad(owner, 1)
    upright, level = np.argwhere(np.diff(edged[:, 1:-1], axis=0)), np.argwhere(np.diff(edged[1:-1], axis=1))
    strokes = (upright, f"v{pixels[1]:.2f}"), (level, f"h{pixels[0]:.2f}")
    return "".join(f"M{x:.1f} {y:.1f}{stroke}" for starts, stroke in strokes for x, y in starts * pixels)


@dataclass(frozen=True)
class Convergence:
    objective: str
    bound: str
    across: Ticks
    up: Ticks
    width: float = WIDTH
    height: float = 160
    axes: tuple[str, str] = ("Seconds", "Value")


def convergence(history: Sequence[tuple[float, float | None, float | None]]) -> Convergence:
    """From rows of seconds, objective and bound."""
    last = max([seconds for seconds, *_ in history] + [1e-3]) * 1.03
    top = max([figure or 0 for _, *figures in history for figure in figures] + [1e-9]) * 1.05

    def steps(series: int) -> str:
        points = [
            (row[0] / last * WIDTH, max(figure, 0) / top * Convergence.height)
            for row in history
            if (figure := row[series]) is not None
        ]
        path = "".join(f"H{x:.1f}V{y:.1f}" if n else f"M{x:.1f} {y:.1f}" for n, (x, y) in enumerate(points))
        return path and f"{path}H{WIDTH}"

    return Convergence(steps(1), steps(2), ticks(0, last, WIDTH, 70), ticks(0, top, Convergence.height, 30))
