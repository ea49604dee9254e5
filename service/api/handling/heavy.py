"""A stored request may run to many megabytes. Any route that would read such a one is answered by a reader."""

from typing import Any

from flask import Response, current_app, g, request
from sqlalchemy import Connection, Select, bindparam, func, select

from service.api.handling.context import SHORT_BODY, parts
from service.api.handling.isolated import isolated
from service.store.tables import JobRow, StudyRow

_JOBS = select(func.max(JobRow.request_bytes)).where(JobRow.tenant == bindparam("tenant"))
_STUDIES = select(func.max(StudyRow.request_bytes)).where(StudyRow.tenant == bindparam("tenant"))
_OF_A_JOB = [_JOBS.where(JobRow.id == bindparam("job_id"))]
_OF_A_STUDY = [
    _JOBS.where(JobRow.study_id == bindparam("study_id")),
    _STUDIES.where(StudyRow.id == bindparam("study_id")),
]
_OF_ONE = {
    "job_id": _OF_A_JOB,
    "schedule_id": [_JOBS.where(JobRow.id == bindparam("schedule_id"))],
    "study_id": _OF_A_STUDY,
}
_OF_A_LIST = {"Jobs.list_jobs": [_JOBS], "Schedules.list_schedules": [_JOBS], "Studies.list_studies": [_JOBS, _STUDIES]}
_WAITS = "Jobs.get_one", "Schedules.get_one"  # These first wait, with no reader.


def answer_if_heavy() -> Response | None:
    ids = request.view_args or {}
    queries = next((_OF_ONE[name] for name in ids if name in _OF_ONE), _OF_A_LIST.get(str(request.endpoint)))
    if not queries or "tenant" not in g or request.endpoint in _WAITS:
        return None
    with parts().database.glancing() as connection:
        is_heavy = any(_longest(connection, query, ids) > SHORT_BODY for query in queries)
    return isolated(_answer) if is_heavy else None


def _longest(connection: Connection, query: Select[Any], ids: dict[str, str]) -> int:
    is_an_id = all(id.isascii() and id.isprintable() for id in ids.values())
    return (is_an_id and connection.scalar(query, ids | {"tenant": g.tenant})) or 0


def _answer() -> Response:
    return current_app.make_response(current_app.dispatch_request())
