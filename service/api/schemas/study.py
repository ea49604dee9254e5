"""A study, as it is submitted and as it is read back, and the shapes that pictures are drawn from."""

from marshmallow import Schema, ValidationError, fields, validate

from service.api.schemas.common import GridView, WarningView, page_of
from service.api.schemas.fields import Shaped, Strict, about, choice, plain_json, several, text
from service.api.schemas.job import JobRequest, Validation, moment
from service.api.schemas.records import schema_of
from service.mine.request.units import Units
from service.mine.stopes.stope import Totals
from service.report.parameters import Parameter
from service.store.tables import STATES


def _is_object(job: object) -> None:
    if not isinstance(job, dict):
        raise ValidationError("Must be an object.")


class StudyRequest(Strict):
    name = fields.String(validate=validate.Length(max=500), **about("The default is the job's name."))
    job = Shaped(
        JobRequest,
        required=True,
        validate=_is_object,
        **about("A field that is varied is replaced in each run, so the service also lets it be left out."),
    )
    vary = fields.Dict(
        text(),
        several(fields.Raw(allow_none=True), 10_000),
        required=True,
        validate=[validate.Length(1, 20), plain_json],
        **about("Values for each JSON pointer into the job. Every combination is run, the last pointer fastest."),
    )


class Run(Schema):
    job_id = fields.String(required=True)
    values = fields.Dict(required=True, **about("By the pointers of `vary`."))
    state = choice(STATES, required=True)
    objective = fields.Float(required=True, allow_none=True)
    bound = fields.Float(required=True, allow_none=True)
    totals = fields.Nested(schema_of(Totals), required=True, allow_none=True)
    error = fields.Nested(WarningView, allow_none=True)


class ValidatedRun(Validation):
    values = fields.Dict(required=True, **about("By the pointers of `vary`."))


class StudyValidation(Schema):
    runs = fields.List(fields.Nested(ValidatedRun), required=True)


class DeletedRun(Schema):
    values = fields.Dict(required=True, **about("By the pointers of `vary`."))


class Study(Schema):
    id = fields.String(required=True)
    name = fields.String(required=True, allow_none=True)
    state = choice(STATES, required=True, **about("It succeeds if any run does."))
    created_at = moment(required=True)
    vary = fields.Dict(fields.String(), fields.List(fields.Raw(allow_none=True)), required=True)
    parameters = fields.List(
        fields.Nested(schema_of(Parameter)), required=True, **about("What is varied, in the order of `vary`.")
    )
    units = fields.Nested(
        schema_of(Units),
        required=True,
        allow_none=True,
        **about("Those that the runs share. Null until one has succeeded."),
    )
    runs = fields.List(fields.Nested(Run), required=True)
    deleted_runs = fields.List(
        fields.Nested(DeletedRun),
        required=True,
        **about("The runs whose jobs have been deleted. `runs`, the frequency and the exports leave them out."),
    )
    links = fields.Dict(fields.String(), fields.String(), required=True)


class FrequencyGroup(Schema):
    runs = fields.Integer(required=True, **about("How many runs mine these blocks."))
    blocks = fields.Integer(required=True)
    boxes = fields.List(fields.List(fields.Integer()), required=True)


class Frequency(Schema):
    grid = fields.Nested(GridView, required=True)
    runs = fields.Integer(required=True, **about("The runs that have succeeded."))
    groups = fields.List(fields.Nested(FrequencyGroup), required=True)


class Ore(Schema):
    job_grid = fields.Nested(
        GridView, required=True, **about("The job's grid. For `slices`, its blocks that cover the model.")
    )
    grid = fields.Nested(GridView, required=True, **about("The same, or coarser if there is very much ore."))
    index = fields.List(fields.Integer(), required=True, **about("Flat, x fastest."))
    value = fields.List(fields.Float(), required=True, **about("A job block's value, to four figures."))


StudyPage = page_of(Study)
