"""Whether the database has room to store more."""

import os
import shutil
from pathlib import Path

from sqlalchemy.exc import DBAPIError

from service.store import blobs
from service.store.database import Database, new_id

DISK_FULL = "53100"  # PostgreSQL's code.
TRIAL = 2**17  # Bytes. A small row may still fit in a page that is already on the disk.
LEAST_FREE = 2**24


def is_full(error: BaseException) -> bool:
    cause = getattr(error, "orig", None)
    return getattr(cause, "sqlstate", None) == DISK_FULL or getattr(cause, "sqlite_errorname", None) == "SQLITE_FULL"


def has_room(database: Database) -> bool:
    """SQLite's disk is asked, since a trial would wait for its one writer. PostgreSQL's is not ours to see."""
    if database.engine.name == "sqlite":
        return shutil.disk_usage(Path(database.engine.url.database or "").parent).free >= LEAST_FREE
    try:
        with database.writing() as session, session.begin_nested() as trial:
            blobs.save(session, new_id("trial"), {"trial": os.urandom(TRIAL)})
            trial.rollback()
    except DBAPIError as error:
        if is_full(error):
            return False
        raise
    return True
