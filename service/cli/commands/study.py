"""`openstope study`"""

import json
import time
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import click
from rich.progress import MofNCompleteColumn, Progress

from service.cli import display
from service.cli.client import Client, Document, connect
from service.cli.command import Command, note, typed
from service.cli.commands import solve
from service.cli.job import flags, job_file, wording
from service.cli.job.building import build_job, options_for
from service.cli.job.uploads import with_uploads
from service.cli.job.values import ZEROS_AFTER_A_COMMA, from_json, number_or_word, unlike
from service.mine.documents import record_of
from service.mine.request.units import Units
from service.report.measures import amount
from service.report.parameters import Parameter, parameters_of, run_label, written
from service.store.tables import UNFINISHED


def variation(text: str) -> tuple[str, list[Any]]:
    """A flag's name or a JSON pointer, and its values: in JSON, or else as plain words."""
    name, _, listed = text.partition("=")
    flag = name.removeprefix("--").replace("-", "_")
    pointer = flags.FLAGS[flag].pointer if flag in flags.FLAGS else name
    if not listed.strip() or not pointer.startswith("/"):
        raise unlike(text, "a flag's name or a JSON pointer, then = and its values", "cost-per-tonne=50,60,70")
    try:
        return pointer, from_json(f"[{listed}]")
    except json.JSONDecodeError:
        words = [number_or_word(word) for word in listed.split(",")]
    if ZEROS_AFTER_A_COMMA.search(listed) and all(isinstance(word, float) for word in words):
        raise unlike(text, "a list of numbers", f"{name}=1000,2000")
    return pointer, words


def _gathered(variations: Iterable[tuple[str, list[Any]]]) -> dict[str, list[Any]]:
    """A field that is named twice takes the values of both. They are said back, since 2,5 may have meant 2.5."""
    varied: dict[str, list[Any]] = {}
    for pointer, values in variations:
        earlier = varied.get(pointer, [])
        varied[pointer] = earlier + [value for value in values if value not in earlier]
    names = {variation(text)[0]: text.partition("=")[0] for text in typed("vary")}
    for pointer, values in varied.items():
        if len(values) > 1:
            note(f"--vary gives {names[pointer]} {len(values)} values: {' and '.join(map(json.dumps, values))}.")
    return varied


def _follow(client: Client, study: Document) -> Document:
    columns = *Progress.get_default_columns()[:2], MofNCompleteColumn()
    with Progress(*columns, console=display.err) as bar:
        task = bar.add_task("Runs", total=len(study["runs"]))
        try:
            while study["state"] in UNFINISHED:
                time.sleep(0.2)
                study = client.get(study["links"]["self"])
                bar.update(task, completed=sum(run["state"] not in UNFINISHED for run in study["runs"]))
        except KeyboardInterrupt:
            return dict(client.send("POST", study["links"]["cancel"]).json())
    return study


def _parameters(study: Document) -> list[Parameter]:
    """A service of an earlier version gives none."""
    return [record_of(Parameter, each) for each in study.get("parameters", ())] or parameters_of(study["vary"], {})


OTHER_VALUES = {"base_value": "At base economics", "compared_value": "Compared solids", "access_cost": "Access"}
BASE_IS_DILUTED = (
    "The value at base economics is diluted, but each run is the best by its design value, so another may beat the "
    "job's own. To compare cut-offs, add --dilution-apply in_design"
)


def _diluted_value(run: Document) -> float | None:
    """Net of access, as the other values are."""
    totals = run["totals"] or {}
    value = totals["diluted_value"] - totals.get("access_cost", 0) if "diluted_value" in totals else run["objective"]
    return None if value is None else float(value)


def _print(study: Document) -> None:
    done = [run["totals"] for run in study["runs"] if run["totals"]]
    grades = list(dict.fromkeys(name for totals in done for name in totals["grades"]))
    weight = "volume" if any(totals["tonnes"] is None for totals in done) else "tonnes"
    others = {name: heading for name, heading in OTHER_VALUES.items() if any(name in totals for totals in done)}
    is_after_design = any("design_value" in totals for totals in done)
    values_shown = ("Design value", "Bound", "Diluted value") if is_after_design else ("Value", "Bound")
    best = max([run["objective"] or 0 for run in study["runs"]], default=0)
    rows = []
    for run in study["runs"]:
        totals = run["totals"] or {"grades": {}}
        figures = [
            run["objective"],
            run["bound"],
            *[_diluted_value(run)] * is_after_design,
            *map(totals.get, others),
            totals.get("stopes"),
            totals.get(weight),
            *map(totals["grades"].get, grades),
        ]
        bar = "█" * round(16 * (run["objective"] or 0) / best) if best > 0 else ""
        values = [written(pointer, value) for pointer, value in run["values"].items()]
        rows.append([*values, run["state"], *map(amount, figures), bar.ljust(16)])
    units = record_of(Units, study["units"]) if study.get("units") else display.NO_UNITS
    headings = display.over_units(
        *((parameter.name, parameter.unit) for parameter in _parameters(study)),
        ("State", None),
        *((name, units.value) for name in (*values_shown, *others.values())),
        ("Stopes", None),
        ("Tonnes", None) if weight == "tonnes" else ("Volume", units.length and f"{units.length}³"),
        *((name, units.grades.get(name)) for name in grades),
        ("", None),
    )
    display.print_table(headings, rows)
    if is_after_design and "base_value" in others:
        display.out.print(BASE_IS_DILUTED)
    for run in study.get("deleted_runs", ()):
        display.out.print(f"The run with {run_label(run['values'], {})} was deleted, and is left out.", style="yellow")
    for run in study["runs"]:
        if run["error"]:
            display.out.print(f"{run['job_id']} failed: {wording.in_flags(run['error'])}", style="red")


@click.command(cls=Command)
@solve.model_argument
@click.option(
    "--vary",
    type=variation,
    multiple=True,
    required=True,
    metavar="FIELD=A,B,...",
    help="A flag or a JSON pointer, and its values. Give it again to cross it with another.",
)
@flags.job_flags
@flags.reading_options
@flags.service_url
@click.option("--out", type=solve.folder, help="Save job.json, study.json, runs.csv and frequency.csv here.")
@flags.as_json
def study(
    model: Path, vary: Any, options: Document | None, url: str | None, out: Path | None, as_json: bool, **given: Any
) -> None:
    """Solve a block model over varied prices, cut-offs or rules."""
    varied = _gathered(vary)
    job = {"name": model.name} | build_job(given, varied)
    options = options_for(options, given)
    solve.protect_inputs(model, job, out, ["study.json", "runs.csv", "frequency.csv"])
    solve.prepare(out)
    one_layout = not any(
        field.startswith(pointer) for field in ("/design/layout", "/design/exclude") for pointer in varied
    )
    with connect(url, solve.layout_of(job) if one_layout else "") as client, solve.naming_flags(given):
        request = {"job": with_uploads(client, job, model, options), "vary": varied}
        ended = _follow(client, client.submit("/v1/studies", request))
        click.echo(json.dumps(ended)) if as_json else _print(ended)
        if not any(run["totals"] for run in ended["runs"]):
            raise click.ClickException("No run succeeded.")
        if out:
            job_name = job_file.save(job, options, given["job"], out)
            (out / "study.json").write_text(json.dumps(ended) + "\n")
            for name in "runs.csv", "frequency.csv":
                (out / name).write_bytes(client.send("GET", f"{ended['links']['self']}/exports/{name}").content)
            display.err.print(f"Saved in {out}: {job_name}, study.json, runs.csv, frequency.csv.")
