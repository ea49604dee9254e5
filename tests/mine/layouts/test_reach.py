"""Solving on a window around the ore must give what solving on the whole stated grid gives."""

import io
import json
import re
from dataclasses import replace

import numpy as np
import polars as pl
import pytest

from service.mine.economics.spread import Spread
from service.mine.layouts.freeform.design import HEURISTICS
from service.mine.layouts.slices import frame
from service.mine.model.window import Window
from service.mine.notice import Refusal
from tests.mine.jobs import BLOCK_VALUE, codes, planned, solved, task_of
from tests.mine.models import ORIGIN, model_of
from tests.mine.records import blocks_csv

SLICES = {
    "layout": "slices",
    "section_length": 2,
    "levels": {"height": 2, "base": ORIGIN[2]},
    "width": {"min": 2, "max": 3},
    "pillar_width": 1,
    "min_dip": 90,
    "max_strike_angle": 0,
    "step": 1,
}


def pocket(chance, shape=(11, 9, 10)):
    """A little ore in much waste, some of which costs nothing or is absent. Grades do not follow the values."""
    values = chance.choice([-0.3, -1, 0, np.nan], shape, p=[0.5, 0.2, 0.28, 0.02]) * chance.uniform(0.5, 1, shape)
    at = tuple(slice(low, low + 3) for low in chance.integers(0, np.subtract(shape, 2)))
    values[at] = chance.normal(1, 6, (3, 3, 3))
    return model_of(values, zn=chance.uniform(0, 10, shape))


def random_boxes(chance):
    least = chance.integers(1, 3, 3)
    design = {"layout": "boxes", "min_size": least.tolist(), "max_size": (least + chance.integers(0, 3, 3)).tolist()}
    extras = {
        "pillar": chance.integers(0, 3, 3).tolist(),
        "levels": {"height": 3, "base": ["auto", None, ORIGIN[2] + 1][chance.integers(3)]},
        "max_waste_fraction": 0.4,
        "min_head_grade": {"column": "zn", "grade": 5.5},
        "cost_per_stope": 2,
    }
    return design | {name: rule for name, rule in extras.items() if chance.random() < 0.4}, "auto"


def random_freeform(chance):
    least = chance.integers(1, 3, 3)
    extras = {"pillar": chance.choice([0, 0, 2], 3).tolist(), "max_size": (least + chance.integers(0, 3, 3)).tolist()}
    design = {"min_size": least.tolist()} | {name: rule for name, rule in extras.items() if chance.random() < 0.6}
    return design, "auto"


def random_classic(chance):
    return {"min_size": chance.integers(1, 4, 3).tolist()}, str(chance.choice([*HEURISTICS, "published"]))


def on_the_whole_grid(model, request, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(Spread, "window", lambda _, grid, *__: Window.whole(grid))
        return solved(model, request)


@pytest.mark.parametrize("seed", range(20))
@pytest.mark.parametrize("random_design", [random_boxes, random_freeform, random_classic])
def test_a_window_changes_no_answer(random_design, seed, monkeypatch):
    chance = np.random.default_rng(seed)
    design, method = random_design(chance)
    model = pocket(chance, (7, 6, 5) if random_design is random_freeform else (11, 9, 10))
    corner = np.add(ORIGIN, chance.uniform(-1, 5, 3))
    design["exclude"] = [{"min": corner.tolist(), "max": (corner + 0.5).tolist(), "standoff": 0.7}]
    request = {
        "design": design,
        "solver": {"method": method},
        "economics": BLOCK_VALUE | {"density": {"default": 3}, "missing": [None, -0.5, 0][seed % 3]},
        "grid": {"azimuth": 25, "block_size": [1, 1, 1]} if seed % 4 == 0 else {},
    }
    (result, rock), (expected, whole) = solved(model, request), on_the_whole_grid(model, request, monkeypatch)

    assert (result.objective, result.bound) == pytest.approx((expected.objective, expected.bound), rel=1e-9)
    assert (result.grid, result.status) == (expected.grid, expected.status)
    assert ("exclusion_unused" in codes(result)) == ("exclusion_unused" in codes(expected))
    assert rock.all_ore() == pytest.approx(whole.all_ore())
    assert blocks_csv(result, rock).count(b"\n") == blocks_csv(result, whole).count(b"\n")
    if method in HEURISTICS:
        assert [stope.boxes for stope in result.stopes] == [stope.boxes for stope in expected.stopes]
    with monkeypatch.context() as patch:
        patch.setattr(Spread, "window", lambda _, grid, *__: Window.whole(grid))
        task_of(model, request).problem.check(result.stopes)


def test_a_waste_box_that_fills_a_thin_pillar_may_lie_beyond_the_reach_of_the_ore():
    """The ore's two boxes end at x = 2. The only box that fills the gap between them there goes on to x = 3."""
    values = np.full((4, 3, 3), np.nan)
    values[1:3, 0, 0:2] = values[1:3, 2, 1:3] = values[0:2, 1, 0:2] = values[2:4, 1, 1:3] = -1
    values[1, [0, 2], 1] = 50
    result = solved(model_of(values), {"design": {"min_size": [2, 1, 2], "pillar": [0, 2, 0]}})[0]
    assert (result.objective, result.status, result.stopes[0].size) == (100 - 14, "optimal", (4, 3, 3))


def test_absent_rock_that_pays_is_ore():
    values = np.full((9, 1, 1), np.nan)
    values[0] = 5
    request = {"design": {"min_size": [2, 1, 1]}, "economics": BLOCK_VALUE | {"missing": 1}}
    assert solved(model_of(values), request)[0].objective == 13


def vast(shape=(100_000, 100_000, 10_000)):
    """Eight blocks of ore, in a grid that no memory could hold."""
    model = model_of(np.full((2, 2, 2), 10.0))
    cells = replace(model.cells, low=model.cells.low + np.array([50_000, 60_000, 7001]))
    return replace(model, grid=replace(model.grid, shape=shape), cells=cells)


@pytest.mark.parametrize(
    "design",
    [
        {"min_size": [2, 2, 2], "pillar": [3, 3, 3]},
        {"layout": "boxes", "min_size": [2, 2, 2], "max_size": [9, 9, 9], "levels": {"height": 2, "base": "auto"}},
    ],
)
def test_results_count_blocks_on_the_stated_grid_however_large(design):
    request = {"design": design | {"exclude": [{"min": ORIGIN, "max": np.add(ORIGIN, 5).tolist()}]}}
    planned(vast(), request, most_blocks=1000)
    result, rock = solved(vast(), request)
    assert (result.grid, codes(result)) == (vast().grid, [])
    assert [(stope.boxes, stope.floor) for stope in result.stopes] == [([(50_000, 60_000, 7001, 2, 2, 2)], 10_801)]
    first = pl.read_csv(io.BytesIO(blocks_csv(result, rock))).row(0)
    assert first[1:7] == (50_000, 60_000, 7001, *np.add(ORIGIN, [50_000.5, 60_000.5, 7001.5]))

    again = task_of(vast(), request)
    again.resume(result)
    assert again.result(None).stopes == result.stopes


@pytest.mark.parametrize(
    ("design", "grid", "pointer"),
    [
        ({"min_size": [2, 2, 2]}, {"block_size": [0.1] * 3}, "/grid/block_size"),
        ({"min_size": [2, 2, 2], "pillar": [3, 3, 3]}, {"block_size": [0.1] * 3, "azimuth": 30}, "/grid/block_size"),
        (
            {"layout": "boxes", "min_size": [1, 1, 1], "max_size": [8] * 3},
            {"block_size": [0.02] * 3},
            "/design/max_size",
        ),
    ],
)
def test_what_is_still_too_large_is_told_a_block_size_and_a_window_that_would_do(design, grid, pointer):
    model = pocket(np.random.default_rng(1))
    with pytest.raises(Refusal) as caught:
        planned(model, {"design": design, "grid": grid}, most_blocks=200_000)
    (fault,) = caught.value.faults
    cures = [dict(re.findall(r"`grid\.(\w+)` (\[.*?\])", cure)) for cure in fault.detail.split(", or with")]
    assert (fault.pointer, [list(cure) for cure in cures]) == (pointer, [["block_size"], ["origin", "shape"]])
    for cure in cures:
        mended = grid | {name: json.loads(numbers) for name, numbers in cure.items()}
        planned(model, {"design": design, "grid": mended}, most_blocks=200_000)


def test_a_pillar_is_named_when_it_keeps_the_grid_from_being_cut():
    request = {"design": {"min_size": [2, 2, 2], "pillar": [3, 3, 3]}, "economics": BLOCK_VALUE | {"missing": -1}}
    with pytest.raises(Refusal, match=r"With a `pillar`.* `grid\.shape` \[104, 104, 104\]"):
        planned(vast(), request, most_blocks=2_000_000)


def test_the_blocks_of_slices_count_from_the_stated_origin_whatever_their_size(monkeypatch):
    values = np.full((12, 8, 8), -1.0)
    values[2:4, 2:4, 2:4] = 10
    origin = np.add(ORIGIN, [6, 4, 2]).tolist()
    request = {"design": SLICES, "grid": {"origin": origin, "azimuth": 0}}
    for most_blocks, side in (10_000, 1), (100, 2):
        monkeypatch.setattr(frame, "MOST_PICTURE_BLOCKS", most_blocks)
        planned(model_of(values), request, most_blocks=10)
        result, rock = solved(model_of(values), request)
        blocks = pl.read_csv(io.BytesIO(blocks_csv(result, rock)))
        assert (result.objective, result.grid.block_size) == (pytest.approx(80), (side,) * 3)
        assert (list(result.grid.origin), "pictures_coarsened" in codes(result)) == (origin, side > 1)
        assert (blocks.row(0)[1:4], blocks["value"].sum()) == ((-4 / side, -2 / side, 0), 80)
        assert (origin + (blocks["i", "j", "k"].to_numpy() + 0.5) * side == blocks["x", "y", "z"].to_numpy()).all()
    with pytest.raises(Refusal, match=r"would fit with `grid\.block_size`"):
        planned(model_of(values), request | {"grid": {"block_size": [0.1] * 3}}, most_blocks=10_000)
