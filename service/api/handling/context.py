"""What a request handler needs: the service's parts, the caller's tenant, and the request's body."""

import re
import socket
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from flask import abort, current_app, g, request
from sqlalchemy import Connection
from sqlalchemy.orm import Session

from service.api.handling.json_text import parse_json
from service.queue.broker import Broker
from service.settings import Settings
from service.store import listing
from service.store.database import Database
from service.store.listing import Row
from service.store.tables import JOB, JobRow, ModelRow, SolidsRow, StudyRow, UploadRow

SHORT_BODY = 2**18  # JSON takes up to 30 times its length once it is parsed.
TRACEPARENT = re.compile(r"[0-9a-f]{2}-((?!0{32})[0-9a-f]{32})-[0-9a-f]{16}-[0-9a-f]{2}(-.*)?")
NOUNS = {ModelRow: "block model", SolidsRow: "file of solids", StudyRow: "study", UploadRow: "upload"}


@dataclass(frozen=True)
class Parts:
    settings: Settings
    database: Database
    broker: Broker
    loopback: bool

    @classmethod
    def of(cls, settings: Settings, loopback: bool = False) -> "Parts":
        return cls(settings, Database(settings.database_url), Broker(settings), loopback)


def parts() -> Parts:
    found: Parts = current_app.extensions["openstope"]
    return found


def owned(session: Session | Connection, table: type[Row], id: str, lock: bool = False, kind: str = JOB) -> Row:
    """Another tenant's row is as absent as one that never was. So is a schedule, among jobs."""
    row = listing.find(session, table, g.tenant, id, lock)
    if row is None or (table is JobRow and row.kind != kind):  # type: ignore[attr-defined]
        abort(404, f"There is no {kind if table is JobRow else NOUNS[table]} with the id {id[:100]!r}.")
    return row


def listed(
    session: Session, query: Any, number: Any, paging: dict[str, Any], view: Callable[[Any], Any], size: Any = None
) -> dict[str, Any]:
    rows, cursor = listing.page(session, query, number, paging["limit"], paging.get("cursor"), size)
    return {"items": [view(row) for row in rows], "next": cursor}


def link(path: str) -> str:
    """A route's path, as callers reach it."""
    return parts().settings.path_prefix + path


def trace_id() -> str | None:
    """From W3C Trace Context."""
    found = TRACEPARENT.fullmatch(request.headers.get("traceparent", ""))
    return found[1] if found else None


def has_hung_up() -> bool:
    """Only for a GET. A change goes through, so that a retry with its Idempotency-Key finds it made."""
    connection = request.environ.get("gunicorn.socket")
    if connection is None or request.method == "POST":
        return False
    try:
        return bool(connection.recv(1, socket.MSG_PEEK | socket.MSG_DONTWAIT) == b"")
    except BlockingIOError:
        return False
    except OSError:
        return True


def limit_body(most: int, setting: str) -> None:
    """Refuse a body by its stated length, before any of it is read."""
    g.body_limit = f"The body is larger than the limit of {most:,} bytes (OPENSTOPE_{setting})."
    request.max_content_length = most
    if (request.content_length or 0) > most:
        abort(413)


def limit_upload() -> None:
    limit_body(parts().settings.max_upload_bytes, "MAX_UPLOAD_BYTES")


def expect_json() -> None:
    """Refuses a body by its headers alone."""
    limit_body(parts().settings.max_json_bytes, "MAX_JSON_BYTES")
    if not request.is_json:
        abort(415, "Send the body as JSON, with `Content-Type: application/json`.")


def has_long_body() -> bool:
    """Such a body is parsed only in an isolated call."""
    return request.content_length is None or request.content_length > SHORT_BODY


def json_body() -> Any:
    expect_json()
    body = g.body = request.get_data(cache=False)  # Kept for any isolated call that follows.
    try:
        return parse_json(body, "", parts().settings.max_json_depth)
    except ValueError as error:
        abort(400, f"The body is not JSON: {error}")


def takes(schema: str, example: Any) -> dict[str, Any]:
    """The spec's entry for a JSON body that the handler parses itself."""
    content = {"schema": {"$ref": f"#/components/schemas/{schema}"}, "example": example}
    return {"required": True, "content": {"application/json": content}}
