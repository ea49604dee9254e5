"""Keeps a few child processes running, and stops them in order."""

import contextlib
import os
import signal
import socket
import subprocess
import time
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import click
import structlog

from service.runtime.processes import spawn

PATIENCE = 15.0
MOST_QUICK_DEATHS = 5

log = structlog.get_logger()


@dataclass
class Child:
    name: str
    command: Sequence[str]
    options: dict[str, Any] = field(default_factory=dict)
    listener: socket.socket | None = None  # Our copy of its port, which keeps callers waiting while it restarts.
    patience: float = PATIENCE  # Seconds that it has to stop.
    process: subprocess.Popen[bytes] | None = None
    started: float = 0.0
    quick_deaths: int = 0

    def start(self) -> None:
        self.process = spawn(self.command, **self.options)
        self.started = time.monotonic()

    def stop(self) -> None:
        if self.listener:
            self.listener.close()
        if self.process:
            self.process.terminate()
            with contextlib.suppress(subprocess.TimeoutExpired):
                self.process.wait(self.patience)

    def sweep(self) -> None:
        """Kill what is left of its process group."""
        if self.process:
            with contextlib.suppress(ProcessLookupError, PermissionError):
                os.killpg(self.process.pid, signal.SIGKILL)
            self.process.wait()


class ProcessGroup(contextlib.AbstractContextManager["ProcessGroup"]):
    """Children stop in the reverse of the order they were given. Use it from the main thread."""

    def __init__(self, children: Sequence[Child], gently: bool = True) -> None:
        self.children = children
        self.gently = gently

    def __enter__(self) -> "ProcessGroup":
        self.handlers = {n: signal.signal(n, signal.default_int_handler) for n in (signal.SIGTERM, signal.SIGINT)}
        for child in self.children:
            child.start()
        return self

    def check_children(self) -> None:
        """Start again any child that has died, unless it keeps dying."""
        for child in self.children:
            if child.process and (status := child.process.poll()) is not None:
                child.sweep()
                crashed = status != -signal.SIGKILL and time.monotonic() - child.started < 30
                child.quick_deaths = child.quick_deaths + 1 if crashed else 0
                if child.quick_deaths >= MOST_QUICK_DEATHS:
                    raise click.ClickException(f"The {child.name} keeps stopping, with status {status}. See the log.")
                log.warning("restarting", part=child.name, status=status)
                child.start()

    def run(self) -> None:
        """Until Ctrl-C or SIGTERM."""
        with contextlib.suppress(KeyboardInterrupt):
            while True:
                self.check_children()
                time.sleep(0.2)

    def __exit__(self, *_: object) -> None:
        # A second Ctrl-C skips the waiting.
        with contextlib.suppress(KeyboardInterrupt):
            for child in reversed(self.children if self.gently else ()):
                child.stop()
        for child in reversed(self.children):
            child.sweep()
        for number, handler in self.handlers.items():
            signal.signal(number, handler)
