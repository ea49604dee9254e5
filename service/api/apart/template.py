"""The process that readers are forked from. It has the API loaded, and never serves a request itself.

So polars has started no pool of threads in it, and the database has no connection, neither of which a fork could use.
"""

import contextlib
import faulthandler
import gc
import os
import signal
import socket
import sys
from multiprocessing.connection import Connection
from pathlib import Path
from typing import NoReturn

import structlog
from flask import Flask
from sqlalchemy.orm import configure_mappers

from service.api.apart import reader
from service.logs import configure_logging
from service.processes import die_with
from service.settings import Settings

log = structlog.get_logger()


def serve(control: socket.socket, app: Flask) -> NoReturn:
    """Fork a reader on each pipe received, until the API's process ends."""
    template = os.getpid()
    faulthandler.enable()
    configure_mappers()
    gc.freeze()  # Or else a child's first collection copies every page.
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)  # The system clears away those that end.
    for stop in signal.SIGINT, signal.SIGTERM:  # One sent to the whole group must let requests finish.
        signal.signal(stop, signal.SIG_IGN)
    while pipes := socket.recv_fds(control, 1, 1)[1]:
        with contextlib.suppress(OSError):  # With no room for a process, the API finds the pipe closed.
            if os.fork() == 0:
                control.close()
                _become_reader(Connection(pipes[0]), app, template)
        os.close(pipes[0])
    os._exit(0)


def _become_reader(pipe: Connection, app: Flask, template: int) -> NoReturn:
    try:
        die_with(template)
        signal.signal(signal.SIGCHLD, signal.SIG_DFL)
        with contextlib.suppress(OSError):  # If the machine runs out of memory, Linux takes this and not the API.
            Path("/proc/self/oom_score_adj").write_text("1000")
        pipe.send(os.getpid())
        reader.serve(pipe, app)
    except BaseException:
        log.exception("the reader crashed")
    finally:
        os._exit(0)


if __name__ == "__main__":
    from service.api.app import unconnected_app

    configure_logging(Settings.from_environment())
    serve(socket.socket(fileno=int(sys.argv[1])), unconnected_app())
