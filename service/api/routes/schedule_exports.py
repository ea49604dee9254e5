"""/v1/schedules/{id}/exports, and what the viewer draws."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, date, datetime
from functools import cached_property
from typing import Any

from flask import Response, abort, jsonify

from service.api.handling.context import owned, parts
from service.api.handling.isolated import isolated
from service.api.handling.spec import Routes
from service.api.routes.exports import download
from service.api.routes.lifecycle import no_result
from service.api.schemas.records import schema_of
from service.api.schemas.schedule import ExportQuery
from service.formats.writers.ms_project import BeyondTheCalendar, write_project
from service.formats.writers.schedule_tables import write_activities, write_links, write_production
from service.mine.documents import document_of
from service.mine.notice import suggestion
from service.mine.schedule.profile import Profile
from service.mine.schedule.result import ScheduleResult
from service.mine.schedule.view import SchedulePicture, picture_of
from service.report.render import POLICY
from service.report.schedule import write_schedule_report
from service.store import schedules
from service.store.tables import SCHEDULE, JobRow

routes = Routes("Schedule exports", __name__, url_prefix="/v1/schedules/<schedule_id>")


class Stored:
    def __init__(self, schedule_id: str, first_day: date | None = None) -> None:
        with parts().database.reading() as session:
            self.row = owned(session, JobRow, schedule_id, kind=SCHEDULE)
            network = schedules.load_network(session, self.row) or abort(404, "The schedule was deleted just now.")
            self._result = schedules.load_result(session, self.row)
        self.asked = self.row.asked_schedule()
        self.activities = network.activities
        self.day = datetime.fromtimestamp(self.row.created_at, UTC).date()
        self.first_day = first_day or self.day

    @property
    def result(self) -> ScheduleResult:
        return self._result or no_result(self.row)

    @cached_property
    def profile(self) -> Profile:
        return Profile(self.asked, self.activities, self.result.starts())


@dataclass(frozen=True)
class Export:
    media_type: str
    write: Callable[[Stored], bytes]


def _network(stored: Stored) -> bytes:
    """A request that can be sent back as it is. Each activity has a line, so that it is easy to edit."""
    request = {name: part for name, part in stored.row.request.items() if name not in ("job", "webhook")}
    lines = ",\n".join(json.dumps(document_of(activity)) for activity in stored.activities)
    return f'{json.dumps(request)[:-1]}, "activities": [\n{lines}\n]}}\n'.encode()


def _project(stored: Stored) -> bytes:
    name = stored.asked.name or stored.row.id
    try:
        return write_project(stored.asked, stored.activities, stored.result.starts(), name, stored.first_day)
    except BeyondTheCalendar as error:
        abort(409, str(error))


def _report(stored: Stored) -> bytes:
    return write_schedule_report(stored.asked, stored.activities, stored.result, stored.day.isoformat())


EXPORTS = {
    "activities.csv": Export("text/csv", lambda own: write_activities(own.asked, own.activities, own.result.starts())),
    "links.csv": Export("text/csv", lambda own: write_links(own.activities)),
    "periods.csv": Export("text/csv", lambda own: write_production("period", own.profile.periods())),
    "months.csv": Export("text/csv", lambda own: write_production("month", own.profile.months())),
    "years.csv": Export("text/csv", lambda own: write_production("year", own.profile.years())),
    "schedule.xml": Export("application/xml", _project),
    "network.json": Export("application/json", _network),
    "report.html": Export("text/html", _report),
}
REQUEST = {"$ref": "#/components/schemas/ScheduleRequest"}
FILE = {
    "description": "The file.",
    "content": {
        export.media_type: {"schema": REQUEST if name.endswith(".json") else {"type": "string"}}
        for name, export in EXPORTS.items()
    },
}


def exports_of(schedule: JobRow) -> list[str]:
    """Periods that are longer than a month say nothing of months."""
    return [name for name in EXPORTS if name != "months.csv" or schedule.request["periods_per_year"] >= 12]


@routes.get(
    "/exports/<name>", parameters=[{"in": "path", "name": "name", "schema": {"type": "string", "enum": list(EXPORTS)}}]
)
@routes.doc(operationId="getScheduleExport", responses={"200": FILE})
@routes.arguments(ExportQuery, location="query")
@routes.alt_response(409, "CONFLICT")
def export(query: dict[str, Any], schedule_id: str, name: str) -> Response:
    """Download the schedule as tables, for MS Project or as a report, or its network"""
    return isolated(_export, schedule_id, name, query.get("start"))


def _export(schedule_id: str, name: str, first_day: date | None) -> Response:
    stored = Stored(schedule_id, first_day)
    if name not in (names := exports_of(stored.row)):
        abort(404, f"This schedule has no export {name[:100]!r}. {suggestion(name, names)}")
    response = download(EXPORTS[name].write(stored), name, EXPORTS[name].media_type)
    response.headers["Content-Security-Policy"] = POLICY
    return response


@routes.get("/picture")
@routes.doc(operationId="getSchedulePicture")
@routes.response(200, schema_of(SchedulePicture))
@routes.alt_response(409, "CONFLICT")
def picture(schedule_id: str) -> Response:
    """Read what a Gantt chart, a production profile and a picture of the mine need"""
    return isolated(_picture, schedule_id)


def _picture(schedule_id: str) -> Response:
    stored = Stored(schedule_id)
    return jsonify(document_of(picture_of(stored.asked, stored.activities, stored.result.starts())))
