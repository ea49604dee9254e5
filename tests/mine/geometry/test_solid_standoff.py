"""The blocks near a solid, against a search for the nearest pair of points."""

import itertools

import numpy as np
import pytest
from scipy.optimize import nnls
from scipy.spatial import ConvexHull

from service.mine.geometry.contents import CellIndex
from service.mine.geometry.grid import Grid
from service.mine.geometry.solid_standoff import blocks_near_solids, solids_reach_grid
from service.mine.geometry.standoff import Prisms, blocks_near
from tests.support.solids import box

GRID = Grid((0, 0, 0), (2, 3, 1.5), (7, 6, 8))
LOW = np.argwhere(np.ones(GRID.shape)) * np.array(GRID.block_size)
CORNERS = np.array(list(itertools.product((0, 1), repeat=3))) * GRID.block_size


def hull_of(points):
    hull = ConvexHull(points)
    triangles = points[hull.simplices]
    normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    inward = (normals * hull.equations[:, :3]).sum(1) < 0
    return np.where(inward[:, None, None], triangles[:, ::-1], triangles)


def distance(points, others):
    """Between two convex hulls: the shortest mean of the differences of their corners."""
    differences = (points[:, None] - others).reshape(-1, 3).T
    weights, _ = nnls(np.vstack([differences, np.ones(differences.shape[1])]), [0, 0, 0, 1])
    return np.linalg.norm(differences @ weights / weights.sum())


@pytest.mark.parametrize("seed", range(12))
def test_exactly_the_blocks_within_the_standoff_are_near(seed):
    rng = np.random.default_rng(seed)
    clouds = [rng.uniform(0, 12, 3) + rng.normal(0, rng.choice([0.3, 2, 5]), (7, 3)) for _ in range(2)]
    distances = np.array([min(distance(points, low + CORNERS) for points in clouds) for low in LOW])
    for standoff in 0, 0.4, 2.7:
        near = blocks_near_solids(list(map(hull_of, clouds)), standoff, GRID).ravel()
        assert np.array_equal(near, distances < standoff + 1e-9)


@pytest.mark.parametrize("seed", range(30))
def test_with_corners_on_the_blocks_own_only_blocks_that_share_volume_are_near(seed):
    """Such faces pass through the blocks' edges, corners and centres."""
    solid = hull_of(np.random.default_rng(seed).integers(-2, 16, (8, 3)) * np.array(GRID.block_size) / (1 + seed % 2))
    shared, _ = CellIndex(LOW, LOW + GRID.block_size).shared_volumes(solid)
    assert np.flatnonzero(blocks_near_solids([solid], 0, GRID)).tolist() == shared.tolist()


@pytest.mark.parametrize("standoff", [0, 1.5, 2, 2.5, 3])
def test_a_block_that_touches_or_is_exactly_the_standoff_away_is_free(standoff):
    as_box = blocks_near(Prisms(np.array([[6, 7.5, 6]]), np.array([[2, 1.5, 1.5]]), 0), standoff, GRID)
    assert np.array_equal(blocks_near_solids([box([4, 6, 4.5], [8, 9, 7.5])], standoff, GRID), as_box)


def test_a_hollow_is_free_and_a_solid_around_the_whole_grid_reaches_it():
    hollowed = np.concatenate([box([-9] * 3, [99] * 3), box([2, 3, 3], [6, 9, 6])[:, ::-1]])
    assert (~blocks_near_solids([hollowed], 0, GRID)).sum() == 8
    assert solids_reach_grid([box([-9] * 3, [99] * 3)], 0, GRID)
    assert [solids_reach_grid([box([-9] * 3, [-1, 5, 5])], standoff, GRID) for standoff in (1, 1.1)] == [False, True]
