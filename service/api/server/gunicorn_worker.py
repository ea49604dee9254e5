"""gunicorn's threaded worker, made fit to stand behind a load balancer."""

import bisect
import contextlib
import math
import re
import select
import selectors
import socket
import struct
import threading
import time
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from functools import partial
from typing import Any

from gunicorn import util
from gunicorn.workers import gthread

from service.api.routes.operations import draining

STALL = 60  # Seconds for which a client may neither send nor read, after which it loses its thread.
# After any prefix. A poll with an escape in its query might be a long one.
PROBE = re.compile(rb"(GET|HEAD) [^ ?]*/healthz[ ?]")
POLL = re.compile(rb"GET [^ ?]*/v1/(jobs|schedules)(/\w+(/progress)?)?( |\?(?![^ ]*(wait|%)))")
HEAD_END = re.compile(rb"[^\r\n]\r\n\r\n")
HAS_BODY = re.compile(rb"\n(content-length|transfer-encoding)", re.IGNORECASE)
LONGEST_HEAD = 32768  # Bytes. A token makes a head a few thousand.
TOO_LONG = 431, "Request Header Fields Too Large", f"The headers are longer than {LONGEST_HEAD:,} bytes."
POLL_THREADS = 200
POLLS_AT_ONCE = 4  # More would only take the interpreter from each other.
POLL_PATIENCE = 0.2  # Seconds, after which those are taken to be held up, and one more goes ahead.


class Worker(gthread.ThreadWorker):
    """After SIGTERM it serves on for a while and fails its health checks, so that callers are sent elsewhere first."""

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.lanes = {PROBE: ThreadPoolExecutor(1), POLL: ThreadPoolExecutor(POLL_THREADS)}
        self.polling = threading.Semaphore(POLLS_AT_ONCE)
        self.lingering = ThreadPoolExecutor(8)
        self.drain_ends = math.inf

    def handle_exit(self, number: int, frame: Any) -> None:
        self.drain_ends = min(self.drain_ends, time.monotonic() + self.app.settings.drain_seconds)
        draining.set()
        self.max_keepalived = 0  # Every answer now says `Connection: close`.
        self._stop_once_drained()

    def notify(self) -> None:
        """gunicorn calls this at least once a second."""
        super().notify()
        self._stop_once_drained()

    def _stop_once_drained(self) -> None:
        if time.monotonic() >= self.drain_ends:
            super().handle_exit(None, None)

    def set_accept_enabled(self, enabled: bool) -> None:
        """At the stop, close the port. gunicorn keeps it open to the last, and whoever connected then gets a reset."""
        alive = self.alive
        super().set_accept_enabled(enabled and alive)
        if alive:
            return
        for listener in self.sockets:
            while select.select([listener], [], [], 0)[0]:
                self.accept(listener)
            listener.close()
        self.sockets: list[Any] = []
        for waiting in self.pending_conns:
            waiting.timeout = min(waiting.timeout, time.monotonic() + gthread.STOP_KEEPALIVE_LINGER)

    def enqueue_req(self, conn: Any) -> None:
        start = _peek(conn.sock)
        seen, conn.seen = getattr(conn, "seen", 0), 0
        head = (conn.parser.unreader.buf.getvalue() if conn.parser else b"") + (start or b"")
        is_closed = start is not None and len(start) <= seen  # It was woken with nothing new.
        is_whole = is_closed or HEAD_END.search(head)
        if not is_whole and len(head) < LONGEST_HEAD:
            return self._wait_for_request(conn, len(start or b""), is_new=not seen)
        if seen:
            _wake_at(conn.sock, 1)
        if not is_whole:
            with contextlib.suppress(OSError):
                util.write_error(conn.sock, *TOO_LONG)
            return self._close_later(conn)
        conn.data_ready = True
        lane = self._lane_for(head)
        handled = lane.submit(self._handle_poll if lane is self.lanes[POLL] else self.handle, conn)
        handled.add_done_callback(lambda done: self.method_queue.defer(self.finish_request, conn, done))

    def _lane_for(self, head: bytes) -> Executor:
        """Polls never wait behind slow requests, nor health checks behind polls that wait for the database."""
        can_stall = HAS_BODY.search(head) or not head.endswith(b"\r\n\r\n")
        lanes = (lane for kind, lane in self.lanes.items() if not can_stall and kind.match(head))
        lane: Executor = next(lanes, self.tpool)
        return lane

    def _handle_poll(self, conn: Any) -> Any:
        has_turn = self.polling.acquire(timeout=POLL_PATIENCE)
        try:
            return self.handle(conn)
        finally:
            if has_turn:
                self.polling.release()

    def _wait_for_request(self, conn: Any, seen: int, is_new: bool) -> None:
        """gunicorn would spend a thread on a head that has not all come. One that drips gets no more time."""
        conn.seen = seen
        if seen:
            _wake_at(conn.sock, seen + 1)
        if is_new:
            conn.timeout = time.monotonic() + STALL
        bisect.insort(self.pending_conns, conn, key=lambda waiting: waiting.timeout)
        self.poller.register(conn.sock, selectors.EVENT_READ, partial(self.on_pending_socket_readable, conn))

    def handle(self, conn: Any) -> Any:
        if not conn.initialized:
            _limit_stalls(conn.sock)
        return super().handle(conn)

    def finish_request(self, conn: Any, handled: Future[Any]) -> None:
        """gunicorn would wait in its main loop for a client to hang up, and every other client with it."""
        if handled.cancelled() or handled.exception() or handled.result():
            super().finish_request(conn, handled)
        else:
            self._close_later(conn)

    def _close_later(self, conn: Any) -> None:
        closed = self.lingering.submit(util.close_graceful, conn.sock)
        closed.add_done_callback(lambda _: self.method_queue.defer(self._count_out))

    def _count_out(self) -> None:
        self.nr_conns -= 1


def _peek(connection: socket.socket) -> bytes | None:
    """What has arrived, or None if nothing has."""
    try:
        return connection.recv(LONGEST_HEAD, socket.MSG_PEEK | socket.MSG_DONTWAIT)
    except BlockingIOError:
        return None
    except OSError:
        return b""


def _wake_at(connection: socket.socket, length: int) -> None:
    with contextlib.suppress(OSError):
        connection.setsockopt(socket.SOL_SOCKET, socket.SO_RCVLOWAT, length)


def _limit_stalls(connection: socket.socket) -> None:
    """Python's own timeout would limit the whole of a large download, and not each pause in it."""
    with contextlib.suppress(OSError):
        for option in socket.SO_RCVTIMEO, socket.SO_SNDTIMEO:
            connection.setsockopt(socket.SOL_SOCKET, option, struct.pack("ll", STALL, 0))
