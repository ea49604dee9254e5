"""The reader's side: it answers the requests that it is handed, one at a time, with the API's own routes."""

import contextlib
import io
import sys
from multiprocessing.connection import Connection
from multiprocessing.reduction import recv_handle
from typing import IO

import structlog
from flask import Flask, Response, g
from sqlalchemy import event
from sqlalchemy.orm import Session

from service.api.apart import IN_A_READER
from service.api.apart.messages import PIECE, Committing, Order, Reply
from service.api.context import Parts


def serve(pipe: Connection, app: Flask) -> None:
    """Until the API lets go of the pipe."""

    @event.listens_for(Session, "before_commit")
    def ask_leave(_: Session) -> None:
        pipe.send(Committing())
        pipe.recv()

    service: Parts | None = None
    with contextlib.suppress(EOFError, ConnectionError):
        while True:
            order: Order = pipe.recv()
            if service is None or service.settings != order.settings:
                service = app.extensions["openstope"] = Parts.of(order.settings)
            with io.BytesIO(order.body) if order.body is not None else open(recv_handle(pipe), "rb") as body:
                reply = _send(pipe, _answer(app, order, body))
            service.database.disconnect()  # An idle reader holds no connection.
            pipe.send(reply)


def _answer(app: Flask, order: Order, body: IO[bytes]) -> Response:
    """The API has seen to the caller's key and rate, and adds its own headers, so no hook runs here."""
    structlog.contextvars.clear_contextvars()
    structlog.contextvars.bind_contextvars(**order.logged)
    length = body.seek(0, io.SEEK_END)
    body.seek(0)
    own = {"CONTENT_LENGTH": str(length), "wsgi.input": body, "wsgi.errors": sys.stderr, IN_A_READER: True}
    with app.request_context(order.environ | own):
        g.tenant, g.request_id = order.tenant, order.request_id
        try:
            return app.make_response(app.dispatch_request())
        except Exception as error:
            return app.make_response(app.handle_user_exception(error))


def _send(pipe: Connection, response: Response) -> Reply:
    for part in response.iter_encoded():
        for start in range(0, len(part), PIECE):
            pipe.send(part[start : start + PIECE])
    return Reply(response.status_code, list(response.headers), structlog.contextvars.get_contextvars())
