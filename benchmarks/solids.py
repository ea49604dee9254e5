"""Times the upload and the valuing of 2,000 solids with a million triangles in all, on a real block model."""

import argparse
import tempfile
import time
from pathlib import Path

import numpy as np
import trimesh

from benchmarks.measure import table
from service.cli.client import Client, Document, connect
from service.cli.commands.solve import follow
from service.cli.job.uploads import upload
from service.formats.writers.dxf import write_dxf
from service.formats.writers.obj import write_obj
from service.formats.writers.stl import write_stl
from service.mine.geometry.grid import Grid
from service.mine.stopes.solid import Solid
from service.runtime.warming import WITHOUT_ZONES

SOLIDS, TARGET_SECONDS = 2000, 30
HALF_SIZE = (4, 10, 10)
ECONOMICS = {
    "kind": "value_per_tonne",
    "column": "NRS",
    "cost_per_tonne": 60,
    "density": {"column": "DENSITY", "default": 2.8},
}
WRITERS = {
    "obj": write_obj,
    "stl": write_stl,
    "dxf": write_dxf,
    "3dface.dxf": lambda solids: write_dxf(solids, polyface=False),
}


def stopes_in_ore(client: Client, result: Document) -> list[Solid]:
    """Lumpy solids of 500 triangles or a few more, each centred on a block of ore. Many overlap."""
    ore, rng = client.get(f"/v1/jobs/{result['job_id']}/ore"), np.random.default_rng(0)
    grid = Grid.from_json(ore["grid"])
    blocks = np.column_stack(np.unravel_index(rng.choice(ore["index"], SOLIDS), grid.shape, order="F"))
    ball = trimesh.creation.uv_sphere(count=(12, 13))
    return [
        Solid(f"S{n}", centre + ball.vertices * rng.uniform(0.9, 1.1, (len(ball.vertices), 1)) * HALF_SIZE, faces)
        for faces in [ball.faces.tolist()]
        for n, centre in enumerate(grid.to_world((blocks + 0.5) * grid.block_size))
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--zinc", type=Path, required=True, help="The zinc model, with NRS and DENSITY columns.")
    parser.add_argument("--formats", nargs="+", choices=WRITERS, default=list(WRITERS))
    parser.add_argument("--url", help="A running service. Without it, one is started.")
    asked = parser.parse_args()
    with connect(asked.url, "freeform" + WITHOUT_ZONES) as client:
        model = upload(client, asked.zinc, None)
        job = {"block_model": {"id": model["id"]}, "economics": ECONOMICS, "grid": {"block_size": [5, 5, 5]}}
        job |= {"design": {"min_size": [5, 5, 5]}, "solver": {"time_limit": 600}}
        solids = stopes_in_ore(client, follow(client, client.submit("/v1/jobs", job)))
        headings = ["Format", "MB", "Triangles", "Upload, s", "Valuing, s", "Whole job, s", "Value"]
        row = table(f"{SOLIDS:,} solids, to be valued in {TARGET_SECONDS} s", headings)
        for suffix in asked.formats:
            with tempfile.TemporaryFile() as file:
                size = file.write(WRITERS[suffix](solids))
                began = time.monotonic()
                stored = client.upload_solids(f"stopes.{suffix}", file)
            uploaded = time.monotonic()
            result = follow(client, client.submit("/v1/jobs", job | {"compare": {"solids": stored["id"]}}))
            seconds = uploaded - began, result["statistics"]["phases"]["comparing"], time.monotonic() - uploaded
            value = f"{result['comparison']['value']:,.0f}"
            row(suffix, size // 2**20, f"{stored['triangles']:,}", *(f"{each:.1f}" for each in seconds), value)


if __name__ == "__main__":
    main()
