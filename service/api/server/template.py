"""The fork server for isolated calls, where it has to be started afresh."""

import socket
import sys
from functools import partial

from sqlalchemy.orm import configure_mappers

from service.api.handling.isolated import serve_as_child
from service.api.server.app import unconnected_app
from service.runtime import fork_server
from service.runtime.logs import configure_logging
from service.settings import Settings

if __name__ == "__main__":
    configure_logging(Settings.from_environment())
    app = unconnected_app()
    configure_mappers()
    fork_server.serve(socket.socket(fileno=int(sys.argv[1])), partial(serve_as_child, app))
