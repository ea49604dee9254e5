"""The routes that jobs and schedules share: polling, results, progress, stopping, deleting and webhooks."""

import time
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, NoReturn

from flask import Response, abort, g, jsonify, request
from marshmallow import Schema, ValidationError
from sqlalchemy import Connection, select
from sqlalchemy.orm import Session

from service.api.handling.context import (
    SHORT_BODY,
    expect_json,
    has_hung_up,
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
from service.mine.notice import Refusal
from service.mine.result.gap import relative_gap
from service.store import blobs, jobs, listing, outbox, results
from service.store.outbox import timestamp
from service.store.tables import JOB, UNFINISHED, DeliveryRow, JobRow, OutboxRow, ProgressRow, path_of

View = Callable[[JobRow], dict[str, Any]]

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


@dataclass(frozen=True)
class Work:
    """One kind of work in the queue, as the API shows it."""

    kind: str
    view: View
    schema: type[Schema]  # Of the view.
    result: type


def view_of(job: JobRow, exports: Iterable[str]) -> dict[str, Any]:
    here = link(path_of(job))
    times = {name: getattr(job, name) for name in ("created_at", "started_at", "finished_at")}
    return {
        "id": job.id,
        "name": job.request.get("name"),
        "state": job.state,
        "attempt": job.attempt,
        **{name: seconds and timestamp(seconds) for name, seconds in times.items()},
        "progress": _progress(job) if job.phase else None,
        "error": job.error,
        "request": job.request,
        "metadata": job.request.get("metadata", {}),
        "links": {"self": here}
        | {name: f"{here}/{name}" for name in ("result", "progress", "stop", "cancel", "deliveries")},
        "exports": {name: f"{here}/exports/{name}" for name in exports},
    }


def _progress(row: JobRow | ProgressRow) -> dict[str, Any]:
    gap = None if row.objective is None or row.bound is None else relative_gap(row.objective, row.bound)
    return {"phase": row.phase, "objective": row.objective, "bound": row.bound, "gap": gap, "elapsed": row.elapsed}


def no_result(job: JobRow) -> NoReturn:
    awaited = "layout" if job.kind == JOB else "starts"
    cause = f"has no {awaited} yet" if job.state in UNFINISHED else "has no result"
    abort(409, f"The {job.kind}'s state is {job.state}, and it {cause}. {(job.error or {}).get('detail', '')}".strip())


def list_of(kind: str, paging: dict[str, Any], view: View) -> dict[str, Any]:
    wanted = (matches(paging[name]) for name, matches in FILTERS.items() if name in paging)
    query = select(JobRow).where(JobRow.tenant == g.tenant, JobRow.kind == kind, *wanted)
    with parts().database.glancing() as connection, Session(connection) as session:
        if "name" in paging:
            query = query.where(listing.holds(session, JobRow.name, paging["name"]))
        return listed(session, query, JobRow.number, paging, view, JobRow.request_bytes)


def add_lifecycle(routes: Routes, work: Work) -> None:
    kind, view = work.kind, work.view
    one, noun = f"/<{kind}_id>", kind.capitalize()
    its = "" if kind == JOB else noun  # Released clients know a job's as getResult and getProgress.

    @routes.get(one)
    @routes.doc(operationId=f"get{noun}", summary=f"Read a {kind}, without its result")
    @routes.arguments(schemas.WaitQuery, location="query")
    @routes.response(200, work.schema)
    def get_one(query: dict[str, Any], **_: str) -> Any:
        job = _wait(kind, query["wait"])
        if job is None or job.kind != kind:
            return _as_json(kind, view)
        return isolated(_as_json, kind, view) if job.request is None else jsonify(view(job))

    @routes.get(f"{one}/result")
    @routes.doc(operationId=f"get{its}Result")
    @routes.response(200, schema_of(work.result))
    @routes.alt_response(409, "CONFLICT")
    def get_result(**_: str) -> Any:
        """Read the result, or the best so far"""
        with parts().database.reading() as session:
            job = _addressed(session, kind)
            if blobs.length(session, job.id, "result") <= SHORT_RESULT:
                return _result_in(session, job)
        return isolated(_long_result, kind)

    @routes.get(f"{one}/progress")
    @routes.doc(operationId=f"get{its}Progress")
    @routes.arguments(schemas.ProgressQuery, location="query")
    @routes.response(200, schemas.ProgressPage)
    def get_progress(paging: dict[str, Any], **_: str) -> Any:
        """Read the objective and bound over time

        Oldest first. `next` is where to read on from, and is null once the work has ended and nothing is left.
        """
        return _progress_page(kind, int(paging.get("cursor", 0)), paging["limit"])

    @routes.post(f"{one}/stop")
    @routes.doc(operationId=f"stop{noun}")
    @routes.response(200, work.schema)
    @routes.alt_response(409, "CONFLICT")
    def stop(**_: str) -> Any:
        """End now, and keep the best so far

        It is still `running` in this answer, and succeeds a moment later.
        """
        return view(_changed(kind, jobs.stop))

    @routes.post(f"{one}/cancel")
    @routes.doc(operationId=f"cancel{noun}")
    @routes.response(200, work.schema)
    @routes.alt_response(409, "CONFLICT")
    def cancel(**_: str) -> Any:
        """End now, with no result"""
        return view(_changed(kind, jobs.cancel))

    @routes.delete(one)
    @routes.doc(operationId=f"delete{noun}", summary=f"Remove a finished {kind} and its data")
    @routes.response(204)
    @routes.alt_response(409, "CONFLICT")
    def delete(**_: str) -> None:
        _changed(kind, jobs.remove)

    @routes.get(f"{one}/deliveries")
    @routes.doc(operationId=f"list{its}Deliveries", summary=f"List the tries at the {kind}'s webhook")
    @routes.arguments(PageQuery, location="query")
    @routes.response(200, schemas.DeliveryPage)
    def list_deliveries(paging: dict[str, Any], **_: str) -> Any:
        with parts().database.reading() as session:
            query = select(DeliveryRow).join(OutboxRow).where(OutboxRow.job_id == _addressed(session, kind).id)
            return listed(session, query, DeliveryRow.number, paging, _delivery)

    @routes.post(f"{one}/deliveries")
    @routes.doc(operationId=f"send{its}WebhookAgain", requestBody=takes("SendAgain", {"secret": "whsec_" + "A" * 32}))
    @routes.response(200, work.schema)
    @routes.alt_response(409, "CONFLICT")
    def send_again(**_: str) -> Any:
        """Send the webhook again, once the work has ended

        The service erases a secret once its webhook is settled, so it must be given again.
        """
        expect_json()
        return isolated(_send_again, kind, view)


def _id(kind: str) -> str:
    return str((request.view_args or {})[f"{kind}_id"])


def _addressed(session: Session | Connection, kind: str, lock: bool = False) -> JobRow:
    return owned(session, JobRow, _id(kind), lock, kind)


def _wait(kind: str, seconds: float) -> JobRow | None:
    """Until it ends, at the most. A long request is left out of the row."""
    began = time.monotonic()
    while True:
        with parts().database.glancing() as connection:
            job = jobs.glance(connection, g.tenant, _id(kind), SHORT_BODY)
        waited = time.monotonic() - began
        if job is None or job.state not in UNFINISHED or waited >= seconds or draining.is_set() or has_hung_up():
            return job
        time.sleep(min(0.05 + waited / 10, LONGEST_LOOK, seconds - waited))


def _as_json(kind: str, view: View) -> Response:
    with parts().database.glancing() as connection:
        return jsonify(view(_addressed(connection, kind)))


def _long_result(kind: str) -> Response:
    with parts().database.reading() as session:
        return _result_in(session, _addressed(session, kind))


def _result_in(session: Session, job: JobRow) -> Response:
    return jsonify(results.load_document(session, job) or no_result(job))


def _progress_page(kind: str, after: int, limit: int) -> dict[str, Any]:
    with parts().database.glancing() as connection:
        job = _addressed(connection, kind)  # First, so that if it has ended, no step is yet to come.
        query = select(ProgressRow).where(ProgressRow.job_id == job.id, ProgressRow.number > after)
        rows: Sequence[Any] = connection.execute(query.order_by(ProgressRow.number).limit(limit + 1)).all()
    more = len(rows) > limit or job.state in UNFINISHED
    last = rows[:limit][-1].number if rows else after
    return {"items": [_progress(row) for row in rows[:limit]], "next": str(last) if more else None}


def _changed(kind: str, change: Callable[[Session, JobRow], None]) -> JobRow:
    with parts().database.writing() as session:
        job = _addressed(session, kind, lock=True)
        change(session, job)
    return job


def _delivery(row: DeliveryRow) -> dict[str, Any]:
    again = row.next_attempt_at and timestamp(row.next_attempt_at)
    return vars(row) | {"attempted_at": timestamp(row.attempted_at), "next_attempt_at": again}


def _send_again(kind: str, view: View) -> Any:
    try:
        secret = schemas.SendAgain().load(json_body())["secret"]
    except ValidationError as error:
        raise Refusal(*faults_of(error.messages)) from None
    with parts().database.reading() as session:
        job = _addressed(session, kind)
        if "webhook" not in job.request or job.state in UNFINISHED:
            abort(409, f"The {kind} has not ended yet." if "webhook" in job.request else f"The {kind} has no webhook.")
        result = results.load_any(session, job)
    with parts().database.writing() as session:
        outbox.add(session, _addressed(session, kind, lock=True), secret, result)
    return view(job)
