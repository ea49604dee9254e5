"""The windows that the line bound prices, and the three lines that each lies on.

A window is a block of places for a box's low corner, and is on if it holds a chosen box's corner. It is named by its
high end, so the window of the minimum size at a block is on just when that block is mined. All the windows of one size
make a field. Along any axis, the fields that differ only in their length there follow from one walk.
"""

import itertools

import numpy as np

from service.kernel import Floats, Ints, Mask, Size
from service.mine.geometry.grid import counts
from worker.optimiser.freeform.line_rules import LineRules
from worker.optimiser.freeform.line_walk import LANES, Lines, walk_of
from worker.optimiser.shared.windows import box_sums, covered

Lengths = tuple[tuple[int, ...], ...]  # For each axis, the lengths of window, rising from 1 to the minimum size.
KINDS = 27  # Along each axis a window is of one place, of the minimum size, or between.


def lengths_of(least: Size, halves: bool) -> Lengths:
    return tuple(tuple(sorted({1, (length + 1) // 2 if halves else 1, length})) for length in least)


def kind_of(size: Size, least: Size) -> int:
    return int(np.dot([2 if own == whole else own > 1 for own, whole in zip(size, least, strict=True)], (9, 3, 1)))


class Fields:
    """Only the windows that hold a candidate are kept. A window's key is its place in an array [kind, x, y, z]."""

    def __init__(self, candidates: Mask, rules: LineRules, lengths: Lengths) -> None:
        self.rules = rules
        self.lengths = lengths
        self.shape = counts(np.add(candidates.shape, rules.least) - 1)
        sizes = [counts(size) for size in itertools.product(*lengths)]
        self.kept = {size: self._padded(covered(candidates, size)) for size in sizes}
        self.blocks = int(np.prod(self.shape))
        keys = [kind_of(size, rules.least) * self.blocks + np.flatnonzero(self.kept[size]) for size in sizes]
        ends = np.cumsum([len(own) for own in keys])
        self.rows = {size: slice(end - len(own), end) for size, own, end in zip(sizes, keys, ends, strict=True)}
        self.keys = np.concatenate(keys)
        self.slots = np.empty((len(self.keys), 3), np.uint32)  # [window, axis]
        self.slot_count = 0
        self.lines = list[Lines]()
        for axis in range(3):
            tops = [size for size in sizes if size[axis] == rules.least[axis]]
            # A narrower line may hold two pieces of one mined run, and no pillar is owed between those.
            if rules.splits(axis) and rules.gap[axis] > 1 and len(tops) > 1:
                self._add_lines(tops[:-1], axis, 1)
                tops = tops[-1:]
            self._add_lines(tops, axis, rules.gap[axis])

    def rows_of(self, keys: Ints) -> Ints:
        """-1 for a window that is not kept."""
        rows = np.searchsorted(self.keys, keys).clip(max=len(self.keys) - 1)
        return np.where(self.keys[rows] == keys, rows, -1)

    def corners_in(self, key: int) -> tuple[slice, ...]:
        kind, *ends = np.unravel_index(key, (KINDS, *self.shape))
        size = next(size for size in self.kept if kind_of(size, self.rules.least) == kind)
        return tuple(slice(max(end - length + 1, 0), end + 1) for end, length in zip(ends, size, strict=True))

    def over_lines(self, at_slots: Floats) -> Floats:
        """For each box, the sum of a figure over every line on which it puts a corner."""
        boxes = tuple(slice(n - length + 1) for n, length in zip(self.shape, self.rules.least, strict=True))
        total = np.zeros(self.shape)[boxes]
        for size, kept in self.kept.items():
            if axes := [axis for axis in range(3) if size[axis] == 1]:
                field = np.zeros(self.shape)
                field[kept] = at_slots[self.slots[self.rows[size], axes]].sum(1)
                total += box_sums(field, size)[boxes]
        return total

    def _padded(self, field: Mask) -> Mask:
        padded = np.zeros(self.shape, bool)
        padded[tuple(map(slice, field.shape))] = field
        return padded

    def _add_lines(self, tops: list[Size], axis: int, gap: int) -> None:
        """The lines of the `tops` fields. Each is cut where a whole pillar lies barred, and batched by its length."""
        lengths = self.lengths[axis]
        moved = np.stack([np.moveaxis(self.kept[size], axis, -1) for size in tops])
        line, place = np.divmod(np.flatnonzero(moved), moved.shape[-1])
        opens = np.append(True, (np.diff(line) > 0) | (np.diff(place) > gap))
        piece = np.cumsum(opens) - 1
        place = place - place[opens][piece]
        spans = place[np.append(opens[1:], True)] + 1 + gap  # With room for the last pillar.
        order = np.argsort(-spans, kind="stable")
        batch, lane = np.divmod(np.argsort(order)[piece], LANES)
        length = spans[order[::LANES]]
        row = len(lengths) * LANES
        start = self.slot_count + row * (np.cumsum(length) - length)
        slots = np.zeros(moved.shape, np.uint32)
        slots[moved] = start[batch] + place * row + lane
        for top, own in zip(tops, slots, strict=True):
            for number, along in enumerate(lengths):
                size = counts([*top[:axis], along, *top[axis + 1 :]])
                self.slots[self.rows[size], axis] = np.moveaxis(own, -1, axis)[self.kept[size]] + number * LANES
        self.lines.append(Lines(walk_of(lengths, self.rules.most[axis], gap), start, length))
        self.slot_count += row * int(length.sum())
