import contextlib
import http.client
import io
from concurrent.futures import ThreadPoolExecutor

import pytest

from benchmarks.rig.jobs import line_job
from benchmarks.rig.processes import free_port, until
from service.settings import Settings
from tests.support.caller import expect, faults, problem
from tests.support.effort import on_one_database
from tests.support.models import CSV

JSON = {"Content-Type": "application/json"}


def test_the_defaults_sit_above_real_use():
    usual = Settings()
    assert usual.max_time_limit >= 86400 and usual.max_queued_jobs >= 1000 and usual.requests_per_second >= 100
    assert usual.lease_seconds <= 30 and usual.retention_days == 0


@pytest.mark.parametrize(
    ("path", "kind", "setting"),
    [
        ("/v1/jobs", "application/json", "MAX_JSON_BYTES"),
        ("/v1/block-models", "multipart/form-data; boundary=b", "MAX_UPLOAD_BYTES"),
    ],
)
@on_one_database
def test_a_body_over_the_limit_is_refused_unread(make_api, path, kind, setting):
    api, body = make_api(**{setting.lower(): 1000}), io.BytesIO(b" " * 1001)
    response = api.app.test_client().post(path, input_stream=body, content_length=1001, content_type=kind)
    assert response.status_code == 413 and setting in response.json["detail"]
    assert body.tell() == 0


@on_one_database
def test_a_body_of_unstated_length_is_cut_off_at_the_limit(make_api):
    body, chunked = io.BytesIO(b" " * 10**6), {"wsgi.input_terminated": True, "HTTP_TRANSFER_ENCODING": "chunked"}
    client = make_api(max_json_bytes=1000).app.test_client()
    assert client.post("/v1/jobs", input_stream=body, headers=JSON, environ_overrides=chunked).status_code == 413
    assert body.tell() <= 1001


def test_a_client_that_is_still_sending_hears_the_413(service):
    length = Settings().max_json_bytes + 2**20
    body = (b" " * 2**20 for _ in range(length // 2**20))
    problem(service.post("/v1/jobs", content=body, headers=JSON | {"Content-Length": str(length)}), 413)


@on_one_database
def test_deep_nesting_is_refused_but_brackets_in_text_are_not_nesting(api):
    assert "MAX_JSON_DEPTH" in faults(api.post("/v1/jobs", content=b"[" * 10**6, headers=JSON))[""]
    expect(api.post("/v1/jobs", json=line_job(name='\\"' + "[" * 99, metadata={"\\": "{" * 99})), 202)


@on_one_database
def test_a_body_that_would_swell_in_the_parser_is_refused(api):
    assert (
        "arrays and objects" in faults(api.post("/v1/jobs", content=b"[" + b"{}," * 10**6 + b"{}]", headers=JSON))[""]
    )


def test_a_client_that_reads_only_after_sending_hears_its_refusal(service):
    with contextlib.closing(http.client.HTTPConnection("127.0.0.1", service.base_url.port)) as connection:
        connection.request("POST", "/v1/block-models", b" " * 2**24)
        assert connection.getresponse().status == 415


@on_one_database
def test_a_huge_list_gets_one_fault(api):
    job = line_job() | {"design": {"min_size": ["x"] * 10**5}}
    assert faults(api.post("/v1/jobs", json=job)).keys() == {"/design/min_size"}


@on_one_database
def test_each_limit_on_a_job_names_its_setting(make_api):
    api = make_api(max_time_limit=100, max_threads=2, max_cells=59)
    found = faults(api.post("/v1/jobs", json=line_job(solver={"time_limit": 101, "threads": 3})))
    assert "MAX_TIME_LIMIT" in found["/solver/time_limit"] and "MAX_THREADS" in found["/solver/threads"]
    assert "59" in found["/block_model/shape"]


@on_one_database
def test_the_default_time_limit_yields_to_a_lower_cap(make_api):
    api = make_api(max_time_limit=10)
    for job in line_job(), line_job(solver={"gap": 0.1}):
        assert api.job(api.submit(job))["request"]["solver"]["time_limit"] == 10


@on_one_database
def test_a_grid_or_a_file_with_too_many_blocks_is_refused(make_api):
    api = make_api(max_cells=5)
    assert "MAX_CELLS" in faults(api.post_model(CSV))["/file"]
    [pointer] = faults(make_api().post("/v1/jobs", json=line_job(grid={"block_size": [1e-4] * 3})))
    assert pointer.startswith("/grid")


def test_the_queue_limit_is_exact_and_for_each_tenant(make_api):
    api = make_api(max_queued_jobs=3)
    busy = api.key_for("busy")
    with ThreadPoolExecutor(8) as pool:
        answers = list(pool.map(lambda _: api.post("/v1/jobs", json=line_job(), headers=busy), range(8)))
    refused = [answer for answer in answers if answer.status_code != 202]
    assert len(refused) == 5 and api.rows()["block_models"] == 3
    assert "MAX_QUEUED_JOBS" in problem(refused[0], 429)["detail"] and int(refused[0].headers["Retry-After"]) > 0
    expect(api.post("/v1/jobs", json=line_job(), headers=api.key_for("quiet")), 202)


def first_refusal(apis, headers):
    answers = (api.get("/v1/jobs", headers=headers) for _ in range(50) for api in apis)
    return next(answer for answer in answers if answer.status_code != 200)


@on_one_database
def test_the_request_rate_is_limited_for_each_tenant_and_for_a_moment(make_api, idle_broker):
    api = make_api(requests_per_second=2)
    busy = api.key_for("busy")
    refused = first_refusal([api], busy)
    assert "REQUESTS_PER_SECOND" in problem(refused, 429)["detail"] and refused.headers["Retry-After"] == "1"
    assert not api.app.extensions["openstope.limiter"]._storage_dead, "The count must stay shared, in the broker."
    expect(api.get("/v1/jobs", headers=api.key_for("quiet")), 200)
    expect(api.get("/healthz", headers=busy), 200)
    until(lambda: api.get("/v1/jobs", headers=busy).is_success, "the next second")


@on_one_database
def test_the_rate_is_still_limited_while_the_broker_is_down(make_api):
    problem(first_refusal([make_api(requests_per_second=2, broker_url=f"redis://127.0.0.1:{free_port()}")], {}), 429)


@on_one_database
def test_the_rate_is_limited_with_no_redis(make_api, tmp_path):
    problem(first_refusal([make_api(requests_per_second=2, broker_url=f"folder://{tmp_path}")], {}), 429)
