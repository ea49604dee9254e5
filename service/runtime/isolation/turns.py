"""Shares out the right to take much memory, among all the processes of one API."""

import contextlib
import fcntl
import mmap
import os
import tempfile
import threading
import time
import zlib

import numpy as np

SLOTS = 1024  # Tenants whose names fall in one slot queue as one.
STILL_WAITING = 0.5  # Seconds since a tenant last asked.


class Turns:
    """Each is a lock on one byte of a nameless file, which forks inherit. The system frees those of a dead process.

    Of the tenants that are waiting, the one that was served longest ago goes first.
    """

    def __init__(self) -> None:
        self._file = os.memfd_create("turns") if hasattr(os, "memfd_create") else _nameless_file()
        self._held: set[int] = set()  # The system's locks do not tell one process's threads apart.
        self._guard = threading.Lock()
        self._asked, self._served = np.frombuffer(mmap.mmap(-1, 2 * SLOTS * 8)).reshape(2, SLOTS)

    def take(self, most: int, tenant: str = "") -> int | None:
        """The number of a turn, unless all `most` are taken or another tenant is next. Ask again soon."""
        slot, now = zlib.crc32(tenant.encode()) % SLOTS, time.monotonic()
        with self._guard:
            self._asked[slot] = now
            is_next = self._served[slot] <= self._served[self._asked > now - STILL_WAITING].min(initial=now)
            for turn in set(range(most)) - self._held if is_next else ():
                with contextlib.suppress(BlockingIOError, PermissionError):
                    fcntl.lockf(self._file, fcntl.LOCK_EX | fcntl.LOCK_NB, 1, turn)
                    self._held.add(turn)
                    self._asked[slot], self._served[slot] = -np.inf, now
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
