"""Every example in the README and the docs is run, and each job that it makes must find stopes.

Commands that install, serve or measure have tests of their own. Here they are only held to what exists.
"""

import importlib.util
import itertools
import json
import os
import re
import shlex
import subprocess
from dataclasses import dataclass

import numpy as np
import pytest
from click.testing import CliRunner

from benchmarks.rig.processes import ROOT, until
from service.api.schemas.job import JobRequest
from service.cli.main import openstope
from service.formats.writers.dxf import write_dxf
from service.mine.examples import demo
from service.mine.stopes.development import NO_DEVELOPMENT
from service.mine.stopes.solid import Solid
from tests.support.caller import expect, problem
from tests.support.mines import pods_job, weighed
from tests.support.solids import box

SETS_UP = re.compile(
    r"^(make|docker|python -m|pg_dump|npx|export|helm) |openstope (serve|api|worker|demo)\b", re.MULTILINE
)
PLACEHOLDER = re.compile(r"\b(bm|job|sol|key)_\.\.\.")
EAST, NORTH, BOTTOM = 412_000, 7_685_000, 1000
ZONES = ("stope", "stope", "stope", "crown")  # From the bottom up.
MODEL = "x,y,z,value,NSR,ZN,PB,DENSITY,RESCAT,ZONE,OXIDE,VEIN,NSR_1,NSR_2\n" + "".join(
    f"{EAST + 5 + 10 * i},{NORTH + 5 + 10 * j},{BOTTOM + 5 + 10 * k},9000,200,10,2,3,{1 + i // 2},{ZONES[k]},"
    f"{int(k == 3)},{1 + j // 2},190,210\n"
    for i, j, k in itertools.product(range(5), range(4), range(4))
)
ECONOMICS = {"kind": "value_per_tonne", "column": "NSR", "cost_per_tonne": 60, "density": {"default": 3}}
JOB = {"economics": ECONOMICS, "design": {"min_size": [10, 10, 10]}}
WALLS = {"layout": "slices", "width": {"min": 10, "max": 30}, "pillar_width": 0, "min_dip": 90, "max_strike_angle": 0}
SLICES = WALLS | {"section_length": 20, "levels": {"height": 20}}
TOPOGRAPHY = (
    "".join(f"v {EAST + x} {NORTH + y} {BOTTOM + 50}\n" for x, y in [(-99, -99), (199, -99), (199, 199), (-99, 199)])
    + "f 1 2 3\nf 1 3 4\n"
).encode()


@dataclass(frozen=True)
class Example:
    place: str
    language: str
    text: str

    def commands(self):
        """Without their comments. One may run over several lines."""
        text = re.sub(r" +# .*", "", self.text).replace("\\\n", " ")
        return [shlex.split(line) for line in re.findall(r"(?:'[^']*'|[^'\n])+", text)]


def examples_in(page):
    text = page.read_text()
    for block in re.finditer(r"^```(\w*)\n(.*?)^```$", text, re.MULTILINE | re.DOTALL):
        yield Example(f"{page.name}:{text.count(chr(10), 0, block.start()) + 1}", *block.groups())


EXAMPLES = [example for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))] for example in examples_in(page)]


def each(language, wanted=lambda text: True):
    chosen = [example for example in EXAMPLES if example.language == language and wanted(example.text)]
    assert chosen
    return pytest.mark.parametrize("example", chosen, ids=lambda example: example.place)


def drawing(low, high):
    corners = (box(low, high) + np.array([EAST, NORTH, BOTTOM])).reshape(-1, 3)
    return write_dxf([Solid("A", corners, [[n, n + 1, n + 2] for n in range(0, 36, 3)])], NO_DEVELOPMENT, False)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """With the files that the examples name, and those that `make demo` leaves."""
    folder = tmp_path_factory.mktemp("examples")
    (folder / "out").mkdir()
    (folder / "out" / demo.FILE).write_bytes(demo.deposit_csv())
    (folder / "out/job.json").write_text(json.dumps(demo.JOB))
    (folder / "model.csv").write_text(MODEL)
    (folder / "mined.dxf").write_bytes(drawing((0, 0, 0), (10, 10, 10)))
    (folder / "plan.dxf").write_bytes(drawing((20, 20, 0), (40, 40, 20)))
    (folder / ".curlrc").write_text("fail\nnoproxy = *\n")
    return folder


@pytest.fixture
def finds_stopes(service):
    """Checks the jobs that a test makes. It gives their results, to check more."""

    def listed():
        return [job["id"] for job in service.get("/v1/jobs", params={"limit": 50}).json()["items"]]

    earlier = listed()

    def check():
        made = list(itertools.takewhile(lambda job_id: job_id not in earlier, listed()))
        assert [service.ended(job_id)["error"] for job_id in made] == [None] * len(made)
        results = [service.result(job_id) for job_id in made]
        assert all(result["objective"] > 0 for result in results), [result["objective"] for result in results]
        assert [w for result in results for w in result["warnings"] if w["code"].endswith("_unused")] == []
        return results

    return check


def filled(text, ids):
    return PLACEHOLDER.sub(lambda found: ids[found[1]], text)


def completed(part):
    """An example may show only the rules that it is about, with or without `design` around them."""
    if not part.keys() & JobRequest().fields.keys():
        part = {"design": part}
    if "design" in part and not part["design"].keys() & {"min_size", "width", "height", "levels", "panel_size"}:
        return part | {"design": SLICES | part["design"]}
    return part


def test_no_example_is_in_a_language_that_is_not_run():
    """Plain blocks are diagrams and output."""
    assert {example.language for example in EXAMPLES} <= {"", "sh", "json", "python", "nginx"}


@each("sh", lambda text: not SETS_UP.search(text))
def test_commands(example, service, folder, finds_stopes, monkeypatch, tmp_path):
    monkeypatch.chdir(folder)
    settings = {"OPENSTOPE_URL": service.url, "OPENSTOPE_DATA_DIR": str(tmp_path), "CURL_HOME": str(folder)}

    def run(command):
        if command[0] == "openstope":
            if "--gap" in command:
                command[command.index("--gap") + 1] = "0.5"
            elif command[1] in ("solve", "study"):
                command += ["--gap", "0.5"]
            done = CliRunner().invoke(openstope, command[1:], env=settings, catch_exceptions=False)
            assert done.exit_code == 0, done.output
            return done.output
        here = [word.replace("http://127.0.0.1:8000", service.url) for word in command]
        return subprocess.run(here, env=os.environ | settings, check=True, stdout=subprocess.PIPE, text=True).stdout

    ids = {}
    is_script = "$" in example.text
    for command in [["bash", "-e", "-c", example.text]] if is_script else example.commands():
        said = run([filled(word, ids) for word in command])
        ids |= {found[1]: found[0] for found in re.finditer(r"\b(bm|job|key)_[0-9a-z]{12,}", said)}
        results = finds_stopes()
    assert results or not re.search(r"/jobs|openstope (solve|study)", example.text)


@each("sh", SETS_UP.search)
def test_commands_that_install_serve_or_measure_exist(example):
    for program, *words in example.commands():
        if program.endswith("openstope"):
            done = CliRunner().invoke(openstope, [*words, "--help"])
            assert done.exit_code == 0, done.output
        elif program == "make":
            assert f"\n{words[0]}:" in (ROOT / "Makefile").read_text()
        elif program == "python":
            source = importlib.util.find_spec(words[1]).loader.get_source(words[1])
            assert [flag for flag in re.findall(r"--[\w-]+", " ".join(words)) if f'"{flag}"' not in source] == []


@each("json", lambda text: text.startswith('{"periods"'))
def test_schedules(example, service):
    job_id = service.solve(weighed(pods_job(service)))["job_id"]
    assert service.solve(json.loads(filled(example.text, {"job": job_id})))["objective"] > 0


@each("json", lambda text: not text.startswith(('{"type"', '{"periods"')))
def test_requests(example, service, folder, finds_stopes, receiver):
    if '"above"' in example.text:
        solids = service.post("/v1/solids", files={"file": TOPOGRAPHY}, data={"options": '{"kind": "surface"}'})
    else:
        solids = service.post("/v1/solids", files={"file": (folder / "mined.dxf").read_bytes()})
    ids = {"bm": service.upload(MODEL.encode())["id"], "sol": expect(solids, 201)["id"]}
    text = filled(example.text.replace("whsec_...", receiver.secret), ids).replace("https://example.com", receiver.url)
    part = json.loads(text if text.startswith("{") else f"{{{text}}}")
    if "vary" in part:
        expect(service.post("/v1/studies", json=part), 202)
    else:
        service.submit(JOB | {"block_model": {"id": ids["bm"]}} | completed(part))
    assert finds_stopes()


@each("json", lambda text: text.startswith('{"type": "about:blank"'))
def test_the_error(example, service):
    job = JOB | {"block_model": {"id": service.upload(MODEL.encode())["id"]}, "solver": {"time_limt": 5}}
    shown = json.loads(example.text)
    assert problem(service.post("/v1/jobs", json=job, headers={"X-Request-Id": shown["request_id"]}), 422) == shown


@each("python")
def test_the_webhook_and_its_verification(example, service, receiver):
    service.submit(JOB | {"block_model": {"id": service.upload(MODEL.encode())["id"]}, "webhook": receiver.webhook()})
    letter = until(lambda: receiver.letters, "the webhook")[0]
    names = {"secret": receiver.secret, "body": json.dumps(letter.event), "headers": letter.headers}
    exec(example.text, names)
    (shown,) = (json.loads(other.text) for other in EXAMPLES if other.text.startswith('{"type": "job.'))
    assert (list(names["event"]), list(names["event"]["data"])) == (list(shown), list(shown["data"]))
