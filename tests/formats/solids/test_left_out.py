"""Whatever a file holds is either read or named."""

import io
import zipfile

import ezdxf
import numpy as np
import pytest
from ezdxf.render import forms

from tests.formats.solids.test_reading import CUBE, FAR, read, refusal, told, volumes
from tests.support.solids import as_binary_stl, as_obj

SQUARE = [(0, 0), (9, 0), (9, 9), (0, 9)]
FORMS = pytest.mark.parametrize("form", ["asc", "bin"])


def drawing(version="R2010"):
    document = ezdxf.new(version)
    forms.cube().render_3dfaces(document.modelspace(), dxfattribs={"layer": "STOPE"})
    return document


def saved(document, form="asc"):
    stream = io.BytesIO() if form == "bin" else io.StringIO()
    document.write(stream, fmt=form)
    return stream.getvalue() if form == "bin" else stream.getvalue().encode()


FACELESS = {
    "3DSOLID": lambda space: space.add_3dsolid(),
    "REGION": lambda space: space.add_region(),
    "LOFTEDSURFACE": lambda space: space.add_lofted_surface(),
    "EXTRUDEDSURFACE": lambda space: space.add_extruded_surface(),
    "REVOLVEDSURFACE": lambda space: space.add_revolved_surface(),
    "SWEPTSURFACE": lambda space: space.add_swept_surface(),
    "LWPOLYLINE": lambda space: space.add_lwpolyline(SQUARE, close=True, dxfattribs={"thickness": 20}),
    "CIRCLE": lambda space: space.add_circle((0, 0), 2, dxfattribs={"thickness": 20}),
    "SOLID": lambda space: space.add_solid(SQUARE),
    "LINE": lambda space: space.add_line((0, 0), (1, 1)),
    "POLYLINE": lambda space: space.add_polyline3d(SQUARE, close=True),
}


@FORMS
@pytest.mark.parametrize("in_blocks", [False, True])
def test_every_layer_that_gave_no_face_is_named_with_what_it_holds(in_blocks, form):
    document = drawing()
    space = document.blocks.new("inner") if in_blocks else document.modelspace()
    for kind, add in FACELESS.items():
        add(space).dxf.layer = f"VOID {kind}"
    space.add_polyface().dxf.layer = "NO FACES"
    space.add_3dsolid().dxf.layer = "stope"
    space.add_text("Stope 1").dxf.layer = "STOPE"
    if in_blocks:
        document.blocks.new("outer").add_blockref("inner", (0, 0), {"xscale": 2, "rotation": 30})
        document.modelspace().add_blockref("outer", (0, 0), {"yscale": 3})
    for entity in space.query("3DSOLID REGION LOFTEDSURFACE EXTRUDEDSURFACE REVOLVEDSURFACE SWEPTSURFACE"):
        entity.sat = ["a body"]  # ezdxf does not write one that is empty.

    file = read(saved(document, form))
    whole, part = file.summary.warnings
    assert volumes(file) == {"STOPE": 1} and whole.code == part.code == "entities_unread"
    assert all(f"'VOID {kind}' (1 {kind})" in whole.detail for kind in FACELESS)
    assert "'NO FACES' (1 POLYLINE)" in whole.detail
    assert "Only part" in part.detail and "'STOPE' (1 3DSOLID)." in part.detail


@pytest.mark.parametrize("kind", ["PLANESURFACE", "NURBSURFACE", "ACAD_PROXY_ENTITY", "AECC_TIN_SURFACE"])
@pytest.mark.parametrize("has_mesh", [False, True])
def test_a_kind_that_no_library_knows_is_named_too(kind, has_mesh):
    document = drawing()
    document.modelspace().add_point((0, 0), {"layer": "VOID"})
    if has_mesh:
        forms.cube().translate(5).render_mesh(document.modelspace())
    content = saved(document).replace(b"\nPOINT\n", f"\n{kind}\n".encode())
    content = content.replace(b"AcDbPoint\n", b"AcDbProxyEntity\n")
    assert f"'VOID' (1 {kind})" in told(read(content))


@FORMS
def test_an_external_reference_is_named_with_its_file_however_deep_it_lies(form):
    document = drawing()
    document.add_xref_def("old/voids.dwg", "voids")
    document.blocks.new("level").add_blockref("voids", (0, 0))
    document.modelspace().add_blockref("level", (0, 0), {"layer": "MINED"})
    detail = told(read(saved(document, form)))
    assert "'MINED' (1 external reference 'voids' to old/voids.dwg)" in detail and "Bind" in detail


def test_a_drawing_of_strings_alone_is_refused_with_their_layer():
    document = ezdxf.new()
    document.modelspace().add_polyline3d(SQUARE, dxfattribs={"layer": "VOID"})
    assert "'VOID' (1 POLYLINE)" in refusal(saved(document))


@FORMS
def test_blocks_are_put_where_cad_puts_them(form):
    document = ezdxf.new()
    forms.cube(center=False).scale(1, 2, 3).render_polyface(document.blocks.new("inner", base_point=(1, 0, 0)))
    document.blocks.new("outer").add_blockref("inner", (3, 0, 1), {"rotation": 90, "xscale": -1})
    insert = document.modelspace().add_blockref("outer", FAR, {"layer": "A", "xscale": 2})
    insert.grid(size=(2, 3), spacing=(10, 20))
    file = read(saved(document, form))
    assert volumes(file) == {"A": 6 * 12} and not told(file)
    assert file.summary.min == pytest.approx(FAR + np.array([2, 0, 1]), abs=1e-6)
    assert file.summary.max == pytest.approx(FAR + np.array([46, 11, 4]), abs=1e-6)


def test_a_block_that_holds_itself_is_refused():
    document = drawing()
    document.blocks.new("loop").add_blockref("loop", (0, 0))
    document.modelspace().add_blockref("loop", (0, 0))
    assert "deep inside each other" in refusal(saved(document))


@FORMS
@pytest.mark.parametrize("version", ["R12", "R2010"])
@pytest.mark.parametrize("kind", ["3dfaces", "polyface"])
def test_paper_space_is_not_read_and_its_faces_are_named(kind, version, form):
    document = drawing(version)
    getattr(forms.cube().scale(5, 5, 5), f"render_{kind}")(document.paperspace(), dxfattribs={"layer": "LEGEND"})
    document.paperspace().add_line((0, 0), (1, 1), {"layer": "BORDER"})
    file = read(saved(document, form))
    assert volumes(file) == {"STOPE": 1}
    assert "'LEGEND'" in told(file) and "in paper space" in told(file) and "BORDER" not in told(file)


@FORMS
def test_layers_that_differ_only_by_case_are_one(form):
    document = ezdxf.new()
    for number, triangle in enumerate(CUBE):
        document.modelspace().add_3dface(triangle, {"layer": ["Cámara", "CÁMARA", "cámara"][number % 3]})
    file = read(saved(document, form))
    assert volumes(file) == {"Cámara": 1000} and not told(file)


def with_mesh(rows, **closed):
    document = ezdxf.new()
    mesh = document.modelspace().add_polymesh(rows.shape[:2], {"layer": "VOID"})
    for place in np.ndindex(rows.shape[:2]):
        mesh.set_mesh_vertex(place, rows[place] + FAR)
    mesh.close(**closed)
    return document


DIAMOND = np.array([(1, 0, 0), (0, 1, 0), (-1, 0, 0), (0, -1, 0)])
PRISM = np.array([DIAMOND * radius + (0, 0, z) for radius, z in [(0, 0), (5, 0), (5, 4), (0, 4)]])
RING = np.array([DIAMOND * radius + (0, 0, z) for radius, z in [(3, 0), (5, 0), (5, 4), (3, 4)]])


@FORMS
@pytest.mark.parametrize(
    ("rows", "m_close", "n_close", "volume"),
    [(PRISM, False, True, 200), (PRISM.swapaxes(0, 1), True, False, 200), (RING, True, True, 128)],
)
def test_a_polygon_mesh_is_closed_whichever_way_it_says(rows, m_close, n_close, volume, form):
    file = read(saved(with_mesh(rows, m_close=m_close, n_close=n_close), form))
    assert volumes(file) == {"VOID": volume} and not told(file)


def test_the_smoothing_of_a_mesh_is_not_ignored_in_silence():
    document = ezdxf.new()
    forms.cube().render_mesh(document.modelspace(), dxfattribs={"subdivision_levels": 2})
    assert [warning.code for warning in read(saved(document)).summary.warnings] == ["smoothing_ignored"]


@pytest.mark.parametrize(
    "content",
    [saved(drawing("R12"), "bin"), saved(drawing(), "bin"), as_binary_stl(CUBE)],
    ids=["R12", "R2010", "STL"],
)
def test_a_binary_file_that_is_cut_anywhere_is_refused_as_cut_short(content):
    for length in [*range(90, len(content), len(content) // 23), *range(len(content) - 6, len(content) - 1)]:
        assert "cut short" in refusal(content[:length])


def test_a_text_drawing_that_is_cut_before_its_entities_is_refused_as_cut_short():
    assert "cut short" in refusal(saved(drawing())[:2000])


def test_objects_without_faces_are_named():
    content = as_obj({"stope": CUBE}) + b"\nl 1 2\no outline\nl 1 2 3\no void\nv 1 2 3\n"
    detail = told(read(content))
    assert "left out: 'outline' (1 line), 'void' (vertices at most)." in detail and "'stope' (1 line)" in detail


@pytest.mark.parametrize("line", ["# from C:\\mine\\", "mtllib C:\\mine\\"])
def test_a_backslash_at_the_end_of_a_folder_does_not_swallow_a_vertex(line):
    file = read(as_obj({"stope": CUBE}).replace(b"\nv ", f"\n{line}\nv ".encode(), 1))
    assert volumes(file) == {"stope": 1000} and not told(file)


def as_text(triangles, spell, suffix):
    corners = [[" ".join(map(spell, corner)) for corner in triangle] for triangle in triangles.tolist()]
    if suffix == "obj":
        return "".join("v {}\nv {}\nv {}\nf -3 -2 -1\n".format(*each) for each in corners).encode()
    facet = "facet normal 0 0 0\nouter loop\nvertex {}\nvertex {}\nvertex {}\nendloop\nendfacet\n"
    return f"solid a\n{''.join(facet.format(*each) for each in corners)}endsolid a\n".encode()


def test_a_text_solid_without_facets_is_named():
    assert "'void' (no facets)" in told(read(as_text(CUBE, repr, "stl") + b"solid void\nendsolid void\n"))


ON_MINE_GRID = CUBE * 4.4 + [385000.3, 7685000.55, 100]
ON_WHOLE_METRES = CUBE * 2 + [412300, 6523100, -140]


@pytest.mark.parametrize("suffix", ["stl", "obj"])
@pytest.mark.parametrize(
    ("triangles", "spell", "step"),
    [
        (ON_MINE_GRID, "{:e}".format, "1"),
        (ON_MINE_GRID, "{:.7E}".format, "0.1"),
        (ON_MINE_GRID, "{:g}".format, "10"),
        (ON_MINE_GRID, "{:.7g}".format, "1"),
        (ON_MINE_GRID, lambda number: f"{np.float32(number):f}", "0.5"),
        (ON_MINE_GRID, lambda number: f"{np.float32(number):.9e}", "0.5"),
        (ON_MINE_GRID, lambda number: repr(float(np.float32(number))), "0.5"),
        (ON_MINE_GRID, repr, None),
        (ON_MINE_GRID, "{:.2f}".format, None),
        (ON_MINE_GRID, "{:.12e}".format, None),
        (ON_MINE_GRID, "{:.10g}".format, None),
        (ON_WHOLE_METRES, "{:.0f}".format, None),
        (ON_WHOLE_METRES, "{:f}".format, None),
        (ON_WHOLE_METRES + np.array([0.125, 0, 0.3]), repr, None),
        (CUBE * 1.2345678 + 1000, "{:e}".format, None),
        (CUBE * 1.2345678 + 1000, "{:g}".format, None),
    ],
)
def test_text_that_was_rounded_is_told_from_text_that_is_exact(triangles, spell, step, suffix):
    warnings = read(as_text(triangles, spell, suffix)).summary.warnings
    assert [warning.code for warning in warnings] == (["coarse_coordinates"] if step else [])
    assert all(f"nearest {step}," in warning.detail for warning in warnings)


def zipped(**members):
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        for suffix, content in members.items():
            archive.writestr(f"stope.{suffix}", content)
    return stream.getvalue()


STRINGS = b"stope,25-Jan-24,,\r\n0, 0.000, 0.000, 0.000, 0.000, 0.000, 0.000\r\n1, 10.0, 20.0, 30.0,\r\n"
TRISOLATION = b"stope.str,\n0, 0.000, 0.000, 0.000, END\nOBJECT, 1,\nTRISOLATION, 1, neighbours=no\n"


@pytest.mark.parametrize(
    ("content", "name", "maker"),
    [
        (zipped(str=STRINGS, dtm=TRISOLATION), "stope.zip", "Surpac"),
        (b"\0\1", "STOPE.DTM", "Surpac"),
        (STRINGS, "stope.txt", "Surpac"),
        (TRISOLATION, "", "Surpac"),
        (b"\0\1", "stopetr.dm", "Datamine"),
        (zipped(dm=b"\0", DMX=b"\0"), "stope.zip", "Datamine"),
        (b"TRIANGLE\0\0PID1    \0\0PID2    \0\0PID3    ", "stope.dxf", "Datamine"),
        (b"AC1032\0\0\0\0\0", "stope.dxf", "DWG"),
        (zipped(dxf=b"AC1015\0\0\0\0\0"), "stope.zip", "DWG"),
        (b"\0\1", "stope.00t", "Vulcan"),
    ],
)
def test_a_vendors_own_file_is_named_with_advice_for_solids(content, name, maker):
    detail = refusal(content, name)
    assert maker in detail and "DXF" in detail and "CSV" not in detail


def test_spaces_around_the_lines_of_a_drawing_with_blocks_change_nothing():
    document = drawing()
    forms.cube().render_polyface(document.blocks.new("void"))
    document.modelspace().add_blockref("void", (5, 0), {"layer": "VOID"})
    assert volumes(read(saved(document).replace(b"\n", b" \t\r\n "))) == {"STOPE": 1, "VOID": 1}
