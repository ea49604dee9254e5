"""DXF R12, which every mining package reads: one polyface mesh for each stope, on a layer of its own."""

import io
from collections.abc import Iterable

from ezdxf.addons import r12writer

from service.mine.solid import Solid

MOST_IN_A_MESH = 32767  # Its indices are 16-bit. A larger stope is written face by face.


def write_dxf(solids: Iterable[Solid]) -> bytes:
    text = io.StringIO()
    with r12writer(text) as drawing:
        for number, solid in enumerate(solids):
            vertices, colour = solid.vertices.tolist(), 1 + number % 6
            if max(len(vertices), len(solid.faces)) <= MOST_IN_A_MESH:
                drawing.add_polyface(vertices, solid.faces, solid.name, colour)
            else:
                for face in solid.faces:
                    drawing.add_3dface([vertices[corner] for corner in face], layer=solid.name, color=colour)
    return text.getvalue().encode()
