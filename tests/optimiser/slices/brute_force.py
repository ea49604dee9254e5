"""The best `slices` layout straight from the request: every wall, every pair, every set of sections and of levels.

It measures each stope's own solid, and shares no table, programme or list of tubes with the optimiser.
"""

import functools
import itertools
import math
from dataclasses import dataclass

import numpy as np

from service.mine.layouts.slices.clearance import comes_within
from service.mine.layouts.slices.shapes import Shapes

HAIR = 1e-7
FACES = ("back", [4, 5, 6, 7]), ("wall", [0, 3, 7, 4]), ("wall", [1, 2, 6, 5])


@dataclass(frozen=True, eq=False)
class Stope:
    start: float
    length: float
    floor: float
    rise: float
    low: np.ndarray  # x by [section end, floor or back], as is the high wall.
    high: np.ndarray
    low_slant: float
    high_slant: float
    value: float


def radius_of(ring):
    area = np.linalg.norm(np.cross(ring[2] - ring[0], ring[3] - ring[1])) / 2
    return area / np.linalg.norm(ring - np.roll(ring, 1, 0), axis=1).sum()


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
        self.design, self.ground, self.frame, self.model = design, ground, frame, model
        corners = frame.from_grid(model.grid, model.grid.corners())
        self.low, self.high = corners.min(0), corners.max(0)
        self.tube, self.stopes = functools.cache(self.tube), functools.cache(self.stopes)

    def walls(self, length, rise, inward):
        """Each as its four corners before dilution, its skin along x, and its slant."""
        design, step = self.design, float(self.design["step"])
        places = range(math.floor(self.low[0] / step) - 8, math.ceil(self.high[0] / step) + 9)
        for turn, lean in itertools.product(range(-4, 5), repeat=2):
            dip = math.degrees(math.atan2(rise, abs(lean) * step))
            steep = dip >= by_role(design["min_dip"], inward * lean, max) - HAIR
            if steep and math.degrees(math.atan2(abs(turn) * step, length)) <= design["max_strike_angle"] + HAIR:
                slant = (
                    math.hypot(1, turn * step / length, lean * step / rise) if design.get("measure") == "true" else 1
                )
                skin = slant * by_role(design.get("dilution", 0), inward * lean, np.mean)
                yield from ((step * (c + np.array([[0, lean], [turn, turn + lean]])), skin, slant) for c in places)

    def stopes(self, start, length, floor, rise):
        """Every lawful stope of a tube, from the low side to the high."""
        design = self.design
        (lows, low_skins, low_slants), (highs, high_skins, high_slants) = (
            map(np.array, zip(*self.walls(length, rise, inward), strict=True)) for inward in (1, -1)
        )
        widths = highs[None] - lows[:, None]
        narrowest, widest = widths.min((2, 3)), widths.max((2, 3))
        fitting = narrowest >= design["width"]["min"] * np.maximum.outer(low_slants, high_slants) - HAIR
        fitting &= widest <= np.minimum(design["width"]["max"], design.get("max_taper", 1e9) * narrowest) + HAIR
        fitting &= (highs.max((1, 2)) > self.low[0] - 2) & (lows.min((1, 2))[:, None] < self.high[0] + 2)
        low, high = np.nonzero(fitting)
        designed = np.stack([lows[low], highs[high]], 3)
        diluted = designed + np.stack([-low_skins[low], high_skins[high]], 1)[:, None, None]
        tube = [np.full(len(low), float(figure)) for figure in (start, length, floor, rise)]
        solids = Shapes(*tube, diluted)
        wholes = self.ground.measure(solids)
        is_after = design.get("dilution", {}).get("apply") == "after_design"
        counted = self.ground.measure(Shapes(*tube, designed)) if is_after else wholes
        cost = design.get("cost_per_stope", 0)
        stopes = [
            Stope(start, length, floor, rise, lows[a], highs[b], low_slants[a], high_slants[b], core.value - cost)
            for a, b, core, whole, corners in zip(low, high, counted, wholes, solids.corners(), strict=True)
            if core.value > cost + HAIR and self.allowed(whole, corners)
        ]
        return sorted(stopes, key=lambda stope: stope.low.sum())

    def precedes(self, one, other):
        pillar = self.design["pillar_width"] * max(one.high_slant, other.low_slant)
        return (other.low - one.high).min() >= pillar - HAIR

    def tube(self, start, length, floor, rise):
        stopes = self.stopes(start, length, floor, rise)
        ends, slants = np.reshape([each.high for each in stopes], (-1, 2, 2)), np.array([s.high_slant for s in stopes])
        totals = np.zeros(len(stopes))
        for n, stope in enumerate(stopes):
            pillars = self.design["pillar_width"] * np.maximum(slants[:n], stope.low_slant)
            before = (stope.low - ends[:n]).min((1, 2), initial=np.inf) >= pillars - HAIR
            totals[n] = stope.value + totals[:n][before].max(initial=0)
        return totals.max(initial=0)

    def allowed(self, held, corners):
        design, head = self.design, self.design.get("min_head_grade")
        return (
            held.value >= design.get("cost_per_stope", 0) - HAIR
            and all(
                radius_of(corners[face]) <= design["max_hydraulic_radius"][name] + HAIR
                for name, face in FACES
                if name in design.get("max_hydraulic_radius", {})
            )
            and not (self.ground.absent_forbidden and held.absent)
            and held.waste <= (design.get("max_waste_fraction", 1) + 1e-8) * held.volume
            and (not head or held.metal[head["column"]] >= head["grade"] * held.tonnes * (1 - 1e-8))
            and self.barren_tonnes(held) <= (design.get("max_barren_fraction", 1) + 1e-8) * np.nan_to_num(held.tonnes)
            and self.confidence(held) >= design.get("min_confidence", 0) - 1e-9
            and not any(comes_within(corners, zone, 1e-8) for zone in self.ground.zones)
        )

    def amount(self, held, by_cell):
        return by_cell[held.cells] @ (held.shared / self.ground.volumes(held.cells))

    def barren_tonnes(self, held):
        if "max_barren_fraction" not in self.design:
            return 0
        return self.amount(held, self.ground.valuation.cells.tonnes * (self.model.columns["zone"].data == 1))

    def confidence(self, held):
        """The realisations are of `v`, which is a value for each tonne."""
        if "min_confidence" not in self.design:
            return 1
        each = np.array([column.data for name, column in self.model.columns.items() if name.startswith("v_")])
        gains = [self.amount(held, gain * self.ground.valuation.cells.tonnes) for gain in each - each.mean(0)]
        return np.mean(held.value + np.array(gains) >= self.design.get("cost_per_stope", 0) - HAIR)

    def rises(self, height):
        full, short = height - self.design.get("sill_pillar", 0), self.design.get("height")
        return [full, *(np.arange(short["min"], full - HAIR, short["step"]).tolist() if short else [])]

    def spans(self, asked, gap, axis, first=0):
        """The start and the length of every section or level that meets the model."""
        pitch = asked["step"] if isinstance(asked, dict) else gap + asked
        return [
            (first + n * pitch, length)
            for n in range(-30, 30)
            for length in choices(asked)
            if self.low[axis] - length < first + n * pitch < self.high[axis]
        ]

    def sections(self):
        return self.spans(self.design["section_length"], self.design.get("rib_pillar", 0), 1)

    def levels(self, base):
        return self.spans(self.design["levels"]["height"], 0, 2, base - self.frame.bottom)

    def level(self, floor, height, access):
        rib = self.design.get("rib_pillar", 0)
        sections = [
            (start, start + length, max(self.tube(start, length, floor, rise) for rise in self.rises(height)))
            for start, length in self.sections()
        ]
        entry = self.frame.to_local(access["at"])[1]

        def worth(chosen):
            drive = np.ptp([entry, chosen[0][0], chosen[-1][1]])
            return (
                sum(value for *_, value in chosen) - access.get("level_cost", 0) - access.get("drive_cost", 0) * drive
            )

        return max(map(worth, sets_apart(sections, rib)), default=0)

    def best(self, base, access=None):
        access = access or {"at": self.frame.origin}
        levels = [(floor, floor + height, self.level(floor, height, access)) for floor, height in self.levels(base)]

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
