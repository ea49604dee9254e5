"""How near a convex stope comes to some upright boxes. It is for the check, and shares nothing with the optimiser."""

import itertools

import numpy as np

from service.mine.ground.grid import Floats, Mask, turning
from service.mine.ground.standoff import Prisms
from service.mine.layouts.slices.solid import PRISM

EDGES = np.array(sorted({tuple(sorted(pair)) for ring in PRISM for pair in itertools.pairwise([*ring, ring[0]])}))
BOX_CORNERS = np.array(list(itertools.product((-1, 1), repeat=3)))
HALVINGS = 50  # Of an edge, in the search for its nearest point.
AT_ONCE = 2000


def comes_within(corners: Floats, zone: Prisms, standoff: float, slack: float) -> bool:
    """Whether the stope with these eight corners enters a box, or is nearer to one than the standoff."""
    axes = turning(zone.turn)
    corners, centres = corners @ axes.T, zone.centres @ axes.T
    reach = zone.halves + standoff
    near = np.flatnonzero(((centres - reach < corners.max(0)) & (centres + reach > corners.min(0))).all(1))
    for boxes in np.array_split(near, len(near) // AT_ONCE + 1) if len(near) else ():
        apart = _separation(corners, centres[boxes], zone.halves[boxes])
        if apart.min() < -slack:
            return True
        # No two points are nearer than the separation, so most boxes need no closer look.
        close = boxes[apart < standoff - slack]
        if len(close) and _distance(corners, centres[close], zone.halves[close]) < standoff - slack:
            return True
    return False


def _outward_normals(corners: Floats) -> Floats:
    a, b, c, d = corners[np.transpose(PRISM)]
    normals = np.cross(c - a, d - b)
    return np.asarray(normals / np.linalg.norm(normals, axis=1, keepdims=True))


def _separation(corners: Floats, centres: Floats, halves: Floats) -> Floats:
    """For each box, the widest gap along any of the axes that can part two convex solids. Negative if they overlap."""
    edges = corners[EDGES[:, 1]] - corners[EDGES[:, 0]]
    crossed = np.cross(edges[:, None], np.eye(3)).reshape(-1, 3)
    sizes = np.linalg.norm(crossed, axis=1, keepdims=True)
    usable = sizes[:, 0] > 1e-9
    axes = np.vstack([np.eye(3), _outward_normals(corners), crossed[usable] / sizes[usable]])
    stope, middles, radii = corners @ axes.T, centres @ axes.T, halves @ np.abs(axes).T
    return np.asarray(np.maximum(middles - radii - stope.max(0), stope.min(0) - middles - radii).max(1))


def _distance(corners: Floats, centres: Floats, halves: Floats) -> float:
    """Apart, they are nearest on an edge of the stope, or else where a box's corner faces one of its faces."""
    return min(_from_edges(corners, centres, halves), _from_faces(corners, centres, halves))


def _from_edges(corners: Floats, centres: Floats, halves: Floats) -> float:
    """The distance to a box is convex along an edge, so the sign of its slope says which half to keep."""
    start = corners[EDGES[:, 0]] - centres[:, None]
    along, sides = corners[EDGES[:, 1]] - corners[EDGES[:, 0]], halves[:, None]
    share = np.full((*start.shape[:2], 1), 0.5)
    for halving in range(2, HALVINGS):
        point = start + share * along
        outside = point - point.clip(-sides, sides)
        share -= np.sign((outside * along).sum(2, keepdims=True)) / 2**halving
    return float(np.linalg.norm(outside, axis=2).min())


def _from_faces(corners: Floats, centres: Floats, halves: Floats) -> float:
    points = (centres[:, None] + halves[:, None] * BOX_CORNERS).reshape(-1, 3)
    normals = _outward_normals(corners)
    heights = points @ normals.T - (corners[np.transpose(PRISM)[0]] * normals).sum(1)
    # A point faces a face if its foot on that plane is behind every other.
    feet = heights[:, None, :] - heights[:, :, None] * (normals @ normals.T)
    facing: Mask = (feet <= 1e-9).all(2) & (heights > -1e-9)
    return float(heights[facing].min(initial=np.inf))
