"""Datamine's export gives the model that was exported."""

import numpy as np
import polars as pl
import pytest

from tests.formats.samples import (
    ORIGIN,
    SHAPE,
    SIZE,
    ZERO,
    assert_filled,
    assert_model,
    blocks,
    codes,
    fault,
    indices,
    read,
    sub_blocks,
    text,
    world,
)


def datamine(rows, origin=ORIGIN, size=SIZE, counts=(6, 5, 4), x_fastest=False, places=8, **more):
    table = []
    for row in rows:
        i, j, k = (np.subtract(row[:3], origin) // size).astype(int)
        nx, ny, nz = counts
        ijk = i + nx * (j + ny * k) if x_fastest else (i * ny + j) * nz + k
        table.append([ijk, *row, *origin, *counts, *more.values()])
    names = ["IJK", "XC", "YC", "ZC", "XINC", "YINC", "ZINC", "zn", "XMORIG", "YMORIG", "ZMORIG", "NX", "NY", "NZ"]
    return text([*names, *more], table, places=places)


@pytest.mark.parametrize("x_fastest", [False, True])
def test_datamine_parents_larger_than_any_cell(x_fastest):
    reading = read(datamine(sub_blocks((4, 2, 1), split=indices()), x_fastest=x_fastest))
    assert_model(reading, shape=(6, 5, 4))
    assert reading.read_as.dialect == "datamine"


def test_datamine_keeps_its_origin_when_the_first_blocks_are_absent():
    assert_model(read(datamine(blocks(keep=lambda i, j, k: i > 1 and k > 0))), shape=(6, 5, 4))


@pytest.mark.parametrize("places", [2, 3])
def test_datamine_thirds(places):
    size = (10, 10, 5)
    reading = read(datamine(sub_blocks((3, 3, 3), size, split=indices()), size=size, counts=SHAPE, places=places))
    assert_model(reading, size=size)
    assert_filled(reading)


def test_datamine_absent_values():
    rows = blocks()
    rows[3][6], rows[5][6] = "-", "-1e30"
    assert np.flatnonzero(np.isnan(read(datamine(rows)).model.columns["zn"].data)).tolist() == [3, 5]


def rotation(angles, axes=(3, 1, 3), at=ORIGIN):
    names = ["X0", "Y0", "Z0", "ANGLE1", "ANGLE2", "ANGLE3", "ROTAXIS1", "ROTAXIS2", "ROTAXIS3"]
    return dict(zip(names, [*at, *angles, *axes], strict=True))


@pytest.mark.parametrize("angles", [(30, 0, 0), (0, 0, 30), (50, 0, -20)])
def test_datamine_rotated_cells_are_local(angles):
    reading = read(datamine(sub_blocks(origin=ZERO), ZERO, counts=SHAPE, **rotation(angles)))
    assert_model(reading, azimuth=30)
    assert reading.model.grid.to_world([35, 2.5, 1]) == pytest.approx(world([35, 2.5, 1], azimuth=30), abs=1e-6, rel=0)


def test_datamine_rotation_fields_of_zeros_move_nothing():
    assert_model(read(datamine(blocks(), counts=SHAPE, **rotation(ZERO, ZERO, ZERO))))


def test_a_stated_block_size_sets_aside_the_files_shape():
    model = read(datamine(blocks(), counts=SHAPE), block_size=[5, 5, 2.5]).model
    assert (model.grid.origin, model.grid.shape) == (ORIGIN, (8, 3, 2))
    assert model.cells.fill().sum() == 48


@pytest.mark.parametrize("pattern", ["{} (N)", "{}[N]", "{}_N", "{}:N", "BM.{}", " {} "])
def test_datamine_decorated_names(pattern):
    names, rows = datamine(sub_blocks(origin=ZERO), ZERO, counts=SHAPE, **rotation((-50, 0, 0))).split("\n", 1)
    reading = read(",".join(map(pattern.format, names.split(","))) + "\n" + rows)
    assert_model(reading, azimuth=-50, column=pattern.format("zn").strip())


def with_world_columns(stated, actual, names=("XWORLD", "YWORLD", "ZWORLD"), without=()):
    rows = sub_blocks(origin=ZERO)
    table = pl.read_csv(datamine(rows, ZERO, counts=SHAPE, **rotation((stated, 0, 0))).encode(), infer_schema=False)
    places = np.array([world(row[:3], azimuth=actual) for row in rows]).round(3)
    return table.with_columns(map(pl.Series, names, places.T)).drop(without).write_csv()


@pytest.mark.parametrize("azimuth", [0, 30, 90, -130])
@pytest.mark.parametrize("without", [(), ("XC", "YC", "ZC"), ("XC", "YC", "ZC", "IJK")])
def test_datamine_world_columns_are_not_turned_again(azimuth, without):
    reading = read(with_world_columns(azimuth, azimuth, without=without))
    assert_model(reading, azimuth=azimuth)
    assert_filled(reading)


def test_datamine_world_coordinates_under_its_own_names():
    assert_model(read(with_world_columns(30, 30, names=("XC", "YC", "ZC"))), azimuth=30)


def test_datamine_world_columns_overrule_an_angle_of_the_other_sense():
    content = with_world_columns(30, -30)
    assert_model(read(content), azimuth=-30, within=0.001)
    assert "rotation_inferred" in codes(read(content))
    assert_model(read(content, columns={"x": "XC", "y": "YC", "z": "ZC"}), azimuth=30)


@pytest.mark.parametrize("damage", ["", "30-"])
def test_datamine_with_a_damaged_angle_is_refused(damage):
    content = datamine(blocks(origin=ZERO), ZERO, **rotation((30, 0, 0))).replace(",30,0,0,", f",{damage},0,0,", 1)
    assert (fault(content).line, fault(content).column) == (2, "ANGLE1")
