"""Expands a study into its jobs, and checks every one before any is queued."""

import copy
import dataclasses
import itertools
import math
from collections.abc import Mapping
from typing import Any

from flask import request
from marshmallow import ValidationError

from service.api.handling.context import parts
from service.api.schemas.fields import faults_of
from service.api.schemas.study import StudyRequest
from service.api.submitting import submission
from service.mine.notice import Fault, Findings, Refusal
from service.mine.pointer import put
from service.report.parameters import run_label

Batch = list[tuple[submission.Checked, dict[str, Any]]]
LONGEST_NAME = 500


def expand(body: Any) -> tuple[dict[str, Any], Batch]:
    """What the study keeps of its request, and its checked runs."""
    try:
        study = StudyRequest().load(body)
    except ValidationError as error:
        raise Refusal(*faults_of(error.messages)) from None
    job, vary = study["job"], study["vary"]
    _check_pointers(job, vary)
    name = study.get("name", job.get("name"))
    shares_model = not any(p.startswith("/block_model") for p in vary)
    if _can_be_base(job, vary):
        job = {"base_economics": job["economics"], **job}
    batch: Batch = []
    faults: dict[tuple[str, str], Fault] = {}
    inline = None
    is_large = (request.content_length or 0) > 2**20
    for places in itertools.product(*(range(len(values)) for values in vary.values())):
        chosen = {pointer: vary[pointer][place] for pointer, place in zip(vary, places, strict=True)}
        # An inline model is read once, and not copied for each run.
        run = {key: part if shares_model and key == "block_model" else copy.deepcopy(part) for key, part in job.items()}
        for pointer, value in chosen.items():
            put(run, pointer, copy.deepcopy(value))
        try:
            checked = submission.check(
                {k: part for k, part in run.items() if not (inline and k == "block_model")}, inline
            )
        except Refusal as refusal:
            for fault in refusal.faults:
                faults.setdefault((fault.pointer, fault.detail), _in_study(fault, run, chosen, places))
            if not batch and is_large:
                break  # Its inline model would be read again for every run.
            continue
        inline = checked.inline if shares_model else None
        if "/name" not in vary:
            checked.request["name"] = _run_name(name, run_label(chosen, run))
        batch.append((checked, {"study_values": chosen}))
    if faults:
        raise Refusal(*faults.values())
    return {"name": name, "vary": vary}, batch


def _can_be_base(job: Mapping[str, Any], vary: Mapping[str, Any]) -> bool:
    """Whether the runs differ in their economics, and the job's own are sound as they stand."""
    if not any(pointer.startswith("/economics") for pointer in vary) or any(p.startswith("/block_model") for p in vary):
        return False
    run = copy.deepcopy({key: part for key, part in job.items() if key != "block_model"})
    for pointer, values in vary.items():
        if not pointer.startswith("/economics"):
            put(run, pointer, copy.deepcopy(values[0]))
    try:
        submission.check(run | {"block_model": job.get("block_model")})
    except Refusal:
        return False
    return True


def _escaped(pointer: str) -> str:
    return "/vary/" + pointer.replace("~", "~0").replace("/", "~1")


def _run_name(study_name: str | None, label: str) -> str:
    """A long name gives way to the values, which tell the runs apart."""
    room = LONGEST_NAME - len(label) - len(": ")
    return f"{study_name[:room]}: {label}" if study_name and room > 0 else label[:LONGEST_NAME]


def _check_pointers(job: Mapping[str, Any], vary: Mapping[str, list[Any]]) -> None:
    findings = Findings()
    most = parts().settings.max_study_runs
    count = math.prod(map(len, vary.values()))
    if count > most:
        findings.fault(
            "/vary", "too_large", f"That makes {count:,} runs, and the limit is {most:,} (OPENSTOPE_MAX_STUDY_RUNS)."
        )
    for pointer in vary:
        if pointer.startswith("/webhook"):
            findings.fault(_escaped(pointer), "conflict", "A study shows its values, so it cannot vary the webhook.")
        if outer := next((other for other in vary if pointer.startswith(f"{other}/")), None):
            findings.fault(_escaped(pointer), "conflict", f"This lies inside {outer}, which is varied too.")
        section = pointer.split("/")[1:2]
        try:
            put({key: copy.deepcopy(job[key]) for key in section if key in job}, pointer, None)
        except LookupError as error:
            findings.fault(_escaped(pointer), "invalid_value", str(error))
    findings.refuse_if_faulty()


def _in_study(fault: Fault, run: Mapping[str, Any], chosen: Mapping[str, Any], places: tuple[int, ...]) -> Fault:
    """Point at the varied value if the fault lies in one, and otherwise into `job`."""
    for pointer, place in zip(chosen, places, strict=True):
        if f"{fault.pointer}/".startswith(f"{pointer}/"):
            return dataclasses.replace(
                fault, pointer=f"{_escaped(pointer)}/{place}{fault.pointer.removeprefix(pointer)}"
            )
    which = f" (In the run with {run_label(chosen, run)[:200]}.)" if any(places) else ""
    return dataclasses.replace(fault, pointer=f"/job{fault.pointer}", detail=fault.detail + which)
