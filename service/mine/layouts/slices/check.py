"""Holds `slices` stopes to the design, from their vertices and the model's cells alone."""

import itertools
import math
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from service.mine.ground.grid import Floats, Numbers, turning
from service.mine.ground.standoff import Prisms
from service.mine.layouts.checking import check_quality, require
from service.mine.layouts.levels import Levels
from service.mine.layouts.owners import walls_of
from service.mine.layouts.slices.design import Slices
from service.mine.layouts.slices.ground import ABSENT, VALUE, Ground
from service.mine.stope import Stope

SLACK = 1e-6
MOST_PIECES = 20_000


def check_slices(stopes: Sequence[Stope], design: Slices, ground: Ground) -> float:
    """Raise InvalidLayout unless the stopes obey the design. Returns the scale of their values."""
    tubes, reach, gross = defaultdict(list), ground.reach(), 0.0
    order = np.argsort(ground.cells.centres[:, 1])
    along, margin = ground.cells.centres[order], reach.max(0, initial=0)
    for stope in stopes:
        name, rules = f"stope {stope.id}", design.rules
        assert stope.undiluted is not None
        outer, inner = design.frame.to_local(stope.vertices), design.frame.to_local(stope.undiluted.vertices)
        low, high, walls = outer.min(0), outer.max(0), walls_of(inner)
        section, (length, height) = low[1] / design.section_length, (high - low)[1:]
        require(
            abs(section - round(section)) < SLACK and abs(length - design.section_length) < SLACK,
            f"{name} is off its section",
        )
        tubes[round(section), round(low[2], 4)].append(walls)
        _check_walls(name, walls, walls_of(outer), height, design)
        grade = stope.grades[rules.head_grade.column] if rules.head_grade else None
        check_quality(stope.id, stope.waste_fraction, grade, rules)
        first, last = np.searchsorted(along[:, 1], [low[1] - margin[1], high[1] + margin[1]])
        near = order[first:last][(np.abs(along[first:last] - (low + high) / 2) < (high - low) / 2 + margin).all(1)]
        gross += _check_contents(name, stope, outer, near, design, ground)
    require(levels_under(stopes, design), "a stope is off its level")
    for tube in tubes.values():
        for one, other in itertools.pairwise(sorted(tube, key=lambda walls: walls.mean())):
            require((other[..., 0] - one[..., 1]).min() >= design.pillar * design.step - SLACK, "a pillar is too thin")
    return gross


def levels_under(stopes: Sequence[Stope], design: Slices) -> Levels | None:
    """The first of the design's sets of levels that all these stopes stand on."""
    spans = {(stope.floor, stope.floor + stope.size[2]) for stope in stopes}

    def stands(span: tuple[float, float], levels: Levels) -> bool:
        return any(math.dist(span, own) < SLACK for own in levels.spans)

    return next((levels for levels in design.levels if all(stands(span, levels) for span in spans)), None)


def _check_walls(name: str, walls: Floats, diluted: Floats, height: float, design: Slices) -> None:
    steps = np.diff(walls) / design.step
    require(design.width[0] - 1e-4 <= steps.min() and steps.max() <= design.width[1] + 1e-4, f"{name} has a bad width")
    leans, turns = walls[:, 1] - walls[:, 0], walls[1] - walls[0]
    require(np.abs(leans[0] - leans[1]).max() < SLACK, f"a wall of {name} is twisted")
    require(
        np.degrees(np.arctan2(height, np.abs(leans))).min() >= design.min_dip - 1e-4, f"a wall of {name} is too flat"
    )
    turned = np.degrees(np.arctan2(np.abs(turns), design.section_length)).max()
    require(turned <= design.max_strike_angle + 1e-4, f"a wall of {name} turns too far")
    skins = [-design.skin(round(leans[0, 0], 5)), design.skin(-round(leans[0, 1], 5))]
    require(np.abs(diluted - walls - skins).max() < SLACK, f"{name} has the wrong dilution")


def _check_contents(name: str, stope: Stope, corners: Floats, near: Numbers, design: Slices, ground: Ground) -> float:
    """Cut the cells small. The value must lie between counting every piece at a wall for the stope, and against it."""
    walls, size = walls_of(corners), np.ptp(corners, axis=0)
    parts = int(np.clip((MOST_PIECES / max(len(near), 1)) ** (1 / 3), 1, 12))
    pieces = _cut(Prisms(ground.cells.centres[near], ground.cells.halves[near], ground.cells.turn), parts)
    # The optimiser blurs a wall over a rod's breadth and a step.
    blur = (
        design.step
        + (np.abs([walls[1, 0] - walls[0, 0], walls[0, 1] - walls[0, 0]]).max(1) / design.rods(size[2])).sum()
    )
    inside, touching = _against(pieces, corners, blur)
    gain = np.repeat(ground.amounts[near, VALUE] / parts**3, parts**3)
    sure, doubtful = gain[inside].sum() + ground.background[VALUE] * stope.volume, gain[touching & ~inside]
    gross = float(np.abs(gain[touching]).sum() + abs(ground.background[VALUE]) * stope.volume) + design.rules.cost
    least, most = sure + doubtful.clip(None, 0).sum() - 1e-9 * gross, sure + doubtful.clip(0).sum() + 1e-9 * gross
    require(least <= stope.value + design.rules.cost <= most, f"{name} is worth between {least} and {most}")
    if ground.absent_forbidden:
        present = -np.repeat(ground.amounts[near, ABSENT] / parts**3, parts**3)[touching].sum()
        require(present >= stope.volume * (1 - 1e-5), f"{name} holds absent rock")
    probes = _probes(corners)
    for zone, standoff in ground.zones:
        close = (np.abs(zone.centres - corners.mean(0)) < size + zone.halves.sum(1, keepdims=True) + standoff).all(1)
        for prisms in np.array_split(np.flatnonzero(close), close.sum() // 2000 + 1):
            gaps = np.abs((probes[:, None] - zone.centres[prisms]) @ turning(zone.turn).T) - zone.halves[prisms]
            distance = np.where(gaps.max(2) < 0, gaps.max(2), np.linalg.norm(gaps.clip(0), axis=2))
            require(distance.min(initial=np.inf) >= standoff - 1e-4, f"{name} enters an excluded zone")
    return gross


def _probes(corners: Floats) -> Floats:
    """A lattice of points through the stope, faces and corners included."""
    shares = np.linspace([1, 0], [0, 1], 5)
    x = np.einsum("ia,jb,kc,abc->ijk", shares, shares, shares, walls_of(corners))
    y, z = (np.linspace(corners[:, axis].min(), corners[:, axis].max(), 5) for axis in (1, 2))
    return np.stack(np.broadcast_arrays(x, y[:, None, None], z[:, None]), -1).reshape(-1, 3)


def _cut(cells: Prisms, parts: int) -> Prisms:
    if parts == 1:
        return cells
    offsets = (2 * np.indices((parts,) * 3).reshape(3, -1).T + 1) / parts - 1
    centres = cells.centres[:, None] + (cells.halves[:, None] * offsets) @ turning(cells.turn)
    return Prisms(centres.reshape(-1, 3), np.repeat(cells.halves / parts, parts**3, 0), cells.turn)


def _against(pieces: Prisms, corners: Floats, blur: float) -> tuple[Numbers, Numbers]:
    """Which pieces are surely inside the stope, and which may touch it."""
    low, size, walls = corners.min(0), np.ptp(corners, axis=0), walls_of(corners)
    turns, leans = (walls[1, 0] - walls[0, 0]) / size[1], (walls[0, 1] - walls[0, 0]) / size[2]
    normals = np.array(
        [[1, -turns[0], -leans[0]], [-1, turns[1], leans[1]], [0, 1, 0], [0, -1, 0], [0, 0, 1], [0, 0, -1]]
    )
    depth = (
        normals @ (pieces.centres - [0, low[1], low[2]]).T
        + np.array([[-walls[0, 0, 0], walls[0, 0, 1], 0, size[1], 0, size[2]]]).T
    )
    doubt = np.abs(normals @ turning(pieces.turn).T) @ pieces.halves.T + np.array([[blur, blur, 0, 0, 0, 0]]).T - 1e-12
    return (depth >= doubt).all(0), (depth > -doubt).all(0)
