"""A real `openstope serve`, and a client of it."""

import contextlib
import itertools
import json

import httpx

from benchmarks.rig.deployment import FIRST_START
from benchmarks.rig.processes import Openstope, free_port, until
from service.cli.services.data_folder import database_in
from service.store.database import Database
from service.store.tables import UNFINISHED
from tests.support.caller import Caller

USUAL = {
    "api_processes": 1,
    "worker_slots": 1,
    "lease_seconds": 5,
    "webhook_allow": "127.0.0.1",
    "nice_solves": False,  # Or the tests that run beside it would starve them.
}


class Service(Caller):
    """With no `broker_url`, it finds no Valkey or Redis to start unless `sees_servers`, and so queues in a folder."""

    def __init__(self, folder, sees_servers=False, **settings):
        port, self.data_dir = free_port(), folder / "data"
        self.url = f"http://127.0.0.1:{port}"
        arguments = ["serve", "--port", port, "--data-dir", self.data_dir]
        self.process = Openstope(arguments, USUAL | settings, folder / "service.log")
        if not sees_servers:
            self.process.options["env"]["PATH"] = str(folder)
        self.database = Database(settings.get("database_url") or database_in(self.data_dir))
        # Shorter than the server's own keep-alive, so that no request meets a connection as it closes.
        super().__init__(base_url=self.url, trust_env=False, timeout=120, limits=httpx.Limits(keepalive_expiry=1))

    def start(self):
        def ready():
            assert self.process.child.poll() is None, self.process.log.read_text()
            with contextlib.suppress(httpx.TransportError):
                return self.get("/readyz", timeout=3).is_success

        self.process.start()
        until(ready, "the service", FIRST_START)

    def log(self):
        return [json.loads(line) for line in self.process.log.read_text().split("\n")[:-1] if line.startswith("{")]

    def solve_process(self):
        return until(self.process.solves, "a solve process")[0]

    def cancel_all(self):
        for state, path in itertools.product(UNFINISHED, ("/v1/jobs", "/v1/schedules")):
            for job in self.get(path, params={"state": state, "limit": 1000}).json()["items"]:
                self.post(job["links"]["cancel"])

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.database.disconnect()
        self.close()
