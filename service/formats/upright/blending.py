"""The columns of blocks that each hold parts of several cells."""

import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from service.formats.shared.faults import bad_file
from service.formats.shared.options import Blend
from service.formats.shared.source import Source
from service.mine.geometry.grid import Floats
from service.mine.model.block_model import SENTINELS, Column, folded, lone_sentinels
from service.mine.notice import suggestion
from service.mine.ore.columns import holds_density, named_worth

Overlaps = Any  # A sparse array of shared volumes, [block, cell].

AMOUNTS = re.compile(r"(block|cell)?[\W_]*(tons?|tonnes?|tonnage|mass|vol|volume)|\w+[\W_](oz|lbs?|kg|metal|tonnes)")
TREATMENTS: Mapping[Blend, str] = {
    "density": "averaged by volume, as a density",
    "grade": "averaged by {weight}",
    "total": "shared out, as each cell's own total",
    "class": "taken from the cell that fills most of each block",
}
MOST_NAMED = 12


def blended(columns: Mapping[str, Column], overlaps: Overlaps, source: Source) -> dict[str, Column]:
    kinds = _kinds(columns, source)
    numbers = {name: _known(column.data, kinds[name]) for name, column in columns.items() if kinds[name] != "class"}
    fill = overlaps.sum(1)
    by_tonnes = overlaps
    if density := next((name for name, kind in kinds.items() if kind == "density"), None):
        by_tonnes = _weighed(overlaps, numbers[density])
    volumes = overlaps.sum(0)
    largest = _largest(overlaps) if "class" in kinds.values() else None

    def blend(name: str) -> Column:
        if kinds[name] == "class":
            return Column(columns[name].data[largest], columns[name].labels)
        own = numbers[name]
        known = overlaps @ ~np.isnan(own)
        if kinds[name] == "density":
            return Column(overlaps @ np.nan_to_num(own) / known)
        if kinds[name] == "total":
            return Column(np.where(known > 0, overlaps @ np.nan_to_num(own / volumes), np.nan))
        tonnes = by_tonnes.sum(1)
        grade = np.where(tonnes > 0, by_tonnes @ np.nan_to_num(own) / tonnes, overlaps @ np.nan_to_num(own) / fill)
        return Column(np.where(known > 0, grade, np.nan))

    _tell(kinds, "tonnes" if density else "volume", source)
    return {name: blend(name) for name in columns}


def _kinds(columns: Mapping[str, Column], source: Source) -> dict[str, Blend]:
    spellings = {folded(name): name for name in columns}
    asked: dict[str, Blend] = {}
    for name, kind in source.options.blend.items():
        own = spellings.get(folded(name))
        if own is None:
            raise bad_file(f"The file has no column {name!r}. {suggestion(name, columns)}", pointer="/options/blend")
        if kind != "class" and columns[own].labels is not None:
            raise bad_file(f"Column {own!r} is text, so it can only be a class.", pointer="/options/blend")
        asked[own] = kind
    return asked | {name: _likely_kind(name, column) for name, column in columns.items() if name not in asked}


def _likely_kind(name: str, column: Column) -> Blend:
    if column.labels is not None:
        return "class"
    if holds_density(name):
        return "density"
    worth = named_worth(name)
    if worth == "block_value" or AMOUNTS.fullmatch(folded(name)):
        return "total"
    return "grade" if worth or (np.nan_to_num(column.data) % 1).any() else "class"


def _known(numbers: Floats, kind: Blend) -> Floats:
    """A mark for null must not be blended with real figures."""
    if kind == "density":
        return np.where(numbers < 0, np.nan, numbers)
    has_losses = (~np.isin(numbers[numbers < 0], SENTINELS)).any()
    return np.where(np.isin(numbers, lone_sentinels(numbers) if has_losses else SENTINELS), np.nan, numbers)


def _weighed(overlaps: Overlaps, density: Floats) -> Overlaps:
    """A part with no density takes that of the rest of its block."""
    means = overlaps @ np.nan_to_num(density) / (overlaps @ ~np.isnan(density))
    own = density[overlaps.indices]
    weighed = overlaps.copy()
    weighed.data *= np.where(np.isnan(own), np.repeat(np.nan_to_num(means), np.diff(overlaps.indptr)), own)
    return weighed


def _largest(overlaps: Overlaps) -> Any:
    """For each block, the cell that fills most of it."""
    starts = overlaps.indptr[:-1]
    is_most = overlaps.data == np.repeat(np.maximum.reduceat(overlaps.data, starts), np.diff(overlaps.indptr))
    return np.maximum.reduceat(np.where(is_most, overlaps.indices, -1), starts)


def _tell(kinds: Mapping[str, Blend], weight: str, source: Source) -> None:
    told = []
    for kind, treatment in TREATMENTS.items():
        if names := [name for name, own in kinds.items() if own == kind]:
            more = f" and {len(names) - MOST_NAMED:,} more" if len(names) > MOST_NAMED else ""
            told.append(f"{', '.join(names[:MOST_NAMED])}{more}: {treatment.format(weight=weight)}.")
    nulls = "A null or a mark such as −99 counts as zero in a block that also holds a figure."
    source.warn("columns_blended", f"{' '.join(told)} {nulls} `/options/blend` changes that.")
