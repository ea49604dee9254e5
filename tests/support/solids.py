"""Small solids, and files of them as other programs write them."""

import numpy as np

RING = [(0, 0), (1, 0), (1, 1), (0, 1)]
QUADS = [(3, 2, 1, 0), (4, 5, 6, 7), (0, 1, 5, 4), (1, 2, 6, 5), (2, 3, 7, 6), (3, 0, 4, 7)]
TRIANGLES = [(a, b, c) for a, *rest in QUADS for b, c in (rest[:2], rest[1:])]


def box(low, high):
    """Twelve triangles, wound outwards: the floor's two, the back's, then the walls' from the south."""
    return np.where([(*corner, top) for top in (0, 1) for corner in RING], high, low).astype(float)[TRIANGLES]


def as_obj(solids):
    lines = []
    for name, triangles in solids.items():
        lines.append(f"o {name}")
        for triangle in np.asarray(triangles).tolist():
            lines += [*("v {!r} {!r} {!r}".format(*corner) for corner in triangle), "f -3 -2 -1"]
    return "\n".join(lines).encode()


def as_binary_stl(triangles):
    facets = np.zeros(len(triangles), [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
    facets["corners"] = triangles
    return b"solid binary".ljust(80) + len(facets).to_bytes(4, "little") + facets.tobytes()
