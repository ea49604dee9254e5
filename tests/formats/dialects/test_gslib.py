"""GSLIB files give the model that was exported."""

from tests.formats.samples import (
    ORIGIN,
    SHAPE,
    SIZE,
    assert_model,
    blocks,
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
