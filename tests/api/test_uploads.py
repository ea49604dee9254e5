"""Uploads that are sent twice, read after their answer, or plainly too large."""

import json
from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlalchemy import update

from benchmarks.rig.processes import until
from service.api.submitting import later
from service.runtime.isolation.places import Places
from service.store import uploads
from service.store.tables import UploadRow
from tests.support.caller import expect, faults, problem
from tests.support.effort import on_one_database
from tests.support.models import CSV
from tests.support.solids import as_obj, box
from tests.support.spec import check_reply

FILES = {
    "block-models": {"file": ("model.csv", CSV), "options": (None, json.dumps({"block_size": [10, 10, 10]}))},
    "solids": {"file": ("void.obj", as_obj({"a": box((0, 0, 0), (1, 1, 1))}))},
}
LATER = {"Prefer": "wait=10, respond-async"}


def read_later(api, kind, files):
    response = api.post(f"/v1/{kind}", files=files, headers=LATER)
    assert expect(response, 202)["state"] == "running" and response.headers["Preference-Applied"] == "respond-async"
    check_reply(response)
    until(lambda: api.get(response.headers["Location"]).json()["state"] != "running", "the reading")
    check_reply(ended := api.get(response.headers["Location"]))
    return ended.json()


@pytest.mark.parametrize("kind", FILES)
def test_an_upload_is_stored_once_for_its_idempotency_key(api, kind):
    def send(files):
        return api.post(f"/v1/{kind}", files=files, headers={"Idempotency-Key": "one"})

    with ThreadPoolExecutor(3) as pool:
        assert len({expect(response, 201)["id"] for response in pool.map(send, [FILES[kind]] * 3)}) == 1
    name, content = FILES[kind]["file"]
    assert "/Idempotency-Key" in faults(send(FILES[kind] | {"file": (name, content + content[-1:])}))
    assert api.rows()[kind.replace("-", "_")] == 1


@pytest.mark.parametrize("kind", FILES)
def test_an_upload_that_is_read_later_leads_its_own_tenant_to_what_it_became(api, kind):
    api.headers.update(api.key_for("north"))
    upload = read_later(api, kind, FILES[kind])
    assert api.get(f"/v1/{kind}").json()["items"] == [expect(api.get(upload["links"]["result"]), 200)]
    problem(api.get(upload["links"]["self"], headers=api.key_for("south")), 404)


@on_one_database
def test_a_bad_file_that_is_read_later_gives_the_error_that_it_would_have_at_once(api):
    files = {"file": ("model.csv", b"a,b\n1,2\n")}
    upload = read_later(api, "block-models", files)
    assert upload["state"] == "failed"
    assert upload["error"]["errors"] == problem(api.post("/v1/block-models", files=files), 422)["errors"]


@on_one_database
def test_a_file_is_not_accepted_for_later_unless_there_is_room_to_read_it(api, monkeypatch):
    monkeypatch.setattr(later, "_waiting", Places(for_one=0))
    problem(api.post("/v1/solids", files=FILES["solids"], headers=LATER), 429)
    assert api.rows() == {}


def test_an_upload_whose_api_has_died_fails_and_is_forgotten_after_a_day(api):
    with api.database.writing() as session:
        path = f"/v1/uploads/{uploads.add(session, 'default', lease=-1).id}"
    upload = expect(api.get(path), 200)
    assert upload["state"] == "failed" and "Send it again" in upload["error"]["detail"]
    for age, status in (0, 200), (uploads.KEPT + 60, 404):
        with api.database.writing() as session:
            session.execute(update(UploadRow).values(created_at=UploadRow.created_at - age))
            uploads.forget_old(session)
        assert api.get(path).status_code == status


@on_one_database
def test_a_table_that_cannot_fit_is_refused_by_its_size_before_its_rows_are_read(make_api):
    """Its second row would be refused if it were read."""
    content = CSV + b'1,"2\n' + b"5,5,5,1\n" * 3_000_000
    detail = faults(make_api(read_memory_mb=100).post_model(content))["/file"]
    assert "about 3,000,000 rows" in detail and "OPENSTOPE_READ_MEMORY_MB" in detail
