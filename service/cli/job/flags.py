"""The flags that describe a job, and the field that each one sets."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import click

from service.cli.job import values
from service.cli.job.values import NamedNumbers, number, triple
from service.mine.layouts.table import METHODS
from service.mine.notice import figure

length_or_range = NamedNumbers(("min", "max", "step"), "20,30,5", or_one=True)
WALLS = ("footwall", "hangingwall")

# flag: (where it goes in the job, its type, its form, its help)
FLAGS: dict[str, tuple[str, Any, str, str]] = {
    "name": ("/name", str, "TEXT", "The job's name."),
    "value": ("/economics/column", str, "COLUMN", "Each block's value. With --cost-per-tonne, its value a tonne."),
    "missing": ("/economics/missing", number, "VALUE", "The value of an absent block."),
    "cost_per_tonne": ("/economics/cost_per_tonne", number, "COST", "Taken off --value."),
    "cutoff": ("/economics", values.column_and_cutoff, "COLUMN:GRADE", "Maximise metal above a cut-off."),
    "metal": (
        "/economics/metals",
        values.metal,
        "SPEC",
        f"{values.METAL_FORM}, as in ZN:%:2800/t:0.9",
    ),
    "null_as_zero": (
        "/economics/metals",
        str,
        "COLUMN",
        "A metal whose null grades count as zero, not as absent cells.",
    ),
    "mining_cost": ("/economics/mining_cost", number, "COST", "A tonne, with --metal."),
    "processing_cost": ("/economics/processing_cost", number, "COST", "A tonne, with --metal."),
    "density_column": ("/economics/density/column", str, "COLUMN", "Each cell's density."),
    "density": ("/economics/density/default", number, "NUMBER", "The density of absent rock and of null cells."),
    "mining_recovery": ("/economics/mining_recovery", number, "0..1", "The share of a stope that is brought out."),
    "barren": ("/economics/barren", values.barren, "COLUMN:VALUE,...", "Cells whose grades count as zero. One column."),
    "grade": ("/report/grades", str, "COLUMN", "A further grade to report."),
    "by": ("/report/by", str, "COLUMN", "Report tonnes and grades for each class in this column."),
    "length_unit": (
        "/units/length",
        click.Choice(["m", "ft"]),
        "",
        "The model's. It labels figures, and converts none.",
    ),
    "currency": ("/units/currency", str, "TEXT", "That of the prices and costs, such as USD."),
    "grade_unit": (
        "/units/grades",
        values.column_unit,
        "COLUMN:UNIT",
        "For contained metal, if --metal does not give it.",
    ),
    "grid": ("/grid/block_size", triple, "X,Y,Z", "The block size to optimise on."),
    "azimuth": ("/grid/azimuth", number, "DEGREES", "The bearing of that grid's y axis."),
    "layout": ("/design/layout", click.Choice(["freeform", "boxes", "slices"]), "", "The default is freeform."),
    "min_size": ("/design/min_size", triple, "X,Y,Z", "The smallest stope."),
    "max_size": ("/design/max_size", triple, "X,Y,Z", "The largest stope."),
    "pillar": ("/design/pillar", triple, "X,Y,Z", "The thinnest pillar."),
    "level_height": (
        "/design/levels/height",
        length_or_range,
        "LENGTH|MIN,MAX,STEP",
        "For boxes and slices. Given a range, slices places the levels.",
    ),
    "level_base": ("/design/levels/base", values.number_or_word, "Z|auto", "The elevation of any one level."),
    "cost_per_stope": ("/design/cost_per_stope", number, "COST", "For boxes and slices."),
    "max_waste_fraction": ("/design/max_waste_fraction", number, "0..1", "For boxes and slices."),
    "min_head_grade": ("/design/min_head_grade", values.column_and_grade, "COLUMN:GRADE", "For boxes and slices."),
    "section_length": (
        "/design/section_length",
        length_or_range,
        "LENGTH|MIN,MAX,STEP",
        "For slices: along strike. Given a range, it places the sections.",
    ),
    "rib_pillar": ("/design/rib_pillar", number, "LENGTH", "For slices: between the sections of a level."),
    "sill_pillar": ("/design/sill_pillar", number, "LENGTH", "For slices: left at the top of each level."),
    "short_height": (
        "/design/height",
        NamedNumbers(("min", "step"), "10,5"),
        "MIN,STEP",
        "For slices: lets a section stop short.",
    ),
    "width": ("/design/width", NamedNumbers(("min", "max"), "4,25"), "MIN,MAX", "For slices: across strike."),
    "pillar_width": ("/design/pillar_width", number, "LENGTH", "For slices."),
    "min_dip": ("/design/min_dip", NamedNumbers(WALLS, "52.5", or_one=True), "DEGREES|FOOT,HANGING", "For slices."),
    "max_strike_angle": ("/design/max_strike_angle", number, "DEGREES", "For slices."),
    "dilution": ("/design/dilution", NamedNumbers(WALLS, "0.3,0.6"), "FOOT,HANGING", "For slices."),
    "step": ("/design/step", number, "LENGTH", "For slices: the spacing of wall positions."),
    "access_at": ("/design/access/at", values.point, "EAST,NORTH,Z", "For slices: where the mine is entered."),
    "decline_cost": ("/design/access/decline_cost", number, "COST", "For each unit of depth, with --access-at."),
    "level_cost": ("/design/access/level_cost", number, "COST", "For each mined level, with --access-at."),
    "drive_cost": ("/design/access/drive_cost", number, "COST", "For each unit along strike, with --access-at."),
    "method": ("/solver/method", click.Choice(METHODS), "", "The default is auto."),
    "time_limit": ("/solver/time_limit", number, "SECONDS", "The default is 60."),
    "gap": ("/solver/gap", number, "0..1", "Stop at this proven gap."),
    "threads": ("/solver/threads", int, "N", "The default is all the worker has."),
    "seed": ("/solver/seed", int, "N", "The default is 0."),
}
REPEATED = ("metal", "grade", "null_as_zero", "grade_unit", "barren")

reading_options = click.option(
    "--options", type=values.json_object, metavar="JSON|FILE", help="How to read the model, if it needs saying."
)
service_url = click.option(
    "--url", envvar="OPENSTOPE_URL", help="A running service. Without it, one is started for the run."
)
as_json = click.option("--json", "as_json", is_flag=True, help="Print JSON.")


solids_file = click.Path(exists=True, dir_okay=False, path_type=Path)
SOLIDS_OPTIONS = (
    click.option("--exclude-solids", type=solids_file, multiple=True, help="DXF, OBJ, STL or OMF to keep out of."),
    click.option("--standoff", type=number, metavar="LENGTH", help="How far to keep from --exclude-solids."),
    click.option("--compare", type=solids_file, help="Your stopes as DXF, OBJ, STL or OMF, to value beside the best."),
)


def spelt(name: str) -> str:
    return "--" + name.replace("_", "-")


def flags_for(job: Mapping[str, Any], at: str = "") -> list[str]:
    """The words that would set these parts of a job. Each part must have a flag that takes plain numbers or a word."""
    names, words = {pointer: name for name, (pointer, *_) in FLAGS.items()}, []
    for field, value in job.items():
        if (pointer := f"{at}/{field}") not in names:
            words += flags_for(value, pointer)
            continue
        parts = value.values() if isinstance(value, dict) else value if isinstance(value, list | tuple) else [value]
        words += [spelt(names[pointer]), ",".join(part if isinstance(part, str) else figure(part) for part in parts)]
    return words


def job_flags(command: Any) -> Any:
    for option in reversed(SOLIDS_OPTIONS):
        command = option(command)
    for name, (_, kind, form, about) in reversed(FLAGS.items()):
        option = click.option(spelt(name), type=kind, metavar=form or None, help=about, multiple=name in REPEATED)
        command = option(command)
    return click.option("--job", type=values.job_file, metavar="FILE", help="A job in JSON, as --out saves it.")(
        command
    )
