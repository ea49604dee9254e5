"""Every declared field of a job, by its JSON pointer."""

import dataclasses
import functools
import typing
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from service.mine.fields import Declared, alternatives, fields_of
from service.mine.layouts.asked import AskedDesign
from service.mine.layouts.table import LAYOUTS
from service.mine.request.job import JobRequest


@dataclass(frozen=True)
class Entry:
    """A pointer has one for each record that declares it: two layouts may each have a `pillar` of their own."""

    pointer: str  # With * for any item of a list.
    field: Declared
    layout: str | None  # For a part of a design.


def records_among(types: Sequence[Any]) -> list[type]:
    """The shapes that an object may have here."""
    if AskedDesign in types:
        return [layout.asked for layout in LAYOUTS.values()]
    return [each for each in types if isinstance(each, type) and dataclasses.is_dataclass(each)]


def item_types(field: Declared) -> tuple[Any, ...]:
    """What the items are, if the field is a list."""
    lists = [each for each in field.types if typing.get_origin(each) is Sequence]
    return alternatives(typing.get_args(lists[0])[0]) if lists else ()


@functools.cache
def catalogue() -> Mapping[str, Sequence[Entry]]:
    """In the order of their declarations, with each object before its parts."""
    entries: dict[str, list[Entry]] = {}
    for entry in _entries(JobRequest, "", None):
        entries.setdefault(entry.pointer, []).append(entry)
    return entries


def _entries(record: type, at: str, layout: str | None) -> Iterator[Entry]:
    layout = next((name for name, kind in LAYOUTS.items() if kind.asked is record), layout)
    for field in fields_of(record):
        pointer = f"{at}/{field.name}"
        yield Entry(pointer, field, layout)
        for inner in records_among(field.types):
            yield from _entries(inner, pointer, layout)
        for inner in records_among(item_types(field)):
            yield from _entries(inner, f"{pointer}/*", layout)
