"""What each rule of mineable shapes costs on the zinc veins: python -m benchmarks.shapes ZINC_EXPORT"""

from pathlib import Path

import click

from benchmarks.design import ACCESS, FRAME, solver_on
from benchmarks.measure import table
from service.cli.client import Document, connect

SKINS = {"footwall": 0.3, "hangingwall": 0.5}
PLAIN: Document = {
    "section_length": 10,
    "levels": {"height": 15, "base": FRAME.bottom},
    "width": {"min": 2, "max": 15},
    "max_strike_angle": 20,
    "step": 0.5,
    "dilution": SKINS,
    "cost_per_stope": 10_000,
}
# Each row adds its rule to those above it.
RULES: dict[str, Document] = {
    "None": {},
    "Dilution after design": {"dilution": SKINS | {"apply": "after_design"}},
    "True widths": {"measure": "true"},
    "A taper of 2.5": {"max_taper": 2.5},
    "Continuity": {"continuity": {}},
    "An offset of 1": {"continuity": {"max_offset": 1}},
    "Access": {"access": ACCESS},
    "Crosscuts": {"access": ACCESS | {"crosscut_cost": ACCESS["drive_cost"]}},
}


@click.command(help=__doc__)
@click.argument("export", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--limit", default=60.0, show_default=True, help="Seconds for each solve.")
def main(export: Path, limit: float) -> None:
    row = table("Mineable shapes", ["Rule added", "Stopes", "Objective", "Diluted value", "Proven gap", "Seconds"])
    with connect(None, "slices") as client, export.open("rb") as file:
        solve = solver_on(client, client.upload(export.name, file, {}), limit)
        design = PLAIN
        for name, rule in RULES.items():
            design = design | rule
            result = solve(design)
            diluted = sum(stope["value"] for stope in result["stopes"]) - result["totals"].get("access_cost", 0)
            figures = f"{result['objective']:,.0f}", f"{diluted:,.0f}", f"{result['gap']:.2%}"
            row(name, len(result["stopes"]), *figures, f"{result['statistics']['seconds']:.1f}")


if __name__ == "__main__":
    main()
