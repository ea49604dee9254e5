"""Names and types a table's columns. A column is numbers only if every row allows it: no type comes from a sample."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np
import polars as pl
from numpy.typing import NDArray

from service.formats.common.source import Source, Table, bad_file
from service.formats.parsing.numbers import parse_numbers
from service.mine.ground.block_model import Column

MOST_COLUMNS = 2000
LONGEST_TEXT = 200


@dataclass
class Wanted:
    """The columns that a batch must hold, and those that may come as numbers, since they have been so far."""

    columns: list[int]
    numbers: set[int] = field(default_factory=set)


Batch = tuple[pl.DataFrame, NDArray[np.int64]]  # Rows, and the line that each is on.
Batches = Callable[[Wanted], Iterator[Batch]]


def type_columns(batches: Batches, names: Sequence[str], decimal: str, source: Source) -> Table:
    """One pass reads numbers. A column found to be text after the first batch needs a second."""
    null_words = [word.strip().lower() for word in source.options.get("nulls", ()) if isinstance(word, str)]
    wanted, table = Wanted(list(range(len(names)))), Table({}, np.empty(0, np.int64))
    numbers: dict[int, list[np.ndarray]] = {n: [] for n in wanted.columns}
    texts: dict[int, list[pl.Series]] = {}
    lines: list[np.ndarray] = []
    for frame, own_lines in batches(wanted):
        for n, series in enumerate(frame):
            if n in numbers:
                parsed, bad = parse_numbers(series, decimal, null_words)
                numbers[n].append(parsed)
                if len(bad):
                    line, value = int(own_lines[bad[0]]), series[int(bad[0])].strip()[:LONGEST_TEXT]
                    table.notes[names[n]] = {"first_text": {"line": line, "value": value}}
                    if any(np.isfinite(piece).any() for piece in numbers.pop(n)):
                        detail = f"Column {names[n]!r} was read as text: line {line} holds {value!r}."
                        source.findings.warn("column_is_text", detail)
                    if not lines:
                        texts[n] = []
            if n in texts:
                texts[n].append(series)
        wanted.numbers = set(numbers)
        lines.append(own_lines)
        source.limits.check_cells(sum(map(len, lines)))
    if not sum(map(len, lines)):
        raise bad_file("The file has column names but no rows.")
    if late := [n for n in wanted.columns if n not in numbers and n not in texts]:
        for frame, _ in batches(Wanted(late)):
            for n, series in zip(late, frame, strict=True):
                texts.setdefault(n, []).append(series)
    table.lines = np.concatenate(lines)
    for n, name in enumerate(names):
        column = _labelled(texts.pop(n), null_words) if n in texts else Column(np.concatenate(numbers.pop(n)))
        table.columns[name] = column
    return table


def _labelled(pieces: list[pl.Series], null_words: list[str]) -> Column:
    """In text, only blanks and the user's own null words are null: NA may well be a zone."""
    text = pl.concat(pieces).str.strip_chars()
    labels = text.drop_nulls().unique(maintain_order=True)
    labels = labels.filter(~labels.str.to_lowercase().is_in(["", "-", *null_words]))
    codes = text.cast(pl.Enum(labels), strict=False).to_physical().cast(pl.Int32).fill_null(-1)
    return Column(codes.to_numpy(), labels.to_list())


def without_blank_rows(frame: pl.DataFrame, lines: NDArray[np.int64]) -> Batch:
    blank = np.ones(len(frame), bool)
    for series in frame:
        empty = (series.str.strip_chars() == "").fill_null(True) if series.dtype == pl.String else series.is_null()
        blank &= empty.to_numpy()
        if not blank.any():
            return frame, lines
    return frame.filter(pl.Series(~blank)), lines[~blank]


def distinct_names(names: Sequence[str], source: Source) -> list[str]:
    """Trimmed, with a name for the nameless. Twins are both renamed, so that a job must choose between them."""
    if len(names) > MOST_COLUMNS:
        raise bad_file(f"The file has {len(names):,} columns, and the limit is {MOST_COLUMNS:,}.")
    trimmed = [name.strip()[:LONGEST_TEXT] or f"column {number}" for number, name in enumerate(names, 1)]
    uses = Counter(name.casefold() for name in trimmed)
    for number, name in enumerate(trimmed):
        if uses[name.casefold()] > 1:
            trimmed[number] = f"{name} ({number + 1})"
            source.findings.warn("column_renamed", f"Two columns are called {name!r}. One is now {trimmed[number]!r}.")
    if len(set(trimmed)) < len(trimmed):
        raise bad_file("Several columns have the same name.")
    return trimmed
