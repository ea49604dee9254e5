"""Files that are not text."""

import numpy as np
import polars as pl
import pytest

from tests.formats.samples import (
    NAMES,
    SIZED,
    assert_model,
    blocks,
    codes,
    fault,
    parquet,
    read,
    sub_blocks,
    unsized,
    workbook,
)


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


def test_xlsx_reads_the_sheet_of_blocks_though_others_are_longer():
    holes = np.random.default_rng(0).uniform(0, 100, (90, 4)).tolist()
    sheets = {"assays": [["hole", "from", "to", "zn"], *holes], "collars": [NAMES, *holes]}
    assert_model(read(workbook(**sheets, blocks=[NAMES, *unsized(blocks())])))


def test_xlsx_numbers_typed_as_text_with_thousands_points():
    swap = str.maketrans(",.", ".,")
    rows = [[f"{number:,}".removesuffix(".0").translate(swap) for number in row] for row in unsized(blocks())]
    assert_model(read(workbook(model=[NAMES, *rows])))
