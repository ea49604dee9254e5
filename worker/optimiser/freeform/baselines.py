"""The classic heuristics for a minimum size alone. Each returns the mined blocks."""

import heapq
from collections.abc import Callable

import numpy as np

from service.kernel import Floats, Ints, Mask, Size, kernel
from worker.optimiser.minimum.parts import worth_at
from worker.optimiser.shared.windows import box_sums, corners, covered, over_covering


def floating_stope(values: Floats, size: Size) -> Mask:
    """The outer envelope: every box that pays, whatever it shares."""
    return covered(box_sums(values, size) > 0, size)


def ranked(values: Floats, size: Size) -> Mask:
    """One pass over the paying boxes, best first, taking each whose new blocks pay."""
    return _take_in_order(values, _best_first(box_sums(values, size)), size, True)


def topal_sens(values: Floats, size: Size) -> Mask:
    """Best box first, with no overlap."""
    return _take_in_order(values, _best_first(box_sums(values, size)), size, False)


def mvn(values: Floats, size: Size) -> Mask:
    """Maximum value neighbourhood: for each ore block not yet mined, its best box, if the new blocks pay."""
    worth = box_sums(values, size)
    order = np.argsort(np.nan_to_num(worth, nan=-np.inf), None, kind="stable")
    rank = np.empty(worth.size, int)
    rank[order] = np.arange(worth.size)
    ore = corners(values.T > 0)[:, ::-1]  # Scanned with x fastest.
    best = order[over_covering(np.maximum, rank.reshape(worth.shape), size)[tuple(ore.T)]]
    return _take_in_order(values, np.hstack([np.column_stack(np.unravel_index(best, worth.shape)), ore]), size, True)


def greedy(values: Floats, size: Size) -> Mask:
    """The box whose new blocks pay most, again and again."""
    return _greedy(values, box_sums(values, size), size)


def _best_first(worth: Floats) -> Ints:
    return corners(worth > 0)[np.argsort(-worth[worth > 0], kind="stable")]


@kernel
def _take_in_order(values: Floats, boxes: Ints, size: Size, overlapping: bool) -> Mask:
    """A row is a box's corner, and then perhaps a block: if that is mined already, the box is passed over."""
    mined = np.zeros(values.shape, np.bool_)
    for row in boxes:
        i, j, k = row[0], row[1], row[2]
        blocks = mined[i : i + size[0], j : j + size[1], k : k + size[2]]
        passed = (len(row) > 3 and mined[row[3], row[4], row[5]]) or (not overlapping and blocks.any())
        if not passed and worth_at(values, mined, i, j, k, 0, size) > 0:
            blocks[:] = True
    return mined


@kernel
def _greedy(values: Floats, gain: Floats, size: Size) -> Mask:
    """Maintains `gain`, what each box's unmined blocks are worth. A heap entry is live if it matches."""
    dx, dy, dz = size
    nx, ny, nz = gain.shape
    mined = np.zeros(values.shape, np.bool_)
    heap = [(0.0, 0)]
    for box, worth in enumerate(gain.ravel()):
        if worth > 0:
            heap.append((-worth, box))
    heapq.heapify(heap)
    queued = gain.copy()  # The most that each box is in the heap for. A fall needs no new entry until it surfaces.
    while heap[0][0] < 0:
        listed, box = heapq.heappop(heap)
        i = box // (ny * nz)
        j = box // nz % ny
        k = box % nz
        if -listed != queued[i, j, k]:
            continue
        if gain[i, j, k] < -listed or worth_at(values, mined, i, j, k, 0, size) <= 0:
            queued[i, j, k] = gain[i, j, k] = worth_at(values, mined, i, j, k, 0, size)
            if gain[i, j, k] > 0:
                heapq.heappush(heap, (-gain[i, j, k], box))
            continue
        for x in range(i, i + dx):
            for y in range(j, j + dy):
                for z in range(k, k + dz):
                    for a in range(max(x - dx + 1, 0), 0 if mined[x, y, z] else min(x + 1, nx)):
                        for b in range(max(y - dy + 1, 0), min(y + 1, ny)):
                            for c in range(max(z - dz + 1, 0), min(z + 1, nz)):
                                gain[a, b, c] -= values[x, y, z]
                    mined[x, y, z] = True
        queued[i, j, k] = gain[i, j, k] = 0
        for a in range(max(i - dx + 1, 0), min(i + dx, nx)):
            for b in range(max(j - dy + 1, 0), min(j + dy, ny)):
                for c in range(max(k - dz + 1, 0), min(k + dz, nz)):
                    if gain[a, b, c] > max(queued[a, b, c], 0):
                        queued[a, b, c] = gain[a, b, c]
                        heapq.heappush(heap, (-gain[a, b, c], (a * ny + b) * nz + c))
    return mined


HEURISTICS: dict[str, Callable[[Floats, Size], Mask]] = {
    method.__name__: method for method in (floating_stope, ranked, mvn, topal_sens, greedy)
}
