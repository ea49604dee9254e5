import numpy as np
import pytest

from service.mine.layouts.freeform.design import HEURISTICS, Freeform
from tests.optimiser.reference import regions, rock_of, solved


def by_the_book(method, values, size):
    mined = np.zeros(values.shape, bool)
    boxes = [region for region in regions(values.shape, size) if not np.isnan(values[region]).any()]
    boxes.sort(key=lambda region: -values[region].sum())

    def gain(region):
        return values[region][~mined[region]].sum()

    if method == "greedy":
        while gain(best := max(boxes, key=gain)) > 0:
            mined[best] = True
    elif method == "mvn":
        for block in np.argwhere(values.T > 0)[:, ::-1]:
            holding = [box for box in boxes if all(s.start <= at < s.stop for s, at in zip(box, block, strict=True))]
            if holding and not mined[tuple(block)] and gain(holding[0]) > 0:
                mined[holding[0]] = True
    else:
        for box in (box for box in boxes if values[box].sum() > 0):
            if {"floating_stope": True, "ranked": gain(box) > 0, "topal_sens": not mined[box].any()}[method]:
                mined[box] = True
    return mined


@pytest.mark.parametrize("seed", range(6))
@pytest.mark.parametrize("method", HEURISTICS)
def test_each_method_follows_its_definition_under_a_bound_on_the_optimum(method, seed):
    random = np.random.default_rng(seed)
    values, size = random.normal(-0.1, 1, (8, 6, 4)), tuple(random.permutation([3, 2, 1]).tolist())
    values[random.random(values.shape) < 0.02] = np.nan
    search, value = solved(rock_of(values), Freeform(size), method)
    assert (search.best.build() == by_the_book(method, values, size)).all()
    assert value - 1e-9 <= solved(rock_of(values), Freeform(size))[1] <= search.bound + 1e-9
