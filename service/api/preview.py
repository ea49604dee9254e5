"""A first look at the ore of an uploaded model."""

from typing import Any

from flask import Response, jsonify

from service.api.apart import hand_over
from service.api.context import owned, parts
from service.api.schemas.block_model import PreviewQuery
from service.api.schemas.records import schema_of
from service.api.spec import Routes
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
    hand_over()
    with parts().database.reading() as session:
        row = owned(session, ModelRow, model_id)
        subject = subject_of(AskedPreview(**query), models.summary_of(row.summary))
        model = models.load(session, row, subject.columns())
    return jsonify(document_of(preview(model, subject)))
