"""`slices` jobs on models made in memory."""

import numpy as np

from service.mine.geometry.grid import Grid
from service.mine.model.block_model import BlockModel, Cells, Column
from service.mine.notice import Findings
from tests.mine.jobs import planned
from worker.optimiser.shared.search import Search
from worker.solve.task import Task

UPRIGHT = {
    "layout": "slices",
    "section_length": 4,
    "levels": {"height": 4, "base": 0},
    "width": {"min": 2, "max": 4},
    "pillar_width": 2,
    "min_dip": 90,
    "max_strike_angle": 0,
    "step": 1,
}
DIPPING = {
    "section_length": 8,
    "levels": {"height": 8, "base": 0},
    "width": {"min": 2, "max": 7},
    "min_dip": 50,
    "max_strike_angle": 25,
    "step": 0.5,
}
PER_TONNE = {"kind": "value_per_tonne", "column": "v", "cost_per_tonne": 1, "density": {"default": 1}}
BY_BLOCK = {"kind": "block_value", "column": "v"}


def model_of(values, block=(1, 4, 4), origin=(0, 0, 0), azimuth=0, **more):
    low = np.argwhere(~np.isnan(values))
    columns = {name: Column(data[tuple(low.T)]) for name, data in {"v": values, **more}.items()}
    return BlockModel(Grid(origin, block, values.shape, azimuth), Cells(low), columns)


def task_for(model, design, economics=PER_TONNE, threads=1, **grid):
    findings, request = Findings(), {"design": UPRIGHT | design, "economics": economics, "grid": grid}
    plan = planned(model, request, findings, most_blocks=1e9)
    return Task("job", plan, model, [], findings, Search(threads=threads))


def solved(*arguments, **options):
    task = task_for(*arguments, **options)
    task.optimise()
    return task.result("finished")


def vein(mirrored=False, **placing):
    """4 wide along x, leaning 0.5 for each unit up and turning 0.25 for each unit along. Worth 9 a tonne, net."""
    x, y, z = (np.indices((72, 64, 32)) + 0.5) / 4
    across = x - 3 - 0.5 * z - 0.25 * y
    values = np.where((across > 0) & (across < 4), 10.0, np.nan)
    return model_of(values[::-1] if mirrored else values, (0.25, 0.25, 0.25), **placing)


def rough_model(random, shape=(4, 3, 3), azimuth=0.0, absent=0.15):
    """Blocks of 2 × 3 × 2.5, some absent, and some cut unevenly in two."""
    cells = []
    for at in np.argwhere(random.random(shape) >= absent):
        cut = np.eye(3)[random.integers(3)] * random.choice([0.5, 0.25, random.uniform(0.1, 0.9)])
        halves = [(at, np.where(cut, cut, 1)), (at + cut, 1 - cut)]
        cells += halves if random.random() < 0.4 else [(at, np.ones(3))]
    low, size = (np.array(column, float) for column in zip(*cells, strict=True))
    columns = {
        "v": Column(random.choice([0.1, 0.4, 0.9, 2.5, 6], len(low)) * random.choice([1, 1.1], len(low))),
        "density": Column(random.uniform(0.8, 1.4, len(low))),
        "zone": Column((random.random(len(low)) < 0.04).astype(float)),
    }
    return BlockModel(Grid((310_000.5, 8_800_000.25, 100), (2, 3, 2.5), shape, azimuth), Cells(low, size), columns)
