import json
import socket

import pytest

from benchmarks.rig.jobs import line_job
from benchmarks.rig.processes import free_port
from service.store import jobs
from tests.support.caller import problem


def test_an_unknown_route_or_method_is_a_problem(api):
    for path in "/v2/jobs", "/v1/jobs/", "/v1//jobs", "/static/nothing.js":
        problem(api.get(path), 404)
    problem(response := api.put("/v1/jobs"), 405)
    assert "POST" in response.headers["Allow"]


def test_a_failure_shows_only_the_request_id_and_leaves_no_half_made_job(api, monkeypatch):
    def broken(*_, **__):
        raise RuntimeError("confidential")

    monkeypatch.setattr(jobs, "add", broken)
    response = api.post("/v1/jobs", json=line_job(), headers={"X-Request-Id": "trace-1"})
    assert problem(response, 500)["request_id"] == response.headers["X-Request-Id"] == "trace-1"
    assert "confidential" not in response.text
    assert api.rows() == {}


def test_a_database_that_is_down_is_a_503_to_retry(make_api):
    response = make_api(database_url=f"postgresql://127.0.0.1:{free_port()}/none").get("/v1/jobs")
    problem(response, 503)
    assert int(response.headers["Retry-After"]) > 0


@pytest.mark.parametrize("line", ["GET", f"GET /{'a' * 5000} HTTP/1.1"], ids=["malformed", "too long"])
def test_a_request_that_never_reaches_flask_is_a_problem_too(service, line):
    with socket.create_connection(("127.0.0.1", service.base_url.port), timeout=30) as connection:
        connection.sendall(f"{line}\r\n\r\n".encode())
        head, _, body = connection.recv(65536).partition(b"\r\n\r\n")
    assert b"Content-Type: application/problem+json" in head
    assert json.loads(body)["status"] == int(head.split()[1]) in (400, 414)
