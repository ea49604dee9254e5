import functools
import itertools

import numpy as np
import pytest

from worker.optimiser.slices.limits import limits_of
from worker.optimiser.slices.walls import Walls, best_stopes, sweep


@pytest.mark.parametrize("seed", range(120))
def test_the_programme_matches_brute_force_over_every_chain_of_walls(seed):
    random = np.random.default_rng(seed)
    shape, least, pillar = (9, *random.choice([3, 5, 7], 2)), int(random.integers(1, 3)), int(random.integers(3))
    most = least + int(random.integers(5))
    low, high, rules = random.normal(size=shape), random.normal(size=shape), random.normal(size=(seed % 3, 2, *shape))
    walls = list(itertools.product(range(9), range(1, shape[1] - 1), range(1, shape[2] - 1)))
    corners = np.array([[c, c + a, c + b, c + a + b] for c, a, b in walls])
    apart = corners[None] - corners[:, None]
    narrowest, pillars = (fewest + random.integers(1 + seed % 4, size=shape[1:]) for fewest in (least, pillar))
    widest = np.minimum((np.arange(most + 1) * random.choice([1, 1.5, 2, 9])).astype(int), most)
    needs, gaps = (np.maximum.outer(*[plane[*np.transpose(walls)[1:]]] * 2) for plane in (narrowest, pillars))
    allowed = (apart.min(2) >= needs) & (apart.max(2) <= widest[apart.min(2).clip(0, most)])
    for rule in rules:
        allowed &= rule[1][*np.transpose(walls)][None] >= rule[0][*np.transpose(walls)][:, None]

    @functools.cache
    def starting_at(first):
        return max([high[walls[n]] - low[walls[first]] + after(n) for n in np.flatnonzero(allowed[first])], default=0)

    @functools.cache
    def after(last):
        return max([0, *map(starting_at, np.flatnonzero(apart[last].min(1) >= gaps[last]))])

    prices = np.vstack([np.zeros(len(rules)), random.exponential(size=(3, len(rules)))])
    asked = Walls(low, high, 0.0, limits_of(narrowest, pillars, widest), rules, prices)
    pairs = [[walls.index(tuple(wall)) for wall in pair] for pair in best_stopes(asked)]
    assert sum(high[walls[b]] - low[walls[a]] for a, b in pairs) == pytest.approx(
        max(0, *map(starting_at, range(len(walls))))
    )
    assert all(allowed[a, b] for a, b in pairs)
    assert all((apart.min(2) >= gaps)[earlier[1], later[0]] for later, earlier in itertools.pairwise(pairs))


@pytest.mark.parametrize("seed", range(30))
def test_passes_of_several_moves_reach_just_the_walls_within_a_wide_range(seed):
    random = np.random.default_rng(seed)
    least, most = 2, int(random.integers(6, 45))
    shape = (most + 8, *random.choice([3, 5, 13, 27], 2))
    ones = np.ones(shape[1:], np.int64)
    limits = limits_of(least * ones, ones, np.full(most + 1, most))
    places, turns, leans = np.indices(shape)
    is_inside = (turns > 0) & (turns < shape[1] - 1) & (leans > 0) & (leans < shape[2] - 1)
    corners = np.stack([places, places + turns, places + leans, places + turns + leans])
    for source in random.choice(np.argwhere(is_inside & (places < 6)), 4):
        low = np.full(shape, np.inf)
        low[*source] = 0
        ending = sweep(Walls(low, np.ones(shape), 0.0, limits, np.empty((0, 2, *shape)), np.zeros((1, 0)))).ending
        widths = corners - corners[:, *source].reshape(4, 1, 1, 1)
        assert ((ending == 1) == (is_inside & (widths.min(0) >= least) & (widths.max(0) <= most))).all()
