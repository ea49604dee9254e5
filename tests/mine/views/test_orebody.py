import numpy as np
import pytest

from service.mine.economics.valuation import Economics
from service.mine.geometry.grid import Grid
from service.mine.model.block_model import BlockModel, Cells, Column
from service.mine.stopes.pieces import Pieces, box_pieces
from service.mine.views import orebody, raster

GRID = Grid((1000, 2000, 100), (2, 3, 2), (20, 20, 10), 20)
MODEL = Grid((1004, 1998, 101), (4, 5, 3), (5, 4, 3), 335)
BOXES = [(0, 1, 1, 3, 3, 2), (3, 2, 0, 2, 2, 4)]
TAPERED = [(-3, 4, 2), (2, 4, 2), (6, 14, 2), (-1, 14, 2), (0, 4, 9), (3, 4, 9), (7, 14, 9), (2, 14, 9)]
BOX = {1: box_pieces(np.array(BOXES), GRID)}
SLICE = {1: np.array([TAPERED], float)}


def in_boxes(x, y, z):
    blocks = np.stack(np.broadcast_arrays(x / 2, y / 3, z / 2), -1)
    return sum(((box[:3] <= blocks) & (blocks < np.add(box[:3], box[3:]))).all(-1) for box in BOXES) > 0


def in_slice(x, y, z):
    s, t = (y - 4) / 10, (z - 2) / 7
    return (0 <= s < 1 and 0 <= t < 1) & (x >= -3 + 2 * s + 3 * t) & (x < 2 + 4 * s + t)


@pytest.mark.parametrize(("stopes", "mined"), [(BOX, in_boxes), (SLICE, in_slice), ({}, lambda x, y, z: x > 99)])
def test_the_ore_on_each_line_is_that_found_by_walking_it(monkeypatch, stopes, mined):
    monkeypatch.setattr(orebody, "MOST_TILES", 100)
    monkeypatch.setattr(raster, "BATCH", 7)
    values = np.random.default_rng(0).normal(0.5, 1, MODEL.shape)
    model = BlockModel(MODEL, Cells(np.indices(MODEL.shape).reshape(3, -1).T), {"v": Column(values.ravel())})
    parts = [model.take(index) for index in np.array_split(np.arange(MODEL.blocks), 3)]
    long = orebody.orebody_of(parts, Economics(value_column="v"), GRID, Pieces.of(stopes)).long_section

    x, ore, left = np.arange(-30, 40, step := 0.005), [], []
    for up, along in np.ndindex(long.shape[::-1]):
        y, z = long.low + (np.array([along, up]) + 0.5) * long.tile
        points = MODEL.to_local(GRID.to_world(np.column_stack(np.broadcast_arrays(x, y, z))))
        blocks = np.floor(points / MODEL.block_size).astype(int)
        inside = ((blocks >= 0) & (blocks < MODEL.shape)).all(1)
        pays = inside & (values[tuple((blocks * inside[:, None]).T)] > 0)
        ore.append(pays.sum() * step)
        left.append((pays & ~mined(x, y, z)).sum() * step)
    assert long.ore == pytest.approx(ore, abs=0.03) and long.left == pytest.approx(left, abs=0.03)
    assert sum(ore) > 300 and (sum(ore) - sum(left) > 30) == bool(stopes)


def test_thick_ore_gets_large_tiles_and_points_are_drawn_by_volume(monkeypatch):
    monkeypatch.setattr(orebody, "MOST_CROSSINGS", 10_000)
    monkeypatch.setattr(orebody, "MOST_POINTS", 200)
    large = np.arange(4000) % 2 == 0
    cells = Cells(np.indices((4000, 1, 1)).reshape(3, -1).T, np.where(large[:, None], 1, np.full((4000, 3), 0.5)))
    model = BlockModel(Grid((0, 0, 0), (1, 1, 1), (4000, 1, 1)), cells, {"v": Column(np.ones(4000))})
    found = orebody.orebody_of([model], Economics(value_column="v"), model.grid, Pieces.of({}))
    assert len(found.points) == 600 and found.unit_value.count(1) == pytest.approx(200 * 8 / 9, abs=15)
    assert found.long_section.shape == (2, 2)
