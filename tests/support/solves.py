"""A worker's fork server, for the tests that supervise a solve themselves."""

import contextlib

from service.runtime.fork_server import ForkServer
from worker.solve.launcher import start_solve_server


@contextlib.contextmanager
def solve_server():
    server = ForkServer(start_solve_server)
    server.prepare()
    try:
        yield server
    finally:
        server.process.kill()
        server.process.wait()
