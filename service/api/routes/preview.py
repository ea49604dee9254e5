"""A first look at the ore of an uploaded model."""

from typing import Any

from flask import Response, jsonify

from service.api.handling.context import owned, parts
from service.api.handling.isolated import isolated
from service.api.handling.spec import Routes
from service.api.schemas.block_model import PreviewQuery
from service.api.schemas.records import schema_of
from service.mine.documents import document_of
from service.mine.ore.preview import AskedPreview, Preview, preview, subject_of
from service.store import models
from service.store.tables import ModelRow

routes = Routes("Preview", __name__, url_prefix="/v1/block-models")


@routes.get("/<model_id>/preview")
@routes.doc(operationId="previewOre")
@routes.arguments(PreviewQuery, location="query")
@routes.response(200, schema_of(Preview))
def get_preview(query: dict[str, Any], model_id: str) -> Response:
    """See the ore above a cut-off: its grade-tonnage curve, its attitude, and a design to start from"""
    return isolated(_preview, model_id, AskedPreview(**query))


def _preview(model_id: str, asked: AskedPreview) -> Response:
    with parts().database.reading() as session:
        row = owned(session, ModelRow, model_id)
        subject = subject_of(asked, models.summary_of(row.summary))
        model = models.load(session, row, subject.columns())
    return jsonify(document_of(preview(model, subject)))
