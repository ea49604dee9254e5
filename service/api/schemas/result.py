"""The result, for the spec. It is stored as JSON and sent as it is."""

from typing import Any

from marshmallow import Schema, fields

from service.api.schemas.common import GridView, WarningView
from service.api.schemas.fields import about, choice

STOP_REASONS = ("optimal", "gap", "time_limit", "stopped", "finished", "memory_limit")


class Contents(Schema):
    volume = fields.Float(required=True)
    tonnes = fields.Float(required=True, allow_none=True)
    grades = fields.Dict(fields.String(), fields.Float(allow_none=True), required=True)


class Totals(Contents):
    stopes = fields.Integer(required=True)
    waste_fraction = fields.Float(required=True)


def vertices(what: str) -> fields.Field[Any]:
    return fields.List(
        fields.List(fields.Float()), **about(f"{what} Eight world points: the floor's, then the back's.")
    )


class Undiluted(Contents):
    vertices = vertices("The solid that `width` and `pillar_width` bind.")


class Wall(Schema):
    role = choice(["footwall", "hangingwall", "vertical"], required=True)
    dip = fields.Float(required=True, **about("The true dip."))
    apparent_dip = fields.Float(required=True)
    strike = fields.Float(required=True, **about("A bearing, clockwise from north."))
    hydraulic_radius = fields.Float(required=True)


class Stope(Contents):
    vertices = vertices("For `slices`: the solid with its dilution.")
    undiluted = fields.Nested(Undiluted)
    walls = fields.Dict(fields.String(), fields.Nested(Wall), **about("For `slices`: `low_x` and `high_x`."))
    id = fields.Integer(required=True)
    value = fields.Float(required=True, **about("Net of `cost_per_stope`."))
    waste_fraction = fields.Float(required=True)
    centroid = fields.List(fields.Float(), required=True, **about("In world coordinates."))
    size = fields.List(fields.Float(), required=True, **about("The extent along the grid's axes."))
    floor = fields.Float(required=True, **about("The elevation of its lowest point."))
    hydraulic_radius = fields.Dict(fields.String(), fields.Float(), required=True)
    boxes = fields.List(fields.List(fields.Integer()), **about("Disjoint [i, j, k, ni, nj, nk], in grid blocks."))


class Statistics(Schema):
    seconds = fields.Float(required=True)
    phases = fields.Dict(fields.String(), fields.Float(), required=True)
    candidates = fields.Dict(required=True)
    model = fields.Dict(required=True)
    method = fields.String(required=True)
    threads = fields.Integer()
    versions = fields.Dict(fields.String(), fields.String(), required=True)
    level_bases = fields.List(fields.Dict(), **about('For `base: "auto"`: each base, its objective and its bound.'))


class Result(Schema):
    job_id = fields.String(required=True)
    final = fields.Boolean(required=True)
    status = choice(["optimal", "feasible"], required=True)
    stop_reason = choice([*STOP_REASONS, None], required=True, allow_none=True, **about("Null until it is final."))
    objective = fields.Float(required=True)
    bound = fields.Float(required=True, **about("Proven: no layout that obeys the design is worth more."))
    gap = fields.Float(required=True)
    grid = fields.Nested(GridView, required=True)
    design = fields.Dict(required=True)
    totals = fields.Nested(Totals, required=True)
    stopes = fields.List(fields.Nested(Stope), required=True)
    statistics = fields.Nested(Statistics, required=True)
    warnings = fields.List(fields.Nested(WarningView), required=True)
