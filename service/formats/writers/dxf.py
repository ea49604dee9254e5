"""DXF R12, which every mining package reads: each stope on a layer of its own, as a polyface mesh or as 3DFACEs."""

import io
from collections.abc import Iterable

from service.mine.stopes.development import NO_DEVELOPMENT, Development
from service.mine.stopes.solid import Solid

MOST_IN_A_MESH = 32767  # Its indices are 16-bit. A larger stope is written face by face.
# In AutoCAD's index: white or black, orange, grey and violet. Stopes take 1 to 6.
DRIVE_COLOUR, DECLINE_COLOUR = 7, 30
HEADING_LAYERS = {"drive": ("VEIN_DRIVES", 8), "crosscut": ("CROSSCUTS", 200)}
TEXT_HEIGHT = 1.0


def write_dxf(
    solids: Iterable[Solid], development: Development = NO_DEVELOPMENT, polyface: bool = True, labelled: bool = False
) -> bytes:
    """With access, lines follow: those that were costed on DRIVES and DECLINE, and those that were laid out."""
    from ezdxf.addons import r12writer  # Here, since it would slow the start of every API.

    text = io.StringIO()
    with r12writer(text) as drawing:
        for number, solid in enumerate(solids):
            vertices = solid.vertices.tolist()
            colour = 1 + number % 6
            if polyface and max(len(vertices), len(solid.faces)) <= MOST_IN_A_MESH:
                drawing.add_polyface(vertices, solid.faces, solid.name, colour)
            else:
                for face in solid.faces:
                    drawing.add_3dface([vertices[corner] for corner in face], layer=solid.name, color=colour)
            if labelled:
                drawing.add_text(solid.name, solid.vertices.mean(0).tolist(), TEXT_HEIGHT, layer="NAMES")
        for level in development.levels or ():
            if level.drive:
                drawing.add_line(level.drive.start, level.drive.end, "DRIVES", DRIVE_COLOUR)
        if development.access and (decline := development.access.decline):
            drawing.add_line(decline.top, decline.bottom, "DECLINE", DECLINE_COLOUR)
        for heading in (heading for level in development.levels or () for heading in level.headings or ()):
            layer, colour = HEADING_LAYERS[heading.kind]
            drawing.add_polyline(heading.points, layer=layer, color=colour)
    return text.getvalue().encode()
