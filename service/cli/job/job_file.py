"""`job.json`: a job as `--out` saves it and `--job` reads it.

It is the API's job, but for two things that let it run against any service. Its `block_model` holds only the reading
`options`, and solids are named as `{"file": PATH}`, from the folder that the job is in.
"""

import copy
import hashlib
import itertools
import json
import shutil
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from service.mine.model.exclusion import UPLOAD_FIELDS

Document = dict[str, Any]

NAME, SPARE_NAME = "job.json", "job-as-run.json"


@dataclass(frozen=True)
class JobFile:
    document: Document  # With a Path for each file of solids.
    path: Path | None  # None for JSON that was typed in the command.

    @classmethod
    def of(cls, document: Document, path: Path | None) -> "JobFile":
        for part, field in parts_with_solids(document):
            if isinstance(part[field], dict) and isinstance(name := part[field].get("file"), str):
                part[field] = file = (path.parent if path else Path()) / name
                if not file.is_file():
                    raise ValueError(f"It names the solids {file}, and there is no such file.")
        return cls(document, path)

    def options(self) -> Document | None:
        model = self.document.get("block_model")
        return model.get("options") if isinstance(model, dict) else None


def parts_with_solids(job: Document) -> Iterator[tuple[Document, str]]:
    """Each with the field that names them. The job is not checked yet, so it may have any shape."""
    zones = job["design"].get("exclude") if isinstance(job.get("design"), dict) else None
    lists = [parts for parts in (zones, job.get("deplete"), [job.get("compare")]) if isinstance(parts, list)]
    for part in itertools.chain(*lists):
        yield from ((part, field) for field in UPLOAD_FIELDS if isinstance(part, dict) and field in part)


def digest_of(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def save(job: Document, options: Document | None, source: JobFile | None, out: Path) -> str:
    """Returns the file's name. Call it before the exports are saved, which may replace solids that the job names."""
    # A folder of results gets passed around, and a webhook holds a secret.
    saved = {name: copy.deepcopy(part) for name, part in job.items() if name not in ("block_model", "webhook")}
    if options:
        saved["block_model"] = {"options": options}
    for part, field in parts_with_solids(saved):
        if isinstance(part[field], Path):
            part[field] = {"file": _keep(part[field], out)}
    path = out / NAME
    # The user's own file is never replaced by what the flags made of it.
    if source and source.path and (own := _name_in(out, source.path)):
        if json.loads(source.path.read_bytes()) == saved:
            return own
        path = out / (SPARE_NAME if own == NAME else _unused_name(out))
    path.write_text(json.dumps(saved, indent=2) + "\n")
    return path.name


def _name_in(out: Path, file: Path) -> str | None:
    """The file's name, if it is one of the jobs that are saved in this folder."""
    jobs = [out / NAME, *sorted(out.glob("job-as-run*.json"))]
    return next((job.name for job in jobs if job.exists() and job.samefile(file)), None)


def _unused_name(out: Path) -> str:
    names = (f"job-as-run-{number}.json" for number in itertools.count(2))
    return next(name for name in names if not (out / name).exists())


def _keep(solids: Path, out: Path) -> str:
    kept = Path("solids", digest_of(solids)[:8], solids.name)
    if not (out / kept).exists():
        (out / kept).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(solids, out / kept)
    return kept.as_posix()
