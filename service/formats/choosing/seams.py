"""A seam model: a row for each place in plan, with a roof, a floor or a thickness in place of a cell's height."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from service.formats.choosing.names import Candidates, find_candidates, key
from service.formats.choosing.seam_heights import Heights, heights_of
from service.formats.shared.faults import bad_file
from service.formats.shared.limits import THINNEST
from service.formats.shared.roles import SEAM, SIZES
from service.formats.shared.source import Source
from service.formats.shared.table import Table
from service.mine.geometry.grid import Floats, Mask
from service.mine.model.block_model import NUMERAL, Column, folded
from service.mine.notice import suggestion

PREFIX, SUFFIX = r"(seam|reef|coal|ore|vert|vertical|true|z)?", r"(z|rl|elev|elevation|m)?"
WORDS = {
    "roof": "roof|top|hw|hangingwall|techo",
    "floor": "floor|base|bot|bottom|fw|footwall|piso",
    "thickness": "thickness|thick|thk|espesor|espessura",
}
NAMES = {role: re.compile(rf"{PREFIX}({words}){SUFFIX}") for role, words in WORDS.items()} | {
    "thickness": re.compile(rf"{PREFIX}({WORDS['thickness']}){SUFFIX}(true|vert|vertical)?(cm|mm)?")
}
LIKE_A_LIMIT = re.compile(r"roof|floor|thick|thk|espes|^(channel|reef|seam|ore)?(width|height)(cm)?$")
LAYER = re.compile(r"(seam|reef|horizon|ply|layer)(name|id|no|code)?")
MOST_SEAMS = 10  # More rows than this over a place are a block model's levels.
ON_A_LEVEL = 0.01  # Of a block.
MIDDLE, HEIGHT = "(the seam's middle)", "(the seam's thickness)"


def as_a_seam(table: Table, source: Source) -> Table:
    """With columns for its cells' centres and heights, if it is one. Otherwise as it is."""
    options = source.options
    asked = {role: _column(table, role, name) for role, name in options.columns.items() if role in SEAM}
    chosen = {**source.declared.columns, **{role: name for role, name in options.columns.items() if role not in SEAM}}
    named = _by_name(table, [*chosen.values(), *asked.values()]) | asked
    found = find_candidates([name for name in table.columns if name not in named.values()], chosen)
    given = set(asked) | options.columns.keys() & found.keys() & {"z"}
    if found.keys() >= set(SIZES) and not asked:
        return _as_blocks(table, found, source)
    is_alone = "dz" in found and not found.keys() & {"dx", "dy"} and key(found["dz"][0]) != "zinc"
    if "dz" in found and "dz" in options.columns and "thickness" not in asked and (named or is_alone):
        named["thickness"] = found["dz"][0]
        given.add("thickness")
    elif is_alone:
        named.setdefault("thickness", found["dz"][0])
    if not ("thickness" in named or {"roof", "floor"} <= named.keys()):
        if asked:
            raise bad_file("A seam needs a thickness, or a roof and a floor.", pointer="/options/columns")
        return _as_blocks(table, found, source)
    places = _places(table, found)
    if not asked and not _looks_like_a_seam(table, found, named, places, source):
        return _as_blocks(table, found, source)

    middle = found["z"][0] if "z" in found else None
    heights = heights_of(table, named | ({"z": middle} if middle else {}), given, places, source)
    is_spaced = not (source.block_size or found.keys() >= {"dx", "dy"})
    table = _with_cells(table, heights, places if is_spaced else None, source)
    source.declared.is_seam = True
    source.declared.columns = {**source.declared.columns, "z": MIDDLE, "dz": HEIGHT}
    others = {role: name for role, name in options.columns.items() if role not in (*SEAM, "z", "dz")}
    source.options = replace(options, columns=others, dip=None, pitch=None)
    for name in "dip", "pitch":
        if getattr(options, name):
            source.warn("option_ignored", f"A seam's own elevations give its dip, so `/options/{name}` was ignored.")
    cure = "`/options/columns` can name its `roof`, `floor` and `thickness`."
    source.warn("seam_assumed", f"The file was read as a seam: {heights.how}. {cure}")
    if unused := [name for name in _like_limits(table) if name not in (*named.values(), MIDDLE, HEIGHT)]:
        cure = "If the file holds other seams, give each its own rows, with a column SEAM"
        source.warn("seam_doubtful", f"No cell was made from {_listed(unused)}. {cure}.")
    return replace(table, columns={name: column for name, column in table.columns.items() if name != middle})


def _column(table: Table, role: str, asked: str) -> str:
    name = next((name for name in table.columns if folded(name) == folded(asked)), None)
    if name is None or not _holds_numbers(table.columns[name]):
        detail = f"The file has no column of numbers named {asked!r}. {suggestion(asked, table.columns)}"
        raise bad_file(detail, pointer=f"/options/columns/{role}")
    return name


def _holds_numbers(column: Column) -> bool:
    """A stray word makes a column text, and is a fault. A column of words, such as the roof's rock, is none."""
    return column.labels is None or 2 * sum(map(bool, map(NUMERAL.fullmatch, column.labels))) >= len(column.labels) > 0


def _by_name(table: Table, taken: Sequence[str]) -> dict[str, str]:
    """The first of each, but a vertical thickness before a true one."""
    free = [name for name in table.columns if folded(name) not in map(folded, taken)]
    free.sort(key=lambda name: ("true" in folded(name), "vert" not in folded(name)))
    return {
        role: name
        for name in reversed(free)
        for role, pattern in NAMES.items()
        if pattern.fullmatch(key(name)) and _holds_numbers(table.columns[name])
    }


def _like_limits(table: Table) -> list[str]:
    return [name for name, column in table.columns.items() if column.labels is None and LIKE_A_LIMIT.search(key(name))]


def _listed(names: Sequence[str]) -> str:
    return ", ".join(map(repr, names[:6])) + (f" and {len(names) - 6:,} more" if len(names) > 6 else "")


def _layer(table: Table) -> str | None:
    return next((name for name in table.columns if LAYER.fullmatch(key(name))), None)


def _places(table: Table, found: Candidates) -> Floats:
    """Each row's x and y, and the number of its seam. Without an x and a y, the rows stand in a line."""
    places = np.zeros((len(table.lines), 3))
    if found.keys() >= {"x", "y"}:
        places[:, 0], places[:, 1] = (table.columns[found[axis][0]].data for axis in "xy")
    else:
        places[:, 0] = np.arange(len(places))
    if layer := _layer(table):
        places[:, 2] = np.unique(table.columns[layer].data, return_inverse=True)[1]
    return places


def _rows_over_a_place(places: Floats) -> int:
    return int((places == places[len(places) // 2]).all(1).sum())


def _are_distinct(places: Floats) -> bool:
    """One row is tried first, which settles it for most block models."""
    return _rows_over_a_place(places) <= 1 and len(np.unique(places, axis=0)) == len(places)


def _as_blocks(table: Table, found: Candidates, source: Source) -> Table:
    """It is read as a block model. If it may be a seam, its volume would be wrong in silence."""
    if not found.keys() >= {"x", "y", "z"} or source.tilts:
        return table
    sizes = [table.columns[name].data for role in SIZES for name in found.get(role, ())]
    limits = [
        name
        for name in _like_limits(table)
        if not any(np.allclose(table.columns[name].data, own, rtol=0.01, equal_nan=True) for own in sizes)
    ]
    if not limits or ("dz" in found and np.ptp(table.columns[found["dz"][0]].data)):
        return table
    places = _places(table, found)
    may_be_seams = not (source.block_size or "dz" in found) and _rows_over_a_place(places[:, :2]) <= MOST_SEAMS
    if may_be_seams or _are_distinct(places[:, : 2 if _is_by_level(table) else 3]):
        cause = f"The file was read as blocks, whose height does not come from {_listed(limits)}"
        cure = "If this is a seam, name its `thickness`, or its `roof` and `floor`, in `/options/columns`"
        source.warn("seam_suspected", f"{cause}. {cure}.")
    return table


def _is_by_level(table: Table) -> bool:
    """Whether what tells the rows over a place apart may only number a block model's levels."""
    return key(_layer(table) or "").startswith("layer")


def _looks_like_a_seam(
    table: Table, found: Candidates, named: Mapping[str, str], places: Floats, source: Source
) -> bool:
    """A block model may have such columns too, but it has several rows over a place, or a stated height."""
    if not found.keys() >= {"x", "y"} or source.declared.block_size or source.declared.tilts:
        return False
    if "z" not in found:
        # Seams with no names differ in elevation. The blocks of a model whose z has an odd name share theirs.
        limits = [table.columns[named[role]].data for role in ("roof", "floor") if role in named]
        return _are_distinct(np.column_stack([places, *limits]))
    if source.tilts or not _are_distinct(places):
        return False
    heights = table.columns[found["z"][0]].data
    is_a_size = named.get("thickness") in found.get("dz", ())
    if (size := source.options.block_size) and not is_a_size:
        levels = (heights - heights[0]) / size[2]
        return bool((np.abs(levels - np.rint(levels)) > ON_A_LEVEL).any())
    if (is_a_size or _is_by_level(table)) and _layer(table) and len(np.unique(heights)) <= places[:, 2].max() + 1:
        return False  # Its layers are level, and may as well be a block model's.
    return not is_a_size or bool(np.ptp(heights) or np.ptp(table.columns[named["thickness"]].data))


def _with_cells(table: Table, heights: Heights, places: Floats | None, source: Source) -> Table:
    """With `places`, the empty rows among the others stay for now, since their spacing gives the cells' size."""
    floor, thickness = heights.floor, heights.thickness
    is_rock = (thickness >= THINNEST) & ~np.isnan(floor)
    if not is_rock.any():
        raise bad_file("The seam has no thickness on any row.")
    kept = is_rock
    if len(empty := np.flatnonzero(~is_rock)):
        detail = f"The seam has no thickness or no elevation on {table.name_lines(empty)}, so no cell."
        source.warn("seam_absent", detail)
        if places is not None:
            kept = is_rock | _among(places[:, :2], is_rock)
            source.declared.rock_rows = is_rock[kept]
            floor, thickness = (np.where(is_rock, own, own[is_rock.argmax()]) for own in (floor, thickness))
    columns = {**table.columns, MIDDLE: Column(floor + thickness / 2), HEIGHT: Column(thickness)}
    return replace(table, columns=columns).take(kept)


def _among(points: Floats, others: Mask) -> Mask:
    return np.asarray(((points >= points[others].min(0)) & (points <= points[others].max(0))).all(1))
