import itertools

import numpy as np
import pytest
import trimesh

from service.mine.geometry.grid import Grid
from service.mine.model.block_model import Cells
from service.mine.model.cutting import Plane, cut_cells

ORIGIN = (310_000.3, 8_800_000.7, 4100)


def sub_cells(rng):
    """One cell of any size in each of 4 × 3 × 2 blocks."""
    blocks = np.indices((4, 3, 2)).reshape(3, -1).T
    return Cells(blocks + rng.uniform(0, 0.3, blocks.shape), rng.uniform(0.3, 0.7, blocks.shape))


def sliced_by_trimesh(model, cells, plane):
    """The low and high corner of each cell's cut, and its perimeter, from a mesh of the cell."""
    found = {}
    for number, (low, size) in enumerate(zip(cells.low, cells.size, strict=True)):
        mesh = trimesh.creation.box(bounds=np.array([low, low + size]) * model.block_size)
        mesh.vertices = plane.frame.to_local(model.to_world(mesh.vertices))
        normal = np.eye(3)[plane.axis]
        lines = trimesh.intersections.mesh_plane(mesh, normal, normal * plane.at)
        if len(lines):
            found[number] = [
                *lines.min((0, 1)),
                *lines.max((0, 1)),
                np.linalg.norm(np.diff(lines, axis=1), axis=2).sum(),
            ]
    return found


@pytest.mark.parametrize(("own", "turned"), [(0, 0), (0, 150), (33, 33), (33, 0), (290, 20), (10, 251.5)])
def test_the_cut_is_that_of_each_cells_mesh(own, turned):
    rng = np.random.default_rng(0)
    model, cells = Grid(ORIGIN, (10, 6, 5), (4, 3, 2), own), sub_cells(rng)
    frame = Grid((310_020, 8_799_950, 4000), (1, 1, 1), (1, 1, 1), turned)
    for axis in range(3):
        inside = frame.from_grid(model, (cells.low[9] + 0.4 * cells.size[9]) * model.block_size)
        plane = Plane(frame, axis, inside[axis])
        cut, expected = cut_cells(model, cells, plane), sliced_by_trimesh(model, cells, plane)
        assert cut.cells.tolist() == list(expected) and len(cut) > 1
        rings = cut.corners(frame)
        perimeters = np.linalg.norm(rings - np.roll(rings, 1, axis=1), axis=2).sum(1)
        found = np.column_stack([rings.min(1), rings.max(1), perimeters])
        assert found == pytest.approx(np.array(list(expected.values())), abs=1e-6)


@pytest.mark.parametrize(("axis", "turned"), list(itertools.product(range(3), (0, 90, 180, 1e-13))))
def test_a_plane_between_cells_cuts_one_layer(axis, turned):
    model, cells = Grid(ORIGIN, (0.1, 0.1, 0.1), (6, 6, 6)), Cells(np.indices((6, 6, 6), np.int8).reshape(3, -1).T)
    frame = Grid(ORIGIN, (1, 1, 1), (1, 1, 1), turned)
    cut = cut_cells(model, cells, Plane(frame, axis, frame.from_grid(model, (0.3, 0.3, 0.3))[axis]))
    assert len(cut) == 36 and (cut.high - cut.low) == pytest.approx(0.1)


def test_a_plane_through_the_edges_of_turned_cells_cuts_those_that_it_enters():
    model, cells = Grid((0, 0, 0), (1, 1, 1), (3, 3, 1)), Cells(np.indices((3, 3, 1)).reshape(3, -1).T)
    cut = cut_cells(model, cells, Plane(Grid((0, 0, 0), (1, 1, 1), (1, 1, 1), 45), 0, 0))
    assert cut.cells.tolist() == [0, 4, 8] and (cut.high - cut.low)[:, 0] == pytest.approx(2**0.5)
