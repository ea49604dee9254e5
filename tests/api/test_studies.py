import csv
import io

import pytest

from service.api.routes.jobs import EXAMPLE
from service.store import jobs
from tests.support.caller import expect, problem
from tests.support.effort import on_one_database

STUDY = {"job": EXAMPLE, "vary": {"/design/min_size/0": [10, 30, 60]}}
# Blocks of 2,000 t, which cost 100,000 each to mine. Two of them hold 200 t of zinc, with a barren one between.
PRICED = {
    "name": "zinc",
    "block_model": {"block_size": [10, 10, 10], "shape": [4, 1, 1], "columns": {"ZN": [10, 0, 10, 0]}},
    "economics": {
        "kind": "metals",
        "metals": [{"column": "ZN", "unit": "%", "price": 1000, "price_unit": "t"}],
        "mining_cost": 30,
        "processing_cost": 20,
        "density": {"default": 2},
    },
    "design": {"min_size": [10, 10, 10]},
    "units": {"length": "m", "currency": "USD"},
}
PRICES_AND_SIZES = {"/design/min_size/0": [10, 30], "/economics/metals/0/price": [1000, 2000, 3000]}


def ended(service, body):
    study = expect(service.post("/v1/studies", json=body), 202)
    for run in study["runs"]:
        service.ended(run["job_id"])
    return expect(service.get(study["links"]["self"]), 200)


def test_a_study_runs_in_order_and_shows_what_is_mined_how_often(stack):
    study = ended(stack, STUDY)
    here = study["links"]["self"]
    assert study["state"] == "succeeded"
    assert [(run["values"]["/design/min_size/0"], run["objective"]) for run in study["runs"]] == [
        (10, 9),
        (30, 7),
        (60, 0),
    ]
    rows = list(csv.DictReader(io.StringIO(stack.get(f"{here}/exports/runs.csv").text)))
    assert [(row["/design/min_size/0"], float(row["objective"]), row["stopes"]) for row in rows] == [
        ("10", 9, "2"),
        ("30", 7, "1"),
        ("60", 0, "0"),
    ]
    assert [(g["runs"], g["blocks"]) for g in stack.get(f"{here}/frequency").json()["groups"]] == [(2, 2), (1, 1)]
    rows = list(csv.DictReader(io.StringIO(stack.get(f"{here}/exports/frequency.csv").text)))
    assert [(float(row["x"]), int(row["runs"])) for row in rows] == [(15, 2), (25, 1), (35, 2)]
    assert stack.delete(here).status_code == 204
    problem(stack.get(f"/v1/jobs/{study['runs'][0]['job_id']}"), 404)


def test_runs_on_different_grids_are_compared_by_block_centres(service):
    study = ended(service, {"job": EXAMPLE, "vary": {"/grid/block_size": [[10, 10, 10], [5, 5, 5]]}})
    assert service.get(study["links"]["frequency"]).json()["groups"] == [
        {"runs": 2, "blocks": 3, "boxes": [[1, 0, 0, 3, 1, 1]]}
    ]


def test_the_cross_product_varies_the_last_pointer_fastest_and_stores_the_model_once(api):
    body = {"job": EXAMPLE, "vary": {"/solver/seed": [1, 2], "/solver/method": ["auto", "greedy"]}}
    study = expect(api.post("/v1/studies", json=body, headers={"Idempotency-Key": "a"}), 202)
    assert [tuple(run["values"].values()) for run in study["runs"]] == [
        (1, "auto"),
        (1, "greedy"),
        (2, "auto"),
        (2, "greedy"),
    ]
    assert api.job(study["runs"][3]["job_id"])["request"]["solver"]["method"] == "greedy"
    assert api.post("/v1/studies", json=body, headers={"Idempotency-Key": "a"}).json()["id"] == study["id"]
    assert (api.rows()["block_models"], api.rows()["jobs"]) == (1, 4)


@pytest.mark.parametrize(
    ("vary", "pointers"),
    [
        ({"/design/min_size/0": [10, 900, -1]}, ["/vary/~1design~1min_size~10/1", "/vary/~1design~1min_size~10/2"]),
        ({"/design/min_size/7": [10]}, ["/vary/~1design~1min_size~17"]),
        ({"/design/min_sise": [10]}, ["/vary/~1design~1min_sise/0"]),
        ({"design": [10]}, ["/vary/design"]),
        ({"/webhook/secret": ["a"]}, ["/vary/~1webhook~1secret"]),
        ({"/solver": [{}], "/solver/seed": [1]}, ["/vary/~1solver~1seed"]),
        ({"/solver/seed": list(range(201))}, ["/vary"]),
        ({}, ["/vary"]),
    ],
)
@on_one_database
def test_one_bad_combination_queues_nothing(api, vary, pointers):
    refusal = problem(api.post("/v1/studies", json={"job": EXAMPLE, "vary": vary}), 422)
    assert [fault["pointer"] for fault in refusal["errors"]] == pointers
    assert api.rows() == {}


def test_a_name_or_a_unit_on_which_the_runs_differ_is_not_given(service):
    study = ended(service, {"job": PRICED, "vary": {"/units/currency": ["USD", "AUD"], "/economics/mining_cost": [9]}})
    assert study["parameters"][1] == {"pointer": "/economics/mining_cost", "name": "Mining cost", "unit": None}
    assert [study["units"][name] for name in ("value", "length", "grades")] == [None, "m", {"ZN": "%"}]
    assert service.job(study["runs"][1]["job_id"])["name"] == "zinc: Currency = AUD, Mining cost = 9 AUD/t"


@on_one_database
def test_a_long_name_leaves_room_for_the_values(api):
    study = expect(api.post("/v1/studies", json=STUDY | {"name": "n" * 500}), 202)
    name = api.job(study["runs"][1]["job_id"])["name"]
    assert name.endswith("n: Minimum size x = 30") and len(name) == 500


def test_a_study_lists_the_runs_that_were_deleted(api):
    vary = {"/solver/seed": [1, 1, 2], "/economics/density": [{"default": 2.5}]}
    study = expect(api.post("/v1/studies", json={"job": EXAMPLE, "vary": vary}), 202)
    assert expect(api.post(study["links"]["cancel"]), 200)["deleted_runs"] == []
    for count, run in enumerate(study["runs"], 1):
        assert api.delete(f"/v1/jobs/{run['job_id']}").status_code == 204
        deleted = expect(api.get(study["links"]["self"]), 200)["deleted_runs"]
        assert deleted == [{"values": each["values"]} for each in study["runs"][:count]]


def test_a_study_is_cancelled_as_a_whole(api):
    links = expect(api.post("/v1/studies", json=STUDY), 202)["links"]
    problem(api.delete(links["self"]), 409)
    study = expect(api.post(links["cancel"]), 200)
    assert {study["state"], *(run["state"] for run in study["runs"])} == {"cancelled"}


def test_a_study_outlives_a_failed_run(api):
    links = expect(api.post("/v1/studies", json=STUDY), 202)["links"]
    with api.database.writing() as session:
        jobs.fail(session, jobs.claim(session, 60), "solver_crashed", "It crashed.")
    study = expect(api.get(links["self"]), 200)
    assert (study["state"], [run["state"] for run in study["runs"]]) == ("running", ["failed", "queued", "queued"])
    assert api.get(f"{links['self']}/exports/runs.csv").text.count("failed") == 1
