"""Each package's export gives the same model."""

import io

import numpy as np
import polars as pl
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
    grade,
    indices,
    read,
    sub_blocks,
    text,
    unsized,
    workbook,
    world,
)

ZERO = (0, 0, 0)


@pytest.mark.parametrize(
    "names",
    [
        "x y z",
        "XC YC ZC",
        "EAST NORTH RL",
        "easting northing elevation",
        "centroid_x centroid_y centroid_z",
        "XWORLD YWORLD ZWORLD",
        "X(m) Y(m) Z(m)",
        "East_m North_m RL_m",
        "xcentre ycentre zcentre",
    ],
)
def test_names_for_centroids(names):
    assert_model(read(text([*names.split(), "zn"], unsized(blocks()))))


@pytest.mark.parametrize(
    "names",
    [
        "dx dy dz",
        "XINC YINC ZINC",
        "dim_x dim_y dim_z",
        "X_size Y_size Z_size",
        "size_x size_y size_z",
        "_EAST _NORTH _RL",
        "size(x) size(y) size(z)",
    ],
)
def test_names_for_sizes(names):
    reading = read(text(["EAST", "NORTH", "RL", *names.split(), "zn"], sub_blocks()))
    assert_model(reading)
    assert_filled(reading)


def test_options_name_the_columns():
    content = text(["a", "b", "c", "zn", "x"], [[*row, 7] for row in unsized(blocks())])
    assert "options.columns" in fault(content).detail
    assert_model(read(content, columns={"x": "A", "y": "b", "z": "c"}))
    assert fault(content, columns={"x": "aa"}).pointer == "/options/columns/x"


@pytest.mark.parametrize("names", ["i j k", "IX IY IZ"])
def test_indices_alone(names):
    content = text([*names.split(), "zn"], [[i + 3, j + 1, k + 7, grade(i, j, k)] for i, j, k in indices()])
    assert fault(content).pointer == "/options/block_size"
    assert_model(read(content, block_size=SIZE), origin=(30, 5, 17.5))


def test_indices_from_one_with_an_origin_and_a_shape():
    content = text(NAMES, [[*np.add(at, 1), grade(*at)] for at in indices()])
    reading = read(content, coordinates="index", block_size=SIZE, origin=ORIGIN, shape=SHAPE)
    assert_model(reading)
    assert "index_base_assumed" in codes(reading)


def test_indices_beside_coordinates_give_the_size_of_a_model_that_skips_planes():
    rows = zip(unsized(blocks((5, 3, 2))), indices((5, 3, 2)), strict=True)
    content = text([*NAMES, "i", "j", "k"], [[*row, *at] for row, at in rows if at[0] % 2 == 0])
    assert_model(read(content), shape=(5, 3, 2))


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
    assert reading.read_as["dialect"] == "datamine"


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


def test_datamine_tilt_is_refused():
    assert "tilted" in fault(datamine(blocks(origin=ZERO), ZERO, **rotation((30, 15, 0)))).detail


def test_a_stated_block_size_sets_aside_the_files_shape():
    model = read(datamine(blocks(), counts=SHAPE), block_size=[5, 5, 2.5]).model
    assert (model.grid.origin, model.grid.shape) == (ORIGIN, (8, 3, 2))
    assert model.cells.fill().sum() == 48


def vulcan(rows):
    names = ["centroid_x", "centroid_y", "centroid_z", "dim_x", "dim_y", "dim_z", "volume", "zn", "cu", "density"]
    head = [
        ["Variable descriptions:", *[""] * 6, "zinc", "copper", "density"],
        ["Variable types:", *[""] * 6, "float", "float", "float"],
        ["Variable defaults:", *[""] * 6, -99, -99, 2.7],
    ]
    body = [[*row[:6], np.prod(row[3:6]), row[6], -99 if n == 1 else 1.5, 2.7] for n, row in enumerate(rows)]
    return text(names, head + body)


def test_vulcan_default_is_null_only_if_no_rock_could_have_it():
    reading = read(vulcan(sub_blocks()))
    assert_model(reading)
    columns = reading.summary()["columns"]
    assert (columns["cu"]["nulls"], columns["cu"]["mean"], columns["density"]["nulls"]) == (1, 1.5, 0)


def test_vulcan_with_its_columns_in_another_order_and_a_row_of_units():
    names, *rows = (line.split(",")[::-1] for line in vulcan(sub_blocks()).splitlines())
    reading = read(text(names, [["m"] * len(names), *rows]))
    assert_model(reading)
    assert reading.summary()["columns"]["cu"]["nulls"] == 1


def leapfrog(rows, azimuth=0, dip=0):
    preamble = f"""# Zinc, exported from Leapfrog Geo
#   azimuth: {azimuth} degrees (rotate clockwise around the Z axis when looking down)
#   dip: {dip} degrees
#   pitch: 0 degrees
#   parent block size: 10 5 2.5
#   size in parent blocks: 5 3 2 = 30
#   minimum corner: 310900 8807600 3800
"""
    return preamble + text(["X", "Y", "Z", "dX", "dY", "dZ", "zn"], rows)


@pytest.mark.parametrize("azimuth", [0, 32.5, 290])
def test_leapfrog(azimuth):
    content = leapfrog(sub_blocks(azimuth=azimuth), azimuth)
    assert_model(read(content), shape=(5, 3, 2), azimuth=azimuth)
    assert_model(read(content.replace(",", ";").replace(".", ",")), shape=(5, 3, 2), azimuth=azimuth)


def test_leapfrog_tilt_is_refused():
    assert "tilted" in fault(leapfrog(blocks(), dip=20)).detail


def micromine(rows, origin=ORIGIN, position="bottom left", angles=None):
    frame = [number for pair in zip(origin, SIZE, strict=True) for number in pair]
    head = [["REAL"] * 7, [*frame, position], *([angles] if angles else [])]
    return text(["EAST", "NORTH", "RL", "_EAST", "_NORTH", "_RL", "zn"], head + rows)


@pytest.mark.parametrize("rows", [blocks(), sub_blocks()], ids=["regular", "sub-blocked"])
def test_micromine_origin_as_a_corner_or_a_centroid(rows):
    assert_model(read(micromine(rows, np.add(ORIGIN, np.divide(SIZE, 2)), "centre")))
    assert_model(read(micromine(rows)))
    assert_model(read(micromine(rows, position=0)))


def test_micromine_rotated_and_tilted():
    assert_model(read(micromine(sub_blocks(azimuth=25), angles=[25, 0, 0])), azimuth=25)
    assert "tilted" in fault(micromine(blocks(), angles=[25, 10, 0])).detail


def gslib(line="1 4 3 2 310905 8807602.5 3801.25 10 5 2.5 1", values=None):
    return f"a title\n{line}\nzn\n" + text(None, [[value] for value in values or [grade(*at) for at in indices()]])


def test_gslib_grid_runs_x_fastest():
    assert_model(read(gslib()))
    assert_model(read(gslib().replace("a title", "").replace("zn\n", "zn\n\n")))


def test_gslib_with_no_grid_needs_options():
    assert fault(gslib("1")).pointer == "/options/shape"
    assert_model(read(gslib("1"), shape=SHAPE, block_size=SIZE, origin=ORIGIN))
    assert "23 rows" in fault(gslib(values=[1] * 23)).detail


def test_gslib_nulls_and_realisations():
    columns = read(gslib(values=[-999, "1.0E21", *[2] * 22, *[3] * 24])).summary()["columns"]
    assert [(name, column["nulls"], column["mean"]) for name, column in columns.items()] == [
        ("zn_1", 2, 2),
        ("zn_2", 0, 3),
    ]


def test_gslib_with_coordinates():
    assert_model(read("a title\n4\nx\ny\nz\nzn\n" + text(None, unsized(blocks()), "   ")))


def test_minelib():
    content = text(None, [[n, *at, grade(*at)] for n, at in enumerate(indices())], " ")
    assert fault(content).pointer == "/options/names"
    assert_model(read(content, names=["id", "i", "j", "k", "zn"], block_size=SIZE), origin=ZERO)


def parquet(frame):
    file = io.BytesIO()
    frame.write_parquet(file)
    return file.getvalue()


def test_parquet():
    frame = pl.DataFrame(np.array(sub_blocks()), SIZED).with_columns(
        cu=pl.lit(0.1, pl.Float32), rock=pl.lit("ore", pl.Categorical), nested=pl.lit([1, 2])
    )
    reading = read(parquet(frame), "model.parquet")
    assert_model(reading)
    assert (reading.model.columns["cu"].data[0], reading.model.columns["rock"].labels) == (0.1, ["ore"])
    assert "column_dropped" in codes(reading)


def test_xlsx_reads_the_longest_sheet_or_the_one_named():
    content = workbook(notes=[["Read me"]], model=[["Zinc"], [], NAMES, *unsized(blocks())])
    assert_model(read(content, "model.xlsx"))
    assert fault(content, sheet="models").pointer == "/options/sheet"


def test_xlsx_numbers_typed_as_text_with_a_decimal_comma():
    assert_model(read(workbook(model=[NAMES, *([*row[:3], str(row[6]).replace(".", ",")] for row in blocks())])))
    assert "options.decimal" in fault(workbook(model=[NAMES, *([*row[:3], "1,250"] for row in blocks())])).detail


def test_xlsx_names_the_row_of_a_fault():
    rows = unsized(blocks())
    rows[4][1] = "north"
    found = fault(workbook(model=[[], NAMES, *rows]))
    assert (found.line, found.column, found.value) == (7, "y", "north")


@pytest.mark.parametrize("name", ["a.dm", "a.DMX", "a.bmf", "a.mdl", "a.omf", "no suffix"])
def test_a_binary_file_is_told_to_export_csv(name):
    assert "CSV" in fault(bytes(range(256)) * 8, name).detail
