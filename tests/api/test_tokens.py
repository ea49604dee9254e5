"""Single sign-on, against an issuer that the test starts."""

import time

import jwt
import pytest

from benchmarks.rig.jobs import line_job
from benchmarks.rig.processes import until
from service.api.handling import tokens
from tests.support.caller import expect, problem
from tests.support.effort import on_one_database
from tests.support.issuer import Issuer

pytestmark = on_one_database


@pytest.fixture
def issuer():
    with Issuer() as running:
        yield running


@pytest.fixture
def api(make_api, issuer):
    return make_api(**issuer.settings)


def status(api, headers):
    return api.get("/v1/jobs", headers=headers).status_code


def test_a_token_opens_what_a_key_of_its_tenant_does_and_nothing_else(api, issuer):
    problem(api.get("/v1/jobs"), 401)
    path = f"/v1/jobs/{api.submit(line_job(), headers=issuer.headers())}"
    expect(api.get(path, headers=api.key_for("north")), 200)
    problem(api.get(path, headers=issuer.headers(tenant="south")), 404)


def test_a_token_that_is_wrong_in_any_way_is_refused_with_the_reason(api, issuer):
    for claims, reason in [
        ({"aud": "another"}, "Audience"),
        ({"aud": None}, "aud"),
        ({"iss": f"{issuer.url}/another"}, "issuer"),
        ({"exp": time.time() - 100}, "expired"),
        ({"exp": None}, "exp"),
        ({"nbf": time.time() + 100}, "not yet valid"),
    ]:
        assert reason in problem(api.get("/v1/jobs", headers=issuer.headers(**claims)), 401)["detail"]
    for claims in {"tenant": None}, {"tenant": "two words"}, {"tenant": ["north"]}, {"roles": None}, {"roles": ["x"]}:
        assert next(iter(claims)) in problem(api.get("/v1/jobs", headers=issuer.headers(**claims)), 403)["detail"]


def test_a_token_that_the_issuer_did_not_sign_is_refused(api, issuer):
    with Issuer() as other:
        assert status(api, other.headers(iss=issuer.url)) == 401
    unsigned, symmetric = (
        jwt.encode(issuer.claims(), *way, {"kid": "1"}) for way in [(None, "none"), ("k" * 32, "HS256")]
    )
    for token in unsigned, symmetric, "a.b.c", "..":
        assert status(api, {"Authorization": f"Bearer {token}"}) == 401


def test_the_tenant_and_the_role_come_from_the_claims_that_are_named(make_api, issuer):
    api = make_api(**issuer.settings, oidc_tenant_claim="https://mine.example/site", oidc_role_claim="realm.roles")
    reader = issuer.headers(**{"https://mine.example/site": "east", "realm": {"roles": "email reader"}})
    assert expect(api.get("/v1/usage", headers=reader), 200)["tenant"] == "east"
    assert "only read" in problem(api.post("/v1/jobs", json=line_job(), headers=reader), 403)["detail"]


def test_a_new_key_is_fetched_and_the_withdrawn_one_is_then_refused(make_api, issuer, monkeypatch):
    monkeypatch.setattr(tokens, "PATIENCE", 1)
    api, old = make_api(**issuer.settings), issuer.headers()
    until(lambda: status(api, old) == 200, "the first key")
    issuer.rotate()
    until(lambda: status(api, issuer.headers()) == 200, "the new key")
    assert status(api, old) == 401


def test_tokens_of_unknown_keys_do_not_each_cost_the_issuer_a_request(api, issuer, monkeypatch):
    monkeypatch.setattr(tokens, "PATIENCE", 600)
    assert status(api, issuer.headers()) == 200
    asked = issuer.asked
    for issuer.key_id in range(100, 120):
        unknown, issuer.key_id = issuer.headers(), 1
        assert status(api, unknown) == 401
    assert issuer.asked <= asked + 1


def test_while_the_issuer_is_down_known_keys_still_serve_and_a_first_caller_is_told_to_retry(make_api, issuer):
    warm, cold = make_api(**issuer.settings), make_api(**issuer.settings)
    assert status(warm, issuer.headers()) == 200
    issuer.is_down = True
    assert (status(warm, issuer.headers()), status(cold, issuer.headers())) == (200, 503)
    assert status(cold, cold.key_for("north")) == 200
