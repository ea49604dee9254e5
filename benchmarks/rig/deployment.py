"""The service as a deployment runs it: separate API and worker processes, on PostgreSQL and Redis."""

import contextlib
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import httpx

from benchmarks.rig.processes import Openstope, free_port, until
from benchmarks.rig.relay import Relay
from benchmarks.rig.servers import Postgres, Redis
from service.store import keys, workers
from service.store.database import Database

FIRST_START = 900.0  # Seconds. It may have to compile the kernels.


@dataclass
class Deployment:
    postgres: Postgres
    redis: Redis
    database: Database
    apis: list[Openstope]
    urls: list[str]
    workers: list[Openstope]
    headers: dict[str, str]
    relays: dict[str, Relay]  # By the setting that leads through each.

    def client(self) -> httpx.Client:
        return httpx.Client(headers=self.headers, trust_env=False, timeout=30)

    def is_ready(self) -> bool:
        with contextlib.suppress(httpx.TransportError), self.client() as http, self.database.reading() as session:
            slots = workers.count_ready(session)
            return slots >= len(self.workers) and all(http.get(f"{url}/readyz").is_success for url in self.urls)
        return False


@contextlib.contextmanager
def deployed(api_count: int, worker_count: int, relayed: bool = False, **settings: object) -> Iterator[Deployment]:
    with contextlib.ExitStack() as held:
        folder = Path(held.enter_context(tempfile.TemporaryDirectory(prefix="openstope-")))
        postgres, redis = held.enter_context(Postgres(folder)), held.enter_context(Redis(folder))
        database = Database(postgres.url)
        held.callback(database.disconnect)
        database.migrate()
        with database.writing() as session:
            key = keys.create(session, "mine")[1]
        servers = {"database_url": postgres.url, "broker_url": redis.url}
        relays = {name: held.enter_context(Relay(url)) for name, url in servers.items() if relayed}
        settings |= servers | {name: relay.url for name, relay in relays.items()} | {"worker_slots": 1}

        def start(*arguments: object) -> Openstope:
            return held.enter_context(Openstope(arguments, settings, folder / "service.log"))

        ports = [free_port() for _ in range(api_count)]
        apis, urls = [start("api", "--port", port) for port in ports], [f"http://127.0.0.1:{port}" for port in ports]
        solvers = [start("worker") for _ in range(worker_count)]
        headers = {"Authorization": f"Bearer {key}"}
        deployment = Deployment(postgres, redis, database, apis, urls, solvers, headers, relays)
        try:
            until(deployment.is_ready, "the service", FIRST_START)
            yield deployment
        except Exception as error:
            error.add_note(f"The end of the service's log:\n{(folder / 'service.log').read_text()[-6000:]}")
            raise
