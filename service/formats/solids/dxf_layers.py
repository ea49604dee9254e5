"""What the layers of a DXF drawing hold, whichever way it was read."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field

import numpy as np

from service.formats.solids.drawn import Drawn, check_solids
from service.formats.solids.left_out import warn_of_left_out
from service.mine.geometry.grid import Floats
from service.mine.notice import Findings

DEFAULT_LAYER = "0"
ON_PAPER = " in paper space"
LABELS = ("TEXT", "MTEXT", "ATTDEF", "DIMENSION", "LEADER", "MLEADER", "MULTILEADER")
CURE = "If any of it is a solid, export that as 3DFACEs or a polyface mesh, in model space."
XREF = "external reference"
XREF_CURE = " Bind each external reference first, or upload its drawing too."


@dataclass
class Layers:
    """Names are as the file spells them."""

    faces: defaultdict[str, list[Floats]] = field(default_factory=lambda: defaultdict(list))  # Each [m, 3, 3].
    left_out: Counter[tuple[str, str]] = field(default_factory=Counter)  # By layer and kind of entity.

    def solids(self, findings: Findings) -> list[Drawn]:
        """One for each layer that has faces. As in CAD, case does not tell layers apart: the first spelling stands."""
        spellings: dict[str, str] = {}

        def name_of(layer: str) -> str:
            name = legible(layer).strip() or DEFAULT_LAYER
            return spellings.setdefault(name.lower(), name)

        faces = defaultdict[str, list[Floats]](list)
        for layer, triangles in self.faces.items():
            faces[name_of(layer)] += triangles
        check_solids(len(faces))

        left_out = Counter[tuple[str, str]]()
        for (layer, kind), count in self.left_out.items():
            labels_a_solid = kind in LABELS and name_of(layer) in faces
            if not labels_a_solid:
                left_out[name_of(layer), legible(kind)] += count
        refers = any(kind.startswith(XREF) for _, kind in left_out)
        warn_of_left_out(left_out, faces, "layers", CURE + (XREF_CURE if refers else ""), findings)
        return [Drawn(name, np.concatenate(triangles)) for name, triangles in faces.items()]


def legible(text: str) -> str:
    """Escapes such as \\U+00E1 become letters, and what is no letter becomes a question mark."""
    return re.sub(r"\\U\+([0-9A-Fa-f]{4})", lambda code: chr(int(code[1], 16)), text).encode(errors="replace").decode()
