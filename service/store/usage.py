"""What a tenant has stored and has running."""

from dataclasses import dataclass
from typing import Any

from sqlalchemy import and_, func, select
from sqlalchemy.orm import Session

from service.store.listing import text_length
from service.store.tables import JOB, SCHEDULE, BlobRow, JobRow, ModelRow, Owned, SolidsRow, StudyRow


@dataclass(frozen=True)
class Stored:
    count: int
    bytes: int


def stored_by(session: Session, tenant: str) -> dict[str, Stored]:
    """As it is stored, compressed. A job counts its request, its result and the blocks that its exports need."""

    def of(table: type[Owned], length: Any, *conditions: Any) -> Stored:
        own = and_(table.tenant == tenant, *conditions)
        count, in_rows = session.execute(select(func.count(), func.sum(length)).where(own)).one()
        owners = BlobRow.owner_id.in_(select(table.id).where(own))
        return Stored(
            count, (in_rows or 0) + (session.scalar(select(func.sum(func.length(BlobRow.data))).where(owners)) or 0)
        )

    return {
        "block_models": of(ModelRow, text_length(ModelRow.summary)),
        "solids": of(SolidsRow, text_length(SolidsRow.summary)),
        "jobs": of(JobRow, JobRow.request_bytes, JobRow.kind == JOB),
        "schedules": of(JobRow, JobRow.request_bytes, JobRow.kind == SCHEDULE),
        "studies": of(StudyRow, StudyRow.request_bytes),
    }


def stored_bytes(session: Session, tenant: str) -> int:
    return sum(each.bytes for each in stored_by(session, tenant).values())


def count_jobs(session: Session, tenant: str, state: str) -> int:
    return session.execute(select(func.count()).where(JobRow.tenant == tenant, JobRow.state == state)).scalar_one()
