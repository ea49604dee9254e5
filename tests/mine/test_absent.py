"""A warning of absent rock says what it costs, and there is none if it costs nothing."""

import numpy as np
import pytest

from tests.mine.jobs import BLOCK_VALUE, solved
from tests.mine.models import ORIGIN, model_of

FREEFORM = {"min_size": [2, 1, 1]}
WALLS = {"layout": "slices", "pillar_width": 0, "max_strike_angle": 0, "min_dip": 90, "step": 1}
DESIGNS = {
    "freeform": FREEFORM,
    "boxes": FREEFORM | {"layout": "boxes", "max_size": [2, 1, 1]},
    "slices": WALLS | {"section_length": 1, "levels": {"height": 1}, "width": {"min": 2, "max": 2}},
}
THIN = [30, 40, np.nan, np.nan, 30, np.nan, -1]  # The last of the ore is narrower than a stope.


def warnings(values, design, **economics):
    model = model_of(np.reshape(values, (-1, 1, 1)))
    result = solved(model, {"design": design, "economics": BLOCK_VALUE | economics})[0]
    return [(warning.code, warning.detail) for warning in result.warnings if warning.code.startswith("absent")]


@pytest.mark.parametrize("layout", DESIGNS)
@pytest.mark.parametrize("economics", [{}, {"missing": -8}], ids=str)
def test_absent_rock_that_costs_nothing_is_not_told_of(layout, economics):
    assert warnings([30, 40, np.nan, np.nan, 5, 5], DESIGNS[layout], **economics) == []


@pytest.mark.parametrize("layout", DESIGNS)
def test_mined_as_waste(layout):
    ((code, detail),) = warnings([*THIN[:-1], -9], DESIGNS[layout], missing=-8)
    assert code == "absent_as_waste" and detail.startswith("25.0% of the stopes' volume") and "costs 8 in" in detail


@pytest.mark.parametrize("layout", DESIGNS)
def test_forbidden(layout):
    ((code, detail),) = warnings(THIN, DESIGNS[layout])
    assert code == "absent_forbidden"
    assert ("up to 30." if layout == "slices" else "30.0% of the ore's value, or 30,") in detail


@pytest.mark.parametrize("layout", DESIGNS)
def test_ore_in_a_zone_is_not_blamed_on_absent_rock(layout):
    zone = {"min": np.add(ORIGIN, [4, 0, 0]).tolist(), "max": np.add(ORIGIN, [5, 1, 1]).tolist()}
    assert warnings(THIN, DESIGNS[layout] | {"exclude": [zone]}) == []
