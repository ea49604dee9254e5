"""Models made in memory, and plain geometry to judge results by."""

import math

import numpy as np

from service.mine.documents import record_of
from service.mine.economics.rock import prepare_blocks
from service.mine.economics.valuation import value_cells
from service.mine.geometry.grid import Grid
from service.mine.model.block_model import BlockModel, Cells, Column, Reading
from service.mine.model.window import Window
from service.mine.notice import Findings
from service.mine.request.job import JobRequest
from service.store.models import summary_of

ORIGIN = (310900.0, 8807600.0, 3800.0)


def row_of_blocks(size=(10.0, 5.0, 2.0), **columns):
    """Along x, of 100 cubic metres each. None is a null."""
    count = len(next(iter(columns.values())))
    low = np.array([(i, 0, 0) for i in range(count)], np.int32)
    data = {name: Column(np.array(values, float)) for name, values in columns.items()}
    return BlockModel(Grid(ORIGIN, size, (count, 1, 1)), Cells(low), data)


def random_model(chance, azimuth=0.0, split=True):
    """Lopsided, with absent blocks. If `split`, some blocks are cut unevenly in two."""
    shape, cells = (4, 3, 3), []
    for at in np.argwhere(chance.random(shape) < 0.85):
        if split and chance.random() < 0.5:
            cut = np.eye(3)[chance.integers(3)] * chance.uniform(0.1, 0.9)
            cells += [(at, np.where(cut, cut, 1)), (at + cut, 1 - cut)]
        else:
            cells.append((at, np.ones(3)))
    low, size = map(np.array, zip(*cells, strict=True))
    columns = {
        "zn": Column(chance.uniform(0, 20, len(low))),
        "density": Column(chance.uniform(2.5, 4.5, len(low))),
        "zone": Column((np.arange(len(low)) % 11 == 5).astype(np.int32), ["ore", "Crown"]),
    }
    return BlockModel(Grid(ORIGIN, (6.0, 4.0, 2.5), shape, azimuth), Cells(low, size if split else None), columns)


def valued(model, economics, grid=None, grades=()):
    """The rock on a grid, and the codes of the warnings."""
    findings, grid = Findings(), grid or model.grid
    asked = record_of(JobRequest, {"economics": economics}).economics
    checked = asked.read(summary_of(Reading(model, "inline").summary()), findings)
    findings.refuse_if_faulty()
    valuation = value_cells(model, checked, list(grades), findings)
    rock = prepare_blocks(model, valuation, [], Window.whole(grid), findings)
    return rock, {warning.code for warning in findings.warnings}


def world(grid, at):
    """A place given in blocks."""
    sin, cos = math.sin(math.radians(grid.azimuth)), math.cos(math.radians(grid.azimuth))
    x, y, z = np.multiply(at, grid.block_size)
    return np.add(grid.origin, [x * cos + y * sin, y * cos - x * sin, z])


def model_of(values, size=(1.0, 1.0, 1.0), origin=ORIGIN, azimuth=0.0, **others):
    """From arrays of blocks. `values` is the column `v`, and a block where it is NaN has no cell."""
    there = ~np.isnan(values)
    columns = {name: Column(np.array(data, float)[there]) for name, data in {"v": values, **others}.items()}
    return BlockModel(Grid(origin, size, there.shape, azimuth), Cells(np.argwhere(there)), columns)
