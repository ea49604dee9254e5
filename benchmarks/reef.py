"""Flat ore at two sizes, and the other ways to mine, through the service: python -m benchmarks.reef"""

import tempfile
from pathlib import Path

import click
import numpy as np
import polars as pl
from scipy import ndimage

from benchmarks.measure import table
from benchmarks.scale import ALONG, DESIGNS, ECONOMICS, LEVELS, finished, measured, service_processes, write_vein
from service.cli.client import Client, Document, connect

BLOCK = (5, 5, 0.5)
ACROSS, LAYERS = 200, 25  # With as many cells along as across, a million.
PANELS = {"layout": "panels", "size": [20, 20], "height": {"min": 2, "max": 6}, "parting": 4, "max_slope": [20, 12]}
PANELS |= {"step": 0.5, "dilution": {"floor": 0.15, "back": 0.3}}
VARIANTS: dict[str, Document] = {
    "Panels, turned 25°": {"grid": {"azimuth": 25}},
    "Panels, in steps of 0.25": {"design": PANELS | {"step": 0.25}},
    "Room and pillar": {"design": PANELS | {"room_width": 12}},
    "Drift and fill": {"design": PANELS | {"drift_width": 5}},
    "Panels with continuity, to a gap of 1%": {
        "design": PANELS | {"continuity": {"max_offset": 0.5}},
        "solver": {"gap": 0.01, "time_limit": 60},
    },
}
TRANSVERSE = {"layout": "slices", "levels": LEVELS, **DESIGNS["slices"], "width": {"min": 4, "max": 8}}
TRANSVERSE |= {
    "dilution": {"footwall": 0.5, "hangingwall": 0.5},
    "transverse": {"secondary_length": 15, "fill_cost": 20},
}


def write_reef(path: Path, along: int) -> None:
    """A rolling reef about 3 thick that dips 12 degrees, with shoots of ore. Cells are listed to 6 either side."""
    random, shape = np.random.default_rng(4), (ACROSS, along, LAYERS)
    i, j, k = np.indices(shape, sparse=True)
    x, y = (i + 0.5) * BLOCK[0], (j + 0.5) * BLOCK[1]
    middle = 0.21 * x + 4 * np.sin(y / 70) + 1.5 * np.sin(x / 45)
    z = (np.rint(middle / BLOCK[2]) + k - LAYERS // 2 + 0.5) * BLOCK[2]
    shoots = ndimage.gaussian_filter(random.standard_normal((*shape[:2], 1)), (8, 8, 0), mode="wrap")
    richness = 200 * (1 + 0.5 * shoots / shoots.std()).clip(0)
    worth = richness * np.exp(-(((z - middle) / 1.7) ** 2)) * random.lognormal(0, 0.3, shape)
    columns = {"X": x, "Y": y, "Z": z, "NSR": worth.round(1)}
    pl.DataFrame({name: np.broadcast_to(column, shape).ravel() for name, column in columns.items()}).write_csv(path)


def uploaded(client: Client, path: Path) -> Document:
    with path.open("rb") as file:
        return client.upload(path.name, file, {})


@click.command(help=__doc__)
@click.option("--times", default=10, show_default=True, help="How many times as long the second reef is.")
def main(times: int) -> None:
    row = table("Other ways to mine", ["Job", "Cells", "Stopes", "Proven gap", "Seconds", "Peak MB"])
    with tempfile.TemporaryDirectory() as folder, connect(None) as client:

        def run(name: str, model: Document, job: Document) -> None:
            request = {"block_model": {"id": model["id"]}, "economics": ECONOMICS, "design": PANELS}
            with measured(ignored=service_processes()) as cost:
                result = finished(client, request | {"solver": {"time_limit": 600}} | job)
            found = f"{model['cells']:,}", f"{len(result['stopes']):,}", f"{result['gap']:.2%}"
            row(name, *found, f"{cost.seconds:.1f}", cost.megabytes)

        write_reef(path := Path(folder) / "model.csv", ACROSS)
        reef = uploaded(client, path)
        for name, job in ({"Panels": {}} | VARIANTS).items():
            run(name, reef, job)
        write_vein(path, ALONG)
        run("Transverse, on a vein", uploaded(client, path), {"design": TRANSVERSE})
        write_reef(path, times * ACROSS)
        run("Panels", uploaded(client, path), {})


if __name__ == "__main__":
    main()
