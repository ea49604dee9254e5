"""/v1/studies"""

import json
from typing import Any

import numpy as np
from flask import Response, abort, g, jsonify
from sqlalchemy import func, select
from sqlalchemy.orm import Session

from service.api.handling.context import expect_json, json_body, listed, owned, parts, takes
from service.api.handling.isolated import isolated
from service.api.handling.spec import Routes
from service.api.routes.exports import download
from service.api.routes.jobs import EXAMPLE, validation_of
from service.api.routes.study_view import view
from service.api.schemas import study as schemas
from service.api.schemas.common import PageQuery
from service.api.schemas.job import StudyQuery
from service.api.submitting import submission, variations
from service.api.submitting.once import once
from service.formats.writers.tables import write_columns, write_csv
from service.mine.documents import Document
from service.mine.geometry.boxes import merge_boxes
from service.mine.geometry.grid import Numbers
from service.mine.model.window import Window
from service.mine.result.gap import relative_gap
from service.store import results, studies
from service.store.database import clock, new_id
from service.store.tables import JobRow, StudyRow

routes = Routes("Studies", __name__, url_prefix="/v1/studies")

BODY = takes("StudyRequest", {"job": EXAMPLE, "vary": {"/design/min_size/0": [10, 20, 30]}})
VALUES = ("diluted_value", "base_value", "compared_value")
RISK = ("p10", "p50", "p90", "paying")
SIZE = StudyRow.request_bytes + func.coalesce(
    select(func.sum(JobRow.request_bytes)).where(JobRow.study_id == StudyRow.id).scalar_subquery(), 0
)
TABLE = {"200": {"description": "The table.", "content": {"text/csv": {"schema": {"type": "string"}}}}}


@routes.post("")
@routes.doc(operationId="submitStudy", requestBody=BODY)
@routes.arguments(StudyQuery, location="query")
@routes.response(202, schemas.Study)
@routes.alt_response(200, schema=schemas.StudyValidation, description="With `validate_only`.", success=True)
def submit(query: dict[str, Any]) -> Any:
    """Run one job over varied parameters"""
    expect_json()
    # Each run has a copy of the job, so even a short body may take much memory.
    return isolated(_validate if query["validate_only"] else _submit)


def _validate() -> Response:
    _, batch = variations.expand(json_body())
    return jsonify(runs=[{"values": own["study_values"]} | validation_of(checked.plan) for checked, own in batch])


def _submit() -> Any:
    body = json_body()

    def prepare() -> Any:
        kept, batch = variations.expand(body)

        def add(session: Session, columns: dict[str, Any]) -> StudyRow:
            study = StudyRow(id=new_id("study"), tenant=g.tenant, created_at=clock(session), request=kept, **columns)
            study.request_bytes = len(json.dumps(kept))
            session.add(study)
            session.flush()
            submission.enqueue(session, [(checked, own | {"study_id": study.id}) for checked, own in batch])
            return study

        return add

    study, new = once(StudyRow, body, prepare)
    with parts().database.reading() as session:
        shown = view(session, study)
    parts().broker.announce(len(shown["runs"]) * new)
    return shown, 202, {"Location": shown["links"]["self"]}


@routes.get("")
@routes.doc(operationId="listStudies")
@routes.arguments(PageQuery, location="query")
@routes.response(200, schemas.StudyPage)
def list_studies(paging: dict[str, Any]) -> Any:
    """List studies"""
    with parts().database.reading() as session:
        query = select(StudyRow).where(StudyRow.tenant == g.tenant)
        return listed(session, query, StudyRow.number, paging, lambda study: view(session, study), SIZE)


@routes.get("/<study_id>")
@routes.doc(operationId="getStudy")
@routes.response(200, schemas.Study)
def get_study(study_id: str) -> Any:
    """Read a study and its runs"""
    with parts().database.reading() as session:
        return view(session, owned(session, StudyRow, study_id))


@routes.post("/<study_id>/cancel")
@routes.doc(operationId="cancelStudy")
@routes.response(200, schemas.Study)
@routes.alt_response(409, "CONFLICT")
def cancel_study(study_id: str) -> Any:
    """Cancel every run that has not ended"""
    with parts().database.writing() as session:
        study = owned(session, StudyRow, study_id, lock=True)
        studies.cancel(session, study)
        return view(session, study)


@routes.delete("/<study_id>")
@routes.doc(operationId="deleteStudy")
@routes.response(204)
@routes.alt_response(409, "CONFLICT")
def delete_study(study_id: str) -> None:
    """Remove a finished study and its runs"""
    with parts().database.writing() as session:
        studies.remove(session, owned(session, StudyRow, study_id, lock=True))


@routes.get("/<study_id>/exports/runs.csv")
@routes.doc(operationId="exportStudyRuns", responses=TABLE)
def export_runs(study_id: str) -> Response:
    """Download one row for each run"""
    with parts().database.reading() as session:
        study = view(session, owned(session, StudyRow, study_id))
    sums = ("stopes", "volume", "tonnes", "waste_fraction")
    grades = list(dict.fromkeys(name for run in study["runs"] if run["totals"] for name in run["totals"]["grades"]))
    by_class = [_by_class(run["totals"] or {}) for run in study["runs"]]
    classed = list(dict.fromkeys(heading for figures in by_class for heading in figures))
    metal = study["units"]["metal"] if study["units"] else {}
    rows = []
    for run, figures in zip(study["runs"], by_class, strict=True):
        totals = run["totals"] or {"grades": {}}
        values = run["values"].values()
        rows.append(
            [
                *(json.dumps(value) if isinstance(value, dict | list) else value for value in values),
                *(run[name] for name in ("job_id", "state", "objective", "bound")),
                relative_gap(run["objective"], run["bound"]) if run["totals"] else None,
                *map(totals.get, sums),
                *map(totals["grades"].get, grades),
                totals.get("planned_dilution"),
                totals.get("access_cost"),
                *map(figures.get, classed),
                *map(totals.get("metal", {}).get, metal),
                *map(totals.get, VALUES),
                *map(totals.get("risk", {}).get, RISK),
            ]
        )
    headings = [
        *study["vary"],
        "job_id",
        "state",
        "objective",
        "bound",
        "gap",
        *sums,
        *grades,
        "planned_dilution",
        "access_cost",
        *classed,
        *(f"{name}_metal_{unit}" for name, unit in metal.items()),
        *VALUES,
        *(f"risk_{name}" for name in RISK),
    ]
    return download(write_csv(headings, rows), "runs.csv", "text/csv")


def _by_class(totals: Document) -> dict[str, float | None]:
    """Under headings like `class_3_tonnes`."""
    figures: dict[str, float | None] = {}
    for rock in totals.get("classes", ()):
        values = rock["by"].values() if "by" in rock else [rock["class"]]
        prefix = "_".join("unclassed" if value is None else f"class_{value}" for value in values)
        figures |= {f"{prefix}_{name}": rock[name] for name in ("volume", "tonnes")}
        figures |= {f"{prefix}_{name}_grade": grade for name, grade in rock["grades"].items()}
    return figures


def _frequency(study_id: str) -> tuple[Window, int, Numbers]:
    """In a window of the grid of the first run that succeeded: how many runs mine each block's centre."""
    with parts().database.reading() as session:
        runs = [run for run in studies.runs_of(session, owned(session, StudyRow, study_id)) if run.state == "succeeded"]
        windows = [window for run in runs if (window := results.load_window(session, run))]
    if not windows:
        abort(409, "No run of this study has succeeded yet.")
    window = Window.around(windows[0].stated, [window.grid for window in windows])
    if window.grid.blocks > parts().settings.max_grid_blocks:
        abort(409, "The runs spread over too many blocks of the first one's grid. Put the coarsest grid first.")
    times = np.zeros(window.shape, np.int32)
    for run in runs:
        with parts().database.reading() as session:
            result = results.load_result(session, owned(session, JobRow, run.id))
        times += result.owners(window.grid) > 0 if result else 0
    return window, len(runs), times


@routes.get("/<study_id>/frequency")
@routes.doc(operationId="getStudyFrequency")
@routes.response(200, schemas.Frequency)
@routes.alt_response(409, "CONFLICT")
def get_frequency(study_id: str) -> Response:
    """See how often each block is mined"""
    return isolated(_frequency_as_boxes, study_id)


def _frequency_as_boxes(study_id: str) -> Response:
    window, runs, times = _frequency(study_id)
    boxes = merge_boxes(times)
    boxes[:, 1:4] += window.offset
    groups = ((int(count), boxes[boxes[:, 0] == count, 1:]) for count in np.unique(boxes[:, 0])[::-1])
    shown = [{"runs": count, "blocks": int(own[:, 3:].prod(1).sum()), "boxes": own.tolist()} for count, own in groups]
    return jsonify(grid=window.stated.to_json(), runs=runs, groups=shown)


@routes.get("/<study_id>/exports/frequency.csv")
@routes.doc(operationId="exportStudyFrequency", responses=TABLE)
@routes.alt_response(409, "CONFLICT")
def export_frequency(study_id: str) -> Response:
    """Download one row for each block that any run mines"""
    return isolated(_frequency_as_table, study_id)


def _frequency_as_table(study_id: str) -> Response:
    window, runs, times = _frequency(study_id)

    def columns(mined: Numbers) -> dict[str, Numbers]:
        grid = window.stated
        at = np.unravel_index(mined, times.shape)
        centres = grid.to_world((np.column_stack(at) + window.offset + 0.5) * grid.block_size)
        return dict(zip("xyz", centres.T, strict=True)) | {"runs": times[at], "share": times[at] / runs}

    return download(write_columns(np.flatnonzero(times), columns), "frequency.csv", "text/csv")
