"""What the search for layouts and the search for bounds both use: the tubes' tables, and measured stopes."""

import math
from collections.abc import Iterable

from service.mine.layouts.slices.design import Slice
from service.mine.layouts.slices.stopes import is_sliver
from worker.optimiser.slices.cache import TubeCache
from worker.optimiser.slices.continuity.choices import Choices
from worker.optimiser.slices.continuity.sides import rule_of
from worker.optimiser.slices.layouts import Layout
from worker.optimiser.slices.mine import Place
from worker.optimiser.slices.stretch import measure
from worker.optimiser.slices.tube_values import TubeValues

SHARE_OF_MEMORY = 0.3


class Shared:
    def __init__(self, tubes: TubeValues) -> None:
        self.tubes = tubes
        self.design = tubes.design
        self.mine = tubes.mine
        self.layouts = tubes.layouts
        self.search = tubes.search
        self.rule = rule_of(tubes.design)
        self.choices = TubeCache(self._choices, _bytes_of, SHARE_OF_MEMORY * tubes.search.memory)
        self.unlawful = set[Slice]()  # Stopes that the tables allow, but that are slivers or break a rule by one.
        self._values: dict[Slice, float] = {}
        self._noise: dict[Place, float] = {}

    def _choices(self, place: Place) -> Choices | None:
        worth = next(self.tubes.solver.stretches(self.mine.tube(place), whole=True), None)
        choices = Choices.of(worth) if worth else None
        self._noise[place] = choices.noise if choices else 0.0
        return choices

    def noise(self) -> float:
        """The most that the tables may miss the best layout's value by."""
        places = (self.mine.place_of(stope.tube) for stope in self.layouts.best.stopes)
        return 2 * math.fsum(self._noise.get(place, 0.0) for place in places if place)

    def prove(self, bound: float) -> None:
        """`bound` is by the tables."""
        best = self.layouts.best.value
        self.search.prove(best if bound <= best + self.noise() else bound)

    def measured(self, stopes: Iterable[Slice]) -> Layout:
        """Of stopes that agree, the lawful ones, at the values of their own solids."""
        design, ground = self.design, self.tubes.solver.ground
        stopes = [stope for stope in stopes if stope not in self.unlawful]
        for each in measure([stope for stope in stopes if stope not in self._values], design, ground):
            if each.is_lawful(design, ground) and not is_sliver(each.stope, each.counted, design, ground):
                self._values[each.stope] = each.counted.value - design.rules.cost
            else:
                self.unlawful.add(each.stope)
        return self.layouts.net({stope: self._values[stope] for stope in stopes if stope in self._values})


def _bytes_of(choices: Choices | None) -> float:
    return choices.bytes if choices else 0
