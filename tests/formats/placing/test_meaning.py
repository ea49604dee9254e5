"""Rows that fit no grid as they stand may be corners, or coarsely rounded."""

import numpy as np
import pytest

from service.mine.notice import Refusal
from tests.formats.samples import (
    NAMES,
    ORIGIN,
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
    world,
)

SHAPE = (7, 6, 5)


@pytest.mark.parametrize("shares", [(0, 0, 0), (1, 1, 1), (0, 0, 1)])
@pytest.mark.parametrize(("parts", "azimuth"), [((2, 2, 2), 0), ((4, 2, 5), 0), ((3, 3, 3), 0), ((2, 2, 2), 30)])
def test_sub_cells_given_by_a_corner(shares, parts, azimuth):
    cells = np.array(sub_blocks(parts, origin=(0, 0, 0)))
    corners = cells[:, :3] + np.subtract(shares, 0.5) * cells[:, 3:6]
    rows = [[*world(corner, azimuth=azimuth), *cell[3:]] for corner, cell in zip(corners, cells, strict=True)]
    reading = read(text(SIZED, rows))
    assert_model(reading, azimuth=azimuth)
    assert_filled(reading)
    assert "corners_assumed" in codes(reading)


@pytest.mark.parametrize("sized", [False, True])
@pytest.mark.parametrize(("side", "places"), [(2.5, 1), (1.25, 1), (10 / 3, 1), (5, 0), (2.5, 0), (12.5, 0)])
def test_rounded_coordinates(side, places, sized):
    rows = [[*np.round(row[:3], places), *np.round(row[3:6], 1), row[6]] for row in blocks(SHAPE, [side] * 3)]
    reading = read(text(SIZED, rows) if sized else text(NAMES, unsized(rows)))
    assert_model(reading, size=[side] * 3, shape=SHAPE)
    assert "coordinates_rounded" in codes(reading)


def test_coordinates_in_single_precision():
    origin, size = (412300, 6523100, -140), [2.5] * 3
    rows = [[*np.float32(row[:3]), *row[3:]] for row in blocks(SHAPE, size, origin)]
    assert_model(read(text(SIZED, rows)), origin, size, SHAPE)


@pytest.mark.parametrize("size_places", [1, 4])
def test_rounded_sub_cells(size_places):
    rows = [[*np.round(row[:3], 1), *np.round(row[3:6], size_places), row[6]] for row in sub_blocks((4, 4, 2))]
    reading = read(text(SIZED, rows))
    assert_model(reading)
    assert_filled(reading)


def test_a_rounded_model_with_a_stated_turn():
    rows = [[*np.round(row[:3], 1), *row[3:]] for row in blocks(SHAPE, [2.5] * 3, azimuth=30)]
    assert_model(read(text(SIZED, rows), azimuth=30, origin=ORIGIN), size=[2.5] * 3, shape=SHAPE, azimuth=30)


def test_one_mistyped_row_is_not_rounding():
    rows = blocks(SHAPE, (10, 10, 10))
    rows[17][0] += 1
    assert fault(text(SIZED, rows)).line == 19


def test_rounding_too_coarse_to_undo_is_named():
    rows = [[*np.round(row[:3]), *row[3:]] for row in blocks(SHAPE, [1.25] * 3)]
    with pytest.raises(Refusal) as caught:
        read(text(SIZED, rows))
    assert "coordinates_coarse" in codes(caught.value)
