"""Independent pieces of a minimum-size problem, and the small moves that settle or improve them."""

from dataclasses import dataclass

import numpy as np

from service.kernel import Floats, Ints, Mask, Size, inlined, kernel
from worker.optimiser.minimum.reductions import reduce
from worker.optimiser.shared.overlaps import group_overlapping
from worker.optimiser.shared.windows import corners

TINY = 8  # A part with no more boxes than this is settled by trying every subset.


@dataclass(frozen=True)
class Part:
    """Candidate boxes and the blocks under them. Any other block is worth 0 here."""

    origin: Ints
    values: Floats
    boxes: Ints
    size: Size

    def marked(self, which: Mask | slice = slice(None)) -> Mask:
        """The chosen boxes, as flags on their low corners."""
        flags = np.zeros([n - d + 1 for n, d in zip(self.values.shape, self.size, strict=True)], bool)
        flags[tuple(self.boxes[which].T)] = True
        return flags

    def polish(self, chosen: Mask) -> float:
        """Improve a choice of boxes in place, one box at a time. Returns its value."""
        return _polish(self.values, self.boxes, chosen, self.size)


@dataclass(frozen=True)
class Division:
    """What reducing a problem leaves: boxes to take, their value, and the parts still open."""

    taken: Ints
    gained: float
    parts: list[Part]


def divide(values: Floats, candidates: Mask, size: Size, origin: Ints) -> Division:
    """Reduce a problem, then split it where no ore or waste is shared."""
    values, candidates = values.copy(), candidates.copy()
    taken, gained = reduce(values, candidates, size)
    boxes = corners(candidates)
    order, starts = group_overlapping(np.hstack([boxes, boxes + size]), values != 0)
    boxes = boxes[order]
    gained += _enumerate_tiny(values, boxes, starts, taken, size)
    parts = []
    for part in np.flatnonzero(np.diff(starts) > TINY):
        own = boxes[starts[part] : starts[part + 1]]
        low = own.min(0)
        crop = np.zeros(own.max(0) - low + size)
        _copy_under(values, own, crop, low, size)
        parts.append(Part(origin + low, crop, own - low, size))
    return Division(corners(taken) + origin, gained, parts)


@kernel
def _copy_under(values: Floats, boxes: Ints, crop: Floats, low: Ints, size: Size) -> None:
    for box in range(len(boxes)):
        for x in range(boxes[box, 0], boxes[box, 0] + size[0]):
            for y in range(boxes[box, 1], boxes[box, 1] + size[1]):
                for z in range(boxes[box, 2], boxes[box, 2] + size[2]):
                    crop[x - low[0], y - low[1], z - low[2]] = values[x, y, z]


@kernel
def _flip(values: Floats, cover: Ints, boxes: Ints, box: int, step: int, size: Size) -> float:
    """Add (step 1) or remove (step -1) a box. Maintains `cover`, and returns the change in value."""
    change = 0.0
    edge = 0 if step > 0 else 1
    for x in range(boxes[box, 0], boxes[box, 0] + size[0]):
        for y in range(boxes[box, 1], boxes[box, 1] + size[1]):
            for z in range(boxes[box, 2], boxes[box, 2] + size[2]):
                if cover[x, y, z] == edge:
                    change += values[x, y, z]
                cover[x, y, z] += step
    return change * step


@inlined
def worth_at(values: Floats, cover: Ints, i: int, j: int, k: int, count: int, size: Size) -> float:
    """The value of a box's blocks that are covered exactly `count` times."""
    total = 0.0
    for x in range(i, i + size[0]):
        for y in range(j, j + size[1]):
            for z in range(k, k + size[2]):
                if cover[x, y, z] == count:
                    total += values[x, y, z]
    return total


@kernel
def _enumerate_tiny(values: Floats, boxes: Ints, starts: Ints, taken: Mask, size: Size) -> float:
    """Mark the best subset of each tiny part in `taken`. Returns their total value."""
    holders = np.zeros(values.shape, np.uint8)
    worth = np.zeros(1 << TINY)
    gained = 0.0
    for part in range(len(starts) - 1):
        first = starts[part]
        count = starts[part + 1] - starts[part]
        if count > TINY:
            continue
        # Pool the blocks by which boxes hold them: a subset mines a pool when it has one of those boxes.
        worth[: 1 << count] = 0
        for pooling in range(2):
            for n in range(count):
                for x in range(boxes[first + n, 0], boxes[first + n, 0] + size[0]):
                    for y in range(boxes[first + n, 1], boxes[first + n, 1] + size[1]):
                        for z in range(boxes[first + n, 2], boxes[first + n, 2] + size[2]):
                            if pooling:
                                worth[holders[x, y, z]] += values[x, y, z]
                                holders[x, y, z] = 0
                            else:
                                holders[x, y, z] |= 1 << n
        best, best_subset = 0.0, 0
        for subset in range(1, 1 << count):
            total = 0.0
            for pool in range(1, 1 << count):
                total += worth[pool] if pool & subset else 0.0
            if total > best:
                best, best_subset = total, subset
        gained += best
        for n in range(count):
            if best_subset >> n & 1:
                taken[boxes[first + n, 0], boxes[first + n, 1], boxes[first + n, 2]] = True
    return gained


@kernel
def _polish(values: Floats, boxes: Ints, chosen: Mask, size: Size) -> float:
    """Drop boxes that do not pay and add those that do, for a few sweeps."""
    cover = np.zeros(values.shape, np.int32)
    for box in range(len(boxes)):
        if chosen[box]:
            _flip(values, cover, boxes, box, np.int64(1), size)
    for _ in range(6):
        changed = False
        for box in range(len(boxes)):
            worth = worth_at(values, cover, boxes[box, 0], boxes[box, 1], boxes[box, 2], int(chosen[box]), size)
            if (worth > 0) != chosen[box]:
                chosen[box] = worth > 0
                _flip(values, cover, boxes, box, 1 if worth > 0 else -1, size)
                changed = True
        if not changed:
            break
    total = 0.0
    flat_values = values.ravel()
    flat_cover = cover.ravel()
    for block in range(len(flat_values)):
        if flat_cover[block]:
            total += flat_values[block]
    return total
