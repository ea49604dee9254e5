"""Chooses the columns of sizes. A true size takes a cell up to its neighbour, and never into it."""

import itertools
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from service.formats.choosing.behaviour import Behaviour
from service.formats.choosing.names import HIGHS, LOWS, Candidates
from service.formats.shared.roles import SIZES
from service.formats.shared.source import CENTROID, CORNER, FAR_CORNER
from service.formats.shared.table import RowNumbers
from service.mine.geometry.grid import Floats

MOST_ROWS = 50_000
MOST_COLUMNS_TRIED = 12
FIRST_ROWS, MOST_SIZES = 2000, 64  # A column with more values than this in its first rows holds something else.
SLACK = 0.03  # What rounding may leave between two cells that meet.
MOSTLY, FEW = 0.5, 0.1


@dataclass(frozen=True)
class Neighbours:
    """Each two rows that follow one another on a line along an axis, and the distance between them."""

    before: RowNumbers
    after: RowNumbers
    gaps: Floats

    @classmethod
    def along(cls, axis: int, points: Floats, rows: RowNumbers) -> "Neighbours":
        across = np.delete(points[rows], axis, 1)
        order = np.lexsort((points[rows, axis], *across.T))
        same_line = np.flatnonzero((np.diff(across[order], axis=0) == 0).all(1))
        before, after = rows[order[same_line]], rows[order[same_line + 1]]
        return cls(before, after, points[after, axis] - points[before, axis])

    def meeting(self, sizes: Floats) -> Floats:
        """The sizes of the cells that meet, pair by pair. Empty if few meet, or if any overlap."""
        for position in CENTROID, CORNER:
            room = self._room(sizes, position)
            if len(room) and room.min() >= -SLACK and (room <= SLACK).mean() >= MOSTLY:
                return np.append(sizes[self.before[room <= SLACK]], sizes[self.after[room <= SLACK]])
        return self.gaps[:0]

    def bear_out(self, sizes: Floats) -> bool:
        """Whether some cells meet and few overlap. It allows for faulty rows, and for a model with gaps."""
        for position in CENTROID, CORNER, FAR_CORNER:
            room = self._room(sizes, position)
            if len(room) and (room < -SLACK).mean() < FEW and (np.abs(room) <= SLACK).mean() >= FEW:
                return True
        return False

    def _room(self, sizes: Floats, position: float) -> Floats:
        return self.gaps - (1 - position) * sizes[self.before] - position * sizes[self.after]


def by_faces(found: Candidates, places: Sequence[str], numbers: Behaviour) -> dict[str, tuple[str, str]]:
    """Two faces give a size, if the cell's coordinate is one of them or lies midway."""
    faces = {}
    for role, place, low_role, high_role in zip(SIZES, places, LOWS, HIGHS, strict=True):
        for low, high in itertools.product(found.get(low_role, []), found.get(high_role, [])):
            if place == low or (
                all(map(numbers.is_full, (low, high, place))) and _is_midway(place, low, high, numbers)
            ):
                faces[role] = low, high
                break
    return faces


def by_numbers(free: Sequence[str], places: Sequence[str], numbers: Behaviour) -> dict[str, str]:
    """Three columns that make cells of several sizes meet. Cells of one size need none."""
    few_valued = (name for name in free if has_few_values(name, numbers))
    names = list(itertools.islice((name for name in few_valued if is_positive(name, numbers)), MOST_COLUMNS_TRIED))
    if len(names) < len(SIZES) or not all(map(numbers.is_full, places)):
        return {}
    fitting = []
    for neighbours in all_neighbours(places, numbers):
        met = {name: neighbours.meeting(numbers.numbers(name)) for name in names}
        fitting.append({name: met[name] for name in sorted(names, key=lambda n: -len(met[n])) if len(met[name])})
    for triple in itertools.product(*fitting):
        varies = any(np.ptp(fitting[axis][name]) > SLACK for axis, name in enumerate(triple))
        if varies and len(set(triple)) == len(SIZES):
            return dict(zip(SIZES, triple, strict=True))
    return _like_the_height(names, fitting[2])


def _like_the_height(names: Sequence[str], heights: Mapping[str, Floats]) -> dict[str, str]:
    """In a turned model only the heights show. If LZ holds those, LX and LY hold the rest."""
    by_spelling = {name.casefold(): name for name in names}
    for height in (name for name, met in heights.items() if np.ptp(met) > SLACK and "z" in name.casefold()):
        before, _, after = height.casefold().rpartition("z")
        x, y = (by_spelling.get(before + axis + after) for axis in "xy")
        if x and y:
            return dict(zip(SIZES, (x, y, height), strict=True))
    return {}


def has_few_values(name: str, numbers: Behaviour) -> bool:
    return len(np.unique(numbers.numbers(name)[:FIRST_ROWS])) <= MOST_SIZES


def is_positive(name: str, numbers: Behaviour) -> bool:
    return numbers.is_full(name) and bool(numbers.numbers(name).min() > 0)


def _is_midway(place: str, low: str, high: str, numbers: Behaviour) -> bool:
    middle = (numbers.numbers(low) + numbers.numbers(high)) / 2
    is_wide = (numbers.numbers(high) > numbers.numbers(low)).all()
    return bool(is_wide and np.abs(middle - numbers.numbers(place)).max() <= SLACK)


def all_neighbours(places: Sequence[str], numbers: Behaviour) -> list[Neighbours]:
    """Of a large model, only among the rows around one of them."""
    points = np.column_stack([numbers.numbers(name) for name in places])
    rows = np.arange(len(points))
    if len(rows) > MOST_ROWS:
        rows = np.argpartition(np.abs(points - points[len(rows) // 2]).max(1), MOST_ROWS)[:MOST_ROWS]
    return [Neighbours.along(axis, points, rows) for axis in range(3)]
