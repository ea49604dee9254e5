"""Names and types a table's columns. A column is numbers only if every row allows it: no type comes from a sample."""

import itertools
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
import polars as pl

from service.formats.parsing.numbers import parse_numbers
from service.formats.shared.faults import bad_file, shortened
from service.formats.shared.limits import MOST_COLUMNS
from service.formats.shared.source import Source
from service.formats.shared.spelling import tidy
from service.formats.shared.table import Lines, Table
from service.mine.geometry.grid import Numbers
from service.mine.model.block_model import Column, ColumnNotes, FirstText
from service.runtime.cores import side_by_side

NAMELESS = "column "  # With its number, the name of a column that has none.
LONGEST_NAME = 200


@dataclass
class Wanted:
    """The columns that a batch must hold, and those that may come as numbers, since they have been so far."""

    columns: list[int]
    numbers: set[int] = field(default_factory=set)


class Batch(NamedTuple):
    """Some rows, and the line that each is on."""

    frame: pl.DataFrame
    lines: Lines


Batches = Callable[[Wanted], Iterator[Batch]]  # Goes through the whole file, each time that it is called.


@dataclass
class Gathered:
    """One column's pieces so far: numbers until a row holds something else, and text from then on."""

    name: str
    numbers: list[pl.Series] = field(default_factory=list)
    texts: list[pl.Series] = field(default_factory=list)
    first_text: FirstText | None = None
    missed: int = 0  # The batches that had been kept only as numbers, when it turned to text.

    def add(self, series: pl.Series, lines: Lines, decimal: str, null_words: list[str], source: Source) -> None:
        if self.first_text is None and series.dtype == pl.Float64:
            self.numbers.append(series)
        elif self.first_text is None:
            parsed, not_numbers = parse_numbers(series, decimal, null_words)
            self.numbers.append(pl.Series(parsed))
            if len(not_numbers):
                row = int(not_numbers[0])
                self._turn_to_text(FirstText(int(lines[row]), shortened(series[row].strip())), source)
        if self.first_text:
            self.texts.append(series)

    def _turn_to_text(self, first: FirstText, source: Source) -> None:
        if any(piece.is_finite().any() for piece in self.numbers):
            detail = f"Column {self.name!r} was read as text: line {first.line} holds {first.value!r}."
            source.warn("column_is_text", detail)
        self.first_text = first
        self.missed = len(self.numbers) - 1
        self.numbers = []

    def join(self, null_words: list[str]) -> Column:
        """Lets the pieces go, so that only a few columns are held twice."""
        if self.first_text:
            column = labelled_texts(pl.concat(self.texts), null_words)
        else:
            column = Column(np.concatenate([part.to_numpy() for piece in self.numbers for part in piece.get_chunks()]))
        self.numbers = []
        self.texts = []
        return column


def type_columns(batches: Batches, names: Sequence[str], decimal: str, source: Source) -> Table:
    """One pass reads numbers. A column found to be text after the first batch needs a second, up to there."""
    null_words = null_words_of(source)
    columns = [Gathered(name) for name in names]
    wanted = Wanted(list(range(len(names))))
    lines = list[Lines]()
    for batch in batches(wanted):
        for column, series in zip(columns, batch.frame, strict=True):
            column.add(series, batch.lines, decimal, null_words, source)
        wanted.numbers = {number for number, column in enumerate(columns) if column.first_text is None}
        lines.append(batch.lines)
        source.limits.check_cells(sum(map(len, lines)))
    if not sum(map(len, lines)):
        raise bad_file("The file has column names but no rows.")
    _gather_late_text(batches, columns)
    joined = side_by_side(lambda column: column.join(null_words), columns, sum(map(len, lines)))
    return Table(
        columns=dict(zip(names, joined, strict=True)),
        lines=np.concatenate(lines),
        notes={column.name: ColumnNotes(first_text=column.first_text) for column in columns if column.first_text},
    )


def _gather_late_text(batches: Batches, columns: list[Gathered]) -> None:
    late = {number: column for number, column in enumerate(columns) if column.missed}
    most_missed = max((column.missed for column in late.values()), default=0)
    for count, batch in enumerate(itertools.islice(batches(Wanted(list(late))), most_missed)):
        for column, series in zip(late.values(), batch.frame, strict=True):
            if count < column.missed:
                column.texts.insert(count, series)


def labelled_texts(texts: pl.Series | Sequence[str | None], null_words: Sequence[str]) -> Column:
    """In text, only blanks and the user's own null words are null: NA may well be a zone."""
    text = pl.Series(texts, dtype=pl.String)
    spellings = text.drop_nulls().unique(maintain_order=True)
    codes = text.cast(pl.Enum(spellings)).to_physical().cast(pl.Int32).fill_null(-1)
    return labelled(codes.to_numpy(), spellings.to_list(), null_words)


def labelled(codes: Numbers, spellings: Sequence[str], null_words: Sequence[str]) -> Column:
    """Spellings that look the same become one label. A code of -1 is null."""
    if codes.max(initial=-1) >= len(spellings):
        raise ValueError("a category has no name")
    nulls = {"", "-", *null_words}
    labels = dict[str, int]()
    recoded = [
        -1 if label.lower() in nulls else labels.setdefault(label, len(labels)) for label in map(tidy, spellings)
    ]
    return Column(np.array([*recoded, -1], np.int32)[codes], list(labels))


def null_words_of(source: Source) -> list[str]:
    return [tidy(word).lower() for word in source.options.nulls if isinstance(word, str)]


def without_blank_rows(frame: pl.DataFrame, lines: Lines) -> Batch:
    blank = np.ones(len(frame), bool)
    for series in frame:
        empty = (series.str.strip_chars() == "").fill_null(True) if series.dtype == pl.String else series.is_null()
        blank &= empty.to_numpy()
        if not blank.any():
            return Batch(frame, lines)
    return Batch(frame.filter(pl.Series(~blank)), lines[~blank])


def distinct_names(names: Sequence[str], source: Source) -> list[str]:
    """Trimmed, with a name for the nameless. Twins are both renamed, so that a job must choose between them."""
    if len(names) > MOST_COLUMNS:
        raise bad_file(f"The file has {len(names):,} columns, and the limit is {MOST_COLUMNS:,}.")
    trimmed = [tidy(name)[:LONGEST_NAME] or f"{NAMELESS}{number}" for number, name in enumerate(names, 1)]
    uses = Counter(name.casefold() for name in trimmed)
    for number, name in enumerate(trimmed):
        if uses[name.casefold()] > 1:
            trimmed[number] = f"{name} ({number + 1})"
            source.warn("column_renamed", f"Two columns are called {name!r}. One is now {trimmed[number]!r}.")
    if len(set(trimmed)) < len(trimmed):
        raise bad_file("Several columns have the same name.")
    return trimmed
