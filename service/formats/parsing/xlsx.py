"""An Excel workbook, whose sheet is read like a text table."""

import re
import zipfile
from collections.abc import Iterator
from typing import IO

import fastexcel
import numpy as np
import polars as pl

from service.formats.common.source import Source, Table, bad_file
from service.formats.parsing.columns import MOST_COLUMNS, type_columns, without_blank_rows
from service.formats.parsing.header import HEAD_LINES, find_header
from service.formats.parsing.numbers import decimal_mark
from service.formats.parsing.unpack import CHUNK, DAMAGE
from service.mine.notice import suggestion

CELL = re.compile(rb"""\sr\s*=\s*["']([A-Za-z]{0,9})(\d{1,12})["']""")
BYTES_IN_A_CELL = 100  # What the library spends on each, filled or not.


def read_xlsx(file: IO[bytes], source: Source) -> Table:
    try:
        _check_extent(file, source)
        file.seek(0)
        frame = _sheet(fastexcel.read_excel(file.read()), source)
    except BaseException as error:
        # A panic in the library is of a class that cannot be imported, and is not an Exception.
        known = isinstance(error, (fastexcel.FastExcelError, pl.exceptions.PolarsError, *DAMAGE))
        if not known and type(error).__name__ != "PanicException":
            raise
        raise bad_file(f"The workbook is damaged: {str(error)[:200]}") from None
    head = [[field or "" for field in row] for row in frame.head(HEAD_LINES).rows()]
    header = find_header(len(head), lambda line, _: list(head[line]), "\t", source)
    if len(header.names) != frame.width:
        raise bad_file(f"The sheet has {frame.width} columns, and {len(header.names)} names.", pointer="/options/names")
    frame, lines = without_blank_rows(frame.slice(header.skip), np.arange(header.skip, len(frame)) + 1)
    decimal = decimal_mark(_with_commas(frame, lines), "\t", source)
    if decimal == ",":  # That concerns numbers typed as text. Real ones always come with a point.
        frame = frame.with_columns(pl.all().str.replace(r"^(-?\d+)\.(\d+(e[-+]?\d+)?)$", "$1,$2"))
        if "decimal" not in source.options:
            source.findings.warn("decimal_assumed", "Commas in numbers typed as text were taken as decimal marks.")
    return type_columns(lambda _: iter([(frame, lines)]), header.names, decimal, source)


def _with_commas(frame: pl.DataFrame, lines: np.ndarray) -> Iterator[tuple[int, list[str]]]:
    """The first few cells of each column that hold a comma."""
    for cells in frame:
        for row in cells.str.contains(",", literal=True).arg_true().head(100):
            yield int(lines[row]), [cells[row]]


def _check_extent(file: IO[bytes], source: Source) -> None:
    """The library lays a sheet out in full, so one cell in a far corner would cost hundreds of gigabytes."""
    with zipfile.ZipFile(file) as archive:
        for member in archive.infolist():
            rows, letters, tail = 0, set[bytes](), b""
            with archive.open(member) as xml:
                while chunk := xml.read(CHUNK):
                    if cells := CELL.findall(tail + chunk):
                        letters.update(column for column, _ in cells)
                        rows = max(rows, *map(int, {row for column, row in cells if column} or [0]))
                    tail = chunk[-100:]
            columns = max(map(_column_number, letters), default=0)
            if columns > MOST_COLUMNS or rows * columns * BYTES_IN_A_CELL > source.limits.unpacked_bytes:
                detail = f"A sheet spans {rows:,} rows and {columns:,} columns, which is too large."
                raise bad_file(f"{detail} Delete any stray cells, or save it as CSV.")


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("@")) * 26**place for place, letter in enumerate(reversed(letters.upper())))


def _sheet(book: fastexcel.ExcelReader, source: Source) -> pl.DataFrame:
    """The named sheet, or else the longest, with every cell as text."""
    name = source.options.get("sheet")
    if name is not None and name not in book.sheet_names:
        raise bad_file(f"There is no sheet {name!r}. {suggestion(name, book.sheet_names)}", pointer="/options/sheet")
    if not book.sheet_names:
        raise bad_file("The workbook has no sheets.")
    if name is None:
        name = max(book.sheet_names, key=lambda sheet: book.load_sheet(sheet, header_row=None, n_rows=0).total_height)
        if len(book.sheet_names) > 1:
            source.findings.warn(
                "sheet_assumed", f"The longest sheet, {name!r}, was read. `options.sheet` names another."
            )
    source.read_as["sheet"] = name
    text, numbers = (
        book.load_sheet(name, header_row=None, skip_rows=0, dtypes=kind).to_polars() for kind in ("string", "float")
    )
    # Asked for text, the library rounds a number to nine places.
    return pl.DataFrame(
        [
            exact.cast(pl.String).str.strip_suffix(".0").fill_null(shown)
            for exact, shown in zip(numbers, text, strict=True)
        ]
    )
