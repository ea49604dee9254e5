"""The bound on the whole mine, from a relaxation of each set of levels, or of each level where they are free."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from service.kernel import Floats
from worker.optimiser.slices.continuity.relaxation import Relaxation
from worker.optimiser.slices.continuity.shared import Shared
from worker.optimiser.slices.crosscuts import Crosscuts
from worker.optimiser.slices.mine import Mine, Place, Rows, Selection, best_of


@dataclass(frozen=True)
class Prices:
    """The whole mine under one set of prices. They bound the layouts that are worth `known` or more."""

    mine: Mine
    values: Floats  # [row, column]
    charges: dict[Place, Floats]
    due_by_row: dict[int, float]
    due: list[float]  # For each set of levels.
    crosscuts: dict[Rows, float]  # The least that a level's can cost.
    known: float

    def bounds(self, values: Floats | None = None) -> list[Selection]:
        """For each set of levels."""
        own = self.values if values is None else values

        def worth_of(level: Rows) -> Selection:
            along = self.mine.best_along(own, level, with_access=True)
            return Selection(
                along.value + self.due_by_row.get(level[0], 0.0) - self.crosscuts.get(level, 0.0), along.tubes
            )

        selections = zip(self.mine.stacked(worth_of, with_access=True), self.due, strict=True)
        return [Selection(max(each.value + due, self.known), each.tubes, each.levels) for each, due in selections]

    def bound_with(self, place: Place) -> float:
        """On the layouts that mine this tube. A bonus all but forces it in, and any bonus leaves a valid bound."""
        enough = 2 * (self.values.sum() + sum(self.due_by_row.values()) + sum(self.due))
        values = self.values.copy()
        values[place] += enough
        return best_of(self.bounds(values)).value - enough


class LagrangianBound:
    def __init__(self, shared: Shared, crosscuts: Crosscuts) -> None:
        self.shared = shared
        self.crosscuts = crosscuts
        self.crosscut_costs: dict[Rows, float] = {}
        self.known = 0.0
        self.relaxations: dict[tuple[int, Rows], Relaxation] = {}  # By set of levels, and level if they are free.
        design = shared.design
        # Where a level has other tubes to turn to, it would dodge the charges and keep the prices.
        self.applies = design.sections.are_fixed and design.short is None

    def prices(self) -> Prices:
        shared = self.shared
        due = [0.0] * len(shared.mine.stacks)
        prices = Prices(shared.mine, shared.tubes.bounds.copy(), {}, {}, due, dict(self.crosscut_costs), self.known)
        for (stack, _), relaxation in self.relaxations.items():
            priced = relaxation.best
            for place, value in priced.values.items():
                prices.values[place] = value
            prices.charges.update(priced.charges)
            prices.due_by_row.update(priced.due_by_row)
            prices.due[stack] += priced.due
        return prices

    def charge_crosscuts(self) -> Iterator[None]:
        """Tubes are priced without their crosscuts. Each level pays what it must to better the best layout."""
        best = self.shared.layouts.best.value
        if best > self.known and self.crosscuts.levels:
            self.known = best
            for level, cost in self.crosscuts.least_costs(best):
                self.crosscut_costs[level] = cost
                yield

    def round(self) -> Iterator[None]:
        """One round of each relaxation that the bound rests on."""
        for relaxation in self.waiting():
            while not next(relaxation.rounds):
                yield
        bounds = self.prices().bounds()
        self.shared.prove(best_of(bounds).value)
        self.shared.tubes.report_bases(bounds)

    def waiting(self) -> list[Relaxation]:
        if not self.applies:
            return []
        bounds = self.prices().bounds()
        number = bounds.index(best_of(bounds))
        levels = bounds[number].levels if self.shared.mine.stacks[number].has_free_levels else [()]
        for level in levels:
            if (number, level) not in self.relaxations:
                self.relaxations[number, level] = self._relaxation(number, level)
        return [relaxation for level in levels if not (relaxation := self.relaxations[number, level]).is_spent]

    def _relaxation(self, stack: int, level: Rows) -> Relaxation:
        shared = self.shared
        bounds = shared.tubes.bounds
        most = shared.mine.best_along(bounds, level, True) if level else shared.mine.best(bounds, True)[stack]
        gross = math.fsum(bounds[place] for place in most.tubes)
        return Relaxation(
            shared, most.tubes, max(1 - most.value / gross, 0.0) if shared.design.access and gross else 0.0
        )
