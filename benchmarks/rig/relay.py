"""A TCP relay on loopback that can fall silent, as a network does when it drops packets and sends no reset."""

import contextlib
import socket
import threading
from typing import Self
from urllib.parse import urlsplit


class Relay:
    """Stands before the server at `url`. Its own `url` is the same, but for the port."""

    def __init__(self, url: str) -> None:
        target = urlsplit(url)
        assert target.hostname == "127.0.0.1" and target.port
        self._listener, self._port = socket.create_server(("127.0.0.1", 0), backlog=512), target.port
        self.url = url.replace(f"127.0.0.1:{target.port}", f"127.0.0.1:{self._listener.getsockname()[1]}")
        self._sockets: set[socket.socket] = set()
        self._cut = threading.Event()  # Shared by the connections made since the last outage ended.

    def fall_silent(self) -> None:
        """Every connection that is open, or is made from now on, stays open and never carries another byte."""
        self._cut.set()

    def resume(self) -> None:
        """New connections work. The old ones stay silent, as after a failover."""
        self._cut = threading.Event()

    def _accept(self) -> None:
        with contextlib.suppress(OSError):
            while True:
                client = self._listener.accept()[0]
                self._sockets.add(client)
                if not self._cut.is_set():
                    threading.Thread(target=self._join, args=(client, self._cut), daemon=True).start()

    def _join(self, client: socket.socket, cut: threading.Event) -> None:
        server = socket.socket()
        self._sockets.add(server)
        if server.connect_ex(("127.0.0.1", self._port)) == 0:
            back = threading.Thread(target=_carry, args=(server, client, cut), daemon=True)
            back.start()
            _carry(client, server, cut)
            back.join()
        if not cut.is_set():
            self._close(client, server)

    def _close(self, *ends: socket.socket) -> None:
        for end in ends:
            self._sockets.discard(end)
            with end, contextlib.suppress(OSError):
                end.shutdown(socket.SHUT_RDWR)  # Closing alone would not wake a thread that waits on it.

    def __enter__(self) -> Self:
        threading.Thread(target=self._accept, daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self._close(self._listener, *self._sockets.copy())


def _carry(source: socket.socket, sink: socket.socket, cut: threading.Event) -> None:
    with contextlib.suppress(OSError):
        sink.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        while (data := source.recv(2**16)) and not cut.is_set():
            sink.sendall(data)
    if not cut.is_set():
        with contextlib.suppress(OSError):
            sink.shutdown(socket.SHUT_RDWR)
