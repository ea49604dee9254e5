"""Solves one tube: finds its cells, and cuts it into stretches around its ore."""

import math
from collections.abc import Iterator

import numpy as np

from service.kernel import Ints
from service.mine.layouts.slices.design import Slices, Tube
from service.mine.layouts.slices.ground import Ground
from worker.optimiser.slices.stretch import Answer, Stretch
from worker.optimiser.slices.tables import Lattice


class TubeSolver:
    def __init__(self, design: Slices, ground: Ground) -> None:
        self.design = design
        self.ground = ground

    def solve(self, tube: Tube) -> Answer:
        return sum((stretch.solve() for stretch in self._stretches(tube)), Answer())

    def _stretches(self, tube: Tube) -> Iterator[Stretch]:
        """A stope that pays holds ore, so only the rock within its reach counts. Ore far apart is solved apart."""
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
        breaks = np.flatnonzero(starts[1:] - ends[:-1] > 2 * reach + design.pillar * design.step)
        for start, end in zip(starts[np.append(0, breaks + 1)], ends[np.append(breaks, -1)], strict=True):
            near = cells[(right > start - reach) & (left < end + reach)]
            yield Stretch(self._lattice(tube, start, end), near, values[near], design, ground)

    def _cells_in(self, tube: Tube) -> Ints:
        ground = self.ground
        start, floor = tube.start - ground.offset[1], tube.floor - ground.offset[2]
        cells = ground.cells.in_strip(ground.axes[:2, 1], (start, start + tube.length), (floor, floor + tube.rise))
        return cells[ground.valuation.present[cells]]

    def _lattice(self, tube: Tube, left: float, right: float) -> Lattice:
        """Every wall that a stope holding ore between `left` and `right` can have."""
        design = self.design
        reach = design.reach(tube.length, tube.rise)
        first = math.floor((left - reach) / design.step)
        last = math.ceil((right + reach) / design.step)
        turn = design.most_turn(tube.length)
        lean = max(design.most_leans(tube.rise))
        return Lattice(tube, design.step, first, last - first + 1, turn, lean)
