"""Holds `slices` stopes to the design, from their vertices and the model's cells alone."""

from collections.abc import Sequence

import numpy as np

from service.mine.geometry.grid import Floats, Mask
from service.mine.layouts.checking import InvalidLayout, check_quality, require
from service.mine.layouts.slices.clearance import comes_within
from service.mine.layouts.slices.design import Slice, Slices
from service.mine.layouts.slices.development import levels_under
from service.mine.layouts.slices.ground import Ground, StopeContents
from service.mine.layouts.slices.neighbours import Neighbours
from service.mine.layouts.slices.shapes import Shapes
from service.mine.layouts.slices.stopes import counted_value, slices_of, undiluted_shapes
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
    hold(stopes, same(outer.corners(), corners), "does not span its tube")
    hold(stopes, same(stated, np.column_stack([outer.length, outer.floor, outer.rise])), "misstates its tube")
    _check_sections(stopes, outer, design)
    _check_widths(stopes, inner, design)
    on_lattice = slices_of(stopes, design)
    _check_walls(stopes, inner, outer, _shared_walls(on_lattice), design)
    return check_solids(stopes, on_lattice, design, ground)


def check_solids(stopes: Sequence[Stope], on_lattice: Sequence[Slice], design: Slices, ground: Ground) -> list[float]:
    """World coordinates blur the vertices. They have been found on the lattice, so the solids are measured there."""
    cores = Shapes.of(on_lattice, design)
    solids = cores.diluted(on_lattice, design)
    _check_radii(stopes, solids, design)
    if design.after_design:
        for stope, held in zip(stopes, ground.measure(cores, is_diluted=False), strict=True):
            _check_value(stope, counted_value(stope, design), held, design)
    for zone in ground.zones:
        clear = [not comes_within(own, zone, SLACK) for own in solids.corners()]
        hold(stopes, np.array(clear), "enters an excluded zone")
    return [_check_contents(*pair, design, ground) for pair in zip(stopes, ground.measure(solids), strict=True)]


def check_together(stopes: Sequence[Stope], design: Slices) -> None:
    """The rules between stopes. In order of level, section and place, each need only be held to the next."""
    require(levels_under(stopes, design), "a stope is off its level")
    shapes = undiluted_shapes(stopes, design.frame)
    section = design.sections.nearest(shapes.start)[0]
    order = np.lexsort([shapes.walls[:, 0, 0, 0], section, shapes.floor])
    one, other = order[:-1], order[1:]
    same_level = same(shapes.floor[one], shapes.floor[other])
    same_section = same_level & (section[one] == section[other])

    ribs = (shapes.start[other] - shapes.start[one] - shapes.length[one])[same_level & ~same_section]
    require(at_most(design.sections.rib_pillar, ribs).all(), "a rib pillar is too thin")
    one = one[same_section]
    other = other[same_section]
    alike = same(shapes.length[one], shapes.length[other]) & same(shapes.rise[one], shapes.rise[other])
    require(alike.all(), "the stopes of a section differ in length or height")
    pillars = shapes.walls[other, ..., 0] - shapes.walls[one, ..., 1]
    abut = same(pillars, np.zeros(1)).all((1, 2)) & design.abutting
    unmatched = _shared_walls(slices_of(stopes, design)) if design.abutting else np.zeros((len(stopes), 2), bool)
    unmatched[one[abut], 1] = unmatched[other[abut], 0] = False
    require(not unmatched.any(), "a wall lacks its skin, and no stope shares it")
    one, other, pillars = one[~abut], other[~abut], pillars[~abut]
    require((np.rint(pillars / design.step) >= design.pillar).all(), "a pillar is too thin")
    slants = _slants(shapes, design)
    needed = design.pillar_width * np.maximum(slants[one, 1], slants[other, 0])
    require(at_most(needed[:, None, None], pillars).all(), "a pillar is too thin, square to its walls")
    if design.continuity:
        agree = Neighbours.of(shapes).agree(design.pillar_width, design.continuity.max_offset, 2 * SLACK)
        require(agree.all(), "two neighbours are neither apart nor in line")


def _shared_walls(stopes: Sequence[Slice]) -> Mask:
    return np.array([(stope.low.is_shared, stope.high.is_shared) for stope in stopes], bool).reshape(-1, 2)


def _slants(shapes: Shapes, design: Slices) -> Floats:
    """[stope, wall]: the length along x of one unit square to the wall, from the wall's own corners."""
    if not design.true_measure:
        return np.ones((len(shapes.walls), 2))
    turns = (shapes.walls[:, 1, 0] - shapes.walls[:, 0, 0]) / shapes.length[:, None]
    leans = (shapes.walls[:, 0, 1] - shapes.walls[:, 0, 0]) / shapes.rise[:, None]
    return np.asarray(np.sqrt(1 + turns**2 + leans**2))


def same(one: Floats, other: Floats) -> Mask:
    return np.abs(one - other) < SLACK


def at_most(length: Floats | float, limit: Floats) -> Mask:
    return np.asarray(length <= limit * (1 + MARGIN * EXACT) + SLACK)


def hold(stopes: Sequence[Stope], holds: Mask, otherwise: str) -> None:
    """`holds` has the stopes on its first axis."""
    if not holds.all():
        raise InvalidLayout(f"stope {stopes[np.argwhere(~holds)[0, 0]].id} {otherwise}")


def _check_sections(stopes: Sequence[Stope], shapes: Shapes, design: Slices) -> None:
    hold(stopes, design.sections.hold(shapes.start, shapes.length, SLACK), "is off its section")


def _check_widths(stopes: Sequence[Stope], shapes: Shapes, design: Slices) -> None:
    on_lattice = same(shapes.walls, np.rint(shapes.walls / design.step) * design.step)
    hold(stopes, on_lattice, "has a wall off the lattice")
    steps = np.rint(shapes.widths / design.step)
    hold(stopes, (design.width[0] <= steps) & (steps <= design.width[1]), "has a bad width")
    narrowest = shapes.widths.min((1, 2))
    hold(stopes, at_most(design.least_width * _slants(shapes, design).max(1), narrowest), "is too narrow")
    if design.max_taper:
        hold(stopes, at_most(shapes.widths.max((1, 2)), design.max_taper * narrowest), "tapers too much")


def _check_radii(stopes: Sequence[Stope], solids: Shapes, design: Slices) -> None:
    walls = np.array([stope.hydraulic_radius.wall for stope in stopes])
    for limit, radii in (design.rules.max_wall_radius, walls), (design.rules.max_back_radius, solids.back_radii()):
        if limit is not None:
            hold(stopes, at_most(radii, np.array(limit)), "has too large a hydraulic radius")


def _check_walls(stopes: Sequence[Stope], inner: Shapes, outer: Shapes, shared: Mask, design: Slices) -> None:
    leans = inner.walls[:, :, 1] - inner.walls[:, :, 0]
    turns = inner.walls[:, 1, 0] - inner.walls[:, 0, 0]
    hold(stopes, same(leans[:, 0], leans[:, 1]), "has a twisted wall")
    overhangs = np.rint(leans[:, 0] * INWARD / design.step)
    flattest = np.where(overhangs > 0, design.min_dip.hangingwall, design.min_dip.footwall)
    most_lean = outer.rise[:, None] * np.tan(np.radians(90 - flattest))
    hold(stopes, at_most(np.abs(leans[:, 0]), most_lean), "has a wall that is too flat")
    most_turn = outer.length[:, None] * np.tan(np.radians(design.max_strike_angle))
    hold(stopes, at_most(np.abs(turns), most_turn), "has a wall that turns too far")
    footwall, hangingwall = design.dilution.footwall, design.dilution.hangingwall
    skins = np.select([overhangs > 0, overhangs < 0], [hangingwall, footwall], (footwall + hangingwall) / 2)
    skins = skins * _slants(inner, design) * ~shared
    hold(stopes, same((inner.walls - outer.walls) * INWARD, skins[:, None, None]), "has the wrong dilution")


def _check_value(stope: Stope, stated: float, held: StopeContents, design: Slices) -> None:
    value = held.value - design.rules.cost
    slack = EXACT * (held.turnover + design.rules.cost) + held.rounding
    require(abs(stated - value) <= slack, f"stope {stope.id} is worth {value}")


def _check_contents(stope: Stope, held: StopeContents, design: Slices, ground: Ground) -> float:
    rules = design.rules
    gross = held.turnover + design.rules.cost
    require(not (ground.absent_forbidden and held.absent > EXACT * held.volume), f"stope {stope.id} holds absent rock")
    _check_value(stope, stope.value, held, design)
    require(stope.value >= -EXACT * gross - held.rounding, f"stope {stope.id} loses money")
    grade = held.metal[rules.head_grade.column] / held.tonnes if rules.head_grade and held.tonnes > 0 else None
    check_quality(stope.id, held.waste / held.volume, grade, rules)
    return gross
