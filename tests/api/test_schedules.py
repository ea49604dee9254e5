"""Schedules in the queue, their faults, the network of a job, and what a planner takes away."""

import csv
import io
import signal
from datetime import datetime, timedelta
from xml.etree import ElementTree

import numpy as np
import pytest
from pytest import approx

from benchmarks.rig.jobs import crew_schedule, is_right, line_job, noise_schedule
from benchmarks.rig.processes import until
from service.api.routes.schedules import EXAMPLE
from service.settings import Settings
from service.store import jobs, retention
from tests.support.caller import expect, faults, problem
from tests.support.mines import WALLS, pods_job, pods_schedule, weighed


def network(*activities, **more):
    return {"periods": 6, "discount_rate": 0.1, "activities": list(activities), **more}


def export(service, id, name, **params):
    response = service.get(f"/v1/schedules/{id}/exports/{name}", params=params)
    assert response.status_code == 200, response.text
    return response


def rows(service, id, name):
    return list(csv.DictReader(io.StringIO(export(service, id, name).text)))


def activities_of(service, request):
    id = service.submit(request)
    return {each["id"]: each for each in export(service, id, "network.json").json()["activities"]}


@pytest.mark.parametrize(
    ("request_", "pointer", "words"),
    [
        (network({"id": "a", "after": ["b"]}, {"id": "b", "after": ["a"]}), "/activities/0/after", "'a' → 'b' → 'a'"),
        (network({"id": "a", "after": ["a"]}), "/activities/0/after", "cycle"),
        (network({"id": "a", "after": ["z"]}), "/activities/0/after/0", "'z'"),
        (network({"id": "a"}, {"id": "a"}), "/activities/1/id", "'a' is also"),
        (network({"id": "a"}, {"id": "b", "lags": {"a": 1}}), "/activities/1/lags/a", "not in its `after`"),
        (network({"id": "a"}, {"id": "b", "after": ["a"], "lags": {"a": -2}}), "/activities/1/lags/a", "lag is -1"),
        (network({"id": "a", "duration": 7, "required": True}), "/activities/0", "needs 7 periods"),
        (
            network({"id": "a", "uses": {"x": 2}}, {"id": "b", "after": ["a"], "required": True}, capacity={"x": 1}),
            "/activities/0",
            "'a' leads to the required 'b', but it uses 2 of 'x'",
        ),
        (
            network(*({"id": id, "duration": 4, "uses": {"x": 1}, "required": True} for id in "ab"), capacity={"x": 1}),
            "/capacity/x",
            "'a', 'b'",
        ),
        (network(capacity={"x": [1, 2]}), "/capacity/x", "2 limits"),
        (network(capacity={"x": -5}), "/capacity/x", "at least 0"),
        (network(discount_rate=8), "/discount_rate", "at most 1"),
        (network({"id": "a", "duraton": 2}), "/activities/0/duraton", "'duration'"),
        ({"periods": 6, "discount_rate": 0.1}, "/activities", "either"),
        ({"periods": 6, "discount_rate": 0, "job": {"id": "job_0", "rates": {"stope": 1}}}, "/job/id", "no job"),
    ],
)
def test_a_fault_is_named_and_nothing_is_stored(api, request_, pointer, words):
    assert words in faults(api.post("/v1/schedules", json=request_))[pointer]
    assert api.rows() == {}


def test_validation_counts_the_network_and_warns_of_a_misspelt_capacity(api):
    request = EXAMPLE | {"capacity": {"tonne": 5000}}
    checked = expect(api.post("/v1/schedules?validate_only=true", json=request), 200)
    assert (checked["activities"], checked["links"], api.rows()) == (3, 2, {})
    assert [warning["code"] for warning in checked["warnings"]] == ["capacity_unused", "capacity_unlimited"]


def test_schedules_and_jobs_share_a_queue_and_its_limits_but_no_routes(make_api):
    api = make_api(max_queued_jobs=2)
    job, schedule = api.submit(line_job()), api.submit(EXAMPLE | {"priority": 5}, headers={"Idempotency-Key": "k"})
    assert api.submit(EXAMPLE | {"priority": 5}, headers={"Idempotency-Key": "k"}) == schedule
    problem(api.post("/v1/schedules", json=EXAMPLE), 429)
    problem(api.post("/v1/jobs", json=EXAMPLE | {"priority": 5}, headers={"Idempotency-Key": "k"}), 422)
    for path, id in ("/v1/jobs", job), ("/v1/schedules", schedule):
        assert [item["id"] for item in api.get(path).json()["items"]] == [id]
    for ending in "", "/result", "/progress", "/exports/report.html":
        problem(api.get(f"/v1/jobs/{schedule}{ending}"), 404)
        problem(api.get(f"/v1/schedules/{job}{ending}"), 404)
    assert "no job" in faults(api.post("/v1/schedules", json=pods_schedule(schedule)))["/job/id"]
    assert "queued" in faults(api.post("/v1/schedules", json=pods_schedule(job)))["/job/id"]
    assert api.claim().id == schedule
    assert api.get("/v1/usage").json()["stored"]["schedules"]["count"] == 1


def test_another_tenant_sees_neither_a_schedule_nor_the_job_to_make_one(api):
    ours, theirs = api.key_for("ours"), api.key_for("theirs")
    schedule, job = api.submit(EXAMPLE, headers=ours), api.submit(line_job(), headers=ours)
    for ending in "", "/result", "/picture", "/exports/network.json":
        problem(api.get(f"/v1/schedules/{schedule}{ending}", headers=theirs), 404)
    assert "no job" in faults(api.post("/v1/schedules", json=pods_schedule(job), headers=theirs))["/job/id"]


def test_a_cancelled_schedule_keeps_its_network_until_it_expires(api):
    id = api.submit(EXAMPLE)
    problem(api.delete(f"/v1/schedules/{id}"), 409)
    expect(api.post(f"/v1/schedules/{id}/cancel"), 200)
    assert len(export(api, id, "network.json").json()["activities"]) == 3
    problem(api.get(f"/v1/schedules/{id}/exports/years.csv"), 409)
    with api.database.writing() as session:
        assert retention.expire(session, -1) == 1 and jobs.count_queued(session) == 0
    assert api.rows() == {}


def test_a_schedule_is_proven_and_announced(stack, receiver):
    request = crew_schedule(3, webhook=receiver.webhook() | {"include_result": True}, metadata={"plan": 7})
    result = stack.solve(request)
    assert is_right(request, result) and (result["status"], result["stop_reason"]) == ("optimal", "optimal")
    (letter,) = until(lambda: receiver.about(result["schedule_id"]), "the webhook")
    data = letter.event["data"]
    assert letter.verified and letter.event["type"] == "schedule.succeeded"
    assert (data["result"], data["metadata"]) == (result, {"plan": 7})
    assert stack.get(data["links"]["result"]).json() == result


def test_a_killed_schedule_resumes_and_a_stopped_one_keeps_its_best(stack):
    request = noise_schedule()
    id = stack.submit(request)
    before = stack.with_layout(id)["progress"]
    stack.solve_process().send_signal(signal.SIGKILL)
    stack.wait_for(id, lambda now: now["attempt"] == 2 and now["progress"]["phase"] == "searching")
    assert not stack.result(id)["final"]
    expect(stack.post(f"/v1/schedules/{id}/stop"), 200)
    assert stack.ended(id)["state"] == "succeeded"
    result = stack.result(id)
    assert result["stop_reason"] == "stopped" and is_right(request, result)
    assert result["objective"] >= before["objective"] and result["bound"] <= before["bound"]


def test_required_work_that_only_a_search_shows_not_to_fit_fails_by_name(service):
    clash = ({"id": id, "duration": 2, "earliest": 3, "uses": {"x": 1}, "required": True} for id in ("east", "west"))
    error = service.ended(service.submit(network(*clash, capacity={"x": 1})))["error"]
    assert error["code"] == "invalid_job" and ("'east'" in error["detail"] or "'west'" in error["detail"])


@pytest.fixture
def pods(service):
    """Stopes 1 and 2 are side by side on the lower level, and stope 3 is 20 above the first."""
    return service.solve(weighed(pods_job(service)))


def test_the_network_of_a_job_is_that_of_the_contract(service, pods):
    near, far, upper = (
        next(s["id"] for s in pods["stopes"] if s["name"] == name) for name in ("L110_Y0", "L110_Y10", "L150_Y0")
    )
    found = activities_of(service, pods_schedule(pods["job_id"], reach=20))
    assert {id: (each["value"], each["duration"], each.get("after", [])) for id, each in found.items()} == {
        "decline-1": (-20, 2, []),
        "decline-2": (-40, 4, ["decline-1"]),
        "level-1": (-5, 1, ["decline-1"]),
        "level-2": (-5, 1, ["decline-2"]),
        "drive-1-up-1": (-10, 2, ["level-1"]),
        "drive-2-up-1": (-10, 2, ["level-2"]),
        "drive-2-up-2": (-10, 2, ["drive-2-up-1"]),
        f"stope-{far}": (approx(200), 3, ["drive-2-up-2"]),
        f"stope-{near}": (approx(200), 3, ["drive-2-up-1", f"fill-{far}"]),
        f"stope-{upper}": (approx(90), 2, ["drive-1-up-1", f"fill-{near}"]),
        f"fill-{far}": (0, 2, [f"stope-{far}"]),
        f"fill-{near}": (0, 2, [f"stope-{near}"]),
        f"fill-{upper}": (0, 1, [f"stope-{upper}"]),
    }
    assert found[f"stope-{near}"]["lags"] == {f"fill-{far}": 1}
    assert found[f"stope-{near}"]["uses"] == {"tonnes": approx(2000)}
    rules = {"sequence": {"vertical": "top_down", "along": "advance"}, "reach": 20}
    reversed_ = activities_of(service, pods_schedule(pods["job_id"], **rules))
    assert [reversed_[f"stope-{id}"]["after"][1:] for id in (upper, near, far)] == [
        [],
        [f"fill-{upper}"],
        [f"fill-{near}"],
    ]


def turned_slab(service, design):
    """Ore 40 by 40 by 20, on a grid turned to 30° at mine-grid coordinates."""
    values = np.random.default_rng(1).uniform(50, 150, 4 * 4 * 2).round().tolist()
    model = {"origin": [412_000.125, 7_685_000.5, 900], "azimuth": 30, "block_size": [10, 10, 10], "shape": [4, 4, 2]}
    economics = {"kind": "block_value", "column": "value", "density": {"default": 3}}
    return service.solve(
        {"block_model": model | {"columns": {"value": values}}, "economics": economics, "design": design}
    )


SLICES = WALLS | {"section_length": 10, "levels": {"height": 10}}
ACCESS = {"at": [411_950, 7_685_010, 950], "decline_cost": 1, "drive_cost": 0.3, "crosscut_cost": 0.2}


@pytest.mark.parametrize(
    "design",
    [
        {"layout": "boxes", "min_size": [20, 20, 10], "max_size": [20, 20, 10]},
        {"layout": "panels", "size": [20, 20], "parting": 5, "max_slope": [0, 0], "height": {"min": 10, "max": 20}},
        SLICES,
        SLICES | {"access": ACCESS},
        SLICES | {"access": ACCESS, "transverse": {"secondary_length": 10}},
    ],
    ids=["boxes", "panels", "slices", "crosscuts", "transverse"],
)
def test_every_layout_with_separate_stopes_is_scheduled_whole(service, design):
    layout = turned_slab(service, design)
    result = service.solve(pods_schedule(layout["job_id"]) | {"periods": 400, "solver": {"gap": 0.2}})
    found = {each["id"]: each for each in export(service, result["schedule_id"], "network.json").json()["activities"]}
    assert sum(each["value"] for each in found.values()) == approx(layout["objective"])
    assert result["totals"]["tonnes"] == approx(layout["totals"]["tonnes"]) and result["left_out"] == []
    assert all(each["start"] is not None for each in result["activities"])  # The last fill too.
    assert any(name.startswith("fill-") for each in found.values() for name in each.get("after", ()))
    if "access" in design:
        assert found["crosscut-1"]["value"] == approx(-0.2 * layout["levels"][0]["crosscut"])
        assert found["drive-1-up-1"]["after"] == ["crosscut-1"]
    if "transverse" in design:
        roles = {f"fill-{stope['id']}": (stope["role"]["name"], stope["floor"]) for stope in layout["stopes"]}
        for stope in layout["stopes"]:
            awaited = {roles.get(name) for name in found[f"stope-{stope['id']}"]["after"]}
            if stope["role"]["name"] == "primary":
                assert ("secondary", stope["floor"]) not in awaited
            else:
                assert ("primary", stope["floor"]) in awaited


def test_a_job_that_cannot_be_scheduled_says_why(service, pods):
    def refused(job_id, **rules):
        return faults(service.post("/v1/schedules", json=pods_schedule(job_id, **rules)))

    assert "boxes, slices or panels" in refused(service.solve(line_job())["job_id"])["/job/id"]
    assert "density" in refused(service.solve(pods_job(service))["job_id"])["/job/id"]
    assert set(refused(pods["job_id"], rates={"stope": 5})) == {"/job/rates/decline", "/job/rates/drive"}


def test_the_tables_add_up_and_outlive_the_job(service, pods):
    id = service.submit(pods_schedule(pods["job_id"]))
    expect(service.delete(f"/v1/jobs/{pods['job_id']}"), 204)
    assert service.ended(id)["state"] == "succeeded"
    result = service.result(id)
    for name in "periods.csv", "months.csv", "years.csv", "activities.csv":
        table = rows(service, id, name)
        assert sum(float(row["present_value"]) for row in table) == approx(result["objective"])
        assert sum(float(row["tonnes"] or 0) for row in table) == approx(pods["totals"]["tonnes"])
    assert sum(float(row["development"]) for row in rows(service, id, "months.csv")) == approx(60 + 10 + 20)
    assert all(float(row["used_tonnes"]) <= 2000 for row in rows(service, id, "periods.csv"))
    links = {(row["predecessor_name"], row["successor_name"]): row["lag"] for row in rows(service, id, "links.csv")}
    assert links["L110_Y10 fill", "L110_Y0"] == "1"
    page = export(service, id, "report.html").text
    assert "L110_Y10" in page and "for these activities and links" in page and "<script" not in page

    again = service.solve(export(service, id, "network.json").json())
    assert (again["objective"], again["status"]) == (approx(result["objective"]), "optimal")


def test_too_many_threads_are_warned_of_though_slices_rewrite_the_searchs_warnings(service):
    for request in pods_job(service), crew_schedule():
        result = service.solve(request | {"solver": {"threads": Settings().max_threads}})
        is_reduced = result["statistics"]["threads"] < Settings().max_threads
        assert ("threads_reduced" in {warning["code"] for warning in result["warnings"]}) == is_reduced


def test_a_short_horizon_names_the_stopes_that_it_leaves_out(service, pods):
    result = service.solve(pods_schedule(pods["job_id"]) | {"periods": 8})
    assert {stope["name"] for stope in result["left_out"]} == {"L110_Y0", "L110_Y10"}
    assert {"beyond_horizon", "stopes_left_out"} <= {warning["code"] for warning in result["warnings"]}
    assert "Stopes that are left out" in export(service, result["schedule_id"], "report.html").text


def test_a_reach_that_spans_no_sill_is_warned_of(service, pods):
    def codes(reach):
        checked = service.post("/v1/schedules?validate_only=true", json=pods_schedule(pods["job_id"], reach=reach))
        return [warning["code"] for warning in checked.json()["warnings"]]

    assert (codes(0), codes(20)) == (["no_neighbours"], [])


def test_months_are_calendar_months_in_ms_project(service):
    project = export(service, service.solve(EXAMPLE)["schedule_id"], "schedule.xml", start="2030-01-01")
    starts = [start.text[:10] for start in ElementTree.fromstring(project.content).iterfind(".//{*}Task/{*}Start")]
    assert starts == ["2030-01-01", "2030-03-01", "2030-07-01"]


def test_ms_project_gets_the_same_dates_and_links(service):
    first = {"id": "a", "name": "A & <b>\x07", "value": 5, "duration": 0}
    second = {"id": "b", "value": 5, "duration": 2, "after": ["a"]}
    third = {"id": "c", "value": 5, "after": ["b"], "lags": {"b": 1}}
    id = service.solve(network(first, second, third, {"id": "loss", "value": -1}, periods_per_year=52))["schedule_id"]
    project = ElementTree.fromstring(export(service, id, "schedule.xml", start="2030-01-07").content)
    tasks = project.findall("{*}Tasks/{*}Task")
    weeks = [
        (datetime.fromisoformat(task.findtext("{*}Start")) - datetime(2030, 1, 7)) / timedelta(7) for task in tasks
    ]
    assert weeks == [0, 0, 3] and tasks[0].findtext("{*}Name").startswith("A & <b>")
    assert [task.findtext("{*}Duration") for task in tasks] == ["PT168H0M0S", "PT336H0M0S", "PT168H0M0S"]
    assert [task.findtext("{*}PredecessorLink/{*}LinkLag") for task in tasks] == [None, "-100800", "100800"]
    problem(service.get(f"/v1/schedules/{id}/exports/schedule.xml?start=2150-01-01"), 409)
