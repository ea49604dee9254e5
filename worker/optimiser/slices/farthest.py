"""The farthest point across each kind of wall, of a convex piece grown by a standoff and cut to a tube.

That is the most of x − α·y − β·z. It is reached on an edge of the tube, on one of its four faces, or inside it. Each
case has a closed form, since the grown piece is bounded by balls, cylinders and planes. Every point tried lies in it.
"""

import math
from typing import NamedTuple

import numpy as np

from service.kernel import Floats, Ints, bare_kernel, step

ROUNDING = 1e-12


class Piece(NamedTuple):
    corners: Floats
    edges: Ints
    faces: Ints  # Four corners each, in order round it.
    radius: float


class Window(NamedTuple):
    """A tube, the slopes of its walls, and room for the answer."""

    y0: float
    y1: float
    z0: float
    z1: float
    alphas: Floats
    betas: Floats
    farthest: Floats  # [turn, lean], and −∞ if the piece misses the tube.


@step
def farthest_across(piece: Piece, window: Window) -> None:
    y0, y1, z0, z1, alphas, betas, farthest = window
    for turn in range(len(alphas)):
        for lean in range(len(betas)):
            farthest[turn, lean] = _inside(piece, window, alphas[turn], betas[lean])
    for y in y0, y1:
        on_floor, on_back = _on_a_line(piece, y, z0), _on_a_line(piece, y, z1)
        for lean in range(len(betas)):
            best = max(on_floor - betas[lean] * z0, on_back - betas[lean] * z1)
            best = max(best, _on_a_plane(piece, np.int64(1), y, betas[lean], z0, z1))
            for turn in range(len(alphas)):
                farthest[turn, lean] = max(farthest[turn, lean], best - alphas[turn] * y)
    for z in z0, z1:
        for turn in range(len(alphas)):
            best = _on_a_plane(piece, np.int64(2), z, alphas[turn], y0, y1)
            for lean in range(len(betas)):
                farthest[turn, lean] = max(farthest[turn, lean], best - betas[lean] * z)


@step
def _inside(piece: Piece, window: Window, alpha: float, beta: float) -> float:
    """On the ball about a corner."""
    corners = piece.corners
    norm = math.sqrt(1 + alpha * alpha + beta * beta)
    best = -np.inf
    for n in range(len(corners)):
        y = corners[n, 1] - piece.radius * alpha / norm
        z = corners[n, 2] - piece.radius * beta / norm
        if window.y0 <= y <= window.y1 and window.z0 <= z <= window.z1:
            best = max(best, corners[n, 0] + piece.radius / norm - alpha * y - beta * z)
    return best


@bare_kernel
def _on_a_plane(piece: Piece, axis: int, cut: float, slope: float, low: float, high: float) -> float:
    """The most of x − slope·h where `axis` is at `cut`, and the other axis, h, is between `low` and `high`.

    The plane cuts the ball about a corner in a circle, and the cylinder about an edge in an ellipse.
    """
    corners = piece.corners
    radius = piece.radius
    other = 3 - axis
    best = -np.inf
    for n in range(len(corners)):
        off = cut - corners[n, axis]
        if abs(off) <= radius:
            reach = math.sqrt((radius * radius - off * off) / (1 + slope * slope))
            h = corners[n, other] - reach * slope
            if low - ROUNDING <= h <= high + ROUNDING:
                best = max(best, corners[n, 0] + reach - slope * h)
    for n in range(len(piece.edges)):
        a, b = piece.edges[n, 0], piece.edges[n, 1]
        dx = corners[b, 0] - corners[a, 0]
        dh = corners[b, other] - corners[a, other]
        across = corners[b, axis] - corners[a, axis]
        if across:
            tilt = (slope * dh - dx) / across  # With it, (1, −slope, tilt) is square to the edge.
            reach = radius / math.sqrt(1 + slope * slope + tilt * tilt)
            share = (cut - corners[a, axis] - reach * tilt) / across
            h = corners[a, other] + share * dh - reach * slope
            if 0 <= share <= 1 and low - ROUNDING <= h <= high + ROUNDING:
                best = max(best, corners[a, 0] + share * dx + reach - slope * h)
    return best


@bare_kernel
def _on_a_line(piece: Piece, y: float, z: float) -> float:
    """The most x at this y and z."""
    corners = piece.corners
    radius = piece.radius
    best = -np.inf
    for n in range(len(corners)):
        left = radius * radius - (y - corners[n, 1]) ** 2 - (z - corners[n, 2]) ** 2
        if left >= 0:
            best = max(best, corners[n, 0] + math.sqrt(left))
    for n in range(len(piece.edges)):
        best = max(best, _through_a_cylinder(corners, piece.edges[n, 0], piece.edges[n, 1], radius, y, z))
    for n in range(len(piece.faces)):
        best = max(best, _through_a_face(corners, piece.faces, n, radius, y, z))
    return best


@step
def _through_a_cylinder(corners: Floats, a: int, b: int, radius: float, y: float, z: float) -> float:
    dx = corners[b, 0] - corners[a, 0]
    dy = corners[b, 1] - corners[a, 1]
    dz = corners[b, 2] - corners[a, 2]
    seen = math.hypot(dy, dz)  # The edge's length, seen along x.
    if not seen:
        return -np.inf
    along = ((y - corners[a, 1]) * dy + (z - corners[a, 2]) * dz) / seen
    aside = ((y - corners[a, 1]) * dz - (z - corners[a, 2]) * dy) / seen
    if abs(aside) > radius:
        return -np.inf
    reach = math.sqrt(radius * radius - aside * aside) / math.hypot(dx, seen)
    share = (along + reach * dx) / seen
    return corners[a, 0] + share * dx + reach * seen if 0 <= share <= 1 else -np.inf


@step
def _through_a_face(corners: Floats, faces: Ints, face: int, radius: float, y: float, z: float) -> float:
    a, b, c, d = faces[face, 0], faces[face, 1], faces[face, 2], faces[face, 3]
    px = corners[c, 0] - corners[a, 0]
    py = corners[c, 1] - corners[a, 1]
    pz = corners[c, 2] - corners[a, 2]
    qx = corners[d, 0] - corners[b, 0]
    qy = corners[d, 1] - corners[b, 1]
    qz = corners[d, 2] - corners[b, 2]
    nx, ny, nz = py * qz - pz * qy, pz * qx - px * qz, px * qy - py * qx
    size = math.sqrt(nx * nx + ny * ny + nz * nz)
    if abs(nx) <= ROUNDING * size:
        return -np.inf
    out = radius / size if nx > 0 else -radius / size
    y, z = y - out * ny, z - out * nz  # The foot of the point, on the face itself.
    for side in range(4):
        start, end = faces[face, side], faces[face, (side + 1) % 4]
        dy, dz = corners[end, 1] - corners[start, 1], corners[end, 2] - corners[start, 2]
        if (dy * (z - corners[start, 2]) - dz * (y - corners[start, 1])) * nx < 0:
            return -np.inf
    return corners[a, 0] - (ny * (y - corners[a, 1]) + nz * (z - corners[a, 2])) / nx + out * nx
