"""Delimited text, read in chunks so that memory follows the numbers and not the bytes."""

import itertools
from collections.abc import Iterator
from typing import IO

import numpy as np

from service.formats.common.source import Source, Table, bad_file
from service.formats.dialects import gslib
from service.formats.parsing.columns import Batch, Wanted, type_columns
from service.formats.parsing.header import DELIMITERS, HEAD_LINES, Header, find_header, split_line
from service.formats.parsing.numbers import decimal_mark
from service.formats.parsing.rows import split_rows

FIRST_CHUNK = 2**18  # Small, since it is read as text to learn which columns are numbers.
CHUNK = 8 * 2**20
LONGEST_LINE = 2**18
SAMPLE_LINES = 1000
MOST_NAME_LINES = 2100  # GSLIB gives each column's name a line.


def read_delimited(file: IO[bytes], source: Source) -> Table:
    file.seek(0)
    head = [_decoded(line) for line in itertools.islice(iter(lambda: _line(file), b""), MOST_NAME_LINES)]
    source.read_as["dialect"] = "plain"
    if found := gslib.declare(head, source):
        names, skip = found
        header = Header(names, " ", skip, len(names))
    else:
        delimiters = source.options.get("delimiter", DELIMITERS)
        header = find_header(min(len(head), HEAD_LINES), lambda n, mark: split_line(head[n], mark), delimiters, source)
    sample = list(enumerate(head[header.skip : header.skip + SAMPLE_LINES], header.skip + 1))
    if header.delimiter != ",":
        sample += _first_with_comma(file, header)
    decimal = decimal_mark(((n, split_line(line, header.delimiter)) for n, line in sample), header.delimiter, source)
    source.read_as |= {"delimiter": header.delimiter, "decimal": decimal}

    def batches(wanted: Wanted) -> Iterator[Batch]:
        for chunk, lines in _chunks(file, header):
            yield split_rows(chunk, lines, header, wanted if decimal == "." else Wanted(wanted.columns), source)

    return type_columns(batches, header.names, decimal, source)


def _decoded(line: bytes) -> str:
    return line.decode(errors="replace").rstrip("\r\n")


def _line(file: IO[bytes]) -> bytes:
    line = file.readline(LONGEST_LINE)
    if len(line) == LONGEST_LINE:
        raise bad_file(f"The file is not a table: it has a line of over {LONGEST_LINE:,} characters.")
    return line


def _first_with_comma(file: IO[bytes], header: Header) -> list[tuple[int, str]]:
    """A file of whole numbers may show its decimal comma only far down."""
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
    line, size = header.skip + 1, FIRST_CHUNK
    while chunk := file.read(size):
        pieces = [chunk, _line(file)]
        # A quoted field may hold a line break, and must not be cut there.
        quotes = sum(piece.count(b'"') for piece in pieces if b'"' in piece)
        while quotes % 2 and len(pieces) < 100 and (more := _line(file)):
            pieces.append(more)
            quotes += more.count(b'"')
        chunk = b"".join(pieces)
        chunk += b"" if chunk.endswith(b"\n") else b"\n"
        count = int(np.count_nonzero(np.frombuffer(chunk, np.uint8) == ord("\n")))
        yield chunk, range(line, line + count)
        line, size = line + count, CHUNK
