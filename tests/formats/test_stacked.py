"""Realisations as rows with a number."""

import random

import pytest

from tests.formats.samples import assert_model, blocks, codes, fault, read, text

NAMES = ["x", "y", "z", "dx", "dy", "dz", "zn", "sim", "au"]


def stacked(numbers=(1, 2, 3)):
    return [[*row, number, row[-1] + 100 * number] for row in blocks() for number in numbers]


@pytest.mark.parametrize("shuffled", [False, True])
def test_each_realisation_becomes_a_column(shuffled):
    rows = stacked()
    if shuffled:
        random.Random(1).shuffle(rows)
    reading = read(text(NAMES, rows))
    columns = reading.model.columns
    assert_model(reading)
    assert list(columns) == ["zn", "au_1", "au_2", "au_3"] and "realisations" in codes(reading)
    assert columns["au_3"].data == pytest.approx(columns["zn"].data + 300)


def test_a_column_of_any_name_can_be_given():
    content = text([*NAMES[:7], "run", "au"], stacked())
    assert 'set `options.realisation_column` to "run"' in fault(content).detail
    assert "au_2" in read(content, realisation_column="RUN").model.columns


def test_a_plain_column_of_that_name_is_left_alone():
    rows = [[*row, number % 2, 1] for number, row in enumerate(blocks())]
    assert list(read(text(NAMES, rows)).model.columns) == ["zn", "sim", "au"]


def test_realisations_that_differ_in_their_cells_are_refused():
    rows = stacked()
    assert "must list the same cells" in fault(text(NAMES, rows[:-1])).detail
    rows[-1][0] += 50
    assert "they part at line" in fault(text(NAMES, rows)).detail


def test_a_realisation_does_not_take_the_name_of_another_column():
    assert "'au_1', as another column is" in fault(text([*NAMES[:6], "au_1", "sim", "au"], stacked())).detail
