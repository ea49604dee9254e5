"""Every tube that a design offers, and the best way to put tubes together: along each level, then down the mine."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from service.kernel import Floats
from service.mine.layouts.slices.design import Level, LevelSet, Slices, Tube
from service.mine.tolerance import SAME_LENGTH, TOUCH
from worker.optimiser.slices.chains import Chain

Place = tuple[int, int]  # Of a tube: its row, a floor and a back; and its column, a section.
Rows = tuple[int, ...]  # A level: the rows of the heights that its stopes may have.


@dataclass(frozen=True)
class Selection:
    """Tubes that can be mined together, and their value less the cost of access."""

    value: float
    tubes: Sequence[Place] = ()
    levels: Sequence[Rows] = ()


def best_of(selections: Sequence[Selection]) -> Selection:
    return max(selections, key=lambda selection: selection.value)


@dataclass(frozen=True)
class Stack:
    """One set of levels, in order of their tops."""

    levels: list[Rows]
    floors: Floats  # In world z, as are the tops.
    tops: Floats
    free: Chain
    paid: Chain

    @property
    def has_free_levels(self) -> bool:
        return bool((self.floors[1:] < self.tops[:-1] - SAME_LENGTH).any())


class Mine:
    def __init__(self, design: Slices, along: tuple[float, float], up: tuple[float, float]) -> None:
        """Only the sections and levels that meet the ore's ranges in the frame are kept."""
        self.design = design
        self.starts, self.lengths = design.sections.between(*along)
        self.heights: list[tuple[float, float]] = []  # Each row's floor, in the frame, and rise.
        self._row_of: dict[tuple[int, int], int] = {}
        self._places: dict[Tube, Place | None] = {}
        self.stacks = [self._stack(level_set, *up) for level_set in design.level_sets]
        self._free = self._paid = Chain.of(self.starts, self.starts + self.lengths, design.sections.rib_pillar)
        if costs := design.access:
            entry = float(design.frame.to_local(costs.at)[1])
            ends = self.starts + self.lengths
            self._paid = self._free.reached(self.starts, ends, entry, costs.drive_cost, costs.level_cost)

    def _stack(self, level_set: LevelSet, bottom: float, top: float) -> Stack:
        origin = self.design.frame.bottom
        costs = self.design.access
        near = (level for level in level_set.levels if bottom - level.height < level.floor - origin < top)
        levels = sorted(near, key=lambda level: level.floor + level.height)
        floors = np.array([level.floor for level in levels])
        heights = np.array([level.height for level in levels])
        free = Chain.of(floors, floors + heights, 0.0)
        paid = free.reached(floors, floors, costs.at[2], costs.decline_cost) if costs else free
        return Stack([self._rows(level) for level in levels], floors, floors + heights, free, paid)

    def _rows(self, level: Level) -> Rows:
        floor = level.floor - self.design.frame.bottom
        rows = []
        for rise in self.design.rises(level.height):
            rows.append(self._row_of.setdefault(_row_key(floor, rise), len(self.heights)))
            if rows[-1] == len(self.heights):
                self.heights.append((floor, rise))
        return tuple(rows)

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.heights), len(self.starts)

    def tube(self, place: Place) -> Tube:
        row, column = place
        return Tube(float(self.starts[column]), float(self.lengths[column]), *self.heights[row])

    def place_of(self, tube: Tube) -> Place | None:
        if tube not in self._places:
            self._places[tube] = self._find(tube)
        return self._places[tube]

    def _find(self, tube: Tube) -> Place | None:
        row = self._row_of.get(_row_key(tube.floor, tube.rise))
        columns = np.flatnonzero(np.hypot(self.starts - tube.start, self.lengths - tube.length) < SAME_LENGTH)
        return None if row is None or not len(columns) else (row, int(columns[0]))

    def best(self, values: Floats, with_access: bool) -> list[Selection]:
        """For each set of levels, the best selection if the tubes, [row, column], had these values."""
        return self.stacked(lambda level: self.best_along(values, level, with_access), with_access)

    def best_along(self, values: Floats, level: Rows, with_access: bool) -> Selection:
        """The best tubes of one level, less its own cost and its drive's."""
        chain = self._paid if with_access else self._free
        if len(level) == 1:
            value, columns = chain.best(values[level[0]])
            return Selection(value, [(level[0], column) for column in columns.tolist()])
        own = values[list(level)]
        value, columns = chain.best(own.max(0))
        rows = np.array(level)[own[:, columns].argmax(0)]
        return Selection(value, list(zip(rows.tolist(), columns.tolist(), strict=True)))

    def stacked(self, worth_of: Callable[[Rows], Selection], with_access: bool) -> list[Selection]:
        """For each set of levels, the best of them less the decline, given what each is worth."""
        selections = []
        for stack in self.stacks:
            each = [worth_of(level) for level in stack.levels]
            chain = stack.paid if with_access else stack.free
            value, chosen = chain.best(np.array([level.value for level in each], float))
            tubes = [place for n in chosen.tolist() for place in each[n].tubes]
            selections.append(Selection(value, tubes, [stack.levels[n] for n in chosen.tolist()]))
        return selections


def _row_key(floor: float, rise: float) -> tuple[int, int]:
    """Levels whose floors and heights differ only by rounding share their tubes."""
    return round(floor / TOUCH), round(rise / TOUCH)
