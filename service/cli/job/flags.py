"""The flags that describe a job, and the field that each one sets.

A field of plain numbers or words gets its flag from its declaration. Only those with a syntax of their own are here.
"""

import typing
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

import click

from service.cli.job import values
from service.cli.job.values import NamedNumbers, number
from service.mine.economics.rates import Varying
from service.mine.fields import Declared, fields_of
from service.mine.layouts.table import LAYOUTS
from service.mine.model.exclusion import UPLOAD_FIELDS
from service.mine.notice import figure
from service.mine.request.catalogue import Entry, catalogue, item_types, records_among


@dataclass(frozen=True)
class Flag:
    pointer: str  # Where its value goes in the job.
    type: Any
    form: str  # How its value is typed.
    help: str
    repeats: bool = False


WRITTEN_FLAGS = {
    "value": Flag("/economics/column", str, "COLUMN", "Each block's value. With --cost-per-tonne, its value a tonne."),
    "cutoff": Flag("/economics/cutoff", values.column_and_cutoff, "COLUMN:GRADE", "Maximise metal above a cut-off."),
    "metal": Flag("/economics/metals", values.metal, "SPEC", f"{values.METAL_FORM}, as in ZN:%:2800/t:0.9", True),
    "null_as_zero": Flag("/economics/metals/*/nulls", str, "COLUMN", "A metal whose null grades count as zero.", True),
    "barren": Flag("/economics/barren", values.barren, "COLUMN:VALUE,...", "Cells whose grades count as zero.", True),
    "plant_recovery": Flag(
        "/economics/metals/*/recovery",
        values.plant_recovery,
        "METAL=RECOVERY",
        "A metal's recovery, in any of the forms that a cost takes.",
        True,
    ),
    "realisations": Flag(
        "/economics/realisations",
        values.realisations,
        "NAME=PATTERN",
        "Simulated columns, as in 'NSR=NSR_*'. NAME then means their mean.",
        True,
    ),
    "by": Flag("/report/by", str, "COLUMN", "Report the rock of each class in this column.", True),
    "reserve_class": Flag(
        "/report/reserve/classes", values.reserve_class, "NAME=VALUE,...", "A class of reserve, as in Proved=1.", True
    ),
    "grade": Flag("/report/grades", str, "COLUMN", "A further grade to report.", True),
    "grade_unit": Flag("/units/grades", values.column_unit, "COLUMN:UNIT", "If --metal does not give it.", True),
    "min_head_grade": Flag(
        "/design/min_head_grade",
        values.column_and_grade,
        "COLUMN:GRADE",
        "Least head grade. [boxes, slices, panels] With dilution.",
    ),
    "continuity": Flag(
        "/design/continuity",
        bool,
        "",
        "Continuity. [slices, panels] Stopes that share a side are in line, or a pillar's width apart. "
        "It takes no value: see --max-offset.",
    ),
    "pillar": Flag(
        "/design/pillar", values.pillar, "X,Y[,Z]", "Pillar. The least rock between stopes. [panels] Along x and y."
    ),
    "min_height": Flag("/design/height/min", number, "NUMBER", "Minimum height. [panels] Vertical, before dilution."),
    "max_height": Flag("/design/height/max", number, "NUMBER", "Maximum height. [panels]"),
    "dilution": Flag(
        "/design/dilution",
        NamedNumbers(("footwall", "hangingwall"), "0.3,0.6"),
        "FOOT,HANGING",
        "Wall dilution. [slices] Thicknesses.",
    ),
}
# A written flag sets these, or they name files or zones, which have flags that are not plain fields.
NO_PLAIN_FLAG = (
    "/economics/kind",
    "/economics/barren/",
    "/design/min_head_grade/",
    "/design/dilution/footwall",
    "/design/dilution/hangingwall",
    "/design/exclude",
    "/compare",
    "/deplete",
    "/base_economics",
)
EXAMPLES = {"min": "10", "max": "20", "step": "5", "width": "4.5", "height": "5"}


def _all_flags() -> Iterator[tuple[str, Flag]]:
    written = {flag.pointer: name for name, flag in WRITTEN_FLAGS.items()}
    whole: list[str] = []  # Objects that one flag sets.
    for pointer, entries in catalogue().items():
        if pointer in written:
            yield written[pointer], WRITTEN_FLAGS[written[pointer]]
        elif "*" not in pointer and not pointer.startswith((*NO_PLAIN_FLAG, *whole)):
            field = max((entry.field for entry in entries), key=lambda field: len(field.types))
            if syntax := _syntax(entries, field):
                name = field.asked.flag or "_".join(pointer.split("/")[2:])
                whole.append(f"{pointer}/")
                yield name, Flag(pointer, *syntax, _help(entries))


def _syntax(entries: Sequence[Entry], field: Declared) -> tuple[Any, str] | None:
    """The flag's type and form. None for an object whose parts have flags of their own."""
    kind = field.asked.kind
    if Varying in field.types:
        return values.rate, values.RATE_FORM
    if records := records_among(field.types):
        parts = fields_of(records[0])
        if len(records) > 1 or not all(part.required and part.types == (float,) for part in parts):
            return None
        names = tuple(part.name for part in parts)
        or_one = float in field.types
        example = ",".join(EXAMPLES[name] for name in names) if names[0] in EXAMPLES else "52.5"
        return NamedNumbers(names, example, or_one), "NUMBER|" * or_one + ",".join(names).upper()
    literals = [each for entry in entries for each in entry.field.types if typing.get_origin(each) is Literal]
    if words := list(dict.fromkeys(word for each in literals for word in typing.get_args(each))):
        return (
            (values.number_or_word, f"NUMBER|{'|'.join(words)}") if float in field.types else (click.Choice(words), "")
        )
    if typing.get_origin(field.types[0]) is tuple:
        if len(typing.get_args(field.types[0])) == 2:
            return values.pair, "X,Y"
        return (values.point, "EAST,NORTH,Z") if kind.names == "place" else (values.triple, "X,Y,Z")
    if item_types(field):
        return values.several_numbers, "NUMBER,..."
    plain = {float: (number, "NUMBER"), int: (int, "N"), str: (str, "COLUMN" if kind.names else "TEXT")}
    return plain[field.types[0]]


def _help(entries: Sequence[Entry]) -> str:
    field = entries[0].field
    layouts_by_description: dict[str, list[str]] = {}
    for entry in entries:
        layouts_by_description.setdefault(entry.field.asked.description, []).extend(filter(None, [entry.layout]))
    sentences = [f"{field.asked.label}."]
    for description, layouts in layouts_by_description.items():
        if 0 < len(layouts) < len(LAYOUTS):
            sentences.append(f"[{', '.join(layouts)}]")
        sentences.append(description)
    if Varying in field.types:
        sentences.append(f"By elevation, it is as in {values.BY_ELEVATION}.")
    if field.default is not None:
        sentences.append(
            f"The default is {field.default if isinstance(field.default, str) else figure(field.default)}."
        )
    return " ".join(filter(None, sentences))


FLAGS = {"name": Flag("/name", str, "TEXT", "The job's name."), **dict(_all_flags())}

reading_options = click.option(
    "--options", type=values.json_object, metavar="JSON|FILE", help="How to read the model, if it needs saying."
)
service_url = click.option(
    "--url", envvar="OPENSTOPE_URL", help="A running service. Without it, one is started for the run."
)
as_json = click.option("--json", "as_json", is_flag=True, help="Print JSON.")


solids_file = click.Path(exists=True, dir_okay=False, path_type=Path)
ZONES_AND_SOLIDS = (
    click.option("--exclude-solids", type=solids_file, multiple=True, help="DXF, OBJ, STL or OMF to keep out of."),
    click.option(
        "--exclude-box",
        type=values.box,
        multiple=True,
        metavar="E,N,Z,E,N,Z",
        help="Two corners of a box to keep out of.",
    ),
    click.option(
        "--exclude-cells",
        type=values.excluded_cells,
        multiple=True,
        metavar="COLUMN:VALUE,...",
        help="Cells to keep out of.",
    ),
    click.option(
        "--exclude-range",
        type=values.excluded_range,
        multiple=True,
        metavar="COLUMN:FROM:TO",
        help="Cells to keep out of, by a range of numbers. Either end may be empty.",
    ),
    click.option(
        "--exclude-above", type=solids_file, multiple=True, help="A surface to keep below, such as topography."
    ),
    click.option("--exclude-below", type=solids_file, multiple=True, help="A surface to keep above."),
    click.option("--standoff", type=number, metavar="LENGTH", help="How far to keep from all that those exclude."),
    click.option(
        "--deplete", type=solids_file, multiple=True, help="Solids that are mined out. Stopes may pass through."
    ),
    click.option("--compare", type=solids_file, help="Your stopes as DXF, OBJ, STL or OMF, to value beside the best."),
)


def spelt(name: str) -> str:
    return "--" + name.replace("_", "-")


def zones_of(given: Mapping[str, Any]) -> list[tuple[str, dict[str, Any]]]:
    """The zones that the flags exclude, each with its flag's name. They follow those of a --job file."""
    files = {f"exclude_{field}": field for field in UPLOAD_FIELDS}
    zones = [(name, {field: path}) for name, field in files.items() for path in dict.fromkeys(given.get(name, ()))]
    typed = ("exclude_box", "exclude_cells", "exclude_range")
    return zones + [(name, zone) for name in typed for zone in given.get(name, ())]


def flags_for(job: Mapping[str, Any], at: str = "") -> list[str]:
    """The words that would set these parts of a job. Each part must have a flag that takes plain numbers or a word."""
    names = {flag.pointer: name for name, flag in FLAGS.items()}
    words = []
    for field, value in job.items():
        if (pointer := f"{at}/{field}") not in names:
            words += flags_for(value, pointer)
            continue
        if FLAGS[names[pointer]].type is bool:
            words += [spelt(names[pointer]), *flags_for(value, pointer)]
            continue
        if isinstance(value, dict):  # Some of its parts may have flags of their own.
            apart = {part: inner for part, inner in value.items() if f"{pointer}/{part}" in names}
            words += flags_for(apart, pointer)
            if not (value := {part: inner for part, inner in value.items() if part not in apart}):
                continue
        parts = value.values() if isinstance(value, dict) else value if isinstance(value, list | tuple) else [value]
        words += [spelt(names[pointer]), ",".join(part if isinstance(part, str) else figure(part) for part in parts)]
    return words


def job_flags(command: Any) -> Any:
    for option in reversed(ZONES_AND_SOLIDS):
        command = option(command)
    for name, flag in reversed(FLAGS.items()):
        option = click.option(
            spelt(name), type=flag.type, metavar=flag.form or None, help=flag.help, multiple=flag.repeats
        )
        if flag.type is bool:
            option = click.option(spelt(name), is_flag=True, default=None, help=flag.help)
        command = option(command)
    return click.option("--job", type=values.job_file, metavar="FILE", help="A job in JSON, as --out saves it.")(
        command
    )
