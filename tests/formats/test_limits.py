"""A file past a limit is refused before the memory is spent."""

import gzip
from dataclasses import replace

import numpy as np
import polars as pl
import pytest

from service.formats.shared.limits import Limits
from service.settings import Settings
from tests.formats.samples import (
    LIMITS,
    NAMES,
    SIZED,
    blocks,
    fault,
    parquet,
    read,
    sub_blocks,
    text,
    unsized,
    workbook,
    zipped,
)

ROWS = unsized(blocks())
FILES = {
    "csv": text(NAMES, ROWS),
    "parquet": parquet(pl.DataFrame(np.array(ROWS), NAMES)),
    "xlsx": workbook(model=[NAMES, *ROWS]),
}


def test_the_defaults_are_above_what_mines_bring():
    limits = Limits(Settings.max_unpacked_bytes, Settings.max_cells, Settings.max_grid_blocks)
    assert limits.unpacked_bytes >= 2 * 2**30 and min(limits.cells, limits.grid_blocks) >= 20_000_000


@pytest.mark.parametrize("kind", FILES)
def test_cells(kind):
    assert len(read(FILES[kind], limits=replace(LIMITS, cells=24)).model.cells) == 24
    assert "OPENSTOPE_MAX_CELLS" in fault(FILES[kind], limits=replace(LIMITS, cells=23)).detail


@pytest.mark.parametrize("pack", [bytes, gzip.compress, lambda content: zipped(model=content)])
def test_unpacked_bytes(pack):
    found = fault(pack(b"0" * 2_000_000), limits=replace(LIMITS, unpacked_bytes=1_000_000))
    assert "OPENSTOPE_MAX_UNPACKED_BYTES" in found.detail


def test_layers_of_compression():
    content = FILES["csv"].encode()
    for _ in range(5):
        content = gzip.compress(content)
    assert "several times" in fault(content).detail


@pytest.mark.parametrize("content", [FILES["csv"], text(SIZED, sub_blocks())], ids=["regular", "sub-blocked"])
def test_grid_blocks(content):
    assert "OPENSTOPE_MAX_GRID_BLOCKS" in fault(content, shape=[10**6] * 3).detail


def test_columns_and_the_length_of_a_line():
    assert "2,000" in fault(text([*NAMES, *(f"c{n}" for n in range(2000))], [[1] * 2004])).detail
    assert "line of over" in fault(FILES["csv"] + "9" * 1_000_000).detail


def test_a_stray_cell_in_the_far_corner_of_a_sheet():
    assert "stray" in fault(workbook(model=[NAMES, *ROWS, *[[]] * 100_000, [None] * 16_000 + ["x"]])).detail
