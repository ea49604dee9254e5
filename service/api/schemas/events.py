"""What a webhook's receiver is sent."""

from typing import Any

from marshmallow import Schema, fields

from service.api.schemas.common import WarningView
from service.api.schemas.fields import about, choice
from service.api.schemas.job import moment
from service.api.schemas.records import field_of, schema_of
from service.mine.result.result import Result
from service.mine.schedule.result import ScheduleResult
from service.store.outbox import HEADLINE
from service.store.tables import JOB, SCHEDULE, STATES, UNFINISHED

ENDINGS = [state for state in STATES if state not in UNFINISHED]
HEADERS = {
    "webhook-id": "The same on every try, so that a repeat can be dropped.",
    "webhook-timestamp": "When this try was signed, in seconds since 1970.",
    "webhook-signature": "`v1,` and an HMAC-SHA256 in base64, as the Standard Webhooks specification has it.",
}


class EndedJobLinks(Schema):
    self = fields.String(required=True)
    result = fields.String(required=True, allow_none=True)


def _event(kind: str, result: type, **own: fields.Field[Any]) -> type[Schema]:
    ended: dict[str, fields.Field[Any]] = {
        "id": fields.String(required=True),
        "name": fields.String(required=True, allow_none=True),
        "state": choice(ENDINGS, required=True),
        **own,
        **{name: field_of(result.__annotations__[name] | None, required=True) for name in HEADLINE},
        "error": fields.Nested(WarningView, required=True, allow_none=True),
        "metadata": fields.Dict(required=True),
        "links": fields.Nested(EndedJobLinks, required=True),
        "result": fields.Nested(schema_of(result), **about(f"With `include_result`, if the {kind} succeeded.")),
    }
    data = Schema.from_dict(ended, name=f"Ended{kind.capitalize()}")
    event: dict[str, fields.Field[Any]] = {
        "type": choice([f"{kind}.{state}" for state in ENDINGS], required=True),
        "timestamp": moment(required=True),
        "data": fields.Nested(
            data, required=True, **about(f"The result's figures are null unless the {kind} succeeded.")
        ),
    }
    return Schema.from_dict(event, name=f"{kind.capitalize()}Event")


JobEvent = _event(JOB, Result, study_id=fields.String(allow_none=True))
ScheduleEvent = _event(SCHEDULE, ScheduleResult)


def _webhook(kind: str) -> dict[str, Any]:
    body = {"$ref": f"#/components/schemas/{kind.capitalize()}Event"}
    return {
        "operationId": f"{kind}Ended",
        "summary": f"A {kind} that has a `webhook` has ended",
        "parameters": [
            {"in": "header", "name": name, "required": True, "description": description, "schema": {"type": "string"}}
            for name, description in HEADERS.items()
        ],
        "requestBody": {"required": True, "content": {"application/json": {"schema": body}}},
        "responses": {
            "2XX": {"description": "It is delivered."},
            "410": {"description": "It is not tried again."},
            "default": {"description": "It is tried again later."},
        },
    }


WEBHOOKS = {f"{kind}Ended": {"post": _webhook(kind)} for kind in (JOB, SCHEDULE)}
