"""kombu's filesystem transport, for one machine that has no Redis. A message is a file in a private folder."""

import contextlib
import time
import uuid
from collections.abc import Iterator
from pathlib import Path
from queue import Empty
from typing import Any

from kombu.transport import filesystem
from kombu.utils import json

POLL = 0.05  # Seconds between a free worker's looks at the folder.
QUEUE = "jobs"  # It is part of a file's name, so it is never the operator's own text.


class Channel(filesystem.Channel):
    supports_fanout = False  # Nothing is broadcast, so no table of bindings need be kept on disk.
    do_restore = False  # Upkeep makes up for the messages that a worker held when it stopped.

    def _put(self, queue: str, payload: Any, **_: Any) -> None:
        """A message appears whole or not at all."""
        with _draft(Path(self.data_folder_out), json.dumps(payload)) as draft:
            draft.rename(draft.with_suffix(f".{queue}.msg"))

    def _get(self, queue: str) -> Any:
        """kombu would read a message by way of TMPDIR, and could never take it once that had been full."""
        for file in sorted(Path(self.data_folder_in).glob(f"*.{queue}.msg")):
            with contextlib.suppress(OSError, ValueError):
                content = file.read_bytes()
                file.unlink()  # Of those who have read it, only one can do this.
                return json.loads(content)
        raise Empty


@contextlib.contextmanager
def _draft(folder: Path, text: str) -> Iterator[Path]:
    """A file that no worker will take, and that is not left behind."""
    file = folder / f"{time.time_ns()}_{uuid.uuid4()}.draft"
    try:
        file.write_text(text)
        yield file
    finally:
        file.unlink(missing_ok=True)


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
    """The number of messages. Raises OSError if no more could be sent. A folder that was removed is made again."""
    folder.mkdir(mode=0o700, exist_ok=True)
    with _draft(folder, "trial"):
        return sum(1 for _ in folder.glob(f"*.{QUEUE}.msg"))
