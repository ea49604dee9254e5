"""Connections to PostgreSQL that notice a server which has gone silent or read-only."""

import contextlib
import math
import threading
import time
from collections.abc import Callable
from typing import Any

import psycopg
from psycopg.abc import RV, PQGen
from psycopg.conninfo import timeout_from_conninfo
from psycopg.errors import ConnectionTimeout, ReadOnlySqlTransaction
from sqlalchemy import URL, Engine, create_engine, event
from sqlalchemy.engine import ExceptionContext
from sqlalchemy.exc import InvalidatePoolError

BEGIN_READING = "BEGIN ISOLATION LEVEL REPEATABLE READ"
BEGIN_WRITING = "BEGIN"
FRESH = 0.25  # Seconds for which a connection that worked is trusted.
REST = 1.0  # Seconds for which a server that did not answer is not tried again.
LONGEST_STATEMENT = 900.0  # Seconds, however busy the server says that it is.
# libpq's parameters, unless the URL gives its own. `connect_timeout` also times every silence.
DEFAULTS = {
    "client_encoding": "utf8",  # Or psycopg would give bytes for the text of a SQL_ASCII database.
    "connect_timeout": 5,
    "keepalives_idle": 10,
    "keepalives_interval": 5,
    "tcp_user_timeout": 30_000,
    "target_session_attrs": "read-write",
}
# A worker frozen inside a transaction would otherwise hold its job's row for ever.
SETTLE_IN = "SELECT pg_backend_pid(), set_config('idle_in_transaction_session_timeout', '20s', false)"
AT_WORK = """SELECT 1 FROM pg_stat_activity
             WHERE pid = %s AND state = 'active' AND wait_event_type IS DISTINCT FROM 'Client'"""


class _Connection(psycopg.Connection[Any]):
    """psycopg waits for an answer for ever, and TCP's own timers do not run if a proxy acknowledges each packet."""

    patience = math.inf
    is_at_work: Callable[[], bool] | None = None

    def wait(self, gen: PQGen[RV], *arguments: Any, **options: Any) -> RV:
        return super().wait(self._unless_silent(gen), *arguments, **options)

    def _unless_silent(self, steps: PQGen[RV]) -> PQGen[RV]:
        try:
            wanted = next(steps)
            heard = vouched = time.monotonic()
            while True:
                ready = yield wanted
                if not ready and time.monotonic() > vouched + self.patience:
                    if time.monotonic() < heard + LONGEST_STATEMENT and self.is_at_work and self.is_at_work():
                        vouched = time.monotonic()
                    elif not (ready := (yield wanted)):  # The answer may have come while we asked.
                        self.pgconn.finish()
                        raise psycopg.OperationalError("The database has gone silent.")
                wanted = steps.send(ready)
                if ready:
                    heard = vouched = time.monotonic()
        except StopIteration as end:
            answer: RV = end.value
            return answer


class _Server:
    """While it is silent, one thread at a time tries it, and the others fail at once."""

    def __init__(self) -> None:
        self.silent_at: float | None = None
        self.trying = threading.Lock()

    def connect(self, parameters: dict[str, Any]) -> _Connection:
        connection = self._open(parameters)
        [(backend, _)] = connection.execute(SETTLE_IN)
        connection.is_at_work = lambda: self._is_at_work(backend, parameters)
        return connection

    def _is_at_work(self, backend: int, parameters: dict[str, Any]) -> bool:
        """A slow statement is as quiet as a dead connection. Only a second connection can tell them apart."""
        with contextlib.suppress(psycopg.Error), self._open(parameters) as second:
            return second.execute(AT_WORK, [backend]).fetchone() is not None
        return False

    def _open(self, parameters: dict[str, Any]) -> _Connection:
        with contextlib.ExitStack() as held:
            if (silent_at := self.silent_at) is not None:
                if time.monotonic() < silent_at + REST or not self.trying.acquire(blocking=False):
                    raise psycopg.OperationalError("The database did not answer a moment ago.")
                held.callback(self.trying.release)
            try:
                connection = _Connection.connect(autocommit=True, **parameters)
            except ConnectionTimeout:
                self.silent_at = time.monotonic()
                raise
            self.silent_at = None
        connection.patience = timeout_from_conninfo(parameters)
        return connection


def engine(url: URL, **options: Any) -> Engine:
    """Its connections begin no transaction until they are told to."""
    defaults = {name: value for name, value in DEFAULTS.items() if name not in url.query}
    made = create_engine(url.set(drivername="postgresql+psycopg"), connect_args=defaults, pool_use_lifo=True, **options)
    server = _Server()
    event.listen(made, "do_connect", lambda _dialect, _record, _arguments, parameters: server.connect(parameters))
    event.listen(made, "handle_error", _leave_a_read_only_server)
    _ping_when_stale(made)
    return made


def _leave_a_read_only_server(context: ExceptionContext) -> None:
    """After a failover, the pool's connections may still lead to the old primary."""
    if isinstance(context.original_exception, ReadOnlySqlTransaction):
        context.is_disconnect = True


def _ping_when_stale(made: Engine) -> None:
    """Test a connection that has lain idle. Testing every one would double the round trips of a poll."""

    @event.listens_for(made, "checkin")
    def stamp(_: Any, record: Any) -> None:
        record.info["returned"] = time.monotonic()

    @event.listens_for(made, "checkout")
    def ping(connection: Any, record: Any, _: Any) -> None:
        if time.monotonic() > record.info.get("returned", math.inf) + FRESH:
            try:
                made.dialect.do_ping(connection)
            except psycopg.Error as error:
                raise InvalidatePoolError from error  # Or each of the others would be waited for in turn.
