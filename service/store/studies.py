"""A study is a set of ordinary jobs, and has no state of its own beyond theirs."""

from collections.abc import Sequence

from sqlalchemy import select
from sqlalchemy.orm import Session, defer

from service.store import jobs
from service.store.listing import Conflict
from service.store.locks import locked
from service.store.tables import UNFINISHED, JobRow, StudyRow


def runs_of(session: Session, study: StudyRow, lock: bool = False) -> Sequence[JobRow]:
    """Their requests are read only when used, which must be within the session."""
    query = select(JobRow).where(JobRow.study_id == study.id).order_by(JobRow.number)
    return session.scalars((locked(query) if lock else query).options(defer(JobRow.request))).all()


def state_of(study: StudyRow, runs: Sequence[JobRow]) -> str:
    """A study succeeds if any run does: one failed run does not spoil the rest."""
    states = {run.state for run in runs}
    if states == {"queued"}:
        return "queued"
    if states.intersection(UNFINISHED):
        return "running"
    if study.cancelled or states <= {"cancelled"}:
        return "cancelled"
    return "succeeded" if "succeeded" in states else "failed"


def cancel(session: Session, study: StudyRow) -> None:
    """Runs that have finished keep their results."""
    unfinished = [run for run in runs_of(session, study, lock=True) if run.state in UNFINISHED]
    if not unfinished and not study.cancelled:
        raise Conflict("The study has already ended.")
    study.cancelled = True
    for run in unfinished:
        jobs.cancel(session, run)


def remove(session: Session, study: StudyRow) -> None:
    runs = runs_of(session, study, lock=True)
    if any(run.state in UNFINISHED for run in runs):
        raise Conflict("The study has unfinished runs. Cancel it first.")
    jobs.remove(session, *runs)
    session.delete(study)
