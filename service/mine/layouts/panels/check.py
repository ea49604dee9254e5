"""Holds `panels` stopes to the design as it is stated, from their vertices and the model's cells alone."""

from collections.abc import Sequence

import numpy as np

from service.mine.geometry.grid import Floats, Grid, Mask
from service.mine.layouts.checking import require
from service.mine.layouts.panels.asked import AskedPanels, PanelDilution
from service.mine.layouts.panels.stopes import corners_of, shapes_of
from service.mine.layouts.slices.check import SLACK, at_most, hold, same
from service.mine.layouts.slices.neighbours import Neighbours
from service.mine.layouts.slices.shapes import Shapes
from service.mine.stopes.stope import Stope


def designed_shapes(stopes: Sequence[Stope], grid: Grid) -> Shapes:
    return shapes_of([stope.designed.vertices for stope in stopes], grid)


def check_shapes(stopes: Sequence[Stope], design: AskedPanels, step: float, grid: Grid) -> None:
    inner, outer = designed_shapes(stopes, grid), shapes_of([stope.vertices for stope in stopes], grid)
    hold(stopes, same(corners_of(outer), grid.to_local([stope.vertices for stope in stopes])), "is not upright")
    hold(stopes, _on_the_pattern(outer, design), "is off its panel")
    hold(stopes, same(inner.walls, np.rint(inner.walls / step) * step), "has a corner off the lattice")
    heights = inner.widths
    hold(
        stopes, at_most(design.height.min, heights) & at_most(heights, np.array(design.height.max)), "has a bad height"
    )
    rises = [inner.walls[:, 1] - inner.walls[:, 0], inner.walls[:, :, 1] - inner.walls[:, :, 0]]
    hold(stopes, same(rises[0][:, 0], rises[0][:, 1]), "has a twisted floor or back")
    for rise, run, slope in zip(rises, (inner.length, inner.rise), design.max_slope, strict=True):
        hold(stopes, at_most(np.abs(rise), run[:, None, None] * np.tan(np.radians(slope))), "is too steep")
    skins = design.dilution or PanelDilution()
    hold(
        stopes,
        same(outer.walls - inner.walls, np.array([-(skins.floor or 0), skins.back or 0])),
        "has the wrong dilution",
    )


def _on_the_pattern(shapes: Shapes, design: AskedPanels) -> Mask:
    sides = np.column_stack([shapes.length, shapes.rise])
    pitches = np.add(design.size, design.pillar or 0)
    into = (np.column_stack([shapes.start, shapes.floor]) + SLACK) % pitches - SLACK
    size = np.array(design.size)
    if room := design.room_width:
        in_a_room = same(into, np.zeros(2)) & same(sides, np.array(room))
        beside_a_pillar = same(into, np.array(room)) & same(sides, size - room)
        return np.asarray((in_a_room | beside_a_pillar).all(1) & in_a_room.any(1))
    parts = np.array([round(size[0] / (design.drift_width or size[0])), 1])
    part: Floats = size / parts
    return np.asarray((same(sides, part) & same(into, np.rint(into / part).clip(0, parts - 1) * part)).all(1))


def check_partings(stopes: Sequence[Stope], design: AskedPanels, parting: float, grid: Grid) -> None:
    """`parting` is as it was asked for, before it was rounded."""
    shapes = designed_shapes(stopes, grid)
    places = np.column_stack([shapes.start, shapes.floor])
    order = np.lexsort([shapes.walls.mean((1, 2, 3)), *places.round(4).T])
    below, above = order[:-1], order[1:]
    stacked = same(places[below], places[above]).all(1)
    partings = shapes.walls[above[stacked], ..., 0] - shapes.walls[below[stacked], ..., 1]
    require(at_most(design.parting, partings).all(), "a parting is too thin")
    if design.continuity:
        agree = Neighbours.of(shapes).agree(parting, design.continuity.max_offset, 2 * SLACK)
        require(agree.all(), "two neighbours are neither apart nor in line")
