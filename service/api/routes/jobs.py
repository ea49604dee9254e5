"""/v1/jobs"""

from typing import Any

import structlog
from flask import jsonify
from sqlalchemy.orm import Session

from service.api.handling.context import (
    expect_json,
    has_long_body,
    json_body,
    link,
    parts,
    takes,
)
from service.api.handling.isolated import isolated
from service.api.handling.spec import Routes
from service.api.routes.lifecycle import Work, add_lifecycle, list_of, no_result, view_of
from service.api.schemas import job as schemas
from service.api.submitting import submission
from service.api.submitting.once import once
from service.mine.documents import document_of
from service.mine.request.plan import Plan
from service.mine.result.exports import exports_of
from service.mine.result.result import Result
from service.store import results
from service.store.tables import JOB, JobRow

routes = Routes("Jobs", __name__, url_prefix="/v1/jobs")

EXAMPLE = {
    "name": "six blocks",
    "block_model": {"block_size": [10, 10, 10], "shape": [6, 1, 1], "columns": {"value": [-9, 5, -2, 4, -1, -7]}},
    "economics": {"kind": "block_value", "column": "value"},
    "design": {"min_size": [30, 10, 10]},
}


def view(job: JobRow) -> dict[str, Any]:
    return view_of(job, exports_of(job.request)) | {"study_id": job.study_id}


def result_of(session: Session, job: JobRow) -> Result:
    return results.load_result(session, job) or no_result(job)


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
    return list_of(JOB, paging, view)


add_lifecycle(routes, Work(JOB, view, schemas.Job, Result))
