"""Units, contained metal, ore, dilution and geometry, on cases that can be worked by hand."""

import csv
import io
import math
from dataclasses import astuple

import numpy as np
import pytest

from service.formats.writers.tables import write_classes, write_levels, write_stopes
from service.mine.documents import document_of, record_of
from service.mine.geometry.grid import Grid
from service.mine.notice import Refusal
from service.mine.request.units import Units
from service.mine.result.gap import gap_in_words, gap_percent
from service.mine.result.result import Result
from service.mine.stopes.attitude import geometry_of_blocks
from tests.mine.jobs import codes, planned, solved
from tests.mine.models import model_of, row_of_blocks

CUTOFF = {"kind": "cutoff", "column": "zn", "cutoff": 4, "density": {"default": 2}}
ZINC = {"column": "ZN", "unit": "%", "price": 1, "price_unit": "lb"}
METALS = {"kind": "metals", "metals": [ZINC], "mining_cost": 50, "processing_cost": 0, "density": {"default": 2}}
PER_TONNE = {"kind": "value_per_tonne", "column": "zn", "cost_per_tonne": 4, "density": {"default": 2}}
UNITS = {"length": "m", "currency": "USD", "grades": {"ZN": "%", "ag": "g/t"}}
# Blocks of 200 t. The first three make a stope, and the last is ore that cannot carry its waste.
ROW = row_of_blocks(zn=[10, 2, 20, 0, 0, 5], ag=[100, 0, 50, 0, 0, 50], ore=[1, 1, 2, 2, 2, 2])
THREE = {"min_size": [30, 5, 2]}
BOX = THREE | {"layout": "boxes", "max_size": [30, 5, 2]}
WALLS = {"layout": "slices", "pillar_width": 10, "max_strike_angle": 0, "min_dip": 90}
SLICE = WALLS | {"section_length": 5, "levels": {"height": 2}, "width": {"min": 30, "max": 30}, "step": 10}


def reserve(design, **more):
    economics = CUTOFF | {"mining_recovery": 0.9}
    report = {"grades": ["ag", "ore"], "by": "ore"}
    return solved(ROW, {"economics": economics, "design": design, "report": report, "units": UNITS} | more)[0]


def rows(content):
    return list(csv.DictReader(io.StringIO(content.decode())))


@pytest.mark.parametrize(
    ("design", "grid"), [(THREE, {}), (BOX, {}), (BOX, {"block_size": [30, 2.5, 1]}), (SLICE, {})], ids=str
)
def test_metal_and_ore_are_those_of_the_cells(design, grid):
    result = reserve(design, grid=grid)
    assert result.units == Units("m", "USD", "% × t", {"zn": "%", "ag": "g/t"}, {"zn": "t", "ag": "oz"})
    silver = 180 * 150 / 31.1034768
    for whole in result.totals, *result.stopes:
        assert whole.metal == pytest.approx({"zn": 1.8 * 32, "ag": silver})
        assert (whole.ore.volume, whole.ore.tonnes, whole.ore.grades["zn"]) == pytest.approx((200, 360, 15))
        assert whole.ore.metal == pytest.approx({"zn": 54, "ag": silver})
        assert [rock.metal["zn"] for rock in whole.classes] == pytest.approx([21.6, 36])
    taken, in_place = result.extraction, result.extraction.in_place
    assert (in_place.volume, in_place.tonnes, in_place.metal["zn"]) == pytest.approx((300, 600, 70))
    assert (taken.volume, taken.tonnes, taken.metal["zn"], taken.metal["ag"]) == pytest.approx(
        (2 / 3, 0.6, 54 / 70, 0.675)
    )
    assert document_of(record_of(Result, document_of(result))) == document_of(result)


def test_the_tables_name_the_unit_of_their_metal():
    result = reserve(BOX)
    (stope,), (level,) = rows(write_stopes(result.stopes, result.units)), rows(write_levels(result))
    shown = [stope["zn_metal_t"], stope["ore_zn_metal_t"], stope["geometry_width"], stope["ore"], level["zn_metal_t"]]
    assert list(map(float, shown)) == pytest.approx([57.6, 54, 5, 4 / 3, 57.6])
    assert [float(row["zn_metal_t"]) for row in rows(write_classes(result))] == pytest.approx([21.6, 36])


def test_no_unit_is_guessed():
    result = reserve(BOX, units={})
    assert (result.units, result.totals.metal) == (Units(None, None, None, {}, {}), None)
    assert result.extraction.metal["zn"] == pytest.approx(54 / 70)


def test_a_priced_metal_is_counted_in_the_unit_of_its_price():
    result = reserve(BOX, economics=METALS, units={"currency": "AUD"})
    assert result.units == Units(None, "AUD", "AUD", {"zn": "%"}, {"zn": "lb"})
    assert result.totals.metal == {"zn": pytest.approx(64_000 / 0.45359237)}


def test_money_for_a_tonne_is_no_metal():
    units = reserve(BOX, economics=PER_TONNE, units={"currency": "USD"}).units
    assert (units.grades, units.metal) == ({"zn": "USD/t"}, {})


def test_without_a_density_only_the_volume_of_ore_is_known():
    request = {"design": THREE, "report": {"grades": ["v"]}, "units": {"grades": {"v": "%"}}}
    result = solved(row_of_blocks(v=[5, -1, 5, -9, -9, 1]), request)[0]
    assert astuple(result.extraction)[1:] == (pytest.approx(2 / 3), None, {"v": None})
    assert result.totals.metal == {"v": None}


def test_no_ore_has_no_share():
    assert solved(row_of_blocks(v=[-1, -1, -1]), {"design": THREE})[0].extraction.volume is None


@pytest.mark.parametrize(
    ("economics", "column", "cause"),
    [(METALS, "zn", "also gives 'zn' in %"), (PER_TONNE, "zn", "not a grade"), (CUTOFF, "cu/t", "no column")],
)
def test_a_unit_that_cannot_be_is_refused(economics, column, cause):
    with pytest.raises(Refusal, match=cause) as refusal:
        planned(ROW, {"economics": economics, "design": THREE, "units": {"grades": {column: "ppm"}}})
    assert [fault.pointer for fault in refusal.value.faults] == ["/units/grades/" + column.replace("/", "~1")]


@pytest.mark.parametrize(
    ("length", "density", "warned"), [("ft", 2.8, True), ("ft", 0.08, False), ("m", 2800, True), ("m", 2.8, False)]
)
def test_a_density_in_another_unit_is_told_of(length, density, warned):
    economics = CUTOFF | {"density": {"default": density}}
    plan = planned(ROW, {"economics": economics, "design": THREE, "units": {"length": length}})
    assert codes(plan) == ["density_unlikely"] * warned


def test_wall_dilution_is_the_share_beyond_the_designed_walls():
    result = reserve(SLICE | {"dilution": {"footwall": 1, "hangingwall": 1}})
    assert (result.stopes[0].wall_dilution, result.totals.wall_dilution) == pytest.approx((2 / 32, 2 / 32))
    assert (result.totals.planned_dilution, result.stopes[0].geometry.width) == pytest.approx((12 / 32, 32))
    assert reserve(BOX).totals.wall_dilution is None


def stairs(turn, lean):
    """Four blocks wide along x. It steps along x by `turn` with each block of y, and by `lean` with each of z."""
    x, y, z = np.indices((40, 8, 8))
    return abs(x - 20.5 - turn * y - lean * z) < 2


@pytest.mark.parametrize(
    ("inside", "size", "azimuth", "expected"),
    [
        (np.ones((1, 4, 9), bool), (5, 5, 1), 0, (5, 5, 90, 90, 0)),
        (np.ones((6, 4, 1), bool), (5, 5, 1), 20, (20, 20, 90, 20, 110)),
        (stairs(0, 1), (1, 1, 3**0.5), 30, (4, 2 * 3**0.5, 60, 300, 30)),
        (stairs(0, -1), (1, 1, 3**0.5), 30, (4, 2 * 3**0.5, 60, 120, 30)),
        (stairs(-1, 0), (1, 3**0.5, 1), 0, (4, 2 * 3**0.5, 90, 60, 150)),
        (stairs(0, 1).transpose(2, 1, 0), (3**0.5, 1, 1), 0, (4, 2 * 3**0.5, 30, 270, 0)),
    ],
)
def test_the_geometry_of_blocks(inside, size, azimuth, expected):
    grid = Grid((0, 0, 0), size, inside.shape, azimuth)
    assert astuple(geometry_of_blocks(inside, grid)) == pytest.approx(expected)


def test_the_geometry_of_a_slice_is_that_between_its_corners():
    design = WALLS | {"section_length": 8, "levels": {"height": 8}, "width": {"min": 4, "max": 6}, "step": 1}
    request = {"design": design | {"min_dip": 45, "max_strike_angle": 45}}
    (stope,) = solved(model_of(np.where(stairs(-1, 1), 9.0, -9), (1, 2, 2), azimuth=100), request)[0].stopes[:1]
    corners = np.array(stope.vertices)
    near, far, above = ((corners[one] + corners[other]) / 2 for one, other in ((0, 1), (2, 3), (4, 5)))
    east, north, up = normal = np.cross(above - near, far - near)
    area = np.linalg.norm(normal)
    assert up > 0
    assert (stope.geometry.true_width, stope.geometry.dip, stope.geometry.dip_direction) == pytest.approx(
        (stope.volume / area, math.degrees(math.acos(up / area)), math.degrees(math.atan2(east, north)) % 360)
    )
    assert stope.geometry.strike == pytest.approx(math.degrees(math.atan2(*(far - near)[:2])))


def test_the_gap_is_a_share_of_the_bound_and_is_never_rounded_down():
    assert "The gap is 20.00% of the bound" in gap_in_words(80, 100, proven=False)
    assert [gap_percent(gap) for gap in (0, 1e-12, 1e-7, 0.07, 0.12341)] == [
        "0.00%",
        "0.00%",
        "0.01%",
        "7.00%",
        "12.35%",
    ]
