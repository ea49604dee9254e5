"""Other people's readers find each stope closed, facing outward and of the right volume."""

import io
import itertools

import ezdxf
import numpy as np
import pytest
import trimesh

from service.formats.writers import dxf
from service.formats.writers.dxf import write_dxf
from service.formats.writers.obj import write_obj
from service.mine.geometry.grid import Grid
from service.mine.layouts.blocks.surface import solid_of_blocks
from service.mine.layouts.slices.solid import solid_of_slice
from tests.formats.samples import ORIGIN, world
from tests.mine.records import stope_with

GRID = Grid((310900.125, 8807600.375, 3800), (2, 3, 2.5), (9, 9, 9), 30)


def from_dxf(solids):
    layers = {}
    for entity in ezdxf.read(io.StringIO(write_dxf(solids).decode())).modelspace():
        for face in [entity] if entity.dxftype() == "3DFACE" else entity.virtual_entities():
            a, *rest = (tuple(corner) for corner in face.wcs_vertices())
            triangles = [(a, b, c) for b, c in itertools.pairwise(rest) if b != c]
            layers.setdefault(entity.dxf.layer, []).extend(triangles)
    return layers


def from_obj(solids):
    scene = trimesh.load_scene(io.BytesIO(write_obj(solids)), "obj", split_objects=True, group_material=False)
    return {name: mesh.triangles for name, mesh in scene.geometry.items()}


@pytest.fixture(params=["obj", "dxf", "dxf face by face"])
def meshes(request, monkeypatch):
    if request.param == "dxf face by face":
        monkeypatch.setattr(dxf, "MOST_IN_A_MESH", 0)

    def read_back(*stopes):
        solid_of = solid_of_slice if "vertices" in stopes[0] else solid_of_blocks
        solids = [solid_of(stope_with(id=n, **stope), GRID) for n, stope in enumerate(stopes, 1)]
        found = (from_obj if request.param == "obj" else from_dxf)(solids)
        assert sorted(found) == [f"STOPE_{n + 1:04}" for n in range(len(stopes))]
        # Points that coincide are welded, as a CAD package would.
        return [
            trimesh.Trimesh(**trimesh.triangles.to_kwargs(np.subtract(found[name], ORIGIN))) for name in sorted(found)
        ]

    return read_back


def assert_sound(mesh, volume):
    assert mesh.is_watertight and mesh.is_winding_consistent
    assert mesh.volume == pytest.approx(volume, rel=1e-6)


def blocks_of(mask):
    return {"boxes": [[*at, 1, 1, 1] for at in np.argwhere(mask).tolist()]}


def test_a_box_is_where_the_grid_puts_it(meshes):
    (mesh,) = meshes({"boxes": [[1, 2, 3, 4, 2, 1]]})
    assert_sound(mesh, 8 * 15)
    assert len(mesh.faces) == 12
    assert mesh.center_mass + ORIGIN == pytest.approx(world([6, 9, 8.75], GRID.origin, 30), abs=1e-5, rel=0)


def test_boxes_are_joined_with_no_inner_faces(meshes):
    (mesh,) = meshes({"boxes": [[0, 0, 0, 3, 2, 1], [1, 0, 1, 1, 1, 1]]})
    assert_sound(mesh, 7 * 15)
    assert mesh.area == pytest.approx(2 * 36 + 24 * 2.5 + 10 * 2.5)


def test_stopes_that_meet_along_an_edge(meshes):
    for mesh in meshes({"boxes": [[0, 0, 0, 2, 2, 2]]}, {"boxes": [[2, 2, 0, 2, 2, 2]]}):
        assert_sound(mesh, 8 * 15)


@pytest.mark.parametrize(
    "left", [[(0, 0, 1), (1, 1, 1)], [(1, 1, 1)], [(0, 0, 0), (1, 1, 1)]], ids=["edge", "hollow", "point"]
)
def test_a_stope_that_touches_itself(meshes, left):
    mask = np.ones((3, 3, 3), bool)
    mask[tuple(np.transpose(left))] = False
    assert_sound(meshes(blocks_of(mask))[0], mask.sum() * 15)


@pytest.mark.parametrize("seed", range(3))
def test_any_heap_of_blocks(meshes, seed):
    mask = np.random.default_rng(seed).random((4, 3, 3)) < 0.55
    assert_sound(meshes(blocks_of(mask))[0], mask.sum() * 15)


def test_a_slice_that_tapers(meshes):
    corners = [(0, 0, 0), (4, 0, 0), (6, 10, 0), (1, 10, 0), (2, 0, 20), (9, 0, 20), (11, 10, 20), (3, 10, 20)]
    (mesh,) = meshes({"vertices": [world(corner, azimuth=30) for corner in corners]})
    assert_sound(mesh, np.mean([4, 5, 7, 8]) * 10 * 20)


def test_no_stopes_make_an_empty_drawing():
    assert from_dxf([]) == {}
