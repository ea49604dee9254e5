"""`openstope inspect`"""

import json
import shlex
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from service.cli import display
from service.cli.client import Document
from service.cli.command import Command
from service.cli.commands import solve
from service.cli.job import flags, values, wording
from service.mine import notice
from service.mine.notice import Refusal, figure
from service.report.measures import amount
from service.settings import Settings

CURVE_ROWS = 10
QUERY_FLAGS = {"/column": "--cutoff", "/density_column": "--density-column"}


def column_and_cutoff(text: str) -> Document:
    return values.column_and_cutoff(text) if ":" in text else {"column": text}


@click.command(cls=Command)
@solve.model_argument
@flags.reading_options
@click.option(
    "--cutoff", type=column_and_cutoff, metavar="COLUMN[:GRADE]", help="What counts as ore. The default is a guess."
)
@click.option("--density-column", metavar="COLUMN", help="Each cell's density. The default is a guess.")
@click.option(
    "--density", type=click.FloatRange(0, 1e6, min_open=True), metavar="NUMBER", help="For cells with no density."
)
@flags.as_json
def inspect(model: Path, options: Document | None, cutoff: Document | None, as_json: bool, **density: Any) -> None:
    """Show how a block model is read, and the shape of its ore. The file stays on this machine."""
    try:
        summary = _look_at(model, options or {}, (cutoff or {}) | density)
    except Refusal as refusal:
        faults = [
            notice.as_json(replace(fault, pointer="", detail=f"{QUERY_FLAGS[fault.pointer]}: {fault.detail}"))
            if fault.pointer in QUERY_FLAGS
            else notice.as_json(fault)
            for fault in refusal.faults
        ]
        raise click.ClickException(wording.explained(faults, map(notice.as_json, refusal.warnings), {})) from None
    if as_json:
        click.echo(json.dumps(summary))
        return
    display.print_summary(summary)
    if "preview" not in summary:
        display.out.print("No column looks like a grade or a value. Name one with --cutoff, to see its ore.")
        return
    _print_ore(summary["preview"], guessed="cutoff" not in (cutoff or {}))
    if "starts" in summary["preview"]:
        guess = summary["likely"]["waste_density"] if density["density_column"] is None else None
        _print_start(summary, model, options, density["density"] or guess)


def _look_at(model: Path, options: Document, asked: Document) -> Document:
    """The model's summary, with the `preview` of its ore if it has a column for one."""
    from service.api.schemas.block_model import read_options  # These are slow to import, and only needed here.
    from service.formats.reader import read_model
    from service.formats.shared.limits import Limits
    from service.mine.documents import document_of, record_of
    from service.mine.model.summary import Summary
    from service.mine.ore.columns import likely
    from service.mine.ore.preview import AskedPreview, preview, subject_of

    with model.open("rb") as file:
        reading = read_model(file, model.name, read_options(options), Limits.of(Settings.from_environment()))
    shown = reading.summary()
    summary = record_of(Summary, shown)
    guesses = likely(summary.columns)
    shown["likely"] = document_of(guesses)
    if guesses.columns:
        asked = {"column": guesses.mean_for(guesses.columns[0].name)} | asked
    if guesses.density and asked["density_column"] is None:
        asked = asked | {"density_column": guesses.mean_for(guesses.density)}
    if "column" in asked:
        shown["preview"] = document_of(preview(reading.model, subject_of(AskedPreview(**asked), summary)))
        shown["preview"].pop("views", None)
    return shown


def _print_ore(preview: Document, guessed: bool) -> None:
    column, ore, curve = preview["column"], preview["ore"], preview["curve"]
    weight = "volume" if ore["tonnes"] is None else "tonnes"
    rows = [
        [figure(point["cutoff"]), amount(point[weight]), amount(point["grade"])]
        for point in curve[:: len(curve) // CURVE_ROWS + 1]
    ]
    display.print_table([f"{column} cut-off", f"{weight.title()} above", f"Mean {column}"], rows)
    display.print_warnings(preview["warnings"])
    cutoff = f"{column} of {figure(ore['cutoff'])} or more" + " (a guess: set it with --cutoff)" * guessed
    if ore["cells"]:
        held = f"{weight} {amount(ore[weight])}, mean {amount(ore['grade'])}"
        display.out.print(f"Ore         {cutoff}: {held}")
        display.out.print(f"Estimate    {preview['attitude']['detail']}")
    else:
        display.out.print(f"Ore         No cell has {cutoff}")


def _print_start(summary: Document, model: Path, options: Document | None, density: float | None) -> None:
    preview = summary["preview"]
    column = preview["column"]
    cutoff = figure(preview["ore"]["cutoff"])
    economics = {
        "block_value": ["--value", column],
        "value_per_tonne": ["--value", column, "--cost-per-tonne", cutoff],
        "grade": ["--cutoff", f"{column}:{cutoff}"],
    }[preview["holds"]]
    for mean, pattern in summary["likely"]["realisations"].items():
        if mean in (column, preview["density_column"]):
            economics += ["--realisations", f"{mean}={pattern}"]
    if preview["density_column"]:
        economics += ["--density-column", preview["density_column"]]
    if density or preview["holds"] != "block_value":
        economics += ["--density", figure(density) if density else "YOUR_DENSITY"]
    reading = ["--options", json.dumps(options)] if options else []
    design = flags.flags_for(preview["starts"][preview["layout"]])
    lines = [["openstope", "solve", str(model), *reading], economics, design]
    display.out.print("\nA design to start from. It fits the ore's shape: your ground decides the real sizes.")
    display.out.print("  " + " \\\n    ".join(map(shlex.join, lines)))
