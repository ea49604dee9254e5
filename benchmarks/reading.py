"""How long a large sub-blocked CSV takes to read: `python -m benchmarks.reading [--file PATH] [--url URL]`."""

import argparse
import itertools
import multiprocessing
import os
import platform
import resource
import statistics
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import httpx
import numpy as np
import polars as pl

from service.formats.reader import read_model
from service.formats.shared.limits import Limits
from service.formats.shared.options import Options
from service.settings import Settings
from service.store.models import pack

CORNER, PARENT, PARTS = np.array([310900, 8807600, 3800]), np.array([8, 8, 10]), np.array([4, 4, 8])
GRADES = "DENSITY FE PB ZN CU AG_OPT AG_GPT ZNEQ NSR TON"
LIMITS = Limits(Settings.max_unpacked_bytes, Settings.max_cells, Settings.max_grid_blocks)


@dataclass(frozen=True)
class Cost:
    seconds: float
    cpu_seconds: float
    peak_megabytes: float


def write_export(path: Path, rows: int) -> None:
    """Like a Datamine export of an ore body, with a column that turns to text near the end."""
    chance, number = np.random.default_rng(0), np.arange(rows)
    parent, part = np.divmod(number, PARTS.prod())
    side = int(np.ceil((parent[-1] + 1) ** (1 / 3)))
    shape, size = (side + 1, side + 2, side), PARENT / PARTS
    low = np.column_stack(np.unravel_index(parent, shape)) * PARENT
    centres = CORNER + low + (np.column_stack(np.unravel_index(part, tuple(PARTS))) + 0.5) * size
    table = pl.DataFrame({"ID": number + 1, "IJK": parent, **dict(zip(("XC", "YC", "ZC"), centres.T, strict=True))})
    for pattern, constants in ("{}INC", size), ("{}MORIG", CORNER), ("N{}", shape):
        table = table.with_columns(pl.lit(c).alias(pattern.format(a)) for a, c in zip("XYZ", constants, strict=True))
    table.with_columns(
        pl.Series("DOMAIN", chance.choice(["a", "b", "c"], rows)),
        pl.Series("MINING", np.where(number < 0.9 * rows, "0", "OUT")),
        *(pl.Series(name, chance.lognormal(1.5, 1, rows).round(8)) for name in GRADES.split()),
    ).write_csv(path, line_terminator="\r\n")


def write_tenth(path: Path, target: Path) -> int:
    """The first tenth of a file's lines. Returns how many rows the whole has."""
    with path.open("rb") as file, target.open("wb") as tenth:
        lines = sum(1 for _ in file)
        file.seek(0)
        tenth.writelines(itertools.islice(file, lines // 10 + 1))
    return lines - 1


def parse(path: Path) -> None:
    """The least that polars can do with a file whose types no sample shows."""
    pl.read_csv(path, infer_schema=False)


def read(path: Path) -> None:
    with path.open("rb") as file:
        pack(read_model(file, path.name, Options(), LIMITS), path.name)


def _timed(work: Callable[[Path], None], path: Path) -> Cost:
    start, cpu = time.perf_counter(), time.process_time()
    work(path)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return Cost(time.perf_counter() - start, time.process_time() - cpu, peak / 1e6)


def apart() -> ProcessPoolExecutor:
    """A new process for each task, so that its peak memory is its own."""
    return ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), max_tasks_per_child=1)


def measure(work: Callable[[Path], None], path: Path, runs: int) -> Cost:
    with apart() as pool:
        return min(pool.map(_timed, [work] * runs, [path] * runs), key=lambda cost: cost.seconds)


def upload(path: Path, url: str) -> tuple[float, list[float]]:
    """The upload's seconds, and those of each /healthz call meanwhile."""
    key = os.environ.get("OPENSTOPE_API_KEY")
    headers, waits = {"Authorization": f"Bearer {key}"} if key else {}, list[float]()
    with httpx.Client(base_url=url, headers=headers, timeout=600) as client, ThreadPoolExecutor(1) as pool:

        def send() -> tuple[float, str]:
            start = time.perf_counter()
            with path.open("rb") as file:
                answer = client.post("/v1/block-models", files={"file": file}).raise_for_status()
            return time.perf_counter() - start, answer.json()["id"]

        sending = pool.submit(send)
        while not waits or not sending.done():
            waits.append(client.get("/healthz").raise_for_status().elapsed.total_seconds())
            time.sleep(0.05)
        seconds, model_id = sending.result()
        client.delete(f"/v1/block-models/{model_id}")
    return seconds, waits


def print_table(headings: Sequence[str], *rows: Sequence[str]) -> None:
    print(*(f"| {' | '.join(row)} |" for row in [headings, ["---"] * len(headings), *rows]), "", sep="\n")


def report(path: Path, tenth: Path, runs: int, url: str | None) -> None:
    rows = write_tenth(path, tenth)
    machine = f"{platform.machine()}, {os.cpu_count()} cores, polars {pl.__version__}"
    print(f"{path.name}: {rows:,} rows, {path.stat().st_size / 1e6:,.0f} MB. Best of {runs}, on {machine}.\n")
    costs = {
        "polars, parsing alone": measure(parse, path, runs),
        "openstope, reading and summarising": measure(read, path, runs),
        "openstope, a tenth of the rows": measure(read, tenth, runs),
    }
    print_table(
        ["Work", "Seconds", "CPU seconds", "Peak MB"],
        *([name, f"{c.seconds:.2f}", f"{c.cpu_seconds:.2f}", f"{c.peak_megabytes:,.0f}"] for name, c in costs.items()),
    )
    polars, whole, part = costs.values()
    budget = f"{max(5, 3 * polars.seconds):.1f} s"
    figures = [
        ["Reading and summarising", f"{whole.seconds:.2f} s", budget],
        ["Peak memory", f"{whole.peak_megabytes:,.0f} MB", "1,500 MB"],
        ["Time for ten times the rows", f"{whole.seconds / part.seconds:.1f} ×", "12 ×"],
        ["Memory for ten times the rows", f"{whole.peak_megabytes / part.peak_megabytes:.1f} ×", "12 ×"],
    ]
    if url:
        seconds, waits = upload(path, url)
        latency = f"{statistics.median(waits) * 1e3:.0f} ms median, {max(waits) * 1e3:.0f} ms worst"
        figures += [["Upload over HTTP", f"{seconds:.2f} s", budget], ["/healthz meanwhile", latency, ""]]
    print_table(["Figure", "Measured", "Target, at most"], *figures)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--file", type=Path, help="an uncompressed CSV; without it, one is made")
    parser.add_argument("--rows", type=int, default=750_000, help="of the file that is made")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--url", help="a running service to upload to, with its key, if any, in OPENSTOPE_API_KEY")
    asked = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        path = asked.file or Path(folder, "synthetic.csv")
        if not asked.file:
            with apart() as pool:
                pool.submit(write_export, path, asked.rows).result()
        report(path, Path(folder, "tenth.csv"), asked.runs, asked.url)


if __name__ == "__main__":
    main()
