"""Delimited text, read in chunks so that memory follows the numbers and not the bytes."""

import io
import itertools
import re
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from typing import IO

import numpy as np

from service.formats.parsing.columns import Batch, Wanted, type_columns
from service.formats.parsing.encoding import as_utf8
from service.formats.parsing.header import DELIMITERS, HEAD_LINES, Head, find_header, split_line, with_headings_joined
from service.formats.parsing.numbers import decimal_mark
from service.formats.parsing.rows import NEWLINE, split_rows
from service.formats.parsing.unpack import spare_file
from service.formats.parsing.wrapped import wrapped_rows
from service.formats.shared.dialect import Dialect
from service.formats.shared.faults import bad_file
from service.formats.shared.limits import MOST_COLUMNS
from service.formats.shared.source import Source
from service.formats.shared.table import Header, Table
from service.runtime.cores import one_ahead

FIRST_CHUNK = 2**18  # Small, since it is read as text to learn which columns are numbers.
CHUNK = 8 * 2**20
IN_CACHE = 2**18
LONGEST_LINE = 2**18
SAMPLE_LINES = 1000
PIECE, PIECES = 2**13, 32
ROW_END = re.compile(rb"\w[^\w\n]{0,200}\n")
MOST_HEADER_LINES = MOST_COLUMNS + 100  # A dialect may give each column's name a line.
MOST_QUOTED_LINES = 99  # A quotation that runs past the end of a chunk by more was never closed.


def read_delimited(file: IO[bytes], source: Source, dialects: Sequence[Dialect]) -> Table:
    with spare_file() as spare:
        return _read_utf8(as_utf8(file, spare, source), source, dialects)


def _read_utf8(file: IO[bytes], source: Source, dialects: Sequence[Dialect]) -> Table:
    first_lines = _first_lines(file)
    header = _header(first_lines, source, dialects)
    if not header.wraps:
        source.limits.check_memory(_rows_in(file), len(header.names))
    decimal = _decimal(file, first_lines, header, source)
    source.read_as = replace(
        source.read_as, dialect=source.read_as.dialect or "plain", delimiter=header.delimiter, decimal=decimal
    )

    def batches(wanted: Wanted) -> Iterator[Batch]:
        # Closing waits for the chunk that is being read, so that the file outlasts it.
        with closing(one_ahead(_chunks(file, header))) as chunks:
            if header.wraps:
                yield from wrapped_rows(chunks, len(header.names), wanted)
                return
            for chunk, lines in chunks:
                # Polars reads only decimal points, so under a comma every column comes as text.
                yield split_rows(chunk, lines, header, wanted if decimal == "." else Wanted(wanted.columns), source)

    return type_columns(batches, header.names, decimal, source)


def _rows_in(file: IO[bytes]) -> float:
    """An estimate, from pieces spread through the file. Empty lines are no rows."""
    size = file.seek(0, io.SEEK_END)
    ends = read = 0
    for start in range(0, size, max(size // PIECES, PIECE)):
        file.seek(start)
        piece = file.read(PIECE)
        ends += len(ROW_END.findall(piece))
        read += len(piece)
    return size * ends / max(read, 1)


def _first_lines(file: IO[bytes]) -> list[str]:
    file.seek(0)
    lines = iter(lambda: _line(file), b"")
    return [_decoded(line) for line in itertools.islice(lines, MOST_HEADER_LINES)]


def _header(lines: list[str], source: Source, dialects: Sequence[Dialect]) -> Header:
    for dialect in dialects:
        if header := dialect.read_header(lines):
            return header
    if source.options.names is None:
        lines = with_headings_joined(lines[:HEAD_LINES])
    head = Head(
        count=min(len(lines), HEAD_LINES),
        split=lambda line, delimiter: split_line(lines[line], delimiter),
        delimiters=source.options.delimiter or DELIMITERS,
    )
    return find_header(head, source, dialects)


def _decimal(file: IO[bytes], first_lines: list[str], header: Header, source: Source) -> str:
    sample = list(enumerate(first_lines[header.skip : header.skip + SAMPLE_LINES], header.skip + 1))
    if header.delimiter != ",":
        sample += _first_with_comma(file, header)
    rows = ((number, split_line(line, header.delimiter)) for number, line in sample)
    return decimal_mark(rows, header.delimiter, source)


def _first_with_comma(file: IO[bytes], header: Header) -> list[tuple[int, str]]:
    """Numbered lines from there on. A file of whole numbers may show its decimal comma only far down."""
    for chunk, lines in _chunks(file, header):
        if (at := chunk.find(b",")) >= 0:
            start = chunk.rfind(b"\n", 0, at) + 1
            rest = chunk[start:].split(b"\n", SAMPLE_LINES)[:-1]
            return list(enumerate(map(_decoded, rest), lines.start + chunk.count(b"\n", 0, start)))
    return []


def _chunks(file: IO[bytes], header: Header) -> Iterator[tuple[bytes, range]]:
    """Whole lines of data, with their numbers."""
    file.seek(0)
    for _ in range(header.skip):
        file.readline()
    line = header.skip + 1
    size = FIRST_CHUNK
    while chunk := _whole_lines(file, size):
        chunk = _to_end_of_row(chunk, file)
        data = np.frombuffer(chunk, np.uint8)
        count = sum(int(np.count_nonzero(data[at : at + IN_CACHE] == NEWLINE)) for at in range(0, len(data), IN_CACHE))
        yield chunk, range(line, line + count)
        line = line + count
        size = CHUNK


def _whole_lines(file: IO[bytes], least: int) -> bytes:
    """The end is found first, so that the bytes are read in one piece and never copied."""
    start = file.tell()
    file.seek(start + least)
    rest = len(_line(file))
    file.seek(start)
    return file.read(least + rest)


def _to_end_of_row(start: bytes, file: IO[bytes]) -> bytes:
    """A quoted field may hold a line break, and must not be cut there."""
    lines = list[bytes]()
    quotes = start.count(b'"') if b'"' in start else 0
    while quotes % 2 and len(lines) < MOST_QUOTED_LINES and (line := _line(file)):
        lines.append(line)
        quotes += line.count(b'"')
    chunk = b"".join([start, *lines])
    return chunk if chunk.endswith(b"\n") else chunk + b"\n"


def _line(file: IO[bytes]) -> bytes:
    line = file.readline(LONGEST_LINE)
    if len(line) == LONGEST_LINE:
        raise bad_file(f"The file is not a table: it has a line of over {LONGEST_LINE:,} characters.")
    return line


def _decoded(line: bytes) -> str:
    return line.decode(errors="replace").rstrip("\r\n")
