"""The Celery worker. Each of its slots supervises one solve at a time."""

import contextlib
import multiprocessing
import os
import signal
import threading
import time
import warnings
from typing import Any

import structlog
from celery import signals
from celery.exceptions import SecurityWarning
from sqlalchemy.exc import SQLAlchemyError

from service.queue.broker import TASK, Broker, celery_app
from service.runtime.fork_server import ForkServer
from service.runtime.logs import configure_logging
from service.settings import Settings
from service.store import jobs, workers
from service.store.database import Database
from worker.heartbeat import Heartbeat
from worker.solve.launcher import start_solve_server
from worker.supervisor import Supervisor

CONNECTIONS = 3  # For the supervisor, its lease and the beat.
LOCK_PATIENCE = 5.0  # Seconds. A supervisor that waits for SQLite is not watching its solve.

log = structlog.get_logger()


class Slot:
    """What one child of the pool keeps between jobs."""

    def __init__(self, settings: Settings, leaving: Any, heartbeat: Heartbeat) -> None:
        self.settings = settings
        self.leaving = leaving
        self.heartbeat = heartbeat

    def open(self, **_: Any) -> None:
        self.id = workers.new_worker_id()
        self.database = Database(self.settings.database_url, CONNECTIONS, LOCK_PATIENCE)
        self.broker = Broker(self.settings)
        try:
            self.solves = ForkServer(start_solve_server)
            self.solves.prepare()
        except (OSError, RuntimeError):
            # Celery would log this and go on taking messages that nothing can serve.
            log.exception("the solver did not load")
            self.leaving.value = 1
            os.kill(os.getppid(), signal.SIGTERM)
            return
        threading.Thread(target=self._beat, daemon=True).start()
        log.info("worker ready")

    def _beat(self) -> None:
        """Say that this slot is ready, for as long as a job could reach it."""
        while not self.leaving.value:
            if not self.heartbeat.is_recent() or self.broker.waiting() is None:
                time.sleep(0.25)
                continue
            try:
                with self.database.writing() as session:
                    workers.beat(session, self.id)
            except SQLAlchemyError:
                log.warning("database unavailable")
            time.sleep(workers.BEAT)

    def close(self, **_: Any) -> None:
        with contextlib.suppress(SQLAlchemyError), self.database.writing() as session:
            workers.forget(session, self.id)

    def take_job(self) -> None:
        if self.leaving.value:
            return
        self.solves.prepare()
        try:
            with self.database.writing() as session:
                job = jobs.claim(session, self.settings.lease_seconds, self.settings.max_running_jobs)
        except SQLAlchemyError as error:
            log.warning("database unavailable", error=type(error).__name__)
            time.sleep(1)  # Upkeep will announce the job again. Without a pause the whole queue would be spent.
            return
        if job is None:
            return
        # A service manager may signal the whole group, and the job must still be handed back.
        usual = signal.signal(signal.SIGTERM, lambda *_: setattr(self.leaving, "value", 1))
        try:
            logged = {"request_id": job.request_id} | ({"trace_id": job.trace_id} if job.trace_id else {})
            with structlog.contextvars.bound_contextvars(job_id=job.id, attempt=job.attempt, **logged):
                state = Supervisor(job, self.settings, self.database, lambda: self.leaving.value).run(self.solves)
        finally:
            signal.signal(signal.SIGTERM, usual)
        may_have_held_one_back = self.settings.max_running_jobs > 0
        self.broker.announce(int(state == "queued" or may_have_held_one_back))


def main() -> None:
    settings = Settings.from_environment()
    configure_logging(settings)
    leaving = multiprocessing.RawValue("b", 0)  # Shared with the pool's children, which fork from here.
    app = celery_app(settings)
    slot = Slot(settings, leaving, Heartbeat(app))

    @app.task(name=TASK)
    def take_job() -> None:
        slot.take_job()

    signals.setup_logging.connect(lambda **_: None, weak=False)  # Keeps Celery from replacing our handler.
    signals.worker_process_init.connect(slot.open, weak=False)
    signals.worker_process_shutdown.connect(slot.close, weak=False)
    signals.worker_shutting_down.connect(lambda **_: setattr(leaving, "value", 1), weak=False)
    # Celery warns root about pickled messages. Ours are JSON.
    warnings.filterwarnings("ignore", category=SecurityWarning)
    quiet = ["--without-gossip", "--without-mingle", "--without-heartbeat"]
    app.start(["--quiet", "worker", "--pool=prefork", f"--concurrency={settings.worker_slots}", *quiet])


if __name__ == "__main__":
    main()
