"""The closed surface of a stope, with no inner faces and every face turned outward."""

import itertools
from dataclasses import dataclass

import numpy as np

from service.mine.ground.grid import Floats, Grid
from service.mine.stopes import Numbers, Stope

NUDGE = 1e-4  # In lengths: how far the two sides of a pinched edge are drawn apart.
FLAT = 1e-7  # In lengths: a wall twisted by less is a plane.
# A `slices` stope's faces, if its floor runs anticlockwise seen from above and its back follows in the same order.
PRISM = [[0, 3, 2, 1], [4, 5, 6, 7], [0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7]]


@dataclass(frozen=True)
class Solid:
    name: str
    vertices: Floats  # In world coordinates.
    faces: list[list[int]]  # Triangles and flat quadrilaterals, anticlockwise from outside.


def solid_of(stope: Stope, grid: Grid) -> Solid:
    name = f"STOPE_{stope['id']:04}"
    if "vertices" in stope:
        return Solid(name, *_prism(np.array(stope["vertices"], float)))
    boxes = np.array(stope["boxes"])
    low, high = boxes[:, :3], boxes[:, :3] + boxes[:, 3:]
    # Only the planes where some box begins or ends are needed, so a plain box has six faces.
    planes = [np.unique([low[:, axis], high[:, axis]]) for axis in range(3)]
    first, last = ([np.searchsorted(planes[a], ends[:, a]).tolist() for a in range(3)] for ends in (low, high))
    filled = np.zeros([len(plane) + 1 for plane in planes], bool)
    for i, j, k, ni, nj, nk in zip(*first, *last, strict=True):
        filled[i + 1 : ni + 1, j + 1 : nj + 1, k + 1 : nk + 1] = True
    corners, cells = _faces(filled)
    used, quads = np.unique(np.ravel_multi_index(tuple(corners.reshape(-1, 3).T), filled.shape), return_inverse=True)
    places = np.column_stack(
        [plane[at] for plane, at in zip(planes, np.unravel_index(used, filled.shape), strict=True)]
    )
    inward = np.sign(cells[:, None] + 0.5 - corners)
    vertices, faces = _unpinched(places * np.array(grid.block_size), quads.reshape(-1, 4), inward)
    return Solid(name, grid.to_world(vertices), faces)


def _prism(corners: Floats) -> tuple[Floats, list[list[int]]]:
    """A twisted wall becomes four triangles about its middle. Either diagonal would change the volume."""
    a, b, c, d = corners[:4]
    if np.cross(c - a, d - b)[2] < 0:
        corners = corners[[0, 3, 2, 1, 4, 7, 6, 5]]
    points, faces = list(corners), []
    for ring in PRISM:
        a, b, c, d = corners[ring]
        normal = np.cross(c - a, d - b)
        if abs(normal @ (b - a)) <= FLAT * np.linalg.norm(normal):
            faces.append(ring)
        else:
            faces += _fan(ring, len(points))
            points.append(corners[ring].mean(0))
    return np.array(points), faces


def _fan(ring: list[int], middle: int) -> list[list[int]]:
    return [[a, b, middle] for a, b in itertools.pairwise([*ring, ring[0]])]


def _faces(filled: Numbers) -> tuple[Numbers, Numbers]:
    """The four corners of each face between rock mined and rock left, and the mined cell behind it."""
    corners, cells = [], []
    for axis, outward in itertools.product(range(3), (1, -1)):
        own = np.argwhere(filled & ~np.roll(filled, -outward, axis)) - 1
        normal, u, v = np.roll(np.eye(3, dtype=int), -axis, 0)
        corners.append(own[:, None] + normal * (outward > 0) + np.array([0 * u, u, u + v, v])[::outward])
        cells.append(own)
    return np.concatenate(corners), np.concatenate(cells)


def _unpinched(vertices: Floats, quads: Numbers, inward: Numbers) -> tuple[Floats, list[list[int]]]:
    """Where a stope touches itself along an edge, four faces would share it, and CAD would call the solid open.

    Each of the two cells there gets a midpoint of its own on that edge, a hair inside itself.
    """
    ahead = np.roll(quads, -1, 1)
    keys = np.minimum(quads, ahead) * len(vertices) + np.maximum(quads, ahead)
    _, edge, uses = np.unique(keys, return_inverse=True, return_counts=True)
    pinched = (uses[edge] > 2).reshape(quads.shape)
    faces, points, middles = quads[~pinched.any(1)].tolist(), list(vertices), dict[tuple[int, ...], int]()
    for face in np.flatnonzero(pinched.any(1)):
        ring = []
        for side in range(4):
            ring.append(int(quads[face, side]))
            if pinched[face, side]:
                push = (inward[face, side] + inward[face, (side + 1) % 4]) / 2
                ring.append(middles.setdefault((keys[face, side], *push), len(points)))
                if ring[-1] == len(points):
                    points.append((vertices[quads[face, side]] + vertices[ahead[face, side]]) / 2 + NUDGE * push)
        faces += _fan(ring, len(points))
        # The face's middle rises by just enough to give back the volume that its midpoints took.
        outward = -inward[face].mean(0)
        points.append(vertices[quads[face]].mean(0) + NUDGE / 4 * pinched[face].sum() * outward)
    return np.array(points), faces
