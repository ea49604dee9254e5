"""GSLIB records that are not one to a line. Fortran breaks a long one, and starts the next on a new line."""

from collections.abc import Iterable, Iterator

import numpy as np
import polars as pl

from service.formats.parsing.columns import Batch, Wanted
from service.formats.shared.faults import bad_file
from service.formats.shared.table import Lines

SPACE, NEWLINE = b" \n"


def wrapped_rows(chunks: Iterable[tuple[bytes, range]], width: int, wanted: Wanted) -> Iterator[Batch]:
    """A row's line is that of its first value."""
    values = pl.Series(dtype=pl.String)
    lines = np.empty(0, np.int64)
    for chunk, numbered in chunks:
        new_values, new_lines = _values(chunk, numbered.start)
        values = pl.concat([values, new_values])
        lines = np.append(lines, new_lines)
        if width > 1:
            _check_ends(lines, width)
        whole = len(values) - len(values) % width
        if whole:
            columns = {str(number): values[:whole].gather_every(width, number) for number in wanted.columns}
            yield Batch(pl.DataFrame(columns), lines[:whole:width])
        values = values[whole:]
        lines = lines[whole:]
    if len(values):
        raise bad_file(f"The last GSLIB record has {len(values)} values, but there are {width} names.", lines[0])


def _values(chunk: bytes, first_line: int) -> tuple[pl.Series, Lines]:
    data = np.frombuffer(chunk, np.uint8)
    is_blank = data <= SPACE
    starts = np.flatnonzero(~is_blank & np.append(True, is_blank[:-1]))
    text = pl.Series([chunk.decode(errors="replace")])
    values = text.str.extract_all(r"[^\x00-\x20]+")[0]
    return values, first_line + np.searchsorted(np.flatnonzero(data == NEWLINE), starts)


def _check_ends(lines: Lines, width: int) -> None:
    """A record that ends within a line has lost a value or gained one, and would shift all that follow."""
    starts = np.arange(width, len(lines), width)
    if len(odd := starts[lines[starts] == lines[starts - 1]]):
        first, last = lines[odd[0] - width], lines[odd[0]]
        detail = f"The GSLIB record from line {first} does not have {width} values: it ends within line {last}."
        raise bad_file(detail, first)
