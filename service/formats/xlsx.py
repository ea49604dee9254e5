"""An Excel workbook, whose sheet is read like a text table."""

from typing import IO

import fastexcel
import numpy as np
import polars as pl

from service.formats.columns import type_columns, without_blank_rows
from service.formats.header import HEAD_LINES, find_header
from service.formats.source import Source, Table, bad_file
from service.mine.notice import suggestion


def read_xlsx(file: IO[bytes], source: Source) -> Table:
    file.seek(0)
    try:
        book = fastexcel.read_excel(file.read())
        frame = _sheet(book, source)
    except (fastexcel.FastExcelError, pl.exceptions.PolarsError) as error:
        raise bad_file(f"The workbook is damaged: {str(error)[:200]}") from None
    head = [[field or "" for field in row] for row in frame.head(HEAD_LINES).rows()]
    header = find_header(len(head), lambda line, _: list(head[line]), "\t", source)
    if len(header.names) != frame.width:
        raise bad_file(f"The sheet has {frame.width} columns, and {len(header.names)} names.", pointer="/options/names")
    batch = without_blank_rows(frame.slice(header.skip), np.arange(header.skip, len(frame)) + 1)
    if source.options.get("decimal") == ",":  # It concerns numbers typed as text. Real ones always come with a point.
        batch = batch[0].with_columns(pl.all().str.replace(r"^(-?\d+),(\d+)$", "$1.$2")), batch[1]
    return type_columns(lambda _: iter([batch]), header.names, ".", source)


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
