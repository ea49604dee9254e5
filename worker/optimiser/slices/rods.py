"""A tube as a bundle of rods across strike, each cut into bins finer than a step, and what lies behind any wall.

Cells are shared out over the bins exactly, by volume. A wall then cuts each rod at the rod's centre line.
"""

import numpy as np

from service.kernel import Floats, Ints, bare_kernel, inlined, kernel


@inlined
def _above_zero(a: float, b: float) -> float:
    """The mean of max(y, 0) as y goes evenly from a to b."""
    low, high = min(a, b), max(a, b)
    return (a + b) / 2 if low >= 0 else 0.0 if high <= 0 else high * high / (2 * (high - low))


@kernel
def fill(
    bins: Floats,
    cells: Ints,
    centres: Floats,
    halves: Floats,
    amounts: Floats,
    axes: Floats,
    origin: Floats,
    size: Floats,
) -> None:
    """Add each cell's amounts to `bins[rod along, rod up, bin, amount]`.

    Cells that stand on one another share a footprint, so its overlaps in plan are kept until it changes.
    """
    ny, nz, nx, kinds = bins.shape
    ring, last, count = np.zeros((5, 2)), -1, 0
    plan, shares = np.empty((nx * ny, 2), np.int64), np.empty(nx * ny)
    for cell in cells:
        same = last >= 0
        for axis in range(2):
            same = same and centres[cell, axis] == centres[last, axis] and halves[cell, axis] == halves[last, axis]
        last = cell
        if not same:
            for corner in range(5):
                u, v = halves[cell, 0] * (1 if 0 < corner < 3 else -1), halves[cell, 1] * (1 if 1 < corner < 4 else -1)
                for axis in range(2):
                    ring[corner, axis] = (
                        centres[cell, axis] + u * axes[0, axis] + v * axes[1, axis] - origin[axis]
                    ) / size[axis]
            count = _overlaps(ring, 4 * halves[cell, 0] * halves[cell, 1] / size[0] / size[1], nx, ny, plan, shares)
        bottom, top = (
            (centres[cell, 2] - halves[cell, 2] - origin[2]) / size[2],
            (centres[cell, 2] + halves[cell, 2] - origin[2]) / size[2],
        )
        for k in range(max(int(bottom), 0), min(int(top) + 1, nz)):
            rise = max(min(top, k + 1) - max(bottom, k), 0.0) / (top - bottom)
            for n in range(count):
                for kind in range(kinds):
                    bins[plan[n, 1], k, plan[n, 0], kind] += rise * shares[n] * amounts[cell, kind]


@bare_kernel
def _overlaps(ring: Floats, area: float, nx: int, ny: int, plan: Ints, shares: Floats) -> int:
    """List the unit squares that an anticlockwise ring meets, with its share in each: the area under its edges."""
    count = 0
    left, right = (
        min(ring[0, 0], ring[1, 0], ring[2, 0], ring[3, 0]),
        max(ring[0, 0], ring[1, 0], ring[2, 0], ring[3, 0]),
    )
    near, far = min(ring[0, 1], ring[1, 1], ring[2, 1], ring[3, 1]), max(ring[0, 1], ring[1, 1], ring[2, 1], ring[3, 1])
    for j in range(max(int(near), 0), min(int(far) + 1, ny)):
        for i in range(max(int(left), 0), min(int(right) + 1, nx)):
            inside = 0.0
            for edge in range(4):
                x0, x1 = ring[edge, 0] - i, ring[edge + 1, 0] - i
                a, b = min(max(x0, 0.0), 1.0), min(max(x1, 0.0), 1.0)
                if a != b:
                    slope = (ring[edge + 1, 1] - ring[edge, 1]) / (x1 - x0)
                    ya, yb = ring[edge, 1] - j + slope * (a - x0), ring[edge, 1] - j + slope * (b - x0)
                    inside -= (b - a) * (_above_zero(ya, yb) - _above_zero(ya - 1, yb - 1))
            if inside > 1e-13:
                plan[count, 0], plan[count, 1], shares[count] = i, j, inside / area
                count += 1
    return count


def running(bins: Floats) -> Floats:
    """Along each rod, the total below each bin's face."""
    totals = np.zeros((*bins.shape[:2], bins.shape[2] + 1, *bins.shape[3:]))
    np.cumsum(bins, 2, out=totals[:, :, 1:])
    return totals


def offsets(moves: Ints, rods: int, bins_a_step: int, edge: int = 0) -> Floats:
    """[move, rod]: how many bins along a wall is at each rod's centre, or at its lowest (-1) or highest (1) edge."""
    return bins_a_step * (moves[:, None] * (np.arange(rods) + 0.5) + edge * np.abs(moves[:, None]) / 2) / rods


@kernel
def tabulate(totals: Floats, turns: Floats, leans: Floats, first: int, places: int, bins_a_step: int) -> Floats:
    """[place, turn, lean]: the sum over the rods of what lies below that wall. One pass leans, and one turns.

    The table has a border of one turn and one lean, which is left at zero.
    """
    ny, nz, _ = totals.shape
    before = 1 - int(np.floor(turns.min()))
    length = before + bins_a_step * places + int(turns.max()) + 2
    leaned, line = np.zeros((ny, length, len(leans))), np.zeros(length)
    for j in range(ny):
        for lean in range(len(leans)):
            line[:] = 0
            for k in range(nz):
                whole = int(np.floor(leans[lean, k]))
                part, rod = leans[lean, k] - whole, totals[j, k, first - before + whole :]
                for n in range(length):
                    line[n] += rod[n] + part * (rod[n + 1] - rod[n])
            for n in range(length):
                leaned[j, n, lean] = line[n]
    table = np.zeros((places, len(turns) + 2, len(leans) + 2))
    for place in range(places):
        for turn in range(len(turns)):
            for j in range(ny):
                whole = int(np.floor(turns[turn, j]))
                part, at = turns[turn, j] - whole, np.uint64(before + bins_a_step * place + whole)
                for lean in range(len(leans)):
                    below = leaned[j, at, lean]
                    table[place, turn + 1, lean + 1] += below + part * (leaned[j, at + np.uint64(1), lean] - below)
    return table


def behind(totals: Floats, place: int, turn: Floats, lean: Floats) -> Floats:
    """One entry of `tabulate`, for every amount."""
    j, k = np.indices(totals.shape[:2])
    at = place + (np.floor(turn)[:, None] + np.floor(lean)).astype(int)
    a, b = turn[:, None] % 1, lean % 1
    weights = (1 - a) * (1 - b), a + b - 2 * a * b, a * b
    return np.sum([np.einsum("jk,jkq->q", weight, totals[j, k, at + n]) for n, weight in enumerate(weights)], 0)
