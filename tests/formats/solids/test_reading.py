import gzip
import io

import ezdxf
import numpy as np
import pytest
import trimesh
from ezdxf.render import forms

from service.formats.shared.limits import Limits
from service.formats.solids import drawn
from service.formats.solids.reader import read_solids
from service.formats.writers.dxf import write_dxf
from service.mine.geometry.contents import volume_of
from service.mine.notice import Refusal
from service.mine.stopes.solid import Solid
from service.settings import Settings
from tests.support.solids import as_binary_stl, as_obj, box

FAR = np.array([412000.1, 6530000.2, 200.3])
CUBE = box([0, 0, 0], [10, 10, 10])
BALL = trimesh.creation.icosphere(2, 10).triangles


def read(content, name="mine.obj"):
    return read_solids(io.BytesIO(content), name, Limits.of(Settings()))


def volumes(file):
    found = {}
    for body in file.bodies:
        found[body.name] = found.get(body.name, 0) + volume_of(body.vertices[body.triangles])
    return pytest.approx(found, rel=1e-8)


def told(file):
    return " ".join(warning.detail for warning in file.summary.warnings)


def refusal(content, name="mine.obj"):
    with pytest.raises(Refusal) as raised:
        read(content, name)
    return str(raised.value)


def drawing(kind):
    document = ezdxf.new("R2000")
    space, cube = document.modelspace(), forms.cube(center=False).scale(2, 3, 4).translate(*FAR)
    space.add_line((0, 0), (1, 1))
    space.add_polyline3d([(0, 0, 0), (1, 1, 1), (2, 0, 0)])
    if kind == "insert":
        cube.render_3dfaces(document.blocks.new("stope"))
        space.add_blockref("stope", (5, 0, 0), {"layer": "Cámara"})
    else:
        getattr(cube, f"render_{kind}")(space, dxfattribs={"layer": "Cámara"})
    forms.cube().render_polyface(space, dxfattribs={"layer": "other"})
    return document


@pytest.mark.parametrize("form", ["asc", "bin"])
@pytest.mark.parametrize("kind", ["3dfaces", "polyface", "mesh", "insert"])
def test_a_layer_names_a_solid_of_any_kind_of_face(kind, form, tmp_path):
    drawing(kind).saveas(tmp_path / "mine.dxf", fmt=form)
    file = read((tmp_path / "mine.dxf").read_bytes())
    assert volumes(file) == {"Cámara": 24, "other": 1}
    assert file.summary.format == "dxf"
    assert len(file.summary.warnings) == 1 and "left out: '0' (1 LINE, 1 POLYLINE)." in told(file)


def test_a_layer_name_is_unescaped_into_text_that_can_be_stored():
    content = write_dxf([Solid(r"C\U+00E1mara \U+D800", CUBE.reshape(-1, 3), np.arange(36).reshape(-1, 3).tolist())])
    assert volumes(read(content)) == {"Cámara ?": 1000}


NOTCHED = [(0, 4), (0, 0), (4, 0), (4, 1), (1, 1), (1, 4)][::-1]
NOTCHED_OBJ = "\n".join(
    [
        "# an L, with faces of four and six corners",
        *(f"v {x} {y} {z} 0.5 0.5 0.5" for z in (0, 2) for x, y in NOTCHED),
        "vn 0 0 1\ng drive\nusemtl rock",
        "f 3/1/1 4/1/1 5/1/1 6/1/1 1/1/1 2/1/1\nf 12//1 11//1 10//1 \\\n 9//1 8//1 7//1",
        *(f"f\t{(n + 1) % 6 + 1} {n + 1} {n + 7} {(n + 1) % 6 + 7} # wall" for n in range(6)),
    ]
)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_a_face_that_is_not_convex_is_covered_once_however_the_text_is_saved(encoding, line_end):
    file = read(NOTCHED_OBJ.replace("\n", line_end).encode(encoding))
    (body,) = file.bodies
    assert volumes(file) == {"drive": 14} and not told(file)
    assert trimesh.Trimesh(body.vertices, body.triangles).area == pytest.approx(2 * 7 + 16 * 2)


def test_groups_name_the_solids_of_a_file_with_one_object():
    content = b"o mine\n" + as_obj({"a": CUBE, "b": CUBE + 20}).replace(b"o ", b"g ")
    assert volumes(read(gzip.compress(content), "mine.obj.gz")) == {"a": 1000, "b": 1000}


def test_each_body_of_a_binary_stl_is_a_solid_and_its_rounding_is_told():
    two = np.concatenate([CUBE, CUBE * 2 + 20])
    assert volumes(read(as_binary_stl(two), "voids.STL")) == {"voids 1": 1000, "voids 2": 8000}
    assert "nearest 0.5" in told(read(as_binary_stl(two + FAR)))


def with_t_junction():
    a, b, c = CUBE[0]
    return np.concatenate([CUBE[1:], [[a, (a + b) / 2, c], [(a + b) / 2, b, c]]])


FIN = np.array([[CUBE[0, 0], CUBE[0, 1], [-5, 3, -7]]])
FLAWED = {
    "inside out": (CUBE[:, ::-1], ""),
    "mixed winding": (np.concatenate([CUBE[:4, ::-1], CUBE[4:]]), "turned to match their neighbours: 4"),
    "a missing triangle": (CUBE[1:], "Holes filled: 1"),
    "a missing face": (CUBE[2:], "Holes filled: 1"),
    "holes that share a corner": (np.delete(CUBE, [0, 7], 0), "Holes filled"),
    "a repeated face": (np.concatenate([CUBE, CUBE[:1]]), "Repeated faces removed: 1"),
    "drawn twice": (np.concatenate([CUBE, CUBE[:, ::-1]]), "Repeated faces removed: 12"),
    "a fin of one face": (np.concatenate([CUBE, FIN]), "fins"),
    "a fin of two faces": (np.concatenate([CUBE, FIN, FIN[:, ::-1]]), "fins"),
    "a crack": (np.concatenate([CUBE[:1] + np.array([1e-8, 0, 0]), CUBE[1:]]), "cracks"),
    "a T-junction": (with_t_junction(), "Holes filled: 1"),
    "an inner wall": (np.concatenate([box([0, 0, 0], [10, 10, 4]), box([0, 0, 4], [10, 10, 10])]), ""),
    "a repeated inner wall": (
        np.concatenate([box([0, 0, 0], [10, 10, 4]), box([0, 0, 10], [10, 10, 4])[:, ::-1]]),
        "inner walls",
    ),
}


@pytest.mark.parametrize("flaw", FLAWED)
def test_a_flaw_is_mended_and_told(flaw):
    triangles, expected = FLAWED[flaw]
    file = read(as_obj({"stope": triangles + FAR}))
    assert volumes(file) == {"stope": 1000}
    assert expected in told(file)


@pytest.mark.parametrize("seed", range(40))
def test_any_heap_of_cubes_with_faces_wound_at_random_has_the_volume_of_its_cubes(seed):
    """They meet along edges and at corners, and may enclose hollows."""
    rng = np.random.default_rng(seed)
    filled = np.argwhere(rng.random((4, 4, 4)) < rng.uniform(0.3, 0.95))
    triangles = np.concatenate([box(low, low + 1) for low in filled])
    middles = (triangles.min(1) + triangles.max(1)) / 2
    _, which, counts = np.unique(middles, axis=0, return_inverse=True, return_counts=True)
    triangles = triangles[counts[which] == 2] if seed % 2 else triangles
    flipped = rng.random(len(triangles)) < 0.3
    triangles[flipped] = triangles[flipped, ::-1]
    file = read(as_obj({"heap": triangles + FAR}))
    assert volumes(file) == {"heap": len(filled)}
    assert "overlap" not in told(file)


def test_a_shell_inside_another_is_a_hollow_and_one_in_that_is_solid():
    shells = [CUBE, box([1, 1, 1], [9, 9, 9])[:, ::-1], box([2, 2, 2], [4, 4, 4])]
    file = read(as_obj({"stope": np.concatenate(shells)}))
    assert volumes(file) == {"stope": 1000 - 512 + 8} and not told(file)
    assert "taken as hollows: 1" in told(read(as_obj({"stope": np.concatenate([CUBE, shells[2]])})))


def pushed_through():
    top = (BALL.reshape(-1, 3)[BALL[:, :, 2].argmax()] == BALL).all(2)
    return np.where(top[:, :, None], [0, 0, -40], BALL)


@pytest.mark.parametrize(
    ("triangles", "cause"),
    [
        (CUBE[:2], "too much is missing"),
        (BALL[BALL[:, :, 2].mean(1) > 0], "it is open"),
        (np.delete(CUBE, [0, 1, 4, 5], 0), "it is open"),
        (pushed_through(), "passes through itself"),
    ],
)
def test_a_solid_in_doubt_is_refused_with_its_name_and_the_place(triangles, cause):
    detail = refusal(as_obj({"sound": CUBE, "stope 7": triangles + np.array([5050, 7050, 350])}))
    assert "'stope 7'" in detail and "sound" not in detail and cause in detail and "near (50" in detail


@pytest.mark.parametrize(("shift", "overlaps"), [(10, False), (9.99, True), (0, True)])
def test_solids_that_share_ground_are_named_and_those_that_touch_are_not(shift, overlaps):
    file = read(as_obj({"a": CUBE + FAR, "far": CUBE + FAR + 50, "b": CUBE + FAR + np.array([shift, 0, 0])}))
    assert ("'a' with 'b'" in told(file)) == overlaps == bool(told(file))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "no faces"),
        (b"x,y,z\n1,2,3\n", "no faces"),
        (b"v 0 0 0\nv 1,5 0 0\n", "Line 2 has '1,5'"),
        (b"v 0 0 nan\n", "Line 1 has 'nan'"),
        (b"v 0 0 0\nf 1 2 3\n", "line 2 names a vertex"),
        (b"v 0 0 0\nf 1 1 1\n", "encloses nothing"),
        (as_obj({"a": CUBE * 1e12}), "has a coordinate"),
        (as_binary_stl(CUBE)[:-7], "length does not match"),
        (b"solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\n", "cut short"),
        (b"0\nSECTION\n2\nENTITIES\n0\n3DFACE\n10\n1\n", "cut short"),
        (b"0\nSECTION\n2\nENTITIES\n0\n3DFACE\n10\n1\n0\nENDSEC\n", "line 6 has fewer than three"),
        (b"0\nSECTION\n2\nENTITIES\n0\n3DSOLID\n0\nENDSEC\n", "1 3DSOLID"),
    ],
)
def test_a_bad_file_is_refused_with_the_cause(content, cause):
    assert cause in refusal(content)


@pytest.mark.parametrize("limit", ["MOST_TRIANGLES", "MOST_SOLIDS"])
def test_the_limits_are_stated(limit, monkeypatch):
    monkeypatch.setattr(drawn, limit, 1)
    assert f"over 1 {limit[5:].lower()}" in refusal(as_obj({"a": CUBE, "b": CUBE + 20}))


@pytest.mark.parametrize("seed", range(4))
def test_a_damaged_file_is_read_or_refused_and_never_crashes(seed, tmp_path):
    rng, text = np.random.default_rng(seed), trimesh.creation.box().export(file_type="stl_ascii").encode()
    samples = [NOTCHED_OBJ.encode(), text, as_binary_stl(CUBE)]
    for kind, form in ("3dfaces", "asc"), ("insert", "asc"), ("polyface", "bin"):
        drawing(kind).saveas(tmp_path / "mine.dxf", fmt=form)
        samples.append((tmp_path / "mine.dxf").read_bytes())
    for sample in samples * 4:
        start = int(rng.integers(len(sample)))
        damaged = sample[:start] + rng.bytes(int(rng.integers(3))) + sample[start + int(rng.integers(30)) :]
        try:
            assert read(damaged).summary.volume > 0
        except Refusal as refused:
            assert refused.faults[0].pointer == "/file"
