"""Puts the service's faults and warnings in terms of the command's flags, by their codes and the fields they name."""

import json
import shlex
from collections.abc import Iterable, Mapping
from typing import Any

from service.cli.job import flags
from service.mine.geometry.grid import AXES
from service.mine.pointer import steps_of, value_at

Document = Mapping[str, Any]

# The name of the flag for each field. An object that no flag sets whole goes by the flag of its chief part.
FIELDS = {flag.pointer: name for name, flag in flags.FLAGS.items()} | {
    "/compare": "compare",
    "/deplete": "deplete",
    "/design/levels": "level_height",
    "/grid": "grid",
}
EITHER_DENSITY = "--density-column or --density"
# `slices` and `panels` each have these fields, with other parts. By layout: the other's flags, and its own.
CROSSED = {
    ("panels", "/design/dilution"): (("dilution",), "--dilution-floor and --dilution-back"),
    ("panels", "/design/height"): (("short_height",), "--min-height and --max-height"),
    ("slices", "/design/dilution"): (("dilution_floor", "dilution_back"), "--dilution"),
    ("slices", "/design/height"): (("min_height", "max_height"), "--short-height"),
}


def in_flags(message: Document) -> str:
    """A fault's or a warning's detail. A field that no flag sets keeps its name, by which a --job file sets it."""
    detail: str = message["detail"]
    for field in sorted(message.get("fields", ()), key=lambda field: -len(field["text"])):
        detail = detail.replace(field["text"], _as_typed(field) or field["text"])
    # A flag that is shown with its value can be copied, so no full stop may follow it.
    return detail.removesuffix(".") if detail.endswith("}'.") else detail


def _as_typed(field: Document) -> str | None:
    pointer = field["pointer"]
    outer, _, part = pointer.rpartition("/")
    if outer == "/options" and "suggested" in field:
        return f"--options {shlex.quote(json.dumps({part: field['suggested']}, ensure_ascii=False))}"
    if outer == "/options":
        return f"`{part}` in --options"
    if pointer == "/economics/density":
        return EITHER_DENSITY
    if pointer in FIELDS:
        return flags.spelt(FIELDS[pointer])
    return f"the {part} of {flags.spelt(FIELDS[outer])}" if outer in FIELDS else None


def explained(faults: Iterable[Document], warnings: Iterable[Document], given: Document) -> str:
    """`given` holds the command's flags."""
    lines = [_line(fault, given) for fault in faults]
    lines += [f"Warning: {in_flags(warning)}" for warning in warnings]
    return "\n       ".join(dict.fromkeys(lines))


def _line(fault: Document, given: Document) -> str:
    pointer: str = fault["pointer"]
    code = fault.get("code")  # A service of an earlier version gives none.
    if pointer == "/job" or pointer.startswith("/job/"):
        pointer = pointer.removeprefix("/job")
    if crossed := _crossed(pointer, given):
        return crossed
    place = _place(pointer, given)
    if code == "required" and place:
        return f"{place} is needed."
    if code == "unknown_field" and pointer in FIELDS and _is_given(FIELDS[pointer], given):
        return f"{place} does not apply to {_chosen(pointer, given)}."
    if code == "unknown_field" and (inner := _given_within(pointer, given)):
        return f"{' and '.join(inner)} cannot be used with {_chosen(pointer, given)}."
    return f"{place}: {in_flags(fault)}" if place else in_flags(fault)


def _layout(given: Document) -> object:
    return given.get("layout") or (given.get("job") and value_at(given["job"].document, "/design/layout"))


def _crossed(pointer: str, given: Document) -> str | None:
    for (layout, field), (others, own) in CROSSED.items():
        wrong = [flags.spelt(name) for name in others if _is_given(name, given)]
        if wrong and layout == _layout(given) and f"{pointer}/".startswith(f"{field}/"):
            return f"{' and '.join(wrong)} cannot be used with --layout {layout}. Use {own}."
    return None


def _chosen(pointer: str, given: Document) -> str:
    if pointer.startswith("/economics"):
        return "this way of valuing rock"
    return f"--layout {given['layout']}" if given.get("layout") else "this layout. Choose another with --layout"


def _is_given(name: str, given: Document) -> bool:
    return given.get(name) not in (None, ())


def _given_within(pointer: str, given: Document) -> list[str]:
    within = (name for field, name in FIELDS.items() if field.startswith(f"{pointer}/") and _is_given(name, given))
    return [flags.spelt(name) for name in within]


def _place(pointer: str, given: Document) -> str:
    """The flag that set a field, or that would. If a --job file set it, its name there."""
    steps = steps_of(pointer)
    match steps:
        case [] | ["file"]:
            return ""
        case ["options", *inner]:
            return f"`{'.'.join(inner)}` in --options" if inner else "--options"
        case ["vary", *inner]:
            return f"--vary {_varied(inner[0])}" if inner else "--vary"
        case ["economics", "column" | "cutoff"] if _is_given("cutoff", given):
            return "--cutoff"
        case ["design", "height"] if _layout(given) == "panels":
            return "--min-height with --max-height"
        case ["design", "height", part] if _is_given("short_height", given):
            return f"--short-height ({part})"
        case ["economics", "density"]:
            return EITHER_DENSITY
        case ["design", "exclude", number, field, *_] if flag := _zone_flag(number, given):
            return "--standoff" if field == "standoff" else flag
    field = max((field for field in FIELDS if f"{pointer}/".startswith(f"{field}/")), key=len, default="")
    if not field or (not _is_given(FIELDS[field], given) and _in_job_file(field, given)):
        return f"`{'.'.join(steps)}` in --job"
    return flags.spelt(FIELDS[field]) + _part(FIELDS[field], steps[field.count("/") :], given)


def _varied(pointer: str) -> str:
    return flags.spelt(FIELDS[pointer]).removeprefix("--") if pointer in FIELDS else pointer


def _zone_flag(number: str, given: Document) -> str | None:
    """The flag that gave this zone, unless a --job file did."""
    in_the_file = value_at(given["job"].document, "/design/exclude") if given.get("job") else None
    place = int(number) - len(in_the_file or ())
    return flags.spelt(flags.zones_of(given)[place][0]) if place >= 0 else None


def _in_job_file(pointer: str, given: Document) -> bool:
    return bool(given.get("job")) and value_at(given["job"].document, pointer) is not None


def _part(name: str, steps: list[str], given: Document) -> str:
    """Which part of a flag's value is meant."""
    if steps and name in ("metal", "grade") and _is_given(name, given):
        items = given[name]
        item = [each for place, each in enumerate(items) if each not in items[:place]][int(steps[0])]
        steps = [item["column"] if isinstance(item, dict) else item, *steps[1:]]
    elif steps and steps[0] in ("0", "1", "2") and name in flags.FLAGS and flags.FLAGS[name].form.startswith("X,Y"):
        steps = [AXES[int(steps[0])]]
    return f" ({' '.join(steps).replace('_', ' ')})" if steps else ""
