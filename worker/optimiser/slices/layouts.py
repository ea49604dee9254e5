"""Makes a lawful layout of stopes that were chosen tube by tube, and offers it at its value net of access."""

import math
import threading
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

import numpy as np

from service.mine.layouts.slices.design import Slice
from service.mine.layouts.slices.neighbours import Neighbours
from service.mine.layouts.slices.shapes import Shapes
from worker.optimiser.shared.search import Search
from worker.optimiser.slices.mine import Mine, Place, Rows, Selection, best_of
from worker.optimiser.slices.stretch import Valued


@dataclass(frozen=True)
class Layout:
    value: float = 0.0
    stopes: Valued = field(default_factory=dict)


class Layouts:
    def __init__(self, mine: Mine, search: Search[Sequence[Slice]]) -> None:
        self.mine = mine
        self.design = design = mine.design
        self.search = search
        self.needs_continuity = design.continuity is not None and design.has_neighbours
        self.entry = float(design.frame.to_local(design.access.at)[0]) / design.step if design.access else 0.0
        self.best = Layout()
        self._lock = threading.Lock()
        self.without_continuity = Layout()

    def crosscut_cost(self, middles: Collection[float]) -> float:
        """Of one level. The middles and the entry are in steps."""
        span = max(self.entry, *middles) - min(self.entry, *middles) if middles else 0.0
        return span * self.design.step * self.design.crosscut_cost

    def propose(self, stopes: Valued) -> None:
        """They obey every rule, but for continuity."""
        layout = self.net(stopes)
        if layout.value > self.without_continuity.value:
            self.without_continuity = layout
            self.offer(self.net(self.in_agreement(layout.stopes)) if self.needs_continuity else layout)

    def offer(self, layout: Layout) -> None:
        with self._lock:
            if layout.value <= self.best.value:
                return
            self.best = layout
            self.search.offer(layout.value, lambda: list(layout.stopes))

    def net(self, stopes: Valued, with_access: bool = True) -> Layout:
        """Those of the stopes that are worth reaching."""
        mine = self.mine
        by_tube = self.by_tube(stopes)
        values = np.zeros(mine.shape)
        for place, own in by_tube.items():
            values[place] = math.fsum(own.values())
        mined_rows = {row for row, _ in by_tube}

        def worth_of(level: Rows) -> Selection:
            if mined_rows.isdisjoint(level):
                return Selection(0.0)
            along = mine.best_along(values, level, with_access)
            if not (with_access and self.design.crosscut_cost):
                return along
            middles = [stope.middle for place in along.tubes for stope in by_tube[place]]
            return Selection(along.value - self.crosscut_cost(middles), along.tubes)

        best = best_of(mine.stacked(worth_of, with_access))
        return Layout(best.value, {stope: value for place in best.tubes for stope, value in by_tube[place].items()})

    def by_tube(self, stopes: Valued) -> dict[Place, dict[Slice, float]]:
        by_tube = defaultdict[Place, dict[Slice, float]](dict)
        for stope, value in stopes.items():
            if place := self.mine.place_of(stope.tube):
                by_tube[place][stope] = value
        return dict(by_tube)

    def in_agreement(self, stopes: Valued, first: Collection[Slice] = ()) -> Valued:
        """Keeps each that agrees with the neighbours kept so far: the `first`, and then the most valuable."""
        design = self.design
        assert design.continuity is not None
        in_order = sorted(stopes, key=lambda stope: (stope not in first, -stopes[stope]))
        neighbours = Neighbours.of(Shapes.of(in_order, design))
        at_odds = neighbours.pairs[~neighbours.agree(design.pillar_width, design.continuity.max_offset)]
        dropped = set()
        for earlier, later in sorted(np.sort(at_odds, 1).tolist()):
            if earlier not in dropped:
                dropped.add(later)
        return {stope: stopes[stope] for n, stope in enumerate(in_order) if n not in dropped}
