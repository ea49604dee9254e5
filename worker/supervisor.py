"""Watches one solve from outside: its lease, its deadline, its memory, and the wishes of its caller."""

import contextlib
import signal
import threading
import time
from collections.abc import Callable

import structlog
from sqlalchemy.exc import SQLAlchemyError
from sqlalchemy.orm import Session

from service.mine.result.result import StopReason
from service.runtime.cores import cores
from service.runtime.fork_server import Child, ForkServer
from service.settings import Settings
from service.store import blobs, jobs, sqlite
from service.store.database import Database, clock
from service.store.tables import JOB, SCHEDULE, JobRow
from worker.solve.messages import STOP, Failed, Finished, Order, Update

LOOK = 0.2  # Seconds between looks at the job's row.
RENEW = 1.0  # Seconds between renewals of its lease. Upkeep takes a few without one for a dead worker.
GRACE = 1.2  # Seconds for a solve to hand in its result, after which its last saved layout is used.
FIRST_GRACE = 10.0  # The same, while there is no layout to fall back on.
CHECK_GRACE = 300.0  # The same, while the first layout that is worth anything is being checked.
TOO_SOON = {
    JOB: ("no_layout", "The solve had to end before the model was read and valued. Raise `/solver/time_limit`."),
    SCHEDULE: ("no_schedule", "The solve had to end before it had a schedule. Raise `/solver/time_limit`."),
}
TO_SAVE_MEMORY = {JOB: "Use a coarser or smaller `/grid`", SCHEDULE: "Use fewer `/periods`"}

Ending = Callable[[Session, JobRow], object]

log = structlog.get_logger()


class Supervisor:
    def __init__(self, job: JobRow, settings: Settings, database: Database, leaving: Callable[[], bool]) -> None:
        self.job = job
        self.settings = settings
        self.database = database
        self.leaving = leaving
        self.started = time.monotonic() - job.elapsed
        self.solver = job.asked_of_the_service().solver
        self.deadline = self.started + self.solver.time_limit
        self.ceiling = settings.solve_memory_mb * 2**20
        self.has_layout = job.objective is not None
        self.unsaved: list[Update] = []
        self.renewed = self.looked = time.monotonic()
        self.is_checking = self.stopping = self.stop_requested = self.fenced_out = False

    def run(self, solves: ForkServer) -> str | None:
        """Returns the state that this attempt left the job in, or None if the job is no longer its own."""
        log.info("job started")
        try:
            solve = solves.fork()
        except OSError:
            log.exception("no solve process")
            return self._end(self._lost("the solve process did not start"))
        with contextlib.ExitStack() as held:
            ended = threading.Event()
            held.callback(ended.set)
            threading.Thread(target=self._renew_while_busy, args=(ended,), daemon=True).start()
            try:
                ending = self._watch(solve)
            finally:
                solve.end()
            state = self._end(ending) if ending else None
        log.info("job ended" if state else "job taken away", state=state)
        return state

    def _renew_while_busy(self, ended: threading.Event) -> None:
        """For while the supervisor is busy, as when it takes in a large result. One that has hung loses the job."""
        pause = min(self.settings.lease_seconds / 4, RENEW)
        while not ended.wait(pause) and time.monotonic() < self.looked + CHECK_GRACE:
            if time.monotonic() > self.looked + pause:
                with contextlib.suppress(SQLAlchemyError), self.database.writing() as session:
                    jobs.renew(session, self.job.id, self.job.attempt, self.settings.lease_seconds)

    def _watch(self, solve: Child) -> Ending | None:
        most = max(1, cores() // self.settings.worker_slots)
        threads = min(self.solver.threads or most, most, self.settings.max_threads)
        order = Order(self.job.id, self.job.request_id, self.settings.database_url, self.started, threads, self.ceiling)
        try:
            solve.pipe.send(order)
            while not self.fenced_out:
                if solve.pipe.poll(0.02):
                    message = solve.pipe.recv()
                    if not isinstance(message, Update):
                        return self._on_last(message)
                    self.unsaved.append(message)
                    if self.is_checking and not message.is_checking:  # The final result is due next.
                        self.deadline = max(self.deadline, time.monotonic())
                    self.is_checking = message.is_checking
                    self.has_layout |= message.objective is not None
                # Updates pile up while the database is slow, and the result may be behind them.
                if (self.unsaved or time.monotonic() > self.looked + LOOK) and not solve.pipe.poll():
                    self._keep_in_touch()
                if ending := self._enforce(solve):
                    return ending
        except (EOFError, OSError):
            return self._on_death(solve.end())
        return None

    def _enforce(self, solve: Child) -> Ending | None:
        now = time.monotonic()
        if (self.stop_requested or self.leaving()) and not self.stopping:
            self.stopping = True
            self.deadline = min(self.deadline, now)
            with contextlib.suppress(OSError):  # It may have just ended, with its result still in the pipe.
                solve.pipe.send(STOP)
        if solve.memory() > self.ceiling:
            return self._out_of_memory()
        if now < self.deadline + (GRACE if self.has_layout or self.leaving() else FIRST_GRACE):
            return None
        if self.is_checking and not self.leaving() and now < self.deadline + CHECK_GRACE:
            return None
        if solve.pipe.poll() and now < self.deadline + 2 * FIRST_GRACE:
            return None  # It answered while we waited on the database.
        if self.leaving():
            return jobs.requeue
        return self._as_saved("stopped" if self.stop_requested else "time_limit", *TOO_SOON[self.job.kind])

    def _keep_in_touch(self) -> None:
        """Save progress, renew the lease and look for a stop. An outage is sat out for as long as the lease lasts."""
        now = self.looked = time.monotonic()
        writes = bool(self.unsaved) or now > self.renewed + min(self.settings.lease_seconds / 4, RENEW)
        try:
            with self.database.writing() if writes else self.database.reading() as session:
                job = jobs.held(session, self.job.id, self.job.attempt, lock=writes)
                self.fenced_out = job is None
                self.stop_requested = bool(job and job.stop_requested)
                if job and writes:
                    self._save(session, job)
            if writes:
                self.unsaved = []
                self.renewed = now
        except SQLAlchemyError as error:
            log.warning("database unavailable", error=type(error).__name__)
            self.fenced_out = self._gives_up(error, self.renewed)
            time.sleep(LOOK)

    def _gives_up(self, error: SQLAlchemyError, since: float) -> bool:
        """While SQLite is locked, nobody else can take the job either."""
        if sqlite.is_locked(error):
            return False
        return time.monotonic() > since + self.settings.lease_seconds

    def _save(self, session: Session, job: JobRow) -> None:
        job.elapsed = round(time.monotonic() - self.started, 3)
        job.lease_until = clock(session) + self.settings.lease_seconds
        for update in self.unsaved:
            if update.blobs:
                blobs.save(session, job.id, update.blobs)
            jobs.record(session, job, update.phase, update.objective, update.bound)

    def _end(self, ending: Ending) -> str | None:
        began = time.monotonic()
        while True:
            try:
                with self.database.writing() as session:
                    job = jobs.held(session, self.job.id, self.job.attempt)
                    if job:
                        self._save(session, job)
                        ending(session, job)
                    return job.state if job else None
            except SQLAlchemyError as error:
                log.warning("database unavailable", error=type(error).__name__)
                if self._gives_up(error, began):
                    return None
            time.sleep(2 * LOOK)

    def _on_last(self, message: Finished | Failed) -> Ending:
        if isinstance(message, Failed):
            if message.code == "lost":
                return self._lost(message.detail)
            if message.code == "memory_limit":
                return self._out_of_memory()
            return lambda session, job: jobs.fail(session, job, message.code, message.detail)
        result = message.result
        if result.stop_reason == "stopped" and not self.stop_requested:
            self.unsaved.append(Update("handed back", result.bound, result.objective, message.blobs))
            return jobs.requeue
        return lambda session, job: jobs.succeed(session, job, result, message.blobs)

    def _on_death(self, status: int) -> Ending:
        if self.leaving():
            return jobs.requeue
        cause = f"signal {-status}, {signal.strsignal(-status)}" if status < 0 else f"exit status {status}"
        # A kill comes from outside and may not come again. A crash would.
        if status in (-signal.SIGKILL, -signal.SIGTERM):
            return self._lost(f"the solve process was killed ({cause})")
        return lambda session, job: jobs.fail(session, job, "solver_crashed", f"The solver crashed, with {cause}.")

    def _lost(self, cause: str) -> Ending:
        return lambda session, job: jobs.lose(session, job, cause, self.settings.max_attempts)

    def _out_of_memory(self) -> Ending:
        detail = (
            f"The solve passed its memory ceiling of {self.settings.solve_memory_mb:,} MB before it had an answer. "
            f"{TO_SAVE_MEMORY[self.job.kind]}, or raise OPENSTOPE_SOLVE_MEMORY_MB."
        )
        return self._as_saved("memory_limit", "memory_limit", detail)

    def _as_saved(self, reason: StopReason, code: str, detail: str) -> Ending:
        def end(session: Session, job: JobRow) -> None:
            # The empty layout that every solve starts from would hide that the ceiling is too low.
            hollow = reason == "memory_limit" and not job.objective
            if hollow or not jobs.succeed_as_saved(session, job, reason):
                jobs.fail(session, job, code, detail)

        return end
