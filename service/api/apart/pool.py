"""An API process's readers: started from a template, kept while they are small, and measured from outside."""

import contextlib
import os
import signal
import socket
import subprocess
import threading
from multiprocessing.connection import Connection

import psutil
from flask import Flask

from service.api.apart import template
from service.processes import python_module

MOST_IDLE = 4
MOST_KEPT = 128 * 2**20  # A reader that keeps more than this from its requests is ended, to give it back.
LONGEST_START, LONGEST_END = 120.0, 10.0


class Reader:
    """Raises EOFError or ConnectionError, here and on its pipe, if its process has died."""

    def __init__(self, pipe: Connection) -> None:
        self.pipe = pipe
        try:
            if not pipe.poll(LONGEST_START):
                raise EOFError
            self.process = psutil.Process(pipe.recv())
        except psutil.Error:
            raise EOFError from None
        self.fresh = self.memory()

    def memory(self) -> int:
        """Resident bytes, less those of libraries and other files, which the system can drop."""
        try:
            held = self.process.memory_info()
        except psutil.Error:
            return 0
        return int(held.rss - getattr(held, "shared", 0))

    def end(self) -> None:
        """Waits for its pipe to close, by when its memory is free."""
        with contextlib.suppress(psutil.Error):
            self.process.kill()
        with self.pipe, contextlib.suppress(EOFError, OSError):
            while self.pipe.poll(LONGEST_END):
                self.pipe.recv_bytes()


class Pool:
    def __init__(self) -> None:
        self._idle: list[Reader] = []
        self._control: socket.socket | None = None
        self._guard = threading.Lock()

    def fork_template(self, app: Flask) -> None:
        """Saves loading the API a second time. Only for a process that has served nothing yet."""
        self._control, theirs = socket.socketpair()
        if os.fork() == 0:
            try:
                signal.set_wakeup_fd(-1)
                # Above all the server's port, which must close when the server does.
                os.closerange(3, theirs.fileno())
                os.closerange(theirs.fileno() + 1, os.sysconf("SC_OPEN_MAX"))
                template.serve(theirs, app)
            finally:
                os._exit(1)
        theirs.close()

    def take(self) -> Reader:
        with self._guard:
            while self._idle:
                reader = self._idle.pop()
                if not reader.pipe.poll():  # An idle reader has nothing to say, unless that it has died.
                    return reader
                reader.end()
            pipe = self._new_pipe()
        return Reader(pipe)

    def give_back(self, reader: Reader) -> None:
        with self._guard:
            if len(self._idle) < MOST_IDLE and reader.memory() - reader.fresh < MOST_KEPT:
                return self._idle.append(reader)
        reader.end()

    def _new_pipe(self) -> Connection:
        ours, theirs = socket.socketpair()
        with ours, theirs:
            try:
                socket.send_fds(self._control or self._start_template(), [b"."], [theirs.fileno()])
            except ConnectionError:
                socket.send_fds(self._start_template(), [b"."], [theirs.fileno()])
            return Connection(ours.detach())

    def _start_template(self) -> socket.socket:
        """From nothing, since this process has threads by now. It ends when its socket closes."""
        self._control, theirs = socket.socketpair()
        with theirs:
            command = python_module(template.__name__, str(theirs.fileno()))
            self._template = subprocess.Popen(command, stdin=subprocess.DEVNULL, pass_fds=[theirs.fileno()])
        return self._control
