"""Micromine CSV: under the names come types, then the origin and parent size, then any rotation."""

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from service.formats.parsing.numbers import is_numeric
from service.formats.placing.lattice import straddles
from service.formats.placing.rounding import thinned
from service.formats.shared.dialect import Dialect, Fields
from service.formats.shared.faults import bad_file
from service.formats.shared.limits import FARTHEST, THINNEST
from service.formats.shared.source import CENTROID, CORNER, FAR_CORNER
from service.formats.shared.spelling import plain_number
from service.formats.shared.table import Table
from service.formats.shared.tilt import X, Y, Z, either_way
from service.mine.geometry.grid import Floats, turning

POSITIONS = {
    "cent": CENTROID,
    "top": FAR_CORNER,
    "right": FAR_CORNER,
    "bottom": CORNER,
    "left": CORNER,
    "corner": CORNER,
}
TYPE = re.compile(r"([cfilnrs]|real|float|double|short|long|int\w*|num\w*|char\w*|text|string)[\d\W]*", re.IGNORECASE)
FRAME_FIELDS = 7  # The origin and the size along each axis in turn, and then a word for the position.
OVERHANG = 0.02  # How far rounding may leave a cell outside the origin.


@dataclass(frozen=True)
class Frame:
    """The grid as the file states it."""

    origin: list[float]
    position: float
    angle: float
    pivot: list[float]


@dataclass(frozen=True)
class Meaning:
    """One way to take a frame. The vendor's help leaves open which way the angle turns and what the position binds."""

    azimuth: float
    is_local: bool  # Whether the coordinates are along the turned axes already.
    at_cell: float  # Where the coordinates point in a cell,
    at_origin: float  # and where the origin does in the first block.


class Micromine(Dialect):
    name = "micromine"
    frame: Frame | None = None

    def read_leading_rows(self, rows: Sequence[Fields], names: Sequence[str]) -> int:
        if len(rows) < 3 or not _is_heading(rows[0], rows[1], names):
            return 0
        *grid_fields, word = _filled(rows[1])
        grid = _numbers(grid_fields)
        origin, size = grid[::2], grid[1::2]
        is_rotated = _is_rotation(rows[2], _numbers(grid_fields[1::2]), len(names))
        rotation = _numbers(_filled(rows[2])) if is_rotated else [0.0, 0.0, 0.0]
        if not grid or not rotation or min(size) < THINNEST:
            return 0
        about_z, about_x, about_y, *pivot = rotation
        if about_x % 360 or about_y % 360:
            orders = itertools.permutations([(Z, about_z), (X, about_x), (Y, about_y)])
            self.source.declared.tilts = [tilt for turns in orders for tilt in either_way(turns)]
        self.recognise()
        self.source.declared.block_size = size
        position = _position(word)
        self.frame = Frame(origin, CENTROID if position is None else position, about_z, pivot or origin)
        return 3 if is_rotated else 2

    def read_grid(self, table: Table, points: Floats, sizes: Floats) -> None:
        """The cells say what the frame means: the first meaning under which each lies inside a parent block."""
        if (frame := self.frame) is None or self.source.tilts:
            return
        parent = np.array(self.source.block_size)
        points = thinned(points)
        sizes = thinned(sizes)
        sizes = np.where(np.isnan(sizes), parent, sizes)
        for meaning in _meanings(frame):
            corner = np.subtract(frame.origin, frame.pivot) - meaning.at_origin * parent
            turned = (points - frame.pivot) @ turning(0 if meaning.is_local else meaning.azimuth).T
            low = turned - meaning.at_cell * sizes - corner
            if (low > -OVERHANG).all() and not straddles(low, sizes, parent).any():
                self._declare(frame, meaning, corner)
                return
        if self.source.options.origin is None:
            detail = "The cells do not fit the origin and parent size that the file states. Set `/options/origin`."
            raise bad_file(detail)

    def _declare(self, frame: Frame, meaning: Meaning, corner: Floats) -> None:
        """`corner` is the grid's, from the pivot and along the grid's axes."""
        declared = self.source.declared
        declared.origin = (corner @ turning(meaning.azimuth) + frame.pivot).tolist()
        declared.azimuth = meaning.azimuth
        declared.position = meaning.at_cell
        if not meaning.at_cell == meaning.at_origin == frame.position:
            detail = "The cells fit the stated origin only with their coordinates as centroids, and were so read."
            self.source.warn("centroids_assumed", detail)
        if meaning.is_local:
            declared.local_origin = (corner + frame.pivot).tolist()
            detail = f"The rotation of {frame.angle:g} degrees was taken as clockwise. If not, set `/options/azimuth`."
            self.source.warn("rotation_assumed", detail)


def _is_heading(types: Fields, frame: Fields, names: Sequence[str]) -> bool:
    """The frame's row may be as wide as a row of data, so it takes two signs to tell it from one."""
    if any(map(is_numeric, types)) or len(_filled(frame)) != FRAME_FIELDS:
        return False
    has_size_names = any(name.startswith("_") for name in names)
    has_types = all(map(TYPE.fullmatch, _filled(types)))
    is_unlike_data = _position(_filled(frame)[-1]) is not None or len(frame) != len(names)
    return has_size_names + has_types + is_unlike_data >= 2


def _is_rotation(row: Fields, parent: list[float], width: int) -> bool:
    """Three angles and perhaps a pivot. A cell with empty grades is as short, but has the parent's size there."""
    count = len(_filled(row))
    if count not in (3, 6) or count >= width or _filled(row[count:]):
        return False
    return count == 3 or _numbers(row[3:6]) != parent


def _meanings(frame: Frame) -> Iterator[Meaning]:
    """The likeliest first."""
    angle, position = frame.angle, frame.position
    turns = [(angle, False), (-angle, False), (angle, True)] if angle % 360 else [(0.0, False)]
    positions = [(position, position), (CENTROID, position), (CENTROID, CORNER), (CENTROID, CENTROID)]
    for (azimuth, is_local), (at_cell, at_origin) in itertools.product(turns, positions):
        yield Meaning(azimuth, is_local, at_cell, at_origin)


def _position(field: str) -> float | None:
    return next((position for word, position in POSITIONS.items() if word in field.lower()), None)


def _filled(row: Fields) -> list[str]:
    return [field.strip() for field in row if field.strip()]


def _numbers(fields: Fields) -> list[float]:
    """Empty unless every field is a number within range."""
    numbers = [number for number in map(plain_number, fields) if number is not None and abs(number) < FARTHEST]
    return numbers if len(numbers) == len(fields) else []
