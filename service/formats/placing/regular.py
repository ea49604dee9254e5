"""Places cells that are all one size."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from service.formats.placing.lattice import MOSTLY, Planes, fit_planes
from service.formats.placing.placed import Fit, NoLattice, Placed
from service.formats.placing.rounding import EXACT, ROUNDING, SAME_SIZE, unrounded
from service.formats.placing.spacing import SCATTERED, UNSIZED, check_spacing
from service.formats.shared.faults import bad_file
from service.formats.shared.source import CENTROID
from service.mine.geometry.grid import AXES, Grid, counts, lengths
from service.mine.model.block_model import Cells
from service.mine.notice import Refusal, figure

LARGEST_INDEX = np.iinfo(np.int32).max  # A grid that needs more is refused for its size.
CLEARLY = 3  # To replace the stated size, another must fit this many times better.


def place_regular(placed: Placed, size: Sequence[float | None]) -> Fit:
    """A size that is None is taken from the spacing of the centroids."""
    lattice = _lattice(placed, size)
    origin = []
    shape = []
    moved = np.zeros(3)
    low = np.empty(placed.centres.shape, np.int32, order="F")
    for axis, planes in enumerate(lattice):
        _check_on_planes(placed, planes, axis)
        if placed.has_origin:
            planes = _through_origin(placed, planes.step, axis)
        places = placed.centres[:, axis]
        index = planes.index(places)
        first, count = placed.span(index, index, axis)
        origin.append(planes.anchor + (first - CENTROID) * planes.step)
        shape.append(count)
        low[:, axis] = np.minimum(index - first, LARGEST_INDEX)
        moved[axis] = np.abs(planes.miss(places)).max()
    steps = lengths(planes.step for planes in lattice)
    if None in size:
        check_spacing(placed, low, shape)
        detail = f"The block size, {' × '.join(map(figure, steps))}, is from the centroids' spacing."
        placed.source.warn("block_size_inferred", f"{detail} `/options/block_size` sets it.")
    placed.source.limits.check_grid(shape)
    if size[2] is None:
        _warn_if_a_seam(placed, low, shape)
    _check_distinct(placed, np.ravel_multi_index(tuple(low.T), shape))
    return Fit(Grid(lengths(origin), steps, counts(shape)), Cells(low), moved)


def _warn_if_a_seam(placed: Placed, low: NDArray[np.int32], shape: list[int]) -> None:
    if len(low) <= shape[0] * shape[1] and len(np.unique(low[:, 0] * float(shape[1]) + low[:, 1])) == len(low):
        cause = "No cell stands over another, and nothing gives their height"
        cure = "If this is a seam, name its `thickness` in `/options/columns`"
        placed.source.warn("seam_suspected", f"{cause}, so the volume may be wrong. {cure}.")


def _lattice(placed: Placed, size: Sequence[float | None]) -> list[Planes]:
    """Planes that hold most of the rows, along each axis."""
    fits = []
    for axis, side in enumerate(size):
        places = placed.centres[:, axis]
        if side:
            planes = fit_planes(places, _meant_size(placed, axis, side))
        else:
            planes = fit_planes(places, digit=placed.digit(axis))
        if planes and (held := planes.holds(places)).mean() < MOSTLY:
            raise NoLattice(*_uneven(placed, axis, side, held).faults)
        fits.append(planes)
    if None in fits:
        axis = fits.index(None)
        detail = f"The model is one block thick along {AXES[axis]}, so that size is unknown. Set `/options/block_size`."
        raise bad_file(detail, column=placed.columns[axis], pointer="/options/block_size")
    return [planes for planes in fits if planes]


def _meant_size(placed: Placed, axis: int, size: float) -> float:
    """A stated size may itself be rounded. Where a size that rounds to it fits clearly better, that was meant."""
    places = np.unique(placed.centres[:, axis])

    def misfit(step: float) -> float:
        miss = Planes(places[len(places) // 2], step).miss(places)
        return float(np.abs(miss - np.median(miss)).mean())

    meant = size if placed.source.options.block_size else unrounded(size)
    if misfit(meant) > EXACT:
        rivals = [size, unrounded(size)]
        if misfit(meant) > ROUNDING / 2 and (spaced := fit_planes(placed.centres[:, axis])):
            rivals.append(spaced.step)
        for rival in rivals:
            rounds_to_size = abs(rival - size) < min(ROUNDING / 2, size / 100)
            if rounds_to_size and misfit(rival) < misfit(meant) / CLEARLY:
                meant = rival
    if abs(meant - size) > SAME_SIZE:
        detail = f"The size {figure(size)} along {AXES[axis]} was taken as a rounding of {figure(meant)}."
        placed.source.warn("size_unrounded", detail)
    return meant


def _uneven(placed: Placed, axis: int, size: float | None, held: NDArray[np.bool_]) -> Refusal:
    """Why many rows may be off the lattice."""
    if size:
        detail = f"Rows are off a grid of {figure(size)} along {AXES[axis]}: {{}}."
        detail += " Check `/options/block_size`. Sub-cells need size columns."
    else:
        in_rows = any(len(np.unique(places)) <= len(places) / 2 for places in placed.centres.T[:2])
        detail = (UNSIZED if in_rows else SCATTERED).format(f"rows are unevenly spaced along {AXES[axis]}, as on {{}}")
    heights = placed.centres[:, 2]
    if (levels := fit_planes(heights)) and levels.holds(heights).mean() < MOSTLY:
        detail += (
            " The rows are not on levels either. If the model is tilted, set `/options/azimuth` and `/options/dip`."
        )
    return placed.fault(np.flatnonzero(~held), axis, detail)


def _check_on_planes(placed: Placed, planes: Planes, axis: int) -> None:
    if len(strays := np.flatnonzero(~planes.holds(placed.centres[:, axis]))):
        detail = f"Rows are off the grid of {figure(planes.step)} along {AXES[axis]}: {{}}."
        cure = "Correct them, or set `/options/block_size`. If they are sub-cells, export their sizes too."
        raise placed.fault(strays, axis, f"{detail} {cure}")


def _through_origin(placed: Placed, step: float, axis: int) -> Planes:
    """The planes that the stated origin puts the centroids on."""
    planes = Planes(step / 2, step)
    places = placed.centres[:, axis]
    if len(strays := np.flatnonzero(~planes.holds(places))):
        detail = f"Centroids do not fit the stated origin along {AXES[axis]}: {{}}."
        if Planes(0, step).holds(places).all():
            detail += ' They are on its block faces: if they are corners, set `/options/coordinates="corner"`.'
        raise placed.fault(strays, axis, detail)
    return planes


def _check_distinct(placed: Placed, blocks: NDArray[np.intp]) -> None:
    ordered = np.sort(blocks)
    if len(twice := ordered[1:][ordered[1:] == ordered[:-1]]):
        rows = np.flatnonzero(blocks == twice[0])
        where = ", ".join(figure(placed.table.columns[name].data[rows[0]]) for name in placed.columns)
        others = f" In all, {len(twice):,} rows repeat a block." if len(twice) > 1 else ""
        detail = f"Duplicate block at ({where}): line {placed.table.lines[rows[0]]} is repeated on {{}}.{others}"
        raise placed.fault(rows[1:], 0, detail)
