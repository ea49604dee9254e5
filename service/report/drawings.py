"""What the report's pictures share: a page to draw on, with its axes, and paths for the template to set in SVG."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from service.mine.geometry.grid import Floats, Grid
from service.report.measures import exact

WIDTH = 600
MARGIN = 0.04  # Of a picture's longer side.
LEAST_SIDE = 0.2  # The same.
ORE_COLOURS = ("#f6dfa8", "#edb565", "#d97f35", "#a8431a")  # Evenly darker, so they print in grey too.

Ticks = list[tuple[float, str]]
Label = tuple[float, float, str]
Key = list[tuple[str, str]]  # Colours, and what each stands for.


@dataclass(frozen=True)
class Frame:
    """In pixels, from the bottom left."""

    width: float
    height: float
    across: Ticks
    up: Ticks
    axes: tuple[str, str]


@dataclass(frozen=True)
class Axis:
    name: str
    start: float  # What it reads at the place 0.


def axis_of(grid: Grid, axis: int) -> Axis:
    """Along a turned axis, places count from the grid's origin."""
    if grid.azimuth == 0 or axis == 2:
        return Axis(("East", "North", "Elevation")[axis], grid.origin[axis])
    return Axis(f"Grid {'xy'[axis]}", 0.0)


@dataclass(frozen=True)
class Page:
    """A rectangle of ground, at one scale in both directions."""

    low: Floats
    high: Floats
    zoom: float

    @classmethod
    def around(cls, places: Floats, tallest: float) -> Self:
        low, high = places.min(0), places.max(0)
        longest = (high - low).max() or 1.0
        room = np.maximum(MARGIN * longest, (LEAST_SIDE * longest - (high - low)) / 2)
        return cls(low - room, high + room, float(((WIDTH, tallest) / (high - low + 2 * room)).min()))

    def pixels(self, places: Floats) -> Floats:
        return np.asarray((places - self.low) * self.zoom).round(4)

    def frame(self, across: Axis, up: Axis, unit: str | None) -> Frame:
        width, height = self.pixels(self.high).round(1).tolist()
        (left, bottom), (right, top) = (ends + np.array([across.start, up.start]) for ends in (self.low, self.high))
        names = labelled(across.name, unit), labelled(up.name, unit)
        return Frame(width, height, ticks(left, right, width, 70), ticks(bottom, top, height, 30), names)

    def shapes(self, rings: Floats) -> str:
        """From [n, corner, 2]. A ring of two corners is a line."""
        form = "M" + "L".join(["{:.1f} {:.1f}"] * rings.shape[1]) + "z"
        return "".join(form.format(*ring.ravel()) for ring in self.pixels(rings))

    def mark(self, letter: str, through: Floats, direction: Floats) -> tuple[str, Label]:
        """A line from one edge of the page to another, with its letter near the start."""
        moving = np.abs(direction) > 1e-9
        reaches = np.sort([(edge - through)[moving] / direction[moving] for edge in (self.low, self.high)], 0)
        ends = through + np.outer([reaches[0].max(), reaches[1].min()], direction)
        x, y = (self.pixels(ends[0]) + 10 * direction).round(1).tolist()
        return self.shapes(ends[None]), (x, y, letter)


def labelled(name: str, unit: str | None) -> str:
    return f"{name} ({unit})" if unit else name


def ticks(low: float, high: float, pixels: float, room: float) -> Ticks:
    """Round figures between two ends, each with its distance in pixels from the low end."""
    roughly = (high - low) * room / pixels
    step = next(
        n * 10 ** math.floor(math.log10(roughly))
        for n in (1, 2, 5, 10)
        if n * 10 ** math.floor(math.log10(roughly)) >= roughly
    )
    places = np.arange(math.ceil(low / step), math.floor(high / step) + 1) * step
    return [(round((place - low) / (high - low) * pixels, 1), exact(place)) for place in places]


def quartiles(numbers: Floats) -> list[float]:
    """Where each colour but the first starts. They are rounded, so that the key is short and still true."""
    if not len(numbers):
        return []
    starts = np.quantile(numbers, [0.25, 0.5, 0.75])
    return sorted({float(f"{start:.3g}") for start in starts if start > numbers.min() * (1 + 1e-3)})


def key_of(starts: Sequence[float], colours: Sequence[str] = ORE_COLOURS) -> Key:
    if not starts:
        return [(colours[0], "all")]
    texts = [f"under {exact(starts[0])}", *(f"from {exact(start)}" for start in starts)]
    return list(zip(colours, texts, strict=False))


def rings_of(rectangles: Floats) -> Floats:
    """The four corners of each row of low and high places."""
    return rectangles[:, [[0, 1], [2, 1], [2, 3], [0, 3]]]


def joined(rectangles: Floats) -> Floats:
    """Fewer that cover the same ground, which keeps the file small."""
    for axis in (0, 1) if len(rectangles) else ():
        rectangles = rectangles[np.lexsort(rectangles[:, [axis, 1 - axis, 3 - axis]].T)]
        before, after = rectangles[:-1], rectangles[1:]
        follows = (before[:, [axis + 2, 1 - axis, 3 - axis]] == after[:, [axis, 1 - axis, 3 - axis]]).all(1)
        ends = rectangles[np.append(~follows, True), axis + 2]
        rectangles = rectangles[np.append(True, ~follows)]
        rectangles[:, axis + 2] = ends
    return rectangles
