import hashlib

import pytest

from benchmarks.rig.jobs import line_job
from tests.support.caller import expect, faults
from tests.support.models import CSV

DIGEST = hashlib.sha256(CSV).hexdigest()
SIZE = {"block_size": [10, 10, 10]}


def test_sha256_matches_a_files_digest_and_nothing_else_that_is_stored(api):
    wanted = [api.upload(CSV, **SIZE)["id"]]
    api.upload(CSV + b"\n", name=DIGEST, **SIZE)
    api.upload(CSV.replace(b"value", DIGEST.encode()), **SIZE)
    wanted.append(api.upload(CSV, name=DIGEST, **SIZE)["id"])
    first = expect(api.get("/v1/block-models", params={"sha256": DIGEST, "limit": 1}), 200)
    second = expect(api.get("/v1/block-models", params={"sha256": DIGEST, "limit": 1, "cursor": first["next"]}), 200)
    assert [model["id"] for model in second["items"] + first["items"]] == wanted and second["next"] is None


@pytest.mark.parametrize(
    ("query", "name"),
    [
        ("jobs?state=failed&state=queued", "state"),
        (f"block-models?sha256={DIGEST}&sha256={'0' * 64}", "sha256"),
        ("studies?limit=1&limit=2", "limit"),
        ("solids?cursor=1&cursor=2", "cursor"),
    ],
)
def test_a_filter_with_two_values_is_refused(api, query, name):
    assert "one value" in faults(api.get(f"/v1/{query}"))[f"/{name}"]


def test_a_filter_may_be_repeated(api):
    job = api.submit(line_job())
    assert [one["id"] for one in expect(api.get("/v1/jobs?state=queued&state=queued"), 200)["items"]] == [job]
