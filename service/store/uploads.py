"""Files that are read after their request has been answered. The API's process that reads one holds its lease."""

from sqlalchemy import delete, update
from sqlalchemy.orm import Session

from service.store.database import Now, clock, new_id
from service.store.tables import Document, UploadRow

KEPT = 86400  # Seconds.


def add(session: Session, tenant: str, lease: float) -> UploadRow:
    now = clock(session)
    row = UploadRow(id=new_id("upload"), tenant=tenant, created_at=now, lease_until=now + lease)
    session.add(row)
    return row


def renew(session: Session, id: str, lease: float) -> None:
    session.execute(update(UploadRow).where(UploadRow.id == id).values(lease_until=Now() + lease))


def end(session: Session, id: str, location: str | None, error: Document | None) -> None:
    session.execute(
        update(UploadRow).where(UploadRow.id == id).values(lease_until=None, location=location, error=error)
    )


def forget_old(session: Session) -> None:
    session.execute(delete(UploadRow).where(UploadRow.created_at < Now() - KEPT))
