"""GSLIB files give the model that was exported."""

import pytest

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
)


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


def test_a_realisation_of_text_is_refused_as_geometry():
    content = "a title\n2 4 3 2\nzn\nrock\n" + "1 ore\n" * 48
    found = fault(content, columns={"dx": "rock_1"}, block_size=SIZE)
    assert (found.column, found.detail) == ("rock_1", "Column 'rock_1' must hold numbers.")


@pytest.mark.parametrize("comments", ["", "# kriged\n", "# kriged\n# 2 passes\n", "kriged\n"])
def test_extended_gslib_states_its_low_corner(comments):
    rows = text(None, [[grade(*at), 0.1] for at in indices()], " ")
    assert_model(read(f"{comments}4 3 2\n310900 8807600 3800\n10 5 2.5\nzn variance\n{rows}"))


@pytest.mark.parametrize("title", ["4 3 2", "run 7 (4x3x2)", "nx=4, ny=3, nz=2", "grid 4 x 3 x 2"])
def test_a_title_gives_the_shape(title):
    reading = read(gslib("1").replace("a title", title), block_size=SIZE, origin=ORIGIN)
    assert_model(reading)
    assert "shape_assumed" in codes(reading)


@pytest.mark.parametrize(
    "title",
    [
        "4 3 2 310900 8807600 3800 10 5 2.5",
        "4 3 2 10 5 2.5 310900 8807600 3800",
        "4 310905 10 3 8807602.5 5 2 3801.25 2.5",
    ],
)
def test_a_title_gives_the_whole_grid(title):
    assert_model(read(gslib("1").replace("a title", title)))


def test_a_title_that_does_not_count_the_rows_is_no_grid():
    assert fault(gslib("1").replace("a title", "run of 12 5 2021")).pointer == "/options/shape"
