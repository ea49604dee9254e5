"""Crosscuts and continuity, against a plain programme over every lawful stope, at mine coordinates on turned grids."""

import itertools
import math

import numpy as np
import pytest

from tests.optimiser.slices.brute_force import BruteForce
from tests.optimiser.slices.jobs import BY_BLOCK, UPRIGHT, model_of, rough_model, task_for
from tests.optimiser.slices.pairwise import optimum
from tests.optimiser.slices.test_brute_force import IN_A_TUBE, IN_THE_MINE, SHAPES, WEIGHED, mixed
from worker.optimiser.slices.continuity import cliques
from worker.optimiser.slices.continuity.sides import Rule

PLAIN = UPRIGHT | {"levels": {"height": 5, "base": 100}, "section_length": 6, "step": 2, "min_dip": 65}
CROSSCUT = {"at": [310_003, 8_800_004, 104], "decline_cost": 4, "level_cost": 10, "drive_cost": 3}


def job(seed, continuity, crosscuts):
    random = np.random.default_rng(seed)
    model = rough_model(random, (5, 3, 3), float(random.choice([0, 15, -40])))
    design = PLAIN | {"cost_per_stope": 25, "pillar_width": float(random.choice([0, 2, 3, 4]))}
    design |= mixed(random, IN_A_TUBE[:5] + SHAPES[:3], 0.1)
    design |= [{}, {"max_strike_angle": 20, "min_dip": 90}, *IN_THE_MINE][seed % 8] | mixed(
        random, IN_THE_MINE[:2], 0.1
    )
    if continuity:
        design["continuity"] = [{}, {"max_offset": 0}, {"max_offset": 2}][seed % 3]
    if crosscuts:
        design["access"] = CROSSCUT | {"crosscut_cost": int(random.choice([5, 25, 60]))}
    return model, design, {"azimuth": model.grid.azimuth + float(random.choice([0, 0, 7]))}


def check(seed, continuity, crosscuts):
    model, design, grid = job(seed, continuity, crosscuts)
    task = task_for(model, design, WEIGHED, threads=1 + seed % 2, **grid)
    bounds = []
    task.search.on_change = lambda: bounds.append(task.search.bound)
    task.search.time_limit = 30
    task.optimise()
    result = task.result("finished")
    stated = design | {"pillar_width": max(design["pillar_width"], task.problem.design.pillar_width)}
    best = optimum(BruteForce(stated, task.problem.ground, task.plan.layout.grid, model), design["levels"]["base"])
    assert (result.objective, result.bound) == pytest.approx((best, best), rel=1e-6, abs=1e-4)
    assert result.status == "optimal"
    assert min(bounds) >= best * (1 - 1e-6) - 1e-4


@pytest.mark.parametrize("seed", range(16))
def test_crosscuts(seed):
    check(seed, continuity=False, crosscuts=True)


@pytest.mark.parametrize("seed", range(24))
def test_continuity(seed):
    check(seed, continuity=True, crosscuts=False)


@pytest.mark.parametrize("seed", range(100, 112))
def test_both(seed):
    check(seed, continuity=True, crosscuts=True)


@pytest.mark.parametrize("looks", [0, 3, 10, 40, 150])
def test_a_search_that_is_cut_short_has_a_lawful_layout_and_a_true_bound(looks):
    model, design, grid = job(1, continuity=True, crosscuts=True)
    whole = task_for(model, design, WEIGHED, **grid)
    whole.optimise()
    task, looked = task_for(model, design, WEIGHED, **grid), itertools.count()
    task.search.over = lambda: next(looked) >= looks
    task.optimise()
    early = task.result("stopped")
    assert early.objective - 1e-6 <= whole.result("finished").objective <= early.bound + 1e-6


def test_a_later_attempt_starts_from_the_saved_layout():
    model, design, grid = job(4, continuity=True, crosscuts=False)
    first, second = (task_for(model, design, WEIGHED, **grid) for _ in range(2))
    first.optimise()
    saved = first.result(None)
    second.resume(saved)
    second.optimise()
    assert second.result("finished").objective == pytest.approx(saved.objective)


@pytest.mark.parametrize(("pillar", "offset", "width"), list(itertools.product([0, 1, 3], [0, 1, 4, math.inf], [1, 2])))
def test_no_lawful_stopes_at_a_corner_put_more_than_one_in_a_clique(pillar, offset, width):
    stopes = [(low, high) for low in range(9) for high in range(low + width, 10)]
    pairs = [(one, other) for one in stopes for other in stopes if other[0] - one[1] >= pillar]
    tubes = [(), *((stope,) for stope in stopes), *pairs]

    def agree(one, other):
        gap = max(one[0] - other[1], other[0] - one[1])
        return gap >= pillar or (gap < 0 and max(abs(one[0] - other[0]), abs(one[1] - other[1])) <= offset)

    terms = cliques.patterns(Rule(pillar - 1e-6, offset + 1e-6, 1e-6), width).reshape(-1, 4, 2)
    terms = np.unique(np.concatenate([terms + np.array([0, x]) for x in range(-3, 12)]), axis=0)
    walls, places = terms.transpose(2, 0, 1)
    each = {stope: (np.array(stope)[walls] >= places) * [1, -1, 1, -1] for stope in stopes}
    held = np.array([sum((each[stope] for stope in tube), 0 * walls) for tube in tubes])
    first, second = held[..., :2].sum(2), held[..., 2:].sum(2)
    clashes = np.array([[not agree(one, other) for other in stopes] for one in stopes], float)
    members = np.array([[stope in tube for stope in stopes] for tube in tubes], float)
    lawful = members @ clashes @ members.T == 0
    for tube, partners in enumerate(lawful):
        assert (first[tube] + second[partners].max(0) <= 1).all()
    assert not len(terms) or (first.max(0) + second.max(0) == 2).any()


@pytest.mark.parametrize("rich", [1e10, 1e12])
def test_rich_ore_out_of_reach_gives_no_false_proof(rich):
    values = np.random.default_rng(0).choice([-40.0, -10, 30, 100], (14, 4, 3))
    design = {"continuity": {"max_offset": 0}, "exclude": [{"min": [12, 0, 0], "max": [14, 16, 12]}]}
    results = []
    for value in 1.0, rich:
        values[13, 1, 1] = value
        task = task_for(model_of(values), design, BY_BLOCK)
        task.search.time_limit = 60 if value == 1 else 1.5
        task.optimise()
        results.append(task.result("finished"))
    assert results[0].status == "optimal"
    assert results[1].objective <= results[0].objective + 1e-6 <= results[1].bound + 2e-6
