"""/v1/usage"""

from typing import Any

from flask import g
from marshmallow import Schema, fields

from service.api.handling.context import parts
from service.api.handling.spec import Routes
from service.api.schemas.fields import about
from service.store import usage

routes = Routes("Usage", __name__, url_prefix="/v1/usage")


class Allowance(Schema):
    used = fields.Integer(required=True)
    limit = fields.Integer(required=True, allow_none=True)


class Stored(Schema):
    count = fields.Integer(required=True)
    bytes = fields.Integer(required=True)


class Usage(Schema):
    tenant = fields.String(required=True)
    stored_bytes = fields.Nested(Allowance, required=True)
    running_jobs = fields.Nested(Allowance, required=True)
    queued_jobs = fields.Nested(Allowance, required=True)
    stored = fields.Dict(fields.String(), fields.Nested(Stored), required=True, **about("By kind. It is compressed."))


@routes.get("")
@routes.doc(operationId="getUsage")
@routes.response(200, Usage)
def get_usage() -> Any:
    """See what the caller's tenant uses, beside its limits"""
    settings = parts().settings
    with parts().database.reading() as session:
        stored = usage.stored_by(session, g.tenant)
        running, queued = (usage.count_jobs(session, g.tenant, state) for state in ("running", "queued"))
    return {
        "tenant": g.tenant,
        "stored_bytes": {
            "used": sum(each.bytes for each in stored.values()),
            "limit": settings.max_stored_bytes or None,
        },
        "running_jobs": {"used": running, "limit": settings.max_running_jobs or None},
        "queued_jobs": {"used": queued, "limit": settings.max_queued_jobs},
        "stored": stored,
    }
