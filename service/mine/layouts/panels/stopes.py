"""Stopes between a floor and a back: from the flat frame to the world, and back."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from service.mine.geometry.grid import Floats, Grid
from service.mine.layouts.slices.design import Slice, Slices, Tube
from service.mine.layouts.slices.shapes import Shapes
from service.mine.layouts.slices.stopes import Form, centroids_of, in_the_world, on_the_lattice, wall_radius
from service.mine.stopes.attitude import Z, geometry_of
from service.mine.stopes.pieces import UNIT_CUBE
from service.mine.stopes.stope import Radii

FAR_X, FAR_Y, ON_BACK = UNIT_CUBE.T
UPRIGHT = [1, 2, 0]  # The grid's axes, among those of the flat frame.


def corners_of(shapes: Shapes) -> Floats:
    """[stope, corner, axis], in the grid."""
    x = shapes.start[:, None] + FAR_X * shapes.length[:, None]
    y = shapes.floor[:, None] + FAR_Y * shapes.rise[:, None]
    return np.stack([x, y, shapes.walls[:, FAR_X, FAR_Y, ON_BACK]], 2)


def shapes_of(vertices: Sequence[object], grid: Grid) -> Shapes:
    """It reads x and y from two corners alone, so compare `corners_of` to see that the rest agree."""
    corners = grid.to_local(np.reshape(np.asarray(vertices), (-1, 8, 3)))
    walls = np.empty((len(corners), 2, 2, 2))
    walls[:, FAR_X, FAR_Y, ON_BACK] = corners[..., 2]
    (x, y, _), (far_x, far_y, _) = corners[:, 0].T, corners[:, 2].T
    return Shapes(x, far_x - x, y, far_y - y, walls)


def panels_of(designed: Shapes, design: Slices) -> list[Slice]:
    """The nearest stopes that the design has."""
    starts, numbers = design.sections.nearest(designed.start)
    rows = design.level_sets[0].levels
    floors = np.array([row.floor for row in rows])
    nearest = np.searchsorted((floors[:-1] + floors[1:]) / 2, designed.floor)
    tubes = [
        Tube(start, float(design.sections.lengths[number]), rows[row].floor, design.rises(rows[row].height)[0])
        for start, number, row in zip(starts.tolist(), numbers.tolist(), nearest.tolist(), strict=True)
    ]
    return on_the_lattice(tubes, designed, design.step)


def forms_of(stopes: Sequence[Slice], design: Slices, grid: Grid) -> Iterator[Form]:
    inner = Shapes.of(stopes, design)
    outer = inner.diluted(stopes, design)
    vertices, designed = (in_the_world(corners_of(shapes), grid) for shapes in (outer, inner))
    centroids = grid.to_world(centroids_of(outer)[:, UPRIGHT]).tolist()
    lowest, spans = outer.walls.min((1, 2, 3)).tolist(), np.ptp(outer.walls, (1, 2, 3)).tolist()
    heights = outer.widths
    sides = [(heights.mean(1), outer.length), (heights.mean(2), outer.rise)]
    walls = np.max([(mean * run[:, None] / (2 * (mean + run[:, None]))).max(1) for mean, run in sides], 0).tolist()
    for n, (stope, height) in enumerate(zip(stopes, heights.mean((1, 2)).tolist(), strict=True)):
        tube, low, high = stope.tube, stope.low, stope.high
        slopes = (low.turn + high.turn) / 2 / tube.length, (low.lean + high.lean) / 2 / tube.rise
        back = float(wall_radius(high.turn * design.step, high.lean * design.step, tube.length, tube.rise))
        yield Form(
            vertices=vertices[n],
            designed_vertices=designed[n],
            centroid=tuple(centroids[n]),
            size=(tube.length, tube.rise, spans[n]),
            floor=grid.bottom + lowest[n],
            radii=Radii(walls[n], back),
            geometry=geometry_of(height, Z, [slope * design.step for slope in slopes], grid.azimuth),
        )


def extraction_ratio(design: Slices) -> float | None:
    if design.rooms is None:
        return None
    return 1 - math.prod(each.lengths[1] / each.pitch for each in (design.sections, design.rooms))
