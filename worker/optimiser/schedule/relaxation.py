"""Starts in steps of several periods, with a price on capacity in place of its limit.

Each activity's steps count from its own earliest start, so the waits along a critical path lose nothing to rounding.
"""

from typing import NamedTuple

import numpy as np

from service.kernel import Floats, Ints, Mask, bare_kernel
from worker.optimiser.schedule.closure import Closure, Graph
from worker.optimiser.schedule.work import Work, unit_for

ROUNDING = 1e-14  # Of all that the profits were summed from, without sign.
MOST_SHARES = 30  # Of a capacity, in the rounded copies of a resource.


class Priced(NamedTuple):
    is_started: Mask  # By node.
    worth: float  # Of those starts less what they use, plus the price of all the capacity.


class Steps:
    """If `relaxed`, an activity takes the best period in its step, and waits are rounded down: the worth is a bound.

    Otherwise it takes the first, and waits are rounded up. That only guides the search. With steps of one period the
    two are the same.
    """

    def __init__(self, work: Work, size: int, relaxed: bool) -> None:
        self.work = work
        self.size = size
        self.relaxed = relaxed
        before = work.before
        slack = work.earliest[before.owners] - work.earliest[before.other] - before.wait
        nodes = (work.latest - work.earliest) // size + 1 - work.required
        shifts = -(-slack // size) if relaxed else slack // size
        self.graph = Graph(np.append(0, np.cumsum(nodes)), work.required, before.first, before.other, shifts)
        self._closure = Closure(self.graph)

    def best_at(self, prices: Floats) -> Priced:
        """`prices` are by resource and period, and none is negative."""
        work, first = self.work, self.graph.first
        running = np.pad(np.cumsum(prices, 1), ((0, 0), (1, 0)))
        profits, finals = np.empty(first[-1]), np.zeros(len(work.run))
        _profits(work, first, self.size, self.size if self.relaxed else 1, running, profits, finals)
        unit = unit_for(2 * (np.abs(profits).sum() + np.abs(finals).sum()))
        whole, whole_finals = (np.ceil(each / unit).astype(np.int64) for each in (profits, finals))
        following = np.roll(whole, -1)
        has_nodes = first[1:] > first[:-1]
        following[first[1:][has_nodes] - 1] = whole_finals[has_nodes]
        is_started, weight = self._closure.solve(whole - following)
        rent = float((prices * work.capacity).sum())
        worth = (weight + int(whole_finals.sum())) * unit + rent
        gross = np.abs(work.value).sum() + work.uses.sum(0) @ running[:, -1] * np.sqrt(len(work.discount)) + rent
        return Priced(is_started, worth + ROUNDING * gross)


def count_nodes(work: Work, size: int) -> int:
    return int(((work.latest - work.earliest) // size + 1).sum())


@bare_kernel
def _profits(work: Work, first: Ints, size: int, tried: int, running: Floats, profits: Floats, finals: Floats) -> None:
    """The best among the first `tried` periods of each step. A required activity's last step goes in `finals`."""
    for activity in range(len(work.run)):
        node = first[activity]
        run, end = work.run[activity], work.latest[activity] + 1
        for opening in range(work.earliest[activity], end, size):
            best = -np.inf
            for start in range(opening, min(opening + tried, end)):
                profit = work.value[activity] * work.discount[start]
                for resource in range(len(running)):
                    price = running[resource, start + run] - running[resource, start]
                    profit -= work.uses[activity, resource] * price
                best = max(best, profit)
            if node < first[activity + 1]:
                profits[node] = best
            else:
                finals[activity] = best
            node += 1


def with_rounded_resources(work: Work) -> Work:
    """Adds limits that whole activities imply: if each takes two thirds of a capacity, only one runs at a time.

    Each is a resource's row divided through and rounded down, by the divisor that leaves the least room for the work.
    """
    columns, rows = list(work.uses.T), list(work.capacity)
    for uses, limits in zip(work.uses.T, work.capacity, strict=True):
        usual = np.median(limits[limits > 0]) if limits.any() else 0.0
        tightest = 1.003 * (uses @ work.run) / limits.sum() if usual else np.inf
        found = None
        for shares in range(2, MOST_SHARES + 1 if usual else 0):
            divisor = usual / shares * (1 + 1e-7)
            column, row = np.floor(uses / divisor * (1 - 1e-12)), np.floor(limits / divisor * (1 + 1e-12))
            if (tightness := (column @ work.run) / row.sum()) > tightest:
                tightest, found = tightness, (column, row)
        if found:
            columns.append(found[0])
            rows.append(found[1])
    return work._replace(uses=np.column_stack(columns), capacity=np.array(rows)) if rows else work
