"""Puts the API together."""

import re
import secrets
import time
from collections.abc import Iterable
from contextlib import ExitStack
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

import structlog
from flask import Flask, Response, current_app, g, request
from flask_compress import Compress
from flask_cors import CORS
from werkzeug.wsgi import ClosingIterator

from service.api.handling import access, problems
from service.api.handling.context import Parts, trace_id
from service.api.handling.heavy import answer_if_heavy
from service.api.handling.isolated import over_ceiling
from service.api.handling.request_counts import RequestCounts
from service.api.handling.spec import Spec
from service.api.routes import (
    block_models,
    exports,
    jobs,
    operations,
    pictures,
    preview,
    schedule_exports,
    schedules,
    sections,
    solids,
    studies,
    uploads,
    usage,
)
from service.runtime.logs import AUDIT
from service.settings import Settings

POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
EXPOSED = ["Content-Disposition", "Location", "Preference-Applied", "Retry-After", "X-Request-Id"]
# Beside a job's exports.
ALSO_COMPRESSED = ["application/json", "application/xml", "text/css", "text/javascript", "text/plain"]
LEAST_COMPRESSED = 8192  # Bytes. A poll is shorter.

log = structlog.get_logger()
audit = structlog.get_logger(AUDIT)


def create_app(settings: Settings, loopback: bool = True) -> Flask:
    """`loopback` says that only this machine can connect, which lets a service with no keys be open."""
    app = Flask("openstope", static_folder=None)
    app.json.sort_keys = False  # type: ignore[attr-defined]
    app.url_map.merge_slashes = False
    service = Parts.of(settings, loopback)
    app.extensions["openstope"] = service
    app.wsgi_app = _around(app.wsgi_app, settings.path_prefix)  # type: ignore[assignment]
    _compress_and_share(app, settings)
    app.before_request(_begin)
    app.after_request(_end)
    access.install(app, service)
    app.before_request(answer_if_heavy)
    spec = app.extensions["openstope.spec"] = Spec(app)
    for resource in (
        block_models,
        preview,
        solids,
        uploads,
        jobs,
        exports,
        studies,
        schedules,
        schedule_exports,
        pictures,
        sections,
        usage,
        operations,
    ):
        spec.register_blueprint(resource.routes)
    operations.add_pages(app)
    app.extensions["openstope.counts"] = RequestCounts(app)
    problems.install(app)
    # The system may refuse one huge array outright, and then there is nothing to measure.
    app.register_error_handler(MemoryError, lambda _: app.handle_user_exception(over_ceiling()))
    return app


def unconnected_app() -> Flask:
    """For its routes and schemas alone."""
    return create_app(Settings(database_url="sqlite:///unused", broker_url="redis://localhost"))


def _around(inner: WSGIApplication, prefix: str) -> WSGIApplication:
    """A gateway may or may not take the prefix off, so both forms of a path are answered."""

    def serve(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        if prefix and f"{environ['PATH_INFO']}/".startswith(f"{prefix}/"):
            environ["PATH_INFO"] = environ["PATH_INFO"].removeprefix(prefix) or "/"
        with ExitStack() as held:
            environ[access.HELD] = held
            return ClosingIterator(inner(environ, start_response), held.pop_all().close)

    return serve


def _compress_and_share(app: Flask, settings: Settings) -> None:
    app.config.update(
        COMPRESS_ALGORITHM=["zstd", "gzip"],
        COMPRESS_ALGORITHM_STREAMING=["zstd", "gzip"],
        COMPRESS_LEVEL=1,
        COMPRESS_ZSTD_LEVEL=1,
        COMPRESS_MIN_SIZE=LEAST_COMPRESSED,
        COMPRESS_MIMETYPES=[*ALSO_COMPRESSED, *(kind for kind in exports.TYPES.values() if "octet" not in kind)],
        COMPRESS_EVALUATE_CONDITIONAL_REQUEST=False,
    )
    Compress(app)
    if origins := settings.allowed_origins():
        exactly = [re.compile(rf"{re.escape(origin)}\Z") for origin in origins]
        CORS(app, origins=exactly, expose_headers=EXPOSED, always_send=False, max_age=600)


def _begin() -> None:
    offered = request.headers.get("X-Request-Id", "")
    g.request_id = offered if re.fullmatch(r"[\w.:-]{1,100}", offered, re.ASCII) else secrets.token_hex(8)
    g.began = time.monotonic()
    structlog.contextvars.clear_contextvars()
    ids = {name: value[:100] for name, value in (request.view_args or {}).items() if name.endswith("_id")}
    structlog.contextvars.bind_contextvars(request_id=g.request_id, **ids)
    if trace := trace_id():
        structlog.contextvars.bind_contextvars(trace_id=trace)


def _end(response: Response) -> Response:
    response.headers["X-Request-Id"] = g.request_id
    response.headers["X-Content-Type-Options"] = "nosniff"
    response.headers.setdefault("Content-Security-Policy", POLICY)
    response.headers.setdefault("Cache-Control", "no-store")
    # Probes come every few seconds for ever, and would bury the rest.
    probe = request.path in ("/healthz", "/readyz", "/metrics")
    seconds = round(time.monotonic() - g.began, 4)
    (log.debug if probe else log.info)(
        "request", method=request.method, path=request.path, status=response.status_code, seconds=seconds
    )
    route = request.url_rule.rule if request.url_rule else ""
    current_app.extensions["openstope.counts"].add(route, request.method, response.status_code, seconds)
    if "caller" in g and access.is_a_change() and response.status_code < 400:
        target = response.headers.get("Location", request.path)
        audit.info("audit", actor=g.caller.actor, action=f"{request.method} {route}", target=target)
    return response
