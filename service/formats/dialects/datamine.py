"""Datamine CSV: every row repeats the model's origin, its parent counts and any rotation."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from service.formats.placing.rounding import ROUNDING, multiple, simplest
from service.formats.shared.dialect import Dialect
from service.formats.shared.faults import bad_file, tilted
from service.formats.shared.limits import FARTHEST, THINNEST
from service.formats.shared.table import Table
from service.mine.ground.grid import Floats

LEVEL_AXES, VERTICAL = {1.0: "x", 2.0: "y"}, 3.0  # The codes in ROTAXIS.
MOST_PARENTS = 2**53  # Past this, a float cannot hold IJK exactly.
PINNED = 0.01  # A size that is known to within this share needs no warning.


@dataclass(frozen=True)
class SizeRange:
    """The least and the most that a parent can measure along one axis, if each cell is to lie inside its own."""

    least: float
    most: float

    @classmethod
    def of(cls, parent: NDArray[np.intp], centre: Floats, size: Floats) -> "SizeRange":
        to_reach_tops = ((centre + size / 2 - ROUNDING) / (parent + 1)).max()
        to_clear_bottoms = ((centre - size / 2 + ROUNDING) / parent).min(where=parent > 0, initial=np.inf)
        return cls(max(to_reach_tops, size.max() - ROUNDING, THINNEST), to_clear_bottoms)

    @property
    def is_empty(self) -> bool:
        return self.least > self.most

    @property
    def is_loose(self) -> bool:
        return self.most - self.least > PINNED * self.least

    def likeliest(self, largest_cell: float) -> float:
        """Where the cells leave room, a whole number of the largest of them."""
        whole = multiple(largest_cell, math.ceil(self.least / (largest_cell + ROUNDING)))
        if self.least <= whole <= self.most:
            return whole
        return simplest(self.least, min(self.most, self.least + largest_cell))


class Datamine(Dialect):
    name = "datamine"

    def read_grid(self, table: Table, points: Floats, sizes: Floats) -> None:
        origin = _constants(table, "XMORIG", "YMORIG", "ZMORIG")
        world = _constants(table, "X0", "Y0", "Z0") if table.find("ANGLE1") else None
        if origin is None and world is None:
            return
        azimuth = math.fmod(sum(self._turn(table, number) for number in (1, 2, 3)), 360)
        shape, declared = _constants(table, "NX", "NY", "NZ"), self.source.declared
        self.recognise()
        declared.usually_samples = False
        declared.origin = origin = origin or [0.0, 0.0, 0.0]
        if shape and min(shape) >= 1 and (parent := self._parent_size(table, points - origin, sizes, shape)):
            declared.block_size, declared.shape = parent, shape
        if azimuth and world is None:
            raise bad_file("The model is rotated, but has no X0, Y0 and Z0 to say where it is.")
        # An upright model may carry the rotation's fields all the same, filled with zeros.
        if world and (azimuth or any(world)):
            declared.origin, declared.local_origin, declared.azimuth = world, origin, azimuth
            if any(origin):
                detail = "The local point XMORIG, YMORIG, ZMORIG was put at X0, Y0, Z0. `options.origin` moves it."
                self.source.warn("origin_assumed", detail)

    def _turn(self, table: Table, number: int) -> float:
        """The degrees about the vertical that one of the three rotations gives."""
        angle_name, axis_name = f"ANGLE{number}", f"ROTAXIS{number}"
        angle, axis = _constant(table, angle_name), _constant(table, axis_name)
        if not angle or not angle % 360:
            return 0.0
        if axis is None:
            if number > 1:
                raise bad_file(f"{angle_name} is {angle:g} degrees, but there is no {axis_name} to give its axis.")
            self.source.warn("rotation_assumed", "There is no ROTAXIS1, so ANGLE1 was taken as about the vertical.")
        elif axis in LEVEL_AXES:
            raise tilted(f"{angle_name} turns it {angle:g} degrees about {LEVEL_AXES[axis]}")
        elif axis != VERTICAL:
            self.source.warn("rotation_assumed", f"{axis_name} names no axis, so {angle_name} was ignored.")
            return 0.0
        return angle

    def _parent_size(self, table: Table, centres: Floats, sizes: Floats, shape: list[float]) -> list[float] | None:
        """The file does not state it, but IJK says which parent each cell is in, and that pins it down."""
        name, counts = table.find("IJK"), [int(count) for count in shape]
        if name is None or table.columns[name].labels is not None or np.isnan(sizes).any():
            return None
        ijk = table.columns[name].data
        if not 0 <= ijk.min() <= ijk.max() < math.prod(counts) < MOST_PARENTS:
            return None
        for order in "C", "F":  # Datamine runs z fastest, and other tools x.
            parents = np.unravel_index(ijk.astype(np.int64), counts, order=order)
            ranges = [SizeRange.of(parents[axis], centres[:, axis], sizes[:, axis]) for axis in range(3)]
            if any(each.is_empty for each in ranges):
                continue
            if self.source.options.block_size is None and any(each.is_loose for each in ranges):
                detail = "The parent size is the likeliest that fits IJK. `options.block_size` sets it."
                self.source.warn("block_size_inferred", detail)
            return [ranges[axis].likeliest(sizes[:, axis].max()) for axis in range(3)]
        return None


def _constants(table: Table, *fields: str) -> list[float] | None:
    """None unless the table has them all."""
    values = []
    for field in fields:
        if (value := _constant(table, field)) is None:
            return None
        values.append(value)
    return values


def _constant(table: Table, field: str) -> float | None:
    """The number that a column repeats on every row, if there is such a column of numbers."""
    name = table.find(field)
    if name is None or table.columns[name].labels is not None:
        return None
    data = table.columns[name].data
    if not abs(data[0]) < FARTHEST:
        return None
    if len(odd := np.flatnonzero(data != data[0])):
        detail = f"{name} must be the same on every row, but changes on {table.name_lines(odd)}."
        raise bad_file(detail, table.lines[odd[0]], name, data[odd[0]])
    return float(data[0])
