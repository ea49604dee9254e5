"""Where names mislead or say nothing, the numbers choose the geometry columns, and a warning says so."""

import numpy as np
import pytest

from tests.formats.samples import (
    ORIGIN,
    SIZE,
    assert_filled,
    assert_model,
    blocks,
    codes,
    fault,
    indices,
    read,
    sub_blocks,
    text,
    unsized,
    warning,
)


@pytest.mark.parametrize("names", ["E N Level", "bm7x bm7y bm7z", "Doğu Kuzey Kot", "EAST NORTH Kot"])
def test_names_that_are_not_known(names):
    rows = [[number, number % 3, *row] for number, row in enumerate(unsized(blocks()))]
    reading = read(text(["id", "rock", *names.split(), "zn"], rows))
    assert_model(reading)
    assert "options.columns" in warning(reading, "column_assumed")


@pytest.mark.parametrize(("names", "order"), [("x y depth", [0, 1, 2]), ("a b c", [1, 0, 2]), ("a b c", [2, 0, 1])])
def test_a_guess_that_could_turn_the_model_over_is_not_made(names, order):
    rows = [[*np.take(row, order), row[6]] for row in blocks()]
    assert "options.columns" in fault(text([*names.split(), "zn"], rows)).detail


@pytest.mark.parametrize("names", ["ESTE NORTE COTA", "EAST NORTH RL", "E N H", "p q r"])
@pytest.mark.parametrize(("first", "azimuth"), [(0, 0), (1, 0), (1, 120)])
def test_indices_named_as_coordinates(names, first, azimuth):
    rows = [[*np.add(at, first), *row] for at, row in zip(indices(), unsized(blocks(azimuth=azimuth)), strict=True)]
    reading = read(text(["X", "Y", "Z", *names.split(), "zn"], rows))
    assert_model(reading, azimuth=azimuth)
    assert "column_assumed" in codes(reading)


def test_a_bench_number_named_z():
    rows = [[*row[:2], 2 - at[2], *row[2:]] for at, row in zip(indices(), unsized(blocks()), strict=True)]
    assert_model(read(text(["X", "Y", "Z", "RL", "zn"], rows)))


def test_indices_alone_are_pointed_out():
    content = text(["x", "y", "z", "zn"], [[*at, row[6]] for at, row in zip(indices(), blocks(), strict=True)])
    assert "options.coordinates" in warning(read(content), "lengths_assumed")
    assert_model(read(content, coordinates="index", block_size=SIZE), origin=(0, 0, 0))


@pytest.mark.parametrize("names", ["X Y Z Elevation", "EAST NORTH Z RL", "XC YC Z ELEV", "Este Norte Z Cota"])
@pytest.mark.parametrize("surface", [lambda x, y: 4000 + x % 7.3 + y % 3.1, lambda x, y: 4000, lambda x, y: ""])
def test_topography_is_not_z(names, surface):
    rows = [[*row[:3], surface(*row[:2]), row[6]] for row in blocks()]
    assert_model(read(text([*names.split(), "zn"], rows)))


def test_z_may_be_the_topography():
    assert_model(read(text(["X", "Y", "RL", "Z", "zn"], [[*row[:3], 4000 + row[0] % 7, row[6]] for row in blocks()])))


@pytest.mark.parametrize("names", ["Length Width Height", "sx sy sz", "a b c"])
def test_sizes_whose_names_give_no_axis(names):
    rows = [[*row[:3], 2.5, row[4], row[3], *row[5:]] for row in sub_blocks()]
    reading = read(text(["x", "y", "z", "density", *names.split(), "zn"], rows))
    assert_model(reading)
    assert_filled(reading)
    assert "column_assumed" in codes(reading)


def test_attributes_of_whole_blocks_are_not_sizes():
    chance = np.random.default_rng(0)
    rows = [[*row[:3], *chance.choice([0.5, 1, 1, 1], 4), row[6]] for row in blocks(size=(1, 1, 1))]
    reading = read(text(["x", "y", "z", "a", "b", "c", "z_thickness", "zn"], rows))
    assert_model(reading, size=(1, 1, 1))
    assert len(reading.model.columns) == 5


@pytest.mark.parametrize(
    ("names", "shares"),
    [
        ("XMIN YMIN ZMIN XMAX YMAX ZMAX", (0, 1)),
        ("x_to y_to z_to x_from y_from z_from", (1, 0)),
        ("x y z xmin ymin zmin xmax ymax zmax", (0.5, 0, 1)),
        ("dx dy dz corner_x corner_y corner_z", (None, 0)),
        ("dx dy dz max_x max_y max_z", (None, 1)),
    ],
)
def test_cells_given_by_their_faces(names, shares):
    cells = np.array(sub_blocks())
    centres, sizes = cells[:, :3], cells[:, 3:6]
    columns = [sizes if share is None else centres + (share - 0.5) * sizes for share in shares]
    reading = read(text([*names.split(), "zn"], np.hstack([*columns, cells[:, 6:]])))
    assert_model(reading)
    assert_filled(reading)


def test_sizes_of_a_turned_model_are_found_from_the_heights():
    assert_model(read(text(["x", "y", "z", "LX", "LY", "LZ", "zn"], sub_blocks(azimuth=30))), azimuth=30)


def test_sub_cells_that_carry_their_parents_indices_as_x_y_and_z():
    rows = [[*np.subtract(row[:3], ORIGIN) // SIZE, *row] for row in sub_blocks()]
    assert_model(read(text(["X", "Y", "Z", "p", "q", "r", "dx", "dy", "dz", "zn"], rows)))
