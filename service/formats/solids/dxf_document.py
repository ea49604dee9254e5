"""Any DXF drawing, through ezdxf: binary files, blocks, MESH entities and polygon meshes."""

import io
import logging
import struct
from collections.abc import Iterable
from typing import Any

import numpy as np
from ezdxf.document import Drawing
from ezdxf.entities.dxfentity import DXFTagStorage
from ezdxf.lldxf.const import VTX_SPLINE_VERTEX_CREATED, DXFError
from ezdxf.lldxf.tagger import binary_tags_loader
from ezdxf.render import MeshBuilder

from service.formats.shared.faults import bad_file, shortened
from service.formats.solids.drawn import check_triangles
from service.formats.solids.dxf_layers import DEFAULT_LAYER, ON_PAPER, XREF, Layers, legible
from service.formats.solids.polygons import triangulate
from service.mine.notice import Findings, Refusal

BINARY_MARK = b"AutoCAD Binary DXF"
MOST_NESTING = 16
TAIL = 100  # Bytes at the end of a file, in which its EOF mark stands.
# ezdxf takes a file on trust, so a wrong shape shows as any of these.
DAMAGE = (
    DXFError,
    ValueError,
    LookupError,
    TypeError,
    AttributeError,
    AssertionError,
    StopIteration,
    ArithmeticError,
    struct.error,
)

Polygon = list[tuple[float, float, float]]

logging.getLogger("ezdxf").setLevel(logging.CRITICAL)  # It would copy pieces of a user's file into the service's log.


def read_document(content: bytes, findings: Findings) -> Layers:
    try:
        if content.startswith(BINARY_MARK):
            document = Drawing.load(binary_tags_loader(content))
        else:
            text = io.StringIO()
            text.writelines(f"{line.decode(errors='replace').strip()}\n" for line in io.BytesIO(content.lstrip()))
            text.seek(0)
            document = Drawing.read(text)
        layers = _Reading(findings).layers_of(document.modelspace(), depth=0)
        sheets = [layout for layout in document.layouts if not layout.is_modelspace]
        for entity in (entity for sheet in sheets for entity in sheet if _polygons(entity)):
            layers.left_out[_layer_of(entity), entity.dxftype() + ON_PAPER] += 1
        return layers
    except DAMAGE as error:
        if b"EOF" not in content.rstrip(b"\0 \n")[-TAIL:]:
            raise cut_short() from None
        raise bad_file(f"The DXF file is damaged: {legible(shortened(error))}") from None


def cut_short() -> Refusal:
    return bad_file("The DXF file has no end, so it has been cut short. Export or copy it again.")


class _Reading:
    """Reads each block once, and moves its triangles to wherever it is inserted."""

    def __init__(self, findings: Findings) -> None:
        self._findings = findings
        self._blocks = dict[str, Layers]()
        self._count = 0

    def layers_of(self, entities: Iterable[Any], depth: int) -> Layers:
        if depth > MOST_NESTING:
            raise bad_file(f"Blocks lie over {MOST_NESTING} deep inside each other. Explode them, and export again.")
        layers = Layers()
        for entity in entities:
            if entity.dxftype() == "INSERT":
                self._insert(entity, layers, depth)
            elif polygons := _polygons(entity):
                self._spend(sum(len(polygon) - 2 for polygon in polygons))
                layers.faces[_layer_of(entity)] += [triangulate(np.array([each], float))[0] for each in polygons]
                self._warn_of_smoothing(entity)
            else:
                layers.left_out[_layer_of(entity), entity.dxftype()] += 1
        return layers

    def _insert(self, insert: Any, layers: Layers, depth: int) -> None:
        """What a block has on layer 0 takes the layer of its insert."""
        block = insert.block()
        name = insert.dxf.name
        own_layer = _layer_of(insert)
        if block is None:
            raise ValueError(f"it inserts the block {name!r}, and does not define it.")
        if block.block.is_xref or block.block.is_xref_overlay:
            layers.left_out[own_layer, f"{XREF} {name!r} to {block.block.dxf.xref_path}"] += 1
            return
        inside = self._block(block, depth)
        if not inside.faces and not inside.left_out:
            layers.left_out[own_layer, f"empty block {name!r}"] += 1
        for (layer, kind), count in inside.left_out.items():
            layers.left_out[own_layer if layer == DEFAULT_LAYER else layer, kind] += count * insert.mcount
        for layer, (triangles,) in inside.faces.items():
            self._spend(len(triangles) * insert.mcount)
            for copy in insert.multi_insert() if insert.mcount > 1 else [insert]:
                matrix = np.array(list(copy.matrix44().rows()))
                placed = triangles @ matrix[:3, :3] + matrix[3, :3]
                layers.faces[own_layer if layer == DEFAULT_LAYER else layer].append(placed)

    def _block(self, block: Any, depth: int) -> Layers:
        """With the triangles of each layer in one array."""
        if block.name not in self._blocks:
            spent = self._count
            inside = self.layers_of(block, depth + 1)
            self._count = spent  # Its triangles count where it is inserted.
            inside.faces.update({layer: [np.concatenate(parts)] for layer, parts in inside.faces.items()})
            self._blocks[block.name] = inside
        return self._blocks[block.name]

    def _spend(self, triangles: int) -> None:
        self._count += triangles
        check_triangles(self._count)

    def _warn_of_smoothing(self, entity: Any) -> None:
        if entity.dxftype() == "MESH" and entity.dxf.subdivision_levels:
            layer = shortened(legible(_layer_of(entity)))
            detail = f"A MESH on layer {layer!r} is smoothed in CAD, and was read by its own faces, without that."
            self._findings.warn("smoothing_ignored", detail)


def _layer_of(entity: Any) -> str:
    if isinstance(entity, DXFTagStorage):  # A kind that ezdxf does not know.
        return str(next((tag.value for tag in entity.xtags if tag.code == 8), DEFAULT_LAYER))
    return str(entity.dxf.layer) if entity.dxf.is_supported("layer") else DEFAULT_LAYER


def _polygons(entity: Any) -> list[Polygon]:
    kind = entity.dxftype()
    if kind == "3DFACE":
        faces = [entity.wcs_vertices()]
    elif kind == "MESH":
        faces = list(MeshBuilder.from_mesh(entity).faces_as_vertices())
    elif kind == "POLYLINE" and entity.is_poly_face_mesh:
        faces = list(MeshBuilder.from_polyface(entity).faces_as_vertices())
    elif kind == "POLYLINE" and entity.is_polygon_mesh:
        faces = _mesh_quads(entity)
    else:
        faces = []
    return [[corner.xyz for corner in face] for face in faces if len(face) > 2]


def _mesh_quads(mesh: Any) -> list[Any]:
    """A polygon mesh is rows of vertices. Where it is closed, the last row or column joins the first."""
    vertices = mesh.vertices
    rows = mesh.dxf.m_count
    columns = mesh.dxf.n_count
    if fitted := [vertex for vertex in vertices if vertex.dxf.flags & VTX_SPLINE_VERTEX_CREATED]:
        vertices = fitted
        rows = mesh.dxf.m_smooth_density
        columns = mesh.dxf.n_smooth_density
    if len(vertices) != rows * columns:
        raise ValueError(f"a polygon mesh of {rows} by {columns} has {len(vertices):,} vertices.")

    def corner(row: int, column: int) -> Any:
        return vertices[row % rows * columns + column % columns].dxf.location

    return [
        [corner(row, column), corner(row, column + 1), corner(row + 1, column + 1), corner(row + 1, column)]
        for row in range(rows if mesh.is_m_closed else rows - 1)
        for column in range(columns if mesh.is_n_closed else columns - 1)
    ]
