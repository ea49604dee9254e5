"""Makes a job of a command's flags and its --job file. A flag replaces the file's value, and a note says so."""

import copy
import json
from collections.abc import Mapping, Sequence
from typing import Any

import click

from service.cli.command import note
from service.cli.job.flags import FLAGS, spelt, zones_of
from service.mine.pointer import escaped, put, value_at

Document = dict[str, Any]
Varied = Mapping[str, Sequence[Any]]  # The values of each field that a study varies, by pointer.


def options_for(options: Document | None, flags: Mapping[str, Any]) -> Document | None:
    """How to read the model: as --options says, or else as the --job file does."""
    saved: Document | None = flags["job"].options() if flags["job"] else None
    if options is None:
        return saved
    if saved and saved != options:
        _note_replaced("options", "/block_model/options", saved)
    return options


def build_job(flags: Mapping[str, Any], varied: Varied | None = None) -> Document:
    """A field that is varied need not be given twice."""
    job: Document = copy.deepcopy(flags["job"].document) if flags["job"] else {}
    given = {name: flags[name] for name in FLAGS if flags[name] not in (None, ())}
    if len(chosen := given.keys() & {"value", "cutoff", "metal"}) > 1:
        raise click.UsageError(f"Choose one of {' and '.join(f'--{name}' for name in sorted(chosen))}.")
    if "value" in given and value_at(job, "/economics/cutoff") is not None:
        raise click.UsageError("--value does not apply, since --job values rock by a cut-off. Use --cutoff.")
    if isinstance(model := job.get("block_model"), dict) and model.keys() - {"options"}:
        note("The model that the command names replaces `block_model` of --job.")
    zeroed = given.pop("null_as_zero", ())
    recoveries = _one_a_column("plant_recovery", given.pop("plant_recovery", ()))
    try:
        if given.pop("continuity", False) and value_at(job, FLAGS["continuity"].pointer) is None:
            put(job, FLAGS["continuity"].pointer, {})
        if given.get("layout", value_at(job, "/design/layout")) == "panels" and len(set(given.get("pillar", ()))) == 1:
            given["pillar"] = given["pillar"][:2]
        for name, value in given.items():
            for pointer, part in _fields_of(name, value).items():
                _override(job, name, pointer, part)
        for pointer, values in (varied or {}).items():
            _vary(job, pointer, values)
    except LookupError as error:
        raise click.UsageError(f"That does not have the shape of a job: {error}") from None
    economics = job.get("economics")
    if not isinstance(economics, dict):
        raise click.UsageError(
            "Say what rock is worth, with --value, --metal, --cutoff or --job. `openstope inspect` lists the columns."
        )
    for column in zeroed:
        _metal_named("null_as_zero", column, economics)["nulls"] = "zero"
    for each in recoveries:
        _metal_named("plant_recovery", each["column"], economics)["recovery"] = each["recovery"]
    kinds = {"metals": "metals", "cutoff": "cutoff", "cost_per_tonne": "value_per_tonne"}
    economics.setdefault("kind", next((kind for field, kind in kinds.items() if field in economics), "block_value"))
    if "design" not in job:
        raise click.UsageError("Give a design, with --min-size X,Y,Z or --job.")
    _add_zones_and_solids(job, flags)
    return job


def _fields_of(name: str, value: Any) -> Document:
    """What a flag sets, by pointer. The value of a flag that may be repeated is a tuple."""
    pointer = FLAGS[name].pointer
    match name:
        case "cutoff":
            return {f"/economics/{field}": part for field, part in value.items()}
        case "dilution":
            return {f"{pointer}/{field}": part for field, part in value.items()}
        case "grade_unit":
            return {f"{pointer}/{escaped(each['column'])}": each["unit"] for each in _one_a_column(name, value)}
        case "metal":
            return {pointer: _one_a_column(name, value)}
        case "grade":
            return {pointer: list(dict.fromkeys(value))}
        case "barren":
            return {pointer: _one_or_several(_joined(value))}
        case "by":
            return {pointer: _one_or_several(list(dict.fromkeys(value)))}
        case "realisations":
            return {pointer: {each["column"]: each["realisations"] for each in _one_a_column(name, value)}}
        case "reserve_class":
            return {pointer: {each["column"]: each["in"] for each in _joined(value)}}
    return {pointer: value}


def _one_a_column(name: str, items: Sequence[Document]) -> list[Document]:
    by_column: dict[str, Document] = {}
    for item in items:
        if by_column.setdefault(item["column"], item) != item:
            raise click.UsageError(f"{spelt(name)} gives {item['column']} in two ways. Keep one.")
    return list(by_column.values())


def _joined(rules: Sequence[Document]) -> list[Document]:
    """One for each column or name, with all its values."""
    values: dict[str, list[str]] = {}
    for rule in rules:
        values.setdefault(rule["column"], []).extend(rule["in"])
    return [{"column": column, "in": list(dict.fromkeys(own))} for column, own in values.items()]


def _one_or_several(items: list[Any]) -> Any:
    return items[0] if len(items) == 1 else items


def _override(job: Document, name: str, pointer: str, value: Any) -> None:
    if (former := value_at(job, pointer)) not in (None, value):
        _note_replaced(name, pointer, former)
    put(job, pointer, value)


def _note_replaced(name: str, pointer: str, former: Any) -> None:
    note(f"{spelt(name)} replaces `{pointer[1:].replace('/', '.')}` of --job, which was {_shown(former)}.")


def _vary(job: Document, pointer: str, values: Sequence[Any]) -> None:
    former = value_at(job, pointer)
    if former is not None and pointer.startswith("/economics"):
        return  # Each run's layout is also valued under it.
    if former not in (None, *values):
        note(f"--vary replaces {_shown(former)} at {pointer}, so no run has that value.")
    put(job, pointer, copy.deepcopy(values[0]))


def _shown(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False, default=str)


def _add_zones_and_solids(job: Document, flags: Mapping[str, Any]) -> None:
    """Each file stands where its id will, once it has been uploaded."""
    zones = [zone for _, zone in zones_of(flags)]
    if flags["standoff"] is not None and not zones:
        raise click.UsageError("--standoff needs one of the --exclude-… flags.")
    if flags["compare"]:
        _override(job, "compare", "/compare", {"solids": flags["compare"]})
    if flags["deplete"]:
        _override(job, "deplete", "/deplete", [{"solids": path} for path in dict.fromkeys(flags["deplete"])])
    for zone in zones:
        if not (isinstance(job["design"], dict) and isinstance(job["design"].setdefault("exclude", []), list)):
            raise click.UsageError("That does not have the shape of a job: `design.exclude` must be a list.")
        job["design"]["exclude"].append(zone | {"standoff": flags["standoff"] or 0})


def _metal_named(flag: str, column: str, economics: Document) -> Document:
    metals = economics.get("metals")
    for each in metals if isinstance(metals, list) else ():
        if isinstance(each, dict) and str(each.get("column")).casefold() == column.casefold():
            return each
    raise click.UsageError(f"{spelt(flag)} names {column!r}, which is not the column of any metal.")
