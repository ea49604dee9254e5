"""Schemas made from the domain's records, so that each field of a reply is declared once."""

import dataclasses
import functools
import types
import typing
from collections.abc import Mapping, Sequence
from typing import Any, Literal

from marshmallow import Schema, fields, validate

from service.api.schemas.fields import Shaped, choice
from service.api.schemas.requests import design_schemas
from service.mine.codes import FAULTS, JOB_ERRORS, WARNINGS
from service.mine.documents import is_optional, name_of
from service.mine.geometry.grid import Grid
from service.mine.layouts.asked import AskedDesign
from service.mine.notice import Fault, Notice
from service.mine.ore.start import DesignDocument
from service.mine.stopes.stope import Geometry, Ore

SPEC_NAMES: Mapping[type, str] = {
    Grid: "GridView",
    Notice: "WarningView",
    Fault: "FaultView",
    Ore: "OreContent",
    Geometry: "StopeGeometry",
}
PLAIN: Mapping[type, type[fields.Field[Any]]] = {
    bool: fields.Boolean,
    int: fields.Integer,
    float: fields.Float,
    str: fields.String,
}
CODES: Mapping[type, Mapping[Any, str]] = {Fault: FAULTS, Notice: {**WARNINGS, **JOB_ERRORS}}
ANY_JSON = {
    "anyOf": [
        {"type": "number"},
        {"type": "string"},
        {"type": "array", "items": {"type": "string"}},
        {"type": "object", "additionalProperties": {"type": "string"}},
    ]
}
JSON_TYPES: Mapping[Any, str] = {str: "string", int: "integer", float: "number"}


@functools.cache
def schema_of(record: type) -> type[Schema]:
    declared = {name_of(field): _declared(field) for field in dataclasses.fields(record)}
    if record in CODES:
        # Not an enum, since a client must not fail on a code that is added later.
        declared["code"] = fields.String(required=True, metadata={"description": _listed(CODES[record])})
    return Schema.from_dict(declared, name=SPEC_NAMES.get(record, record.__name__))


def _listed(codes: Mapping[str, str]) -> str:
    return "\n".join(["More may be added.", "", *(f"- `{code}`: {meaning}" for code, meaning in codes.items())])


def _declared(field: dataclasses.Field[Any]) -> fields.Field[Any]:
    optional = is_optional(field)
    return field_of(field.type, shows_null=not optional, required=not optional, metadata=dict(field.metadata))


def field_of(kind: Any, shows_null: bool = True, **options: Any) -> fields.Field[Any]:
    origin, parts = typing.get_origin(kind), typing.get_args(kind)
    if origin in (typing.Union, types.UnionType):
        kinds = [part for part in parts if part is not types.NoneType]
        options["allow_none"] = shows_null and len(kinds) < len(parts)
        if len(kinds) == 1:
            return field_of(kinds[0], **options)
        names = [JSON_TYPES[part] for part in kinds if not (part is int and float in kinds)]
        metadata = options.pop("metadata", {}) | {"type": names + ["null"] * options.pop("allow_none")}
        return fields.Raw(metadata=metadata, **options)
    if kind in (AskedDesign, DesignDocument):
        return Shaped(*design_schemas(), **options)
    if kind is object:
        return fields.Raw(metadata=options.pop("metadata") | ANY_JSON, **options)
    if origin is typing.Annotated:
        return field_of(parts[0], shows_null, **options)
    if origin is Literal:
        return choice([*parts, None] if options.get("allow_none") else parts, **options)
    if origin is tuple and Ellipsis not in parts:
        return fields.List(field_of(parts[0]), validate=validate.Length(equal=len(parts)), **options)
    if origin in (Sequence, tuple):
        return fields.List(field_of(parts[0]), **options)
    if origin is Mapping:
        return fields.Dict(fields.String(), field_of(parts[1]), **options)
    return PLAIN[kind](**options) if kind in PLAIN else fields.Nested(schema_of(kind), **options)
