"""The contents of a solid, against exact fractions.

The reference shares nothing with the product's method. It cuts a solid into tetrahedra, splits those at each face of a
cell into smaller tetrahedra, and adds their determinants, all in rational arithmetic.
"""

import itertools
import subprocess
import sys
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from scipy.spatial import ConvexHull, Delaunay
from scipy.spatial.transform import Rotation

from service.mine.geometry.contents import CellIndex, NotASolid, volume_of

ACCURACY = 1e-12
CORNERS = np.array(list(itertools.product((0, 1), repeat=3)))
OUTWARD_FACES = [(0, 2, 1), (0, 1, 3), (1, 2, 3), (0, 3, 2)]
seeds = st.integers(0, 2**32 - 1)


def examples(count):
    return settings(max_examples=count, deadline=None)


def fractions(points):
    return [tuple(map(Fraction, point)) for point in np.asarray(points, float).tolist()]


def signed_volume(tetrahedron):
    (a, b, c), (d, e, f), (g, h, i) = (
        [p - q for p, q in zip(point, tetrahedron[0], strict=True)] for point in tetrahedron[1:]
    )
    return (a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g)) / 6


def pieces_within(tetrahedron, axis, limit, outward):
    """Splits an edge that crosses the face, until every piece is on one side of it."""
    beyond = [outward * (point[axis] - limit) for point in tetrahedron]
    if min(beyond) >= 0:
        return []
    if max(beyond) <= 0:
        return [tetrahedron]
    inner, outer = beyond.index(min(beyond)), beyond.index(max(beyond))
    share = beyond[inner] / (beyond[inner] - beyond[outer])
    crossing = tuple(p + share * (q - p) for p, q in zip(tetrahedron[inner], tetrahedron[outer], strict=True))
    halves = [[crossing if n == end else point for n, point in enumerate(tetrahedron)] for end in (inner, outer)]
    return [piece for half in halves for piece in pieces_within(half, axis, limit, outward)]


def exact_volume(tetrahedra, low, high):
    meeting = (tetrahedra.min(axis=1) < high).all(axis=1) & (tetrahedra.max(axis=1) > low).all(axis=1)
    pieces = [fractions(tetrahedron) for tetrahedron in tetrahedra[meeting]]
    for axis, (corner, outward) in itertools.product(range(3), [(low, -1), (high, 1)]):
        pieces = [part for piece in pieces for part in pieces_within(piece, axis, Fraction(corner[axis]), outward)]
    return sum(abs(signed_volume(piece)) for piece in pieces)


def surface_of(tetrahedra):
    """The outward faces of tetrahedra, without those that two of them share."""
    faces = {}
    for tetrahedron in tetrahedra:
        if signed_volume(fractions(tetrahedron)) < 0:
            tetrahedron = tetrahedron[[1, 0, 2, 3]]
        for face in tetrahedron[OUTWARD_FACES, :]:
            key = frozenset(map(tuple, face))
            if faces.pop(key, None) is None:
                faces[key] = face
    return np.array(list(faces.values())).reshape(-1, 3, 3)


def six_tetrahedra(corners):
    """Of a box, or a bent one, whose corners are in the order of CORNERS."""
    return np.array([corners[[0, a, a + b, 7]] for a, b, _ in itertools.permutations((1, 2, 4))], float)


def box(low, high):
    return surface_of(six_tetrahedra(np.where(CORNERS, high, low)))


def regular_cells(shape, size=1.0, origin=0.0):
    index = np.indices(shape).reshape(3, -1).T
    return origin + index * size, origin + (index + 1) * size


def sub_cells(rng, count, side=4.0):
    """A cube cut again and again, at even places and at very uneven ones, with some cells left out."""
    cells = [(np.zeros(3), np.full(3, side))]
    while len(cells) < count:
        low, high = cells.pop(rng.integers(len(cells)))
        axis, share = rng.integers(3), rng.choice([0.5, 0.5, 0.25, 0.1, rng.uniform(0.05, 0.95)])
        middle = np.where(np.arange(3) == axis, low + share * (high - low), np.nan)
        cells += [(low, np.fmin(high, middle)), (np.fmax(low, middle), high)]
    kept = rng.permutation(count)[: count - count // 10]
    return np.array([cells[n][0] for n in kept]), np.array([cells[n][1] for n in kept])


def assert_exact(tetrahedra, low, high):
    cells, volumes = CellIndex(low, high).shared_volumes(surface_of(tetrahedra))
    assert (np.diff(cells) > 0).all() and (volumes > 0).all()
    found = dict(zip(cells.tolist(), volumes.tolist(), strict=True))
    for cell, (start, end) in enumerate(zip(low, high, strict=True)):
        exact, whole = exact_volume(tetrahedra, start, end), np.prod(end - start)
        if exact == 0:
            assert cell not in found
        elif exact == np.prod([q - p for p, q in zip(*fractions([start, end]), strict=True)]):
            assert found[cell] == whole
        else:
            # No method can place a face better than its coordinates do, which tells in a very thin cell.
            rounding = 2e-15 * np.abs(tetrahedra).max() * (1 / (end - start)).sum()
            assert abs(found.get(cell, 0) - exact) <= max(ACCURACY, rounding) * whole


@given(seeds)
@examples(4)
def test_a_solid_with_hollows_and_separate_parts(seed):
    rng = np.random.default_rng(seed)
    points = rng.uniform(-1, 5, (8, 3))
    tetrahedra = points[Delaunay(points).simplices]
    assert_exact(tetrahedra[rng.permutation(len(tetrahedra))[:5]], *sub_cells(rng, 12))


nudges = st.sampled_from([0.0, 0.0, 0.0, 1e-15, -1e-15, 1e-13, -1e-11, 1e-9, -1e-7, 1e-4])
near_faces = st.builds(lambda halves, nudge: halves / 2 + nudge, st.integers(-1, 5), nudges)


@given(st.lists(near_faces, min_size=12, max_size=12))
@examples(25)
def test_corners_on_and_beside_the_cells_faces(places):
    tetrahedra = np.reshape(places, (1, 4, 3))
    assume(signed_volume(fractions(tetrahedra[0])) != 0)
    assert_exact(tetrahedra, *regular_cells((2, 2, 2)))


@given(st.lists(nudges, min_size=24, max_size=24))
@examples(5)
def test_faces_nearly_parallel_to_the_cells_faces(moves):
    corners = np.where(CORNERS, [2, 3, 2], [1, 1, 0]) + np.reshape(moves, (8, 3))
    assert_exact(six_tetrahedra(corners), *regular_cells((3, 3, 2)))


@given(seeds, st.sampled_from([0.0, 1e3, 7e6]))
@examples(20)
def test_cells_are_exactly_full_or_absent_away_from_the_surface(seed, origin):
    rng = np.random.default_rng(seed)
    low, high = (origin + corner for corner in sub_cells(rng, 600))
    points = origin + rng.uniform(-1, 5, (rng.integers(5, 40), 3))
    hull = ConvexHull(points - origin)
    triangles = points[hull.simplices]
    normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
    inward = (normals * hull.equations[:, :3]).sum(axis=1) < 0
    triangles[inward] = triangles[inward, ::-1]

    cells, volumes = CellIndex(low, high).shared_volumes(triangles)

    found = np.zeros(len(low))
    found[cells] = volumes
    corners = np.where(CORNERS[:, None], high, low) - origin
    beyond = corners @ hull.equations[:, :3].T + hull.equations[:, 3]
    inside, outside = (beyond < 0).all(axis=(0, 2)), (beyond > 0).all(axis=0).any(axis=1)
    thick = (high - low).min(axis=1) > 1e-14 * origin
    assert (found == (high - low).prod(axis=1))[inside & thick].all()
    assert not found[outside].any()
    assert volume_of(triangles) == pytest.approx(hull.volume, rel=1e-12)


def test_a_ring_of_many_small_triangles_adds_up_to_its_volume():
    around, across = np.meshgrid(*(np.arange(n) * 2 * np.pi / n for n in (120, 60)), indexing="ij")
    radius = 6 + 2.5 * np.cos(across)
    points = np.stack([radius * np.cos(around), radius * np.sin(around), 2.5 * np.sin(across)], axis=-1)
    a = points @ Rotation.from_rotvec([1.0, 0.4, 0.2]).as_matrix() + 10
    b, c, d = np.roll(a, -1, 0), np.roll(a, (-1, -1), (0, 1)), np.roll(a, -1, 1)
    triangles = np.concatenate([np.stack(corners, axis=2).reshape(-1, 3, 3) for corners in ((a, b, c), (a, c, d))])
    low, high = regular_cells((20, 20, 20))

    cells, volumes = CellIndex(low, high).shared_volumes(triangles)

    assert volumes.sum() == pytest.approx(volume_of(triangles), rel=1e-13)
    assert volumes.sum() == pytest.approx(2 * np.pi**2 * 6 * 2.5**2, rel=0.01)
    assert (volumes == 1).sum() > 200 and not ((volumes > 1 - 1e-12) & (volumes != 1)).any()
    assert np.linalg.norm(low[cells] + 0.5 - 10, axis=1).min() > 2.5  # The hole.


def test_rounding_does_not_reach_into_a_neighbour():
    low, high = regular_cells((9, 9, 9), size=0.1)
    assert 3 * 0.1 != 0.3
    cells, volumes = CellIndex(low, high).shared_volumes(box([0.3] * 3, [0.7] * 3))
    assert len(cells) == 64
    assert (volumes == (high - low).prod(axis=1)[cells]).all()


def test_noise_from_world_coordinates_is_touching_if_the_caller_says_so():
    index, solid = CellIndex(*regular_cells((3, 3, 3))), box([1 - 1e-9] * 3, [2 - 1e-9] * 3)
    assert len(index.shared_volumes(solid)[0]) > 1
    cells, volumes = index.shared_volumes(solid, touch=1e-8)
    assert (cells.tolist(), volumes.tolist()) == ([13], [1.0])


def test_a_small_solid_in_a_huge_cell_is_not_noise():
    index = CellIndex(np.full((1, 3), -1e6), np.full((1, 3), 1e6))
    assert index.shared_volumes(box([0, 0, 0], [1, 2, 0.5]))[1] == pytest.approx([1], rel=1e-14)


@given(seeds, st.integers(1, 400))
@examples(20)
def test_near_lists_the_cells_that_overlap_or_touch_a_box(seed, count):
    rng = np.random.default_rng(seed)
    low, high = sub_cells(rng, count)
    start, end = np.sort(rng.integers(-1, 10, (2, 3)) / 2, axis=0)
    meeting = np.flatnonzero((low <= end).all(axis=1) & (high >= start).all(axis=1))
    index = CellIndex(low, high)
    assert index.near(start, end).tolist() == meeting.tolist()
    assert len(index.near([-np.inf] * 3, [np.inf] * 3)) == len(low)


def test_nothing_is_shared_with_no_cells_or_no_triangles():
    solid, nothing = box([0, 0, 0], [1, 1, 1]), np.zeros((0, 3, 3))
    assert not len(CellIndex(np.zeros((0, 3)), np.zeros((0, 3))).shared_volumes(solid)[0])
    assert not len(CellIndex(*regular_cells((2, 2, 2))).shared_volumes(nothing)[0])
    assert volume_of(nothing) == 0


@pytest.mark.parametrize(
    "spoil, cause",
    [
        (lambda solid: solid[:, ::-1], "wound inwards"),
        (lambda solid: np.concatenate([solid, solid + 0.25]), "through itself"),
        (lambda solid: solid * np.nan, "finite"),
        (lambda solid: solid[0], r"\[m, 3, 3\]"),
    ],
)
def test_what_is_not_a_solid_is_refused(spoil, cause):
    with pytest.raises(NotASolid, match=cause):
        CellIndex(*regular_cells((3, 3, 3))).shared_volumes(spoil(box([0, 0, 0], [2, 2, 2])))


@pytest.mark.parametrize("low, high", [(0, -1), (np.nan, 1), (0, np.nan), (0, np.inf)])
def test_what_is_not_a_cell_is_refused(low, high):
    with pytest.raises(ValueError, match="corner"):
        CellIndex(np.full((1, 3), low), np.full((1, 3), high))


def test_the_cells_are_not_copied():
    low, high = regular_cells((2, 2, 2))
    low = np.ascontiguousarray(low)
    assert np.shares_memory(CellIndex(low, high).low, low) and low.flags.writeable


def test_importing_does_not_load_numba():
    script = "import sys, service.mine.geometry.contents; sys.exit('numba' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0
