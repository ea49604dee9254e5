"""An uploaded file of solids, as it is read back."""

import typing
from typing import Any

from marshmallow import Schema, ValidationError, fields

from service.api.schemas.common import WarningView, page_of
from service.api.schemas.fields import Strict, about, choice, faults_of
from service.mine.model.wireframes import SolidsKind
from service.mine.notice import Refusal

KINDS = typing.get_args(SolidsKind)


class SolidsOptions(Strict):
    kind = choice(KINDS, load_default="solids", **about("A `surface` is open, as topography is, and is not mended."))


def read_kind(options: Any) -> SolidsKind:
    try:
        kind: SolidsKind = SolidsOptions().load(options)["kind"]
    except ValidationError as error:
        raise Refusal(*faults_of(error.messages, "/options")) from None
    return kind


class Solids(Schema):
    id = fields.String(required=True)
    name = fields.String(required=True, allow_none=True, **about("The name of the uploaded file."))
    created_at = fields.String(required=True, metadata={"format": "date-time"})
    format = choice(["dxf", "obj", "stl", "omf"], required=True)
    kind = choice(KINDS, required=True)
    solids = fields.Integer(required=True)
    triangles = fields.Integer(required=True, **about("After mending."))
    volume = fields.Float(required=True, **about("The sum of the solids' volumes. It is 0 for a surface."))
    min = fields.List(fields.Float(), required=True, **about("The low corner of the box around them all."))
    max = fields.List(fields.Float(), required=True)
    warnings = fields.List(fields.Nested(WarningView), required=True)


class Body(Schema):
    name = fields.String(required=True, **about("A solid in several pieces has a body for each."))
    vertices = fields.List(fields.Float(), required=True, **about("East, north and elevation of each in turn."))
    triangles = fields.List(fields.Integer(), required=True, **about("Three vertices for each, wound outwards."))


class Mesh(Schema):
    bodies = fields.List(fields.Nested(Body), required=True)


SolidsPage = page_of(Solids)
