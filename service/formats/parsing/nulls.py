"""Numbers that stand for null."""

import contextlib
from collections.abc import Collection

import numpy as np

from service.formats.common.source import Source, Table
from service.mine.ground.block_model import MONEY, Column, lone_sentinels
from service.mine.notice import figure

ABSENT_FROM = 1e21  # Datamine writes -1e30 for absent, and GSLIB anything past ±1e21.


def mark_nulls(table: Table, geometry: Collection[str], source: Source) -> None:
    stated = []
    for mark in source.options.get("nulls", ()):
        with contextlib.suppress(ValueError):
            stated.append(float(mark.replace(",", ".") if isinstance(mark, str) else mark))
    for name, column in table.columns.items():
        if column.labels is not None:
            continue
        null = np.abs(column.data) >= ABSENT_FROM
        marks = [] if name in geometry else [*stated, *source.declared.get("nulls", {}).get(name, ())]
        if marks:
            null |= np.isin(column.data, marks)
        if null.any():
            found = ", ".join(map(figure, np.unique(column.data[null])[:5]))
            source.findings.warn(
                "nulls_read", f"{null.sum():,} cells of {name!r} hold {found}, which was read as null."
            )
            table.columns[name] = Column(np.where(null, np.nan, column.data))
        if name not in geometry:
            _note_sentinels(table, name, source)


def _note_sentinels(table: Table, name: str, source: Source) -> None:
    """They stay in the data, since only a job knows whether the column is a grade or a value."""
    data = table.columns[name].data
    if not (marks := lone_sentinels(data)):
        return
    held = f"{np.isin(data, marks).sum():,} cells of {name!r} hold {', '.join(map(figure, marks))}"
    if MONEY.search(name):
        source.findings.warn("sentinel_kept", f"{held}, kept as a value. If it marks a null, set `options.nulls`.")
    else:
        table.notes[name] = {"sentinels": marks}
        source.findings.warn("sentinel_null", f"{held}. That is null as a grade, and a number as a block value.")
