"""Places rows that give their blocks' indices and no coordinates."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from service.formats.placing.placed import Placed, Rows
from service.formats.placing.regular import place_regular
from service.formats.placing.rounding import unrounded
from service.formats.shared.faults import bad_file
from service.formats.shared.source import CENTROID, Source
from service.formats.shared.table import Table
from service.mine.geometry.grid import Floats, Grid, lengths, turning
from service.mine.model.block_model import Cells

UNIT_BLOCK = (1.0, 1.0, 1.0)
# They number a cell within its parent: in an octree or a fixed division, and in a flexible one.
SUB_BLOCK_INDICES = ("sidx", "start_si", "start_sj", "start_sk")


def place_by_indices(rows: Rows) -> tuple[Grid, Cells]:
    _refuse_sub_block_indices(rows.table)
    source = rows.source
    indices = rows.points
    size = _block_size(rows)
    origin = source.origin
    azimuth = 0.0 if source.azimuth is None else source.azimuth
    placed = Placed(rows.table, source, rows.columns, indices, has_origin=origin is not None)
    for axis in range(3):
        if len(broken := np.flatnonzero(indices[:, axis] % 1)):
            raise placed.fault(broken, axis, "Block indices must be whole numbers, and are not on {}.")
    centres = indices - _first_index(indices, source) + CENTROID
    fit = place_regular(replace(placed, centres=centres), UNIT_BLOCK)
    if origin is None:
        detail = "The file has no coordinates, so index 0 was put at 0. `/options/origin` moves it."
        source.warn("origin_assumed", detail)
        origin = lengths(np.multiply(fit.grid.origin, size) @ turning(azimuth))
    return Grid(lengths(origin), lengths(size), fit.grid.shape, azimuth), fit.cells


def _refuse_sub_block_indices(table: Table) -> None:
    """How the parents are divided is not in the file, so such cells cannot be placed."""
    for name, column in table.columns.items():
        if name.casefold() in SUB_BLOCK_INDICES and len(divided := np.flatnonzero(column.data > 0)):
            detail = (
                f"Column {name!r} numbers the sub-blocks of an octree or of divided parents, and `sidx` and its like "
                "cannot be read. Export the model with each cell's centroid and size (x, y, z, dx, dy and dz), "
                "or as OMF 2."
            )
            raise bad_file(detail, table.lines[divided[0]], name)


def _block_size(rows: Rows) -> Sequence[float]:
    if rows.source.block_size:
        return rows.source.block_size
    if not (rows.sizes == rows.sizes[0]).all():
        detail = "The file has no coordinates to give the size of a block, so it needs `/options/block_size`."
        raise bad_file(detail, pointer="/options/block_size")
    return [unrounded(side) for side in rows.sizes[0]]


def _first_index(indices: Floats, source: Source) -> int:
    """That of the block at the origin. It is 1 only if no index is 0 and one reaches the stated shape."""
    if source.origin is None or indices.min() < 1:
        return 0
    first = int(source.shape is not None and (indices.max(0) == source.shape).any())
    source.warn("index_base_assumed", f"The block at the origin was taken to have index {first}.")
    return first
