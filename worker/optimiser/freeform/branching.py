"""Branch and bound for a small problem. Each branch says that a window holds a box's corner, or that it holds none.

The node with the highest bound is split next, so the bound of the whole falls as time passes, and meets the best layout
when no node is left. Each node starts from its parent's prices, and drops the boxes that cannot be in a better layout.
"""

import bisect
import threading
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from service.kernel import Mask
from worker.optimiser.freeform import rule_model
from worker.optimiser.freeform.line_bound import LineBound, Prices, Relaxed
from worker.optimiser.freeform.trimming import in_candidates, trim
from worker.optimiser.shared.search import Search

STEPS = 60  # At each smoothing.
SMOOTHINGS = 4e-3, 2.5e-3, 1.5e-3, 8e-4, 4e-4  # A wide one first, since the prices have far to go.
FEW = 8000  # Blocks over all the boxes of a node that OR-Tools is given to close.
NEAR = 1e-4  # So is a node whose bound is within this share of the best layout.
EFFORT = 0.02  # For each split that led to the node.
MOST_BYTES = 6e8


@dataclass(frozen=True, eq=False)
class Node:
    bound: float
    candidates: Mask
    forced: tuple[int, ...]  # The keys of the windows taken to be on.
    depth: int
    prices: Prices
    doubtful: int  # The key of the window to split on,
    corners: tuple[slice, ...]  # and the boxes in it.


class BranchAndBound:
    """Threads may split side by side. `best` gives the best layout so far, and `offer` takes any that is found."""

    def __init__(
        self,
        problem: Relaxed,
        candidates: Mask,
        prices: Prices,
        search: Search,
        best: Callable[[], Mask],
        offer: Callable[[Mask], None],
    ) -> None:
        self.problem = problem
        self.search = search
        self.best = best
        self.offer = offer
        self.waiting, self.splitting = list[Node](), list[Node]()  # The first is in order of bound.
        self.closed = 0.0  # No node that was closed holds a layout worth more.
        self.room = min(MOST_BYTES, search.memory / 4) / (prices.keys.nbytes + prices.leaning.nbytes + candidates.size)
        self.lock = threading.Lock()
        self._explore(candidates, (), 0, prices, np.inf)

    def bound(self) -> float:
        self._to_beat()
        with self.lock:
            return max([self.closed, *(node.bound for node in self.waiting[-1:] + self.splitting)])

    def all_closed(self) -> bool:
        with self.lock:
            return not (self.waiting or self.splitting)

    def split(self) -> bool:
        """False if no node is waiting."""
        with self.lock:
            if not self.waiting:
                return False
            # The lowest node closes soonest, which frees memory.
            node = self.waiting.pop(-1 if len(self.waiting) < self.room else 0)
            self.splitting.append(node)
        if not self._closes(node):
            without = node.candidates.copy()
            without[node.corners] = False
            self._explore(without, node.forced, node.depth + 1, node.prices, node.bound)
            self._explore(node.candidates, (*node.forced, node.doubtful), node.depth + 1, node.prices, node.bound)
        with self.lock:
            self.splitting.remove(node)
        return True

    def _close_at(self, bound: float) -> None:
        with self.lock:
            self.closed = max(self.closed, bound)

    def _to_beat(self) -> float:
        """Anything worth no more than this may be dropped."""
        value = float(self.problem.values[self.best()].sum())
        self._close_at(value)
        return value

    def _closes(self, node: Node) -> bool:
        """Prices only ever come near to the optimum, so the node that holds it is left to OR-Tools."""
        lead = node.bound - self._to_beat()
        if lead <= 0:
            return True
        values, rules = self.problem.values, self.problem.rules
        settled = node.doubtful in node.forced  # No window is left to split on.
        if node.candidates.sum() * np.prod(rules.least) > FEW and lead > NEAR * node.bound and not settled:
            return False
        effort = np.inf if settled else EFFORT * (1 + node.depth)
        answer = rule_model.solve(values, node.candidates, rules, self.best(), self.search, effort, self.offer)
        if closes := answer.proven or settled:
            self._close_at(min(answer.bound, node.bound))
        return closes

    def _explore(self, candidates: Mask, forced: tuple[int, ...], depth: int, start: Prices, ceiling: float) -> None:
        if not candidates.any():
            return
        lines = LineBound(self.problem, candidates, start=start, forced=forced)
        to_beat = self._to_beat()
        for smoothing in SMOOTHINGS:
            lines.improve(STEPS, smoothing)
            if lines.bound() <= to_beat:
                return
        bound, with_each_box = lines.bounds_with_each_box()
        hopeful = candidates & (with_each_box > to_beat)
        if hopeful.any():
            self._round(lines.mostly_mined(), hopeful)
            key = lines.most_doubtful()
            node = Node(min(bound, ceiling), hopeful, forced, depth, lines.prices(), key, lines.fields.corners_in(key))
            with self.lock:
                bisect.insort(self.waiting, node, key=lambda node: node.bound)

    def _round(self, mined: Mask, candidates: Mask) -> None:
        """Deep in the tree the lines nearly agree, and what they mine needs little cutting back."""
        rules = self.problem.rules
        self.offer(trim(in_candidates(mined, candidates, rules), self.problem.values, rules, self.search.over))
