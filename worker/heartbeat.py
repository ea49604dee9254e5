"""Tells the slots whether Celery's own process, which takes their messages, is connected and turning."""

import math
import multiprocessing
import time
from typing import Any

from celery import Celery, bootsteps

EVERY = 1.0
STALE = 5.0  # Seconds without one, after which no message is counted on to arrive.


class Heartbeat:
    """Make it before the pool forks."""

    def __init__(self, app: Celery) -> None:
        last = self._last = multiprocessing.RawValue("d", -math.inf)

        def mark() -> None:
            last.value = time.monotonic()

        class Step(bootsteps.StartStopStep):
            """Celery starts it once it is connected, and stops it when it no longer is."""

            requires = ("celery.worker.consumer.tasks:Tasks",)
            timer = None

            def start(self, consumer: Any) -> None:
                mark()
                self.timer = consumer.timer.call_repeatedly(EVERY, mark)

            def stop(self, _: Any) -> None:
                last.value = -math.inf
                if self.timer:
                    self.timer.cancel()

        app.steps["consumer"].add(Step)

    def is_recent(self) -> bool:
        return time.monotonic() < self._last.value + STALE
