"""Works out a table's grid and cells, from its columns and from what the file and the options declare."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from service.formats.placing.indices import place_by_indices
from service.formats.placing.meaning import place_as_meant
from service.formats.placing.placed import Rows
from service.formats.placing.tilted import TiltedGrid, place_tilted
from service.formats.shared.dialect import Dialect
from service.formats.shared.faults import bad_file
from service.formats.shared.limits import FARTHEST, THINNEST
from service.formats.shared.roles import COORDINATES, INDICES, SIZES, Roles, has_all
from service.formats.shared.source import Source
from service.formats.shared.table import Table
from service.mine.geometry.grid import Floats, Grid, lengths
from service.mine.model.block_model import Cells, ColumnNotes
from service.mine.notice import figure

SIZE_DECIMALS = 7  # Past these, the difference of two mine-grid coordinates is noise.


def locate(table: Table, roles: Roles, source: Source, dialects: Sequence[Dialect]) -> tuple[Grid | TiltedGrid, Cells]:
    rows = _geometry(table, roles, source)
    if not has_all(roles.columns, COORDINATES) or source.options.coordinates == "index":
        if source.tilts:
            raise bad_file("A tilted model needs coordinates, and not only indices.")
        return place_by_indices(rows)
    for dialect in dialects:
        dialect.read_grid(table, rows.points, rows.sizes)
    if source.block_size:
        np.copyto(rows.sizes, source.block_size, where=np.isnan(rows.sizes))
    position = lengths(source.position(roles.positions.get(axis)) for axis in COORDINATES)
    if source.tilts:
        return place_tilted(replace(rows, position=position), source.tilts)
    return place_as_meant(replace(rows, indices=_usable_indices(table, roles), position=position))


def _geometry(table: Table, roles: Roles, source: Source) -> Rows:
    columns = [roles.columns[role] for role in (COORDINATES if has_all(roles.columns, COORDINATES) else INDICES)]
    points = np.stack([_numbers(table, name) for name in columns]).T
    sizes = np.full_like(points, np.nan)
    for axis, role in enumerate(SIZES):
        if role in roles.columns:
            sizes[:, axis] = _numbers(table, roles.columns[role], least=THINNEST)
        elif role in roles.faces:
            sizes[:, axis] = _between(table, *roles.faces[role])
    return Rows(table, source, columns, points, sizes)


def _between(table: Table, low: str, high: str) -> Floats:
    """The size of each cell, from two of its faces."""
    sizes = (_numbers(table, high) - _numbers(table, low)).round(SIZE_DECIMALS)
    if len(bad := np.flatnonzero(sizes < THINNEST)):
        raise bad_file(f"{high!r} is not above {low!r} on {table.name_lines(bad)}.", table.lines[bad[0]], high)
    return sizes


def _numbers(table: Table, name: str, least: float = -FARTHEST) -> Floats:
    """A column that must have a number within range on every row."""
    column = table.columns[name]
    if column.labels is not None:
        if (first := table.notes.get(name, ColumnNotes()).first_text) is None:
            raise bad_file(f"Column {name!r} must hold numbers.", column=name)
        detail = f"Column {name!r} must hold numbers, but line {first.line} has {first.value!r}."
        raise bad_file(detail, first.line, name, first.value)
    in_range = (column.data >= least) & (column.data <= FARTHEST)
    if len(bad := np.flatnonzero(~in_range)):
        value = "" if np.isnan(column.data[bad[0]]) else figure(column.data[bad[0]])
        cause = f"is out of range ({value})" if value else "is empty"
        raise bad_file(f"Column {name!r} {cause} on {table.name_lines(bad)}.", table.lines[bad[0]], name, value)
    return column.data


def _usable_indices(table: Table, roles: Roles) -> Floats | None:
    """Beside coordinates they only help, so a fault in them is no reason to refuse the file."""
    names = [roles.columns[role] for role in INDICES] if has_all(roles.columns, INDICES) else roles.counters
    columns = [table.columns[name] for name in names]
    if not columns or any(column.labels is not None for column in columns):
        return None
    indices = np.stack([column.data for column in columns]).T
    return indices if (np.abs(indices) < FARTHEST).all() else None
