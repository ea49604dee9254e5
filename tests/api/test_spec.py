import contextlib
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from sqlalchemy import select

from benchmarks.rig.jobs import line_job
from benchmarks.rig.processes import Openstope, free_port, until
from service.api.openapi import as_yaml
from service.store.tables import OutboxRow
from tests.support.effort import LONG
from tests.support.models import CSV, job_on, upload_six_blocks
from tests.support.spec import DOCUMENT, SPEC, check_reply, check_shape, parts_of

FREE_FORM = {"metadata", "values", "vary", "/openapi.json"}  # They hold whatever the caller likes, or the spec itself.
EXAMPLES = os.environ.get("TEST_FUZZ_EXAMPLES", "100" if LONG else "5")
PHASES = "examples,coverage,fuzzing"
CHECKS = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"


@pytest.mark.filterwarnings("error:Multiple schemas")
def test_openapi_yaml_is_not_stale():
    assert SPEC.read_text() == as_yaml(), "Run `make openapi`."


def test_the_service_serves_the_same_spec(service):
    assert service.get("/openapi.json").json() == DOCUMENT


def test_everything_has_a_type():
    def is_untyped(place, part):
        is_schema = place[-1] in ("schema", "items", "additionalProperties") or place[-2] == "properties"
        if "object" in part.get("type", ()):
            return not (part.get("properties") or part.get("additionalProperties"))
        return is_schema and not part.keys() & {"type", "$ref", "oneOf", "anyOf"}

    inner = ((place, part) for place, part in parts_of(DOCUMENT) if len(place) > 2 and not FREE_FORM & set(place))
    assert [place for place, part in inner if is_untyped(place, part)] == []


def test_replies_have_the_headers_and_the_shapes_that_it_gives(make_api, receiver):
    api = make_api(max_queued_jobs=2)
    api.event_hooks["response"] = [lambda response: (response.read(), check_reply(response))]
    model = api.upload(CSV, block_size=[10, 10, 10])
    job = job_on(model["id"], webhook=receiver.webhook())
    study = {"job": job_on(model["id"]), "vary": {"/design/min_size/0": [10]}}
    replies = [
        api.get(f"/v1/block-models/{model['id']}/preview"),
        api.get("/v1/demo/job"),
        api.post("/v1/jobs?validate_only=true", json=job),
        api.post("/v1/studies", json=study | {"job": []}),
        api.post("/v1/studies", json=study),
        accepted := api.post("/v1/jobs", json=job),
        api.post("/v1/jobs", json=job),
        api.post(f"{accepted.headers['Location']}/cancel"),
    ]
    assert [reply.status_code for reply in replies] == [200, 200, 200, 422, 202, 202, 429, 200]
    with api.database.reading() as session:
        check_shape(json.loads(session.scalar(select(OutboxRow.body))), {"$ref": "#/components/schemas/JobEvent"})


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


@pytest.mark.slow
def test_schemathesis_finds_no_500_and_no_response_outside_the_spec(api_alone, tmp_path):
    url, ids = api_alone
    known = "".join(f'"path.{name}" = "{value}"\n' for name, value in ids.items())
    # Reads and controls go to real ids, so that their successes are checked too. Deletions would take those away.
    real_ids = f'[[operations]]\nexclude-method = "DELETE"\n[operations.parameters]\n{known}'
    # With no worker, 503 is the right answer there.
    unready = (
        '[[operations]]\ninclude-path = "/readyz"\nchecks.not_a_server_error.expected-statuses = [200, 405, 503]\n'
    )
    # Every boundary of a job is tried under /v1/jobs. Trying them all again inside a study would double the run.
    studies = "" if LONG else '[[operations]]\ninclude-operation-id = "submitStudy"\nphases.coverage.enabled = false\n'
    (tmp_path / "schemathesis.toml").write_text(unready + studies + real_ids)
    command = [Path(sys.executable).with_name("schemathesis"), "run", SPEC, "--url", url, "--checks", CHECKS]
    command += ["--max-examples", EXAMPLES, "--seed", "1", "--phases", PHASES, "--suppress-health-check", "all"]
    direct = os.environ | {"NO_PROXY": "127.0.0.1", "no_proxy": "127.0.0.1"}
    run = subprocess.run(command, cwd=tmp_path, env=direct, capture_output=True, text=True, timeout=1800)
    assert run.returncode == 0, run.stdout[-8000:] + run.stderr
