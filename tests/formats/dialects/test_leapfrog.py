"""Leapfrog's export gives the model that was exported."""

import pytest

from tests.formats.samples import (
    assert_model,
    read,
    sub_blocks,
    text,
)


def leapfrog(rows, azimuth=0, dip=0, pitch=0):
    preamble = f"""# Zinc, exported from Leapfrog Geo
#   azimuth: {azimuth} degrees (rotate clockwise around the Z axis when looking down)
#   dip: {dip} degrees
#   pitch: {pitch} degrees
#   parent block size: 10 5 2.5
#   size in parent blocks: 5 3 2 = 30
#   minimum corner: 310900 8807600 3800
"""
    return preamble + text(["X", "Y", "Z", "dX", "dY", "dZ", "zn"], rows)


@pytest.mark.parametrize("azimuth", [0, 32.5, 290])
def test_leapfrog(azimuth):
    content = leapfrog(sub_blocks(azimuth=azimuth), azimuth)
    assert_model(read(content), shape=(5, 3, 2), azimuth=azimuth)
    assert_model(read(content.replace(",", ";").replace(".", ",")), shape=(5, 3, 2), azimuth=azimuth)
