"""The API's memory and its answers during large uploads and downloads: `python -m benchmarks.memory`."""

import contextlib
import io
import time
from collections import Counter
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor

import httpx
import numpy as np
import polars as pl
import psutil

from benchmarks.measure import table
from benchmarks.rig.deployment import Deployment, deployed
from benchmarks.rig.processes import until

Call = Callable[[], httpx.Response]


def parquet(side: int) -> bytes:
    """A cube of ore, which packs into a small file however many cells it has."""
    x, y, z = np.indices((side,) * 3, np.int16).reshape(3, -1)
    file = io.BytesIO()
    pl.DataFrame({"x": x, "y": y, "z": z, "value": np.ones(side**3, np.int8)}).write_parquet(file)
    return file.getvalue()


def megabytes(processes: Sequence[psutil.Process]) -> list[float]:
    """Resident in each, without the pages of files."""
    held = []
    for process in processes:
        with contextlib.suppress(psutil.Error):
            memory = process.memory_info()
            held.append((memory.rss - memory.shared) / 2**20)
    return held


def observe(site: Deployment, http: httpx.Client, calls: Sequence[Call]) -> list[str]:
    """Makes the calls at once, and polls meanwhile."""
    [server] = psutil.Process(site.apis[0].child.pid).children()
    in_api, in_all, slowest, began = 0.0, 0.0, 0.0, time.monotonic()
    idle = sum(megabytes(site.apis[0].family()))
    with ThreadPoolExecutor(len(calls)) as pool:
        answers = [pool.submit(call) for call in calls]
        while not all(answer.done() for answer in answers):
            in_api = max(in_api, *megabytes(server.children()))
            in_all = max(in_all, sum(megabytes(site.apis[0].family())) - idle)
            slowest = max(slowest, http.get("/v1/jobs").raise_for_status().elapsed.total_seconds())
            time.sleep(0.03)
    statuses = Counter(answer.result().status_code for answer in answers)
    outcome = ", ".join(f"{count} × {status}" for status, count in statuses.items())
    return [outcome, f"{time.monotonic() - began:.1f}", f"{in_api:,.0f}", f"{in_all:,.0f}", f"{slowest * 1e3:.0f}"]


def mine_all(http: httpx.Client, model_id: str) -> str:
    """The path of a finished job."""
    job = {
        "block_model": {"id": model_id},
        "economics": {"kind": "block_value", "column": "value"},
        "design": {"min_size": [1, 1, 1]},
    }
    path = http.post("/v1/jobs", json=job).raise_for_status().headers["Location"]
    until(lambda: http.get(path).json()["finished_at"], "the job", 600)
    return path


def main() -> None:
    row = table("Memory", ["Work", "Answers", "Seconds", "An API process, MB", "Growth of all, MB", "Slowest poll, ms"])
    with deployed(1, 1) as site, site.client() as http:
        http.base_url, http.timeout = httpx.URL(site.urls[0]), httpx.Timeout(600)

        def upload(side: int) -> Call:
            content = parquet(side)
            return lambda: http.post("/v1/block-models", files={"file": ("cube.parquet", content)})

        row("216 cells", *observe(site, http, [upload(6)]))
        row("10 million cells", *observe(site, http, [upload(216)]))
        row("43 million cells, past the ceiling", *observe(site, http, [upload(350)]))
        row("Six of 4.1 million cells at once", *observe(site, http, [upload(160)] * 6))
        job = mine_all(http, http.get("/v1/block-models").json()["items"][0]["id"])
        row("`blocks.csv` of 4.1 million", *observe(site, http, [lambda: http.get(f"{job}/exports/blocks.csv")]))


if __name__ == "__main__":
    main()
