"""Finds the parent blocks along one axis, where the file gives only their sub-cells."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from service.formats.placing.lattice import straddles
from service.formats.placing.rounding import ROUNDING, multiple, simplest, stride
from service.mine.geometry.grid import Floats

STRAYS = 0.05  # With a larger share of the cells across its faces, a lattice is not their parents'.
FEW_STRAYS = STRAYS / 5  # With no more than this, the likeliest size stands, and no other is tried.
MOST_CORNERS = 16  # That are tried for each size.
SAME_FACE = 4 * ROUNDING
LARGEST_TIMES = range(1, 7)  # A parent is tried at these multiples of the largest cell,
SMALLEST_TRIALS = 8  # and at so many multiples of the smallest, from the first that exceeds the largest.


@dataclass(frozen=True, order=True)
class Parents:
    """Their faces lie at corner + n × step."""

    corner: float
    step: float


def find_parents(start: Floats, width: Floats, step: float | None, has_origin: bool, noise: float) -> Parents:
    """The first guess that no cell straddles, or else the best guess of the likeliest size."""
    if step and has_origin:
        return Parents(0.0, step)
    sizes = [step] if step else _likely_sizes(float(width.max()), float(width.min()))
    lowest = float(start.min())
    sample = np.append(np.arange(0, len(start), stride(len(start))), width.argmax())
    start = start[sample]
    width = width[sample]
    # A parent's face is some cell's face, and most surely a large cell's.
    faces = np.append(lowest, start[np.argsort(-width, kind="stable")])

    fallbacks: list[tuple[float, Parents]] = []
    for guess in _guesses(sizes, faces, has_origin, noise):
        crossing = straddles(start - guess.corner, width, guess.step).mean()
        if guess.step == sizes[0]:
            fallbacks.append((crossing, guess))
        elif min(fallbacks)[0] <= FEW_STRAYS:
            break
        if crossing == 0:
            return guess
    return min(fallbacks)[1]


def _likely_sizes(largest: float, smallest: float) -> list[float]:
    """The largest cell, and then what it may be a part of."""
    once, twice, *larger = (multiple(largest, times) for times in LARGEST_TIMES)
    first = int((largest + ROUNDING) / smallest) + 1
    of_smallest = [multiple(smallest, times) for times in range(first, first + SMALLEST_TRIALS)]
    return [once, twice, *sorted({*larger, *of_smallest})]


def _guesses(sizes: list[float], faces: Floats, has_origin: bool, noise: float) -> Iterator[Parents]:
    """For each size, through the first few of the faces that give different lattices."""
    for size in sizes:
        _, firsts = np.unique(np.rint((faces - faces[0]) % size / SAME_FACE), return_index=True)
        for corner in [0.0] if has_origin else faces[np.sort(firsts)[:MOST_CORNERS]]:
            yield Parents(simplest(corner - noise / 2, corner + noise / 2), size)
