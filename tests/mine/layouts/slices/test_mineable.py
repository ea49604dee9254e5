"""Warnings, names and development, on deposits small enough to work out by hand."""

import numpy as np
import pytest

from tests.optimiser.slices.jobs import BY_BLOCK, PER_TONNE, model_of, solved

PLACE = {"origin": (310_000.0, 8_800_000.0, -8.0), "azimuth": 35}


def veins(*stopes, shape=(30, 3, 2), value=10.0):
    """Ore two blocks of 1 × 4 × 4 wide, from each (x, section, level)."""
    values = np.full(shape, -20.0)
    for x, section, level in stopes:
        values[x : x + 2, section, level] = value
    return model_of(values, **PLACE)


def details(result, code):
    return [warning.detail for warning in result.warnings if warning.code == code]


def test_neighbours_that_are_too_close_are_named_and_continuity_drops_one():
    model = veins((4, 0, 0), (7, 1, 0), (20, 1, 0))
    loose, tied = (solved(model, rule, BY_BLOCK) for rule in ({}, {"continuity": {}}))
    assert "1 pair of stopes" in (said := details(loose, "stopes_too_close")[0])
    assert "LM8_Y0 and LM8_Y4_X7" in said
    assert (loose.objective, tied.objective) == pytest.approx((60, 40))
    assert (tied.status, details(tied, "stopes_too_close")) == ("optimal", [])


def test_a_pillar_that_stands_on_a_stope_is_named():
    values = np.full((12, 1, 2), -20.0)
    values[3:7, 0, 0] = values[2:4, 0, 1] = values[6:8, 0, 1] = 10
    result = solved(model_of(values, **PLACE), {}, BY_BLOCK)
    assert "between LM4_Y0_X2 and LM4_Y0_X6, on LM8_Y0" in details(result, "pillar_undercut")[0]
    assert not details(solved(model_of(values, **PLACE), {"sill_pillar": 1}, BY_BLOCK), "pillar_undercut")


def test_a_name_outlasts_a_change_of_rank():
    model = veins((4, 0, 0), (4, 2, 1))
    names = []
    for richer in 0, 1:
        model.columns["v"].data[np.flatnonzero(model.columns["v"].data > 0)[richer]] += 5 + 10 * richer
        names.append([stope.name for stope in solved(model, {}, BY_BLOCK).stopes])
    assert names == [["LM8_Y0", "LM4_Y8"], ["LM4_Y8", "LM8_Y0"]]


def test_two_veins_get_a_drive_each_and_cost_more_than_was_optimised():
    model = veins(*((x, section, 0) for x in (4, 20) for section in range(3)))
    costs = {"drive_cost": 10, "crosscut_cost": 2, "profile": {"width": 1, "height": 3}}
    result = solved(model, {"access": {"at": list(PLACE["origin"]), **costs}}, PER_TONNE)
    (level,), laid_out = result.levels, result.access.laid_out
    assert (level.crosscut, result.access.cost) == pytest.approx((21, 12 * 10 + 21 * 2))
    assert sorted(heading.length for heading in level.headings) == pytest.approx([5, 12, 12, 16])
    assert (laid_out.drive_length, laid_out.crosscut_length, laid_out.cost) == pytest.approx((24, 21, 282))
    assert (laid_out.ore.volume, laid_out.ore.value) == pytest.approx((24 * 3, 24 * 3 * 9))
    assert details(result, "development_underpriced")


def test_a_far_vein_is_left_when_its_crosscut_costs_more_than_it_earns():
    model = veins((4, 0, 0), (20, 0, 0))
    for rate, stopes in (1.2, 2), (1.3, 1):
        result = solved(model, {"access": {"at": list(PLACE["origin"]), "crosscut_cost": rate}}, BY_BLOCK)
        assert (len(result.stopes), result.status) == (stopes, "optimal")


def test_after_design_the_walls_stand_at_the_edge_of_the_ore():
    skins = {"footwall": 1, "hangingwall": 1}
    values = np.full((12, 1, 1), -3.0)
    values[4:8] = 10
    inside, after = (
        solved(model_of(values, **PLACE), {"dilution": skins | {"apply": when}}, BY_BLOCK)
        for when in ("in_design", "after_design")
    )
    assert (inside.objective, inside.stopes[0].undiluted.volume) == pytest.approx((40, 32))
    assert (after.objective, after.stopes[0].undiluted.volume) == pytest.approx((40, 64))
    assert (after.stopes[0].value, after.totals.diluted_value, after.mined_value) == pytest.approx((34, 34, 34))
