"""Places cells that lie on a grid in plan, each with its own floor and roof."""

from dataclasses import replace

import numpy as np

from service.formats.placing.overlaps import Faces, check_apart
from service.formats.placing.placed import Fit, Placed
from service.formats.placing.regular import place_regular
from service.formats.placing.rounding import ROUNDING
from service.mine.geometry.grid import Floats
from service.mine.model.block_model import Cells
from service.mine.notice import Findings, figure
from service.mine.ore.curve import round_number

FACE_DECIMALS = 7  # Past these, an elevation is noise.


def place_seam(placed: Placed, sizes: Floats, to_centroid: Floats) -> Fit:
    """The blocks' height is only a choice: no cell is cut by it."""
    source = placed.source
    _check_alike_in_plan(placed, sizes)
    floors = placed.centres[:, 2] - sizes[:, 2] / 2
    plan = _in_plan(placed, sizes, to_centroid, floors)
    if (rock := source.declared.rock_rows) is not None:
        placed = replace(placed, table=placed.table.take(rock), centres=placed.centres[rock])
        plan, sizes, floors = replace(plan, cells=plan.cells.take(rock)), sizes[rock], floors[rock]
    thickness = sizes[:, 2]
    height = source.block_size[2] if source.block_size else round_number(float(np.median(thickness)))
    bottom = 0.0 if placed.has_origin else float(np.floor(floors.min() / height) * height)
    if len(below := np.flatnonzero(floors.round(FACE_DECIMALS) < bottom)):
        raise placed.fault(below, 2, "Cells lie below the stated origin: {}.")
    shape = (*plan.grid.shape[:2], int(np.ceil((floors + thickness - bottom).max() / height)))
    source.limits.check_grid(list(shape))

    low, size = plan.cells.low.astype(float), np.ones(sizes.shape)
    low[:, 2], size[:, 2] = ((floors - bottom) / height).clip(0), thickness / height
    block_size = (*plan.grid.block_size[:2], height)
    check_apart(placed, [_faces(low[:, n] * side, size[:, n] * side) for n, side in enumerate(block_size)])
    if not source.block_size and np.isnan(sizes[0, :2]).any():
        detail = f"The cells' size in plan, {' × '.join(map(figure, block_size[:2]))}, is from their spacing."
        source.warn("block_size_inferred", f"{detail} `/options/block_size` sets it.")
    grid = replace(plan.grid, origin=(*plan.grid.origin[:2], bottom), block_size=block_size, shape=shape)
    return Fit(grid, Cells(low, size), plan.moved)


def _check_alike_in_plan(placed: Placed, sizes: Floats) -> None:
    if len(odd := np.flatnonzero((np.abs(sizes[:, :2] - sizes[0, :2]) > 2 * ROUNDING).any(1))):
        cure = "For sub-cells, export each one's centroid and its three sizes, and name no seam in `/options/columns`"
        raise placed.fault(odd, 0, f"A seam's cells must have one size in plan, but it changes on {{}}. {cure}.")


def _in_plan(placed: Placed, sizes: Floats, to_centroid: Floats, floors: Floats) -> Fit:
    """As a regular model, with a level for each seam that stands over a place."""
    _, place = np.unique(placed.centres[:, :2].round(1) @ [1, 1j], return_inverse=True)
    order = np.lexsort([floors, place])
    centres = placed.centres.copy()
    centres[order, 2] = np.arange(len(order)) - np.searchsorted(place[order], place[order]) + 0.5
    source = placed.source
    shape = source.options.shape and (*source.options.shape[:2], int(centres[:, 2].max()) + 1)
    own = replace(source, options=replace(source.options, shape=shape), findings=Findings())
    flat = replace(placed, centres=centres, source=own)
    size = [*(None if np.isnan(side) else float(side) for side in np.median(sizes[:, :2], 0)), 1.0]
    if to_centroid[:2].any():
        steps = place_regular(replace(flat, has_origin=False), size).grid.block_size
        centres[:, :2] += to_centroid[:2] * steps[:2]
    fit = place_regular(flat, size)
    source.findings.warnings += [each for each in own.findings.warnings if each.code != "block_size_inferred"]
    return fit


def _faces(low: Floats, size: Floats) -> Faces:
    places, rank = np.unique(np.append(low, low + size).round(FACE_DECIMALS), return_inverse=True)
    return Faces(places, *np.split(rank, 2))
