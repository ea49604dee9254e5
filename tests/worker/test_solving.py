"""Jobs through the real API, broker and worker."""

from benchmarks.rig.jobs import inline_job, is_right, line_job, noise_job
from benchmarks.rig.processes import is_alive, until
from service.api.routes.exports import TYPES
from service.api.schemas.records import schema_of
from service.mine.result.result import Result
from tests.support.caller import expect, problem
from tests.support.models import BEST, job_on, upload_six_blocks


def test_an_uploaded_model_is_solved_to_a_proven_optimum(stack):
    result = stack.solve(job_on(upload_six_blocks(stack)))
    assert (result["objective"], result["bound"], result["gap"]) == (BEST, BEST, 0)
    assert (result["final"], result["status"], result["stop_reason"]) == (True, "optimal", "optimal")
    assert [stope["boxes"] for stope in result["stopes"]] == [[[1, 0, 0, 3, 1, 1]]]
    assert schema_of(Result)(unknown="include").validate(result) == {}
    job = stack.job(result["job_id"])
    assert job["created_at"] <= job["started_at"] <= job["finished_at"] and job["progress"]["objective"] == BEST


def test_a_finished_job_can_be_exported_and_deleted_but_not_cancelled(stack):
    here = f"/v1/jobs/{stack.solve(line_job())['job_id']}"
    for name, kind in TYPES.items():
        export = stack.get(f"{here}/exports/{name}")
        assert export.status_code == 200 and export.content and export.headers["Content-Type"].startswith(kind)
    assert "'stopes.csv'" in problem(stack.get(f"{here}/exports/stope.csv"), 404)["detail"]
    problem(stack.post(f"{here}/cancel"), 409)
    assert expect(stack.post(f"{here}/stop"), 200)["state"] == "succeeded"
    expect(stack.delete(here), 204)
    problem(stack.get(f"{here}/result"), 404)


def test_a_burst_of_jobs_each_get_their_own_answer(stack):
    jobs = {stack.submit(job): job for job in map(line_job, range(8))}
    for job_id, job in jobs.items():
        assert stack.ended(job_id)["attempt"] == 1 and is_right(job, stack.result(job_id))


def test_a_barren_deposit_succeeds_and_says_why(stack):
    result = stack.solve(inline_job([-1, 1, -3], (3, 1, 1), (3, 1, 1)))
    assert (result["stopes"], result["objective"], result["status"]) == ([], 0, "optimal")
    assert "nothing_worth_mining" in [warning["code"] for warning in result["warnings"]]


def test_at_the_time_limit_a_job_succeeds_and_its_progress_can_be_paged(stack):
    result = stack.solve(job := noise_job(time_limit=2))
    assert (result["stop_reason"], result["status"]) == ("time_limit", "feasible") and is_right(job, result)
    steps, cursor = [], "0"
    while cursor:
        page = expect(stack.get(f"/v1/jobs/{result['job_id']}/progress", params={"limit": 2, "cursor": cursor}), 200)
        steps, cursor = steps + page["items"], page["next"]
    objectives, bounds = ([step[name] for step in steps if step[name] is not None] for name in ("objective", "bound"))
    assert len(steps) > 2 and objectives == sorted(objectives) and bounds == sorted(bounds, reverse=True)
    assert (objectives[-1], bounds[-1]) == (result["objective"], result["bound"])


def test_a_limit_too_short_to_search_still_gives_a_true_bound(stack):
    result = stack.solve(noise_job(time_limit=1e-6))
    assert result["stop_reason"] == "time_limit" and result["bound"] > result["objective"]


def test_a_job_ends_at_the_gap_that_it_asked_for(stack):
    result = stack.solve(noise_job() | {"solver": {"gap": 0.9, "time_limit": 600}})
    assert (result["stop_reason"], result["status"]) == ("gap", "feasible") and result["gap"] <= 0.9


def test_stop_keeps_at_least_the_best_so_far(stack):
    job_id = stack.submit(job := noise_job())
    shown = stack.with_layout(job_id)["progress"]["objective"]
    so_far = stack.result(job_id)
    assert (so_far["final"], so_far["stop_reason"]) == (False, None) and is_right(job, so_far)
    expect(stack.post(f"/v1/jobs/{job_id}/stop"), 200)
    assert stack.ended(job_id)["state"] == "succeeded"
    result = stack.result(job_id)
    assert result["stop_reason"] == "stopped" and result["objective"] >= so_far["objective"] >= shown


def test_cancel_discards_the_layout_and_ends_the_solve(stack):
    job_id = stack.with_layout(stack.submit(noise_job()))["id"]
    solve = stack.solve_process()
    assert expect(stack.post(f"/v1/jobs/{job_id}/cancel"), 200)["state"] == "cancelled"
    until(lambda: not is_alive(solve), "the solve to end")
    problem(stack.get(f"/v1/jobs/{job_id}/result"), 409)
    assert stack.job(job_id)["progress"]["objective"] is None
