"""/v1/schedules"""

from typing import Any

import structlog
from flask import jsonify

from service.api.handling.context import expect_json, json_body, link, parts, takes
from service.api.handling.isolated import isolated
from service.api.handling.spec import Routes
from service.api.routes.lifecycle import Work, add_lifecycle, list_of, view_of
from service.api.routes.schedule_exports import exports_of
from service.api.schemas import schedule as schemas
from service.api.schemas.job import ScheduleQuery
from service.api.submitting import scheduling
from service.api.submitting.once import once
from service.mine.documents import document_of
from service.mine.schedule.result import ScheduleResult
from service.store.tables import SCHEDULE, JobRow, path_of

routes = Routes("Schedules", __name__, url_prefix="/v1/schedules")

EXAMPLE = {
    "periods": 12,
    "periods_per_year": 12,
    "discount_rate": 0.1,
    "capacity": {"tonnes": 5000},
    "activities": [
        {"id": "drive", "value": -200_000, "duration": 2},
        {"id": "north", "value": 500_000, "duration": 3, "uses": {"tonnes": 4000}, "after": ["drive"]},
        {"id": "south", "value": 900_000, "duration": 4, "uses": {"tonnes": 4000}, "after": ["drive"]},
    ],
}


def view(schedule: JobRow) -> dict[str, Any]:
    shown = view_of(schedule, exports_of(schedule))
    shown["links"]["picture"] = f"{shown['links']['self']}/picture"
    return shown


@routes.post("")
@routes.doc(operationId="submitSchedule", requestBody=takes("ScheduleRequest", EXAMPLE))
@routes.arguments(schemas.ScheduleValidationQuery, location="query")
@routes.response(202, schemas.Schedule)
@routes.alt_response(200, schema=schemas.ScheduleValidation, description="With `validate_only`.", success=True)
def submit(query: dict[str, Any]) -> Any:
    """Schedule a finished job, or a network of activities"""
    expect_json()
    return isolated(_submit, query["validate_only"])


def _submit(validate_only: bool) -> Any:
    body = json_body()
    if validate_only:
        checked = scheduling.check(body)
        warnings = list(map(document_of, checked.warnings))
        return jsonify({"activities": checked.activities, "links": checked.links, "warnings": warnings})

    def prepare() -> Any:
        checked = scheduling.check(body)
        return lambda session, columns: scheduling.enqueue(session, checked, columns)

    schedule, new = once(JobRow, [SCHEDULE, body], prepare)  # A job is never a retry of a schedule.
    structlog.contextvars.bind_contextvars(schedule_id=schedule.id)
    parts().broker.announce(int(new))
    return view(schedule), 202, {"Location": link(path_of(schedule))}


@routes.get("")
@routes.doc(operationId="listSchedules")
@routes.arguments(ScheduleQuery, location="query")
@routes.response(200, schemas.SchedulePage)
def list_schedules(paging: dict[str, Any]) -> Any:
    """List schedules"""
    return list_of(SCHEDULE, paging, view)


add_lifecycle(routes, Work(SCHEDULE, view, schemas.Schedule, ScheduleResult))
