"""Vulcan's export gives the model that was exported."""

import numpy as np
import pytest

from tests.formats.samples import (
    assert_model,
    blocks,
    codes,
    read,
    sub_blocks,
    text,
)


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


@pytest.mark.parametrize(
    ("name", "default", "held", "is_null"),
    [
        ("au", "-2.0", "-2.000", True),
        ("au", "-0.01", "-0.01", True),
        ("au", "-99.9", "-99.900002", True),
        ("au", "999", "999", True),
        ("au", "0", "0", False),
        ("profit", "-40", "-40", False),
    ],
)
def test_vulcan_defaults(name, default, held, is_null):
    rows = [[*row[:3], held if number < 5 else 1.5] for number, row in enumerate(blocks())]
    reading = read(text(["x", "y", "z", name], [["Variable defaults:", "", "", default], *rows]))
    assert reading.summary()["columns"][name]["nulls"] == 5 * is_null
    assert ("nulls_read" if is_null else "default_kept") in codes(reading)
