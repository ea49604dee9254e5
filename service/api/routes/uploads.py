"""/v1/uploads, and what the routes that take a file share."""

import json
import re
from typing import Any

from flask import abort, jsonify, request
from marshmallow import Schema, fields

from service.api.handling import problems
from service.api.handling.context import limit_upload, link, owned, parts
from service.api.handling.isolated import isolated
from service.api.handling.spec import Routes
from service.api.schemas.common import Problem
from service.api.schemas.fields import about, choice
from service.api.schemas.job import moment
from service.api.submitting.later import Store, read_later
from service.store.database import clock
from service.store.outbox import timestamp
from service.store.tables import UploadRow

routes = Routes("Uploads", __name__, url_prefix="/v1/uploads")

CUT_OFF = "The service stopped while it was reading this file. Send it again, with the same Idempotency-Key."
LATER = "With `Prefer: respond-async`: the file has arrived, and is being read."


class Upload(Schema):
    id = fields.String(required=True)
    created_at = moment(required=True)
    state = choice(["running", "succeeded", "failed"], required=True)
    error = fields.Nested(Problem, required=True, allow_none=True, **about("What the upload would have answered."))
    links = fields.Dict(
        fields.String(), fields.String(), required=True, **about("`self`, and once it has succeeded, `result`.")
    )


def view(row: UploadRow, now: float) -> dict[str, Any]:
    is_lost = row.lease_until is not None and row.lease_until < now
    error = json.loads(problems.as_json(503, CUT_OFF)) if is_lost else row.error
    return {
        "id": row.id,
        "created_at": timestamp(row.created_at),
        "state": "failed" if error else "succeeded" if row.location else "running",
        "error": error,
        "links": {"self": link(f"/v1/uploads/{row.id}")} | ({"result": row.location} if row.location else {}),
    }


def take_file(what: str, store: Store) -> Any:
    limit_upload()
    if request.mimetype != "multipart/form-data":
        abort(415, f"Send multipart/form-data, with the {what} as `file`.")
    if not re.search(r"(^|,)\s*respond-async\s*($|[,;])", request.headers.get("Prefer", ""), re.IGNORECASE):
        return isolated(store)
    row = read_later(store)
    shown = view(row, row.created_at)
    return jsonify(shown), 202, {"Location": shown["links"]["self"], "Preference-Applied": "respond-async"}


@routes.get("/<upload_id>")
@routes.doc(operationId="getUpload")
@routes.response(200, Upload)
def get_upload(upload_id: str) -> Any:
    """See how the reading of a file is going. It is kept for a day"""
    with parts().database.reading() as session:
        return jsonify(view(owned(session, UploadRow, upload_id), clock(session)))
