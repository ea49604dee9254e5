"""What each release stored opens whole: its replies still hold, and its unfinished jobs finish.

A reply may gain fields and a table may gain columns. make.py made the files.
"""

import contextlib
import csv
import io
import json
import lzma
import re
from pathlib import Path

import psycopg
import pytest

from service.cli.services.data_folder import database_in
from service.settings import FOLDER_SCHEME
from service.store.database import Database
from tests.support import servers
from tests.support.caller import expect, problem
from tests.support.local_api import LocalApi
from tests.support.service import Service
from tests.support.spec import check_reply

RELEASED_SLICES_ERROR = 0.03  # The first release valued slices approximately.
BLOCK_ON_A_WALL = ["3", "3", "5", "4"]  # Its centre is on a low wall, so in the stope. 0e18886 lost it to rounding.

STORED = [
    pytest.param(f"{commit}/{engine}", marks=[pytest.mark.slow] * (engine == "postgresql"))
    for commit in ("a002e96", "0e18886")
    for engine in ("sqlite", "postgresql")
]


def unpacked(stored, name):
    return lzma.decompress((Path(__file__).parent / stored).with_name(f"{name}.xz").read_bytes())


@pytest.fixture(scope="module", params=STORED)
def stored(request):
    """A release and a kind of database."""
    return request.param


@pytest.fixture(scope="module")
def release(stored):
    return json.loads(unpacked(stored, f"{Path(stored).name}.json"))


@contextlib.contextmanager
def restored(stored, data_dir):
    """Yields the address of a copy of the release's database."""
    if stored.endswith("sqlite"):
        data_dir.mkdir()
        (data_dir / "openstope.db").write_bytes(unpacked(stored, "openstope.db"))
        yield database_in(data_dir)
    else:
        with servers.postgres_database() as url:
            with psycopg.connect(url) as connection:
                connection.execute(unpacked(stored, "postgresql.sql"))
            yield url


@pytest.fixture(scope="module")
def reader(stored, release, tmp_path_factory):
    """The API with no worker, so that nothing changes."""
    folder = tmp_path_factory.mktemp("release")
    with restored(stored, folder / "data") as url:
        database = Database(url)
        database.migrate()
        database.disconnect()
        with contextlib.closing(LocalApi(database_url=url, broker_url=f"{FOLDER_SCHEME}{folder}")) as api:
            api.headers.update({"Authorization": f"Bearer {release['key']}", "X-Request-Id": "release"})
            yield api


def lost(old, new, place=""):
    """Whatever `old` holds that `new` does not."""
    if isinstance(old, dict) and isinstance(new, dict):
        for name, item in old.items():
            yield from lost(item, new[name], f"{place}/{name}") if name in new else [f"{place}/{name} is gone"]
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for number, pair in enumerate(zip(old, new, strict=True)):
            yield from lost(*pair, f"{place}/{number}")
    elif old != new or isinstance(old, bool) != isinstance(new, bool):
        yield f"{place} was {old!r:.200}, and is {new!r:.200}"


def comparable(kind, old, new):
    """The two texts, as the values that must agree."""
    if "json" in kind:
        return json.loads(old), json.loads(new)
    if "csv" in kind:
        old_rows, new_rows = (list(csv.reader(io.StringIO(text))) for text in (old, new))
        return old_rows, [row[: len(old_rows[0])] for row in new_rows if row[:4] != BLOCK_ON_A_WALL]
    if "html" in kind:
        old_figures, new_figures = (dict(re.findall("<dt>(.*?)</dt><dd>(.*?)</dd>", text)) for text in (old, new))
        assert "Proven bound" in old_figures
        return old_figures, new_figures
    return old.splitlines(), new.splitlines()


def test_a_difference_is_noticed_and_a_new_field_is_not():
    old = {"a": [1, {"b": None}], "c": True}
    assert list(lost(old, {"a": [1.0, {"b": None, "more": 2}], "c": True})) == []
    assert list(lost(old, {"a": [2, {}], "c": 1})) == [
        "/a/0 was 1, and is 2",
        "/a/1/b is gone",
        "/c was True, and is 1",
    ]
    assert list(lost([1], [1, 2])) == [" was [1], and is [1, 2]"]


def test_every_reply_still_holds(reader, release):
    differences = []
    for path, old in release["replies"].items():
        new = reader.get(path)
        assert (path, new.status_code, new.headers["Content-Type"]) == (path, old["status"], old["type"])
        check_reply(new)
        differences += lost(*comparable(old["type"], old["text"], new.text), f"{path} ")
    assert not differences, "\n".join(differences[:40])


def test_its_models_can_be_previewed(reader):
    models = reader.get("/v1/block-models").json()["items"]
    previews = [reader.get(f"/v1/block-models/{model['id']}/preview").json() for model in models]
    assert previews and all(preview["ore"]["cells"] and preview["starts"] for preview in previews)


def test_its_results_have_sections_of_their_own_cells(reader, release):
    for job_id in release["succeeded"].values():
        grid, orebody = reader.result(job_id)["grid"], expect(reader.get(f"/v1/jobs/{job_id}/orebody"), 200)
        if orebody["points"]:
            plane = {
                "origin": ",".join(map(str, grid["origin"])),
                "azimuth": grid["azimuth"],
                "at": orebody["points"][1],
            }
            cells = expect(reader.get(f"/v1/jobs/{job_id}/section", params=plane), 200)
            assert pytest.approx(orebody["unit_value"][0], rel=1e-3) in cells["unit_value"]
        left, ore = (sum((orebody["long_section"] or {}).get(part, ())) for part in ("left", "ore"))
        assert (left < ore) == bool(reader.result(job_id)["stopes"])


def test_its_jobs_are_found_by_name_and_layout_and_counted_in_its_usage(reader):
    jobs = reader.get("/v1/jobs", params={"limit": 1000}).json()["items"]
    for job in jobs:
        filters = {"layout": job["request"]["design"]["layout"]} | ({"name": job["name"]} if job["name"] else {})
        assert job["id"] in [each["id"] for each in reader.get("/v1/jobs", params=filters).json()["items"]]
    assert reader.get("/v1/usage").json()["stored"]["jobs"]["count"] == len(jobs) > 0


def test_its_key_still_closes_the_service(reader):
    problem(reader.get("/v1/jobs", headers={"Authorization": ""}), 401)


def test_a_retry_from_before_the_upgrade_gets_the_same_job(reader, release):
    retried = {name: reader.submit(job, headers={"Idempotency-Key": name}) for name, job in release["requests"].items()}
    assert retried == release["queued"]


@pytest.mark.slow
def test_its_unfinished_jobs_finish(stored, release, tmp_path):
    def old_result(job_id):
        return json.loads(release["replies"][f"/v1/jobs/{job_id}/result"]["text"])

    with (
        restored(stored, tmp_path / "data") as url,
        Service(tmp_path, **({} if stored.endswith("sqlite") else {"database_url": url})) as service,
    ):
        service.headers["Authorization"] = f"Bearer {release['key']}"
        for job_id in release["cut_off"].values():
            service.wait_for(job_id, is_searching_again)
            service.post(f"/v1/jobs/{job_id}/stop")
            job = service.ended(job_id)
            assert (job["state"], job["attempt"]) == ("succeeded", 2), job["error"]
            old, new = old_result(job_id), service.result(job_id)
            if is_approximate(old):  # So it starts afresh.
                assert new["bound"] >= old["objective"] * (1 - RELEASED_SLICES_ERROR)
                assert all("planned_dilution" in stope for stope in new["stopes"])
            else:
                assert new["objective"] >= old["objective"] * (1 - 1e-9) > 0 and new["bound"] <= old["bound"]

        # Each queued job is the twin of one that the release solved.
        for name, job_id in release["queued"].items():
            job = service.ended(job_id)
            assert job["state"] == "succeeded", (name, job["error"])
            old, new = old_result(release["succeeded"][name]), service.result(job_id)
            error = RELEASED_SLICES_ERROR if is_approximate(old) else 1e-6
            expected = name, old["status"], pytest.approx(old["objective"], rel=error)
            assert (name, new["status"], new["objective"]) == expected
            assert list(lost(old["grid"], new["grid"])) == []


def is_approximate(result):
    return result["design"]["layout"] == "slices" and "units" not in result


def is_searching_again(job):
    searching = job["attempt"] == 2 and job["progress"]["phase"] not in ("starting", "reading", "valuing")
    return searching or job["finished_at"]
