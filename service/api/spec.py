"""The OpenAPI document, generated from the routes and schemas."""

import json
from http import HTTPStatus
from typing import Any

import flask_smorest
from flask import Flask
from webargs.flaskparser import FlaskParser

from service.api.problems import MEDIA_TYPE
from service.api.schemas.block_model import ReadOptions
from service.api.schemas.common import Problem
from service.api.schemas.fields import NumberOr, OneOf
from service.api.schemas.job import JobRequest
from service.api.schemas.study import StudyRequest
from service.settings import VERSION

DESCRIPTION = "Send a block model and the stope design rules. Get the most valuable stopes, with a proven bound."
USUAL_ERRORS = [401, 403, 429, 503]
BODY_ERRORS = [400, 413, 415, 422]


class Routes(flask_smorest.Blueprint):
    ARGUMENTS_PARSER = FlaskParser(unknown=None)  # The schemas refuse unknown names themselves.


class Spec(flask_smorest.Api):
    ERROR_SCHEMA = Problem

    def __init__(self, app: Flask) -> None:
        app.config.update(API_TITLE="openstope", API_VERSION=VERSION, OPENAPI_VERSION="3.1.0")
        super().__init__(app, spec_kwargs={"info": {"description": DESCRIPTION}})
        self.ma_plugin.converter.add_attribute_function(_one_of)
        self.spec.components.security_scheme("key", {"type": "http", "scheme": "bearer"})
        for schema in JobRequest, StudyRequest, ReadOptions:
            self.spec.components.schema(schema.__name__, schema=schema)

    def document(self) -> dict[str, Any]:
        document: dict[str, Any] = json.loads(json.dumps(self.spec.to_dict()))
        for response in document["components"]["responses"].values():
            response["content"] = {MEDIA_TYPE: response["content"].popitem()[1]}
        for path, operations in document["paths"].items():
            for method in operations.keys() - {"parameters"} if path.startswith("/v1/") else ():
                operation = operations[method]
                operation["security"] = [{"key": []}]
                errors = USUAL_ERRORS + [404] * ("{" in path) + BODY_ERRORS * ("requestBody" in operation)
                stated = {str(code): _error(code, document) for code in errors} | operation["responses"]
                operation["responses"] = dict(sorted(stated.items()))
        for name, schema in document["components"]["schemas"].items():
            # Requests refuse unknown fields. Responses may gain some.
            schema.pop("additionalProperties", None)
            if name in self._closed():
                schema["additionalProperties"] = False
        return document

    def _closed(self) -> set[str]:
        return {name for key, name in self.ma_plugin.converter.refs.items() if getattr(key[0], "closed", False)}


def _error(status: int, document: dict[str, Any]) -> dict[str, str]:
    name, responses = HTTPStatus(status).name, document["components"]["responses"]
    responses.setdefault(name, responses["DEFAULT_ERROR"] | {"description": HTTPStatus(status).phrase})
    return {"$ref": f"#/components/responses/{name}"}


def _one_of(converter: Any, field: Any, **_: Any) -> dict[str, Any]:
    if isinstance(field, NumberOr):
        return {"oneOf": [converter.field2property(field.number), converter.resolve_nested_schema(field.shape)]}
    if not isinstance(field, OneOf):
        return {}
    return {"oneOf": [converter.resolve_nested_schema(shape) for shape in dict.fromkeys(field.shapes.values())]}
