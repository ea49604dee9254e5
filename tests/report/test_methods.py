"""The report of transverse stopes and of panels."""

import re

import numpy as np
import pytest

from tests.optimiser.slices.jobs import PER_TONNE, UPRIGHT, model_of
from tests.report.test_report import rows_under, text_of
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
    assert sorted(map(int, labels(report(design, (24, 2, 1))))) == list(range(1, 49))


ROLES = {"secondary_length": 4, "fill_density": 2, "secondary": {"recovery": 0.5, "fill_dilution": 0.25}}


def test_fill_is_no_wall_dilution_and_each_role_has_its_recovery():
    design = TRANSVERSE | {"transverse": ROLES, "dilution": {"footwall": 0.5, "hangingwall": 0.5}}
    page = report(design, mining_recovery=0.8)
    rows = {row[0]: row[1:3] for row in rows_under("What is mined", page)}
    assert rows["Wall dilution"] == ["32", "19.2"] == rows["Other rock"]
    assert rows["Fill drawn with the ore"] == ["0", "72.0"]
    assert "mining recovery of 80.0% in primaries and 40.0% in secondaries" in text_of(page)
    tonnes = [(row[0], row[3]) for row in rows_under("Primaries, secondaries and fill", page)[1:]]
    assert tonnes == [("Primaries", "115.2"), ("Secondaries", "129.6"), ("All", "244.8")]


def test_fill_and_a_roles_recovery_are_told_without_skins_or_a_recovery_of_the_job():
    words = text_of(report(TRANSVERSE | {"transverse": ROLES}))
    assert "Unplanned dilution 64 t" in words and "100.0% in primaries and 50.0% in secondaries" in words


def test_the_design_is_solid_and_its_skin_dashed_as_in_the_viewer():
    page = report(TRANSVERSE | {"dilution": {"footwall": 0.5, "hangingwall": 0.5}})

    def width(kind):
        path = re.search(f'<path d="([^"]*)" class="{kind}"', page)[1]
        return np.ptp([float(x) for x in re.findall(r"[ML]([-\d.]+)", path)])

    assert width("skin") / width("outline") == pytest.approx(9 / 8, rel=0.01) and "skins dashed" in page
