"""Starts solve processes, by asking a warm template process to fork.

Importing the solvers and loading their kernels takes seconds. A fork of a process that has done so takes
milliseconds, and each solve still gets a fresh process that can be measured and killed from outside.
"""

import contextlib
import os
import socket
import struct
from multiprocessing.connection import Connection

import psutil

from service.processes import python_module, spawn

NUMBER = struct.Struct("i")


class SolveProcess:
    def __init__(self, pid: int, pipe: Connection, control: socket.socket) -> None:
        self.process, self.pipe, self._control = psutil.Process(pid), pipe, control
        self._status: int | None = None

    def memory(self) -> int:
        try:
            return int(self.process.memory_info().rss)
        except psutil.Error:
            return 0

    def end(self) -> int:
        """Kill it if it still runs. Returns its exit status, negative for a signal."""
        if self._status is None:
            with contextlib.suppress(psutil.Error):
                self.process.kill()
            self.pipe.close()
            self._status = _read_number(self._control, otherwise=-9)
        return self._status


class Launcher:
    def __init__(self) -> None:
        self._start_template()

    def _start_template(self) -> None:
        self.control, theirs = socket.socketpair()
        # A forked child cannot use its parent's thread pools, and the solvers bring their own threads.
        single = {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}
        with theirs:
            command = python_module("worker.solve.template", str(theirs.fileno()))
            self.template = spawn(command, pass_fds=[theirs.fileno()], stdout=2, env=os.environ | single)
        if not _read_number(self.control, otherwise=0):
            raise RuntimeError("The solver failed to load. Its error is above in the log.")

    def prepare(self) -> None:
        """Replace a template that has died. That is slow, so do it before a lease or a time limit is running."""
        if self.template.poll() is not None:
            self.control.close()
            self._start_template()

    def launch(self) -> SolveProcess:
        ours, theirs = socket.socketpair()
        with ours, theirs:
            socket.send_fds(self.control, [b"."], [theirs.fileno()])
            pid = _read_number(self.control, otherwise=0)
            if not pid:
                self.template.wait()
                raise ConnectionError("The template process died.")
            return SolveProcess(pid, Connection(ours.detach()), self.control)


def _read_number(control: socket.socket, otherwise: int) -> int:
    try:
        return int(NUMBER.unpack(control.recv(NUMBER.size, socket.MSG_WAITALL))[0])
    except (OSError, struct.error):
        return otherwise
