"""An uploaded file of solids, as it is read back."""

from marshmallow import Schema, fields

from service.api.schemas.common import WarningView, page_of
from service.api.schemas.fields import about, choice


class Solids(Schema):
    id = fields.String(required=True)
    name = fields.String(required=True, allow_none=True, **about("The name of the uploaded file."))
    created_at = fields.String(required=True, metadata={"format": "date-time"})
    format = choice(["dxf", "obj", "stl", "omf"], required=True)
    solids = fields.Integer(required=True)
    triangles = fields.Integer(required=True, **about("After mending."))
    volume = fields.Float(required=True, **about("The sum of the solids' volumes."))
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
