import functools
import itertools
import math

import numpy as np
import pytest

from service.mine.documents import record_of
from service.mine.ground.block_model import BlockModel, Cells, Column, Reading
from service.mine.ground.grid import Grid
from service.mine.layouts.checking import InvalidLayout
from service.mine.layouts.owners import walls_of
from service.mine.notice import Findings, Refusal
from service.mine.plan import make_plan
from service.mine.request import JobRequest
from service.store.models import summary_of
from worker.optimiser.shared.search import Search
from worker.optimiser.slices.walls import best_stopes
from worker.solve.task import Task

UPRIGHT = {
    "layout": "slices",
    "section_length": 4,
    "levels": {"height": 4, "base": 0},
    "width": {"min": 2, "max": 4},
    "pillar_width": 2,
    "min_dip": 90,
    "max_strike_angle": 0,
    "step": 1,
}
PER_TONNE = {"kind": "value_per_tonne", "column": "v", "cost_per_tonne": 1, "density": {"default": 1}}


def model_of(values, block=(1, 4, 4), origin=(0, 0, 0), azimuth=0):
    low = np.argwhere(~np.isnan(values))
    return BlockModel(Grid(origin, block, values.shape, azimuth), Cells(low), {"v": Column(values[tuple(low.T)])})


def task_for(model, design, economics=PER_TONNE, threads=1, **grid):
    findings, request = Findings(), {"design": UPRIGHT | design, "economics": economics, "grid": grid}
    plan = make_plan(record_of(JobRequest, request), summary_of(Reading(model, "inline").summary()), findings)
    return Task("job", plan, model, [], findings, Search(threads=threads))


def solved(*arguments, **options):
    task = task_for(*arguments, **options)
    task.optimise()
    return task.result("finished")


@pytest.mark.parametrize("seed", range(60))
def test_the_programme_matches_brute_force_over_every_chain_of_walls(seed):
    random = np.random.default_rng(seed)
    shape, least, pillar = (9, *random.choice([3, 5, 7], 2)), int(random.integers(1, 3)), int(random.integers(3))
    most = least + int(random.integers(5))
    low, high, rules = random.normal(size=shape), random.normal(size=shape), random.normal(size=(seed % 3, 2, *shape))
    walls = list(itertools.product(range(9), range(1, shape[1] - 1), range(1, shape[2] - 1)))
    corners = np.array([[c, c + a, c + b, c + a + b] for c, a, b in walls])
    apart = corners[None] - corners[:, None]
    allowed = (apart.min(2) >= least) & (apart.max(2) <= most)
    for rule in rules:
        allowed &= rule[1][*np.transpose(walls)][None] >= rule[0][*np.transpose(walls)][:, None]

    @functools.cache
    def starting_at(first):
        return max([high[walls[n]] - low[walls[first]] + after(n) for n in np.flatnonzero(allowed[first])], default=0)

    @functools.cache
    def after(last):
        return max([0, *map(starting_at, np.flatnonzero(apart[last].min(1) >= pillar))])

    pairs = [[walls.index(tuple(wall)) for wall in pair] for pair in best_stopes(low, high, rules, least, most, pillar)]
    assert sum(high[walls[b]] - low[walls[a]] for a, b in pairs) == pytest.approx(
        max(0, *map(starting_at, range(len(walls))))
    )
    assert all(allowed[a, b] for a, b in pairs)
    assert all(apart[earlier[1], later[0]].min() >= pillar for later, earlier in itertools.pairwise(pairs))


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


def vein(mirrored=False, **placing):
    """4 wide along x, leaning 0.5 for each unit up and turning 0.25 for each unit along. Worth 9 a tonne, net."""
    x, y, z = (np.indices((72, 64, 32)) + 0.5) / 4
    across = x - 3 - 0.5 * z - 0.25 * y
    values = np.where((across > 0) & (across < 4), 10.0, np.nan)
    return model_of(values[::-1] if mirrored else values, (0.25, 0.25, 0.25), **placing)


DIPPING = {
    "section_length": 8,
    "levels": {"height": 8, "base": 0},
    "width": {"min": 2, "max": 7},
    "min_dip": 50,
    "max_strike_angle": 25,
    "step": 0.5,
}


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
        skins = walls_of(np.array(stope.vertices)) - walls_of(np.array(inner.vertices))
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
    task.search.over = lambda: next(looks) >= 3
    task.optimise()
    part = task.result("stopped")
    assert 0 < part.objective < best < part.bound
    again = task_for(model, {})
    again.resume(part)
    assert again.result(None).stopes == part.stopes
    again.optimise()
    assert again.result("finished").objective == pytest.approx(best)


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
    ],
)
def test_a_design_that_cannot_work_is_told_what_would(design, pointer, cure):
    with pytest.raises(Refusal) as refusal:
        task_for(model_of(np.ones((9, 1, 1))), design)
    assert [(fault.pointer, cure in fault.detail) for fault in refusal.value.faults] == [(pointer, True)]


@pytest.mark.parametrize(
    ("design", "complaint"),
    [
        ({"width": {"min": 5, "max": 7}}, "bad width"),
        ({"min_dip": 70}, "too flat"),
        ({"max_strike_angle": 5}, "turns too far"),
        ({"section_length": 7}, "off its section"),
        ({"levels": {"height": 8, "base": 1}}, "off its level"),
        ({"dilution": {"footwall": 1}}, "wrong dilution"),
        ({"cost_per_stope": 2000}, "is worth between"),
        ({"exclude": [{"min": [5, 0, 0], "max": [9, 4, 4]}]}, "excluded zone"),
    ],
)
def test_the_check_refuses_stopes_that_break_a_rule(design, complaint):
    with pytest.raises(InvalidLayout, match=complaint):
        task_for(vein(), DIPPING | design).problem.check(solved(vein(), DIPPING).stopes)
