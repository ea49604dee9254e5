"""Requests made from the schema itself, so that between them they use every field that a job can have."""

from marshmallow import fields, validate

from service.api.schemas.block_model import NumberOrText
from service.api.schemas.fields import NumberOr, NumberOrWord, OneOf, OneOrSeveral
from service.api.schemas.job import JobRequest

AS_JSON = "/base_economics"  # The form takes it as JSON, so it lists no choices.
SAMPLES = {fields.Boolean: True, fields.Integer: 3, fields.Float: 0.375, NumberOrWord: "auto", NumberOrText: "a, b"}


def every_request():
    """Requests with no block model, and the choices of each field that has any, by pointer."""
    choices = {}
    jobs = _objects(JobRequest(exclude=["block_model"]), "", choices)
    return jobs, {
        pointer: allowed for pointer, allowed in choices.items() if len(allowed) > 1 and not pointer.startswith(AS_JSON)
    }


def _objects(schema, pointer, choices):
    """As many as its most varied field needs. A field with fewer forms repeats them."""
    forms = {name: _forms(field, f"{pointer}/{name}", choices) for name, field in schema.load_fields.items()}
    return [{name: each[n % len(each)] for name, each in forms.items()} for n in range(max(map(len, forms.values())))]


def _forms(field, pointer, choices):
    match field:
        case OneOf():
            return [
                one for shape in dict.fromkeys(field.shapes.values()) for one in _objects(shape(), pointer, choices)
            ]
        case NumberOr() if field.shape.__name__ == "Varying":
            (whole,) = _objects(field.shape(), pointer, choices)
            one_way = [{name: whole[name] for name in ("default", way)} for way in ("column", "by_elevation")]
            return [SAMPLES[fields.Float], *one_way]
        case OneOrSeveral():
            return [*_forms(field.one, pointer, choices), *_forms(field.several, pointer, choices)]
        case NumberOr():
            return [SAMPLES[fields.Float], *_objects(field.shape(), pointer, choices)]
        case fields.Nested():
            return _objects(field.schema, pointer, choices)
        case fields.List():
            items = _forms(field.inner, f"{pointer}/0", choices)
            return [(items * 3)[: field.validators[0].equal or max(len(items), 3)]]
        case fields.Dict() if field.value_field:
            return [{"a/b": form} for form in _forms(field.value_field, f"{pointer}/a~1b", choices)]
        case fields.Dict():
            return [{"any": ["thing", {"at": None}]}]
        case fields.String():
            allowed = next((rule.choices for rule in field.validators if isinstance(rule, validate.OneOf)), [pointer])
            choices.setdefault(pointer, {}).update(dict.fromkeys(allowed))
            return [allowed[0]]
    return [next(sample for kind, sample in SAMPLES.items() if isinstance(field, kind))]
