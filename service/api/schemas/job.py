"""A job as it is submitted, and as it is read back."""

import base64
import json
from typing import Any, get_args
from urllib.parse import urlsplit

from marshmallow import Schema, ValidationError, fields, validate

from service.api.schemas.block_model import InlineModel, StoredModel
from service.api.schemas.common import GridView, PageQuery, WarningView, page_of
from service.api.schemas.design import LAYOUTS
from service.api.schemas.economics import KINDS
from service.api.schemas.fields import (
    MOST_ITEMS,
    Flag,
    Number,
    OneOf,
    Shaped,
    Strict,
    Whole,
    about,
    choice,
    length,
    place,
    plain_json,
    several,
    text,
    triple,
)
from service.mine.economics.pricing import GRADE_UNITS
from service.mine.layouts.table import DEFAULT_LAYOUT, METHODS
from service.mine.request.units import LengthUnit
from service.store.tables import STATES

MOST_METADATA = 65536


def moment(**options: Any) -> fields.String:
    return fields.String(metadata={"format": "date-time"}, **options)


class JobGrid(Strict):
    origin = triple(place())
    block_size = triple(length())
    shape = triple(Whole(1))
    azimuth = Number(-360, 360)


class Solver(Strict):
    time_limit = Number(0, above=True, load_default=60.0, **about("Seconds, for everything from reading to search."))
    gap = Number(0, 1, load_default=0.0, **about("Stop once (bound − objective) / bound is this small."))
    method = choice(METHODS, load_default="auto")
    threads = Whole(1, **about("At most what the worker has, which is also the default."))
    seed = Whole(0, load_default=0)


class Report(Strict):
    grades = several(text(), 50, 0, **about("Further columns to average, by tonnes, for each stope."))
    by = text(**about("A column of classes. Each stope, and the totals, give the tonnes and grades of each."))


class JobUnits(Strict):
    length = choice(get_args(LengthUnit), **about("The model's. Densities are tonnes in a cube of this side."))
    currency = text(12, **about("That of the prices and costs, such as `USD`."))
    grades = fields.Dict(
        text(),
        choice(GRADE_UNITS),
        validate=validate.Length(max=MOST_ITEMS),
        **about("By column. Those in `economics.metals` are known already. Contained metal needs it."),
    )


class Compare(Strict):
    solids = text(required=True, **about("The id of uploaded solids. Each is valued as drawn."))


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
    url = fields.String(required=True, validate=[validate.Length(1, 2000), _web_address])
    secret = fields.String(required=True, validate=[validate.Length(1, 200), _signing_secret])
    include_result = Flag()


def _small_and_plain(metadata: Any) -> None:
    if len(json.dumps(metadata)) > MOST_METADATA:
        raise ValidationError(f"Must be at most {MOST_METADATA:,} bytes as JSON.")
    plain_json(metadata)


class JobRequest(Strict):
    name = fields.String(validate=validate.Length(max=500), allow_none=True)
    block_model = OneOf({"id": StoredModel, "columns": InlineModel}, usual="columns", required=True)
    grid = fields.Nested(JobGrid, **about("The grid of the result. What it leaves out comes from the model."))
    economics = OneOf(KINDS, "kind", required=True)
    design = OneOf(LAYOUTS, "layout", DEFAULT_LAYOUT, required=True)
    solver = fields.Nested(Solver, load_default=lambda: Solver().load({}))
    report = fields.Nested(Report)
    units = fields.Nested(JobUnits, **about("They label the figures. No input is converted."))
    compare = fields.Nested(Compare)
    webhook = fields.Nested(Webhook)
    metadata = fields.Dict(validate=_small_and_plain, **about("Anything. It comes back as it was sent."))


class AcceptedWebhook(Schema):
    url = fields.String(required=True)
    include_result = fields.Boolean()


class AcceptedRequest(JobRequest):
    closed = False

    block_model = Shaped(StoredModel, required=True, **about("An inline model has been stored too."))  # type: ignore[assignment]
    webhook = fields.Nested(AcceptedWebhook)


class DemoRequest(JobRequest):
    closed = False

    class Meta(Strict.Meta):
        exclude = ("block_model",)


class SubmitQuery(Strict):
    validate_only = fields.Boolean(load_default=False, **about("Check the job and show its effective design."))


class JobQuery(PageQuery):
    state = choice(STATES)


class ProgressQuery(PageQuery):
    limit = fields.Integer(load_default=1000, validate=validate.Range(1, 1000))


class Validation(Schema):
    grid = fields.Nested(GridView, required=True)
    design = Shaped(*LAYOUTS.values(), required=True)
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
