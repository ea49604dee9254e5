import numpy as np
import pytest

from service.mine.layouts.freeform.design import Freeform
from tests.optimiser.reference import best_freeform, plain_freeform, random_values, rock_of, solved
from worker.optimiser.minimum import tight_model
from worker.optimiser.minimum.parts import Part
from worker.optimiser.minimum.reductions import reduce
from worker.optimiser.minimum.shares import Shares
from worker.optimiser.shared.search import Search
from worker.optimiser.shared.windows import boxes_within, corners, covered

# The worked example of Nikbin and Ataee-pour (2025), one row of blocks to a line.
PAPER = np.array(
    [
        [2, 1, -1, 0, 3, 2, -2, 4, 1, 2, -2, -1],
        [5, -1, -1, 2, 3, -2, 1, 0, 1, 3, -1, -1],
        [3, 0, 4, 1, -2, -1, 0, -1, 2, 1, -1, 2],
        [-1, 0, -2, 1, 2, 0, 4, -1, 1, 2, 2, -1],
        [6, -1, -3, 1, 0, -3, 5, 3, 1, -4, 2, 0],
    ],
    float,
).T[:, :, None]


def small_problem(seed):
    random = np.random.default_rng(seed)
    size = tuple(random.integers(1, 4, 3).tolist())
    positions = random.permutation([(14, 1, 1), (4, 3, 1), (3, 2, 2), (7, 2, 1)][seed % 4])
    return random_values(random, tuple(positions + size - 1)), size


def whole_part(values, size):
    boxes = boxes_within(~np.isnan(values), size)
    return Part(np.zeros(3, int), np.nan_to_num(values) * covered(boxes, size), corners(boxes), size)


def test_the_papers_example_is_worth_63():
    search, value = solved(rock_of(PAPER), Freeform((3, 1, 1)))
    assert (value, search.bound) == (63, 63)


@pytest.mark.parametrize("method", ["published", "greedy"])
def test_the_papers_reduction_and_greedy_lose_a_point_but_their_bound_does_not(method):
    search, value = solved(rock_of(PAPER), Freeform((3, 1, 1)), method)
    assert (value, search.bound) == (62, 63)


@pytest.mark.parametrize("seed", range(200))
def test_auto_matches_brute_force(seed):
    values, size = small_problem(seed)
    search, value = solved(rock_of(values), Freeform(size), threads=1 + seed % 2)
    best = best_freeform(values, Freeform(size))
    assert value == pytest.approx(best, rel=1e-10)
    assert best * (1 - 1e-13) <= search.bound <= best * (1 + 1e-9)


@pytest.mark.parametrize("seed", range(100))
def test_the_reductions_keep_an_optimum(seed):
    values, size = small_problem(seed)
    left, boxes = np.nan_to_num(values), boxes_within(~np.isnan(values), size)
    _, gained = reduce(left, boxes, size)
    left[~covered(boxes, size)] = np.nan
    assert gained + best_freeform(left, Freeform(size)) == pytest.approx(
        best_freeform(values, Freeform(size)), rel=1e-12
    )


@pytest.mark.parametrize("seed", range(60))
def test_the_shares_bound_every_layout_and_every_box_at_any_round(seed):
    values, size = small_problem(seed)
    part, best = whole_part(values, size), best_freeform(values, Freeform(size))
    if not (part.values > 0).any():
        assert best == 0
        return
    shares, region = Shares(part), tuple(slice(a, a + d) for a, d in zip(part.boxes[-1], size, strict=True))
    rest = values.copy()
    rest[region] = 0
    with_last_box = values[region].sum() + best_freeform(rest, Freeform(size))
    for rounds in 1, 5, 200:
        shares.improve(rounds)
        dual_bound, rounding = shares.dual_bound(), 1e-14 * np.nansum(np.abs(values))
        assert dual_bound.bound >= best - rounding
        assert dual_bound.bound - dual_bound.loss[-1] >= with_last_box - rounding


@pytest.mark.parametrize("seed", range(40))
def test_the_tight_model_matches_brute_force(seed):
    values, size = small_problem(seed)
    part, best = whole_part(values, size), best_freeform(values, Freeform(size))
    if not (part.values > 0).any():
        assert best == 0
        return
    chosen, bound, proven = tight_model.solve(part, Search())
    assert proven
    assert bound >= best * (1 - 1e-15)
    assert part.polish(chosen) == pytest.approx(best, abs=1e-10 * part.values.clip(0).sum())


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.slow
def test_branching_matches_a_plain_programme_and_its_bound_holds_when_cut_short(seed):
    random = np.random.default_rng(seed)
    values, size = (
        random.choice([-2.0, -1, 3], (7, 6, 5)) + random.random((7, 6, 5)) * (seed % 2) / 9,
        (2, 2 + seed % 3 // 2, 2),
    )
    best = plain_freeform(values, size)
    search, value = solved(rock_of(values), Freeform(size))
    assert (value, search.bound) == pytest.approx((best, best))
    for turns in 0, 1, 2, 4, 8:
        search, value = solved(rock_of(values), Freeform(size), turns=turns)
        assert value - 1e-6 <= best <= search.bound + 1e-6


def test_two_threads_on_one_large_part_agree_with_one():
    part = whole_part(np.random.default_rng(1).normal(-0.3, 1, (26, 26, 20)), (3, 3, 3))
    alone, together = Shares(part, 1), Shares(part, 2)
    assert len(together.table.total) == 2
    alone.improve(20)
    together.improve(20)
    assert together.dual_bound().bound == pytest.approx(alone.dual_bound().bound, rel=1e-3)


def test_a_part_too_large_for_memory_gets_a_layout_a_valid_bound_and_a_warning():
    values = np.random.default_rng(2).normal(0, 1, (9, 8, 7))
    best = solved(rock_of(values), Freeform((4, 4, 3)))[1]
    search, value = solved(rock_of(values), Freeform((4, 4, 3)), memory=5e5)
    assert 0 < value <= best <= search.bound < values.clip(0).sum()
    assert [warning.code for warning in search.warnings] == ["weak_bound"]


def test_one_thread_repeats_its_layout():
    rock = rock_of(np.random.default_rng(3).choice([-1.0, -1, 2], (9, 9, 6)))
    first, second = (solved(rock, Freeform((2, 2, 2)))[0].best.build() for _ in range(2))
    assert first.any()
    assert (first == second).all()
