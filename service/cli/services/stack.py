"""The parts of the service as processes, and the whole of it on one machine."""

import contextlib
import dataclasses
import os
import shlex
import socket
import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import IO, Any

import click
import structlog
from sqlalchemy import update

from service.cli.services import data_folder
from service.cli.services.own_broker import own_broker
from service.cli.services.process_group import Child, ProcessGroup
from service.queue.redis_queue import refuse_a_cluster
from service.runtime.addresses import is_loopback
from service.runtime.processes import python_module
from service.runtime.warming import Warming
from service.settings import PREFIX, Settings
from service.store import keys, workers
from service.store.database import Database
from service.store.tables import JobRow

logger = structlog.get_logger()


def check_access(host: str, settings: Settings, database: Database, folder: Path | None = None) -> None:
    """With no key, refuse to listen beyond loopback, and warn of what a proxy would do."""
    with database.glancing() as connection:
        if settings.oidc_issuer or keys.any_made(connection):
            return
    remedy = "`openstope keys create --tenant NAME" + (f" --data-dir {shlex.quote(str(folder))}`" if folder else "`")
    if not (is_loopback(host) or settings.allow_anonymous):
        raise click.ClickException(
            f"On {host}, anyone who can reach this machine could read every model. Make a key first, with "
            f"{remedy}, or set {PREFIX}ALLOW_ANONYMOUS=true."
        )
    exposure = "Whoever can reach this port, even through a proxy or a tunnel, can read every model."
    logger.warning("no key", detail=f"{exposure} Before you share it, run {remedy}.")


def listen(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET, backlog=2048
        )
    except OSError as error:
        raise click.ClickException(
            f"Cannot listen on {host} port {port}: {os.strerror(error.errno or 0)}. Try another --port."
        ) from None


def api_member(listener: socket.socket, settings: Settings, **options: Any) -> Child:
    reach = "loopback" if is_loopback(listener.getsockname()[0]) else "network"
    command = python_module("service.api.server.wsgi", str(listener.fileno()), reach)
    patience = settings.drain_seconds + settings.stop_seconds + 2
    return Child("API", command, options | {"pass_fds": [listener.fileno()]}, listener, patience)


def worker_members(**options: Any) -> list[Child]:
    # By name, since the service imports nothing of the worker's.
    return [
        Child("upkeep", python_module("worker.upkeep"), options),
        # Celery prints a notice there as it stops, which would break a stream of JSON lines.
        Child("worker", python_module("worker"), options | {"stdout": subprocess.DEVNULL}),
    ]


@contextlib.contextmanager
def one_machine(
    settings: Settings, folder: Path, host: str, port: int, log: IO[bytes] | None = None, warming: Warming | None = None
) -> Iterator[tuple[ProcessGroup, str]]:
    """Yields the running processes and the API's address. With a `log`, the stack is a throwaway."""
    settings.refuse_other_brokers()
    if settings.broker_url:
        refuse_a_cluster(settings)
    settings = dataclasses.replace(settings, drain_seconds=0.0)  # There is no other API to send callers to.
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    with contextlib.ExitStack() as held:
        children = list[Child]()
        own_database = not settings.database_url
        needs_lock = own_database or not settings.broker_url
        if own_database:
            settings = dataclasses.replace(settings, database_url=data_folder.database_in(folder))
        if needs_lock:
            held.enter_context(data_folder.locked(folder))
        if not settings.broker_url:
            broker_url, children = held.enter_context(own_broker(folder))
            settings = dataclasses.replace(settings, broker_url=broker_url)
        database = Database(settings.database_url)
        database.migrate()
        if own_database:
            _release_leases(database)
        if log is None:
            home = folder.resolve() if own_database else None
            check_access(host, settings, database, home)
            held.enter_context(data_folder.announced(home))
        listener = held.enter_context(listen(host, port))
        database.disconnect()
        options = {"env": _environment(settings) | (warming or Warming()).environment(), "stdout": log, "stderr": log}
        children += [api_member(listener, settings, **options), *worker_members(**options)]
        with ProcessGroup(children, gently=log is None) as processes:
            yield processes, _address(host, listener.getsockname()[1])


def _release_leases(database: Database) -> None:
    """We hold the folder's lock, so whatever was running here is dead, and need not be waited for."""
    with database.writing() as session:
        workers.forget(session)
        session.execute(update(JobRow).where(JobRow.state == "running").values(lease_until=0))


def _environment(settings: Settings) -> dict[str, str]:
    return os.environ | {PREFIX + name.upper(): str(value) for name, value in vars(settings).items()}


def _address(host: str, port: int) -> str:
    """Where this machine reaches a server that listens on `host`."""
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"
