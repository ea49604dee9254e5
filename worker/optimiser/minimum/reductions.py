"""Exact reductions for a minimum size alone. None of them holds under a maximum size or pillars."""

import numpy as np

from service.kernel import Floats, Ints, Mask, Size, inlined, kernel
from worker.optimiser.shared.windows import boxes_touching, corners, cover_counts, covered


def reduce(values: Floats, candidates: Mask, size: Size) -> tuple[Mask, float]:
    """Take and drop boxes until nothing changes, keeping at least one best layout within reach.

    Works in place: taken blocks become worth 0, and settled boxes leave `candidates`.
    Returns the boxes taken and the value they gained.
    """
    taken = candidates & ~boxes_touching(values < 0, size) & boxes_touching(values > 0, size)
    free = covered(taken, size)
    gained = float(values[free].sum())
    values[free] = 0
    candidates &= boxes_touching(values > 0, size)
    gained += _settle(values, candidates, cover_counts(candidates, size), taken, corners(candidates), size)
    return taken, gained


@kernel
def _settle(values: Floats, candidates: Mask, cover: Ints, taken: Mask, boxes: Ints, size: Size) -> float:
    """Apply the three rules to each box, and again wherever something nearby changed.

    Maintains `cover`, the number of candidates on each block.
    """
    dx, dy, dz = size
    nx, ny, nz = candidates.shape
    # A change reaches only the boxes within one box length, so dirt is tracked in tiles of that size.
    due = np.zeros((nx // dx + 3, ny // dy + 3, nz // dz + 3), np.int32)
    gained, sweep, changed = 0.0, 0, True
    while changed:
        changed = False
        for n in range(len(boxes)):
            box = n if sweep % 2 == 0 else len(boxes) - 1 - n
            i, j, k = boxes[box, 0], boxes[box, 1], boxes[box, 2]
            if not candidates[i, j, k] or due[i // dx + 1, j // dy + 1, k // dz + 1] < sweep:
                continue
            ore = waste = own_ore = own_waste = 0.0
            for x in range(i, i + dx):
                for y in range(j, j + dy):
                    for z in range(k, k + dz):
                        gain = max(values[x, y, z], 0.0)
                        cost = max(-values[x, y, z], 0.0)
                        own = cover[x, y, z] == 1
                        ore += gain
                        waste += cost
                        own_ore += gain * own
                        own_waste += cost * own
            take = ore > own_waste and own_ore >= waste
            if not (take or ore <= own_waste or _dominated(values, candidates, i, j, k, size)):
                continue
            candidates[i, j, k] = False
            for x in range(i, i + dx):
                for y in range(j, j + dy):
                    for z in range(k, k + dz):
                        cover[x, y, z] -= 1
                        if take:
                            values[x, y, z] = 0.0
            if take:
                taken[i, j, k] = True
                gained += ore - waste
            for x in range(i // dx, i // dx + 3):
                for y in range(j // dy, j // dy + 3):
                    for z in range(k // dz, k // dz + 3):
                        due[x, y, z] = sweep + 1
            changed = True
        sweep += 1
    return gained


@inlined
def _dominated(values: Floats, candidates: Mask, i: int, j: int, k: int, size: Size) -> bool:
    """Whether another candidate holds all this box's ore and no waste outside it."""
    dx, dy, dz = size
    nx, ny, nz = candidates.shape
    x0 = i + dx
    y0 = j + dy
    z0 = k + dz
    x1 = i
    y1 = j
    z1 = k
    for x in range(i, i + dx):
        for y in range(j, j + dy):
            for z in range(k, k + dz):
                if values[x, y, z] > 0:
                    x0, y0, z0 = min(x0, x), min(y0, y), min(z0, z)
                    x1, y1, z1 = max(x1, x), max(y1, y), max(z1, z)
    for a in range(max(x1 - dx + 1, i - 2, 0), min(x0 + 1, i + 3, nx)):
        for b in range(max(y1 - dy + 1, j - 2, 0), min(y0 + 1, j + 3, ny)):
            for c in range(max(z1 - dz + 1, k - 2, 0), min(z0 + 1, k + 3, nz)):
                if not candidates[a, b, c] or (a == i and b == j and c == k):
                    continue
                clean = True
                for x in range(a, a + dx):
                    for y in range(b, b + dy):
                        shared = i <= x < i + dx and j <= y < j + dy
                        for z in range(c, c + dz):
                            if values[x, y, z] < 0 and not (shared and k <= z < k + dz):
                                clean = False
                        if not clean:
                            break
                    if not clean:
                        break
                if clean:
                    return True
    return False
