"""A layout is named in three places, and they must agree."""

import dataclasses

import pytest

from service.api.schemas import design, economics
from service.mine.documents import name_of
from service.mine.economics.pricing import AskedEconomics
from service.mine.layouts.table import LAYOUTS
from worker.optimiser.table import OPTIMISERS


def names_in(record):
    return {name_of(field) for field in dataclasses.fields(record)}


def test_every_layout_has_a_schema_and_an_optimiser():
    assert set(LAYOUTS) == set(design.LAYOUTS) == set(OPTIMISERS)


@pytest.mark.parametrize("name", LAYOUTS)
def test_no_field_of_a_design_is_accepted_and_then_dropped(name):
    assert set(design.LAYOUTS[name]().fields) == names_in(LAYOUTS[name].asked)


@pytest.mark.parametrize(
    ("schema", "record"), list(zip(economics.KINDS.values(), AskedEconomics.__args__, strict=True))
)
def test_no_field_of_the_economics_is_accepted_and_then_dropped(schema, record):
    assert set(schema().fields) == names_in(record)
