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
_OF_A_LIST = {"Jobs.list_jobs": [_JOBS], "Studies.list_studies": [_JOBS, _STUDIES]}


def answer_if_heavy() -> Response | None:
    ids = request.view_args or {}
    queries = (
        _OF_A_JOB if "job_id" in ids else _OF_A_STUDY if "study_id" in ids else _OF_A_LIST.get(str(request.endpoint))
    )
    if not queries or "tenant" not in g or request.endpoint == "Jobs.get_job":  # That one first waits, with no reader.
        return None
    with parts().database.glancing() as connection:
        is_heavy = any(_longest(connection, query, ids) > SHORT_BODY for query in queries)
    return isolated(_answer) if is_heavy else None


def _longest(connection: Connection, query: Select[Any], ids: dict[str, str]) -> int:
    is_an_id = all(id.isascii() and id.isprintable() for id in ids.values())
    return (is_an_id and connection.scalar(query, ids | {"tenant": g.tenant})) or 0


def _answer() -> Response:
    return current_app.make_response(current_app.dispatch_request())
