"""Models that give block indices, alone or beside coordinates."""

import numpy as np
import pytest

from tests.formats.samples import (
    NAMES,
    ORIGIN,
    SHAPE,
    SIZE,
    ZERO,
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


def test_minelib():
    content = text(None, [[n, *at, grade(*at)] for n, at in enumerate(indices())], " ")
    assert fault(content).pointer == "/options/names"
    assert_model(read(content, names=["id", "i", "j", "k", "zn"], block_size=SIZE), origin=ZERO)
