"""A layout is named in two tables, which must agree, and each field of a request is declared."""

import dataclasses

import pytest

from service.api.schemas.requests import request_schema
from service.mine.documents import name_of
from service.mine.economics.pricing import PRICINGS
from service.mine.layouts.table import LAYOUTS
from worker.optimiser.table import OPTIMISERS


def test_every_layout_has_an_optimiser():
    assert set(LAYOUTS) == set(OPTIMISERS)


@pytest.mark.parametrize("record", [*(layout.asked for layout in LAYOUTS.values()), *PRICINGS.values()])
def test_every_field_of_a_record_is_in_its_schema(record):
    assert set(request_schema(record)().fields) == {name_of(field) for field in dataclasses.fields(record)}
