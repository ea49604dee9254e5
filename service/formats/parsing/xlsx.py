"""An Excel workbook, whose sheet is read like a text table."""

import re
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import replace
from enum import IntEnum
from typing import IO

import fastexcel
import numpy as np
import polars as pl

from service.formats.choosing.assign import assign_roles
from service.formats.choosing.behaviour import Behaviour
from service.formats.choosing.coordinates import is_gridded
from service.formats.parsing.columns import Batch, type_columns, without_blank_rows
from service.formats.parsing.header import HEAD_LINES, Head, find_header
from service.formats.parsing.numbers import decimal_mark
from service.formats.parsing.unpack import CHUNK, DAMAGE
from service.formats.shared.dialect import Dialect
from service.formats.shared.faults import bad_file, shortened
from service.formats.shared.limits import MOST_COLUMNS
from service.formats.shared.roles import COORDINATES, INDICES, SIZES, has_all
from service.formats.shared.source import Source
from service.formats.shared.table import Header, Table
from service.mine.notice import Refusal, suggestion

CELL_ADDRESS = re.compile(rb"""\sr\s*=\s*["']([A-Za-z]{0,9})(\d{1,12})["']""")
LONGEST_ADDRESS = 100  # In bytes. One may lie across two chunks.
BYTES_IN_A_CELL = 100  # What the library spends on each, filled or not.
DELIMITER = "\t"  # The cells are apart already, but a header is looked for under some delimiter.
SAMPLE_CELLS = 100
REAL_NUMBER = r"^(-?\d+)\.(\d+(e[-+]?\d+)?)$"
GROUPED, SURELY_GROUPED = r"^-?[1-9]\d{0,2}(\.\d{3})+(,\d+)?$", r"^-?\d{1,3}\.\d{3}[.,]\d"
MOST_SHEETS_NAMED = 10


class Likeness(IntEnum):
    """How much a sheet is like a block model. Collars and assays have coordinates too."""

    NO_GEOMETRY, POINTS, BLOCKS = range(3)


def read_xlsx(file: IO[bytes], source: Source, dialects: Sequence[Dialect]) -> Table:
    return _as_table(_load(file, source, dialects), source, dialects)


def _as_table(sheet: pl.DataFrame, source: Source, dialects: Sequence[Dialect]) -> Table:
    header = _header(sheet, source, dialects)
    frame, lines = without_blank_rows(sheet.slice(header.skip), np.arange(header.skip, len(sheet)) + 1)
    decimal = decimal_mark(_with_commas(Batch(frame, lines)), DELIMITER, source)
    if decimal == ",":  # That concerns numbers typed as text. Real ones always come with a point.
        frame = _with_decimal_commas(frame)
        if source.options.decimal is None:
            source.warn("decimal_assumed", "Commas in numbers typed as text were taken as decimal marks.")
    return type_columns(lambda _: iter([Batch(frame, lines)]), header.names, decimal, source)


def _load(file: IO[bytes], source: Source, dialects: Sequence[Dialect]) -> pl.DataFrame:
    try:
        _check_extent(file, source)
        file.seek(0)
        book = fastexcel.read_excel(file.read())
        name = _choose_sheet(book, source, dialects)
        source.read_as = replace(source.read_as, sheet=name)
        return _as_text(book, name)
    except BaseException as error:
        # A panic in the library is of a class that cannot be imported, and is not an Exception.
        known = isinstance(error, (fastexcel.FastExcelError, pl.exceptions.PolarsError, *DAMAGE))
        if not known and type(error).__name__ != "PanicException":
            raise
        raise bad_file(f"The workbook is damaged: {shortened(error)}") from None


def _check_extent(file: IO[bytes], source: Source) -> None:
    """The library lays a sheet out in full, so one cell in a far corner would cost hundreds of gigabytes."""
    with zipfile.ZipFile(file) as archive:
        for member in archive.infolist():
            with archive.open(member) as xml:
                rows, columns = _extent(xml)
            if columns > MOST_COLUMNS or rows * columns * BYTES_IN_A_CELL > source.limits.unpacked_bytes:
                detail = f"A sheet spans {rows:,} rows and {columns:,} columns, which is too large."
                raise bad_file(f"{detail} Delete any stray cells, or save it as CSV.")


def _extent(xml: IO[bytes]) -> tuple[int, int]:
    """The last row and the last column that any cell's address names."""
    last_row = 0
    letters = set[bytes]()
    tail = b""
    while chunk := xml.read(CHUNK):
        addresses = CELL_ADDRESS.findall(tail + chunk)
        letters.update(column for column, _ in addresses)
        rows = {row for column, row in addresses if column}
        last_row = max([last_row, *map(int, rows)])
        tail = chunk[-LONGEST_ADDRESS:]
    return last_row, max(map(_column_number, letters), default=0)


def _column_number(letters: bytes) -> int:
    """A is 1, and AA is 27."""
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters.upper())))


def _choose_sheet(book: fastexcel.ExcelReader, source: Source, dialects: Sequence[Dialect]) -> str:
    """The named sheet, or else the longest of those that are most like a block model."""
    if (name := source.options.sheet) is not None:
        if name not in book.sheet_names:
            detail = f"There is no sheet {name!r}. {suggestion(name, book.sheet_names)}"
            raise bad_file(detail, pointer="/options/sheet")
        return name
    if not book.sheet_names:
        raise bad_file("The workbook has no sheets.")
    if len(book.sheet_names) == 1:
        return book.sheet_names[0]
    sheets = ((name, _as_text(book, name)) for name in book.sheet_names)
    promise = {name: (_likeness(sheet, source, dialects), len(sheet)) for name, sheet in sheets}
    best = max(promise, key=promise.__getitem__)
    others = ", ".join([repr(name) for name in promise if name != best][:MOST_SHEETS_NAMED])
    detail = f"Sheet {best!r} was read, as the likeliest to hold a block model."
    source.warn("sheet_assumed", f"{detail} `/options/sheet` names another: {others}.")
    return best


def _likeness(sheet: pl.DataFrame, source: Source, dialects: Sequence[Dialect]) -> Likeness:
    """From a trial reading, which leaves no mark on the real one."""
    trial = Source(source.options, source.limits)
    try:
        table = _as_table(sheet, trial, [type(dialect)(trial) for dialect in dialects])
        roles = assign_roles(table, trial)
    except Refusal:
        return Likeness.NO_GEOMETRY
    places = [roles.columns[role] for role in (COORDINATES if "x" in roles.columns else INDICES)]
    if not is_gridded(places, Behaviour(table)) and not has_all(roles.columns, SIZES):
        return Likeness.POINTS
    return Likeness.BLOCKS if table.columns.keys() - roles.used else Likeness.POINTS


def _as_text(book: fastexcel.ExcelReader, name: str) -> pl.DataFrame:
    """Asked for text, the library rounds a number to nine places. So numbers are loaded apart, and spelled here."""
    text = book.load_sheet(name, header_row=None, skip_rows=0, dtypes="string").to_polars()
    numbers = book.load_sheet(name, header_row=None, skip_rows=0, dtypes="float").to_polars()
    spelled = (column.cast(pl.String).str.strip_suffix(".0") for column in numbers)
    return pl.DataFrame([exact.fill_null(shown) for exact, shown in zip(spelled, text, strict=True)])


def _header(sheet: pl.DataFrame, source: Source, dialects: Sequence[Dialect]) -> Header:
    rows = [[cell or "" for cell in row] for row in sheet.head(HEAD_LINES).rows()]
    header = find_header(Head(len(rows), lambda line, _: rows[line], DELIMITER), source, dialects)
    if len(header.names) != sheet.width:
        raise bad_file(f"The sheet has {sheet.width} columns, and {len(header.names)} names.", pointer="/options/names")
    return header


def _with_decimal_commas(frame: pl.DataFrame) -> pl.DataFrame:
    """Where some text shows thousands points, so does a column whose every point is followed by three digits."""
    has_thousands = any(cells.str.contains(SURELY_GROUPED).any() for cells in frame)

    def is_grouped(cells: pl.Series) -> bool:
        return has_thousands and cells.filter(cells.str.contains(".", literal=True)).str.contains(GROUPED).all()

    return frame.with_columns(cells.str.replace(REAL_NUMBER, "$1,$2") for cells in frame if not is_grouped(cells))


def _with_commas(batch: Batch) -> Iterator[tuple[int, list[str]]]:
    """The first few cells of each column that hold a comma, each with its line."""
    for cells in batch.frame:
        for row in cells.str.contains(",", literal=True).arg_true().head(SAMPLE_CELLS):
            yield int(batch.lines[row]), [cells[row]]
