"""What makes fine models and fine steps quick must not change the answer."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from pytest import approx

from service.mine.geometry.grid import Grid
from service.mine.model.block_model import BlockModel, Cells, Column
from tests.optimiser.slices.jobs import DIPPING, model_of, rough_model, solved, task_for
from worker.optimiser.slices.joining import with_like_cells_joined
from worker.optimiser.slices.tube_values import TubeValues

PLACED = {"origin": (412_000.125, 7_685_000.5, 0), "azimuth": 23.0}


def parents_and_sub_cells(seed):
    """One deposit twice: as whole blocks, and with each cut unevenly in eight."""
    random = np.random.default_rng(seed)
    values = random.choice([0.1, 0.1, 0.6, 3, 3, np.nan], (6, 4, 3))
    lows, sizes, own = [], [], []
    for at in np.argwhere(~np.isnan(values)):
        cut = random.uniform(0.2, 0.8, 3)
        for is_far in np.ndindex(2, 2, 2):
            lows.append(at + np.where(is_far, cut, 0))
            sizes.append(np.where(is_far, 1 - cut, cut))
            own.append(values[tuple(at)])
    grid = Grid(PLACED["origin"], (2, 4, 4), values.shape, PLACED["azimuth"])
    cut_up = BlockModel(grid, Cells(np.array(lows), np.array(sizes)), {"v": Column(np.array(own))})
    return model_of(values, (2, 4, 4), **PLACED), cut_up


@pytest.mark.parametrize("seed", range(8))
def test_joined_sub_cells_give_the_layout_of_their_parents(seed):
    whole, cut_up = parents_and_sub_cells(seed)
    design = DIPPING | ({"max_waste_fraction": 0.3} if seed % 2 else {})
    ground = task_for(cut_up, design, azimuth=40).problem.ground
    assert len(with_like_cells_joined(ground).cells) < len(ground.cells) / 4
    expected, found = (solved(model, design, azimuth=40) for model in (whole, cut_up))
    assert (found.objective, found.status) == (approx(expected.objective, rel=1e-7), "optimal")


@pytest.mark.parametrize("seed", range(8))
def test_a_sketch_in_coarse_steps_is_lawful_and_the_proof_still_follows(seed, monkeypatch):
    model = rough_model(np.random.default_rng(seed), (6, 4, 4))
    design = DIPPING | {"step": 0.25, "measure": "true", "max_taper": 2}
    exact = solved(model, design)
    monkeypatch.setattr("worker.optimiser.slices.tube_values.SKETCHED_WALLS", 1500)
    task = task_for(model, design)
    tubes = TubeValues(task.problem, task.search)
    with ThreadPoolExecutor(1) as pool:
        tubes.sketch(pool)
    assert not tubes.solved.any() and 0 < task.result(None).objective <= exact.objective * (1 + 1e-9)
    assert solved(model, design).objective == approx(exact.objective)


def test_threads_that_must_take_turns_at_the_memory_reach_the_same_proof():
    model = rough_model(np.random.default_rng(1), (6, 6, 6))
    task = task_for(model, DIPPING, threads=3)
    task.search.memory = 1
    task.optimise()
    assert task.result("finished").objective == approx(solved(model, DIPPING).objective)
