"""Have a release fill a data folder and a PostgreSQL database, and keep both with its replies.

    python -m tests.release.make CHECKOUT sqlite
    python -m tests.release.make CHECKOUT postgresql

CHECKOUT is a clone of the release. It needs PostgreSQL as the tests do, and `pg_dump`. The files go in a folder
that is named for its commit. Never make them again with later code.
"""

import contextlib
import json
import lzma
import re
import sqlite3
import subprocess
import sys
import tempfile
from pathlib import Path

import httpx

from benchmarks.rig.deployment import FIRST_START
from benchmarks.rig.jobs import noise_job
from benchmarks.rig.processes import Openstope, environment, free_port, until
from benchmarks.rig.receiver import Receiver
from benchmarks.rig.servers import Redis
from service.runtime.processes import python_module
from tests.release import jobs
from tests.support.caller import Caller, expect
from tests.support.servers import postgres_database

HERE = Path(__file__).parent
EXPORTS = ("stopes.csv", "blocks.csv", "stopes.dxf", "stopes.obj", "report.html")
OF_A_JOB = ("", "/result", "/progress", "/ore", "/deliveries", *(f"/exports/{name}" for name in EXPORTS))
OF_A_STUDY = ("", "/frequency", "/exports/runs.csv", "/exports/frequency.csv")
SETTINGS = {"api_processes": 1, "worker_slots": 3, "webhook_allow": "127.0.0.1"}


class Release:
    """The release's command line, on one database."""

    def __init__(self, checkout, folder, **settings):
        self.folder = folder
        self.env = environment(SETTINGS | settings) | {"PYTHONPATH": str(checkout)}

    def run(self, *arguments):
        command = python_module("service.cli", *arguments)
        return subprocess.check_output(command, env=self.env, cwd=self.folder, text=True).strip()

    @contextlib.contextmanager
    def serving(self, command, key, **variables):
        """Yields a client. On leaving, every process is killed."""
        port = free_port()
        self.process = Openstope([command, "--port", port], {}, self.folder / "service.log")
        self.process.options["env"] = self.env | variables
        options = {"headers": {"Authorization": f"Bearer {key}"}, "trust_env": False, "timeout": 60}
        with self.process, Caller(base_url=f"http://127.0.0.1:{port}", **options) as caller:

            def ready():
                with contextlib.suppress(httpx.TransportError):
                    return caller.get("/healthz").is_success

            until(ready, "the release", FIRST_START)
            yield caller


def fill(release):
    """Returns what a test needs to know: the key, the jobs by kind and name, and the replies."""
    release.run("migrate")
    key = release.run("keys", "create", "--tenant", "north", "--name", "planning")
    with release.serving("serve", key, OPENSTOPE_SOLVE_MEMORY_MB="1", OPENSTOPE_WORKER_SLOTS="1") as caller:
        assert caller.ended(caller.submit(noise_job(side=8)))["state"] == "failed"
    with release.serving("serve", key) as caller:
        vein = caller.upload(jobs.vein_csv(), "vein.csv", block_size=[4, 4, 4])["id"]
        plain = caller.upload(jobs.plain_csv(), "plain.csv")["id"]
        quick = jobs.quick_jobs(vein, plain)
        if (solids := caller.post("/v1/solids", files={"file": ("mine.obj", jobs.solids_obj())})).is_success:
            quick |= jobs.later_jobs(vein, solids.json()["id"])  # The first release had no solids.
        succeeded = {name: caller.solve(job | {"name": name})["job_id"] for name, job in quick.items()}
        _end_in_other_ways(caller, quick["freeform inline"])
        study = expect(caller.post("/v1/studies", json=jobs.study(vein)), 202)["id"]
        until(lambda: caller.get(f"/v1/studies/{study}").json()["state"] == "succeeded", "the study")
        cut_off = {name: _freeze_midway(release, caller, job) for name, job in jobs.long_jobs(vein).items()}
    with release.serving("api", key) as caller:
        for name, job_id in cut_off.items():
            assert caller.job(job_id)["state"] == "running", f"The {name} job ended too soon."
        queued = {name: caller.submit(job, headers={"Idempotency-Key": name}) for name, job in quick.items()}
        stored = {"key": key, "succeeded": succeeded, "cut_off": cut_off, "queued": queued, "requests": quick}
        return stored | {"replies": _replies(caller, alike=list(queued.values())[1:])}


def _freeze_midway(release, caller, job):
    job_id = caller.with_layout(caller.submit(job))["id"]
    for solve in release.process.solves():
        solve.suspend()
    assert caller.job(job_id)["state"] == "running", f"It ended too soon: {job['design']}"
    return job_id


def _end_in_other_ways(caller, quick_job):
    for ending in "cancel", "stop":
        job_id = caller.with_layout(caller.submit(jobs.long_jobs(None)["freeform"]))["id"]
        caller.post(f"/v1/jobs/{job_id}/{ending}")
        caller.ended(job_id)
    with Receiver() as receiver:
        receiver.answer = lambda _: 503 if len(receiver.letters) == 1 else 204
        job_id = caller.submit(quick_job | {"webhook": receiver.webhook()})
        until(lambda: len(caller.get(f"/v1/jobs/{job_id}/deliveries").json()["items"]) == 2, "the second try")


def _replies(caller, alike):
    """By path. One queued job's refusals stand for those of the others."""
    paths = ["/v1/jobs?state=succeeded", "/v1/jobs?limit=3"]
    for kind, parts in ("block-models", [""]), ("jobs", OF_A_JOB), ("studies", OF_A_STUDY):
        paths.append(listing := f"/v1/{kind}?limit=1000")
        for item in caller.get(listing).json()["items"]:
            paths += [f"/v1/{kind}/{item['id']}{part}" for part in ([""] if item["id"] in alike else parts)]
    if (solids := caller.get("/v1/solids")).is_success:
        paths += [f"/v1/solids/{item['id']}{part}" for item in solids.json()["items"] for part in ("", "/mesh")]
        results = [path.removesuffix("/result") for path in paths if path.endswith("/result")]
        paths += [f"{job}/exports/{name}" for job in results for name in ("levels.csv", "classes.csv")]
    paths.append(f"/v1/jobs?limit=3&cursor={caller.get('/v1/jobs?limit=3').json()['next']}")
    replies = {path: caller.get(path, headers={"X-Request-Id": "release"}) for path in paths}
    return {
        path: {"status": reply.status_code, "type": reply.headers["Content-Type"], "text": reply.text}
        for path, reply in replies.items()
    }


def _sqlite_file(path):
    with contextlib.closing(sqlite3.connect(path, isolation_level=None)) as database:
        database.execute("DELETE FROM workers")  # Their ids hold the host's name.
        database.execute("VACUUM INTO ?", [str(copy := path.with_name("copy.db"))])  # With its write-ahead log.
    return copy.read_bytes()


def _postgresql_dump(url):
    """Plain SQL, less psql's own commands, so that any client can restore it."""
    flags = ["--inserts", "--no-owner", "--no-privileges", "--exclude-table-data=workers"]
    return re.sub(rb"(?m)^(\\|--).*\n", b"", subprocess.check_output(["pg_dump", *flags, url]))


def _keep(checkout, name, content):
    commit = subprocess.check_output(["git", "rev-parse", "HEAD"], cwd=checkout, text=True)[:7]
    (HERE / commit).mkdir(exist_ok=True)
    (HERE / commit / f"{name}.xz").write_bytes(lzma.compress(content, preset=9 | lzma.PRESET_EXTREME))


def _make_sqlite(checkout, folder, broker):
    file = folder / "openstope.db"
    replies = fill(Release(checkout, folder, database_url=f"sqlite:///{file}", **broker))
    _keep(checkout, "openstope.db", _sqlite_file(file))
    return replies


def _make_postgresql(checkout, folder, broker):
    with postgres_database() as url:
        replies = fill(Release(checkout, folder, database_url=url, **broker))
        _keep(checkout, "postgresql.sql", _postgresql_dump(url))
    return replies


def main(checkout, engine):
    make = {"sqlite": _make_sqlite, "postgresql": _make_postgresql}[engine]
    with tempfile.TemporaryDirectory() as name, Redis(Path(name)) as broker:
        replies = make(checkout, Path(name), {"broker_url": broker.url})
    _keep(checkout, f"{engine}.json", json.dumps(replies).encode())


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve(), sys.argv[2])
