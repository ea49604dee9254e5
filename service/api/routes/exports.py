"""/v1/jobs/{id}/exports"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

from flask import Response, abort
from sqlalchemy import select

from service.api.handling.context import owned, parts
from service.api.handling.isolated import isolated
from service.api.handling.spec import Routes
from service.api.routes.jobs import result_of
from service.api.routes.sections import pictured_cells
from service.formats.writers.dxf import write_dxf
from service.formats.writers.obj import write_obj
from service.formats.writers.omf import write_omf
from service.formats.writers.stl import write_stl
from service.formats.writers.tables import (
    write_blocks,
    write_classes,
    write_levels,
    write_realisations,
    write_reconciliation,
    write_reserve,
    write_stopes,
)
from service.mine.economics.rock import Rock
from service.mine.notice import suggestion
from service.mine.result.result import Result
from service.mine.stopes.development import Development
from service.report import render
from service.store import listing, results, solids
from service.store.outbox import timestamp
from service.store.tables import JobRow, ModelRow, ProgressRow, SolidsRow

routes = Routes("Exports", __name__, url_prefix="/v1/jobs/<job_id>")


@dataclass(frozen=True)
class Export:
    media_type: str
    write: Callable[[JobRow, Result], bytes | Iterator[bytes]]


def _rock_of(job: JobRow) -> Rock:
    with parts().database.reading() as session:
        return results.load_rock(session, job) or abort(409, "The job was cancelled or deleted just now.")


def _report(job: JobRow, result: Result) -> bytes:
    with parts().database.reading() as session:
        model = listing.find(session, ModelRow, job.tenant, job.model_id)
        steps = select(ProgressRow.elapsed, ProgressRow.objective, ProgressRow.bound).order_by(ProgressRow.number)
        history = session.execute(steps.where(ProgressRow.job_id == job.id)).all()
        stored = listing.find(session, SolidsRow, job.tenant, result.comparison.solids) if result.comparison else None
        compared = solids.load(session, stored).bodies if stored else ()
    sources = render.Sources(
        request=job.asked(),
        created_at=timestamp(job.created_at),
        model_id=job.model_id,
        model_name=model.summary["name"] if model else None,
        ground=pictured_cells(job, []),
        rock=partial(_rock_of, job),
        history=history,
        compared=compared,
    )
    return render.write_report(result, sources)


def _drawing(job: JobRow, result: Result, polyface: bool = True) -> bytes:
    return write_dxf(result.solids(), Development(result.levels, result.access), polyface)


def _named_drawing(job: JobRow, result: Result) -> bytes:
    return write_dxf(result.named_solids(), Development(result.levels, result.access), labelled=True)


def _reserve(job: JobRow, result: Result) -> bytes:
    return write_reserve(result, list(dict.fromkeys(job.asked().report.by_pointer.values())))


def _project(job: JobRow, result: Result) -> bytes:
    return write_omf(result.stopes, result.solids(), job.request.get("name") or job.id, timestamp(job.created_at))


EXPORTS = {
    "stopes.csv": Export("text/csv", lambda job, result: write_stopes(result.stopes, result.units)),
    "blocks.csv": Export("text/csv", lambda job, result: write_blocks(result, _rock_of(job))),
    "classes.csv": Export("text/csv", lambda job, result: write_classes(result)),
    "levels.csv": Export("text/csv", lambda job, result: write_levels(result)),
    "reserve.csv": Export("text/csv", _reserve),
    "reconciliation.csv": Export("text/csv", lambda job, result: write_reconciliation(result)),
    "realisations.csv": Export("text/csv", lambda job, result: write_realisations(result)),
    "stopes.dxf": Export("image/vnd.dxf", _drawing),
    "stopes-3dface.dxf": Export("image/vnd.dxf", partial(_drawing, polyface=False)),
    "stopes.obj": Export("model/obj", lambda job, result: write_obj(result.solids())),
    "stopes.stl": Export("model/stl", lambda job, result: write_stl(result.solids())),
    "stopes.omf": Export("application/octet-stream", _project),
    "stopes-named.dxf": Export("image/vnd.dxf", _named_drawing),
    "stopes-named.obj": Export("model/obj", lambda job, result: write_obj(result.named_solids())),
    "stopes-named.stl": Export("model/stl", lambda job, result: write_stl(result.named_solids())),
    "report.html": Export("text/html", _report),
}
TYPES = {name: export.media_type for name, export in EXPORTS.items()}
BINARY = {"model/stl": {"format": "binary"}, "application/octet-stream": {"format": "binary"}}
FILE = {
    "description": "The file.",
    "content": {kind: {"schema": {"type": "string"} | BINARY.get(kind, {})} for kind in TYPES.values()},
}


def download(content: bytes | Iterator[bytes], name: str, kind: str) -> Response:
    return Response(content, headers={"Content-Disposition": f'attachment; filename="{name}"'}, mimetype=kind)


@routes.get(
    "/exports/<name>", parameters=[{"in": "path", "name": "name", "schema": {"type": "string", "enum": list(TYPES)}}]
)
@routes.doc(operationId="getExport", responses={"200": FILE})
@routes.alt_response(409, "CONFLICT")
def export(job_id: str, name: str) -> Response:
    """Download the result as a table, as solids or as a report"""
    return isolated(_export, job_id, name)


def _export(job_id: str, name: str) -> Response:
    with parts().database.reading() as session:
        job = owned(session, JobRow, job_id)
        if name not in TYPES:
            abort(404, f"There is no export {name[:100]!r}. {suggestion(name, TYPES)}")
        result = result_of(session, job)
    response = download(EXPORTS[name].write(job, result), name, TYPES[name])
    response.headers["Content-Security-Policy"] = render.POLICY
    return response
