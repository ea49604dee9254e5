"""The child's side of an isolated call, and what the two sides tell each other.

The parent sends a Call. The child sends any number of Committing, each of which waits for leave, and pieces of output.
Last it sends a Returned.
"""

import contextlib
import io
from collections.abc import Callable
from dataclasses import dataclass
from multiprocessing.connection import Connection
from multiprocessing.reduction import recv_handle
from pathlib import Path
from typing import IO, Any

PIECE = 2**20  # Bytes.


@dataclass(frozen=True)
class Call:
    function: Callable[["Parent"], Any]  # It must pickle.
    input: bytes | None  # If None, the descriptor of a file follows.


@dataclass(frozen=True)
class Committing:
    pass


@dataclass(frozen=True)
class Returned:
    value: Any


@dataclass(frozen=True)
class Parent:
    """What the function is handed, to reach the process that called it."""

    input: IO[bytes]
    pipe: Connection

    def write(self, output: bytes) -> None:
        for start in range(0, len(output), PIECE):
            self.pipe.send(output[start : start + PIECE])

    def before_commit(self) -> None:
        """Call before storing anything. From then on the call is neither cut off nor started again."""
        self.pipe.send(Committing())
        self.pipe.recv()


def answer_calls(pipe: Connection) -> None:
    """One at a time, until the parent lets go of the pipe."""
    with contextlib.suppress(OSError):  # If the machine runs out of memory, Linux takes this and not the parent.
        Path("/proc/self/oom_score_adj").write_text("1000")
    with contextlib.suppress(EOFError, ConnectionError):
        pipe.send(None)  # It is ready, so its memory can be measured.
        while True:
            call: Call = pipe.recv()
            with open(recv_handle(pipe), "rb") if call.input is None else io.BytesIO(call.input) as source:
                pipe.send(Returned(call.function(Parent(source, pipe))))
