"""/v1/jobs/{id}/exports"""

from flask import Response, abort
from sqlalchemy import select

from service.api.context import owned, parts
from service.api.jobs import result_of, view
from service.api.spec import Routes
from service.formats.writers.dxf import write_dxf
from service.formats.writers.obj import write_obj
from service.formats.writers.tables import write_blocks, write_stopes
from service.mine.ground.grid import Grid
from service.mine.notice import suggestion
from service.mine.solids import solid_of
from service.report import render
from service.store import listing, results
from service.store.tables import JobRow, ModelRow, ProgressRow

routes = Routes("Exports", __name__, url_prefix="/v1/jobs/<job_id>")

TYPES = {
    "stopes.csv": "text/csv",
    "blocks.csv": "text/csv",
    "stopes.dxf": "image/vnd.dxf",
    "stopes.obj": "model/obj",
    "report.html": "text/html",
}
FILE = {"description": "The file.", "content": {kind: {"schema": {"type": "string"}} for kind in TYPES.values()}}


def download(content: bytes, name: str, kind: str) -> Response:
    return Response(content, headers={"Content-Disposition": f'attachment; filename="{name}"'}, mimetype=kind)


@routes.get(
    "/exports/<name>", parameters=[{"in": "path", "name": "name", "schema": {"type": "string", "enum": list(TYPES)}}]
)
@routes.doc(operationId="getExport", responses={"200": FILE})
@routes.alt_response(409, "CONFLICT")
def export(job_id: str, name: str) -> Response:
    """Download the result as a table, as solids or as a report"""
    with parts().database.reading() as session:
        job = owned(session, JobRow, job_id)
        if name not in TYPES:
            abort(404, f"There is no export {name[:100]!r}. {suggestion(name, TYPES)}")
        result = result_of(session, job)
        rock = results.load_rock(session, job) if name in ("blocks.csv", "report.html") else None
        if rock and name == "report.html":
            model = listing.find(session, ModelRow, job.tenant, job.model_id)
            steps = select(ProgressRow.elapsed, ProgressRow.objective, ProgressRow.bound)
            history = (
                session.execute(steps.where(ProgressRow.job_id == job.id).order_by(ProgressRow.number)).tuples().all()
            )
    solids = (solid_of(stope, Grid.from_json(result["grid"])) for stope in result["stopes"])
    if rock is None:
        content = (
            write_stopes(result) if name == "stopes.csv" else (write_dxf if name == "stopes.dxf" else write_obj)(solids)
        )
    elif name == "blocks.csv":
        content = write_blocks(result, rock)
    else:
        content = render.write_report(result, rock, view(job), model.summary["name"] if model else None, history)
    response = download(content, name, TYPES[name])
    response.headers["Content-Security-Policy"] = render.POLICY
    return response
