"""Polygons as triangles."""

import numpy as np

from service.formats.shared.faults import bad_file
from service.mine.geometry.grid import Floats, Numbers

MOST_CORNERS = 500  # Of a polygon that is not convex. The work grows as the cube of this.


def normals(triangles: Floats) -> Floats:
    """Each is as long as twice its triangle's area."""
    return np.cross(triangles[..., 1, :] - triangles[..., 0, :], triangles[..., 2, :] - triangles[..., 0, :])


def area_of(triangles: Floats) -> float:
    return float(np.linalg.norm(normals(triangles), axis=-1).sum() / 2)


def triangulate(polygons: Floats) -> Floats:
    """[n, k, 3] corners as [n, k - 2, 3, 3] triangles: a fan from the first corner, unless that would fold over."""
    corners = polygons.shape[1]
    triangles = polygons[:, [(0, corner, corner + 1) for corner in range(1, corners - 1)]]
    if corners > 3:
        facing = normals(triangles)
        folded = ((facing * facing.sum(1, keepdims=True)).sum(2) < 0).any(1)
        if corners == 4:
            triangles[folded] = polygons[folded][:, [(1, 2, 3), (1, 3, 0)]]
        elif corners > MOST_CORNERS and folded.any():
            raise bad_file(f"A face that is not convex has over {MOST_CORNERS} corners. Export it as triangles.")
        else:
            for polygon in np.flatnonzero(folded):
                triangles[polygon] = polygons[polygon][least_cover(polygons[polygon])]
    return triangles


def least_cover(ring: Floats) -> Numbers:
    """The triangles of least area that span a ring of points, as places in it. A flat ring is covered just once."""
    count = len(ring)
    area = np.zeros((count, count))
    apex = np.zeros((count, count), int)
    for span in range(2, count):
        first = np.arange(count - span)[:, None]
        between = first + np.arange(1, span)
        last = first + span
        own = np.linalg.norm(np.cross(ring[between] - ring[first], ring[last] - ring[first]), axis=2)
        total = area[first, between] + area[between, last] + own
        area[first, last] = total.min(1, keepdims=True)
        apex[first, last] = first + 1 + total.argmin(1, keepdims=True)
    triangles, chords = [], [(0, count - 1)]
    while chords:
        start, end = chords.pop()
        if end - start > 1:
            triangles.append((start, apex[start, end], end))
            chords += [(start, apex[start, end]), (apex[start, end], end)]
    return np.array(triangles)
