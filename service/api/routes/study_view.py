"""A study as it is read back: its runs, those that have been deleted, and the names and units of its figures."""

import itertools
import json
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from sqlalchemy.orm import Session

from service.api.handling.context import link
from service.mine.documents import document_of
from service.mine.request.units import Units, units_of
from service.report.parameters import parameters_of, shared_part
from service.store import studies
from service.store.outbox import timestamp
from service.store.tables import JobRow, StudyRow

SHOWN = ("state", "objective", "bound", "totals", "error")
Vary = Mapping[str, Sequence[Any]]


def view(session: Session, study: StudyRow) -> dict[str, Any]:
    runs = studies.runs_of(session, study)
    here = link(f"/v1/studies/{study.id}")
    vary = study.request["vary"]
    job = shared_part(runs[0].request, vary) if runs else {}
    units = _shared_units(vary, runs)
    return {
        "id": study.id,
        **study.request,
        "state": studies.state_of(study, runs),
        "created_at": timestamp(study.created_at),
        "parameters": [document_of(parameter) for parameter in parameters_of(vary, job)],
        "units": units and document_of(units),
        "runs": [
            {"job_id": run.id, "values": run.study_values} | {name: getattr(run, name) for name in SHOWN}
            for run in runs
        ],
        "deleted_runs": _deleted(vary, runs),
        "links": {"self": here, "cancel": f"{here}/cancel", "frequency": f"{here}/frequency"},
    }


def _deleted(vary: Vary, runs: Sequence[JobRow]) -> list[dict[str, Any]]:
    """Every combination had a run. A value may be listed twice, so the runs are counted off."""
    left = Counter(json.dumps(run.study_values, sort_keys=True) for run in runs)
    deleted = []
    for combination in itertools.product(*vary.values()):
        values = dict(zip(vary, combination, strict=True))
        key = json.dumps(values, sort_keys=True)
        left[key] -= 1
        if left[key] < 0:
            deleted.append({"values": values})
    return deleted


def _shared_units(vary: Vary, runs: Sequence[JobRow]) -> Units | None:
    """A unit on which the runs differ is left out."""
    done = [run for run in runs if run.totals]
    if not done:
        return None
    if all(isinstance(value, int | float) for values in vary.values() for value in values):
        return _units_of(done[0])  # A number cannot change a unit.
    each = [_units_of(run) for run in done]
    grades = {name: _only([own.grades.get(name) for own in each]) for name in each[0].grades}
    metal = {name: _only([own.metal.get(name) for own in each]) for name in each[0].metal}
    return Units(
        length=_only([own.length for own in each]),
        currency=_only([own.currency for own in each]),
        value=_only([own.value for own in each]),
        grades={name: unit for name, unit in grades.items() if unit},
        metal={name: unit for name, unit in metal.items() if unit},
    )


def _units_of(run: JobRow) -> Units:
    asked = run.asked()
    assert asked.economics is not None and run.totals is not None  # The run succeeded.
    return units_of(asked.units, asked.economics, list(run.totals["grades"]))


def _only(units: Sequence[Any]) -> Any:
    return units[0] if len(set(units)) == 1 else None
