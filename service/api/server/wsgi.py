"""Serves the API with gunicorn."""

import contextlib
import gc
import math
import socket
import sys
import time
from collections.abc import Iterable
from functools import partial
from typing import Any

from gunicorn import util
from gunicorn.app.base import BaseApplication
from gunicorn.glogging import Logger
from sqlalchemy.orm import configure_mappers
from werkzeug.wsgi import ClosingIterator

from service.api.handling import problems
from service.api.handling.access import MOST_UNDER_WAY
from service.api.handling.isolated import pool, serve_as_child
from service.api.handling.request_counts import count_as
from service.api.server.app import create_app
from service.api.server.gunicorn_worker import Worker
from service.runtime.logs import configure_logging
from service.runtime.processes import die_with
from service.settings import Settings

LINGER = 2.0
THREADS = 5 * MOST_UNDER_WAY  # They start only as they are needed, and most then wait on a socket.


class _SharedLog(Logger):
    def setup(self, _: Any) -> None:
        """Leave gunicorn's lines to our own handler."""
        self.error_log.propagate = True


def _write_problem(connection: socket.socket, status: int, reason: str, message: str) -> None:
    """For requests too malformed to reach Flask. Gunicorn would answer in HTML, and has no setting for it."""
    body = problems.as_json(status, message[:300] or reason)
    head = f"HTTP/1.1 {status} {reason}\r\nConnection: close\r\nContent-Type: {problems.MEDIA_TYPE}\r\n"
    util.write_nonblock(connection, f"{head}Content-Length: {len(body)}\r\n\r\n{body}".encode())


def _drain(environ: dict[str, Any]) -> None:
    """Discard the rest of a refused body. A client that reads only after sending would get a reset, not our answer."""
    give_up = time.monotonic() + LINGER
    with contextlib.suppress(OSError):
        environ["gunicorn.socket"].settimeout(LINGER)
        while time.monotonic() < give_up and environ["wsgi.input"].read(2**16):
            pass


def _after_fork(_arbiter: Any, worker: Any) -> None:
    die_with(worker.ppid)
    count_as(worker.age)


class Server(BaseApplication):
    def __init__(self, settings: Settings, descriptor: int, loopback: bool) -> None:
        self.settings = settings
        self.descriptor = descriptor
        self.loopback = loopback
        super().__init__()

    def load_config(self) -> None:
        options = {
            "bind": f"fd://{self.descriptor}",
            "workers": self.settings.api_processes,
            "worker_class": Worker,
            "threads": THREADS,
            "worker_connections": THREADS + 1000,
            "timeout": 120,
            "graceful_timeout": math.ceil(self.settings.drain_seconds + self.settings.stop_seconds),
            "keepalive": self.settings.keepalive_seconds,
            "sendfile": False,  # It would wait for ever on a client that stalls.
            "logger_class": _SharedLog,
            "control_socket_disable": True,
            "post_fork": _after_fork,
        }
        for name, value in options.items():
            self.cfg.set(name, value)

    def load(self) -> Any:
        app = create_app(self.settings, self.loopback)
        configure_mappers()
        gc.freeze()  # Or each full collection walks every module's objects, and no request moves meanwhile.
        pool.server.start_from_this_process(partial(serve_as_child, app))

        def serve(environ: dict[str, Any], start_response: Any) -> Iterable[bytes]:
            if environ["REQUEST_METHOD"] != "POST":
                return app(environ, start_response)
            return ClosingIterator(app(environ, start_response), lambda: _drain(environ))

        return serve


if __name__ == "__main__":
    chosen = Settings.from_environment()
    configure_logging(chosen)
    util.write_error = _write_problem
    Server(chosen, int(sys.argv[1]), sys.argv[2] == "loopback").run()
