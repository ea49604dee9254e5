"""Large work is done in readers, under a ceiling. The ceilings here are low, so that small files pass them."""

import contextlib
import gzip
import multiprocessing
import signal
import tempfile
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest

from benchmarks.memory import parquet
from benchmarks.rig.jobs import crew_schedule, line_job, noise_job
from benchmarks.rig.processes import is_alive, until
from service.api.handling import isolated
from service.api.openapi import document
from service.api.routes import jobs
from service.api.routes.exports import EXPORTS
from service.runtime.isolation import watch
from service.runtime.isolation.places import Places
from service.settings import FOLDER_SCHEME
from service.store import blobs
from tests.support.caller import expect, faults, problem
from tests.support.effort import on_one_database
from tests.support.local_api import LocalApi
from tests.support.models import CSV, job_on, upload_six_blocks
from tests.support.solids import as_obj, box

pytestmark = on_one_database

JSON = {"Content-Type": "application/json"}


@pytest.fixture
def readers_taken(monkeypatch):
    taken, take = [], isolated.pool.take
    monkeypatch.setattr(isolated.pool, "take", lambda: taken.append(take()) or taken[-1])
    return taken


@pytest.mark.parametrize("kind", ["parquet", "wide csv", "solids", "inline"])
def test_what_swells_past_the_ceiling_is_refused_by_name_and_the_next_is_served(make_api, kind):
    api = make_api(read_memory_mb=60)
    if kind == "parquet":
        response = api.post_model(parquet(160), "model.parquet")
    elif kind == "wide csv":
        head = "x,y,z," + ",".join(f"grade{n}" for n in range(500))
        rows = (f"{n % 300},{n // 300},0{',1' * 500}" for n in range(90_000))
        response = api.post_model(gzip.compress("\n".join([head, *rows]).encode(), 1), "model.csv.gz")
    elif kind == "solids":
        response = api.post("/v1/solids", files={"file": ("void.obj.gz", gzip.compress(b"v 1 2 3\n" * 2 * 10**7, 1))})
    else:
        response = api.post("/v1/jobs", content=b"[" + b"0.5," * 10**7 + b"0]", headers=JSON)
    [(pointer, detail)] = faults(response).items()
    assert pointer == ("" if kind == "inline" else "/file")
    assert "60 MB" in detail and "OPENSTOPE_READ_MEMORY_MB" in detail
    assert api.rows() == {}
    upload_six_blocks(api)


def test_an_array_that_the_system_refuses_is_past_the_ceiling_too(api, monkeypatch):
    monkeypatch.setattr(jobs, "json_body", lambda: bytearray(2**60))
    assert "OPENSTOPE_READ_MEMORY_MB" in faults(api.post("/v1/jobs", json={}))[""]


def test_no_route_loads_a_stored_array_or_a_long_result_in_the_api(service, database_url, tmp_path, monkeypatch):
    model = upload_six_blocks(service)
    void = expect(
        service.post("/v1/solids", files={"file": ("void.obj", as_obj({"a": box((0, 0, 0), (1, 1, 1))}))}), 201
    )
    study = expect(service.post("/v1/studies", json={"job": job_on(model), "vary": {"/solver/seed": [1]}}), 202)
    job = service.ended(study["runs"][0]["job_id"])
    ids = {
        "model_id": model,
        "solids_id": void["id"],
        "study_id": study["id"],
        "job_id": job["id"],
        "schedule_id": service.solve(crew_schedule())["schedule_id"],
        "upload_id": "none",
    }
    paths = [path for path, operations in document()["paths"].items() if "get" in operations and "{" in path]
    monkeypatch.setattr(blobs, "load", lambda *_: pytest.fail("The route must load it in an isolated call."))
    monkeypatch.setattr("service.api.routes.lifecycle.SHORT_RESULT", 0)
    settings = {"database_url": str(service.database.engine.url), "broker_url": f"{FOLDER_SCHEME}{tmp_path}"}
    with contextlib.closing(LocalApi(**settings, max_grid_blocks=5)) as api:
        for path in {path.format(**ids, name=name) for path in paths for name in EXPORTS}:
            here, there = api.get(path), service.get(path)
            assert here.status_code == there.status_code or "frequency" in path, path
            assert here.status_code != 200 or here.content == there.content, path
        # The first must value the model to know its size, and the second counts its classes.
        assert "/grid" in "".join(faults(api.post("/v1/jobs?validate_only=true", json=job_on(model))))
        problem(api.post("/v1/jobs?validate_only=true", json=job_on(model, report={"by": "value"})), 422)


def test_every_route_that_reads_a_long_request_does_so_in_a_reader(api, readers_taken):
    zones = [{"column": "value", "in": [n + 0.123456789 for n in range(1000)]}] * 30
    job = job_on(upload_six_blocks(api), design={"min_size": [10, 10, 10], "exclude": zones})
    study = expect(api.post("/v1/studies", json={"job": job, "vary": {"/solver/seed": [1]}}), 202)
    here, run = study["links"]["self"], f"/v1/jobs/{study['runs'][0]['job_id']}"
    reads = [("GET", path, 200) for path in ("/v1/jobs", "/v1/studies", here, run, f"{run}/progress")]
    for method, path, status in *reads, ("DELETE", run, 409), ("POST", f"{here}/cancel", 200), ("DELETE", run, 204):
        readers_taken.clear()
        expect(api.request(method, path), status)
        assert len(readers_taken) == 1, path
    assert api.get("/v1/usage").json()["stored"]["studies"]["bytes"] > 0


def test_a_short_job_and_its_polls_need_no_reader(api, readers_taken):
    api.job(api.submit(line_job()))
    assert not readers_taken


@pytest.mark.parametrize(("labels", "readers"), [(2, 0), (20_000, 1)])
def test_a_section_needs_a_reader_if_its_model_has_many_labels(api, readers_taken, labels, readers):
    rows = (f"{n % 200},{n // 200},0,1,zone {(n % labels) ** 3}" for n in range(20_000))
    model = api.upload("\n".join(["x,y,z,zn,zone", *rows]).encode(), block_size=[1, 1, 1])["id"]
    economics = {"kind": "cutoff", "column": "zn", "cutoff": 0.5, "density": {"default": 3}}
    economics["barren"] = {"column": "zone", "in": ["zone 0"]}
    job = api.submit(job_on(model, economics=economics, design={"min_size": [1, 1, 1]}))
    readers_taken.clear()
    expect(api.get(f"/v1/jobs/{job}/section"), 200)
    assert len(readers_taken) == readers


def test_a_long_job_is_stored_once_by_its_reader_for_its_tenant(api, readers_taken):
    headers, job = api.key_for("north") | {"Idempotency-Key": "a", "X-Request-Id": "mine"}, noise_job(side=60)
    first, again = (api.post("/v1/jobs", json=job, headers=headers) for _ in range(2))
    assert len(readers_taken) == 2 and expect(first, 202)["id"] == expect(again, 202)["id"]
    assert api.get(first.headers["Location"], headers=headers).json()["state"] == "queued"
    assert api.claim().request_id == first.headers["X-Request-Id"] == "mine"
    assert api.broker.waiting() == 1


@pytest.mark.parametrize("death", [signal.SIGKILL, signal.SIGBUS])
def test_a_reader_that_dies_gives_a_clear_503(api, monkeypatch, death):
    with monkeypatch.context() as patch:
        take = isolated.pool.take

        def doomed():
            reader = take()
            reader.process.send_signal(death)
            return reader

        patch.setattr(isolated.pool, "take", doomed)
        response = api.post_model(CSV, block_size=[10, 10, 10])
    assert "crashed or was killed" in problem(response, 503)["detail"] and response.headers["Retry-After"]
    assert api.rows() == {}
    upload_six_blocks(api)


def test_a_template_that_dies_is_replaced(api):
    reader = isolated.pool.take()
    template = reader.process.parent()
    isolated.pool.give_back(reader)
    template.kill()
    until(lambda: not is_alive(template), "it to die")
    until(lambda: all(reader.pipe.poll() for reader in isolated.pool._idle), "its readers to die with it")
    upload_six_blocks(api)


def hold_the_turn(pipe):
    pipe.send(watch.turns.take(1))
    pipe.recv()


@pytest.fixture
def other_process(monkeypatch):
    """Another process of the same API, which holds the only turn until it is killed."""
    monkeypatch.setattr(watch, "SMALL", 60 * 2**20)
    forking = multiprocessing.get_context("fork")
    ours, theirs = forking.Pipe()
    process = forking.Process(target=hold_the_turn, args=(theirs,))
    process.start()
    assert ours.recv() == 0
    yield process
    process.kill()
    process.join()


def test_a_large_upload_waits_for_its_turn_while_small_ones_are_served(make_api, other_process, readers_taken):
    api = make_api(large_reads=1)
    with ThreadPoolExecutor(1) as pool:
        large = pool.submit(api.upload, parquet(130), "model.parquet")
        until(lambda: readers_taken and readers_taken[0].pipe.closed, "the first try to be ended")
        upload_six_blocks(api)
        assert not large.done()
        other_process.kill()
        assert large.result()["cells"] == 130**3
    assert api.rows()["block_models"] == 2


def test_a_burst_of_small_uploads_takes_turns_and_none_is_refused(api, monkeypatch):
    monkeypatch.setattr(isolated, "_calls", Places(for_one=2))
    monkeypatch.setattr(isolated, "LONGEST_CROWD", 120)
    with ThreadPoolExecutor(6) as pool:
        assert len(set(pool.map(upload_six_blocks, [api] * 6))) == 6


def test_one_that_waits_too_long_or_finds_no_thread_is_told_to_retry(make_api, other_process, monkeypatch):
    api = make_api(large_reads=1)
    monkeypatch.setattr(watch, "LONGEST_WAIT", 0)
    assert "OPENSTOPE_LARGE_READS" in problem(api.post_model(parquet(130), "model.parquet"), 503)["detail"]
    monkeypatch.setattr(isolated, "_calls", Places(for_one=0))
    monkeypatch.setattr(isolated, "LONGEST_CROWD", 0)
    assert problem(response := api.post_model(CSV), 503) and response.headers["Retry-After"]
    expect(api.get("/v1/jobs"), 200)


@pytest.mark.parametrize("written", ["as it arrives", "as it unpacks"])
def test_a_full_temporary_folder_is_not_blamed_on_the_file(api, monkeypatch, written):
    content = CSV + b"\n" * 2**22
    if written == "as it arrives":
        monkeypatch.setattr(tempfile, "TemporaryFile", lambda **_: open("/dev/full", "r+b"))  # noqa: SIM115
    else:
        content, reader = gzip.compress(content), isolated.pool.take()
        reader.process.rlimit(psutil.RLIMIT_FSIZE, (2**20, 2**20))
        monkeypatch.setattr(isolated.pool, "take", lambda: reader)
        monkeypatch.setattr(isolated.pool, "give_back", lambda _: reader.end())
    assert "temporary folder" in problem(api.post_model(content), 503)["detail"]
