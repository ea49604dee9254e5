"""Webhooks through a proxy, and to a receiver whose authority is private."""

import base64
import contextlib
import ipaddress
import select
import socket
import ssl
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import click
import pytest

from benchmarks.rig.receiver import Receiver
from service.cli.client import Client
from tests.support.certificates import make_certificate
from worker.webhooks import post

LOOPBACK = [ipaddress.ip_network("127.0.0.1")]
BODY = b'{"data": {"id": "job"}}'
PASSWORD = "Basic " + base64.b64encode(b"user:p@ss").decode()


class Tunnel(BaseHTTPRequestHandler):
    def do_CONNECT(self):
        self.server.targets.append(self.path)
        if self.headers["Proxy-Authorization"] != PASSWORD:
            return self.send_error(407)
        with socket.create_connection(("127.0.0.1", int(self.path.split(":")[1]))) as far, contextlib.suppress(OSError):
            self.send_response(200)
            self.end_headers()
            other = {far: self.connection, self.connection: far}
            while data := (ready := select.select(list(other), [], [])[0][0]).recv(65536):
                other[ready].sendall(data)

    def log_message(self, *_):
        pass


@pytest.fixture
def proxy():
    with ThreadingHTTPServer(("127.0.0.1", 0), Tunnel) as server:
        server.targets = []
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture
def private(tmp_path):
    """A receiver that speaks TLS under a certificate of its own."""
    receiver = Receiver()
    receiver.certificate = make_certificate(tmp_path, "IP:127.0.0.1")
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(receiver.certificate.file, receiver.certificate.key)
    receiver.socket = context.wrap_socket(receiver.socket, server_side=True)
    receiver.url = receiver.url.replace("http", "https")
    with receiver:
        yield receiver


def through(proxy, user, url, allowed=LOOPBACK):
    return post(url, {}, BODY, allowed, 30, socket.getaddrinfo, f"http://{user}@127.0.0.1:{proxy.server_port}")


def test_a_private_authority_is_trusted_once_it_is_named_and_through_a_proxy_too(private, proxy, monkeypatch):
    assert through(proxy, "user:p%40ss", private.url).outcome == "failed" and private.letters == []
    monkeypatch.setenv("SSL_CERT_FILE", str(private.certificate.file))
    assert through(proxy, "user:p%40ss", private.url).outcome == "delivered"
    assert proxy.targets == [f"127.0.0.1:{private.server_port}"] * 2 and len(private.letters) == 1


def test_a_proxy_is_no_way_round_the_check_and_its_refusal_is_named(receiver, proxy):
    assert through(proxy, "user:p%40ss", receiver.url, allowed=[]).outcome == "refused" and proxy.targets == []
    assert through(proxy, "user:wrong", receiver.url).error == "The proxy answered 407."


def test_the_command_line_trusts_a_private_authority_on_loopback(private, monkeypatch):
    with pytest.raises(click.ClickException, match="CERTIFICATE_VERIFY_FAILED"):
        Client(private.url).send("POST", "/", content=BODY)
    monkeypatch.setenv("SSL_CERT_FILE", str(private.certificate.file))
    assert Client(private.url).send("POST", "/", content=BODY).status_code == 204
