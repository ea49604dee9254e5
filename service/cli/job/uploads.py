"""Sends the files that a job names."""

import copy
from pathlib import Path

from rich.progress import wrap_file

from service.cli import display
from service.cli.client import Client, Document, Refused
from service.cli.job.job_file import digest_of, parts_with_solids


def with_uploads(client: Client, job: Document, model: Path, options: Document | None) -> Document:
    """The job as the API takes it, with an id in the place of each file."""
    held = _held(client, model, options or {}) or upload(client, model, options or {})
    job = copy.deepcopy(job) | {"block_model": {"id": held["id"]}}
    for part, field in parts_with_solids(job):
        if isinstance(path := part[field], Path):
            with display.working(f"Uploading and reading {path.name}."), path.open("rb") as file:
                solids = client.upload_solids(path.name, file, is_surface=field != "solids")
            part[field] = solids["id"]
            # The result repeats the warnings of compared solids.
            for warning in solids["warnings"] if part is not job.get("compare") else ():
                display.err.print(f"Warning: {path.name}: {warning['detail']}", style="yellow", markup=False)
    return job


def _held(client: Client, model: Path, options: Document) -> Document | None:
    """The same bytes, read in the same way. The name counts too, since a report shows it."""
    try:
        alike = client.get(f"/v1/block-models?sha256={digest_of(model)}")["items"]
    except Refused as refusal:
        if refusal.response.status_code != 422:  # That is a service too old to know digests.
            raise
        return None
    held: Document | None = next((one for one in alike if (one["name"], one["options"]) == (model.name, options)), None)
    if held:
        display.err.print(f"The service already holds {model.name}.")
    return held


def upload(client: Client, model: Path, options: Document) -> Document:
    size = model.stat().st_size
    with model.open("rb") as file:
        bar = wrap_file(
            file, size, description="Uploading and reading", console=display.err, disable=size < 2**22, transient=True
        )
        with bar as counted:
            return client.upload(model.name, counted, options)
