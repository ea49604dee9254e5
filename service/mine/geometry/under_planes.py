"""The volume under a plane, over the part of a four-sided outline that lies in the unit square. These serve kernels."""

from service.kernel import Floats, step

MOST_CORNERS = 8  # Of an outline that the square has cut.

Plane = tuple[float, float, float, float]  # A polygon's area, and a plane's mean, least and most height over it.


@step
def cut_to_the_square(outline: Floats, polygons: Floats) -> int:
    """Leaves the polygon in `polygons[0]`, and returns its number of corners."""
    count = len(outline)
    for n in range(count):
        polygons[0, n, 0], polygons[0, n, 1] = outline[n, 0], outline[n, 1]
    for edge in range(4):
        before, after = polygons[edge % 2], polygons[1 - edge % 2]
        axis, limit, inward = edge // 2, edge % 2, 1 - 2 * (edge % 2)
        kept = 0
        for n in range(count):
            following = (n + 1) % count
            here, there = inward * (before[n, axis] - limit), inward * (before[following, axis] - limit)
            if here >= 0 and kept < MOST_CORNERS:
                after[kept, 0], after[kept, 1] = before[n, 0], before[n, 1]
                kept += 1
            if here * there < 0 and kept < MOST_CORNERS:
                across = before[n, 1 - axis]
                after[kept, axis] = limit
                after[kept, 1 - axis] = across + (before[following, 1 - axis] - across) * (here / (here - there))
                kept += 1
        count = kept
    return count


@step
def lay_plane(polygon: Floats, corners: int, turn: float, lean: float, triangles: Floats) -> Plane:
    """The plane is turn·u + lean·w. For each triangle it writes its corners' heights, from the lowest, and its area."""
    u, w = polygon[0, 0], polygon[0, 1]
    least = most = first = turn * u + lean * w
    whole = moment = 0.0
    for n in range(corners - 2):
        second = turn * polygon[n + 1, 0] + lean * polygon[n + 1, 1]
        third = turn * polygon[n + 2, 0] + lean * polygon[n + 2, 1]
        area = (
            abs((polygon[n + 1, 0] - u) * (polygon[n + 2, 1] - w) - (polygon[n + 2, 0] - u) * (polygon[n + 1, 1] - w))
            / 2
        )
        triangles[n, 0] = min(first, second, third)
        triangles[n, 1] = max(min(first, second), min(max(first, second), third))
        triangles[n, 2] = max(first, second, third)
        triangles[n, 3] = area
        least, most = min(least, triangles[n, 0]), max(most, triangles[n, 2])
        whole += area
        moment += area * (first + second + third) / 3
    return whole, moment / whole if whole else 0.0, least, most


@step
def height_above(triangles: Floats, count: int, lift: float) -> float:
    """The integral of the plane's height once it is lifted, wherever that is positive."""
    total = 0.0
    for n in range(count):
        a, b, c = triangles[n, 0] + lift, triangles[n, 1] + lift, triangles[n, 2] + lift
        if a >= 0:
            total += triangles[n, 3] * (a + b + c)
        elif b > 0:
            total += triangles[n, 3] * (a + b + c - a * a * a / ((b - a) * (c - a)))
        elif c > 0:
            total += triangles[n, 3] * c * c * c / ((c - a) * (c - b))
    return total / 3
