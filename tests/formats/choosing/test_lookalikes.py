"""A grade or an attribute that is named like geometry stays an attribute, and the model stays where it is."""

import itertools

import numpy as np
import polars as pl
import pytest

from tests.formats.samples import (
    ORIGIN,
    SIZE,
    assert_filled,
    assert_model,
    blocks,
    fault,
    grade,
    indices,
    parquet,
    read,
    sub_blocks,
    text,
    unsized,
    warning,
    workbook,
)

SHAPE = (6, 5, 4)
LOOKALIKES = (
    "Zinc,ZINC,zinc,Zinc (%),Zinc_pct,Dy,DY,dy,Dy (ppm),Dy_ppm,Y,Y (ppm),K,I,N,H,COST,Mine cost,Est,DEST,dz,DX,"
    "z_length,Length,Size,Level,Height,NX,IJK,Cote,Elevation,z_thickness"
)
GRADES = {
    "fine": lambda chance, count: chance.lognormal(1, 0.6, count).round(3),
    "under a block": lambda chance, count: chance.uniform(0.1, 2.4, count).round(2),
    "whole": lambda chance, count: chance.integers(1, 30, count),
    "with zeros": lambda chance, count: chance.lognormal(1, 0.6, count).round(2) * (chance.random(count) < 0.6),
}


def faces(rows):
    cells = np.array(rows)
    return np.hstack([cells[:, :3] - cells[:, 3:6] / 2, cells[:, :3] + cells[:, 3:6] / 2, cells[:, 6:]]).tolist()


PLACED = {"block_size": SIZE, "origin": ORIGIN}
BY_INDEX = [[*at, grade(*at)] for at in indices(SHAPE)]
LAYOUTS = {
    "X Y Z": (unsized(blocks(SHAPE)), {}),
    "E N RL": (unsized(blocks(SHAPE)), {}),
    "Easting Northing RL": (unsized(blocks(SHAPE)), PLACED),
    "XC YC ZC XINC YINC ZINC": (blocks(SHAPE), {}),
    "x y z dx dy dz": (blocks(SHAPE), {}),
    "XPT YPT ZPT LenX LenY LenZ": (blocks(SHAPE), {}),
    "XMIN YMIN ZMIN XMAX YMAX ZMAX": (faces(blocks(SHAPE)), {}),
    "x_index y_index z_index": (BY_INDEX, PLACED),
}


def with_column(rows, kind="fine"):
    values = GRADES[kind](np.random.default_rng(0), len(rows)).tolist()
    return [[value, *row] for value, row in zip(values, rows, strict=True)], values


def assert_kept(reading, values):
    assert len(reading.model.columns) == 2
    assert next(iter(reading.model.columns.values())).data.tolist() == values


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_grade_is_kept_whatever_its_name(layout):
    cells, options = LAYOUTS[layout]
    kinds = itertools.islice(itertools.cycle(GRADES), list(LAYOUTS).index(layout), None)
    for name, kind in zip(LOOKALIKES.split(","), kinds, strict=False):
        rows, values = with_column(cells, kind)
        if name.casefold() == "n" and "N" in layout.split():
            continue
        reading = read(text([name, *layout.split(), "zn"], rows), **options)
        assert_model(reading, shape=SHAPE)
        assert_kept(reading, values)


@pytest.mark.parametrize("azimuth", [0, 30, 45, 90])
@pytest.mark.parametrize("name", ["Zinc", "ZINC (%)", "Dy", "Y", "K"])
def test_beside_sub_cells(name, azimuth):
    rows, values = with_column(sub_blocks(azimuth=azimuth))
    reading = read(text([name, "XC", "YC", "ZC", "XINC", "YINC", "ZINC", "zn"], rows), azimuth=azimuth)
    assert_model(reading, azimuth=azimuth)
    assert_filled(reading)
    assert_kept(reading, values)
    assert ("Zinc (1)" if name == "Zinc" else name) in reading.model.columns  # As ZINC's twin.


@pytest.mark.parametrize("name", ["Zinc", "ZINC", "Dy"])
@pytest.mark.parametrize(("shape", "azimuth"), [((6, 5, 1), 0), ((6, 5, 4), 30), ((6, 5, 1), 30)])
def test_where_cells_have_no_neighbours_in_line(name, shape, azimuth):
    rows, values = with_column(unsized(blocks(shape, azimuth=azimuth)))
    reading = read(text([name, "X", "Y", "Z", "zn"], rows), block_size=SIZE)
    assert_model(reading, shape=shape, azimuth=azimuth)
    assert_kept(reading, values)
    assert f"{name!r} was kept as an attribute" in warning(reading, "column_assumed")


def test_a_grade_that_stands_in_for_a_missing_fellow():
    rows, values = with_column([[*row[:5], row[6]] for row in blocks(SHAPE)], "under a block")
    reading = read(text(["ZINC", "XC", "YC", "ZC", "XINC", "YINC", "zn"], rows))
    assert_model(reading, shape=SHAPE)
    assert_kept(reading, values)


def test_a_height_alone_is_a_size_if_cells_of_it_meet():
    rows = [[*row[:3], *row[5:]] for row in sub_blocks(parts=(1, 1, 2))]
    reading = read(text(["X", "Y", "Z", "ZINC", "zn"], rows), block_size=SIZE)
    assert_model(reading)
    assert_filled(reading)
    assert "'ZINC' was taken as the cells' size" in warning(reading, "column_assumed")


def test_one_layer_cannot_show_whether_a_height_is_a_grade_and_the_advice_works():
    rows, values = with_column([[*row[:5], row[6]] for row in blocks((6, 5, 1))], "under a block")
    content = text(["ZINC", "XC", "YC", "ZC", "XINC", "YINC", "zn"], rows)
    assert "'ZINC_pct'" in warning(read(content, block_size=SIZE), "column_assumed")
    assert_kept(read(content.replace("ZINC", "ZINC_pct"), block_size=SIZE), values)


def test_a_uniform_grade_in_one_layer():
    rows = [[1.5, *row] for row in unsized(blocks((6, 5, 1)))]
    assert_kept(read(text(["Zinc", "X", "Y", "Z", "zn"], rows), block_size=SIZE), [1.5] * 30)


def test_a_slip_in_a_true_size_is_a_fault():
    rows = blocks(SHAPE)
    rows[7][5] = 0
    found = fault(text(["XC", "YC", "ZC", "XINC", "YINC", "ZINC", "zn"], rows))
    assert (found.line, found.column) == (9, "ZINC")


@pytest.mark.parametrize("names", ["I J K", "DX DY DZ"])
def test_three_attributes_that_are_named_alike(names):
    vectors = np.random.default_rng(0).normal(0, 1, (120, 3)).round(2)
    rows = [[*row, *vector] for row, vector in zip(unsized(blocks(SHAPE)), vectors, strict=True)]
    reading = read(text(["x", "y", "z", "zn", *names.split()], rows))
    assert_model(reading, shape=SHAPE)
    assert list(reading.model.columns) == ["zn", *names.split()]


def test_a_unit_on_most_names_is_no_decoration():
    names = ["Y_ppm", "Dy_ppm", "Zinc_ppm", "La_ppm", "Ce_ppm", "Nd_ppm", "Pr_ppm", "Tb_ppm"]
    rows = [[*row, *[5] * len(names)] for row in unsized(blocks())]
    assert list(read(text(["x", "y", "z", "zn", *names], rows)).model.columns) == ["zn", *names]


@pytest.mark.parametrize("names", ["Zinc Dy K", "Y Est Elevation", "I J K", "ix Level COST"])
def test_in_a_gslib_grid(names):
    values = np.random.default_rng(0).lognormal(0, 1, (120, 3)).round(3)
    rows = text(None, [[*row, grade(*at)] for row, at in zip(values, indices(SHAPE), strict=True)], " ")
    listed = "\n".join([*names.split(), "zn"])
    reading = read(f"kriged\n4 6 5 4 310905 8807602.5 3801.25 10 5 2.5\n{listed}\n{rows}")
    assert_model(reading, shape=SHAPE)
    assert [reading.model.columns[name].data.tolist() for name in names.split()] == values.T.tolist()


def test_in_a_workbook_and_in_parquet():
    rows, values = with_column(unsized(blocks(SHAPE)))
    names = ["Zinc", "x", "y", "z", "zn"]
    for content in workbook(model=[names, *rows]), parquet(pl.DataFrame(rows, names, orient="row")):
        reading = read(content)
        assert_model(reading, shape=SHAPE)
        assert_kept(reading, values)
