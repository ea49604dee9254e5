"""Connections to SQLite, where one writer at a time locks the whole database."""

import sqlite3
from pathlib import Path
from typing import Any

from sqlalchemy import URL, Engine, create_engine, event

from service.settings import BadSetting

BEGIN_READING = "BEGIN"
# A reader that turns writer fails at once if another has written, so writers take the lock up front.
BEGIN_WRITING = "BEGIN IMMEDIATE"
OLDEST = (3, 35)  # The first with UPDATE ... RETURNING, by which a job is claimed.


def url_of(file: Path) -> str:
    return URL.create("sqlite", database=str(file)).render_as_string()


def is_locked(error: Exception) -> bool:
    """Whether this only says that another writer has been slow."""
    return getattr(getattr(error, "orig", None), "sqlite_errorname", "").startswith("SQLITE_BUSY")


def engine(url: URL, lock_patience: float, **options: Any) -> Engine:
    """Its connections begin no transaction until they are told to."""
    if sqlite3.sqlite_version_info < OLDEST:
        raise BadSetting(
            f"This Python has SQLite {sqlite3.sqlite_version}, and {OLDEST[0]}.{OLDEST[1]} or later is needed. "
            "Use a newer Python, or set OPENSTOPE_DATABASE_URL to a PostgreSQL."
        )
    made = create_engine(url, connect_args={"timeout": lock_patience, "isolation_level": None}, **options)

    @event.listens_for(made, "connect")
    def prepare(connection: Any, _: Any) -> None:
        for pragma in "journal_mode = WAL", "foreign_keys = ON", "journal_size_limit = 67108864":
            connection.execute(f"PRAGMA {pragma}")

    return made
