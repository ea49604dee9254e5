"""A seam model: a row for each place in plan, with a roof, a floor or a thickness in place of a cell's height."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from service.formats.choosing.names import find_candidates, key
from service.formats.shared.faults import bad_file
from service.formats.shared.roles import SEAM, SIZES
from service.formats.shared.source import Source
from service.formats.shared.table import Table
from service.mine.geometry.grid import Floats
from service.mine.model.block_model import SENTINELS, Column, folded
from service.mine.notice import suggestion

PREFIX, SUFFIX = r"(seam|reef|coal|ore|vert|vertical|true|z)?", r"(z|rl|elev|elevation|m)?"
NAMES = {
    "roof": re.compile(rf"{PREFIX}(roof|top|hw|hangingwall|techo){SUFFIX}"),
    "floor": re.compile(rf"{PREFIX}(floor|base|bot|bottom|fw|footwall|piso){SUFFIX}"),
    "thickness": re.compile(rf"{PREFIX}(thickness|thick|thk|espesor|espessura){SUFFIX}"),
}
LAYER = re.compile(r"(seam|reef|horizon|ply|layer)(name|id|no|code)?")
NEAR = 5.0
MIDDLE, HEIGHT = "(the seam's middle)", "(the seam's thickness)"


def as_a_seam(table: Table, source: Source) -> Table:
    """With columns for its cells' centres and heights, if it is one. Otherwise as it is."""
    options = source.options
    asked = {role: _column(table, role, name) for role, name in options.columns.items() if role in SEAM}
    chosen = {**source.declared.columns, **{role: name for role, name in options.columns.items() if role not in SEAM}}
    named = _by_name(table, chosen) | asked
    found = find_candidates([name for name in table.columns if name not in named.values()], chosen)
    is_alone = "dz" in found and not found.keys() & {"dx", "dy"} and key(found["dz"][0]) != "zinc"
    if found.keys() >= set(SIZES) and not asked:
        return table
    if is_alone:
        named.setdefault("thickness", found["dz"][0])
    middle = found["z"][0] if "z" in found else None
    if not ("thickness" in named or {"roof", "floor"} <= named.keys()):
        if asked:
            raise bad_file("A seam needs a thickness, or a roof and a floor.", pointer="/options/columns")
        return table
    if not asked and not _looks_like_a_seam(table, found, named, source):
        return table

    floor, thickness, how = _heights(table, named, middle, options.nulls)
    table = _with_cells(table, floor, thickness, source)
    source.declared.is_seam = True
    source.declared.columns = {**source.declared.columns, "z": MIDDLE, "dz": HEIGHT}
    others = {role: name for role, name in options.columns.items() if role not in (*SEAM, "z", "dz")}
    source.options = replace(options, columns=others)
    cure = "`/options/columns` can name its `roof`, `floor` and `thickness`."
    source.warn("seam_assumed", f"The file was read as a seam: {how}. {cure}")
    return replace(table, columns={name: column for name, column in table.columns.items() if name != middle})


def _column(table: Table, role: str, asked: str) -> str:
    name = next((name for name in table.columns if folded(name) == folded(asked)), None)
    if name is None or table.columns[name].labels is not None:
        detail = f"The file has no column of numbers named {asked!r}. {suggestion(asked, table.columns)}"
        raise bad_file(detail, pointer=f"/options/columns/{role}")
    return name


def _by_name(table: Table, chosen: Mapping[str, str]) -> dict[str, str]:
    taken = set(map(folded, chosen.values()))
    free = [name for name, column in table.columns.items() if column.labels is None and folded(name) not in taken]
    return {role: name for name in reversed(free) for role, pattern in NAMES.items() if pattern.fullmatch(key(name))}


def _looks_like_a_seam(table: Table, found: Mapping[str, list[str]], named: Mapping[str, str], source: Source) -> bool:
    """A block model may have such columns too, but it has several rows over a place, or a stated height."""
    if not found.keys() >= {"x", "y"} or source.declared.block_size or source.tilts:
        return False
    layers = [name for name in table.columns if LAYER.fullmatch(key(name))]
    places = np.column_stack([table.columns[name].data for name in (found["x"][0], found["y"][0], *layers[:1])])
    if (places == places[len(places) // 2]).all(1).sum() > 1 or len(np.unique(places, axis=0)) < len(places):
        return False
    if "z" not in found:
        return True
    if source.options.block_size and named.get("thickness") not in found.get("dz", ()):
        detail = f"The cells are as high as `/options/block_size` says, and not as {', '.join(named.values())} may."
        source.warn("column_assumed", f"{detail} For a seam, name its `thickness` in `/options/columns`.")
        return False
    heights = table.columns[found["z"][0]].data
    if layers and len(np.unique(heights)) <= len(np.unique(places[:, 2])):
        return False  # Its layers are level, and may as well be a block model's.
    is_a_size = named.get("thickness") in found.get("dz", ())
    return not is_a_size or bool(np.ptp(heights) or np.ptp(table.columns[named["thickness"]].data))


def _heights(
    table: Table, named: Mapping[str, str], middle: str | None, nulls: Sequence[float | str]
) -> tuple[Floats, Floats, str]:
    """Each row's floor and thickness, and in words where they came from."""
    roof, floor, thickness = (named.get(role) for role in SEAM)

    def numbers(name: str) -> Floats:
        column = table.columns[name]
        if column.labels is not None:
            raise bad_file(f"Column {name!r} must hold numbers.", column=name)
        return _without_marks(column.data, [null for null in nulls if not isinstance(null, str)])

    if roof and floor:
        return numbers(floor), numbers(roof) - numbers(floor), f"each cell runs from {floor!r} up to {roof!r}"
    assert thickness is not None
    own = np.where(np.isin(numbers(thickness), SENTINELS), np.nan, numbers(thickness))
    high = f"each cell is {thickness!r} high, vertically"
    if floor:
        return numbers(floor), own, f"{high}, above {floor!r}"
    if roof:
        return numbers(roof) - own, own, f"{high}, below {roof!r}"
    if middle:
        return numbers(middle) - own / 2, own, f"{high}, with {middle!r} at its middle"
    return np.zeros(len(own)), own, f"{high}, and stands at elevation 0, since the file gives none"


def _without_marks(numbers: Floats, nulls: list[float]) -> Floats:
    """−99 is an elevation only among others near it."""
    is_marked = np.isin(numbers, SENTINELS)
    others = numbers[~is_marked & ~np.isnan(numbers)]
    if len(others):
        reach = max(np.ptp(others) / 2, NEAR)
        is_marked &= (numbers < others.min() - reach) | (numbers > others.max() + reach)
    return np.where((is_marked & bool(len(others))) | np.isin(numbers, nulls), np.nan, numbers)


def _with_cells(table: Table, floor: Floats, thickness: Floats, source: Source) -> Table:
    if len(bad := np.flatnonzero(thickness < 0)):
        cure = "If it is in depths, make them elevations. If a number marks a null, give it in `/options/nulls`."
        raise bad_file(f"The seam's roof is below its floor on {table.name_lines(bad)}. {cure}", table.lines[bad[0]])
    kept = (thickness > 0) & ~np.isnan(floor)
    if not kept.any():
        raise bad_file("The seam has no thickness on any row.")
    if len(empty := np.flatnonzero(~kept)):
        source.warn(
            "seam_absent", f"The seam has no thickness or no elevation on {table.name_lines(empty)}, so no cell."
        )
    columns = {**table.columns, MIDDLE: Column(floor + thickness / 2), HEIGHT: Column(thickness)}
    return Table(
        {name: Column(own.data[kept], own.labels) for name, own in columns.items()}, table.lines[kept], table.notes
    )
