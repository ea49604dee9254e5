"""Checks a job's request in full, and queues it."""

from dataclasses import dataclass
from functools import partial
from typing import Any

from flask import g
from marshmallow import Schema, ValidationError
from sqlalchemy.orm import Session
from werkzeug.exceptions import TooManyRequests

from service.api.handling.context import parts, trace_id
from service.api.handling.isolated import isolated
from service.api.schemas import job as schemas
from service.api.schemas.fields import faults_of
from service.formats.inline import read_inline
from service.mine.documents import Document, record_of
from service.mine.model.block_model import BlockModel
from service.mine.model.wireframes import Uploads, no_solids
from service.mine.notice import Fault, Findings, Refusal, figure
from service.mine.request.job import JobRequest
from service.mine.request.plan import Plan, faults_in_cells, make_plan, needs_cells
from service.mine.schedule.asked import ScheduleRequest
from service.runtime.addresses import refusal_of_url
from service.store import jobs, listing, models, solids
from service.store.models import PackedModel
from service.store.tables import JobRow, JobSolidsRow, ModelRow, SolidsRow


@dataclass(frozen=True)
class Checked:
    request: Document  # As it will be stored.
    plan: Plan
    inline: PackedModel | None
    solids: dict[str, str]  # The ids that it names, by pointer.


def check(body: Any, inline: PackedModel | None = None) -> Checked:
    """Raises Refusal with the faults of shape and of sense together. `inline` stands in for `block_model`."""
    findings = Findings()
    settings = parts().settings
    document = sound_sections(body, schemas.JobRequest(exclude=["block_model"] if inline else []), findings)
    asked = record_of(JobRequest, document)
    check_limits(asked, "solver" in document, findings)
    model = document.get("block_model", {})
    if "columns" in model and (reading := read_inline(model, settings.max_cells, findings)):
        inline = models.pack(reading, None)
    summary = inline.summary if inline else _stored_summary(model.get("id"), findings)
    if summary is None:
        raise Refusal(*findings.faults)
    plan = make_plan(asked, models.summary_of(summary), findings, _stored_solids(asked))
    assert asked.design is not None  # Or there would be no plan.
    if needs_cells(plan, settings.max_grid_blocks):
        check_cells = partial(faults_in_cells, plan, asked.design, settings.max_grid_blocks)
        if inline:  # It is in this process's memory already.
            findings.faults += check_cells(partial(models.unpack, inline))
        else:
            findings.faults += isolated(check_cells, partial(_stored_model, model["id"]))
        findings.refuse_if_faulty()
    return Checked(document, plan, inline, asked.solids())


def _stored_solids(asked: JobRequest) -> Uploads:
    if not asked.solids():
        return {}
    with parts().database.reading() as session:
        return solids.load_each(session, g.tenant, asked.solids().values(), bodies=False)


def sound_sections(body: Any, schema: Schema, findings: Findings) -> Document:
    """The request with its defaults, less each section that is malformed."""
    try:
        job: Document = schema.load(body)
    except ValidationError as error:
        findings.faults += faults_of(error.messages)
        sound = error.valid_data if isinstance(error.valid_data, dict) else {}
        job = {name: section for name, section in sound.items() if name not in error.messages}
        if "grid" in error.messages:
            job.pop("design", None)  # Its sizes would be judged against the wrong grid.
    if "solver" in job and "time_limit" not in body.get("solver", {}):  # A default must not break the limit.
        job["solver"]["time_limit"] = min(job["solver"]["time_limit"], parts().settings.max_time_limit)
    return job


def _stored_summary(model_id: str | None, findings: Findings) -> Document | None:
    if model_id is None:
        return None
    with parts().database.reading() as session:
        row = listing.find(session, ModelRow, g.tenant, model_id)
    if row is None:
        findings.faults.append(_no_model(model_id))
    return row.summary if row else None


def _stored_model(model_id: str, columns: list[str]) -> BlockModel:
    """The last one is kept until the request ends, since a study's runs mostly share it."""
    if g.get("model_key") != (model_id, columns):
        with parts().database.reading() as session:
            row = listing.find(session, ModelRow, g.tenant, model_id)
            if row is None:
                raise Refusal(_no_model(model_id))
            g.model = models.load(session, row, columns)
            g.model_key = (model_id, columns)
    model: BlockModel = g.model
    return model


def _no_model(model_id: str) -> Fault:
    return Fault("/block_model/id", "not_found", f"There is no block model with the id {model_id!r}.")


def check_limits(asked: JobRequest | ScheduleRequest, has_solver: bool, findings: Findings) -> None:
    settings = parts().settings
    solver = asked.solver
    limits = (
        ("time_limit", solver.time_limit, settings.max_time_limit),
        ("threads", solver.threads, settings.max_threads),
    )
    for field, wanted, most in limits if has_solver else ():
        if wanted and wanted > most:
            findings.fault(
                f"/solver/{field}", "too_large", f"The limit is {figure(most)} (OPENSTOPE_MAX_{field.upper()})."
            )
    if asked.webhook and (cause := refusal_of_url(asked.webhook.url, settings.allowed_networks())):
        findings.fault("/webhook/url", "invalid_value", cause)


def check_queue(session: Session, added: int) -> None:
    most = parts().settings.max_queued_jobs
    if jobs.count_queued(session, g.tenant) + added > most:
        raise TooManyRequests(f"A tenant may have {most:,} jobs queued (OPENSTOPE_MAX_QUEUED_JOBS).", retry_after=5)


def request_columns() -> dict[str, Any]:
    return {"request_id": g.request_id, "trace_id": trace_id(), "path_prefix": parts().settings.path_prefix}


def enqueue(session: Session, batch: list[tuple[Checked, dict[str, Any]]]) -> list[JobRow]:
    """Add checked jobs, each with further columns of its own. Jobs that share an inline model store it once."""
    check_queue(session, len(batch))
    _hold_inputs(session, [checked for checked, _ in batch])
    of_request = request_columns()
    rows = []
    stored = dict[int, str]()
    for checked, columns in batch:
        if checked.inline is None:
            model_id = checked.request["block_model"]["id"]
        elif not (model_id := stored.get(id(checked.inline))):
            model_id = stored[id(checked.inline)] = models.add(session, g.tenant, checked.inline, inline=True).id
        job = jobs.add(session, g.tenant, checked.request | {"block_model": {"id": model_id}}, **of_request, **columns)
        session.add_all(JobSolidsRow(job_id=job.id, solids_id=named) for named in set(checked.solids.values()))
        rows.append(job)
    return rows


def _hold_inputs(session: Session, batch: list[Checked]) -> None:
    """Lock the models and solids that the jobs name, so that none is deleted before the jobs are stored."""
    model_ids = {checked.request["block_model"]["id"] for checked in batch if checked.inline is None}
    held_models = listing.lock_each(session, ModelRow, ((model_id, g.tenant) for model_id in model_ids))
    if gone := model_ids - held_models.keys():
        raise Refusal(*map(_no_model, sorted(gone)))
    pointers = {solids_id: pointer for checked in batch for pointer, solids_id in checked.solids.items()}
    held_solids = listing.lock_each(session, SolidsRow, ((solids_id, g.tenant) for solids_id in pointers))
    if gone := pointers.keys() - held_solids.keys():
        raise Refusal(*(no_solids(solids_id, pointers[solids_id]) for solids_id in sorted(gone)))
