"""The process that solves are forked from. With no argument it only compiles the kernels, as an image build wants."""

import faulthandler
import os
import signal
import socket
import sys
from multiprocessing.connection import Connection

import structlog
from sqlalchemy.orm import configure_mappers

from service.kernel.cache import warn_of_latecomers
from service.runtime import fork_server
from service.runtime.logs import configure_logging
from service.runtime.processes import set_session_niceness
from service.runtime.warming import Warming
from service.settings import Settings
from service.store.database import Database
from worker.solve import process
from worker.solve.compiling import warm_up

log = structlog.get_logger()


def load_kernels(warming: Warming) -> None:
    def progress(compiled: int, parts: int) -> None:
        log.info("compiling the solver", compiled=compiled, parts=parts)
        warming.report(compiled, parts)

    warm_up(warming.layout, progress)
    warn_of_latecomers()


def _solve(pipe: Connection) -> None:
    for stop in signal.SIGINT, signal.SIGTERM:
        signal.signal(stop, signal.SIG_DFL)
    process.run(pipe)


if __name__ == "__main__":
    settings = Settings.from_environment()
    configure_logging(settings)
    faulthandler.enable()
    load_kernels(Warming.from_environment())
    configure_mappers()
    if settings.database_url:
        Database(settings.database_url)  # Loads the driver once for all solves. Nothing connects until a fork does.
    if sys.argv[1:]:
        if settings.nice_solves:
            set_session_niceness(os.nice(10))  # Solves inherit both. The API and the lease come first.
        fork_server.serve(socket.socket(fileno=int(sys.argv[1])), _solve)
