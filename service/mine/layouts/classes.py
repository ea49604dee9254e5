"""Divides the rock of a stope among the values of the `report.by` columns."""

import math
from collections.abc import Sequence

import numpy as np

from service.mine.economics.valuation import Valuation
from service.mine.geometry.grid import Floats, Numbers
from service.mine.model.block_model import BlockModel, Column
from service.mine.notice import Findings
from service.mine.stopes.stope import ClassName, RockClass, Weighing
from service.mine.stopes.totals import in_order

MOST_CLASSES = 1000
NO_CLASS = -1  # As in a text column.


def check_classes(name: str, column: Column, pointer: str, findings: Findings) -> None:
    count = len(np.unique(column.data[~np.isnan(column.data)]) if column.labels is None else column.labels)
    if count > MOST_CLASSES:
        detail = f"Column {name!r} holds {count:,} different values, and the limit is {MOST_CLASSES:,}."
        findings.fault(
            pointer, "too_large", f"{detail} Name a column of classes, such as a resource category or a domain."
        )


def divide_by_class(
    model: BlockModel,
    valuation: Valuation,
    by: Sequence[str],
    grades: Sequence[str],
    cells: Numbers,
    volumes: Floats,
    absent: float,
) -> list[RockClass]:
    """`Site.classes_in` says what the last three are."""
    present = valuation.present[cells]
    own = valuation.cells
    cells = cells[present]
    volumes = volumes[present]
    each = [classes_of(model.columns[name], cells) for name in by]
    combinations = np.column_stack([np.append(0, groups) for _, groups in each])
    distinct, groups = np.unique(combinations, axis=0, return_inverse=True)
    names = [[own[place] for (own, _), place in zip(each, row, strict=True)] for row in distinct.tolist()]
    groups = groups.ravel()[1:]
    fill = 1 if model.cells.size is None else model.cells.size[cells].prod(1)
    shares = volumes / (fill * model.grid.block_volume)

    def by_class(amounts: Floats, in_absent_rock: float = 0.0) -> list[float]:
        sums: list[float] = np.bincount(np.append(groups, 0), np.append(amounts, in_absent_rock), len(names)).tolist()
        return sums

    volume = by_class(volumes, absent)
    tonnes = [math.nan] * len(names)
    if own.tonnes is not None:
        tonnes = by_class(shares * own.tonnes[cells], absent * valuation.absent_density if absent else 0.0)
    metal = {grade: by_class(shares * amount[cells]) for grade, amount in own.metal.items()}
    classes = []
    for n in np.flatnonzero(volume):
        weighing = Weighing.of(tonnes[n], {grade: amounts[n] for grade, amounts in metal.items()}, grades)
        values = dict(zip(by, names[n], strict=True)) if len(by) > 1 else None
        classes.append(RockClass(names[n][0], volume[n], weighing.tonnes, weighing.grades, by=values))
    return in_order(classes)


def classes_of(column: Column, cells: Numbers) -> tuple[list[ClassName], Numbers]:
    """The classes that these cells hold, after the null class, and each cell's place in that list."""
    held = column.data[cells]
    has_class = ~np.isnan(held) if column.labels is None else held != NO_CLASS
    values = np.unique(held[has_class])
    if column.labels is None:
        names: list[ClassName] = [int(value) if value % 1 == 0 else value for value in values.tolist()]
    else:
        names = [column.labels[code] for code in values]
    return [None, *names], np.where(has_class, np.searchsorted(values, held) + 1, 0)
