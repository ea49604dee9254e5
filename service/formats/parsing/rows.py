"""Splits whole lines into fields. A row with too few or too many is never let through."""

import csv
import io

import numpy as np
import polars as pl
from numpy.typing import NDArray

from service.formats.common.source import Source, bad_file
from service.formats.parsing.columns import Batch, Wanted, without_blank_rows
from service.formats.parsing.header import Header
from service.mine.notice import Refusal

NEWLINE, QUOTE, SPACE = b'\n" '
MOST_TRAILING = 100  # Empty fields past the last name, which spreadsheets leave behind.


def split_rows(chunk: bytes, lines: range, header: Header, wanted: Wanted, source: Source) -> Batch:
    """By the quickest of three ways that can be trusted with this chunk."""
    if header.delimiter == " ":
        chunk = _single_spaced(chunk)
    if batch := _full_rows(chunk, lines, header, wanted):
        return batch
    chunk = chunk.replace(b"\r\n", b"\n")
    frame, kept = _counted(chunk, lines.start, header, source) or _row_by_row(chunk, lines.start, header, source)
    for extra in frame.get_columns()[len(header.names) :]:
        if len(filled := (extra.str.strip_chars() != "").arg_true()):
            raise _ragged(kept[filled[0]], int(extra.name) + 1, header)
    frame, kept = without_blank_rows(frame, kept)
    return frame[:, wanted.columns], kept


def _single_spaced(chunk: bytes) -> bytes:
    data = np.frombuffer(chunk.replace(b"\t", b" ").replace(b"\r", b" "), np.uint8)
    after = np.roll(data, -1)
    data = data[(data != SPACE) | ((after != SPACE) & (after != NEWLINE))]
    return data[(data != SPACE) | (np.roll(data, 1) != NEWLINE)].tobytes()


def _full_rows(chunk: bytes, lines: range, header: Header, wanted: Wanted) -> Batch | None:
    """Polars alone, if every line is a full row. It refuses a long one, but pads a short one with nulls."""
    if b'"' in chunk and _quote_places(np.frombuffer(chunk.replace(b"\r", b""), np.uint8), header) is None:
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
    if len(frame) != len(lines) or any(s.dtype == pl.Float64 and s.is_infinite().any() for s in frame):
        return None
    if not _is_filled(frame[str(last)]):
        if b'"' in chunk or not any(map(_is_filled, frame)):
            return None
        data = np.frombuffer(chunk, np.uint8)
        if _widths(np.flatnonzero(data == ord(header.delimiter)), np.flatnonzero(data == NEWLINE)).min() <= last:
            return None
    return frame[[str(n) for n in wanted.columns]], np.arange(lines.start, lines.stop)


def _is_filled(series: pl.Series) -> bool:
    return not series.has_nulls() and not (series.dtype == pl.String and (series.str.strip_chars() == "").any())


def _widths(delimiters: NDArray[np.intp], line_ends: NDArray[np.intp]) -> NDArray[np.intp]:
    return np.diff(np.searchsorted(delimiters, line_ends), prepend=0) + 1


def _quote_places(data: NDArray[np.uint8], header: Header) -> NDArray[np.intp] | None:
    """None unless the quotation marks enclose whole fields, within one line."""
    quotes = np.flatnonzero(data == QUOTE)
    beside = np.append(data[quotes[::2] - 1], data[quotes[1::2] + 1])
    spanning = np.searchsorted(quotes, np.flatnonzero(data == NEWLINE)) % 2
    return quotes if np.isin(beside, (NEWLINE, QUOTE, ord(header.delimiter))).all() and not spanning.any() else None


def _counted(chunk: bytes, first_line: int, header: Header, source: Source) -> Batch | None:
    """Count each line's fields, and let polars split them. None if the quoting is irregular."""
    data = np.frombuffer(chunk, np.uint8)
    ends, marks = np.flatnonzero(data == NEWLINE), np.flatnonzero(data == ord(header.delimiter))
    if b'"' in chunk:
        if (quotes := _quote_places(data, header)) is None:
            return None
        marks = marks[np.searchsorted(quotes, marks) % 2 == 0]
    starts = np.append(0, ends[:-1] + 1)
    widths = _widths(marks, ends)
    kept = ends - starts >= widths
    for row in np.flatnonzero(kept & (widths < header.least_width)).tolist():
        text = chunk[starts[row] : ends[row]].decode(errors="replace")
        _skip_short(text, first_line + row, widths[row], header, source)
        kept[row] = False
    widest = int(widths[kept].max(initial=len(header.names)))
    if widest > len(header.names) + MOST_TRAILING:
        raise _ragged(first_line + int(np.argmax(widths * kept)), widest, header)
    if not kept.all():
        chunk = data[np.repeat(kept, ends - starts + 1)].tobytes()
    schema = {str(n): pl.String for n in range(widest)}
    try:
        frame = pl.read_csv(
            chunk, has_header=False, separator=header.delimiter, schema=schema, missing_columns="insert"
        )
    except pl.exceptions.PolarsError:
        return None
    return (frame, first_line + np.flatnonzero(kept)) if len(frame) == kept.sum() else None


def _row_by_row(chunk: bytes, first_line: int, header: Header, source: Source) -> Batch:
    text = io.StringIO(chunk.decode(errors="replace"))
    reader = csv.reader(text, delimiter=header.delimiter, skipinitialspace=header.delimiter != "\t")
    rows, lines, line, width = [], [], first_line, len(header.names)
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
    return pl.DataFrame(rows, {str(n): pl.String for n in range(width)}, orient="row"), np.array(lines, np.int64)


def _skip_short(text: str, line: int, width: int, header: Header, source: Source) -> None:
    """Only a blank line or a comment may have too few fields."""
    if text.lstrip().startswith("#"):
        source.findings.warn("rows_skipped", "Lines that start with # were skipped as comments.")
    elif text.replace(header.delimiter, "").strip():
        raise _ragged(line, width, header)


def _ragged(line: int, width: int, header: Header) -> Refusal:
    detail = f"Line {line} has {width} fields, but there are {header.least_width} column names."
    if width > len(header.names) and header.delimiter == ",":
        detail += " Numbers with a decimal comma need another delimiter, or quotes."
    return bad_file(detail, line)
