"""Results as CSV."""

import csv
import io
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import astuple
from functools import partial
from typing import Any

import numpy as np
import polars as pl

from service.mine.documents import document_of
from service.mine.economics.rock import Rock
from service.mine.geometry.grid import Grid, Numbers
from service.mine.request.units import Units
from service.mine.result.level_totals import by_level
from service.mine.result.reserve_parts import reserve_parts
from service.mine.result.result import Result
from service.mine.stopes.development import MinedLevel
from service.mine.stopes.stope import Contained, Stope

ROWS_AT_ONCE = 200_000
ACCESS_HEADINGS = ("cost", "drive_length", *(f"drive_{end}_{axis}" for end in ("start", "end") for axis in "xyz"))
DILUTIONS = ("planned_dilution", "wall_dilution")
# No released column may move for these.
LAST_COLUMNS = ("undiluted_value", "undiluted_ore_", "reserve_class", "depleted_volume")
DEVELOPMENT_HEADINGS = ("design_value", "crosscut_length", "laid_out_crosscuts", "laid_out_drives")
DILUTION_TONNES = ("dilution_tonnes_planned", "dilution_tonnes_unplanned")
# They head no column, so a grade of that name keeps it.
GROUPS = {"geometry", "metal", "ore", "dilution_tonnes", "barren", "risk", "role", "fill"}


def _inert(cell: object) -> object:
    """A leading apostrophe keeps a spreadsheet from running a user's text as a formula."""
    risky = isinstance(cell, str) and (cell.lstrip()[:1] in tuple("=+-@＝＋－＠") or cell[:1] in tuple("\t\r\n"))
    return f"'{cell}" if risky else cell


def write_csv(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> bytes:
    text = io.StringIO()
    # Quoted, text stays whole even in a spreadsheet that is set to split on semicolons.
    risky = any(mark in heading for heading in headings for mark in ";\t\r")
    quoting: Any = csv.QUOTE_ALL if risky else csv.QUOTE_MINIMAL
    csv.writer(text, quoting=quoting, lineterminator="\n").writerow(map(_inert, headings))
    for row in rows:
        quoting = csv.QUOTE_NONNUMERIC if any(isinstance(cell, str) for cell in row) else csv.QUOTE_MINIMAL
        csv.writer(text, quoting=quoting, lineterminator="\n").writerow(map(_inert, row))
    return text.getvalue().encode()


def grade_heading(name: str, taken: Iterable[str]) -> str:
    """A grade called `value` or `tonnes` must not pass for the stope's own."""
    return f"{name}_grade" if name.casefold() in taken else name


def _metal_headings(units: Units | None) -> list[str]:
    return [f"{column}_metal_{unit}" for column, unit in units.metal.items()] if units else []


def _metal(contained: Contained | None) -> Iterable[float | None]:
    return contained.values() if contained else ()


def _flat(item: Mapping[str, Any], units: Units | None, prefix: str = "") -> Iterator[tuple[str, object]]:
    for name, value in item.items():
        if name == "grades":
            taken = item.keys() - GROUPS
            yield from ((prefix + grade_heading(column, taken), grade) for column, grade in value.items())
        elif name == "metal":
            yield from zip((prefix + heading for heading in _metal_headings(units)), value.values(), strict=True)
        elif name in ("centroid", "size"):
            yield from ((f"{name}_{axis}", number) for axis, number in zip("xyz", value, strict=True))
        elif isinstance(value, Mapping):
            yield from _flat(value, units, f"{prefix}{name}_")
        elif name not in ("boxes", "vertices", "classes", "values"):
            yield prefix + name, value


def write_stopes(stopes: Sequence[Stope], units: Units | None = None) -> bytes:
    rows = [
        sorted(_flat(document_of(stope), units), key=lambda cell: cell[0].startswith(LAST_COLUMNS)) for stope in stopes
    ]
    headings = [name for name, _ in rows[0]] if rows else ["id", "value", "volume", "tonnes"]
    return write_csv(headings, ([value for _, value in row] for row in rows))


def write_classes(result: Result) -> bytes:
    """A row for each class in each stope. Without `report.by` there are none."""
    fixed = ("stope", "class", "volume", "tonnes")
    rows = (
        [
            stope.id,
            rock.class_,
            rock.volume,
            rock.tonnes,
            *map(rock.grades.get, result.totals.grades),
            *_metal(rock.metal),
            stope.name,
            *rock.values[1:],
        ]
        for stope in result.stopes
        for rock in stope.classes or ()
    )
    graded = (grade_heading(name, fixed) for name in result.totals.grades)
    return write_csv([*fixed, *graded, *_metal_headings(result.units), "stope_name", *_by(result)[1:]], rows)


def _by(result: Result) -> list[str]:
    """The columns of `report.by`, if it lists several."""
    return list(next((rock.by for rock in result.totals.classes or () if rock.by), {}))


def write_reserve(result: Result, by: Sequence[str]) -> bytes:
    """A row for each class of reserve on each level, and for each combination of the `by` columns within that."""
    fixed = ("reserve_class", "level", "floor", "stopes", "volume", "tonnes")
    grades = result.totals.grades
    rows = (
        [
            part.reserve_class,
            part.level,
            part.floor,
            part.stopes,
            part.rock.volume,
            part.rock.tonnes,
            *map(part.rock.grades.get, grades),
            *_metal(result.units.contained(part.rock)),
            *part.values,
        ]
        for part in reserve_parts(result, by_level=True, by_columns=True)
    )
    graded = (grade_heading(name, fixed) for name in grades)
    return write_csv([*fixed, *graded, *_metal_headings(result.units), *(f"by_{name}" for name in by)], rows)


def write_reconciliation(result: Result) -> bytes:
    fixed = ("item", "volume", "tonnes")
    grades = result.totals.grades
    rows = (
        [row.item, row.volume, row.tonnes, *map(row.grades.get, grades), *_metal(row.metal)]
        for row in result.reconciliation or ()
    )
    return write_csv([*fixed, *(grade_heading(name, fixed) for name in grades), *_metal_headings(result.units)], rows)


def write_realisations(result: Result) -> bytes:
    """A row for each stope and one for the layout, with its value in each realisation."""
    if (whole := result.totals.risk) is None:
        return write_csv(["stope", "name"], [])
    rows = [[stope.id, stope.name, *stope.risk.values] for stope in result.stopes if stope.risk]
    headings = ["stope", "name", *(f"value_{number}" for number in range(1, len(whole.values) + 1))]
    return write_csv(headings, [*rows, [None, "All, net of access", *whole.values]])


def write_levels(result: Result) -> bytes:
    """A row for each mined level, from the top."""
    fixed = ("floor", "height", "stopes", "value", "volume", "tonnes")
    grades = result.totals.grades
    rows = (
        [
            level.floor,
            level.mined.height if level.mined else None,
            level.totals.stopes,
            level.value,
            level.totals.volume,
            level.totals.tonnes,
            *map(level.totals.grades.get, grades),
            *_access_to(level.mined),
            level.totals.planned_dilution,
            level.totals.wall_dilution,
            *_metal(level.totals.metal),
            *_development_of(level.mined),
            *(astuple(level.totals.dilution_tonnes) if level.totals.dilution_tonnes else (None, None)),
        ]
        for level in by_level(result)
    )
    graded = (grade_heading(name, (*fixed, *ACCESS_HEADINGS)) for name in grades)
    return write_csv(
        [
            *fixed,
            *graded,
            *ACCESS_HEADINGS,
            *DILUTIONS,
            *_metal_headings(result.units),
            *DEVELOPMENT_HEADINGS,
            *DILUTION_TONNES,
        ],
        rows,
    )


def _access_to(level: MinedLevel | None) -> list[float | None]:
    if level is None or level.drive is None:
        return [None] * len(ACCESS_HEADINGS)
    return [level.cost, level.drive.length, *level.drive.start, *level.drive.end]


def _development_of(level: MinedLevel | None) -> list[float | None]:
    if level is None:
        return [None] * len(DEVELOPMENT_HEADINGS)
    laid_out = [level.length_of(kind) if level.headings else None for kind in ("crosscut", "drive")]
    return [level.design_value, level.crosscut, *laid_out]


def write_blocks(result: Result, rock: Rock) -> Iterator[bytes]:
    """Each mined block of the job's grid, with its stope. Between sloping walls, those whose centres are inside.

    Indices count from the origin of the result's grid. In `slices` a block may lie before it, at a negative index.
    """
    owner = result.owners(rock.grid)
    grid = result.grid if rock.cut_as else rock.grid  # A job of an earlier version keeps the file that it had.
    mined = np.flatnonzero(owner)
    mined = mined[np.argsort(owner.flat[mined], kind="stable")]
    names = np.array(["", *(stope.name or "" for stope in result.stopes)])
    return write_columns(mined, partial(_block_columns, owner, names, rock, grid))


def _block_columns(owner: Numbers, names: Numbers, rock: Rock, grid: Grid, mined: Numbers) -> Mapping[str, Numbers]:
    at = np.unravel_index(mined, owner.shape)
    contents = rock.blocks
    blocks = np.column_stack(at) + np.rint(grid.from_grid(rock.grid, (0, 0, 0)) / grid.block_size).astype(int)
    centres = grid.to_world((blocks + 0.5) * grid.block_size)
    columns = {
        "stope": owner[at],
        **dict(zip("ijk", blocks.T, strict=True)),
        **dict(zip("xyz", centres.T, strict=True)),
    }
    columns |= {f"d{axis}": np.full(len(blocks), side) for axis, side in zip("xyz", grid.block_size, strict=True)}
    columns["value"] = contents.value[at]
    if contents.tonnes is not None:
        tonnes = columns["tonnes"] = contents.tonnes[at]
        for name, metal in contents.metal.items():
            unknown = np.full(len(tonnes), np.nan)
            columns[grade_heading(name, columns)] = np.divide(metal[at], tonnes, out=unknown, where=tonnes > 0)
    return columns | {"stope_name": names[owner[at]]}


def write_columns(rows: Numbers, columns_of: Callable[[Numbers], Mapping[str, Numbers]]) -> Iterator[bytes]:
    """For tables of numbers too long to write a row at a time, or to hold whole."""
    yield write_csv(list(columns_of(rows[:0])), [])
    for start in range(0, len(rows), ROWS_AT_ONCE):
        columns = columns_of(rows[start : start + ROWS_AT_ONCE]).values()
        body = pl.DataFrame({str(n): np.ascontiguousarray(data) for n, data in enumerate(columns)})
        yield body.with_columns(pl.col(pl.Float64).fill_nan(None)).write_csv(include_header=False).encode()
