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

from service.kernel import Floats, Ints, fused_kernel, kernel, step
from service.mine.layouts.slices.design import Tube
from service.mine.layouts.slices.ground import Ground

KEY_UNIT = 2.0**30  # Corners nearer than its inverse, in lengths, are the same corner.
CANCELLED = 1e-13  # Of the weights that met on an edge.
LANES = 16  # The kinds of wall are padded to a multiple of this, which the processor works through together.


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

    @property
    def corner(self) -> Ints:
        """The wall of a table's first entry."""
        return np.array([self.first, -self.turn - 1, -self.lean - 1])

    @property
    def axes(self) -> list[Ints]:
        """The place, the turn and the lean of each entry, to be broadcast."""
        return [axis + first for axis, first in zip(np.indices(self.shape, sparse=True), self.corner, strict=True)]

    def by_wall(self, shifts: Floats) -> Floats:
        """[side, turn, lean] without a border, made ready to be broadcast over a table."""
        _, turns, leans = self.shape
        return np.pad(np.broadcast_to(shifts, (len(shifts), turns - 2, leans - 2)), ((0, 0), (1, 1), (1, 1)))[:, None]


class Edges(NamedTuple):
    """Level edges, by height. Those from `starts[n]` to `starts[n + 1]` lie at `heights[n]`."""

    ends: Floats  # Rows of [x0, u0, x1, u1, mass].
    starts: Ints
    heights: Floats


class Crossings(NamedTuple):
    """[height, kind]: where each kind of wall crosses each height, from its place. A kind is a side and a lean."""

    wholes: Ints
    fractions: Floats
    over_lean: Floats  # By kind: 1 / b, or 0 for an upright wall.
    uprights: Ints  # The kinds that do not lean.


class _Sheet(NamedTuple):
    """The work on one turn. The last three are for one height, by whole step of t from its first edge."""

    near: Floats  # [kind, place]: what the edges at or beyond a wall add.
    far: Floats  # [kind, place]: second differences of what the rest add.
    within: Floats  # [step, kind]: G, from the edges that lie in this step.
    slopes: Floats  # [step, side]: its slope, for the upright walls.
    past: Floats  # [step, power]: the quadratic of the edges that ended just before this step.


def tabulate(lattice: Lattice, shifts: Floats, ground: Ground, cells: Ints, rates: Floats, background: float) -> Floats:
    """[side, place, turn, lean]. `shifts[side, turn, lean]` moves each wall along x, in steps, as dilution does.

    It may have one entry for both sides, or for all turns.

    `rates` is each cell's amount in a unit volume, and `background` that of the space between cells.
    """
    unit = lattice.step * lattice.tube.length * lattice.tube.rise
    edges = _edges(lattice, ground, cells, (rates - background) * unit)
    kinds = len(shifts) * len(lattice.leans)
    leans = np.zeros(kinds + -kinds % LANES)
    leans[:kinds] = np.tile(lattice.leans, len(shifts))
    offsets = np.zeros((shifts.shape[1], len(leans)))
    offsets[:, :kinds] = shifts.transpose(1, 0, 2).reshape(-1, kinds)
    crossed = offsets[:, None] + edges.heights[:, None] * leans
    wholes = np.floor(crossed)
    over_lean = np.divide(1, leans, out=np.zeros(len(leans)), where=leans != 0)
    crossings = Crossings(wholes.astype(np.int64), crossed - wholes, over_lean, np.flatnonzero(leans[:kinds] == 0))

    x0, x1 = edges.ends[:, 0], edges.ends[:, 2]
    longest = (
        int(max(x0.max(initial=0), x1.max(initial=0)) - min(x0.min(initial=0), x1.min(initial=0))) + lattice.turn + 4
    )
    sheet = _Sheet(
        near=np.zeros((kinds, lattice.places)),
        far=np.zeros((kinds, lattice.places + 1)),
        within=np.zeros((longest, len(leans))),
        slopes=np.zeros((longest, len(shifts))),
        past=np.zeros((longest, 3)),
    )
    table = np.zeros((len(shifts), *lattice.shape))
    _fill(table, sheet, edges, crossings, offsets + leans / 2, float(background * unit))
    return table


def _edges(lattice: Lattice, ground: Ground, cells: Ints, rates: Floats) -> Edges:
    tube = lattice.tube
    floor = lattice.tube.floor - ground.offset[2]
    corners, weights = _merged_edges(ground.cells.low, ground.cells.high, cells, rates, floor, floor + tube.rise)
    scale = np.array([lattice.step, tube.length])
    origin = (ground.offset[:2] - [lattice.first * lattice.step, tube.start]) / scale
    ends, heights = _in_section(corners, weights, ground.axes[:2, :2] / scale, origin)
    order = np.argsort(heights)
    heights = heights[order]
    starts = np.flatnonzero(np.diff(heights, prepend=-np.inf, append=np.inf) > 1 / KEY_UNIT)
    return Edges(ends.take(order, 0), starts, (heights[starts[:-1]] - floor) / tube.rise)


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
    slots = np.full(size, -1, np.int32)
    count = 0
    corners = np.empty((8 * len(cells), 5))
    weights = np.empty(8 * len(cells))
    sizes = np.empty(8 * len(cells))
    for n in range(len(cells)):
        cell = cells[n]
        for edge in range(8 if rates[n] else 0):
            on_top = edge & 1
            along_y = edge >> 1 & 1
            far = edge >> 2
            z = min(high[cell, 2], back) if on_top else max(low[cell, 2], floor)
            x0 = high[cell, 0] if far and along_y else low[cell, 0]
            y0 = high[cell, 1] if far > along_y else low[cell, 1]
            x1, y1 = (x0, high[cell, 1]) if along_y else (high[cell, 0], y0)
            weight = rates[n] if (far == along_y) == on_top else -rates[n]
            slot = hashed(x0, y0, z, along_y) & (size - 1)
            while slots[slot] >= 0 and not _is_edge(corners, slots[slot], x0, y0, x1, y1, z):
                slot = (slot + 1) & (size - 1)
            if slots[slot] < 0:
                slots[slot] = count
                weights[count] = 0.0
                sizes[count] = 0.0
                corners[count, 0] = x0
                corners[count, 1] = y0
                corners[count, 2] = x1
                corners[count, 3] = y1
                corners[count, 4] = z
                count += 1
            weights[slots[slot]] += weight
            sizes[slots[slot]] += abs(weight)
    for edge in range(count):
        if abs(weights[edge]) <= CANCELLED * sizes[edge]:
            weights[edge] = 0
    return corners[:count], weights[:count]


@step
def hashed(x: float, y: float, z: float, along_y: int) -> int:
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
    ends = np.empty((len(corners), 5))
    heights = np.empty(len(corners))
    count = 0
    for edge in range(len(corners)):
        x0 = corners[edge, 0] * axes[0, 0] + corners[edge, 1] * axes[1, 0] + origin[0]
        u0 = corners[edge, 0] * axes[0, 1] + corners[edge, 1] * axes[1, 1] + origin[1]
        x1 = corners[edge, 2] * axes[0, 0] + corners[edge, 3] * axes[1, 0] + origin[0]
        u1 = corners[edge, 2] * axes[0, 1] + corners[edge, 3] * axes[1, 1] + origin[1]
        start, end = min(max(u0, 0.0), 1.0), min(max(u1, 0.0), 1.0)
        if weights[edge] and start != end:
            ends[count, 0] = x0 + (x1 - x0) * ((start - u0) / (u1 - u0))
            ends[count, 1] = start
            ends[count, 2] = x0 + (x1 - x0) * ((end - u0) / (u1 - u0))
            ends[count, 3] = end
            ends[count, 4] = (start - end) * weights[edge]
            heights[count] = corners[edge, 4]
            count += 1
    return ends[:count], heights[:count]


@fused_kernel
def _fill(table: Floats, sheet: _Sheet, edges: Edges, by_turn: Crossings, middles: Floats, background: float) -> None:
    """`middles` is each kind's mean x, less its place and half its turn. Like `by_turn`, it has the turn first."""
    _, places, turns, leans = table.shape
    near, far = sheet.near, sheet.far
    for turn in range(1, turns - 1):
        moved = float(turn - turns // 2)
        own = (turn - 1) % len(middles)
        crossings = Crossings(by_turn.wholes[own], by_turn.fractions[own], by_turn.over_lean, by_turn.uprights)
        for height in range(len(edges.heights)):
            first, count = _steps_under(edges, height, moved)
            _spread_masses(sheet, edges, crossings, height, moved, first)
            _add_to_walls(sheet, crossings, height, edges.heights[height], first, count)
        for kind in range(len(near)):
            side = kind // (leans - 2)
            lean = kind % (leans - 2) + 1
            middle = middles[own, kind] + moved / 2
            slope = total = 0.0
            for place in range(places):
                slope += far[kind, place]
                total += slope
                table[side, place, turn, lean] = near[kind, place] + total + background * (place + middle)
                near[kind, place] = far[kind, place] = 0


@step
def _steps_under(edges: Edges, height: int, turn: float) -> tuple[int, int]:
    """The first step of t that the edges at one height reach, and how many they span."""
    least = np.inf
    most = -np.inf
    ends = edges.ends
    for edge in range(edges.starts[height], edges.starts[height + 1]):
        t0, t1 = ends[edge, 0] - turn * ends[edge, 1], ends[edge, 2] - turn * ends[edge, 3]
        least, most = min(least, min(t0, t1)), max(most, max(t0, t1))
    first = int(np.floor(least))
    return first, int(most - first) + 1


@step
def _past_an_edge(distance: float, length: float) -> tuple[float, float, float]:
    """For a point this far past an edge's start: how much of the edge it has passed, and how far past each end."""
    past_start = distance if distance > 0 else 0.0
    passed = past_start if past_start < length else length
    return passed, past_start, past_start - passed


@step
def _spread_masses(sheet: _Sheet, edges: Edges, crossings: Crossings, height: int, turn: float, first: int) -> None:
    """Add each edge's G to `within` for the steps that it lies in, and to `past` for all the steps beyond.

    With a and b the distances past its two ends, G is its mass × the share passed × (a² + ab + b²) / 6. That form
    loses no digits when an edge is nearly parallel to the wall.
    """
    ends = edges.ends
    within = sheet.within
    past = sheet.past
    fractions = crossings.fractions
    for edge in range(edges.starts[height], edges.starts[height + 1]):
        t0 = ends[edge, 0] - turn * ends[edge, 1] - first
        t1 = ends[edge, 2] - turn * ends[edge, 3] - first
        t0, t1, mass = min(t0, t1), max(t0, t1), ends[edge, 4]
        length = max(t1 - t0, 1e-200)
        density = mass / (6 * length)
        for at in range(np.uint32(t0), np.uint32(t1) + 1):
            start = t0 - at
            for kind in range(within.shape[1]):
                passed, a, b = _past_an_edge(fractions[height, kind] - start, length)
                within[at, kind] += density * passed * (a * (a + b) + b * b)
            for side in range(len(crossings.uprights)):
                passed, a, b = _past_an_edge(fractions[height, crossings.uprights[side]] - start, length)
                sheet.slopes[at, side] += 3 * density * passed * (a + b)
        beyond = int(t1) + 1
        depth = beyond - (t0 + t1) / 2
        past[beyond, 0] += mass * (depth * depth + (t1 - t0) * (t1 - t0) / 12) / 2
        past[beyond, 1] += mass * depth
        past[beyond, 2] += mass / 2


@step
def _add_to_walls(sheet: _Sheet, crossings: Crossings, height: int, w: float, first: int, count: int) -> None:
    """Move one height's sums to the walls that they belong to, and clear them.

    A leaning wall takes G over its lean, and an upright one w times the slope of G. Beyond the last edge the masses
    have cancelled, so G is a straight line.
    """
    near, far, within, slopes, past = sheet
    fractions = crossings.fractions
    places = near.shape[1]
    c0 = 0.0
    c1 = 0.0
    c2 = 0.0
    for at in range(count):
        for kind in range(within.shape[1]):
            f = fractions[height, kind]
            within[at, kind] = (within[at, kind] + c0 + f * (c1 + f * c2)) * crossings.over_lean[kind]
        for side in range(len(crossings.uprights)):
            kind = crossings.uprights[side]
            within[at, kind] = w * (slopes[at, side] + c1 + 2 * fractions[height, kind] * c2)
            slopes[at, side] = 0
        c0 = c0 + c1 + c2 + past[at + 1, 0]
        c1 = c1 + 2 * c2 + past[at + 1, 1]
        c2 = c2 + past[at + 1, 2]
        past[at + 1, 0] = past[at + 1, 1] = past[at + 1, 2] = 0
    for kind in range(len(near)):
        shift = first - crossings.wholes[height, kind]
        over_lean = crossings.over_lean[kind]
        for at in range(max(0, -shift), min(count, places - shift)):
            near[kind, np.uint64(at + shift)] += within[np.uint64(at), kind]
        beyond = max(count + shift, 0)
        slope = over_lean * c1
        if beyond < places:
            ahead = fractions[height, kind] + beyond - count - shift
            value = over_lean * c0 + slope * ahead if over_lean else w * c1
            far[kind, np.uint64(beyond)] += value
            far[kind, np.uint64(beyond + 1)] += slope - value
    for at in range(count):
        for kind in range(within.shape[1]):
            within[at, kind] = 0
