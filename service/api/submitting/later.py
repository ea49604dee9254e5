"""Reads an upload after its request has been answered, for a caller that sent `Prefer: respond-async`."""

import contextlib
import json
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from typing import IO, Any

import structlog
from flask import Flask, current_app, g, request
from sqlalchemy.exc import SQLAlchemyError
from werkzeug.exceptions import TooManyRequests

from service.api.handling.context import Parts, parts
from service.api.handling.isolated import MOST_ISOLATED, isolated, plain_environ, spooled_body
from service.runtime.isolation.places import Busy, Places
from service.runtime.logs import AUDIT
from service.store import uploads
from service.store.tables import Document, UploadRow

Store = Callable[[], tuple[Any, int, dict[str, str]]]  # A route's answer, with its Location.

MOST_WAITING = MOST_ISOLATED // 2  # In one process. The tenant's other calls need places too.

log = structlog.get_logger()
_waiting = Places(for_one=MOST_WAITING)


def read_later(store: Store) -> UploadRow:
    service = parts()
    with contextlib.ExitStack() as on_failure:
        try:
            on_failure.enter_context(_waiting.one_for(g.tenant, 0))
        except Busy:
            raise TooManyRequests(
                f"A tenant may have {MOST_WAITING} files waiting to be read.", retry_after=5
            ) from None
        body = on_failure.enter_context(spooled_body())
        with service.database.writing() as session:
            row = uploads.add(session, g.tenant, service.settings.lease_seconds)
        held = on_failure.pop_all()
    app: Flask = current_app._get_current_object()  # type: ignore[attr-defined]
    environ, known = plain_environ(), {"tenant": g.tenant, "request_id": g.request_id, "caller": g.caller}
    logged = structlog.contextvars.get_contextvars()

    def read() -> tuple[str | None, Document | None]:
        structlog.contextvars.bind_contextvars(**logged)
        with held, app.request_context(environ):
            vars(g).update(known)
            return _outcome(store, body)

    threading.Thread(target=_keep_lease, args=(service, row.id, read), daemon=True).start()
    return row


def _outcome(store: Store, body: IO[bytes]) -> tuple[str | None, Document | None]:
    g.spooled = body
    try:
        location = isolated(store)[2]["Location"]
        structlog.get_logger(AUDIT).info("audit", actor=g.caller.actor, action=f"POST {request.path}", target=location)
        return location, None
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
