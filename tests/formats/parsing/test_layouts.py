"""Text whose rows are not one to a line, or have no coordinates, and files that are not block models."""

import gzip

import numpy as np
import pytest

from service.formats.parsing import delimited
from tests.formats.samples import (
    ORIGIN,
    SHAPE,
    SIZE,
    assert_model,
    blocks,
    codes,
    fault,
    grade,
    indices,
    read,
    text,
    unsized,
    zipped,
)

GRID = {"shape": SHAPE, "block_size": SIZE, "origin": ORIGIN}
GRADES = [grade(*at) for at in indices()]
VALUES = text(None, [[value] for value in GRADES])
STATED = "4 3 2 310905 8807602.5 3801.25 10 5 2.5"


@pytest.mark.parametrize("values", [VALUES, VALUES.replace(".", ","), VALUES.replace("\n", "  \r\n") + "\r\n"])
def test_one_value_a_line(values):
    for reading in (
        read(values, names=["zn"], **GRID),
        read(f"zn\n{values}", **GRID),
        read(f"run 2\nzn\n{values}", **GRID),
    ):
        assert_model(reading)
        assert "cell_order_assumed" in codes(reading)


def test_values_alone_may_run_z_fastest_or_have_several_columns():
    rows = [[grade(*at), 2.7] for at in np.ndindex(SHAPE)]
    assert_model(read(text(["zn", "sg"], rows), cell_order="w_fastest", **GRID))
    assert_model(read(text(None, rows, " "), names=["zn", "sg"], cell_order="w_fastest", **GRID))


def test_values_alone_may_start_with_a_null():
    data = read("NaN\n" + VALUES.partition("\n")[2], names=["zn"], **GRID).model.columns["zn"].data
    np.testing.assert_array_equal(data, [np.nan, *GRADES[1:]])


def test_values_alone_say_what_they_need():
    assert fault(VALUES).pointer == "/options/names"
    assert fault(VALUES, names=["zn"]).pointer == "/options/shape"
    assert fault(VALUES, names=["zn"], shape=SHAPE).pointer == "/options/block_size"
    assert "25 rows" in fault(VALUES + "1\n", names=["zn"], **GRID).detail


def test_coordinates_that_were_not_recognised_are_not_passed_over():
    rows = [[row[1], row[0], *row[2:]] for row in unsized(blocks())]
    assert "options.columns" in fault(text(["a", "b", "c", "zn"], rows), **GRID).detail


def wrapped(per_line):
    records = [[*range(6), value] for value in GRADES]
    lines = [record[at : at + per_line] for record in records for at in range(0, 7, per_line)]
    return f"sims\n7 {STATED}\na\nb\nc\nd\nf\ng\nzn\n" + text(None, lines, "  ")


@pytest.mark.parametrize("per_line", [1, 3, 5])
@pytest.mark.parametrize("chunk", [20, 2**18])
def test_gslib_records_that_wrap(per_line, chunk, monkeypatch):
    monkeypatch.setattr(delimited, "FIRST_CHUNK", chunk)
    monkeypatch.setattr(delimited, "CHUNK", chunk)
    reading = read(wrapped(per_line))
    assert_model(reading)
    assert "records_wrapped" in codes(reading)


def test_a_wrapped_record_that_lacks_a_value_is_refused():
    found = fault(wrapped(5).replace("5  1.25", "1.25", 1))
    assert (found.line, "GSLIB" in found.detail) == (12, True)
    assert "last GSLIB record" in fault(wrapped(5).rpartition("  ")[0]).detail


def test_one_gslib_variable_with_several_values_a_line():
    assert_model(read(f"kriged\n1 {STATED}\nzn\n" + text(None, [GRADES[at : at + 5] for at in range(0, 24, 5)], " ")))


@pytest.mark.parametrize("title", ["lens\ngrid\n", "lens\n", ""])
@pytest.mark.parametrize("names", ["2\nzn\nsg", "2\nzn sg", "2 zn sg"])
def test_extended_gslib_whose_names_are_counted(title, names):
    rows = text(None, [[value, 2.7] for value in GRADES], "\t")
    assert_model(read(f"{title}4 3 2\n310900 8807600 3800\n10 5 2.5\n{names}\n{rows}"))


@pytest.mark.parametrize("title", ["1", "5 m blocks", "model\n6 lenses"])
def test_a_title_that_starts_with_a_number_does_not_count_names(title):
    rows = [[x, y, z - 4000, zn] for x, y, z, zn in unsized(blocks())]
    assert_model(read(f"{title}\n" + text(["x", "y", "z", "zn"], rows, " ")), origin=(*ORIGIN[:2], -200))


@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
@pytest.mark.parametrize("end", ["\n", "\r\n"])
@pytest.mark.parametrize("title", ["", '6" core\n'])
def test_a_quoted_name_may_hold_a_line_break(delimiter, end, title):
    rows = unsized(blocks())
    content = title + text(['"X\n(m)"', '"Y\n(m)"', "Z", '"Zn, kriged\n\n(%)"'], rows, delimiter)
    assert_model(read(content.replace("\n", end)), column="Zn, kriged (%)")
    assert fault(content.replace("310905", "oops", 1)).line == 6 + bool(title)


STRINGS = "model,25-Jan-24,centroids,\n0, 0.000, 0.000, 0.000, 0.000, 0.000, 0.000\n1, 6523105, 412305, -135, 1.4\n"


@pytest.mark.parametrize(
    ("content", "name", "named"),
    [
        (STRINGS, "model.txt", "Surpac"),
        (gzip.compress(STRINGS.encode()), "model.str.gz", "Surpac"),
        (zipped(**{"a.str": STRINGS, "a.dtm": "a.str,"}), "a.zip", "Surpac"),
        (b"AC1032\0\0\0\0\0", "model.dxf", "DWG"),
        (b"\0" * 100 + b"PID1    N   PID2    N   PID3    ", "stopetr.dm", "Datamine wireframe"),
        ("TRIANGLE,PID1,PID2,PID3\n1,1,2,3\n", "stopetr.csv", "Datamine wireframe"),
        ("  0\nSECTION\n  2\nENTITIES\n", "stopes.dxf", "DXF"),
    ],
    ids=lambda value: "bytes" if isinstance(value, bytes) else None,  # An archive holds the time, so its bytes vary.
)
def test_what_is_not_a_block_model_is_named(content, name, named):
    detail = fault(content, name).detail
    assert named in detail
    assert "as CSV" in detail


def test_sub_blocks_that_are_only_numbered_are_refused_by_name():
    def octree(numbers):
        return text(["i", "j", "k", "sidx", "zn"], [[*at, n, grade(*at)] for at in indices() for n in numbers])

    assert fault(octree([1, 2]), **GRID).column == fault(octree([3])).column == "sidx"
    assert_model(read(octree([0]), **GRID))
