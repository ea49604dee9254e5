"""Processes that can be killed, frozen and started again."""

import contextlib
import os
import signal
import socket
import subprocess
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, Self, TypeVar

import psutil

from service.runtime.processes import python_module, spawn
from service.settings import PREFIX

ROOT = Path(__file__).parents[2]
Found = TypeVar("Found")


def until(look: Callable[[], Found | None], what: str, seconds: float = 90.0) -> Found:
    give_up = time.monotonic() + seconds
    while not (found := look()):
        if time.monotonic() > give_up:
            raise TimeoutError(f"Waited {seconds:g} s for {what}.")
        time.sleep(0.05)
    return found


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


def is_alive(process: psutil.Process) -> bool:
    try:
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    except psutil.Error:
        return False


def environment(settings: Mapping[str, object]) -> dict[str, str]:
    """Ours, with this checkout's code, and with no OPENSTOPE_* variable but those given."""
    kept = {name: value for name, value in os.environ.items() if not name.startswith(PREFIX)}
    return kept | {"PYTHONPATH": str(ROOT)} | {PREFIX + name.upper(): str(value) for name, value in settings.items()}


class Process:
    """It dies with the thread that started it, so a run that is cut off leaves nothing behind."""

    def __init__(self, command: Sequence[str], log: Path, **options: Any) -> None:
        self.command, self.log, self.options = command, log, options

    def start(self) -> None:
        with self.log.open("ab") as log:
            self.child = spawn(self.command, stdout=log, stderr=log, **self.options)

    def family(self) -> list[psutil.Process]:
        try:
            root = psutil.Process(self.child.pid)
            return [root, *root.children(recursive=True)] if self.child.poll() is None else []
        except psutil.Error:
            return []

    def send_all(self, number: int) -> None:
        for process in self.family():
            with contextlib.suppress(psutil.Error):
                process.send_signal(number)

    def kill(self) -> None:
        self.send_all(signal.SIGKILL)
        self.child.wait()

    def __enter__(self) -> Self:
        self.start()
        return self

    def __exit__(self, *_: object) -> None:
        self.kill()


class Openstope(Process):
    def __init__(self, arguments: Sequence[object], settings: Mapping[str, object], log: Path) -> None:
        command = python_module("service.cli", *map(str, arguments))
        # Its notice of itself is kept from the user's own commands.
        super().__init__(command, log, env=environment(settings) | {"XDG_STATE_HOME": str(log.parent)}, cwd=log.parent)

    def running(self, module: str) -> list[psutil.Process]:
        """Its processes that run this module, parents before their forks."""
        found = []
        for process in self.family():
            with contextlib.suppress(psutil.Error):
                if any(word.split(" ")[0].endswith(module) for word in process.cmdline()) and is_alive(process):
                    found.append(process)
        return found

    def solves(self) -> list[psutil.Process]:
        both, found = self.running("worker.solve.template"), []
        for process in both:
            with contextlib.suppress(psutil.Error):
                found += [process] if process.parent() in both else []
        return found


def run_openstope(arguments: Sequence[object], settings: Mapping[str, object], cwd: Path) -> Any:
    command = python_module("service.cli", *map(str, arguments))
    return subprocess.run(command, env=environment(settings), cwd=cwd, capture_output=True, text=True, timeout=900)
