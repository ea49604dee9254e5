"""The broker of a service on one machine: a private Valkey or Redis if one is installed, or else a folder."""

import contextlib
import re
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path

from service.cli.services.process_group import Child
from service.settings import FOLDER_SCHEME

SERVERS = ("valkey-server", "redis-server")
FITS_A_SOCKET = re.compile(r"[\w/.-]{1,90}", re.ASCII)  # A socket's path is short, and here it is part of a URL.


def server_program() -> str | None:
    return next(filter(None, map(shutil.which, SERVERS)), None)


@contextlib.contextmanager
def own_broker(data_dir: Path) -> Iterator[tuple[str, list[Child]]]:
    """Yields its address, and the processes that it needs. The caller holds the data folder's lock."""
    if program := server_program():
        with _socket_folder(data_dir) as folder:
            yield f"redis+socket://{folder / 'broker'}", [_server(program, folder / "broker")]
    else:
        folder = data_dir.resolve() / "queue"
        folder.mkdir(mode=0o700, exist_ok=True)
        # Upkeep announces again each job that still waits.
        for stale in [*folder.glob("*.msg"), *folder.glob("*.draft")]:
            stale.unlink()
        yield f"{FOLDER_SCHEME}{folder}", []


@contextlib.contextmanager
def _socket_folder(data_dir: Path) -> Iterator[Path]:
    inside = data_dir.resolve() / "run"
    if FITS_A_SOCKET.fullmatch(str(inside)):
        inside.mkdir(mode=0o700, exist_ok=True)
        yield inside
    else:
        with tempfile.TemporaryDirectory(prefix="openstope-", dir="/tmp") as elsewhere:
            yield Path(elsewhere)


def _server(program: str, socket: Path) -> Child:
    settings = {"port": 0, "unixsocket": socket, "unixsocketperm": 700, "save": "", "dir": socket.parent}
    arguments = [word for name, value in settings.items() for word in (f"--{name}", str(value))]
    return Child("broker", [program, *arguments], {"stdout": subprocess.DEVNULL})
