"""The ground above or below an open surface, as a closed solid whose sides rise straight from the surface's edge."""

import numpy as np

from service.mine.geometry.grid import Floats, Grid, Mask
from service.mine.geometry.rays import cross
from service.mine.model.wireframes import Wireframe, Wireframes

RAYS = 400  # Along each side of the points that are tested against a surface's edge.


def ground_beyond(surface: Wireframe, upward: bool, model: Grid, standoff: float) -> Wireframe | None:
    """It reaches much farther from the model than any stope can. None if the surface is nowhere near, in plan."""
    corners = model.to_world(model.corners())
    margin = float(np.linalg.norm(model.extent)) + standoff
    low, high = corners.min(0) - margin, corners.max(0) + margin
    triangles = surface.vertices[surface.triangles]
    is_near = ((triangles.max(1) > low) & (triangles.min(1) < high))[:, :2].all(1)
    areas = plan_areas(triangles)
    faces = np.where(areas[:, None] > 0, surface.triangles, surface.triangles[:, ::-1])[is_near & (areas != 0)]
    if not len(faces):
        return None
    used, faces = np.unique(faces, return_inverse=True)
    faces = faces.reshape(-1, 3)
    vertices = surface.vertices[used]
    lid = vertices.copy()
    lid[:, 2] = max(high[2], vertices[:, 2].max() + 1) if upward else min(low[2], vertices[:, 2].min() - 1)

    # An edge that two faces run along in opposite directions is inside the surface.
    start, end = faces.ravel(), np.roll(faces, -1, 1).ravel()
    count = len(vertices)
    edges, which = np.unique(np.minimum(start, end) * count + np.maximum(start, end), return_inverse=True)
    net = np.bincount(which, np.sign(end - start)).astype(int)
    ends = np.repeat(np.column_stack(np.divmod(edges, count)), np.abs(net), 0)
    start, end = np.where(np.repeat(net, np.abs(net))[:, None] > 0, ends, ends[:, ::-1]).T
    sides = np.column_stack([start, end, end + count, start, end + count, start + count]).reshape(-1, 3)
    closed = np.concatenate([faces[:, ::-1], faces + count, sides])
    return Wireframe(surface.name, np.concatenate([vertices, lid]), closed if upward else closed[:, ::-1])


def covers(surface: Wireframes, points: Floats) -> Mask:
    """Whether each point is within the surface's edge in plan, to one part in some hundreds of their spread."""
    low = np.append(points.min(0)[:2], 0)
    spacing = np.append(np.maximum(np.ptp(points, axis=0)[:2], 1.0) / (RAYS - 1), 1)
    triangles = np.concatenate([(each.vertices[each.triangles] - low) / spacing for each in surface])
    column, row, _ = np.rint((points - low) / spacing).astype(int).T
    return np.isin(column * RAYS + row, cross(triangles, RAYS, RAYS).ray)


def plan_areas(triangles: Floats) -> Floats:
    """Twice over, and positive for a triangle that runs anticlockwise."""
    one, other = (triangles[:, corner, :2] - triangles[:, 0, :2] for corner in (1, 2))
    return np.asarray(one[:, 0] * other[:, 1] - one[:, 1] * other[:, 0])
