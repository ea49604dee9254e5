"""One solve, in its own process: read, value, optimise, and report each checked layout as it comes."""

import gc
import math
import os
import threading
import time
from collections.abc import Callable
from concurrent.futures import Future
from multiprocessing.connection import Connection

import structlog
from sqlalchemy import select
from sqlalchemy.exc import DBAPIError
from sqlalchemy.orm import Session

from service.mine.layouts.checking import InvalidLayout
from service.mine.notice import Findings, Refusal
from service.mine.request.plan import make_plan
from service.mine.result.result import StopReason
from service.store import listing, models, results, schedules, solids
from service.store.database import Database
from service.store.tables import SCHEDULE, JobRow, ModelRow
from worker.optimiser.schedule.solve import NoSchedule
from worker.optimiser.shared.search import Search
from worker.solve.messages import Failed, Finished, Order, Update
from worker.solve.schedule_task import ScheduleTask
from worker.solve.task import Task

WIND_DOWN = 0.3  # Seconds that the optimiser has to hand in its last finding, once the search is over.

Announce = Callable[[str], None]
Loaded = Callable[[Search, Announce], Task | ScheduleTask]  # All is read, and the rest needs no database.

log = structlog.get_logger()


def run(pipe: Connection) -> None:
    gc.set_threshold(100_000)  # Or a result of many stopes is walked again and again as it is made.
    order: Order = pipe.recv()
    structlog.contextvars.bind_contextvars(job_id=order.job_id, request_id=order.request_id)
    try:
        _solve(order, pipe)
    except InvalidLayout as error:
        log.exception("the layout failed its check")
        pipe.send(
            Failed(
                "invalid_layout", f"The optimiser's answer failed the independent check: {error}. Please report this."
            )
        )
    except Refusal as error:
        pipe.send(Failed("invalid_job", str(error)))
    except NoSchedule as error:
        pipe.send(Failed("no_schedule", str(error)))
    except MemoryError:
        pipe.send(Failed("memory_limit", "The solve ran out of memory."))
    except DBAPIError as error:
        pipe.send(Failed("lost", f"the database was unavailable ({type(error).__name__})"))
    except Exception as error:
        log.exception("the solve crashed")
        pipe.send(Failed("solver_crashed", f"The solver crashed: {type(error).__name__}: {error}"[:1000]))


def _solve(order: Order, pipe: Connection) -> None:
    search = Search(threads=order.threads, memory=order.memory / 2.5, started=order.started)
    threading.Thread(target=_listen, args=(pipe, search), daemon=True).start()

    def announce(phase: str) -> None:
        """Until the search begins, nothing else is sent."""
        search.enter(phase)
        pipe.send(Update(phase))

    announce("reading")
    findings = Findings()
    database = Database(order.database_url)
    with database.reading() as session:
        job = session.scalar(select(JobRow).where(JobRow.id == order.job_id))
        loaded = (_load_schedule if job.kind == SCHEDULE else _load_job)(session, job, findings) if job else None
    database.disconnect()
    if job is None or loaded is None:
        return pipe.send(Failed("lost", "its model was gone"))  # Cancelled and deleted since it was claimed.
    solver = job.asked_of_the_service().solver
    search.time_limit = solver.time_limit
    search.gap = solver.gap
    search.seed = solver.seed
    if solver.threads and solver.threads > order.threads:
        findings.warn("threads_reduced", f"The worker has {order.threads} threads for a solve, not {solver.threads}.")
    task = loaded(search, announce)
    del loaded  # It holds the model.

    # The optimiser gets a thread, so that this one can end on time whatever it is doing.
    outcome: Future[None] = Future()

    def optimise() -> None:
        try:
            task.optimise()
            outcome.set_result(None)
        except BaseException as error:
            outcome.set_exception(error)

    threading.Thread(target=optimise, daemon=True).start()
    _report_until_over(task, search, outcome, pipe)


def _load_job(session: Session, job: JobRow, findings: Findings) -> Loaded | None:
    if (row := listing.find(session, ModelRow, job.tenant, job.model_id)) is None:
        return None
    request = job.asked()
    summary = models.summary_of(row.summary)
    uploads = solids.load_each(session, job.tenant, request.solids().values())
    plan = make_plan(request, summary, findings, uploads=uploads)
    model = models.load(session, row, plan.columns())
    saved = results.load_result(session, job)

    def begin(search: Search, announce: Announce) -> Task:
        announce("valuing")
        task = Task(job.id, plan, model, summary.warnings, findings, search, announce)
        if saved:
            task.resume(saved)
        return task

    return begin


def _load_schedule(session: Session, job: JobRow, findings: Findings) -> Loaded | None:
    if (network := schedules.load_network(session, job)) is None:
        return None
    saved = schedules.load_result(session, job)

    def begin(search: Search, announce: Announce) -> ScheduleTask:
        announce("linking")
        warnings = [*network.warnings, *findings.warnings]
        task = ScheduleTask(job.id, job.asked_schedule(), network.activities, warnings, search)
        if saved:
            task.resume(saved)
        return task

    return begin


def _listen(pipe: Connection, search: Search) -> None:
    """The only message is "stop". If the supervisor goes, so does the solve."""
    try:
        while pipe.recv():
            search.halted = True
    finally:
        os._exit(1)


def _report_until_over(task: Task | ScheduleTask, search: Search, outcome: Future[None], pipe: Connection) -> None:
    ended = threading.Event()
    outcome.add_done_callback(lambda _: ended.set())
    unsent = results.pack_rock(task.problem.rock) if isinstance(task, Task) else {}
    shown = -math.inf
    due = time.monotonic() + 0.1
    while not ended.wait(0.02) and not search.halted and search.remaining:
        began = time.monotonic()
        if began < due:
            continue
        objective = None
        if unsent or search.value > shown:
            _say_if_first(search, shown, pipe)
            shown = search.value
            result = task.result(None)
            unsent = unsent | results.pack_result(result)
            objective = result.objective
        pipe.send(Update(search.phase, search.bound, objective, unsent))
        # Checking and saving take at most a tenth of one thread, and a long solve reports less often.
        unsent = {}
        due = began + max(0.25, 10 * (time.monotonic() - began), min(search.elapsed / 100, 30))
    stopped = search.halted
    late = not search.remaining
    if ended.wait(WIND_DOWN):
        outcome.result()
    reason: StopReason = (
        "stopped" if stopped else "gap" if search.close_enough() else "time_limit" if late else "finished"
    )
    _say_if_first(search, shown, pipe)
    result = task.result(reason)
    pipe.send(Finished(result.in_brief(), unsent | results.pack_result(result)))


def _say_if_first(search: Search, shown: float, pipe: Connection) -> None:
    if search.value > 0 >= shown:
        pipe.send(Update(search.phase, is_checking=True))
