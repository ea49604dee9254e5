import json
import re
import signal

import pytest

from benchmarks.rig.jobs import noise_job
from benchmarks.rig.processes import Openstope, free_port, run_openstope, until
from service.mine.result.exports import ALWAYS
from tests.support.mines import ENTRY, PODS_CSV
from tests.support.models import BEST
from tests.support.solids import as_obj, box

SOLVE = "solve model.csv --options options.json --value value --min-size 30,10,10"
PODS = (
    "pods.csv --value value --layout slices --width 10,10 --pillar-width 0 --max-strike-angle 0 --min-dip 90 "
    f"--section-length 10 --level-height 10,20,10 --access-at {','.join(map(str, ENTRY))} "
    "--decline-cost 1 --level-cost 5 --drive-cost 1"
)


def test_solve_prints_the_stopes_and_saves_every_export(run, service, tmp_path):
    done = run(f"{SOLVE} --url {service.url} --out saved")
    assert done.exit_code == 0 and f"1 stope worth {BEST}" in done.stdout and "proven best" in done.stdout
    assert {path.name for path in (tmp_path / "saved").iterdir()} == {"job.json", "result.json", *ALWAYS}


def test_flags_upload_solids_to_keep_out_of_and_to_compare_with(run, service, tmp_path):
    (tmp_path / "all.obj").write_bytes(as_obj({"all": box([-1e7] * 3, [1e7] * 3)[1:]}))
    run(f"{SOLVE} --url {service.url} --out saved")
    done = run(f"{SOLVE} --url {service.url} --exclude-solids all.obj --standoff 2 --compare saved/stopes.stl")
    assert "0 stopes worth 0" in done.stdout and f"compared solids (1) are worth {BEST}" in done.stdout
    assert "all.obj: Holes filled" in done.stderr
    assert "needs one of the --exclude-" in run(f"{SOLVE} --standoff 2").stderr


def test_a_flag_overrides_the_job_file_and_json_is_all_that_is_printed(run, service, tmp_path):
    (tmp_path / "job.json").write_text('{"design": {"min_size": [60, 10, 10]}}')
    done = run(f"{SOLVE} --job job.json --json --out saved", OPENSTOPE_URL=service.url)
    assert json.loads(done.stdout)["objective"] == BEST


def test_the_flags_of_a_reserve(run, service, tmp_path):
    rows = ["x,y,z,ZN,AG,CAT", "5,5,5,10,,1_1", "15,5,5,10,0,11"]
    (tmp_path / "reserve.csv").write_text("\n".join(rows))
    economics = (
        "--metal ZN:%:100/t --metal AG:g/t:1/g --null-as-zero ag --mining-cost 1 --processing-cost 0 --density 2"
    )
    reserve = "--mining-recovery 0.5 --barren CAT:11 --by CAT --min-size 20,10,10"
    done = run(f"solve reserve.csv --options options.json {economics} {reserve} --url {service.url} --out saved")
    assert "1 stope worth 8,000" in done.stdout and "Waste" in done.stdout
    printed = [line.split() for line in done.stdout.splitlines()]
    assert ["1_1", "1,000", "10.00", "0.00"] in printed and printed.count(["%", "g/t"]) == 2
    assert len((tmp_path / "saved" / "classes.csv").read_text().splitlines()) == 3


def test_solve_prints_the_levels_and_what_access_took(run, service, tmp_path):
    (tmp_path / "pods.csv").write_text(PODS_CSV)
    done = run(f"solve {PODS} --url {service.url} --out saved")
    printed = [line.split() for line in done.stdout.splitlines()]
    assert ["110", "20", "2", "400", "20", "25"] in printed and ["All", "3", "490", "30", "40"] in printed
    for words in "The stopes give 490. Access takes 100", "worth 40 more", "3 stopes worth 390, net of access":
        assert words in done.stdout
    assert len((tmp_path / "saved/levels.csv").read_text().splitlines()) == 3


def test_solve_prints_the_units_that_the_job_states(run, service, tmp_path):
    (tmp_path / "pods.csv").write_text(PODS_CSV)
    done = run(f"solve {PODS} --length-unit ft --currency CAD --url {service.url}")
    printed = [line.split() for line in done.stdout.splitlines()]
    assert ["CAD", "ft³", "ft", "ft"] in printed and ["ft", "ft", "CAD", "ft", "CAD"] in printed
    assert "3 stopes worth 390 CAD, net of access" in done.stdout and "worth 40 CAD more" in done.stdout


def test_each_rule_of_slices_has_a_flag(run, service, tmp_path):
    (tmp_path / "pods.csv").write_text(PODS_CSV)
    rules = "--section-length 10,20,5 --rib-pillar 5 --sill-pillar 2 --short-height 4,2 --min-dip 80,70"
    others = PODS.replace("--min-dip 90 --section-length 10 ", "")
    design = json.loads(run(f"solve {others} {rules} --json --url {service.url}").stdout)["design"]
    assert {name: design[name] for name in ("section_length", "rib_pillar", "sill_pillar", "height", "min_dip")} == {
        "section_length": {"min": 10, "max": 20, "step": 5},
        "rib_pillar": 5,
        "sill_pillar": 2,
        "height": {"min": 4, "step": 2},
        "min_dip": {"footwall": 80, "hangingwall": 70},
    }


def test_a_study_shows_the_cost_of_access(run, service, tmp_path):
    (tmp_path / "pods.csv").write_text(PODS_CSV)
    done = run(f"study {PODS} --vary drive-cost=0,1 --vary /design/levels/height/max=20 --url {service.url}")
    assert [line.split()[:6] for line in done.stdout.splitlines() if "succeeded" in line or "State" in line] == [
        ["Drive", "cost", "Level", "height", "(max)", "State"],
        ["0", "20", "succeeded", "460", "460", "70"],
        ["1", "20", "succeeded", "390", "390", "100"],
    ]


def test_a_study_says_that_its_base_value_is_diluted(run, service):
    slices = "--layout slices --section-length 10 --level-height 10 --width 10,30 --pillar-width 10 --min-dip 90"
    job = f"--value value --cost-per-tonne 1 --density 1 {slices} --max-strike-angle 0 --dilution 1,1"
    study = f"study model.csv --options options.json {job} --vary cost-per-tonne=1,2 --url {service.url}"
    done = run(f"{study} --dilution-apply after_design")
    _, _, design, _, diluted, base, *_ = next(line for line in done.stdout.splitlines() if "succeeded" in line).split()
    assert diluted == base != design and "--dilution-apply in_design" in done.stdout
    assert "iluted" not in run(study).stdout


def test_a_study_names_what_it_varies_and_gives_its_units(run, service, tmp_path):
    (tmp_path / "pods.csv").write_text(PODS_CSV)
    done = run(f"study {PODS} --length-unit m --currency USD --vary drive-cost=0,1 --url {service.url}")
    names, units = (line.split() for line in done.stdout.strip().splitlines()[:2])
    assert names == ["Drive", "cost", "State", "Value", "Bound", "Access", "Stopes", "Volume"]
    assert units == ["USD/m", "USD", "USD", "USD", "m³"]


def test_every_fault_that_the_service_finds_is_shown(run, service):
    done = run(f"solve model.csv --options options.json --value valeu --min-size 99,10,10 --url {service.url}")
    assert done.exit_code == 1 and "Did you mean 'value'" in done.stderr and "--min-size (x): " in done.stderr


@pytest.mark.parametrize(
    ("flags", "complaint"),
    [
        ("--min-size 1", "--value"),
        ("--value value", "--min-size"),
        ("--value value --min-size 1,2", "X,Y,Z"),
        ("--value value --cutoff ZN:3 --min-size 1", "Choose one"),
        ("--metal ZN --min-size 1", "ZN:%:2800/t"),
        ("--value value --min-size 1 --barren RESCAT", "RESCAT:3,4"),
        ("--value value --min-size 1 --null-as-zero AG", "not the column of any metal"),
        ("--value value --level-height 10,30", "one number, or MIN,MAX,STEP"),
        ("--value value --access-at 5", "EAST,NORTH,ELEVATION"),
        ("--job absent.json", "absent.json"),
        ("--job model.csv", "--job"),
    ],
)
def test_bad_flags_are_explained_before_anything_starts(run, flags, complaint):
    done = run(f"solve model.csv {flags}")
    assert done.exit_code == 2 and complaint in done.stderr


@pytest.mark.parametrize("url", ["127.0.0.1:{port}", "http://127.0.0.1:port", "http://[::1"])
def test_a_service_that_is_not_there_is_a_plain_error(run, url):
    done = run(f"{SOLVE} --url {url.format(port=free_port())}")
    assert done.exit_code == 1 and "Cannot reach" in done.stderr


def test_ctrl_c_keeps_the_best_layout(service, tmp_path):
    values = noise_job()["block_model"]["columns"]["value"]
    rows = (f"{n % 40},{n // 40 % 40},{n // 1600},{value}\n" for n, value in enumerate(values))
    (tmp_path / "noise.csv").write_text("x,y,z,value\n" + "".join(rows))
    line = f"solve noise.csv --value value --min-size 3 --time-limit 600 --out saved --url {service.url}"
    with Openstope(line.split(), {}, tmp_path / "log") as command:
        until(lambda: "gap" in command.log.read_text(), "a line of progress")
        command.child.send_signal(signal.SIGINT)
        assert command.child.wait(90) == 0, command.log.read_text()
    assert json.loads((tmp_path / "saved/result.json").read_text())["stop_reason"] == "stopped"


def test_inspect_reads_a_model_with_no_service(run):
    assert "6 × 1 × 1 blocks of 10 × 10 × 10" in run("inspect model.csv --options options.json").stdout
    assert json.loads(run("inspect model.csv --options options.json --json").stdout)["cells"] == 6
    assert run("inspect options.json").exit_code == 1


@pytest.mark.parametrize("encoding", ["ascii", "cp1251"])
def test_inspect_prints_on_any_terminal(encoding, tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", encoding)
    (tmp_path / "model.csv").write_text("x,y,z,dx,dy,dz,teñor\n5,5,5,10,10,10,1\n", encoding="utf-8")
    done = run_openstope(["inspect", "model.csv"], {}, tmp_path)
    assert done.returncode == 0, done.stderr
    assert "blocks of 10 x 10 x 10" in done.stdout and r"te\u00f1or" in done.stdout


def test_the_demo_brings_up_its_own_stack_and_leaves_only_its_results(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))  # It needs no other program.
    done = run_openstope(["demo"], {"nice_solves": False}, tmp_path)  # Or other tests would starve it.
    assert done.returncode == 0, done.stderr
    result = json.loads((tmp_path / "out/result.json").read_text())
    assert result["status"] == "optimal" and len({level["height"] for level in result["levels"]}) > 1
    assert result["access"]["left"]["value"] > 0 and max(level["drive"]["length"] for level in result["levels"]) < 250
    assert "synthetic" in done.stdout and re.search(r"Fixed levels, every 30 m .* Free levels gain [1-9]", done.stdout)
    assert [path.name for path in tmp_path.iterdir()] == ["out"]


def test_a_study_prints_a_row_for_each_run_and_saves_its_tables(run, service, tmp_path):
    done = run(f"{SOLVE.replace('solve', 'study')} --vary /design/min_size/0=30,60 --url {service.url} --out saved")
    assert done.exit_code == 0 and done.stdout.count("succeeded") == 2 and "2/2" in done.stderr
    assert [one["objective"] for one in json.loads((tmp_path / "saved/study.json").read_text())["runs"]] == [BEST, 0]
    assert {path.name for path in (tmp_path / "saved").iterdir()} == {
        "job.json",
        "study.json",
        "runs.csv",
        "frequency.csv",
    }
