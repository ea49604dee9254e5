"""Lays out a level as a planner would: a drive along each vein through its stopes' floors, and crosscuts to them.

Places are x and y in the frame. A drive is a line of points in order of y, and a crosscut runs along x.
"""

import math
from dataclasses import dataclass

import numpy as np

from service.mine.geometry.grid import Floats
from service.mine.layouts.slices.shapes import Shapes
from service.mine.tolerance import SAME_LENGTH

LEAST_SWING = 20.0  # Degrees. Through barren ground a drive may turn this far from strike, or as far as a wall may.


@dataclass(frozen=True)
class LevelPlan:
    crosscuts: list[Floats]
    drives: list[Floats]


def length_of(line: Floats) -> float:
    return float(np.linalg.norm(np.diff(line, axis=0), axis=1).sum())


def lay_out(stopes: Shapes, entry: Floats, max_strike_angle: float) -> LevelPlan:
    """Veins are joined one at a time, the nearest first, each by the shortest way from what is already there."""
    waiting = _veins(stopes, math.tan(math.radians(min(max(max_strike_angle, LEAST_SWING), 45))))
    reached = [entry[None]]
    crosscuts = []
    drives = []
    while waiting:
        ways = [(_way(line, vein), number) for number, vein in enumerate(waiting) for line in reached]
        (start, end), nearest = min(ways, key=lambda way: np.abs(way[0][1] - way[0][0]).sum())
        # The crosscut runs across to the vein's line, and the drive then along strike to its stopes.
        corner = np.array([end[0], start[1]])
        drive = waiting.pop(nearest)
        if corner[1] < drive[0, 1] - SAME_LENGTH:
            drive = np.vstack([corner, drive])
        elif corner[1] > drive[-1, 1] + SAME_LENGTH:
            drive = np.vstack([drive, corner])
        if abs(corner[0] - start[0]) > SAME_LENGTH:
            crosscuts.append(np.array([start, corner]))
        drives.append(drive)
        reached.append(drive)
    return LevelPlan(crosscuts, drives)


def _veins(stopes: Shapes, swing: float) -> list[Floats]:
    """Each stope goes on from the nearest drive that has ended in line with it, or else starts a drive of its own."""
    floors = stopes.walls[:, :, 0]  # [stope, end, wall]
    middles = floors.mean(2)
    half_widths = (floors[..., 1] - floors[..., 0]) / 2
    veins: list[list[int]] = []
    for start in np.unique(stopes.start.round(6)):
        section = np.flatnonzero(stopes.start.round(6) == start).tolist()
        joins = []
        for number, vein in enumerate(veins):
            last = vein[-1]
            gap = start - stopes.start[last] - stopes.length[last]
            for stope in section:
                offset = abs(middles[stope, 0] - middles[last, 1])
                if offset < half_widths[stope, 0] + half_widths[last, 1] + swing * gap:
                    joins.append((gap + offset, number, stope))
        extended = set()
        for _, number, stope in sorted(joins):
            if number not in extended and stope in section:
                veins[number].append(stope)
                extended.add(number)
                section.remove(stope)
        veins += [[stope] for stope in section]
    ends = np.column_stack([stopes.start, stopes.start + stopes.length])
    return [_without_repeats(np.stack([middles[vein], ends[vein]], 2).reshape(-1, 2)) for vein in veins]


def _without_repeats(line: Floats) -> Floats:
    return np.asarray(line[np.append(True, np.abs(np.diff(line, axis=0)).sum(1) > SAME_LENGTH)])


def _way(line: Floats, vein: Floats) -> tuple[Floats, Floats]:
    """The point of a line and the point of a vein that are nearest, by way of x and then y."""
    along = np.append(line[:, 1], vein[:, 1])
    starts, ends = (_points_at(each, along) for each in (line, vein))
    best = np.abs(ends - starts).sum(1).argmin()
    return starts[best], ends[best]


def _points_at(line: Floats, along: Floats) -> Floats:
    """At each y, or at the line's nearer end."""
    within = along.clip(line[0, 1], line[-1, 1])
    return np.column_stack([np.interp(within, line[:, 1], line[:, 0]), within])
