"""`openstope schedule`"""

import json
import re
import typing
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import click
from marshmallow import ValidationError

from service.api.schemas.fields import faults_of
from service.api.schemas.requests import request_schema
from service.cli import display
from service.cli.client import Client, Document, Refused, connect
from service.cli.command import Command
from service.cli.commands import solve
from service.cli.job import flags
from service.mine.documents import document_of, record_of
from service.mine.fields import Declared, fields_of
from service.mine.notice import Findings, Refusal, as_json
from service.mine.request.job import Solver
from service.mine.result.result import Result
from service.mine.schedule.asked import JobNetwork, MiningSequence, Rates, ScheduleRequest, ScheduleUnits
from service.mine.schedule.of_job import activities_of
from service.mine.schedule.result import ScheduleResult
from service.report.measures import amount, with_unit
from service.report.schedule import verdict_of, years_table
from service.runtime.warming import WITH_SCHEDULES

RESULT = "schedule.json"
PARTS: dict[str, type] = {
    "": ScheduleRequest,
    "/job/rates": Rates,
    "/job": JobNetwork,
    "/job/sequence": MiningSequence,
    "/solver": Solver,
}
JOB_ID = re.compile(r"job_[0-9a-f]+")


def _flagged() -> Iterator[tuple[str, str, Declared]]:
    """Each flag, with the pointer of its field and the field."""
    for above, record in PARTS.items():
        for field in fields_of(record):
            is_plain = field.types[0] in (int, float) or record is MiningSequence
            if is_plain:
                flag = f"--{field.name.replace('_', '-')}{'-rate' * (record is Rates)}"
                yield flag, f"{above}/{field.name}", field


FLAGS = {pointer: flag for flag, pointer, _ in _flagged()} | {"/capacity": "--capacity"}


def _plain_flags(command: Callable[..., Any]) -> Callable[..., Any]:
    for flag, _, field in reversed(list(_flagged())):
        words = typing.get_args(field.types[0])
        unit = field.asked.kind.unit.replace("{length}", "length")
        usual = "" if field.default is None else f" Default: {field.default}."
        about = f"{field.asked.label}{f' ({unit})' * bool(unit)}. {field.asked.description}{usual}"
        command = click.option(flag, type=click.Choice(words) if words else field.types[0], help=about)(command)
    return command


def _capacities(texts: tuple[str, ...]) -> Document:
    limits: Document = {}
    for text in texts:
        name, _, figures = text.rpartition("=")
        try:
            limit = json.loads(figures)
        except ValueError:
            limit = None
        if not name or not isinstance(limit, int | float | list) or name in limits:
            raise click.UsageError(f"--capacity {text} must be like tonnes=500, once for each resource.")
        limits[name] = limit
    return limits


def _with_flags(request: Document, given: Document) -> Document:
    for flag, pointer, _ in _flagged():
        if (typed := given[flag[2:].replace("-", "_")]) is not None:
            *above, name = pointer.split("/")[1:]
            part = request
            for step in above:
                part = part.setdefault(step, {})
            part[name] = typed
    if given["capacity"]:
        request["capacity"] = request.get("capacity", {}) | _capacities(given["capacity"])
    return request | ({"name": given["name"]} if given["name"] else {})


def _read(source: Path) -> Document:
    file = source / "result.json" if source.is_dir() else source
    try:
        document = json.loads(file.read_bytes())
    except OSError as error:
        raise click.ClickException(f"Cannot read {file}: {error.strerror}.") from None
    except ValueError as error:
        raise click.ClickException(f"{file} is not JSON: {error}.") from None
    if not isinstance(document, dict) or "schedule_id" in document:
        raise click.ClickException(f"{file} is neither a job's result nor a schedule's network.json.")
    return document


def _network_of(result: Document, request: Document) -> Document:
    """The request with the network of a saved result, since the job itself may be long gone."""
    findings = Findings()
    try:
        rules = request_schema(JobNetwork)().load({"id": "saved", "rates": {}} | request.pop("job", {}))
        saved = record_of(Result, result)
        activities = activities_of(saved, record_of(JobNetwork, rules), findings)
    except ValidationError as error:
        raise _in_flags([as_json(fault) for fault in faults_of(error.messages, "/job")]) from None
    except Refusal as refusal:
        raise _in_flags([as_json(fault) for fault in refusal.faults]) from None
    except (KeyError, TypeError):
        raise click.ClickException(
            "That result is incomplete, or from an earlier version. Solve its job again."
        ) from None
    for warning in findings.warnings:
        display.err.print(f"Warning: {_reworded(as_json(warning))}", style="yellow")
    units = document_of(ScheduleUnits.of(saved.units))
    made_from = {"job": saved.job_id, **{name: rule for name, rule in rules.items() if name != "id"}}
    warnings = {"warnings": [_reworded(as_json(warning)) for warning in findings.warnings]} if findings.warnings else {}
    request = request | {"metadata": made_from | warnings}  # So that the report still tells them.
    return request | {"units": units, "activities": [document_of(activity) for activity in activities]}


def _reworded(message: Document) -> str:
    detail: str = message["detail"]
    for named in message.get("fields", ()):
        detail = detail.replace(named["text"], FLAGS.get(named["pointer"], named["text"]))
    return detail


def _in_flags(faults: list[Document]) -> click.ClickException:
    def place(pointer: str) -> str:
        return {"/job/id": "SOURCE", "/job/rates": "--stope-rate"}.get(pointer) or FLAGS.get(
            re.sub("^(/capacity)/.*", r"\1", pointer), pointer
        )

    return click.ClickException("\n       ".join(f"{place(each['pointer'])}: {_reworded(each)}" for each in faults))


def run(client: Client, request: Document) -> Document:
    try:
        submitted = client.submit("/v1/schedules", request)
    except Refused as refusal:
        if refusal.response.status_code != 422:
            raise
        raise _in_flags(refusal.response.json()["errors"]) from None
    return solve.follow(client, submitted, "schedule")


def print_schedule(document: Document) -> None:
    result = record_of(ScheduleResult, document)
    if table := years_table(result):
        columns = [table.names, *(column for group in table.groups for column in group)]
        *rows, total = zip(*(column.cells for column in columns), strict=True)
        display.print_table(display.over_units(*((column.heading, column.unit) for column in columns)), rows, total)
    for warning in document["warnings"]:
        display.out.print(f"Warning: {_reworded(warning)}", style="yellow")
    totals = result.totals
    display.out.print(
        f"{totals.scheduled:,} of {totals.activities:,} activities in {totals.periods:,} periods, with a net present "
        f"value of {with_unit(amount(result.objective), result.units.value)}. Bound {amount(result.bound)}, "
        f"in {result.statistics.seconds:.2f} s.",
        style="bold",
    )
    display.out.print(verdict_of(result))


def save(client: Client, result: Document, out: Path, start: str | None = None) -> str:
    """Returns a line that says what was saved."""
    (out / RESULT).write_text(json.dumps(result) + "\n")
    saved = [RESULT]
    for name, path in client.get(f"/v1/schedules/{result['schedule_id']}")["exports"].items():
        try:
            content = client.send("GET", path, params={"start": start} if start else {}).content
        except Refused as refusal:
            if refusal.response.status_code != 409:
                raise
            display.err.print(f"Warning: {name} was not saved. {refusal.message}", style="yellow")
        else:
            (out / Path(name).name).write_bytes(content)
            saved.append(name)
    saved.remove("report.html")
    return f"Saved in {out}: {', '.join(saved)}. Open {out / 'report.html'} for the report."


def _protect(source: Path, out: Path | None) -> None:
    if out and (out / "result.json").exists():
        raise click.UsageError(f"--out would overwrite the report of the job in {out}. Try --out {out / 'schedule'}.")
    if out and source.is_file() and (out / "network.json").exists() and (out / "network.json").samefile(source):
        raise click.UsageError(f"--out would overwrite {source}. Choose another folder.")


@click.command(cls=Command)
@click.argument("source")
@_plain_flags
@click.option(
    "--capacity", multiple=True, metavar="NAME=LIMIT", help="In a period. A job has tonnes, headings and fill."
)
@click.option("--name", help="A name for the schedule.")
@click.option(
    "--start", type=click.DateTime(["%Y-%m-%d"]), help="The date of period 0 in schedule.xml. Default: today."
)
@flags.service_url
@click.option("--out", type=solve.folder, help="Save the tables, the MS Project file, the network and the report here.")
@flags.as_json
def schedule(source: str, url: str | None, out: Path | None, start: Any, as_json: bool, **given: Any) -> None:
    """Find when to mine each stope.

    SOURCE is a folder that `solve --out` saved, a network.json, or with --url the id of a job.
    """
    if JOB_ID.fullmatch(source) and not Path(source).exists():
        if not url:
            raise click.UsageError("A job's id needs --url, the service that has the job.")
        request = _with_flags({"job": {"id": source, "rates": {}}}, given)
    elif "stopes" in (document := _read(Path(source))):
        request = _network_of(document, _with_flags({"name": f"Schedule of {Path(source).resolve().name}"}, given))
    else:
        request = _with_flags(document, given)
        if "activities" in request and "job" in request:
            raise click.UsageError(f"{source} is a network already, so rates and a sequence cannot apply to it.")
    _protect(Path(source), out)
    solve.prepare(out)
    with connect(url, WITH_SCHEDULES) as client:
        result = run(client, request)
        if as_json:
            click.echo(json.dumps(result))
        else:
            print_schedule(result)
        if out:
            (display.err if as_json else display.out).print(save(client, result, out, start and f"{start:%Y-%m-%d}"))
