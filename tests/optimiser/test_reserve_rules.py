"""Costs by elevation, barren rock and confidence, against brute force, at mine coordinates on turned grids."""

import itertools

import numpy as np
import pytest

from service.mine.model.block_model import Column
from tests.mine.jobs import solved
from tests.optimiser.slices.brute_force import BruteForce
from tests.optimiser.slices.jobs import UPRIGHT, model_of, rough_model, task_for
from tests.optimiser.slices.pairwise import optimum
from tests.optimiser.slices.test_brute_force import IN_A_TUBE, SHAPES, WEIGHED, mixed

BY_DEPTH = {"cost_per_tonne": {"default": 1.6, "by_elevation": [[103.9, 0.7], [101.2, 1.1]]}}
SIMULATED = {"realisations": {"v": "v_*"}}
BARREN = {"barren": [{"column": "zone", "in": [1]}]}


def simulated(model, random, count=12):
    mean = model.columns.pop("v").data
    for number in range(1, count + 1):
        model.columns[f"v_{number}"] = Column(mean * random.lognormal(0, 0.6) * random.lognormal(0, 0.3, len(mean)))
    model.columns["zone"].data[:] = random.random(len(mean)) < 0.15
    return model


@pytest.mark.parametrize("seed", range(18))
def test_slices(seed):
    random = np.random.default_rng(seed)
    model = simulated(rough_model(random, (5, 3, 2), float(random.choice([0, 20, -75])), absent=0.25), random)
    design = UPRIGHT | {"levels": {"height": 5, "base": 100}, "section_length": 6, "step": 2, "min_dip": 65}
    design |= mixed(random, IN_A_TUBE[:5] + SHAPES[:3], 0.15)
    economics = WEIGHED | SIMULATED
    if seed % 3 == 0:
        economics |= BY_DEPTH
    elif seed % 3 == 1:
        design |= {"min_confidence": float(random.choice([0.75, 0.9, 1]))}
    else:
        design |= {"max_barren_fraction": float(random.choice([0, 0.1]))}
        economics |= BARREN
    if seed % 2:
        design |= {"continuity": {"max_offset": 2}}
    task = task_for(model, design, economics, azimuth=model.grid.azimuth + float(random.choice([0, 9, 30])))
    task.search.time_limit = 120
    task.optimise()
    result = task.result("finished")
    site = task.accounts.holdings.site
    cut = model if seed % 3 else site.model
    best = optimum(BruteForce(design, task.problem.ground, task.plan.layout.grid, cut), 100)
    assert (result.objective, result.bound) == pytest.approx((best, best), rel=1e-6, abs=1e-4)


@pytest.mark.parametrize("seed", range(16))
def test_boxes(seed):
    """The pillar leaves room for one stope, so the best is the best lawful box."""
    random = np.random.default_rng(seed)
    shape = (5, 3, 4)
    model = model_of(
        random.choice([0.3, 1.5, 4], shape), (2, 2, 2), (310_000, 8_800_000, 100), 25, zone=np.zeros(shape)
    )
    model = simulated(model, random)
    is_barren = model.columns["zone"].data.reshape(shape) == 1
    each = np.array([model.columns[f"v_{n}"].data.reshape(shape) for n in range(1, 13)])
    values = 8 * (np.where(is_barren, 0, each) - 1)
    rules = {"min_confidence": float(random.choice([0.75, 0.9])), "max_barren_fraction": float(random.choice([0.1, 1]))}
    design = {"layout": "boxes", "min_size": [2, 2, 2], "max_size": [8, 6, 4], "pillar": [99, 99, 99], **rules}
    design |= {"cost_per_stope": 15} | ({"levels": {"height": 4}} if seed % 2 else {})
    best = 0
    for low, size in itertools.product(np.ndindex(shape), itertools.product((1, 2, 3, 4), (1, 2, 3), (1, 2))):
        box = tuple(slice(start, start + side) for start, side in zip(low, size, strict=True))
        sums = values[:, *box].sum((1, 2, 3)) - 15
        is_placed = is_barren[box].shape == size and not (seed % 2 and low[2] % 2)
        is_confident = (sums >= 0).mean() >= rules["min_confidence"]
        if is_placed and is_confident and is_barren[box].mean() <= rules["max_barren_fraction"]:
            best = max(best, sums.mean())
    economics = {"kind": "value_per_tonne", "column": "v", "cost_per_tonne": 1, "density": {"default": 1}}
    result = solved(model, {"design": design, "economics": economics | SIMULATED | BARREN})[0]
    assert (result.objective, result.bound) == pytest.approx((best, best))
