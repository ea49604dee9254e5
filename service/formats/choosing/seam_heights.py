"""Each row's floor and thickness, from the columns that a seam has."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass

import numpy as np

from service.formats.choosing.seam_marks import made_by_marks, marks_in_thickness, may_be_marks, out_of_place
from service.formats.shared.faults import bad_file
from service.formats.shared.limits import FARTHEST
from service.formats.shared.source import CENTROID, Source
from service.formats.shared.table import Table
from service.mine.geometry.grid import Floats, Mask
from service.mine.model.block_model import ColumnNotes, folded
from service.mine.notice import figure

# The pairs of roles that give a cell, the surest first.
PAIRS = (("roof", "floor"), ("floor", "thickness"), ("roof", "thickness"), ("z", "thickness"))
SMALL_UNIT = re.compile(r"(cm|mm)\W*$")
IN_A_METRE = {"cm": 100, "mm": 1000}
DISAGREE = 0.05  # Of a thickness.
SPIKE = 5  # Times the thickness that nine rows in ten are within.
THICKEST = 50  # A seam that is typically thicker may be in centimetres.
MOST_MARKS_NAMED = 5
NULLS = "If a number marks a null, give it in `/options/nulls`"


@dataclass(frozen=True)
class Heights:
    floor: Floats
    thickness: Floats
    how: str  # Where they came from, in words.


def heights_of(
    table: Table, named: Mapping[str, str], given: Collection[str], places: Floats, source: Source
) -> Heights:
    """`named` has a column for each role that has one. Those that the user has `given` come before any guess."""
    pairs = [pair for pair in PAIRS if named.keys() >= set(pair)]
    used = max(pairs, key=lambda pair: sum(role in given for role in pair), default=("thickness",))
    own = {role: _numbers(table, named[role], source) for role in used}
    marks = {role: out_of_place(own[role], places) for role in used if role != "thickness"}
    if "thickness" in own:
        marks["thickness"] = marks_in_thickness(own["thickness"], places)
    else:
        spans = np.where(marks["roof"] | marks["floor"], np.nan, own["roof"] - own["floor"])
        odd = made_by_marks(spans, may_be_marks(own["roof"]) | may_be_marks(own["floor"]), places)
        marks = {role: marks[role] | (odd & may_be_marks(own[role])) for role in used}
    own = {role: _without(own[role], marks[role], named[role], source) for role in used}

    heights = _from_thickness(own, named, table, source) if "thickness" in own else _between(own, named, table)
    _warn_of_thickness(heights.thickness, table, source)
    for role in sorted(named.keys() - set(used)):
        _warn_if_at_odds(role, named[role], heights, table, source)
    return heights


def _numbers(table: Table, name: str, source: Source) -> Floats:
    """Without the nulls that the options or the file state."""
    column = table.columns[name]
    if column.labels is not None:
        if (first := table.notes.get(name, ColumnNotes()).first_text) is None:
            raise bad_file(f"Column {name!r} must hold numbers.", column=name)
        cause = f"Column {name!r} must hold numbers, but line {first.line} has {first.value!r}"
        raise bad_file(f"{cause}. If that marks a null, give it in `/options/nulls`.", first.line, name, first.value)
    is_null = np.isin(column.data, source.stated_nulls(name)) | (np.abs(column.data) > FARTHEST)
    return np.where(is_null, np.nan, column.data)


def _without(numbers: Floats, marks: Mask, name: str, source: Source) -> Floats:
    if marks.any():
        found = ", ".join(map(figure, np.unique(numbers[marks])[:MOST_MARKS_NAMED]))
        detail = f"{marks.sum():,} rows of {name!r} hold {found}, which does not fit the seam, and was read as null."
        source.warn("nulls_read", detail)
    return np.where(marks, np.nan, numbers)


def _between(own: Mapping[str, Floats], named: Mapping[str, str], table: Table) -> Heights:
    thickness = own["roof"] - own["floor"]
    if len(bad := np.flatnonzero(thickness < 0)):
        cure = f"If it is in depths, make them elevations. {NULLS}."
        raise bad_file(f"The seam's roof is below its floor on {table.name_lines(bad)}. {cure}", table.lines[bad[0]])
    return Heights(own["floor"], thickness, f"each cell runs from {named['floor']!r} up to {named['roof']!r}")


def _from_thickness(own: Mapping[str, Floats], named: Mapping[str, str], table: Table, source: Source) -> Heights:
    name, thickness = named["thickness"], own["thickness"]
    if len(bad := np.flatnonzero(thickness < 0)):
        detail = f"The thickness {name!r} is negative on {table.name_lines(bad)}. {NULLS}."
        raise bad_file(detail, table.lines[bad[0]], name, figure(thickness[bad[0]]))
    high = f"each cell is {name!r} high, vertically"
    if unit := SMALL_UNIT.search(folded(name)):
        thickness = thickness / IN_A_METRE[unit[1]]
        high += f", converted from {unit[1]} to metres"
    if "true" in folded(name):
        cause = f"{name!r} seems to be square to the seam, but was taken as vertical"
        source.warn("seam_doubtful", f"{cause}. That loses 6% of the volume at a dip of 20°, and 13% at 30°.")
    if "floor" in own:
        return Heights(own["floor"], thickness, f"{high}, above {named['floor']!r}")
    if "roof" in own:
        return Heights(own["roof"] - thickness, thickness, f"{high}, below {named['roof']!r}")
    if "z" in own:
        below = source.position(None)
        where = "at its middle" if below == CENTROID else "at its roof" if below else "at its floor"
        return Heights(own["z"] - below * thickness, thickness, f"{high}, with {named['z']!r} {where}")
    return Heights(np.zeros(len(thickness)), thickness, f"{high}, and stands at elevation 0, since the file gives none")


def _warn_of_thickness(thickness: Floats, table: Table, source: Source) -> None:
    if not len(known := thickness[thickness > 0]):
        return
    typical, usual = np.quantile(known, [0.5, 0.9], method="lower")
    if typical > THICKEST:
        detail = f"The seam is typically {typical:.4g} thick. Check that this is in the unit of its coordinates."
        source.warn("seam_doubtful", detail)
    if len(thick := np.flatnonzero(thickness > SPIKE * usual)):
        cause = f"The seam is up to {known.max():.4g} thick on {table.name_lines(thick)}, but typically {typical:.4g}"
        share = f"Those rows were kept, and hold {thickness[thick].sum() / known.sum():.0%} of its volume"
        source.warn("seam_doubtful", f"{cause}. {share}. {NULLS}.")


def _warn_if_at_odds(role: str, name: str, heights: Heights, table: Table, source: Source) -> None:
    """For a column that was not needed. One that holds a single figure only fills a place in the export."""
    if table.columns[name].labels is not None:
        return
    stated, floor, thickness = _numbers(table, name, source), heights.floor, heights.thickness
    if role == "thickness" and (unit := SMALL_UNIT.search(folded(name))):
        stated = stated / IN_A_METRE[unit[1]]
    used = {"thickness": thickness, "floor": floor, "roof": floor + thickness, "z": floor + thickness / 2}[role]
    leeway = (DISAGREE + (role == "z") / 2) * thickness
    odd = np.flatnonzero((np.abs(stated - used) > leeway) & (thickness > 0) & ~may_be_marks(stated))
    if len(odd) and np.nanmax(stated) > np.nanmin(stated):
        cause = f"{name!r} was not used, and does not agree with the cells on {table.name_lines(odd)}"
        source.warn("seam_doubtful", f"{cause}. To use it, name it as the `{role}` in `/options/columns`.")
