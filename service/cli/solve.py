"""The commands for planners: inspect and solve."""

import json
import time
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import click
from rich.progress import wrap_file

from service.cli import display, flags
from service.cli.client import Client, Document, connect
from service.mine.layouts.table import DEFAULT_LAYOUT, LAYOUTS
from service.mine.notice import Refusal
from service.settings import Settings
from service.store.tables import UNFINISHED
from service.warming import WITHOUT_ZONES

EXPORTS = (
    "stopes.csv",
    "blocks.csv",
    "stopes.dxf",
    "stopes-3dface.dxf",
    "stopes.obj",
    "stopes.stl",
    "stopes.omf",
    "report.html",
)

model_argument = click.argument("model", type=click.Path(exists=True, dir_okay=False, path_type=Path))
folder = click.Path(file_okay=False, writable=True, path_type=Path)


def upload(client: Client, model: Path, options: Mapping[str, Any] | None) -> Document:
    size = model.stat().st_size
    with model.open("rb") as file:
        bar = wrap_file(
            file, size, description="Uploading and reading", console=display.err, disable=size < 2**22, transient=True
        )
        with bar as counted:
            return client.upload(model.name, counted, options or {})


def upload_solids(client: Client, job: Document) -> None:
    """Puts an id in the place of each file of solids that the flags named."""
    zones = job["design"].get("exclude") if isinstance(job["design"], dict) else None
    for part in [*(zones if isinstance(zones, list) else ()), job.get("compare")]:
        if isinstance(part, dict) and isinstance(path := part.get("solids"), Path):
            with display.working(f"Uploading and reading {path.name}."), path.open("rb") as file:
                solids = client.upload_solids(path.name, file)
            part["solids"] = solids["id"]
            # The result repeats the warnings of compared solids.
            for warning in solids["warnings"] if part is not job.get("compare") else ():
                display.err.print(f"Warning: {path.name}: {warning['detail']}", style="yellow", markup=False)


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


def follow(client: Client, job: Document) -> Document:
    """Show progress until the job ends. Ctrl-C stops it and keeps the best layout; a second one gives up."""
    path, stopping = job["links"]["self"], False
    with display.working("Solving. Ctrl-C keeps the best layout so far.") as show:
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
            f"The job {'failed: ' + job['error']['detail'] if job['error'] else 'was cancelled.'}"
        )
    return client.get(f"{path}/result")


def save(client: Client, result: Document, out: Path) -> str:
    """Returns a line that says what was saved."""
    (out / "result.json").write_text(json.dumps(result) + "\n")
    optional = {"classes.csv": "classes" in result["totals"], "levels.csv": "levels" in result}
    exports = (*(name for name, wanted in optional.items() if wanted), *EXPORTS)
    for name in exports:
        (out / name).write_bytes(client.send("GET", f"/v1/jobs/{result['job_id']}/exports/{name}").content)
    return f"Saved in {out}: result.json, {', '.join(exports[:-1])}. Open {out / 'report.html'} for the report."


@click.command()
@model_argument
@flags.job_flags
@flags.reading_options
@flags.service_url
@click.option("--out", type=folder, help="Save the result, the tables, the solids and the report here.")
@flags.as_json
def solve(
    model: Path, options: Document | None, url: str | None, out: Path | None, as_json: bool, **given: Any
) -> None:
    """Find the best stopes in a block model."""
    job = flags.build_job(given)
    prepare(out)
    with connect(url, layout_of(job)) as client:
        job = {"name": model.name} | job | {"block_model": {"id": upload(client, model, options)["id"]}}
        upload_solids(client, job)
        result = follow(client, client.submit("/v1/jobs", job))
        if as_json:
            click.echo(json.dumps(result))
        else:
            display.print_result(result)
        if out:
            (display.err if as_json else display.out).print(save(client, result, out))


@click.command()
@model_argument
@flags.reading_options
@flags.as_json
def inspect(model: Path, options: Document | None, as_json: bool) -> None:
    """Show how a block model is read. The file stays on this machine."""
    from service.api.schemas.block_model import read_options  # These are slow to import, and only needed here.
    from service.formats.reader import read_model
    from service.formats.shared.limits import Limits

    try:
        with model.open("rb") as file:
            summary = read_model(
                file, model.name, read_options(options or {}), Limits.of(Settings.from_environment())
            ).summary()
    except Refusal as refusal:
        faults = [f"{fault.pointer}: {fault.detail}" for fault in refusal.faults]
        warnings = [f"Warning: {warning.detail}" for warning in refusal.warnings]
        raise click.ClickException("\n       ".join(faults + warnings)) from None
    if as_json:
        click.echo(json.dumps(summary))
    else:
        display.print_summary(summary)
