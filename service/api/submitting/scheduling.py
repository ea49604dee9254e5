"""Checks a schedule's request in full, makes its network, and queues it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from flask import g
from sqlalchemy.orm import Session

from service.api.handling.context import parts
from service.api.schemas import schedule as schemas
from service.api.submitting import submission
from service.mine.documents import Document, document_of, record_of
from service.mine.notice import Fault, Findings, Notice, Refusal
from service.mine.result.result import Result
from service.mine.schedule.asked import MOST_ACTIVITIES, ScheduleRequest, ScheduleUnits
from service.mine.schedule.network import network_of
from service.mine.schedule.of_job import activities_of
from service.store import blobs, jobs, listing, results, schedules
from service.store.tables import JOB, SCHEDULE, JobRow


@dataclass(frozen=True)
class CheckedSchedule:
    request: Document  # As it will be stored, without its activities.
    network: dict[str, bytes]
    activities: int
    links: int
    warnings: Sequence[Notice]


def check(body: Any) -> CheckedSchedule:
    """Raises Refusal."""
    findings = Findings()
    document = submission.sound_sections(body, schemas.ScheduleRequest(), findings)
    if isinstance(body, dict) and ("job" in body) == ("activities" in body):
        code = "conflict" if "job" in body else "required"
        findings.fault("/activities", code, "Give either `/activities` or `/job`.")  # type: ignore[arg-type]
    findings.refuse_if_faulty()
    asked = record_of(ScheduleRequest, document)
    submission.check_limits(asked, True, findings)
    activities = asked.activities or ()
    if asked.job:
        result = _result_of(asked.job.id)
        activities = activities_of(result, asked.job, findings)
        document.setdefault("units", document_of(ScheduleUnits.of(result.units)))
        if len(activities) > MOST_ACTIVITIES:
            detail = f"The job makes {len(activities):,} activities, and the limit is {MOST_ACTIVITIES:,}."
            findings.fault("/job/id", "too_large", detail)
    network = network_of(asked, activities, findings)
    document.pop("activities", None)
    packed = schedules.pack_network(schedules.StoredNetwork(activities, findings.warnings))
    return CheckedSchedule(document, packed, len(activities), len(network.links), findings.warnings)


def _result_of(job_id: str) -> Result:
    with parts().database.reading() as session:
        job = listing.find(session, JobRow, g.tenant, job_id)
        if job is None or job.kind != JOB:
            raise Refusal(Fault("/job/id", "not_found", f"There is no job with the id {job_id!r}."))
        if job.state != "succeeded" or (result := results.load_result(session, job)) is None:
            detail = f"The job's state is {job.state}. Only one that has succeeded can be scheduled."
            raise Refusal(Fault("/job/id", "conflict", detail))
    return result


def enqueue(session: Session, checked: CheckedSchedule, columns: dict[str, Any]) -> JobRow:
    submission.check_queue(session, 1)
    schedule = jobs.add(session, g.tenant, checked.request, SCHEDULE, **submission.request_columns(), **columns)
    blobs.save(session, schedule.id, checked.network)
    return schedule
