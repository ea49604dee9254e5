"""What receivers answer, and how they are reached over TLS. Every name resolves, by a stub, to the test's listener."""

import contextlib
import ipaddress
import socket
import ssl
import threading
import time

import pytest
from werkzeug.http import http_date

from benchmarks.rig.receiver import Receiver
from service.store.outbox import LONGEST_WAIT
from tests.support.certificates import make_certificate
from worker.webhooks import post


def send(url):
    def resolve(_, port, **__):
        return [(socket.AF_INET, socket.SOCK_STREAM, 6, "", ("127.0.0.1", port))]

    return post(url, {}, b'{"data": {"id": "job"}}', [ipaddress.ip_network("127.0.0.1")], 60, resolve)


def outcome_of(reply):
    def answer():
        with listener.accept()[0] as connection, contextlib.suppress(OSError):
            connection.sendall(reply.encode())
            connection.shutdown(socket.SHUT_WR)
            while connection.recv(4096):
                pass

    with socket.create_server(("127.0.0.1", 0)) as listener:
        threading.Thread(target=answer, daemon=True).start()
        return send(f"http://mine.test:{listener.getsockname()[1]}")


@pytest.mark.parametrize(("status", "outcome"), [(204, "delivered"), (500, "failed")])
def test_interim_replies_are_passed_over(status, outcome):
    interim = "HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 102\r\n\r\nHTTP/1.1 103 Early Hints\r\nLink: </a>\r\n\r\n"
    found = outcome_of(f"{interim}HTTP/1.1 {status} Final\r\n\r\n")
    assert (found.outcome, found.status_code) == (outcome, status)


@pytest.mark.parametrize("reply", ["", "HTTP/1.1 103 Early Hints\r\n\r\n", "SSH-2.0\r\n", "HTTP/1.1 2000 OK\r\n\r\n"])
def test_a_reply_with_no_final_status_is_a_failure(reply):
    assert (outcome_of(reply).outcome, outcome_of(reply).status_code) == ("failed", None)


def test_retry_after_is_read_as_seconds_or_a_date_and_has_a_cap():
    def asked(value):
        return outcome_of(f"HTTP/1.1 429 Slow Down\r\nRetry-After: {value}\r\n\r\n").retry_after

    assert [asked(value) for value in (120, "9" * 400, "soon", -5, "nan", http_date(0))] == [
        120,
        LONGEST_WAIT,
        *[0] * 4,
    ]
    assert 3000 < asked(http_date(time.time() + 3600)) <= 3600


@pytest.fixture(scope="module")
def certificate(tmp_path_factory):
    return make_certificate(tmp_path_factory.mktemp("certificate"), "DNS:mine.test")


@pytest.fixture
def secure(certificate):
    context, receiver = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER), Receiver()
    context.load_cert_chain(certificate.file, certificate.key)
    receiver.socket = context.wrap_socket(receiver.socket, server_side=True)
    with receiver:
        yield receiver


@pytest.mark.parametrize("host", ["mine.test", "mine.test.", "MINE.test"])
def test_https_reaches_a_receiver_whose_certificate_is_trusted(secure, certificate, monkeypatch, host):
    monkeypatch.setenv("SSL_CERT_FILE", str(certificate.file))
    assert send(f"https://{host}:{secure.server_port}/hook").outcome == "delivered"
    assert [letter.path for letter in secure.letters] == ["/hook"]


def test_nothing_is_sent_under_an_unknown_authority_or_another_name(secure, certificate, monkeypatch):
    assert "certificate verify failed" in send(f"https://mine.test:{secure.server_port}").error
    monkeypatch.setenv("SSL_CERT_FILE", str(certificate.file))
    assert "mismatch" in send(f"https://other.test:{secure.server_port}").error
    assert secure.letters == []
