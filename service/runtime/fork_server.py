"""A fork server: a process that has loaded the slow imports once, and forks a fresh child for each piece of work.

A fork takes milliseconds, and each child can still be measured and killed from outside. The server itself does no work,
so it holds no pool of threads and no database connection, neither of which a fork could use.

To ask for a child, the client sends two sockets. The child talks on the first. On the second the server reports the
child's process id, and later its exit status.
"""

import contextlib
import faulthandler
import gc
import os
import select
import signal
import socket
import struct
import subprocess
import threading
from collections.abc import Callable
from multiprocessing.connection import Connection
from typing import NoReturn

import psutil
import structlog

from service.runtime.processes import die_with

NUMBER = struct.Struct("i")
LONGEST_FORK = 120.0  # Seconds.
LONGEST_END = 10.0

Work = Callable[[Connection], None]  # What a child does with its pipe.
Starter = Callable[[int], subprocess.Popen[bytes]]  # Starts a process that calls `serve` on this descriptor.

log = structlog.get_logger()


class ForkFailed(ConnectionError):
    pass


class Child:
    """Its pipe raises EOFError or ConnectionError once its process has died."""

    def __init__(self, pid: int, pipe: Connection, reports: socket.socket) -> None:
        self.process = psutil.Process(pid)
        self.pipe = pipe
        self._reports = reports
        self._status: int | None = None

    def memory(self) -> int:
        """Resident bytes."""
        try:
            return int(self.process.memory_info().rss)
        except psutil.Error:
            return 0

    def private_memory(self) -> int:
        """Resident bytes, less those of libraries and other files, which the system can drop."""
        try:
            held = self.process.memory_info()
        except psutil.Error:
            return 0
        return int(held.rss - getattr(held, "shared", 0))

    def end(self) -> int:
        """Kill it if it still runs, and wait until its memory is free. Returns its status, negative for a signal."""
        if self._status is None:
            with contextlib.suppress(psutil.Error):
                self.process.kill()
            self.pipe.close()
            with self._reports:
                status = _read_number(self._reports, LONGEST_END)
            self._status = -signal.SIGKILL if status is None else status
        return self._status


class ForkServer:
    """The client's side. Threads may share it. A server that has died is replaced."""

    def __init__(self, start: Starter) -> None:
        self._start = start
        self._control: socket.socket | None = None
        self.process: subprocess.Popen[bytes] | None = None
        self._guard = threading.Lock()

    def start_from_this_process(self, work: Work) -> None:
        """Saves loading everything a second time. Only for a process that has started no thread yet."""
        self._control, theirs = socket.socketpair()
        if os.fork() == 0:
            try:
                # Above all the listening port, which must close when its owner does.
                signal.set_wakeup_fd(-1)
                os.closerange(3, theirs.fileno())
                os.closerange(theirs.fileno() + 1, os.sysconf("SC_OPEN_MAX"))
                serve(theirs, work)
            finally:
                os._exit(1)
        theirs.close()
        _read_number(self._control)

    def prepare(self) -> None:
        """Start the server unless it is running. That is slow, so do it before any clock is running."""
        with self._guard:
            self._running()

    def fork(self) -> Child:
        with contextlib.ExitStack() as on_failure:
            pipe, their_pipe = socket.socketpair()
            reports, their_reports = socket.socketpair()
            on_failure.enter_context(pipe)
            on_failure.enter_context(reports)
            with their_pipe, their_reports, self._guard:
                socket.send_fds(self._running(), [b"."], [their_pipe.fileno(), their_reports.fileno()])
            pid = _read_number(reports, LONGEST_FORK)
            if pid is None:
                raise ForkFailed("The fork server made no process.")
            try:
                child = Child(pid, Connection(pipe.detach()), reports)
            except psutil.Error:
                raise ForkFailed("The new process died at once.") from None
            on_failure.pop_all()
        return child

    def _running(self) -> socket.socket:
        if self._control and not _has_closed(self._control):
            return self._control
        if self._control:
            self._control.close()
        if self.process:
            self.process.wait()
        self._control = None
        control, theirs = socket.socketpair()
        with theirs:
            self.process = self._start(theirs.fileno())
        if _read_number(control) is None:
            control.close()
            raise ForkFailed("The fork server failed to load. Its error is above in the log.")
        self._control = control
        return control


def _has_closed(control: socket.socket) -> bool:
    """After its first message a server says nothing here, so anything to read is the end."""
    try:
        control.recv(1, socket.MSG_PEEK | socket.MSG_DONTWAIT)
    except BlockingIOError:
        return False
    except OSError:
        pass
    return True


def _read_number(source: socket.socket, timeout: float | None = None) -> int | None:
    waiting = select.poll()
    waiting.register(source, select.POLLIN)
    if not waiting.poll(None if timeout is None else 1000 * timeout):
        return None
    try:
        return int(NUMBER.unpack(source.recv(NUMBER.size, socket.MSG_WAITALL))[0])
    except (OSError, struct.error):
        return None


def serve(control: socket.socket, work: Work) -> NoReturn:
    """The server's side. It ends when the client's socket closes, and its children end with it."""
    faulthandler.enable()
    gc.freeze()  # Or else a child's first collection copies every page.
    for stop in signal.SIGINT, signal.SIGTERM:  # One sent to the whole group must let the work finish.
        signal.signal(stop, signal.SIG_IGN)
    woken, waker = os.pipe()
    os.set_blocking(waker, False)
    signal.set_wakeup_fd(waker, warn_on_full_buffer=False)
    signal.signal(signal.SIGCHLD, lambda *_: None)
    waiting = select.poll()
    waiting.register(control, select.POLLIN)
    waiting.register(woken, select.POLLIN)

    server = os.getpid()
    reports: dict[int, int] = {}  # For each child's id, where its status is to go.
    _write_number(control.fileno(), server)
    while True:
        ready = dict(waiting.poll())
        if woken in ready:
            os.read(woken, 4096)
            _report_ended(reports)
        if control.fileno() not in ready:
            continue
        descriptors = socket.recv_fds(control, 1, 2)[1]
        if not descriptors:
            os._exit(0)
        pipe, report = descriptors
        try:
            pid = os.fork()
        except OSError:  # With no room for a process, the client finds its sockets closed.
            os.close(report)
        else:
            if pid == 0:
                _become_child(pipe, work, server, [control.detach(), woken, waker, report, *reports.values()])
            reports[pid] = report
            _write_number(report, pid)
        os.close(pipe)


def _report_ended(reports: dict[int, int]) -> None:
    for pid in list(reports):
        ended, status = os.waitpid(pid, os.WNOHANG)
        if ended:
            _write_number(reports[pid], os.waitstatus_to_exitcode(status))
            os.close(reports.pop(pid))


def _write_number(descriptor: int, number: int) -> None:
    with contextlib.suppress(OSError):  # The client may have gone.
        os.write(descriptor, NUMBER.pack(number))


def _become_child(pipe: int, work: Work, server: int, not_its_own: list[int]) -> NoReturn:
    try:
        die_with(server)
        signal.set_wakeup_fd(-1)
        signal.signal(signal.SIGCHLD, signal.SIG_DFL)
        for descriptor in not_its_own:
            os.close(descriptor)
        work(Connection(pipe))
    except BaseException:
        log.exception("a child process crashed")
    finally:
        os._exit(0)
