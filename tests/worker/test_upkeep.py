import contextlib

import pytest
from sqlalchemy import update

from benchmarks.rig.jobs import line_job
from benchmarks.rig.processes import until
from service.store.tables import JobRow, ModelRow
from tests.support.models import job_on, upload_six_blocks
from worker.upkeep import Upkeep


@pytest.fixture
def upkeep_of():
    with contextlib.ExitStack() as held:

        def make(api):
            upkeep = Upkeep(api.settings)
            held.callback(upkeep.database.disconnect)
            return upkeep

        yield make


def age_everything(api, days):
    with api.database.writing() as session:
        session.execute(update(JobRow).values(finished_at=JobRow.finished_at - days * 86400))
        session.execute(update(ModelRow).values(created_at=ModelRow.created_at - days * 86400))


def test_only_a_lapsed_lease_is_requeued(api, upkeep_of):
    held, lapsed = api.submit(line_job()), api.submit(line_job())
    api.claim(lease=60), api.claim(lease=-1)
    upkeep_of(api).recover()
    assert (api.job(held)["state"], api.job(lapsed)["state"]) == ("running", "queued")


def test_after_a_lock_or_an_outage_a_worker_has_a_moment_to_renew(make_api, upkeep_of, monkeypatch):
    monkeypatch.setattr("worker.upkeep.MOST_MOMENT", 0.2)
    api = make_api(lease_seconds=1)
    job, upkeep = api.submit(line_job()), upkeep_of(api)
    api.claim(lease=-1)
    upkeep.last_write -= 60
    upkeep.recover()
    assert api.job(job)["state"] == "running"
    until(lambda: upkeep.recover() or api.job(job)["state"] == "queued", "the lease to be taken")


def test_a_job_that_keeps_losing_its_worker_fails_with_a_reason(make_api, upkeep_of, receiver):
    api = make_api(max_attempts=3)
    job, upkeep = api.submit(line_job(webhook=receiver.webhook())), upkeep_of(api)
    while api.claim(lease=-1):
        upkeep.recover()
        upkeep.recover()
    ended = api.job(job)
    assert (ended["state"], ended["attempt"], ended["error"]["code"]) == ("failed", 3, "attempts_exhausted")
    assert api.rows()["outbox"] == 1


def test_lost_messages_are_published_again_once(api, upkeep_of, idle_broker):
    for _ in range(3):
        api.submit(line_job())
    idle_broker.client.flushall()
    upkeep = upkeep_of(api)
    for _ in range(5):
        upkeep.announce()
    assert api.broker.waiting() == 3


def test_retention_is_off_until_it_is_set(api, upkeep_of):
    api.post(f"/v1/jobs/{api.submit(line_job())}/cancel")
    age_everything(api, 9999)
    before = api.rows()
    upkeep_of(api).tidy()
    assert api.rows() == before


def test_retention_removes_what_is_old_and_keeps_what_is_recent_or_needed(make_api, upkeep_of):
    api = make_api(retention_days=7)
    _, needed = upload_six_blocks(api), upload_six_blocks(api)
    waiting = api.submit(job_on(needed))
    api.post(f"/v1/jobs/{api.submit(line_job())}/cancel")
    age_everything(api, 8)
    recent = api.post(f"/v1/jobs/{api.submit(job_on(needed))}/cancel").json()["id"]
    fresh = upload_six_blocks(api)
    upkeep_of(api).tidy()
    assert [job["id"] for job in api.get("/v1/jobs").json()["items"]] == [recent, waiting]
    assert [model["id"] for model in api.get("/v1/block-models").json()["items"]] == [fresh, needed]
    assert api.rows()["block_models"] == 2
