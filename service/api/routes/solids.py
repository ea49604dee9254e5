"""/v1/solids"""

from typing import Any

from flask import Response, g, jsonify
from sqlalchemy import select

from service.api.handling.context import link, listed, owned, parts
from service.api.handling.isolated import isolated
from service.api.handling.spec import Routes
from service.api.handling.uploads import form_with, read_upload
from service.api.routes.uploads import LATER, Upload, take_file
from service.api.schemas.common import PageQuery
from service.api.schemas.solids import Mesh, Solids, SolidsPage, read_kind
from service.api.submitting.once import once
from service.formats.shared.limits import Limits
from service.store import solids
from service.store.listing import text_length
from service.store.outbox import timestamp
from service.store.tables import SolidsRow

routes = Routes("Solids", __name__, url_prefix="/v1/solids")


def view(row: SolidsRow) -> dict[str, Any]:
    return {"id": row.id, "created_at": timestamp(row.created_at), "kind": "solids", **row.summary}


@routes.post("")
@routes.doc(operationId="uploadSolids", requestBody=form_with("SolidsOptions"))
@routes.response(201, Solids)
@routes.alt_response(202, schema=Upload, description=LATER, success=True)
def upload() -> Any:
    """Upload closed solids or an open surface, as DXF, OBJ, STL or OMF"""
    return take_file("solids", _store_upload)


def _store_upload() -> Any:
    from service.formats.solids.reader import read_solids  # Here, since its libraries would slow every start.

    sent = read_upload("file of solids", read_kind)

    def prepare() -> Any:
        packed = solids.pack(read_solids(sent.stream, sent.name, Limits.of(parts().settings), sent.options))
        return lambda session, columns: solids.add(session, g.tenant, packed, **columns)

    row, _ = once(SolidsRow, [sent.digest(), sent.name, sent.stated], prepare)
    return view(row), 201, {"Location": link(f"/v1/solids/{row.id}")}


@routes.get("")
@routes.doc(operationId="listSolids")
@routes.arguments(PageQuery, location="query")
@routes.response(200, SolidsPage)
def list_solids(paging: dict[str, Any]) -> Any:
    """List uploaded files of solids"""
    with parts().database.reading() as session:
        own = select(SolidsRow).where(SolidsRow.tenant == g.tenant)
        return listed(session, own, SolidsRow.number, paging, view, text_length(SolidsRow.summary))


@routes.get("/<solids_id>")
@routes.doc(operationId="getSolids")
@routes.response(200, Solids)
def get_solids(solids_id: str) -> Any:
    """Read the summary of a file of solids"""
    with parts().database.reading() as session:
        return view(owned(session, SolidsRow, solids_id))


@routes.get("/<solids_id>/mesh")
@routes.doc(operationId="getSolidsMesh")
@routes.response(200, Mesh)
def get_mesh(solids_id: str) -> Any:
    """Read the solids as they were mended"""
    return isolated(_mesh, solids_id)


def _mesh(solids_id: str) -> Response:
    with parts().database.reading() as session:
        bodies = solids.load(session, owned(session, SolidsRow, solids_id)).bodies
    return jsonify(
        bodies=[
            {
                "name": body.name,
                "vertices": body.vertices.ravel().tolist(),
                "triangles": body.triangles.ravel().tolist(),
            }
            for body in bodies
        ]
    )


@routes.delete("/<solids_id>")
@routes.doc(operationId="deleteSolids")
@routes.response(204)
@routes.alt_response(409, "CONFLICT")
def delete_solids(solids_id: str) -> None:
    """Delete solids that no unfinished job needs"""
    with parts().database.writing() as session:
        solids.remove(session, owned(session, SolidsRow, solids_id, lock=True))
