import hashlib

import pytest

from tests.support.caller import expect, faults, problem
from tests.support.effort import on_one_database
from tests.support.models import CSV, job_on, upload_six_blocks


def test_an_upload_can_be_read_listed_and_deleted(api):
    response = api.post_model(CSV, block_size=[10, 10, 10])
    model = expect(response, 201)
    assert (model["cells"], model["grid"]["shape"], model["columns"]["value"]["max"]) == (6, [6, 1, 1], 5)
    assert expect(api.get(response.headers["Location"]), 200) == model
    assert expect(api.get("/v1/block-models"), 200) == {"items": [model], "next": None}
    expect(api.delete(response.headers["Location"]), 204)
    problem(api.get(response.headers["Location"]), 404)
    assert api.rows() == {}


def test_a_model_is_found_by_the_digest_of_its_file(api):
    wanted = api.upload(CSV, block_size=[10, 10, 10])
    api.upload(CSV.replace(b"-9", b"-8"), block_size=[10, 10, 10])
    assert (wanted["sha256"], wanted["options"]) == (hashlib.sha256(CSV).hexdigest(), {"block_size": [10, 10, 10]})
    assert expect(api.get("/v1/block-models", params={"sha256": wanted["sha256"]}), 200)["items"] == [wanted]
    problem(api.get("/v1/block-models", params={"sha256": "%"}), 422)


def test_a_model_that_an_unfinished_job_needs_cannot_be_deleted(api):
    model = upload_six_blocks(api)
    job = api.submit(job_on(model))
    assert job in problem(api.delete(f"/v1/block-models/{model}"), 409)["detail"]
    api.post(f"/v1/jobs/{job}/cancel")
    expect(api.delete(f"/v1/block-models/{model}"), 204)


@pytest.mark.parametrize(
    ("content", "place"),
    [
        pytest.param(b"", {}, id="empty"),
        pytest.param(b"x,y,z,value\n", {}, id="only a header"),
        pytest.param(bytes(range(256)) * 9, {}, id="binary"),
        pytest.param(CSV.replace(b"25,5,5,-2", b"25,5,5,-2,1,1"), {"line": 4}, id="long row"),
        pytest.param(CSV.replace(b"25,5,5,-2", b"25,5"), {"line": 4}, id="short row"),
        pytest.param(CSV.replace(b"x,y,z", b"x,y,depth_code"), {}, id="missing column"),
        pytest.param(CSV.replace(b"35,5", b"35,north"), {"line": 5, "column": "y"}, id="text in a coordinate"),
        pytest.param(CSV + b"15,5,5,8\n", {"line": 8}, id="duplicate block"),
    ],
)
@on_one_database
def test_a_bad_file_is_refused_with_its_place_and_leaves_nothing(api, content, place):
    fault = problem(api.post_model(content, block_size=[10, 10, 10]), 422)["errors"][0]
    assert place.items() <= fault.items()
    assert api.rows() == {}


@on_one_database
def test_a_refusal_lists_what_had_been_assumed(api):
    refusal = problem(api.post_model(CSV.replace(b"x,y,z,value", b"x,y,depth,te\xf1or")), 422)
    assert [warning["code"] for warning in refusal["warnings"]] == ["encoding_assumed"]


def test_text_in_a_column_is_refused_only_by_a_job_that_uses_it(api):
    model = api.upload(CSV.replace(b"-2", b"poor"), block_size=[10, 10, 10])["id"]
    [fault] = problem(api.post("/v1/jobs", json=job_on(model)), 422)["errors"]
    assert (fault["pointer"], fault["line"], fault["value"]) == ("/economics/column", 4, "poor")
    assert "jobs" not in api.rows()


@on_one_database
def test_every_fault_of_the_form_is_listed(api):
    form = {"options": '{"block_sise": [1, 1, 1], "shape": [1, 1.7, 1]}'}
    found = faults(api.post("/v1/block-models", files={"fiel": ("model.csv", CSV)}, data=form))
    assert found.keys() == {"/fiel", "/file", "/options/block_sise", "/options/shape/1"}
    assert "'block_size'" in found["/options/block_sise"]


@pytest.mark.parametrize("options", ["{", "[]", '"\\ud800"', '{"encoding": "hex"}', '{"encoding": "\\u0000"}'])
@on_one_database
def test_options_that_make_no_sense_are_refused(api, options):
    found = faults(api.post("/v1/block-models", files={"file": ("model.csv", CSV)}, data={"options": options}))
    assert [pointer.split("/")[1] for pointer in found] == ["options"]


@on_one_database
def test_an_upload_must_be_a_form(api):
    problem(api.post("/v1/block-models", content=CSV), 415)
    assert "/file" in faults(api.post("/v1/block-models", content=CSV, headers={"Content-Type": "multipart/form-data"}))
