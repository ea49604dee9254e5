"""Finds the column names among a file's first lines, and the rows under them that are not data."""

import csv
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from service.formats.common import roles
from service.formats.common.source import Source, bad_file
from service.formats.dialects import leapfrog, micromine, vulcan
from service.formats.parsing.columns import MOST_COLUMNS, distinct_names
from service.formats.parsing.numbers import is_numeric

DELIMITERS = ",;\t| "
HEAD_LINES = 300
LONGEST_PREAMBLE = 40

Split = Callable[[int, str], list[str]]


@dataclass(frozen=True)
class Header:
    names: list[str]
    delimiter: str
    skip: int  # Lines before the data.
    least_width: int  # Nameless columns at the end may be left off a row.


def split_line(line: str, delimiter: str) -> list[str]:
    line = " ".join(line.split()) if delimiter == " " else line
    try:
        return next(csv.reader([line], delimiter=delimiter, skipinitialspace=delimiter != "\t"), [])
    except csv.Error:
        return line.split(delimiter)


def find_header(count: int, split: Split, delimiters: str, source: Source) -> Header:
    """`split(line, delimiter)` gives the fields of each of the first `count` lines."""
    filled = [line for line in range(count) if any(field.strip(" ,;\t|") for field in split(line, delimiters[0]))]
    if not filled:
        raise bad_file("The file is empty.")
    if "names" in source.options:
        return _headless(filled, split, delimiters, source)

    def likeness(place: tuple[int, str]) -> tuple[bool, bool, int, int]:
        fields = [field for field in split(*place) if field.strip()]
        if len(fields) < 2:
            return False, False, False, 0
        found = roles.matches(fields[:MOST_COLUMNS], source.options.get("columns", {})).keys()
        placed = max(len(found & set("xyz")), len(found & set("ijk")))
        wordy = len(fields) >= 2 + (place[1] == " ") and not any(map(is_numeric, fields))
        # A title can mention x, y and z too, but the names are the last such line above the numbers.
        return placed == 3, wordy or placed == 3, place[1] != " ", place[0] if placed == 3 else len(fields)

    data = next((n for n in filled if any(_is_data(split(n, mark)) for mark in delimiters)), None)
    # A preamble can hold numbers too, so the search goes some way past the first of them.
    above = [line for line in filled if data is None or line <= data or line < filled[0] + LONGEST_PREAMBLE]
    line, delimiter = max(((line, mark) for line in above for mark in delimiters), key=likeness)
    if not likeness((line, delimiter))[1]:
        if data is not None:
            detail = "The file has no row of column names. Give them in `options.names`, in order."
            raise bad_file(detail, data + 1, pointer="/options/names")
        raise bad_file("The file is not a table: no line holds column names such as x, y and z.", filled[0] + 1)
    fields = split(line, delimiter)
    fields[0] = fields[0].lstrip("# ")
    fields = fields[1:] if delimiter == " " and not fields[0] else fields
    names, least = distinct_names(fields, source), max(n for n, field in enumerate(fields, 1) if field.strip())
    preamble = [delimiter.join(split(n, delimiter)) for n in filled if n < line]
    if preamble and not leapfrog.declare(preamble, source):
        source.findings.warn("rows_skipped", f"The lines above the names, which are on line {line + 1}, were skipped.")
    below = [(n, split(n, delimiter)) for n in filled[filled.index(line) + 1 :][:5]]
    return Header(names, delimiter, _past_extra_rows(below, names, source) or line + 1, least)


def _is_data(fields: Sequence[str]) -> bool:
    return sum(map(is_numeric, fields)) >= max(3, len([field for field in fields if field.strip()]) / 2)


def _past_extra_rows(rows: list[tuple[int, list[str]]], names: list[str], source: Source) -> int:
    """The line count through any dialect's rows, or rows of units, under the names."""
    if used := micromine.declare([row for _, row in rows], names, source):
        return rows[used - 1][0] + 1
    past = 0
    for line, row in rows:
        if not vulcan.declare(row, names, source):
            if any(map(is_numeric, row)):
                break
            source.findings.warn("rows_skipped", f"Line {line + 1} has no numbers, and was skipped as units or types.")
        past = line + 1
    return past


def _headless(filled: list[int], split: Split, delimiters: str, source: Source) -> Header:
    names = distinct_names(source.options["names"], source)

    def fits(fields: list[str]) -> bool:
        return len(fields) == len(names) and sum(map(is_numeric, fields)) >= 3

    for line in filled:
        if marks := [mark for mark in delimiters if fits(split(line, mark)) or _is_data(split(line, mark))]:
            break
    else:
        raise bad_file("No line holds a row of numbers.", filled[0] + 1)
    delimiter = max(marks, key=lambda mark: fits(split(line, mark)))
    if line > filled[0]:
        source.findings.warn("rows_skipped", f"The lines above the first numbers, on line {line + 1}, were skipped.")
    return Header(names, delimiter, line, len(names))
