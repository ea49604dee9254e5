"""Numbers that stand for null."""

import pytest

from tests.formats.samples import blocks, codes, read, text


def summarised(name, values, **options):
    rows = [[*row[:3], value] for row, value in zip(blocks((2, 2, 2)), values + [2] * (8 - len(values)), strict=True)]
    reading = read(text(["x", "y", "z", name], rows), **options)
    column = reading.summary()["columns"][name]
    return column["nulls"], column["min"], codes(reading) - {"block_size_inferred"}


def test_a_sentinel_is_not_averaged_into_a_grade():
    assert summarised("zn", [-99, -99]) == (2, 2, {"sentinel_null"})
    assert summarised("zn", [-99, -0.01]) == (1, -0.01, {"sentinel_null"})


def test_a_sentinel_is_a_number_in_a_value():
    assert summarised("value", [-99]) == (0, -99, {"sentinel_kept"})
    assert summarised("v", [-99, -140, -35]) == (0, -140, set())


def test_options_name_the_nulls():
    assert summarised("value", [-99, -5, "OUT"], nulls=[-99, "out"]) == (2, -5, {"nulls_read"})


def test_a_null_mark_is_no_null_in_a_coordinate():
    rows = [[*row[:3], 5] for row in blocks(origin=(0, 0, 0))]
    reading = read(text(["x", "y", "z", "zn"], rows), nulls=[5])
    assert (len(reading.model.cells), reading.summary()["columns"]["zn"]["nulls"]) == (24, 24)


@pytest.mark.parametrize("mark", [-9, -99, -999])
def test_a_sentinel_that_averaging_has_blended_is_still_one(mark):
    found = summarised("fe", [mark, mark, 0.42 * mark, 0.23 * mark])
    assert found == (2, pytest.approx(0.42 * mark), {"sentinel_null", "sentinel_blended"})


@pytest.mark.parametrize("mark", ["-9966699", "-9966699.000", "-9.9667e+006"])
def test_the_code_of_sgems_is_null_in_any_file(mark):
    assert summarised("value", [mark, -5]) == (1, -5, {"nulls_read"})
