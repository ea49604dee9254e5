"""Turns command-line flags into a job. A flag overrides the same field of a --job file."""

import copy
import json
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

import click

from service.cli.job_file import JobFile
from service.mine.layouts.table import METHODS
from service.mine.notice import figure
from service.mine.pointer import escaped, put

Document = dict[str, Any]


def _numbers(text: str, counts: tuple[int, ...], form: str) -> list[float]:
    try:
        numbers = [float(part) for part in text.split(",")]
    except ValueError:
        numbers = []
    if len(numbers) not in counts:
        raise ValueError(f"{text!r} is not {form}.")
    return numbers


def triple(text: str) -> list[float]:
    """One number stands for all three."""
    return (_numbers(text, (1, 3), "X,Y,Z, or one number for all three") * 3)[:3]


def pair(first: str, second: str) -> Callable[[str], Document]:
    form = f"{first},{second}".upper()
    return lambda text: dict(zip((first, second), _numbers(text, (2,), form), strict=True))


def point(text: str) -> list[float]:
    return _numbers(text, (3,), "EAST,NORTH,ELEVATION")


def number_or(*names: str) -> Callable[[str], float | Document]:
    """One number, or one for each name."""

    def parse(text: str) -> float | Document:
        numbers = _numbers(text, (1, len(names)), f"one number, or {','.join(names).upper()}")
        return numbers[0] if len(numbers) == 1 else dict(zip(names, numbers, strict=True))

    return parse


length_or_range = number_or("min", "max", "step")


def number_or_word(text: str) -> float | str:
    try:
        return float(text)
    except ValueError:
        return text


def column_and(key: str) -> Callable[[str], Document]:
    def parse(text: str) -> Document:
        column, _, number = text.rpartition(":")
        return {"column": column, key: _numbers(number if column else "", (1,), f"COLUMN:{key.upper()}")[0]}

    return parse


def column_in(text: str) -> Document:
    """The values stay as they were typed: the column's own type decides whether they are numbers."""
    column, _, values = text.partition(":")
    if not column or not values:
        raise ValueError(f"{text!r} is not like RESCAT:3,4.")
    return {"column": column, "in": values.split(",")}


def metal(text: str) -> Document:
    """ZN:%:2800/t:0.9 is column, grade unit, price for each unit, and then recovery and payable if wanted."""
    try:
        column, unit, priced, *fractions = text.split(":")
        price, price_unit = priced.split("/")
        more = dict(zip(("recovery", "payable", "selling_cost"), map(float, fractions), strict=False))
        return {"column": column, "unit": unit, "price": float(price), "price_unit": price_unit, **more}
    except ValueError:
        raise ValueError(f"{text!r} is not like ZN:%:2800/t:0.9.") from None


def json_object(text: str) -> Document:
    """JSON itself, or the name of a file that holds it."""
    try:
        document = json.loads(text if text.lstrip().startswith("{") else Path(text).read_bytes())
    except OSError as error:
        raise ValueError(f"{text}: {error.strerror}.") from None
    if not isinstance(document, dict):
        raise ValueError("Must be a JSON object.")
    return document


def job_file(text: str) -> JobFile:
    return JobFile.of(json_object(text), None if text.lstrip().startswith("{") else Path(text))


def column_unit(text: str) -> Document:
    column, _, unit = text.rpartition(":")
    if not column or not unit:
        raise ValueError(f"{text!r} is not like ZN:% or AU:g/t.")
    return {"column": column, "unit": unit}


# flag: (where it goes in the job, its type, its form, its help)
FLAGS: dict[str, tuple[str, Any, str, str]] = {
    "name": ("/name", str, "TEXT", "The job's name."),
    "value": ("/economics/column", str, "COLUMN", "Each block's value. With --cost-per-tonne, its value a tonne."),
    "missing": ("/economics/missing", float, "VALUE", "The value of an absent block."),
    "cost_per_tonne": ("/economics/cost_per_tonne", float, "COST", "Taken off --value."),
    "cutoff": ("/economics", column_and("cutoff"), "COLUMN:GRADE", "Maximise metal above a cut-off."),
    "metal": (
        "/economics/metals",
        metal,
        "SPEC",
        "COLUMN:UNIT:PRICE/UNIT[:RECOVERY[:PAYABLE]], as in ZN:%:2800/t:0.9.",
    ),
    "null_as_zero": (
        "/economics/metals",
        str,
        "COLUMN",
        "A metal whose null grades count as zero, not as absent cells.",
    ),
    "mining_cost": ("/economics/mining_cost", float, "COST", "A tonne, with --metal."),
    "processing_cost": ("/economics/processing_cost", float, "COST", "A tonne, with --metal."),
    "density_column": ("/economics/density/column", str, "COLUMN", "Each cell's density."),
    "density": ("/economics/density/default", float, "NUMBER", "The density of absent rock and of null cells."),
    "mining_recovery": ("/economics/mining_recovery", float, "0..1", "The share of a stope that is brought out."),
    "barren": ("/economics/barren", column_in, "COLUMN:VALUE,...", "Cells whose grades count as zero."),
    "grade": ("/report/grades", str, "COLUMN", "A further grade to report."),
    "by": ("/report/by", str, "COLUMN", "Report tonnes and grades for each class in this column."),
    "length_unit": (
        "/units/length",
        click.Choice(["m", "ft"]),
        "",
        "The model's. It labels figures, and converts none.",
    ),
    "currency": ("/units/currency", str, "TEXT", "That of the prices and costs, such as USD."),
    "grade_unit": ("/units/grades", column_unit, "COLUMN:UNIT", "For contained metal, if --metal does not give it."),
    "grid": ("/grid/block_size", triple, "X,Y,Z", "The block size to optimise on."),
    "azimuth": ("/grid/azimuth", float, "DEGREES", "The bearing of that grid's y axis."),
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
    "level_base": ("/design/levels/base", number_or_word, "Z|auto", "The elevation of any one level."),
    "cost_per_stope": ("/design/cost_per_stope", float, "COST", "For boxes and slices."),
    "max_waste_fraction": ("/design/max_waste_fraction", float, "0..1", "For boxes and slices."),
    "min_head_grade": ("/design/min_head_grade", column_and("grade"), "COLUMN:GRADE", "For boxes and slices."),
    "section_length": (
        "/design/section_length",
        length_or_range,
        "LENGTH|MIN,MAX,STEP",
        "For slices: along strike. Given a range, it places the sections.",
    ),
    "rib_pillar": ("/design/rib_pillar", float, "LENGTH", "For slices: between the sections of a level."),
    "sill_pillar": ("/design/sill_pillar", float, "LENGTH", "For slices: left at the top of each level."),
    "short_height": ("/design/height", pair("min", "step"), "MIN,STEP", "For slices: lets a section stop short."),
    "width": ("/design/width", pair("min", "max"), "MIN,MAX", "For slices: across strike."),
    "pillar_width": ("/design/pillar_width", float, "LENGTH", "For slices."),
    "min_dip": ("/design/min_dip", number_or("footwall", "hangingwall"), "DEGREES|FOOT,HANGING", "For slices."),
    "max_strike_angle": ("/design/max_strike_angle", float, "DEGREES", "For slices."),
    "dilution": ("/design/dilution", pair("footwall", "hangingwall"), "FOOT,HANGING", "For slices."),
    "step": ("/design/step", float, "LENGTH", "For slices: the spacing of wall positions."),
    "access_at": ("/design/access/at", point, "EAST,NORTH,Z", "For slices: where the mine is entered."),
    "decline_cost": ("/design/access/decline_cost", float, "COST", "For each unit of depth, with --access-at."),
    "level_cost": ("/design/access/level_cost", float, "COST", "For each mined level, with --access-at."),
    "drive_cost": ("/design/access/drive_cost", float, "COST", "For each unit along strike, with --access-at."),
    "method": ("/solver/method", click.Choice(METHODS), "", "The default is auto."),
    "time_limit": ("/solver/time_limit", float, "SECONDS", "The default is 60."),
    "gap": ("/solver/gap", float, "0..1", "Stop at this proven gap."),
    "threads": ("/solver/threads", int, "N", "The default is all the worker has."),
    "seed": ("/solver/seed", int, "N", "The default is 0."),
}
REPEATED = ("metal", "grade", "null_as_zero", "grade_unit")

reading_options = click.option(
    "--options", type=json_object, metavar="JSON|FILE", help="How to read the model, if it needs saying."
)
service_url = click.option(
    "--url", envvar="OPENSTOPE_URL", help="A running service. Without it, one is started for the run."
)
as_json = click.option("--json", "as_json", is_flag=True, help="Print JSON.")


solids_file = click.Path(exists=True, dir_okay=False, path_type=Path)
SOLIDS_OPTIONS = (
    click.option("--exclude-solids", type=solids_file, multiple=True, help="DXF, OBJ, STL or OMF to keep out of."),
    click.option("--standoff", type=float, metavar="LENGTH", help="How far to keep from --exclude-solids."),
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
    return click.option("--job", type=job_file, metavar="FILE", help="A job in JSON, as --out saves it.")(command)


def options_for(options: Document | None, flags: Mapping[str, Any]) -> Document | None:
    """How to read the model: as --options says, or else as the --job file does."""
    return flags["job"].options() if options is None and flags["job"] else options


def build_job(flags: Mapping[str, Any], varied: Mapping[str, Any] | None = None) -> Document:
    """`varied` holds a value for each field that a study varies, which need not be given twice."""
    job: Document = copy.deepcopy(flags["job"].document) if flags["job"] else {}
    given = {name: flags[name] for name in FLAGS if flags[name] not in (None, ())}
    if len(chosen := given.keys() & {"value", "cutoff", "metal"}) > 1:
        raise click.UsageError(f"Choose one of {' and '.join(f'--{name}' for name in sorted(chosen))}.")
    zeroed, grade_units = given.pop("null_as_zero", ()), given.pop("grade_unit", ())
    try:
        for grade in grade_units:
            put(job, f"/units/grades/{escaped(grade['column'])}", grade["unit"])
        for name, value in given.items():
            for inner, item in (
                value.items() if name == "cutoff" else [("", list(value) if name in REPEATED else value)]
            ):
                put(job, f"{FLAGS[name][0]}/{inner}".rstrip("/"), item)
        for pointer, value in (varied or {}).items():
            put(job, pointer, value)
    except LookupError as error:
        raise click.UsageError(f"That does not have the shape of a job: {error}") from None
    economics = job.get("economics")
    if not isinstance(economics, dict):
        raise click.UsageError(
            "Say what rock is worth, with --value, --metal, --cutoff or --job. `openstope inspect` lists the columns."
        )
    for column in zeroed:
        _metal_named(column, economics)["nulls"] = "zero"
    kinds = {"metals": "metals", "cutoff": "cutoff", "cost_per_tonne": "value_per_tonne"}
    economics.setdefault("kind", next((kind for field, kind in kinds.items() if field in economics), "block_value"))
    if "design" not in job:
        raise click.UsageError("Give a design, with --min-size X,Y,Z or --job.")
    _add_solids(job, flags)
    return job


def _add_solids(job: Document, flags: Mapping[str, Any]) -> None:
    """Each file stands where its id will, once it has been uploaded."""
    if flags["standoff"] is not None and not flags["exclude_solids"]:
        raise click.UsageError("--standoff needs --exclude-solids.")
    if flags["compare"]:
        job["compare"] = {"solids": flags["compare"]}
    for path in flags["exclude_solids"]:
        if not (isinstance(job["design"], dict) and isinstance(job["design"].setdefault("exclude", []), list)):
            raise click.UsageError("That does not have the shape of a job: `design.exclude` must be a list.")
        job["design"]["exclude"].append({"solids": path, "standoff": flags["standoff"] or 0})


def _metal_named(column: str, economics: Document) -> Document:
    metals = economics.get("metals")
    for each in metals if isinstance(metals, list) else ():
        if isinstance(each, dict) and str(each.get("column")).casefold() == column.casefold():
            return each
    raise click.UsageError(f"--null-as-zero names {column!r}, which is not the column of any metal.")
