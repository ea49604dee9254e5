"""For every floor or back of a panel, exactly how much of some quantity lies below it.

The measures are those of `tables.py`, with x upright. A cell's part in a panel is a convex polygon in plan, whatever
the plane, and cells that stand on each other share it. Each change of rate m at a height h in such a column adds
m times the integral, over the polygon, of how far the plane is above h. That has a closed form on each triangle.

As the plane rises step by step, that integral is zero, then curves, and then is a straight line. So its second
differences are few, and they serve all the heights of a column that are whole steps apart.
"""

import math
from typing import NamedTuple

import numpy as np

from service.kernel import Floats, Ints, fused_kernel, step
from service.mine.geometry.under_planes import MOST_CORNERS, Plane, cut_to_the_square, height_above, lay_plane
from service.mine.layouts.slices.ground import Ground
from worker.optimiser.slices.tables import Lattice

PANEL = np.array([(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)])
SAME_HEIGHT = 1e-10  # In steps, as is the next.
SAME_PHASE = 1e-12


class Columns(NamedTuple):
    """The changes of rate from `starts[n]` to `starts[n + 1]` are in the column with the outline `outlines[n]`."""

    outlines: Floats  # [column, corner, u or w]
    starts: Ints
    heights: Floats
    changes: Floats


class _Runs(NamedTuple):
    """Changes of one column that are evenly spaced, by whole steps. Those of column n are from `starts[n]`."""

    starts: Ints
    firsts: Ints  # By run: its first change, with one more entry for the end.
    strides: Ints


class _Work(NamedTuple):
    polygons: Floats  # [column, 2, corner, u or w]
    corners: Ints  # By column.
    triangles: Floats
    bends: Floats  # [side, place + `below`]: the second differences for one turn and lean.
    below: int


def tabulate_flat(
    lattice: Lattice, shifts: Floats, ground: Ground, cells: Ints, rates: Floats, background: float
) -> Floats:
    """As `tabulate`."""
    low, high = ground.cells.low[cells], ground.cells.high[cells]
    order = np.lexsort([low[:, 2], *low[:, :2].T, *high[:, :2].T])
    low, high = low[order], high[order]
    plans = np.column_stack([low[:, :2], high[:, :2]])
    firsts = np.flatnonzero(np.append(len(cells) > 0, (plans[1:] != plans[:-1]).any(1)))
    corners = plans[firsts][:, [[0, 1], [2, 1], [2, 3], [0, 3]]]
    tube = lattice.tube
    outlines = (corners @ ground.axes[:2, 1:] + ground.offset[1:] - [tube.start, tube.floor]) / [tube.length, tube.rise]
    heights = np.column_stack([low[:, 2], high[:, 2]]).ravel() + ground.offset[0]
    changes = np.outer((rates - background)[order], [1, -1]).ravel()
    return _table(lattice, shifts, Columns(outlines, 2 * np.append(firsts, len(cells)), heights, changes), background)


def tabulate_layers(lattice: Lattice, shifts: Floats, heights: Floats, changes: Floats, background: float) -> Floats:
    """For a rate that is the same across the panel, and changes at these heights in the frame."""
    return _table(
        lattice, shifts, Columns(PANEL[None].copy(), np.array([0, len(heights)]), heights, changes), background
    )


def _table(lattice: Lattice, shifts: Floats, columns: Columns, background: float) -> Floats:
    """A height that no plane comes near is drawn in, which changes every entry alike."""
    places, count = lattice.places, len(columns.outlines)
    span = lattice.turn + lattice.lean
    heights = (columns.heights / lattice.step - lattice.first).clip(-places - span, 2 * places + span)
    margin = span + math.ceil(np.abs(shifts).max()) + 3
    below, above = math.ceil(-heights.min(initial=0)) + margin, math.ceil(heights.max(initial=places)) + 2 * margin
    runs = _Runs(np.zeros(count + 1, np.int64), *np.zeros((2, len(heights) + 1), np.int64))
    polygons, bends = np.empty((count, 2, MOST_CORNERS, 2)), np.zeros((len(shifts), below + above))
    work = _Work(polygons, np.empty(count, np.int64), np.empty((MOST_CORNERS, 4)), bends, below)
    unit = lattice.step * lattice.tube.length * lattice.tube.rise
    in_steps = columns._replace(heights=heights, changes=columns.changes * unit)
    table = np.zeros((len(shifts), *lattice.shape))
    _fill(table, work, in_steps, runs, shifts[:, 0, 0].copy(), float(background * unit))
    return table


@fused_kernel
def _fill(table: Floats, work: _Work, columns: Columns, runs: _Runs, shifts: Floats, background: float) -> None:
    sides, places, turns, leans = table.shape
    below = work.below
    _find_runs(work, columns, runs)
    for turn in range(1, turns - 1):
        for lean in range(1, leans - 1):
            along, up = turn - turns // 2, lean - leans // 2
            for column in range(len(work.corners)):
                corners = work.corners[column]
                if runs.starts[column] == runs.starts[column + 1]:
                    continue
                plane = lay_plane(work.polygons[column, 0], corners, along, up, work.triangles)
                for run in range(runs.starts[column], runs.starts[column + 1]):
                    changes = columns.changes[runs.firsts[run] : runs.firsts[run + 1]]
                    for side in range(sides):
                        lift = shifts[side] - columns.heights[runs.firsts[run]] - below
                        _add_run(
                            work.bends[side], work.triangles[: corners - 2], plane, lift, changes, runs.strides[run]
                        )
            for side in range(sides):
                middle = shifts[side] + (along + up) / 2
                bends = work.bends[side]
                slope = total = 0.0
                for at in range(below + places):
                    slope += bends[at]
                    total += slope
                    place = at - below
                    if place >= 0:
                        table[side, np.uint64(place), turn, lean] = total + background * (place + middle)
                for at in range(len(bends)):
                    bends[at] = 0


@step
def _add_run(bends: Floats, triangles: Floats, plane: Plane, lift: float, changes: Floats, stride: int) -> None:
    """At index n of `bends`, the plane is n + `lift` above the run's first height."""
    area, mean, least, most = plane
    start = int(np.ceil(-most - lift))
    last = before = 0.0
    for at in range(start, int(np.ceil(-least - lift)) + 2):
        is_clear = at + lift + least >= 0
        depth = area * (at + lift + mean) if is_clear else height_above(triangles, len(triangles), at + lift)
        bend = depth - 2 * last + before
        before, last = last, depth
        into = bends[at:]
        if stride == 1:
            for n in range(len(changes)):
                into[n] += bend * changes[n]
        else:
            for n in range(len(changes)):
                into[np.uint64(n * stride)] += bend * changes[n]


@step
def _find_runs(work: _Work, columns: Columns, runs: _Runs) -> None:
    """Also cuts each outline to the panel, and moves the changes that count to the front of their arrays."""
    heights, changes = columns.heights, columns.changes
    count = run = 0
    for column in range(len(columns.outlines)):
        work.corners[column] = cut_to_the_square(columns.outlines[column], work.polygons[column])
        first, end = columns.starts[column], columns.starts[column + 1]
        own = _merge(heights[first:end], changes[first:end]) if work.corners[column] > 2 else 0
        for n in range(own):
            heights[count], changes[count] = heights[first + n], changes[first + n]
            held = count - runs.firsts[run - 1] if n else 0
            rise = heights[count] - heights[count - held]
            if held == 1:
                runs.strides[run - 1] = max(int(np.rint(rise)), 1)
            if not held or abs(rise - held * runs.strides[run - 1]) > SAME_PHASE:
                runs.firsts[run] = count
                run += 1
            count += 1
        runs.starts[column + 1] = run
    runs.firsts[run] = count


@step
def _merge(heights: Floats, changes: Floats) -> int:
    """Join changes at one height, as at the top of a cell and the bottom of the next. Returns how many are left."""
    count = 0
    for n in range(len(heights)):
        if count and abs(heights[n] - heights[count - 1]) < SAME_HEIGHT:
            changes[count - 1] += changes[n]
            count -= changes[count - 1] == 0
        elif changes[n]:
            heights[count] = heights[n]
            changes[count] = changes[n]
            count += 1
    return count
