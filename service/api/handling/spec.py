"""The OpenAPI document, generated from the routes and schemas."""

import json
from http import HTTPStatus
from typing import Any

import flask_smorest
from flask import Flask, Request
from marshmallow import Schema
from webargs.flaskparser import FlaskParser

from service.api.handling.problems import MEDIA_TYPE
from service.api.schemas.block_model import ReadOptions
from service.api.schemas.common import Problem
from service.api.schemas.events import WEBHOOKS, JobEvent, ScheduleEvent
from service.api.schemas.fields import NumberOr, OneOf, OneOrSeveral, Shaped
from service.api.schemas.job import JobRequest, SendAgain
from service.api.schemas.schedule import ScheduleRequest
from service.api.schemas.solids import SolidsOptions
from service.api.schemas.study import StudyRequest
from service.mine.notice import Fault, Refusal
from service.settings import VERSION

DESCRIPTION = "Send a block model and the stope design rules. Get the most valuable stopes, with a proven bound."
USUAL_ERRORS = [401, 403, 429, 503]
BODY_ERRORS = [400, 413, 415, 422]
IDEMPOTENCY_KEY = {
    "in": "header",
    "name": "Idempotency-Key",
    "schema": {"type": "string", "minLength": 1, "maxLength": 255},
    "description": "A retry with the same key and body gets the first answer. With another body it gets 422.",
}
PREFER = {
    "in": "header",
    "name": "Prefer",
    "schema": {"type": "string"},
    "description": "With `respond-async`, the answer is a 202 as soon as the file has arrived.",
}
LOCATION = {"description": "The path of what was made.", "required": True, "schema": {"type": "string"}}
RETRY_AFTER = {"description": "Seconds to wait before trying again.", "schema": {"type": "integer"}}


class QueryParser(FlaskParser):
    def pre_load(self, location_data: Any, *, schema: Schema, req: Request, location: str) -> Any:
        """webargs would keep the first of a parameter's values, and drop the rest."""
        repeated = [
            name
            for name, values in req.args.lists()
            if name in schema.fields and name not in location_data.multiple_keys and len(set(values)) > 1
        ]
        if repeated:
            raise Refusal(
                *(Fault(f"/{name}", "invalid_value", "It takes one value, and was given several.") for name in repeated)
            )
        return location_data


class Routes(flask_smorest.Blueprint):
    ARGUMENTS_PARSER = QueryParser(unknown=None)  # The schemas refuse unknown names themselves.


class Spec(flask_smorest.Api):
    ERROR_SCHEMA = Problem

    def __init__(self, app: Flask) -> None:
        app.config.update(API_TITLE="openstope", API_VERSION=VERSION, OPENAPI_VERSION="3.1.0")
        super().__init__(app, spec_kwargs={"info": {"description": DESCRIPTION}})
        self.ma_plugin.converter.add_attribute_function(_one_of)
        self.ma_plugin.converter.add_attribute_function(_ecmascript_pattern)
        self.spec.components.security_scheme("key", {"type": "http", "scheme": "bearer"})
        bodies = JobRequest, StudyRequest, ScheduleRequest, SendAgain, ReadOptions, SolidsOptions
        for schema in *bodies, JobEvent, ScheduleEvent:
            self.spec.components.schema(schema.__name__, schema=schema)

    def document(self) -> dict[str, Any]:
        document: dict[str, Any] = json.loads(json.dumps(self.spec.to_dict() | {"webhooks": WEBHOOKS}))
        for response in document["components"]["responses"].values():
            response["content"] = {MEDIA_TYPE: response["content"].popitem()[1]}
        for path, operations in document["paths"].items():
            for method in operations.keys() - {"parameters"} if path.startswith("/v1/") else ():
                operation = operations[method]
                operation["security"] = [{"key": []}]
                errors = USUAL_ERRORS + [404] * ("{" in path) + BODY_ERRORS * ("requestBody" in operation)
                stated = {str(code): _error(code, document) for code in errors} | operation["responses"]
                operation["responses"] = dict(sorted(stated.items()))
                for made in stated.keys() & {"201", "202"}:
                    stated[made]["headers"] = {"Location": LOCATION}
                if "202" in stated:  # Here, since a route's own `parameters` would replace those of its query.
                    operation.setdefault("parameters", []).append(IDEMPOTENCY_KEY)
                if "201" in stated:
                    operation["parameters"].append(PREFER)
        for busy in HTTPStatus.TOO_MANY_REQUESTS, HTTPStatus.SERVICE_UNAVAILABLE:
            document["components"]["responses"][busy.name]["headers"] = {"Retry-After": RETRY_AFTER}
        for name, schema in document["components"]["schemas"].items():
            # Requests refuse unknown fields. Responses may gain some.
            schema.pop("additionalProperties", None)
            if name in self._closed():
                schema["additionalProperties"] = False
        return dict(json.loads(json.dumps(document)))  # With no shared parts, which YAML would write as aliases.

    def _closed(self) -> set[str]:
        return {name for key, name in self.ma_plugin.converter.refs.items() if getattr(key[0], "closed", False)}


def _error(status: int, document: dict[str, Any]) -> dict[str, str]:
    name = HTTPStatus(status).name
    responses = document["components"]["responses"]
    responses.setdefault(name, responses["DEFAULT_ERROR"] | {"description": HTTPStatus(status).phrase})
    return {"$ref": f"#/components/responses/{name}"}


def _one_of(converter: Any, field: Any, **_: Any) -> dict[str, Any]:
    if isinstance(field, NumberOr):
        return {"oneOf": [converter.field2property(field.number), converter.resolve_nested_schema(field.shape)]}
    if isinstance(field, OneOrSeveral):
        return {"oneOf": [converter.field2property(form) for form in (field.one, field.several)]}
    if not isinstance(field, OneOf | Shaped):
        return {}
    shapes = dict.fromkeys(field.shapes.values() if isinstance(field, OneOf) else field.shapes)
    first, *others = (converter.resolve_nested_schema(shape) for shape in shapes)
    return {"oneOf": [first, *others]} if others else dict(first)


def _ecmascript_pattern(converter: Any, field: Any, ret: dict[str, Any]) -> dict[str, Any]:
    """JSON Schema's `$` is the very end of the text, as Python's `\\Z` is."""
    return {"pattern": ret["pattern"].replace(r"\Z", "$")} if "pattern" in ret else {}
