"""The process that solves are forked from. With no argument it only compiles the kernels, as an image build wants."""

import faulthandler
import gc
import os
import socket
import sys
from multiprocessing.connection import Connection

import structlog
from sqlalchemy.orm import configure_mappers

from service.kernel.cache import warn_of_latecomers
from service.logs import configure_logging
from service.processes import die_with, set_session_niceness
from service.settings import Settings
from service.store.database import Database
from service.warming import Warming
from worker.solve import process
from worker.solve.compiling import warm_up
from worker.solve.launcher import NUMBER

log = structlog.get_logger()


def load_kernels(warming: Warming) -> None:
    def progress(compiled: int, parts: int) -> None:
        log.info("compiling the solver", compiled=compiled, parts=parts)
        warming.report(compiled, parts)

    warm_up(warming.layout, progress)
    warn_of_latecomers()


def serve(control: socket.socket) -> None:
    """For each pipe received: fork a solve on it, and answer with its pid, and later its exit status."""
    template = os.getpid()
    if Settings.from_environment().nice_solves:
        set_session_niceness(os.nice(10))  # Solves inherit both. The API and the lease come first.
    control.sendall(NUMBER.pack(template))
    while pipes := socket.recv_fds(control, 1, 1)[1]:
        if (pid := os.fork()) == 0:
            try:
                die_with(template)
                control.close()
                process.run(Connection(pipes[0]))
            finally:
                os._exit(0)
        os.close(pipes[0])
        control.sendall(NUMBER.pack(pid))
        control.sendall(NUMBER.pack(os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])))


if __name__ == "__main__":
    settings = Settings.from_environment()
    configure_logging(settings)
    faulthandler.enable()
    load_kernels(Warming.from_environment())
    configure_mappers()
    if settings.database_url:
        Database(settings.database_url)  # Loads the driver once for all solves. Nothing connects until a fork does.
    gc.freeze()  # Or else a child's first collection copies every page.
    if sys.argv[1:]:
        serve(socket.socket(fileno=int(sys.argv[1])))
