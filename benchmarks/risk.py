"""What 100 realisations of a million cells cost: python -m benchmarks.risk [LAYOUT...]"""

import tempfile
from pathlib import Path

import click
import numpy as np
import polars as pl
from scipy import ndimage

from benchmarks.measure import table
from benchmarks.scale import ACROSS, ALONG, DESIGNS, UP, measured, service_processes, solve, write_vein
from service.cli.client import connect

SPREAD = 0.45  # Of the logarithm of a realisation over the mean.


def write_realisations(path: Path, count: int) -> None:
    """The vein of `benchmarks.scale`, under noise that is smooth along it."""
    write_vein(path, ALONG)
    vein = pl.read_csv(path)
    random = np.random.default_rng(2)
    columns = {}
    for number in range(1, count + 1):
        noise = ndimage.gaussian_filter(random.standard_normal((ALONG, UP)), 4)
        factors = np.broadcast_to(np.exp(SPREAD * noise / noise.std() - SPREAD**2 / 2), (ACROSS, ALONG, UP))
        columns[f"NSR_{number}"] = (vein["NSR"].to_numpy() * factors.ravel()).round(1)
    vein.with_columns(**columns).write_parquet(path)


@click.command(help=__doc__)
@click.argument("layouts", nargs=-1, type=click.Choice(list(DESIGNS)))
@click.option("--count", default=100, show_default=True, help="Realisations.")
def main(layouts: tuple[str, ...], count: int) -> None:
    simulated = {"realisations": {"NSR": "NSR_*"}}
    jobs = {
        "Plain": ({}, {}),
        "Risk reported": (simulated, {}),
        "A confidence of 0.9": (simulated, {"min_confidence": 0.9}),
    }
    row = table("Realisations", ["Layout", "Job", "Stopes", "Value", "Proven gap", "Seconds", "Peak MB"])
    with tempfile.TemporaryDirectory() as folder, connect(None) as client:
        write_realisations(path := Path(folder) / "vein", count)
        with path.open("rb") as file:
            model = client.upload("vein.parquet", file, {})
        for layout in layouts or DESIGNS:
            for name, (economics, rules) in jobs.items():
                with measured(ignored=service_processes()) as job:
                    result = solve(client, model, layout, 600, economics, rules)
                found = len(result["stopes"]), f"{result['objective']:,.0f}", f"{result['gap']:.2%}"
                row(layout, name, *found, f"{job.seconds:.1f}", job.megabytes)


if __name__ == "__main__":
    main()
