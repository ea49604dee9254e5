"""The report of transverse stopes and of panels."""

import re

import numpy as np
import pytest

from tests.optimiser.slices.jobs import PER_TONNE, UPRIGHT, model_of
from tests.support.reports import report_of

TRANSVERSE = UPRIGHT | {"width": {"min": 4, "max": 4}, "step": 4, "transverse": {"secondary_length": 4}}
PANELS = {"layout": "panels", "size": [4, 4], "height": {"min": 4, "max": 4}, "parting": 4, "max_slope": [0, 0]}


def report(design, shape=(2, 2, 1), **economics):
    model = model_of(np.full(shape, 10.0), (4, 4, 4))
    return report_of(model, {"economics": PER_TONNE | economics, "design": design})


def labels(page):
    return re.findall(r'class="label">([^<]*)', re.search("<figure>.*?</figure>", page, re.DOTALL)[0])


@pytest.mark.parametrize("design", [TRANSVERSE, PANELS], ids=["transverse", "panels"])
def test_a_plan_names_a_stope_only_where_that_runs_over_no_other(design):
    assert len(named := labels(report(design))) == 4 and all("Y" in name for name in named)
    assert sorted(map(int, labels(report(design, (16, 2, 1))))) == list(range(1, 33))
