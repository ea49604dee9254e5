"""Clients that are generated from openapi.yaml work. `make test` installs the generators."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

from benchmarks.rig.processes import until
from tests.support.servers import unavailable
from tests.support.spec import DOCUMENT, SPEC, check_shape, parts_of

HERE, TOOLS = Path(__file__).parent, Path(sys.prefix) / "clients"


def run(tool, *arguments, **options):
    program = shutil.which(tool, path=f"{TOOLS}/bin:{TOOLS}/node_modules/.bin")
    if not program:
        unavailable(f"There is no {tool} in {TOOLS}. `make test` installs it, and needs npm for TypeScript.")
    done = subprocess.run([program, *arguments], capture_output=True, text=True, timeout=900, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout + done.stderr


def test_a_generated_python_client_goes_from_upload_to_typed_stopes(service, receiver, tmp_path):
    (tmp_path / "config.json").write_text('{"post_hooks": []}')  # They only tidy the code.
    generate = ["generate", "--path", SPEC, "--config", "config.json", "--meta", "none", "--fail-on-warning"]
    run("openapi-python-client", *generate, cwd=tmp_path)
    hook = receiver.webhook()
    run(
        "python",
        HERE / "run_job.py",
        service.url,
        hook["url"],
        hook["secret"],
        env=os.environ | {"PYTHONPATH": tmp_path},
    )

    until(lambda: len(receiver.letters) >= 3, "the webhooks")
    for letter in receiver.letters:
        check_shape(letter.event, {"$ref": "#/components/schemas/JobEvent"})
        assert {each["name"] for each in DOCUMENT["webhooks"]["jobEnded"]["post"]["parameters"]} < set(letter.headers)


def test_typescript_types_hold_an_integrators_code_and_the_patterns_are_ecmascript(tmp_path):
    said = run("openapi-typescript", SPEC, "--default-non-nullable=false", "--output", "openstope.ts", cwd=tmp_path)
    assert "warn" not in said.lower() and "⚠" not in said
    shutil.copy(HERE / "use_types.ts", tmp_path)
    run("tsc", "--strict", "--noEmit", "--lib", "es5", "--skipLibCheck", "use_types.ts", cwd=tmp_path)

    patterns = [part["pattern"] for _, part in parts_of(DOCUMENT) if "pattern" in part]
    compile_each = f"{json.dumps(patterns)}.forEach((pattern) => new RegExp(pattern, 'u'))"
    assert patterns and subprocess.run(["node", "--eval", compile_each]).returncode == 0
