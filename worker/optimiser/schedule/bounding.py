"""Bounds from the linear relaxation: first in long steps, which are quick, and then in ever shorter ones."""

from collections.abc import Iterator

import numpy as np

from service.kernel import Floats
from worker.optimiser.schedule.master import Fractional, Master
from worker.optimiser.schedule.relaxation import Steps, count_nodes
from worker.optimiser.schedule.work import Work
from worker.optimiser.shared.search import Search

FIRST_NODES = 30_000
FEWEST_STEPS = 12  # At first, unless there are fewer periods.
NODE_BYTES = 250  # For the two closures and the master together.
NEAR = 1e-3  # Steps are shortened once the relaxation is solved to within this.
SOLVED = 1e-6  # The same, for the shortest steps.
FINER = 4  # The bound is taken on steps this much shorter than those that set the prices.


def tighten(work: Work, search: Search) -> Iterator[Fractional]:
    """Proves bounds, and yields each fractional schedule on the way."""
    most_nodes = search.memory / NODE_BYTES
    size = 1
    while count_nodes(work, size) > max(min(FEWEST_STEPS * 2 * len(work.run), most_nodes), FIRST_NODES, len(work.run)):
        size *= 2
    prices = np.zeros(work.capacity.shape)
    search.prove(Steps(work, size, relaxed=True).best_at(prices).worth)
    found = None
    while not search.over():
        is_last = size == 1 or count_nodes(work, size // 2) > most_nodes
        steps = Steps(work, size, relaxed=False)
        for latest in _solve(steps, found, prices, SOLVED if is_last else NEAR, search):
            found, prices = latest
            yield found
        del steps
        if size > 1:
            finer = max(size // FINER, 1)
            while finer < size and count_nodes(work, finer) > most_nodes:
                finer *= 2
            search.prove(Steps(work, finer, relaxed=True).best_at(prices).worth)
        if is_last:
            return
        size //= 2


def _solve(
    steps: Steps, coarser: Fractional | None, prices: Floats, near: float, search: Search
) -> Iterator[tuple[Fractional, Floats]]:
    """Yields each fractional schedule, with the best prices so far."""
    master = Master(steps, coarser)
    least, best_prices = np.inf, prices
    found = None
    while not search.over():
        priced = steps.best_at(prices)
        if steps.size == 1:
            search.prove(priced.worth)
        if priced.worth < least:
            least, best_prices = priced.worth, prices
        is_split = master.split(priced.is_started)
        if found and (not is_split or least - found.worth <= near * abs(least)):
            yield found, best_prices
            return
        if (found := master.solve(search.remaining)) is None:
            return
        prices = found.prices
        yield found, best_prices
