import json
from concurrent.futures import ThreadPoolExecutor

import pytest

from benchmarks.rig.jobs import line_job
from benchmarks.rig.processes import free_port
from service.mine.pointer import put
from tests.support.caller import expect, faults, problem
from tests.support.effort import on_one_database
from tests.support.models import job_on, upload_six_blocks

JSON = {"Content-Type": "application/json"}


def test_a_job_is_queued_and_announced_but_not_solved_by_the_api(api):
    response = api.post("/v1/jobs", json=line_job(name="base\0case", metadata={"z": [1, None], "a": "\0é"}))
    job = expect(response, 202)
    assert (job["state"], job["attempt"], job["progress"], job["started_at"]) == ("queued", 0, None, None)
    assert (job["name"], job["metadata"]) == ("base\0case", {"z": [1, None], "a": "\0é"})
    assert job["request"]["solver"] == {"time_limit": 60, "gap": 0, "method": "auto", "seed": 0}
    assert job["request"]["block_model"].keys() == {"id"}
    assert expect(api.get(response.headers["Location"]), 200) == job
    assert api.broker.waiting() == 1


@on_one_database
def test_faults_of_shape_and_of_sense_are_listed_together(api):
    job = line_job(solver={"threads": 1.7, "time_limt": 5}, colour="red")
    job["economics"]["column"], job["design"]["min_size"] = "valeu", [61, 1, 2]
    found = faults(api.post("/v1/jobs", json=job))
    assert found.keys() == {
        *("/solver/threads", "/solver/time_limt", "/colour"),
        *("/economics/column", "/design/min_size/0", "/design/min_size/2"),
    }
    assert "'time_limit'" in found["/solver/time_limt"] and "'value'" in found["/economics/column"]
    assert api.rows() == {}


@pytest.mark.parametrize(
    ("pointer", "value"),
    [
        ("/design/min_size/0", float("nan")),
        ("/design/min_size/0", float("inf")),
        ("/design/min_size/0", "3"),
        ("/design/min_size/0", True),
        ("/design/min_size/0", 10**400),
        ("/design/min_size", [1, 1]),
        ("/design/layout", ["freeform"]),
        ("/economics/kind", "npv"),
        ("/block_model/columns/value/7", "ore"),
        ("/block_model/columns/value/7", float("nan")),
        ("/block_model/columns/value", [1, 2]),
        ("/solver/time_limit", 0),
        ("/solver", None),
        ("/metadata", {"a": [float("inf")]}),
    ],
    ids=lambda value: str(value)[:30],
)
@on_one_database
def test_a_bad_field_is_named_and_leaves_nothing(api, pointer, value):
    put(job := line_job(), pointer, value)
    assert faults(api.post("/v1/jobs", content=json.dumps(job), headers=JSON)).keys() == {pointer}
    assert api.rows() == {}


@pytest.mark.parametrize("model", ["bm_unknown", "\0"])
def test_an_unknown_model_is_a_fault_in_the_job(api, model):
    assert faults(api.post("/v1/jobs", json=job_on(model))).keys() == {"/block_model/id"}


@on_one_database
def test_a_body_that_is_no_job_is_refused(api):
    for body, status in {
        b"": 400,
        b"{": 400,
        b"\xff": 400,
        b'{"name": "\\ud800"}': 400,
        b"[]": 422,
        b"null": 422,
    }.items():
        problem(api.post("/v1/jobs", content=body, headers=JSON), status)
    problem(api.post("/v1/jobs", content=b"{}"), 415)
    assert faults(api.post("/v1/jobs", json={})).keys() == {"/block_model", "/economics", "/design"}


@on_one_database
def test_validate_only_shows_the_effective_design_and_stores_nothing(api):
    job = line_job() | {"design": {"min_size": [2.5, 1, 1]}}
    answer = expect(api.post("/v1/jobs?validate_only=true", json=job), 200)
    assert answer["design"]["min_size"] == [3, 1, 1]
    assert [warning["code"] for warning in answer["warnings"]] == ["size_rounded"]
    assert api.rows() == {} and api.broker.waiting() == 0


@on_one_database
def test_validate_only_refuses_as_a_real_call_would(api):
    job = line_job() | {"design": {"min_size": [99, 1, 1]}}
    assert faults(api.post("/v1/jobs?validate_only=true", json=job)) == faults(api.post("/v1/jobs", json=job))


@on_one_database
def test_a_misspelt_validate_only_does_not_submit(api):
    assert "'validate_only'" in faults(api.post("/v1/jobs?validateonly=true", json=line_job()))["/validateonly"]


def test_a_retry_gets_the_first_job_even_once_its_model_is_gone(api):
    model, key = upload_six_blocks(api), {"Idempotency-Key": "one"}
    first = api.submit(job_on(model), headers=key)
    api.post(f"/v1/jobs/{first}/cancel")
    expect(api.delete(f"/v1/block-models/{model}"), 204)
    assert api.submit(dict(reversed(job_on(model).items())), headers=key) == first
    assert api.broker.waiting() == 1


def test_the_same_key_with_another_body_is_refused(api):
    first = api.submit(line_job(1), headers={"Idempotency-Key": "one"})
    assert first in problem(api.post("/v1/jobs", json=line_job(2), headers={"Idempotency-Key": "one"}), 422)["detail"]


def test_retries_that_arrive_at_once_make_one_job(api):
    with ThreadPoolExecutor(12) as pool:
        ids = list(pool.map(lambda n: api.submit(line_job(), headers={"Idempotency-Key": str(n // 12)}), range(36)))
    assert len(set(ids)) == api.rows()["jobs"] == api.rows()["block_models"] == 3


def test_each_tenant_has_its_own_idempotency_keys(api):
    ids = {api.submit(line_job(), headers=api.key_for(tenant) | {"Idempotency-Key": "one"}) for tenant in "ab"}
    assert len(ids) == 2


@on_one_database
def test_a_job_is_accepted_while_the_broker_is_down(make_api):
    api = make_api(broker_url=f"redis://127.0.0.1:{free_port()}")
    assert api.job(api.submit(line_job()))["state"] == "queued"
