"""/v1/block-models"""

import hashlib
from typing import Any

from flask import abort, g, request
from sqlalchemy import select

from service.api.handling.context import limit_upload, listed, owned, parts
from service.api.handling.isolated import isolated
from service.api.handling.json_text import parse_json
from service.api.handling.spec import Routes
from service.api.schemas.block_model import BlockModel, BlockModelPage, ModelQuery, read_options
from service.formats.reader import read_model
from service.formats.shared.limits import Limits
from service.formats.shared.options import Options
from service.mine.documents import document_of
from service.mine.notice import Fault, Refusal, suggestion
from service.mine.ore.columns import likely
from service.store import models
from service.store.outbox import timestamp
from service.store.tables import ModelRow

routes = Routes("Block models", __name__, url_prefix="/v1/block-models")

FORM = {"file": {"type": "string", "format": "binary"}, "options": {"$ref": "#/components/schemas/ReadOptions"}}
UPLOAD = {
    "schema": {"type": "object", "required": ["file"], "properties": FORM, "additionalProperties": False},
    "encoding": {"options": {"contentType": "application/json"}},
}
MOST_OPTIONS = 500_000


def view(row: ModelRow) -> dict[str, Any]:
    guesses = document_of(likely(models.summary_of(row.summary).columns))
    return {"id": row.id, "created_at": timestamp(row.created_at), **row.summary, "likely": guesses}


@routes.post("")
@routes.doc(operationId="uploadBlockModel", requestBody={"required": True, "content": {"multipart/form-data": UPLOAD}})
@routes.response(201, BlockModel)
def upload() -> Any:
    """Upload a block model, and see how it was read"""
    limit_upload()
    if request.mimetype != "multipart/form-data":
        abort(415, "Send multipart/form-data, with the model as `file`.")
    return isolated(_store_upload)


def _store_upload() -> Any:
    service = parts()
    settings = service.settings
    limit_upload()
    request.max_form_memory_size = MOST_OPTIONS
    g.body_limit += f" So is a form with over {MOST_OPTIONS:,} bytes in a part that has no filename."
    options, stated = _options()
    file = request.files["file"]
    name = (file.filename or "")[:500].encode(errors="replace").decode()
    digest = hashlib.file_digest(file.stream, "sha256").hexdigest()  # type: ignore[call-overload]
    file.stream.seek(0)
    packed = models.pack(read_model(file.stream, name, options, Limits.of(settings)), name or None)
    packed.summary.update(sha256=digest, options=stated)
    with service.database.writing() as session:
        row = models.add(session, g.tenant, packed)
    return view(row), 201, {"Location": f"/v1/block-models/{row.id}"}


def _options() -> tuple[Options, Any]:
    """The `options` part, as read and as stated, once the whole form is known to be sound."""
    unknown = (request.form.keys() | request.files.keys()) - FORM.keys()
    faults = [
        Fault(f"/{name}", "unknown_field", f"Unknown field. {suggestion(name or '', FORM)}")
        for name in sorted(map(str, unknown))
    ]
    if len(request.files.getlist("file")) != 1:
        faults.append(Fault("/file", "required", "Send one model, as a part named `file` that has a filename."))
    part = request.files.get("options")
    raw = request.form.get("options", "").encode() if part is None else part.read(MOST_OPTIONS)
    try:
        stated = parse_json(raw.strip() or b"{}", "/options", parts().settings.max_json_depth)
        options = read_options(stated)
    except Refusal as refusal:
        faults += refusal.faults
    except ValueError as error:
        faults.append(Fault("/options", "invalid_value", f"Not JSON: {error}"))
    if faults:
        raise Refusal(*faults)
    return options, stated


@routes.get("")
@routes.doc(operationId="listBlockModels")
@routes.arguments(ModelQuery, location="query")
@routes.response(200, BlockModelPage)
def list_models(paging: dict[str, Any]) -> Any:
    """List uploaded block models"""
    with parts().database.reading() as session:
        query = select(ModelRow).where(ModelRow.tenant == g.tenant, ~ModelRow.inline)
        if "sha256" in paging:
            query = models.with_digest(session, query, paging["sha256"])
        return listed(session, query, ModelRow.number, paging, view)


@routes.get("/<model_id>")
@routes.doc(operationId="getBlockModel")
@routes.response(200, BlockModel)
def get_model(model_id: str) -> Any:
    """Read a block model's summary"""
    with parts().database.reading() as session:
        return view(owned(session, ModelRow, model_id))


@routes.delete("/<model_id>")
@routes.doc(operationId="deleteBlockModel")
@routes.response(204)
@routes.alt_response(409, "CONFLICT")
def delete_model(model_id: str) -> None:
    """Delete a block model that no unfinished job needs"""
    with parts().database.writing() as session:
        models.remove(session, owned(session, ModelRow, model_id, lock=True))
