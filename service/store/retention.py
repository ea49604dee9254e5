"""Removes what is old, a batch at a time."""

from sqlalchemy import delete, exists, select
from sqlalchemy.orm import Session

from service.store import jobs, models, solids, studies
from service.store.database import Now
from service.store.tables import JobRow, JobSolidsRow, ModelRow, OutboxRow, SolidsRow, StudyRow

BATCH = 50


def expire(session: Session, days: float) -> int:
    """Remove jobs and studies that ended more than `days` ago, and models and solids as old that no job names."""
    cutoff = Now() - days * 86400
    lone = select(JobRow).where(JobRow.study_id.is_(None), JobRow.finished_at < cutoff)
    recent_run = exists().where(
        JobRow.study_id == StudyRow.id, JobRow.finished_at.is_(None) | (JobRow.finished_at >= cutoff)
    )
    ended = select(StudyRow).where(StudyRow.created_at < cutoff, ~recent_run)
    unused = select(ModelRow).where(ModelRow.created_at < cutoff, ~exists().where(JobRow.model_id == ModelRow.id))
    named = exists().where(JobSolidsRow.solids_id == SolidsRow.id)
    unnamed = select(SolidsRow).where(SolidsRow.created_at < cutoff, ~named)
    kinds = (lone, jobs.remove), (ended, studies.remove), (unused, models.remove), (unnamed, solids.remove)
    removed = 0
    for query, remove in kinds:
        for row in session.scalars(query.limit(BATCH).with_for_update(skip_locked=True)).all():
            remove(session, row)
            removed += 1
    return removed


def drop_orphaned_webhooks(session: Session) -> None:
    """The record of a deleted job's webhook goes once that webhook is settled."""
    session.execute(delete(OutboxRow).where(OutboxRow.due_at.is_(None), ~exists().where(JobRow.id == OutboxRow.job_id)))
