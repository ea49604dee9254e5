"""Layouts with continuity: anneal one patch of neighbouring tubes at a time, and keep what is better."""

import math
import time
from collections.abc import Iterator, Sequence

import numpy as np

from service.kernel import Floats, Ints
from service.mine.layouts.slices.design import Slice
from worker.optimiser.slices.continuity.annealing import Cooling, State, Surroundings, Tables, anneal
from worker.optimiser.slices.continuity.choices import Choices, Ranking, Stopes, walls_of
from worker.optimiser.slices.continuity.shared import Shared
from worker.optimiser.slices.continuity.sides import sides_of
from worker.optimiser.slices.layouts import Layout
from worker.optimiser.slices.mine import Place, best_of
from worker.optimiser.slices.stretch import Valued

FIRST_PATCH = 48  # Tubes.
PATCHES = (2, 24)  # The least and the most tubes in a later one.
ATTEMPTS = 12_000  # For each tube of a patch.
SHARE_OF_MEMORY = 0.1  # For a patch's tables, and as much again for their copy.
IDLE = 0.01  # Seconds.
SEEDS = 128
SPARE_SLOTS = 3  # For more stopes in a tube than any has had.
# In units of a stope's value over its width in steps. Each run draws its first heat and price from these ranges.
FIRST_HEAT, LAST_HEAT = (0.05, 0.6), 0.01
FIRST_PRICE, LAST_PRICE = (0.02, 0.4), 1.5


class Patches:
    """Works on one selection of tubes: those of `start`, a layout that may lack continuity, and any that fit in."""

    def __init__(self, shared: Shared, start: Layout, random: np.random.Generator) -> None:
        self.shared = shared
        self.start = start
        self.random = random
        self.layout = Layout()
        self.places = self._selection()
        tubes = [shared.mine.tube(place) for place in self.places]
        self.numbers = {tube: number for number, tube in enumerate(tubes)}
        self.sides = sides_of(tubes)
        centres = np.array([(tube.start + tube.length / 2, tube.floor + tube.rise / 2) for tube in tubes])
        self.centres = centres / np.mean([(tube.length, tube.rise) for tube in tubes], 0)
        walls = walls_of(list(start.stopes))
        widths = (walls[:, 1] - walls[:, 0]) @ [1, 0.5, 0.5]
        self.unit = math.fsum(start.stopes.values()) / float(widths.sum())
        self._seeds: dict[Place, Stopes] = {}

    def _selection(self) -> list[Place]:
        shared = self.shared
        values = shared.tubes.values.copy()
        enough = 2 * (values.sum() + math.fsum(self.start.stopes.values()))
        for place in shared.layouts.by_tube(self.start.stopes):
            values[place] += enough
        return list(best_of(shared.mine.best(values, with_access=True)).tubes)

    def build(self) -> Iterator[None]:
        """A first layout, from `start`."""
        waiting = np.arange(len(self.places))
        stopes: Valued = {}
        while len(waiting):
            patch = self._fitting(self._nearest(waiting, waiting[0], FIRST_PATCH))
            stopes = self._reworked(stopes, patch, self.start.stopes)
            waiting = np.setdiff1d(waiting, list(patch))
            yield
        self._keep_if_better(stopes)

    def improve(self) -> Iterator[None]:
        """About one pass over the tubes."""
        random = self.random
        everywhere = np.arange(len(self.places))
        reworked = 0
        while reworked < len(everywhere):
            patch = self._fitting(self._nearest(everywhere, random.choice(everywhere), round(self._between(PATCHES))))
            first = self.start if random.random() < 0.5 else self.layout
            self._keep_if_better(self._reworked(self.layout.stopes, patch, first.stopes))
            reworked += len(patch)
            yield

    def _keep_if_better(self, stopes: Valued) -> None:
        shared = self.shared
        if stopes.keys() != self.layout.stopes.keys() and shared.layouts.net(stopes).value > self.layout.value:
            layout = shared.measured(stopes)
            self.layout = max(self.layout, layout, key=lambda each: each.value)
            shared.layouts.offer(layout)

    def _between(self, ends: tuple[float, float]) -> float:
        return math.exp(self.random.uniform(*np.log(ends)))

    def _nearest(self, among: Ints, centre: int, count: int) -> Ints:
        stretched = (self.centres[among] - self.centres[centre]) * [1, self._between((0.4, 2.5))]
        return among[np.argsort(np.hypot(*stretched.T) + self.random.random(len(among)))[:count]]

    def _fitting(self, tubes: Ints) -> dict[int, Choices | None]:
        """The tables of the first of these tubes: as many as memory and time allow."""
        search = self.shared.search
        room = SHARE_OF_MEMORY * search.memory
        patch = {}
        for tube in tubes.tolist():
            patch[tube] = choices = self.shared.choices[self.places[tube]]
            room -= choices.bytes if choices else 0
            if room < 0 or search.over():
                break
        return patch

    def _by_tube(self, stopes: Valued) -> dict[int, list[Slice]]:
        by_tube: dict[int, list[Slice]] = {}
        for stope in stopes:
            by_tube.setdefault(self.numbers[stope.tube], []).append(stope)
        return by_tube

    def _reworked(self, stopes: Valued, patch: dict[int, Choices | None], first: Valued) -> Valued:
        """These stopes, with those of the patch annealed anew from the `first`. Values are by the tables."""
        shared = self.shared
        free = {tube: own for tube, own in patch.items() if own}
        if not free:
            return stopes
        held = {stope: value for stope, value in stopes.items() if self.numbers[stope.tube] not in free}
        touches = np.isin(self.sides.tubes, list(free)).any(1)
        order = [*free, *np.setdiff1d(self.sides.tubes[touches], list(free)).tolist()]
        before, outside = self._by_tube(first), self._by_tube(held)
        state = _state([(before if tube in free else outside).get(tube, []) for tube in order])

        unit = self.unit
        heat, price = self._between(FIRST_HEAT), self._between(FIRST_PRICE)
        cooling = Cooling(ATTEMPTS * len(free), unit * heat, unit * LAST_HEAT, unit * price, unit * LAST_PRICE)
        seeds = np.array([self._seeds_of(self.places[tube], own) for tube, own in free.items()])
        around = self._surroundings(order, len(free), held if self.random.random() < 0.5 else self.start.stopes)
        anneal(state, tables_of(list(free.values()), seeds), around, cooling, self.random)

        found: dict[Slice, float] = {}
        for own, walls, count in zip(free.values(), state.stopes, state.counts, strict=False):
            pairs = zip(own.slices(walls[:count]), own.values(walls[:count]).tolist(), strict=True)
            found |= {stope: value for stope, value in pairs if value > 0}
        beside = {stope: held[stope] for tube in order for stope in outside.get(tube, [])}
        far = {stope: value for stope, value in held.items() if stope not in beside}
        return {**far, **shared.layouts.in_agreement(found | beside)}

    def _seeds_of(self, place: Place, choices: Choices) -> Stopes:
        if place not in self._seeds:
            leading = Ranking(choices).leading(4 * SEEDS)
            some = leading if len(leading) else np.zeros((1, 2, 3), np.int64)
            self._seeds[place] = self.random.choice(some, SEEDS)
        return self._seeds[place]

    def _surroundings(self, order: Sequence[int], free: int, reached: Valued) -> Surroundings:
        """The first `free` of the tubes in `order` are the patch. The crosscuts already go to the `reached` stopes."""
        shared = self.shared
        number = np.full(len(self.places), len(order))
        number[order] = range(len(order))
        pairs = number[np.concatenate([self.sides.tubes, self.sides.tubes[:, ::-1]])]
        ends = np.concatenate([self.sides.ends, self.sides.ends[:, ::-1]])
        own = np.flatnonzero(pairs[:, 0] < free)
        own = own[np.argsort(pairs[own, 0], kind="stable")]
        starts = np.searchsorted(pairs[own, 0], np.arange(free + 1))
        rate = shared.design.crosscut_cost * shared.design.step
        windows = self._windows(order[:free], reached if rate else {})
        return Surroundings(starts, pairs[own, 1], ends[own], shared.rule, windows, float(rate))

    def _windows(self, tubes: Sequence[int], reached: Valued) -> Floats:
        windows = []
        for tube in tubes:
            floor = self.shared.mine.tube(self.places[tube]).floor
            middles = [self.shared.layouts.entry, *(stope.middle for stope in reached if stope.tube.floor == floor)]
            windows.append((min(middles), max(middles)))
        return np.array(windows)


def _state(by_tube: Sequence[list[Slice]]) -> State:
    counts = np.array([len(own) for own in by_tube])
    stopes = np.zeros((len(counts), counts.max() + SPARE_SLOTS, 2, 3), np.int64)
    for slots, own in zip(stopes, by_tube, strict=True):
        slots[: len(own)] = walls_of(own)
    return State(stopes, counts)


def tables_of(tubes: Sequence[Choices], seeds: Ints) -> Tables:
    each = [tube.walls for tube in tubes]
    starts = np.cumsum([0, *(walls.low.size for walls in each)])
    worth = np.zeros((1 + max(len(walls.rules) for walls in each), 2, starts[-1]))
    for walls, start, end in zip(each, starts, starts[1:], strict=False):
        worth[0, 0, start:end] = walls.low.ravel()
        worth[0, 1, start:end] = walls.high.ravel()
        worth[1 : 1 + len(walls.rules), :, start:end] = walls.rules.reshape(-1, 2, end - start)
    return Tables(
        corners=np.array([tube.corner for tube in tubes]),
        shapes=np.array([walls.low.shape for walls in each]),
        starts=starts,
        plane_starts=np.cumsum([0, *(walls.limits.pillar.size for walls in each)]),
        worth=worth,
        firm=np.array([walls.prices.shape[1] for walls in each]),
        spare=each[0].spare,
        narrowest=np.concatenate([walls.limits.narrowest.ravel() for walls in each]),
        pillar=np.concatenate([walls.limits.pillar.ravel() for walls in each]),
        widest=each[0].limits.widest,
        cost=max(walls.cost for walls in each),
        seeds=seeds,
    )


def improve_layouts(shared: Shared) -> Iterator[None]:
    """It starts afresh whenever the other search has found a better layout without continuity."""
    layouts = shared.layouts
    random = np.random.default_rng(shared.search.seed)
    tried = Layout()
    patches = None
    while patches or shared.is_bounding or layouts.without_continuity.value > tried.value:
        if layouts.without_continuity.value > tried.value:
            tried = layouts.without_continuity
            fresh = Patches(shared, tried, random)
            yield from fresh.build()
            patches = fresh if patches is None or fresh.layout.value > patches.layout.value else patches
        best = layouts.best  # Read once, since the other search may replace it.
        if best.value > (patches.layout.value if patches else 0.0):
            if patches is None or not all(stope.tube in patches.numbers for stope in best.stopes):
                patches = Patches(shared, best, random)
            patches.layout = best
        if patches:
            yield from patches.improve()
        else:
            time.sleep(IDLE)
            yield
