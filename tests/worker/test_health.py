"""A slot says that it is ready only while a job could reach it."""

import threading
from types import SimpleNamespace
from unittest.mock import Mock

import pytest

from benchmarks.rig.processes import until
from benchmarks.rig.relay import Relay
from service.queue.broker import Broker, celery_app
from service.settings import Settings
from service.store import workers
from tests.support.effort import on_one_database
from worker import heartbeat
from worker.__main__ import Slot

pytestmark = on_one_database


@pytest.mark.parametrize("fault", ["silent broker", "lost connection", "stuck loop"])
def test_a_slot_that_no_job_can_reach_stops_being_ready(database, idle_broker, monkeypatch, fault):
    for module, name, seconds in (workers, "BEAT", 0.05), (workers, "SILENCE", 0.5), (heartbeat, "STALE", 600):
        monkeypatch.setattr(module, name, seconds)

    def ready():
        with database.reading() as session:
            return workers.count_ready(session)

    with Relay(idle_broker.url) as relay:
        settings = Settings(broker_url=relay.url)
        app, leaving = celery_app(settings), SimpleNamespace(value=0)
        slot = Slot(settings, leaving, heartbeat.Heartbeat(app))
        slot.id, slot.database, slot.broker = "slot", database, Broker(settings)
        [step] = [kind(None) for kind in app.steps["consumer"]]
        step.start(Mock())
        beating = threading.Thread(target=slot._beat, daemon=True)
        beating.start()
        until(ready, "the slot to be ready")
        if fault == "silent broker":
            relay.fall_silent()
        elif fault == "lost connection":
            step.stop(None)
        else:
            monkeypatch.setattr(heartbeat, "STALE", 0.1)
        until(lambda: not ready(), "the slot to stop being ready")
        leaving.value = 1
    beating.join()
