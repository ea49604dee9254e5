"""Mends what failures leave behind, and sends webhooks. It has its own process, and any number may run at once."""

import threading
import time
from collections.abc import Callable

import structlog
from sqlalchemy import select

from service.queue.broker import Broker
from service.runtime.logs import configure_logging
from service.settings import Settings
from service.store import jobs, retention, uploads, workers
from service.store.database import Database, Now
from service.store.locks import locked
from service.store.tables import JobRow
from worker.webhooks import Courier

STOP_PATIENCE = 3.0  # Seconds of silence from a worker that was asked to stop, before its saved layout is used.
LEAST_MOMENT, MOST_MOMENT = 2.0, 5.0  # Seconds that a worker has to renew its lease, once the database is back.
CONNECTIONS = 4  # Its chores and its webhooks take turns at them.

log = structlog.get_logger()


class Upkeep:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.broker = Broker(settings)
        self.database = Database(settings.database_url, CONNECTIONS)
        self.missing = 0
        self.last_write = time.monotonic()
        self.lenient_until = 0.0

    def recover(self) -> None:
        """Requeue the jobs whose lease has run out."""
        silent = JobRow.lease_until < Now() + self.settings.lease_seconds - STOP_PATIENCE
        unheeded = JobRow.stop_requested & silent & JobRow.objective.is_not(None)
        lapsed = select(JobRow).where(JobRow.state == "running", (JobRow.lease_until < Now()) | unheeded)
        with self.database.writing() as session:
            found = session.scalars(locked(lapsed, if_free=True)).all()
            if self._just_let_in():
                return
            for job in found:
                jobs.lose(session, job, "its worker stopped answering", self.settings.max_attempts)
                log.warning("lease lost", job_id=job.id, attempt=job.attempt, state=job.state)

    def _just_let_in(self) -> bool:
        """A lock or an outage that kept us from writing kept the workers from renewing too, so they get a moment."""
        now = time.monotonic()
        moment = max(LEAST_MOMENT, self.settings.lease_seconds / 4)
        if now > self.last_write + moment:
            self.lenient_until = now + min(moment, MOST_MOMENT)
        self.last_write = now
        return now < self.lenient_until

    def announce(self) -> None:
        """Make up for messages that the broker lost or never got. One too many does no harm."""
        with self.database.reading() as session:
            queued = jobs.count_claimable(session, self.settings.max_running_jobs)
        waiting = self.broker.waiting()
        missing = 0 if waiting is None else max(0, queued - waiting)
        # A message in flight is missing for a moment, so act only on what was missing last time too.
        self.broker.announce(min(missing, self.missing, 1000))
        self.missing = missing

    def tidy(self) -> None:
        with self.database.writing() as session:
            workers.forget_silent(session)
            uploads.forget_old(session)
            retention.drop_orphaned_webhooks(session)
        while self.settings.retention_days:
            with self.database.writing() as session:
                removed = retention.expire(session, self.settings.retention_days)
            if not removed:
                return
            log.info("retention", removed=removed)


def _every(seconds: float, chore: Callable[[], None]) -> None:
    while True:
        try:
            chore()
        except Exception as error:
            log.warning("upkeep failed", chore=chore.__name__, error=repr(error)[:300])
        time.sleep(seconds)


def main() -> None:
    settings = Settings.from_environment()
    configure_logging(settings)
    upkeep = Upkeep(settings)
    tidying = min(30.0, max(1.0, settings.retention_days * 86400)) if settings.retention_days else 30.0
    for seconds, chore in (0.5, upkeep.recover), (0.5, upkeep.announce), (tidying, upkeep.tidy):
        threading.Thread(target=_every, args=(seconds, chore), daemon=True).start()
    _every(0.25, Courier(settings, upkeep.database).send_due)


if __name__ == "__main__":
    main()
