"""The columns of blocks that each hold parts of several cells."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import scipy  # Its parts load when first used, which spares every other process.

from service.formats.shared.faults import bad_file
from service.formats.shared.options import Blend
from service.formats.shared.source import Source
from service.formats.upright.kinds import is_an_amount, is_cost_or_recovery, is_for_a_volume, likely_kind
from service.mine.geometry.grid import Floats
from service.mine.model.block_model import MONEY, SENTINELS, Column, folded, lone_sentinels
from service.mine.notice import suggestion
from service.mine.ore.columns import named_worth

Overlaps = Any  # A sparse array of shared volumes, [block, cell].

TREATMENTS: Mapping[Blend, str] = {
    "density": "averaged by volume",
    "grade": "averaged by {weight}",
    "total": "shared out, as each cell's own total",
    "class": "taken as the class that fills most of each block, which does not keep the tonnes of each",
}
MOST_NAMED = 12


def blended(columns: Mapping[str, Column], overlaps: Overlaps, source: Source) -> dict[str, Column]:
    kinds = _kinds(columns, source)
    numbers = {
        name: _known(name, column.data, kinds[name]) for name, column in columns.items() if kinds[name] != "class"
    }
    by_tonnes = overlaps
    if density := next((name for name, kind in kinds.items() if kind == "density" and not is_for_a_volume(name)), None):
        by_tonnes = _weighed(overlaps, numbers[density])
    volumes = overlaps.sum(0)

    def blend(name: str) -> Column:
        if kinds[name] == "class":
            return Column(_commonest(overlaps, columns[name].data), columns[name].labels)
        own = numbers[name]
        known = overlaps @ ~np.isnan(own)
        if kinds[name] == "density":
            return Column(overlaps @ np.nan_to_num(own) / known)
        if kinds[name] == "total":
            return Column(np.where(known > 0, overlaps @ np.nan_to_num(own / volumes), np.nan))
        # Rock with no grade holds no metal, but rock with no cost is not free.
        counted = ~np.isnan(own) | (not is_cost_or_recovery(name))
        tonnes, fill = by_tonnes @ counted, overlaps @ counted
        grade = np.where(tonnes > 0, by_tonnes @ np.nan_to_num(own) / tonnes, overlaps @ np.nan_to_num(own) / fill)
        return Column(np.where(known > 0, grade, np.nan))

    _tell(kinds, f"tonnes, from {density}" if density else "volume", source)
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
    return asked | {name: likely_kind(name, column) for name, column in columns.items() if name not in asked}


def _known(name: str, numbers: Floats, kind: Blend) -> Floats:
    """A mark for null must not be blended with real figures. They are told apart as a job would tell them."""
    worth = named_worth(name)
    if (kind == "density" and not is_for_a_volume(name)) or (kind == "total" and is_an_amount(name) and not worth):
        return np.where(numbers < 0, np.nan, numbers)
    if MONEY.search(name) or (kind == "total" and worth != "grade"):
        return numbers
    losses = numbers[(numbers < 0) & ~np.isin(numbers, SENTINELS)]
    if worth == "value_per_tonne" or (worth != "grade" and (losses != -1).any()):
        return np.where(np.isin(numbers, lone_sentinels(numbers)), np.nan, numbers)
    return np.where(np.isin(numbers, SENTINELS) | ((numbers == -1) & (losses == -1).all()), np.nan, numbers)


def _weighed(overlaps: Overlaps, density: Floats) -> Overlaps:
    """A part with no density takes that of the rest of its block."""
    means = overlaps @ np.nan_to_num(density) / (overlaps @ ~np.isnan(density))
    own = density[overlaps.indices]
    weighed = overlaps.copy()
    weighed.data *= np.where(np.isnan(own), np.repeat(np.nan_to_num(means), np.diff(overlaps.indptr)), own)
    return weighed


def _commonest(overlaps: Overlaps, classes: Any) -> Any:
    """For each block, the class that fills most of it. A vein's many small cells may outweigh one large one."""
    distinct, own = np.unique(classes, return_inverse=True)
    members = scipy.sparse.csr_array((np.ones(len(own)), own, np.arange(len(own) + 1)))
    return distinct[_largest(overlaps @ members)]


def _largest(overlaps: Overlaps) -> Any:
    """The column of each row's largest entry."""
    starts = overlaps.indptr[:-1]
    is_most = overlaps.data == np.repeat(np.maximum.reduceat(overlaps.data, starts), np.diff(overlaps.indptr))
    return np.maximum.reduceat(np.where(is_most, overlaps.indices, -1), starts)


def _tell(kinds: Mapping[str, Blend], weight: str, source: Source) -> None:
    told = []
    for kind, treatment in TREATMENTS.items():
        if names := [name for name, own in kinds.items() if own == kind]:
            more = f" and {len(names) - MOST_NAMED:,} more" if len(names) > MOST_NAMED else ""
            told.append(f"{', '.join(names[:MOST_NAMED])}{more}: {treatment.format(weight=weight)}.")
    nulls = (
        "In a block that also holds a figure, a null counts as zero, but is left out of a density, cost or recovery."
    )
    source.warn("columns_blended", f"{' '.join(told)} {nulls} `/options/blend` changes that.")
