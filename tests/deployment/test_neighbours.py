"""One caller must not cost the others their service."""

import contextlib
import socket
from types import SimpleNamespace

import pytest

from benchmarks.memory import parquet
from benchmarks.rig.jobs import line_job
from benchmarks.rig.processes import until
from service.api.handling.access import MOST_UNDER_WAY
from service.api.server.gunicorn_worker import POLL, Worker
from service.api.server.wsgi import THREADS
from service.store import keys
from tests.support.caller import expect
from tests.support.models import upload_six_blocks
from tests.support.service import Service


@pytest.fixture(scope="module")
def shared(tmp_path_factory):
    with Service(tmp_path_factory.mktemp("shared")) as service:
        with service.database.writing() as session:
            service.careless, quiet = (f"Bearer {keys.create(session, name)[1]}" for name in ("careless", "quiet"))
        service.headers["Authorization"] = quiet
        yield service


def send(service, held, text):
    connection = held.enter_context(socket.create_connection(("127.0.0.1", service.base_url.port), 60))
    connection.sendall(text.encode())
    return connection


def head(service, line, *more):
    return "\r\n".join([f"{line} HTTP/1.1", "Host: localhost", f"Authorization: {service.careless}", *more, "", ""])


def does_a_days_work(service):
    service.timeout = 45  # Less than the time after which a stalled caller is dropped.
    upload_six_blocks(service)
    job = service.solve(line_job())["job_id"]
    return service.get(f"/v1/jobs/{job}/exports/stopes.csv").is_success


def test_slow_uploads_fill_their_own_tenants_share_and_no_more(shared):
    upload = head(
        shared, "POST /v1/block-models", "Content-Type: multipart/form-data; boundary=b", "Content-Length: 9999"
    )
    careless = {"Authorization": shared.careless}
    with contextlib.ExitStack() as held:
        for _ in range(MOST_UNDER_WAY + 20):
            send(shared, held, f"{upload}--b")
        until(lambda: shared.get("/v1/jobs", headers=careless).status_code == 429, "its share to fill")
        assert does_a_days_work(shared)
    until(lambda: shared.get("/v1/jobs", headers=careless).is_success, "its share to empty")


@pytest.mark.parametrize(("start", "status"), [("GET /v1/jobs HTTP/1.1\r\nHo", b"401"), ("g", b"400")])
def test_unfinished_heads_take_no_thread_and_one_that_is_finished_is_answered(shared, start, status):
    with contextlib.ExitStack() as held:
        slow = [send(shared, held, start) for _ in range(THREADS + 20)]
        for connection in slow:
            connection.sendall(b"st")
        assert does_a_days_work(shared)
        slow[0].sendall(b": localhost\r\n\r\n")
        assert slow[0].recv(12) == b"HTTP/1.1 " + status


def test_a_head_that_never_ends_is_refused(shared):
    with contextlib.ExitStack() as held:
        assert send(shared, held, "GET / HTTP/1.1\r\n" + "A: b\r\n" * 6000).recv(12) == b"HTTP/1.1 431"


@pytest.mark.parametrize(
    ("head", "is_a_poll"),
    [
        ("GET /stopes/v1/jobs/job_1 HTTP/1.1", True),
        ("GET /v1/jobs?state=queued HTTP/1.1", True),
        ("GET /v1/jobs/job_1?wait=9 HTTP/1.1", False),
        ("GET /v1/jobs/job_1?%77ait=9 HTTP/1.1", False),
        ("GET /v1/jobs HTTP/1.1\r\nContent-Length: 1", False),
    ],
)
def test_the_threads_for_polls_take_no_request_that_may_wait(head, is_a_poll):
    worker = SimpleNamespace(lanes={POLL: True}, tpool=False)
    assert Worker._lane_for(worker, f"{head}\r\n\r\n".encode()) == is_a_poll


def test_work_stops_when_its_caller_hangs_up(shared):
    careless = {"Authorization": shared.careless}
    sent = shared.post("/v1/block-models", files={"file": ("model.parquet", parquet(100))}, headers=careless)
    path = f"/v1/block-models/{expect(sent, 201)['id']}/preview"
    with contextlib.ExitStack() as held:
        send(shared, held, head(shared, f"GET {path}"))
    [line] = until(lambda: [line for line in shared.log() if line.get("path") == path], "the request to end")
    assert line["status"] == 400
