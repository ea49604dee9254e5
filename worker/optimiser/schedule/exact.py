"""The whole problem as an integer programme, with a variable for "has started by" each activity and period."""

import numpy as np
from scipy import sparse

from service.kernel import Floats, Ints
from service.mine.schedule.network import LEFT_OUT
from worker.optimiser.schedule.work import Work
from worker.optimiser.shared import programme
from worker.optimiser.shared.programme import Programme

LOAD_BITS = 36  # Uses are rounded down to this many bits of the capacity, so the programme is a relaxation.


def whole_loads(uses: Floats, limits: Floats) -> tuple[Floats, Floats]:
    unit = max(programme.quantum(uses), 2.0 ** (np.ceil(np.log2(max(limits.max(), 1e-200))) - LOAD_BITS))
    return np.floor(uses / unit), np.floor(limits / unit)


def count_nonzeros(work: Work) -> int:
    """Roughly."""
    return int((work.latest - work.earliest + 1) @ (2 + 2 * np.diff(work.before.first) + 2 * (work.uses > 0).sum(1)))


class TimeIndexed:
    def __init__(self, work: Work) -> None:
        self.work = work
        self.first = np.append(0, np.cumsum(work.latest - work.earliest + 1))
        self.owners = np.repeat(np.arange(len(work.run)), np.diff(self.first))
        self.periods = work.earliest[self.owners] + np.arange(self.first[-1]) - self.first[self.owners]
        worths = work.value[self.owners] * work.discount[self.periods]
        steps = self._differences(worths)
        gross = max(steps[steps > 0].sum(), np.abs(worths).max(initial=1e-200) / 16)
        self.unit = 2.0 ** np.ceil(np.log2(1.01 * gross / programme.SCALED_TOTAL))
        self.worths = np.ceil(worths / self.unit)  # Rounded before the differences, so that no rounding adds up.

    def _differences(self, worths: Floats) -> Floats:
        """What each variable adds. A required activity's last is always set, so its worth is left to `worth_of`."""
        lasts = self.first[1:] - 1
        following = np.roll(worths, -1)
        following[lasts] = np.where(self.work.required, worths[lasts], 0)
        return worths - following

    def worth_of(self, objective: float) -> float:
        return float(self.unit * (objective + self.worths[self.first[1:] - 1][self.work.required].sum()))

    def programme(self) -> Programme:
        work, width = self.work, self.first[-1]
        lasts = self.first[1:] - 1
        ordering = programme.rows_of(self._needs(), [1, -1], width)
        required = programme.rows_of(lasts[work.required][:, None], [-1], width)
        loads = [self._loads(uses, limits) for uses, limits in zip(work.uses.T, work.capacity, strict=True)]
        matrix = sparse.vstack([ordering, required, *(rows for rows, _ in loads)], format="csr")
        upper = [np.zeros(ordering.shape[0]), np.full(required.shape[0], -1), *(limits for _, limits in loads)]
        return Programme(self._differences(self.worths), matrix, np.concatenate(upper).astype(np.int64))

    def _needs(self) -> Ints:
        """Rows of [variable, a variable that it needs]."""
        work, first = self.work, self.first
        chained = np.flatnonzero(self.owners[1:] == self.owners[:-1])
        later, earlier = work.before.owners, work.before.other
        counts = np.diff(first)[later]
        link = np.repeat(np.arange(len(later)), counts)
        tails = first[later[link]] + np.arange(len(link)) - (np.cumsum(counts) - counts)[link]
        other = earlier[link]
        by = np.minimum(self.periods[tails] - work.before.wait[link], work.latest[other])
        heads = first[other] + by - work.earliest[other]
        return np.concatenate([np.column_stack([chained, chained + 1]), np.column_stack([tails, heads])])

    def _loads(self, uses: Floats, limits: Floats) -> tuple[sparse.csr_array, Floats]:
        """An activity runs in a period if it has started by then, and had not `run` periods before."""
        work, horizon = self.work, len(limits)
        uses, limits = whole_loads(uses, limits)
        amounts = uses[self.owners]
        run = work.run[self.owners]
        is_last = self.periods == work.latest[self.owners]
        ending = np.flatnonzero((amounts > 0) & ~is_last)
        spans = np.where(is_last, run, 1) * (amounts > 0)
        running = np.repeat(np.arange(len(spans)), spans)
        into = np.arange(len(running)) - (np.cumsum(spans) - spans)[running]
        rows = np.concatenate([self.periods[running] + into, (self.periods + run)[ending]])
        weights = np.concatenate([amounts[running], -amounts[ending]])
        matrix = sparse.csr_array((weights, (rows, np.concatenate([running, ending]))), (horizon, len(spans)))
        return matrix, limits

    def solution_of(self, starts: Ints) -> Ints:
        own = starts[self.owners]
        return np.asarray((own != LEFT_OUT) & (own <= self.periods))

    def starts_of(self, solution: Ints) -> Ints:
        started = np.diff(np.append(0, np.cumsum(solution))[self.first])
        return np.where(started > 0, self.work.latest + 1 - started, LEFT_OUT)
