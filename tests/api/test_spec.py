import contextlib
import os
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from benchmarks.rig.jobs import line_job
from benchmarks.rig.processes import ROOT, Openstope, free_port, until
from service.api.openapi import as_yaml
from tests.support.models import upload_six_blocks

SPEC = ROOT / "openapi.yaml"
EXAMPLES = os.environ.get("TEST_FUZZ_EXAMPLES", "10")
PHASES = "examples,coverage,fuzzing"
CHECKS = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"


def test_openapi_yaml_is_not_stale():
    assert SPEC.read_text() == as_yaml(), "Run `make openapi`."


def test_the_service_serves_the_same_spec(service):
    assert service.get("/openapi.json").json() == yaml.safe_load(SPEC.read_text())


@pytest.fixture
def api_alone(service, idle_broker, tmp_path):
    """The API on a copy of a database with a solved job in it.

    With no worker and no upkeep, nothing can send a webhook to an address that the fuzzer made up.
    """
    ids = {"job_id": service.solve(line_job())["job_id"], "model_id": upload_six_blocks(service)}
    with contextlib.closing(service.database.engine.raw_connection()) as connection:
        connection.execute("VACUUM INTO ?", [str(tmp_path / "copy.db")])
    port = free_port()
    settings = {"database_url": f"sqlite:///{tmp_path}/copy.db", "broker_url": idle_broker.url, "queue": "fuzz"}
    with Openstope(["api", "--port", port], settings | {"api_processes": 1}, tmp_path / "api.log") as process:
        until(lambda: "Booting worker" in process.log.read_text(), "the API")
        yield f"http://127.0.0.1:{port}", ids


def test_schemathesis_finds_no_500_and_no_response_outside_the_spec(api_alone, tmp_path):
    url, ids = api_alone
    known = "".join(f'"path.{name}" = "{value}"\n' for name, value in ids.items())
    # Reads and controls go to real ids, so that their successes are checked too. Deletions would take those away.
    real_ids = f'[[operations]]\nexclude-method = "DELETE"\n[operations.parameters]\n{known}'
    # With no worker, 503 is the right answer there.
    unready = (
        '[[operations]]\ninclude-path = "/readyz"\nchecks.not_a_server_error.expected-statuses = [200, 405, 503]\n'
    )
    (tmp_path / "schemathesis.toml").write_text(unready + real_ids)
    command = [Path(sys.executable).with_name("schemathesis"), "run", SPEC, "--url", url, "--checks", CHECKS]
    command += ["--max-examples", EXAMPLES, "--seed", "1", "--phases", PHASES, "--suppress-health-check", "all"]
    direct = os.environ | {"NO_PROXY": "127.0.0.1", "no_proxy": "127.0.0.1"}
    run = subprocess.run(command, cwd=tmp_path, env=direct, capture_output=True, text=True, timeout=1800)
    assert run.returncode == 0, run.stdout[-8000:] + run.stderr
