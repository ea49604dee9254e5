"""What a tenant has stored and has running."""

from dataclasses import dataclass

from sqlalchemy import func, select
from sqlalchemy.orm import Session

from service.store.tables import BlobRow, JobRow, ModelRow, Owned, SolidsRow


@dataclass(frozen=True)
class Stored:
    count: int
    bytes: int


def stored_by(session: Session, tenant: str) -> dict[str, Stored]:
    """As it is stored, compressed. A job counts its request, its result and the blocks that its exports need."""

    def of(table: type[Owned], more: int = 0) -> Stored:
        own = select(table.id).where(table.tenant == tenant)
        size = session.scalar(select(func.sum(func.length(BlobRow.data))).where(BlobRow.owner_id.in_(own)))
        return Stored(
            session.execute(select(func.count()).select_from(own.subquery())).scalar_one(), (size or 0) + more
        )

    requests = session.scalar(select(func.sum(JobRow.request_bytes)).where(JobRow.tenant == tenant))
    return {"block_models": of(ModelRow), "solids": of(SolidsRow), "jobs": of(JobRow, requests or 0)}


def stored_bytes(session: Session, tenant: str) -> int:
    return sum(each.bytes for each in stored_by(session, tenant).values())


def count_jobs(session: Session, tenant: str, state: str) -> int:
    return session.execute(select(func.count()).where(JobRow.tenant == tenant, JobRow.state == state)).scalar_one()
