"""Finds the column names among a file's first lines, and the rows under them that are not data."""

import csv
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

from service.formats.choosing.names import has_usual_geometry, names_geometry
from service.formats.parsing.columns import distinct_names
from service.formats.parsing.numbers import NULL_WORDS, is_numeric
from service.formats.shared.dialect import Dialect, Fields
from service.formats.shared.faults import bad_file
from service.formats.shared.limits import MOST_COLUMNS
from service.formats.shared.source import Source
from service.formats.shared.spelling import plain_number
from service.formats.shared.table import Header

DELIMITERS = ",;\t| "
HEAD_LINES = 300
LONGEST_PREAMBLE = 40
MOST_EXTRA_ROWS = 5  # Between the names and the data.
LEAST_NUMBERS = 3  # A row of data has its coordinates, if nothing else.
MOST_HEADING_LINES = 100  # That the line breaks in a row of names may spread it over.
# A line that ends inside a quoted field.
OPEN_QUOTE = re.compile(r'(?:[^"]|"[^"]*")*?(?:^|[,;\t| ])"(?:[^"]|"")*')


@dataclass(frozen=True)
class Head:
    """The first lines of a text or rows of a sheet, counted from 0, and the delimiters that they may have."""

    count: int
    split: Callable[[int, str], list[str]]  # The fields of a line, under a delimiter.
    delimiters: str

    @cached_property
    def filled(self) -> list[int]:
        """The lines that hold more than delimiters."""
        return [
            line
            for line in range(self.count)
            if any(field.strip(DELIMITERS) for field in self.split(line, self.delimiters[0]))
        ]

    def is_data(self, line: int) -> bool:
        return any(_is_data(self.split(line, delimiter)) for delimiter in self.delimiters)


@dataclass(frozen=True, order=True)
class Likeness:
    """How much a line looks like the column names. The earlier fields count for more."""

    names_geometry: bool = False
    could_be_names: bool = False
    has_delimiter: bool = False  # Any sentence splits at its spaces.
    has_usual_names: bool = False  # A row of descriptions may stand under them.
    tie_break: int = 0


def split_line(line: str, delimiter: str) -> list[str]:
    line = " ".join(line.split()) if delimiter == " " else line
    try:
        return next(csv.reader([line], delimiter=delimiter, skipinitialspace=delimiter != "\t"), [])
    except csv.Error:
        return line.split(delimiter)


def with_headings_joined(lines: Sequence[str]) -> list[str]:
    """A quoted name may hold a line break, which becomes a space. The row moves to its last line, so none shifts."""
    joined = list(lines)
    first = 0
    while first < len(joined) and first < LONGEST_PREAMBLE:
        last = _end_of_row(joined, first)
        rows = joined[first : last + 1]
        # A quotation mark that takes in a row of numbers is a stray one, or else belongs to the data.
        if last > first and not any(_is_data(row.split(mark)) for row in rows for mark in DELIMITERS):
            joined[first : last + 1] = [""] * (last - first) + [" ".join(filter(None, map(_trimmed, rows)))]
            first = last
        first += 1
    return joined


def _trimmed(line: str) -> str:
    return line.strip(" ")


def _end_of_row(lines: Sequence[str], first: int) -> int:
    """The line on which the quotation marks that `first` leaves open are closed, or else `first`."""
    quotes = lines[first].count('"')
    if quotes % 2 and OPEN_QUOTE.fullmatch(lines[first]):
        for last in range(first + 1, min(len(lines), first + MOST_HEADING_LINES)):
            quotes += lines[last].count('"')
            if not quotes % 2:
                return last
    return first


def find_header(head: Head, source: Source, dialects: Sequence[Dialect]) -> Header:
    if not head.filled:
        raise bad_file("The file is empty.")
    if source.options.names is not None:
        return _headless(head, distinct_names(source.options.names, source), source)
    if header := _single_column(head, source):
        return header
    line, delimiter = _find_names(head, source)
    fields = _uncommented(head.split(line, delimiter), delimiter)
    names = distinct_names(fields, source)
    last_named = max(number for number, field in enumerate(fields, 1) if field.strip())

    preamble = [delimiter.join(head.split(above, delimiter)) for above in head.filled if above < line]
    if preamble and not any(dialect.read_preamble(preamble) for dialect in dialects):
        source.warn("rows_skipped", f"The lines above the names, which are on line {line + 1}, were skipped.")

    below = [other for other in head.filled if other > line][:MOST_EXTRA_ROWS]
    extra = _count_extra_rows({other: head.split(other, delimiter) for other in below}, names, source, dialects)
    last_line = below[extra - 1] if extra else line
    return Header(names, delimiter, last_line + 1, last_named)


def _single_column(head: Head, source: Source) -> Header | None:
    """Of a file with one value a line, whose name stands above them."""
    delimiter = next((mark for mark in head.delimiters if mark != ","), head.delimiters[0])  # 1,5 is one value.
    rows = {line: head.split(line, delimiter) for line in head.filled}
    values = [line for line, fields in rows.items() if _is_one_value(fields)]
    if not values or values != head.filled[-len(values) :] or len(values) < len(rows) / 2:
        return None
    if len(values) == len(rows):
        detail = (
            'The file has one value a line, and no name for it. Set `/options/names=["value"]`, '
            "with `/options/shape` and `/options/block_size`."
        )
        raise bad_file(detail, values[0] + 1, pointer="/options/names")
    *above, line = head.filled[: -len(values)]
    if any(len(head.split(line, mark)) > 1 for mark in head.delimiters.replace(" ", "")):
        return None
    if above:
        source.warn("rows_skipped", f"The lines above the name, which is on line {line + 1}, were skipped.")
    return Header(distinct_names(_uncommented(rows[line], delimiter), source), delimiter, line + 1, 1)


def _is_one_value(fields: Fields) -> bool:
    """A whole row such as 10,20,30 would pass for a number with thousands marks."""
    return _fits(fields, ["value"]) and (plain_number(fields[0]) is not None or not is_numeric(fields[0]))


def _find_names(head: Head, source: Source) -> tuple[int, str]:
    """The line and the delimiter that look most like column names."""
    first = head.filled[0]
    data = next(filter(head.is_data, head.filled), None)
    # A preamble can hold numbers too, so the search goes some way past the first of them.
    lines = [line for line in head.filled if data is None or line <= data or line < first + LONGEST_PREAMBLE]
    likeness = {(line, mark): _likeness(head, line, mark, source) for line in lines for mark in head.delimiters}
    best = max(likeness, key=likeness.__getitem__)
    if likeness[best].could_be_names:
        return best
    if data is None:
        raise bad_file("The file is not a table: no line holds column names such as x, y and z.", first + 1)
    detail = "The file has no row of column names. Give them in `/options/names`, in order."
    raise bad_file(detail, data + 1, pointer="/options/names")


def _likeness(head: Head, line: int, delimiter: str, source: Source) -> Likeness:
    fields = [field for field in head.split(line, delimiter) if field.strip()]
    if len(fields) < 2:
        return Likeness()
    names = fields[:MOST_COLUMNS]
    has_delimiter = delimiter != " "
    if not has_delimiter:  # A field that has another delimiter inside is the ends of two names.
        names = [name for name in names if not set(name.strip(DELIMITERS)) & set(DELIMITERS.strip())]
    if names_geometry(names, source.options.columns):
        # A title can mention x, y and z too, but the names are the last such line above the numbers.
        return Likeness(True, True, has_delimiter, has_usual_geometry(names), tie_break=line)
    is_wordy = (has_delimiter or len(fields) > 2) and not any(map(is_numeric, fields))
    return Likeness(could_be_names=is_wordy, has_delimiter=has_delimiter, tie_break=len(fields))


def _uncommented(fields: list[str], delimiter: str) -> list[str]:
    """Some programs write the names as a comment."""
    first = fields[0].lstrip("# ")
    return fields[1:] if delimiter == " " and not first else [first, *fields[1:]]


def _count_extra_rows(rows: dict[int, list[str]], names: list[str], source: Source, dialects: Sequence[Dialect]) -> int:
    """How many of the rows under the names, which are given by line, are a dialect's own or hold units."""
    for dialect in dialects:
        if count := dialect.read_leading_rows(list(rows.values()), names):
            return count
    for count, (line, row) in enumerate(rows.items()):
        if any(dialect.read_labelled_row(row, names) for dialect in dialects):
            continue
        if any(map(is_numeric, row)):
            return count
        source.warn("rows_skipped", f"Line {line + 1} has no numbers, and was skipped as units or types.")
    return len(rows)


def _headless(head: Head, names: list[str], source: Source) -> Header:
    """The names are the user's, and the data starts at the first row of numbers."""
    for line in head.filled:
        splits = {mark: head.split(line, mark) for mark in head.delimiters}
        fitting = [mark for mark, fields in splits.items() if _fits(fields, names)]
        if len(names) == 1:  # A comma can then be only a decimal mark.
            fitting.sort(key=lambda mark: mark == ",")
        if marks := fitting or [mark for mark, fields in splits.items() if _is_data(fields)]:
            if line > head.filled[0]:
                source.warn("rows_skipped", f"The lines above the first numbers, on line {line + 1}, were skipped.")
            return Header(names, marks[0], line, len(names))
    raise bad_file("No line holds a row of numbers.", head.filled[0] + 1)


def _fits(fields: Fields, names: list[str]) -> bool:
    if len(fields) != len(names):
        return False
    if len(names) < LEAST_NUMBERS:  # There are no coordinates, and any value may be null.
        return all(is_numeric(field) or field.strip().lower() in NULL_WORDS for field in fields)
    return sum(map(is_numeric, fields)) >= LEAST_NUMBERS


def _is_data(fields: Fields) -> bool:
    filled = [field for field in fields if field.strip()]
    return sum(map(is_numeric, filled)) >= max(LEAST_NUMBERS, len(filled) / 2)
