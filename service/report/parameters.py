"""What a study varies, in a planner's words and with the job's units."""

import copy
import json
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from service.mine.pointer import put
from service.mine.request.units import spelt
from service.mine.stopes.stope import about
from service.report.measures import exact, with_unit

Job = Mapping[str, Any]  # As JSON. It may be one that was refused, so no part of it is sure to be there.

LENGTH = "{length}"
# By pointer, with * for a place in a list. A field that is not here is named by its pointer, and has no unit.
FIELDS: Mapping[str, tuple[str, str]] = {
    "/block_model": ("Block model", ""),
    "/block_model/id": ("Block model", ""),
    "/grid/azimuth": ("Grid azimuth", "°"),
    "/grid/block_size": ("Block size", LENGTH),
    "/grid/origin": ("Grid origin", LENGTH),
    "/grid/shape": ("Grid shape", "blocks"),
    "/economics/cutoff": ("Cut-off grade", "{cutoff}"),
    "/economics/cost_per_tonne": ("Cost a tonne", "{currency}/t"),
    "/economics/mining_cost": ("Mining cost", "{currency}/t"),
    "/economics/processing_cost": ("Processing cost", "{currency}/t"),
    "/economics/missing": ("Value of an absent block", "{currency}"),
    "/economics/density/default": ("Default density", "t/{length}³"),
    "/economics/barren/in": ("Barren classes", ""),
    "/economics/metals/*/price": ("{item} price", "{currency}/{price_unit}"),
    "/economics/metals/*/selling_cost": ("{item} selling cost", "{currency}/{price_unit}"),
    "/economics/metals/*/recovery": ("{item} plant recovery", ""),
    "/economics/metals/*/payable": ("{item} payable", ""),
    "/design/min_size": ("Minimum size", LENGTH),
    "/design/max_size": ("Maximum size", LENGTH),
    "/design/pillar": ("Pillar", LENGTH),
    "/design/levels/height": ("Level height", LENGTH),
    "/design/levels/base": ("Level base", LENGTH),
    "/design/levels/floors": ("Level floors", LENGTH),
    "/design/max_hydraulic_radius": ("Largest hydraulic radius", LENGTH),
    "/design/cost_per_stope": ("Cost of a stope", "{value}"),
    "/design/max_waste_fraction": ("Most waste", ""),
    "/design/min_head_grade/grade": ("Least head grade", "{head_grade}"),
    "/design/section_length": ("Section length", LENGTH),
    "/design/rib_pillar": ("Rib pillar", LENGTH),
    "/design/sill_pillar": ("Sill pillar", LENGTH),
    "/design/height": ("Height of short stopes", LENGTH),
    "/design/width": ("Width", LENGTH),
    "/design/width/min": ("Minimum width", LENGTH),
    "/design/width/max": ("Maximum width", LENGTH),
    "/design/pillar_width": ("Pillar width", LENGTH),
    "/design/min_dip": ("Flattest dip", "°"),
    "/design/max_strike_angle": ("Most turn from strike", "°"),
    "/design/step": ("Wall step", LENGTH),
    "/design/dilution": ("Dilution", LENGTH),
    "/design/access/at": ("Entry", LENGTH),
    "/design/access/decline_cost": ("Decline cost", "{value}/{length}"),
    "/design/access/level_cost": ("Level cost", "{value}"),
    "/design/access/drive_cost": ("Drive cost", "{value}/{length}"),
    "/design/exclude/*/min": ("{item} low corner", LENGTH),
    "/design/exclude/*/max": ("{item} high corner", LENGTH),
    "/design/exclude/*/standoff": ("{item} standoff", LENGTH),
    "/solver/time_limit": ("Time limit", "s"),
    "/solver/gap": ("Gap to stop at", ""),
}
SIDES = ("/grid/block_size", "/grid/shape", "/design/min_size", "/design/max_size", "/design/pillar")
PLACES = ("/grid/origin", "/design/access/at", "/design/exclude/*/min", "/design/exclude/*/max")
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
        if _at(shared, pointer) is not None:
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
    if pointer in SIDES and isinstance(value, list):
        return " × ".join(written("", side) for side in value)
    return json.dumps(value, ensure_ascii=False)


def _parameter(pointer: str, job: Job) -> Parameter:
    in_list = IN_LIST.match(pointer)
    item = in_list[0] if in_list else ""
    pattern = f"{item.rpartition('/')[0]}/*{pointer.removeprefix(item)}" if in_list else pointer
    parent, _, part = pattern.rpartition("/")
    if pattern in FIELDS:
        name, unit = FIELDS[pattern]
    elif parent in FIELDS and parent != "/block_model":
        name, unit = FIELDS[parent]
        name = f"{name} {_part_name(parent, part)}"
    elif in_list:
        name, unit = "{item} " + _plain_words(pointer.removeprefix(item)), ""
    else:
        words = _plain_words(re.sub("^/(design|economics|solver)/", "", pointer))
        name, unit = words[:1].upper() + words[1:], ""
    if in_list:
        name = name.replace("{item}", _item_name(item, int(in_list[1]), job), 1)
    return Parameter(pointer, name.strip(), _unit(unit, item, job))


def _plain_words(steps: str) -> str:
    return re.sub("[/_]", " ", steps).strip().replace("~1", "/").replace("~0", "~")


def _part_name(parent: str, part: str) -> str:
    if parent in SIDES:
        return AXES.get(part, part)
    if parent in PLACES:
        return COMPASS.get(part, part)
    return f"no. {int(part) + 1}" if re.fullmatch("[0-9]{1,8}", part) else f"({_plain_words(part)})"


def _item_name(item: str, place: int, job: Job) -> str:
    if item.startswith("/design"):
        return f"Zone {place + 1}"
    return _text(job, f"{item}/column") or f"Metal {place + 1}"


def _unit(template: str, item: str, job: Job) -> str | None:
    """None if the job leaves out any unit that this one is made of."""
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
    known = all(stated[name] for name in re.findall(r"{(\w+)}", template))
    return template.format_map(stated) if template and known else None


def _grade_unit(job: Job, column: str | None) -> str | None:
    stated, metals = _at(job, "/units/grades"), _at(job, "/economics/metals")
    units = dict(stated) if isinstance(stated, dict) else {}
    for metal in metals if isinstance(metals, list) else ():
        units[_text(metal, "/column") or ""] = _text(metal, "/unit")
    unit = column and units.get(spelt(column, list(units)))
    return unit if isinstance(unit, str) else None


def _text(document: Any, pointer: str) -> str | None:
    found = _at(document, pointer)
    return found if isinstance(found, str) else None


def _at(document: Any, pointer: str) -> Any:
    for step in pointer.split("/")[1:]:
        if isinstance(document, list):
            document = {str(place): item for place, item in enumerate(document)}
        if not isinstance(document, dict):
            return None
        document = document.get(step.replace("~1", "/").replace("~0", "~"))
    return document
