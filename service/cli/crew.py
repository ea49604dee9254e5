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

from service.processes import spawn

PATIENCE = 15.0
MOST_QUICK_DEATHS = 5

log = structlog.get_logger()


@dataclass
class Member:
    name: str
    command: Sequence[str]
    options: dict[str, Any] = field(default_factory=dict)
    listener: socket.socket | None = None  # Our copy of its port, which keeps callers waiting while it restarts.
    patience: float = PATIENCE  # Seconds that it has to stop.
    process: subprocess.Popen[bytes] | None = None
    started: float = 0.0
    quick_deaths: int = 0

    def start(self) -> None:
        self.process, self.started = spawn(self.command, **self.options), time.monotonic()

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


class Crew(contextlib.AbstractContextManager["Crew"]):
    """Members stop in the reverse of the order they were given. Use it from the main thread."""

    def __init__(self, members: Sequence[Member], gently: bool = True) -> None:
        self.members, self.gently = members, gently

    def __enter__(self) -> "Crew":
        self.handlers = {n: signal.signal(n, signal.default_int_handler) for n in (signal.SIGTERM, signal.SIGINT)}
        for member in self.members:
            member.start()
        return self

    def tend(self) -> None:
        """Start again any member that has died, unless it keeps dying."""
        for member in self.members:
            if member.process and (status := member.process.poll()) is not None:
                member.sweep()
                crashed = status != -signal.SIGKILL and time.monotonic() - member.started < 30
                member.quick_deaths = member.quick_deaths + 1 if crashed else 0
                if member.quick_deaths >= MOST_QUICK_DEATHS:
                    raise click.ClickException(f"The {member.name} keeps stopping, with status {status}. See the log.")
                log.warning("restarting", part=member.name, status=status)
                member.start()

    def run(self) -> None:
        """Until Ctrl-C or SIGTERM."""
        with contextlib.suppress(KeyboardInterrupt):
            while True:
                self.tend()
                time.sleep(0.2)

    def __exit__(self, *_: object) -> None:
        # A second Ctrl-C skips the waiting.
        with contextlib.suppress(KeyboardInterrupt):
            for member in reversed(self.members if self.gently else ()):
                member.stop()
        for member in reversed(self.members):
            member.sweep()
        for number, handler in self.handlers.items():
            signal.signal(number, handler)
