"""Measures a closed surface in cells, by the divergence theorem.

Each triangle casts a shadow straight down. The solid is the shadows of the triangles that face up, less the shadows
of those that face down, so its volume in a cell is a signed sum of the shadows' volumes there. Each of those comes from
clipping the triangle to the cell. Corners are only ever interpolated along edges, and nothing is divided by a slope,
so a face that is upright, or nearly on a cell's face, costs no accuracy.
"""

from typing import NamedTuple

import numpy as np

from service.kernel import Floats, Ints, Real, Whole, bare_kernel, step
from service.mine.geometry.cell_tree import (
    LEAF,
    Box,
    CellTree,
    box_at,
    cell_box,
    common_part,
    least_side,
    most_cells_near,
    node_after,
)

ROUNDING = 4 * float(np.finfo(float).eps)  # How far a face may be out of place, as a share of the largest coordinate.
SUM_NOISE = 1e-13  # What adding many shadows may lose, as a share of the volume they fall in.
PLANE_DOUBT = 1e-12  # Far more than the rounding of a triple product, as a share of its largest possible size.
IMPOSSIBLE = 1e-6  # A cell that is overfull or negative by this share is no effect of rounding.
MOST_CORNERS = 32  # Six clips. Rounding can make each add half as many corners again.
MOST_DEPTH = 32

# How a shadow falls on a box.
MISSES, FILLS, CROSSES = 0, 1, 2


class Surface(NamedTuple):
    triangles: Floats
    boxes: Floats  # Around each triangle. The last row is around them all.
    planes: Floats  # Each triangle's normal, and how far from zero a product with it must be to trust its sign.
    casting: Ints  # The triangles, in an order that keeps those that matter to a node at the front.


def measure(tree: CellTree, triangles: Floats, touch: float) -> tuple[Ints, Floats, bool]:
    """The cells in the solid, their shared volumes, and whether any volume was impossible."""
    count = len(triangles)
    surface = Surface(triangles, np.empty((count + 1, 6)), np.empty((count, 4)), np.empty(count, np.int64))
    _describe(surface)
    room = most_cells_near(tree, surface.boxes[count])
    cells = np.empty(room, np.int64)
    volumes = np.empty(room)
    counts = np.empty(MOST_DEPTH, np.int64)
    polygons = np.empty((2, MOST_CORNERS, 3))
    found = _walk(tree, surface, touch, counts, polygons, cells, volumes)
    return cells[:found], volumes[:found], found < 0


@bare_kernel
def _describe(surface: Surface) -> None:
    """Fills in all that follows from the triangles."""
    corners = surface.triangles
    boxes = surface.boxes
    planes = surface.planes
    count = len(surface.triangles)
    for axis in range(3):
        boxes[count, axis] = np.inf
        boxes[count, axis + 3] = -np.inf
    for triangle in range(count):
        surface.casting[triangle] = triangle
        longest = 0.0
        for axis in range(3):
            a = corners[triangle, 0, axis]
            b = corners[triangle, 1, axis]
            c = corners[triangle, 2, axis]
            low, high = min(a, b, c), max(a, b, c)
            boxes[triangle, axis], boxes[triangle, axis + 3] = low, high
            boxes[count, axis], boxes[count, axis + 3] = min(boxes[count, axis], low), max(boxes[count, axis + 3], high)
            longest = max(longest, high - low)

            u, v = (axis + 1) % 3, (axis + 2) % 3
            au, av = corners[triangle, 0, u], corners[triangle, 0, v]
            bu, bv = corners[triangle, 1, u] - au, corners[triangle, 1, v] - av
            cu, cv = corners[triangle, 2, u] - au, corners[triangle, 2, v] - av
            planes[triangle, axis] = bu * cv - bv * cu
        planes[triangle, 3] = PLANE_DOUBT * longest * longest * longest


@bare_kernel
def _walk(
    tree: CellTree, surface: Surface, touch: Real, counts: Ints, polygons: Floats, cells: Ints, volumes: Floats
) -> int:
    """Lists the cells in the solid with their volumes. Returns how many, or -1 at an impossible volume.

    For each node on the way down, the first `counts[depth]` of `surface.casting` are the triangles whose shadows may
    fall on it. A child only shuffles its parent's share, so the parent's is still there for the other child.
    """
    around = box_at(surface.boxes, len(surface.triangles))
    first_leaf = len(tree.boxes) // 2
    skin = touch + ROUNDING * max(-around[0], -around[1], -around[2], around[3], around[4], around[5])
    node: Whole = np.int64(1)
    found = 0
    counts[0] = len(surface.triangles)
    while node:
        depth = 1
        while node >> depth:
            depth += 1
        reach = common_part(around, box_at(tree.boxes, node))
        casting = _bring_forward(surface, counts[depth - 1], reach) if least_side(reach) > 0 else 0
        if casting and node < first_leaf:
            counts[depth] = casting
            node *= 2
            continue
        if casting:
            first = (node - first_leaf) * LEAF
            for place in range(first, min(first + LEAF, len(tree.order))):
                cell = tree.order[place]
                volume = _volume_in_cell(surface, casting, cell_box(tree, cell), around, skin, polygons)
                if volume < 0:
                    return -1
                if volume > 0:
                    cells[found], volumes[found] = cell, volume
                    found += 1
        node = node_after(node)
    return found


@step
def _bring_forward(surface: Surface, count: Whole, box: Box) -> Whole:
    """Of the first `count` triangles, moves to the front those whose shadows may fall on the box, and counts them."""
    casting = surface.casting
    kept = 0
    for place in range(count):
        triangle = casting[place]
        if _may_shade(box_at(surface.boxes, triangle), box) and _shadow_on(surface, triangle, box) != MISSES:
            casting[place] = casting[kept]
            casting[kept] = triangle
            kept += 1
    return kept


@step
def _volume_in_cell(surface: Surface, count: Whole, cell: Box, around: Box, skin: Real, polygons: Floats) -> float:
    """The sum of the shadows, with noise snapped to an empty or a full cell. It is -1 if the sum is impossible."""
    part = common_part(cell, around)  # So that noise is measured against the solid, if the cell is much larger.
    if least_side(part) <= skin:
        return 0.0
    width, length, height = part[3] - part[0], part[4] - part[1], part[5] - part[2]
    room = width * length * height
    volume = 0.0
    for place in range(count):
        triangle = surface.casting[place]
        if _may_shade(box_at(surface.boxes, triangle), part):
            shadow = _shadow_on(surface, triangle, part)
            if shadow == FILLS:
                volume += room if surface.planes[triangle, 2] > 0 else -room
            elif shadow == CROSSES:
                volume += _shadow_volume(surface.triangles, triangle, part, polygons)

    noise = SUM_NOISE * room + skin * (width * length + length * height + height * width)
    margin = noise + IMPOSSIBLE * room
    if not -margin <= volume <= room + margin:
        return -1.0
    whole = (cell[3] - cell[0]) * (cell[4] - cell[1]) * (cell[5] - cell[2])
    if volume <= min(noise, room / 2):
        return 0.0
    return whole if volume >= whole - noise else volume


@step
def _may_shade(above: Box, box: Box) -> bool:
    return (above[0] < box[3]) & (above[3] > box[0]) & (above[1] < box[4]) & (above[4] > box[1]) & (above[5] > box[2])


@step
def _shadow_on(surface: Surface, triangle: Whole, box: Box) -> Whole:
    """Settles the plain cases without clipping. In doubt, the answer is CROSSES."""
    corners, planes = surface.triangles, surface.planes
    if planes[triangle, 2] == 0:
        return MISSES
    facing = 1.0 if planes[triangle, 2] > 0 else -1.0

    covers = True
    for corner in range(3):
        following = corner + 1 if corner < 2 else 0
        x, y = corners[triangle, corner, 0], corners[triangle, corner, 1]
        inward_x = facing * (y - corners[triangle, following, 1])
        inward_y = facing * (corners[triangle, following, 0] - x)
        least_x, most_x = _range_of(inward_x, box[0] - x, box[3] - x)
        least_y, most_y = _range_of(inward_y, box[1] - y, box[4] - y)
        if most_x + most_y <= 0:
            return MISSES
        covers &= least_x + least_y >= 0
    if surface.boxes[triangle, 2] >= box[5]:
        return FILLS if covers else CROSSES

    x, y, z = corners[triangle, 0, 0], corners[triangle, 0, 1], corners[triangle, 0, 2]
    least_x, most_x = _range_of(facing * planes[triangle, 0], box[0] - x, box[3] - x)
    least_y, most_y = _range_of(facing * planes[triangle, 1], box[1] - y, box[4] - y)
    least_z, most_z = _range_of(facing * planes[triangle, 2], box[2] - z, box[5] - z)
    if least_x + least_y + least_z > planes[triangle, 3]:  # The box is above the plane.
        return MISSES
    return FILLS if covers and most_x + most_y + most_z < -planes[triangle, 3] else CROSSES


@step
def _range_of(factor: Real, low: Real, high: Real) -> tuple[float, float]:
    return min(factor * low, factor * high), max(factor * low, factor * high)


@step
def _shadow_volume(triangles: Floats, triangle: Whole, box: Box, polygons: Floats) -> float:
    """The signed volume of a box that lies under a triangle. Places are measured from the box's low corner."""
    sides = box[3] - box[0], box[4] - box[1], box[5] - box[2]
    polygon = polygons[0]
    spare = polygons[1]
    count = np.int64(3)
    for corner in range(3):
        polygon[corner, 0] = triangles[triangle, corner, 0] - box[0]
        polygon[corner, 1] = triangles[triangle, corner, 1] - box[1]
        polygon[corner, 2] = triangles[triangle, corner, 2] - box[2]

    volume = 0.0
    for face in range(6):
        axis, is_high = face >> 1, face & 1
        limit, outward = (sides[axis], 1.0) if is_high else (0.0, -1.0)
        if face == 5:
            # All but the top is clipped. Count the full height, and then take off the space above what is inside.
            volume = sides[2] * _area_and_headroom(polygon, count, limit)[0]
        outside = 0
        for corner in range(count):
            outside += outward * (polygon[corner, axis] - limit) > 0
        if outside == count:
            return volume
        if outside:
            count = _clip(polygon, count, axis, limit, outward, spare)
            polygon, spare = spare, polygon
    return volume - _area_and_headroom(polygon, count, sides[2])[1]


@step
def _clip(polygon: Floats, count: Whole, axis: Whole, limit: Real, outward: Real, kept: Floats) -> Whole:
    """Writes the part of a polygon that is not beyond a face, and returns how many corners it has."""
    written = 0
    previous = count - 1
    was_inside = outward * (polygon[previous, axis] - limit) <= 0
    for corner in range(count):
        is_inside = outward * (polygon[corner, axis] - limit) <= 0
        if is_inside != was_inside:
            # Always from the inner end, so that the two triangles along an edge get the very same point.
            inner, outer = (corner, previous) if is_inside else (previous, corner)
            share = (limit - polygon[inner, axis]) / (polygon[outer, axis] - polygon[inner, axis])
            for along in range(3):
                kept[written, along] = polygon[inner, along] + share * (polygon[outer, along] - polygon[inner, along])
            kept[written, axis] = limit
            written += 1
        if is_inside:
            for along in range(3):
                kept[written, along] = polygon[corner, along]
            written += 1
        previous, was_inside = corner, is_inside
    return written


@step
def _area_and_headroom(polygon: Floats, count: Whole, top: Real) -> tuple[float, float]:
    """A flat polygon's signed area in plan, and the signed volume between it and the level `top`."""
    x, y, z = polygon[0, 0], polygon[0, 1], polygon[0, 2]
    area, headroom = 0.0, 0.0
    for b in range(1, count - 1):
        c = b + 1
        piece = ((polygon[b, 0] - x) * (polygon[c, 1] - y) - (polygon[b, 1] - y) * (polygon[c, 0] - x)) / 2
        area += piece
        headroom += piece * ((top - z) + (top - polygon[b, 2]) + (top - polygon[c, 2]))
    return area, headroom / 3
