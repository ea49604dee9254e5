"""Routes for operators and integrators. None needs a key, and none shows any tenant's data."""

import threading
import time
from pathlib import Path
from typing import Any

import flask_swagger_ui
import prometheus_client
from flask import Flask, Response, abort, current_app, jsonify, send_from_directory
from marshmallow import Schema, fields
from sqlalchemy.exc import SQLAlchemyError

from service.api.handling.context import link, parts
from service.api.handling.problems import problem
from service.api.handling.spec import Routes
from service.api.routes import metrics
from service.settings import VERSION
from service.store import room, workers

routes = Routes("Operations", __name__)

WEB = Path(__file__).parents[2] / "web"
SWAGGER = Path(flask_swagger_ui.__file__).parent / "dist"
ROOM_BELIEVED = 30.0  # Seconds.

draining = threading.Event()  # This process has been told to stop.


class Health(Schema):
    status = fields.String(required=True)
    version = fields.String()
    checks = fields.Dict(fields.String(), fields.String())


def _refuse_if_draining() -> None:
    if draining.is_set():
        abort(503, "This process is about to stop. Send requests to another.")


@routes.get("/healthz")
@routes.doc(operationId="getHealth")
@routes.response(200, Health)
@routes.alt_response(503, "SERVICE_UNAVAILABLE")
def health() -> Any:
    """Whether this process is alive, and not about to stop"""
    _refuse_if_draining()
    return {"status": "ok", "version": VERSION}


@routes.get("/readyz")
@routes.doc(operationId="getReadiness")
@routes.response(200, Health)
@routes.alt_response(503, "SERVICE_UNAVAILABLE")
def readiness() -> Any:
    """Whether the database, the broker and a worker are ready"""
    _refuse_if_draining()
    broker_fault = parts().broker.fault()
    checks = {"database": "ok", "broker": "down" if broker_fault else "ok", "worker": "unknown"}
    try:
        with parts().database.reading() as session:
            checks["worker"] = "ok" if workers.count_ready(session) else "down"
        is_full = not _has_room()
    except SQLAlchemyError:
        checks["database"], is_full = "down", False
    if is_full:
        checks["database"] = "down"
    if down := [part for part, state in checks.items() if state == "down"]:
        causes = filter(None, [f"Not ready: {', '.join(down)}.", "The database is full." * is_full, broker_fault])
        return problem(503, " ".join(causes), checks=checks)
    return {"status": "ok", "checks": checks}


def _has_room() -> bool:
    """Asking writes to the database, so a yes is believed for a while."""
    known = current_app.extensions
    if time.monotonic() > known.get("openstope.room_until", 0):
        if not room.has_room(parts().database):
            return False
        known["openstope.room_until"] = time.monotonic() + ROOM_BELIEVED
    return True


@routes.get("/metrics")
@routes.doc(operationId="getMetrics")
@routes.response(200, {"type": "string"}, content_type="text/plain")
def prometheus() -> Response:
    """Figures for Prometheus"""
    body = prometheus_client.generate_latest(metrics.Figures(parts()))
    return Response(body, content_type="text/plain; version=0.0.4; charset=utf-8")


@routes.get("/openapi.json")
@routes.doc(operationId="getSpec")
@routes.response(200, {"type": "object"})
def openapi() -> Response:
    """This document"""
    servers = {"servers": [{"url": link("")}]} if link("") else {}
    return jsonify(current_app.extensions["openstope.spec"].document() | servers)


def _page(name: str) -> str:
    return (WEB / name).read_text().replace('="/', f'="{link("/")}')


def add_pages(app: Flask) -> None:
    """The pages and their files. They are not part of the API, so they stay out of its spec."""
    app.add_url_rule("/", "viewer", lambda: _page("index.html"))
    app.add_url_rule("/docs", "docs", lambda: _page("docs.html"))
    app.add_url_rule("/docs/<name>", "swagger", lambda name: send_from_directory(SWAGGER, name))
    app.add_url_rule("/static/<path:name>", "web", lambda name: send_from_directory(WEB, name))
