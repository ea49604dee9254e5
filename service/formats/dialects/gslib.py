"""GSLIB: a title, the count of columns and perhaps a grid, then one name a line."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from service.formats.parsing.columns import distinct_names
from service.formats.parsing.numbers import is_numeric
from service.formats.shared.dialect import Dialect
from service.formats.shared.faults import bad_file
from service.formats.shared.limits import FARTHEST, MOST_COLUMNS, THINNEST
from service.formats.shared.roles import INDICES, find_candidates, has_all
from service.formats.shared.table import Header, Table
from service.mine.ground.block_model import Column

NULL = -999.0
INDEX_NAMES = ("ix", "iy", "iz")


@dataclass(frozen=True)
class Heading:
    """What stands above the data."""

    names: list[str]
    grid: list[float]  # As many as are given of: three counts, the first centroid and the block size.
    skip: int


class Gslib(Dialect):
    name = "gslib"
    heading: Heading | None = None

    def read_header(self, head: Sequence[str]) -> Header | None:
        # The title may be blank, so the count is the first or the second line with anything on it.
        filled = [number for number, line in enumerate(head) if line.strip()]
        self.heading = _heading(head, filled[1:]) or _heading(head, filled)
        if self.heading is None:
            return None
        names, declared = distinct_names(self.heading.names, self.source), self.source.declared
        self.recognise()
        declared.format, declared.usually_samples = self.name, True
        declared.nulls = dict.fromkeys(names, NULL)
        first_centroid, size = self.heading.grid[3:6], self.heading.grid[6:9]
        if len(size) == 3 and min(size) >= THINNEST:
            declared.block_size, declared.origin = size, np.subtract(first_centroid, np.divide(size, 2)).tolist()
        return Header(names, " ", self.heading.skip, len(names))

    def complete_table(self, table: Table) -> None:
        """A grid file has no coordinates: its rows run x fastest."""
        if self.heading is None:
            return
        found = find_candidates(list(table.columns), self.source.options.columns)
        if has_all(found, ("x", "y")) or has_all(found, INDICES):
            return
        shape = self.source.options.shape or _stated_shape(self.heading)
        rows, blocks = len(table.lines), math.prod(shape)
        if rows % blocks:
            sides = " × ".join(map(str, shape))
            raise bad_file(f"The file has {rows:,} rows, but a grid of {sides} has {blocks:,} blocks.")
        if rows > blocks:
            self._split_realisations(table, blocks)
        # The rows fix the shape, whatever size and origin the options give the grid.
        self.source.options = replace(self.source.options, shape=shape)
        for name, index in zip(INDEX_NAMES, np.unravel_index(np.arange(blocks), shape, order="F"), strict=True):
            table.columns[name] = Column(index.astype(float))

    def _split_realisations(self, table: Table, blocks: int) -> None:
        """A simulation writes the whole grid once for each."""
        count = len(table.lines) // blocks
        self.source.warn("realisations", f"The file holds {count} realisations. Each is a column: NAME_1 and on.")
        if count * len(table.columns) > MOST_COLUMNS:
            raise bad_file(f"The file's realisations make over {MOST_COLUMNS:,} columns.")
        table.columns = {
            f"{name}_{number}": Column(data, column.labels)
            for name, column in table.columns.items()
            for number, data in enumerate(column.data.reshape(-1, blocks), 1)
        }
        table.lines = table.lines[:blocks]


def _heading(head: Sequence[str], lines: list[int]) -> Heading | None:
    """None unless the first of these lines counts the names that follow it, and the fields of the row after them."""
    try:
        count, *grid = map(float, itertools.takewhile(is_numeric, head[lines[0]].split()))
        names = [head[line] for line in lines[1 : 1 + int(count)]]
        start = lines[1 + int(count)]
    except (IndexError, ValueError, OverflowError):
        return None
    first_row = head[start].split()
    if count != len(first_row) or not any(map(is_numeric, first_row)) or any(map(is_numeric, names)):
        return None
    return Heading(names, grid, start) if all(abs(number) < FARTHEST for number in grid) else None


def _stated_shape(heading: Heading) -> list[int]:
    counts = heading.grid[:3]
    if len(counts) < 3 or min(counts) < 1:
        detail = "The file has no coordinates and states no grid. Give `options.shape`."
        raise bad_file(detail, pointer="/options/shape")
    return [int(count) for count in counts]
