"""For every wall of a tube, exactly how much of some quantity lies on its low side.

A stope's contents are then the difference of two entries. Within a tube, x is in steps from the first place, and u
(along the section) and w (up) run from 0 to 1. The wall (c, a, b) is the plane x = c + a·u + b·w.

For one turn a, write t = x − a·u. The area of a cell's plan below t is a sum over its edges, by Green's theorem: each
edge spreads a mass evenly over its range of t, and the area is the second integral of that mass. Its volume below the
wall is the third integral G, taken at the cell's top less at its bottom, over b. So cells matter only through the
edges of their tops and bottoms. Neighbours share those edges, and equal neighbours cancel. All the edges at one height
make one piecewise cubic G, which serves every lean.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from service.kernel import Floats, Ints, bare_kernel, kernel, step
from service.mine.layouts.slices.design import Tube
from service.mine.layouts.slices.ground import Ground

KEY_UNIT = 2.0**30  # Corners nearer than its inverse, in lengths, are the same corner.
CANCELLED = 1e-13  # Of the weights that met on an edge.
THIN = 1e-3  # In steps. The cubic of a piece this short has terms too large to add and take away again.
SLOTS = 128  # Of the index that finds which walls lie past a point within a step.


@dataclass(frozen=True)
class Lattice:
    """The walls of one table: `places` from `first`, in steps, with turns and leans up to these, either way."""

    tube: Tube
    step: float
    first: int
    places: int
    turn: int
    lean: int

    @property
    def shape(self) -> tuple[int, int, int]:
        """[place, turn, lean], with a border of one turn and one lean."""
        return self.places, 2 * self.turn + 3, 2 * self.lean + 3

    @property
    def leans(self) -> Ints:
        return np.arange(-self.lean, self.lean + 1)


class Edges(NamedTuple):
    """Level edges, by height. Those from `starts[n]` to `starts[n + 1]` lie at `heights[n]`."""

    ends: Floats  # Rows of [x0, u0, x1, u1, mass].
    starts: Ints
    heights: Floats


class Queries(NamedTuple):
    """For each height, where each kind of wall crosses it, in order of the fraction of a step."""

    kinds: Ints
    wholes: Ints
    fractions: Floats
    leans: Floats  # By kind.


def tabulate(lattice: Lattice, shifts: Floats, ground: Ground, cells: Ints, rates: Floats, background: float) -> Floats:
    """[side, place, turn, lean]. `shifts[side, lean]` moves each wall along x, in steps, as dilution does.

    `rates` is each cell's amount in a unit volume, and `background` that of the space between cells.
    """
    unit = lattice.step * lattice.tube.length * lattice.tube.rise
    edges = _edges(lattice, ground, cells, (rates - background) * unit)
    leans, offsets = np.tile(lattice.leans, len(shifts)).astype(float), shifts.ravel()
    crossings = offsets + edges.heights[:, None] * leans
    kinds = np.argsort(crossings % 1, axis=1)
    crossings = np.take_along_axis(crossings, kinds, 1)
    wholes = np.floor(crossings)
    queries = Queries(kinds, wholes.astype(np.int64), crossings - wholes, leans)
    table = np.zeros((len(shifts), *lattice.shape))
    _fill(table, edges, queries, offsets, float(background * unit))
    return table


def _edges(lattice: Lattice, ground: Ground, cells: Ints, rates: Floats) -> Edges:
    tube, floor = lattice.tube, lattice.tube.floor - ground.offset[2]
    corners, weights = _merged_edges(ground.cells.low, ground.cells.high, cells, rates, floor, floor + tube.rise)
    scale = np.array([lattice.step, tube.length])
    origin = (ground.offset[:2] - [lattice.first * lattice.step, tube.start]) / scale
    ends, heights = _in_section(corners, weights, ground.axes[:2, :2] / scale, origin)
    order = np.argsort(heights, kind="stable")
    heights = heights[order]
    starts = np.flatnonzero(np.diff(heights, prepend=-np.inf, append=np.inf) > 1 / KEY_UNIT)
    return Edges(ends[order], starts, (heights[starts[:-1]] - floor) / tube.rise)


@kernel
def _merged_edges(
    low: Floats, high: Floats, cells: Ints, rates: Floats, floor: float, back: float
) -> tuple[Floats, Floats]:
    """The edges of the cells' tops and bottoms within the level, as [x0, y0, x1, y1, z] in the model's axes.

    An edge's weight is the sum of its cells' rates, signed so that a top runs anticlockwise. `slots` is a hash table.
    """
    size = 64
    while size < 12 * len(cells):
        size *= 2
    slots, count = np.full(size, -1, np.int32), 0
    corners, weights, sizes = np.empty((8 * len(cells), 5)), np.empty(8 * len(cells)), np.empty(8 * len(cells))
    for n in range(len(cells)):
        cell = cells[n]
        for edge in range(8 if rates[n] else 0):
            on_top, along_y, far = edge & 1, edge >> 1 & 1, edge >> 2
            z = min(high[cell, 2], back) if on_top else max(low[cell, 2], floor)
            x0, y0 = (
                high[cell, 0] if far and along_y else low[cell, 0],
                high[cell, 1] if far > along_y else low[cell, 1],
            )
            x1, y1 = (x0, high[cell, 1]) if along_y else (high[cell, 0], y0)
            weight = rates[n] if (far == along_y) == on_top else -rates[n]
            slot = _hashed(x0, y0, z, along_y) & (size - 1)
            while slots[slot] >= 0 and not _is_edge(corners, slots[slot], x0, y0, x1, y1, z):
                slot = (slot + 1) & (size - 1)
            if slots[slot] < 0:
                slots[slot], weights[count], sizes[count] = count, 0.0, 0.0
                corners[count, 0], corners[count, 1], corners[count, 2], corners[count, 3] = x0, y0, x1, y1
                corners[count, 4] = z
                count += 1
            weights[slots[slot]] += weight
            sizes[slots[slot]] += abs(weight)
    for edge in range(count):
        if abs(weights[edge]) <= CANCELLED * sizes[edge]:
            weights[edge] = 0
    return corners[:count], weights[:count]


@step
def _hashed(x: float, y: float, z: float, along_y: int) -> int:
    mixed = np.int64(along_y)
    for place in x, y, z:
        mixed = (mixed ^ np.int64(place * 2.0**20 + 0.37)) * np.int64(0x2545F4914F6CDD1D)
        mixed ^= mixed >> 32
    return int(mixed)


@step
def _is_edge(corners: Floats, row: int, x0: float, y0: float, x1: float, y1: float, z: float) -> bool:
    start = abs(corners[row, 0] - x0) + abs(corners[row, 1] - y0)
    end = abs(corners[row, 2] - x1) + abs(corners[row, 3] - y1)
    return bool((start + end + abs(corners[row, 4] - z)) * KEY_UNIT < 1)


@kernel
def _in_section(corners: Floats, weights: Floats, axes: Floats, origin: Floats) -> tuple[Floats, Floats]:
    """The edges in the tube's measures, cut to its section. What closes a cut cell runs across, and has no mass."""
    ends, heights, count = np.empty((len(corners), 5)), np.empty(len(corners)), 0
    for edge in range(len(corners)):
        x0 = corners[edge, 0] * axes[0, 0] + corners[edge, 1] * axes[1, 0] + origin[0]
        u0 = corners[edge, 0] * axes[0, 1] + corners[edge, 1] * axes[1, 1] + origin[1]
        x1 = corners[edge, 2] * axes[0, 0] + corners[edge, 3] * axes[1, 0] + origin[0]
        u1 = corners[edge, 2] * axes[0, 1] + corners[edge, 3] * axes[1, 1] + origin[1]
        start, end = min(max(u0, 0.0), 1.0), min(max(u1, 0.0), 1.0)
        if weights[edge] and start != end:
            ends[count, 0], ends[count, 1] = x0 + (x1 - x0) * ((start - u0) / (u1 - u0)), start
            ends[count, 2], ends[count, 3] = x0 + (x1 - x0) * ((end - u0) / (u1 - u0)), end
            ends[count, 4], heights[count] = (start - end) * weights[edge], corners[edge, 4]
            count += 1
    return ends[:count], heights[:count]


class _Sheet(NamedTuple):
    """The work on one turn. `near` and `far` are [kind of wall, place], and `far` holds second differences."""

    near: Floats
    far: Floats
    cubic: Floats  # [power, step]: G within each step, as far as the walls have got.
    jumps: Floats  # [query, power × step]: how that changes just before each wall.
    past: Ints  # [height, slot]: a query at or before the first that lies past the slot's start.


@kernel
def _fill(table: Floats, edges: Edges, queries: Queries, offsets: Floats, background: float) -> None:
    _, places, turns, leans = table.shape
    most_turn, kinds, longest = turns // 2 - 1, len(offsets), 0
    for height in range(len(edges.heights)):
        longest = max(longest, _steps_under(edges, height, 0.0)[1] + most_turn + 2)
    past = np.zeros((len(edges.heights), SLOTS + 1), np.int64)
    for height in range(len(past)):
        for slot in range(1, SLOTS + 1):
            past[height, slot] = _first_past(queries.fractions[height], past[height, slot - 1], slot / SLOTS)
    near, far = np.zeros((kinds, places)), np.zeros((kinds, places + 1))
    sheet = _Sheet(near, far, np.zeros((4, longest)), np.zeros((kinds + 1, 4 * longest)), past)
    for turn in range(1, turns - 1):
        moved = float(turn - 1 - most_turn)
        for height in range(len(edges.heights)):
            first, count = _steps_under(edges, height, moved)
            _spread_masses(sheet, edges, queries, height, moved, first, count)
            _add_walls(sheet, queries, height, edges.heights[height], first, count)
        for kind in range(kinds):
            middle, slope, total = offsets[kind] + (moved + queries.leans[kind]) / 2, 0.0, 0.0
            side, lean = kind // (leans - 2), kind % (leans - 2) + 1
            for place in range(places):
                slope += far[kind, place]
                total += slope
                table[side, place, turn, lean] = near[kind, place] + total + background * (place + middle)
                near[kind, place] = far[kind, place] = 0


@step
def _steps_under(edges: Edges, height: int, turn: float) -> tuple[int, int]:
    """The first step of t that the edges at one height reach, and how many they span."""
    least, most, ends = np.inf, -np.inf, edges.ends
    for edge in range(edges.starts[height], edges.starts[height + 1]):
        t0, t1 = ends[edge, 0] - turn * ends[edge, 1], ends[edge, 2] - turn * ends[edge, 3]
        least, most = min(least, t0, t1), max(most, t0, t1)
    first = int(np.floor(least))
    return first, int(np.floor(most - first)) + 1


@step
def _first_past(fractions: Floats, start: int, fraction: float) -> int:
    while start < len(fractions) and fractions[start] <= fraction:
        start += 1
    return start


@bare_kernel
def _spread_masses(
    sheet: _Sheet, edges: Edges, queries: Queries, height: int, turn: float, first: int, count: int
) -> None:
    """Cut each edge at whole steps. Leaves in `cubic` the G that earlier steps give, and in `jumps` each step's own."""
    cubic, jumps, ends, fractions = sheet.cubic, sheet.jumps, edges.ends, queries.fractions[height]
    for at in range(count + 1):
        cubic[0, at] = cubic[1, at] = cubic[2, at] = cubic[3, at] = 0
    for edge in range(edges.starts[height], edges.starts[height + 1]):
        t0, t1 = ends[edge, 0] - turn * ends[edge, 1] - first, ends[edge, 2] - turn * ends[edge, 3] - first
        t0, t1 = min(t0, t1), max(t0, t1)
        for at in range(int(t0), int(t1) + 1):
            start, end = max(t0 - at, 0.0), min(t1 - at, 1.0)
            length, middle = end - start, (start + end) / 2
            mass = ends[edge, 4] * (length / (t1 - t0) if int(t0) < int(t1) else 1.0)
            spread = length * length / 12
            cubic[0, at + 1] += mass * ((1 - middle) ** 2 + spread) / 2
            cubic[1, at + 1] += mass * (1 - middle)
            cubic[2, at + 1] += mass / 2
            entered = _first_past(fractions, sheet.past[height, int(start * SLOTS)], start)
            left = _first_past(fractions, sheet.past[height, int(end * SLOTS)], end)
            jumps[left, at] += mass * (middle * middle + spread) / 2
            jumps[left, count + at] -= mass * middle
            jumps[left, 2 * count + at] += mass / 2
            if entered < left and length < THIN:
                _add_within_thin(
                    sheet, queries, height, edges.heights[height], entered, left, first + at, start, mass / length
                )
            elif entered < left:
                third = mass / (6 * length)
                for query, sign in (entered, third), (left, -third):
                    jumps[query, at] -= sign * start**3
                    jumps[query, count + at] += sign * 3 * start * start
                    jumps[query, 2 * count + at] -= sign * 3 * start
                    jumps[query, 3 * count + at] += sign
    for at in range(count):
        cubic[0, at + 1] += cubic[0, at] + cubic[1, at] + cubic[2, at]
        cubic[1, at + 1] += cubic[1, at] + 2 * cubic[2, at]
        cubic[2, at + 1] += cubic[2, at]


@step
def _add_within_thin(
    sheet: _Sheet,
    queries: Queries,
    height: int,
    w: float,
    entered: int,
    left: int,
    at: int,
    start: float,
    density: float,
) -> None:
    for query in range(entered, left):
        kind, place = queries.kinds[height, query], at - queries.wholes[height, query]
        depth, lean = queries.fractions[height, query] - start, queries.leans[kind]
        if 0 <= place < sheet.near.shape[1]:
            sheet.near[kind, place] += density * (depth**3 / (6 * lean) if lean else w * depth**2 / 2)


@bare_kernel
def _add_walls(sheet: _Sheet, queries: Queries, height: int, w: float, first: int, count: int) -> None:
    """Add G over b for each wall, or w times its slope for an upright one. Clears `jumps`.

    Beyond the last edge the masses have cancelled, so G is a straight line.
    """
    places, cubic = sheet.near.shape[1], sheet.cubic
    c0, c1, c2, c3 = cubic[0], cubic[1], cubic[2], cubic[3]
    for query in range(len(queries.leans)):
        for power in range(4):
            terms, changes = cubic[power], sheet.jumps[query, power * count :]
            for at in range(count):
                terms[at] += changes[at]
                changes[at] = 0
        kind, f = queries.kinds[height, query], queries.fractions[height, query]
        lean, shift = queries.leans[kind], first - queries.wholes[height, query]
        if lean:
            k0, k1, k2, k3 = 1 / lean, f / lean, f * f / lean, f * f * f / lean
        else:
            k0, k1, k2, k3 = 0.0, w, 2 * w * f, 3 * w * f * f
        begin = max(0, -shift)
        out = sheet.near[kind, begin + shift :]
        for n in range(min(count, places - shift) - begin):
            own = np.uint64(begin + n)
            out[n] += k0 * c0[own] + k1 * c1[own] + k2 * c2[own] + k3 * c3[own]
        beyond, slope = max(count + shift, 0), k0 * c1[count]
        if beyond < places:
            value = k0 * c0[count] + k1 * c1[count] + slope * (beyond - count - shift)
            sheet.far[kind, beyond] += value
            sheet.far[kind, beyond + 1] += slope - value
    for at in range(4 * count):
        sheet.jumps[len(queries.leans), at] = 0
