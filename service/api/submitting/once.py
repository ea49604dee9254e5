"""Stores what a caller sends: once for each Idempotency-Key, and within its tenant's limit on stored bytes."""

import hashlib
import json
from collections.abc import Callable
from typing import Any, TypeVar

from flask import abort, g, request
from sqlalchemy import select
from sqlalchemy.orm import Session

from service.api.handling.context import parts
from service.mine.notice import Fault, Refusal
from service.store import usage
from service.store.locks import take_turns
from service.store.tables import Submitted

Row = TypeVar("Row", bound=Submitted)


def once(
    table: type[Row], body: Any, prepare: Callable[[], Callable[[Session, dict[str, Any]], Row]]
) -> tuple[Row, bool]:
    """Make a row, unless the request's Idempotency-Key has made one. Returns it, and whether it is new.

    `prepare` does the slow work outside any transaction, and returns what to do inside one.
    """
    key = request.headers.get("Idempotency-Key")
    database = parts().database
    if key is not None and not (0 < len(key) <= 255 and key.isprintable()):
        raise Refusal(Fault("/Idempotency-Key", "invalid_value", "The header must be 1 to 255 printable characters."))
    fingerprint = hashlib.sha256(json.dumps(body, sort_keys=True).encode()).hexdigest() if key else None

    def earlier(session: Session) -> Row | None:
        same_key = select(table).where(table.tenant == g.tenant, table.idempotency_key == key)
        row = session.scalar(same_key) if key else None
        if row and row.fingerprint != fingerprint:
            detail = f"This Idempotency-Key was used with another body, for {row.id}."
            raise Refusal(Fault("/Idempotency-Key", "conflict", detail))
        return row

    with database.reading() as session:
        if row := earlier(session):
            return row, False
        _check_room(session)
    add = prepare()
    with database.writing() as session:
        take_turns(session, g.tenant)  # So that its key and its limits are exact.
        if row := earlier(session):
            return row, False
        made = add(session, {"idempotency_key": key, "fingerprint": fingerprint})
        _check_room(session)
        return made, True


def _check_room(session: Session) -> None:
    most = parts().settings.max_stored_bytes
    if most and (stored := usage.stored_bytes(session, g.tenant)) > most:
        limit = f"A tenant may store {most:,} bytes (OPENSTOPE_MAX_STORED_BYTES), and this one would have {stored:,}"
        abort(403, f"{limit}. Nothing was stored. Delete models or jobs: /v1/usage shows what they take.")
