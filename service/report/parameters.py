"""What a study varies, in a planner's words and with the job's units."""

import copy
import json
import re
import typing
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from service.mine.fields import SHARE, Declared, about, unit_in
from service.mine.pointer import put, value_at
from service.mine.request.catalogue import catalogue
from service.mine.request.units import spelt
from service.report.measures import exact, with_unit

Job = Mapping[str, Any]  # As JSON. It may be one that was refused, so no part of it is sure to be there.

OTHER_NAMES = {"/block_model": "Block model", "/block_model/id": "Block model"}
AXES = {"0": "x", "1": "y", "2": "z"}
COMPASS = {"0": "east", "1": "north", "2": "elevation"}
IN_LIST = re.compile(r"/(?:economics/metals|design/exclude)/([0-9]{1,8})(?=/|$)")


@dataclass(frozen=True)
class Parameter:
    pointer: str = field(metadata=about("A key of `vary`."))
    name: str = field(metadata=about("For people to read. Its wording may change."))
    unit: str | None = field(metadata=about("Null unless the job states it, and all the runs share it."))


def parameters_of(pointers: Iterable[str], job: Job) -> list[Parameter]:
    return [_parameter(pointer, job) for pointer in pointers]


def shared_part(job: Job, varied: Iterable[str]) -> Job:
    """Without the fields that differ from run to run, so that no name or unit is taken from one of them."""
    shared = {name: copy.deepcopy(job.get(name, {})) for name in ("economics", "design", "units")}
    for pointer in varied:
        if value_at(shared, pointer) is not None:
            put(shared, pointer, None)
    return shared


def run_label(values: Mapping[str, Any], job: Job) -> str:
    """As in "Minimum size x = 25 m, ZN price = 2,400 USD/t"."""
    settings = []
    for parameter in parameters_of(values, job):
        value = values[parameter.pointer]
        unit = None if value is None or isinstance(value, str) else parameter.unit
        settings.append(f"{parameter.name} = {with_unit(written(parameter.pointer, value), unit)}")
    return ", ".join(settings)


def written(pointer: str, value: Any) -> str:
    if isinstance(value, str):
        return value
    if type(value) in (int, float) and abs(value) < 1e15:
        return exact(value)
    if _is_sides(_declared(pointer)) and isinstance(value, list):
        return " × ".join(written("", side) for side in value)
    return json.dumps(value, ensure_ascii=False)


def _declared(pattern: str, layout: str | None = None) -> Declared | None:
    entries = sorted(catalogue().get(pattern, ()), key=lambda entry: entry.layout not in (layout, None))
    return entries[0].field if entries and entries[0].field.asked.label else None


def _is_sides(field: Declared | None) -> bool:
    return field is not None and typing.get_origin(field.types[0]) is tuple and field.asked.kind.names != "place"


def _parameter(pointer: str, job: Job) -> Parameter:
    in_list = IN_LIST.match(pointer)
    item = in_list[0] if in_list else ""
    pattern = f"{item.rpartition('/')[0]}/*{pointer.removeprefix(item)}" if in_list else pointer
    parent, _, part = pattern.rpartition("/")
    layout = _text(job, "/design/layout")
    if field := _declared(pattern, layout):
        name = str(field.asked.label)
    elif parent.count("/") > 1 and part != "*" and (field := _declared(parent, layout)):
        name = f"{field.asked.label} {_part_name(field, part)}"
    else:
        words = _plain_words(re.sub("^/(design|economics|solver)/", "", pointer.removeprefix(item)))
        name = OTHER_NAMES.get(pointer, words[:1].upper() + words[1:])
    if in_list:
        name = f"{_item_name(item, int(in_list[1]), job)} {name[:1].lower()}{name[1:]}"
    unit = field.asked.kind.unit if field and field.asked.kind.unit != SHARE.unit else ""
    return Parameter(pointer, name.strip(), _unit(unit, item, job))


def _plain_words(steps: str) -> str:
    return re.sub("[/_]", " ", steps).strip().replace("~1", "/").replace("~0", "~")


def _part_name(whole: Declared, part: str) -> str:
    if typing.get_origin(whole.types[0]) is tuple:
        return (AXES if _is_sides(whole) else COMPASS).get(part, part)
    return f"no. {int(part) + 1}" if re.fullmatch("[0-9]{1,8}", part) else f"({_plain_words(part)})"


def _item_name(item: str, place: int, job: Job) -> str:
    if item.startswith("/design"):
        return f"Zone {place + 1}"
    return _text(job, f"{item}/column") or f"Metal {place + 1}"


def _unit(template: str, item: str, job: Job) -> str | None:
    currency, kind = _text(job, "/units/currency"), _text(job, "/economics/kind")
    cutoff = _grade_unit(job, _text(job, "/economics/column"))
    stated = {
        "length": _text(job, "/units/length"),
        "currency": currency,
        "value": (cutoff and f"{cutoff} × t") if kind == "cutoff" else kind and currency,
        "price_unit": _text(job, f"{item}/price_unit"),
        "cutoff": cutoff,
        "head_grade": _grade_unit(job, _text(job, "/design/min_head_grade/column")),
    }
    return unit_in(template, stated)


def _grade_unit(job: Job, column: str | None) -> str | None:
    stated, metals = value_at(job, "/units/grades"), value_at(job, "/economics/metals")
    units = dict(stated) if isinstance(stated, dict) else {}
    for metal in metals if isinstance(metals, list) else ():
        units[_text(metal, "/column") or ""] = _text(metal, "/unit")
    unit = column and units.get(spelt(column, list(units)))
    return unit if isinstance(unit, str) else None


def _text(document: Any, pointer: str) -> str | None:
    found = value_at(document, pointer)
    return found if isinstance(found, str) else None
