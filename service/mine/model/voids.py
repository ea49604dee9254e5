"""Ground that is already mined: the share of each cell that lies inside some solids, and the absent rock there."""

from dataclasses import replace

import numpy as np

from service.mine.geometry.boxes import merge_boxes
from service.mine.geometry.contents import CellIndex, NotASolid
from service.mine.geometry.grid import Floats, Grid, Mask, Numbers, counts, lengths
from service.mine.geometry.solid_standoff import blocks_near_solids
from service.mine.geometry.union import united
from service.mine.model.block_model import BlockModel, Cells
from service.mine.model.regrid import overlaps_with
from service.mine.model.window import Window
from service.mine.model.wireframes import Wireframes
from service.mine.notice import Fault, Findings, Refusal
from service.mine.tolerance import SNAP, SUMMED, touch_at

MOST_BLOCKS_AROUND = 400_000_000
MOST_BLOCKS_REACHED = 20_000_000


def shares_inside(grid: Grid, cells: Cells, solids: Wireframes, findings: Findings) -> Floats:
    """Rock that is inside two solids counts once."""
    index = CellIndex(cells.low * np.array(grid.block_size), (cells.low + cells.sides()) * grid.block_size)
    volumes = cells.fill() * grid.block_volume
    touch = touch_at(float(np.abs(grid.to_world(grid.corners())).max()))

    def measured(surface: Floats) -> tuple[Numbers, Floats]:
        try:
            own, shared = index.shared_volumes(surface, touch)
        except NotASolid:
            detail = "A solid passes through itself, so its inside is in doubt. Mend it in your mining package."
            raise Refusal(Fault("/deplete", "invalid_file", detail)) from None
        return own, shared / volumes[own]

    each = [measured(solid.surface(grid)) for solid in solids]
    times = np.bincount(np.concatenate([own for own, _ in each]), minlength=len(cells))
    meeting = [bool((times[own] > 1).any()) for own, _ in each]
    if any(meeting):
        meshes = [
            (grid.to_local(solid.vertices), solid.triangles)
            for solid, meets in zip(solids, meeting, strict=True)
            if meets
        ]
        surfaces, apart = united(meshes)
        each = [*(alone for alone, meets in zip(each, meeting, strict=True) if not meets), *map(measured, surfaces)]
        if apart:
            cause = f"{apart:,} solids of `/deplete` pinch to an edge, so they could not be joined to those beside them"
            findings.warn("depletion_overlaps", f"{cause}. If they overlap, cells that both cut lose too much rock.")
    own, shares = map(np.concatenate, zip(*each, strict=True))
    inside = np.bincount(own, shares, len(cells))
    return np.where(inside > 1 - SUMMED, 1.0, inside)


def absent_cells(model: BlockModel, present: Mask, solids: Wireframes, minable: Floats) -> Cells:
    """The absent rock in those of the model's blocks that the solids enter, as cells.

    The blocks go on beyond the model, as far as the box around the world points `minable`.
    """
    size = np.array(model.grid.block_size)
    within = model.grid.to_local(minable) / size
    reached = model.grid.to_local(np.concatenate([solid.vertices for solid in solids])) / size
    first = np.floor(np.maximum(within.min(0), reached.min(0)))
    shape = (np.ceil(np.minimum(within.max(0), reached.max(0))) - first).clip(1)
    _refuse_if_over(shape.prod(), MOST_BLOCKS_AROUND)
    grid = replace(model.grid, origin=lengths(model.grid.to_world(first * size)), shape=counts(shape))
    entered = blocks_near_solids([solid.surface(grid) for solid in solids], 0.0, grid)
    blocks = np.flatnonzero(entered)
    _refuse_if_over(len(blocks), MOST_BLOCKS_REACHED)

    rock = BlockModel(model.grid, model.cells.take(present), {})
    cells, their_blocks, shares = overlaps_with(rock, Window.whole(grid), entered)
    numbers = np.searchsorted(blocks, their_blocks)
    filled = np.bincount(numbers, shares * rock.cells.fill()[cells], len(blocks))
    corners = np.column_stack(np.unravel_index(blocks, grid.shape)) + first.astype(np.int64)
    empty = corners[filled <= SNAP]
    if not len(partial := np.flatnonzero((filled > SNAP) & (filled < 1 - SNAP))):
        return Cells(empty)
    order = np.argsort(numbers, kind="stable")
    starts = np.searchsorted(numbers[order], np.arange(len(blocks) + 1))
    gaps = [_gaps(corners[n], rock.cells.take(cells[order[starts[n] : starts[n + 1]]])) for n in partial]
    low = np.concatenate([empty, *(gap.low for gap in gaps)])
    return Cells(low, np.concatenate([np.ones(empty.shape), *(gap.sides() for gap in gaps)]))


def _gaps(block: Floats, cells: Cells) -> Cells:
    """The rest of a block that these cells partly fill."""
    ends = (np.stack([cells.low, cells.low + cells.sides()]) - block).clip(0, 1).round(9)
    faces = [np.unique(np.append(ends[..., axis], (0, 1))) for axis in range(3)]
    is_gap = np.ones([len(own) - 1 for own in faces], np.int32)
    places = np.stack([np.searchsorted(own, ends[..., axis]) for axis, own in enumerate(faces)], 2)
    for low, high in zip(*places.tolist(), strict=True):
        is_gap[tuple(map(slice, low, high))] = 0
    boxes = merge_boxes(is_gap)
    low, high = (
        np.column_stack([own[at[:, axis]] for axis, own in enumerate(faces)])
        for at in (boxes[:, 1:4], boxes[:, 1:4] + boxes[:, 4:])
    )
    is_thick = (high - low).min(1) > SNAP
    return Cells(block + low[is_thick], (high - low)[is_thick])


def _refuse_if_over(blocks: float, most: int) -> None:
    if blocks > most:
        detail = f"The solids of `/deplete` span {blocks:,.0f} of the model's blocks, and the limit is {most:,}."
        raise Refusal(Fault("/deplete", "too_large", f"{detail} Send only those near the ore."))
