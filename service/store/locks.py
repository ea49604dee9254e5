"""Row locks, which only PostgreSQL has.

Transactions cannot deadlock, since each waits for rows in one order: studies, then jobs by number, then block models by
id, then solids by id. A row that is out of that order is taken only if it is free.
"""

from typing import Any

from sqlalchemy import Select, func, select
from sqlalchemy.orm import Session


def locked(query: Select[Any], if_free: bool = False) -> Select[Any]:
    """FOR NO KEY UPDATE, which lets foreign keys be checked.

    PostgreSQL checks a run's study when a worker saves the run. A plain FOR UPDATE on the study would make that worker
    wait, out of order.
    """
    return query.with_for_update(key_share=True, skip_locked=if_free)


def take_turns(session: Session, name: str) -> None:
    """Waits for other transactions that gave this name. It comes before any row lock. SQLite's writers always do."""
    if session.get_bind().engine.name == "postgresql":
        session.execute(select(func.pg_advisory_xact_lock(1, func.hashtext(name))))
