"""The best `slices` layout straight from the request: every wall, every pair, every set of sections and of levels.

It measures each stope's own solid, and shares no table, programme or list of tubes with the optimiser.
"""

import functools
import itertools
import math

import numpy as np

from service.mine.layouts.slices.clearance import comes_within
from service.mine.layouts.slices.shapes import Shapes

HAIR = 1e-7


def choices(asked):
    if not isinstance(asked, dict):
        return [asked]
    return [n * asked["step"] for n in range(1, 99) if asked["min"] - HAIR <= n * asked["step"] <= asked["max"] + HAIR]


def by_role(asked, overhang, upright):
    if not isinstance(asked, dict):
        return asked
    pair = asked.get("hangingwall", 0), asked.get("footwall", 0)
    return upright(pair) if overhang == 0 else pair[overhang < 0]


class BruteForce:
    def __init__(self, design, ground, frame, model):
        self.design, self.ground, self.frame = design, ground, frame
        corners = frame.from_grid(model.grid, model.grid.corners())
        self.low, self.high = corners.min(0), corners.max(0)
        self.tube = functools.cache(self.tube)

    def walls(self, length, rise, inward):
        """Each as its four corners before dilution, and its skin."""
        design, step = self.design, float(self.design["step"])
        places = range(math.floor(self.low[0] / step) - 8, math.ceil(self.high[0] / step) + 9)
        for turn, lean in itertools.product(range(-4, 5), repeat=2):
            steep = (
                math.degrees(math.atan2(rise, abs(lean) * step))
                >= by_role(design["min_dip"], inward * lean, max) - HAIR
            )
            if steep and math.degrees(math.atan2(abs(turn) * step, length)) <= design["max_strike_angle"] + HAIR:
                skin = by_role(design.get("dilution", 0), inward * lean, np.mean)
                yield from ((step * (c + np.array([[0, lean], [turn, turn + lean]])), skin) for c in places)

    def tube(self, start, length, floor, rise):
        design = self.design
        (lows, low_skins), (highs, high_skins) = (
            map(np.array, zip(*self.walls(length, rise, inward), strict=True)) for inward in (1, -1)
        )
        widths = highs[None] - lows[:, None]
        fitting = (widths.min((2, 3)) >= design["width"]["min"] - HAIR) & (
            widths.max((2, 3)) <= design["width"]["max"] + HAIR
        )
        low, high = np.nonzero(fitting)
        walls = np.stack([lows[low] - low_skins[low, None, None], highs[high] + high_skins[high, None, None]], 3)
        near = (walls.max((1, 2, 3)) > self.low[0]) & (walls.min((1, 2, 3)) < self.high[0])
        low, high, walls = low[near], high[near], walls[near]
        shapes = Shapes(*(np.full(len(walls), float(figure)) for figure in (start, length, floor, rise)), walls)
        stopes = [
            (lows[a], highs[b], held.value - design.get("cost_per_stope", 0))
            for a, b, held, corners in zip(low, high, self.ground.measure(shapes), shapes.corners(), strict=True)
            if self.allowed(held, corners)
        ]
        stopes.sort(key=lambda stope: stope[0].sum())
        ends, totals = np.reshape([high for _, high, _ in stopes], (-1, 2, 2)), np.zeros(len(stopes))
        for n, (low, _, value) in enumerate(stopes):
            before = (low - ends[:n]).min((1, 2), initial=np.inf) >= design["pillar_width"] - HAIR
            totals[n] = value + totals[:n][before].max(initial=0)
        return totals.max(initial=0)

    def allowed(self, held, corners):
        design, head = self.design, self.design.get("min_head_grade")
        return (
            held.value > design.get("cost_per_stope", 0) + HAIR
            and not (self.ground.absent_forbidden and held.absent)
            and held.waste <= (design.get("max_waste_fraction", 1) + 1e-8) * held.volume
            and (not head or held.metal[head["column"]] >= head["grade"] * held.tonnes * (1 - 1e-8))
            and not any(comes_within(corners, zone, 1e-8) for zone in self.ground.zones)
        )

    def level(self, floor, height, access):
        design, lengths, rib = self.design, self.design["section_length"], self.design.get("rib_pillar", 0)
        full, short = height - design.get("sill_pillar", 0), design.get("height")
        rises = [full, *(np.arange(short["min"], full - HAIR, short["step"]).tolist() if short else [])]
        pitch = lengths["step"] if isinstance(lengths, dict) else lengths + rib
        sections = [
            (n * pitch, n * pitch + length, max(self.tube(n * pitch, length, floor, rise) for rise in rises))
            for n in range(-30, 30)
            for length in choices(lengths)
            if self.low[1] - length < n * pitch < self.high[1]
        ]
        entry = self.frame.to_local(access["at"])[1]

        def worth(chosen):
            drive = np.ptp([entry, chosen[0][0], chosen[-1][1]])
            return (
                sum(value for *_, value in chosen) - access.get("level_cost", 0) - access.get("drive_cost", 0) * drive
            )

        return max(map(worth, sets_apart(sections, rib)), default=0)

    def best(self, base, access=None):
        heights, access = self.design["levels"]["height"], access or {"at": self.frame.origin}
        pitch = heights["step"] if isinstance(heights, dict) else heights
        levels = [
            (floor, floor + height, self.level(floor, height, access))
            for floor in (base - self.frame.bottom + n * pitch for n in range(-30, 30))
            for height in choices(heights)
            if self.low[2] - height < floor < self.high[2]
        ]

        def worth(chosen):
            span = np.ptp([access["at"][2] - self.frame.bottom, chosen[0][0], chosen[-1][0]])
            return sum(value for *_, value in chosen) - access.get("decline_cost", 0) * span

        return max([0, *map(worth, sets_apart(levels, 0))])


def sets_apart(intervals, gap, after=-math.inf):
    """Every set of paying intervals that keep this far apart, each in order."""
    for interval in intervals:
        if interval[2] > 0 and interval[0] >= after - HAIR:
            yield (interval,)
            yield from ((interval, *rest) for rest in sets_apart(intervals, gap, interval[1] + gap))
