"""Time and memory against size, from upload to result: python -m benchmarks.scale [LAYOUT...]"""

import contextlib
import tempfile
import threading
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import click
import numpy as np
import polars as pl
import psutil
from scipy import ndimage

from benchmarks.measure import table
from service.cli.client import Client, Document, connect

BLOCK = (2, 2.5, 2.5)
ACROSS, ALONG, UP = 50, 200, 100  # Cells of the shorter vein: a million.
ECONOMICS = {"kind": "value_per_tonne", "column": "NSR", "cost_per_tonne": 80, "density": {"default": 2.8}}
DESIGNS = {
    "boxes": {"min_size": [4, 10, 10], "max_size": [16, 25, 20], "pillar": [6, 0, 0]},
    "slices": {
        "section_length": 10,
        "width": {"min": 4, "max": 16},
        "pillar_width": 6,
        "min_dip": 60,
        "max_strike_angle": 15,
    },
}
LEVELS = {"height": 20, "base": 0}


@dataclass
class Cost:
    seconds: float = 0.0
    megabytes: int = 0  # The most that any one process held.


def write_vein(path: Path, along: int) -> None:
    """A winding vein about 9 wide that dips 76 degrees, with shoots of ore. Every cell is listed, barren or not."""
    random, shape = np.random.default_rng(11), (ACROSS, along, UP)
    x, y, z = ((places + 0.5) * size for places, size in zip(np.indices(shape, sparse=True), BLOCK, strict=True))
    shoots = ndimage.gaussian_filter(random.standard_normal(shape[1:]), 6, mode="wrap")
    richness = 190 * (1 + 0.6 * shoots / shoots.std()).clip(0)
    from_middle = x - 20 - 0.24 * z - 3 * np.sin(y / 40)
    worth = richness * np.exp(-((from_middle / 5) ** 2)) * random.lognormal(0, 0.3, shape)
    columns = {"X": x, "Y": y, "Z": z, "NSR": worth.round(1)}
    pl.DataFrame({name: np.broadcast_to(column, shape).ravel() for name, column in columns.items()}).write_csv(path)


@contextlib.contextmanager
def measured(ignored: set[psutil.Process]) -> Iterator[Cost]:
    """Times a block, and watches the memory of the service's processes."""
    cost, done, began = Cost(), threading.Event(), time.monotonic()

    def watch() -> None:
        while not done.wait(0.1):
            for process in service_processes() - ignored:
                with contextlib.suppress(psutil.Error):
                    cost.megabytes = max(cost.megabytes, process.memory_info().rss // 2**20)

    threading.Thread(target=watch, daemon=True).start()
    try:
        yield cost
    finally:
        cost.seconds = time.monotonic() - began
        done.set()


def service_processes() -> set[psutil.Process]:
    return set(psutil.Process().children(recursive=True))


def solve(client: Client, model: Document, layout: str, limit: float, economics: Document, rules: Document) -> Document:
    request = {
        "block_model": {"id": model["id"]},
        "economics": ECONOMICS | economics,
        "design": {"layout": layout, "levels": LEVELS, **DESIGNS[layout], **rules},
        "solver": {"time_limit": limit},
    }
    return finished(client, request)


def finished(client: Client, request: Document) -> Document:
    job = client.submit("/v1/jobs", request)
    while job["state"] in ("queued", "running"):
        time.sleep(0.1)
        job = client.get(job["links"]["self"])
    if job["state"] != "succeeded":
        raise click.ClickException(f"The job ended as {job['state']}: {job.get('error')}")
    return client.get(job["links"]["result"])


@click.command(help=__doc__)
@click.argument("layouts", nargs=-1, type=click.Choice(list(DESIGNS)))
@click.option("--limit", default=600.0, show_default=True, help="Seconds for each solve.")
@click.option("--times", default=10, show_default=True, help="How many times as long the second vein is.")
def main(layouts: tuple[str, ...], limit: float, times: int) -> None:
    headings = ["Layout", "Cells", "Stopes", "Proven gap", "Upload, s", "Job, s", "In all, s", "Upload, MB", "Job, MB"]
    row = table("A patchy vein at two lengths", headings)
    with tempfile.TemporaryDirectory() as folder, connect(None) as client:
        for along in ALONG, times * ALONG:
            write_vein(path := Path(folder) / "vein.csv", along)
            with path.open("rb") as file, measured(ignored=set()) as upload:
                model = client.upload(path.name, file, {})
            for layout in layouts or DESIGNS:
                with measured(ignored=service_processes()) as job:
                    result = solve(client, model, layout, limit, {}, {})
                found = f"{model['cells']:,}", f"{len(result['stopes']):,}", f"{result['gap']:.2%}"
                seconds = (f"{spent:.1f}" for spent in (upload.seconds, job.seconds, upload.seconds + job.seconds))
                row(layout, *found, *seconds, upload.megabytes, job.megabytes)


if __name__ == "__main__":
    main()
