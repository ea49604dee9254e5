import dataclasses

import numpy as np
import pytest

from service.mine.notice import Refusal
from tests.optimiser.slices.jobs import model_of, solved, task_for


def test_ore_that_strikes_across_the_grid_gets_the_azimuth_to_try():
    x, y, _ = np.indices((40, 40, 2))
    model = model_of(np.where(np.abs(x - y) < 2, 5.0, np.nan), (1, 1, 2))
    (advice,) = (warning for warning in task_for(model, {}).warnings if warning.code == "strike_mismatch")
    assert "`grid.azimuth` of 45" in advice.detail
    assert "strike_mismatch" not in str(task_for(model, {}, azimuth=0).warnings)


@pytest.mark.parametrize(
    ("design", "pointer", "cure"),
    [
        ({"width": {"min": 5, "max": 4}}, "/design/width/min", "Use 4 or less"),
        ({"levels": {"floors": [900, 920]}}, "/design/levels/floors", "z = 0 to 4"),
        ({"levels": {"floors": [-40, -20]}}, "/design/levels/floors", "z = 0 to 4"),
        ({"step": 1e-4, "min_dip": 50, "max_strike_angle": 30}, "/design/step", "Use 0.0"),
        ({"step": 5}, "/design/step", "Use 0.25"),
        ({"min_dip": 0}, "/design/min_dip", "Try 45"),
        ({"max_strike_angle": 90}, "/design/max_strike_angle", "Try 30"),
        ({"section_length": {"min": 9, "max": 6, "step": 3}}, "/design/section_length/min", "Use 6 or less"),
        ({"section_length": {"min": 7, "max": 8, "step": 3}}, "/design/section_length/step", "a step of 7"),
        ({"section_length": {"min": 1, "max": 9, "step": 0.001}}, "/design/section_length/step", "Use 0.041 or more"),
        ({"levels": {"height": {"min": 9, "max": 6, "step": 3}}}, "/design/levels/height/min", "Use 6 or less"),
        ({"sill_pillar": 4}, "/design/sill_pillar", "such as 1"),
        ({"sill_pillar": 1, "height": {"min": 3.5, "step": 1}}, "/design/height/min", "Use 3 or less"),
        ({"height": {"min": 1, "step": 0.001}}, "/design/height/step", "Use 0.015 or more"),
        ({"section_length": 1.5e-6}, "/design/section_length", "Use 3e-06"),
    ],
)
def test_a_design_that_cannot_work_is_told_what_would(design, pointer, cure):
    with pytest.raises(Refusal) as refusal:
        task_for(model_of(np.ones((9, 1, 1))), design)
    assert [(fault.pointer, cure in fault.detail) for fault in refusal.value.faults] == [(pointer, True)]


def test_too_many_tubes_are_refused_with_a_step_that_would_do():
    model = model_of(np.full((1, 200, 100), 5.0))
    design = {
        "section_length": {"min": 4, "max": 12, "step": 1},
        "levels": {"height": {"min": 8, "max": 12, "step": 1}},
    }
    with pytest.raises(Refusal) as refusal:
        task_for(model, design)
    (fault,) = refusal.value.faults
    assert (fault.pointer, fault.detail[-6:]) == ("/design/section_length/step", "Use 5.")
    task_for(model, design | {"section_length": {"min": 4, "max": 12, "step": 5}})


def test_limits_go_by_the_ore_and_not_by_the_extent_that_the_model_declares():
    small = model_of(np.full((3, 1, 1), 5.0))
    vast = dataclasses.replace(small, grid=dataclasses.replace(small.grid, shape=(50_000_000, 5_000_000, 100)))
    assert solved(vast, {}).stopes == solved(small, {}).stopes != []


def test_too_many_free_levels_are_refused_with_a_step_that_would_do():
    model, heights = model_of(np.full((1, 1, 100), 5.0)), {"min": 10, "max": 20}
    with pytest.raises(Refusal, match=r"Use 1\.$") as refusal:
        task_for(model, {"levels": {"height": heights | {"step": 0.1}}})
    assert [fault.pointer for fault in refusal.value.faults] == ["/design/levels/height/step"]
    task_for(model, {"levels": {"height": heights | {"step": 1}}})


def test_floors_that_miss_the_ore_give_an_empty_layout():
    values = np.array([0.0, 0, 0, 9]).reshape(1, 1, 4)
    result = solved(model_of(values), {"levels": {"floors": [0, 4, 8]}})
    assert (result.status, result.stopes, result.warnings[-1].code) == ("optimal", [], "nothing_worth_mining")
