"""STL as text, with a named solid for each stope. The binary form would round a northing to half a metre."""

from collections.abc import Iterable

import numpy as np

from service.mine.stopes.solid import Solid


def write_stl(solids: Iterable[Solid]) -> bytes:
    lines = []
    for solid in solids:
        triangles = solid.triangles()
        a, b, c = solid.vertices[triangles].transpose(1, 0, 2)
        normals = np.cross(b - a, c - a)
        normals /= np.linalg.norm(normals, axis=1, keepdims=True).clip(np.finfo(float).tiny)
        vertices = [f"vertex {x!r} {y!r} {z!r}" for x, y, z in solid.vertices.tolist()]
        lines.append(f"solid {solid.name}")
        for (x, y, z), corners in zip(normals.tolist(), triangles.tolist(), strict=True):
            lines += [f"facet normal {x:.7g} {y:.7g} {z:.7g}", "outer loop"]
            lines += [*(vertices[corner] for corner in corners), "endloop", "endfacet"]
        lines.append(f"endsolid {solid.name}")
    return "\n".join([*(lines or ["solid stopes", "endsolid stopes"]), ""]).encode()
