"""`openstope serve` as a whole: stopped, killed and started again on one folder."""

import signal

import pytest

from benchmarks.rig.jobs import is_right, line_job, noise_job
from benchmarks.rig.processes import is_alive, run_openstope, until
from service.cli.services.own_broker import SERVERS
from service.store import jobs
from tests.support.caller import problem
from tests.support.effort import LONG
from tests.support.models import BEST, CSV
from tests.support.servers import require_redis_program
from tests.support.service import Service

# A lease that no test could sit out shows that a restart does not wait for one.
SETTINGS = {"lease_seconds": 3600, "solve_memory_mb": 800}
# A kill leaves the most behind in a folder's queue, and a stop has the most to put in order with a Redis.
RESTARTS = [("own", signal.SIGKILL), ("with_redis", signal.SIGTERM)]
RESTARTS += [("own", signal.SIGTERM), ("with_redis", signal.SIGKILL)] if LONG else []


@pytest.fixture(scope="module")
def own(tmp_path_factory):
    with Service(tmp_path_factory.mktemp("own"), **SETTINGS) as running:
        yield running


@pytest.fixture(scope="module")
def with_redis(tmp_path_factory):
    require_redis_program()
    with Service(tmp_path_factory.mktemp("redis"), sees_servers=True, **SETTINGS) as running:
        yield running


def brokers_of(service):
    return [process for name in SERVERS for process in service.process.running(name)]


@pytest.mark.parametrize(("kind", "number"), RESTARTS, ids=lambda value: getattr(value, "name", value))
def test_after_a_restart_everything_finishes_and_no_process_is_left(request, kind, receiver, number):
    own = request.getfixturevalue(kind)
    assert (len(brokers_of(own)), (own.data_dir / "queue").exists()) == ((0, True) if kind == "own" else (1, False))
    before = own.with_layout(own.submit(noise_job(webhook=receiver.webhook())))
    job_id, queued, family = before["id"], own.submit(line_job()), own.process.family()
    own.process.child.send_signal(number)
    status = own.process.child.wait(90)
    until(lambda: not any(map(is_alive, family)), "every process to end")
    with own.database.reading() as session:
        handed_back = jobs.held(session, job_id, 1, lock=False) is None
    assert (status, handed_back) == ((0, True) if number == signal.SIGTERM else (-number, False))

    own.start()
    own.wait_for(job_id, lambda job: job["attempt"] == 2)
    own.post(f"/v1/jobs/{job_id}/stop")
    assert {own.ended(job)["state"] for job in (job_id, queued)} == {"succeeded"}
    assert own.result(job_id)["objective"] >= before["progress"]["objective"]
    assert is_right(line_job(), own.result(queued))
    assert until(lambda: receiver.about(job_id), "the webhook")[0].verified


def test_jobs_outlive_the_broker(with_redis):
    job_id = with_redis.with_layout(with_redis.submit(noise_job()))["id"]
    queued = with_redis.submit(line_job())
    [broker] = brokers_of(with_redis)
    broker.suspend()
    try:
        unannounced = with_redis.submit(line_job())
        assert problem(with_redis.get("/readyz"), 503)["checks"]["broker"] == "down"
    finally:
        broker.kill()
    with_redis.post(f"/v1/jobs/{job_id}/stop")
    ended = [with_redis.ended(job) for job in (job_id, queued, unannounced)]
    assert {(job["state"], job["attempt"]) for job in ended} == {("succeeded", 1)}


def test_the_worker_outlives_a_solve_that_passes_the_memory_ceiling(own):
    job = own.ended(own.submit(line_job(grid={"block_size": [0.1, 0.002, 0.002]})))
    assert (job["state"], job["error"]["code"]) == ("failed", "memory_limit")
    assert own.solve(line_job())["status"] == "optimal"


def test_its_first_key_closes_it_and_the_command_line_sends_that_key(own, tmp_path):
    (tmp_path / "model.csv").write_bytes(CSV)
    key = run_openstope(["keys", "create", "--data-dir", own.data_dir], {}, tmp_path).stdout.strip()
    own.headers["Authorization"] = f"Bearer {key}"
    line = f'solve model.csv --options {{"block_size":[10,10,10]}} --value value --min-size 30,10,10 --url {own.url}'
    assert "Set OPENSTOPE_API_KEY" in run_openstope(line.split(), {}, tmp_path).stderr
    assert f"worth {BEST}" in run_openstope(line.split(), {"api_key": key}, tmp_path).stdout
    assert key not in own.process.log.read_text()
