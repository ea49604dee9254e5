"""Places cells of several sizes inside their parent blocks."""

from collections.abc import Iterator, Sequence

import numpy as np
import polars as pl

from service.formats.common.source import bad_file
from service.formats.placing.lattice import EXACT, ROUNDING, last_digit, multiple, simplest, straddles
from service.formats.placing.overlaps import Faces, check_apart
from service.formats.placing.placed import Fit, NoLattice, Placed
from service.mine.ground.block_model import Cells
from service.mine.ground.grid import AXES, SNAP, Floats, Grid, counts, lengths
from service.mine.notice import figure

STRAYS = 0.05  # With a larger share of the cells across its faces, a lattice is not their parents'.


def place_sub_cells(placed: Placed, sizes: Floats, parent: Sequence[float] | None) -> Fit:
    origin, steps, shape, moved, axes = [], [], [], np.zeros(3), []
    low, size = np.empty_like(sizes), np.empty_like(sizes)
    for axis in range(3):
        width = sizes[:, axis]
        start = placed.centres[:, axis] - width / 2
        ends = np.concatenate([start, start + width])
        exact = np.sort(pl.Series(ends).unique().to_numpy())
        slack = min(2 * ROUNDING, width.min() / 4)
        noise = _disagreement(exact, slack)
        corner, step = _parent_planes(start, width, parent[axis] if parent else None, placed.has_origin, noise)
        crossing = np.flatnonzero(straddles(start - corner, width, step))
        if axis < 2:
            is_even = any(_divisions(exact - corner, step, near) for near in (slack, min(slack, 3 * noise)))
            nested = parent is not None or len(crossing) <= STRAYS * len(width)
            if not (is_even and nested if placed.strict else is_even or nested):
                detail = "The cells do not nest in parent blocks. Set `options.block_size` or `options.azimuth`."
                raise NoLattice(*bad_file(detail).faults)
        if len(crossing):
            detail = f"Cells cross the faces of the blocks along {AXES[axis]}, and are shared out by volume"
            placed.source.findings.warn("cells_straddle", f"{detail}: {placed.table.places(crossing)}.")
        digit = min(placed.digit(axis), last_digit(width))
        tidy = _tidied(exact - corner, step, slack, digit)
        moved[axis] = np.abs(tidy * step + corner - exact).max()
        faces, rank = np.unique(tidy, return_inverse=True)
        below, above = rank[np.searchsorted(exact, ends)].reshape(2, -1)
        if len(flat := np.flatnonzero(above <= below)):
            raise placed.fault(flat, axis, f"Cells are too thin along {AXES[axis]} for their coordinates: {{}}.")
        first, count = placed.span(np.floor(faces + SNAP)[below], np.ceil(faces - SNAP)[above] - 1, axis)
        low[:, axis], size[:, axis] = faces[below] - first, faces[above] - faces[below]
        origin.append(corner + first * step)
        steps.append(step)
        shape.append(max(count, 1))
        axes.append(Faces(faces * step, below, above))
    placed.check_size(shape)
    if parent is None:
        detail = f"The parent size, {' × '.join(map(figure, steps))}, is from the largest cells."
        placed.source.findings.warn("block_size_inferred", f"{detail} `options.block_size` sets it.")
    check_apart(placed, axes)
    return Fit(Grid(lengths(origin), lengths(steps), counts(shape)), Cells(low, size), moved)


def _disagreement(faces: Floats, slack: float) -> float:
    """How far apart two faces are that are probably one: the file's own measure of its rounding."""
    ordered = np.sort(faces)
    firsts = np.flatnonzero(np.append(True, np.diff(ordered) > slack))
    return float(min(slack, (np.maximum.reduceat(ordered, firsts) - ordered[firsts]).max() + EXACT))


def _parent_planes(
    start: Floats, width: Floats, step: float | None, has_origin: bool, noise: float
) -> tuple[float, float]:
    """A face of the parent lattice, and its step: the first guess that no cell straddles, or else the best."""
    if step and has_origin:
        return 0.0, step
    largest, smallest, lowest = float(width.max()), float(width.min()), float(start.min())
    sample = np.append(np.arange(0, len(start), len(start) // 5000 + 1), width.argmax())
    start, width = start[sample], width[sample]

    def guesses() -> Iterator[tuple[float, float]]:
        for trial in [step] if step else _parent_sizes(largest, smallest):
            # A parent's face is some cell's face, and most surely a large cell's.
            faces = np.append(lowest, start[np.argsort(-width, kind="stable")])
            _, firsts = np.unique(np.rint((faces - lowest) % trial / (4 * ROUNDING)), return_index=True)
            for corner in [0.0] if has_origin else faces[np.sort(firsts)[:16]]:
                yield simplest(corner - noise / 2, corner + noise / 2), trial

    tried: list[tuple[float, float, float]] = []
    for corner, trial in guesses():
        crossing = straddles(start - corner, width, trial).mean()
        if not tried or trial == tried[0][2]:
            tried.append((crossing, corner, trial))
        elif min(tried)[0] <= STRAYS / 5:
            break
        if crossing == 0:
            return corner, trial
    return min(tried)[1:]


def _parent_sizes(largest: float, smallest: float) -> list[float]:
    """The largest cell, and then what it may be a part of."""
    above = int((largest + ROUNDING) / smallest) + 1
    wholes = [multiple(largest, times) for times in range(1, 7)]
    return [*wholes[:2], *sorted({*wholes[2:], *(multiple(smallest, above + more) for more in range(8))})]


def _divisions(faces: Floats, step: float, slack: float) -> int | None:
    """The fewest equal parts of a parent that put a plane within `slack` of every face."""
    slack, places = min(slack, step / 30), faces / step
    for parts in range(1, min(int(step / slack / 4), 200) + 1):
        if all(np.abs(np.rint(some * parts) / parts - some).max() * step <= slack for some in (places[:50], places)):
            return parts
    return None


def _tidied(faces: Floats, step: float, slack: float, digit: float) -> Floats:
    """Sorted faces in blocks, with the slivers and overlaps that rounding left between neighbours closed."""
    places = faces / step
    # Faces that agree with each other and with the parents' are not rounded, and must not be drawn to a lattice.
    noise = _disagreement(np.append(faces, np.unique(np.rint(places)) * step), slack)
    if parts := _divisions(faces, step, min(slack, 3 * noise)):
        return np.rint(places * parts) / parts
    # Cells that follow a seam have no lattice. There, faces a hair apart are one face.
    hair = min(noise, 1.6 * digit)
    group = np.append(0, np.cumsum(np.diff(faces) > hair))
    middle = np.bincount(group, places) / np.bincount(group)
    narrow = np.bincount(group, np.abs(middle[group] - places) * step > hair) == 0
    places = np.where(narrow[group], middle[group], places)
    return np.where(np.abs(places - np.rint(places)) * step <= hair, np.rint(places), places)
