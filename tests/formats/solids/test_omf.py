import gzip
import io
import json
import struct
import uuid
import zipfile
import zlib

import numpy as np
import polars as pl
import pytest

from tests.formats.solids.test_reading import CUBE, FAR, read, refusal, told, volumes

VERTICES, CORNERS = CUBE.reshape(-1, 3), np.arange(36).reshape(-1, 3)
PROJECT_ORIGIN = [1000, 2000, 300]


def version_1(surfaces, corners=CORNERS):
    """Each surface is a name, vertices and an origin. A line set comes with them."""
    objects, arrays = {}, bytearray()

    def add(kind, **fields):
        objects[key := str(uuid.uuid4())] = {"__class__": kind, **fields}
        return key

    def array(numbers, dtype):
        start, packed = 60 + len(arrays), zlib.compress(numbers.astype(dtype).tobytes())
        arrays.extend(packed)
        return add("Array", array={"start": start, "length": len(packed), "dtype": dtype})

    elements = [add("LineSetElement", name="drives", geometry=add("LineSetGeometry"))]
    for name, vertices, origin in surfaces:
        shape = add("SurfaceGeometry", origin=origin, vertices=array(vertices, "<f8"), triangles=array(corners, "<i8"))
        elements.append(add("SurfaceElement", name=name, geometry=shape))
    project = uuid.UUID(add("Project", elements=elements, origin=PROJECT_ORIGIN))
    header = struct.pack("<4s32s16sQ", b"\x84\x83\x82\x81", b"OMF-v0.9.0", project.bytes, 60 + len(arrays))
    return header + arrays + json.dumps(objects).encode()


def version_2(surfaces, corners=CORNERS):
    """The same, with the surfaces in a composite."""
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:

        def array(numbers, columns):
            pl.DataFrame(numbers, list(columns), orient="row").write_parquet(parquet := io.BytesIO())
            archive.writestr(name := f"{len(archive.namelist())}.parquet", parquet.getvalue())
            return {"filename": name, "item_count": len(numbers)}

        inner = []
        for name, vertices, origin in surfaces:
            arrays = {"vertices": array(vertices, "xyz"), "triangles": array(corners.astype(np.uint32), "abc")}
            inner.append({"name": name, "geometry": {"type": "Surface", "origin": origin, **arrays}})
        elements = [
            {"name": "drives", "geometry": {"type": "LineSet"}},
            {"name": "plan", "geometry": {"type": "Composite", "elements": inner}},
        ]
        index = json.dumps({"origin": PROJECT_ORIGIN, "elements": elements})
        archive.writestr("index.json.gz", gzip.compress(index.encode()))
    return stream.getvalue()


VERSIONS = pytest.mark.parametrize("version", [version_1, version_2])
ONE = [("a", VERTICES, [0, 0, 0])]


@VERSIONS
@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_each_surface_is_a_solid_at_its_origin_plus_the_projects_and_the_rest_is_named(version, pack):
    surfaces = [("a", VERTICES, FAR.tolist()), ("b", VERTICES * 2, [0, 0, 0]), ("b", VERTICES, [50, 0, 0])]
    file = read(pack(version(surfaces)), "plan.omf")
    assert volumes(file) == {"a": 1000, "b (3)": 8000, "b (4)": 1000} and file.summary.format == "omf"
    assert file.summary.min == pytest.approx(PROJECT_ORIGIN)
    assert file.summary.max == pytest.approx(FAR + PROJECT_ORIGIN + 10, abs=1e-6)
    assert "left out: 'drives' (1 line set)." in told(file)


def test_single_precision_is_coarse_only_far_from_its_origin():
    assert "nearest" not in told(read(version_2([("a", VERTICES.astype(np.float32), FAR.tolist())])))
    assert "nearest 0.5" in told(read(version_2([("a", (VERTICES + FAR).astype(np.float32), [0, 0, 0])])))


@VERSIONS
def test_a_project_that_cannot_give_solids_is_refused_with_the_cause(version):
    assert "'drives' (1 line set)" in refusal(version([]))
    assert "names a vertex" in refusal(version(ONE, CORNERS + 1))
    assert "names a vertex" in refusal(version(ONE, CORNERS - 1))
    assert "'a' is in doubt: it is open" in refusal(version(ONE, CORNERS[:2]))


@VERSIONS
def test_a_project_that_is_cut_anywhere_is_refused_as_cut_short(version):
    content = version(ONE)
    for length in range(4, len(content), 37):
        assert "cut short" in refusal(content[:length])
