"""Numbers that stand for null."""

import numpy as np

from service.formats.parsing.numbers import plain_number
from service.formats.shared.roles import find_candidates
from service.formats.shared.source import Source
from service.formats.shared.table import Table
from service.mine.ground.block_model import MONEY, Column, ColumnNotes, lone_sentinels
from service.mine.notice import figure

ABSENT_FROM = 1e21  # Datamine writes -1e30 for absent, and GSLIB anything past ±1e21.
MOST_MARKS_NAMED = 5


def mark_nulls(table: Table, source: Source) -> None:
    """A mark that the options or the file state is no null in the geometry, where -99 is a place like any other."""
    geometry = {names[0] for names in find_candidates(list(table.columns), source.options.columns).values()}
    numbers = (plain_number(mark) if isinstance(mark, str) else float(mark) for mark in source.options.nulls)
    stated = [number for number in numbers if number is not None]
    for name, column in table.columns.items():
        if column.labels is not None:
            continue
        if name in geometry:
            _blank_out(table, name, [], source)
        else:
            declared = [source.declared.nulls[name]] if name in source.declared.nulls else []
            _blank_out(table, name, stated + declared, source)
            _note_sentinels(table, name, source)


def _blank_out(table: Table, name: str, marks: list[float], source: Source) -> None:
    data = table.columns[name].data
    null = np.abs(data) >= ABSENT_FROM
    if marks:
        null |= np.isin(data, marks)
    if null.any():
        found = ", ".join(map(figure, np.unique(data[null])[:MOST_MARKS_NAMED]))
        source.warn("nulls_read", f"{null.sum():,} cells of {name!r} hold {found}, which was read as null.")
        table.columns[name] = Column(np.where(null, np.nan, data))


def _note_sentinels(table: Table, name: str, source: Source) -> None:
    """They stay in the data, since only a job knows whether the column is a grade or a value."""
    data = table.columns[name].data
    if not (marks := lone_sentinels(data)):
        return
    held = f"{np.isin(data, marks).sum():,} cells of {name!r} hold {', '.join(map(figure, marks))}"
    if MONEY.search(name):
        source.warn("sentinel_kept", f"{held}, kept as a value. If it marks a null, set `options.nulls`.")
    else:
        table.notes[name] = ColumnNotes(sentinels=tuple(marks))
        source.warn("sentinel_null", f"{held}. That is null as a grade, and a number as a block value.")
