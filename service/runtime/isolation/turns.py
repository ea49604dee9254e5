"""Shares out the right to take much memory, among all the processes of one API."""

import contextlib
import fcntl
import os
import tempfile
import threading


class Turns:
    """Each is a lock on one byte of a nameless file, which forks inherit. The system frees those of a dead process."""

    def __init__(self) -> None:
        self._file = os.memfd_create("turns") if hasattr(os, "memfd_create") else _nameless_file()
        self._held: set[int] = set()  # The system's locks do not tell one process's threads apart.
        self._guard = threading.Lock()

    def take(self, most: int) -> int | None:
        """The number of a turn, unless all `most` are taken."""
        with self._guard:
            for turn in set(range(most)) - self._held:
                with contextlib.suppress(BlockingIOError, PermissionError):
                    fcntl.lockf(self._file, fcntl.LOCK_EX | fcntl.LOCK_NB, 1, turn)
                    self._held.add(turn)
                    return turn
        return None

    def give_back(self, turn: int) -> None:
        with self._guard:
            fcntl.lockf(self._file, fcntl.LOCK_UN, 1, turn)
            self._held.remove(turn)


def _nameless_file() -> int:
    descriptor, name = tempfile.mkstemp(prefix="openstope-")
    os.unlink(name)
    return descriptor
