"""The closed surface of a stope made of blocks, with no inner faces and every face turned outward."""

import itertools

import numpy as np

from service.mine.geometry.grid import Floats, Grid, Numbers
from service.mine.stopes.solid import Faces, Solid, fan, solid_name
from service.mine.stopes.stope import Stope

NUDGE = 1e-4  # In lengths: how far the two sides of a pinched edge are drawn apart.


def solid_of_blocks(stope: Stope, grid: Grid) -> Solid:
    planes, filled = _coarsest_cells(np.array(stope.boxes))
    corners, cells = _faces(filled)
    used, quads = np.unique(np.ravel_multi_index(tuple(corners.reshape(-1, 3).T), filled.shape), return_inverse=True)
    places = [plane[at] for plane, at in zip(planes, np.unravel_index(used, filled.shape), strict=True)]
    inward = np.sign(cells[:, None] + 0.5 - corners)
    vertices, faces = _unpinched(np.column_stack(places) * np.array(grid.block_size), quads.reshape(-1, 4), inward)
    return Solid(solid_name(stope), grid.to_world(vertices), faces)


def _coarsest_cells(boxes: Numbers) -> tuple[list[Numbers], Numbers]:
    """The planes where some box begins or ends, and which cells between them are mined, within an empty border.

    No other plane is needed, so a plain box has six faces.
    """
    low = boxes[:, :3]
    high = boxes[:, :3] + boxes[:, 3:]
    planes = [np.unique([low[:, axis], high[:, axis]]) for axis in range(3)]
    first, last = ([np.searchsorted(planes[a], ends[:, a]).tolist() for a in range(3)] for ends in (low, high))
    filled = np.zeros([len(plane) + 1 for plane in planes], bool)
    for i, j, k, ni, nj, nk in zip(*first, *last, strict=True):
        filled[i + 1 : ni + 1, j + 1 : nj + 1, k + 1 : nk + 1] = True
    return planes, filled


def _faces(filled: Numbers) -> tuple[Numbers, Numbers]:
    """The four corners of each face between rock mined and rock left, and the mined cell behind it."""
    corners, cells = [], []
    for axis, outward in itertools.product(range(3), (1, -1)):
        own = np.argwhere(filled & ~np.roll(filled, -outward, axis)) - 1
        normal, u, v = np.roll(np.eye(3, dtype=int), -axis, 0)
        corners.append(own[:, None] + normal * (outward > 0) + np.array([0 * u, u, u + v, v])[::outward])
        cells.append(own)
    return np.concatenate(corners), np.concatenate(cells)


def _unpinched(vertices: Floats, quads: Numbers, inward: Numbers) -> tuple[Floats, Faces]:
    """Where a stope touches itself along an edge, four faces would share it, and CAD would call the solid open.

    Each of the two cells there gets a midpoint of its own on that edge, a hair inside itself.
    """
    ahead = np.roll(quads, -1, 1)
    keys = np.minimum(quads, ahead) * len(vertices) + np.maximum(quads, ahead)
    _, edge, uses = np.unique(keys, return_inverse=True, return_counts=True)
    pinched = (uses[edge] > 2).reshape(quads.shape)
    faces = quads[~pinched.any(1)].tolist()
    points = list(vertices)
    middles = dict[tuple[int, ...], int]()
    for face in np.flatnonzero(pinched.any(1)):
        ring = []
        for side in range(4):
            ring.append(int(quads[face, side]))
            if pinched[face, side]:
                push = (inward[face, side] + inward[face, (side + 1) % 4]) / 2
                ring.append(middles.setdefault((keys[face, side], *push), len(points)))
                if ring[-1] == len(points):
                    points.append((vertices[quads[face, side]] + vertices[ahead[face, side]]) / 2 + NUDGE * push)
        faces += fan(ring, len(points))
        # The face's middle rises by just enough to give back the volume that its midpoints took.
        outward = -inward[face].mean(0)
        points.append(vertices[quads[face]].mean(0) + NUDGE / 4 * pinched[face].sum() * outward)
    return np.array(points), faces
