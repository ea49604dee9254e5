"""PostgreSQL's row locks. Each test stops one transaction half way, and lets another run up against it."""

import contextlib
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import pytest
from sqlalchemy import select, text, update

from benchmarks.rig.jobs import line_job
from benchmarks.rig.processes import until
from service.store import jobs, retention
from service.store.tables import JobRow, ModelRow, SolidsRow, StudyRow
from tests.support.caller import expect
from tests.support.models import CSV
from tests.support.solids import as_obj, box

WAITING = text("SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'")


@pytest.fixture
def database_url(postgresql_url):
    return postgresql_url


@contextlib.contextmanager
def meanwhile(api, rival):
    """Yields a session, and a function that runs `rival` until it waits for a lock or ends, and returns its future."""

    def is_waiting():
        with api.database.glancing() as connection:
            return connection.scalar(WAITING)

    def start():
        running = pool.submit(rival)
        until(lambda: running.done() or is_waiting(), "the other transaction")
        return running

    with ThreadPoolExecutor(1) as pool, api.database.writing() as session:
        yield session, start


def test_a_study_is_cancelled_while_a_worker_saves_one_of_its_runs(api):
    study = expect(api.post("/v1/studies", json={"job": line_job(), "vary": {"/solver/seed": [1, 2]}}), 202)
    claimed = api.claim()
    with meanwhile(api, lambda: api.post(study["links"]["cancel"])) as (session, start):
        job = jobs.held(session, claimed.id, claimed.attempt)
        cancelling = start()
        for objective in 1.0, 2.0:  # At a row's second update, PostgreSQL checks its foreign key again.
            jobs.record(session, job, "solving", objective, 3.0)
            session.flush()
    assert expect(cancelling.result(), 200)["state"] == "cancelled"


def test_a_claim_that_loses_a_job_does_not_keep_it_locked(api):
    first, second = api.submit(line_job()), api.submit(line_job())
    with api.database.writing() as loser:
        with meanwhile(api, lambda: jobs.claim(loser, 60)) as (winner, start):
            assert jobs.claim(winner, 60).id == first
            claiming = start()
        assert claiming.result().id == second
        with api.database.writing() as session:
            assert session.scalar(select(JobRow.id).where(JobRow.id == first).with_for_update(skip_locked=True))


@dataclass
class Stored:
    request: dict  # Of the study. It names models and solids against the order of their ids.
    study: str
    rows: list  # Each row's table and id, in the order of locking.


@pytest.fixture
def stored(api):
    """Lone jobs and a study on two models and two files of solids, all ended long ago."""
    models = sorted(api.upload(CSV, block_size=[10, 10, 10])["id"] for _ in range(2))
    void = as_obj({"void": box((0, 0, 0), (5, 10, 10))})
    solids = sorted(expect(api.post("/v1/solids", files={"file": ("void.obj", void)}), 201)["id"] for _ in range(2))
    job = {
        "block_model": {"id": models[0]},
        "economics": {"kind": "block_value", "column": "value"},
        "design": {"min_size": [10, 10, 10], "exclude": [{"solids": solids[0]}]},
    }
    lone = [api.submit(job | {"block_model": {"id": model}}) for model in reversed(models)]
    request = {"job": job, "vary": {"/block_model/id": models[::-1], "/design/exclude/0/solids": solids[::-1]}}
    study = expect(api.post("/v1/studies", json=request), 202)
    with api.database.writing() as session:
        session.execute(update(JobRow).values(state="cancelled", finished_at=1))
        session.execute(update(StudyRow).values(created_at=1, cancelled=True))
    runs = [run["job_id"] for run in study["runs"]]
    ids = {StudyRow: [study["id"]], JobRow: lone + runs, ModelRow: models, SolidsRow: solids}
    return Stored(request, study["id"], [(table, id) for table in ids for id in ids[table]])


def expire_all(api, _):
    while True:
        with api.database.writing() as session:
            if not retention.expire(session, 1):
                return


RIVALS = {
    "submit": lambda api, stored: expect(api.post("/v1/studies", json=stored.request), 202),
    "cancel": lambda api, stored: expect(api.post(f"/v1/studies/{stored.study}/cancel"), 200),
    "delete": lambda api, stored: expect(api.delete(f"/v1/studies/{stored.study}"), 204),
    "expire": expire_all,
}
FIRST_RUN, FIRST_MODEL, FIRST_SOLIDS = 3, 7, 9


@pytest.mark.parametrize(
    ("rival", "held"),
    [
        ("submit", FIRST_MODEL),
        ("submit", FIRST_SOLIDS),
        ("cancel", FIRST_RUN),
        ("delete", FIRST_RUN),
        ("delete", FIRST_MODEL),
        ("expire", FIRST_RUN),
        ("expire", FIRST_MODEL),
    ],
)
def test_whoever_waits_for_a_row_holds_none_that_comes_after_it(api, stored, rival, held):
    def lock(table, id):
        session.execute(select(table.id).where(table.id == id).with_for_update(nowait=True))

    with meanwhile(api, lambda: RIVALS[rival](api, stored)) as (session, start):
        lock(*stored.rows[held])
        running = start()
        assert not running.done()
        for row in stored.rows[held + 1 :]:
            lock(*row)
    running.result()
