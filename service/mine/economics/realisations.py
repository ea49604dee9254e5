"""Equally likely simulations of some columns. A job is designed on their mean, and each shows how it might turn out."""

import fnmatch
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from service.mine.economics.valuation import Contents, Economics, known_density, known_grade, known_money, value_cells
from service.mine.geometry.grid import Floats, Numbers
from service.mine.model.block_model import BlockModel, Column, folded, telling_negatives
from service.mine.model.summary import ColumnSummary, Summary
from service.mine.notice import Findings, suggestion
from service.mine.pointer import escaped

MOST_REALISATIONS = 1000
AT_ONCE = 1_000_000  # Cells times realisations.
NO_MARKS = np.empty(0)  # Any that stood for null have been taken out.


def read_realisations(
    asked: Mapping[str, Sequence[str] | str], summary: Summary, findings: Findings
) -> dict[str, list[str]]:
    """By the name of each mean, its columns. Both are spelt as the model has them."""
    spellings = {folded(name): name for name in summary.columns}
    found: dict[str, list[str]] = {}
    for name, listed in asked.items():
        pointer = f"/economics/realisations/{escaped(name)}"
        if isinstance(listed, str):
            columns = _matching(listed, pointer, summary, findings)
        else:
            columns = [summary.find(column, f"{pointer}/{n}", findings) for n, column in enumerate(listed)]
        if len(set(columns)) < len(columns):
            twice = next(column for column in columns if columns.count(column) > 1)
            findings.fault(pointer, "conflict", f"{twice!r} is listed twice, and would count twice.")
        other, theirs = next(iter(found.items()), (name, columns))
        if columns and theirs and len(columns) != len(theirs):
            counts = f"{name!r} has {len(columns):,} realisations, and {other!r} has {len(theirs):,}"
            findings.fault(pointer, "conflict", f"{counts}. They go together one by one, so give as many of each.")
        found[name if name in summary.columns else spellings.get(folded(name), name)] = columns
    return found


def _matching(pattern: str, pointer: str, summary: Summary, findings: Findings) -> list[str]:
    """In the order of their numbers."""
    wildcard = re.compile(fnmatch.translate(folded(pattern).replace("[", "[[]")))
    columns = [name for name in summary.columns if wildcard.match(folded(name))]
    unnumbered = [name for name in columns if not re.search(r"\d", name)]
    if not columns:
        detail = f"No column matches {pattern!r}, in which * stands for anything."
        findings.fault(pointer, "unknown_column", f"{detail} {suggestion(pattern, summary.columns)}")
    elif len({re.sub(r"\d+", "", folded(name)) for name in columns}) > 1:
        odd = (unnumbered or columns)[-1]
        detail = f"{pattern!r} matches columns that differ by more than a number, such as {odd!r}."
        findings.fault(pointer, "conflict", f"{detail} Narrow it, or list the columns.")
    elif len(columns) > MOST_REALISATIONS:
        findings.fault(
            pointer, "too_large", f"It matches {len(columns):,} columns. The limit is {MOST_REALISATIONS:,}."
        )
    columns.sort(key=lambda name: [int(number) for number in re.findall(r"\d{1,18}", name)])
    return [summary.find(name, pointer, findings) for name in columns]


def summary_with_means(summary: Summary, realisations: Mapping[str, Sequence[str]]) -> Summary:
    """Each mean's limits are those of all its realisations."""
    means = {}
    for name, columns in realisations.items():
        each = [summary.columns[column] for column in columns if column in summary.columns]
        ends = [end for column in each for end in (column.min, column.max) if end is not None]
        means[name] = ColumnSummary("number", max=max(ends, default=None), min=min(ends, default=None))
    return replace(summary, columns={**summary.columns, **means})


@dataclass(frozen=True)
class Realisations:
    """The site's cells may be parts of the model's. Then `source` has each one's own, and `scale` its share of that."""

    model: BlockModel  # With the means, and only the other columns that are valued or reported.
    columns: Mapping[str, Sequence[Floats]]
    economics: Economics
    grades: list[str]
    source: Numbers | None = None
    scale: Floats | None = None

    @classmethod
    def of(cls, model: BlockModel, economics: Economics, grades: list[str], findings: Findings) -> "Realisations":
        columns = {name: _known(model, name, economics, findings) for name in economics.realisations}
        means = {name: Column(_mean(name, own, findings), telling=NO_MARKS) for name, own in columns.items()}
        named = {*replace(economics, realisations={}).columns(), *grades} - means.keys()
        others = {name: _with_telling(model.columns[name]) for name in named}
        return cls(replace(model, columns=others | means), columns, economics, grades)

    @property
    def count(self) -> int:
        return len(next(iter(self.columns.values())))

    def changes(self, cells: Numbers) -> Contents:
        own = cells if self.source is None else self.source[cells]
        stacked = self.model.take(np.tile(own, 1 + self.count))
        for name in self.columns:
            rows = stacked.columns[name].data.reshape(1 + self.count, -1)
            rows[1:] = np.where(np.isnan(rows[0]), np.nan, [column[own] for column in self.columns[name]])
        valued = value_cells(stacked, self.economics, self.grades, Findings())
        scale = valued.present[: len(own)] * (1.0 if self.scale is None else self.scale[cells])

        def change(amounts: Floats) -> Floats:
            rows = np.nan_to_num(amounts, copy=False).reshape(1 + self.count, -1)
            return np.asarray((rows[1:] - rows[0]) * scale)

        held = valued.cells
        tonnes = None if held.tonnes is None else change(held.tonnes)
        return Contents(change(held.value), tonnes, {name: change(metal) for name, metal in held.metal.items()})


def with_means(model: BlockModel, economics: Economics, findings: Findings | None = None) -> BlockModel:
    if not economics.realisations:
        return model
    realised = Realisations.of(model, economics, [], findings or Findings())
    return replace(model, columns={**model.columns, **realised.model.columns})


def in_runs(length: int, realisations: int) -> Iterator[slice]:
    """Runs of cells whose realisations fit in memory together."""
    size = max(AT_ONCE // realisations, 1)
    return (slice(first, first + size) for first in range(0, length, size))


def _with_telling(column: Column) -> Column:
    """So that any part of it has the same marks for null as the whole."""
    return column if column.labels is not None else replace(column, telling=telling_negatives(column.negatives()))


def _known(model: BlockModel, name: str, economics: Economics, findings: Findings) -> list[Floats]:
    """A warning that holds for many realisations is given for the first of them."""
    known = []
    first_warnings: dict[str, str] = {}
    for column in economics.realisations[name]:
        own = Findings()
        known.append(_one_known(model, name, column, economics, own))
        for warning in own.warnings:
            first_warnings.setdefault(warning.code, f"In realisation {column!r}: {warning.detail}")
    for code, detail in first_warnings.items():
        findings.warn(code, detail)
    return known


def _one_known(model: BlockModel, name: str, column: str, economics: Economics, findings: Findings) -> Floats:
    """One realisation, with its nulls treated as those of the column that it stands for."""
    alone = replace(model, columns={name: model.columns[column]})
    if name == economics.value_column:
        return known_money(alone, name, findings)
    if name == economics.density_column:
        return np.asarray(known_density(alone, economics, findings))
    known = known_grade(alone, name, economics, findings)
    return np.nan_to_num(known) if economics.null_is_zero.get(name) else known


def _mean(name: str, columns: Sequence[Floats], findings: Findings) -> Floats:
    total = np.zeros(len(columns[0]))
    for column in columns:
        total += column
    nulls = np.flatnonzero(np.isnan(total))
    if partly := int(np.any([~np.isnan(column[nulls]) for column in columns], 0).sum()):
        detail = f"{partly:,} cells are null in some realisations of {name!r} and not in others."
        findings.warn("realisations_differ", f"{detail} They count as null in all.")
    return total / len(columns)
