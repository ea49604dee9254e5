"""Which workers are ready to solve."""

import secrets
import socket

from sqlalchemy import delete, func, select
from sqlalchemy.orm import Session

from service.store.database import Now, clock
from service.store.locks import locked
from service.store.tables import WorkerRow

BEAT = 3.0
SILENCE = 10.0


def new_worker_id() -> str:
    return f"{socket.gethostname()}/{secrets.token_hex(8)}"


def beat(session: Session, worker_id: str) -> None:
    session.merge(WorkerRow(id=worker_id, seen_at=clock(session)))


def forget(session: Session, worker_id: str | None = None) -> None:
    """Remove one worker, or all."""
    session.execute(delete(WorkerRow) if worker_id is None else delete(WorkerRow).where(WorkerRow.id == worker_id))


def forget_silent(session: Session) -> None:
    silent = select(WorkerRow.id).where(WorkerRow.seen_at < Now() - SILENCE)
    session.execute(delete(WorkerRow).where(WorkerRow.id.in_(locked(silent, if_free=True))))


def count_ready(session: Session, on_this_host: bool = False) -> int:
    query = select(func.count()).where(WorkerRow.seen_at > Now() - SILENCE)
    if on_this_host:
        query = query.where(WorkerRow.id.startswith(f"{socket.gethostname()}/", autoescape=True))
    return session.execute(query).scalar_one()
