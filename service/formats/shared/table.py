"""A file half read: named, typed columns that are not yet cells on a grid."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from service.mine.geometry.grid import Counts, Floats, Mask, counts
from service.mine.model.block_model import Column, ColumnNotes

Lines = NDArray[np.int64]  # Lines of the file, counted from 1.
RowNumbers = NDArray[np.intp]  # Rows of the table, counted from 0.

MOST_LINES_NAMED = 10


@dataclass(frozen=True)
class Header:
    names: list[str]
    delimiter: str
    skip: int  # Lines before the data.
    least_width: int  # Nameless columns at the end may be left off a row.
    wraps: bool = False  # Whether the rows are not one to a line.


@dataclass(frozen=True)
class StatedBlocks:
    """The cells of a file that has no columns of geometry, along the file's own three axes."""

    origin: Floats
    axes: Floats  # A row for each: its direction in the world.
    widths: Sequence[Floats]  # Of the blocks along each axis.
    # Without these two, the rows are all the blocks, with the first axis fastest.
    parents: NDArray[np.int64] | None = None  # The block that each row is in,
    corners: Floats | None = None  # and its low and high corners there, as shares of the block.

    @property
    def shape(self) -> Counts:
        return counts(map(len, self.widths))


@dataclass
class Table:
    """Typed columns, and the line of the file that each row came from."""

    columns: dict[str, Column]
    lines: Lines
    notes: dict[str, ColumnNotes] = field(default_factory=dict)
    stated: StatedBlocks | None = None

    def take(self, rows: Mask) -> "Table":
        columns = {name: Column(own.data[rows], own.labels) for name, own in self.columns.items()}
        return Table(columns, self.lines[rows], self.notes)

    def name_lines(self, rows: RowNumbers) -> str:
        """As in 'lines 19, 82'."""
        shown = ", ".join(map(str, self.lines[rows[:MOST_LINES_NAMED]]))
        more = f" and {len(rows) - MOST_LINES_NAMED:,} more" if len(rows) > MOST_LINES_NAMED else ""
        return f"lines {shown}{more}" if len(rows) > 1 else f"line {shown}"
