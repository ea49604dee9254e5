"""Delimited text, read in chunks so that memory follows the numbers and not the bytes."""

import csv
import io
import itertools
import mmap
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import polars as pl

from service.formats.dialects import gslib
from service.formats.header import DELIMITERS, HEAD_LINES, Header, find_header, split_line
from service.formats.numbers import decimal_mark, type_columns
from service.formats.source import Source, Table, bad_file

CHUNK = 24 * 2**20
LONGEST_LINE = 2**20
NEWLINE, QUOTE, SPACE = b'\n" '

Batch = tuple[pl.DataFrame, np.ndarray]


def read_delimited(path: Path, source: Source) -> Table:
    with path.open("rb") as file:
        head = [
            line.decode(errors="replace").rstrip("\n")
            for line in itertools.islice(iter(lambda: file.readline(LONGEST_LINE), b""), 2100)
        ]
    if any(len(line) >= LONGEST_LINE // 4 for line in head):
        raise bad_file("The file is not a table: its lines are too long.")
    source.read_as["dialect"] = "plain"
    if names := gslib.declare(head, source):
        header = Header(names, " ", len(names) + 2, len(names))
    else:
        delimiters = source.options.get("delimiter", DELIMITERS)
        header = find_header(min(len(head), HEAD_LINES), lambda n, mark: split_line(head[n], mark), delimiters, source)
    lines = [
        *enumerate(head[header.skip : header.skip + 1000], header.skip + 1),
        *_first_with_comma(path, head, header),
    ]
    decimal = decimal_mark(((n, split_line(line, header.delimiter)) for n, line in lines), header.delimiter, source)
    source.read_as |= {"delimiter": header.delimiter, "decimal": decimal}
    return type_columns(lambda: _batches(path, header, source), header.names, decimal, source)


def _first_with_comma(path: Path, head: list[str], header: Header) -> list[tuple[int, str]]:
    """A file of whole numbers may show its decimal comma only far down."""
    if header.delimiter == ",":
        return []
    with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:
        at = data.find(b",", sum(len(line.encode()) + 1 for line in head[: header.skip]))
        if at < 0:
            return []
        start = data.rfind(b"\n", 0, at) + 1
        before = sum(data[n : min(n + CHUNK, start)].count(b"\n") for n in range(0, start, CHUNK))
        return list(enumerate(data[start : start + 100_000].decode(errors="replace").split("\n")[:-1], before + 1))


def _batches(path: Path, header: Header, source: Source) -> Iterator[Batch]:
    with path.open("rb") as file:
        for _ in range(header.skip):
            file.readline()
        line = header.skip + 1
        while chunk := file.read(CHUNK) + file.readline(LONGEST_LINE):
            # A quoted field may hold a line break, and must not be cut there.
            for _ in range(100 if b'"' in chunk else 0):
                if chunk.count(b'"') % 2 == 0 or not (more := file.readline(LONGEST_LINE)):
                    break
                chunk += more
            chunk += b"" if chunk.endswith(b"\n") else b"\n"
            frame, lines = _quickly(chunk, line, header, source) or _carefully(chunk, line, header, source)
            yield _trimmed(frame, lines, header)
            line += chunk.count(b"\n")


def _quickly(chunk: bytes, first_line: int, header: Header, source: Source) -> Batch | None:
    """Count each line's fields, which polars does not, and let it split them. None if the quoting is irregular."""
    data = np.frombuffer(chunk.replace(b"\t", b" ") if header.delimiter == " " else chunk, np.uint8)
    if header.delimiter == " ":
        data = data[(data != SPACE) | ~np.isin(np.append(data[1:], NEWLINE), (SPACE, NEWLINE))]
        data = data[(data != SPACE) | (np.append(NEWLINE, data[:-1]) != NEWLINE)].astype(np.uint8)
    ends, marks = np.flatnonzero(data == NEWLINE), np.flatnonzero(data == ord(header.delimiter))
    if b'"' in chunk:
        quotes = np.flatnonzero(data == QUOTE)
        beside = np.append(data[quotes[::2] - 1], data[quotes[1::2] + 1])
        if (np.searchsorted(quotes, ends) % 2).any() or not np.isin(
            beside, (NEWLINE, QUOTE, ord(header.delimiter))
        ).all():
            return None
        marks = marks[np.searchsorted(quotes, marks) % 2 == 0]
    starts = np.append(0, ends[:-1] + 1)
    widths = np.diff(np.searchsorted(marks, ends), prepend=0) + 1
    kept = ends - starts >= widths
    for row in np.flatnonzero(kept & (widths < header.least_width)):
        _skip_short(
            bytes(data[starts[row] : ends[row]]).decode(errors="replace"), first_line + row, widths[row], header, source
        )
        kept[row] = False
    if widths[kept].max(initial=0) > len(header.names) + 100:
        raise _ragged(first_line + int(np.argmax(widths * kept)), widths[kept].max(), header)
    if not kept.all():
        data = data[np.repeat(kept, ends - starts + 1)]
    schema = {str(n): pl.String for n in range(max(len(header.names), widths[kept].max(initial=0)))}
    try:
        frame = pl.read_csv(
            data.tobytes(), has_header=False, separator=header.delimiter, schema=schema, missing_columns="insert"
        )
    except pl.exceptions.PolarsError:
        return None
    return (frame, first_line + np.flatnonzero(kept)) if len(frame) == kept.sum() else None


def _carefully(chunk: bytes, first_line: int, header: Header, source: Source) -> Batch:
    text = chunk.decode(errors="replace")
    text = "\n".join(" ".join(line.split()) for line in text.split("\n")) if header.delimiter == " " else text
    reader = csv.reader(io.StringIO(text), delimiter=header.delimiter, skipinitialspace=header.delimiter != "\t")
    rows, lines, line, width = [], [], first_line, len(header.names)
    try:
        for row in reader:
            if any(field.strip() for field in row[width:]):
                raise _ragged(line, len(row), header)
            if any(field.count("\n") and field.count(header.delimiter) >= width for field in row):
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


def _ragged(line: int, width: int, header: Header) -> Exception:
    hint = " Numbers with a decimal comma need another delimiter, or quotes." * (
        width > len(header.names) and header.delimiter == ","
    )
    return bad_file(f"Line {line} has {width} fields, but there are {header.least_width} column names.{hint}", line)


def _trimmed(frame: pl.DataFrame, lines: np.ndarray, header: Header) -> Batch:
    """Without its blank rows, and without the empty fields that trail past the last name."""
    width = len(header.names)
    for extra in frame.get_columns()[width:]:
        if len(filled := (extra.str.strip_chars() != "").arg_true()):
            raise _ragged(lines[filled[0]], int(extra.name) + 1, header)
    return without_blank_rows(frame.select(frame.columns[:width]), lines)


def without_blank_rows(frame: pl.DataFrame, lines: np.ndarray) -> Batch:
    blank = np.ones(len(frame), bool)
    for series in frame.get_columns():
        if not blank.any():
            return frame, lines
        empty = (series.str.strip_chars() == "").fill_null(True) if series.dtype == pl.String else series.is_null()
        blank &= empty.to_numpy()
    return frame.filter(pl.Series(~blank)), lines[~blank]
