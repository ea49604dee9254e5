"""Puts the API together."""

import re
import secrets
import time

import structlog
from flask import Flask, Response, g, request

from service.api.handling import access, problems
from service.api.handling.context import Parts
from service.api.handling.isolated import over_ceiling
from service.api.handling.spec import Spec
from service.api.routes import block_models, exports, jobs, operations, pictures, preview, sections, solids, studies
from service.settings import Settings

POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)

log = structlog.get_logger()


def create_app(settings: Settings, loopback: bool = True) -> Flask:
    """`loopback` says that only this machine can connect, which lets a service with no keys be open."""
    app = Flask("openstope", static_folder=None)
    app.json.sort_keys = False  # type: ignore[attr-defined]
    app.url_map.merge_slashes = False
    service = Parts.of(settings, loopback)
    app.extensions["openstope"] = service
    app.before_request(_begin)
    app.after_request(_end)
    access.install(app, service)
    spec = app.extensions["openstope.spec"] = Spec(app)
    for resource in block_models, preview, solids, jobs, exports, studies, pictures, sections, operations:
        spec.register_blueprint(resource.routes)
    operations.add_pages(app)
    problems.install(app)
    # The system may refuse one huge array outright, and then there is nothing to measure.
    app.register_error_handler(MemoryError, lambda _: app.handle_user_exception(over_ceiling()))
    return app


def unconnected_app() -> Flask:
    """For its routes and schemas alone."""
    return create_app(Settings(database_url="sqlite:///unused", broker_url="redis://localhost"))


def _begin() -> None:
    offered = request.headers.get("X-Request-Id", "")
    g.request_id = offered if re.fullmatch(r"[\w.:-]{1,100}", offered, re.ASCII) else secrets.token_hex(8)
    g.began = time.monotonic()
    structlog.contextvars.clear_contextvars()
    ids = {name: value[:100] for name, value in (request.view_args or {}).items() if name.endswith("_id")}
    structlog.contextvars.bind_contextvars(request_id=g.request_id, **ids)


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
    return response
