"""A footprint is a box grown by the pillar on its high sides, so a layout is footprints that share no cell.

Footprints are rows of [x0, y0, z0, x1, y1, z1], the high corner exclusive.
"""

import numpy as np
from scipy import sparse

from service.kernel import Floats, Ints, Mask, Whole, bare_kernel, inlined, kernel


def connected(feet: Ints) -> list[Ints]:
    """The footprints, in groups that share no cell with each other. The work does not grow with their size."""
    feet = feet - np.tile(feet[:, :3].min(0), 2)
    shape = tuple(feet[:, 3:].max(0).tolist())
    ones = np.ones(len(feet))
    joined = np.zeros((3, *shape), bool)
    for axis in range(3):
        feet[:, axis + 3] -= 1
        joined[axis] = load_on(shape, feet, ones) > 0.5
        feet[:, axis + 3] += 1
    roots = _roots(joined.reshape(3, -1), np.array([shape[1] * shape[2], shape[2], 1]))
    labels = roots[np.ravel_multi_index(tuple(feet[:, :3].T), shape)]
    order = np.argsort(labels, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(labels[order])) + 1)


@kernel
def _roots(joined: Mask, strides: Ints) -> Ints:
    """Union-find over cells, each `joined` or not to the next on each axis. A group's root is its first cell."""
    parent = np.arange(joined.shape[1])
    for axis in range(3):
        for cell in range(len(parent)):
            if joined[axis, cell]:
                one = cell
                other = cell + strides[axis]
                while parent[one] != parent[other]:
                    if parent[one] < parent[other]:
                        one, other = other, one
                    above = parent[one]
                    parent[one] = parent[other]
                    one = above if above != one else other
    for cell in range(len(parent)):
        parent[cell] = parent[parent[cell]]
    return parent


def totals_under(cells: Floats, feet: Ints) -> Floats:
    """The sum of the cells under each footprint."""
    running = np.zeros(np.add(cells.shape, 1))
    running[1:, 1:, 1:] = cells
    _accumulate(running)
    totals = np.empty(len(feet))
    _gather(running, feet, totals)
    return totals


def load_on(shape: tuple[int, ...], feet: Ints, weights: Floats) -> Floats:
    """For each cell, the sum of the weights of the footprints on it."""
    steps = np.zeros(np.add(shape, 1))
    _scatter(steps, feet, weights)
    _accumulate(steps)
    return steps[:-1, :-1, :-1]


@bare_kernel
def _accumulate(cells: Floats) -> None:
    nx, ny, nz = cells.shape
    for x in range(nx):
        for y in range(ny):
            for z in range(1, nz):
                cells[x, y, z] += cells[x, y, z - 1]
            for z in range(nz if y else 0):
                cells[x, y, z] += cells[x, y - 1, z]
    for x in range(1, nx):
        for y in range(ny):
            for z in range(nz):
                cells[x, y, z] += cells[x - 1, y, z]


@inlined
def sides(feet: Ints, n: int) -> tuple[Whole, ...]:
    whole = np.uint32
    return (
        whole(feet[n, 0]),
        whole(feet[n, 1]),
        whole(feet[n, 2]),
        whole(feet[n, 3]),
        whole(feet[n, 4]),
        whole(feet[n, 5]),
    )


@bare_kernel
def _gather(running: Floats, feet: Ints, totals: Floats) -> None:
    for n in range(len(feet)):
        x0, y0, z0, x1, y1, z1 = sides(feet, n)
        top = running[x1, y1, z1] - running[x0, y1, z1] - running[x1, y0, z1] + running[x0, y0, z1]
        totals[n] = top - (running[x1, y1, z0] - running[x0, y1, z0] - running[x1, y0, z0] + running[x0, y0, z0])


@bare_kernel
def _scatter(steps: Floats, feet: Ints, weights: Floats) -> None:
    for n in range(len(feet)):
        x0, y0, z0, x1, y1, z1 = sides(feet, n)
        for z, weight in (z0, weights[n]), (z1, -weights[n]):
            steps[x0, y0, z] += weight
            steps[x1, y0, z] -= weight
            steps[x0, y1, z] -= weight
            steps[x1, y1, z] += weight


@bare_kernel
def pack_in_order(feet: Ints, order: Ints, taken: Mask, chosen: Mask) -> None:
    """Choose each footprint in turn if its cells are free. Maintains `taken`."""
    for n in order:
        x0, y0, z0, x1, y1, z1 = sides(feet, n)
        free = not taken[(x0 + x1) // 2, (y0 + y1) // 2, (z0 + z1) // 2]
        for x in range(x0, x1):
            for y in range(y0, y1):
                for z in range(z0, z1 if free else z0):
                    free &= not taken[x, y, z]
        if free:
            chosen[n] = True
            for x in range(x0, x1):
                for y in range(y0, y1):
                    for z in range(z0, z1):
                        taken[x, y, z] = True


def cliques(feet: Ints) -> sparse.csr_array:
    """One row for each largest set of footprints with a cell in common. The other cells' rows add nothing."""
    planes = [np.unique(feet[:, axis::3], return_inverse=True) for axis in range(3)]
    tight = np.column_stack([plane[1].reshape(-1, 2)[:, end] for end in range(2) for plane in planes]).astype(np.int32)
    shape = tuple(len(plane[0]) for plane in planes)
    ones = np.ones(len(feet))
    kept = load_on(shape, tight, ones) > 1.5
    for axis in range(3):
        first, last = tight.copy(), tight.copy()
        first[:, axis + 3], last[:, axis] = tight[:, axis] + 1, tight[:, axis + 3] - 1
        starts, ends = (np.moveaxis(load_on(shape, face, ones) > 0.5, axis, 0) for face in (first, last))
        # A set is largest where one of its footprints starts and the next event is an end.
        ending = ends.copy()
        for place in range(len(ends) - 2, -1, -1):
            ending[place] |= ending[place + 1] & ~starts[place + 1]
        kept &= np.moveaxis(starts & ending, 0, axis)
    row_at = np.cumsum(kept).reshape(shape) * kept - 1
    counts = np.rint(totals_under(kept.astype(float), tight)).astype(int)
    rows = _rows_under(row_at, tight, int(counts.sum()))
    return sparse.csc_array(
        (np.ones(len(rows)), rows, np.append(0, np.cumsum(counts))), (kept.sum(), len(feet))
    ).tocsr()


@kernel
def _rows_under(row_at: Ints, feet: Ints, total: int) -> Ints:
    rows = np.empty(total + 1, np.int32)
    count = 0
    for n in range(len(feet)):
        x0, y0, z0, x1, y1, z1 = sides(feet, n)
        for x in range(x0, x1):
            for y in range(y0, y1):
                for z in range(z0, z1):
                    rows[count] = row_at[x, y, z]
                    count += row_at[x, y, z] >= 0
    return rows[:total]
