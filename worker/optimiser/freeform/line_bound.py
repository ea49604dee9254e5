"""A bound under a maximum size and pillars, from every line solved alone.

Every window (see `fields`) lies on three lines. Price it on each, so that its prices add up to its worth: a block's
value for the windows that mean "mined", and nothing for the smaller ones, which tie a run to real boxes. Whatever the
prices, the lines' best values add up to a bound. Each clique cut (see `cliques`) has a Lagrange multiplier, which is
taken from the worth of its three windows and added to the bound once. That keeps it a bound.

Prices and multipliers move by accelerated gradient steps on a smoothed programme. The bound is read from the exact one.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from service.kernel import Floats, Ints, Mask, Singles, bare_kernel
from worker.optimiser.freeform.cliques import violated
from worker.optimiser.freeform.fields import Fields, lengths_of
from worker.optimiser.freeform.line_rules import LineRules
from worker.optimiser.freeform.line_walk import BARRED, Scratch, best_runs, choose_softly
from worker.optimiser.shared.windows import over_boxes

STRIDE = 0.8  # A step's length, in widths of the smoothing.
BOUNTY = 6.0  # Added to the worth of a window that must be on, in units of the richest block, and taken off the bound.
CUTS_PER_BLOCK = 3  # The most that one round adds.


@dataclass(frozen=True)
class Relaxed:
    """The problem that the lines relax."""

    values: Floats
    rules: LineRules
    unit: float  # The richest block.
    scale: Singles  # The local size of the values, in units. Smoothing follows it, so rich and lean converge together.

    @classmethod
    def of(cls, values: Floats, rules: LineRules) -> "Relaxed":
        near = over_boxes(np.add, np.pad(values.clip(0), 3), (7, 7, 7))
        count = over_boxes(np.add, np.pad(values > 0, 3).astype(np.float32), (7, 7, 7))
        scale = np.maximum(near / np.maximum(count, 1), np.median(values[values > 0]) / 4) / values.max()
        return cls(values, rules, float(values.max()), scale.astype(np.float32))


def bytes_needed(cells: int, blocks: int, halves: bool) -> float:
    """For candidates that reach `cells` of the grid's `blocks`."""
    return cells * 3500 + blocks * 200 if halves else cells * 1000 + blocks * 40


class Prices(NamedTuple):
    """Where one bound got to, for another to start from."""

    keys: Ints
    leaning: Singles  # [window, axis] How far each price is from the mean of the three.
    cliques: Ints  # Keys.
    multipliers: Singles


class Cliques(NamedTuple):
    rows: Ints  # [clique, member] -1 for a window that is not kept.
    keys: Ints
    multipliers: Singles
    before_momentum: Singles  # The multipliers before momentum was added.
    strides: Singles


class Windows(NamedTuple):
    prices: Singles  # [window, axis] A copy of its slots' prices, which outlasts their use.
    speed: Singles
    use: Singles  # The mean over its three lines, in the latest step.
    on: Singles  # The same, of late.


class LineBound:
    """`halves` adds the windows of half the minimum size. Each window in `forced` is taken to be on."""

    def __init__(
        self,
        problem: Relaxed,
        candidates: Mask,
        halves: bool = False,
        start: Prices | None = None,
        forced: tuple[int, ...] = (),
    ) -> None:
        self.problem = problem
        least = problem.rules.least
        self.fields = fields = Fields(candidates, problem.rules, lengths_of(least, halves))
        self.scale = problem.scale.ravel()[fields.keys % fields.blocks]
        self.worth = np.zeros(len(fields.keys))
        self.worth[fields.rows[least]] = problem.values[fields.kept[least]]
        self.forced = fields.rows_of(np.array(forced, int))
        self.worth[self.forced] += BOUNTY * problem.unit
        # A window that has lost all its boxes cannot be on, so no layout is left.
        self.rebate = len(forced) * BOUNTY * problem.unit if (self.forced >= 0).all() else np.inf
        self.price = np.full(fields.slot_count, BARRED, np.float32)
        self.softness = np.ones_like(self.price)
        for lines_slots in fields.slots.T:
            self.softness[lines_slots] = self.scale
        self.scratch = [Scratch.of(lines) for lines in fields.lines]
        count = len(self.worth)
        self.windows = Windows(*(np.zeros(shape, np.float32) for shape in ((count, 3), (count, 2), count, count)))
        self.on = self.windows.on
        self.work = fields.slot_count * max(len(lines.walk.sources) for lines in fields.lines) // 3
        self.steps = 0
        keys, multipliers = (
            (start.cliques, start.multipliers) if start else (np.empty((0, 3), int), np.empty(0, np.float32))
        )
        self.cliques = self._cliques(keys, multipliers.copy(), multipliers.copy())
        self._start_from(start)

    def improve(self, steps: int, smoothing: float) -> None:
        for _ in range(steps):
            self.steps += 1
            for lines, scratch in zip(self.fields.lines, self.scratch, strict=True):
                choose_softly(lines, self.price, self.softness, np.float32(smoothing), scratch)
            stride = np.float32(STRIDE * smoothing)
            momentum = np.float32(min(self.steps / (self.steps + 3), 0.997))
            _reprice(self.fields.slots, self.scale, self.windows, stride, momentum, self.price)
            _update_multipliers(self.fields.slots, self.cliques, self.windows, stride, momentum, self.price)

    def add_clique_cuts(self) -> None:
        """Put a multiplier on the cliques that are now violated, and forget those that have had no need of theirs."""
        mined = self.fields.rows[self.problem.rules.least]
        found = violated(self.fields, self.on, CUTS_PER_BLOCK * (mined.stop - mined.start))
        needed = self.cliques.multipliers > 0
        keys = np.concatenate([self.cliques.keys[needed], found])
        _, first = np.unique(keys, axis=0, return_index=True)
        multipliers, before_momentum = (
            np.pad(own[needed], (0, len(found))) for own in (self.cliques.multipliers, self.cliques.before_momentum)
        )
        self.cliques = self._cliques(keys[first], multipliers[first], before_momentum[first])

    def bound(self) -> float:
        return self._exactly(np.empty(0))

    def bounds_with_each_box(self) -> tuple[float, Floats]:
        """The bound, and the same for the layouts that hold each candidate."""
        loss = np.zeros(len(self.price))
        bound = self._exactly(loss)
        return bound, bound - self.fields.over_lines(loss)

    def mostly_mined(self) -> Mask:
        least = self.problem.rules.least
        mined = np.zeros(self.fields.shape, bool)
        mined[self.fields.kept[least]] = self.on[self.fields.rows[least]] > 0.5
        return mined

    def most_doubtful(self) -> int:
        """The key of a window that is half on, and that its lines pull hard at. A forced one only if all are."""
        doubt = np.abs(self.on * (1 - self.on)) * np.abs(self.price[self.fields.slots]).sum(1)
        doubt[self.forced] = -1
        return int(self.fields.keys[doubt.argmax()])

    def prices(self) -> Prices:
        price = self.price[self.fields.slots]
        needed = self.cliques.multipliers > 0
        leaning = price - price.mean(1, keepdims=True)
        return Prices(self.fields.keys, leaning, self.cliques.keys[needed], self.cliques.multipliers[needed])

    def _exactly(self, loss: Floats) -> float:
        """In double precision, with each window's third price set so that the three add up exactly."""
        slots = self.fields.slots
        unit = self.problem.unit
        price = self.price.astype(float) * unit
        price[self.price <= BARRED / 2] = -np.inf
        price[slots[:, 2]] = self._worth_after_multipliers() - price[slots[:, 0]] - price[slots[:, 1]]
        runs = sum(best_runs(lines, price, loss) for lines in self.fields.lines)
        return runs + float(self.cliques.multipliers.sum(dtype=float)) * unit - self.rebate

    def _worth_after_multipliers(self) -> Floats:
        multipliers = np.bincount(
            self.cliques.rows.ravel() + 1, self.cliques.multipliers.repeat(3), len(self.worth) + 1
        )[1:]
        return self.worth - multipliers * self.problem.unit

    def _cliques(self, keys: Ints, multipliers: Singles, before_momentum: Singles) -> Cliques:
        rows = self.fields.rows_of(keys)
        # A window in many cliques is pushed by each, so they all step more shortly.
        sharing = np.bincount(rows.ravel() + 1)[rows + 1] * (rows >= 0)
        strides = self.problem.scale.ravel()[keys[:, 0] % self.fields.blocks] / np.maximum(sharing.sum(1) / 3, 1)
        return Cliques(rows, keys, multipliers, before_momentum, strides.astype(np.float32))

    def _start_from(self, start: Prices | None) -> None:
        leaning = np.zeros((len(self.worth), 3), np.float32)
        if start:
            rows = self.fields.rows_of(start.keys)
            leaning[rows[rows >= 0]] = start.leaning[rows >= 0]
        even = np.maximum(self._worth_after_multipliers() / self.problem.unit, -1e9) / 3
        self.price[self.fields.slots] = self.windows.prices[:] = even[:, None] + leaning


@bare_kernel
def _reprice(slots: Ints, scale: Singles, windows: Windows, stride: float, momentum: float, use: Singles) -> None:
    """Move each window's price from the lines that choose it to those that do not. Maintains the sum of its three.

    Each slot's `use` is replaced by its new price.
    """
    prices, speed, means, on = windows
    tiny = np.float32(1e-25)  # Keeps a figure that is dying away from going subnormal, which is very slow.
    for row in range(len(slots)):
        a, b, c = slots[row, 0], slots[row, 1], slots[row, 2]
        mean = (use[a] + use[b] + use[c]) * np.float32(1 / 3)
        size = stride * scale[row]
        push_a, push_b = size * (mean - use[a]), size * (mean - use[b])
        speed[row, 0] = momentum * (speed[row, 0] + push_a) + tiny
        speed[row, 1] = momentum * (speed[row, 1] + push_b) + tiny
        move_a, move_b = speed[row, 0] + push_a, speed[row, 1] + push_b
        use[a] = prices[row, 0] = prices[row, 0] + move_a
        use[b] = prices[row, 1] = prices[row, 1] + move_b
        use[c] = prices[row, 2] = prices[row, 2] - (move_a + move_b)
        means[row] = mean
        on[row] += np.float32(0.125) * (mean - on[row]) + tiny


@bare_kernel
def _update_multipliers(
    slots: Ints, cliques: Cliques, windows: Windows, stride: float, momentum: float, price: Singles
) -> None:
    """Raise the multiplier of each violated cut, and lower the others. None falls below 0."""
    zero = np.float32(0)
    third = np.float32(1 / 3)
    for clique in range(len(cliques.rows)):
        used = zero
        for member in range(3):
            row = cliques.rows[clique, member]
            used += windows.use[row] if row >= 0 else zero
        before_momentum = max(
            zero, cliques.multipliers[clique] + stride * cliques.strides[clique] * (used - np.float32(1))
        )
        multiplier = max(zero, before_momentum + momentum * (before_momentum - cliques.before_momentum[clique]))
        change = (multiplier - cliques.multipliers[clique]) * third
        cliques.multipliers[clique], cliques.before_momentum[clique] = multiplier, before_momentum
        for member in range(3 if change else 0):
            row = cliques.rows[clique, member]
            for axis in range(3 if row >= 0 else 0):
                windows.prices[row, axis] -= change
                price[slots[row, axis]] = windows.prices[row, axis]
