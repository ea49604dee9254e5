"""Sees one request through a reader, and keeps the ceiling on its memory from outside.

A file's size says little of what it will take, so every request starts at once, as a small one. If it outgrows that it
needs one of the few turns for large ones. With none free, its reader is ended, and it starts again when it has a turn.
"""

import contextlib
import threading
import time
from multiprocessing.reduction import send_handle
from typing import IO

from service.api.apart.messages import Committing, Order, Reply
from service.api.apart.pool import MOST_IDLE, Pool, Reader
from service.api.apart.turns import Turns
from service.temporary import is_full

SMALL = 256 * 2**20
LONGEST_WAIT = 240.0  # For a place or a turn.
LONGEST_WORK = 3600.0
GLANCE = 0.01

pool, turns = Pool(), Turns()
_small_places = threading.Semaphore(MOST_IDLE)


class OverCeiling(Exception):
    pass


class Busy(Exception):
    pass


class ReaderLost(Exception):
    """It crashed, was killed, or hung."""

    def __init__(self, committing: bool) -> None:
        self.committing = committing


class _NoTurn(Exception):
    pass


class Watch:
    def __init__(self, order: Order, body: IO[bytes], answer: IO[bytes]) -> None:
        self.order, self.body, self.answer = order, body, answer
        self.turn: int | None = None
        self.committing = False
        self._held = contextlib.ExitStack()  # Its place among the small, or else its turn.

    def run(self) -> Reply:
        """The reply's body is left in `answer`."""
        with self._held:
            if not _small_places.acquire(timeout=LONGEST_WAIT):
                raise Busy
            self._held.callback(_small_places.release)
            with contextlib.suppress(_NoTurn):
                return self._attempt()
            self._held.close()
            give_up = time.monotonic() + LONGEST_WAIT
            while not self._take_turn():
                if time.monotonic() > give_up:
                    raise Busy
                time.sleep(0.1)
            return self._attempt()

    def _take_turn(self) -> bool:
        self.turn = turns.take(self.order.settings.large_reads)
        if self.turn is not None:
            self._held.close()
            self._held.callback(turns.give_back, self.turn)
        return self.turn is not None

    def _attempt(self) -> Reply:
        try:
            with contextlib.ExitStack() as on_failure:
                reader = pool.take()
                on_failure.callback(reader.end)
                reply = self._follow(reader)
                on_failure.pop_all()
        except (EOFError, OSError) as error:
            if is_full(error):
                raise
            raise ReaderLost(self.committing) from None
        pool.give_back(reader)
        return reply

    def _follow(self, reader: Reader) -> Reply:
        before, give_up = reader.memory(), time.monotonic() + LONGEST_WORK
        self.answer.seek(0)
        self.answer.truncate()
        reader.pipe.send(self.order)
        if self.order.body is None:
            send_handle(reader.pipe, self.body.fileno(), reader.process.pid)
        while time.monotonic() < give_up:
            message = reader.pipe.recv() if reader.pipe.poll(GLANCE) else None
            if isinstance(message, Reply):
                return message
            if not self.committing:
                self._judge(reader.memory() - before)
            if isinstance(message, Committing):
                self.committing = True
                reader.pipe.send(True)
            elif message:
                self.answer.write(message)
        raise TimeoutError

    def _judge(self, taken: int) -> None:
        if taken > self.order.settings.read_memory_mb * 2**20:
            raise OverCeiling
        if taken > SMALL and self.turn is None and not self._take_turn():
            raise _NoTurn
