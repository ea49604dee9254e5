"""Connections, transactions and migrations, on SQLite or PostgreSQL."""

import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from sqlalchemy import URL, Connection, Double, Engine, event, func, make_url, select
from sqlalchemy.exc import ArgumentError
from sqlalchemy.ext.compiler import compiles
from sqlalchemy.orm import Session
from sqlalchemy.sql.functions import FunctionElement

from service.store import postgresql, sqlite

MIGRATION_LOCK = 0x6F70656E


class Now(FunctionElement[float]):
    """The database's clock, in seconds since 1970."""

    type = Double()
    inherit_cache = True


@compiles(Now, "sqlite")
def _sqlite_now(*_: Any, **__: Any) -> str:
    return "((julianday('now') - 2440587.5) * 86400.0)"


@compiles(Now, "postgresql")
def _postgresql_now(*_: Any, **__: Any) -> str:
    return "CAST(extract(epoch FROM clock_timestamp()) AS double precision)"


def clock(session: Session) -> float:
    return session.execute(select(Now())).scalar_one()


def new_id(prefix: str) -> str:
    return f"{prefix}_{secrets.token_hex(12)}"


class Database:
    def __init__(self, url: str, connections: int = 8, lock_patience: float = 60.0) -> None:
        """`connections` is the most that it takes of PostgreSQL's. A writer waits `lock_patience` for SQLite."""
        address = _url(url)
        # Parameters hold block models and webhook secrets, which must stay out of error logs.
        options = {"hide_parameters": True, "pool_size": connections}
        if address.get_backend_name() == "sqlite":
            self.engine = sqlite.engine(address, lock_patience, max_overflow=-1, **options)
            reads, writes = sqlite.BEGIN_READING, sqlite.BEGIN_WRITING
        else:
            self.engine = postgresql.engine(address, max_overflow=0, **options)
            reads, writes = postgresql.BEGIN_READING, postgresql.BEGIN_WRITING
        self._reader = _beginning(self.engine, reads)
        self._writer = _beginning(self.engine, writes)

    @contextmanager
    def reading(self) -> Iterator[Session]:
        """It sees one moment, so a result cannot change between two of its statements."""
        # It ends in a commit, since after a rollback psycopg forgets the statements that it has prepared.
        with self._reader.begin() as connection, Session(connection, expire_on_commit=False) as session:
            yield session

    def disconnect(self) -> None:
        self.engine.dispose()

    def glancing(self) -> Connection:
        """For reads that need not agree with each other. A session and a transaction would double a poll's cost."""
        return self.engine.connect()

    @contextmanager
    def writing(self) -> Iterator[Session]:
        """One transaction, committed on leaving."""
        with Session(self._writer, expire_on_commit=False) as session, session.begin():
            yield session

    def migrate(self) -> None:
        from service.store import schema  # Here, since few processes need alembic and it would slow the start of all.

        with self._writer.begin() as connection:
            if self.engine.name == "postgresql":
                connection.execute(select(func.pg_advisory_xact_lock(MIGRATION_LOCK)))
            schema.upgrade(connection)

    def is_migrated(self) -> bool:
        from service.store import schema

        with self.engine.connect() as connection:
            return schema.is_current(connection)


def _url(address: str) -> URL:
    try:
        url = make_url(address)
    except ValueError:  # Its message may quote a part of the password.
        raise ArgumentError("Not a database URL.") from None
    if url.get_backend_name() not in ("sqlite", "postgres", "postgresql"):
        raise ArgumentError("Only PostgreSQL and SQLite are supported.")
    return url


def _beginning(engine: Engine, statement: str) -> Engine:
    """The same pool, with transactions that begin so."""
    view = engine.execution_options()
    event.listen(view, "begin", lambda connection: connection.exec_driver_sql(statement))
    return view
