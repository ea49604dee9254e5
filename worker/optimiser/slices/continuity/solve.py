"""Continuity ties neighbouring tubes together. One search improves the layout while another lowers the bound."""

import time
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial

from worker.optimiser.shared.search import Search
from worker.optimiser.slices.continuity.bound import LagrangianBound
from worker.optimiser.slices.continuity.listing import Listing
from worker.optimiser.slices.continuity.patches import improve_layouts
from worker.optimiser.slices.continuity.shared import Shared
from worker.optimiser.slices.crosscuts import Crosscuts

HEAD_START = 2.0  # Seconds for which the tubes alone are solved, if they need them.
SHORT_LIST = 2500  # Stopes. A list as short as this is worth trying between rounds of the relaxation.
ROUNDS_BETWEEN_LISTS = 4
FIRST_EFFORT = 1.0
MOST_LISTS = 8
ENDED = object()


def solve_with_continuity(crosscuts: Crosscuts, without_continuity: Iterator[None], pool: ThreadPoolExecutor) -> None:
    """`without_continuity` takes the steps of that solve, which comes first."""
    tubes = crosscuts.tubes
    search = tubes.search
    # Every panel must be solved before a first patch is worth building on it.
    head_start = max(HEAD_START, search.remaining / 2) if tubes.design.lies_flat else HEAD_START
    for _ in without_continuity:
        if search.elapsed > head_start and tubes.layouts.without_continuity.stopes:
            break
    search.enter("continuity")
    shared = Shared(tubes)
    searches = [improve_layouts(shared), _lower_the_bound(LagrangianBound(shared, crosscuts), without_continuity, pool)]
    if search.threads > 1:
        search.side_by_side([partial(_take_turns, search, [each]) for each in searches])
    else:
        _take_turns(search, searches)
    tubes.report_bases(tubes.mine.best(tubes.bounds, with_access=True))
    tubes.report_progress()


def _take_turns(search: Search, searches: Sequence[Iterator[None]]) -> None:
    """The one that has had the least time takes the next step."""
    spent = dict.fromkeys(searches, 0.0)
    while spent and not search.over():
        turn = min(spent, key=spent.__getitem__)
        began = time.monotonic()
        if next(turn, ENDED) is ENDED:
            del spent[turn]
        else:
            spent[turn] += time.monotonic() - began


def _lower_the_bound(
    bound: LagrangianBound, without_continuity: Iterator[None], pool: ThreadPoolExecutor
) -> Iterator[None]:
    shared = bound.shared
    yield from without_continuity
    if shared.design.access:
        yield from shared.tubes.batches(pool, with_access=False)
    rounds = 0
    while bound.waiting():
        yield from bound.round()
        rounds += 1
        if rounds % ROUNDS_BETWEEN_LISTS == 0:
            yield from bound.charge_crosscuts()
            yield from Listing(shared, bound.prices()).attempt(SHORT_LIST, FIRST_EFFORT, in_part=False)
    for doublings in range(1, MOST_LISTS + 1):
        yield from bound.charge_crosscuts()
        listing = Listing(shared, bound.prices())
        yield from listing.attempt(SHORT_LIST * 2**doublings, FIRST_EFFORT * 4**doublings, in_part=True)
        if listing.is_too_large:
            break
    shared.is_bounding = False
