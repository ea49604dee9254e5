"""Builds docker/Dockerfile, and runs it as Compose would and as the chart would.

`make test-image` names this file. pytest does not find it by itself, since a build takes minutes.
"""

import contextlib
import dataclasses
import json
import re
import tempfile
import time
from functools import partial
from pathlib import Path
from urllib.parse import urlsplit

import httpx
import psycopg
import pytest
import yaml

from benchmarks.rig.jobs import is_right, line_job
from benchmarks.rig.processes import ROOT, free_port, is_alive, until
from benchmarks.rig.servers import Postgres, Redis
from tests.image import chart, engines
from tests.image.engines import Role, run
from tests.support.caller import Caller

PATIENCE = 600  # Seconds for any one wait. Only a failure uses them up.
PARTS = ("migrate", "api", "worker")
URLS = ("OPENSTOPE_DATABASE_URL", "OPENSTOPE_BROKER_URL")
FIND_WRITABLE = "find / -xdev -type d ! -readable -prune -o -type d -writable -print -prune"
RECEIVER = {"OPENSTOPE_WEBHOOK_ALLOW": "127.0.0.1"}


@pytest.fixture(scope="module")
def engine():
    with tempfile.TemporaryDirectory(prefix="openstope-image-") as folder:
        Path(folder).chmod(0o711)
        with contextlib.closing(engines.choose(Path(folder))) as chosen:
            began = time.monotonic()
            chosen.build()
            print(f"\n{type(chosen).__name__} built {chosen.size() / 1e9:.2f} GB in {time.monotonic() - began:.0f} s.")
            yield chosen


@pytest.fixture
def folder():
    """PostgreSQL's user could not enter one of pytest's."""
    with tempfile.TemporaryDirectory(prefix="openstope-servers-") as made:
        yield Path(made)


@pytest.fixture
def servers(folder):
    with Postgres(folder) as postgres, Redis(folder) as redis:
        yield urlsplit(postgres.url), urlsplit(redis.url)


def compose_roles(postgres, redis, folder):
    """Only the servers' addresses differ from the file's."""
    passwords = {"POSTGRES_PASSWORD": postgres.password, "REDIS_PASSWORD": redis.password}
    text = (ROOT / "docker/compose.yaml").read_text()
    text = re.sub(r"\$\{(\w+):\?[^}]*\}", lambda found: passwords[found[1]], text)
    text = text.replace("@postgres/", f"@127.0.0.1:{postgres.port}/").replace(
        "@redis:6379/", f"@127.0.0.1:{redis.port}/"
    )
    services = yaml.safe_load(text)["services"]
    assert all("@127.0.0.1:" in services[part]["environment"][url] for part in PARTS for url in URLS)
    with psycopg.connect(postgres.geturl(), autocommit=True) as admin:  # PostgreSQL's image names it for its user.
        admin.execute(f"CREATE DATABASE {services['postgres']['environment']['POSTGRES_USER']}")
    for part in PARTS:
        service = services[part]
        probe = service["healthcheck"]["test"][1:] if "healthcheck" in service else None
        yield Role(service["command"], service["environment"] | RECEIVER, probe=probe)


def chart_roles(postgres, redis, folder):
    secret = folder / "secret"
    secret.mkdir()
    secret.chmod(0o755)
    for name, server in zip(URLS, (postgres, redis), strict=True):
        (secret / name).write_text(server.geturl())
        (secret / name).chmod(0o644)
    pods = chart.pods(chart.render(settings=RECEIVER))
    for part in PARTS:
        (container,) = pods[part]["containers"]
        mounts = {each["mountPath"]: secret for each in container["volumeMounts"] if each["name"] == "secret"}
        probe = container.get("readinessProbe", {}).get("exec", {}).get("command")
        yield Role(container["args"], chart.variables(pods[part]), mounts, probe)


def on_port(role, port):
    """The containers share the host's ports."""

    def moved(words):
        return words and [re.sub(r"\b8000\b", str(port), word) for word in words]

    return dataclasses.replace(role, arguments=moved(role.arguments), probe=moved(role.probe))


class Containers(contextlib.AbstractContextManager):
    def __init__(self, engine, folder):
        self.engine, self.folder, self.started = engine, folder, {}

    def name(self, part):
        return f"{self.folder.name}-{part}"

    def start(self, part, role):
        self.started[part] = self.engine.start(self.name(part), role, self.folder / f"{part}.log")

    def finish(self, part):
        """Its output, once it has ended cleanly."""
        assert self.started[part].child.wait(PATIENCE) == 0, f"{part} did not exit with 0."
        return self.started[part].log.read_text()

    def run_in(self, part, role, *command):
        return run(*self.engine.inside(self.name(part), role), *command)

    def passes(self, part, role):
        self.run_in(part, role, *role.probe)
        return True

    def wait_for(self, look, what):
        """It gives up at once if the API or the worker has stopped."""

        def glance():
            assert [self.started[part].child.poll() for part in ("api", "worker")] == [None, None]
            time.sleep(0.5)
            with contextlib.suppress(httpx.TransportError, AssertionError):
                return look()

        return until(glance, what, PATIENCE)

    def __exit__(self, kind, error, _):
        for part, process in self.started.items():
            process.kill()
            if error:
                error.add_note(f"The end of the log of {part}:\n{process.log.read_text()[-4000:]}")


@pytest.mark.parametrize("roles", [compose_roles, chart_roles], ids=["compose", "chart"])
def test_a_job_reaches_its_webhook_and_all_stops_cleanly(roles, engine, servers, folder, receiver):
    migrate, api, worker = roles(*servers, folder)
    with Containers(engine, folder) as containers:
        containers.start("migrate", migrate)
        containers.finish("migrate")
        containers.start("keys", dataclasses.replace(migrate, arguments=["keys", "create", "--tenant", "north"]))
        (key,) = re.findall(r"^\S+$", containers.finish("keys"), re.MULTILINE)

        port = free_port()
        api = on_port(api, port)
        containers.start("api", api)
        containers.start("worker", worker)
        with Caller(base_url=f"http://127.0.0.1:{port}", trust_env=False, timeout=PATIENCE) as caller:
            containers.wait_for(lambda: caller.get("/readyz").is_success, "the service")
            for part, role in ("api", api), ("worker", worker):
                if role.probe:
                    containers.wait_for(partial(containers.passes, part, role), f"the probe of {part}")
            assert containers.run_in("worker", worker, "id", "-u") == "10001"
            assert containers.run_in("worker", worker, *FIND_WRITABLE.split()) == "/tmp"

            assert caller.get("/v1/jobs").status_code == 401
            caller.headers["Authorization"] = f"Bearer {key}"
            # A wheel could leave out files that the tests of a checkout find.
            assert [path for path in ("/", "/docs", "/openapi.json") if not caller.get(path).is_success] == []
            job = line_job(webhook=receiver.webhook())
            values = job["block_model"]["columns"]["value"]
            model = "x,y,z,value\n" + "".join(f"{at + 0.5},0.5,0.5,{value}\n" for at, value in enumerate(values))
            uploaded = caller.upload(model.encode(), block_size=[1, 1, 1])
            job_id = caller.submit(job | {"block_model": {"id": uploaded["id"]}})
            letter = containers.wait_for(lambda: receiver.about(job_id), "the webhook")[0]
            assert letter.verified and letter.event["type"] == "job.succeeded"
            assert is_right(job, caller.result(job_id))
            assert caller.get(f"/v1/jobs/{job_id}/exports/report.html").is_success

        family = [member for part in ("api", "worker") for member in containers.started[part].family()]
        for part in "api", "worker":
            engine.terminate(containers.name(part), containers.started[part])
        logs = containers.finish("api") + containers.finish("worker")
        until(lambda: not any(map(is_alive, family)), "every process to end", PATIENCE)

        lines = [json.loads(line) for line in logs.splitlines() if line.startswith("{")]
        assert lines and "Traceback" not in logs
        # The image's own kernels must load from a folder that cannot be written to.
        assert not {"compiling the solver", "unknown setting", "restarting"} & {line["event"] for line in lines}
