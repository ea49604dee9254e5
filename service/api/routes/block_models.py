"""/v1/block-models"""

from typing import Any

from flask import g
from sqlalchemy import select

from service.api.handling.context import link, listed, owned, parts
from service.api.handling.spec import Routes
from service.api.handling.uploads import form_with, read_upload
from service.api.routes.uploads import LATER, Upload, take_file
from service.api.schemas.block_model import BlockModel, BlockModelPage, ModelQuery, read_options
from service.api.submitting.once import once
from service.formats.reader import read_model
from service.formats.shared.limits import Limits
from service.mine.documents import document_of
from service.mine.ore.columns import likely
from service.store import models
from service.store.listing import text_length
from service.store.outbox import timestamp
from service.store.tables import ModelRow

routes = Routes("Block models", __name__, url_prefix="/v1/block-models")


def view(row: ModelRow) -> dict[str, Any]:
    guesses = document_of(likely(models.summary_of(row.summary).columns))
    return {"id": row.id, "created_at": timestamp(row.created_at), **row.summary, "likely": guesses}


@routes.post("")
@routes.doc(operationId="uploadBlockModel", requestBody=form_with("ReadOptions"))
@routes.response(201, BlockModel)
@routes.alt_response(202, schema=Upload, description=LATER, success=True)
def upload() -> Any:
    """Upload a block model, and see how it was read"""
    return take_file("model", _store_upload)


def _store_upload() -> Any:
    sent = read_upload("model", read_options)
    digest = sent.digest()

    def prepare() -> Any:
        reading = read_model(sent.stream, sent.name, sent.options, Limits.of(parts().settings))
        packed = models.pack(reading, sent.name or None)
        packed.summary.update(sha256=digest, options=sent.stated)
        return lambda session, columns: models.add(session, g.tenant, packed, **columns)

    row, _ = once(ModelRow, [digest, sent.name, sent.stated], prepare)
    return view(row), 201, {"Location": link(f"/v1/block-models/{row.id}")}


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
        return listed(session, query, ModelRow.number, paging, view, text_length(ModelRow.summary))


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
