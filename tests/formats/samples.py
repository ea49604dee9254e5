"""Small, lopsided models, and ways to write and read them. Nothing here uses the product's own geometry."""

import io
import itertools
import math
import zipfile

import numpy as np
import pytest
import xlsxwriter

from service.formats.reader import read_model
from service.formats.shared.limits import Limits
from service.formats.shared.options import Options
from service.mine.notice import Refusal

LIMITS = Limits(unpacked_bytes=50_000_000, cells=1_000_000, grid_blocks=10_000_000)
ORIGIN, SIZE, SHAPE = (310900.0, 8807600.0, 3800.0), (10.0, 5.0, 2.5), (4, 3, 2)
ZERO = (0, 0, 0)
NAMES = ["x", "y", "z", "zn"]
SIZED = ["x", "y", "z", "dx", "dy", "dz", "zn"]


def world(local, origin=ORIGIN, azimuth=0):
    sin, cos = math.sin(math.radians(azimuth)), math.cos(math.radians(azimuth))
    x, y, z = local
    return [origin[0] + x * cos + y * sin, origin[1] - x * sin + y * cos, origin[2] + z]


def indices(shape=SHAPE):
    """With x fastest."""
    return [(i, j, k) for k, j, i in itertools.product(*map(range, shape[::-1]))]


def grade(i, j, k):
    return 0.25 + i + 10 * j + 100 * k


def blocks(shape=SHAPE, size=SIZE, origin=ORIGIN, azimuth=0, keep=lambda i, j, k: True):
    """Rows of x, y, z, dx, dy, dz and a grade that tells which block it is."""
    return [[*world(np.add(at, 0.5) * size, origin, azimuth), *size, grade(*at)] for at in indices(shape) if keep(*at)]


def sub_blocks(parts=(2, 2, 2), size=SIZE, origin=ORIGIN, azimuth=0, split=((0, 0, 0), (2, 1, 0), (3, 2, 1))):
    rows = []
    for at in indices():
        pieces = parts if at in split else (1, 1, 1)
        for piece in indices(pieces):
            centre = (at + np.add(piece, 0.5) / pieces) * size
            rows.append([*world(centre, origin, azimuth), *np.divide(size, pieces), grade(*at)])
    return rows


def unsized(rows):
    return [[*row[:3], *row[6:]] for row in rows]


def text(names, rows, delimiter=",", places=8):
    def shown(field):
        return field if isinstance(field, str) else f"{field:.{places}f}".rstrip("0").rstrip(".")

    return "".join(delimiter.join(map(shown, row)) + "\n" for row in ([names] if names else []) + list(rows))


def workbook(**sheets):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return file.getvalue()


def parquet(frame):
    file = io.BytesIO()
    frame.write_parquet(file)
    return file.getvalue()


def zipped(**members):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return file.getvalue()


def read(content, name="model.csv", limits=LIMITS, **options):
    file = io.BytesIO(content.encode() if isinstance(content, str) else content)
    return read_model(file, name, Options(**options), limits)


def fault(content, *arguments, **options):
    with pytest.raises(Refusal) as caught:
        read(content, *arguments, **options)
    return caught.value.faults[0]


def codes(reading):
    return {warning.code for warning in reading.warnings}


def warning(reading, code):
    return " ".join(notice.detail for notice in reading.warnings if notice.code == code)


def assert_model(reading, origin=ORIGIN, size=SIZE, shape=SHAPE, azimuth=0, column="zn", within=1e-6):
    """The grid is the one given, and every cell lies in the block that its grade names."""
    grid, cells = reading.model.grid, reading.model.cells
    assert grid.origin == pytest.approx(origin, abs=within, rel=0)
    assert grid.block_size == pytest.approx(size, abs=1e-9)
    assert (grid.shape, grid.azimuth) == (tuple(shape), pytest.approx(azimuth, abs=1e-6))
    assert reading.model.columns[column].data.tolist() == [grade(*at) for at in np.floor(cells.low + 1e-9)]


def assert_filled(reading):
    """The cells fill each block exactly."""
    filled, cells = np.zeros(reading.model.grid.shape), reading.model.cells
    np.add.at(filled, tuple(np.floor(cells.low + 1e-9).astype(int).T), cells.fill())
    assert filled == pytest.approx(1, abs=1e-9)
