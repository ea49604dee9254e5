"""Polls a deployment from many clients, while every core is solving and the database holds many jobs."""

import http.client
import random
import sys
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import partial

import click
import numpy as np
import psutil
from sqlalchemy import insert, select

from benchmarks.rig.deployment import Deployment, deployed
from benchmarks.rig.jobs import line_job, noise_job
from benchmarks.rig.processes import until
from service.runtime.cores import cores
from service.store.database import new_id
from service.store.tables import JobRow

TARGET = 0.2  # Seconds, at the 99th percentile.


@dataclass
class Report:
    seconds: list[float]
    errors: Counter[object]
    still_solving: bool
    solver_cores: float


def _copy(site: Deployment, job_id: str, count: int) -> list[str]:
    """Fill the table with copies of a finished job."""
    with site.database.writing() as session:
        row = dict(session.execute(select(JobRow.__table__).where(JobRow.id == job_id)).mappings().one())
        del row["number"]
        copies = [row | {"id": new_id("job")} for _ in range(count)]
        session.execute(insert(JobRow), copies)
    return [copy["id"] for copy in copies]


def _poll(site: Deployment, live: list[str], old: list[str], end: float, interval: float, seed: int) -> list[tuple]:
    """Mostly a running job, as a waiting caller would. Sometimes its progress, an old job or the list."""
    dice, timings = random.Random(seed), []
    # The clients share the cores with the service, and http.client takes the least from it.
    connection = http.client.HTTPConnection(site.urls[0].removeprefix("http://"), timeout=10)
    time.sleep(dice.uniform(0, interval))
    while (began := time.monotonic()) < end:
        job = dice.choice(live)
        paths = [f"/{job}", f"/{job}/progress", f"/{dice.choice(old)}", "?state=succeeded&limit=20"]
        try:
            connection.request("GET", "/v1/jobs" + dice.choices(paths, [80, 5, 10, 5])[0], headers=site.headers)
            response = connection.getresponse()
            response.read()
            outcome: object = response.status
        except (OSError, http.client.HTTPException) as error:
            connection.close()
            outcome = type(error).__name__
        timings.append((time.monotonic() - began, outcome))
        time.sleep(max(0.0, began + interval - time.monotonic()))
    connection.close()
    return timings


def run(clients: int, stored: int, seconds: float, interval: float) -> Report:
    with deployed(1, min(cores(), 4)) as site, site.client() as api:
        api.base_url = site.urls[0]  # type: ignore[assignment]

        def submit(job: dict) -> str:
            job_id: str = api.post("/v1/jobs", json=job).raise_for_status().json()["id"]
            until(lambda: api.get(f"/v1/jobs/{job_id}/result").is_success, "a layout")
            return job_id

        first = submit(line_job())
        until(lambda: api.get(f"/v1/jobs/{first}").json()["state"] == "succeeded", "the first job")
        old = _copy(site, first, stored)
        live = [submit(noise_job(seconds + 120, side=60, threads=None)) for _ in site.workers]
        solves = [solve for worker in site.workers for solve in worker.solves()]
        used = -sum(map(_cpu_seconds, solves))
        with ThreadPoolExecutor(clients) as pool:
            poll = partial(_poll, site, live, old, time.monotonic() + seconds, interval)
            timings = [timing for client in pool.map(poll, range(clients)) for timing in client]
        jobs = [api.get(f"/v1/jobs/{job_id}").json() for job_id in live]
        solving = all((job["state"], job["attempt"]) == ("running", 1) for job in jobs)
        used = used + sum(map(_cpu_seconds, solves)) if solving else 0.0
    errors = Counter(outcome for _, outcome in timings if outcome != 200)
    return Report([took for took, _ in timings], errors, solving, used / seconds)


def _cpu_seconds(process: psutil.Process) -> float:
    return sum(process.cpu_times()[:2])


@click.command(help=__doc__)
@click.option("--clients", default=50, type=click.IntRange(1, 500), show_default=True)
@click.option("--stored", default=10_000, type=click.IntRange(1, 1_000_000), show_default=True, help="Finished jobs.")
@click.option("--seconds", default=30.0, type=click.FloatRange(1, 600), show_default=True)
@click.option("--interval", default=0.25, type=click.FloatRange(0.01), show_default=True, help="Between polls.")
def main(clients: int, stored: int, seconds: float, interval: float) -> None:
    report = run(clients, stored, seconds, interval)
    p50, p95, p99, worst = np.percentile(report.seconds, [50, 95, 99, 100]) * 1000
    click.echo(f"{clients} clients, {stored:,} stored jobs, {cores()} cores, {report.solver_cores:.1f} in the solves.")
    click.echo(f"{len(report.seconds):,} requests, {len(report.seconds) / seconds:,.0f} a second.")
    click.echo(f"p50 {p50:.1f} ms, p95 {p95:.1f} ms, p99 {p99:.1f} ms, worst {worst:.1f} ms.")
    click.echo(f"Errors: {dict(report.errors) or 'none'}. The solves ran throughout: {report.still_solving}.")
    sys.exit(bool(report.errors or not report.still_solving or p99 > TARGET * 1000))


if __name__ == "__main__":
    main()
