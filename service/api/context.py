"""What a request handler needs: the service's parts, the caller's tenant, and the request's body."""

import json
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from flask import abort, current_app, g, request
from sqlalchemy.orm import Session

from service.broker import Broker
from service.mine.notice import Fault, Refusal
from service.settings import Settings
from service.store import listing
from service.store.database import Database
from service.store.listing import Row
from service.store.tables import JobRow, ModelRow, StudyRow

NOUNS = {JobRow: "job", ModelRow: "block model", StudyRow: "study"}


@dataclass(frozen=True)
class Parts:
    settings: Settings
    database: Database
    broker: Broker
    loopback: bool


def parts() -> Parts:
    found: Parts = current_app.extensions["openstope"]
    return found


def owned(session: Session, table: type[Row], id: str, lock: bool = False) -> Row:
    """Another tenant's row is as absent as one that never was."""
    row = listing.find(session, table, g.tenant, id, lock)
    if row is None:
        abort(404, f"There is no {NOUNS[table]} with the id {id[:100]!r}.")
    return row


def listed(
    session: Session, query: Any, number: Any, paging: dict[str, Any], view: Callable[[Any], Any]
) -> dict[str, Any]:
    rows, cursor = listing.page(session, query, number, paging["limit"], paging.get("cursor"))
    return {"items": [view(row) for row in rows], "next": cursor}


def limit_body(most: int, setting: str) -> None:
    """Refuse a body by its stated length, before any of it is read."""
    g.body_limit = f"The body is larger than the limit of {most:,} bytes (OPENSTOPE_{setting})."
    request.max_content_length = most
    if (request.content_length or 0) > most:
        abort(413)


def json_body() -> Any:
    most = parts().settings.max_json_bytes
    limit_body(most, "MAX_JSON_BYTES")
    if not request.is_json:
        abort(415, "Send the body as JSON, with `Content-Type: application/json`.")
    body = request.get_data(cache=False)
    if request.content_length is None and len(body) >= most:
        abort(413)
    try:
        return parse_json(body, "")
    except ValueError as error:
        abort(400, f"The body is not JSON: {error}")


def parse_json(raw: bytes, pointer: str) -> Any:
    text, deepest = raw.decode("utf-8-sig"), parts().settings.max_json_depth
    if _too_deep(raw, deepest):
        raise Refusal(Fault(pointer, f"The JSON is nested more than {deepest} deep (OPENSTOPE_MAX_JSON_DEPTH)."))
    document = json.loads(text)
    if "\\ud" in text or "\\uD" in text:
        json.dumps(document, ensure_ascii=False).encode()  # Fails on half a surrogate pair, which no file can hold.
    return document


def _too_deep(raw: bytes, deepest: int) -> bool:
    """Count brackets outside strings, before the parser recurses into them."""
    marks = raw.replace(b"\\\\", b"").replace(b'\\"', b"").translate(None, bytes(set(range(256)) - set(b'[]{}"')))
    depth = quotes = 0
    for start in range(0, len(marks), 2**20):
        piece = np.frombuffer(marks[start : start + 2**20], np.uint8)
        quoted = quotes + np.cumsum(piece == ord('"'))
        steps = np.isin(piece, list(b"[{")).astype(int) - np.isin(piece, list(b"]}"))
        depths = depth + np.cumsum(steps * (quoted % 2 == 0))
        if depths.max() > deepest:
            return True
        depth, quotes = depths[-1], quoted[-1]
    return False


def takes(schema: str, example: Any) -> dict[str, Any]:
    """The spec's entry for a JSON body that the handler parses itself."""
    content = {"schema": {"$ref": f"#/components/schemas/{schema}"}, "example": example}
    return {"required": True, "content": {"application/json": content}}
