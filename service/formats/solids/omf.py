"""Open Mining Format, versions 1 and 2. Each surface of triangles is a solid."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import IO

import numpy as np
import polars as pl

from service.formats.parsing.omf.element import Json, triple, warn_of_units
from service.formats.parsing.omf.project import BAD_PARQUET, MALFORMED, SIGNATURE
from service.formats.parsing.omf.version_1 import Version1
from service.formats.parsing.omf.version_2 import Version2
from service.formats.parsing.unpack import DAMAGE
from service.formats.shared.faults import bad_file, shortened
from service.formats.shared.source import Source
from service.formats.solids.drawn import MOST_TRIANGLES, Drawn, check_solids, check_triangles
from service.formats.solids.left_out import warn_of_left_out
from service.formats.solids.rounding import warn_of_singles
from service.mine.geometry.grid import Floats

KINDS = {
    "PointSetGeometry": "point set",
    "PointSet": "point set",
    "LineSetGeometry": "line set",
    "LineSet": "line set",
    "SurfaceGridGeometry": "grid surface",
    "GridSurface": "grid surface",
    "VolumeGridGeometry": "block model",
    "BlockModel": "block model",
    "SurfaceGeometry": "empty surface",
    "Surface": "empty surface",
}
CURE = "If any of it is a solid, export that as a closed surface of triangles."


@dataclass(frozen=True)
class _Element:
    name: str
    kind: str  # The format's name for its geometry.
    triangles: Floats | None = None


def read_omf_solids(file: IO[bytes], source: Source) -> list[Drawn]:
    elements = _elements(file, source)
    names = Counter(element.name for element in elements)
    solids, left_out = list[Drawn](), Counter[tuple[str, str]]()
    for number, element in enumerate(elements, 1):
        name = element.name.encode(errors="replace").decode()
        if not name or names[element.name] > 1:
            name = f"{name} ({number})".strip()
        if element.triangles is not None and len(element.triangles):
            solids.append(Drawn(name, element.triangles))
        else:
            left_out[name, KINDS.get(element.kind, "element of an unknown kind")] += 1
    check_solids(len(solids))
    warn_of_left_out(left_out, (), "elements", CURE, source.findings)
    return solids


def _elements(file: IO[bytes], source: Source) -> list[_Element]:
    file.seek(0)
    version = _Surfaces1 if file.read(len(SIGNATURE)) == SIGNATURE else _Surfaces2
    elements = []
    triangles = 0
    try:
        reader = version(file, source)
        warn_of_units(reader.project.get("units") or "", source)
        for element in reader.within(reader.project, np.zeros(3)):
            triangles += 0 if element.triangles is None else len(element.triangles)
            check_triangles(triangles)
            elements.append(element)
    except (*DAMAGE, *MALFORMED, *BAD_PARQUET) as error:
        cause = f"it lacks {error}" if isinstance(error, KeyError) else error
        raise bad_file(f"The OMF file is damaged or cut short: {shortened(cause)}.") from None
    return elements


class _Surfaces1(Version1):
    def within(self, project: Json, origin: Floats) -> Iterator[_Element]:
        origin = origin + _origin_of(project)
        for element in map(self.objects.__getitem__, project.get("elements", [])):
            geometry = self.objects[element["geometry"]]
            name = str(element.get("name") or "")
            kind = str(geometry["__class__"])
            if kind == "SurfaceGeometry":
                vertices = self._triples(geometry["vertices"]) + origin + _origin_of(geometry)
                yield _Element(name, kind, _triangles(name, vertices, self._triples(geometry["triangles"])))
            else:
                yield _Element(name, kind)

    def _triples(self, key: str) -> Floats:
        return self._unpacked(key, 9 * MOST_TRIANGLES).reshape(-1, 3)


class _Surfaces2(Version2):
    def within(self, holder: Json, origin: Floats) -> Iterator[_Element]:
        """Of the project, or of a composite. Each origin is relative to that of what holds it."""
        origin = origin + _origin_of(holder)
        for element in holder.get("elements", []):
            geometry = element["geometry"]
            name = str(element.get("name") or "")
            kind = str(geometry["type"])
            if kind == "Composite":
                yield from self.within(geometry, origin)
            elif kind == "Surface":
                vertices = self._vertices(geometry) + origin + _origin_of(geometry)
                corners = self._array(geometry["triangles"]).select("a", "b", "c").cast(pl.Float64).to_numpy()
                yield _Element(name, kind, _triangles(name, vertices, corners))
            else:
                yield _Element(name, kind)

    def _vertices(self, geometry: Json) -> Floats:
        stored = self._array(geometry["vertices"]).select("x", "y", "z")
        vertices = stored.cast(pl.Float64).to_numpy()
        if pl.Float32 in stored.dtypes:
            warn_of_singles(vertices, "A surface in single precision", self.source.findings)
        return vertices


def _origin_of(holder: Json) -> Floats:
    return triple(holder.get("origin", (0, 0, 0)))


def _triangles(name: str, vertices: Floats, corners: Floats) -> Floats:
    check_triangles(len(corners))
    if not ((corners >= 0) & (corners < len(vertices))).all():
        raise ValueError(f"a triangle of {name!r} names a vertex that the surface does not have")
    return vertices[corners.astype(np.int64)]
