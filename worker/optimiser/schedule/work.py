"""The network as the kernels take it: only the activities that can pay, each after its predecessors."""

from typing import NamedTuple

import numpy as np

from service.kernel import Floats, Ints, Mask, bare_kernel, kernel
from service.mine.schedule.network import Network
from service.mine.tolerance import ON_CAPACITY
from worker.optimiser.schedule.closure import Closure, Graph

BY_ACTIVITY = "value", "run", "earliest", "latest", "required", "uses"
SCALED_TOTAL = 2.0**60
MOST_ANCESTRY = 2e10  # Activities squared, times resources: beyond this, summing each one's ancestors takes too long.


class Links(NamedTuple):
    first: Ints  # By activity, into the next two. One more entry ends the last.
    other: Ints
    wait: Ints  # From start to start.

    @property
    def owners(self) -> Ints:
        return np.repeat(np.arange(len(self.first) - 1), np.diff(self.first))


class Work(NamedTuple):
    value: Floats  # If it starts in period 0.
    run: Ints
    earliest: Ints
    latest: Ints
    required: Mask
    before: Links
    after: Links
    uses: Floats  # [activity, resource]
    capacity: Floats  # [resource, period]
    discount: Floats

    def worth(self, starts: Ints) -> float:
        return float((self.value * self.discount[starts])[starts >= 0].sum())

    def only(self, is_kept: Mask) -> "Work":
        """Each activity that is kept must keep its predecessors."""
        numbers = np.cumsum(is_kept) - 1
        later, earlier = self.before.owners, self.before.other
        links = np.column_stack([numbers[earlier], numbers[later], self.before.wait])[is_kept[later]]
        own = {name: getattr(self, name)[is_kept] for name in BY_ACTIVITY}
        count = int(is_kept.sum())
        return self._replace(**own, before=_grouped(links, 1, count), after=_grouped(links, 0, count))


def work_of(network: Network) -> Work:
    """All of it, in `network.order`."""
    order, periods = network.order, network.periods
    count = len(order)
    numbers = np.argsort(order)
    links = np.column_stack([numbers[network.links[:, :2]], network.links[:, 2]])
    run = network.runs[order]
    mean_discount = np.cumsum(network.discount)[np.minimum(run, periods) - 1] / run
    uses = network.uses[order]
    capacity = network.capacity * (1 + ON_CAPACITY)
    binds = (uses.sum(0)[:, None] > capacity).any(1)
    return Work(
        value=np.array([network.activities[number].value for number in order.tolist()], float) * mean_discount,
        run=run,
        earliest=network.earliest[order],
        latest=periods - run,
        required=network.needed[order],
        before=_grouped(links, 1, count),
        after=_grouped(links, 0, count),
        uses=np.ascontiguousarray(uses[:, binds]),
        capacity=np.minimum(capacity, 2 * uses.sum(0)[:, None])[binds],
        discount=network.discount,
    )


def _grouped(links: Ints, by: int, count: int) -> Links:
    links = links[np.argsort(links[:, by], kind="stable")]
    return Links(np.searchsorted(links[:, by], np.arange(count + 1)), links[:, 1 - by].copy(), links[:, 2].copy())


def narrowed(work: Work) -> Work:
    """Each activity's earliest start is raised to what its ancestors and the capacities allow."""
    earliest, latest = work.earliest.copy(), work.latest.copy()
    if len(work.run) ** 2 * len(work.capacity) <= MOST_ANCESTRY:
        passed = _periods_before_successors(work)
        for uses, limits in zip(work.uses.T, work.capacity, strict=True):
            done = _with_ancestors(work.before, uses * passed)
            by_its_start = (done - uses * (passed - 1)) * (1 - ON_CAPACITY)
            earliest = np.maximum(earliest, np.searchsorted(np.cumsum(limits), by_its_start))
    work = work._replace(earliest=earliest, latest=latest)
    _narrow(work)
    return work


def _periods_before_successors(work: Work) -> Ints:
    """How many of each activity's periods have passed by the end of any successor's first."""
    passed = np.minimum(work.run, len(work.discount))
    np.minimum.at(passed, work.before.other, work.before.wait + 1)
    return passed


@kernel
def _with_ancestors(before: Links, amounts: Floats) -> Floats:
    """Each amount plus those of all its ancestors, which are taken 64 at a time as the bits of a word."""
    count = len(amounts)
    totals = np.zeros(count)
    words = np.zeros(count, np.uint64)
    by_byte = np.zeros((8, 256))
    for start in range(0, count, 64):
        for bit in range(min(64, count - start)):
            for lower in range(1 << bit % 8):
                by_byte[bit // 8, lower + (1 << bit % 8)] = by_byte[bit // 8, lower] + amounts[start + bit]
        for later in range(start, count):
            word = np.uint64(1) << np.uint64(later - start) if later < start + 64 else np.uint64(0)
            for link in range(before.first[later], before.first[later + 1]):
                if before.other[link] >= start:
                    word |= words[before.other[link]]
            words[later] = word
            for byte in range(8 if word else 0):
                totals[later] += by_byte[byte, (word >> np.uint64(8 * byte)) & np.uint64(255)]
    return totals


@bare_kernel
def _narrow(work: Work) -> None:
    """An activity that cannot be done ends with its earliest start after its latest."""
    before = work.before
    periods = len(work.discount)
    for activity in range(len(work.run)):
        start = work.earliest[activity]
        for link in range(before.first[activity], before.first[activity + 1]):
            start = max(start, work.earliest[before.other[link]] + before.wait[link])
        period = start
        while period < start + work.run[activity] <= periods:
            for resource in range(len(work.capacity)):
                if work.uses[activity, resource] > work.capacity[resource, period]:
                    start = period + 1
            period += 1
        work.earliest[activity] = start if start <= work.latest[activity] else periods
    for activity in range(len(work.run) - 1, -1, -1):
        for link in range(before.first[activity], before.first[activity + 1] if work.required[activity] else 0):
            other = before.other[link]
            work.latest[other] = min(work.latest[other], work.latest[activity] - before.wait[link])


def unit_for(gross: float) -> float:
    """A power of two, in which figures of this total size are whole numbers that add up without overflow."""
    return float(2.0 ** np.ceil(np.log2(max(gross, 1e-200) / SCALED_TOTAL)))


def paying(work: Work, values: Floats) -> Mask:
    """The least set of the greatest value that holds its own predecessors, and all that is required."""
    optional = (~work.required).astype(np.int64)
    shifts = np.zeros(len(work.before.other), np.int64)
    graph = Graph(np.append(0, np.cumsum(optional)), work.required, work.before.first, work.before.other, shifts)
    values = values[~work.required]
    values = np.maximum(values, -2 * values[values > 0].sum())  # A greater loss would only coarsen the unit.
    is_kept = work.required.copy()
    is_kept[~work.required] = Closure(graph).solve(np.ceil(values / unit_for(np.abs(values).sum())).astype(np.int64))[0]
    return is_kept
