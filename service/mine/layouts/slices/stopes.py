"""Describes a stope between two walls."""

import math

import numpy as np

from service.mine.ground.grid import Floats, lengths
from service.mine.layouts.rules import hydraulic_radius
from service.mine.layouts.slices.design import Slices
from service.mine.layouts.slices.ground import ABSENT, TONNES, VALUE, WASTE, Ground
from service.mine.stope import Radii, Stope, Undiluted, Wall, Weighing

RING = ((0, 0), (0, 1), (1, 1), (1, 0))  # A section end and a wall: anticlockwise from above.


def describe_slice(
    walls: Floats, start: float, floor: float, height: float, amounts: Floats, design: Slices, ground: Ground
) -> Stope:
    """`walls` is x by [section end, floor or back, low or high wall], and `amounts` is [diluted or not, amount]."""
    length, overhangs = design.section_length, (walls[0, 1] - walls[0, 0]) * [1, -1]
    diluted = walls + np.array([-design.skin(overhangs[0]), design.skin(overhangs[1])])

    def solid(sides: Floats, held: Floats) -> Undiluted:
        volume = float(np.diff(sides).mean() * length * height)
        known = ground.has_tonnes and (ground.background[TONNES] > 0 or held[ABSENT] < 1e-6 * volume)
        corners = [
            (sides[end, top, wall], start + end * length, floor + top * height) for top in (0, 1) for end, wall in RING
        ]
        metal = dict(zip(ground.grades, held[TONNES + 1 :].tolist(), strict=False))
        weighing = Weighing.of(float(held[TONNES]) if known else math.nan, metal, ground.grades)
        return Undiluted(volume, weighing.tonnes, weighing.grades, list(map(lengths, design.frame.to_world(corners))))

    whole, width = solid(diluted, amounts[0]), np.diff(diluted)[..., 0]
    # The width is linear over the tube, so two Gauss points each way give the centroid exactly.
    blend = np.array([[0.5 + 12**-0.5, 0.5 - 12**-0.5], [0.5 - 12**-0.5, 0.5 + 12**-0.5]])
    weight, middle = blend @ width @ blend, blend @ diluted.mean(2) @ blend
    places = middle, start + length * blend[:, 1:], floor + height * blend[:, 1]
    sides = {name: _wall(diluted[..., n], overhangs[n], height, design) for n, name in enumerate(("low_x", "high_x"))}
    back = width[:, 1].mean() * length / (width[:, 1].sum() + np.hypot(diluted[1, 1] - diluted[0, 1], length).sum())
    return Stope(
        id=0,
        value=float(amounts[0, VALUE]) - design.rules.cost,
        volume=whole.volume,
        tonnes=whole.tonnes,
        grades=whole.grades,
        waste_fraction=float(np.clip(amounts[0, WASTE] / whole.volume, 0, 1).round(12)),
        centroid=lengths(design.frame.to_world([(weight * place).sum() / weight.sum() for place in places])),
        size=(float(np.ptp(diluted)), length, height),
        floor=design.frame.origin[2] + floor,
        hydraulic_radius=Radii(max(side.hydraulic_radius for side in sides.values()), float(back)),
        vertices=whole.vertices,
        walls=sides,
        undiluted=solid(walls, amounts[1]),
    )


def _wall(corners: Floats, overhang: float, height: float, design: Slices) -> Wall:
    length, turn, lean = design.section_length, corners[1, 0] - corners[0, 0], corners[0, 1] - corners[0, 0]
    along, up = math.hypot(length, turn), math.hypot(height, lean)
    area = length * height * math.sqrt(1 + (turn / length) ** 2 + (lean / height) ** 2)
    return Wall(
        role="hangingwall" if overhang > 0 else "footwall" if overhang < 0 else "vertical",
        dip=math.degrees(math.atan2(along / length, abs(lean) / height)),
        apparent_dip=math.degrees(math.atan2(height, abs(lean))),
        strike=(design.frame.azimuth + math.degrees(math.atan2(turn, length))) % 360,
        hydraulic_radius=hydraulic_radius(along, up) * area / (along * up),
    )
