import json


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
