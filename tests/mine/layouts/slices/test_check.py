import dataclasses
import functools

import pytest

from service.mine.layouts.checking import InvalidLayout
from tests.optimiser.slices.jobs import DIPPING, solved, task_for, vein


@functools.cache
def stopes():
    return solved(vein(), DIPPING).stopes


@pytest.mark.parametrize(
    ("design", "complaint"),
    [
        ({"width": {"min": 5, "max": 7}}, "bad width"),
        ({"min_dip": 70}, "too flat"),
        ({"min_dip": {"hangingwall": 50, "footwall": 70}}, "too flat"),
        ({"step": 0.7}, "off the lattice"),
        ({"sill_pillar": 1}, "off its level"),
        ({"section_length": {"min": 8, "max": 8, "step": 4}, "rib_pillar": 1}, "rib pillar"),
        ({"max_waste_fraction": 0}, "too much waste"),
        ({"min_head_grade": {"column": "v", "grade": 10}}, "head grade"),
        ({"exclude": [{"min": [0, -9, 0], "max": [9, -1, 4], "standoff": 1.001}]}, "excluded zone"),
        ({"max_strike_angle": 5}, "turns too far"),
        ({"section_length": 7}, "off its section"),
        ({"levels": {"height": 8, "base": 1}}, "off its level"),
        ({"dilution": {"footwall": 1}}, "wrong dilution"),
        ({"cost_per_stope": 2000}, "is worth"),
        ({"exclude": [{"min": [5, 0, 0], "max": [9, 4, 4]}]}, "excluded zone"),
    ],
)
def test_the_check_refuses_stopes_that_break_a_rule(design, complaint):
    with pytest.raises(InvalidLayout, match=complaint):
        task_for(vein(), DIPPING | design).problem.check(stopes())


def test_the_check_refuses_a_value_that_is_off_by_a_few_parts_in_a_million():
    first, *rest = stopes()
    with pytest.raises(InvalidLayout, match="is worth"):
        task_for(vein(), DIPPING).problem.check([dataclasses.replace(first, value=first.value * (1 + 3e-6)), *rest])


def test_the_check_refuses_two_stopes_in_one_place():
    with pytest.raises(InvalidLayout, match="pillar is too thin"):
        task_for(vein(), DIPPING).problem.check([*stopes(), stopes()[0]])
