"""Datamine CSV: every row repeats the model's origin, its parent counts and any rotation."""

import math

import numpy as np
from numpy.typing import NDArray

from service.formats.common.source import FARTHEST, THINNEST, Source, Table, bad_file, tilted
from service.formats.placing.lattice import ROUNDING, multiple, simplest
from service.mine.ground.grid import Floats


def declare(table: Table, points: Floats, sizes: Floats, source: Source) -> None:
    origin = _constants(table, "XMORIG YMORIG ZMORIG")
    world = _constants(table, "X0 Y0 Z0") if table.find("ANGLE1") else None
    if origin is None and world is None:
        return
    azimuth, shape = _azimuth(table, source), _constants(table, "NX NY NZ")
    source.read_as["dialect"] = "datamine"
    source.declared["origin"] = origin = origin or [0.0, 0.0, 0.0]
    if shape and min(shape) >= 1 and (parent := _parent_size(table, points - origin, sizes, shape, source)):
        source.declared |= {"block_size": parent, "shape": shape}
    if azimuth % 360 and world is None:
        raise bad_file("The model is rotated, but has no X0, Y0 and Z0 to say where it is.")
    # An upright model may carry the rotation's fields all the same, filled with zeros.
    if world and (azimuth % 360 or any(world)):
        source.declared |= {"origin": world, "local_origin": origin, "azimuth": azimuth}
        if any(origin):
            detail = "The local point XMORIG, YMORIG, ZMORIG was put at X0, Y0, Z0. `options.origin` moves it."
            source.findings.warn("origin_assumed", detail)


def _azimuth(table: Table, source: Source) -> float:
    azimuth = 0.0
    for number in "123":
        (angle,), axes = _constants(table, f"ANGLE{number}") or [0], _constants(table, f"ROTAXIS{number}")
        if not angle % 360:
            continue
        if axes is None and number == "1":
            source.findings.warn("rotation_assumed", "There is no ROTAXIS1, so ANGLE1 was taken as about the vertical.")
        elif axes is None:
            raise bad_file(f"ANGLE{number} is {angle:g} degrees, but there is no ROTAXIS{number} to give its axis.")
        elif axes[0] in (1, 2):
            raise tilted(f"ANGLE{number} turns it {angle:g} degrees about {'xy'[int(axes[0]) - 1]}")
        elif axes[0] != 3:
            source.findings.warn("rotation_assumed", f"ROTAXIS{number} names no axis, so ANGLE{number} was ignored.")
            continue
        azimuth += angle
    return math.fmod(azimuth, 360)


def _constants(table: Table, names: str) -> list[float] | None:
    values = []
    for name in map(table.find, names.split()):
        if name is None or table.columns[name].labels is not None or not abs(table.columns[name].data[0]) < FARTHEST:
            return None
        data = table.columns[name].data
        if len(odd := np.flatnonzero(data != data[0])):
            detail = f"{name} must be the same on every row, but changes on {table.places(odd)}."
            raise bad_file(detail, table.lines[odd[0]], name, data[odd[0]])
        values.append(float(data[0]))
    return values


def _parent_size(
    table: Table, centres: Floats, sizes: Floats, shape: list[float], source: Source
) -> list[float] | None:
    """The file does not state it, but IJK says which parent each cell is in, and that pins it down."""
    name = table.find("IJK")
    if name is None or np.isnan(sizes).any():
        return None
    ijk, counts = table.columns[name].data, [int(n) for n in shape]
    if table.columns[name].labels is not None or not 0 <= ijk.min() <= ijk.max() < math.prod(counts) < 2**53:
        return None
    for order in "C", "F":  # Datamine runs z fastest, and other tools x.
        index = np.unravel_index(ijk.astype(np.int64), counts, order=order)
        ranges = [_parent_range(index[axis], centres[:, axis], sizes[:, axis]) for axis in range(3)]
        if any(least > most for least, most in ranges):
            continue
        if "block_size" not in source.options and any(most - least > 0.01 * least for least, most in ranges):
            detail = "The parent size is the likeliest that fits IJK. `options.block_size` sets it."
            source.findings.warn("block_size_inferred", detail)
        return [_likeliest(*ranges[axis], sizes[:, axis].max()) for axis in range(3)]
    return None


def _parent_range(place: NDArray[np.intp], centre: Floats, size: Floats) -> tuple[float, float]:
    """The least and the most that a parent can measure, if each cell is to lie inside its own."""
    least = max(((centre + size / 2 - ROUNDING) / (place + 1)).max(), size.max() - ROUNDING, THINNEST)
    return least, ((centre - size / 2 + ROUNDING) / place).min(where=place > 0, initial=np.inf)


def _likeliest(least: float, most: float, largest: float) -> float:
    """Where the cells leave room, a whole number of the largest of them."""
    whole = multiple(largest, math.ceil(least / (largest + ROUNDING)))
    return whole if least <= whole <= most else simplest(least, min(most, least + largest))
