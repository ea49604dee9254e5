"""The best packing of candidate boxes.

Straight rows give a first layout. Prices give a bound and more layouts, the best of them by committing slowly to
whole boxes. The gap between the two rules candidates out, and the rest fall apart into parts, which OR-Tools closes
once they are small.
"""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from service.kernel import Floats, Ints, Mask
from worker.optimiser.boxes.commitment import commit
from worker.optimiser.boxes.footprints import cliques, connected, pack_in_order, totals_under
from worker.optimiser.boxes.prices import Prices
from worker.optimiser.boxes.rows import pack_in_rows
from worker.optimiser.boxes.subproblem import Subproblem, WarmStart
from worker.optimiser.shared import programme, tree
from worker.optimiser.shared.overlaps import group_overlapping
from worker.optimiser.shared.search import Search

RUN = 60  # Steps between re-pricings.
PATIENCE = 16 * RUN  # Prices that still improve after this many steps do so more slowly than OR-Tools would.
SMALL = 60
CLOSABLE = 3000  # OR-Tools is given a whole part with no more candidates than this.


def divide(offer: Subproblem, search: Search) -> tree.Branch:
    feet, values = offer.feet, offer.values
    taken, nodes = [], []
    for own in connected(feet) if len(feet) else ():
        part = offer.only(own)
        if (part.feet[:, :3].max(0) < part.feet[:, 3:].min(0)).all():  # They all overlap, so the best one wins.
            taken.append(own[part.values.argmax()])
        else:
            nodes.append(_Part(part, search))
    return tree.Branch(offer.numbers[taken], float(values[taken].sum()), nodes)


class _Part(tree.Node):
    def __init__(self, offer: Subproblem, search: Search) -> None:
        # With no bound yet, each part of the whole problem gets a layout before any gets a second turn.
        super().__init__(math.inf if offer.warm_start is None else float(offer.values.sum()))
        self.attempts = [_Attempt(offer, self, search)]

    def turns(self) -> Iterator[tree.Finding]:
        return self.attempts.pop().turns()


class _Attempt:
    """The work on one part."""

    def __init__(self, offer: Subproblem, node: tree.Node, search: Search) -> None:
        self.offer = offer
        self.node = node
        self.search = search
        self.values = offer.values
        self.origin = offer.feet[:, :3].min(0)
        self.feet = offer.feet - np.tile(self.origin, 2)
        self.shape = tuple(self.feet[:, 3:].max(0).tolist())
        self.chosen = np.empty(0, int)
        self.value = 0.0
        self.bound = math.inf
        self.step = programme.quantum(offer.values)
        self.random = np.random.default_rng(search.seed)

    def keep(self, chosen: Ints) -> None:
        """Take from another layout each separate change that gains, so that one poor place does not spoil it."""
        changes = np.setxor1d(chosen, self.chosen, assume_unique=True)
        if not len(changes):
            return
        order, starts = group_overlapping(self.feet[changes], np.ones(self.shape, bool))
        changes = changes[order]
        gains = self.values[changes] * np.where(np.isin(changes, chosen), 1, -1)
        gaining = np.repeat(np.add.reduceat(gains, starts[:-1]) > 0, np.diff(starts))
        self.chosen = np.setxor1d(self.chosen, changes[gaining], assume_unique=True)
        self.value = float(self.values[self.chosen].sum())

    def target(self) -> float:
        return max(self.value, self.node.target())

    def finding(self, branch: tree.Branch | None = None, conceded: float = -math.inf) -> tree.Finding:
        return tree.Finding(
            self.value, [self.offer.numbers[self.chosen]], self.bound, [branch] if branch else (), conceded
        )

    def turns(self) -> Iterator[tree.Finding]:
        count = len(self.values)
        effort = 1.0
        if self.offer.warm_start:
            self.keep(np.flatnonzero(self.offer.warm_start.laid))
        if count <= SMALL and self._close(effort):
            yield self.finding()
            return
        if not self.offer.warm_start:
            flattest, one, other = np.argsort(self.shape, kind="stable").tolist()
            for axes in (one, other, flattest), (other, one, flattest):
                self.keep(pack_in_rows(self.feet, self.values, axes))
            yield self.finding()
        prices = self._first_prices()
        goal = 4 * RUN
        while True:
            before = prices.dual_bound.bound
            yield from self._price(prices, goal)
            dual = prices.dual_bound.bound
            rounding = 1e-12 * prices.dual_bound.bound
            if self.bound <= self.target() + rounding:
                return
            # Once the prices have settled, the gap is the layout's to close.
            stalled = abs(before - dual) < 0.3 * (dual - self.target())
            slow = stalled or prices.steps >= PATIENCE
            if stalled and (hopeful := self._hopeful(prices, self.target())).sum() > 0.3 * count:
                yield from self._commit(prices, hopeful)
            target = self.target()
            hopeful = self._hopeful(prices, target)
            if hopeful.sum() <= (0.7 if slow else 0.2) * count:
                yield self.finding(divide(self._taught(prices).only(hopeful), self.search), target)
                return
            if slow and count <= CLOSABLE * effort:
                proven = self._close(effort)
                yield self.finding()
                if proven:
                    return
            goal = 2 * goal
            effort = effort * (2 if slow else 1)

    def _first_prices(self) -> Prices:
        if not (warm_start := self.offer.warm_start):
            return Prices(self.feet, self.values, None, None)
        low = self.origin - warm_start.origin
        return Prices(
            self.feet, self.values, warm_start.price[tuple(map(slice, low, low + self.shape))], warm_start.use
        )

    def _price(self, prices: Prices, goal: int) -> Iterator[tree.Finding]:
        """Move the prices on to `goal` steps, with a layout and a bound after every run."""
        while prices.steps < goal:
            prices.improve(RUN)
            self.bound = min(self.bound, programme.round_down(prices.dual_bound.bound, self.step))
            self._round(prices.use, prices.earns)
            yield self.finding()

    def _commit(self, prices: Prices, hopeful: Mask) -> Iterator[tree.Finding]:
        """It may take as many steps as the prices have had, so each try is slower than the last."""
        for use in commit(prices, hopeful, prices.steps, self.random):
            self._round(use, prices.earns)
            yield self.finding()

    def _laid(self) -> Mask:
        laid = np.zeros(len(self.values), bool)
        laid[self.chosen] = True
        return laid

    def _taught(self, prices: Prices) -> Subproblem:
        return replace(self.offer, warm_start=WarmStart(prices.use, self._laid(), prices.price, self.origin))

    def _hopeful(self, prices: Prices, target: float) -> Mask:
        return programme.may_beat(
            prices.dual_bound.bound - prices.dual_bound.loss, target, self.step, 1e-12 * prices.dual_bound.bound
        )

    def _round(self, use: Floats, earns: Floats) -> None:
        """Take candidates in order of their use, and then of what they earn. Fill the gaps with the best that fit."""
        merit = use + 1e-3 * earns / self.values.max()
        likely = np.flatnonzero((use > 0) | (earns > 0))
        chosen = np.zeros(len(self.values), bool)
        taken = np.zeros(self.shape, bool)
        pack_in_order(self.feet, likely[np.argsort(-merit[likely], kind="stable")], taken, chosen)
        free = np.flatnonzero(totals_under(taken.astype(float), self.feet) < 0.5)
        pack_in_order(self.feet, free[np.argsort(-self.values[free], kind="stable")], taken, chosen)
        self.keep(np.flatnonzero(chosen))

    def _close(self, effort: float) -> bool:
        rows = cliques(self.feet)
        model = programme.Programme(self.values, rows, np.ones(rows.shape[0], int))
        answer = programme.solve(model, self.search, hint=self._laid(), effort=effort, cp_model_presolve=False)
        if answer.solution is not None:
            self.keep(np.flatnonzero(answer.solution))
        self.bound = min(self.bound, answer.bound)
        return answer.proven
