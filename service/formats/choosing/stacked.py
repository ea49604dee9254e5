"""A table that lists every cell once for each realisation, with the realisation's number in a column."""

import json
import re
from collections.abc import Callable

import numpy as np

from service.formats.shared.faults import bad_file
from service.formats.shared.limits import MOST_COLUMNS
from service.formats.shared.roles import Roles
from service.formats.shared.source import Source
from service.formats.shared.table import RowNumbers, Table
from service.mine.geometry.grid import Numbers
from service.mine.model.block_model import Column, folded
from service.mine.notice import Refusal, figure, suggestion

NUMBER_NAMES = re.compile(r"i?(real|reali[sz]ation|sim|simulation)[ _]?(no|num|number|id|n)?")
POINTER = "/options/realisation_column"


def unstack(table: Table, source: Source, roles_of: Callable[[Table], Roles]) -> Table:
    """With a row for each cell, and a column for each realisation of whatever differs between them."""
    name = _number_column(table, source, roles_of)
    if name is None:
        return table
    numbers, which, counts = np.unique(table.columns[name].data, return_inverse=True, return_counts=True)
    if counts.min() < counts.max():
        few, many = (f"{figure(numbers[n])} has {counts[n]:,}" for n in (counts.argmin(), counts.argmax()))
        raise bad_file(f"Every realisation must list the same cells, but in {name!r}, {few} rows and {many}.")
    rows = np.argsort(which, kind="stable").reshape(len(numbers), -1)
    others = {other: column for other, column in table.columns.items() if other != name}
    first = _part(table, others, rows[0])
    geometry = [others[used].data for used in roles_of(first).used if used in others]
    rows = _in_step(rows, geometry, table)

    columns = {}
    numbered = []
    for other, column in others.items():
        data = column.data[rows]
        if np.array_equal(data, np.broadcast_to(data[0], data.shape), equal_nan=True):
            columns[other] = Column(data[0].copy(), column.labels)
            continue
        names = [f"{other}_{figure(n)}" for n in numbers]
        if taken := next((own for own in names if own in others), None):
            raise bad_file(f"A realisation of {other!r} would be named {taken!r}, as another column is. Rename that.")
        columns |= {own: Column(part, column.labels) for own, part in zip(names, data, strict=True)}
        numbered.append(f"{names[0]} to {names[-1]}")
    if len(columns) > MOST_COLUMNS:
        raise bad_file(f"The file's realisations make over {MOST_COLUMNS:,} columns.")
    held = f"The file holds {len(numbers):,} realisations, numbered in {name!r}"
    became = f"What differs between them has a column for each: {', '.join(numbered)}" if numbered else "None differs"
    source.warn("realisations", f"{held}. {became}.")
    return Table(columns, table.lines[rows[0]], {kept: notes for kept, notes in table.notes.items() if kept in columns})


def refuse_if_stacked(table: Table, roles: Roles, refusal: Refusal) -> None:
    """For a table that could not be placed: whether that is because a column of another name numbers realisations."""
    geometry = [table.columns[name].data for name in roles.used if name in table.columns]
    again = np.flatnonzero(np.all([axis == axis[0] for axis in geometry], 0))
    for name, column in table.columns.items() if len(again) > 1 else ():
        if (
            name != refusal.faults[0].column
            and _is_numbering(column)
            and len(np.unique(column.data[again])) == len(again)
        ):
            counts = np.unique(column.data, return_counts=True)[1]
            if len(counts) == len(again) and counts.min() == counts.max() > 1:
                cause = f"The file seems to list each cell {len(again):,} times, once for each number in {name!r}"
                cure = f"If those are realisations, set `{POINTER}={json.dumps(name)}`"
                raise bad_file(f"{cause}. {cure}.")


def _number_column(table: Table, source: Source, roles_of: Callable[[Table], Roles]) -> str | None:
    """The one that the options name. Or else one with such a name, under whose numbers a place is repeated."""
    if (asked := source.options.realisation_column) is not None:
        name = next((name for name in table.columns if folded(name) == folded(asked)), None)
        if name is None:
            raise bad_file(f"The file has no column {asked!r}. {suggestion(asked, table.columns)}", pointer=POINTER)
        if not _is_numbering(table.columns[name]):
            raise bad_file(f"Column {name!r} must hold a whole number on every row.", pointer=POINTER)
        return name
    for name, column in table.columns.items():
        if NUMBER_NAMES.fullmatch(folded(name)) and _is_numbering(column) and _repeats(table, column, roles_of):
            return name
    return None


def _is_numbering(column: Column) -> bool:
    return column.labels is None and bool((column.data % 1 == 0).all())


def _repeats(table: Table, numbers: Column, roles_of: Callable[[Table], Roles]) -> bool:
    """Whether the first row's place comes again under another number. In a plain model no place does."""
    others = {name: column for name, column in table.columns.items() if column is not numbers}
    is_first = numbers.data == numbers.data[0]
    try:
        used = roles_of(_part(table, others, np.flatnonzero(is_first))).used
    except Refusal:
        return False
    same = [others[name].data == others[name].data[0] for name in used if name in others]
    return bool(same) and bool((np.all(same, 0) & ~is_first).any())


def _part(table: Table, columns: dict[str, Column], rows: RowNumbers) -> Table:
    own = {name: Column(column.data[rows], column.labels) for name, column in columns.items()}
    return Table(own, table.lines[rows], dict(table.notes))


def _in_step(rows: RowNumbers, geometry: list[Numbers], table: Table) -> RowNumbers:
    """[realisation, cell]: with each realisation's rows in the order of the first one's."""

    def sorted_by_place(own: RowNumbers) -> RowNumbers:
        return np.lexsort([axis[own] for axis in geometry]) if geometry else np.arange(len(own))

    first = sorted_by_place(rows[0])
    for own in rows[1:]:
        own[first] = own[sorted_by_place(own)]
        for axis in geometry:
            if len(odd := np.flatnonzero(axis[own] != axis[rows[0]])):
                line = table.lines[own[odd[0]]]
                raise bad_file(f"Every realisation must list the same cells, but they part at line {line}.", line)
    return rows
