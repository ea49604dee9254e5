"""DXF. A layer names a solid.

ezdxf makes an object of every entity, which takes minutes for a mine's million faces. So the 3DFACEs and polyface
meshes of a text file are read as columns, and ezdxf reads whatever else there is to read.
"""

import re

import numpy as np
import polars as pl
from ezdxf.tools.codepage import toencoding

from service.formats.shared.faults import bad_file
from service.formats.solids.drawn import Drawn, check_triangles, gather
from service.formats.solids.dxf_document import cut_short, read_document
from service.formats.solids.dxf_layers import DEFAULT_LAYER, ON_PAPER, Layers
from service.formats.solids.polygons import triangulate
from service.formats.solids.text import lines_of, numbers_in
from service.mine.geometry.grid import Floats, Mask, Numbers
from service.mine.notice import Findings

ENTITY, NAME, LAYER, PAPER_SPACE, FLAGS = 0, 2, 8, 67, 70  # Group codes.
POLYGON_MESH, POLYFACE, FACE_OR_CORNER = 16, 64, 128  # Flags. A vertex with both of the last two is a corner.
PARTS = ("VERTEX", "SEQEND", "ATTRIB")  # Each belongs to the entity before it.


def is_text_dxf(text: bytes) -> bool:
    return re.match(rb"\s*(999\s*\n.*\n\s*)*0\s*\n\s*SECTION", text[:100_000]) is not None


def code_page_of(content: bytes) -> str:
    stated = re.search(rb"\$DWGCODEPAGE\s+3\s+(\w+)", content[:100_000])
    return toencoding(stated[1].decode()) if stated else "cp1252"


def read_binary_dxf(content: bytes, findings: Findings) -> list[Drawn]:
    return read_document(content, findings).solids(findings)


def read_text_dxf(text: bytes, findings: Findings) -> list[Drawn]:
    entities = _Entities(_entity_tags(text))
    flags = entities.numbers(FLAGS).astype(np.int64)
    kinds = entities.kinds
    on_paper = entities.numbers(PAPER_SPACE) != 0
    is_polygon_mesh = (kinds == "POLYLINE").to_numpy() & (flags & POLYGON_MESH > 0)
    if is_polygon_mesh.any() or kinds.is_in(["INSERT", "MESH"]).any():
        return read_document(text, findings).solids(findings)
    return _layers_of(entities, flags, on_paper).solids(findings)


def _layers_of(entities: "_Entities", flags: Numbers, on_paper: Mask) -> Layers:
    loose = np.flatnonzero((entities.kinds == "3DFACE").to_numpy())
    meshed, meshes = _polyfaces(entities, flags)
    quads = np.concatenate([_loose_faces(entities, loose), meshed])
    rows = np.concatenate([loose, meshes])
    has_faces = np.zeros(len(flags), bool)
    has_faces[rows] = True
    if on_paper.any():
        quads = quads[~on_paper[rows]]
        rows = rows[~on_paper[rows]]
    check_triangles(len(quads))

    layers = Layers()
    layer_of = entities.layers()
    for solid in _by_layer(quads, layer_of.gather(rows)):
        layers.faces[solid.name].append(solid.triangles)
    described = pl.DataFrame({"layer": layer_of, "kind": entities.kinds})
    faceless = described.filter(~has_faces & ~on_paper).filter(~pl.col("kind").is_in(PARTS))
    layers.left_out.update(faceless.iter_rows())
    layers.left_out.update((layer, kind + ON_PAPER) for layer, kind in described.filter(has_faces & on_paper).rows())
    return layers


def _by_layer(quads: Floats, layers: pl.Series) -> list[Drawn]:
    names = layers.unique(maintain_order=True).to_list()
    owners = layers.cast(pl.Enum(names)).to_physical().to_numpy()
    is_quad = (quads[:, 2] != quads[:, 3]).any(1)
    triangles = np.concatenate([quads[~is_quad, :3], triangulate(quads[is_quad]).reshape(-1, 3, 3)])
    return gather(names, np.concatenate([owners[~is_quad], owners[is_quad].repeat(2)]), triangles)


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
    if len(section) > 1:
        raise bad_file("The file has several ENTITIES sections, as if drawings were joined. Export them as one.")
    if not len(section):
        if not len(last):
            raise cut_short()
        return tags.clear()
    ends = (starts & (tags["text"] == "ENDSEC")).arg_true()
    if not len(ends := ends.filter(ends > section[0])):
        raise cut_short()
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
        column = np.full(len(self.kinds), default)
        tags = self._with(code)
        column[tags["entity"].to_numpy()] = numbers_in(tags)
        return column

    def points(self, corner: int, rows: Numbers, default: float = 0.0) -> Floats:
        x, y = (self.numbers(code + corner, default)[rows] for code in (10, 20))
        return np.column_stack([x, y, self.numbers(30 + corner)[rows]])

    def layers(self) -> pl.Series:
        tags = self._with(LAYER)
        return pl.repeat(DEFAULT_LAYER, len(self.kinds), eager=True).scatter(tags["entity"], tags["text"])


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
    corners = np.flatnonzero(in_mesh & ~is_face)
    faces = np.flatnonzero(is_face)
    # An edge that is not to be drawn has a negative number.
    stated = np.abs(np.column_stack([entities.numbers(code)[faces] for code in (71, 72, 73, 74)]))
    faces = faces[stated[:, 2] > 0]
    stated = stated[stated[:, 2] > 0]
    stated[:, 3] = np.where(stated[:, 3] > 0, stated[:, 3], stated[:, 2])
    first, end = (np.searchsorted(head[corners], head[faces], side)[:, None] for side in ("left", "right"))
    if (absent := ((stated < 1) | (first + stated > end)).any(1)).any():
        line = entities.lines[int(faces[absent.argmax()])]
        raise bad_file(f"The face on line {line} names a vertex that its polyface mesh does not have.", line)
    return entities.points(0, corners)[first + stated.astype(np.int64) - 1], head[faces]
