"""The schemas of a request's parts, made from the domain's records."""

import typing
from collections.abc import Mapping, Sequence
from typing import Any, Literal

from marshmallow import Schema, fields, validate

from service.api.schemas.fields import (
    Entries,
    Flag,
    Number,
    NumberOr,
    NumberOrText,
    NumberOrWord,
    OneOf,
    OneOrSeveral,
    Strict,
    Texts,
    Whole,
    choice,
    several,
    text,
    triple,
)
from service.mine.fields import Asked, Declared, alternatives, fields_of
from service.mine.layouts.table import LAYOUTS
from service.mine.request.catalogue import records_among

# Generated clients know these names. Any other is the record's own, less "Asked".
SPEC_NAMES = {
    "AskedGrid": "JobGrid",
    "AskedUnits": "JobUnits",
    "AskedFreeform": "FreeformDesign",
    "AskedBoxes": "BoxesDesign",
    "AskedSlices": "SlicesDesign",
}

_made: dict[type, type[Schema]] = {}  # The spec has one entry for each class.


def request_schema(record: type) -> type[Schema]:
    if record not in _made:
        _made[record] = _make(record)
    return _made[record]


def _make(record: type) -> type[Schema]:
    name = SPEC_NAMES.get(record.__name__, record.__name__.removeprefix("Asked"))
    # `include` takes any name, even that of a keyword or of one of a schema's own attributes.
    meta = type("Meta", (Strict.Meta,), {"include": declared_fields(record), "register": False})
    rules = {"hints": getattr(record, "hints", {}), "needs_one": getattr(record, "needs_one", False)}
    return type(name, (Strict,), {"Meta": meta, **rules})


def declared_fields(record: type) -> dict[str, fields.Field[Any]]:
    # Generated clients take required fields in this order, and `density` has always been the last.
    in_order = sorted(fields_of(record), key=lambda field: field.name == "density")
    return {field.name: _field(field.types, field.asked, **_options(field)) for field in in_order}


def design_schemas() -> list[type[Schema]]:
    return [request_schema(layout.asked) for layout in LAYOUTS.values()]


def _options(field: Declared) -> dict[str, Any]:
    asked = field.asked
    shown = {
        "description": asked.description,
        "x-label": asked.label,
        "x-unit": asked.kind.unit,
        "x-names": asked.kind.names,
    }
    options: dict[str, Any] = {"metadata": {name: words for name, words in shown.items() if words}}
    if field.required:
        options["required"] = True
    elif field.default is not None:
        options["load_default"] = field.default
    return options


def _field(types: Sequence[Any], asked: Asked, **options: Any) -> fields.Field[Any]:
    lists = [each for each in types if typing.get_origin(each) is Sequence]
    if lists and len(types) > 1:
        one = [each for each in types if each not in lists]
        return OneOrSeveral(_field(one, asked), _field(lists, asked), **options)
    records = records_among(types)
    words = [word for each in types if typing.get_origin(each) is Literal for word in typing.get_args(each)]
    if records and float in types:
        return NumberOr(_number(asked), request_schema(records[0]), **options)
    if len(records) > 1:
        return _one_of(records, **options)
    if records:
        return fields.Nested(request_schema(records[0]), **options)
    if words:
        return NumberOrWord(_number(asked), words, **options) if float in types else choice(words, **options)
    if str in types and float in types:
        return NumberOrText(**options)
    return _plain(types[0], asked, **options)


def _plain(kind: Any, asked: Asked, **options: Any) -> fields.Field[Any]:
    origin = typing.get_origin(kind)
    parts = typing.get_args(kind)
    fewest, most = asked.items
    if origin is tuple and len(parts) == 2:
        return fields.List(_field(parts[:1], asked), validate=validate.Length(equal=2), **options)
    if origin is tuple:
        return triple(_field(parts[:1], asked), **options)
    if origin is Sequence and parts[0] is str:
        return Texts(text(asked.kind.longest), validate=validate.Length(fewest, most), **options)
    if origin is Sequence:
        return several(_field(alternatives(parts[0]), asked), most, fewest, **options)
    if origin is Mapping:
        value = _field(alternatives(parts[1]), asked)
        return Entries(text(), value, validate=validate.Length(max=most), **options)
    if kind is int:
        return Whole(int(asked.kind.least), int(asked.kind.most), **options)
    if kind is bool:
        return Flag(**options)
    return _number(asked, **options) if kind is float else text(asked.kind.longest, **options)


def _number(asked: Asked, **options: Any) -> Number:
    return Number(asked.kind.least, asked.kind.most, asked.kind.above, **options)


def _one_of(records: Sequence[type], **options: Any) -> OneOf:
    """Told apart by a field with one possible value, such as `layout`. Or else by a name that only one of them has."""
    tags = [_tag(record) for record in records]
    if all(tags):
        named = {typing.get_args(tag.types[0])[0]: record for tag, record in zip(tags, records, strict=True) if tag}
        usual = next((tag.default for tag in tags if tag and tag.default), None)
        key = tags[0].name if tags[0] else None
    else:
        named = {name: record for record in reversed(records) for name in _own_names(record, records)}
        usual = _own_names(records[0], records)[0]
        key = None
    return OneOf({name: request_schema(record) for name, record in named.items()}, key, usual, **options)


def _tag(record: type) -> Declared | None:
    def is_fixed(field: Declared) -> bool:
        kind = field.types[0]
        return len(field.types) == 1 and typing.get_origin(kind) is Literal and len(typing.get_args(kind)) == 1

    return next(filter(is_fixed, fields_of(record)), None)


def _own_names(record: type, records: Sequence[type]) -> list[str]:
    others = {field.name for other in records if other is not record for field in fields_of(other)}
    return [field.name for field in fields_of(record) if field.required and field.name not in others]
