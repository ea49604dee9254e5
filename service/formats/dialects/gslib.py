"""GSLIB: a title, the count of columns and perhaps a grid, then one name a line."""

import itertools
import math
from collections.abc import Sequence

import numpy as np

from service.formats.common.source import FARTHEST, THINNEST, Source, Table, bad_file
from service.formats.parsing.columns import MOST_COLUMNS, distinct_names
from service.formats.parsing.numbers import is_numeric
from service.mine.ground.block_model import Column

NULL = -999.0


def declare(head: Sequence[str], source: Source) -> tuple[list[str], int] | None:
    """If this is GSLIB, the column names and the number of lines before the data."""
    # The title may be blank, so the count is the first or the second line with anything on it.
    filled = [n for n, line in enumerate(head) if line.strip()]
    return _declare(head, filled[1:], source) or _declare(head, filled, source)


def _declare(head: Sequence[str], lines: list[int], source: Source) -> tuple[list[str], int] | None:
    try:
        count, *grid = map(float, itertools.takewhile(is_numeric, head[lines[0]].split()))
        names, start = [head[n] for n in lines[1 : 1 + int(count)]], lines[1 + int(count)]
    except (IndexError, ValueError, OverflowError):
        return None
    first_row = head[start].split()
    if count != len(first_row) or not any(map(is_numeric, first_row)) or any(map(is_numeric, names)):
        return None
    if not all(abs(number) < FARTHEST for number in grid):
        return None
    names = distinct_names(names, source)
    source.read_as["dialect"] = "gslib"
    source.declared["nulls"] = {name: [NULL] for name in names}
    if len(grid) >= 3 and min(grid[:3]) >= 1:
        source.declared["counts"] = [int(n) for n in grid[:3]]
    if len(grid) >= 9 and min(grid[6:9]) >= THINNEST:
        source.declared |= {"block_size": grid[6:9], "origin": np.subtract(grid[3:6], np.divide(grid[6:9], 2)).tolist()}
    return names, start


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
        if rows // blocks * len(table.columns) > MOST_COLUMNS:
            raise bad_file(f"The file's realisations make over {MOST_COLUMNS:,} columns.")
        table.columns = {
            f"{name}_{number}": Column(data, column.labels)
            for name, column in table.columns.items()
            for number, data in enumerate(column.data.reshape(-1, blocks), 1)
        }
        table.lines = table.lines[:blocks]
    source.options = {**source.options, "shape": shape}
    for name, index in zip(("ix", "iy", "iz"), np.unravel_index(np.arange(blocks), shape, order="F"), strict=True):
        table.columns[name] = Column(index.astype(float))
