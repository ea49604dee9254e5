"""Every error, as RFC 9457 problem+json."""

import json
import tempfile
from collections.abc import Iterable, Sequence
from http import HTTPStatus
from typing import Any

import structlog
from flask import Flask, Response, g, request
from sqlalchemy.exc import DBAPIError, InterfaceError, OperationalError
from sqlalchemy.exc import TimeoutError as PoolTimeout
from werkzeug.exceptions import HTTPException

from service.api.schemas.fields import faults_of
from service.mine.documents import document_of
from service.mine.notice import Fault, Notice, Refusal
from service.runtime.temporary import is_full
from service.store import room
from service.store.listing import Conflict

MEDIA_TYPE = "application/problem+json"
NO_ROOM = "The service's temporary folder (TMPDIR) has no room for this file. The file is not at fault."

log = structlog.get_logger()


def as_json(status: int, detail: str, **more: Any) -> str:
    title = HTTPStatus(status).phrase
    return json.dumps({"type": "about:blank", "title": title, "status": status, "detail": detail, **more})


def problem(status: int, detail: str, headers: Any = None, **more: Any) -> Response:
    return Response(as_json(status, detail, request_id=g.get("request_id", ""), **more), status, headers, MEDIA_TYPE)


def _invalid(faults: Iterable[Fault], warnings: Sequence[Notice] = ()) -> Response:
    errors = [document_of(fault) for fault in faults]
    lead = f"{errors[0]['pointer']}: {errors[0]['detail']}".removeprefix(": ")
    detail = lead + (f" And {len(errors) - 1} more: see `errors`." if errors[1:] else "")
    assumed = {"warnings": [document_of(warning) for warning in warnings[:200]]} if warnings else {}
    return problem(422, detail, errors=errors[:200], **assumed)


def _http(error: HTTPException) -> Response:
    if messages := getattr(error, "data", {}).get("messages"):
        return _invalid(faults_of(list(messages.values())))
    detail = error.description or ""
    if error.code == 413:
        detail = g.get("body_limit", detail)
    elif error.code == 404 and request.url_rule is None:
        detail = f"There is no route {request.path[:200]}. See /docs."
    headers = [(name, value) for name, value in error.get_headers() if name != "Content-Type"]
    return problem(error.code or 500, detail, headers)


def _unexpected(error: Exception) -> Response:
    if room.is_full(error):
        log.error("database full")
        return problem(503, "The service's database has no room. Nothing was stored.", {"Retry-After": "30"})
    dropped = isinstance(error, DBAPIError) and error.connection_invalidated
    if dropped or isinstance(error, OperationalError | InterfaceError | PoolTimeout):
        log.warning("database unavailable", error=str(error)[:300])
        return problem(503, "The database is unavailable. Try again.", {"Retry-After": "2"})
    if is_full(error):
        log.error("temporary folder full", folder=tempfile.gettempdir())
        return problem(503, NO_ROOM, {"Retry-After": "30"})
    log.error("request failed", exc_info=error)
    return problem(500, "The service failed. Its log has the cause, under this request's id.")


def install(app: Flask) -> None:
    app.register_error_handler(HTTPException, _http)
    app.register_error_handler(Refusal, lambda error: _invalid(error.faults, error.warnings))
    app.register_error_handler(Conflict, lambda error: problem(409, str(error)))
    app.register_error_handler(Exception, _unexpected)
