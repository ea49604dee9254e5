"""Micromine's export gives the model that was exported."""

import numpy as np
import pytest

from tests.formats.samples import (
    ORIGIN,
    SIZE,
    assert_model,
    blocks,
    read,
    sub_blocks,
    text,
)


def micromine(rows, origin=ORIGIN, position="bottom left", angles=None):
    frame = [number for pair in zip(origin, SIZE, strict=True) for number in pair]
    head = [["REAL"] * 7, [*frame, position], *([angles] if angles else [])]
    return text(["EAST", "NORTH", "RL", "_EAST", "_NORTH", "_RL", "zn"], head + rows)


@pytest.mark.parametrize("rows", [blocks(), sub_blocks()], ids=["regular", "sub-blocked"])
def test_micromine_origin_as_a_corner_or_a_centroid(rows):
    assert_model(read(micromine(rows, np.add(ORIGIN, np.divide(SIZE, 2)), "centre")))
    assert_model(read(micromine(rows)))
    assert_model(read(micromine(rows, position=0)))


def test_micromine_rotated():
    assert_model(read(micromine(sub_blocks(azimuth=25), angles=[25, 0, 0])), azimuth=25)
