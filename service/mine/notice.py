"""How the domain speaks to its user: warnings, and faults in what was asked.

A message names a field of the request by its JSON pointer in backticks, as in `/design/width/min`. It may suggest a
value in JSON, as in `/options/coordinates="corner"`. The user reads the field's dotted name, and `fields` keeps the
pointer, so that the command line and the form can put their own name for it in its place.
"""

import difflib
import json
import re
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any

from service.mine.codes import FaultCode
from service.mine.fields import about

POINTER = re.compile(r"`(/[a-z_0-9/*]+)(?:=([^`]+))?`")
FIELDS = "The fields of the request that `detail` names. A client may put its own name for each in place of its `text`."


@dataclass(frozen=True)
class NamedField:
    text: str = field(metadata=about("The part of `detail` that names it, with any value that is suggested."))
    pointer: str = field(metadata=about("A JSON pointer into the request. A step of `*` is any item of a list."))
    suggested: object = field(default=None, metadata=about("A value for it."))


def _name_fields(message: "Notice | Fault") -> None:
    named = list(message.fields)

    def in_words(found: re.Match[str]) -> str:
        pointer, value = found.groups()
        name = pointer.removeprefix("/design/").lstrip("/").rpartition("*/")[2].replace("/", ".")
        text = f"`{name}` to {value}" if value else f"`{name}`"
        try:
            named.append(NamedField(text, pointer, json.loads(value) if value else None))
        except ValueError:  # It is the user's own text, which only looks like ours.
            return found[0]
        return text

    object.__setattr__(message, "detail", POINTER.sub(in_words, message.detail))
    object.__setattr__(message, "fields", tuple({each.text: each for each in named}.values()))


@dataclass(frozen=True)
class Notice:
    """Something assumed, rounded or dropped. The API calls it a warning."""

    code: str
    detail: str
    fields: Sequence[NamedField] = field(default=(), metadata=about(FIELDS))

    def __post_init__(self) -> None:
        _name_fields(self)


@dataclass(frozen=True)
class Fault:
    """One thing wrong with a request. A fault in a file adds its place."""

    pointer: str = field(metadata=about("A JSON pointer into the request, or `/file`."))
    code: FaultCode
    detail: str
    line: int | None = None
    column: str | None = None
    value: str | None = None
    fields: Sequence[NamedField] = field(default=(), metadata=about(FIELDS))

    def __post_init__(self) -> None:
        _name_fields(self)


def as_json(notice: Notice | Fault) -> dict[str, Any]:
    return asdict(notice, dict_factory=lambda pairs: {name: part for name, part in pairs if part not in (None, ())})


class Refusal(Exception):
    """The input cannot be used, for every one of these reasons."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(" ".join(fault.detail for fault in faults))
        self.faults = faults
        self.warnings: list[Notice] = []  # Those that were found before the faults.


class Findings:
    """Collects faults and warnings, so that a user hears of all of them at once."""

    def __init__(self) -> None:
        self.faults: list[Fault] = []
        self.warnings: list[Notice] = []

    def fault(self, pointer: str, code: FaultCode, detail: str) -> None:
        self.faults.append(Fault(pointer, code, detail))

    def warn(self, code: str, detail: str) -> None:
        if Notice(code, detail) not in self.warnings:
            self.warnings.append(Notice(code, detail))

    def refuse_if_faulty(self) -> None:
        if self.faults:
            raise Refusal(*self.faults)


def suggestion(name: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known name, or else lists them."""
    names = {option.casefold(): option for option in known}
    nearest = difflib.get_close_matches(name[:100].casefold(), names, n=1, cutoff=0.5)
    if nearest:
        return f"Did you mean {names[nearest[0]]!r}?"
    return f"Known names: {', '.join(list(names.values())[:40]) or 'none'}."


def figure(number: float) -> str:
    """A number as a planner would write it: no exponent at mine-grid sizes, and no rounding noise."""
    return f"{number:.12g}"
