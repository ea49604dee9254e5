"""The names and units of what a study varies."""

import pytest

from service.report.parameters import run_label

UNITS = {"length": "ft", "currency": "CAD", "grades": {"au": "g/t"}}
METALS = [{"column": "ZN", "unit": "%", "price_unit": "lb"}, {"column": "AG", "unit": "g/t", "price_unit": "oz"}]
PRICED = {"units": UNITS, "economics": {"kind": "metals", "metals": METALS}}
CUTOFF = {"units": UNITS, "economics": {"kind": "cutoff", "column": "AU"}}
HEAD_GRADE = PRICED | {"design": {"min_head_grade": {"column": "zn"}}}


@pytest.mark.parametrize(
    ("job", "pointer", "value", "label"),
    [
        (PRICED, "/design/min_size/0", 25, "Minimum size x = 25 ft"),
        (PRICED, "/design/pillar", [5, 5, 7.5], "Pillar = 5 × 5 × 7.5 ft"),
        (PRICED, "/economics/metals/1/price", 1234.56, "AG price = 1,234.56 CAD/oz"),
        (PRICED, "/economics/metals/0/nulls", "zero", "ZN null grades = zero"),
        (PRICED, "/design/levels/height/max", 30, "Level height (max) = 30 ft"),
        (PRICED, "/design/levels/base", "auto", "Level base = auto"),
        (PRICED, "/design/levels/floors/0", 4100, "Level floors no. 1 = 4,100 ft"),
        (PRICED, "/design/min_dip/footwall", 50, "Flattest dip (footwall) = 50°"),
        (PRICED, "/design/exclude/1/max/2", 90, "Zone 2 high corner elevation = 90 ft"),
        (PRICED, "/solver/method", "greedy", "Method = greedy"),
        (HEAD_GRADE, "/design/min_head_grade/grade", 4, "Least head grade = 4%"),
        (CUTOFF, "/economics/cutoff", 2.5, "Cut-off grade = 2.5 g/t"),
        (CUTOFF, "/design/cost_per_stope", 900, "Cost of a stope = 900 g/t × t"),
        ({}, "/economics/metals/0/price", 2, "Metal 1 price = 2"),
        ({"units": [], "economics": {"metals": [7]}}, "/economics/cutoff", None, "Cut-off grade = null"),
    ],
)
def test_a_run_is_labelled_in_words_with_the_units_of_its_job(job, pointer, value, label):
    assert run_label({pointer: value}, job) == label
