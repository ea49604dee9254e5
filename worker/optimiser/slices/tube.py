"""Solves one tube: finds its cells, and cuts it into stretches around its ore."""

import math
import threading
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from service.kernel import Ints
from service.mine.layouts.slices.design import Slices, Tube
from service.mine.layouts.slices.ground import Ground
from worker.optimiser.slices.flat_tables import PANEL
from worker.optimiser.slices.orientations import Orientations
from worker.optimiser.slices.stretch import Answer, Stretch
from worker.optimiser.slices.tables import Lattice
from worker.optimiser.slices.worth import Worth

WALL_BYTES, PLAIN_WALL_BYTES = 100, 32


class TubeSolver:
    def __init__(self, design: Slices, ground: Ground, memory: float = math.inf) -> None:
        self._most_walls = memory / (PLAIN_WALL_BYTES if design.has_one_table else WALL_BYTES)
        self._walls = 0  # In the tables that are held now.
        self._room = threading.Condition()
        self.design = design
        self.ground = ground
        self._orientations: dict[tuple[float, float], Orientations] = {}

    def solve(self, tube: Tube) -> Answer:
        answer = Answer()
        for worth in self.stretches(tube):
            with self._room_for(math.prod(worth.lattice.shape)):
                answer += Stretch(worth).solve()
                del worth  # Its tables, before another thread takes their room.
        return answer

    @contextmanager
    def _room_for(self, walls: int) -> Iterator[None]:
        """Threads take turns at tables that are too large to hold together."""
        with self._room:
            self._room.wait_for(lambda: not self._walls or self._walls + walls <= self._most_walls)
            self._walls += walls
        try:
            yield
        finally:
            with self._room:
                self._walls -= walls
                self._room.notify_all()

    def stretches(self, tube: Tube, whole: bool = False) -> Iterator[Worth]:
        """A stope that pays holds ore, so only the rock within its reach counts.

        Ore far apart is in separate stretches, unless the tube is wanted `whole`.
        """
        design, ground = self.design, self.ground
        cells = self._cells_in(tube)
        left, right = ground.spans(cells, 0)
        values = ground.valuation.cells.value
        ore = np.flatnonzero(values[cells] > 0)
        if not len(ore):
            return
        ore = ore[np.argsort(left[ore])]
        starts = left[ore]
        ends = np.maximum.accumulate(right[ore])
        reach = design.reach(tube.length, tube.rise)
        orientations = self._orientations_in(tube)
        apart = math.inf if whole else 2 * reach + orientations.limits.pillars[-1] * design.step
        breaks = np.flatnonzero(starts[1:] - ends[:-1] > apart)
        for start, end in zip(starts[np.append(0, breaks + 1)], ends[np.append(breaks, -1)], strict=True):
            near = cells[(right > start - reach) & (left < end + reach)]
            first, last = math.floor((start - reach) / design.step), math.ceil((end + reach) / design.step)
            lattice = Lattice(tube, design.step, first, last - first + 1, orientations.turn, orientations.lean)
            yield Worth(lattice, orientations, near, values[near], design, ground)

    def _orientations_in(self, tube: Tube) -> Orientations:
        size = tube.length, tube.rise
        if size not in self._orientations:
            self._orientations[size] = Orientations.of(self.design, *size)
        return self._orientations[size]

    def _cells_in(self, tube: Tube) -> Ints:
        ground = self.ground
        start, floor = tube.start - ground.offset[1], tube.floor - ground.offset[2]
        if ground.lies_flat:
            corners = ((start, floor) + PANEL * (tube.length, tube.rise)) @ ground.axes[:2, 1:].T
            cells = ground.cells.near(
                [*corners.min(0) + ground.touch, -np.inf], [*corners.max(0) - ground.touch, np.inf]
            )
        else:
            cells = ground.cells.in_strip(ground.axes[:2, 1], (start, start + tube.length), (floor, floor + tube.rise))
        return cells[ground.valuation.present[cells]]
