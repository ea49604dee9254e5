"""Datamine CSV: every row repeats the model's origin, its parent counts and any rotation."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from service.formats.choosing.names import find_candidates, key, undecorated
from service.formats.placing.rounding import ROUNDING, multiple, simplest, thinned
from service.formats.shared.dialect import Dialect
from service.formats.shared.faults import bad_file
from service.formats.shared.limits import FARTHEST, THINNEST
from service.formats.shared.roles import COORDINATES
from service.formats.shared.table import Table
from service.formats.shared.tilt import Tilt, Turn, X, Y, Z, axes_after, either_way, is_tilted
from service.mine.geometry.grid import Floats, turning
from service.mine.model.block_model import ColumnNotes
from service.mine.notice import figure
from service.runtime.cores import side_by_side

AXES = {1.0: X, 2.0: Y, 3.0: Z}  # By their codes in ROTAXIS.
MOST_PARENTS = 2**53  # Past this, a float cannot hold IJK exactly.
PINNED = 0.01  # A size that is known to within this share needs no warning.
SAME_PLACE = 0.75  # World coordinates may be rounded to whole numbers.
SAME_PLANE = 0.15
LARGEST_PARENT = 100.0  # Where the file gives no sizes.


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


class Fields:
    """A table's columns by Datamine's names for them, however an export has decorated those."""

    def __init__(self, table: Table) -> None:
        self.table = table
        plain = undecorated(list(table.columns))
        self.names = dict[str, str]()
        for spell in str.casefold, lambda name: key(name).lstrip("_"), lambda name: key(plain[name]):
            for name in table.columns:
                self.names.setdefault(spell(name), name)

    def find(self, field: str) -> str | None:
        return self.names.get(field.casefold())

    def constant(self, field: str) -> float | None:
        """The number that a column repeats on every row, if there is such a column of numbers."""
        if (name := self.find(field)) is None or self.table.columns[name].labels is not None:
            return None
        data = self.table.columns[name].data
        if not abs(data[0]) < FARTHEST:
            return None
        if len(odd := np.flatnonzero(data != data[0])):
            detail = f"{name} must be the same on every row, but changes on {self.table.name_lines(odd)}."
            raise bad_file(detail, self.table.lines[odd[0]], name, data[odd[0]])
        return float(data[0])

    def constants(self, *fields: str) -> list[float] | None:
        """None unless the table has them all."""
        if not all(map(self.find, fields)):
            return None
        values = [value for value in map(self.constant, fields) if value is not None]
        return values if len(values) == len(fields) else None

    def check_numbers(self, *fields: str) -> None:
        """Each is absent, empty or numbers. To pass over one that is damaged would misplace the model."""
        for name in filter(None, map(self.find, fields)):
            column = self.table.columns[name]
            first = self.table.notes.get(name, ColumnNotes()).first_text
            if first:
                detail = f"{name} must hold numbers, but line {first.line} has {first.value!r}."
                raise bad_file(detail, first.line, name, first.value)
            if np.isnan(column.data[0]) and not np.isnan(column.data).all():
                raise bad_file(f"{name} is empty on line {self.table.lines[0]}.", self.table.lines[0], name)

    def points(self, names: Sequence[str | None]) -> Floats | None:
        """A sample of three columns, if they are all there and full of numbers."""
        columns = [self.table.columns[name] for name in names if name is not None]
        if len(columns) < len(names) or any(column.labels is not None for column in columns):
            return None
        points = np.column_stack([thinned(column.data) for column in columns])
        return points if (np.abs(points) < FARTHEST).all() else None


@dataclass(frozen=True)
class Frame:
    """The model's low corner in its own coordinates, and where that stands in the world if they differ."""

    origin: list[float]
    world: list[float] | None = None
    azimuth: float = 0.0
    turns: Sequence[Turn] = ()  # If they tilt it.

    def to_world(self, points: Floats) -> Floats:
        return points if self.world is None else (points - self.origin) @ turning(self.azimuth) + self.world


class Datamine(Dialect):
    name = "datamine"
    frame: Frame | None = None

    def complete_table(self, table: Table) -> None:
        """The fields describe XC, YC and ZC, so those place the cells even where world coordinates stand beside."""
        fields = Fields(table)
        if self.source.options.coordinates == "index" or (frame := self._stated_frame(fields)) is None:
            return
        self.frame = frame
        found = find_candidates(list(table.columns), self.source.options.columns)
        own = [fields.find(name) for name in ("XC", "YC", "ZC")]
        surest = [found.get(axis, [None])[0] for axis in COORDINATES]
        local, world = fields.points(own), fields.points(surest)
        is_chosen = self.source.options.columns.keys() & set(COORDINATES)
        are_the_same = local is None or world is None or np.abs(world - local).max() <= ROUNDING
        if frame.turns:
            self._declare_tilt(frame, may_be_local=are_the_same)
        if is_chosen or frame.turns or local is None or world is None or are_the_same:
            return
        if np.abs(frame.to_world(local) - world).max() > SAME_PLACE:
            self.frame = self._fitted_frame(frame, local, world)
        self.source.declared.columns = {axis: name for axis, name in zip(COORDINATES, own, strict=True) if name}

    def _declare_tilt(self, frame: Frame, may_be_local: bool) -> None:
        assert frame.world is not None
        self.recognise()
        local = [Tilt(axes_after(frame.turns), (frame.origin, frame.world))] if may_be_local else []
        self.source.declared.tilts = [*local, *either_way(frame.turns)]

    def read_grid(self, table: Table, points: Floats, sizes: Floats) -> None:
        if (frame := self.frame) is None or frame.turns:
            return
        fields = Fields(table)
        declared = self.source.declared
        shape = fields.constants("NX", "NY", "NZ")
        self.recognise()
        declared.usually_samples = False
        declared.origin = frame.origin
        centres = points - frame.origin
        if frame.world is not None:
            declared.origin = frame.world
            declared.azimuth = frame.azimuth
            turned_back = (points - frame.world) @ turning(frame.azimuth).T
            if _fitness(turned_back, fields, sizes, shape) > _fitness(centres, fields, sizes, shape):
                centres = turned_back
                detail = "The coordinates fit the model's rotation only as world coordinates, and were so read."
                self.source.warn("rotation_assumed", detail)
            else:
                declared.local_origin = frame.origin
        if shape and (ranges := _parent_ranges(fields, centres, sizes, shape)):
            declared.block_size = [ranges[axis].likeliest(sizes[:, axis].max()) for axis in range(3)]
            declared.shape = shape
            if self.source.options.block_size is None and any(each.is_loose for each in ranges):
                detail = "The parent size is the likeliest that fits IJK. `/options/block_size` sets it."
                self.source.warn("block_size_inferred", detail)

    def _stated_frame(self, fields: Fields) -> Frame | None:
        if fields.find("ANGLE1") and (fields.find("XMORIG") or fields.find("X0")):
            fields.check_numbers("XMORIG", "YMORIG", "ZMORIG", "X0", "Y0", "Z0", "ANGLE1", "ANGLE2", "ANGLE3")
        origin = fields.constants("XMORIG", "YMORIG", "ZMORIG")
        world = fields.constants("X0", "Y0", "Z0") if fields.find("ANGLE1") else None
        if origin is None and world is None:
            return None
        turns = [self._turn(fields, number) for number in (1, 2, 3)]
        azimuth = math.fmod(sum(degrees for _, degrees in turns), 360)
        turns = turns if is_tilted(turns) else []
        origin = origin or [0.0, 0.0, 0.0]
        if (azimuth or turns) and world is None:
            raise bad_file("The model is rotated, but has no X0, Y0 and Z0 to say where it is.")
        # An upright model may carry the rotation's fields all the same, filled with zeros.
        if not world or not (azimuth or turns or any(world)):
            return Frame(origin)
        if any(origin):
            detail = "The local point XMORIG, YMORIG, ZMORIG was put at X0, Y0, Z0. `/options/origin` moves it."
            self.source.warn("origin_assumed", detail)
        return Frame(origin, world, azimuth, turns)

    def _fitted_frame(self, stated: Frame, local: Floats, world: Floats) -> Frame:
        """The turn and the shift that take the model's own coordinates to the world's."""
        own, turned = ((points - points.mean(0))[:, :2] @ [1, 1j] for points in (local, world))
        measured = -float(np.degrees(np.angle(np.vdot(own, turned))))
        doubt = float(np.degrees(ROUNDING / max(np.abs(own).max(), 1)))
        azimuth = simplest(measured - doubt, measured + doubt)
        corner = (world - (local - stated.origin) @ turning(azimuth)).mean(0)
        frame = Frame(stated.origin, [simplest(at - ROUNDING / 2, at + ROUNDING / 2) for at in corner], azimuth)
        if np.abs(frame.to_world(local) - world).max() > SAME_PLACE:
            detail = "No turn about the vertical takes XC, YC and ZC to the world coordinates beside them."
            raise bad_file(f"{detail} Choose between them in `/options/columns`.", pointer="/options/columns")
        detail = (
            "The model's fields do not lead to the world coordinates in the file. Those were followed, "
            f"and turn it {figure(azimuth)} degrees. To follow the fields, name XC, YC and ZC in `/options/columns`."
        )
        self.source.warn("rotation_inferred", detail)
        return frame

    def _turn(self, fields: Fields, number: int) -> Turn:
        """One of the three rotations."""
        angle_name, axis_name = f"ANGLE{number}", f"ROTAXIS{number}"
        angle, axis = fields.constant(angle_name), fields.constant(axis_name)
        if not angle or not angle % 360:
            return Z, 0.0
        if axis is None:
            if number > 1:
                raise bad_file(f"{angle_name} is {angle:g} degrees, but there is no {axis_name} to give its axis.")
            self.source.warn("rotation_assumed", "There is no ROTAXIS1, so ANGLE1 was taken as about the vertical.")
            return Z, angle
        if axis not in AXES:
            self.source.warn("rotation_assumed", f"{axis_name} names no axis, so {angle_name} was ignored.")
            return Z, 0.0
        return AXES[axis], angle


def _fitness(centres: Floats, fields: Fields, sizes: Floats, shape: list[float] | None) -> tuple[bool, bool, int, bool]:
    """How well centroids, measured from the low corner, lie in the model. The earlier signs count for more."""
    fits_ijk = bool(shape and _parent_ranges(fields, centres, sizes, shape))
    planes = sum(int((np.diff(np.sort(places)) > SAME_PLANE).sum()) for places in thinned(centres).T[:2])
    largest = np.nan_to_num(sizes.max(0), nan=LARGEST_PARENT)
    is_within = shape is not None and bool((centres.max(0) <= largest * shape).all())
    return fits_ijk, bool(centres.min() > 0), -planes, is_within


def _parent_ranges(fields: Fields, centres: Floats, sizes: Floats, shape: list[float]) -> list[SizeRange] | None:
    """The file does not state the parent size, but IJK says which parent each cell is in, and that pins it down."""
    name = fields.find("IJK")
    counts = [int(count) for count in shape]
    if name is None or fields.table.columns[name].labels is not None or min(counts) < 1 or np.isnan(sizes).any():
        return None
    ijk = fields.table.columns[name].data
    if not 0 <= ijk.min() <= ijk.max() < math.prod(counts) < MOST_PARENTS:
        return None
    for order in "C", "F":  # Datamine runs z fastest, and other tools x.
        parents = np.unravel_index(ijk.astype(np.int64), counts, order=order)
        ranges = side_by_side(
            lambda along: SizeRange.of(*along), zip(parents, centres.T, sizes.T, strict=True), len(ijk)
        )
        if not any(each.is_empty for each in ranges):
            return ranges
    return None
