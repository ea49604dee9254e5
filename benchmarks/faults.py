"""Submits jobs and schedules while each part of a deployment is broken, and checks that each ended just once."""

import contextlib
import random
import signal
import sys
import time
from collections import Counter
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any

import click
import httpx
import psutil
from sqlalchemy import text

from benchmarks.rig.deployment import Deployment, deployed
from benchmarks.rig.jobs import (
    Job,
    collection_for,
    crew_schedule,
    is_right,
    line_job,
    noise_job,
    noise_schedule,
    path_of,
)
from benchmarks.rig.processes import Openstope, until
from benchmarks.rig.receiver import Receiver
from service.store import workers

LEASE = 4.0
OUTAGE = workers.SILENCE + 2  # Long enough for every worker to stop counting as ready.
ARRIVALS = 4.0  # Seconds over which the jobs of one fault arrive, if they are many.
PATIENCE = 300.0

# The database itself notes each time a job ends, and each write to one that already has.
WITNESS = """
CREATE TABLE endings (job_id text);
CREATE FUNCTION witness() RETURNS trigger LANGUAGE plpgsql AS
    $$ BEGIN INSERT INTO endings VALUES (NEW.id); RETURN NULL; END $$;
CREATE TRIGGER witness AFTER UPDATE ON jobs FOR EACH ROW
    WHEN (OLD.finished_at IS NOT NULL OR NEW.finished_at IS NOT NULL) EXECUTE FUNCTION witness();
"""


class Caller:
    """An integrator's client: it retries, on either API, under one Idempotency-Key."""

    def __init__(self, site: Deployment, receiver: Receiver) -> None:
        self.site, self.receiver, self.http = site, receiver, site.client()
        self.accepted: dict[str, Job] = {}
        self.answers: Counter[object] = Counter()

    def call(self, method: str, path: str, **options: Any) -> httpx.Response:
        def once() -> httpx.Response | None:
            try:
                response = self.http.request(method, random.choice(self.site.urls) + path, **options)
            except httpx.TransportError:
                self.answers["no answer"] += 1
                return None
            self.answers[response.status_code] += 1
            return None if response.status_code == 503 else response

        return until(once, f"{method} {path}", PATIENCE)

    def submit(self, name: str, job: Job) -> str:
        body = job | {"webhook": self.receiver.webhook()}
        response = self.call("POST", collection_for(job), json=body, headers={"Idempotency-Key": name})
        job_id: str = response.raise_for_status().json()["id"]
        self.accepted[job_id] = job
        return job_id


class Saboteur:
    """Each fault strikes while a solve is running and more jobs are arriving."""

    def __init__(self, site: Deployment, dice: random.Random, context: bool) -> None:
        self.site, self.dice, self.context = site, dice, context
        self.problems: list[str] = []

    def _busiest(self) -> Openstope:
        def age(worker: Openstope) -> float:
            with contextlib.suppress(psutil.Error, ValueError):
                return time.time() - min(solve.create_time() for solve in worker.solves())
            return 0.0

        return max(self.site.workers, key=age)

    def _restart(self, part: Any) -> None:
        part.kill()
        time.sleep(0.5 if self.context else self.dice.uniform(0.5, 2))
        part.start()

    def kill_worker(self) -> None:
        self._restart(self._busiest())

    def kill_solve(self) -> None:
        for solve in self._busiest().solves():
            with contextlib.suppress(psutil.Error):
                solve.kill()

    def kill_api(self) -> None:
        self._restart(self.dice.choice(self.site.apis))

    def freeze_worker(self) -> None:
        worker = self._busiest()
        worker.send_all(signal.SIGSTOP)
        time.sleep(LEASE + 2)
        worker.send_all(signal.SIGCONT)

    def flush_redis(self) -> None:
        self.site.redis.client.flushall()

    def restart_redis(self) -> None:
        self._restart(self.site.redis)

    def restart_postgres(self) -> None:
        self._restart(self.site.postgres)

    def silence_redis(self) -> None:
        self._silence("broker_url")

    def silence_postgres(self) -> None:
        self._silence("database_url")

    def _silence(self, setting: str) -> None:
        """Meanwhile each API must say that it is alive, and by the end no worker may say that it is ready."""
        relay, end = self.site.relays[setting], time.monotonic() + (1 if self.context else OUTAGE)
        relay.fall_silent()
        with self.site.client() as http:
            while time.monotonic() < end:
                for url in self.site.urls:
                    try:
                        http.get(f"{url}/healthz").raise_for_status()
                    except httpx.HTTPError as error:
                        self.problems.append(f"/healthz failed while {setting} was silent: {error!r}")
                time.sleep(0.5)
        with self.site.database.reading() as session:
            if not self.context and workers.count_ready(session):
                self.problems.append(f"a worker said that it was ready while {setting} was silent")
        relay.resume()


FAULTS = [name for name in vars(Saboteur) if not name.startswith("_")]


@dataclass
class Report:
    jobs: int
    faults: int
    resumed: int
    webhooks: int
    answers: Counter[object]
    problems: list[str]


def run(
    jobs: int, rounds: int, seed: int, worker_count: int = 2, kinds: Sequence[str] = FAULTS, context: bool = False
) -> Report:
    """`context` outages leave connections as dead as long ones do, but end before any worker counts as silent."""
    dice = random.Random(seed)
    faults = [fault for _ in range(rounds) for fault in dice.sample(kinds, len(kinds))]
    # One unlucky job may meet every fault, and running out of attempts is not what is being measured.
    settings = {"lease_seconds": LEASE, "max_attempts": 2 * len(faults) + 1, "webhook_timeout": 3}
    settings |= {"api_processes": 1, "nice_solves": False, "webhook_allow": "127.0.0.1"}
    with (
        Receiver() as receiver,
        deployed(2, worker_count, relayed=True, **settings) as site,
        ThreadPoolExecutor(1) as background,
    ):
        with site.database.engine.begin() as connection:
            connection.exec_driver_sql(WITNESS)
        caller, saboteur = Caller(site, receiver), Saboteur(site, dice, context)

        def trickle(numbers: range) -> None:
            for number in numbers:
                caller.submit(f"line {number}", (line_job if number % 4 else crew_schedule)(seed * jobs + number))
                time.sleep(min(0.2, ARRIVALS / len(numbers)))

        for turn, fault in enumerate(faults):
            victim = caller.submit(f"noise {turn}", (noise_schedule if turn % 2 else noise_job)(time_limit=2))
            until(lambda: caller.call("GET", f"{path_of(victim)}/result").is_success, "a layout", PATIENCE)  # noqa: B023
            arriving = background.submit(trickle, range(turn, jobs - len(faults), len(faults)))
            time.sleep(dice.uniform(0, 0.4))
            click.echo(f"{len(caller.accepted):4} jobs accepted: {fault.replace('_', ' ')}", err=True)
            getattr(saboteur, fault)()
            arriving.result()
        with contextlib.suppress(TimeoutError):
            until(lambda: _unannounced(caller, receiver) == 0, "the webhooks", PATIENCE)
        report = _audit(site, caller, receiver, len(faults))
        report.problems += saboteur.problems + _stuck_workers(site, caller)
        return report


def _unannounced(caller: Caller, receiver: Receiver) -> int:
    return len(caller.accepted.keys() - {letter.event["data"]["id"] for letter in receiver.letters})


def _stuck_workers(site: Deployment, caller: Caller) -> list[str]:
    """One worker can finish every job and so hide that another hangs. Each must take one of these, which never end."""
    endless = [caller.submit(f"last {number}", noise_job()) for number in range(len(site.workers))]

    def all_run() -> bool:
        return all(caller.call("GET", f"/v1/jobs/{job_id}").json()["state"] == "running" for job_id in endless)

    try:
        until(all_run, "every worker to take a job", PATIENCE)
    except TimeoutError:
        return ["a worker takes no more jobs"]
    return []


def _audit(site: Deployment, caller: Caller, receiver: Receiver, faults: int) -> Report:
    with site.database.reading() as session:
        endings = Counter(session.scalars(text("SELECT job_id FROM endings")))
        stored = {row.id: row for row in session.execute(text("SELECT id, state, attempt, error FROM jobs"))}
    problems = [f"{job_id} was made twice over" for job_id in stored.keys() - caller.accepted.keys()]
    for job_id, job in caller.accepted.items():
        if job_id not in stored or stored[job_id].state != "succeeded":
            problems.append(f"{job_id} did not succeed: {stored.get(job_id)}")
            continue
        result, letters = caller.call("GET", f"{path_of(job_id)}/result").json(), receiver.about(job_id)
        checks = {
            f"ended {endings[job_id]} times": endings[job_id] == 1,
            "has the wrong value": is_right(job, result),
            "has no webhook, or several ids": len({letter.headers["webhook-id"] for letter in letters}) == 1,
            "has a webhook that does not verify": all(letter.verified for letter in letters),
            "has a webhook of another value": all(
                letter.event["data"]["objective"] == result["objective"] for letter in letters
            ),
        }
        problems += [f"{job_id} {complaint}" for complaint, passed in checks.items() if not passed]
    problems += [f"{caller.answers[500]} requests got a 500"] * bool(caller.answers[500])
    resumed = sum(row.attempt > 1 for row in stored.values())
    return Report(len(caller.accepted), faults, resumed, len(receiver.letters), caller.answers, problems)


@click.command(help=__doc__)
@click.option("--jobs", default=200, type=click.IntRange(1, 10_000), show_default=True)
@click.option("--rounds", default=3, type=click.IntRange(1, 20), show_default=True, help="Of every kind of fault.")
@click.option("--workers", "worker_count", default=2, type=click.IntRange(1, 8), show_default=True)
@click.option("--seed", default=0, type=click.IntRange(0), show_default=True)
def main(jobs: int, rounds: int, worker_count: int, seed: int) -> None:
    began = time.monotonic()
    report = run(jobs, rounds, seed, worker_count)
    click.echo(f"{report.jobs} jobs, {report.faults} faults, {report.resumed} resumed, {report.webhooks} webhooks.")
    click.echo(f"Answers: {dict(report.answers)}. It took {time.monotonic() - began:.0f} s.")
    click.echo("\n".join(report.problems) or "Every job ended once, with the right value and a verified webhook.")
    sys.exit(bool(report.problems))


if __name__ == "__main__":
    main()
