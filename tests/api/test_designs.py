"""Each layout and rule, from the request to the result."""

import pytest

from service.api.routes.jobs import EXAMPLE
from tests.support.caller import expect, problem

TOWER = {"block_size": [10, 10, 10], "shape": [1, 1, 6], "columns": {"value": [-1, 5, 5, -9, 4, 4]}}
BOXES = {"layout": "boxes", "min_size": [10, 10, 20], "max_size": [10, 10, 30]}


def job(design, model=TOWER, **solver):
    return EXAMPLE | {"block_model": model, "design": design, "solver": solver}


@pytest.mark.parametrize(
    ("request_", "names"),
    [
        (job(BOXES | {"max_size": [10, 10, 15]}), ["max_size", "min_size"]),
        (job(BOXES | {"levels": {"height": 10}}), ["levels.height", "min_size"]),
        (job(BOXES | {"levels": {"floors": [0, 10, 40]}}), ["levels.floors", "min_size"]),
        (job(BOXES | {"max_hydraulic_radius": {"wall": 1}}), ["max_hydraulic_radius.wall", "min_size"]),
        (job(BOXES, method="published"), ["solver.method", "layout"]),
        (job({"min_size": [10, 10, 20], "pillar": [0, 0, 10]}, method="mvn"), ["solver.method", "pillar"]),
        (
            job(BOXES | {"max_size": [90, 90, 90], "min_size": [1, 1, 1]}) | {"grid": {"block_size": [0.1] * 3}},
            ["max_size", "min_size"],
        ),
    ],
)
def test_rules_that_contradict_each_other_are_both_named(service, request_, names):
    (fault,) = problem(service.post("/v1/jobs", json=request_), 422)["errors"]
    assert all(f"`{name}`" in fault["detail"] for name in names)
    pointers = {("/" if name.startswith("solver") else "/design/") + name.replace(".", "/") for name in names}
    assert pointers <= {field["pointer"] for field in fault["fields"]} and fault["code"] in ("conflict", "too_large")


def test_auto_base_reports_every_base(service):
    result = service.solve(job(BOXES | {"levels": {"height": 30, "base": "auto"}}))
    assert (result["objective"], result["status"], result["design"]["levels"]) == (
        18,
        "optimal",
        {"height": 30, "base": 10},
    )
    assert [(trial["base"], trial["objective"]) for trial in result["statistics"]["level_bases"]] == [
        (0, 9),
        (10, 18),
        (20, 0),
    ]


@pytest.mark.parametrize(
    ("rules", "cause"),
    [
        ({"cost_per_stope": 11}, "`cost_per_stope`"),
        ({"exclude": [{"min": [0, 0, 25], "max": [9, 9, 26], "standoff": 16}]}, "`exclude`"),
    ],
)
def test_rules_that_leave_nothing_are_named(service, rules, cause):
    result = service.solve(job(BOXES | rules))
    assert (result["stopes"], result["bound"], result["status"]) == ([], 0, "optimal")
    assert cause in result["warnings"][-1]["detail"]


def test_a_stope_that_winds_past_the_maximum_size_points_to_boxes(service):
    stairs = {"block_size": [10, 10, 10], "shape": [3, 2, 1], "columns": {"value": [1, 1, -8, -8, 1, 1]}}
    result = service.solve(job({"min_size": [10, 10, 10], "max_size": [20, 20, 20]}, stairs))
    assert (result["objective"], [warning["code"] for warning in result["warnings"]]) == (4, ["stope_exceeds_max_size"])


def test_a_classic_method_shows_what_it_leaves(service):
    result = service.solve(EXAMPLE | {"solver": {"method": "floating_stope"}})
    assert (result["objective"], result["bound"], result["stop_reason"]) == (6, 7, "finished")


def test_slices_have_every_export(service):
    walls = {"width": {"min": 30, "max": 30}, "pillar_width": 0, "min_dip": 90, "max_strike_angle": 0}
    result = service.solve(
        EXAMPLE | {"design": {"layout": "slices", "section_length": 10, "levels": {"height": 10}} | walls}
    )
    here = f"/v1/jobs/{result['job_id']}"
    files = {
        name: service.get(f"{here}/exports/{name}").text
        for name in ("stopes.csv", "blocks.csv", "stopes.obj", "report.html")
    }
    assert result["objective"] == pytest.approx(7)
    assert "walls_low_x_dip" in files["stopes.csv"] and "undiluted_volume" in files["stopes.csv"]
    assert (len(files["blocks.csv"].splitlines()), files["stopes.obj"].count("\nv ")) == (4, 8)
    assert "Slices layout" in files["report.html"]
    assert expect(service.get(f"{here}/ore"), 200)["index"] == [1, 3]
