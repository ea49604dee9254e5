"""DXF. A layer names a solid.

ezdxf makes an object of every entity, which takes minutes for a mine's million faces. So the 3DFACEs and polyface
meshes of a text file are read as columns, and ezdxf reads whatever else there is to read.
"""

import io
import logging
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
import polars as pl
from ezdxf.document import Drawing
from ezdxf.lldxf.const import DXFError
from ezdxf.lldxf.tagger import binary_tags_loader
from ezdxf.render import MeshBuilder
from ezdxf.tools.codepage import toencoding

from service.formats.shared.faults import bad_file, shortened
from service.formats.solids.drawn import Drawn, check_triangles, gather
from service.formats.solids.polygons import triangulate
from service.formats.solids.text import lines_of, numbers_in
from service.mine.ground.grid import Floats, Numbers
from service.mine.notice import Findings

BINARY_MARK = b"AutoCAD Binary DXF"
ENTITY, NAME, LAYER, FLAGS = 0, 2, 8, 70  # Group codes.
POLYGON_MESH, POLYFACE, FACE_OR_CORNER = 16, 64, 128  # Flags. A vertex with both of the last two is a corner.
ACIS = ("3DSOLID", "BODY", "REGION", "SURFACE")
MOST_NESTING = 16
DAMAGE = (DXFError, ValueError, IndexError, KeyError, TypeError, StopIteration, ArithmeticError)

logging.getLogger("ezdxf").setLevel(logging.CRITICAL)  # It would copy pieces of a user's file into the service's log.


def is_text_dxf(text: bytes) -> bool:
    return re.match(rb"\s*(999\s*\n.*\n\s*)*0\s*\n\s*SECTION", text[:100_000]) is not None


def code_page_of(content: bytes) -> str:
    stated = re.search(rb"\$DWGCODEPAGE\s+3\s+(\w+)", content[:100_000])
    return toencoding(stated[1].decode()) if stated else "cp1252"


def read_binary_dxf(content: bytes, findings: Findings) -> list[Drawn]:
    return _read_document(content, findings)


def read_text_dxf(text: bytes, findings: Findings) -> list[Drawn]:
    entities = _Entities(_entity_tags(text))
    flags, kinds = entities.numbers(FLAGS).astype(np.int64), entities.kinds
    is_polyline = (kinds == "POLYLINE").to_numpy()
    if kinds.is_in(["INSERT", "MESH"]).any() or (flags[is_polyline] & POLYGON_MESH).any():
        return _read_document(text, findings)
    _warn_of_unread(kinds.filter(kinds.is_in(ACIS)), findings)

    loose = np.flatnonzero((kinds == "3DFACE").to_numpy())
    meshed, meshes = _polyfaces(entities, flags)
    quads = np.concatenate([_loose_faces(entities, loose), meshed])
    check_triangles(len(quads))
    layers = entities.layers().gather(np.concatenate([loose, meshes]))
    names = layers.unique(maintain_order=True).to_list()
    owners = layers.cast(pl.Enum(names)).to_physical().to_numpy()
    is_quad = (quads[:, 2] != quads[:, 3]).any(1)
    triangles = np.concatenate([quads[~is_quad, :3], triangulate(quads[is_quad]).reshape(-1, 3, 3)])
    owners = np.concatenate([owners[~is_quad], owners[is_quad].repeat(2)])
    return gather([_legible(name) for name in names], owners, triangles)


def _legible(text: str) -> str:
    """Escapes such as \\U+00E1 become letters, and what is no letter becomes a question mark."""
    return re.sub(r"\\U\+([0-9A-Fa-f]{4})", lambda code: chr(int(code[1], 16)), text).encode(errors="replace").decode()


def _entity_tags(text: bytes) -> pl.DataFrame:
    """The `code`, `text` and `line` of each tag in the ENTITIES section."""
    blank = text[: len(text) - len(text.lstrip())].count(b"\n")
    lines = lines_of(text.rstrip()).slice(blank)
    codes = lines.gather_every(2).head(len(lines) // 2)
    tags = lines.gather_every(2, offset=1).with_columns(code=codes["text"].cast(pl.Int16, strict=False))
    starts = (tags["code"] == ENTITY).fill_null(False)
    last = (starts & (tags["text"] == "EOF")).arg_true()
    if len(bad := tags.head(last[0] if len(last) else len(tags)).filter(pl.col("code").is_null())):
        line = bad["line"][0] - 1
        raise bad_file(f"Line {line} should be a DXF group code, and is not a whole number.", line)
    section = ((tags["code"] == NAME) & (tags["text"] == "ENTITIES") & starts.shift(1)).arg_true()
    if not len(section):
        return tags.clear()
    ends = (starts & (tags["text"] == "ENDSEC")).arg_true()
    if not len(ends := ends.filter(ends > section[0])):
        raise bad_file("The ENTITIES section has no end, so the file has been cut short.")
    return tags[section[0] + 1 : ends[0]]


class _Entities:
    """One row for each entity, and a column for any group code."""

    def __init__(self, tags: pl.DataFrame) -> None:
        tags = tags.with_columns(entity=(pl.col("code") == ENTITY).cum_sum().cast(pl.Int64) - 1)
        self._tags = tags.filter(pl.col("entity") >= 0).partition_by("code", as_dict=True)
        self._none = tags.clear()
        self.kinds, self.lines = self._with(ENTITY)["text"], self._with(ENTITY)["line"]

    def _with(self, code: int) -> pl.DataFrame:
        return self._tags.get((code,), self._none)

    def numbers(self, code: int, default: float = 0.0) -> Floats:
        column, tags = np.full(len(self.kinds), default), self._with(code)
        column[tags["entity"].to_numpy()] = numbers_in(tags)
        return column

    def points(self, corner: int, rows: Numbers, default: float = 0.0) -> Floats:
        x, y = (self.numbers(code + corner, default)[rows] for code in (10, 20))
        return np.column_stack([x, y, self.numbers(30 + corner)[rows]])

    def layers(self) -> pl.Series:
        tags = self._with(LAYER)
        return pl.repeat("0", len(self.kinds), eager=True).scatter(tags["entity"], tags["text"])


def _loose_faces(entities: _Entities, rows: Numbers) -> Floats:
    """Four corners for each 3DFACE. A triangle repeats its third."""
    quads = np.stack([entities.points(corner, rows, np.nan) for corner in range(4)], 1)
    if (short := np.isnan(quads[:, :3]).any((1, 2))).any():
        line = entities.lines[int(rows[short.argmax()])]
        raise bad_file(f"The 3DFACE on line {line} has fewer than three corners.", line)
    lacking = np.isnan(quads[:, 3]).any(1)
    quads[lacking, 3] = quads[lacking, 2]
    return quads


def _polyfaces(entities: _Entities, flags: Numbers) -> tuple[Floats, Numbers]:
    """Four corners for each face of a polyface mesh, and the row of its POLYLINE."""
    is_vertex = (entities.kinds == "VERTEX").to_numpy()
    head = np.maximum.accumulate(np.where(is_vertex, 0, np.arange(len(flags))))
    in_mesh = is_vertex & (flags[head] & POLYFACE > 0)
    is_face = in_mesh & (flags & (POLYFACE | FACE_OR_CORNER) == FACE_OR_CORNER)
    corners, faces = np.flatnonzero(in_mesh & ~is_face), np.flatnonzero(is_face)
    # An edge that is not to be drawn has a negative number.
    stated = np.abs(np.column_stack([entities.numbers(code)[faces] for code in (71, 72, 73, 74)]))
    faces, stated = faces[stated[:, 2] > 0], stated[stated[:, 2] > 0]
    stated[:, 3] = np.where(stated[:, 3] > 0, stated[:, 3], stated[:, 2])
    first, end = (np.searchsorted(head[corners], head[faces], side)[:, None] for side in ("left", "right"))
    if (absent := ((stated < 1) | (first + stated > end)).any(1)).any():
        line = entities.lines[int(faces[absent.argmax()])]
        raise bad_file(f"The face on line {line} names a vertex that its polyface mesh does not have.", line)
    return entities.points(0, corners)[first + stated.astype(np.int64) - 1], head[faces]


def _read_document(content: bytes, findings: Findings) -> list[Drawn]:
    triangles, unread, count = defaultdict[str, list[Floats]](list), [], 0
    try:
        if content.startswith(BINARY_MARK):
            document = Drawing.load(binary_tags_loader(content))
        else:
            document = Drawing.read(io.StringIO(content.decode(errors="replace").lstrip()))
        for layer, entity in _placed(document.modelspace(), "0", 0):
            unread += [entity.dxftype()] if entity.dxftype() in ACIS else []
            count += 1
            for polygon in _polygons(entity):
                triangles[_legible(layer)].append(triangulate(np.array([polygon], float))[0])
                count += len(polygon) - 3
            check_triangles(count)
    except DAMAGE as error:
        raise bad_file(f"The DXF file is damaged: {_legible(shortened(error))}") from None
    _warn_of_unread(unread, findings)
    return [Drawn(layer, np.concatenate(faces)) for layer, faces in triangles.items()]


def _placed(entities: Iterable[Any], inherited: str, depth: int) -> Iterator[tuple[str, Any]]:
    """Each entity with its layer, with blocks put where they are inserted. There, layer 0 takes the insert's."""
    if depth > MOST_NESTING:
        raise bad_file(f"Blocks lie over {MOST_NESTING} deep inside each other. Explode them, and export again.")
    for entity in entities:
        layer = entity.dxf.layer if entity.dxf.is_supported("layer") and entity.dxf.layer != "0" else inherited
        yield layer, entity
        if entity.dxftype() == "INSERT":
            check_triangles(entity.mcount)
            for insert in entity.multi_insert() if entity.mcount > 1 else [entity]:
                yield from _placed(insert.virtual_entities(), layer, depth + 1)


def _polygons(entity: Any) -> list[list[tuple[float, float, float]]]:
    kind = entity.dxftype()
    if kind == "3DFACE":
        faces = [entity.wcs_vertices()]
    elif kind == "MESH":
        faces = list(MeshBuilder.from_mesh(entity).faces_as_vertices())
    elif kind == "POLYLINE" and (entity.is_poly_face_mesh or entity.is_polygon_mesh):
        faces = list(MeshBuilder.from_polyface(entity).faces_as_vertices())
    else:
        faces = []
    return [[corner.xyz for corner in face] for face in faces if len(face) > 2]


def _warn_of_unread(kinds: Iterable[str], findings: Findings) -> None:
    if counts := Counter(kinds):
        listed = ", ".join(f"{count:,} {kind}" for kind, count in counts.items())
        findings.warn("entities_unread", f"These hold no faces, and were left out: {listed}. Export them as meshes.")
