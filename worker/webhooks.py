"""Sends the outbox's webhooks, signed to the Standard Webhooks specification."""

import base64
import contextlib
import http.client
import re
import socket
import ssl
import threading
import time
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from datetime import UTC, datetime
from http import HTTPStatus
from io import BufferedReader
from typing import Any
from urllib.parse import unquote, urlsplit

import structlog
from sqlalchemy.exc import SQLAlchemyError
from standardwebhooks import Webhook
from werkzeug.http import parse_date

from service.runtime.addresses import refusal_of_address
from service.settings import VERSION, Network, Settings
from service.store import outbox
from service.store.database import Database
from service.store.outbox import Outcome
from service.store.tables import OutboxRow

MOST_AT_ONCE = 256
# So that one slow receiver cannot take every thread, even with a URL for each job.
MOST_TO_ONE_URL = 16
MOST_TO_ONE_SITE = 64
STATUS_LINE = re.compile(rb"HTTP/1\.\d +([1-9]\d\d)\s")

Resolver = Callable[..., Sequence[Any]]

log = structlog.get_logger()


class Courier:
    def __init__(self, settings: Settings, database: Database, resolve: Resolver = socket.getaddrinfo) -> None:
        self.settings = settings
        self.database = database
        self.resolve = resolve
        self.in_flight: list[tuple[str, threading.Thread]] = []

    def send_due(self) -> None:
        """Start a thread for each webhook that is due."""
        with self.database.reading() as session:
            due = outbox.any_due(session)
        self.in_flight = [(url, thread) for url, thread in self.in_flight if thread.is_alive()]
        while due and len(self.in_flight) < MOST_AT_ONCE:
            urls = [url for url, _ in self.in_flight]
            busy = _crowded(urls, MOST_TO_ONE_URL), _crowded(map(_site, urls), MOST_TO_ONE_SITE)
            with self.database.writing() as session:
                row = outbox.claim(session, *busy, self.settings.webhook_timeout + 10)
            if row is None:
                return
            self.in_flight.append((row.url, threading.Thread(target=self._deliver, args=(row,), daemon=True)))
            self.in_flight[-1][1].start()

    def _deliver(self, row: OutboxRow) -> None:
        assert row.secret is not None and row.body is not None
        began = time.monotonic()
        now = datetime.now(UTC)
        headers = {
            "Content-Type": "application/json",
            "User-Agent": f"openstope/{VERSION}",
            "webhook-id": row.id,
            "webhook-timestamp": str(int(now.timestamp())),
            "webhook-signature": Webhook(row.secret).sign(row.id, now, row.body.decode()),
        }
        allowed = self.settings.allowed_networks()
        timeout = self.settings.webhook_timeout
        outcome = post(row.url, headers, row.body, allowed, timeout, self.resolve, self.settings.webhook_proxy)
        log.info("webhook", job_id=row.job_id, webhook_id=row.id, attempt=row.tries, **vars(outcome))
        try:
            with self.database.writing() as session:
                outbox.settle(session, row, outcome, time.monotonic() - began)
        except SQLAlchemyError as error:  # It falls due again, and is sent again.
            log.warning("database unavailable", job_id=row.job_id, error=type(error).__name__)


def _site(url: str) -> str:
    parts = urlsplit(url)
    return url[: len(f"{parts.scheme}://{parts.netloc}")]


def _crowded(names: Iterable[str], most: int) -> list[str]:
    return [name for name, count in Counter(names).items() if count >= most]


def post(
    url: str,
    headers: dict[str, str],
    body: bytes,
    allowed: Sequence[Network],
    timeout: float,
    resolve: Resolver,
    proxy: str = "",
) -> Outcome:
    """The name is looked up once, and the socket goes to the very address that was checked.

    A proxy is asked for a tunnel to that address too. No redirect is followed, since it would lead somewhere unchecked.
    """
    target = urlsplit(url)
    deadline = time.monotonic() + timeout
    host, port = target.hostname or "", target.port or (443 if target.scheme == "https" else 80)
    try:
        found = [(family, address) for family, *_, address in resolve(host, port, type=socket.SOCK_STREAM)]
        causes = [refusal_of_address(address[0], target.scheme, allowed) for _, address in found]
        if all(causes):
            return Outcome("refused", error=causes[0] if causes else "The name has no address.")
        places = [place for place, cause in zip(found, causes, strict=True) if not cause]
        checked = places[0][1]
        if proxy:
            via = urlsplit(proxy)
            places = [
                (family, address) for family, *_, address in resolve(via.hostname, via.port, type=socket.SOCK_STREAM)
            ]
        with _connect(places, max(deadline - time.monotonic(), 0.001)) as plain, plain.dup() as handle:
            # A socket's timeout restarts with every byte, so a receiver that drips is cut off from the side.
            timer = threading.Timer(deadline - time.monotonic(), _cut, [handle])
            timer.start()
            try:
                if proxy and (answer := _tunnel(plain, proxy, *checked[:2])) != HTTPStatus.OK:
                    return Outcome("failed", error=f"The proxy answered {answer}.")
                status, retry_after = _exchange(plain, url, headers, body)
            finally:
                timer.cancel()
    except (OSError, http.client.HTTPException, UnicodeError) as error:
        late = time.monotonic() >= deadline
        return Outcome(
            "failed", error="No answer in time." if late else getattr(error, "strerror", None) or type(error).__name__
        )
    if 200 <= status < 300:
        return Outcome("delivered", status)
    return Outcome("failed", status, "Redirects are not followed." if 300 <= status < 400 else None, retry_after)


def _connect(places: Sequence[tuple[int, Any]], timeout: float) -> socket.socket:
    for number, (family, address) in enumerate(places, 1):
        connection = socket.socket(family, socket.SOCK_STREAM)
        try:
            connection.settimeout(timeout / len(places))
            connection.connect(address)
            connection.settimeout(timeout)
            return connection
        except OSError:
            connection.close()
            if number == len(places):
                raise
    raise AssertionError("There is always an address.")


def _tunnel(plain: socket.socket, proxy: str, address: str, port: int) -> int:
    """Returns the proxy's status. The receiver speaks only after us, so nothing of its is read here."""
    target = f"[{address}]:{port}" if ":" in address else f"{address}:{port}"
    lines = [f"CONNECT {target} HTTP/1.1", f"Host: {target}"]
    if user := urlsplit(proxy).netloc.rpartition("@")[0]:
        lines.append(f"Proxy-Authorization: Basic {base64.b64encode(unquote(user).encode()).decode()}")
    plain.sendall("\r\n".join([*lines, "", ""]).encode())
    with plain.makefile("rb") as reply:
        return _final_answer(reply)[0]


def _exchange(plain: socket.socket, url: str, headers: dict[str, str], body: bytes) -> tuple[int, float]:
    """The final status, and the seconds that the receiver asks us to wait."""
    target = urlsplit(url)
    with contextlib.closing(http.client.HTTPConnection(target.netloc)) as connection:
        connection.auto_open = 0
        connection.sock = plain
        if target.scheme == "https":
            name = (target.hostname or "").removesuffix(".")  # No certificate names a host with the root's dot.
            connection.sock = ssl.create_default_context().wrap_socket(plain, server_hostname=name)
        path = (target.path or "/") + (f"?{target.query}" if target.query else "")
        connection.request("POST", path, body, headers | {"Host": target.netloc})
        with connection.sock.makefile("rb") as reply:
            return _final_answer(reply)


def _final_answer(reply: BufferedReader) -> tuple[int, float]:
    """`http.client` would take any interim reply but 100 for the final one."""
    while True:
        line = STATUS_LINE.match(reply.readline(2**12))
        if line is None:
            raise http.client.BadStatusLine("")
        status = int(line[1])
        headers = http.client.parse_headers(reply)
        if status >= 200 or status == HTTPStatus.SWITCHING_PROTOCOLS:
            return status, _seconds_in(headers.get("Retry-After", ""))


def _seconds_in(retry_after: str) -> float:
    """It is a count of seconds or a date. Anything else asks for nothing."""
    if re.fullmatch(r"[0-9]+", retry_after.strip()):
        return min(float(retry_after), outbox.LONGEST_WAIT)
    date = parse_date(retry_after)
    return min(max(date.timestamp() - time.time(), 0.0), outbox.LONGEST_WAIT) if date else 0.0


def _cut(handle: socket.socket) -> None:
    with contextlib.suppress(OSError):
        handle.shutdown(socket.SHUT_RDWR)
