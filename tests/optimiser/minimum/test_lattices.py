import numpy as np
import pytest

from service.mine.layouts.freeform.design import Freeform
from tests.optimiser.reference import best_freeform, random_values, rock_of, solved
from worker.optimiser.minimum import lattices


def small_problem(seed):
    random = np.random.default_rng(seed)
    size = tuple(random.permutation([random.integers(4, 8), random.integers(1, 5), random.integers(1, 3)]).tolist())
    positions = random.permutation([(10, 1, 1), (4, 3, 1), (3, 2, 2)][seed % 3])
    return random_values(random, tuple(positions + size - 1)), size


@pytest.mark.parametrize("seed", range(60))
def test_the_samples_bound_the_optimum_and_the_pools_do_not_pass_it(seed):
    values, size = small_problem(seed)
    strides = tuple(np.random.default_rng(seed).integers(1, np.minimum(size, 3) + 1).tolist())
    best, rounding = best_freeform(values, Freeform(size)), 1e-9 * np.nansum(np.abs(values))
    samples, sampled_size = lattices.samples(values, size, strides)
    assert sum(sample.size for sample in samples) == values.size
    assert sum(solved(rock_of(sample), Freeform(sampled_size))[1] for sample in samples) >= best - rounding
    pooled, pooled_size = lattices.pools(values, size, strides)
    assert best_freeform(pooled, Freeform(pooled_size)) <= best + rounding


@pytest.mark.parametrize("seed", range(60))
def test_a_solve_through_the_lattices_is_valid_throughout_and_ends_at_the_optimum(seed, monkeypatch):
    monkeypatch.setattr(lattices, "HEAVY", 0)
    values, size = small_problem(seed)
    best, rounding = best_freeform(values, Freeform(size)), 1e-9 * np.nansum(np.abs(values))
    for turns in 0, 3, 8:
        search, value = solved(rock_of(values), Freeform(size), turns=turns)
        assert value - rounding <= best <= search.bound + rounding
    search, value = solved(rock_of(values), Freeform(size), threads=1 + seed % 2)
    assert (value, search.bound) == pytest.approx((best, best), abs=rounding)


def test_a_lattice_gives_the_answer_when_the_blocks_would_not_fit_in_memory(monkeypatch):
    values = np.random.default_rng(2).normal(0, 1, (3, 9, 8))
    best = solved(rock_of(values), Freeform((2, 6, 6)))[1]
    monkeypatch.setattr(lattices, "HEAVY", 0)
    search, value = solved(rock_of(values), Freeform((2, 6, 6)), memory=4e5)
    assert 0 < value <= best <= search.bound < values.clip(0).sum() / 2
    assert [warning.code for warning in search.warnings] == ["weak_bound"]
