"""The linear relaxation, by Bienstock and Zuckerberg's method.

Nodes are put in classes that share one value. A small programme over the classes gives prices for capacity, the best
closure at those prices splits the classes, and so on. Prices run straight between a few knots in time, which keeps the
programme small. It only proposes prices: any prices give a true bound.
"""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

from service.kernel import Floats, Ints, Mask, bare_kernel
from service.mine.schedule.network import LEFT_OUT
from worker.optimiser.schedule.closure import NONE, Graph, needed_by
from worker.optimiser.schedule.relaxation import Steps
from worker.optimiser.schedule.work import Work

MOST_ROWS = 600
MANY_CLASSES = 600  # Beyond this, those that have one value are joined.
OVERTIME = 100.0  # The cost of using a whole row's capacity again, in units of all the work's value.


@dataclass(frozen=True)
class Fractional:
    """A schedule that does shares of activities."""

    size: int
    first: Ints  # By activity: its first node.
    started: Floats  # By node: the share that has started by then.
    prices: Floats  # [resource, period]
    worth: float

    def at_share(self, work: Work, share: float) -> Ints:
        """The start by which this much of each activity has started."""
        steps = self._summed(self.started < share)
        is_done = (steps < np.diff(self.first)) | work.required
        return np.where(is_done, work.earliest + self.size * steps.astype(np.int64), LEFT_OUT)

    def mean_starts(self, work: Work) -> Floats:
        return np.asarray(work.earliest + self.size * self._summed(1 - self.started))

    def _summed(self, by_node: Floats | Mask) -> Floats:
        return np.diff(np.append(0.0, np.cumsum(by_node))[self.first])


class Master:
    def __init__(self, steps: Steps, coarser: Fractional | None) -> None:
        self.steps = steps
        work, first = steps.work, steps.graph.first
        periods = len(work.discount)
        count = min(-(-(periods - 1) // steps.size) + 1, max(MOST_ROWS // max(len(work.capacity), 1), 2))
        knots = np.linspace(0, periods - 1, count)
        self.hats = np.array([np.interp(np.arange(periods), knots, unit) for unit in np.eye(count)])
        self.running = np.ascontiguousarray(np.pad(np.cumsum(self.hats.T, 0), ((1, 0), (0, 0))))
        self.knot_before = np.searchsorted(knots, np.arange(periods + 1), "right") - 1
        self.classes = np.zeros(first[-1], np.int32)
        self.values = np.zeros(1)  # By class.
        self.worth = -np.inf
        if coarser and len(coarser.started):
            owners = np.repeat(np.arange(len(work.run)), np.diff(first))
            nodes = coarser.first[owners] + (np.arange(first[-1]) - first[owners]) * steps.size // coarser.size
            is_within = nodes < coarser.first[owners + 1]
            self.values, levels = np.unique(np.append(coarser.started, 1.0).round(7), return_inverse=True)
            self.classes = levels[np.where(is_within, nodes, -1)].astype(np.int32)

    def split(self, is_started: Mask) -> bool:
        """Returns whether any class was split."""
        doubled = 2 * self.classes + is_started
        exists = np.bincount(doubled, minlength=2 * len(self.values)) > 0
        self.classes = (np.cumsum(exists, dtype=np.int32) - 1)[doubled]
        self.values = np.repeat(self.values, 2)[exists]
        return bool((exists[::2] & exists[1::2]).any())

    def summed(self) -> tuple[Floats, Floats, Mask]:
        """By class: its value, what it uses at each knot, and the classes that it needs."""
        steps, work, count = self.steps, self.steps.work, len(self.values)
        values, loads = np.zeros(count + 1), np.zeros((count + 1, len(work.capacity), len(self.hats)))
        _sum_classes(work, steps.graph.first, steps.size, self.classes, self.running, self.knot_before, values, loads)
        needs = np.zeros((count, count), bool)
        _find_needs(steps.graph, self.classes, needs)
        return values, loads, needs

    def solve(self, seconds: float) -> Fractional | None:
        """None if the solver gives up."""
        steps, work = self.steps, self.steps.work
        count, knots = len(self.values), len(self.hats)
        values, loads, needs = self.summed()
        pairs = np.argwhere(_without_shortcuts(needs))

        limits = (work.capacity @ self.hats.T).ravel()
        sizes = np.repeat(work.capacity.max(1, initial=1e-200), knots) * self.hats.sum(1).max()
        scale = max(np.abs(work.value).sum(), 1e-200) / 1e4
        rows = loads.reshape(count + 1, -1).T / sizes[:, None]
        ordering = sparse.coo_array(
            (np.tile([1.0, -1.0], len(pairs)), (np.arange(len(pairs)).repeat(2), pairs.ravel())), (len(pairs), count)
        )
        overtime = -sparse.eye_array(len(rows))
        answer = linprog(
            np.append(-values[:count] / scale, np.full(len(rows), OVERTIME * 1e4)),
            A_ub=sparse.block_array([[sparse.coo_array(rows[:, :count]), overtime], [ordering, None]]),
            b_ub=np.append(limits / sizes - rows[:, count], np.zeros(len(pairs))),
            bounds=[(0, 1)] * count + [(0, None)] * len(rows),
            method="highs-ds",
            options={"time_limit": min(seconds, 1e6), "presolve": False},
        )
        if not answer.success:
            return None
        at_knots = np.maximum(-answer.ineqlin.marginals[: len(rows)], 0) * scale / sizes
        worth = values[count] - answer.fun * scale
        self.values = answer.x[:count]
        started = self.values[self.classes]
        if count > MANY_CLASSES and (worth > self.worth + 1e-9 * abs(worth) or count > 3 * MANY_CLASSES):
            self.values, levels = np.unique(self.values.round(7), return_inverse=True)
            self.classes = levels.astype(np.int32)[self.classes]
        self.worth = worth
        return Fractional(steps.size, steps.graph.first, started, at_knots.reshape(-1, knots) @ self.hats, worth)


def _without_shortcuts(needs: Mask) -> Mask:
    """Classes are made by closures, so they need each other in no cycle, and a link that two others imply can go."""
    np.fill_diagonal(needs, False)
    links = sparse.csr_array(needs, dtype=np.float32)
    return np.asarray(needs & ((links @ links).toarray() == 0))


@bare_kernel
def _sum_classes(
    work: Work, first: Ints, size: int, classes: Ints, running: Floats, knot_before: Ints, values: Floats, loads: Floats
) -> None:
    """A run of nodes in one class moves a start from after the run to its first. One more class is always taken."""
    for activity in range(len(work.run)):
        previous = NONE
        for node in range(first[activity], first[activity + 1] + work.required[activity]):
            own = classes[node] if node < first[activity + 1] else len(values) - 1
            if own == previous:
                continue
            start = work.earliest[activity] + (node - first[activity]) * size
            end = start + work.run[activity]
            for side in range(1 if previous == NONE else 2):
                target, sign = (previous, -1.0) if side else (own, 1.0)
                values[target] += sign * work.value[activity] * work.discount[start]
                for resource in range(len(work.capacity)):
                    amount = sign * work.uses[activity, resource]
                    for knot in range(knot_before[start], min(knot_before[end] + 2, loads.shape[2]) if amount else 0):
                        loads[target, resource, knot] += amount * (running[end, knot] - running[start, knot])
            previous = own


@bare_kernel
def _find_needs(graph: Graph, classes: Ints, needs: Mask) -> None:
    for owner in range(len(graph.must_start)):
        for arc in range(graph.first_link[owner + 1] - graph.first_link[owner] + 1):
            for node in range(graph.first[owner], graph.first[owner + 1]):
                head = needed_by(graph, owner, node, arc)
                if head != NONE:
                    needs[classes[node], classes[head]] = True
