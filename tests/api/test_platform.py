"""What gateways, browsers and callers' own software expect of the API."""

import gzip
import logging
import re
from concurrent.futures import ThreadPoolExecutor

import pytest
from prometheus_client.parser import text_string_to_metric_families
from structlog.testing import capture_logs

from benchmarks.rig.jobs import line_job
from benchmarks.rig.processes import until
from service.runtime.logs import AUDIT, configure_logging
from service.settings import Settings
from tests.support.caller import expect, faults, problem
from tests.support.effort import on_one_database
from tests.support.models import job_on, upload_six_blocks
from tests.support.spec import check_reply

ORIGIN = "https://plan.example.com"
TRACE = "4bf92f3577b34da6a3ce929d0e0e4736"


def test_the_list_of_jobs_is_filtered(api):
    model = upload_six_blocks(api)
    boxes = {"layout": "boxes", "min_size": [10, 10, 10], "max_size": [20, 10, 10]}
    first = api.submit(line_job(name="North 100%"))
    second = api.submit(job_on(model, name="south 100", design=boxes))
    study = expect(api.post("/v1/studies", json={"job": line_job(), "vary": {"/solver/seed": [1]}}), 202)
    third = study["runs"][0]["job_id"]
    moment = api.job(second)["created_at"]

    def found(**filters):
        return [job["id"] for job in expect(api.get("/v1/jobs", params=filters), 200)["items"]]

    assert found(name="NORTH") == found(name="0%") == found(created_before=moment) == [first]
    assert found(layout="boxes") == found(model_id=model) == found(name="100", created_after=moment) == [second]
    assert found(study_id=study["id"]) == [third] and found(layout="freeform") == [third, first]
    assert "/created_after" in faults(api.get("/v1/jobs?created_after=yesterday"))


@on_one_database
def test_a_long_poll_answers_when_the_job_ends_or_its_time_is_up(api):
    path = f"/v1/jobs/{api.submit(line_job())}"
    with ThreadPoolExecutor(1) as pool:
        waiting = pool.submit(api.get, path, params={"wait": 55})
        assert api.get(path, params={"wait": 0.3}).json()["state"] == "queued" and not waiting.done()
        api.post(f"{path}/cancel")
        assert waiting.result(30).json()["state"] == "cancelled"
    assert "/wait" in faults(api.get(path, params={"wait": 56}))


@on_one_database
def test_a_study_can_be_checked_without_being_queued(api):
    study = {"job": line_job(), "vary": {"/design/min_size/0": [2, 3.5]}}
    check_reply(response := api.post("/v1/studies?validate_only=true", json=study))
    assert [run["design"]["min_size"][0] for run in expect(response, 200)["runs"]] == [2, 4]
    assert faults(api.post("/v1/studies?validate_only=true", json=study | {"vary": {"/design/min_size/0": [-1]}}))
    assert "validate_only" in faults(api.post("/v1/studies?validateOnly=true", json=study))["/validateOnly"]
    assert api.rows() == {}


def test_long_replies_are_compressed_for_callers_that_ask(service):
    job = service.solve(line_job())["job_id"]
    for path in "/openapi.json", f"/v1/jobs/{job}/exports/report.html":
        plain = service.get(path, headers={"Accept-Encoding": "identity"})
        with service.stream("GET", path, headers={"Accept-Encoding": "gzip"}) as packed:
            sent = b"".join(packed.iter_raw())
        assert "Content-Encoding" not in plain.headers and packed.headers["Content-Encoding"] == "gzip"
        assert gzip.decompress(sent) == plain.content and len(sent) < len(plain.content) / 2


@on_one_database
def test_only_listed_origins_may_call_from_a_browser(make_api):
    api = make_api(cors_origins=f"{ORIGIN}, http://localhost:3000")
    key = api.key_for("north")
    asking = {"Access-Control-Request-Method": "POST", "Access-Control-Request-Headers": "authorization"}
    allowed = api.options("/v1/jobs", headers=asking | {"Origin": ORIGIN})
    assert allowed.status_code == 200 and allowed.headers["Access-Control-Allow-Headers"] == "authorization"
    for response in allowed, *(api.get("/v1/jobs", headers=own | {"Origin": ORIGIN}) for own in (key, {})):
        assert response.headers["Access-Control-Allow-Origin"] == ORIGIN
    for other in f"{ORIGIN}.example.org", "https://planXexample.com", "null":
        assert "Access-Control-Allow-Origin" not in api.get("/v1/jobs", headers=key | {"Origin": other}).headers
    problem(make_api().options("/v1/jobs", headers=asking | {"Origin": ORIGIN}), 401)


@on_one_database
def test_every_link_has_the_prefix_whether_or_not_the_gateway_takes_it_off(make_api):
    api = make_api(path_prefix="/mine/stopes")
    study = {"job": job_on(upload_six_blocks(api)), "vary": {"/solver/seed": [1]}}
    for root in "", "/mine/stopes":
        for response in api.post(f"{root}/v1/jobs", json=line_job()), api.post(f"{root}/v1/studies", json=study):
            links = re.findall(r'"([^"]*/v1/[^"]*)"', response.text) + re.findall(".+", response.headers["Location"])
            assert len(links) > 1 and all(link.startswith("/mine/stopes/v1/") for link in links)
            expect(api.get(response.headers["Location"]), 200)
    assert api.get("/mine/stopes/openapi.json").json()["servers"] == [{"url": "/mine/stopes"}]
    problem(api.get("/mine/stopesv1/jobs"), 404)


@on_one_database
def test_each_change_is_audited_with_who_made_it_and_nothing_else_is(api):
    api.headers.update(api.key_for("north"))
    with capture_logs() as lines:
        job = api.submit(line_job())
        api.job(job)
        api.post("/v1/jobs?validate_only=true", json=line_job())
        api.delete(f"/v1/jobs/{job}")
        api.post(f"/v1/jobs/{job}/cancel")
    audited = [line for line in lines if line["event"] == "audit"]
    assert [(line["action"], line["target"]) for line in audited] == [
        ("POST /v1/jobs", f"/v1/jobs/{job}"),
        ("POST /v1/jobs/<job_id>/cancel", f"/v1/jobs/{job}/cancel"),
    ]
    assert all(line["actor"].startswith("key_") for line in audited)


def test_no_log_level_hides_the_audit():
    configure_logging(Settings(log_level="error"))
    assert logging.getLogger(AUDIT).isEnabledFor(logging.INFO) and not logging.getLogger().isEnabledFor(logging.INFO)


def test_requests_are_counted_and_timed_by_route(service):
    def count(name, **labels):
        wanted = {"route": "/v1/jobs/<job_id>", "method": "GET"} | labels
        families = text_string_to_metric_families(service.get("/metrics").text)
        return sum(each.value for family in families for each in family.samples if each[:2] == (name, wanted))

    before = count("openstope_requests_total", status="4xx"), count("openstope_request_seconds_count")
    for name in "abc":
        service.get(f"/v1/jobs/job_{name}")
    assert count("openstope_requests_total", status="4xx") == before[0] + 3
    assert count("openstope_request_seconds_count") == before[1] + 3


@pytest.mark.parametrize(("header", "logged"), [(f"00-{TRACE}-00f067aa0ba902b7-01", TRACE), ("00-x-y-01", None)])
def test_a_trace_follows_a_job_into_the_workers_log(service, header, logged):
    job = service.submit(line_job(), headers={"traceparent": header})

    def lines():
        return {line["event"]: line for line in service.log() if line.get("job_id") == job}

    until(lambda: "job ended" in lines(), "the worker's line")
    assert [lines()[event].get("trace_id") for event in ("request", "job ended")] == [logged, logged]
