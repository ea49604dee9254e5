import dataclasses
import functools
import itertools
import math

import numpy as np
import pytest

from service.mine.layouts.slices.shapes import Shapes
from tests.optimiser.slices.jobs import BY_BLOCK, DIPPING, model_of, solved, task_for, vein

RULES = [
    {},
    {"cost_per_stope": 30},
    {"dilution": {"footwall": 0.25, "hangingwall": 0.75}},
    {"max_waste_fraction": 0.3},
    {"min_head_grade": {"column": "v", "grade": 2.2}},
    {"exclude": [{"min": [6, 0, 0], "max": [7, 1, 1], "standoff": 1}]},
    {
        "dilution": {"hangingwall": 1},
        "max_waste_fraction": 0.45,
        "min_head_grade": {"column": "v", "grade": 1.8},
        "cost_per_stope": 5,
    },
]


@pytest.mark.parametrize("seed", range(28))
def test_each_rule_matches_brute_force_on_a_row_of_cells(seed):
    rules, grades = RULES[seed % len(RULES)], np.random.default_rng(seed).choice([0.1, 0.6, 2.3, 5.7], 14)
    skin = round(sum(rules.get("dilution", {}).values()))  # In half cells, on each upright wall.
    halves = np.repeat(np.pad(grades, 6), 2)

    @functools.cache
    def best_from(start):
        options = [best_from(start + 1)] if start < 20 else [0]
        for width in (2, 3, 4) if start < 20 else ():
            held = halves[2 * start - skin : 2 * (start + width) + skin]
            clear = "exclude" not in rules or start + width <= 11 or start >= 14
            good = (held < 1).mean() <= rules.get("max_waste_fraction", 1)
            if clear and good and held.mean() >= rules.get("min_head_grade", {"grade": 0})["grade"]:
                options.append(8 * (held - 1).sum() - rules.get("cost_per_stope", 0) + best_from(start + width + 2))
        return max(options)

    result = solved(model_of(grades[:, None, None]), rules)
    assert (result.objective, result.bound) == pytest.approx((best_from(1), best_from(1)))


def test_walls_land_on_a_plane_veins_contacts_and_its_value_has_the_closed_form():
    result = solved(vein(), DIPPING, threads=2)
    assert result.status == "optimal"
    assert result.objective == pytest.approx(9 * 4 * 16 * 8, rel=0.025)
    assert [stope.volume for stope in result.stopes] == pytest.approx([256, 256], rel=0.13)
    for stope in result.stopes:
        x, y, z = np.transpose(stope.vertices)
        assert np.abs(np.abs(x - 5 - 0.5 * z - 0.25 * y) - 2).max() <= 0.5
        assert [wall.role for wall in stope.walls.values()] == ["hangingwall", "footwall"]
        corners = np.array(stope.vertices)
        for wall, (foot, ahead, top) in zip(
            stope.walls.values(), (corners[[0, 3, 4]], corners[[1, 2, 5]]), strict=True
        ):
            normal = np.cross(ahead - foot, top - foot)
            assert wall.dip == pytest.approx(math.degrees(math.acos(abs(normal[2]) / np.linalg.norm(normal))))
            assert wall.strike == pytest.approx(math.degrees(math.atan2(*(ahead - foot)[:2])))


def test_turning_or_mirroring_the_model_with_its_frame_changes_nothing():
    plain = solved(vein(), DIPPING).objective
    assert solved(vein(origin=(310_000, 8_800_000, 0), azimuth=37), DIPPING).objective == pytest.approx(plain, rel=1e-7)
    assert solved(vein(mirrored=True), DIPPING).objective == pytest.approx(plain)
    assert solved(vein(), DIPPING, origin=[40, 80, 3], azimuth=180).objective == pytest.approx(plain)


def test_a_turned_frame_conserves_the_cells_value():
    values = np.random.default_rng(0).uniform(1, 9, (5, 4, 3))
    design = {"width": {"min": 1, "max": 30}, "pillar_width": 0}
    result = solved(
        model_of(values, (2, 3, 2)), design, {"kind": "block_value", "column": "v", "missing": 0}, azimuth=33
    )
    assert result.objective == pytest.approx(values.sum())


def test_dilution_lies_on_the_right_walls_and_is_reported_apart():
    result = solved(
        vein(), DIPPING | {"width": {"min": 4, "max": 4}, "dilution": {"footwall": 0.25, "hangingwall": 0.75}}
    )
    for stope in result.stopes:
        inner = stope.undiluted
        skins = np.subtract(*Shapes.from_corners(np.array([stope.vertices, inner.vertices])).walls)
        assert skins.reshape(4, 2).tolist() == [[-0.75, 0.25]] * 4
        assert (inner.volume, stope.volume, stope.tonnes) == pytest.approx((256, 320, 320))
        assert stope.grades["v"] == pytest.approx(8, rel=0.03)
        assert stope.value == pytest.approx(stope.tonnes * (stope.grades["v"] - 1))
    assert len(result.stopes) == 2


def test_absent_rock_is_not_entered_when_it_has_no_value():
    values = np.array([5, np.nan, 5, 5, 5, np.nan, 9.0])[:, None, None]
    (stope,) = solved(model_of(values), {}, {"kind": "block_value", "column": "v"}).stopes
    assert (stope.value, stope.centroid, stope.tonnes) == (pytest.approx(15), pytest.approx((3.5, 2, 2)), None)


def test_auto_base_finds_the_ores_own_floor():
    values = np.full((6, 1, 30), np.nan)
    values[2:4, :, 7:17] = 5
    result = solved(model_of(values, (1, 4, 1)), {"levels": {"height": 10, "base": "auto"}})
    assert (result.design.levels.base, result.objective, result.status) == (
        7,
        pytest.approx(320),
        "optimal",
    )


def test_a_stopped_solve_has_a_valid_bound_and_resumes():
    model = model_of(np.random.default_rng(1).uniform(0, 3, (12, 4, 2)))
    best, task, looks = solved(model, {}).objective, task_for(model, {}), itertools.count()
    task.search.over = lambda: next(looks) >= 4
    task.optimise()
    part = task.result("stopped")
    assert 0 < part.objective < best < part.bound
    again = task_for(model, {})
    again.resume(part)
    assert again.result(None).stopes == part.stopes
    again.optimise()
    assert again.result("finished").objective == pytest.approx(best)


def leaning_row(outside):
    """Three rows of three ore cells, each a cell farther along x. A wall at 68° runs through their inner corners."""
    values = np.full((7, 1, 3), outside, float)
    for k in range(3):
        values[1 + k : 4 + k, 0, k] = 100
    return model_of(values, (2, 10, 5), (310_000.1, 8_800_000.3, 0), 37)


@pytest.mark.parametrize(("outside", "rule"), [(np.nan, {}), (-50, {"max_waste_fraction": 0}), (-1e15, {})])
def test_a_stope_may_touch_what_it_must_not_hold(outside, rule):
    design = {"section_length": 10, "levels": {"height": 15}, "width": {"min": 4, "max": 8}, "min_dip": 60, "step": 0.5}
    result = solved(leaning_row(outside), design | rule, BY_BLOCK, origin=[310_000.1, 8_800_000.3, 0])
    assert (result.objective, result.status, result.stopes[0].planned_dilution) == (pytest.approx(600), "optimal", 0)


def test_nothing_depends_on_the_block_size_and_a_floor_goes_through_the_origin():
    values = np.full((4, 1, 8), -1.0)
    values[1:3, :, 4:7] = 1
    model, design = (
        model_of(values, (5, 10, 5)),
        {"section_length": 10, "levels": {"height": 15}, "width": {"min": 5, "max": 10}},
    )
    one, other = (
        solved(model, design, BY_BLOCK, origin=[0, 0, 20], block_size=size) for size in ([5, 10, 5], [3, 7, 11])
    )
    assert (one.objective, one.design.levels.base) == (pytest.approx(6), 20)
    assert (one.stopes, one.design) == (other.stopes, other.design)


def test_a_null_density_loses_the_tonnes_only_of_a_stope_that_takes_it():
    values, density = np.array([[9.0, 9, -99, -99, -99, 5, 5], [3, 3, 3, np.nan, 3, np.nan, 3]])[..., None, None]
    result = solved(model_of(values, density=density), {}, BY_BLOCK | {"density": {"column": "density"}})
    assert [stope.tonnes for stope in result.stopes] == [pytest.approx(96), None]


@pytest.mark.parametrize(("layers", "warned"), [(4, False), (5, True)])
def test_ore_barred_by_the_rock_beyond_the_model_is_told_of(layers, warned):
    values = np.repeat(np.array([-9.0, 5, 5, -9])[:, None, None], layers, 2)
    result = solved(model_of(values, (1, 4, 1)), {}, BY_BLOCK)
    assert (result.objective, "absent_forbidden" in [w.code for w in result.warnings]) == (pytest.approx(40), warned)


def test_a_stope_may_stand_exactly_at_a_standoff():
    zone = {"min": [-9, 0, 0], "max": [-2, 4, 4]}
    model = model_of(np.full((3, 1, 1), 5.0))
    values = [
        solved(model, {"exclude": [zone | {"standoff": far}]}, BY_BLOCK).objective for far in (2, 2.001, 3, 3.001)
    ]
    assert values == pytest.approx([15, 10, 10, 0])


def test_an_outlying_stope_is_mined_only_when_it_pays_for_its_drive():
    values = np.full((2, 6, 3), np.nan)
    values[:, 0, 0] = values[:, 5, 0] = 50
    access = {"at": [0, 2, 12], "decline_cost": 1, "level_cost": 10}
    near, far = (solved(model_of(values), {"access": access | {"drive_cost": cost}}, BY_BLOCK) for cost in (5.1, 4.9))
    assert (len(near.stopes), near.access.left.value, near.objective) == (1, pytest.approx(100), pytest.approx(57.6))
    assert (len(far.stopes), far.access.left.bound, far.access.cost) == (2, 0, pytest.approx(12 + 10 + 24 * 4.9))
    (level,), decline = far.levels, far.access.decline
    assert (level.floor, level.height, level.stopes, level.value) == (0, 4, 2, pytest.approx(200))
    assert (level.drive.start, level.drive.end, level.drive.length) == ((1, 0, 0), (1, 24, 0), 24)
    assert (decline.top, decline.bottom, decline.span, decline.cost) == ((0, 2, 12), (0, 2, 0), 12, 12)


def test_mining_nothing_costs_nothing():
    result = solved(model_of(np.full((2, 1, 1), 5.0)), {"access": {"at": [0, 0, 0], "level_cost": 11}}, BY_BLOCK)
    assert (result.objective, result.status, result.levels, result.access.cost) == (0, "optimal", [], 0)
    assert (result.access.left.value, "`access`" in result.warnings[-1].detail) == (pytest.approx(10), True)


def test_figures_saved_by_a_release_that_was_not_exact_are_not_resumed_from():
    model = model_of(np.full((3, 1, 1), 5.0))
    saved = solved(model, {}, BY_BLOCK)
    stopes = [dataclasses.replace(stope, value=14, planned_dilution=None) for stope in saved.stopes]
    task = task_for(model, {}, BY_BLOCK)
    task.resume(dataclasses.replace(saved, format=1, stopes=stopes, objective=14, bound=14))
    task.optimise()
    assert task.result("finished").objective == pytest.approx(15)
