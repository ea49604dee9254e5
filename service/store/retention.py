"""Removes what is old, a batch at a time."""

from sqlalchemy import ColumnElement, delete, exists, select
from sqlalchemy.orm import Session

from service.store import jobs, models, solids
from service.store.database import Now
from service.store.locks import locked
from service.store.tables import JobRow, JobSolidsRow, ModelRow, OutboxRow, SolidsRow, StudyRow

BATCH = 50


def expire(session: Session, days: float) -> int:
    """Remove jobs and studies that ended more than `days` ago, and models and solids as old that no job names."""
    cutoff = Now() - days * 86400
    removed = _expire_jobs(session, cutoff)
    unused = select(ModelRow).where(ModelRow.created_at < cutoff, ~exists().where(JobRow.model_id == ModelRow.id))
    named = exists().where(JobSolidsRow.solids_id == SolidsRow.id)
    unnamed = select(SolidsRow).where(SolidsRow.created_at < cutoff, ~named)
    for query, remove in (unused, models.remove), (unnamed, solids.remove):
        for row in session.scalars(locked(query.limit(BATCH), if_free=True)).all():
            remove(session, row)
            removed += 1
    return removed


def _expire_jobs(session: Session, cutoff: ColumnElement[float]) -> int:
    """Lone jobs and the runs of studies are locked together, to keep to the order of locks."""
    recent_run = exists().where(
        JobRow.study_id == StudyRow.id, JobRow.finished_at.is_(None) | (JobRow.finished_at >= cutoff)
    )
    ended = select(StudyRow).where(StudyRow.created_at < cutoff, ~recent_run)
    studies = session.scalars(locked(ended.limit(BATCH), if_free=True)).all()
    lone = session.scalars(select(JobRow.id).where(JobRow.study_id.is_(None), JobRow.finished_at < cutoff).limit(BATCH))
    is_old = JobRow.id.in_(lone.all()) | JobRow.study_id.in_([study.id for study in studies])
    old = session.scalars(locked(select(JobRow).where(is_old).order_by(JobRow.number))).all()
    jobs.remove(session, *old)
    for study in studies:
        session.delete(study)
    return len(studies) + sum(job.study_id is None for job in old)


def drop_orphaned_webhooks(session: Session) -> None:
    """The record of a deleted job's webhook goes once that webhook is settled."""
    orphans = select(OutboxRow.id).where(OutboxRow.due_at.is_(None), ~exists().where(JobRow.id == OutboxRow.job_id))
    session.execute(delete(OutboxRow).where(OutboxRow.id.in_(locked(orphans, if_free=True))))
