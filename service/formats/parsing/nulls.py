"""Numbers that stand for null."""

from collections.abc import Collection, Sequence

import numpy as np

from service.formats.shared.source import Source
from service.formats.shared.table import Table
from service.mine.geometry.grid import Floats
from service.mine.model.block_model import MONEY, SENTINELS, Column, ColumnNotes, lone_sentinels
from service.mine.notice import figure

ABSENT_FROM = 1e21  # Datamine writes -1e30 for absent, and GSLIB anything past ±1e21.
SGEMS_NO_DATA = (-9966699.0, -9.9667e6)  # In full, and to the six digits that it is often printed with.
MOST_MARKS_NAMED = 5
SPIKE = 2  # Among whole numbers, a mark is over this many times as common as any other negative.


def mark_nulls(table: Table, geometry: Collection[str], source: Source) -> None:
    """A mark that the options or the file state is no null in the geometry, where -99 is a place like any other."""
    for name, column in table.columns.items():
        if column.labels is not None:
            continue
        marks = [] if name in geometry else source.stated_nulls(name)
        least, most = np.fmin.reduce(column.data), np.fmax.reduce(column.data)
        if name not in geometry and least <= max(SGEMS_NO_DATA):
            marks += _sgems_marks(column.data)
        if marks or max(-least, most) >= ABSENT_FROM:
            _blank_out(table, name, marks, source)
        if name not in geometry and least < 0:
            _note_sentinels(table, name, source)


def _sgems_marks(data: Floats) -> Sequence[float]:
    """The rounded code could be a real loss, among others of its size."""
    in_full, rounded = SGEMS_NO_DATA
    has_like_losses = ((data < rounded / 10) & (data > -ABSENT_FROM) & ~np.isin(data, SGEMS_NO_DATA)).any()
    return [in_full] if has_like_losses else SGEMS_NO_DATA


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
    is_money = MONEY.search(name)
    lone = lone_sentinels(data)
    if not (marks := lone or ([] if is_money else _blended_sentinels(data))):
        return
    held = f"{np.isin(data, marks).sum():,} cells of {name!r} hold {', '.join(map(figure, marks))}"
    if is_money:
        source.warn("sentinel_kept", f"{held}, kept as a value. If it marks a null, set `/options/nulls`.")
        return
    table.notes[name] = ColumnNotes(sentinels=tuple(marks))
    source.warn("sentinel_null", f"{held}. That is null as a grade, and a number as a block value.")
    if not lone:
        blends = np.flatnonzero((data < 0) & ~np.isin(data, marks))
        source.warn(
            "sentinel_blended",
            f"{len(blends):,} other cells of {name!r} are negative, as if {figure(marks[0])} had been averaged with "
            f"grades: {table.name_lines(blends)}. They were kept, and other cells may be too low as well. "
            "Re-block the model without the mark, or list them in `/options/nulls`.",
        )


def _blended_sentinels(data: Floats) -> list[float]:
    """Averaging a mark with grades leaves numbers between the two, and none below the mark."""
    values, counts = np.unique(data[data < 0], return_counts=True)
    marked = np.isin(values, SENTINELS)
    if not len(values) or not marked[0] or marked.all():
        return []
    stands_out = counts > SPIKE * counts[~marked].max()
    is_averaged = bool((values[~marked] % 1).any())
    if not stands_out[0] and not (is_averaged and (counts[0] > 1 or values[0] < max(SENTINELS))):
        return []
    stands_out[0] = True
    return [float(mark) for mark in values[marked & stands_out]]
