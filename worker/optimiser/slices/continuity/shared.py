"""What the search for layouts and the search for bounds both use: the tubes' tables, and measured stopes."""

import math
from collections.abc import Iterable

from service.mine.layouts.slices.design import Slice
from service.mine.layouts.slices.stopes import is_sliver
from service.mine.tolerance import EXACT
from worker.optimiser.slices.cache import TubeCache
from worker.optimiser.slices.continuity.choices import Choices, noise_of
from worker.optimiser.slices.continuity.sides import rule_of
from worker.optimiser.slices.layouts import Layout
from worker.optimiser.slices.mine import Place
from worker.optimiser.slices.stretch import measure
from worker.optimiser.slices.tube_values import TubeValues

SHARE_OF_MEMORY = 0.3
MOST_NOISE = 100 * EXACT  # Of the best layout. Noise is a worst case, and the tables really drop a hundredth of it.
MOST_STOPES_IN_A_TUBE = 20  # Generously, for the noise that each may add.


class Shared:
    def __init__(self, tubes: TubeValues) -> None:
        self.tubes = tubes
        self.design = tubes.design
        self.mine = tubes.mine
        self.layouts = tubes.layouts
        self.search = tubes.search
        self.rule = rule_of(tubes.design)
        self.choices = TubeCache(self._choices, _bytes_of, SHARE_OF_MEMORY * tubes.search.memory)
        self.is_bounding = True  # Until the search for a bound has nothing more to try.
        self.unlawful = set[Slice]()  # Stopes that the tables allow, but that are slivers or break a rule by one.
        self._values: dict[Slice, float] = {}
        self._noise: dict[Place, float] = {}

    def _choices(self, place: Place) -> Choices | None:
        worth = next(self.tubes.solver.stretches(self.mine.tube(place), whole=True), None)
        choices = Choices.of(worth) if worth else None
        self._noise[place] = noise_of(worth) if worth else 0.0
        return choices

    def noise(self) -> float:
        """The most that the tables may miss a good layout's value by.

        That is the noise of the best layout's tubes, and of any whose ore is so rich that its noise could hide stopes.
        """
        best = self.layouts.best
        in_use = (self._noise.get(place, 0.0) for stope in best.stopes if (place := self.mine.place_of(stope.tube)))
        noisy = (noise for noise in list(self._noise.values()) if noise > MOST_NOISE * best.value)
        return 2 * math.fsum(in_use) + MOST_STOPES_IN_A_TUBE * math.fsum(noisy)

    def prove(self, bound: float) -> None:
        """`bound` is by the tables. It meets the best layout only if their noise is too small to matter."""
        best, noise = self.layouts.best.value, self.noise()
        is_precise = noise <= MOST_NOISE * best or not (best or self._has_hidden_ore())
        is_met = is_precise and bound <= best + min(noise, EXACT * best)
        self.search.prove(best if is_met else max(bound, best) + noise)

    def _has_hidden_ore(self) -> bool:
        """Whether stopes were found without continuity, which these tables are too noisy to show."""
        return bool(self.layouts.without_continuity.stopes)

    def measured(self, stopes: Iterable[Slice]) -> Layout:
        """Of stopes that agree, the lawful ones, at the values of their own solids."""
        design, ground = self.design, self.tubes.ground
        stopes = [stope for stope in stopes if stope not in self.unlawful]
        for each in measure([stope for stope in stopes if stope not in self._values], design, ground):
            if each.is_lawful(design, ground) and not is_sliver(each.stope, each.counted, design, ground):
                self._values[each.stope] = each.counted.value - design.rules.cost
            else:
                self.unlawful.add(each.stope)
        return self.layouts.net({stope: self._values[stope] for stope in stopes if stope in self._values})


def _bytes_of(choices: Choices | None) -> float:
    return choices.bytes if choices else 0
