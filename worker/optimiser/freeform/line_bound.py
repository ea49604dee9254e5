"""A bound under a maximum size and pillars, from every line solved alone.

A layout is its boxes' low corners, stretched along x, y and z in turn. Stretching along any subset of the axes
gives eight fields, from the corners to the mined blocks, and twelve ways to get one from another. Each of those
works line by line, and a line's best runs come from a dynamic programme. Every cell of every field lies on three
lines. Price it on each, so that its prices add up to the block's value (in the mined field) or to nothing (in
the others): whatever the prices, the lines' best values add up to a bound.

The lower fields are what tie a run to real boxes. The prices move by accelerated gradient steps on a smoothed
programme, and the bound is always read from the exact one.
"""

from typing import NamedTuple

import numpy as np

from service.kernel import Floats, Ints, Mask, Real, Singles, inlined, kernel
from worker.optimiser.freeform.line_rules import LineRules
from worker.optimiser.shared.windows import covered, over_boxes

LANES = 16
BARRED = -1e30  # The price of a cell that no candidate reaches.
MINED = 7  # A field is named by the axes it is stretched along, one bit each.
BYTES_A_CELL = 700


class Lines(NamedTuple):
    """Lines in batches of LANES, lane innermost. A batch holds its upper field's slots and then its lower one's."""

    start: Ints  # [batch]
    length: Ints
    least: Ints
    stretch: Ints  # The most that a run may exceed `least` by, or -1 for no limit.
    gap: Ints


class LineBound:
    def __init__(self, values: Floats, candidates: Mask, rules: LineRules) -> None:
        fields = [_stretched(candidates, field, rules, values.shape) for field in range(8)]
        # The smoothing follows the local size of the values, so that rich and lean ore converge together.
        near = over_boxes(np.add, np.pad(values.clip(0), 3), (7, 7, 7))
        count = over_boxes(np.add, np.pad(values > 0, 3).astype(np.float32), (7, 7, 7))
        self.unit = float(values[fields[MINED]].max())
        scale = np.maximum(near / np.maximum(count, 1), np.median(values[values > 0]) / 4) / self.unit
        batches, slots, total = [], [list[Ints]() for _ in fields], 0
        for upper, axis in ((f, a) for f in range(8) for a in range(3) if f >> a & 1):
            lower = upper & ~(1 << axis)
            gap = rules.gap[axis] if upper == MINED or not rules.splits(axis) else 1
            start, length, places = _lay_out(fields[upper], axis, gap, total)
            stretch = rules.most[axis] - rules.least[axis] if rules.most[axis] else -1
            batches.append([start, length, *(np.full(len(start), n) for n in (rules.least[axis], stretch, gap))])
            slots[upper].append(places[0][fields[upper]])
            slots[lower].append(places[1][fields[lower]])
            total += 2 * LANES * int(length.sum())
        self.lines = Lines(*map(np.concatenate, zip(*batches, strict=True)))
        self.slots = np.concatenate([np.column_stack(own) for own in slots]).astype(np.uint32)
        self.worth = np.concatenate([np.zeros(len(self.slots) - fields[MINED].sum()), values[fields[MINED]]])
        self.scale = np.concatenate([scale[field] for field in fields]).astype(np.float32)
        self.price = np.full(total, BARRED, np.float32)
        self.price[self.slots] = np.maximum(self.worth / self.unit, -1e9)[:, None] / 3
        self.softness = np.ones(total, np.float32)
        self.softness[self.slots] = self.scale[:, None]
        self.use, self.speed = np.zeros(total, np.float32), np.zeros((len(self.slots), 2), np.float32)
        self.work, self.steps = total * max(2, int(self.lines.stretch.max())), 0

    def improve(self, steps: int) -> None:
        for _ in range(steps):
            self.steps += 1
            smoothing = 0.05 / (1 + self.steps / 30)
            _choose_softly(self.lines, self.price, self.softness, np.float32(smoothing), self.use)
            momentum = min(self.steps / (self.steps + 3), 0.997)
            _reprice(
                self.slots,
                self.scale,
                self.use,
                np.float32(0.3 * smoothing),
                np.float32(momentum),
                self.speed,
                self.price,
            )

    def bound(self) -> float:
        """In double precision, with each cell's third price set so that the three add up exactly."""
        price = self.price.astype(float) * self.unit
        price[self.price <= BARRED / 2] = -np.inf
        price[self.slots[:, 2]] = self.worth - price[self.slots[:, 0]] - price[self.slots[:, 1]]
        return _best_runs(self.lines, price)


def _stretched(candidates: Mask, field: int, rules: LineRules, shape: tuple[int, ...]) -> Mask:
    x, y, z = (length if field >> axis & 1 else 1 for axis, length in enumerate(rules.least))
    cells = covered(candidates, (x, y, z))
    return np.pad(cells, [(0, n - own) for n, own in zip(shape, cells.shape, strict=True)])


def _lay_out(cells: Mask, axis: int, gap: int, first_slot: int) -> tuple[Ints, Ints, tuple[Ints, Ints]]:
    """Cut the lines where a whole pillar lies barred, and batch the pieces by length. Also gives each cell's slots."""
    moved = np.moveaxis(cells, axis, -1)
    line, place = np.divmod(np.flatnonzero(moved), moved.shape[-1])
    opens = np.append(True, (np.diff(line) > 0) | (np.diff(place) > gap))
    piece = np.cumsum(opens) - 1
    place = place - place[opens][piece]
    lengths = place[np.append(opens[1:], True)] + 1
    order = np.argsort(-lengths, kind="stable")
    batch, lane = np.divmod(np.argsort(order)[piece], LANES)
    length = lengths[order[::LANES]]
    start = first_slot + 2 * LANES * (np.cumsum(length) - length)
    upper, lower = np.zeros((2, *moved.shape), np.int64)
    upper[moved] = start[batch] + place * LANES + lane
    lower[moved] = upper[moved] + length[batch] * LANES
    return start, length, (np.moveaxis(upper, -1, axis), np.moveaxis(lower, -1, axis))


@kernel
def _best_runs(lines: Lines, price: Floats) -> float:
    """The sum of every line's best value.

    A run pays for its blocks in the upper field. In the lower it must hold its first and last box, and may hold
    those between. `running[k]` is the best with an unfinished run whose first box is k places back.
    """
    total = 0.0
    free, running = np.zeros(lines.length.max() + lines.gap.max() + 1), np.zeros(max(lines.stretch.max(), 1) + 1)
    for batch in range(len(lines.start)):
        length, least, stretch, gap = lines.length[batch], lines.least[batch], lines.stretch[batch], lines.gap[batch]
        for lane in range(LANES):
            upper, best = lines.start[batch] + lane, 0.0
            free[:] = 0
            running[:] = -np.inf
            for i in range(length - least + 1):
                box, last = price[upper + (length + i) * LANES], price[upper + (i + least - 1) * LANES]
                opened = free[i] + box
                for block in range(i, i + least):
                    opened += price[upper + block * LANES]
                best = max(best, opened)
                for k in range(abs(stretch), 0, -1):
                    best = max(best, running[k - 1] + last + box)
                    running[k] = running[k - 1] + last + max(box, 0.0)
                running[0] = opened if stretch >= 0 else max(opened, running[1])
                free[i + least + gap] = best
            total += best
    return total


@inlined
def _soft_max(one: float, other: float, softness: float) -> tuple[Real, Real]:
    """The larger of two, with the corner rounded over a width of `softness`; and the weight of `other` in it."""
    zero, half = np.float32(0), np.float32(0.5)
    overlap = max(zero, np.float32(1) - abs(one - other) / softness)
    weight = half * overlap
    return max(one, other) + half * weight * overlap * softness, np.float32(1) - weight if other > one else weight


@kernel
def _choose_softly(lines: Lines, price: Singles, softness: Singles, smoothing: float, use: Singles) -> None:
    """`_best_runs` with rounded corners, run forward and then back. Sets `use`: how much each slot is chosen."""
    longest, widest, zero = lines.length.max() + lines.gap.max() + 1, max(lines.stretch.max(), 1) + 1, np.float32(0)
    free, running = np.zeros((longest, LANES), np.float32), np.zeros((widest, LANES), np.float32)
    closing = np.zeros(
        (longest, widest, LANES), np.float32
    )  # The weight of closing a run here against the best before.
    holding, looping = np.zeros((longest, LANES), np.float32), np.zeros((longest, LANES), np.float32)
    best, opened, soft = np.zeros(LANES, np.float32), np.zeros(LANES, np.float32), np.zeros(LANES, np.float32)
    optional = np.zeros(LANES, np.float32)
    for batch in range(len(lines.start)):
        length, least, stretch, gap = lines.length[batch], lines.least[batch], lines.stretch[batch], lines.gap[batch]
        own = slice(lines.start[batch], lines.start[batch] + 2 * length * LANES)
        prices, uses, softs = (
            price[own].reshape(-1, LANES),
            use[own].reshape(-1, LANES),
            softness[own].reshape(-1, LANES),
        )
        lanes = prices.shape[1]
        free[: least + gap] = 0
        running[:] = BARRED
        best[:] = 0
        for i in range(length - least + 1):
            box, last, after = np.uint64(length + i), np.uint64(i + least - 1), np.uint64(i + least + gap)
            for lane in range(lanes):
                soft[lane], opened[lane] = softs[i, lane] * smoothing, free[i, lane] + prices[box, lane]
                optional[lane], holding[i, lane] = _soft_max(zero, prices[box, lane], soft[lane])
            for block in range(i, i + least):
                for lane in range(lanes):
                    opened[lane] += prices[block, lane]
            for lane in range(lanes):
                best[lane], closing[i, 0, lane] = _soft_max(best[lane], opened[lane], soft[lane])
            for k in range(abs(stretch), 0, -1):
                for lane in range(lanes):
                    longer = running[k - 1, lane] + prices[last, lane]
                    best[lane], closing[i, k, lane] = _soft_max(best[lane], longer + prices[box, lane], soft[lane])
                    running[k, lane] = longer + optional[lane]
            if stretch < 0:
                for lane in range(lanes):
                    opened[lane], looping[i, lane] = _soft_max(opened[lane], running[1, lane], soft[lane])
            for lane in range(lanes):
                running[0, lane], free[after, lane] = opened[lane], best[lane]

        # Back again, each array now holding how much of the line's choice flows through that entry.
        uses[:] = 0
        free[: length + gap + 1] = 0
        running[:] = 0
        best[:] = 1
        for i in range(length - least, -1, -1):
            box, last, after = np.uint64(length + i), np.uint64(i + least - 1), np.uint64(i + least + gap)
            for lane in range(lanes):
                best[lane] += free[after, lane]
                opened[lane] = running[0, lane]
            if stretch < 0:
                for lane in range(lanes):
                    running[1, lane] = opened[lane] * looping[i, lane]
                    opened[lane] -= running[1, lane]
            for k in range(1, abs(stretch) + 1):
                for lane in range(lanes):
                    closed = best[lane] * closing[i, k, lane]
                    best[lane] -= closed
                    uses[box, lane] += closed + running[k, lane] * holding[i, lane]
                    running[k - 1, lane] = closed + running[k, lane]
                for lane in range(lanes):
                    uses[last, lane] += running[k - 1, lane]
            for lane in range(lanes):
                closed = best[lane] * closing[i, 0, lane]
                best[lane] -= closed
                opened[lane] += closed
                free[i, lane] = opened[lane]
                uses[box, lane] += opened[lane]
            for block in range(i, i + least):
                for lane in range(lanes):
                    uses[block, lane] += opened[lane]


@kernel
def _reprice(
    slots: Ints, scale: Singles, use: Singles, step: float, momentum: float, speed: Singles, price: Singles
) -> None:
    """Move each cell's price from the lines that choose it to those that do not. Maintains the sum of its three."""
    for cell in range(len(slots)):
        a, b, c = slots[cell, 0], slots[cell, 1], slots[cell, 2]
        mean, size = (use[a] + use[b] + use[c]) * np.float32(1 / 3), step * scale[cell]
        push_a, push_b = size * (mean - use[a]), size * (mean - use[b])
        # The tiny term keeps a speed that is dying away from going subnormal, which is very slow.
        speed[cell, 0] = momentum * (speed[cell, 0] + push_a) + np.float32(1e-25)
        speed[cell, 1] = momentum * (speed[cell, 1] + push_b) + np.float32(1e-25)
        move_a, move_b = speed[cell, 0] + push_a, speed[cell, 1] + push_b
        price[a] += move_a
        price[b] += move_b
        price[c] -= move_a + move_b
