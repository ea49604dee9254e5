"""Places cells that are all one size."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from service.formats.lattice import MOSTLY, ROUNDING, Planes, fit_planes, unrounded
from service.formats.placed import Fit, NoLattice, Placed
from service.formats.source import bad_file
from service.mine.block_model import Cells
from service.mine.grid import AXES, Floats, Grid, counts, lengths
from service.mine.notice import Refusal, figure

NEIGHBOURLY = 0.3  # The least share of blocks with a neighbour along a row, for a spacing to be believed at once.
SCATTERED = (
    "These are scattered points, such as samples, and not a block model: {}. Estimate them into blocks first. "
    "If they are blocks, set `options.block_size`; if sub-cells, export their sizes too."
)
UNSIZED = (
    "The model seems to have sub-cells but no columns for their sizes ({}). Export the sizes too (dx, dy, dz), "
    "or name them in `options.columns`. If the cells are all one size, set `options.block_size`."
)


def place_regular(placed: Placed, size: Sequence[float | None]) -> Fit:
    planes = _planes(placed, size)
    origin, shape, moved, low = [], [], np.zeros(3), np.empty(placed.centres.shape, np.int32, order="F")
    for axis, plane in enumerate(planes):
        places = placed.centres[:, axis]
        if len(strays := np.flatnonzero(~plane.holds(places))):
            detail = f"Rows are off the grid of {figure(plane.step)} along {AXES[axis]}: {{}}."
            raise placed.fault(strays, axis, f"{detail} Correct them; if they are sub-cells, export their sizes too.")
        if placed.has_origin:
            plane = _through_origin(placed, plane, axis)
        index, moved[axis] = plane.index(places), np.abs(plane.miss(places)).max()
        first, count = placed.span(index, index, axis)
        origin.append(plane.anchor + (first - 0.5) * plane.step)
        shape.append(count)
        low[:, axis] = np.minimum(index - first, 2**31 - 1)
    steps = lengths(plane.step for plane in planes)
    if None in size:
        _check_neighbourly(placed, low, shape)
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
        plane = _sized_planes(placed, axis, step) if step else fit_planes(places)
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
        plane = Planes(step / 2, step) if placed.has_origin else Planes(places[len(places) // 2], step)
        return float(np.abs(plane.miss(places)).mean())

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
    strays = np.flatnonzero(~held)
    if size:
        detail = f"Rows are off a grid of {figure(size)} along {AXES[axis]}: {{}}."
        return placed.fault(strays, axis, f"{detail} Check `options.block_size`. Sub-cells need size columns.")
    repeats = any(len(np.unique(places)) <= len(places) / 2 for places in placed.centres.T[:2])
    cause = f"rows are unevenly spaced along {AXES[axis]}, as on {{}}"
    return placed.fault(strays, axis, (UNSIZED if repeats else SCATTERED).format(cause))


def _through_origin(placed: Placed, plane: Planes, axis: int) -> Planes:
    declared, places = Planes(plane.step / 2, plane.step), placed.centres[:, axis]
    if declared.holds(places).all():
        return declared
    on_faces = Planes(0, plane.step).holds(places).all()
    hint = ' They are on its block faces: if they are corners, set `options.coordinates` to "corner".' * bool(on_faces)
    detail = f"Centroids do not fit the stated origin along {AXES[axis]}: {{}}.{hint}"
    raise placed.fault(np.flatnonzero(~declared.holds(places)), axis, detail)


def _check_neighbourly(placed: Placed, low: NDArray[np.int32], shape: list[int]) -> None:
    """Blocks touch. Points that merely fit a lattice mostly do not, and neither do parents among sub-cells."""
    strides = (shape[1] + 1.0) * (shape[2] + 1), shape[2] + 1.0, 1.0
    keys: Floats = low @ np.array(strides)
    order = np.argsort(keys)
    keys, touching = keys[order], np.zeros((3, len(keys)), bool)
    for axis, stride in enumerate(strides):
        ahead = np.searchsorted(keys, keys + stride).clip(0, len(keys) - 1)
        found = keys[ahead] == keys + stride
        touching[axis, order[found]] = touching[axis, order[ahead[found]]] = True
    if (share := touching[:2].mean()) < NEIGHBOURLY:
        # By that format's convention, a GSLIB file with coordinates holds points.
        unlikely = placed.source.read_as.get("dialect") == "gslib" or (share < NEIGHBOURLY / 4 and len(low) >= 9)
        if placed.strict or unlikely:
            raise NoLattice(*bad_file(SCATTERED.format("few of them have a neighbour")).faults)
        placed.source.findings.warn("blocks_sparse", "Few blocks have a neighbour. Check that they are not samples.")
    alone = np.flatnonzero(~touching.any(0))
    if len(alone) >= 3 and (np.gcd.reduce(low[alone] - low[alone[0]]) != 1).all() and touching.all(0).any():
        raise placed.fault(alone, 0, UNSIZED.format("these stand on a coarser grid than the rest: {}"))


def _check_distinct(placed: Placed, blocks: NDArray[np.intp]) -> None:
    ordered = np.sort(blocks)
    if len(twice := ordered[1:][ordered[1:] == ordered[:-1]]):
        rows = np.flatnonzero(blocks == twice[0])
        where = ", ".join(figure(placed.table.columns[name].data[rows[0]]) for name in placed.columns)
        others = f" In all, {len(twice):,} rows repeat a block." if len(twice) > 1 else ""
        detail = f"Duplicate block at ({where}): line {placed.table.lines[rows[0]]} is repeated on {{}}.{others}"
        raise placed.fault(rows[1:], 0, detail)
