"""Sharing cells out by volume."""

import math

import numpy as np
import pytest

from service.mine.geometry.grid import AskedGrid, Grid, job_grid
from service.mine.model import regrid
from service.mine.model.block_model import BlockModel, Cells
from service.mine.model.window import Window
from service.mine.notice import Findings
from tests.mine.models import ORIGIN, random_model, row_of_blocks, valued, world


def covering(model, **asked):
    return job_grid(model.grid, AskedGrid(**asked), Findings())


def share_out(model, grid, amounts):
    return regrid.share_out(model, Window.whole(grid), amounts)


def as_model(grid):
    return BlockModel(grid, Cells(np.argwhere(np.ones(grid.shape))), {})


@pytest.mark.parametrize("seed", range(40))
def test_tonnes_and_metal_are_conserved(seed, monkeypatch):
    chance = np.random.default_rng(seed)
    monkeypatch.setattr(regrid, "CHUNK", int(chance.choice([7, 400_000])))
    model = random_model(chance, float(chance.choice([0, 30, -115.5])), split=seed % 4 > 0)
    turn = float(chance.choice([0, 90, 180, 1e-9, 45, chance.uniform(-180, 180)]))
    grid = covering(model, block_size=tuple(chance.uniform(1.5, 15, 3)), azimuth=model.grid.azimuth + turn)
    economics = {"kind": "cutoff", "column": "zn", "cutoff": 4, "density": {"column": "density", "default": 2.8}}
    blocks = valued(model, economics, grid, ["zn"])[0].blocks

    volume = (np.ones((len(model.cells), 3)) if model.cells.size is None else model.cells.size).prod(1) * 60
    tonnes = volume @ model.columns["density"].data + 2.8 * (grid.extent.prod() - volume.sum())
    metal = volume * model.columns["density"].data @ model.columns["zn"].data
    assert blocks.tonnes.sum() == pytest.approx(tonnes, rel=1e-7)
    assert blocks.metal["zn"].sum() == pytest.approx(metal, rel=1e-7)
    assert blocks.value.sum() == pytest.approx(metal - 4 * tonnes, abs=1e-6 * metal)


@pytest.mark.parametrize("seed", range(5))
def test_shares_agree_with_points_thrown_into_a_cell(seed):
    chance = np.random.default_rng(seed)
    model = random_model(chance, chance.uniform(-180, 180))
    grid = covering(model, block_size=(3, 5, 2), azimuth=chance.uniform(-180, 180))
    cell = chance.integers(len(model.cells))
    places = model.cells.low[cell] + chance.random((4000, 3)) * model.cells.size[cell]
    axes = np.array([world(grid, axis) - grid.origin for axis in np.eye(3)])
    blocks = (np.array([world(model.grid, place) for place in places]) - grid.origin) @ np.linalg.inv(axes)
    hits = np.histogramdd(blocks, [np.arange(n + 1) for n in grid.shape])[0] / len(places)
    assert share_out(model, grid, [np.eye(len(model.cells))[cell]])[0] == pytest.approx(hits, abs=0.03)


def test_a_square_turned_45_degrees_keeps_an_octagon():
    model = row_of_blocks((2.0, 2.0, 1.0), zn=[1])
    turned = Grid((ORIGIN[0] + 1 - math.sqrt(2), ORIGIN[1] + 1, ORIGIN[2]), (2, 2, 1), (1, 1, 1), 45)
    assert share_out(model, turned, [np.ones(1)])[0].item() == pytest.approx(2 * (math.sqrt(2) - 1), rel=1e-8)


@pytest.mark.parametrize("turn", [0, 90, 180, -90, 360])
def test_a_rotation_there_and_back_changes_nothing(turn):
    model = as_model(Grid(ORIGIN, (6, 4, 2.5), (4, 3, 2), 25))
    amounts = np.random.default_rng(0).uniform(0, 100, 24)
    turned = covering(model, block_size=(2, 2, 1.25), azimuth=25 + turn)
    there = share_out(model, turned, [amounts])[0]
    assert share_out(as_model(turned), model.grid, [there.ravel()])[0].ravel() == pytest.approx(amounts, rel=1e-7)


@pytest.mark.parametrize("seed", range(10))
def test_points_go_to_the_world_and_back(seed):
    chance = np.random.default_rng(seed)
    grid, point = Grid(ORIGIN, (1, 1, 1), (1, 1, 1), chance.uniform(-360, 360)), chance.uniform(-500, 500, 3)
    assert grid.to_world(point) == pytest.approx(world(grid, point), abs=1e-8, rel=0)
    assert grid.to_local(grid.to_world(point)) == pytest.approx(point, abs=1e-8, rel=0)


def test_what_lies_outside_the_grid_is_left_out_with_a_warning():
    model = row_of_blocks(v=[10, 20, 40])
    grid = covering(model, origin=tuple(np.add(ORIGIN, [5, 0, 0])), shape=(2, 1, 1))
    rock, codes = valued(model, {"kind": "block_value", "column": "v"}, grid)
    assert (rock.blocks.value.ravel().tolist(), codes) == ([15, 30], {"outside_grid"})


@pytest.mark.parametrize(
    ("asked", "pointer"),
    [({"origin": (0, 0, 0), "shape": (9, 9, 9)}, "/grid/origin"), ({"block_size": [1e-6] * 3}, "/grid/block_size")],
)
def test_a_grid_that_misses_the_model_or_is_too_large(asked, pointer):
    findings = Findings()
    assert job_grid(row_of_blocks(v=[1]).grid, AskedGrid(**asked), findings) is None
    assert [fault.pointer for fault in findings.faults] == [pointer]
