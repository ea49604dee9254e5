"""`openstope solve`, and the steps that other commands share with it."""

import contextlib
import json
import time
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import click

from service.cli import display
from service.cli.client import Client, Document, Refused, connect, route_of
from service.cli.command import Command, note, typed
from service.cli.job import flags, job_file, wording
from service.cli.job.building import build_job, options_for
from service.cli.job.uploads import with_uploads
from service.cli.job.values import file_named
from service.mine.layouts.table import DEFAULT_LAYOUT, LAYOUTS
from service.mine.result.exports import exports_of
from service.runtime.warming import WITHOUT_ZONES
from service.store.tables import UNFINISHED

model_argument = click.argument("model", type=click.Path(exists=True, dir_okay=False, path_type=Path))
folder = click.Path(file_okay=False, writable=True, path_type=Path)


def layout_of(job: Document) -> str:
    """The job is not checked yet. If it is malformed the API will say so, and any layout will do."""
    design = job["design"]
    named = design.get("layout") if isinstance(design, dict) else None
    layout = named if isinstance(named, str) and named in LAYOUTS else DEFAULT_LAYOUT
    return layout if isinstance(design, dict) and "exclude" in design else layout + WITHOUT_ZONES


def prepare(out: Path | None) -> None:
    """Before the solve, so that a folder which cannot be made does not cost its result."""
    try:
        if out:
            out.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise click.ClickException(f"Cannot make {out}: {error.strerror}.") from None


def protect_inputs(model: Path, job: Document, out: Path | None, names: Iterable[str]) -> None:
    """Refuse to save a file of one of these names over one that the command reads."""
    if out is None:
        return

    def is_among(file: Path | None, outputs: Iterable[str]) -> bool:
        return file is not None and any((out / name).exists() and (out / name).samefile(file) for name in outputs)

    outputs = list(names)
    with_the_job = [*outputs, job_file.NAME, job_file.SPARE_NAME]
    inputs: list[tuple[str, Path | None, list[str]]] = [("the model", model, with_the_job)]
    inputs += [("--options", file_named(text), with_the_job) for text in typed("options")]
    inputs += [("--job", file_named(text), outputs) for text in typed("job")]  # The job is saved under another name.
    for role, file, written in inputs:
        if is_among(file, written):
            raise click.UsageError(f"--out would overwrite {file}, which is read as {role}. Choose another folder.")
    for part, field in job_file.parts_with_solids(job):
        if isinstance(part[field], Path) and is_among(part[field], outputs):
            note(f"--out will overwrite {part[field]}. A copy of it is kept under {out / 'solids'}.")


@contextlib.contextmanager
def naming_flags(given: Document) -> Iterator[None]:
    """Rewords the faults that the service finds."""
    try:
        yield
    except Refused as refusal:
        with contextlib.suppress(ValueError, KeyError):  # Not every error lists faults, or comes from the service.
            problem = refusal.response.json()
            reworded = wording.explained(problem["errors"], problem.get("warnings", ()), given)
            raise click.ClickException(reworded) from None
        raise


def follow(client: Client, job: Document, kind: str = "job") -> Document:
    """Show progress until the job ends. Ctrl-C stops it and keeps the best layout; a second one gives up."""
    path = route_of(job["links"]["self"])
    stopping = False
    with display.working(f"Solving. Ctrl-C keeps the best {'layout' if kind == 'job' else kind} so far.") as show:
        while job["state"] in UNFINISHED:
            try:
                time.sleep(0.1)
                job = client.get(path)
                show(display.progress_line(job))
            except KeyboardInterrupt:
                if stopping or job["state"] == "queued":
                    client.http.post(f"{path}/cancel")
                    raise
                stopping = True
                client.send("POST", f"{path}/stop")
    if job["state"] != "succeeded":
        raise click.ClickException(
            f"The {kind} {'failed: ' + wording.in_flags(job['error']) if job['error'] else 'was cancelled.'}"
        )
    return client.get(f"{path}/result")


def save(client: Client, result: Document, out: Path, job_name: str = job_file.NAME) -> str:
    """Returns a line that says what was saved, the job among it."""
    (out / "result.json").write_text(json.dumps(result) + "\n")
    job = client.get(f"/v1/jobs/{result['job_id']}")
    exports = list(job.get("exports") or exports_of(job["request"]))  # A service of an earlier version lists none.
    for name in exports:
        (out / Path(name).name).write_bytes(client.send("GET", f"{job['links']['self']}/exports/{name}").content)
    saved = ", ".join([job_name, "result.json", *(name for name in exports if name != "report.html")])
    return f"Saved in {out}: {saved}. Open {out / 'report.html'} for the report."


@click.command(cls=Command)
@model_argument
@flags.job_flags
@flags.reading_options
@flags.service_url
@click.option("--out", type=folder, help="Save the job, the result, the tables, the solids and the report here.")
@flags.as_json
def solve(
    model: Path, options: Document | None, url: str | None, out: Path | None, as_json: bool, **given: Any
) -> None:
    """Find the best stopes in a block model."""
    job = {"name": model.name} | build_job(given)
    options = options_for(options, given)
    protect_inputs(model, job, out, ["result.json", *exports_of(job)])
    prepare(out)
    with connect(url, layout_of(job)) as client, naming_flags(given):
        result = follow(client, client.submit("/v1/jobs", with_uploads(client, job, model, options)))
        if as_json:
            click.echo(json.dumps(result))
        else:
            display.print_result(result)
        if out:
            job_name = job_file.save(job, options, given["job"], out)
            (display.err if as_json else display.out).print(save(client, result, out, job_name))
