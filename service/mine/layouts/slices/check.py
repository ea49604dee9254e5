"""Holds `slices` stopes to the design, from their vertices and the model's cells alone."""

from collections.abc import Sequence

import numpy as np

from service.mine.geometry.grid import Floats, Mask
from service.mine.layouts.checking import InvalidLayout, check_quality, require
from service.mine.layouts.slices.clearance import comes_within
from service.mine.layouts.slices.design import Slices
from service.mine.layouts.slices.development import levels_under
from service.mine.layouts.slices.ground import Ground, StopeContents
from service.mine.layouts.slices.shapes import Shapes
from service.mine.layouts.slices.stopes import slices_of, undiluted_shapes
from service.mine.stopes.stope import Stope
from service.mine.tolerance import EXACT, MARGIN, SAME_LENGTH

SLACK = MARGIN * SAME_LENGTH
INWARD = np.array([1, -1])  # From the low wall, and from the high one.


def check_each(stopes: Sequence[Stope], design: Slices, ground: Ground) -> list[float]:
    """The rules for one stope. Returns each one's value with every sign dropped."""
    corners = design.frame.to_local([stope.vertices for stope in stopes])
    outer = Shapes.from_corners(corners)
    inner = undiluted_shapes(stopes, design.frame)
    stated = np.array([(stope.size[1], stope.floor - design.frame.bottom, stope.size[2]) for stope in stopes])
    _hold(stopes, _same(outer.corners(), corners), "does not span its tube")
    _hold(stopes, _same(stated, np.column_stack([outer.length, outer.floor, outer.rise])), "misstates its tube")
    _check_sections(stopes, outer, design)
    _check_widths(stopes, inner, design)
    _check_walls(stopes, inner, outer, design)

    # World coordinates blur the vertices. They have been found on the lattice, so the solids are measured there.
    on_lattice = slices_of(stopes, design)
    solids = Shapes.of(on_lattice, design).diluted(on_lattice, design)
    for zone in ground.zones:
        clear = [not comes_within(own, zone, SLACK) for own in solids.corners()]
        _hold(stopes, np.array(clear), "enters an excluded zone")
    return [_check_contents(*pair, design, ground) for pair in zip(stopes, ground.measure(solids), strict=True)]


def check_together(stopes: Sequence[Stope], design: Slices) -> None:
    """The rules between stopes. In order of level, section and place, each need only be held to the next."""
    require(levels_under(stopes, design), "a stope is off its level")
    shapes = undiluted_shapes(stopes, design.frame)
    section = np.rint(shapes.start / design.sections.pitch)
    order = np.lexsort([shapes.walls[:, 0, 0, 0], section, shapes.floor])
    one, other = order[:-1], order[1:]
    same_level = _same(shapes.floor[one], shapes.floor[other])
    same_section = same_level & (section[one] == section[other])

    ribs = (shapes.start[other] - shapes.start[one] - shapes.length[one])[same_level & ~same_section]
    require(_at_most(design.sections.rib_pillar, ribs).all(), "a rib pillar is too thin")
    one = one[same_section]
    other = other[same_section]
    alike = _same(shapes.length[one], shapes.length[other]) & _same(shapes.rise[one], shapes.rise[other])
    require(alike.all(), "the stopes of a section differ in length or height")
    pillars = shapes.walls[other, ..., 0] - shapes.walls[one, ..., 1]
    require((np.rint(pillars / design.step) >= design.pillar).all(), "a pillar is too thin")


def _same(one: Floats, other: Floats) -> Mask:
    return np.abs(one - other) < SLACK


def _at_most(length: Floats | float, limit: Floats) -> Mask:
    return np.asarray(length <= limit * (1 + MARGIN * EXACT) + SLACK)


def _hold(stopes: Sequence[Stope], holds: Mask, otherwise: str) -> None:
    """`holds` has the stopes on its first axis."""
    if not holds.all():
        raise InvalidLayout(f"stope {stopes[np.argwhere(~holds)[0, 0]].id} {otherwise}")


def _check_sections(stopes: Sequence[Stope], shapes: Shapes, design: Slices) -> None:
    pitch = design.sections.pitch
    lengths = np.array(design.sections.lengths)
    on_pitch = _same(shapes.start, np.rint(shapes.start / pitch) * pitch)
    _hold(stopes, on_pitch & _same(shapes.length[:, None], lengths).any(1), "is off its section")


def _check_widths(stopes: Sequence[Stope], shapes: Shapes, design: Slices) -> None:
    on_lattice = _same(shapes.walls, np.rint(shapes.walls / design.step) * design.step)
    _hold(stopes, on_lattice, "has a wall off the lattice")
    steps = np.rint(shapes.widths / design.step)
    _hold(stopes, (design.width[0] <= steps) & (steps <= design.width[1]), "has a bad width")


def _check_walls(stopes: Sequence[Stope], inner: Shapes, outer: Shapes, design: Slices) -> None:
    leans = inner.walls[:, :, 1] - inner.walls[:, :, 0]
    turns = inner.walls[:, 1, 0] - inner.walls[:, 0, 0]
    _hold(stopes, _same(leans[:, 0], leans[:, 1]), "has a twisted wall")
    overhangs = np.rint(leans[:, 0] * INWARD / design.step)
    flattest = np.where(overhangs > 0, design.min_dip.hangingwall, design.min_dip.footwall)
    most_lean = outer.rise[:, None] * np.tan(np.radians(90 - flattest))
    _hold(stopes, _at_most(np.abs(leans[:, 0]), most_lean), "has a wall that is too flat")
    most_turn = outer.length[:, None] * np.tan(np.radians(design.max_strike_angle))
    _hold(stopes, _at_most(np.abs(turns), most_turn), "has a wall that turns too far")
    footwall, hangingwall = design.dilution.footwall, design.dilution.hangingwall
    skins = np.select([overhangs > 0, overhangs < 0], [hangingwall, footwall], (footwall + hangingwall) / 2)
    _hold(stopes, _same((inner.walls - outer.walls) * INWARD, skins[:, None, None]), "has the wrong dilution")


def _check_contents(stope: Stope, held: StopeContents, design: Slices, ground: Ground) -> float:
    rules = design.rules
    gross = held.turnover + design.rules.cost
    require(not (ground.absent_forbidden and held.absent > EXACT * held.volume), f"stope {stope.id} holds absent rock")
    value = held.value - rules.cost
    require(abs(stope.value - value) <= EXACT * gross + held.rounding, f"stope {stope.id} is worth {value}")
    grade = held.metal[rules.head_grade.column] / held.tonnes if rules.head_grade and held.tonnes > 0 else None
    check_quality(stope.id, held.waste / held.volume, grade, rules)
    return gross
