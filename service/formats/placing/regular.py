"""Places cells that are all one size."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from service.formats.common.source import bad_file
from service.formats.placing.lattice import MOSTLY, ROUNDING, Planes, fit_planes, unrounded
from service.formats.placing.placed import Fit, NoLattice, Placed
from service.formats.placing.spacing import SCATTERED, UNSIZED, check_spacing
from service.mine.ground.block_model import Cells
from service.mine.ground.grid import AXES, Grid, counts, lengths
from service.mine.notice import Refusal, figure


def place_regular(placed: Placed, size: Sequence[float | None]) -> Fit:
    planes = _planes(placed, size)
    origin, shape, moved, low = [], [], np.zeros(3), np.empty(placed.centres.shape, np.int32, order="F")
    for axis, plane in enumerate(planes):
        places = placed.centres[:, axis]
        if len(strays := np.flatnonzero(~plane.holds(places))):
            detail = f"Rows are off the grid of {figure(plane.step)} along {AXES[axis]}: {{}}."
            cure = "Correct them, or set `options.block_size`. If they are sub-cells, export their sizes too."
            raise placed.fault(strays, axis, f"{detail} {cure}")
        if placed.has_origin:
            plane = _through_origin(placed, plane, axis)
        index, moved[axis] = plane.index(places), np.abs(plane.miss(places)).max()
        first, count = placed.span(index, index, axis)
        origin.append(plane.anchor + (first - 0.5) * plane.step)
        shape.append(count)
        low[:, axis] = np.minimum(index - first, 2**31 - 1)
    steps = lengths(plane.step for plane in planes)
    if None in size:
        check_spacing(placed, low, shape)
        detail = f"The block size, {' × '.join(map(figure, steps))}, is from the centroids' spacing."
        placed.source.findings.warn("block_size_inferred", f"{detail} `options.block_size` sets it.")
    placed.check_size(shape)
    _check_distinct(placed, np.ravel_multi_index(tuple(low.T), shape))
    return Fit(Grid(lengths(origin), steps, counts(shape)), Cells(low), moved)


def _planes(placed: Placed, size: Sequence[float | None]) -> list[Planes]:
    """Planes that hold most of the rows, along each axis."""
    fits = []
    for axis, step in enumerate(size):
        places = placed.centres[:, axis]
        plane = _sized_planes(placed, axis, step) if step else fit_planes(places, digit=placed.digit(axis))
        if plane and (held := plane.holds(places)).mean() < MOSTLY:
            raise NoLattice(*_uneven(placed, axis, step, held).faults)
        fits.append(plane)
    if None in fits:
        axis = fits.index(None)
        detail = f"The model is one block thick along {AXES[axis]}, so that size is unknown. Set `options.block_size`."
        raise bad_file(detail, column=placed.columns[axis], pointer="/options/block_size")
    return [plane for plane in fits if plane]


def _sized_planes(placed: Placed, axis: int, size: float) -> Planes | None:
    """A stated size may itself be rounded. Where a size that rounds to it fits clearly better, that was meant."""
    places = np.unique(placed.centres[:, axis])

    def misfit(step: float) -> float:
        miss = Planes(places[len(places) // 2], step).miss(places)
        return float(np.abs(miss - np.median(miss)).mean())

    step = size if "block_size" in placed.source.options else unrounded(size)
    if misfit(step) > 1e-7:
        spaced = fit_planes(placed.centres[:, axis])
        for other in size, unrounded(size), spaced.step if spaced and misfit(step) > ROUNDING / 2 else size:
            if abs(other - size) < min(ROUNDING / 2, size / 100) and misfit(other) < misfit(step) / 3:
                step = other
    if abs(step - size) > 1e-9:
        detail = f"The size {figure(size)} along {AXES[axis]} was taken as a rounding of {figure(step)}."
        placed.source.findings.warn("size_unrounded", detail)
    return fit_planes(placed.centres[:, axis], step)


def _uneven(placed: Placed, axis: int, size: float | None, held: NDArray[np.bool_]) -> Refusal:
    strays, heights = np.flatnonzero(~held), placed.centres[:, 2]
    if size:
        detail = f"Rows are off a grid of {figure(size)} along {AXES[axis]}: {{}}."
        detail += " Check `options.block_size`. Sub-cells need size columns."
    else:
        repeats = any(len(np.unique(places)) <= len(places) / 2 for places in placed.centres.T[:2])
        detail = (UNSIZED if repeats else SCATTERED).format(f"rows are unevenly spaced along {AXES[axis]}, as on {{}}")
    if (levels := fit_planes(heights)) and levels.holds(heights).mean() < MOSTLY:
        detail += " The rows are not on levels either: a tilted model cannot be read."
    return placed.fault(strays, axis, detail)


def _through_origin(placed: Placed, plane: Planes, axis: int) -> Planes:
    declared, places = Planes(plane.step / 2, plane.step), placed.centres[:, axis]
    if declared.holds(places).all():
        return declared
    on_faces = Planes(0, plane.step).holds(places).all()
    hint = ' They are on its block faces: if they are corners, set `options.coordinates` to "corner".' * bool(on_faces)
    detail = f"Centroids do not fit the stated origin along {AXES[axis]}: {{}}.{hint}"
    raise placed.fault(np.flatnonzero(~declared.holds(places)), axis, detail)


def _check_distinct(placed: Placed, blocks: NDArray[np.intp]) -> None:
    ordered = np.sort(blocks)
    if len(twice := ordered[1:][ordered[1:] == ordered[:-1]]):
        rows = np.flatnonzero(blocks == twice[0])
        where = ", ".join(figure(placed.table.columns[name].data[rows[0]]) for name in placed.columns)
        others = f" In all, {len(twice):,} rows repeat a block." if len(twice) > 1 else ""
        detail = f"Duplicate block at ({where}): line {placed.table.lines[rows[0]]} is repeated on {{}}.{others}"
        raise placed.fault(rows[1:], 0, detail)
