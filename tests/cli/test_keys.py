import contextlib
import json
import sqlite3
from datetime import datetime

import pytest

from service.cli.services import data_folder


def test_a_key_is_shown_once_stored_hashed_and_revoked_by_id(run, tmp_path):
    key = run("keys create --tenant north --name planning").stdout.strip()
    [listed] = json.loads(run("keys list --json").stdout)
    assert (listed["tenant"], listed["name"], listed["revoked_at"]) == ("north", "planning", None)
    assert key.startswith("osk_") and key not in run("keys list").stdout
    assert not any(key.encode() in path.read_bytes() for path in (tmp_path / "openstope-data").iterdir())
    assert run(f"keys revoke {listed['id']}").exit_code == 0
    assert json.loads(run("keys list --json").stdout)[0]["revoked_at"]


def test_a_key_made_on_a_deployments_database_opens_its_api_until_revoked(run, api, database_url):
    key = run("keys create", OPENSTOPE_DATABASE_URL=database_url).stdout.strip()
    api.headers["Authorization"] = f"Bearer {key}"
    assert api.get("/v1/jobs").status_code == 200
    run(f"keys revoke {key}", OPENSTOPE_DATABASE_URL=database_url)
    assert api.get("/v1/jobs").status_code == 401


def test_mistakes_are_explained(run):
    assert "--data-dir" in run("keys list").stderr
    assert "--tenant" in run("keys create --tenant 'two words'").stderr
    run("keys create")
    assert "no such key" in run("keys revoke key_unknown").stderr


def test_no_key_is_made_in_a_new_folder_while_a_service_runs_on_another(run, service, service_notices, tmp_path):
    for line in "keys create", "keys list", "keys revoke key_unknown":
        done = run(line, **service_notices)
        assert done.exit_code == 1 and f"--data-dir {service.data_dir}" in done.stderr
    assert not (tmp_path / "openstope-data").exists()
    assert "no service is running" in run("keys create --data-dir openstope-data", **service_notices).stderr


def test_a_new_key_says_what_it_has_locked(run, tmp_path):
    assert "no service is running" in run("keys create").stderr
    with data_folder.locked(tmp_path / "openstope-data"):
        assert f"the service on {tmp_path / 'openstope-data'} now needs a key" in run("keys create").stderr


def test_a_service_on_a_databases_url_is_noticed_until_it_ends(run):
    with data_folder.announced(None):
        assert "OPENSTOPE_DATABASE_URL" in run("keys create").stderr
    assert run("keys create").exit_code == 0


def test_listing_makes_no_database_in_a_folder_that_has_none(run, tmp_path):
    assert "no data" in run("keys list --data-dir .").stderr and not (tmp_path / "openstope.db").exists()


@pytest.mark.parametrize("name", ["what?now", "50%25 ore", "a#b@c:d", "é;&="])
def test_a_folder_of_any_name_holds_its_own_database(run, tmp_path, name):
    assert run(["keys", "create", "--data-dir", name]).exit_code == 0
    assert [path.parent.name for path in tmp_path.rglob("*.db")] == [name] and not (tmp_path / "what").exists()


def test_a_database_that_was_kept_before_a_question_mark_still_opens(run, tmp_path):
    run("keys create --tenant north --data-dir first")
    with contextlib.closing(sqlite3.connect(tmp_path / "first/openstope.db")) as made:
        made.execute("VACUUM INTO 'what'")
    (tmp_path / "what?now").mkdir()
    (tmp_path / "what?now/lock").touch()
    assert "north" in run("keys list --json --data-dir what?now").stdout


def test_a_key_can_be_read_only_and_can_expire(run):
    run("keys create --read-only --days 30")
    run("keys create")
    limited, usual = json.loads(run("keys list --json").stdout)
    assert (limited["role"], usual["role"], usual["expires_at"]) == ("reader", "writer", None)
    lasts = datetime.fromisoformat(limited["expires_at"]) - datetime.fromisoformat(limited["created_at"])
    assert lasts.total_seconds() == pytest.approx(30 * 86400)
