"""/v1/jobs"""

import time
from collections.abc import Callable, Sequence
from typing import Any, NoReturn

import structlog
from flask import Response, abort, g, jsonify
from marshmallow import ValidationError
from sqlalchemy import select
from sqlalchemy.orm import Session

from service.api.handling.context import (
    SHORT_BODY,
    expect_json,
    has_hung_up,
    has_long_body,
    json_body,
    link,
    listed,
    owned,
    parts,
    takes,
)
from service.api.handling.isolated import isolated
from service.api.handling.spec import Routes
from service.api.routes.operations import draining
from service.api.schemas import job as schemas
from service.api.schemas.common import PageQuery
from service.api.schemas.fields import faults_of
from service.api.schemas.records import schema_of
from service.api.submitting import submission
from service.api.submitting.once import once
from service.mine.documents import document_of
from service.mine.notice import Refusal
from service.mine.request.plan import Plan
from service.mine.result.exports import exports_of
from service.mine.result.gap import relative_gap
from service.mine.result.result import Result
from service.store import blobs, jobs, listing, outbox, results
from service.store.outbox import timestamp
from service.store.tables import UNFINISHED, DeliveryRow, JobRow, OutboxRow, ProgressRow

routes = Routes("Jobs", __name__, url_prefix="/v1/jobs")

SHORT_RESULT = 100_000  # In bytes as it is stored, compressed.
LONGEST_LOOK = 0.5  # Seconds between looks at a job that is waited for.
FILTERS: dict[str, Callable[[Any], Any]] = {
    "state": lambda state: JobRow.state == state,
    "layout": lambda layout: JobRow.layout == layout,
    "model_id": lambda id: JobRow.model_id == id,
    "study_id": lambda id: JobRow.study_id == id,
    "created_after": lambda moment: JobRow.created_at >= moment.timestamp(),
    "created_before": lambda moment: JobRow.created_at < moment.timestamp(),
}
EXAMPLE = {
    "name": "six blocks",
    "block_model": {"block_size": [10, 10, 10], "shape": [6, 1, 1], "columns": {"value": [-9, 5, -2, 4, -1, -7]}},
    "economics": {"kind": "block_value", "column": "value"},
    "design": {"min_size": [30, 10, 10]},
}


def view(job: JobRow) -> dict[str, Any]:
    here = link(f"/v1/jobs/{job.id}")
    times = {name: getattr(job, name) for name in ("created_at", "started_at", "finished_at")}
    return {
        "id": job.id,
        "name": job.request.get("name"),
        "state": job.state,
        "attempt": job.attempt,
        "study_id": job.study_id,
        **{name: seconds and timestamp(seconds) for name, seconds in times.items()},
        "progress": _progress(job) if job.phase else None,
        "error": job.error,
        "request": job.request,
        "metadata": job.request.get("metadata", {}),
        "links": {"self": here}
        | {name: f"{here}/{name}" for name in ("result", "progress", "stop", "cancel", "deliveries")},
        "exports": {name: f"{here}/exports/{name}" for name in exports_of(job.request)},
    }


def _progress(row: JobRow | ProgressRow) -> dict[str, Any]:
    gap = None if row.objective is None or row.bound is None else relative_gap(row.objective, row.bound)
    return {"phase": row.phase, "objective": row.objective, "bound": row.bound, "gap": gap, "elapsed": row.elapsed}


def result_of(session: Session, job: JobRow) -> Result:
    return results.load_result(session, job) or _no_result(job)


def _no_result(job: JobRow) -> NoReturn:
    cause = "has no layout yet" if job.state in UNFINISHED else "has no result"
    abort(409, f"The job's state is {job.state}, and it {cause}. {(job.error or {}).get('detail', '')}".strip())


@routes.post("")
@routes.doc(operationId="submitJob", requestBody=takes("JobRequest", EXAMPLE))
@routes.arguments(schemas.SubmitQuery, location="query")
@routes.response(202, schemas.Job)
@routes.alt_response(200, schema=schemas.Validation, description="With `validate_only`.", success=True)
def submit(query: dict[str, Any]) -> Any:
    """Submit a job"""
    expect_json()
    if has_long_body():
        return isolated(_submit, query["validate_only"])
    return _submit(query["validate_only"])


def validation_of(plan: Plan) -> dict[str, Any]:
    warnings = list(map(document_of, plan.warnings))
    return {"grid": document_of(plan.layout.grid), "design": document_of(plan.layout.stated), "warnings": warnings}


def _submit(validate_only: bool) -> Any:
    body = json_body()
    if validate_only:
        return jsonify(validation_of(submission.check(body).plan))

    def prepare() -> Any:
        checked = submission.check(body)
        return lambda session, columns: submission.enqueue(session, [(checked, columns)])[0]

    job, new = once(JobRow, body, prepare)
    structlog.contextvars.bind_contextvars(job_id=job.id)
    parts().broker.announce(int(new))
    return view(job), 202, {"Location": link(f"/v1/jobs/{job.id}")}


@routes.get("")
@routes.doc(operationId="listJobs")
@routes.arguments(schemas.JobQuery, location="query")
@routes.response(200, schemas.JobPage)
def list_jobs(paging: dict[str, Any]) -> Any:
    """List jobs"""
    wanted = (matches(paging[name]) for name, matches in FILTERS.items() if name in paging)
    query = select(JobRow).where(JobRow.tenant == g.tenant, *wanted)
    with parts().database.glancing() as connection, Session(connection) as session:
        if "name" in paging:
            query = query.where(listing.holds(session, JobRow.name, paging["name"]))
        return listed(session, query, JobRow.number, paging, view, JobRow.request_bytes)


@routes.get("/<job_id>")
@routes.doc(operationId="getJob")
@routes.arguments(schemas.WaitQuery, location="query")
@routes.response(200, schemas.Job)
def get_job(query: dict[str, Any], job_id: str) -> Any:
    """Read a job, without its result"""
    began = time.monotonic()
    while True:
        with parts().database.glancing() as connection:
            state, length = jobs.glance(connection, g.tenant, job_id) or (None, 0)
        waited = time.monotonic() - began
        if state not in UNFINISHED or waited >= query["wait"] or draining.is_set() or has_hung_up():
            return isolated(_job_as_json, job_id) if length > SHORT_BODY else _job_as_json(job_id)
        time.sleep(min(0.05 + waited / 10, LONGEST_LOOK, query["wait"] - waited))


def _job_as_json(job_id: str) -> Response:
    with parts().database.glancing() as connection:
        return jsonify(view(owned(connection, JobRow, job_id)))


@routes.get("/<job_id>/result")
@routes.doc(operationId="getResult")
@routes.response(200, schema_of(Result))
@routes.alt_response(409, "CONFLICT")
def get_result(job_id: str) -> Any:
    """Read the result, or the best so far"""
    with parts().database.reading() as session:
        job = owned(session, JobRow, job_id)
        if blobs.length(session, job.id, "result") <= SHORT_RESULT:
            return _result_in(session, job)
    return isolated(_long_result, job_id)


def _long_result(job_id: str) -> Response:
    with parts().database.reading() as session:
        return _result_in(session, owned(session, JobRow, job_id))


def _result_in(session: Session, job: JobRow) -> Response:
    return jsonify(results.load_document(session, job) or _no_result(job))


@routes.get("/<job_id>/progress")
@routes.doc(operationId="getProgress")
@routes.arguments(schemas.ProgressQuery, location="query")
@routes.response(200, schemas.ProgressPage)
def get_progress(paging: dict[str, Any], job_id: str) -> Any:
    """Read the objective and bound over time

    Oldest first. `next` is where to read on from, and is null once the job has ended and nothing is left.
    """
    after = int(paging.get("cursor", 0))
    limit = paging["limit"]
    with parts().database.glancing() as connection:
        job = owned(connection, JobRow, job_id)  # First, so that if it has ended, no step is yet to come.
        query = select(ProgressRow).where(ProgressRow.job_id == job.id, ProgressRow.number > after)
        rows: Sequence[Any] = connection.execute(query.order_by(ProgressRow.number).limit(limit + 1)).all()
    more = len(rows) > limit or job.state in UNFINISHED
    last = rows[:limit][-1].number if rows else after
    return {"items": [_progress(row) for row in rows[:limit]], "next": str(last) if more else None}


@routes.post("/<job_id>/stop")
@routes.doc(operationId="stopJob")
@routes.response(200, schemas.Job)
@routes.alt_response(409, "CONFLICT")
def stop_job(job_id: str) -> Any:
    """End now, and keep the best layout

    The job is still `running` in this answer, and succeeds a moment later.
    """
    with parts().database.writing() as session:
        job = owned(session, JobRow, job_id, lock=True)
        jobs.stop(session, job)
    return view(job)


@routes.post("/<job_id>/cancel")
@routes.doc(operationId="cancelJob")
@routes.response(200, schemas.Job)
@routes.alt_response(409, "CONFLICT")
def cancel_job(job_id: str) -> Any:
    """End now, with no result"""
    with parts().database.writing() as session:
        job = owned(session, JobRow, job_id, lock=True)
        jobs.cancel(session, job)
    return view(job)


@routes.delete("/<job_id>")
@routes.doc(operationId="deleteJob")
@routes.response(204)
@routes.alt_response(409, "CONFLICT")
def delete_job(job_id: str) -> None:
    """Remove a finished job and its data"""
    with parts().database.writing() as session:
        jobs.remove(session, owned(session, JobRow, job_id, lock=True))


@routes.get("/<job_id>/deliveries")
@routes.doc(operationId="listDeliveries")
@routes.arguments(PageQuery, location="query")
@routes.response(200, schemas.DeliveryPage)
def list_deliveries(paging: dict[str, Any], job_id: str) -> Any:
    """List the tries at the job's webhook"""

    def delivery(row: DeliveryRow) -> dict[str, Any]:
        again = row.next_attempt_at and timestamp(row.next_attempt_at)
        return vars(row) | {"attempted_at": timestamp(row.attempted_at), "next_attempt_at": again}

    with parts().database.reading() as session:
        query = select(DeliveryRow).join(OutboxRow).where(OutboxRow.job_id == owned(session, JobRow, job_id).id)
        return listed(session, query, DeliveryRow.number, paging, delivery)


@routes.post("/<job_id>/deliveries")
@routes.doc(operationId="sendWebhookAgain", requestBody=takes("SendAgain", {"secret": "whsec_" + "A" * 32}))
@routes.response(200, schemas.Job)
@routes.alt_response(409, "CONFLICT")
def send_again(job_id: str) -> Any:
    """Send an ended job's webhook again

    The service erases a secret once its webhook is settled, so it must be given again.
    """
    expect_json()
    return isolated(_send_again, job_id)


def _send_again(job_id: str) -> Any:
    try:
        secret = schemas.SendAgain().load(json_body())["secret"]
    except ValidationError as error:
        raise Refusal(*faults_of(error.messages)) from None
    with parts().database.reading() as session:
        job = owned(session, JobRow, job_id)
        if "webhook" not in job.request or job.state in UNFINISHED:
            abort(409, "The job has not ended yet." if "webhook" in job.request else "The job has no webhook.")
        result = results.load_result(session, job)
    with parts().database.writing() as session:
        outbox.add(session, owned(session, JobRow, job_id, lock=True), secret, result)
    return view(job)
