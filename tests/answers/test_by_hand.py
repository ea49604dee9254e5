"""Jobs at the extremes, whose answers can be worked out by hand."""

import json
from pathlib import Path

import numpy as np
import pytest

from service.mine.notice import Refusal
from tests.answers.jobs import answer_to, inline_model, job_on
from tests.mine.jobs import codes, task_of

CASES = [json.loads(line) for line in Path(__file__).with_name("by_hand.jsonl").read_text().splitlines()]
CUBE = [5, 5, 5]
FREEFORM = {"layout": "freeform", "min_size": CUBE}
PILLARED = FREEFORM | {"max_size": [10, 10, 10], "pillar": [10, 10, 10]}
BOXES = {"layout": "boxes", "min_size": CUBE, "max_size": CUBE}
SLICES = {
    "layout": "slices",
    "section_length": 5,
    "levels": {"height": 5},
    "width": {"min": 5, "max": 5},
    "pillar_width": 5,
    "min_dip": 90,
    "max_strike_angle": 0,
    "step": 1,
}
every_layout = pytest.mark.parametrize(
    "design", [FREEFORM, PILLARED, BOXES, SLICES], ids=lambda design: design["layout"]
)


def along(axis, *values):
    return np.moveaxis(np.reshape(values, (-1, 1, 1)), 0, axis)


def at_least(design, across):
    """The design, for stopes of exactly this width along x."""
    if design["layout"] == "slices":
        return design | {"width": {"min": across, "max": across}, "step": 5}
    return design | {name: [across, 5, 5] for name in ("min_size", "max_size") if name in design}


def proven(job):
    result = answer_to(job)
    assert result.status == "optimal"
    return result


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_a_job_worked_out_by_hand(case):
    result = proven(case["job"])
    assert result.objective == pytest.approx(case["expect"]["objective"], rel=1e-6)
    assert case["expect"].get("warning") in [None, *codes(result)]


@pytest.mark.parametrize("seed", range(25))
def test_auto_base_is_as_good_as_any_base_and_names_one_that_gives_its_layout(seed):
    random = np.random.default_rng(seed)
    step, height = [(3, 20), (5, 12), (5, 22.37), (2.5, 7.5), (5, 80)][seed % 5]
    values = random.choice([-10, 10, 25], (1, 1, 12))
    least = step * (round(height / step) if height < 50 else 2)
    design = {"layout": "boxes", "min_size": [5, 5, least], "max_size": [5, 5, least + step]}

    def on(base):
        return proven(
            job_on(values, design | {"levels": {"height": height, "base": base}}, (5, 5, step), (0, 0, 101.3))
        )

    best = on("auto")
    assert best.objective >= max(on(base).objective for base in np.linspace(0, height, 61).tolist())
    assert on(best.design.levels.base).objective == best.objective


def test_too_many_bases_are_refused_at_once():
    design = BOXES | {"min_size": [5, 5, 1], "levels": {"height": 20, "base": "auto"}}
    with pytest.raises(Refusal, match="2,000,000 bases"):
        answer_to(job_on(np.ones((1, 1, 8)), design, grid={"block_size": [5, 5, 1e-5]}))


def test_slices_says_that_auto_base_tries_only_some_elevations():
    assert "bases_sampled" in codes(proven(job_on(along(0, 10), SLICES | {"levels": {"height": 5, "base": "auto"}})))


def test_boxes_lists_the_levels_that_its_stopes_stand_on():
    design = BOXES | {"min_size": [5, 5, 15], "max_size": [5, 5, 30], "levels": {"height": 22, "base": 0}}
    result = proven(job_on(np.full((1, 1, 13), 10), design))
    assert [(level.floor, level.height, level.value) for level in result.levels] == [
        (45, 20, 40),
        (20, 25, 50),
        (0, 20, 40),
    ]
    assert {stope.floor: stope.level for stope in result.stopes} == {45: 1, 20: 2, 0: 3}


@pytest.mark.parametrize("design", [FREEFORM, PILLARED, BOXES])
@pytest.mark.parametrize("axis", range(3))
@pytest.mark.parametrize("ore_first", [True, False])
def test_ore_that_is_all_outside_the_grid_leaves_nothing_to_mine(design, axis, ore_first):
    values, size = along(axis, 10, -1, -1, -1) if ore_first else along(axis, -1, -1, -1, 10), np.eye(3, dtype=int)[axis]
    grid = {"origin": (size * 5 * ore_first).tolist(), "shape": (1 + 2 * size).tolist()}
    sizes = {name: (5 + 5 * size).tolist() for name in ("min_size", "max_size") if name in design}
    result = proven(job_on(values, design | sizes, grid=grid))
    assert result.objective == 0
    assert {"outside_grid", "nothing_worth_mining"} <= set(codes(result))


@every_layout
@pytest.mark.parametrize("values", [(-1.5, 0.5, -1.5), (0.1, 0.2, -0.3), (-0.3, 0.1, 0.2), (0.7, -0.8, 0.1), (0, 0, 0)])
def test_rock_that_loses_or_breaks_even_is_proven_worthless(design, values):
    result = proven(job_on(along(0, *values), at_least(design, 15)))
    assert (result.stopes, result.bound, result.gap) == ([], 0, 0)
    assert "nothing_worth_mining" in codes(result)


def test_a_large_pillared_job_in_which_nothing_pays_is_proven_worthless():
    values = np.full((30, 30, 12), -1.5)
    values[::3, ::3, ::3] = 0.7
    design = {"min_size": [15, 15, 15], "max_size": [25, 25, 25], "pillar": [10, 10, 10]}
    assert proven(job_on(values, design)).bound == 0


@every_layout
@pytest.mark.parametrize("azimuth", [0, 33])
@pytest.mark.parametrize("standoff", [0, 5])
def test_a_stope_may_touch_a_zone_that_runs_to_the_limit(design, azimuth, standoff):
    zone = {"min": [-1e9, -1e9, 895.3 + standoff], "max": [1e9, 1e9, 1e9], "standoff": standoff}
    job = job_on(along(2, 100, 100), design | {"exclude": [zone]}, origin=(412000.1, 6530000.7, 890.3), azimuth=azimuth)
    assert proven(job).objective == pytest.approx(100)


@pytest.mark.parametrize("vast", [1e7, 1e9])
@pytest.mark.parametrize("field", ["levels", "section_length"])
def test_one_vast_tube_holds_all_its_ore(field, vast):
    design = SLICES | {field: {"height": vast} if field == "levels" else vast}
    assert proven(job_on(np.full((1, 2, 2), 10), design, missing=0)).objective == pytest.approx(40)


@every_layout
@pytest.mark.parametrize("bonanza", [1e7, 1e12, 1e17])
@pytest.mark.parametrize("barrier", ["column", "box", "loss", "edge"])
def test_a_bonanza_that_cannot_be_mined_hides_no_other_ore(design, bonanza, barrier):
    values = along(0, bonanza, {"loss": -3 * bonanza, "edge": np.nan}.get(barrier, -1.1), -1.1, -1.1, 60.2, 40.1)
    zones = {"column": [{"column": "zone", "in": [1]}], "box": [{"min": [0, 0, 0], "max": [4, 5, 5]}]}
    design = at_least(design, 10) | {"exclude": zones.get(barrier, [])}
    result = proven(job_on(values, design, columns={"zone": values == bonanza}))
    assert result.objective == pytest.approx(100.3)


@pytest.mark.parametrize("design", [BOXES, SLICES], ids=["boxes", "slices"])
def test_a_stope_of_no_tonnes_has_no_head_grade(design):
    columns = {"density": along(0, 0, 2, 2, 0), "grade": along(0, 9, 1, 9, 9)}
    design = at_least(design, 5) | {"min_head_grade": {"column": "grade", "grade": 5}}
    job = job_on(along(0, 100, -1, 10, 100), design, columns=columns, density={"column": "density", "default": 2})
    assert proven(job).objective == pytest.approx(10)


@pytest.mark.parametrize("length", [13.333333, 13.33333, 13.333])
def test_a_section_that_grazes_the_last_ore_is_no_stope(length):
    result = proven(job_on(np.full((1, 8, 1), 10), SLICES | {"section_length": length}, missing=0))
    assert len(result.stopes) == 3
    assert result.objective == pytest.approx(3 * length / 5 * 10, rel=1e-9)


def test_a_section_that_leaves_the_model_by_its_typing_is_mined():
    assert proven(job_on(np.full((1, 8, 1), 10), SLICES | {"section_length": 13.333334})).objective == pytest.approx(80)


@every_layout
def test_a_grid_that_is_the_models_own_but_for_typing_is_taken_as_it(design):
    grid = {"origin": [411995.205, 6530001.417, 200], "azimuth": 16.46}
    job = job_on(along(0, 10), design, origin=(412000, 6530000, 200), azimuth=16.4635, grid=grid)
    result = proven(job)
    assert (result.objective, result.grid.azimuth) == (pytest.approx(10, rel=1e-9), 16.4635)
    assert codes(result).count("grid_aligned") == 2


@every_layout
@pytest.mark.parametrize("reason", ["time_limit", "stopped", "gap", "memory_limit"])
def test_a_job_that_ends_before_its_first_stope_says_so(design, reason):
    job = job_on(along(0, 10), design)
    task = task_of(inline_model(job.pop("block_model")), job)
    last_saved = task.result(None)
    assert codes(last_saved) == []
    assert codes(last_saved.judged(None, reason)) == codes(task.result(reason)) == ["no_layout_found"]
