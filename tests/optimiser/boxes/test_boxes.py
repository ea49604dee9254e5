import dataclasses
import itertools

import numpy as np
import pytest
from scipy import ndimage
from scipy.sparse.csgraph import connected_components

from service.mine.layouts.asked import HeadGrade
from service.mine.layouts.boxes.check import levels_under
from service.mine.layouts.boxes.design import Boxes
from service.mine.layouts.levels import Levels, ListedLevels, regular_levels
from service.mine.layouts.rules import StopeRules
from tests.optimiser.reference import best_boxes, problem_of, random_values, rock_of, solved
from worker.optimiser.boxes.commitment import commit
from worker.optimiser.boxes.footprints import cliques, connected
from worker.optimiser.boxes.prices import Prices
from worker.optimiser.boxes.rows import pack_in_rows

RULES = [
    {},
    {"cost": 2.0},
    {"max_waste_fraction": 0.25},
    {"head_grade": HeadGrade("ZN", 5.2)},
    {"max_wall_radius": 4.0},
    {"max_back_radius": 3.4},
    {"max_wall_radius": 4.5, "max_back_radius": 3.4},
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


@pytest.mark.parametrize("seed", range(3))
def test_massive_ore_with_no_pillar_is_soon_packed_without_slivers(seed):
    field = ndimage.gaussian_filter(np.random.default_rng(seed).normal(size=(24, 24, 12)), 3)
    values = np.where(field > np.quantile(field, 0.25), 2 + field / field.std(), -1.5)
    search, value = solved(rock_of(values), Boxes((3, 3, 3), (5, 5, 5)), turns=200, gap=0.005, time_limit=600)
    assert 0.995 * search.bound <= value <= search.bound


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


@pytest.mark.parametrize(
    ("rules", "floor", "named"),
    [
        (StopeRules(cost=1, max_waste_fraction=0.2), None, "max_waste_fraction"),
        (StopeRules(cost=10, max_wall_radius=9, max_back_radius=3.5), None, "max_hydraulic_radius"),
        (StopeRules(cost=10, max_wall_radius=3.5, max_back_radius=9), None, "max_hydraulic_radius"),
        (StopeRules(cost=10, max_back_radius=3.5), 100, "max_hydraulic_radius"),
        (StopeRules(cost=1), 110, "levels"),
        (StopeRules(cost=99), 110, "cost_per_stope"),
    ],
)
def test_the_rule_that_removed_the_last_candidate_is_named(rules, floor, named):
    rock = rock_of(np.array([[9.0, -50], [-1, -50], [9, -50], [-1, -50]])[:, None])
    levels = () if floor is None else (regular_levels(20, floor, rock.grid),)
    search, value = solved(rock, Boxes((2, 1, 1), (3, 1, 1), levels=levels, rules=rules))
    assert (value, search.bound, search.statistics.candidates["emptied_by"]) == (0, 0, named)


def test_one_thread_repeats_its_layout():
    rock, design = (
        rock_of(np.random.default_rng(2).choice([-1.0, 2], (11, 9, 7))),
        Boxes((2, 2, 2), (3, 3, 3), (1, 1, 1)),
    )
    first, second = (solved(rock, design)[0].best.build() for _ in range(2))
    assert len(first) > 5
    assert first.tolist() == second.tolist()


@pytest.mark.parametrize("seed", range(96))
def test_uneven_levels_with_any_pillar_match_a_plain_programme(seed):
    rock, design = problem(seed, (4, 3, 6))
    random, top = np.random.default_rng(seed), rock.grid.shape[2]
    floors = (100 + 8 * np.sort(random.choice(np.arange(-1, top), 3, replace=False))).tolist()
    levels = Levels(tuple(itertools.pairwise([*floors, np.inf])), ListedLevels(floors), floors[0])
    taller = (*design.max_size[:2], design.min_size[2] + int(random.integers(3)))
    design = dataclasses.replace(design, levels=(levels,), max_size=taller)
    search, value = solved(rock, design, threads=1 + seed % 2)
    best = best_boxes(rock, design, floors)
    assert (value, search.bound) == pytest.approx((best, best), rel=1e-8)


@pytest.mark.parametrize("memory", [4e9, 4e5])
@pytest.mark.parametrize("seed", range(3))
def test_bases_that_are_dropped_or_put_away_keep_true_bounds(seed, memory, monkeypatch):
    monkeypatch.setattr("worker.optimiser.boxes.bases.LEAST_TURNS", 1)
    rock = rock_of(np.random.default_rng(seed).normal(0.3, 1, (9, 16, 9)))
    options = tuple(regular_levels(30, 100 + 10 * shift, rock.grid) for shift in range(3))
    design = Boxes((2, 2, 2), (3, 3, 3), (1, 1, 1), options)
    each = [solved(rock, dataclasses.replace(design, levels=(option,)))[1] for option in options]
    search, value = solved(rock, design, memory=memory)
    assert (value, search.bound) == pytest.approx((max(each), max(each)))
    for base, best in zip(search.statistics.level_bases, each, strict=True):
        assert 0 < base.objective <= best + 1e-7 <= base.bound + 2e-7
    assert any(base.bound > base.objective + 1e-3 for base in search.statistics.level_bases)


def random_feet(random, count, reach):
    low = random.integers(0, reach, (count, 3))
    return np.hstack([low, low + random.integers(1, 4, (count, 3))]).astype(np.int32)


@pytest.mark.parametrize("seed", range(20))
def test_footprints_are_grouped_exactly_by_their_overlaps(seed):
    feet = random_feet(np.random.default_rng(seed), 60, 8)
    count, labels = connected_components(((feet[:, None, :3] < feet[:, 3:]) & (feet[:, :3] < feet[:, None, 3:])).all(2))
    expected = sorted(np.flatnonzero(labels == label).tolist() for label in range(count))
    assert sorted(group.tolist() for group in connected(feet)) == expected


@pytest.mark.parametrize("few", [1, 1000])
def test_committing_uses_hopeful_boxes_alone_and_leaves_the_real_prices_as_they_were(few, monkeypatch):
    monkeypatch.setattr("worker.optimiser.boxes.commitment.FEW", few)
    random = np.random.default_rng(0)
    feet, values = random_feet(random, 300, 8), random.uniform(1, 9, 300)
    prices, hopeful = Prices(feet, values, None, None), feet[:, 3] < 8
    prices.improve(60)

    def state():
        return prices.dual_bound.bound, prices.values.tolist(), prices.price.tolist(), prices.use.tolist()

    before = state()
    *_, use = commit(prices, hopeful, 2000, random)
    assert state() == before
    assert use[hopeful].any()
    assert not use[~hopeful].any()
    assert np.abs(use - use.round()).max() < 0.1


@pytest.mark.parametrize("seed", range(20))
def test_rows_give_the_best_layout_of_their_kind(seed):
    random = np.random.default_rng(seed)
    feet, values = random_feet(random, 10, 3), random.uniform(1, 9, 10)
    feet[:, 2::3] = random.choice([0, 1, 2], (10, 1), p=[0.7, 0.1, 0.2]) + np.array([0, 2])

    def in_rows(one, other):
        for axis in 2, 1, 0:
            if feet[one, axis + 3] <= feet[other, axis] or feet[other, axis + 3] <= feet[one, axis]:
                return True
            if (feet[one, axis::3] != feet[other, axis::3]).any():
                return False
        return False

    fitting = {pair for pair in itertools.combinations(range(10), 2) if in_rows(*pair)}
    subsets = (subset for count in range(11) for subset in itertools.combinations(range(10), count))
    layouts = [subset for subset in subsets if fitting.issuperset(itertools.combinations(subset, 2))]
    best = max(layouts, key=lambda subset: values[list(subset)].sum())
    assert sorted(pack_in_rows(feet, values, (0, 1, 2))) == list(best)
