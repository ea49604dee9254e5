"""Recovery, barren classes and reports by class, and a grid far larger than its ore, through the service."""

import csv
import io

import pytest

from benchmarks.rig.processes import until
from tests.support.caller import expect, problem
from tests.support.solids import as_obj, box

MODEL = {
    "block_size": [10, 10, 10],
    "shape": [8, 1, 1],
    "columns": {
        "ZN": [0, 0, 0, 9, 9, 9, 0, 1.5],
        "CAT": ["=waste"] * 3 + ["Measured", "Inferred", "Measured"] + ["x"] * 2,
    },
}
ECONOMICS = {"kind": "cutoff", "column": "ZN", "cutoff": 2, "density": {"default": 2}}
RESERVE = {
    "block_model": MODEL,
    "economics": ECONOMICS | {"mining_recovery": 0.9, "barren": {"column": "cat", "in": ["inferred"]}},
    "design": {"min_size": [30, 10, 10]},
    "report": {"by": "CAT"},
}


def table(service, path):
    return list(csv.DictReader(io.StringIO(service.get(path).text)))


def test_a_reserve_is_reported_by_class_in_the_result_the_tables_and_the_report(service):
    result = service.solve(RESERVE)
    assert (result["objective"], result["totals"]["planned_dilution"]) == pytest.approx((1800 * 12, 1 / 3))
    assert result["totals"]["classes"] == [
        {"class": "Inferred", "volume": 1000, "tonnes": 1800, "grades": {"ZN": 0}},
        {"class": "Measured", "volume": 2000, "tonnes": 3600, "grades": {"ZN": 9}},
    ]
    exports = f"/v1/jobs/{result['job_id']}/exports"
    rows = table(service, f"{exports}/classes.csv")
    assert [list(row.values()) for row in rows] == [
        ["1", "Inferred", "1000.0", "1800.0", "0.0", "L0_Y0_X30"],
        ["1", "Measured", "2000.0", "3600.0", "9.0", "L0_Y0_X30"],
    ]
    assert float(table(service, f"{exports}/stopes.csv")[0]["planned_dilution"]) == pytest.approx(1 / 3)
    report = service.get(f"{exports}/report.html").text
    assert "By CAT" in report and "<td>Measured</td><td>2,000</td><td>3,600</td>" in report
    assert "Planned dilution</dt><dd>1,800" in report


def test_the_report_names_the_solids_and_gives_the_volume_that_is_mined_out(service):
    def uploaded(name, low, high):
        return expect(service.post("/v1/solids", files={"file": (name, as_obj({"a": box(low, high)}))}), 201)["id"]

    old, shaft = uploaded("old.obj", (30, 0, 0), (48, 10, 10)), uploaded("shaft.obj", (0, 0, 0), (5, 5, 5))
    design = RESERVE["design"] | {"exclude": [{"solids": shaft}]}
    result = service.solve(RESERVE | {"economics": ECONOMICS, "design": design, "deplete": [{"solids": old}]})
    assert any("(60%)" in warning["detail"] for warning in result["warnings"])
    exports = f"/v1/jobs/{result['job_id']}/exports"
    report = service.get(f"{exports}/report.html").text
    assert "The solids old.obj." in report and "The solids shaft.obj" in report and old not in report
    assert "<td>Already mined out</td><td>1,800</td>" in report
    *_, (heading, void) = table(service, f"{exports}/stopes.csv")[0].items()
    assert (heading, float(void)) == ("depleted_volume", pytest.approx(1800))


def test_a_study_counts_blocks_that_lie_beyond_the_ore_of_its_first_run(service):
    job = RESERVE | {"design": {"min_size": [10, 10, 10]}}
    here = expect(service.post("/v1/studies", json={"job": job, "vary": {"/economics/cutoff": [2, 1]}}), 202)["links"][
        "self"
    ]
    until(lambda: service.get(here).json()["state"] == "succeeded", "the study")
    frequency = service.get(f"{here}/frequency").json()
    assert frequency["grid"]["shape"] == [8, 1, 1]
    assert [(group["runs"], [box[0] for box in group["boxes"]]) for group in frequency["groups"]] == [
        (2, [3, 5]),
        (1, [7]),
    ]
    assert [row["x"] for row in table(service, f"{here}/exports/frequency.csv")] == ["35.0", "55.0", "75.0"]
    runs = table(service, f"{here}/exports/runs.csv")
    assert [(row["class_Measured_tonnes"], row["class_x_ZN_grade"]) for row in runs] == [
        ("3600.0", ""),
        ("3600.0", "1.5"),
    ]


def test_a_grid_is_judged_by_its_ore_and_pictures_keep_its_indices(service):
    grid = {"origin": [-10_000, -10_000, -10_000], "shape": [2000, 2000, 2000]}
    result = service.solve(RESERVE | {"grid": grid})
    assert (result["grid"]["shape"], result["stopes"][0]["boxes"]) == ([2000] * 3, [[1003, 1000, 1000, 3, 1, 1]])
    ore = service.get(f"/v1/jobs/{result['job_id']}/ore").json()
    assert (ore["grid"], ore["index"]) == (result["grid"], [i + 1000 * 2000 + 1000 * 2000**2 for i in (1003, 1005)])
    assert "Plan at elevation 5" in service.get(f"/v1/jobs/{result['job_id']}/exports/report.html").text
    (fault,) = problem(service.post("/v1/jobs", json=RESERVE | {"grid": {"block_size": [0.01] * 3}}), 422)["errors"]
    assert fault["pointer"] == "/grid/block_size" and "It would fit with `grid.block_size` [" in fault["detail"]


@pytest.mark.parametrize(
    ("change", "pointer"),
    [
        ({"economics": ECONOMICS | {"mining_recovery": 0}}, "/economics/mining_recovery"),
        ({"economics": ECONOMICS | {"mining_recovery": 93}}, "/economics/mining_recovery"),
        ({"economics": ECONOMICS | {"barren": {"column": "CLASS", "in": [3]}}}, "/economics/barren/column"),
        ({"economics": ECONOMICS | {"barren": {"column": "CAT", "in": []}}}, "/economics/barren/in"),
        ({"report": {"by": "CLASS"}}, "/report/by"),
    ],
)
def test_a_bad_reserve_field_is_named(service, change, pointer):
    errors = problem(service.post("/v1/jobs", json=RESERVE | change), 422)["errors"]
    assert [fault["pointer"] for fault in errors] == [pointer]
