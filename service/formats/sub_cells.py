"""Places cells of several sizes inside their parent blocks."""

import numpy as np

from service.formats.lattice import ROUNDING, fit_planes, simplest, straddles
from service.formats.placed import Placed
from service.formats.regular import NoLattice
from service.formats.source import bad_file
from service.mine.block_model import Cells
from service.mine.grid import Floats, Grid, counts, lengths
from service.mine.notice import figure

MOST_RODS = 80_000_000


def place_sub_cells(placed: Placed, sizes: Floats, parent: list[float] | None) -> tuple[Grid, Cells]:
    """The grid's origin is in the frame of `placed`."""
    origin, steps, shape, low, size = [], [], [], np.empty_like(sizes), np.empty_like(sizes)
    for axis in range(3):
        width = np.ascontiguousarray(sizes[:, axis])
        start = placed.centres[:, axis] - width / 2
        corner, step = _parent_planes(start, width, parent and parent[axis], placed.has_origin)
        if axis < 2 and straddles(start - corner, width, np.float64(step)).mean() > 0.05 and parent is None:  # type: ignore[arg-type]
            raise NoLattice(
                bad_file("The cells do not nest in parent blocks. Set `options.block_size` or `options.azimuth`.")
            )
        faces = _tidied(np.concatenate([start, start + width]) - corner, step, width.min()).reshape(2, -1)
        first, count = placed.span(np.floor((faces[0] + faces[1]) / 2), axis)
        low[:, axis], size[:, axis] = faces[0] - first, faces[1] - faces[0]
        origin.append(corner + first * step)
        steps.append(step)
        shape.append(max(count, int(np.ceil(faces[1].max() - first - 1e-9))))
    placed.check_size(shape)
    if parent is None:
        detail = f"The parent size, {' × '.join(map(figure, steps))}, is from the largest cells. `options.block_size` sets it."
        placed.source.findings.warn("block_size_inferred", detail)
    _check_apart(placed, low, low + size)
    return Grid(lengths(origin), lengths(steps), counts(shape)), Cells(low, size)


def _parent_planes(start: Floats, width: Floats, step: float | None, has_origin: bool) -> tuple[float, float]:
    """A face of the parent lattice, and its step: the first guess that no cell straddles, or else the best."""
    largest, sample = float(width.max()), slice(None, None, len(start) // 20_000 + 1)
    steps = (
        [step] if step else [simplest(n * largest - 0.002, n * largest + 0.002) or largest for n in (1, 2, 3, 4, 5, 6)]
    )
    guesses = []
    for trial in steps:
        planes = fit_planes(start[width >= largest * 0.99], trial)
        assert planes is not None
        corners = [0.0] if has_origin else [simplest(c - 0.002, c + 0.002) for c in (start.min(), planes.anchor)]
        for corner in corners:
            crossing = straddles(start[sample] - corner, width[sample], np.array(trial)).mean()
            guesses.append((crossing, len(guesses), corner, trial))
    clean = [guess for guess in guesses if guess[0] == 0]
    return min(clean or guesses[: 1 if has_origin else 2])[2:]


def _tidied(faces: Floats, step: float, thinnest: float) -> Floats:
    """Faces in blocks, with the slivers and overlaps that rounding left between neighbours closed."""
    exact = np.unique(faces)
    places, slack = exact / step, min(ROUNDING, thinnest / 4, step / 100)
    for parts in range(1, min(int(step / slack / 6), 200) + 1):
        if (
            np.abs(np.rint(places[:50] * parts) / parts - places[:50]).max() * step <= slack
            and np.abs(np.rint(places * parts) / parts - places).max() * step <= slack
        ):
            return np.rint(faces / step * parts) / parts
    # Cells that follow a seam have no lattice. There, faces a hair apart are one face.
    slack = min(slack, 0.0016)
    group = np.append(0, np.cumsum(np.diff(exact) > slack))
    middle = np.bincount(group, places) / np.bincount(group)
    middle = np.where(np.abs(middle - np.rint(middle)) * step <= slack, np.rint(middle), middle)
    narrow = np.bincount(group, np.abs(middle[group] - places) * step > slack) == 0
    return np.where(narrow[group], middle[group], places)[np.searchsorted(exact, faces)]


def _check_apart(placed: Placed, low: Floats, high: Floats) -> None:
    """Cut the cells into rods along the axis with the most faces. Within a rod's line, sorted cells must not meet."""
    faces = [np.unique(np.concatenate([low[:, axis], high[:, axis]]).round(9)) for axis in range(3)]
    across, up, along = sorted(range(3), key=lambda axis: len(faces[axis]))
    first = [np.searchsorted(faces[axis], low[:, axis].round(9)) for axis in (across, up)]
    wide, tall = (np.searchsorted(faces[a], high[:, a].round(9)) - f for a, f in zip((across, up), first, strict=True))
    if (wide * tall).sum() > MOST_RODS:
        placed.source.findings.warn("overlaps_unchecked", "The cells are too irregular to be checked for overlaps.")
        return
    order = np.argsort(low[:, along])
    rods = (wide * tall)[order]
    cell = np.repeat(order, rods)
    place = np.arange(len(cell)) - np.repeat(np.cumsum(rods) - rods, rods)
    line = (first[0][cell] + place // tall[cell]) * len(faces[up]) + first[1][cell] + place % tall[cell]
    order = np.argsort(line, kind="stable")
    cell, line = cell[order], line[order]
    depth = high[cell[:-1], along] - low[cell[1:], along]
    if len(clash := np.flatnonzero((line[1:] == line[:-1]) & (depth > 1e-3))):
        one, other = sorted(cell[clash[0] : clash[0] + 2])
        kind = "Duplicate" if (low[one] == low[other]).all() and (high[one] == high[other]).all() else "Overlapping"
        raise placed.fault(
            np.array([other]), 0, f"{kind} cells: line {placed.table.lines[one]} and {{}} hold the same rock."
        )
