import pytest

from benchmarks.rig.jobs import line_job
from tests.support.caller import expect, faults, problem


def test_the_list_is_newest_first_in_pages_and_filters_by_state(api):
    ids = [api.submit(line_job()) for _ in range(5)]
    api.post(f"/v1/jobs/{ids[1]}/cancel")
    first = expect(api.get("/v1/jobs?limit=3"), 200)
    api.submit(line_job())
    second = expect(api.get("/v1/jobs", params={"limit": 3, "cursor": first["next"]}), 200)
    assert [job["id"] for job in first["items"] + second["items"]] == ids[::-1]
    assert second["next"] is None
    assert [job["id"] for job in api.get("/v1/jobs?state=cancelled").json()["items"]] == [ids[1]]


def test_every_fault_of_a_query_is_listed(api):
    found = faults(api.get("/v1/jobs?limit=0&cursor=x&state=done&sort=up"))
    assert found.keys() == {"/limit", "/cursor", "/state", "/sort"}


def test_a_queued_job_has_nothing_to_give_and_cannot_be_deleted(api):
    here = f"/v1/jobs/{api.submit(line_job())}"
    for response in api.get(f"{here}/result"), api.get(f"{here}/exports/stopes.csv"), api.post(f"{here}/stop"):
        problem(response, 409)
    problem(api.delete(here), 409)
    assert expect(api.get(f"{here}/progress"), 200) == {"items": [], "next": "0"}


def test_a_cancelled_job_is_never_run_and_can_be_cancelled_again(api):
    here = f"/v1/jobs/{api.submit(line_job())}"
    assert expect(api.post(f"{here}/cancel"), 200) == expect(api.post(f"{here}/cancel"), 200)
    assert api.claim() is None
    problem(api.post(f"{here}/stop"), 409)


def test_deleting_a_job_takes_its_inline_model_too(api):
    here = f"/v1/jobs/{api.submit(line_job())}"
    assert api.get("/v1/block-models").json()["items"] == []
    api.post(f"{here}/cancel")
    expect(api.delete(here), 204)
    assert api.rows() == {}


@pytest.mark.parametrize("unknown", ["job_unknown", "%00", "é" * 300], ids=["plain", "nul", "long"])
def test_an_unknown_id_is_not_found(api, unknown):
    assert "no job" in problem(api.get(f"/v1/jobs/{unknown}"), 404)["detail"]
