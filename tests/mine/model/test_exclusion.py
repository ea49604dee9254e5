"""Zones against the plain definition: a block is out if it overlaps the zone, or is nearer than the standoff."""

import itertools

import numpy as np
import pytest

from service.mine.geometry.grid import AskedGrid, Grid, job_grid
from service.mine.model.block_model import BlockModel, Cells, Column
from service.mine.model.exclusion import BoxZone, ColumnZone, excluded_blocks, warn_of_idle_zones
from service.mine.notice import Findings
from tests.mine.models import ORIGIN, random_model, row_of_blocks, world

HAIR = 1e-5


def solid(grid, low, size):
    """Its corners in plan, as complex numbers in order, and its bottom and top."""
    ring = [world(grid, low + np.multiply(size, at)) - ORIGIN for at in ((0, 0, 0), (1, 0, 0), (1, 1, 1), (0, 1, 0))]
    return [complex(x, y) for x, y, _ in ring], ring[0][2], ring[2][2]


def sides(ring):
    return list(itertools.pairwise([*ring, ring[0]]))


def to_segment(point, a, b):
    return abs(point - a - (b - a) * min(max(((point - a) / (b - a)).real, 0), 1))


def too_near(one, other, standoff):
    pairs = [(a, b, ring) for own, ring in itertools.permutations([one[0], other[0]]) for a, b in sides(own)]
    parted = any(all(((point - a) / (b - a)).imag * abs(b - a) < HAIR for point in ring) for a, b, ring in pairs)
    in_plan = min(to_segment(point, a, b) for a, b, ring in pairs for point in ring) if parted else 0
    in_height = max(one[1] - other[2], other[1] - one[2])
    return (not parted and in_height < -HAIR) or np.hypot(in_plan, max(in_height, 0)) < standoff - HAIR


def by_definition(grid, zone, standoff):
    blocks = (solid(grid, np.array(at), 1) for at in np.ndindex(grid.shape))
    return np.reshape([any(too_near(block, part, standoff) for part in zone) for block in blocks], grid.shape)


@pytest.mark.parametrize("azimuth", [0, 90, 30, -115])
@pytest.mark.parametrize("standoff", [0, 2.5, 4, 7.3])
@pytest.mark.parametrize("corner", [(6, 4, 2.5), (-7.7, -6.1, 3.3)])
def test_a_box(azimuth, standoff, corner):
    grid = Grid(ORIGIN, (3, 4, 2.5), (7, 5, 5), azimuth)
    low, size = np.add(ORIGIN, corner), (9, 4, 2.5)
    expected = by_definition(grid, [solid(Grid(low, size, (1, 1, 1)), np.zeros(3), 1)], standoff)
    assert (excluded_blocks([BoxZone(low, low + size, standoff)], None, grid) == expected).all()


GRIDS = {
    "the model's": {},
    "finer": {"block_size": (4, 3, 2)},
    "turned": {"block_size": (5, 5, 3), "azimuth": 55},
    "a part": {"shape": (2, 2, 2)},
}


@pytest.mark.parametrize("asked", GRIDS)
@pytest.mark.parametrize("split", [False, True])
@pytest.mark.parametrize("standoff", [0, 2.5, 5])
def test_a_column(asked, split, standoff):
    model = random_model(np.random.default_rng(4), 20, split)
    grid, cells = job_grid(model.grid, AskedGrid(**GRIDS[asked]), Findings()), model.cells
    parts = [
        solid(model.grid, cells.low[n], cells.size[n] if split else 1)
        for n in np.flatnonzero(model.columns["zone"].data)
    ]
    zone, expected = ColumnZone("zone", ["CROWN"], standoff), by_definition(grid, parts, standoff)
    assert (excluded_blocks([zone], model, grid) == expected).all()


def test_numbers_name_a_zone_however_they_are_written_and_an_idle_zone_is_pointed_out():
    model, findings = row_of_blocks(zone=[1, 3, None, 4]), Findings()
    zones = [ColumnZone("zone", ["3.0", 4], 0), ColumnZone("zone", ["crown"], 5), BoxZone((0, 0, 0), (9, 9, 9), 1)]
    assert excluded_blocks(zones, model, model.grid).ravel().tolist() == [False, True, False, True]
    warn_of_idle_zones(zones, model, model.grid, findings)
    assert [warning.code for warning in findings.warnings] == ["exclusion_unused"] * 2


@pytest.mark.parametrize("seed", range(6))
def test_a_large_zone_of_sub_cells_keeps_out_no_more_than_its_standoff(seed):
    """Many leaves of the tree and many tiles of the grid, against the distance between every block and cell."""
    chance, shape = np.random.default_rng(seed), (19, 17, 10)
    low = np.unique(chance.integers(0, (48, 40, 24), (900, 3)), axis=0) / 8 + (4, 5, 3)
    low = low[np.sin(low @ chance.normal(0, 1, 3)) > 0.3]
    cells = Cells(low, np.full(low.shape, 1 / 8))
    model = BlockModel(Grid(ORIGIN, (4, 4, 4), shape), cells, {"zone": Column(np.ones(len(low)))})
    standoff = float(chance.choice([0, 0.5, 4, 9.5, 13.3]))
    blocks = np.argwhere(np.ones(shape))[:, None]
    gaps = 4 * np.maximum(low - blocks - 1, blocks - low - 1 / 8)
    expected = ((gaps.max(2) < 0) | (np.linalg.norm(gaps.clip(0), axis=2) < standoff)).any(1)
    assert (excluded_blocks([ColumnZone("zone", [1], standoff)], model, model.grid).ravel() == expected).all()
