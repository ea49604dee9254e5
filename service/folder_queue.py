"""kombu's filesystem transport, for one machine that has no Redis. A message is a file in a private folder."""

import contextlib
from pathlib import Path
from queue import Empty
from typing import Any

from kombu.transport import filesystem

POLL = 0.05  # Seconds between a free worker's looks at the folder.
QUEUE = "jobs"  # It is part of a file's name, so it is never the operator's own text.


class Channel(filesystem.Channel):
    supports_fanout = False  # Nothing is broadcast, so no table of bindings need be kept on disk.
    do_restore = False  # Upkeep makes up for the messages that a worker held when it stopped.

    def _get(self, queue: str) -> Any:
        """A file can be empty, if it was taken too soon or its writer was killed. kombu would end the worker."""
        try:
            return super()._get(queue)
        except (ValueError, OSError):
            raise Empty from None


class Transport(filesystem.Transport):
    """Polled from Celery's event loop, so that the worker has the same pool as on Redis.

    Without that loop, the slots wait under one lock, and a slot that is killed while it waits blocks them all.
    """

    Channel = Channel
    implements = filesystem.Transport.implements.extend(asynchronous=True)

    def register_with_event_loop(self, connection: object, loop: Any) -> None:
        loop.call_repeatedly(POLL, self._deliver_waiting)

    def _deliver_waiting(self) -> None:
        with contextlib.suppress(Empty):
            while True:
                self.cycle.get(self._deliver)


def celery_settings(folder: Path) -> dict[str, object]:
    return {
        "broker_url": "localhost",  # Unused, but kombu warns when it has no host.
        "broker_transport": f"{__name__}:Transport",
        "broker_transport_options": {"data_folder_in": str(folder), "data_folder_out": str(folder)},
        "task_default_queue": QUEUE,
    }


def waiting(folder: Path) -> int:
    """The number of messages. A folder that was removed is made again."""
    folder.mkdir(mode=0o700, exist_ok=True)
    return sum(1 for _ in folder.glob(f"*.{QUEUE}.msg"))
