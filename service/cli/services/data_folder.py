"""The folder that `serve` keeps its database in, and how another command finds the one that is being served."""

import contextlib
import fcntl
import os
import shlex
import time
from collections.abc import Iterator
from pathlib import Path

import click

from service.settings import PREFIX
from service.store import sqlite

USUAL = Path("openstope-data")
NAME = "openstope.db"


def file_in(folder: Path) -> Path:
    file = folder.resolve() / NAME
    # Version 0.1.0 cut the path at a question mark, and kept the database there.
    stray = Path(str(file).partition("?")[0])
    return stray if not file.exists() and (folder / "lock").exists() and _is_database(stray) else file


def _is_database(file: Path) -> bool:
    with contextlib.suppress(OSError), file.open("rb") as opened:
        return opened.read(15) == b"SQLite format 3"
    return False


def database_in(folder: Path) -> str:
    return sqlite.url_of(file_in(folder))


@contextlib.contextmanager
def locked(folder: Path) -> Iterator[None]:
    with (folder / "lock").open("w") as file:
        for _ in range(20):  # A server that was just killed may not have let go yet.
            with contextlib.suppress(BlockingIOError):
                fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
                break
            time.sleep(0.1)
        else:
            raise click.ClickException(
                f"Another `openstope serve` is using {folder}. Stop it, or choose another --data-dir."
            )
        yield


def is_served(folder: Path) -> bool:
    return _is_held(folder / "lock")


def _is_held(file: Path) -> bool:
    with contextlib.suppress(OSError), file.open() as opened:
        try:
            fcntl.flock(opened, fcntl.LOCK_SH | fcntl.LOCK_NB)
        except BlockingIOError:
            return True
    return False


def _notices() -> Path:
    return Path(os.environ.get("XDG_STATE_HOME") or os.path.expanduser("~/.local/state")) / "openstope"


@contextlib.contextmanager
def announced(folder: Path | None) -> Iterator[None]:
    """Tell this user's other commands that a service runs on this folder, or with None, on a database's URL.

    A notice counts only while it is locked, so one that a kill leaves behind says nothing.
    """
    with contextlib.ExitStack() as held:
        with contextlib.suppress(OSError):  # The home may be read-only.
            _notices().mkdir(mode=0o700, parents=True, exist_ok=True)
            for old in _notices().glob("*.serving"):
                if not _is_held(old):
                    old.unlink(missing_ok=True)
            draft = _notices() / str(os.getpid())
            draft.write_bytes(bytes(folder.resolve()) if folder else b"")
            fcntl.flock(held.enter_context(draft.open()), fcntl.LOCK_EX)
            held.callback(draft.rename(draft.with_suffix(".serving")).unlink, missing_ok=True)
        yield


def running() -> list[Path | None]:
    """What each of this user's services on this host has announced."""
    found: list[Path | None] = []
    for notice in _notices().glob("*.serving"):
        with contextlib.suppress(OSError):
            if _is_held(notice):
                found.append(Path(os.fsdecode(text)) if (text := notice.read_bytes()) else None)
    return found


def directions() -> str:
    """How to name the services that are running. Empty if none is known."""
    ways = sorted(
        {f"--data-dir {shlex.quote(str(folder))}" if folder else f"its {PREFIX}DATABASE_URL" for folder in running()}
    )
    return f"A service is running on this host. To reach it, give {' or '.join(ways)}" if ways else ""
