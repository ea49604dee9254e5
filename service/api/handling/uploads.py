"""The form of an upload: a `file`, and the `options` that say how to read it."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass
from typing import IO, Any, Generic, TypeVar

from flask import g, request

from service.api.handling.context import limit_upload, parts
from service.api.handling.json_text import parse_json
from service.mine.notice import Fault, Refusal, suggestion

Options = TypeVar("Options")

PARTS = ("file", "options")
MOST_OPTIONS = 500_000


@dataclass(frozen=True)
class Upload(Generic[Options]):
    stream: IO[bytes]
    name: str
    options: Options
    stated: Any  # The options as they were sent.

    def digest(self) -> str:
        found: str = hashlib.file_digest(self.stream, "sha256").hexdigest()  # type: ignore[call-overload]
        self.stream.seek(0)
        return found


def form_with(options: str) -> dict[str, Any]:
    """The request's body in the spec. `options` names that part's schema."""
    form = {"file": {"type": "string", "format": "binary"}, "options": {"$ref": f"#/components/schemas/{options}"}}
    upload = {
        "schema": {"type": "object", "required": ["file"], "properties": form, "additionalProperties": False},
        "encoding": {"options": {"contentType": "application/json"}},
    }
    return {"required": True, "content": {"multipart/form-data": upload}}


def read_upload(what: str, read_options: Callable[[Any], Options]) -> Upload[Options]:
    """Raises Refusal with every fault of the form."""
    limit_upload()
    request.max_form_memory_size = MOST_OPTIONS
    g.body_limit += f" So is a form with over {MOST_OPTIONS:,} bytes in a part that has no filename."
    unknown = (request.form.keys() | request.files.keys()) - set(PARTS)
    faults = [
        Fault(f"/{name}", "unknown_field", f"Unknown field. {suggestion(name or '', PARTS)}")
        for name in sorted(map(str, unknown))
    ]
    if len(request.files.getlist("file")) != 1:
        faults.append(Fault("/file", "required", f"Send one {what}, as a part named `file` that has a filename."))
    part = request.files.get("options")
    raw = request.form.get("options", "").encode() if part is None else part.read(MOST_OPTIONS)
    try:
        stated = parse_json(raw.strip() or b"{}", "/options", parts().settings.max_json_depth)
        options = read_options(stated)
    except Refusal as refusal:
        faults += refusal.faults
    except ValueError as error:
        faults.append(Fault("/options", "invalid_value", f"Not JSON: {error}"))
    if faults:
        raise Refusal(*faults)
    file = request.files["file"]
    return Upload(file.stream, (file.filename or "")[:500].encode(errors="replace").decode(), options, stated)
