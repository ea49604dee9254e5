"""Names are resolved by a stub, and the only sockets opened are to the test's own listeners on loopback."""

import contextlib
import ipaddress
import socket
import threading
import time

import pytest

from benchmarks.rig.jobs import line_job
from service.runtime.addresses import refusal_of_address
from tests.support.caller import expect, faults
from worker.webhooks import post

LOOPBACK = [ipaddress.ip_network("127.0.0.1")]
BODY = b'{"data": {"id": "job"}}'


def resolving_to(*answers):
    """Gives each address once, in turn."""
    left = list(answers)
    return lambda _, port, **__: [(socket.AF_INET, socket.SOCK_STREAM, 6, "", (left.pop(0), port))]


@pytest.mark.parametrize(
    "address",
    [
        *("127.0.0.1", "0.0.0.0", "10.0.0.1", "172.16.0.1", "192.168.0.1", "169.254.0.1", "100.64.0.1", "224.0.0.1"),
        *("::1", "::", "fe80::1%eth0", "fc00::1", "fec0::1", "::ffff:10.0.0.1", "::10.0.0.1", "64:ff9b::a00:1"),
        "2002:a00:1::",
    ],
)
def test_an_address_that_is_not_public_is_judged_so(address):
    assert "private" in refusal_of_address(address, "https", [])


def test_plain_http_is_only_for_listed_addresses():
    assert refusal_of_address("1.2.3.4", "https", []) is None
    assert "https" in refusal_of_address("1.2.3.4", "http", LOOPBACK)
    assert refusal_of_address("::ffff:127.0.0.1", "http", LOOPBACK) is None


def test_a_target_that_is_plainly_private_is_refused_at_submission(make_api, receiver):
    closed, listed = make_api(webhook_allow=""), make_api(webhook_allow="::1, 127.0.0.0/8")
    for host in "127.0.0.1", "localhost", "[::1]":
        job = line_job(webhook=receiver.webhook() | {"url": f"https://{host}:{receiver.server_port}"})
        assert "WEBHOOK_ALLOW" in faults(closed.post("/v1/jobs?validate_only=true", json=job))["/webhook/url"]
        expect(listed.post("/v1/jobs?validate_only=true", json=job), 200)


def test_a_name_that_resolves_to_loopback_is_not_connected_to(receiver):
    outcome = post(f"http://mine.test:{receiver.server_port}", {}, BODY, [], 30, resolving_to("127.0.0.1"))
    assert outcome.outcome == "refused" and receiver.letters == []


def test_the_connection_goes_to_the_address_that_was_checked(receiver):
    site = f"mine.test:{receiver.server_port}"
    assert post(f"http://{site}", {}, BODY, LOOPBACK, 30, resolving_to("127.0.0.1")).outcome == "delivered"
    assert receiver.letters[0].headers["host"] == site


def test_a_name_that_does_not_resolve_is_a_failure_to_retry():
    def unknown(*_, **__):
        raise socket.gaierror(socket.EAI_NONAME, "Name not known")

    assert vars(post("https://mine.test", {}, BODY, [], 30, unknown)) == {
        "outcome": "failed",
        "status_code": None,
        "error": "Name not known",
        "retry_after": 0,
    }


def test_https_is_never_sent_in_the_clear(receiver):
    outcome = post(f"https://mine.test:{receiver.server_port}", {}, BODY, LOOPBACK, 1, resolving_to("127.0.0.1"))
    assert outcome.outcome == "failed" and receiver.letters == []


def test_a_receiver_that_drips_is_cut_off():
    def drip(listener):
        with listener.accept()[0] as connection, contextlib.suppress(OSError):
            for byte in b"HTTP/1.1 200 OK\r\nPadding: " + b"x" * 300 + b"\r\n\r\n":
                connection.send(bytes([byte]))
                time.sleep(0.1)

    with socket.create_server(("127.0.0.1", 0)) as listener:
        threading.Thread(target=drip, args=(listener,), daemon=True).start()
        outcome = post(
            f"http://mine.test:{listener.getsockname()[1]}", {}, BODY, LOOPBACK, 0.5, resolving_to("127.0.0.1")
        )
    assert (outcome.outcome, outcome.error) == ("failed", "No answer in time.")
