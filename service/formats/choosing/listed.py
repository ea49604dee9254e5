"""A file with no coordinates, whose rows are all the blocks of a grid in order."""

import math
from collections.abc import Sequence
from typing import Literal

import numpy as np

from service.formats.choosing.behaviour import Behaviour
from service.formats.shared.faults import bad_file
from service.formats.shared.roles import COORDINATES, INDICES
from service.formats.shared.source import Source
from service.formats.shared.table import Table
from service.mine.model.block_model import Column

INDEX_NAMES = ("ix", "iy", "iz")


def place_in_order(table: Table, source: Source) -> bool:
    """Gives the rows indices from `options.shape`. Not if they may have coordinates that were not recognised."""
    shape = source.options.shape
    numbers = Behaviour(table)
    if source.options.columns.keys() & {*COORDINATES, *INDICES}:
        return False
    is_narrow = len(table.columns) < len(COORDINATES)
    if not is_narrow and (shape is None or sum(map(numbers.is_layered, table.columns)) > 1):
        return False
    if shape is None:
        if len(table.columns) > 1:
            return False
        detail = "The file has values but no coordinates. Give its grid in `/options/shape` and `/options/block_size`."
        raise bad_file(detail, pointer="/options/shape")
    if numbers.rows != math.prod(shape):
        sides = " × ".join(map(str, shape))
        detail = f"The file has {numbers.rows:,} rows, but a grid of {sides} has {math.prod(shape):,} blocks."
        raise bad_file(f"{detail} With no coordinates, it needs a row for each.", pointer="/options/shape")
    if source.options.cell_order is None:
        detail = "The file has no coordinates, so its rows were taken to run along x, then y, then up z."
        source.warn("cell_order_assumed", f'{detail} If z runs fastest, set `/options/cell_order="w_fastest"`.')
    source.declared.is_listed = True
    add_indices(table, shape, "C" if source.options.cell_order == "w_fastest" else "F", source)
    return True


def add_indices(table: Table, shape: Sequence[int], order: Literal["F", "C"], source: Source) -> None:
    indices = np.unravel_index(np.arange(len(table.lines)), shape, order=order)
    for role, name, index in zip(INDICES, INDEX_NAMES, indices, strict=True):
        while name in map(str.casefold, table.columns):  # No column of the file's own may be lost.
            name += "_"
        table.columns[name] = Column(index.astype(float))
        source.declared.columns[role] = name
