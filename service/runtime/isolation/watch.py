"""The parent's side of an isolated call: it follows the child, and keeps the ceiling on its memory.

An input's size says little of what it will take, so every call starts at once, as a small one. If it outgrows that it
needs one of the few turns for large ones. With none free, its child is ended, and it starts again when it has a turn.
"""

import contextlib
import time
from collections.abc import Callable
from dataclasses import dataclass
from multiprocessing.reduction import send_handle
from typing import IO, Any, TypeVar

from service.runtime.fork_server import Child
from service.runtime.isolation.child import PIECE, Call, Committing, Parent, Returned
from service.runtime.isolation.places import Busy, Places
from service.runtime.isolation.pool import MOST_IDLE, Pool
from service.runtime.isolation.turns import Turns
from service.runtime.temporary import is_full

Value = TypeVar("Value")

SMALL = 256 * 2**20  # Bytes.
LONGEST_WAIT = 240.0  # Seconds, for a place among the small calls or for a turn.
LONGEST_WORK = 3600.0
POLL_SECONDS = 0.01

turns = Turns()
_small_places = Places(for_one=MOST_IDLE - 1, in_all=MOST_IDLE)


@dataclass(frozen=True)
class Ceiling:
    memory: int  # Bytes.
    large_calls: int  # How many may be large at once.
    tenant: str
    is_unwanted: Callable[[], bool]  # Whether its caller has hung up.


class OverCeiling(Exception):
    pass


class Unwanted(Exception):
    pass


class ChildLost(Exception):
    """It crashed, was killed, or hung."""

    def __init__(self, committing: bool) -> None:
        self.committing = committing


class _NoTurn(Exception):
    pass


def run_isolated(
    function: Callable[[Parent], Value], pool: Pool, ceiling: Ceiling, source: IO[bytes], output: IO[bytes]
) -> Value:
    """The function reads `source`, and what it writes is left in `output`. Until it commits, it may be run twice."""
    is_short = source.seek(0, 2) <= PIECE
    source.seek(0)
    call = Call(function, source.read() if is_short else None)
    value: Value = _Watch(call, pool, ceiling, source, output).run()
    return value


class _Watch:
    def __init__(self, call: Call, pool: Pool, ceiling: Ceiling, source: IO[bytes], output: IO[bytes]) -> None:
        self.call = call
        self.pool = pool
        self.ceiling = ceiling
        self.source = source
        self.output = output
        self.turn: int | None = None
        self.committing = False
        self._held = contextlib.ExitStack()  # Its place among the small, or else its turn.

    def run(self) -> Any:
        with self._held:
            self._held.enter_context(_small_places.one_for(self.ceiling.tenant, LONGEST_WAIT))
            with contextlib.suppress(_NoTurn):
                return self._attempt()
            self._held.close()
            give_up = time.monotonic() + LONGEST_WAIT
            while not self._take_turn():
                self._check_wanted()
                if time.monotonic() > give_up:
                    raise Busy
                time.sleep(0.1)
            return self._attempt()

    def _take_turn(self) -> bool:
        self.turn = turns.take(self.ceiling.large_calls, self.ceiling.tenant)
        if self.turn is not None:
            self._held.close()
            self._held.callback(turns.give_back, self.turn)
        return self.turn is not None

    def _check_wanted(self) -> None:
        if self.ceiling.is_unwanted():
            raise Unwanted

    def _attempt(self) -> Any:
        self._check_wanted()
        try:
            with contextlib.ExitStack() as on_failure:
                child = self.pool.take()
                on_failure.callback(child.end)
                returned = self._follow(child)
                on_failure.pop_all()
        except (EOFError, OSError) as error:
            if is_full(error):
                raise
            raise ChildLost(self.committing) from None
        self.pool.give_back(child)
        return returned.value

    def _follow(self, child: Child) -> Returned:
        before = child.private_memory()
        give_up = time.monotonic() + LONGEST_WORK
        self.output.seek(0)
        self.output.truncate()
        child.pipe.send(self.call)
        if self.call.input is None:
            send_handle(child.pipe, self.source.fileno(), child.process.pid)
        while time.monotonic() < give_up:
            message = child.pipe.recv() if child.pipe.poll(POLL_SECONDS) else None
            if isinstance(message, Returned):
                return message
            if not self.committing:
                self._check_wanted()
                self._check_memory(child.private_memory() - before)
            if isinstance(message, Committing):
                self.committing = True
                child.pipe.send(True)
            elif message:
                self.output.write(message)
        raise TimeoutError

    def _check_memory(self, taken: int) -> None:
        if taken > self.ceiling.memory:
            raise OverCeiling
        if taken > SMALL and self.turn is None and not self._take_turn():
            raise _NoTurn
