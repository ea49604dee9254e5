"""Works out a table's grid and cells, from its columns and from what the file and the options declare."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from service.formats.common.source import FARTHEST, THINNEST, Source, Table, bad_file
from service.formats.dialects import datamine, micromine
from service.formats.placing.bearing import guess_azimuths
from service.formats.placing.lattice import ROUNDING, likeliest_size, line_through, simplest, unrounded
from service.formats.placing.placed import Fit, NoLattice, Placed
from service.formats.placing.regular import place_regular
from service.formats.placing.sub_cells import place_sub_cells
from service.mine.ground.block_model import Cells
from service.mine.ground.grid import AXES, Floats, Grid, lengths, turning
from service.mine.notice import Refusal, figure

POSITIONS = {"centroid": 0.5, "corner": 0.0}  # Where in a cell its coordinates point, as a share of its size.


@dataclass(frozen=True)
class Rows:
    """The geometry columns. A size is NaN where the file has none."""

    table: Table
    source: Source
    columns: list[str]
    points: Floats
    sizes: Floats
    indices: Floats | None = None


def locate(table: Table, roles: Mapping[str, str], source: Source) -> tuple[Grid, Cells]:
    columns = [roles[role] for role in ("xyz" if "x" in roles else "ijk")]
    points = np.stack([_numbers(table, name) for name in columns]).T
    sizes = np.full_like(points, np.nan)
    for axis, role in enumerate(("dx", "dy", "dz")):
        if role in roles:
            sizes[:, axis] = _numbers(table, roles[role], least=THINNEST)
    rows = Rows(table, source, columns, points, sizes)
    if "x" not in roles or source.options.get("coordinates") == "index":
        return _from_indices(rows)
    datamine.declare(table, points, sizes, source)
    if source.stated("block_size"):
        np.copyto(sizes, source.stated("block_size"), where=np.isnan(sizes))
    if "micromine" in source.declared:
        micromine.settle(points, sizes, source)
    if "i" in roles and all(table.columns[roles[role]].labels is None for role in "ijk"):
        indices = np.stack([table.columns[roles[role]].data for role in "ijk"]).T
        rows = replace(rows, indices=indices if (np.abs(indices) < FARTHEST).all() else None)
    if source.stated("azimuth") is not None:
        return _in_frame(rows, source.stated("azimuth"), strict=False)
    return _in_any_frame(rows)


def _numbers(table: Table, name: str, least: float = -FARTHEST) -> Floats:
    column = table.columns[name]
    if column.labels is not None:
        line, value = table.notes[name]["first_text"].values()
        raise bad_file(f"Column {name!r} must hold numbers, but line {line} has {value!r}.", line, name, value)
    if len(bad := np.flatnonzero(~((column.data >= least) & (column.data <= FARTHEST)))):
        value = "" if np.isnan(column.data[bad[0]]) else figure(column.data[bad[0]])
        cause = f"is out of range ({value})" if value else "is empty"
        raise bad_file(f"Column {name!r} {cause} on {table.places(bad)}.", table.lines[bad[0]], name, value)
    return column.data


def _in_any_frame(rows: Rows) -> tuple[Grid, Cells]:
    """A sure fit upright, or else a sure fit turned, or else any fit."""
    findings, refusals = rows.source.findings, list[Refusal]()

    def attempt(azimuth: float, strict: bool) -> tuple[Grid, Cells] | None:
        warnings = list(findings.warnings)
        try:
            return _in_frame(rows, azimuth, strict)
        except Refusal as refusal:
            findings.warnings = warnings
            refusals.append(refusal.with_traceback(None))
            return None

    if placed := attempt(0.0, True):
        return placed
    turned = _likely_azimuths(rows)
    for azimuth, strict in [*((a, True) for a in turned if a), (0.0, False), *((a, False) for a in turned[:1] if a)]:
        if placed := attempt(azimuth, strict):
            if azimuth:
                detail = f"The file states no rotation, but its cells lie on a grid turned {figure(azimuth)} degrees."
                findings.warn("rotation_inferred", f"{detail} If its y axis runs another way, set `options.azimuth`.")
            return placed
    # A fault in a few rows is worth telling only in the frame that the rest of them are likeliest to be in.
    likeliest = refusals[1] if turned and turned[0] else refusals[0]
    raise refusals[0] if isinstance(likeliest, NoLattice) else likeliest


def _likely_azimuths(rows: Rows) -> list[float]:
    """Points give a bearing only to within a right angle. Indices, an origin or unequal sizes may settle which."""
    guesses = [guess if abs(guess) > 1e-4 else 0.0 for guess in guess_azimuths(rows.points)]
    if guesses and not guesses[0]:
        return []
    azimuths = []
    for guess in filter(None, guesses):
        if rows.indices is not None:
            sample = slice(None, None, len(rows.points) // 100_000 + 1)
            indices, plan = rows.indices[sample, :2] - rows.indices[0, :2], rows.points[sample, :2] - rows.points[0, :2]
            east, north = np.linalg.lstsq(indices, plan)[0][1]
            guess += 90 * round((np.degrees(np.arctan2(east, north)) - guess) / 90)
        turns = (0, 90, -90, 180) if rows.source.stated("origin") else (0, 90 if guess < 0 else -90)
        azimuths += [round(180 - (180 - guess - turn) % 360, 9) for turn in turns]
    return azimuths


def _in_frame(rows: Rows, azimuth: float, strict: bool) -> tuple[Grid, Cells]:
    """Take the origin off first and turn after, which also keeps the digits that large coordinates would cost."""
    source, origin = rows.source, rows.source.stated("origin")
    pivot = rows.points.min(0).round() if origin is None else np.array(origin)
    centres = rows.points - source.declared.get("local_origin", pivot)
    if azimuth and "local_origin" not in source.declared:
        centres = (turning(azimuth) @ centres.T).T
    fit = _fit(rows, Placed(rows.table, source, rows.columns, centres, origin is not None, strict))
    for axis in np.flatnonzero(fit.moved > 1e-6 * np.array(fit.grid.block_size)):
        detail = f"Cells were moved by up to {fit.moved[axis]:.2g} along {AXES[axis]}, onto the grid."
        source.findings.warn("coordinates_rounded", detail)
    if origin is None:
        doubts = np.minimum(fit.moved @ np.abs(turning(azimuth)), ROUNDING) + 1e-7
        corner = pivot + fit.grid.origin @ turning(azimuth)
        origin = [simplest(place - doubt, place + doubt) for place, doubt in zip(corner, doubts, strict=True)]
        on_faces = np.abs((rows.points[0] / fit.grid.block_size + 0.5) % 1 - 0.5) < 1e-9
        if on_faces.all() and fit.cells.size is None and "coordinates" not in source.options:
            detail = "The coordinates are whole multiples of the block size, and were taken as centroids."
            cure = 'If they are corners, set `options.coordinates` to "corner".'
            source.findings.warn("centroids_assumed", f"{detail} {cure}")
    return Grid(lengths(origin), fit.grid.block_size, fit.grid.shape, azimuth), fit.cells


def _fit(rows: Rows, placed: Placed) -> Fit:
    source, sizes, parent = rows.source, rows.sizes, rows.source.stated("block_size")
    position = POSITIONS.get(source.options.get("coordinates", ""), source.declared.get("position", 0.5))
    least, most = sizes.min(0), sizes.max(0)
    alike = np.minimum(ROUNDING, most / 50)
    if (most - least > alike).any() or (parent and (np.abs(most - parent) > alike).any()):
        if np.isnan(most).any():
            raise bad_file("The cells vary in size, but not every axis has a size column.", pointer="/options/columns")
        centres = placed.centres if position == 0.5 else placed.centres + (0.5 - position) * sizes
        return place_sub_cells(replace(placed, centres=centres), sizes, parent)
    size = parent or [
        _size_from_indices(rows, placed, axis) if np.isnan(most[axis]) else float(np.median(sizes[:, axis]))
        for axis in range(3)
    ]
    if position != 0.5:
        size = place_regular(replace(placed, has_origin=False), size).grid.block_size
        placed = replace(placed, centres=placed.centres + (0.5 - position) * np.array(size))
    return place_regular(placed, size)


def _size_from_indices(rows: Rows, placed: Placed, axis: int) -> float | None:
    """Indices beside the coordinates give the size even of a model so sparse that it skips planes."""
    if rows.indices is None:
        return None
    index, places = rows.indices[:, axis] - rows.indices[:, axis].min(), placed.centres[:, axis]
    if not index.any() or (index % 1).any():
        return None
    slope, shift = line_through(index, places)
    miss = np.abs(places - slope * index - shift).max()
    if miss > ROUNDING or abs(slope) < 10 * ROUNDING:
        return None
    doubt = 2 * miss / index.max() + 1e-8
    return likeliest_size(abs(slope), doubt)


def _from_indices(rows: Rows) -> tuple[Grid, Cells]:
    source, indices = rows.source, rows.points
    size, origin, shape = source.stated("block_size"), source.stated("origin"), source.stated("shape")
    if size is None and not (rows.sizes == rows.sizes[0]).all():
        detail = "The file has no coordinates to give the size of a block, so it needs `options.block_size`."
        raise bad_file(detail, pointer="/options/block_size")
    size, azimuth = size or [unrounded(side) for side in rows.sizes[0]], source.stated("azimuth", 0.0)
    placed = Placed(rows.table, source, rows.columns, indices, origin is not None)
    for axis in range(3):
        if len(broken := np.flatnonzero(indices[:, axis] % 1)):
            raise placed.fault(broken, axis, "Block indices must be whole numbers, and are not on {}.")
    if origin is not None and indices.min() >= 1:
        from_one = shape is not None and (indices.max(0) == shape).any()
        source.findings.warn("index_base_assumed", f"The block at the origin was taken to have index {int(from_one)}.")
        indices = indices - from_one
    fit = place_regular(replace(placed, centres=indices + 0.5), [1.0, 1.0, 1.0])
    if origin is None:
        detail = "The file has no coordinates, so index 0 was put at 0. `options.origin` moves it."
        source.findings.warn("origin_assumed", detail)
        origin = np.multiply(fit.grid.origin, size) @ turning(azimuth)
    return Grid(lengths(origin), lengths(size), fit.grid.shape, azimuth), fit.cells
