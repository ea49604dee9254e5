"""Works out a table's grid and cells, from its columns and from what the file and the options declare."""

import contextlib
from collections.abc import Mapping

import numpy as np

from service.formats.dialects import datamine, micromine
from service.formats.lattice import guess_azimuth, simplest
from service.formats.placed import Placed
from service.formats.regular import NoLattice, place_regular
from service.formats.source import Source, Table, bad_file
from service.formats.sub_cells import place_sub_cells
from service.mine.block_model import Cells
from service.mine.grid import Floats, Grid, lengths, turning
from service.mine.notice import Refusal, figure

FARTHEST = 1e9


def locate(table: Table, roles: Mapping[str, str], source: Source) -> tuple[Grid, Cells]:
    columns = [roles[role] for role in ("xyz" if "x" in roles else "ijk")]
    points = np.column_stack([_numbers(table, name) for name in columns])
    sizes = np.full(points.shape, np.nan)
    for axis, role in enumerate(("dx", "dy", "dz")):
        if role in roles:
            sizes[:, axis] = _numbers(table, roles[role], least=1e-6)
    if "x" not in roles or source.options.get("coordinates") == "index":
        return _from_indices(table, columns, points, sizes, source)
    datamine.declare(table, points, sizes, source)
    if source.stated("block_size"):
        sizes = np.where(np.isnan(sizes), source.stated("block_size"), sizes)
    if "micromine" in source.declared:
        micromine.settle(points, sizes, source)

    def attempt(azimuth: float) -> tuple[Grid, Cells]:
        return _in_frame(table, columns, points, sizes, azimuth, source)

    try:
        return attempt(source.stated("azimuth", 0.0))
    except NoLattice as upright:
        for azimuth in _likely_azimuths(table, roles, points) if source.stated("azimuth") is None else ():
            warnings = list(source.findings.warnings)
            with contextlib.suppress(NoLattice):
                placed = attempt(azimuth)
                detail = f"The file states no rotation, but its cells lie on a grid turned {figure(azimuth)} degrees."
                source.findings.warn(
                    "rotation_inferred", f"{detail} If its y axis runs another way, set `options.azimuth`."
                )
                return placed
            source.findings.warnings = warnings
        raise upright.refusal from None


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


def _likely_azimuths(table: Table, roles: Mapping[str, str], points: Floats) -> list[float]:
    """Points give a bearing only to within a right angle. Indices or unequal sizes may settle which."""
    guess = guess_azimuth(points)
    if guess is None or abs(guess) < 1e-4:
        return []
    if "i" in roles and "x" in roles:
        with contextlib.suppress(Refusal):
            indices = np.column_stack([_numbers(table, roles["i"]), _numbers(table, roles["j"]), np.ones(len(points))])
            east, north = np.linalg.lstsq(indices[:100_000], points[:100_000, :2] - points[0, :2])[0][1]
            guess += 90 * round((np.degrees(np.arctan2(east, north)) - guess) / 90)
    return [round(guess, 9), round(guess + 90, 9)]


def _in_frame(
    table: Table, columns: list[str], points: Floats, sizes: Floats, azimuth: float, source: Source
) -> tuple[Grid, Cells]:
    """Take the origin off first and turn after, which also keeps the digits that large coordinates would cost."""
    origin, parent = source.stated("origin"), source.stated("block_size")
    if "local_origin" in source.declared:
        centres = points - source.declared["local_origin"]
    elif origin is not None:
        centres = (points - origin) @ turning(azimuth).T
    else:
        centres = (points - points[0].round()) @ turning(azimuth).T
    position = {"centroid": 0.5, "corner": 0.0}.get(
        source.options.get("coordinates"), source.declared.get("position", 0.5)
    )  # type: ignore[arg-type]
    least, most = sizes.min(0), sizes.max(0)
    if position != 0.5:
        if np.isnan(most).any():
            steps = place_regular(Placed(table, source, columns, centres, False), [None] * 3)[0].block_size
            sizes, least, most = np.broadcast_to(steps, sizes.shape), np.array(steps), np.array(steps)
        centres += (0.5 - position) * sizes
    placed = Placed(table, source, columns, centres, origin is not None)
    varied = (most - least > 1e-3 * most).any()
    if varied and np.isnan(most).any():
        raise bad_file("The cells vary in size, but not every axis has a size column.", pointer="/options/columns")
    if varied or (parent and not np.allclose(most, parent, 2e-3, 0)):
        grid, cells = place_sub_cells(placed, sizes, parent)
    else:
        grid, cells = place_regular(placed, parent or [None if np.isnan(size) else _unrounded(size) for size in most])
    if origin is None:
        origin = [simplest(c - 1e-7, c + 1e-7) for c in points[0].round() + grid.origin @ turning(azimuth)]
        on_faces = np.abs((points[0] / grid.block_size + 0.5) % 1 - 0.5) < 1e-9
        if on_faces.all() and cells.size is None and "coordinates" not in source.options:
            detail = "The coordinates are whole multiples of the block size, and were taken as centroids."
            source.findings.warn(
                "centroids_assumed", f'{detail} If they are corners, set `options.coordinates` to "corner".'
            )
    return Grid(lengths(origin), grid.block_size, grid.shape, azimuth), cells


def _unrounded(size: float) -> float:
    """3.333 is a third of 10, and over a long model the difference adds up to more than rounding."""
    thirds = round(size * 12)
    return thirds / 12 if thirds % 3 and abs(size - thirds / 12) < 0.0034 and size != round(size, 1) else float(size)


def _from_indices(
    table: Table, columns: list[str], indices: Floats, sizes: Floats, source: Source
) -> tuple[Grid, Cells]:
    size, origin, shape = source.stated("block_size"), source.stated("origin"), source.stated("shape")
    if size is None and not (sizes == sizes[0]).all():
        detail = "The file has block indices but no coordinates, so it needs `options.block_size`."
        raise bad_file(detail, pointer="/options/block_size")
    size = np.array(size or sizes[0], float)
    placed = Placed(table, source, columns, indices, False)
    for axis in range(3):
        if len(broken := np.flatnonzero(indices[:, axis] % 1)):
            raise placed.fault(broken, axis, "Block indices must be whole numbers, and are not on {}.")
    if origin is not None and indices.min() >= 1:
        from_one = shape is not None and (indices.max(0) == shape).any()
        source.findings.warn("index_base_assumed", f"The block at the origin was taken to have index {int(from_one)}.")
        indices = indices - from_one
    if origin is None:
        source.findings.warn(
            "origin_assumed", "The file has no coordinates, so index 0 was put at 0. `options.origin` moves it."
        )
    grid, cells = place_regular(
        Placed(table, source, columns, (indices + 0.5) * size, origin is not None), size.tolist()
    )
    return Grid(lengths(origin or grid.origin), grid.block_size, grid.shape, source.stated("azimuth", 0.0)), cells
