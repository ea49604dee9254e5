"""`openstope api` as a load balancer meets it."""

import contextlib
import http.client
import json
import socket
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from benchmarks.rig.deployment import FIRST_START
from benchmarks.rig.jobs import line_job
from benchmarks.rig.processes import Openstope, free_port, until
from service.api.server import gunicorn_worker
from service.store.database import Database

DRAIN = 3


@pytest.fixture(scope="module")
def part(tmp_path_factory):
    """Nothing listens at its broker's address, and it takes jobs all the same."""
    folder, port = tmp_path_factory.mktemp("balanced"), free_port()
    settings = {"database_url": f"sqlite:///{folder}/api.db", "broker_url": f"redis://127.0.0.1:{free_port()}"}
    Database(settings["database_url"]).migrate()
    settings |= {"api_processes": 1, "drain_seconds": DRAIN, "stop_seconds": 120}
    with Openstope(["api", "--port", port], settings, folder / "api.log") as process:
        process.port = port
        until(lambda: is_open(port), "the port", FIRST_START)
        assert ask(process, "/healthz").status == 200
        yield process


def is_open(port):
    with contextlib.suppress(ConnectionError), socket.create_connection(("127.0.0.1", port)):
        return True


def connection_to(part, timeout=120):
    return contextlib.closing(http.client.HTTPConnection("127.0.0.1", part.port, timeout=timeout))


def ask(part, path, timeout=120):
    with connection_to(part, timeout) as connection:
        connection.request("GET", path)
        return connection.getresponse()


def test_with_no_key_it_warns_of_proxies_as_it_starts(part):
    [warning] = [json.loads(line) for line in part.log.read_text().splitlines() if '"no key"' in line]
    assert "proxy" in warning["detail"] and "keys create" in warning["detail"]


def test_health_checks_and_polls_are_answered_while_stalled_clients_hold_every_other_thread(part):
    with contextlib.ExitStack() as held:
        for start in [b"", b"GET /healthz HTTP/1.1\r\n", b"POST /v1/jobs HTTP/1.1\r\nHo"] * 25:
            held.enter_context(socket.create_connection(("127.0.0.1", part.port))).sendall(start)
        assert [ask(part, path, timeout=40).status for path in ("/healthz", "/v1/jobs")] == [200, 200]


def test_a_client_that_neither_sends_nor_reads_loses_its_thread(monkeypatch):
    monkeypatch.setattr(gunicorn_worker, "STALL", 1)
    ours, theirs = socket.socketpair()
    with ours, theirs, ThreadPoolExecutor(2) as threads:
        gunicorn_worker._limit_stalls(ours)
        waits = threads.submit(ours.recv, 1), threads.submit(ours.sendall, bytes(2**24))
        assert [type(wait.exception(60)) for wait in waits] == [BlockingIOError] * 2


def test_a_stop_fails_the_health_check_first_then_closes_the_port_and_drops_no_request(part):
    body = json.dumps(line_job()).encode()
    with connection_to(part) as slow, connection_to(part) as kept:
        slow.putrequest("POST", "/v1/jobs")
        slow.putheader("Content-Type", "application/json")
        slow.putheader("Content-Length", len(body))
        slow.endheaders(body[:9])

        def health():
            kept.request("GET", "/healthz")
            response = kept.getresponse()
            return response if response.read() and response.status == 503 else None

        assert health() is None
        stopped = time.monotonic()
        part.child.terminate()
        assert until(health, "the health check to fail").getheader("Connection") == "close"

        with pytest.raises(ConnectionRefusedError):  # A reset would be a request that nobody dares to send again.
            while ask(part, "/v1/jobs").status == 200 and time.monotonic() < stopped + 100:
                time.sleep(0.05)
        assert time.monotonic() > stopped + DRAIN
        slow.send(body[9:])
        assert slow.getresponse().status == 202
    assert part.child.wait(120) == 0
