"""Seeded random designs on rough models, mixing every rule."""

import itertools

import numpy as np
import pytest

from tests.optimiser.slices.brute_force import BruteForce
from tests.optimiser.slices.jobs import BY_BLOCK, PER_TONNE, UPRIGHT, rough_model, task_for

WEIGHED = PER_TONNE | {"density": {"column": "density", "default": 1}}
IN_A_TUBE = [
    {"cost_per_stope": 12},
    {"dilution": {"footwall": 0.3, "hangingwall": 0.7}},
    {"max_waste_fraction": 0.4},
    {"max_waste_fraction": 0},
    {"min_head_grade": {"column": "v", "grade": 2.4}},
    {"min_dip": {"hangingwall": 55, "footwall": 80}},
    {"exclude": [{"column": "zone", "in": [1], "standoff": 0.8}]},
    {"exclude": [{"min": [310_003, 8_800_002, 101], "max": [310_004.2, 8_800_004, 103.5]}]},
]
SHAPES = [
    {"measure": "true", "width": {"min": 1.9, "max": 4}, "pillar_width": 1.95},
    {"max_taper": 1.4, "width": {"min": 2, "max": 4}},
    {"dilution": {"footwall": 0.3, "hangingwall": 0.7, "apply": "after_design"}, "cost_per_stope": 30},
    {"max_hydraulic_radius": {"back": 1.03}},
    {"max_hydraulic_radius": {"wall": 1.375}},
]
IN_THE_MINE = [
    {"rib_pillar": 1.5},
    {"sill_pillar": 0.5},
    {"height": {"min": 2, "step": 1.5}},
    {"section_length": {"min": 3, "max": 6, "step": 3}},
    {"levels": {"height": {"min": 2.5, "max": 5, "step": 2.5}, "base": 101}},
    {"access": {"at": [310_000, 8_800_004, 104], "decline_cost": 9, "level_cost": 25, "drive_cost": 6}},
]


def mixed(random, rules, share):
    return {name: rule for one in rules if random.random() < share for name, rule in one.items()}


def optimum_of(task, design, model, access=True):
    brute = BruteForce(design, task.problem.ground, task.plan.layout.grid, model)
    return brute, brute.best(design["levels"]["base"], design.get("access") if access else None)


@pytest.mark.parametrize("seed", range(32))
def test_the_rules_of_a_tube(seed):
    random = np.random.default_rng(seed)
    model = rough_model(random, (5, 2, 2), float(random.choice([0, 0, 20, -75])))
    design = UPRIGHT | {"levels": {"height": 5, "base": 100}, "section_length": 6, "width": {"min": 2, "max": 3}}
    design |= {"min_dip": 75, "max_strike_angle": 12} | mixed(random, IN_A_TUBE, 0.15) | IN_A_TUBE[seed % 8]
    economics = WEIGHED | ({"density": {"column": "density"}} if seed % 5 == 0 else {})
    task = task_for(model, design, economics, azimuth=model.grid.azimuth + float(random.choice([0, 0, 9, 30, 90])))
    task.optimise()
    result, best = task.result("finished"), optimum_of(task, design, model)[1]
    assert (result.objective, result.bound) == pytest.approx((best, best), rel=1e-7)


@pytest.mark.parametrize("seed", range(25))
def test_the_rules_of_mineable_shapes_alone_and_mixed(seed):
    random = np.random.default_rng(seed)
    model = rough_model(random, (5, 2, 2), float(random.choice([0, 20, -75])))
    design = UPRIGHT | {"levels": {"height": 5, "base": 100}, "section_length": 6, "width": {"min": 2, "max": 3}}
    design |= {"min_dip": 75, "max_strike_angle": 12}
    if seed >= len(SHAPES):
        design |= mixed(random, IN_A_TUBE, 0.15) | mixed(random, SHAPES, 0.5)
    design |= SHAPES[seed % len(SHAPES)]
    economics = WEIGHED | ({"density": {"column": "density"}} if seed % 6 == 5 else {})
    task = task_for(model, design, economics, azimuth=model.grid.azimuth + float(random.choice([0, 9, 30])))
    task.optimise()
    result, best = task.result("finished"), optimum_of(task, design, model)[1]
    assert (result.objective, result.bound) == pytest.approx((best, best), rel=1e-7)


@pytest.mark.parametrize("seed", range(24))
def test_the_rules_of_a_mine_and_the_bound_at_any_moment(seed):
    random = np.random.default_rng(seed)
    model = rough_model(random, (3, 4, 3), float(random.choice([0, 15])))
    design = UPRIGHT | {"levels": {"height": 5, "base": 100}, "step": 2, "min_dip": 65}
    design |= mixed(random, IN_A_TUBE[:6], 0.15) | mixed(random, IN_THE_MINE, 0.5) | IN_THE_MINE[seed % 6]
    task = task_for(model, design, WEIGHED, threads=1 + seed % 2, azimuth=0)
    task.optimise()
    result, (brute, best) = task.result("finished"), optimum_of(task, design, model)
    assert (result.objective, result.bound) == pytest.approx((best, best), rel=1e-7)
    if "access" in design:
        left = brute.best(design["levels"]["base"]) - sum(stope.value for stope in result.stopes)
        assert (result.access.left.value, result.access.left.bound) == pytest.approx((left, left), abs=1e-6)
    for turns in 0, 2, 5, 11:
        task, looks = task_for(model, design, WEIGHED, azimuth=0), itertools.count()
        task.search.over = lambda looks=looks, turns=turns: next(looks) >= turns
        task.optimise()
        early = task.result("stopped")
        assert early.objective - 1e-7 <= best <= early.bound + 1e-7


@pytest.mark.parametrize("seed", range(12))
def test_huge_losses_of_several_sizes_spoil_nothing(seed):
    random = np.random.default_rng(seed)
    model = rough_model(random, (6, 2, 2), absent=0.05)
    values = model.columns["v"].data
    values -= 0.5
    values[random.choice(len(values), 3, replace=False)] = -random.choice([1e5, 1e9, 1e13, 1e17], 3)
    design = UPRIGHT | {"levels": {"height": 2.5, "base": 100}, "section_length": 3, "min_dip": 65}
    economics = BY_BLOCK | {"missing": -float(random.choice([1, 1e12]))}
    task = task_for(model, design, economics, azimuth=float(random.choice([0, 0, 25])))
    task.optimise()
    result, best = task.result("finished"), optimum_of(task, design, model)[1]
    assert best > 0
    assert (result.objective, result.bound) == pytest.approx((best, best), rel=1e-7)


@pytest.mark.parametrize("seed", range(3))
def test_auto_base_takes_the_best_of_its_bases_and_bounds_the_others(seed):
    model = rough_model(np.random.default_rng(seed), (3, 2, 4))
    design = UPRIGHT | {"levels": {"height": 5, "base": "auto"}, "step": 2, "sill_pillar": 1}
    task = task_for(model, design, WEIGHED)
    task.optimise()
    result, brute = task.result("finished"), BruteForce(design, task.problem.ground, task.plan.layout.grid, model)
    each = {trial.base: brute.best(trial.base) for trial in result.statistics.level_bases}
    assert len(each) == 10
    assert (result.objective, result.bound, each[result.design.levels.base]) == pytest.approx([max(each.values())] * 3)
    assert all(t.objective - 1e-7 <= each[t.base] <= t.bound + 1e-7 for t in result.statistics.level_bases)
