"""Open Mining Format, version 1, which mining packages import: a surface for each stope, with its figures on its faces.

A file is a header, then compressed arrays, then JSON in which each object has a UUID and names others by theirs.
"""

import json
import math
import struct
import uuid
import zlib
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from service.formats.writers.tables import grade_heading
from service.mine.geometry.grid import Numbers
from service.mine.stopes.solid import Solid
from service.mine.stopes.stope import Stope

HEADER = struct.Struct("<4s32s16sQ")  # The mark, the version, the project's UUID, and where the JSON starts.
MARK, VERSION = b"\x84\x83\x82\x81", b"OMF-v0.9.0"
FIGURES = ("id", "value", "volume", "tonnes", "waste_fraction", "planned_dilution", "floor")
COLOUR = (232, 163, 61)


def write_omf(stopes: Sequence[Stope], solids: Sequence[Solid], name: str, made: str) -> bytes:
    """`made` is a time in ISO 8601, in UTC."""
    file = _File(name, f"{made[:19]}Z")
    elements = [_surface(file, solid, stope) for stope, solid in zip(stopes, solids, strict=True)]
    details = {"author": "openstope", "revision": "", "units": "", "origin": [0.0, 0.0, 0.0]}
    return file.finish(file.add("Project", name=name, description="", elements=elements, **details))


def _figures(stope: Stope) -> Mapping[str, float | None]:
    """Named as in `stopes.csv`."""
    own = {name: getattr(stope, name) for name in FIGURES}
    figures = own | {grade_heading(name, own): grade for name, grade in stope.grades.items()}
    figures |= {"undiluted_value": stope.undiluted.value} if stope.undiluted else {}
    return figures | ({"risk_paying": stope.risk.paying} if stope.risk else {})


def _surface(file: "_File", solid: Solid, stope: Stope) -> str:
    triangles = solid.triangles()
    geometry = file.add(
        "SurfaceGeometry",
        origin=[0.0, 0.0, 0.0],
        vertices=file.add_array("Vector3Array", solid.vertices.astype("<f8")),
        triangles=file.add_array("Int3Array", triangles.astype("<i8")),
    )
    data = []
    for name, figure in _figures(stope).items():
        array = file.add_array("ScalarArray", np.full(len(triangles), math.nan if figure is None else figure, "<f8"))
        data.append(file.add("ScalarData", name=name, description="", location="faces", array=array))
    looks = {"description": stope.name or "", "color": COLOUR, "subtype": "surface", "textures": []}
    return file.add("SurfaceElement", name=solid.name, geometry=geometry, data=data, **looks)


class _File:
    """The UUIDs follow from the name and the time, so that one result always gives the same bytes."""

    def __init__(self, name: str, made: str) -> None:
        self._made = made
        self._family = uuid.uuid5(uuid.NAMESPACE_OID, f"{name} {made}")
        self._arrays = bytearray()
        self._objects: dict[str, dict[str, Any]] = {}

    def add(self, kind: str, **fields: Any) -> str:
        id = str(uuid.uuid5(self._family, str(len(self._objects))))
        self._objects[id] = {"__class__": kind, "date_created": self._made, "date_modified": self._made, **fields}
        return id

    def add_array(self, kind: str, array: Numbers) -> str:
        start = HEADER.size + len(self._arrays)
        packed = zlib.compress(array.tobytes(), 1)
        self._arrays += packed
        return self.add(kind, array={"start": start, "length": len(packed), "dtype": array.dtype.str})

    def finish(self, project: str) -> bytes:
        header = HEADER.pack(MARK, VERSION, uuid.UUID(project).bytes, HEADER.size + len(self._arrays))
        return header + self._arrays + json.dumps(self._objects).encode()
