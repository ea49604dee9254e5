"""What free levels, free sections and access gain on the zinc veins: python -m benchmarks.design ZINC_EXPORT"""

import itertools
import time
from collections import defaultdict
from collections.abc import Callable
from pathlib import Path

import click
import numpy as np

from benchmarks.measure import table
from service.cli.client import Client, Document, connect
from service.mine.geometry.grid import Grid, lengths

FRAME = Grid((310_900, 8_808_200, 4140), (1, 1, 1), (1, 1, 1), 150)
ECONOMICS = {
    "kind": "value_per_tonne",
    "column": "NRS",
    "cost_per_tonne": 60,
    "density": {"column": "DENSITY", "default": 2.8},
}
WALLS = {"width": {"min": 3, "max": 15}, "pillar_width": 5, "min_dip": 55, "max_strike_angle": 30, "step": 1}
ENTRY, DECLINE_COST, LEVEL_COST, DRIVE_COST = (311_100, 8_807_750, 4200), 30_000, 300_000, 4000
ACCESS = {"at": ENTRY, "decline_cost": DECLINE_COST, "level_cost": LEVEL_COST, "drive_cost": DRIVE_COST}
SPACINGS = {"min": 10, "max": 20, "step": 5}  # For both sections and levels.
CHOICES = range(SPACINGS["min"], SPACINGS["max"] + 1, SPACINGS["step"])

Solver = Callable[[Document], Document]
Span = tuple[float, float, float]  # From, to, and value.


def solver_on(client: Client, model: Document, limit: float) -> Solver:
    def solve(design: Document) -> Document:
        request = {
            "block_model": {"id": model["id"]},
            "grid": {"origin": FRAME.origin, "azimuth": FRAME.azimuth},
            "economics": ECONOMICS,
            "design": {"layout": "slices", "cost_per_stope": 20_000, **WALLS, **design},
            "solver": {"time_limit": limit},
        }
        job = client.submit("/v1/jobs", request)
        while job["state"] in ("queued", "running"):
            time.sleep(0.2)
            job = client.get(job["links"]["self"])
        return client.get(job["links"]["result"])

    return solve


def best_fixed(solve: Solver) -> Document:
    """Every length, height and base that the free design could use."""
    designs = (
        {"section_length": length, "levels": {"height": height, "base": FRAME.bottom + offset}, "access": ACCESS}
        for length, height in itertools.product(CHOICES, repeat=2)
        for offset in range(0, height, SPACINGS["step"])
    )
    return max(map(solve, designs), key=lambda result: result["objective"])


def after_access(stopes: list[Document], pruned: bool) -> float:
    """Value less access. The best pruning keeps a run of stopes on each level, and a run of levels."""
    by_floor: dict[float, list[Span]] = defaultdict(list)
    for stope in stopes:
        along = FRAME.to_local(stope["vertices"])[:, 1].round(4)
        by_floor[stope["floor"]].append((along.min(), along.max(), stope["value"]))
    entry = lengths(FRAME.to_local(ENTRY))[1]
    levels = [(floor, floor, _net(own, entry, DRIVE_COST, pruned) - LEVEL_COST) for floor, own in by_floor.items()]
    return _net([level for level in levels if level[2] > 0 or not pruned], ENTRY[2], DECLINE_COST, pruned)


def _net(spans: list[Span], entry: float, rate: float, pruned: bool) -> float:
    spans = sorted(spans)
    runs = [spans[a:b] for a, b in itertools.combinations(range(len(spans) + 1), 2)] if pruned else [spans]
    return float(max(sum(span[2] for span in run) - rate * np.ptp([entry, run[0][0], run[-1][1]]) for run in runs))


@click.command(help=__doc__)
@click.argument("export", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--limit", default=900.0, show_default=True, help="Seconds for each solve.")
def main(export: Path, limit: float) -> None:
    with connect(None, "slices") as client, export.open("rb") as file:
        solve = solver_on(client, client.upload(export.name, file, {}), limit)
        heights = {"height": SPACINGS, "base": FRAME.bottom}
        free = {"section_length": SPACINGS, "levels": heights}
        best, blind, fixed = solve(free | {"access": ACCESS}), solve(free), best_fixed(solve)
    row = table("Designing the mine", ["Design", "Value, net of access", "Free with access gains", "Proven gap"])

    def show(name: str, value: float, result: Document) -> None:
        row(name, f"{value:,.0f}", f"{best['objective'] / value - 1:.1%}", f"{result['gap']:.2%}")

    levels = fixed["design"]["levels"]
    spacing = f"sections {fixed['design']['section_length']:g}, levels {levels['height']:g} from {levels['base']:g}"
    show("Free levels and sections, with access", best["objective"], best)
    show(f"The best fixed ones, with access: {spacing}", fixed["objective"], fixed)
    show("Free, without access, then pruned as well as can be", after_access(blind["stopes"], pruned=True), blind)
    show("The same, not pruned", after_access(blind["stopes"], pruned=False), blind)


if __name__ == "__main__":
    main()
