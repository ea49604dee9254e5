"""The HTTP client behind the commands. It uses only the public API."""

import contextlib
import dataclasses
import json
import math
import os
import tempfile
import time
import uuid
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import IO, Any
from urllib.parse import urlsplit

import click
import httpx

from service.cli.display import working
from service.cli.services.stack import one_machine
from service.runtime.addresses import is_loopback
from service.runtime.warming import Warming
from service.settings import Settings

Document = dict[str, Any]
PATIENCE = 30.0  # Seconds that a service may be away, as in a restart, before a command gives up.
PAUSE = 1.0  # Seconds between tries, unless the service asks for more.
FOR_WORK = httpx.Timeout(900, connect=10)  # Reading a model, checking a job or making an export.
FOR_A_POLL = httpx.Timeout(20, connect=10)


class Refused(click.ClickException):
    """An error that the service answered with. A command may put its faults in its own words."""

    def __init__(self, response: httpx.Response) -> None:
        super().__init__(_explained(response))
        self.response = response


class Client:
    def __init__(self, url: str, key: str | None = None, check_children: Callable[[], None] = lambda: None) -> None:
        self.url = url.rstrip("/")
        self.check_children = check_children
        self.reached = False
        headers = {"Authorization": f"Bearer {key}"} if key else {}
        # This machine is reached without a proxy, but a private authority in SSL_CERT_FILE still counts.
        direct = is_loopback(urlsplit(url).hostname)
        transport = httpx.HTTPTransport() if direct else None
        self.http = httpx.Client(base_url=self.url, headers=headers, timeout=FOR_WORK, transport=transport)

    def send(self, method: str, path: str, **options: Any) -> httpx.Response:
        give_up = math.inf
        while True:
            self.check_children()
            try:
                response = self.http.request(method, route_of(path), **options)
            except httpx.HTTPError as error:
                complaint = click.ClickException(f"Cannot reach {self.url}: {error}")
                passing = self.reached and "files" not in options
                pause = PAUSE
            else:
                self.reached = True
                if response.is_success:
                    return response
                complaint, pause = Refused(response), _pause_after(response)
                passing = response.status_code in _worth_retrying(options)
            # From the first failure, since a gateway may take minutes to give its 504.
            give_up = min(give_up, time.monotonic() + PATIENCE)
            if not passing or time.monotonic() > give_up:
                raise complaint
            time.sleep(pause)

    def get(self, path: str) -> Document:
        return dict(self.send("GET", path, timeout=FOR_WORK if path.endswith("/result") else FOR_A_POLL).json())

    def submit(self, path: str, body: Mapping[str, Any]) -> Document:
        headers = {"Idempotency-Key": uuid.uuid4().hex, "Content-Type": "application/json"}
        return dict(self.send("POST", path, content=json.dumps(body), headers=headers).json())

    def upload(self, name: str, file: IO[bytes], options: Mapping[str, Any]) -> Document:
        form = {"options": json.dumps(options)}
        return dict(self.send("POST", "/v1/block-models", files={"file": (name, file)}, data=form).json())

    def upload_solids(self, name: str, file: IO[bytes], is_surface: bool = False) -> Document:
        form = {"options": json.dumps({"kind": "surface"})} if is_surface else {}
        return dict(self.send("POST", "/v1/solids", files={"file": (name, file)}, data=form).json())

    def wait_until_ready(self, meanwhile: Callable[[], None] = lambda: None) -> None:
        while True:
            self.check_children()
            meanwhile()
            # The port is open before the API is, so one that cannot start shows only as silence.
            with contextlib.suppress(httpx.TransportError):
                if self.http.get("/readyz", timeout=3).is_success:
                    return
            time.sleep(0.25)  # Asking more often takes CPU from the compilers.


def route_of(link: str) -> str:
    """Without any prefix, which the service's address has already."""
    return link[max(link.rfind("/v1/"), 0) :]


def _worth_retrying(options: Mapping[str, Any]) -> tuple[int, ...]:
    """After a gateway's error the request may have been carried out, and only an upload would then be made twice."""
    if "files" not in options:
        return 429, 502, 503, 504
    return (429, 503) if all(file.seekable() for _, file in options["files"].values()) else ()


def _pause_after(response: httpx.Response) -> float:
    asked = response.headers.get("Retry-After", "")
    return min(max(float(asked), PAUSE), PATIENCE) if asked.isdecimal() else PAUSE


def _explained(response: httpx.Response) -> str:
    try:
        problem = response.json()
        faults = [f"{fault['pointer']}: {fault['detail']}" for fault in problem.get("errors", [])]
        faults += [f"Warning: {warning['detail']}" for warning in problem.get("warnings", [])]
        hint = " Set OPENSTOPE_API_KEY." if response.status_code == 401 else ""
        return "\n       ".join(faults) or problem["detail"] + hint
    except (ValueError, KeyError, AttributeError):
        return f"{response.url} answered {response.status_code} {response.reason_phrase}."


def _remote(url: str) -> Client:
    key = os.environ.get("OPENSTOPE_API_KEY", "").strip()
    if not (key.isascii() and key.isprintable()):
        raise click.ClickException("OPENSTOPE_API_KEY does not hold a key.")
    try:
        return Client(url, key)
    except (ValueError, httpx.InvalidURL) as error:
        raise click.ClickException(f"Cannot reach {url}: {error}") from None


def _watch_start(client: Client, warming: Warming) -> None:
    began = time.monotonic()
    with working("Starting the service.") as show:

        def show_compiling() -> None:
            if progress := warming.progress():
                show(f"Compiling the solver, for this first run only: {progress}  {time.monotonic() - began:.0f} s")

        client.wait_until_ready(show_compiling)


@contextlib.contextmanager
def connect(url: str | None, layout: str = "") -> Iterator[Client]:
    """A client of the service at `url`, or else of a stack that lives as long as this block.

    Given a `layout`, that stack compiles only what the layout needs.
    """
    if url:
        yield _remote(url if "://" in url else f"http://{url}")
        return
    settings = dataclasses.replace(Settings.from_environment(), database_url="", broker_url="", api_processes=1)
    with contextlib.ExitStack() as held:
        folder = Path(held.enter_context(tempfile.TemporaryDirectory(prefix="openstope-")))
        log = held.enter_context(tempfile.TemporaryFile())
        warming = Warming(layout, str(folder / "compiled"))
        processes, address = held.enter_context(one_machine(settings, folder, "127.0.0.1", 0, log, warming))
        client = Client(address, check_children=processes.check_children)
        try:
            _watch_start(client, warming)
        except click.ClickException:
            log.seek(0)
            click.echo(log.read()[-4000:].decode(errors="replace"), err=True)
            raise
        yield client
