"""Moves a request that may take much memory out of the API's process, to a reader."""

import contextlib
import io
import shutil
import threading
from collections.abc import Iterator
from tempfile import SpooledTemporaryFile
from typing import IO

import structlog
from flask import Flask, Response, g, request
from werkzeug.exceptions import ServiceUnavailable
from werkzeug.wsgi import FileWrapper

from service.api.apart import HandOver
from service.api.apart.messages import PIECE, Order, Reply
from service.api.apart.watch import Busy, OverCeiling, ReaderLost, Watch
from service.api.context import parts
from service.mine.notice import Fault, Refusal

MOST_HANDED_OVER = 24  # By one process at once. Each keeps a thread, so the server has this many more.
LONGEST_CROWD = 5.0  # Seconds that one more may wait. A burst of small ones makes room well within it.
BUSY = "The service is busy with other large uploads and downloads (OPENSTOPE_LARGE_READS). Try again."

_threads = threading.Semaphore(MOST_HANDED_OVER)

log = structlog.get_logger()


def install(app: Flask) -> None:
    # The system may refuse one huge array outright, and then there is nothing to measure.
    app.register_error_handler(MemoryError, lambda _: app.handle_user_exception(_over_ceiling()))

    @app.errorhandler(HandOver)
    def relay(_: HandOver) -> Response:
        try:
            return _relay()
        except Exception as error:  # Flask would look for no handler of an error that a handler raised.
            return app.make_response(app.handle_user_exception(error))


def _relay() -> Response:
    with contextlib.ExitStack() as on_failure:
        # The reply goes by way of a file, so that a slow client holds neither a reader nor its memory.
        answer = on_failure.enter_context(SpooledTemporaryFile(PIECE, prefix="openstope-"))
        with _a_thread(), SpooledTemporaryFile(PIECE, prefix="openstope-") as body:
            reply = _watched(Watch(_order(body), body, answer))
        length = answer.tell()
        answer.seek(0)
        on_failure.pop_all()
    structlog.contextvars.bind_contextvars(**reply.logged)
    response = Response(FileWrapper(answer, PIECE), reply.status, reply.headers)
    response.content_length = length
    return response


@contextlib.contextmanager
def _a_thread() -> Iterator[None]:
    if not _threads.acquire(timeout=LONGEST_CROWD):
        raise ServiceUnavailable(BUSY, retry_after=2)
    try:
        yield
    finally:
        _threads.release()


def _order(body: IO[bytes]) -> Order:
    """Fills `body` with the request's."""
    if request.method == "POST":
        shutil.copyfileobj(io.BytesIO(g.body) if "body" in g else request.stream, body, PIECE)
    is_short = body.tell() <= PIECE
    body.seek(0)
    environ = {name: value for name, value in request.environ.items() if isinstance(value, str)}
    for spent in "HTTP_TRANSFER_ENCODING", "HTTP_AUTHORIZATION":
        environ.pop(spent, None)
    logged = structlog.contextvars.get_contextvars()
    return Order(parts().settings, environ, g.tenant, g.request_id, logged, body.read() if is_short else None)


def _watched(watch: Watch) -> Reply:
    try:
        return watch.run()
    except OverCeiling:
        raise _over_ceiling() from None
    except Busy:
        raise ServiceUnavailable(BUSY, retry_after=10) from None
    except ReaderLost as lost:
        log.error("reader lost")
        stored = "What was sent may have been stored." if lost.committing else "Nothing was stored."
        raise ServiceUnavailable(
            "The process that worked on this request crashed or was killed. The usual cause is a machine with less "
            f"free memory than OPENSTOPE_READ_MEMORY_MB allows. {stored}",
            retry_after=10,
        ) from None


def _over_ceiling() -> Refusal:
    limit = f"more than {parts().settings.read_memory_mb:,} MB of memory, the limit (OPENSTOPE_READ_MEMORY_MB)."
    if request.mimetype == "multipart/form-data":
        advice = "Export only the part around the ore, and only the columns or layers that you need."
        return Refusal(Fault("/file", f"Reading this file takes {limit} {advice}"))
    return Refusal(Fault("", f"Answering this request takes {limit}"))
