"""stopes.csv and blocks.csv."""

import csv
import io

import numpy as np
import pytest

from service.formats.writers import tables
from service.formats.writers.tables import write_csv, write_stopes
from service.mine.economics.rock import Rock
from service.mine.economics.valuation import Contents
from service.mine.geometry.grid import Grid
from tests.formats.samples import ORIGIN, SHAPE, SIZE, read, world
from tests.mine.records import blocks_csv, result_with, stope_with

RISKY = ["=1+1", "+1", "-1+1", "@SUM(A1)", " =1", "\t=1", "\r=1", "a;=1", "a\r=1", "a\n=1", 'a",=1']


def parsed(content, delimiter=","):
    return list(csv.reader(io.StringIO(content.decode(), newline=""), delimiter=delimiter))


def result(grade="zn"):
    stope = {"value": -1.5, "grades": {grade: 2.5}, "centroid": (1, 8807600.125, 3)}
    boxes = [[(2, 1, 0, 2, 1, 1)], [(0, 0, 1, 1, 1, 1)]]
    return result_with([stope_with(id=n, **stope, boxes=own) for n, own in enumerate(boxes, 1)], rock().grid)


def rock(grade="zn"):
    value = np.arange(24.0).reshape(SHAPE)
    return Rock(Grid(ORIGIN, SIZE, SHAPE, 30), Contents(value, value * 2, {grade: value * 6}))


def test_stopes():
    names, first, _ = parsed(write_stopes(result().stopes))
    assert names[:9] == ["id", "value", "volume", "tonnes", "zn", "waste_fraction", *(f"centroid_{a}" for a in "xyz")]
    assert first[:9] == ["1", "-1.5", "1", "", "2.5", "0", "1", "8807600.125", "3"]


def test_blocks():
    names, *rows = parsed(blocks_csv(result(), rock()))
    assert names == ["stope", "i", "j", "k", "x", "y", "z", "dx", "dy", "dz", "value", "tonnes", "zn", "stope_name"]
    assert [row[:4] for row in rows] == [list("1210"), list("1310"), list("2001")]
    expected = [*world([25, 7.5, 1.25], azimuth=30), *SIZE, 14, 28, 3]
    assert list(map(float, rows[0][4:-1])) == pytest.approx(expected, abs=1e-8, rel=0)


def test_blocks_are_the_same_however_many_are_written_at_once(monkeypatch):
    whole = blocks_csv(result(), rock())
    monkeypatch.setattr(tables, "ROWS_AT_ONCE", 2)
    assert len(list(tables.write_blocks(result(), rock()))) > 2 and blocks_csv(result(), rock()) == whole


def test_blocks_can_be_uploaded_again():
    grid = read(blocks_csv(result(), rock()), azimuth=30).model.grid
    assert (grid.origin, grid.shape) == (ORIGIN, (4, 2, 2))


def test_no_stopes_leave_the_names():
    assert len(parsed(write_stopes([]))) == len(parsed(blocks_csv(result_with([], rock().grid), rock()))) == 1


def test_a_grade_never_takes_another_columns_name():
    for content in write_stopes(result("Value").stopes), blocks_csv(result(), rock("Value")):
        assert {"value", "Value_grade"} <= set(parsed(content)[0])


@pytest.mark.parametrize("name", RISKY)
def test_a_users_text_is_no_formula(name):
    for content in write_stopes(result(name).stopes), blocks_csv(result(), rock(name)):
        assert {name, f"'{name}"} & set(parsed(content)[0])
        assert not any(field.lstrip().startswith(tuple("=+-@")) for field in parsed(content)[0])
    assert parsed(write_csv(["name", "value"], [[name, -1]]))[1] == [name if name[0] == "a" else f"'{name}", "-1"]
