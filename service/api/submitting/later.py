"""Reads an upload after its request has been answered, for a caller that sent `Prefer: respond-async`."""

import contextlib
import json
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from typing import IO, Any

import structlog
from flask import Flask, current_app, g
from sqlalchemy.exc import SQLAlchemyError

from service.api.handling.context import Parts, parts
from service.api.handling.isolated import isolated, plain_environ, spooled_body
from service.store import uploads
from service.store.tables import Document, UploadRow

Store = Callable[[], tuple[Any, int, dict[str, str]]]  # A route's answer, with its Location.

log = structlog.get_logger()


def read_later(store: Store) -> UploadRow:
    service = parts()
    body = spooled_body()
    with service.database.writing() as session:
        row = uploads.add(session, g.tenant, service.settings.lease_seconds)
    app: Flask = current_app._get_current_object()  # type: ignore[attr-defined]
    environ, known = plain_environ(), {"tenant": g.tenant, "request_id": g.request_id}
    logged = structlog.contextvars.get_contextvars()

    def read() -> tuple[str | None, Document | None]:
        structlog.contextvars.bind_contextvars(**logged)
        with app.request_context(environ):
            vars(g).update(known)
            return _outcome(store, body)

    threading.Thread(target=_keep_lease, args=(service, row.id, read), daemon=True).start()
    return row


def _outcome(store: Store, body: IO[bytes]) -> tuple[str | None, Document | None]:
    g.spooled = body
    try:
        return isolated(store)[2]["Location"], None
    except Exception as error:
        answer = getattr(error, "response", None) or current_app.make_response(current_app.handle_user_exception(error))
        return None, json.loads(answer.get_data())


def _keep_lease(service: Parts, id: str, read: Callable[[], tuple[str | None, Document | None]]) -> None:
    lease = service.settings.lease_seconds
    with ThreadPoolExecutor(1) as pool:
        reading = pool.submit(read)
        while not wait([reading], lease / 4).done:
            with contextlib.suppress(SQLAlchemyError), service.database.writing() as session:
                uploads.renew(session, id, lease)
    try:
        with service.database.writing() as session:
            uploads.end(session, id, *reading.result())
    except SQLAlchemyError as error:  # Its lease runs out, which tells its caller to send it again.
        log.warning("database unavailable", error=type(error).__name__)
