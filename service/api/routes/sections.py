"""/v1/jobs/{id}/section and /orebody: pictures of the model's own cells, as the job values them."""

import threading
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from flask import Response, abort, jsonify
from marshmallow import ValidationError, fields, validate
from webargs.fields import DelimitedList

from service.api.handling.context import owned, parts
from service.api.handling.isolated import isolated
from service.api.handling.spec import Routes
from service.api.routes.jobs import result_of
from service.api.schemas.fields import Strict, about, choice
from service.api.schemas.records import schema_of
from service.mine.documents import document_of
from service.mine.economics.realisations import summary_with_means
from service.mine.economics.valuation import Economics
from service.mine.fields import FARTHEST
from service.mine.geometry.grid import AXES, lengths
from service.mine.model.cutting import Plane
from service.mine.notice import Findings
from service.mine.views.cells import PartsWithMeans, PicturedCells
from service.mine.views.orebody import Orebody, orebody_of
from service.mine.views.section import AskedSection, Section, section_of
from service.store import listing, models, results
from service.store.listing import Conflict
from service.store.model_parts import GONE, ModelParts, RockParts
from service.store.tables import JobRow, ModelRow

routes = Routes("Sections", __name__, url_prefix="/v1/jobs/<job_id>")

MOST_COLUMNS = 8
MOST_CUT_HERE = 2_000_000  # Cells. A larger model would keep the API's own threads too long.
SHORT_LABELS = 20_000  # In bytes as they are stored. Unlike numbers, they are read whole.

_cutting = threading.Semaphore(2)  # A section takes little memory, but many at once would not.


def _place(**options: Any) -> fields.Float:
    return fields.Float(validate=validate.Range(-FARTHEST, FARTHEST), **options)


def _low_then_high(window: Sequence[float]) -> None:
    if len(window) == 4 and (window[0] >= window[2] or window[1] >= window[3]):
        raise ValidationError("The second corner must be above the first along both axes.")


class SectionQuery(Strict):
    origin = DelimitedList(
        _place(), validate=validate.Length(equal=3), **about("Of the plane's frame. The default is the model's.")
    )
    azimuth = _place(**about("The bearing of the frame's y axis. The default is the model's."))
    axis = choice(AXES, load_default="y", **about("The plane is square to this axis: `z` gives a plan."))
    at = _place(load_default=0.0, **about("The plane's distance from `origin`, along `axis`."))
    column = fields.List(
        fields.String(), load_default=(), validate=validate.Length(max=MOST_COLUMNS), **about("Columns of numbers.")
    )
    window = DelimitedList(
        _place(),
        validate=[validate.Length(equal=4), _low_then_high],
        **about("Only the cells that reach into this rectangle, which is written as those of the reply are."),
    )


@routes.get("/section")
@routes.doc(operationId="getSection")
@routes.arguments(SectionQuery, location="query")
@routes.response(200, schema_of(Section))
@routes.alt_response(409, "CONFLICT")
@routes.alt_response(422, "UNPROCESSABLE_ENTITY")
def get_section(query: dict[str, Any], job_id: str) -> Response:
    """Cut the model's own cells with a plane

    A plane that lies between two cells cuts the one beyond it. If the model has been deleted, the cells are the job's
    own blocks, which have a value and no columns.
    """
    with parts().database.reading() as session:
        job = owned(session, JobRow, job_id)
    if _is_small(job, query["column"]):
        return _section_of(job, query)
    return isolated(_large_section, job_id, query)


def _is_small(job: JobRow, names: Sequence[str]) -> bool:
    """Whether the API's own process may cut the job's model."""
    with parts().database.reading() as session:
        row = listing.find(session, ModelRow, job.tenant, job.model_id)
        if row is None or row.summary["cells"] > MOST_CUT_HERE:
            return False
        economics, shown = _reading(job, row, names)
        if economics.realisations:
            return False
        return models.labels_length(session, row, [*economics.columns(), *shown]) <= SHORT_LABELS


def _large_section(job_id: str, query: dict[str, Any]) -> Response:
    with parts().database.reading() as session:
        job = owned(session, JobRow, job_id)
    return _section_of(job, query)


def _section_of(job: JobRow, query: dict[str, Any]) -> Response:
    ground = pictured_cells(job, query["column"])
    own = ground.grid
    frame = replace(own, origin=lengths(query.get("origin", own.origin)), azimuth=query.get("azimuth", own.azimuth))
    asked = AskedSection(Plane(frame, AXES.index(query["axis"]), query["at"]), ground.shown)
    if "window" in query:
        asked = replace(asked, window=tuple(query["window"]))
    with _cutting:
        return jsonify(vars(section_of(ground.parts, ground.cells, ground.economics, asked)))


@routes.get("/orebody")
@routes.doc(operationId="getOrebody")
@routes.response(200, schema_of(Orebody))
@routes.alt_response(409, "CONFLICT")
def get_orebody(job_id: str) -> Response:
    """See all the ore at once, and what the layout leaves of it

    Ore is a cell of positive value. Places are lengths from the origin of the result's grid, along its axes.
    """
    return isolated(_orebody, job_id)


def _orebody(job_id: str) -> Response:
    with parts().database.reading() as session:
        job = owned(session, JobRow, job_id)
        result = result_of(session, job)
    ground = pictured_cells(job, [])
    return jsonify(
        document_of(orebody_of(ground.parts, ground.economics, result.grid, result.pieces(), result.lies_flat))
    )


def pictured_cells(job: JobRow, names: Sequence[str]) -> PicturedCells:
    with parts().database.reading() as session:
        row = listing.find(session, ModelRow, job.tenant, job.model_id)
    if row is None:
        return _valued_blocks(job, names)
    economics, shown = _reading(job, row, names)
    cells = ModelParts(parts().database, row, [*economics.columns(), *economics.stored(shown)])
    return PicturedCells(cells.grid, row.summary["cells"], PartsWithMeans(cells, economics), economics, shown)


def _reading(job: JobRow, model: ModelRow, names: Sequence[str]) -> tuple[Economics, list[str]]:
    """How the job values the model's cells, and these columns as the model spells them."""
    summary = models.summary_of(model.summary)
    asked = job.asked().economics
    assert asked is not None  # The job was accepted.
    economics = asked.read(summary, Findings())
    summary = summary_with_means(summary, economics.realisations)
    findings = Findings()
    shown = [summary.find(name, f"/column/{n}", findings) for n, name in enumerate(names)]
    findings.refuse_if_faulty()
    return economics, shown


def _valued_blocks(job: JobRow, names: Sequence[str]) -> PicturedCells:
    """A job outlives its model, and keeps the value of its own blocks."""
    if names:
        raise Conflict(GONE)
    with parts().database.reading() as session:
        rock = results.load_rock(session, job, values_only=True) or abort(409, GONE)
    return PicturedCells(
        rock.grid, rock.grid.blocks, RockParts(rock), Economics(value_column=RockParts.COLUMN), is_model=False
    )
