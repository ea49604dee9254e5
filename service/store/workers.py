"""Which workers are ready to solve."""

from sqlalchemy import delete, func, select
from sqlalchemy.orm import Session

from service.store.database import Now, clock
from service.store.tables import WorkerRow

BEAT = 3.0
SILENCE = 10.0


def beat(session: Session, worker_id: str) -> None:
    session.merge(WorkerRow(id=worker_id, seen_at=clock(session)))


def forget(session: Session, worker_id: str | None = None) -> None:
    """Remove one worker, or all."""
    session.execute(delete(WorkerRow) if worker_id is None else delete(WorkerRow).where(WorkerRow.id == worker_id))


def forget_silent(session: Session) -> None:
    session.execute(delete(WorkerRow).where(WorkerRow.seen_at < Now() - SILENCE))


def count_ready(session: Session) -> int:
    return session.execute(select(func.count()).where(WorkerRow.seen_at > Now() - SILENCE)).scalar_one()
