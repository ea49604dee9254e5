"""Shapes that several resources share."""

from typing import Any

from marshmallow import Schema, fields, validate

from service.api.schemas.fields import Strict, about
from service.api.schemas.records import schema_of
from service.mine.geometry.grid import Grid
from service.mine.notice import Fault, Notice

WarningView = schema_of(Notice)
FaultView = schema_of(Fault)
GridView = schema_of(Grid)


class Problem(Schema):
    """RFC 9457."""

    type = fields.String(required=True)
    title = fields.String(required=True)
    status = fields.Integer(required=True)
    detail = fields.String(required=True)
    request_id = fields.String()
    errors = fields.List(fields.Nested(FaultView))
    warnings = fields.List(fields.Nested(WarningView), **about("What had been assumed of a file that was refused."))
    checks = fields.Dict(fields.String(), fields.String(), **about("From `/readyz`: the state of each part."))


class PageQuery(Strict):
    limit = fields.Integer(load_default=50, validate=validate.Range(1, 1000))
    cursor = fields.String(
        validate=validate.Regexp(r"^[0-9]{1,18}\Z", error="Must be the `next` of an earlier page."),
    )


def page_of(item: type[Schema]) -> type[Schema]:
    parts: dict[str, fields.Field[Any]] = {
        "items": fields.List(fields.Nested(item), required=True),
        "next": fields.String(required=True, allow_none=True),
    }
    return Schema.from_dict(parts, name=f"{item.__name__}Page")
