"""Kernels that measure exactly from triangles to the blocks of a grid."""

import math

import numpy as np

from service.kernel import Floats, Mask, Real, Whole, bare_kernel, step

Vector = tuple[float, float, float]

NEEDLE = 1e-9  # A triangle whose sides meet at a smaller angle has no plane to speak of, only edges.


@bare_kernel
def mark_blocks_near(triangles: Floats, size: Floats, skin: float, limit: float, near: Mask) -> None:
    """Marks each block that, with `skin` taken off its every face, is no farther than `limit` from a triangle."""
    half = size[0] / 2 - skin, size[1] / 2 - skin, size[2] / 2 - skin
    for triangle in range(len(triangles)):
        a = _corner(triangles, triangle, 0)
        b = _corner(triangles, triangle, 1)
        c = _corner(triangles, triangle, 2)
        normal = _unit_normal(_minus(b, a), _minus(c, a))
        low = min(a[0], b[0], c[0]), min(a[1], b[1], c[1]), min(a[2], b[2], c[2])
        high = max(a[0], b[0], c[0]), max(a[1], b[1], c[1]), max(a[2], b[2], c[2])
        first_i, end_i = _blocks_between(low[0] - limit, high[0] + limit, size[0], near.shape[0])
        first_j, end_j = _blocks_between(low[1] - limit, high[1] + limit, size[1], near.shape[1])
        first_k, end_k = _blocks_between(low[2] - limit, high[2] + limit, size[2], near.shape[2])
        for i in range(first_i, end_i):
            for j in range(first_j, end_j):
                for k in range(first_k, end_k):
                    if near[i, j, k]:
                        continue
                    centre = (i + 0.5) * size[0], (j + 0.5) * size[1], (k + 0.5) * size[2]
                    if _squared_gap(_minus(low, centre), _minus(high, centre), half) <= limit * limit:
                        own = _minus(a, centre), _minus(b, centre), _minus(c, centre)
                        near[i, j, k] = _within(own[0], own[1], own[2], normal, half, limit)


@bare_kernel
def _within(a: Vector, b: Vector, c: Vector, normal: Vector, half: Vector, limit: float) -> bool:
    """For a block about the origin. It is nearest to an edge, unless its point nearest the plane faces the triangle."""
    towards = math.copysign(half[0], normal[0]), math.copysign(half[1], normal[1]), math.copysign(half[2], normal[2])
    height, radius = _dot(a, normal), _dot(towards, normal)
    if abs(height) - radius > limit:
        return False
    if radius > 0:
        share = min(max(height / radius, -1.0), 1.0)
        point = share * towards[0], share * towards[1], share * towards[2]
        if min(_side(a, b, point, normal), _side(b, c, point, normal), _side(c, a, point, normal)) >= 0:
            return True
    return min(_to_edge(a, b, half), _to_edge(b, c, half), _to_edge(c, a, half)) <= limit * limit


@bare_kernel
def _to_edge(start: Vector, end: Vector, half: Vector) -> float:
    """The squared distance. Its slope along the edge only rises, and is straight between the planes of the faces.

    `low` and `high` close in on the piece where that slope passes zero.
    """
    along = _minus(end, start)
    low, high = 0.0, 1.0
    for face in range(6):
        axis = face >> 1
        share = ((half[axis] if face & 1 else -half[axis]) - start[axis]) / along[axis]
        if low < share < high:
            if _dot(_outside(start, along, share, half), along) < 0:
                low = share
            else:
                high = share
    falling = _dot(_outside(start, along, low, half), along)
    rising = _dot(_outside(start, along, high, half), along)
    share = low if falling >= 0 else high if rising <= 0 else low + (high - low) * falling / (falling - rising)
    gap = _outside(start, along, share, half)
    return _dot(gap, gap)


@step
def _outside(start: Vector, along: Vector, share: Real, half: Vector) -> Vector:
    """From the block to a point on an edge."""
    x, y, z = start[0] + share * along[0], start[1] + share * along[1], start[2] + share * along[2]
    return x - min(max(x, -half[0]), half[0]), y - min(max(y, -half[1]), half[1]), z - min(max(z, -half[2]), half[2])


@step
def _squared_gap(low: Vector, high: Vector, half: Vector) -> float:
    gap = (
        max(max(low[0], -high[0]) - half[0], 0.0),
        max(max(low[1], -high[1]) - half[1], 0.0),
        max(max(low[2], -high[2]) - half[2], 0.0),
    )
    return _dot(gap, gap)


@step
def _blocks_between(low: Real, high: Real, size: Real, count: Whole) -> tuple[Whole, Whole]:
    return np.int64(min(max(low / size, 0.0), count)), np.int64(min(max(high / size + 1, 0.0), count))


@step
def _side(start: Vector, end: Vector, point: Vector, normal: Vector) -> float:
    """Positive on the triangle's side of its edge."""
    return _dot(_cross(_minus(end, start), _minus(point, start)), normal)


@step
def _unit_normal(u: Vector, v: Vector) -> Vector:
    normal = _cross(u, v)
    length = math.sqrt(_dot(normal, normal))
    scale = 1 / length if length > NEEDLE * math.sqrt(_dot(u, u) * _dot(v, v)) else 0.0
    return normal[0] * scale, normal[1] * scale, normal[2] * scale


@step
def _corner(triangles: Floats, triangle: Whole, corner: Whole) -> Vector:
    return triangles[triangle, corner, 0], triangles[triangle, corner, 1], triangles[triangle, corner, 2]


@step
def _minus(u: Vector, v: Vector) -> Vector:
    return u[0] - v[0], u[1] - v[1], u[2] - v[2]


@step
def _dot(u: Vector, v: Vector) -> float:
    return u[0] * v[0] + u[1] * v[1] + u[2] * v[2]


@step
def _cross(u: Vector, v: Vector) -> Vector:
    return u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]
