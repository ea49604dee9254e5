"""/v1/solids"""

from typing import Any

from flask import Response, abort, g, jsonify, request
from sqlalchemy import select

from service.api.handling.context import limit_upload, listed, owned, parts
from service.api.handling.isolated import isolated
from service.api.handling.spec import Routes
from service.api.schemas.common import PageQuery
from service.api.schemas.solids import Mesh, Solids, SolidsPage
from service.formats.shared.limits import Limits
from service.mine.notice import Findings
from service.store import solids
from service.store.outbox import timestamp
from service.store.tables import SolidsRow

routes = Routes("Solids", __name__, url_prefix="/v1/solids")

FORM = {"file": {"type": "string", "format": "binary"}}
UPLOAD = {"schema": {"type": "object", "required": ["file"], "properties": FORM, "additionalProperties": False}}


def view(row: SolidsRow) -> dict[str, Any]:
    return {"id": row.id, "created_at": timestamp(row.created_at), **row.summary}


@routes.post("")
@routes.doc(operationId="uploadSolids", requestBody={"required": True, "content": {"multipart/form-data": UPLOAD}})
@routes.response(201, Solids)
def upload() -> Any:
    """Upload closed solids as DXF, OBJ, STL or OMF, to exclude or to compare with"""
    limit_upload()
    if request.mimetype != "multipart/form-data":
        abort(415, "Send multipart/form-data, with the solids as `file`.")
    return isolated(_store_upload)


def _store_upload() -> Any:
    from service.formats.solids.reader import read_solids  # Here, since its libraries would slow every start.

    limit_upload()
    service = parts()
    findings = Findings()
    for field in sorted(map(str, (request.form.keys() | request.files.keys()) - FORM.keys())):
        findings.fault(f"/{field}", "unknown_field", "Unknown field. The only one is `file`.")
    if len(request.files.getlist("file")) != 1:
        findings.fault("/file", "required", "Send one file of solids, as a part named `file` that has a filename.")
    findings.refuse_if_faulty()
    file = request.files["file"]
    name = (file.filename or "")[:500].encode(errors="replace").decode()
    packed = solids.pack(read_solids(file.stream, name, Limits.of(service.settings)))
    with service.database.writing() as session:
        row = solids.add(session, g.tenant, packed)
    return view(row), 201, {"Location": f"/v1/solids/{row.id}"}


@routes.get("")
@routes.doc(operationId="listSolids")
@routes.arguments(PageQuery, location="query")
@routes.response(200, SolidsPage)
def list_solids(paging: dict[str, Any]) -> Any:
    """List uploaded files of solids"""
    with parts().database.reading() as session:
        return listed(session, select(SolidsRow).where(SolidsRow.tenant == g.tenant), SolidsRow.number, paging, view)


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
