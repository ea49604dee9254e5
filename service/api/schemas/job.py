"""A job as it is submitted, and as it is read back."""

import base64
import difflib
import json
from datetime import UTC
from typing import Any
from urllib.parse import urlsplit

from flask import request
from marshmallow import EXCLUDE, Schema, ValidationError, fields, pre_load, validate

from service.api.schemas.block_model import InlineModel, StoredModel
from service.api.schemas.common import GridView, PageQuery, WarningView, page_of
from service.api.schemas.fields import (
    Flag,
    OneOf,
    Shaped,
    Strict,
    about,
    choice,
    labelled,
    plain_json,
)
from service.api.schemas.requests import declared_fields, design_schemas, request_schema
from service.mine.layouts.table import LAYOUTS
from service.mine.request import job
from service.store.tables import STATES

MOST_METADATA = 65536
AN_ID = validate.Regexp(r"^[A-Za-z0-9_]{1,100}\Z", error="Must be an id.")


def moment(**options: Any) -> fields.String:
    return fields.String(metadata={"format": "date-time"}, **options)


def _web_address(url: str) -> None:
    try:
        parts = urlsplit(url)
        good = (
            parts.scheme in ("http", "https") and parts.hostname and parts.hostname.encode("idna") and parts.port != 0
        )
    except ValueError:
        good = False
    if not good or not url.isascii() or not url.isprintable() or " " in url:
        raise ValidationError("Must be an https:// address, in ASCII.")
    if parts.username is not None:
        raise ValidationError("Must not hold a user name or password. The signature proves the sender.")


def _signing_secret(secret: str) -> None:
    encoded = secret.removeprefix("whsec_")
    try:
        good = len(base64.b64decode(encoded + "=" * (-len(encoded) % 4), validate=True)) >= 16
    except ValueError:
        good = False
    if not good:
        raise ValidationError("Must be `whsec_` and then 16 or more random bytes in base64. Use 24 or more.")


class Webhook(Strict):
    url = fields.String(required=True, validate=[validate.Length(1, 2000), _web_address], **labelled("Webhook address"))
    secret = fields.String(
        required=True,
        validate=[validate.Length(1, 200), _signing_secret],
        **labelled("Webhook secret", "whsec_ and then base64."),
    )
    include_result = Flag(**labelled("The webhook carries", "The whole result, or else its totals."))


class SendAgain(Strict):
    secret = fields.String(required=True, validate=[validate.Length(1, 200), _signing_secret])


def _small_and_plain(metadata: Any) -> None:
    if len(json.dumps(metadata)) > MOST_METADATA:
        raise ValidationError(f"Must be at most {MOST_METADATA:,} bytes as JSON.")
    plain_json(metadata)


def _job_fields() -> dict[str, fields.Field[Any]]:
    declared = declared_fields(job.JobRequest)
    declared["solver"].load_default = lambda: request_schema(job.Solver)().load({})
    return {
        "block_model": OneOf({"id": StoredModel, "columns": InlineModel}, usual="columns", required=True),
        **declared,
    }


def with_service_fields(declared: dict[str, fields.Field[Any]]) -> dict[str, fields.Field[Any]]:
    """Those that concern the service and not the mine."""
    return {
        "name": fields.String(validate=validate.Length(max=500), allow_none=True, **labelled("Name")),
        **declared,
        "webhook": fields.Nested(Webhook),
        "metadata": fields.Dict(
            validate=_small_and_plain, **labelled("Metadata", "Any JSON object. It comes back as it was sent.")
        ),
    }


JobRequest: Any = Strict.from_dict(with_service_fields(_job_fields()), name="JobRequest")


class AcceptedWebhook(Schema):
    url = fields.String(required=True)
    include_result = fields.Boolean()


class AcceptedRequest(JobRequest):
    closed = False

    block_model = Shaped(StoredModel, required=True, **about("An inline model has been stored too."))
    webhook = fields.Nested(AcceptedWebhook)


class DemoRequest(JobRequest):
    closed = False

    class Meta(Strict.Meta):
        exclude = ("block_model",)


class SubmitQuery(Strict):
    validate_only = fields.Boolean(load_default=False, **about("Check the job and show its effective design."))


class ScheduleQuery(PageQuery):
    state = choice(STATES)
    name = fields.String(validate=validate.Length(1, 500), **about("A part of the name, in either case."))
    created_after = fields.AwareDateTime(default_timezone=UTC, **about("At or after."))
    created_before = fields.AwareDateTime(default_timezone=UTC)


class JobQuery(ScheduleQuery):
    layout = choice(list(LAYOUTS))
    model_id = fields.String(validate=AN_ID)
    study_id = fields.String(validate=AN_ID)


class WaitQuery(Schema):
    class Meta:
        unknown = EXCLUDE

    wait = fields.Float(
        load_default=0, validate=validate.Range(0, 55), **about("Seconds to wait for the job to end, before answering.")
    )


class StudyQuery(Schema):
    class Meta:
        unknown = EXCLUDE

    validate_only = fields.Boolean(load_default=False, **about("Check every run and show its effective design."))

    @pre_load
    def _refuse_a_misspelling(self, query: Any, **_: Any) -> Any:
        """Other names are passed over, as they always were on this route. This one would queue the runs."""
        for name in request.args:
            if name != "validate_only" and difflib.get_close_matches(name.lower(), ["validate_only"]):
                raise ValidationError({name: ["Unknown field. Did you mean 'validate_only'?"]})
        return query


class ProgressQuery(PageQuery):
    limit = fields.Integer(load_default=1000, validate=validate.Range(1, 1000))


class Validation(Schema):
    grid = fields.Nested(GridView, required=True)
    design = Shaped(*design_schemas(), required=True)
    warnings = fields.List(fields.Nested(WarningView), required=True)


class Progress(Schema):
    phase = fields.String(required=True)
    objective = fields.Float(required=True, allow_none=True)
    bound = fields.Float(required=True, allow_none=True)
    gap = fields.Float(required=True, allow_none=True)
    elapsed = fields.Float(required=True)


class Job(Schema):
    id = fields.String(required=True)
    name = fields.String(required=True, allow_none=True)
    state = choice(STATES, required=True)
    attempt = fields.Integer(required=True, **about("0 until a worker takes the job."))
    study_id = fields.String(allow_none=True)
    created_at = moment(required=True)
    started_at = moment(required=True, allow_none=True)
    finished_at = moment(required=True, allow_none=True)
    progress = fields.Nested(Progress, required=True, allow_none=True)
    error = fields.Nested(WarningView, required=True, allow_none=True)
    request = Shaped(AcceptedRequest, required=True, **about("With defaults filled in, and without the secret."))
    metadata = fields.Dict(required=True)
    links = fields.Dict(fields.String(), fields.String(), required=True)
    exports = fields.Dict(
        fields.String(), fields.String(), required=True, **about("The path of each file that suits it, by name.")
    )


class Delivery(Schema):
    webhook_id = fields.String(required=True)
    attempt = fields.Integer(required=True)
    attempted_at = moment(required=True)
    outcome = choice(["delivered", "failed", "refused"], required=True)
    status_code = fields.Integer(allow_none=True)
    error = fields.String(allow_none=True)
    seconds = fields.Float()
    next_attempt_at = moment(allow_none=True)


JobPage, ProgressPage, DeliveryPage = page_of(Job), page_of(Progress), page_of(Delivery)
