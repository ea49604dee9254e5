from concurrent.futures import ThreadPoolExecutor

from benchmarks.rig.jobs import line_job
from service.store import jobs


def finish(api, job):
    with api.database.writing() as session:
        jobs.cancel(session, jobs.held(session, job.id, job.attempt))


def test_workers_that_claim_at_once_get_different_jobs(api):
    ids = [api.submit(line_job()) for _ in range(10)]
    with ThreadPoolExecutor(8) as pool:
        claimed = [job for job in pool.map(lambda _: api.claim(), range(16)) if job]
    assert sorted(job.id for job in claimed) == sorted(ids)
    assert {job.attempt for job in claimed} == {1}


def test_a_backlog_does_not_starve_another_tenant(api):
    for tenant, count in ("busy", 5), ("quiet", 2):
        key = api.key_for(tenant)
        for _ in range(count):
            api.submit(line_job(), headers=key)
    served = []
    while job := api.claim():
        served.append(job)
        finish(api, job)
    assert [job.tenant for job in served] == ["busy", "quiet", "busy", "quiet", "busy", "busy", "busy"]
    assert (numbers := [job.number for job in served if job.tenant == "busy"]) == sorted(numbers)


def test_a_free_worker_goes_to_the_tenant_with_the_fewest_running(api):
    for tenant in "slow", "slow", "quick", "quick":
        api.submit(line_job(), headers=api.key_for(tenant))
    assert api.claim().tenant == "slow"
    finish(api, api.claim())
    assert api.claim().tenant == "quick"


def test_an_earlier_attempt_is_fenced_out(api):
    job = api.submit(line_job())
    api.claim()
    with api.database.writing() as session:
        jobs.requeue(session, jobs.held(session, job, 1))
    assert api.claim().attempt == 2
    with api.database.writing() as session:
        assert jobs.held(session, job, 1) is None and jobs.held(session, job, 2)
