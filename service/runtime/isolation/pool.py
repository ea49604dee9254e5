"""The children that answer isolated calls. One is kept for the next call while it stays small."""

import threading

from service.runtime.fork_server import Child, ForkServer

MOST_IDLE = 4
MOST_KEPT = 128 * 2**20  # A child that keeps more than this from its calls is ended, to give it back.


class Pool:
    def __init__(self, server: ForkServer) -> None:
        """The server's children must run `answer_calls`."""
        self.server = server
        self._idle: list[Child] = []
        self._fresh_memory = 0
        self._guard = threading.Lock()

    def take(self) -> Child:
        with self._guard:
            while self._idle:
                child = self._idle.pop()
                if not child.pipe.poll():  # An idle child has nothing to say, unless that it has died.
                    return child
                child.end()
        child = self.server.fork()
        child.pipe.recv()
        self._fresh_memory = child.private_memory()
        return child

    def give_back(self, child: Child) -> None:
        with self._guard:
            if len(self._idle) < MOST_IDLE and child.private_memory() - self._fresh_memory < MOST_KEPT:
                self._idle.append(child)
                return
        child.end()
