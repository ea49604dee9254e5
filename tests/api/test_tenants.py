"""What one tenant may use, and what its keys may do."""

import tracemalloc
from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlalchemy import text

from benchmarks.rig.jobs import line_job, noise_job
from service.store import jobs, listing, room
from tests.support.caller import expect, faults, problem
from tests.support.effort import on_one_database
from tests.support.models import CSV, job_on, upload_six_blocks

WALLS = {"width": {"min": 1, "max": 2}, "pillar_width": 1, "min_dip": 60, "max_strike_angle": 10}
BOXES = {"layout": "boxes", "min_size": [1, 1, 1e-5], "max_size": [1, 1, 1e-5]}


def test_a_read_only_key_reads_and_checks_and_changes_nothing(api):
    api.headers.update(api.key_for("north"))
    job = api.submit(line_job())
    api.headers.update(api.key_for("north", read_only=True))
    before = api.rows()
    assert api.job(job)["state"] == "queued"
    expect(api.post("/v1/jobs?validate_only=true", json=line_job()), 200)
    for rule in api.app.url_map.iter_rules():
        for method in rule.methods & {"POST", "DELETE"}:
            path = rule.rule.replace("<job_id>", job).replace("<", "").replace(">", "")
            problem(api.request(method, path, json=line_job(), params={"validate_only": "false"}), 403)
    problem(api.post(f"/v1/jobs/{job}/cancel?validate_only=true"), 403)
    assert api.rows() == before and api.job(job)["state"] == "queued"


def test_a_key_stops_working_when_it_expires(api):
    expect(api.get("/v1/jobs", headers=api.key_for("north", days=1)), 200)
    assert "expired" in problem(api.get("/v1/jobs", headers=api.key_for("north", days=-1e-4)), 401)["detail"]


def test_stored_bytes_are_limited_for_each_tenant_and_deleting_makes_room(make_api):
    api = make_api()
    north, south = api.key_for("north"), api.key_for("south")
    api.headers.update(north)
    model = upload_six_blocks(api)
    usage = expect(api.get("/v1/usage"), 200)
    size = usage["stored_bytes"]["used"]
    assert usage["stored"]["block_models"] == {"count": 1, "bytes": size} and size > 0

    api = make_api(max_stored_bytes=size + 10)
    api.headers.update(north)
    for refused in api.post_model(CSV, block_size=[10, 10, 10]), api.post("/v1/jobs", json=job_on(model)):
        assert "OPENSTOPE_MAX_STORED_BYTES" in problem(refused, 403)["detail"]
    assert api.get("/v1/usage").json()["stored_bytes"] == {"used": size, "limit": size + 10}
    expect(api.delete(f"/v1/block-models/{model}"), 204)
    for key in north, south:
        api.headers.update(key)
        upload_six_blocks(api)


def test_running_jobs_are_limited_for_each_tenant_even_when_workers_claim_at_once(make_api):
    api = make_api(max_running_jobs=2)
    north, south = api.key_for("north"), api.key_for("south")
    for key in [north] * 5 + [south]:
        api.submit(line_job(), headers=key)
    with ThreadPoolExecutor(6) as pool:
        claimed = [job for job in pool.map(lambda _: api.claim(), range(12)) if job]
    assert sorted(job.tenant for job in claimed) == ["north", "north", "south"]
    usage = api.get("/v1/usage", headers=north).json()
    assert (usage["running_jobs"], usage["queued_jobs"]["used"]) == ({"used": 2, "limit": 2}, 3)
    with api.database.reading() as session:
        assert jobs.count_claimable(session, 2) == 0
    api.post(f"/v1/jobs/{next(job.id for job in claimed if job.tenant == 'north')}/cancel", headers=north)
    assert api.claim().tenant == "north" and api.claim() is None


def test_priority_orders_a_tenants_own_jobs_and_wins_nothing_from_another(api):
    north, south = api.key_for("north"), api.key_for("south")
    quiet = api.submit(line_job(priority=-100), headers=south)
    low, usual, high = (api.submit(line_job(**own), headers=north) for own in ({"priority": -1}, {}, {"priority": 100}))
    assert [api.claim().id for _ in range(4)] == [quiet, high, usual, low]
    assert "/priority" in faults(api.post("/v1/jobs", json=line_job(priority=1.5), headers=north))


@on_one_database
@pytest.mark.parametrize(
    ("block", "design"),
    [
        ([1, 1, 1e-5], BOXES | {"levels": {"height": 20, "base": "auto"}}),
        ([1, 1, 1e-5], BOXES | {"levels": {"height": 20.000003, "base": "auto"}}),
        ([1, 1, 1e6], WALLS | {"layout": "slices", "section_length": 1, "levels": {"height": 0.01, "base": "auto"}}),
        ([1, 1e6, 1], WALLS | {"layout": "slices", "section_length": 0.01, "levels": {"height": 1}}),
        (
            [1, 1e6, 1],
            {"layout": "panels", "size": [100, 2.5], "height": {"min": 1, "max": 2}, "max_slope": [5, 5], "parting": 1},
        ),
    ],
)
def test_a_short_request_takes_little_memory_in_the_api_whatever_it_asks(api, block, design):
    model = {"block_size": block, "shape": [2, 2, 1], "columns": {"value": [1, 1, 1, 1]}}
    tracemalloc.start()
    try:
        response = api.post("/v1/jobs?validate_only=true", json=line_job(block_model=model, design=design))
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert peak < 50 * 2**20
    assert response.status_code == 200 or {fault["code"] for fault in response.json()["errors"]} == {"too_large"}


def test_a_page_of_heavy_jobs_ends_early_and_the_pages_hold_each_once(api, monkeypatch):
    monkeypatch.setattr(listing, "HEAVIEST_PAGE", 100_000)
    made = [api.submit(line_job(metadata={"notes": "x" * 40_000})) for _ in range(7)]
    pages, query = [], {"limit": 1000}
    while not pages or query["cursor"]:
        page = expect(api.get("/v1/jobs", params=query), 200)
        pages.append([job["id"] for job in page["items"]])
        query["cursor"] = page["next"]
    assert pages == [made[:3:-1], made[3:0:-1], made[:1]]


@pytest.mark.parametrize("database_url", ["postgresql"], indirect=True)
def test_a_full_postgresql_shows_in_readyz_and_in_the_refusal(api):
    """A trigger raises the error of a full disk."""
    with api.database.writing() as session:
        raising = f"BEGIN RAISE 'No space left on device' USING ERRCODE = '{room.DISK_FULL}'; END"
        session.execute(text(f"CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS $$ {raising} $$"))
        session.execute(text("CREATE TRIGGER no_room BEFORE INSERT ON blobs EXECUTE FUNCTION no_room()"))
    try:
        ready = problem(api.get("/readyz"), 503)
        assert ready["checks"]["database"] == "down" and "full" in ready["detail"]
        assert "no room" in problem(api.post("/v1/jobs", json=noise_job(side=4)), 503)["detail"]
    finally:
        with api.database.writing() as session:
            session.execute(text("DROP FUNCTION no_room CASCADE"))
    assert api.get("/readyz").json()["checks"]["database"] == "ok" and api.rows() == {}


@on_one_database
def test_a_full_disk_under_sqlite_shows_in_readyz(api, monkeypatch):
    monkeypatch.setattr(room, "LEAST_FREE", 2**62)
    assert "full" in problem(api.get("/readyz"), 503)["detail"]
