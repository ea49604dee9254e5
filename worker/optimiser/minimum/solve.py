"""The best layout under a minimum size alone: on coarser lattices first if the box is large, and then exactly."""

import math
from collections.abc import Iterable

import numpy as np

from service.kernel import Floats, Ints, Mask, Size
from worker.optimiser.minimum import lattices
from worker.optimiser.minimum.attempt import TOO_FINE, PartSettings
from worker.optimiser.minimum.parts import Division, divide
from worker.optimiser.minimum.shares import memory_for
from worker.optimiser.shared.search import Search
from worker.optimiser.shared.tree import Schedule
from worker.optimiser.shared.windows import boxes_within, covered

SETTLED = 0.25  # A lattice is left once more work on it could close no more than this share of the gap.
NO_BOXES = np.empty((0, 3), int)


def solve(values: Floats, size: Size, search: Search[Mask]) -> None:
    """`values` holds NaN where a block may not be mined."""
    stage: _Exact | _Coarse | None = None
    for strides in lattices.strides_to_try(values, size):
        search.enter("reductions")
        exact = strides == lattices.EVERY_BLOCK
        finer = _Exact(values, size, search) if exact else _Coarse(values, size, strides, search)
        search.enter("search")
        if isinstance(stage, _Coarse) and finer.memory > search.memory:
            del finer
            if TOO_FINE not in search.warnings:
                search.warnings.append(TOO_FINE)
            stage.run(settled=0)
            return
        stage = finer
        stage.run()
        if search.over():
            return


def prove_only(values: Floats, size: Size, search: Search, share: float = 0.2) -> Search[Mask]:
    """Lend this problem's bound to a search with more rules, or a weaker method, for a share of its time."""
    relaxed = search.nested(min(share * search.remaining, 10), gap=1e-4, passes_bounds=True)
    solve(values, size, relaxed)
    return relaxed


class _Exact:
    """The problem as it is."""

    def __init__(self, values: Floats, size: Size, search: Search[Mask]) -> None:
        self.shape = values.shape
        self.size = size
        self.search = search
        self.division: Division | None = _reduced(values, size)
        self.memory = _memory_for([self.division])
        search.statistics.candidates = _counts(values, size, self.division)

    def run(self) -> None:
        assert self.division is not None
        root = PartSettings.within(self.search, self.memory).branch(self.division)
        self.division = None  # So that each part is freed once it is done.
        Schedule(root, self.search, lambda boxes: _mined(boxes, self.size, self.shape)).advance()


class _Coarse:
    """Layouts from the pools of one lattice, and a bound from its samples."""

    def __init__(self, values: Floats, size: Size, strides: Size, search: Search[Mask]) -> None:
        self.search = search
        self.count = math.prod(strides)
        pooled, pooled_size = lattices.pools(values, size, strides)
        samples, sampled_size = lattices.samples(values, size, strides)
        below = _reduced(pooled, pooled_size)
        above = _together(_reduced(one, sampled_size) for one in samples)
        self.memory = _memory_for([below, above])
        search.statistics.candidates = _counts(values, size, below)

        def draw(boxes: Ints) -> Mask:
            return lattices.blocks_in(_mined(boxes, pooled_size, pooled.shape), strides, values.shape)

        laying, bounding = search.nested(passes_layouts=True), search.nested(passes_bounds=True)
        laying.warnings = bounding.warnings = search.warnings
        self.layouts = Schedule(PartSettings.within(laying, self.memory).branch(below), laying, draw)
        self.bounds = Schedule(PartSettings.within(bounding, self.memory).branch(above), bounding, lambda boxes: boxes)

    def run(self, settled: float = SETTLED) -> None:
        """The side with more to gain goes next, allowing for the samples being many."""
        search = self.search
        while not search.over() and not (self.layouts.done and self.bounds.done):
            below = self.layouts.open_gap
            above = self.bounds.open_gap
            if settled and below + above <= settled * (search.bound - search.value):
                return
            layouts_next = self.bounds.done or below * math.sqrt(self.count) > above
            (self.layouts if layouts_next else self.bounds).advance(2 * search.threads)


def _counts(values: Floats, size: Size, division: Division) -> dict[str, int]:
    return {
        "boxes": int(boxes_within(~np.isnan(values), size).sum()),
        "after_reductions": sum(len(part.boxes) for part in division.parts),
        "parts": len(division.parts),
    }


def _reduced(values: Floats, size: Size) -> Division:
    if any(np.less(values.shape, size)):
        return Division(NO_BOXES, 0.0, [])
    forbidden = np.isnan(values)
    return divide(np.where(forbidden, 0.0, values), boxes_within(~forbidden, size), size, np.zeros(3, int))


def _together(divisions: Iterable[Division]) -> Division:
    """Separate problems as one, of which only the value is wanted."""
    each = list(divisions)
    return Division(NO_BOXES, math.fsum(one.gained for one in each), [part for one in each for part in one.parts])


def _memory_for(divisions: list[Division]) -> int:
    return sum(memory_for(part) for division in divisions for part in division.parts)


def _mined(boxes: Ints, size: Size, shape: tuple[int, ...]) -> Mask:
    if not len(boxes):
        return np.zeros(shape, bool)
    chosen = np.zeros(np.subtract(shape, size) + 1, bool)
    chosen[tuple(boxes.T)] = True
    return covered(chosen, size)
