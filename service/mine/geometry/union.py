"""Joins solids that may overlap, so that no rock is inside two of them."""

from collections.abc import Sequence

import numpy as np

from service.mine.geometry.grid import Floats, Numbers


def united(solids: Sequence[tuple[Floats, Numbers]]) -> tuple[list[Floats], int]:
    """From vertices and triangles, to closed surfaces. Also how many had to stay apart, since they pinch somewhere."""
    import manifold3d  # Here, since few jobs need it.

    sound, apart = [], []
    for vertices, triangles in solids:
        mesh = manifold3d.Mesh64(np.ascontiguousarray(vertices), np.ascontiguousarray(triangles, np.uint64))
        solid = manifold3d.Manifold(mesh)
        if solid.status() == manifold3d.Error.NoError:
            sound.append(solid)
        else:
            apart.append(vertices[triangles])
    whole = manifold3d.Manifold.batch_boolean(sound, manifold3d.OpType.Add).to_mesh64()
    surface = np.array(whole.vert_properties)[:, :3][np.array(whole.tri_verts, np.int64)]
    return [surface, *apart] if len(surface) else apart, len(apart)
