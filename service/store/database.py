"""Connections, transactions and migrations, on SQLite or PostgreSQL."""

import math
import secrets
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Double, Engine, create_engine, event, func, make_url, select
from sqlalchemy.exc import ArgumentError, DisconnectionError
from sqlalchemy.ext.compiler import compiles
from sqlalchemy.orm import Session
from sqlalchemy.sql.functions import FunctionElement

FRESH = 0.25  # Seconds for which a connection that worked is trusted.
MIGRATION_LOCK = 0x6F70656E
# Without these, a server that vanishes in a failover holds its clients for a quarter of an hour.
PATIENCE = {"connect_timeout": 5, "keepalives_idle": 10, "keepalives_interval": 5, "tcp_user_timeout": 30_000}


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
    def __init__(self, url: str) -> None:
        self.engine = _engine(url)
        # Sessions that only read see one moment, so a result cannot change between two of their statements.
        sqlite = self.engine.name == "sqlite"
        self._reader = self.engine if sqlite else self.engine.execution_options(isolation_level="REPEATABLE READ")
        # A pool of its own, since switching a connection's isolation costs as much as a poll's query.
        self._glancer = self.engine if sqlite else _engine(url, isolation_level="AUTOCOMMIT")
        self._writer = self.engine.execution_options(writes=True)

    @contextmanager
    def reading(self) -> Iterator[Session]:
        with Session(self._reader, expire_on_commit=False) as session:
            yield session

    def disconnect(self) -> None:
        self.engine.dispose()
        self._glancer.dispose()

    def glancing(self) -> Session:
        """For reads that need not agree with each other. With no transaction, a poll makes half the round trips."""
        return Session(self._glancer, expire_on_commit=False)

    @contextmanager
    def writing(self) -> Iterator[Session]:
        """One transaction, committed on leaving."""
        with Session(self._writer, expire_on_commit=False) as session, session.begin():
            yield session

    def migrate(self) -> None:
        settings = _alembic()
        with self._writer.begin() as connection:
            if self.engine.name == "postgresql":
                connection.execute(select(func.pg_advisory_xact_lock(MIGRATION_LOCK)))
            settings.attributes["connection"] = connection
            command.upgrade(settings, "head")

    def is_migrated(self) -> bool:
        with self.engine.connect() as connection:
            found = MigrationContext.configure(connection).get_current_revision()
        return found == ScriptDirectory.from_config(_alembic()).get_current_head()


def _alembic() -> Config:
    settings = Config()
    settings.set_main_option("script_location", "migrations:.")
    return settings


def _ping_when_stale(engine: Engine) -> None:
    """Test a connection that has lain idle. Testing every one would double the round trips of a poll."""

    @event.listens_for(engine, "checkin")
    def stamp(_: Any, record: Any) -> None:
        record.info["returned"] = time.monotonic()

    @event.listens_for(engine, "checkout")
    def ping(connection: Any, record: Any, _: Any) -> None:
        if time.monotonic() > record.info.get("returned", math.inf) + FRESH:
            try:
                engine.dialect.do_ping(connection)
            except engine.dialect.loaded_dbapi.Error as error:
                raise DisconnectionError from error


def _engine(address: str, **more: Any) -> Engine:
    try:
        url = make_url(address)
    except ValueError:  # Its message may quote a part of the password.
        raise ArgumentError("Not a database URL.") from None
    # Parameters hold block models and webhook secrets, which must stay out of error logs.
    options: dict[str, Any] = {"hide_parameters": True, "pool_size": 8, "max_overflow": 16, **more}
    if url.get_backend_name() not in ("sqlite", "postgres", "postgresql"):
        raise ArgumentError("Only PostgreSQL and SQLite are supported.")
    if url.get_backend_name() != "sqlite":
        if url.drivername in ("postgres", "postgresql"):
            url = url.set(drivername="postgresql+psycopg")
        patience = {name: value for name, value in PATIENCE.items() if name not in url.query}
        engine = create_engine(url, connect_args=patience, pool_use_lifo=True, **options)
        _ping_when_stale(engine)

        @event.listens_for(engine, "connect")
        def limit_idling(connection: Any, _: Any) -> None:
            # A worker frozen inside a transaction would otherwise hold its job's row for ever.
            connection.execute("SET idle_in_transaction_session_timeout = '20s'")
            connection.commit()

        return engine
    engine = create_engine(url, connect_args={"timeout": 60, "isolation_level": None}, **options)

    @event.listens_for(engine, "connect")
    def prepare(connection: Any, _: Any) -> None:
        for pragma in "journal_mode = WAL", "foreign_keys = ON", "journal_size_limit = 67108864":
            connection.execute(f"PRAGMA {pragma}")

    @event.listens_for(engine, "begin")
    def begin(connection: Any) -> None:
        # A reader that turns writer fails at once if another has written, so writers take the lock up front.
        connection.exec_driver_sql("BEGIN IMMEDIATE" if connection.get_execution_options().get("writes") else "BEGIN")

    return engine
