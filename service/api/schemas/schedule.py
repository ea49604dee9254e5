"""A schedule as it is submitted, and as it is read back."""

from typing import Any

from marshmallow import Schema, fields

from service.api.schemas.common import WarningView, page_of
from service.api.schemas.fields import Shaped, Strict, about
from service.api.schemas.job import AcceptedWebhook, Job, with_service_fields
from service.api.schemas.requests import declared_fields, request_schema
from service.mine.schedule import asked


def _schedule_fields() -> dict[str, fields.Field[Any]]:
    declared = declared_fields(asked.ScheduleRequest)
    declared["solver"].load_default = lambda: request_schema(asked.ScheduleSolver)().load({})
    return declared


ScheduleRequest: Any = Strict.from_dict(with_service_fields(_schedule_fields()), name="ScheduleRequest")


class AcceptedSchedule(ScheduleRequest):
    closed = False

    webhook = fields.Nested(AcceptedWebhook)

    class Meta(Strict.Meta):
        exclude = ("activities",)


class Schedule(Job):
    request = Shaped(
        AcceptedSchedule, required=True, **about("With defaults filled in. Its activities are in `network.json`.")
    )

    class Meta:
        exclude = ("study_id",)


class ScheduleValidationQuery(Strict):
    validate_only = fields.Boolean(load_default=False, **about("Check the schedule and count its network."))


class ScheduleValidation(Schema):
    activities = fields.Integer(required=True)
    links = fields.Integer(required=True)
    warnings = fields.List(fields.Nested(WarningView), required=True)


class ExportQuery(Strict):
    start = fields.Date(**about("For `schedule.xml`: the date of period 0. It defaults to the day of the request."))


SchedulePage = page_of(Schedule)
