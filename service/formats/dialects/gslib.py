"""GSLIB and SGeMS: a title, the count of columns and perhaps a grid, then one name a line.

The extended form has comments, then the grid's counts, origin and block size on a line each, then the names, on
one line or counted.
"""

import itertools
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from service.formats.choosing.behaviour import Behaviour
from service.formats.choosing.listed import add_indices
from service.formats.choosing.names import find_candidates
from service.formats.parsing.columns import distinct_names
from service.formats.parsing.header import split_line
from service.formats.parsing.numbers import is_numeric
from service.formats.shared.dialect import Dialect
from service.formats.shared.faults import bad_file
from service.formats.shared.limits import FARTHEST, MOST_COLUMNS, THINNEST
from service.formats.shared.roles import INDICES, has_all
from service.formats.shared.spelling import plain_number
from service.formats.shared.table import Header, Table
from service.mine.model.block_model import Column
from service.mine.notice import figure

NULL = -999.0
NUMBER = re.compile(r"(?<![\w.])-?\d+(?:\.\d*)?(?:e[-+]?\d+)?(?![\w.])", re.IGNORECASE)
TIMES = re.compile(r"(?<=\d)\s*[x×*]\s*(?=\d)", re.IGNORECASE)
LARGEST_BLOCK = 1000
GRID_LINES, MOST_TITLES = 3, 3  # Of the extended form.
LEAST_COLUMNS = 3  # Of a plain table.
KINDS = ("point", "points", "grid")  # Some programs write one under the title.


@dataclass(frozen=True)
class Heading:
    """What stands above the data."""

    names: list[str]
    grid: list[float]  # As many as are given of: three counts, the first centroid and the block size.
    skip: int
    title: str = ""
    has_corner: bool = False  # In place of the first centroid.
    wraps: bool = False


class Gslib(Dialect):
    name = "gslib"
    heading: Heading | None = None

    def read_header(self, head: Sequence[str]) -> Header | None:
        # The title may be blank, so the count is the first or the second line with anything on it.
        filled = [number for number, line in enumerate(head) if line.strip()]
        has_kind = len(filled) > 1 and head[filled[1]].strip().lower() in KINDS
        counted = _heading(head, filled[2:] if has_kind else filled[1:]) or _heading(head, filled)
        self.heading = counted if counted and not counted.wraps else _extended_heading(head, filled) or counted
        if self.heading is None:
            return None
        names = distinct_names(self.heading.names, self.source)
        declared = self.source.declared
        self.recognise()
        declared.format = self.name
        declared.usually_samples = True
        declared.nulls = {name: [NULL] for name in names}
        self._declare(self.heading.grid[3:6], self.heading.grid[6:9], self.heading.has_corner)
        if self.heading.wraps:
            detail = f"The GSLIB records are not one to a line, so their values were taken {len(names)} at a time."
            self.source.warn("records_wrapped", detail)
        return Header(names, " ", self.heading.skip, len(names), self.heading.wraps)

    def _declare(self, start: list[float], size: list[float], is_corner: bool) -> None:
        """`start` is the grid's low corner, or else its first centroid."""
        if len(size) == 3 and min(size) >= THINNEST:
            declared = self.source.declared
            declared.block_size = size
            declared.origin = start if is_corner else np.subtract(start, np.divide(size, 2)).tolist()

    def complete_table(self, table: Table) -> None:
        """A grid file has no coordinates: its rows run x fastest."""
        if self.heading is None or self._has_places(table, self.heading):
            return
        shape = self.source.options.shape or self._stated_shape(self.heading, len(table.lines))
        rows = len(table.lines)
        blocks = math.prod(shape)
        if rows % blocks:
            sides = " × ".join(map(str, shape))
            raise bad_file(f"The file has {rows:,} rows, but a grid of {sides} has {blocks:,} blocks.")
        if rows > blocks:
            self._split_realisations(table, blocks)
        # The rows fix the shape, whatever size and origin the options give the grid.
        self.source.options = replace(self.source.options, shape=shape)
        add_indices(table, shape, "F", self.source)

    def _has_places(self, table: Table, heading: Heading) -> bool:
        """Rows that fill a stated grid stand in stacks. Yttrium and an estimate, named Y and Est, do not."""
        found = find_candidates(list(table.columns), self.source.options.columns)
        numbers = Behaviour(table)
        if has_all(found, INDICES) and all(any(map(numbers.is_whole, found[role])) for role in INDICES):
            return True
        if not has_all(found, ("x", "y")):
            return False
        shape = self.source.options.shape or heading.grid[:3]
        if len(shape) < 3 or math.prod(shape) != numbers.rows or self.source.options.columns:
            return True
        plans = itertools.product(found["x"], found["y"])
        return any(numbers.count_distinct(plan) <= shape[0] * shape[1] for plan in plans)

    def _stated_shape(self, heading: Heading, rows: int) -> list[int]:
        counts = heading.grid[:3]
        if len(counts) == 3 and min(counts) >= 1:
            return [int(count) for count in counts]
        if shape := self._read_title(heading.title, rows):
            sides = " × ".join(map(str, shape))
            self.source.warn("shape_assumed", f"The grid, {sides}, is from the title. `/options/shape` sets it.")
            return shape
        detail = "The file has no coordinates and states no grid. Give `/options/shape`."
        raise bad_file(detail, pointer="/options/shape")

    def _read_title(self, title: str, rows: int) -> list[int] | None:
        """Three counts that multiply to the rows, or to a realisation's share of them. Six more numbers may follow."""
        numbers = [number for number in map(float, NUMBER.findall(TIMES.sub(" ", title))) if abs(number) < FARTHEST]
        runs = [(numbers[at : at + 3], numbers[at + 3 :]) for at in range(len(numbers) - 2)]
        if len(numbers) == 9:  # As a parameter file has them: the count, start and size along each axis in turn.
            runs.insert(1, (numbers[::3], numbers[1::3] + numbers[2::3]))
        whole = [(counts, rest) for counts, rest in runs if all(count >= 1 and not count % 1 for count in counts)]
        exact = [run for run in whole if math.prod(run[0]) == rows]
        for counts, rest in exact or [run for run in whole if not rows % math.prod(run[0])]:
            if len(rest) >= 6:
                self._declare_from_title(rest[:3], rest[3:6])
            return [int(count) for count in counts]
        return None

    def _declare_from_title(self, one: list[float], other: list[float]) -> None:
        """Programs disagree on whether the start or the size comes first, and on what the start is."""
        stated = self.source.options.block_size
        sizes = [size for size in (one, other) if THINNEST <= min(size) <= max(size) <= LARGEST_BLOCK]
        if len(sizes) > 1 and one != other:
            sizes = [size for size in sizes if stated and size == list(stated)]
        if not sizes:
            return
        size = sizes[0]
        start = other if sizes[0] is one else one
        is_corner = not np.allclose(np.divide(start, size) % 1, 0.5)
        self._declare(start, size, is_corner)
        detail = (
            f"From the title, {' × '.join(map(figure, size))} was taken as the block size, and "
            f"{', '.join(map(figure, start))} as the {'low corner' if is_corner else 'first centroid'}."
        )
        self.source.warn("origin_assumed", f"{detail} `/options/block_size` and `/options/origin` set them.")

    def _split_realisations(self, table: Table, blocks: int) -> None:
        """A simulation writes the whole grid once for each."""
        count = len(table.lines) // blocks
        self.source.warn("realisations", f"The file holds {count} realisations. Each is a column: NAME_1 and on.")
        if count * len(table.columns) > MOST_COLUMNS:
            raise bad_file(f"The file's realisations make over {MOST_COLUMNS:,} columns.")
        table.columns = {
            f"{name}_{number}": Column(data, column.labels)
            for name, column in table.columns.items()
            for number, data in enumerate(column.data.reshape(-1, blocks), 1)
        }
        table.lines = table.lines[:blocks]
        self.source.declared.nulls = {name: [NULL] for name in table.columns}


def _heading(head: Sequence[str], lines: list[int]) -> Heading | None:
    """None unless the first of these lines counts the names that follow it, and the fields of the row after them."""
    try:
        count, *grid = map(float, itertools.takewhile(is_numeric, head[lines[0]].split()))
        names = [head[line] for line in lines[1 : 1 + int(count)]]
        start = lines[1 + int(count)]
    except (IndexError, ValueError, OverflowError):
        return None
    first_row = head[start].split()
    if count != len(names) or not any(map(is_numeric, first_row)) or any(map(_is_numbers, names)):
        return None
    wraps = len(first_row) != count
    if (wraps and not _could_wrap(names, first_row)) or not all(abs(number) < FARTHEST for number in grid):
        return None
    return Heading(names, grid, start, " ".join(head[: lines[0]]), wraps=wraps)


def _is_numbers(line: str) -> bool:
    return bool(line) and all(map(is_numeric, line.split()))


def _could_wrap(names: Sequence[str], first_row: Sequence[str]) -> bool:
    """A record may run over several lines, and the values of a single variable may share one.

    A plain table whose title starts with a number must not pass for either.
    """
    if not names or not all(plain_number(field) is not None for field in first_row):
        return False
    words = [re.split(r"[\s,;|]+", name.strip()) for name in names]
    if len(names) == 1:
        return len(words[0]) < LEAST_COLUMNS
    return len(first_row) < len(names) and all(sum(map(is_numeric, each)) < LEAST_COLUMNS for each in words)


def _extended_heading(head: Sequence[str], filled: list[int]) -> Heading | None:
    lines = [line for line in filled if not head[line].lstrip().startswith("#")]
    titles = itertools.takewhile(lambda line: not _is_triple(head[line]), lines[:MOST_TITLES])
    lines = lines[len(list(titles)) :]
    if len(lines) < GRID_LINES + 2 or not all(_is_triple(head[line]) for line in lines[:GRID_LINES]):
        return None
    grid = [float(number) for line in lines[:GRID_LINES] for number in head[line].split()]
    heading = _heading(head, lines[GRID_LINES:]) or _names_in_a_row(head, lines[GRID_LINES:])
    if heading is None or heading.grid or any(count % 1 for count in grid[:3]):
        return None
    return replace(heading, grid=grid, title="", has_corner=True)


def _names_in_a_row(head: Sequence[str], lines: list[int]) -> Heading | None:
    """Their count may stand before them, or on the line above."""
    names = split_line(head[lines[0]], " ")
    rest = lines[1:]
    if names[0].isdecimal():
        count, *names = names
        if not names and len(rest) > 1:
            names = split_line(head[rest[0]], " ")
            rest = rest[1:]
        if count != str(len(names)):
            return None
    first_row = head[rest[0]].split()
    wraps = len(first_row) != len(names)
    if any(map(is_numeric, names)) or (wraps and not _could_wrap(names, first_row)):
        return None
    return Heading(names, [], rest[0], wraps=wraps)


def _is_triple(line: str) -> bool:
    fields = line.split()
    return len(fields) == 3 and all(NUMBER.fullmatch(field) and abs(float(field)) < FARTHEST for field in fields)
