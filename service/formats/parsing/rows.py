"""Splits whole lines into fields. A row with too few or too many is never let through."""

import csv
import io
import math

import numpy as np
import polars as pl
from numpy.typing import NDArray

from service.formats.parsing.columns import Batch, Wanted, without_blank_rows
from service.formats.shared.faults import bad_file
from service.formats.shared.source import Source
from service.formats.shared.table import Header
from service.mine.notice import Refusal

NEWLINE, QUOTE, SPACE = b'\n" '
MOST_TRAILING = 100  # Empty fields past the last name, which spreadsheets leave behind.

Bytes = NDArray[np.uint8]
Offsets = NDArray[np.intp]  # Places in a chunk.


def split_rows(chunk: bytes, lines: range, header: Header, wanted: Wanted, source: Source) -> Batch:
    """By the quickest of three ways that can be trusted with this chunk."""
    if header.delimiter == " ":
        chunk = _single_spaced(chunk)
    if batch := _full_rows(chunk, lines, header, wanted):
        return batch
    chunk = chunk.replace(b"\r\n", b"\n")
    batch = _counted(chunk, lines.start, header, source) or _row_by_row(chunk, lines.start, header, source)
    _check_trailing_fields(batch, header)
    frame, kept = without_blank_rows(*batch)
    return Batch(frame[:, wanted.columns], kept)


def _single_spaced(chunk: bytes) -> bytes:
    """With one space between fields, and none at either end of a line."""
    data = np.frombuffer(chunk.replace(b"\t", b" ").replace(b"\r", b" "), np.uint8)
    after = np.roll(data, -1)
    data = data[(data != SPACE) | ((after != SPACE) & (after != NEWLINE))]
    before = np.roll(data, 1)
    return data[(data != SPACE) | (before != NEWLINE)].tobytes()


def _full_rows(chunk: bytes, lines: range, header: Header, wanted: Wanted) -> Batch | None:
    """Polars alone, if every line is a full row. It refuses a long one, but pads a short one with nulls."""
    if b'"' in chunk and _regular_quotes(np.frombuffer(chunk.replace(b"\r", b""), np.uint8), header) is None:
        return None
    last = header.least_width - 1
    schema = {str(n): pl.Float64 if n in wanted.numbers else pl.String for n in range(len(header.names))}
    # Leaving columns out would stop polars from noticing long rows, so that is only for a second pass.
    columns = sorted({*wanted.columns, last}) if len(wanted.columns) < len(schema) else None
    try:
        frame = pl.read_csv(
            chunk, has_header=False, separator=header.delimiter, schema=schema, columns=columns, null_values="-"
        )
    except pl.exceptions.PolarsError:
        return None
    if len(frame) != len(lines) or _has_infinity(frame):
        return None
    if not _is_filled(frame[str(last)]) and _may_have_short_rows(chunk, frame, header):
        return None
    return Batch(frame[[str(n) for n in wanted.columns]], np.arange(lines.start, lines.stop))


def _has_infinity(frame: pl.DataFrame) -> bool:
    """The extremes, which pass over NaN, are quicker to find than the rows."""
    numbers = (series for series in frame if series.dtype == pl.Float64)
    return any(series.min() == -math.inf or series.max() == math.inf for series in numbers)


def _is_filled(series: pl.Series) -> bool:
    return not series.has_nulls() and not (series.dtype == pl.String and (series.str.strip_chars() == "").any())


def _may_have_short_rows(chunk: bytes, frame: pl.DataFrame, header: Header) -> bool:
    """Or blank ones, which no column that is filled throughout leaves room for."""
    if b'"' in chunk or not any(map(_is_filled, frame)):
        return True
    data = np.frombuffer(chunk, np.uint8)
    widths = _widths(np.flatnonzero(data == ord(header.delimiter)), np.flatnonzero(data == NEWLINE))
    return bool(widths.min() < header.least_width)


def _widths(delimiters: Offsets, line_ends: Offsets) -> NDArray[np.intp]:
    """How many fields each line has."""
    return np.diff(np.searchsorted(delimiters, line_ends), prepend=0) + 1


def _regular_quotes(data: Bytes, header: Header) -> Offsets | None:
    """Where the quotation marks are. None unless they enclose whole fields, within one line."""
    quotes = np.flatnonzero(data == QUOTE)
    outside = np.append(data[quotes[::2] - 1], data[quotes[1::2] + 1])
    enclose_fields = np.isin(outside, (NEWLINE, QUOTE, ord(header.delimiter))).all()
    span_lines = _is_quoted(np.flatnonzero(data == NEWLINE), quotes).any()
    return quotes if enclose_fields and not span_lines else None


def _is_quoted(places: Offsets, quotes: Offsets) -> NDArray[np.bool_]:
    return np.searchsorted(quotes, places) % 2 == 1


def _counted(chunk: bytes, first_line: int, header: Header, source: Source) -> Batch | None:
    """Count each line's fields, and let polars split them. None if the quoting is irregular."""
    data = np.frombuffer(chunk, np.uint8)
    delimiters = np.flatnonzero(data == ord(header.delimiter))
    if b'"' in chunk:
        if (quotes := _regular_quotes(data, header)) is None:
            return None
        delimiters = delimiters[~_is_quoted(delimiters, quotes)]
    ends = np.flatnonzero(data == NEWLINE)
    starts = np.append(0, ends[:-1] + 1)
    widths = _widths(delimiters, ends)

    kept = ends - starts >= widths  # A shorter line holds nothing but delimiters.
    for row in np.flatnonzero(kept & (widths < header.least_width)).tolist():
        text = chunk[starts[row] : ends[row]].decode(errors="replace")
        _skip_short(text, first_line + row, widths[row], header, source)
        kept[row] = False
    widest = int(widths[kept].max(initial=len(header.names)))
    if widest > len(header.names) + MOST_TRAILING:
        raise _ragged(first_line + int(np.argmax(widths * kept)), widest, header)

    if not kept.all():
        chunk = data[np.repeat(kept, ends - starts + 1)].tobytes()
    try:
        frame = pl.read_csv(
            chunk, has_header=False, separator=header.delimiter, schema=_all_text(widest), missing_columns="insert"
        )
    except pl.exceptions.PolarsError:
        return None
    return Batch(frame, first_line + np.flatnonzero(kept)) if len(frame) == kept.sum() else None


def _row_by_row(chunk: bytes, first_line: int, header: Header, source: Source) -> Batch:
    """The slow way, which takes any quoting."""
    text = io.StringIO(chunk.decode(errors="replace"))
    reader = csv.reader(text, delimiter=header.delimiter, skipinitialspace=header.delimiter != "\t")
    rows, lines = [], []
    line = first_line
    width = len(header.names)
    try:
        for row in reader:
            if any(field.strip() for field in row[width:]):
                raise _ragged(line, len(row), header)
            if any("\n" in field and field.count(header.delimiter) >= width - 1 for field in row):
                raise bad_file(f"A quotation mark on line {line} is not closed, and swallows the next rows.", line)
            if len(row) >= header.least_width:
                rows.append([field or None for field in row[:width]] + [None] * (width - len(row)))
                lines.append(line)
            else:
                _skip_short(header.delimiter.join(row), line, len(row), header, source)
            line = first_line + reader.line_num
    except csv.Error as error:
        raise bad_file(f"Line {line} cannot be read: {error}.", line) from None
    return Batch(pl.DataFrame(rows, _all_text(width), orient="row"), np.array(lines, np.int64))


def _all_text(width: int) -> dict[str, type[pl.String]]:
    return {str(number): pl.String for number in range(width)}


def _check_trailing_fields(batch: Batch, header: Header) -> None:
    """Past the last name, a field must be empty."""
    for extra in batch.frame.get_columns()[len(header.names) :]:
        if len(filled := (extra.str.strip_chars() != "").arg_true()):
            raise _ragged(batch.lines[filled[0]], int(extra.name) + 1, header)


def _skip_short(text: str, line: int, width: int, header: Header, source: Source) -> None:
    """Only a blank line or a comment may have too few fields."""
    if text.lstrip().startswith("#"):
        source.warn("rows_skipped", "Lines that start with # were skipped as comments.")
    elif text.replace(header.delimiter, "").strip():
        raise _ragged(line, width, header)


def _ragged(line: int, width: int, header: Header) -> Refusal:
    detail = f"Line {line} has {width} fields, but there are {header.least_width} column names."
    if width > len(header.names) and header.delimiter == ",":
        detail += " Numbers with a decimal comma need another delimiter, or quotes."
    return bad_file(detail, line)
