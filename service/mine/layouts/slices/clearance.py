"""How near a stope comes to an exclusion zone. It is for the check, and shares no method with the optimiser."""

import numpy as np

from service.mine.geometry.grid import Floats, Numbers
from service.mine.layouts.slices.kept_out import BOX_FACES, KeptOut, edges_of

STOPE_EDGES = edges_of(BOX_FACES)
AT_ONCE = 500  # Pieces.
PARALLEL = 1e-9


def comes_within(corners: Floats, zone: KeptOut, slack: float) -> bool:
    """Whether the stope with these eight corners enters the zone, or is nearer to it than the standoff."""
    middle = corners.mean(0)
    near = zone.near(corners.min(0), corners.max(0)) - middle
    corners = corners - middle
    for first in range(0, len(near), AT_ONCE):
        pieces = near[first : first + AT_ONCE]
        apart = _separation(corners, pieces, zone)
        # No two points are nearer than the separation, so most pieces need no closer look.
        close = pieces[apart < zone.standoff - slack]
        if apart.min() < -slack or any(_distance(corners, piece) < zone.standoff - slack for piece in close):
            return True
    return any(_encloses(surface, middle) for surface in zone.solids)


def _normals(corners: Floats, faces: Numbers) -> Floats:
    a, b, c, d = np.moveaxis(corners[..., faces, :], -2, 0)
    return np.cross(c - a, d - b)


def _separation(corners: Floats, pieces: Floats, zone: KeptOut) -> Floats:
    """For each piece, the widest gap along the axes that can part two convex solids. Negative if they overlap."""
    own_edges = corners[STOPE_EDGES[:, 1]] - corners[STOPE_EDGES[:, 0]]
    edges = pieces[:, zone.edges[:, 1]] - pieces[:, zone.edges[:, 0]]
    crossed = np.cross(edges[:, :, None], own_edges).reshape(len(pieces), -1, 3)
    own_normals = np.broadcast_to(_normals(corners, BOX_FACES), (len(pieces), len(BOX_FACES), 3))
    axes = np.concatenate([own_normals, _normals(pieces, zone.faces), crossed], 1)
    sizes = np.linalg.norm(axes, axis=2)
    stope = axes @ corners.T
    others = axes @ pieces.transpose(0, 2, 1)
    gaps = np.maximum(others.min(2) - stope.max(2), stope.min(2) - others.max(2))
    return np.asarray(np.where(sizes > PARALLEL, gaps / sizes.clip(PARALLEL), -np.inf).max(1))


def _distance(one: Floats, other: Floats) -> float:
    """Between two hulls: the nearest point to the origin among the blends of their corners' differences."""
    from scipy.optimize import nnls  # Here, since it is slow to load and seldom needed.

    differences = (one[:, None] - other).reshape(-1, 3)
    weights = nnls(np.vstack([differences.T, np.ones(len(differences))]), np.array([0, 0, 0, 1.0]))[0]
    return float(np.linalg.norm(weights @ differences) / weights.sum())


def _encloses(surface: Floats, point: Floats) -> bool:
    """By the solid angle that the surface fills, seen from the point (van Oosterom and Strackee, 1983)."""
    if not (surface[:, :, 2].min() < point[2] < surface[:, :, 2].max()):
        return False
    a, b, c = np.moveaxis(surface - point, 1, 0)
    la, lb, lc = (np.linalg.norm(corner, axis=1) for corner in (a, b, c))
    below = la * lb * lc + (a * b).sum(1) * lc + (b * c).sum(1) * la + (c * a).sum(1) * lb
    return bool(np.arctan2((a * np.cross(b, c)).sum(1), below).sum() > np.pi)
