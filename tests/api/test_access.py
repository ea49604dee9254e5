import re

import pytest

from benchmarks.rig.jobs import crew_schedule, line_job
from service.api.openapi import document
from service.store import keys, uploads
from tests.support.caller import expect, problem
from tests.support.models import job_on, upload_six_blocks
from tests.support.solids import as_obj, box

ROUTES = [
    (method.upper(), path, operation)
    for path, operations in document()["paths"].items()
    for method, operation in operations.items()
    if method != "parameters"
]
PRIVATE = [(method, path) for method, path, operation in ROUTES if "security" in operation]


def belongings(api, tenant=keys.DEFAULT_TENANT):
    """One of each thing that a path can name. A new kind of id must be added here, or the walk fails."""
    model = upload_six_blocks(api)
    ids = {"model_id": model, "job_id": api.submit(job_on(model)), "name": "report.html"}
    ids["schedule_id"] = api.submit(crew_schedule())
    void = as_obj({"void": box((0, 0, 0), (1, 1, 1))})
    ids["solids_id"] = expect(api.post("/v1/solids", files={"file": ("void.obj", void)}), 201)["id"]
    with api.database.writing() as session:
        ids["upload_id"] = uploads.add(session, tenant, lease=60).id
    study = {"job": job_on(model), "vary": {"/solver/seed": [1, 2]}}
    return ids | {"study_id": api.post("/v1/studies", json=study).json()["id"]}


def test_only_the_operator_routes_need_no_key(api):
    assert {path for _, path, operation in ROUTES if "security" not in operation} == {
        *("/healthz", "/readyz", "/metrics", "/openapi.json")
    }
    served = {re.sub(r"<(\w+:)?(\w+)>", r"{\2}", rule.rule) for rule in api.app.url_map.iter_rules()}
    assert {path for path in served if path.startswith("/v1")} == {path for _, path in PRIVATE}


def test_every_route_refuses_a_missing_unknown_or_revoked_key(api):
    ids, revoked = belongings(api), api.key_for(keys.DEFAULT_TENANT)
    expect(api.get("/v1/jobs", headers=revoked), 200)
    with api.database.writing() as session:
        keys.revoke(session, revoked["Authorization"].split()[1])
    for method, path in PRIVATE:
        for headers in {}, {"Authorization": "Bearer osk_unknown"}, {"Authorization": "Basic eDp5"}, revoked:
            problem(response := api.request(method, path.format(**ids), headers=headers), 401)
            assert response.headers["WWW-Authenticate"].startswith("Bearer")


def test_no_route_shows_or_changes_what_another_tenant_owns(api):
    api.headers.update(api.key_for("owner"))
    ids, other = belongings(api, "owner"), api.key_for("other")
    rows = api.rows()
    for method, path in PRIVATE:
        response = api.request(method, path.format(**ids), headers=other, json={"secret": "whsec_" + "A" * 32})
        if "{" in path:
            problem(response, 404)
            assert method != "GET" or api.get(path.format(**ids)).status_code in (200, 409, 422)
        elif path == "/v1/usage":
            assert expect(response, 200)["stored_bytes"]["used"] == 0
        elif method == "GET" and not path.startswith("/v1/demo/"):
            assert expect(response, 200)["items"] == []
    assert "no block model" in problem(api.post("/v1/jobs", json=job_on(ids["model_id"]), headers=other), 422)["detail"]
    assert api.rows() == rows and api.job(ids["job_id"])["state"] == "queued"


def test_off_loopback_a_service_with_no_keys_is_closed_unless_it_is_told_otherwise(make_api):
    problem(make_api(loopback=False).get("/v1/jobs"), 401)
    expect(make_api(loopback=False, allow_anonymous=True).get("/v1/jobs", headers={"Host": "mine.test"}), 200)


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "https://elsewhere.test"},
        {"Origin": "http://127.0.0.1:9000"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
        {"Host": "rebound.test:8000", "Origin": "http://rebound.test:8000"},
        {"Host": "["},
    ],
    ids=str,
)
def test_a_page_from_another_origin_cannot_use_an_open_service(api, headers):
    problem(response := api.post("/v1/jobs", json=line_job(), headers=headers), 403)
    assert "Access-Control-Allow-Origin" not in response.headers
    assert api.rows() == {}


def test_a_request_through_a_proxy_needs_a_key_or_the_operators_leave(api, make_api):
    names = (
        "Forwarded",
        "X-Forwarded-For",
        "x-forwarded-proto",
        "X-Real-IP",
        "Via",
        "CF-Connecting-IP",
        "True-Client-IP",
    )
    for name in names:
        refused = problem(api.post("/v1/jobs", json=line_job(), headers={name: "proxy"}), 403)
        assert "keys create" in refused["detail"]
    assert api.rows() == {}
    forwarded = dict.fromkeys(names, "proxy")
    expect(api.get("/healthz", headers=forwarded), 200)
    expect(make_api(allow_anonymous=True).get("/v1/jobs", headers=forwarded), 200)
    expect(api.get("/v1/jobs", headers=forwarded | api.key_for("north")), 200)


@pytest.mark.parametrize("host", ["127.0.0.1:8000", "localhost:8000", "localhost", "[::1]:8000", "[::1]"])
def test_the_services_own_pages_can(api, host):
    headers = {"Host": host, "Origin": f"http://{host}", "Sec-Fetch-Site": "same-origin"}
    expect(api.get("/v1/jobs", headers=headers), 200)
