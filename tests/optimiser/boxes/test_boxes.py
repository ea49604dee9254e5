import dataclasses

import numpy as np
import pytest

from service.mine.layouts.asked import HeadGrade
from service.mine.layouts.boxes.check import levels_under
from service.mine.layouts.boxes.design import Boxes
from service.mine.layouts.levels import regular_levels
from service.mine.layouts.rules import StopeRules
from tests.optimiser.reference import best_boxes, problem_of, random_values, rock_of, solved
from worker.optimiser.boxes.footprints import cliques

RULES = [
    {},
    {"cost": 2.0},
    {"max_waste_fraction": 0.25},
    {"head_grade": HeadGrade("ZN", 5.2)},
    {"max_wall_radius": 4.0},
    {"max_back_radius": 3.4},
    {"cost": 1.0, "max_waste_fraction": 0.4, "head_grade": HeadGrade("ZN", 4.9), "max_wall_radius": 5.0},
]


def problem(seed, shape=(5, 4, 3)):
    random = np.random.default_rng(seed)
    shape, least = tuple(random.permutation(shape)), random.integers(1, 3, 3)
    rules = StopeRules(**RULES[seed % len(RULES)])
    values = random.normal(0.3, 2, shape) if rules.cost else random_values(random, shape)
    rock = rock_of(values, random.uniform(2, 4, shape), random.uniform(0, 10, shape), (10, 5, 8))
    sizes = least, least + random.integers(0, 2, 3), random.integers(0, 3, 3)
    return rock, Boxes(*(tuple(size.tolist()) for size in sizes), rules=rules)


@pytest.mark.parametrize("seed", range(84))
def test_each_rule_matches_a_plain_programme(seed):
    rock, design = problem(seed)
    search, value = solved(rock, design, threads=1 + seed % 2)
    best = best_boxes(rock, design)
    assert (value, search.bound) == pytest.approx((best, best), rel=1e-8)


@pytest.mark.parametrize("seed", range(14))
def test_auto_base_picks_the_best_levels_and_reports_the_others(seed):
    rock, design = problem(seed, (4, 4, 4))
    options = tuple(regular_levels(24, 100 + 8 * shift, rock.grid) for shift in range(3))
    design = dataclasses.replace(design, levels=options)
    search, value = solved(rock, design)
    each = [best_boxes(rock, design, [option.base + 24 * n for n in range(-2, 4)]) for option in options]
    assert (value, search.bound) == pytest.approx((max(each), max(each)), rel=1e-8)
    assert [trial.objective for trial in search.statistics.level_bases] == pytest.approx(each, rel=1e-8)
    chosen = levels_under(problem_of(rock, design).stopes(search.best.build()), design, rock.grid)
    assert each[options.index(chosen)] == pytest.approx(value, rel=1e-8)


@pytest.mark.parametrize("seed", range(4))
def test_the_prices_bound_holds_whenever_the_solve_is_stopped(seed):
    rock, design = (
        rock_of(np.random.default_rng(seed).normal(0.3, 1, (7, 6, 3))),
        Boxes((2, 2, 2), (3, 3, 2), (1, 1, 1)),
    )
    best = best_boxes(rock, design)
    assert solved(rock, design)[1] == pytest.approx(best)
    for turns in 0, 4, 5, 6, 8, 12:
        search, value = solved(rock, design, turns=turns)
        assert value - 1e-7 <= best <= search.bound + 1e-7


@pytest.mark.parametrize("seed", range(20))
def test_cliques_hold_exactly_the_overlapping_pairs(seed):
    random = np.random.default_rng(seed)
    low = random.integers(0, 7, (25, 3))
    high = low + random.integers(1, 6, (25, 3))
    rows = cliques(np.hstack([low, high]).astype(np.int32)).toarray()
    overlapping = ((low[:, None] < high) & (low < high[:, None])).all(2)
    assert (np.triu(rows.T @ rows > 0, 1) == np.triu(overlapping, 1)).all()


def test_too_many_candidates_are_sampled_under_a_bound_that_still_holds():
    rock, design = rock_of(np.random.default_rng(1).normal(0.5, 1, (10, 9, 6))), Boxes((2, 2, 2), (4, 4, 3), (1, 1, 1))
    best = solved(rock, design)[1]
    search, value = solved(rock, design, memory=1e5)
    assert 0 < value <= best <= search.bound
    assert "weak_bound" in [warning.code for warning in search.warnings]


def test_the_rule_that_removed_the_last_candidate_is_named():
    rock = rock_of(np.array([9.0, -1, 9, -1])[:, None, None])
    search, value = solved(rock, Boxes((2, 1, 1), (3, 1, 1), rules=StopeRules(cost=1, max_waste_fraction=0.2)))
    assert (value, search.bound, search.statistics.candidates["emptied_by"]) == (0, 0, "max_waste_fraction")


def test_one_thread_repeats_its_layout():
    rock, design = (
        rock_of(np.random.default_rng(2).choice([-1.0, 2], (11, 9, 7))),
        Boxes((2, 2, 2), (3, 3, 3), (1, 1, 1)),
    )
    first, second = (solved(rock, design)[0].best.build() for _ in range(2))
    assert len(first) > 5
    assert first.tolist() == second.tolist()
