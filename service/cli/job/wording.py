"""Puts the service's messages, which name a job's fields, in terms of the command's flags."""

import json
import re
import shlex
from collections.abc import Iterable, Mapping
from typing import Any

from service.cli.job import flags, values
from service.mine.geometry.grid import AXES

Document = Mapping[str, Any]

MISSING = "Missing data for required field."
# The flags that FLAGS does not place, or does not place exactly.
OTHER_FIELDS = {"/economics/cutoff": "cutoff", "/compare": "compare", "/design/levels": "level_height"}
FIELDS = {
    pointer: name for name, (pointer, *_) in flags.FLAGS.items() if name not in ("cutoff", "null_as_zero")
} | OTHER_FIELDS
OPTION_AND_VALUE = re.compile(r"`options\.(?P<option>[a-z_]+)`(?P<link> to |, as in |, such as )")
PHRASES = {
    'set its `nulls` to "zero"': "name it in --null-as-zero",
    "Give `column`, `default` or both.": "Give --density-column, --density or both.",
    "upload with `options.": "read it with `options.",
    "`grid`": "--grid",
    "`economics.density`": "--density-column or --density",
}


def in_flags(detail: str) -> str:
    """A field that no flag sets keeps its name, by which a --job file sets it."""
    detail = _with_whole_options(detail)
    for phrase, instead in PHRASES.items():
        detail = detail.replace(phrase, instead)
    return re.sub(r"`([a-z_.]+)`", lambda field: _flag_for(field[1]) or field[0], detail)


def _with_whole_options(detail: str) -> str:
    """A value that is suggested for a reading option is shown as the flag that can be typed."""
    for advice in reversed(list(OPTION_AND_VALUE.finditer(detail))):
        try:
            value, end = json.JSONDecoder().raw_decode(detail, advice.end())
        except ValueError:
            continue
        flag = f"--options {shlex.quote(json.dumps({advice['option']: value}, ensure_ascii=False))}"
        wording = f"--options, as in {flag}" if advice["link"] != " to " else flag
        rest = detail[end:]
        detail = detail[: advice.start()] + wording + ("" if rest == "." else rest)
    return detail


def _flag_for(field: str) -> str | None:
    if field.startswith("options."):
        return f"`{field.removeprefix('options.')}` in --options"
    path = field.replace(".", "/")
    for pointer in f"/{path}", f"/design/{path}", f"/economics/{path}":
        outer, _, part = pointer.rpartition("/")
        if pointer in FIELDS and field != "column":
            return flags.spelt(FIELDS[pointer])
        if outer in FIELDS:
            return f"the {part} of {flags.spelt(FIELDS[outer])}"
    return None


def explained(faults: Iterable[Document], warnings: Iterable[Document], given: Document) -> str:
    """`given` holds the command's flags."""
    lines = [_line(fault["pointer"], fault["detail"], given) for fault in faults]
    lines += [f"Warning: {in_flags(warning['detail'])}" for warning in warnings]
    return "\n       ".join(dict.fromkeys(lines))


def _line(pointer: str, detail: str, given: Document) -> str:
    if pointer == "/job" or pointer.startswith("/job/"):
        pointer = pointer.removeprefix("/job")
    place = _place(pointer, given)
    if detail == MISSING:
        return f"{place} is needed."
    if detail.startswith("Unknown field.") and pointer in FIELDS and _is_given(FIELDS[pointer], given):
        return f"{place} does not apply to {_chosen(pointer, given)}."
    if detail.startswith("Unknown field.") and (inner := _given_within(pointer, given)):
        return f"{' and '.join(inner)} cannot be used with {_chosen(pointer, given)}."
    return f"{place}: {in_flags(detail)}" if place else in_flags(detail)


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
    steps = [step.replace("~1", "/").replace("~0", "~") for step in pointer.split("/")[1:]]
    match steps:
        case [] | ["file"]:
            return ""
        case ["options", *inner]:
            return f"`{'.'.join(inner)}` in --options" if inner else "--options"
        case ["vary", *inner]:
            return f"--vary {_varied(inner[0])}" if inner else "--vary"
        case ["economics", "column" | "cutoff"] if _is_given("cutoff", given):
            return "--cutoff"
        case ["economics", "density"]:
            return "--density-column or --density"
        case ["design", "exclude", number, field] if _is_own_zone(number, given):
            return "--standoff" if field == "standoff" else "--exclude-solids"
    field = max((field for field in FIELDS if f"{pointer}/".startswith(f"{field}/")), key=len, default="")
    if not field or (not _is_given(FIELDS[field], given) and _in_job_file(steps[: field.count("/")], given)):
        return f"`{'.'.join(steps)}` in --job"
    return flags.spelt(FIELDS[field]) + _part(FIELDS[field], steps[field.count("/") :], given)


def _varied(pointer: str) -> str:
    return flags.spelt(FIELDS[pointer]).removeprefix("--") if pointer in FIELDS else pointer


def _is_own_zone(number: str, given: Document) -> bool:
    return bool(given.get("exclude_solids")) and not _in_job_file(["design", "exclude", number], given)


def _in_job_file(steps: list[str], given: Document) -> bool:
    found = given["job"].document if given.get("job") else None
    for step in steps:
        if isinstance(found, list):
            found = {str(number): item for number, item in enumerate(found)}
        found = found.get(step) if isinstance(found, dict) else None
    return found is not None


def _part(name: str, steps: list[str], given: Document) -> str:
    """Which part of a flag's value is meant."""
    if steps and name in ("metal", "grade") and _is_given(name, given):
        items = given[name]
        item = [each for place, each in enumerate(items) if each not in items[:place]][int(steps[0])]
        steps = [item["column"] if isinstance(item, dict) else item, *steps[1:]]
    elif steps and steps[0] in ("0", "1", "2") and flags.FLAGS[name][1] is values.triple:
        steps = [AXES[int(steps[0])]]
    return f" ({' '.join(steps).replace('_', ' ')})" if steps else ""
