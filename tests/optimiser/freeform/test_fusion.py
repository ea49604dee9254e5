import itertools

import numpy as np
import pytest

from service.mine.layouts.freeform.design import Freeform
from tests.optimiser.reference import obeys_lines
from worker.optimiser.freeform.fusion import can_fuse, fuse
from worker.optimiser.freeform.line_rules import LineRules
from worker.optimiser.freeform.trimming import trim
from worker.optimiser.shared.windows import boxes_within, covered


def two_layouts(random, design, shape, share):
    values = np.pad(random.normal(0.5, 1, shape), 8)
    rules = LineRules.of(design, values.shape)
    starts = (covered(random.random(np.subtract(shape, design.min_size) + 1) < share, design.min_size) for _ in "ab")
    return *(trim(np.pad(start, 8), values, rules, lambda: False) for start in starts), values, rules


@pytest.mark.parametrize("seed", range(30))
def test_the_result_is_valid_and_no_worse_than_either(seed):
    random = np.random.default_rng(seed)
    least = random.integers(1, 4, 3)
    spare = random.integers(0, least)
    design = Freeform(tuple(least), tuple(least + spare), tuple(spare + random.integers(0, 2, 3)))
    one, other, values, rules = two_layouts(random, design, (14, 11, 9), 0.04)
    assert can_fuse(rules)
    mined = fuse(one, other, values, rules)
    assert (covered(boxes_within(mined, design.min_size), design.min_size) == mined).all()
    assert obeys_lines(mined[None], design.max_size, design.pillar)[0]
    assert values[mined].sum() >= max(values[one].sum(), values[other].sum()) - 1e-9


@pytest.mark.parametrize("seed", range(10))
def test_of_single_blocks_it_is_the_best_mixture(seed):
    design = Freeform((1, 1, 1), (1, 1, 1), (2, 2, 2))
    one, other, values, rules = two_layouts(np.random.default_rng(seed), design, (5, 3, 1), 0.5)
    blocks = np.flatnonzero((one | other)[8:-8, 8:-8, 8:-8])
    mixtures = np.zeros((2 ** len(blocks), 15), bool)
    mixtures[:, blocks] = list(itertools.product((False, True), repeat=len(blocks)))
    lawful = mixtures[obeys_lines(mixtures.reshape(-1, 5, 3, 1), design.max_size, design.pillar)]
    inner = values[8:-8, 8:-8, 8:-8].ravel()
    kept = (one & other)[8:-8, 8:-8, 8:-8].ravel()  # What both mine always stays.
    best = (lawful[lawful[:, kept].all(1)] @ inner).max()
    assert values[fuse(one, other, values, rules)].sum() == pytest.approx(best)
