"""The life of a job or a schedule: queued → running → succeeded, failed or cancelled. Every change of state is here.

Each function that takes a row expects it locked, inside the caller's transaction.
"""

import json
from collections.abc import Mapping
from typing import Any, cast

from sqlalchemy import Connection, bindparam, case, func, select, update
from sqlalchemy.orm import Session

from service.mine.documents import document_of
from service.mine.notice import Notice, as_json
from service.mine.result.result import StopReason
from service.store import blobs, models, outbox, results, schedules
from service.store.database import Now, clock, new_id
from service.store.listing import Conflict, lock_each, searchable
from service.store.locks import locked, take_turns
from service.store.results import AnyResult
from service.store.tables import ID_PREFIXES, JOB, UNFINISHED, JobRow, ModelRow, ProgressRow

_JOBS = JobRow.__table__.c
_IF_SHORT = case((_JOBS.request_bytes <= bindparam("longest"), _JOBS.request)).label("request")
_SHOWN = [
    "id",
    "kind",
    "state",
    "attempt",
    "study_id",
    "created_at",
    "started_at",
    "finished_at",
    "phase",
    "objective",
    "bound",
    "elapsed",
    "error",
]
_GLANCE = select(_IF_SHORT, *(_JOBS[name] for name in _SHOWN)).where(
    _JOBS.tenant == bindparam("tenant"), _JOBS.id == bindparam("id")
)


def add(session: Session, tenant: str, request: Mapping[str, Any], kind: str = JOB, **columns: Any) -> JobRow:
    """The webhook's secret is kept apart, so that nothing which shows the request can show it."""
    request = dict(request)
    secret = None
    if "webhook" in request:
        request["webhook"] = dict(request["webhook"])
        secret = request["webhook"].pop("secret")
    columns |= {
        "model_id": request["block_model"]["id"] if kind == JOB else "",
        "request": request,
        "webhook_secret": secret,
        "name": searchable(request.get("name") or ""),
        "layout": request.get("design", {}).get("layout"),
        "priority": request.get("priority", 0),
        "request_bytes": len(json.dumps(request)),
    }
    job = JobRow(id=new_id(ID_PREFIXES[kind]), kind=kind, tenant=tenant, created_at=clock(session), **columns)
    session.add(job)
    session.flush()
    return job


def glance(connection: Connection, tenant: str, job_id: str, longest: int) -> JobRow | None:
    """A bare row of what a poll shows. Its request is None if that is longer than so many bytes."""
    if not (job_id.isascii() and job_id.isprintable()):
        return None
    return cast(
        "JobRow | None", connection.execute(_GLANCE, {"tenant": tenant, "id": job_id, "longest": longest}).first()
    )


def count_queued(session: Session, tenant: str | None = None) -> int:
    query = select(func.count()).where(JobRow.state == "queued")
    return session.execute(query if tenant is None else query.where(JobRow.tenant == tenant)).scalar_one()


def count_claimable(session: Session, most_running: int) -> int:
    """The queued jobs that their tenants' limit would let start now."""
    if not most_running:
        return count_queued(session)
    running = _counts(session, "running")
    queued = _counts(session, "queued").items()
    return sum(min(count, max(most_running - running.get(tenant, 0), 0)) for tenant, count in queued)


def _counts(session: Session, state: str) -> dict[str, int]:
    by_tenant = select(JobRow.tenant, func.count()).where(JobRow.state == state).group_by(JobRow.tenant)
    return {row[0]: row[1] for row in session.execute(by_tenant)}


def claim(session: Session, lease: float, most_running: int = 0) -> JobRow | None:
    """Take the next job. One conditional UPDATE decides between workers that want the same one."""
    if most_running:
        take_turns(session, "/claims")  # No tenant has such a name.
    while (number := _next_in_turn(session, most_running)) is not None:
        taken = update(JobRow).where(JobRow.number == number, JobRow.state == "queued")
        taken = taken.values(state="running", attempt=JobRow.attempt + 1, phase="starting", lease_until=Now() + lease)
        taken = taken.values(claimed_at=Now(), started_at=func.coalesce(JobRow.started_at, Now()))
        with session.begin_nested() as attempt:
            if job := session.scalar(taken.returning(JobRow)):
                return job
            attempt.rollback()  # PostgreSQL keeps a row locked if it waited for it, even though it changed nothing.
    return None


def _next_in_turn(session: Session, most_running: int) -> int | None:
    """The most urgent job of the tenant with the fewest running, and among those the one served longest ago."""
    oldest = select(JobRow.tenant, func.min(JobRow.number)).where(JobRow.state == "queued").group_by(JobRow.tenant)
    running = _counts(session, "running")

    def turn(tenant: str, number: int) -> tuple[int, float, int, str]:
        served = session.scalar(select(func.max(JobRow.claimed_at)).where(JobRow.tenant == tenant))
        return running.get(tenant, 0), served or 0.0, number, tenant

    first = min((turn(*waiting) for waiting in session.execute(oldest).all()), default=None)
    if first is None or 0 < most_running <= first[0]:
        return None
    own = select(JobRow.number).where(JobRow.state == "queued", JobRow.tenant == first[-1])
    number = session.scalar(own.order_by(JobRow.priority.desc(), JobRow.number).limit(1))
    return first[2] if number is None else number  # If it has just gone, the claim fails and looks again.


def held(session: Session, job_id: str, attempt: int, lock: bool = True) -> JobRow | None:
    """The job, if this attempt still owns it. This is the fence."""
    query = select(JobRow).where(JobRow.id == job_id, JobRow.attempt == attempt, JobRow.state == "running")
    return session.scalar(locked(query) if lock else query)


def renew(session: Session, job_id: str, attempt: int, lease: float) -> None:
    if job := held(session, job_id, attempt):
        job.lease_until = clock(session) + lease


def record(session: Session, job: JobRow, phase: str, objective: float | None, bound: float | None) -> None:
    """Note a step of progress. A bound from an earlier attempt still holds."""
    if bound is not None and job.bound is not None:
        bound = min(bound, job.bound)
    objective = job.objective if objective is None else objective
    bound = job.bound if bound is None else bound if objective is None else max(bound, objective)
    if (phase, objective, bound) != (job.phase, job.objective, job.bound):
        job.phase = phase
        job.objective = objective
        job.bound = bound
        session.add(ProgressRow(job_id=job.id, phase=phase, elapsed=job.elapsed, objective=objective, bound=bound))


def succeed(session: Session, job: JobRow, result: AnyResult, packed: Mapping[str, bytes]) -> None:
    """`result` may be in brief, since it is whole in `packed`."""
    blobs.save(session, job.id, packed)
    job.totals = document_of(result.totals)
    job.bound = None
    record(session, job, "finished", result.objective, result.bound)
    _finish(session, job, "succeeded", result)


def succeed_as_saved(session: Session, job: JobRow, reason: StopReason) -> bool:
    """End with the layout last saved, if there is one."""
    if final := results.made_final(session, job, reason):
        succeed(session, job, *final)
    return final is not None


def fail(session: Session, job: JobRow, code: str, detail: str) -> None:
    job.error = as_json(Notice(code, detail))
    _finish(session, job, "failed", None)


def cancel(session: Session, job: JobRow) -> None:
    """Its worker finds the fence closed at its next look, and kills the solve."""
    if job.state in UNFINISHED:
        _finish(session, job, "cancelled", None)
    elif job.state != "cancelled":
        raise Conflict(f"The {job.kind} has already {job.state}.")


def stop(session: Session, job: JobRow) -> None:
    if job.state == "running":
        job.stop_requested = True
    elif job.state == "queued":
        if not succeed_as_saved(session, job, "stopped"):
            raise Conflict(f"The {job.kind} has not started, so there is nothing to keep. Cancel it instead.")
    elif job.state != "succeeded":
        raise Conflict(f"The {job.kind} has already ended, as {job.state}.")


def requeue(session: Session, job: JobRow) -> None:
    """Give the job back. Its best layout and its time used go with it."""
    if not (job.stop_requested and succeed_as_saved(session, job, "stopped")):
        job.state = "queued"
        job.lease_until = None


def lose(session: Session, job: JobRow, cause: str, max_attempts: int) -> None:
    """The attempt died through no known fault of the job's."""
    job.losses += 1
    if job.losses < max_attempts or (job.stop_requested and job.objective is not None):
        requeue(session, job)
    else:
        fail(session, job, "attempts_exhausted", f"The job was cut off {job.losses} times. The last time, {cause}.")


def _finish(session: Session, job: JobRow, state: str, result: AnyResult | None) -> None:
    """The final state, the result and the webhook are one transaction."""
    if result is None:
        blobs.discard(session, job.id, kept=[schedules.NETWORK])
        job.objective = job.totals = None
    secret, job.webhook_secret = job.webhook_secret, None
    job.state = state
    job.finished_at = clock(session)
    job.lease_until = None
    if secret:
        outbox.add(session, job, secret, result)


def remove(session: Session, *ended: JobRow) -> None:
    """Give all of a transaction's jobs in one call, so that their models are locked in order."""
    for job in ended:
        if job.state in UNFINISHED:
            raise Conflict(f"The {job.kind} is {job.state}. Cancel it first.")
        blobs.discard(session, job.id)
        session.delete(job)
    session.flush()
    for model in lock_each(session, ModelRow, ((job.model_id, job.tenant) for job in ended)).values():
        if model.inline and not session.scalar(select(JobRow.id).where(JobRow.model_id == model.id).limit(1)):
            models.remove(session, model)
