"""A running job, and something dies."""

import shutil
import signal

import pytest
from sqlalchemy import select

from benchmarks.rig.jobs import is_right, line_job, noise_job
from benchmarks.rig.processes import is_alive, until
from service.queue.folder_queue import QUEUE
from service.store.tables import JobRow
from tests.support.caller import problem
from tests.support.mines import long_job


def running(stack):
    job = stack.with_layout(stack.submit(noise_job()))
    return job["id"], job["progress"]


def assert_resumes(stack, job_id, before):
    preparing = ("starting", "reading", "valuing")
    stack.wait_for(job_id, lambda job: job["attempt"] > 1 and job["progress"]["phase"] not in preparing)
    stack.post(f"/v1/jobs/{job_id}/stop")
    ended, result = stack.ended(job_id), stack.result(job_id)
    assert (ended["state"], ended["attempt"]) == ("succeeded", 2) and is_right(noise_job(), result)
    assert result["objective"] >= before["objective"] and result["bound"] <= before["bound"]
    assert result["statistics"]["seconds"] > before["elapsed"]


def freeze(stack, job_id, process):
    """Under the job's lock, so that it is not frozen while it holds that."""
    with stack.database.writing() as session:
        session.execute(select(JobRow).where(JobRow.id == job_id).with_for_update())
        process.suspend()


def test_a_crash_fails_that_job_and_the_worker_takes_the_next(stack, receiver):
    job_id = stack.with_layout(stack.submit(noise_job(webhook=receiver.webhook())))["id"]
    stack.solve_process().send_signal(signal.SIGABRT)
    job = stack.ended(job_id)
    assert (job["state"], job["attempt"], job["error"]["code"]) == ("failed", 1, "solver_crashed")
    assert "crashed" in problem(stack.get(f"/v1/jobs/{job_id}/result"), 409)["detail"]
    [letter] = until(lambda: receiver.about(job_id), "the webhook")
    assert (letter.event["type"], letter.event["data"]["error"]) == ("job.failed", job["error"])
    assert stack.solve(line_job())["status"] == "optimal"


def test_a_killed_solve_resumes_from_its_best_layout(stack):
    job_id, before = running(stack)
    stack.solve_process().kill()
    assert_resumes(stack, job_id, before)


def test_a_mine_with_free_levels_and_access_resumes_and_stops(service):
    job_id = service.submit(long_job())
    before = service.with_layout(job_id)["progress"]
    service.solve_process().kill()
    service.wait_for(job_id, lambda job: job["attempt"] > 1 and job["progress"]["phase"] == "search")
    service.post(f"/v1/jobs/{job_id}/stop")
    ended, result = service.ended(job_id), service.result(job_id)
    assert (ended["state"], ended["attempt"], result["stop_reason"]) == ("succeeded", 2, "stopped")
    assert before["objective"] * (1 - 1e-9) <= result["objective"] < result["bound"] <= before["bound"]
    access, mined = result["access"], sum(stope["value"] for stope in result["stopes"])
    assert access["cost"] > 0 and result["objective"] == pytest.approx(mined - access["cost"])
    assert access["left"]["value"] < access["left"]["bound"]


def test_a_killed_template_is_replaced(service):
    job_id, before = running(service)
    service.solve_process().parent().kill()
    assert_resumes(service, job_id, before)


def test_a_solve_that_hangs_is_stopped_from_outside(stack):
    job_id, before = running(stack)
    (solve := stack.solve_process()).suspend()
    stack.post(f"/v1/jobs/{job_id}/stop")
    assert stack.ended(job_id)["state"] == "succeeded" and not is_alive(solve)
    assert stack.result(job_id)["objective"] >= before["objective"]


def test_a_worker_frozen_past_its_lease_loses_the_job_and_its_solve(stack):
    job_id, before = running(stack)
    solve = stack.solve_process()
    freeze(stack, job_id, supervisor := solve.parent().parent())
    try:
        stack.wait_for(job_id, lambda job: job["state"] == "queued")
    finally:
        supervisor.resume()
    assert_resumes(stack, job_id, before)
    assert not is_alive(solve)


def test_a_slot_killed_while_it_waits_is_replaced(service):
    service.solve(line_job())
    service.process.running("worker")[-1].kill()
    assert service.solve(line_job())["status"] == "optimal"


def test_jobs_outlive_the_folder_that_they_queue_in(service):
    job_id, _ = running(service)
    queued = [service.submit(line_job()) for _ in range(3)]
    shutil.rmtree(service.data_dir / "queue", ignore_errors=True)
    queued.append(service.submit(line_job()))
    service.post(f"/v1/jobs/{job_id}/stop")
    ended = [service.ended(job) for job in (job_id, *queued)]
    assert {(job["state"], job["attempt"]) for job in ended} == {("succeeded", 1)}


def test_a_half_written_message_is_dropped_and_the_worker_goes_on(service):
    worker = service.process.running("worker")[0]
    (message := service.data_dir / f"queue/0_cut-short.{QUEUE}.msg").write_text('{"body": "')
    until(lambda: not message.exists(), "the message to be taken")
    assert service.solve(line_job())["status"] == "optimal" and is_alive(worker)
