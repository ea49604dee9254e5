"""openapi.yaml, to hold replies to."""

import re

import jsonschema_rs
import yaml

from benchmarks.rig.processes import ROOT

SPEC = ROOT / "openapi.yaml"
DOCUMENT = yaml.load(SPEC.read_text(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def parts_of(item, place=()):
    """Each object in a document, with its place."""
    if isinstance(item, dict):
        yield place, item
    for name, inner in item.items() if isinstance(item, dict) else enumerate(item) if isinstance(item, list) else ():
        yield from parts_of(inner, (*place, name))


def check_shape(document, schema):
    jsonschema_rs.Draft202012Validator(schema | {"components": DOCUMENT["components"]}).validate(document)


def check_reply(response):
    """Its query, its status, its headers and its JSON are those that the spec gives."""
    request = response.request
    routes = (route for route in DOCUMENT["paths"] if re.fullmatch(re.sub("{.*?}", "[^/]+", route), request.url.path))
    operation = DOCUMENT["paths"][next(routes)][request.method.lower()]
    assert set(request.url.params) <= {parameter["name"] for parameter in operation.get("parameters", ())}
    stated = operation["responses"][str(response.status_code)]
    if "$ref" in stated:
        stated = DOCUMENT["components"]["responses"][stated["$ref"].rpartition("/")[2]]
    for name in "Location", "Retry-After":
        assert (name in response.headers) == (name in stated.get("headers", {})), name
    if "json" in (kind := response.headers.get("Content-Type", "")) and response.content:
        check_shape(response.json(), stated["content"][kind]["schema"])
