"""Places cells of several sizes inside their parent blocks."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import polars as pl

from service.formats.placing.lattice import straddles
from service.formats.placing.overlaps import Faces, check_apart
from service.formats.placing.parents import STRAYS, Parents, find_parents
from service.formats.placing.placed import Fit, NoLattice, Placed
from service.formats.placing.rounding import EXACT, ROUNDING, last_digit
from service.formats.shared.faults import bad_file
from service.mine.geometry.grid import AXES, Floats, Grid, counts, lengths
from service.mine.model.block_model import Cells
from service.mine.notice import Findings, Notice, figure
from service.mine.tolerance import SNAP
from service.runtime.cores import side_by_side

STRADDLE = "cells_straddle"
VERTICAL = 2
MOST_PARTS = 200  # That a parent is split into along one axis.
WIDEST_SLACK = 30  # A face may be drawn to a plane by no more than one part in so many of a parent.
NOISE_MARGIN = 3  # A face may miss its plane by this many times what faces miss each other by.
HAIR = 1.6  # In last digits. A face is a centroid and half a size, each rounded, so two can differ by 1.5.
QUICK_LOOK = 50  # A few faces rule out most divisions.


@dataclass(frozen=True)
class Extents:
    """The cells along one axis, as the file has them."""

    start: Floats
    width: Floats
    faces: Floats  # Distinct, and in order.
    slack: float  # Faces this near may be one,
    noise: float  # and those that are differ by no more than this.

    @classmethod
    def of(cls, centres: Floats, width: Floats) -> "Extents":
        start = centres - width / 2
        faces = np.sort(pl.Series(np.concatenate([start, start + width])).unique().to_numpy())
        slack = min(2 * ROUNDING, width.min() / 4)
        return cls(start, width, faces, slack, _disagreement(faces, slack))


@dataclass(frozen=True)
class AxisFit:
    """The grid along one axis, and the cells' faces on it."""

    origin: float
    step: float
    count: int
    moved: float
    faces: Faces


def place_sub_cells(placed: Placed, sizes: Floats, parent: Sequence[float] | None) -> Fit:
    low, size = np.empty_like(sizes), np.empty_like(sizes)

    def fit_along(axis: int) -> tuple[AxisFit, list[Notice]]:
        """Each axis keeps its warnings apart, so that their order does not depend on the threads."""
        own = replace(placed, source=replace(placed.source, findings=Findings()))
        extents = Extents.of(placed.centres[:, axis], sizes[:, axis])
        parents = _nesting_parents(own, axis, extents, parent[axis] if parent else None)
        fit, low[:, axis], size[:, axis] = _fit_axis(own, axis, extents, parents)
        return fit, own.source.findings.warnings

    axes = list[AxisFit]()
    for fit, warnings in side_by_side(fit_along, range(3), len(sizes)):
        axes.append(fit)
        placed.source.findings.warnings += warnings
    shape = [fit.count for fit in axes]
    placed.source.limits.check_grid(shape)
    grid = Grid(lengths(fit.origin for fit in axes), lengths(fit.step for fit in axes), counts(shape))
    if parent is None:
        detail = f"The parent size, {' × '.join(map(figure, grid.block_size))}, is from the largest cells."
        placed.source.warn("block_size_inferred", f"{detail} `/options/block_size` sets it.")
    check_apart(placed, [fit.faces for fit in axes])
    return Fit(grid, Cells(low, size), np.array([fit.moved for fit in axes]))


def _nesting_parents(placed: Placed, axis: int, extents: Extents, stated: float | None) -> Parents:
    """In plan, cells that neither nest nor split their parents evenly are in some other frame."""
    parents = find_parents(extents.start, extents.width, stated, placed.has_origin, extents.noise)
    crossing = np.flatnonzero(straddles(extents.start - parents.corner, extents.width, parents.step))
    if axis != VERTICAL:
        slacks = extents.slack, min(extents.slack, NOISE_MARGIN * extents.noise)
        is_even = any(_divisions(extents.faces - parents.corner, parents.step, slack) for slack in slacks)
        is_nested = stated is not None or len(crossing) <= STRAYS * len(extents.width)
        is_believed = (is_even and is_nested) if placed.strict else (is_even or is_nested)
        if not is_believed:
            detail = "The cells do not nest in parent blocks. Set `/options/block_size` or `/options/azimuth`."
            raise NoLattice(*bad_file(detail).faults)
    if len(crossing):
        detail = f"Cells cross the faces of the blocks along {AXES[axis]}, and are shared out by volume"
        placed.source.warn(STRADDLE, f"{detail}: {placed.table.name_lines(crossing)}.")
    return parents


def _fit_axis(placed: Placed, axis: int, extents: Extents, parents: Parents) -> tuple[AxisFit, Floats, Floats]:
    """Also returns each cell's low face and its size, in blocks."""
    corner, step = parents.corner, parents.step
    digit = min(placed.digit(axis), last_digit(extents.width))
    tidy = _tidied(extents.faces - corner, step, extents.slack, digit)
    moved = np.abs(tidy * step + corner - extents.faces).max()

    faces, rank = np.unique(tidy, return_inverse=True)
    below = rank[np.searchsorted(extents.faces, extents.start)]
    above = rank[np.searchsorted(extents.faces, extents.start + extents.width)]
    if len(flat := np.flatnonzero(above <= below)):
        raise placed.fault(flat, axis, f"Cells are too thin along {AXES[axis]} for their coordinates: {{}}.")

    first, count = placed.span(np.floor(faces + SNAP)[below], np.ceil(faces - SNAP)[above] - 1, axis)
    fit = AxisFit(corner + first * step, step, max(count, 1), moved, Faces(faces * step, below, above))
    return fit, faces[below] - first, faces[above] - faces[below]


def _disagreement(faces: Floats, slack: float) -> float:
    """How far apart two faces are that are probably one: the file's own measure of its rounding."""
    ordered = np.sort(faces)
    firsts = np.flatnonzero(np.append(True, np.diff(ordered) > slack))
    widest_group = (np.maximum.reduceat(ordered, firsts) - ordered[firsts]).max()
    return float(min(slack, widest_group + EXACT))


def _divisions(faces: Floats, step: float, slack: float) -> int | None:
    """The fewest equal parts of a parent that put a plane within `slack` of every face."""
    slack = min(slack, step / WIDEST_SLACK)
    places = faces / step
    finest = min(int(step / slack / 4), MOST_PARTS)  # With finer parts, most faces are near a plane by chance.

    def fit(some: Floats, parts: int) -> bool:
        return np.abs(np.rint(some * parts) / parts - some).max() * step <= slack

    for parts in range(1, finest + 1):
        if fit(places[:QUICK_LOOK], parts) and fit(places, parts):
            return parts
    return None


def _tidied(faces: Floats, step: float, slack: float, digit: float) -> Floats:
    """Sorted faces in blocks, with the slivers and overlaps that rounding left between neighbours closed."""
    places = faces / step
    # Faces that agree with each other and with the parents' are not rounded, and must not be drawn to a lattice.
    noise = _disagreement(np.append(faces, np.unique(np.rint(places)) * step), slack)
    if parts := _divisions(faces, step, min(slack, NOISE_MARGIN * noise)):
        return np.rint(places * parts) / parts
    return _merged(faces, step, hair=min(noise, HAIR * digit))


def _merged(faces: Floats, step: float, hair: float) -> Floats:
    """Cells that follow a seam have no lattice. There, faces a hair apart are one face, or else a parent's."""
    places = faces / step
    group = np.append(0, np.cumsum(np.diff(faces) > hair))
    middle = (np.bincount(group, places) / np.bincount(group))[group]
    is_narrow = np.bincount(group, np.abs(middle - places) * step > hair) == 0
    places = np.where(is_narrow[group], middle, places)
    return np.where(np.abs(places - np.rint(places)) * step <= hair, np.rint(places), places)
