"""Schemas made from the domain's records, so that each field of a reply is declared once."""

import dataclasses
import functools
import types
import typing
from collections.abc import Mapping, Sequence
from typing import Any, Literal

from marshmallow import Schema, fields

from service.api.schemas.fields import choice
from service.mine.documents import is_optional, name_of
from service.mine.ground.grid import Grid
from service.mine.layouts.asked import AskedDesign
from service.mine.notice import Notice
from service.mine.stope import Geometry, Ore

SPEC_NAMES: Mapping[type, str] = {Grid: "GridView", Notice: "WarningView", Ore: "OreContent", Geometry: "StopeGeometry"}
PLAIN: Mapping[type, type[fields.Field[Any]]] = {
    bool: fields.Boolean,
    int: fields.Integer,
    float: fields.Float,
    str: fields.String,
    object: fields.Raw,
    AskedDesign: fields.Dict,
}


@functools.cache
def schema_of(record: type) -> type[Schema]:
    declared = {name_of(field): _declared(field) for field in dataclasses.fields(record)}
    return Schema.from_dict(declared, name=SPEC_NAMES.get(record, record.__name__))


def _declared(field: dataclasses.Field[Any]) -> fields.Field[Any]:
    optional = is_optional(field)
    return _field(field.type, shows_null=not optional, required=not optional, metadata=dict(field.metadata))


def _field(kind: Any, shows_null: bool = True, **options: Any) -> fields.Field[Any]:
    origin, parts = typing.get_origin(kind), typing.get_args(kind)
    if origin in (typing.Union, types.UnionType):
        kinds = [part for part in parts if part is not types.NoneType]
        options["allow_none"] = shows_null and len(kinds) < len(parts)
        return _field(kinds[0], **options) if len(kinds) == 1 else fields.Raw(**options)
    if origin is Literal:
        return choice([*parts, None] if options.get("allow_none") else parts, **options)
    if origin in (Sequence, tuple):
        return fields.List(_field(parts[0]), **options)
    if origin is Mapping:
        return fields.Dict(fields.String(), _field(parts[1]), **options)
    return PLAIN[kind](**options) if kind in PLAIN else fields.Nested(schema_of(kind), **options)
