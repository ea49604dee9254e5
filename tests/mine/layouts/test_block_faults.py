"""Levels, limits and warnings of the layouts that are made of whole blocks, worked out by hand."""

import math

import numpy as np
import pytest

from service.formats.writers.tables import write_stopes
from service.mine.notice import Findings
from tests.mine.jobs import BLOCK_VALUE, codes, planned, solved, task_of
from tests.mine.models import ORIGIN, model_of, world

TOWER = model_of(np.full((1, 1, 240), 10.0), (5.0, 5.0, 5.0), (0.0, 0.0, 0.0))
ONE_WIDE = {"layout": "boxes", "min_size": [5, 5, 15], "max_size": [5, 5, 30]}


def boxes(least, most, **rules):
    return {"layout": "boxes", "min_size": least, "max_size": most, **rules}


@pytest.mark.parametrize(("height", "base"), [(22, 0), (22, 1102), (17.5, -3), (23.7, 401.2), (20, 12)])
def test_each_floor_rounds_from_its_own_elevation(height, base):
    result = solved(TOWER, {"design": ONE_WIDE | {"levels": {"height": height, "base": base}}})[0]
    rounded = [5 * math.floor((base + n * height) / 5 + 0.5) for n in range(-99, 99)]
    assert sorted(stope.floor for stope in result.stopes) == [floor for floor in rounded if 0 <= floor <= 1185]
    assert "levels_rounded" in codes(result)
    again = solved(TOWER, {"design": ONE_WIDE | {"levels": vars(result.design.levels)}})[0]
    assert again.stopes == result.stopes, "the stated levels mean the same floors"


def test_levels_that_rounding_makes_too_low_are_pointed_out():
    findings = Findings()
    planned(TOWER, {"design": ONE_WIDE | {"levels": {"height": 14}}}, findings)
    assert "10 or 15 high. The lower ones cannot hold" in findings.warnings[0].detail


def test_planned_dilution_counts_the_cells_and_waste_the_blocks():
    values = np.array([90, -1, -1, np.nan, 0, -1, -1, -1], float).reshape(8, 1, 1)
    request = {
        "grid": {"block_size": [4, 1, 1]},
        "economics": BLOCK_VALUE | {"missing": 0},
        "design": {"min_size": [8, 1, 1]},
    }
    result = solved(model_of(values), request)[0]
    (stope,) = result.stopes
    assert (stope.waste_fraction, stope.planned_dilution, result.totals.planned_dilution) == (0.5, 0.75, 0.75)
    row = dict(zip(*(line.split(b",") for line in write_stopes(result.stopes).split()), strict=True))
    assert (row[b"planned_dilution"], row[b"absent_fraction"]) == (b"0.75", b"0.125")


@pytest.mark.parametrize("neighbour", [-1e30, np.nan])
@pytest.mark.parametrize(("azimuth", "turn"), [(0, 0), (30.1, 0), (30.1, 90), (-115.3, 180), (0.7, 270)])
def test_rock_that_a_stope_only_touches_does_not_count(azimuth, turn, neighbour):
    """The ore's neighbours lose hugely or are absent, and have no density. The grid's faces fall on the ore's."""
    values, density = np.full((5, 5, 4), neighbour), np.full((5, 5, 4), np.nan)
    values[1:4, 1:4, 1:3], density[1:4, 1:4, 1:3] = 10, 3
    model = model_of(values, (0.7, 0.7, 1.1), (310900.1, 8807600.3, 3800.7), azimuth, sg=density)
    corner = world(model.grid, [(0, 0, 0), (0, 5, 0), (5, 5, 0), (5, 0, 0)][turn // 90])
    request = {
        "grid": {"origin": corner.tolist(), "azimuth": azimuth + turn, "block_size": [0.35, 0.1, 0.55]},
        "economics": BLOCK_VALUE | {"density": {"column": "sg"}},
        "design": boxes([2.1, 2.1, 2.2], [2.1, 2.1, 2.2], max_waste_fraction=0),
    }
    (stope,) = solved(model, request)[0].stopes
    assert (stope.value, stope.tonnes) == pytest.approx((180, 3 * 2.1 * 2.1 * 2.2), rel=1e-12)
    assert (stope.waste_fraction, stope.planned_dilution) == (0, 0)


def test_a_null_density_stays_in_its_own_blocks_on_a_turned_grid():
    values, density = np.ones((6, 6, 1)), np.full((6, 6, 1), 3.0)
    density[2, 2] = np.nan
    request = {
        "grid": {"azimuth": 45, "block_size": [0.1, 0.1, 1]},
        "economics": BLOCK_VALUE | {"density": {"column": "sg"}},
        "design": {"min_size": [1, 1, 1]},
    }
    rock = task_of(model_of(values, sg=density), request).problem.rock
    unknown = np.isnan(rock.blocks.tonnes) & ~np.isnan(rock.blocks.value)
    centres = rock.grid.to_world((np.argwhere(unknown) + 0.5) * rock.grid.block_size) - ORIGIN
    assert unknown.sum() >= 100 and np.abs(centres[:, :2] - 2.5).max() <= 0.5 + 0.1 * math.sqrt(0.5)


@pytest.mark.parametrize("north", [8807600.1, 8807600.3, 8807600.7, 6530000.9])
def test_a_stope_may_sit_exactly_on_its_limits(north):
    """The grid is half a block off. Its second block breaks even, and the stope's grade is exactly 5."""
    values, zinc = np.array([[[9.0], [0.3], [-0.3]]]), np.array([[[8.0], [2], [8]]])
    request = {
        "grid": {"origin": [0, north + 0.15, 0], "shape": [1, 2, 1]},
        "economics": BLOCK_VALUE | {"density": {"default": 2.7}, "mining_recovery": 1},
        "design": boxes([1, 0.6, 1], [1, 0.6, 1], max_waste_fraction=0, min_head_grade={"column": "zn", "grade": 5}),
    }
    result = solved(model_of(values, (1.0, 0.3, 1.0), (0.0, north, 0.0), zn=zinc), request)[0]
    assert (result.objective, result.totals.waste_fraction) == (pytest.approx(4.65), 0)


@pytest.mark.parametrize(
    ("rules", "faces"),
    [
        ({"max_hydraulic_radius": {"wall": 0.5, "back": 0.5}}, ["wall", "back"]),
        ({"max_hydraulic_radius": {"wall": 0.75, "back": 0.6}}, ["back"]),
        ({"max_hydraulic_radius": {"wall": 0.5}, "pillar": [1, 0, 0]}, []),
        ({}, []),
    ],
)
def test_boxes_that_pass_a_radius_together_are_pointed_out(rules, faces):
    """Three cubes of side 2 in a row have walls and a back of 6 by 2, with a radius of 0.75."""
    result = solved(model_of(np.ones((6, 2, 2))), {"design": boxes([2, 2, 2], [2, 2, 2], **rules)})[0]
    assert codes(result) == ["touching_stopes_exceed_radius"] * len(faces)
    for face, warning in zip(faces, result.warnings, strict=True):
        assert f"radius.{face}`" in warning.detail and "Stopes 1, 2, 3 reach 0.75" in warning.detail


@pytest.mark.parametrize("seed", range(12))
def test_freeform_stopes_that_meet_along_an_edge_are_pointed_out(seed):
    chance = np.random.default_rng(seed)
    ore = np.column_stack(np.unravel_index(chance.choice(18, 2, replace=False), (2, 3, 3)))
    values = np.full((2, 3, 3), -1.0)
    values[tuple(ore.T)] = 5
    result = solved(model_of(values), {"design": {"min_size": [1, 1, 1]}})[0]
    assert ("stopes_meet_along_edge" in codes(result)) == (sorted(abs(ore[0] - ore[1])) == [0, 1, 1])
