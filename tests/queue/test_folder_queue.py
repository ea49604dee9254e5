import contextlib
import errno
import tempfile
from pathlib import Path
from queue import Empty

import pytest

from service.queue import folder_queue
from service.queue.broker import TASK, Broker
from service.settings import FOLDER_SCHEME, Settings
from tests.support.caller import problem
from tests.support.local_api import LocalApi


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "queue").mkdir()
    return tmp_path / "queue"


@pytest.fixture
def broker(folder):
    made = Broker(Settings(broker_url=f"{FOLDER_SCHEME}{folder}"))
    with contextlib.closing(made.celery):
        yield made


def take(broker):
    with broker.celery.connection_for_read() as connection:
        return connection.default_channel._get(folder_queue.QUEUE)["headers"]["task"]


def test_what_a_full_tmpdir_leaves_behind_does_not_hold_up_a_message(broker, folder, tmp_path, monkeypatch):
    """A move to a full disk leaves an empty file of the same name, which is in the way of every later move."""
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    broker.announce()
    [message] = folder.iterdir()
    (tmp_path / message.name).touch()
    assert take(broker) == TASK and broker.waiting() == 0


def test_a_damaged_message_is_dropped_and_the_next_is_taken(broker, folder):
    (folder / f"0_damaged.{folder_queue.QUEUE}.msg").touch()
    broker.announce()
    assert take(broker) == TASK and broker.waiting() == 0
    with pytest.raises(Empty):
        take(broker)


def test_a_queue_whose_own_disk_is_full_is_down_until_there_is_room(broker, folder, sqlite_url, monkeypatch):
    def no_room(file, _):
        file.touch()
        raise OSError(errno.ENOSPC, "No space left on device")

    with contextlib.closing(LocalApi(database_url=sqlite_url, broker_url=f"{FOLDER_SCHEME}{folder}")) as api:
        with monkeypatch.context() as full:
            full.setattr(Path, "write_text", no_room)
            broker.announce()
            unready = problem(api.get("/readyz"), 503)
        assert unready["checks"]["broker"] == "down" and "no room" in unready["detail"]
        assert api.get("/readyz").json()["checks"]["broker"] == "ok" and list(folder.iterdir()) == []
