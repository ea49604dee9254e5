"""Datamine CSV: every row repeats the model's origin, its parent counts and any rotation."""

import numpy as np

from service.formats.lattice import simplest
from service.formats.source import Source, Table, bad_file, tilted
from service.mine.grid import Floats


def declare(table: Table, points: Floats, sizes: Floats, source: Source) -> None:
    origin, shape = _constants(table, "XMORIG YMORIG ZMORIG"), _constants(table, "NX NY NZ")
    if origin is None:
        return
    source.read_as["dialect"] = "datamine"
    source.declared["origin"] = origin
    if shape and min(shape) >= 1 and (parent := _parent_size(table, points - origin, sizes, shape)):
        source.declared["block_size"] = parent
        if np.allclose(source.stated("block_size"), parent) and np.allclose(source.stated("origin"), origin, 0, 1e-6):
            source.declared["shape"] = shape
    azimuth = 0.0
    for number in "123":
        (angle,), (axis,) = _constants(table, f"ANGLE{number}") or [0], _constants(table, f"ROTAXIS{number}") or [3]
        if angle % 360 and axis in (1, 2):
            raise tilted(f"ANGLE{number} turns it {angle:g} degrees about {'xy'[int(axis) - 1]}")
        azimuth += angle * (axis == 3)
    world = _constants(table, "X0 Y0 Z0")
    if azimuth % 360 and world is None:
        raise bad_file("The model is rotated, but has no X0, Y0 and Z0 to say where it is.")
    if world and table.find("ANGLE1"):
        # The cells are in local coordinates, in which the corner at X0, Y0, Z0 is XMORIG, YMORIG, ZMORIG.
        source.declared |= {"origin": world, "local_origin": origin, "azimuth": azimuth}


def _constants(table: Table, names: str) -> list[float] | None:
    values = []
    for name in map(table.find, names.split()):
        if name is None or table.columns[name].labels is not None or not abs(table.columns[name].data[0]) < 1e12:
            return None
        data = table.columns[name].data
        if len(odd := np.flatnonzero(data != data[0])):
            detail = f"{name} must be the same on every row, but changes on {table.places(odd)}."
            raise bad_file(detail, table.lines[odd[0]], name, data[odd[0]])
        values.append(float(data[0]))
    return values


def _parent_size(table: Table, centres: Floats, sizes: Floats, shape: list[float]) -> list[float] | None:
    """The file does not state it, but IJK says which parent each cell is in, and that pins it down."""
    name = table.find("IJK")
    if name is None or table.columns[name].labels is not None or np.isnan(sizes).any():
        return None
    ijk, (nx, ny, nz) = table.columns[name].data, shape
    z_fastest = ijk // (ny * nz), ijk // nz % ny, ijk % nz
    for index in z_fastest, (ijk % nx, ijk // nx % ny, ijk // (nx * ny)):
        parent = []
        for place, centre, size in zip(index, centres.T, sizes.T, strict=True):
            least = max(((centre + size / 2 - 0.011) / (place + 1)).max(), size.max() - 0.011, 1e-6)
            most = ((centre - size / 2 + 0.011)[place > 0] / place[place > 0]).min(initial=np.inf)
            if not least <= most:
                break
            # Where the cells leave room, a whole number of the largest of them is the likeliest.
            whole = np.ceil(least / size.max() - 1e-9) * size.max()
            parent.append(simplest(whole - 0.002, whole + 0.002) if whole <= most else simplest(least, most))
        else:
            return parent
    return None
