"""Places cells that are all one size."""

import numpy as np
from numpy.typing import NDArray

from service.formats.lattice import MOSTLY, Planes, fit_planes, simplest
from service.formats.placed import Placed
from service.formats.source import bad_file
from service.mine.block_model import Cells
from service.mine.grid import AXES, Floats, Grid, counts, lengths
from service.mine.notice import figure

SCATTERED = (
    "These are scattered points, such as samples, and not a block model: {}. Estimate them into blocks first. "
    "If they are blocks, set `options.block_size`; if sub-cells, export their sizes too."
)
UNSIZED = (
    "The model seems to have sub-cells but no columns for their sizes ({}). Export the sizes too (dx, dy, dz), "
    "or name them in `options.columns`. If the cells are all one size, set `options.block_size`."
)


class NoLattice(Exception):
    """The rows are not on an upright grid in this frame. They may be in another."""

    def __init__(self, refusal: Exception) -> None:
        self.refusal = refusal


def place_regular(placed: Placed, size: list[float | None]) -> tuple[Grid, Cells]:
    """The grid's origin is in the frame of `placed`."""
    findings, fits = placed.source.findings, [fit_planes(placed.centres[:, axis], size[axis]) for axis in range(3)]
    held = [plane.holds(placed.centres[:, axis]) if plane else np.ones(1, bool) for axis, plane in enumerate(fits)]
    for axis, plane in enumerate(fits):
        if plane and held[axis].mean() < MOSTLY:
            cause = f"only {held[axis].mean():.0%} of them are evenly spaced along {AXES[axis]}"
            if size[axis] is not None:
                detail = (
                    f"Rows are off a grid of {figure(plane.step)} along {AXES[axis]}: {{}}. Check `options.block_size`."
                )
                raise NoLattice(
                    placed.fault(np.flatnonzero(~held[axis]), axis, detail + " Sub-cells need size columns.")
                )
            repeats = len(np.unique(placed.centres[:, axis])) < len(placed.centres) / 3
            raise NoLattice(bad_file((UNSIZED if repeats else SCATTERED).format(cause)))
    origin, steps, shape, low = [], [], [], np.empty(placed.centres.shape, np.int32)
    for axis, plane in enumerate(fits):
        if plane is None:
            detail = (
                f"The model is one block thick along {AXES[axis]}, so that size is unknown. Set `options.block_size`."
            )
            raise bad_file(detail, column=placed.columns[axis], pointer="/options/block_size")
        places = placed.centres[:, axis]
        if not held[axis].all():
            detail = f"Rows are off the grid of {figure(plane.step)} along {AXES[axis]}: {{}}. Correct them; if they are sub-cells, export their sizes too."
            raise placed.fault(np.flatnonzero(~held[axis]), axis, detail)
        if placed.has_origin:
            plane = _through_origin(placed, plane, axis)
        index, moved = plane.index(places), float(np.abs(plane.miss(places)).max())
        if moved > 1e-6 * plane.step:
            findings.warn(
                "coordinates_rounded", f"Centroids were moved by up to {moved:.2g} along {AXES[axis]}, onto the grid."
            )
        first, count = placed.span(index, axis)
        corner = plane.anchor + (first - 0.5) * plane.step
        origin.append(simplest(corner - moved - 1e-8, corner + moved + 1e-8))
        steps.append(plane.step)
        shape.append(count)
        low[:, axis] = np.minimum(index - first, 2**31 - 1)
    if None in size:
        _check_neighbourly(placed, low, shape)
        findings.warn(
            "block_size_inferred", f"The block size, {' × '.join(map(figure, steps))}, is from the centroids' spacing."
        )
    placed.check_size(shape)
    _check_distinct(placed, np.ravel_multi_index(tuple(low.T), shape))
    return Grid(lengths(origin), lengths(steps), counts(shape)), Cells(low)


def _through_origin(placed: Placed, plane: Planes, axis: int) -> Planes:
    declared, places = Planes(plane.step / 2, plane.step), placed.centres[:, axis]
    if declared.holds(places).all():
        return declared
    on_faces = Planes(0, plane.step).holds(places).all()
    hint = ' They are on its block faces: if they are corners, set `options.coordinates` to "corner".' * bool(on_faces)
    detail = f"Centroids do not fit the stated origin along {AXES[axis]}: {{}}.{hint}"
    raise NoLattice(placed.fault(np.flatnonzero(~declared.holds(places)), axis, detail))


def _check_neighbourly(placed: Placed, low: NDArray[np.int32], shape: list[int]) -> None:
    """Blocks touch. Points that merely fit a lattice mostly do not, and neither do parents among sub-cells."""
    if len(low) < 9:
        return
    strides = np.array([(shape[1] + 1.0) * (shape[2] + 1), shape[2] + 1, 1])
    keys: Floats = low @ strides
    ordered = np.sort(keys)
    touching = np.array(
        [
            [ordered[np.searchsorted(ordered, keys + step).clip(0, len(keys) - 1)] == keys + step for step in (s, -s)]
            for s in strides
        ]
    ).any(1)
    if touching[:2].mean() < 0.3 and (len(low) >= 20 or not touching[:2].any()):
        raise NoLattice(bad_file(SCATTERED.format("few of them have a neighbour")))
    alone = np.flatnonzero(~touching.any(0))
    if len(alone) >= 3 and (np.gcd.reduce(low[alone] - low[alone[0]]) != 1).all() and touching.all(0).any():
        raise placed.fault(alone, 0, UNSIZED.format("these stand on a coarser grid than the rest: {}"))


def _check_distinct(placed: Placed, blocks: NDArray[np.intp]) -> None:
    ordered = np.sort(blocks)
    if len(twice := ordered[1:][ordered[1:] == ordered[:-1]]):
        rows = np.flatnonzero(blocks == twice[0])
        where = ", ".join(figure(placed.table.columns[name].data[rows[0]]) for name in placed.columns)
        others = f" In all, {len(twice):,} rows repeat a block." if len(twice) > 1 else ""
        raise placed.fault(
            rows[1:],
            0,
            f"Duplicate block at ({where}): line {placed.table.lines[rows[0]]} is repeated on {{}}.{others}",
        )
