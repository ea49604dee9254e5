"""The integer programme over listed stopes: their conflicts, the choice of sections and levels, and access."""

import itertools
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence

import numpy as np
from scipy import sparse

from service.kernel import Floats
from service.mine.tolerance import EXACT, SAME_LENGTH
from worker.optimiser.shared.programme import Programme
from worker.optimiser.slices.continuity.choices import Choices, Stopes
from worker.optimiser.slices.continuity.conflicts import covering_cliques, disagreeing, too_close
from worker.optimiser.slices.continuity.shared import Shared
from worker.optimiser.slices.continuity.sides import sides_of
from worker.optimiser.slices.mine import Place

Listed = Mapping[Place, tuple[Choices, Stopes]]


class Model:
    """Every variable is 0 or 1. The stopes' come first, in the order of the list."""

    def __init__(self, shared: Shared, listed: Listed) -> None:
        self.shared = shared
        self.listed = listed
        self.objective: list[float] = []
        self.rows: list[
            tuple[Sequence[int], Sequence[int], int]
        ] = []  # The first sum, less the second, is at most this.
        self.nonzeros = 0
        self.stopes = {place: self._variables(choices.values(own)) for place, (choices, own) in listed.items()}
        self.tubes = {place: self._variable() for place in listed}

    def build(self) -> Iterator[None]:
        """It pauses often."""
        self._add_levels()
        for place in self.listed:
            self._add_tube(place)
            yield
        places = list(self.listed)
        sides = sides_of([self.shared.mine.tube(place) for place in places])
        for (one, other), ends in zip(sides.tubes.tolist(), sides.ends, strict=True):
            self._add_side(places[one], places[other], np.ascontiguousarray(ends))
            yield

    def programme(self) -> Programme:
        starts = np.cumsum([0, *(len(added) + len(taken) for added, taken, _ in self.rows)])
        columns = np.concatenate([part for added, taken, _ in self.rows for part in (added, taken)]).astype(np.int64)
        weights = np.repeat(np.tile([1, -1], len(self.rows)), [len(part) for row in self.rows for part in row[:2]])
        matrix = sparse.csr_array((weights, columns, starts), shape=(len(self.rows), len(self.objective)))
        return Programme(np.array(self.objective), matrix, np.array([most for *_, most in self.rows]))

    def _variables(self, values: Iterable[float]) -> range:
        first = len(self.objective)
        self.objective.extend(values)
        return range(first, len(self.objective))

    def _variable(self, cost: float = 0.0) -> int:
        return self._variables([-cost])[0]

    def _require(self, added: Sequence[int], taken: Sequence[int] = (), most: int = 0) -> None:
        self.rows.append((added, taken, most))
        self.nonzeros += len(added) + len(taken)

    def _add_tube(self, place: Place) -> None:
        conflicts = too_close(*self.listed[place])
        own = self.stopes[place]
        alone = [[number] for number in np.flatnonzero(conflicts.sum(1) == 1).tolist()]
        for clique in *covering_cliques(conflicts, conflicts), *alone:
            self._require([own[number] for number in clique], [self.tubes[place]])

    def _add_side(self, one: Place, other: Place, ends: Floats) -> None:
        across = disagreeing(self.listed[one][1], self.listed[other][1], ends, self.shared.rule)
        if not across.any():
            return
        first, second = too_close(*self.listed[one]), too_close(*self.listed[other])
        conflicts = np.block([[first, across], [across.T, second]])
        wanted = np.block([[np.zeros_like(first), across], [across.T, np.zeros_like(second)]])
        both = np.array([*self.stopes[one], *self.stopes[other]])
        for clique in covering_cliques(conflicts, wanted):
            self._require(both[clique].tolist(), most=1)

    def _add_levels(self) -> None:
        """A tube needs a level that has its height, and the levels of a layout come from one set."""
        mine, design = self.shared.mine, self.shared.design
        rows = {row for row, _ in self.listed}
        levels_of_row = defaultdict[int, list[int]](list)
        floors = []
        stacks = [self._variable() for _ in mine.stacks]
        self._require(stacks, most=1)
        for stack, chosen in zip(mine.stacks, stacks, strict=True):
            spans = []
            for level, floor, top in zip(stack.levels, stack.floors.tolist(), stack.tops.tolist(), strict=True):
                if not rows.isdisjoint(level):
                    mined = self._variable(design.access.level_cost if design.access else 0.0)
                    spans.append((floor, top, mined))
                    floors.append((floor, [mined]))
                    for row in level:
                        levels_of_row[row].append(mined)
            self._keep_apart(spans, [chosen])
        by_floor = defaultdict[float, list[Place]](list)
        for place in self.listed:
            self._require([self.tubes[place]], levels_of_row[place[0]])
            by_floor[round(mine.heights[place[0]][0], 6)].append(place)
        for places in by_floor.values():
            self._add_floor(places)
        if design.access:
            self._pay_for_span(design.access.at[2], design.access.decline_cost, floors)

    def _add_floor(self, places: Sequence[Place]) -> None:
        """The tubes on one floor keep their ribs, and share a drive and a crosscut."""
        design = self.shared.design
        rib = design.sections.rib_pillar * (1 - EXACT)
        tubes = [(self.shared.mine.tube(place), self.tubes[place]) for place in places]
        self._keep_apart([(tube.start, tube.start + tube.length + rib, mined) for tube, mined in tubes], [])
        if not (costs := design.access):
            return
        ends = [(y, [mined]) for tube, mined in tubes for y in (tube.start, tube.start + tube.length)]
        self._pay_for_span(float(design.frame.to_local(costs.at)[1]), costs.drive_cost, ends)
        middles = []
        for place in places:
            # Two stopes of a tube with one middle overlap, so they can share a row.
            own = self.listed[place][1].sum(1) @ [0.5, 0.25, 0]
            middles += [(x, np.array(self.stopes[place])[own == x].tolist()) for x in np.unique(own).tolist()]
        self._pay_for_span(self.shared.layouts.entry, design.crosscut_cost * design.step, middles)

    def _keep_apart(self, spans: Sequence[tuple[float, float, int]], needed: Sequence[int]) -> None:
        """No two of these overlap, and any needs one of the `needed`, if there are some."""
        for point in {start for start, *_ in spans}:
            covering = [chosen for start, end, chosen in spans if start <= point < end - SAME_LENGTH]
            self._require(covering, needed, most=0 if needed else 1)

    def _pay_for_span(self, entry: float, rate: float, points: Sequence[tuple[float, Sequence[int]]]) -> None:
        """The way from the entry goes on, stretch by stretch, to each point of which a variable is chosen."""
        for way in (-1, 1) if rate else ():
            reached = 0.0
            stretches: list[int] = []
            for distance, chosen in sorted(
                (way * (x - entry), chosen) for x, chosen in points if way * (x - entry) > 0
            ):
                if distance > reached:
                    stretches.append(self._variable(rate * (distance - reached)))
                    reached = distance
                self._require(chosen, stretches[-1:])
            for nearer, farther in itertools.pairwise(stretches):
                self._require([farther], [nearer])
