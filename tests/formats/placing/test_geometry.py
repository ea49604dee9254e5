"""What goes wrong with the coordinates of real files."""

import numpy as np
import pytest

from tests.formats.samples import (
    NAMES,
    ORIGIN,
    SHAPE,
    SIZE,
    SIZED,
    assert_filled,
    assert_model,
    blocks,
    codes,
    fault,
    read,
    sub_blocks,
    text,
    unsized,
    warning,
)


def content(rows, sized, places=8):
    return text(SIZED, rows, places=places) if sized else text(NAMES, unsized(rows), places=places)


either = pytest.mark.parametrize("sized", [False, True], ids=["unsized", "sized"])


@either
@pytest.mark.parametrize("shift", [0.4, 1.3, 2.5])
def test_rows_off_the_grid_are_named(sized, shift):
    rows = blocks((6, 5, 4))
    rows[17][1] += shift
    rows[80][1] += shift
    found = fault(content(rows, sized))
    assert (found.line, found.column) == (19, "y")
    assert "lines 19, 82" in found.detail


@either
@pytest.mark.parametrize("north", [880762.5, 0, 88076025])
def test_a_row_far_from_the_rest_is_named(sized, north):
    rows = blocks()
    rows[0][1] = north
    assert fault(content(rows, sized)).line == 2


def test_a_row_some_way_off_gets_a_warning_and_a_shape_lets_a_far_one_in():
    rows = blocks()
    rows[7][0] += 300
    assert "line 9" in warning(read(content(rows, False)), "rows_apart")
    rows[7][0] += 5000
    assert read(content(rows, False), shape=[600, 3, 2]).model.grid.shape == (600, 3, 2)


@either
@pytest.mark.parametrize("places", [2, 3])
def test_rounded_thirds_near_8_800_000(sized, places):
    size, shape = (2.5, 10 / 3, 5), (3, 90, 2)
    reading = read(content(blocks(shape, size), sized, places))
    assert_model(reading, size=size, shape=shape)
    assert "coordinates_rounded" in codes(reading)


def test_a_size_that_only_looks_like_a_third_is_kept():
    size, shape = (3.33, 5, 5), (40, 2, 2)
    assert_model(read(content(blocks(shape, size), True)), size=size, shape=shape)


def test_a_rounded_size_is_corrected_by_the_centroids():
    size, shape = (3.048, 5, 5), (90, 2, 2)
    reading = read(content(blocks(shape, size), True, 2))
    assert_model(reading, size=size, shape=shape)
    assert "size_unrounded" in codes(reading)


@pytest.mark.parametrize("places", [2, 3])
def test_rounded_sub_cells_still_fill_their_parents(places):
    reading = read(content(sub_blocks((3, 3, 4)), True, places))
    assert_model(reading)
    assert_filled(reading)


def seam(cuts, places):
    rows = []
    for row, cut in zip(blocks(size=(10, 10, 10)), cuts, strict=True):
        for bottom, top in (0, cut), (cut, 10):
            rows.append([*row[:2], row[2] - 5 + (bottom + top) / 2, 10, 10, top - bottom, row[6]])
    return read(content(rows, True, places), block_size=[10, 10, 10])


@pytest.mark.parametrize("cuts", [[3.7] * 24, [3.7, 3.7013, 6.12] * 8, np.linspace(1.2345, 8.7654, 24).round(4)])
def test_cells_that_follow_a_seam_keep_their_sizes(cuts):
    reading = seam(cuts, 8)
    assert reading.model.cells.size[::2, 2] * 10 == pytest.approx(cuts, abs=1e-7)
    assert "coordinates_rounded" not in codes(reading)


@pytest.mark.parametrize("places", [2, 3])
def test_rounded_cells_that_follow_a_seam_leave_no_gaps(places):
    assert_filled(seam(np.random.default_rng(3).uniform(1, 9, 24), places))


def test_parents_are_found_though_none_is_whole():
    rows = []
    for x, *rest in blocks():
        rows += [[x - 1.25, *rest[:2], 7.5, *rest[3:]], [x + 3.75, *rest[:2], 2.5, *rest[3:]]]
    assert_model(read(content(rows, True)))


@pytest.mark.parametrize("seed", range(10))
def test_ore_only_model(seed):
    shape, ore = (9, 7, 5), np.random.default_rng(seed).random((9, 7, 5)) < 0.2
    ore[0, 0, 0] = ore[-1, -1, -1] = True
    assert_model(read(content(blocks(shape, keep=lambda *at: ore[at]), False)), shape=shape)


def test_two_lenses_far_apart():
    shape = (60, 3, 2)
    assert_model(read(content(blocks(shape, keep=lambda i, j, k: i < 3 or i > 57), False)), shape=shape)


@pytest.mark.parametrize("shape", [(1, 3, 2), (4, 1, 2), (4, 3, 1), (1, 1, 1)])
def test_one_block_thick(shape):
    rows = blocks(shape)
    assert fault(content(rows, False)).pointer == "/options/block_size"
    assert_model(read(content(rows, False), block_size=SIZE), shape=shape)
    assert_model(read(content(rows, True)), shape=shape)


@pytest.mark.parametrize("parts", [(2, 2, 2), (3, 3, 3), (4, 4, 1), (1, 1, 2), (3, 1, 1)])
@pytest.mark.parametrize("split", [[(1, 1, 0)], [(i, j, 0) for i in range(4) for j in range(2)]])
def test_sub_cells_without_sizes(parts, split):
    assert "sub-cells" in fault(content(sub_blocks(parts, split=split), False)).detail


@pytest.mark.parametrize(("rows", "sized"), [(blocks(), False), (blocks(), True), (sub_blocks(), True)])
def test_a_duplicate_names_both_lines(rows, sized):
    found = fault(content([*rows, rows[4]], sized))
    assert found.line == len(rows) + 2
    assert "Duplicate" in found.detail and "line 6" in found.detail


def test_a_parent_among_its_own_sub_cells_overlaps():
    rows = [*sub_blocks(), blocks()[0]]
    found = fault(content(rows, True))
    assert found.line == len(rows) + 1 and "Overlapping" in found.detail


def test_scattered_points():
    points = np.random.default_rng(0).uniform(0, 100, (200, 4))
    assert "not a block model" in fault(text(NAMES, points, places=2)).detail


def test_gslib_points_on_a_lattice():
    chosen = np.random.default_rng(0).random((10, 10, 10)) < 0.11
    rows = unsized(blocks((10, 10, 10), keep=lambda *at: chosen[at]))
    assert "not a block model" in fault("samples\n4\nx\ny\nz\nzn\n" + text(None, rows, " ")).detail


@either
@pytest.mark.parametrize("places", [2, 8])
@pytest.mark.parametrize("azimuth", [30, -20, 17.5, 2])
def test_a_rotation_that_is_not_stated(sized, places, azimuth):
    shape = (12, 9, 2)
    reading = read(content(blocks(shape, azimuth=azimuth, keep=lambda i, j, k: i + j != 7), sized, places))
    assert_model(reading, shape=shape, azimuth=azimuth, within=0.011)
    assert "rotation_inferred" in codes(reading)


@pytest.mark.parametrize("azimuth", [45, -45, 60, -60])
def test_unequal_sides_settle_a_rotation(azimuth):
    assert_model(read(content(blocks(azimuth=azimuth), True)), azimuth=azimuth)


def test_square_blocks_turned_45_degrees_are_no_chequerboard():
    grid = read(content(blocks((2, 2, 2), (5, 5, 5), azimuth=45), False)).model.grid
    assert (grid.block_size, grid.shape, abs(grid.azimuth)) == ((5, 5, 5), (2, 2, 2), 45)


@pytest.mark.parametrize("azimuth", [120, -150])
def test_an_origin_or_an_azimuth_settles_a_rotation(azimuth):
    rows = content(blocks(azimuth=azimuth), False)
    assert_model(read(rows, origin=ORIGIN), azimuth=azimuth)
    assert_model(read(rows, azimuth=azimuth), azimuth=azimuth)


@pytest.mark.parametrize("places", [3, 8])
def test_rotated_sub_cells(places):
    reading = read(content(sub_blocks(azimuth=30), True, places))
    assert_model(reading, azimuth=30, within=0.002)
    assert_filled(reading)


def test_a_fault_in_a_rotated_model_is_named():
    rows = blocks((6, 5, 3), azimuth=30)
    assert "Duplicate" in fault(content([*rows, rows[4]], False)).detail
    rows[20][0] += 1.7
    assert fault(content(rows, False)).line == 22


def test_a_tilt_that_is_not_stated_is_refused():
    rows = np.array(blocks((6, 5, 4), origin=(0, 0, 0)))
    rows[:, 1:3] = rows[:, 1:3] @ [[np.cos(0.3), np.sin(0.3)], [-np.sin(0.3), np.cos(0.3)]]
    assert "tilted" in fault(content(rows, False)).detail
    assert "tilted" in fault(content(rows, True)).detail


@pytest.mark.parametrize(("rows", "sized"), [(blocks(), False), (blocks(), True), (sub_blocks(), True)])
def test_corners(rows, sized):
    corners = content([[*np.subtract(row[:3], np.divide(row[3:6], 2)), *row[3:]] for row in rows], sized)
    assert_model(read(corners, coordinates="corner"))
    assert_model(read(corners, coordinates="corner", origin=ORIGIN))


def test_corners_taken_for_centroids_are_pointed_out():
    corners = content(blocks(origin=np.subtract(ORIGIN, np.divide(SIZE, 2))), False)
    assert "centroids_assumed" in codes(read(corners))
    assert "options.coordinates" in fault(corners, origin=ORIGIN).detail


def test_options_set_the_origin_and_the_shape():
    rows = content(blocks(keep=lambda i, j, k: i > 1), False)
    assert_model(read(rows, origin=ORIGIN))
    assert_model(read(rows, origin=ORIGIN, shape=[9, 8, 7]), shape=(9, 8, 7))
    assert "outside" in fault(rows, origin=ORIGIN, shape=[3, 3, 2]).detail
    assert "options.block_size" in fault(rows, block_size=[7, 5, 2.5]).detail


def test_cells_larger_than_the_stated_block_lie_wholly_in_the_grid():
    model = read(content(blocks(), True), block_size=[2.5, 5, 2.5]).model
    assert (model.grid.origin, model.grid.shape) == (ORIGIN, (4 * SHAPE[0], 3, 2))
    assert model.cells.low.min() == 0
