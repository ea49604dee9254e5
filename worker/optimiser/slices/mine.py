"""Every tube that a design offers, and the best way to put tubes together: along each level, then down the mine."""

import math
from dataclasses import dataclass

import numpy as np

from service.kernel import Floats
from service.mine.layouts.slices.design import Level, LevelSet, Sections, Slices, Tube
from service.mine.tolerance import SAME_LENGTH, TOUCH
from worker.optimiser.slices.chains import Chain

Place = tuple[int, int]  # Of a tube: its row, a floor and a back; and its column, a section.


@dataclass(frozen=True)
class Selection:
    """Tubes that can be mined together, and their value less the cost of access."""

    value: float
    tubes: list[Place]


@dataclass(frozen=True)
class _Stack:
    """One set of levels, in order of their tops."""

    rows: list[list[int]]  # For each level, the rows of the heights that its stopes may have.
    free: Chain
    paid: Chain


class Mine:
    def __init__(self, design: Slices, along: tuple[float, float], up: tuple[float, float]) -> None:
        """Only the sections and levels that meet the ore's ranges in the frame are kept."""
        self.design = design
        self.starts, self.lengths = _sections(design.sections, *along)
        self.heights: list[tuple[float, float]] = []  # Each row's floor, in the frame, and rise.
        self._row_of: dict[tuple[int, int], int] = {}
        self._stacks = [self._stack(level_set, *up) for level_set in design.level_sets]
        self._free = self._paid = Chain.of(self.starts, self.starts + self.lengths, design.sections.rib_pillar)
        if costs := design.access:
            entry = float(design.frame.to_local(costs.at)[1])
            ends = self.starts + self.lengths
            self._paid = self._free.reached(self.starts, ends, entry, costs.drive_cost, costs.level_cost)

    def _stack(self, level_set: LevelSet, bottom: float, top: float) -> _Stack:
        origin = self.design.frame.bottom
        costs = self.design.access
        near = (level for level in level_set.levels if bottom - level.height < level.floor - origin < top)
        levels = sorted(near, key=lambda level: level.floor + level.height)
        floors = np.array([level.floor for level in levels])
        heights = np.array([level.height for level in levels])
        free = Chain.of(floors, floors + heights, 0.0)
        paid = free.reached(floors, floors, costs.at[2], costs.decline_cost) if costs else free
        return _Stack([self._rows(level) for level in levels], free, paid)

    def _rows(self, level: Level) -> list[int]:
        floor = level.floor - self.design.frame.bottom
        rows = []
        for rise in self.design.rises(level.height):
            rows.append(self._row_of.setdefault(_row_key(floor, rise), len(self.heights)))
            if rows[-1] == len(self.heights):
                self.heights.append((floor, rise))
        return rows

    def tube(self, place: Place) -> Tube:
        row, column = place
        return Tube(float(self.starts[column]), float(self.lengths[column]), *self.heights[row])

    def place_of(self, tube: Tube) -> Place | None:
        row = self._row_of.get(_row_key(tube.floor, tube.rise))
        columns = np.flatnonzero(np.hypot(self.starts - tube.start, self.lengths - tube.length) < SAME_LENGTH)
        return None if row is None or not len(columns) else (row, int(columns[0]))

    def best(self, values: Floats, with_access: bool) -> list[Selection]:
        """For each set of levels, the best selection if the tubes, [row, column], had these values."""
        return [self._best_on(stack, values, with_access) for stack in self._stacks]

    def _best_on(self, stack: _Stack, values: Floats, with_access: bool) -> Selection:
        along, down = (self._paid, stack.paid) if with_access else (self._free, stack.free)
        drives = [along.best(values[rows[0]] if len(rows) == 1 else values[rows].max(0)) for rows in stack.rows]
        value, levels = down.best(np.array([worth for worth, _ in drives], float))
        tubes: list[Place] = []
        for level in levels.tolist():
            rows = np.array(stack.rows[level])
            columns = drives[level][1]
            tubes += zip(rows[values[np.ix_(rows, columns)].argmax(0)].tolist(), columns.tolist(), strict=True)
        return Selection(value, tubes)


def _row_key(floor: float, rise: float) -> tuple[int, int]:
    """Levels whose floors and heights differ only by rounding share their tubes."""
    return round(floor / TOUCH), round(rise / TOUCH)


def _sections(sections: Sections, low: float, high: float) -> tuple[Floats, Floats]:
    """Their starts and lengths, in order of their ends."""
    first = math.floor((low - max(sections.lengths)) / sections.pitch)
    last = math.ceil(high / sections.pitch)
    starts, lengths = (axis.ravel() for axis in np.meshgrid(np.arange(first, last) * sections.pitch, sections.lengths))
    order = np.argsort(starts + lengths, kind="stable")
    order = order[(starts + lengths)[order] > low]
    return starts[order].astype(float), lengths[order].astype(float)
