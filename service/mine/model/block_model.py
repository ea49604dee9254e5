"""A block model as read: cells on a grid, and columns of numbers or text."""

import contextlib
import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from service.mine.geometry.grid import Floats, Grid, Mask
from service.mine.notice import Notice, as_json

# What mining packages write for "not estimated". They are nulls in a grade, and ordinary numbers in a value.
SENTINELS = (
    *(-9.0, -99.0, -999.0, -9999.0, -99999.0, -999999.0, -9999999.0, -99999999.0),
    *(-99.9, -99.99, -99.999, -999.9, -999.99, -999.999, -9999.9, -9999.99, -999.25),
)
MONEY = re.compile(r"value|profit|revenue|npv|cash|margin|worth|^e?bev|^ebv|^val", re.IGNORECASE)
EXAMPLES = 10  # The labels of a text column that a summary shows.


def lone_sentinels(numbers: Floats) -> list[float]:
    """The sentinels that stand apart. Beside estimates a little below zero -99 does, but not among real losses."""
    negative = numbers[numbers < 0]
    marked = np.isin(negative, SENTINELS)
    if not marked.any() or negative[~marked].min(initial=0) < negative[marked].max() / 10:
        return []
    return [float(mark) for mark in np.unique(negative[marked])]


def telling_negatives(numbers: Floats) -> Floats:
    """The few numbers that decide which marks are nulls: the sentinels, and the extremes of the other negatives."""
    negative = numbers[numbers < 0]
    marked = np.isin(negative, SENTINELS)
    others = negative[~marked]
    return np.unique(np.append(negative[marked], [others.min(), others.max()] if len(others) else []))


@dataclass(frozen=True)
class Column:
    """Numbers, with NaN for null; or text, as indices into `labels`, with -1 for null."""

    data: NDArray[Any]
    labels: list[str] | None = None
    telling: Floats | None = None  # If this is a part of a column: the `telling_negatives` of the whole.

    def negatives(self) -> Floats:
        """What tells a mark for null from an estimate."""
        return self.data[self.data < 0] if self.telling is None else self.telling


@dataclass(frozen=True)
class Cells:
    """Where the cells are, in blocks of the model's grid. Without `size`, each fills the block at `low`."""

    low: NDArray[Any]
    size: Floats | None = None

    def __len__(self) -> int:
        return len(self.low)

    def take(self, index: NDArray[Any]) -> "Cells":
        return Cells(self.low[index], None if self.size is None else self.size[index])

    def sides(self) -> Floats:
        return np.ones((len(self), 3)) if self.size is None else self.size

    def fill(self) -> Floats:
        """Each cell's volume, in blocks."""
        return np.ones(len(self)) if self.size is None else self.size[:, 0] * self.size[:, 1] * self.size[:, 2]


@dataclass(frozen=True)
class BlockModel:
    grid: Grid
    cells: Cells
    columns: Mapping[str, Column]

    def take(self, index: NDArray[Any]) -> "BlockModel":
        columns = {name: replace(column, data=column.data[index]) for name, column in self.columns.items()}
        return BlockModel(self.grid, self.cells.take(index), columns)

    def middle_elevations(self) -> Floats:
        halves = 0.5 if self.cells.size is None else self.cells.size[:, 2] / 2
        return np.asarray(self.grid.bottom + (self.cells.low[:, 2] + halves) * self.grid.block_size[2])

    @classmethod
    def joined(cls, parts: Sequence["BlockModel"]) -> "BlockModel":
        """One or more parts of one model."""
        first = parts[0]
        sizes = [part.cells.size for part in parts if part.cells.size is not None]
        cells = Cells(np.concatenate([part.cells.low for part in parts]), np.concatenate(sizes) if sizes else None)
        columns = {
            name: replace(column, data=np.concatenate([part.columns[name].data for part in parts]))
            for name, column in first.columns.items()
        }
        return cls(first.grid, cells, columns)


@dataclass(frozen=True)
class FirstText:
    """Where a column first fails to be a number."""

    line: int
    value: str


@dataclass(frozen=True)
class ColumnNotes:
    """What the reader noticed in one column."""

    first_text: FirstText | None = None
    sentinels: tuple[float, ...] = ()  # They are still in the data.


@dataclass(frozen=True)
class ReadAs:
    """How a file was read. None is what does not apply to its format."""

    encoding: str | None = None
    sheet: str | None = None
    element: str | None = None
    dialect: str | None = None
    delimiter: str | None = None
    decimal: str | None = None
    columns: Mapping[str, str] | None = None  # From each role in the geometry to the column that filled it.


@dataclass(frozen=True)
class Reading:
    """A model fresh from its source, with what the reader noticed."""

    model: BlockModel
    format: str
    warnings: list[Notice] = field(default_factory=list)
    column_notes: Mapping[str, ColumnNotes] = field(default_factory=dict)
    read_as: ReadAs = ReadAs()

    def summary(self) -> dict[str, Any]:
        """As it is stored, and as the API shows it."""
        model, notes = self.model, self.column_notes
        return {
            "format": self.format,
            "cells": len(model.cells),
            "sub_blocked": model.cells.size is not None,
            "grid": model.grid.to_json(),
            "columns": {name: _describe(c, notes.get(name, ColumnNotes())) for name, c in model.columns.items()},
            "read_as": {name: value for name, value in asdict(self.read_as).items() if value is not None},
            "warnings": [as_json(warning) for warning in self.warnings],
        }


def _describe(column: Column, notes: ColumnNotes) -> dict[str, object]:
    if column.labels is not None:
        first_text = {"first_text": asdict(notes.first_text)} if notes.first_text else {}
        return {
            "type": "text",
            "nulls": int((column.data < 0).sum()),
            "examples": column.labels[:EXAMPLES],
            **first_text,
        }
    null = np.isnan(column.data)
    if notes.sentinels:
        null |= np.isin(column.data, notes.sentinels)
    known = column.data[~null] if null.any() else column.data
    figures = {name: float(getattr(known, name)()) if len(known) else None for name in ("min", "max", "mean")}
    sentinels = {"sentinels": list(notes.sentinels)} if notes.sentinels else {}
    return {"type": "number", **figures, "nulls": int(null.sum()), **sentinels}


Label = str | int | float

NUMERAL = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)(e[+-]?[0-9]+)?")


def cells_holding(column: Column, wanted: Iterable[Label]) -> Mask:
    """The column decides how values compare. In numbers, 3, 3.0 and "3" agree. In text, only case and padding are
    ignored, so `1_1` is not `11`, `1E2` is not `100`, and `1.10` is not `1.1`. A null matches nothing.
    """
    if column.labels is None:
        return np.isin(column.data, [number for value in wanted if (number := _as_number(value)) is not None])
    spellings = {spelling for value in wanted for spelling in _spellings(value)}
    return np.isin(column.data, [n for n, label in enumerate(column.labels) if folded(label) in spellings])


def folded(text: str) -> str:
    return unicodedata.normalize("NFKC", text).strip().casefold()


def _as_number(value: Label) -> float | None:
    if not isinstance(value, str) or NUMERAL.fullmatch(value := folded(value)):
        with contextlib.suppress(OverflowError):
            return float(value)
    return None


def _spellings(value: Label) -> set[str]:
    """JSON does not keep 7 apart from 7.0, so a whole number stands for both."""
    if isinstance(value, str):
        return {folded(value)}
    return {str(int(value)), f"{int(value)}.0"} if value % 1 == 0 else {str(value)}
