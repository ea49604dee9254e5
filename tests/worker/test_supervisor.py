"""The supervisor in this process, over real solve processes, where a test needs settings of its own."""

import contextlib
import dataclasses
import os
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from benchmarks.rig.jobs import is_right, line_job, noise_job
from benchmarks.rig.processes import ROOT, is_alive, until
from service.store import jobs
from service.store.database import Database
from tests.support.effort import on_one_database
from tests.support.solves import solve_server
from worker.supervisor import Supervisor


@pytest.fixture(scope="module")
def launcher():
    with contextlib.ExitStack() as held:
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("PYTHONPATH", str(ROOT))
            patch.setenv("OPENSTOPE_NICE_SOLVES", "false")
            started = held.enter_context(solve_server())
        yield started


def test_solves_give_way_to_other_work_unless_told_not_to(launcher, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    with solve_server() as usual:
        levels = [os.getpriority(os.PRIO_PROCESS, each.process.pid) for each in (launcher, usual)]
    assert levels == [os.nice(0), min(os.nice(0) + 10, 19)]


def attempt(api, launcher, leaving=lambda: False, **settings):
    return Supervisor(api.claim(), dataclasses.replace(api.settings, **settings), api.database, leaving).run(launcher)


def handed_back(api, launcher, job):
    job_id = api.submit(job)
    assert attempt(api, launcher, lambda: bool((api.job(job_id)["progress"] or {}).get("objective"))) == "queued"
    return job_id, api.result(job_id)


def test_a_job_handed_back_keeps_its_layout_and_can_be_stopped_in_the_queue(api, launcher):
    job_id, saved = handed_back(api, launcher, noise_job())
    assert not saved["final"]
    assert api.post(f"/v1/jobs/{job_id}/stop").json()["state"] == "succeeded"
    assert api.result(job_id)["stopes"] == saved["stopes"]


def test_at_the_memory_ceiling_a_job_keeps_its_best_layout(api, launcher):
    job_id, saved = handed_back(api, launcher, job := noise_job())
    assert attempt(api, launcher, solve_memory_mb=1) == "succeeded"
    result = api.result(job_id)
    assert (result["stop_reason"], result["objective"]) == ("memory_limit", saved["objective"]) and is_right(
        job, result
    )


def test_with_no_layout_it_fails_and_names_the_setting(api, launcher):
    job_id = api.submit(noise_job())
    assert attempt(api, launcher, solve_memory_mb=1) == "failed"
    assert "OPENSTOPE_SOLVE_MEMORY_MB" in api.job(job_id)["error"]["detail"]


@on_one_database
def test_a_write_lock_that_outlasts_the_lease_costs_no_attempt(api, launcher, database_url):
    job_id, settings = api.submit(noise_job(time_limit=600)), dataclasses.replace(api.settings, lease_seconds=0.2)
    supervisor = Supervisor(api.claim(), settings, Database(database_url, lock_patience=0.1), lambda: False)
    with ThreadPoolExecutor(1) as pool:
        state = pool.submit(supervisor.run, launcher)
        api.with_layout(job_id)
        with api.database.writing() as session:
            jobs.stop(session, jobs.held(session, job_id, 1))
            time.sleep(1.5)
    assert (state.result(), api.job(job_id)["attempt"]) == ("succeeded", 1)


def test_a_stop_that_comes_just_after_the_solve_has_ended_is_no_crash(api, launcher, monkeypatch):
    job_id, launch = api.submit(line_job()), launcher.fork

    def launch_and_lag():
        solve = launch()
        send = solve.pipe.send

        def send_and_wait(message):
            send(message)
            until(lambda: not is_alive(solve.process), "the solve to end")
            api.post(f"/v1/jobs/{job_id}/stop")

        monkeypatch.setattr(solve.pipe, "send", send_and_wait)
        return solve

    monkeypatch.setattr(launcher, "fork", launch_and_lag)
    assert attempt(api, launcher) == "succeeded"
    assert is_right(line_job(), api.result(job_id))


def test_the_lease_is_renewed_while_the_supervisor_is_busy_handing_in(api, launcher, monkeypatch):
    job_id, end = api.submit(line_job()), Supervisor._end

    def lease():
        with api.database.reading() as session:
            return jobs.held(session, job_id, 1, lock=False).lease_until

    def slowly(supervisor, ending):
        before = lease()
        until(lambda: lease() > before + 1, "a renewal", 30)
        return end(supervisor, ending)

    monkeypatch.setattr(Supervisor, "_end", slowly)
    assert attempt(api, launcher, lease_seconds=60) == "succeeded"
