"""/v1/block-models"""

import hashlib
from typing import Any

from flask import abort, g, request
from sqlalchemy import select

from service.api.handling.context import limit_upload, listed, owned, parts
from service.api.handling.isolated import isolated
from service.api.handling.spec import Routes
from service.api.handling.uploads import form_with, read_upload
from service.api.schemas.block_model import BlockModel, BlockModelPage, ModelQuery, read_options
from service.formats.reader import read_model
from service.formats.shared.limits import Limits
from service.mine.documents import document_of
from service.mine.ore.columns import likely
from service.store import models
from service.store.outbox import timestamp
from service.store.tables import ModelRow

routes = Routes("Block models", __name__, url_prefix="/v1/block-models")


def view(row: ModelRow) -> dict[str, Any]:
    guesses = document_of(likely(models.summary_of(row.summary).columns))
    return {"id": row.id, "created_at": timestamp(row.created_at), **row.summary, "likely": guesses}


@routes.post("")
@routes.doc(operationId="uploadBlockModel", requestBody=form_with("ReadOptions"))
@routes.response(201, BlockModel)
def upload() -> Any:
    """Upload a block model, and see how it was read"""
    limit_upload()
    if request.mimetype != "multipart/form-data":
        abort(415, "Send multipart/form-data, with the model as `file`.")
    return isolated(_store_upload)


def _store_upload() -> Any:
    service = parts()
    sent = read_upload("model", read_options)
    digest = hashlib.file_digest(sent.stream, "sha256").hexdigest()  # type: ignore[call-overload]
    sent.stream.seek(0)
    packed = models.pack(
        read_model(sent.stream, sent.name, sent.options, Limits.of(service.settings)), sent.name or None
    )
    packed.summary.update(sha256=digest, options=sent.stated)
    with service.database.writing() as session:
        row = models.add(session, g.tenant, packed)
    return view(row), 201, {"Location": f"/v1/block-models/{row.id}"}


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
