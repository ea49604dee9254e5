"""`isolated`: how a route does work that may take much memory, outside the API's own process."""

import contextlib
import io
import shutil
import subprocess
import sys
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from multiprocessing.connection import Connection
from tempfile import SpooledTemporaryFile
from typing import IO, Any, ParamSpec, TypeVar

import structlog
from flask import Flask, Response, abort, current_app, g, request
from sqlalchemy import event
from sqlalchemy.orm import Session
from werkzeug.exceptions import ClientDisconnected, ServiceUnavailable
from werkzeug.wsgi import FileWrapper

from service.api.handling.context import Parts, has_hung_up, parts
from service.mine.notice import Fault, Refusal
from service.runtime.fork_server import ForkServer
from service.runtime.isolation.child import PIECE, Parent, answer_calls
from service.runtime.isolation.places import Busy, Places
from service.runtime.isolation.pool import Pool
from service.runtime.isolation.watch import Ceiling, ChildLost, OverCeiling, Unwanted, run_isolated
from service.runtime.processes import python_module
from service.settings import Settings

Arguments = ParamSpec("Arguments")
Value = TypeVar("Value")

MOST_ISOLATED = 24  # For one tenant, by one process at once.
LONGEST_CROWD = 5.0  # Seconds that one more may wait. A burst of small ones makes room well within it.
BUSY = "The service is busy with other large uploads and downloads (OPENSTOPE_LARGE_READS). Try again."
IS_ISOLATED = "openstope.is_isolated"  # A key of the WSGI environment.

log = structlog.get_logger()


def _start_server(descriptor: int) -> subprocess.Popen[bytes]:
    command = python_module("service.api.server.template", str(descriptor))
    return subprocess.Popen(command, stdin=subprocess.DEVNULL, pass_fds=[descriptor])


pool = Pool(ForkServer(_start_server))
_calls = Places(for_one=MOST_ISOLATED)


@dataclass(frozen=True)
class _Request:
    """What the child needs to stand in for the API's process."""

    settings: Settings
    environ: dict[str, str]  # The request's line and headers, as WSGI has them.
    tenant: str
    request_id: str
    logged: dict[str, Any]  # What each line of the request's log carries.


@dataclass(frozen=True)
class _Head:
    """Of a response whose body was written as output."""

    status: int
    headers: list[tuple[str, str]]


@dataclass(frozen=True)
class _Outcome:
    value: Any
    failed: bool
    logged: dict[str, Any]


def isolated(function: Callable[Arguments, Value], *arguments: Arguments.args, **named: Arguments.kwargs) -> Value:
    """Call a function in a child process, under the memory ceiling. Use it to load a model, solids or a long result.

    The function sees this request, its tenant and the service's parts. It, its arguments and its value must pickle,
    except that it may return a Response. An error that it raises ends the request as it would have here.
    """
    if IS_ISOLATED in request.environ:
        return function(*arguments, **named)
    with contextlib.ExitStack() as held:
        # A body goes by way of a file, so that a slow client holds neither the child nor its memory.
        output = held.enter_context(SpooledTemporaryFile(PIECE, prefix="openstope-"))
        outcome = _run(partial(function, *arguments, **named), output)
        structlog.contextvars.bind_contextvars(**outcome.logged)
        value: Any = outcome.value
        if isinstance(value, _Head):
            value = _response(value, output)
            held.pop_all()
    if outcome.failed:
        abort(value)
    returned: Value = value
    return returned


def _response(head: _Head, body: IO[bytes]) -> Response:
    length = body.tell()
    body.seek(0)
    response = Response(FileWrapper(body, PIECE), head.status, head.headers)
    response.content_length = length
    return response


def _run(work: Callable[[], Any], output: IO[bytes]) -> _Outcome:
    settings = parts().settings
    ceiling = Ceiling(int(settings.read_memory_mb * 2**20), settings.large_reads, g.tenant, has_hung_up)
    with g.pop("spooled", None) or spooled_body() as body, _a_call():
        try:
            return run_isolated(partial(_in_the_child, _this_request(), work), pool, ceiling, body, output)
        except OverCeiling:
            raise over_ceiling() from None
        except Busy:
            raise ServiceUnavailable(BUSY, retry_after=10) from None
        except Unwanted:
            raise ClientDisconnected("The caller hung up, so its work was stopped.") from None
        except ChildLost as lost:
            log.error("reader lost")
            stored = "What was sent may have been stored." if lost.committing else "Nothing was stored."
            raise ServiceUnavailable(
                "The process that worked on this request crashed or was killed. The usual cause is a machine with "
                f"less free memory than OPENSTOPE_READ_MEMORY_MB allows. {stored}",
                retry_after=10,
            ) from None


def spooled_body() -> IO[bytes]:
    """It is taken whole before any work is begun, so a slow sender holds nothing but its own thread."""
    with contextlib.ExitStack() as on_failure:
        body = on_failure.enter_context(SpooledTemporaryFile(PIECE, prefix="openstope-"))
        if request.method == "POST":
            shutil.copyfileobj(io.BytesIO(g.body) if "body" in g else request.stream, body, PIECE)
        on_failure.pop_all()
    return body


def _a_call() -> contextlib.ExitStack:
    held = contextlib.ExitStack()
    try:
        held.enter_context(_calls.one_for(g.tenant, LONGEST_CROWD))
    except Busy:
        raise ServiceUnavailable(BUSY, retry_after=2) from None
    return held


def plain_environ() -> dict[str, Any]:
    """The request's line and headers, less those that have been dealt with."""
    spent = "HTTP_TRANSFER_ENCODING", "HTTP_AUTHORIZATION"
    return {name: value for name, value in request.environ.items() if isinstance(value, str) and name not in spent}


def _this_request() -> _Request:
    return _Request(parts().settings, plain_environ(), g.tenant, g.request_id, structlog.contextvars.get_contextvars())


def over_ceiling() -> Refusal:
    limit = f"more than {parts().settings.read_memory_mb:,} MB of memory, the limit (OPENSTOPE_READ_MEMORY_MB)."
    if request.mimetype == "multipart/form-data":
        advice = "Export only the part around the ore, and only the columns or layers that you need."
        return Refusal(Fault("/file", "too_large", f"Reading this file takes {limit} {advice}"))
    return Refusal(Fault("", "too_large", f"Answering this request takes {limit}"))


_child_app: Flask | None = None


def serve_as_child(app: Flask, pipe: Connection) -> None:
    """What each child of the API's fork server does."""
    global _child_app
    _child_app = app
    app.extensions["openstope.parent"] = app.extensions.pop("openstope")  # Kept, so that it closes nothing.
    answer_calls(pipe)


def _in_the_child(asked: _Request, work: Callable[[], Any], parent: Parent) -> _Outcome:
    """The API has seen to the caller's key and rate, and adds its own headers, so no hook runs here."""
    app = _child_app
    assert app is not None
    service: Parts | None = app.extensions.get("openstope")
    if service is None or service.settings != asked.settings:
        service = app.extensions["openstope"] = Parts.of(asked.settings)
    structlog.contextvars.clear_contextvars()
    structlog.contextvars.bind_contextvars(**asked.logged)
    length = parent.input.seek(0, io.SEEK_END)
    parent.input.seek(0)
    own = {"CONTENT_LENGTH": str(length), "wsgi.input": parent.input, "wsgi.errors": sys.stderr, IS_ISOLATED: True}

    def before_commit(_: Session) -> None:
        parent.before_commit()

    event.listen(Session, "before_commit", before_commit)
    try:
        with app.request_context(asked.environ | own):
            g.tenant = asked.tenant
            g.request_id = asked.request_id
            return _outcome_of(work, parent)
    finally:
        event.remove(Session, "before_commit", before_commit)
        service.database.disconnect()  # An idle child holds no connection.


def _outcome_of(work: Callable[[], Any], parent: Parent) -> _Outcome:
    failed = False
    try:
        value = work()
    except Exception as error:
        failed = True
        value = current_app.make_response(current_app.handle_user_exception(error))
    if isinstance(value, Response):
        for part in value.iter_encoded():
            parent.write(part)
        value = _Head(value.status_code, list(value.headers))
    return _Outcome(value, failed, structlog.contextvars.get_contextvars())
