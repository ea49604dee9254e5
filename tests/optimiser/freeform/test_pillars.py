import numpy as np
import pytest

from service.mine.layouts.freeform.design import Freeform
from tests.optimiser.freeform.problems import random_design, small_problem
from tests.optimiser.reference import best_freeform, obeys_lines, rock_of, solved
from worker.optimiser.freeform.line_rules import LineRules
from worker.optimiser.freeform.rework import Rework
from worker.optimiser.freeform.trimming import trim
from worker.optimiser.shared.programme import round_down
from worker.optimiser.shared.windows import boxes_within, covered


@pytest.mark.parametrize("seed", range(150))
def test_auto_matches_brute_force(seed):
    values, design = small_problem(seed)
    search, value = solved(rock_of(values), design, threads=1 + seed % 2)
    best = best_freeform(values, design)
    slack = 1e-10 * values[values > 0].sum()
    assert value == pytest.approx(best, abs=slack)
    assert best * (1 - 1e-13) <= search.bound <= best + 2 * slack  # The gap that CP-SAT is given, and its rounding.


@pytest.mark.parametrize("seed", range(60))
def test_annealing_never_leaves_a_broken_layout(seed):
    random = np.random.default_rng(seed)
    design, shape = random_design(random, 3), tuple(random.permutation([47, 9, 7]))
    if seed % 10 == 0:
        design = Freeform(design.min_size, design.max_size, (14, 2, 14))
    values = random.normal(0.6, 1, shape)
    rework = Rework(values, boxes_within(np.isfinite(values), design.min_size), LineRules.of(design, shape), seed)
    best = np.zeros(shape, bool)
    for heat in 4, 1, 0:
        rework.stage(np.full(4, float(heat)), lambda: False)
        working, before = rework.mined[rework.inside].copy(), values[best].sum()
        best = rework.harvest(best)
        assert values[best].sum() >= max(before, values[working].sum()) - 1e-9
        for mined in working, best:
            assert (covered(boxes_within(mined, design.min_size), design.min_size) == mined).all()
            assert obeys_lines(mined[None], design.max_size, design.pillar)[0]
    assert best.any()


@pytest.mark.parametrize("seed", range(20))
def test_trimming_leaves_a_valid_part_of_any_layout(seed):
    random = np.random.default_rng(seed)
    design, values = random_design(random, 2), random.normal(size=(14, 11, 9))
    rules = LineRules.of(design, values.shape)
    start = covered(random.random(np.subtract(values.shape, design.min_size) + 1) < 0.15, design.min_size)
    mined = trim(start, values, rules, lambda: False)
    assert mined.any() and not (mined & ~start).any()
    assert (covered(boxes_within(mined, design.min_size), design.min_size) == mined).all()
    assert obeys_lines(mined[None], design.max_size, design.pillar)[0]
    assert (trim(mined, values, rules, lambda: False) == mined).all()


def test_a_bound_that_or_tools_did_not_reach_stays_infinite():
    assert (round_down(np.inf, 2), round_down(7.9, 2)) == (np.inf, 6)


def test_a_box_of_waste_is_mined_when_it_fills_a_gap_too_thin_for_a_pillar():
    values = np.array([9, 9, -1, -1, 9, 9], float)[:, None, None]
    assert solved(rock_of(values), Freeform((2, 1, 1), None, (3, 0, 0)))[1] == 34


@pytest.mark.parametrize("seed", range(40))
def test_published_gives_a_valid_layout_and_a_bound_on_the_unreduced_problem(seed):
    values, design = small_problem(seed)
    search, value = solved(rock_of(values), design, "published")
    slack = 1e-13 * np.nansum(np.abs(values))
    assert value - slack <= best_freeform(values, design) <= search.bound + slack


def test_a_solve_cut_short_anywhere_has_a_valid_layout_and_bound():
    rock, design = (
        rock_of(np.random.default_rng(5).normal(0.2, 1, (9, 7, 3))),
        Freeform((2, 2, 2), (3, 3, 3), (2, 2, 2)),
    )
    search, best = solved(rock, design)
    assert search.bound == pytest.approx(best)
    for turns in 0, 1, 3, 10, 40:
        search, value = solved(rock, design, turns=turns)
        assert value - 1e-9 <= best <= search.bound + 1e-9


def test_one_thread_repeats_its_layout_when_it_ends_at_a_gap():
    rock, design = (
        rock_of(np.random.default_rng(6).normal(0.5, 1, (20, 14, 12))),
        Freeform((3, 3, 3), (5, 5, 5), (2, 2, 2)),
    )
    first, second = (solved(rock, design, gap=0.35, seed=4, time_limit=1e6)[0] for _ in range(2))  # No clock.
    assert first.close_enough()
    assert (first.best.build() == second.best.build()).all()
