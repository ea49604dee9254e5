"""GSLIB: a title, the count of columns and perhaps a grid, then one name a line."""

import math
from collections.abc import Sequence

import numpy as np

from service.formats.numbers import distinct_names, is_numeric
from service.formats.source import Source, Table, bad_file
from service.mine.block_model import Column

NULL = -999.0


def declare(head: Sequence[str], source: Source) -> list[str] | None:
    """The column names, if this is GSLIB."""
    try:
        count, *grid = map(float, head[1].split())
        names, first_row = head[2 : 2 + int(count)], head[2 + int(count)].split()
    except (IndexError, ValueError, OverflowError):
        return None
    if count != len(first_row) or not all(map(is_numeric, first_row)) or any(is_numeric(name) for name in names):
        return None
    if not names or not all(map(math.isfinite, grid)):
        return None
    names = distinct_names(names, source)
    source.read_as["dialect"] = "gslib"
    source.declared["nulls"] = {name: [NULL] for name in names}
    if len(grid) >= 3 and min(grid[:3]) >= 1:
        source.declared["counts"] = [int(n) for n in grid[:3]]
    if len(grid) >= 9 and min(grid[6:9]) > 0:
        source.declared |= {"block_size": grid[6:9], "origin": np.subtract(grid[3:6], np.divide(grid[6:9], 2)).tolist()}
    return names


def add_indices(table: Table, source: Source) -> None:
    """A grid file has no coordinates: its rows run x fastest."""
    shape, rows = source.options.get("shape", source.declared.get("counts")), len(table.lines)
    if shape is None:
        raise bad_file(
            "The file has no coordinates and states no grid. Give `options.shape`.", pointer="/options/shape"
        )
    blocks = math.prod(shape)
    if rows % blocks:
        raise bad_file(
            f"The file has {rows:,} rows, but a grid of {' × '.join(map(str, shape))} has {blocks:,} blocks."
        )
    if rows > blocks:
        source.findings.warn(
            "realisations", f"The file holds {rows // blocks} realisations. Each is a column: NAME_1 and on."
        )
        if rows // blocks * len(table.columns) > 2000:
            raise bad_file("The file's realisations make over 2,000 columns.")
        table.columns = {
            f"{name}_{number}": Column(data, column.labels)
            for name, column in table.columns.items()
            for number, data in enumerate(column.data.reshape(-1, blocks), 1)
        }
        table.lines = table.lines[:blocks]
    source.declared["shape"] = shape
    for name, index in zip(("ix", "iy", "iz"), np.unravel_index(np.arange(blocks), shape, order="F"), strict=True):
        table.columns[name] = Column(index.astype(float))
