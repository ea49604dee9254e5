import itertools

import numpy as np
import pytest

from service.mine.layouts.freeform.design import Freeform
from tests.optimiser.freeform.problems import random_design, small_problem
from tests.optimiser.reference import best_freeform, obeys_lines
from worker.optimiser.freeform import branching, rule_model
from worker.optimiser.freeform.branching import BranchAndBound
from worker.optimiser.freeform.cliques import violated
from worker.optimiser.freeform.descent import first_descent, further_descents
from worker.optimiser.freeform.fields import KINDS, Fields, lengths_of
from worker.optimiser.freeform.line_bound import LineBound, Relaxed
from worker.optimiser.freeform.line_rules import LineRules
from worker.optimiser.shared.search import Search
from worker.optimiser.shared.windows import boxes_within, covered


def with_ore(seeds):
    for seed in seeds:
        values, design = small_problem(seed)
        if (values[covered(boxes_within(~np.isnan(values), design.min_size), design.min_size)] > 0).any():
            yield seed


def relaxed(values, design):
    problem = Relaxed.of(np.nan_to_num(values), LineRules.of(design, values.shape))
    return problem, boxes_within(~np.isnan(values), design.min_size)


def lawful(chosen, design):
    return obeys_lines(covered(chosen, design.min_size)[None], design.max_size, design.pillar)[0]


@pytest.mark.parametrize("seed", list(with_ore(range(150))))
def test_the_bound_holds_at_any_step(seed):
    values, design = small_problem(seed)
    floor, start = best_freeform(values, design) - 1e-13 * np.nansum(np.abs(values)), None
    for halves in False, True:
        lines = LineBound(*relaxed(values, design), halves, start)
        for steps in 0, 3, 100:
            lines.improve(steps, 0.003)
            assert floor <= lines.bound() < np.inf
            lines.add_clique_cuts()
        start = lines.prices()


def test_the_bound_is_tight_on_a_single_line():
    values, design = np.random.default_rng(0).normal(1, 1, (14, 1, 1)), Freeform((2, 1, 1), (4, 1, 1), (2, 0, 0))
    lines = LineBound(*relaxed(values, design))
    lines.improve(2000, 5e-4)
    assert lines.bound() == pytest.approx(best_freeform(values, design), rel=2e-3)


@pytest.mark.parametrize("seed", list(with_ore(range(40))))
def test_no_layout_beats_the_bound_of_a_box_that_it_holds(seed):
    values, design = small_problem(seed)
    problem, boxes = relaxed(values, design)
    lines, random = LineBound(problem, boxes, halves=seed % 2), np.random.default_rng(seed)
    lines.improve(200, 0.002)
    with_each_box = lines.bounds_with_each_box()[1] + 1e-12 * np.nansum(np.abs(values))
    alone = np.eye(boxes.size, dtype=bool)[boxes.ravel()].reshape(-1, *boxes.shape)
    for chosen in *alone, *(boxes & (random.random(boxes.shape) < 0.3) for _ in range(60)):
        if lawful(chosen, design):
            assert (with_each_box[chosen] >= values[covered(chosen, design.min_size)].sum()).all()


@pytest.mark.parametrize("seed", range(12))
def test_no_two_windows_of_a_three_can_hold_boxes_of_one_layout(seed):
    random = np.random.default_rng(seed)
    least = random.integers(2, 5, 3)
    design = Freeform(tuple(least), tuple(least + random.integers(0, 3, 3)), tuple(random.integers(1, 4, 3)))
    boxes = np.ones((13, 13, 13), bool)
    rules = LineRules.of(design, tuple(12 + least))
    fields = Fields(boxes, rules, lengths_of(rules.least, True))
    cliques = violated(fields, np.full(len(fields.keys), 0.5, np.float32), 10**7)
    assert len(cliques) and cliques.max() < KINDS * fields.blocks
    for clique in random.choice(cliques, 12):
        windows = [np.argwhere(boxes).reshape(13, 13, 13, 3)[fields.corners_in(key)].reshape(-1, 3) for key in clique]
        for one, other in itertools.combinations(windows, 2):
            apart = abs(one[:, None] - other)
            shares_a_line = (apart < least).sum(2, keepdims=True) - (apart < least) == 2
            conflicts = (apart + least > design.max_size) & (apart - least < np.maximum(design.pillar, 1))
            assert (shares_a_line & conflicts).any(2).all()


def test_clique_cuts_lower_the_bound_in_solid_ore_and_keep_it_above_the_optimum():
    values, design = np.random.default_rng(1).normal(1, 0.3, (9, 9, 3)), Freeform((3, 3, 3), (4, 4, 4), (2, 2, 2))
    problem, boxes = relaxed(values, design)
    best = rule_model.solve(values, boxes, problem.rules, values > np.inf, Search(), np.inf, lambda _: None)
    bounds = {False: [], True: []}
    for cliques, found in bounds.items():
        lines = LineBound(problem, boxes, True)
        list(first_descent(lines, found.append))
        list(further_descents(lines, found.append, lambda: 0, cliques))
    assert best.proven and best.bound * (1 - 1e-9) <= min(bounds[True]) < 0.99 * min(bounds[False])


def close_by_cases(values, design):
    """From no layout at all. Gives the bound after each split, and the best layout that branching found."""
    problem, boxes = relaxed(values, design)
    found = [np.zeros(values.shape, bool)]

    def best():
        return max(found, key=lambda mined: values[mined].sum())

    tree = BranchAndBound(problem, boxes, LineBound(problem, boxes).prices(), Search(), best, found.append)
    bounds = [tree.bound()]
    while tree.split():
        bounds.append(tree.bound())
    return bounds, best()


@pytest.mark.parametrize("seed", list(with_ore(range(60))))
def test_cases_meet_the_brute_force_optimum(seed, monkeypatch):
    values, design = small_problem(seed)
    monkeypatch.setattr(branching, "FEW", 6 * np.prod(design.min_size))
    monkeypatch.setattr(branching, "STEPS", 20)
    monkeypatch.setattr(branching, "MOST_BYTES", 1 if seed % 2 else 1e9)
    (bounds, mined), best = close_by_cases(values, design), best_freeform(values, design)
    slack = 1e-10 * np.nansum(np.abs(values))
    assert values[mined].sum() == pytest.approx(best, abs=slack)
    assert best - slack <= min(bounds) and bounds[-1] <= best + slack


@pytest.mark.parametrize("seed", range(8))
def test_cases_meet_the_optimum_of_or_tools_on_wider_ground(seed, monkeypatch):
    random = np.random.default_rng(seed)
    design = Freeform((2, 2, 2), (3, 3, 3), (2, 2, 2)) if seed % 2 else random_design(random, 2)
    values = random.normal(0.3, 1, (7, 6, 3))
    monkeypatch.setattr(branching, "FEW", 25 * np.prod(design.min_size))
    problem, boxes = relaxed(values, design)
    best = rule_model.solve(values, boxes, problem.rules, values > np.inf, Search(), np.inf, lambda _: None).bound
    bounds, mined = close_by_cases(values, design)
    assert values[mined].sum() == pytest.approx(best) == min(bounds)
