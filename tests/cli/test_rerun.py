import json
import shutil

from tests.support.models import BEST, CSV
from tests.support.solids import as_obj, box

SOLVE = "solve model.csv --options options.json --value value --min-size 30,10,10"


def test_the_saved_job_alone_runs_again_with_its_options_units_and_solids(run, service, tmp_path):
    (tmp_path / "void.obj").write_bytes(as_obj({"void": box((0, 0, 0), (5, 10, 10))}))
    more = "--exclude-solids void.obj --compare void.obj --length-unit m --currency USD --grade-unit value:g/t"
    first = json.loads(run(f"{SOLVE} {more} --json --url {service.url} --out first").stdout)
    (tmp_path / "void.obj").unlink()
    shutil.move(tmp_path / "first", tmp_path / "moved")
    saved = (tmp_path / "moved/job.json").read_text()
    second = json.loads(run(f"solve model.csv --job moved/job.json --json --url {service.url} --out moved").stdout)

    assert (second["objective"], second["comparison"]["value"]) == (BEST, first["comparison"]["value"])
    assert service.job(second["job_id"])["request"]["units"] == {
        "length": "m",
        "currency": "USD",
        "grades": {"value": "g/t"},
    }
    assert (tmp_path / "moved/job.json").read_text() == saved and "sol_" not in saved and "bm_" not in saved
    shutil.rmtree(tmp_path / "moved/solids")
    assert "no such file" in run("solve model.csv --job moved/job.json").stderr


def test_the_users_own_job_file_is_kept_and_its_secret_is_not_copied(run, service, receiver, tmp_path):
    own = json.dumps(
        {"design": {"min_size": [60, 10, 10]}, "webhook": {"url": receiver.url, "secret": "whsec_" + "A" * 32}}
    )
    (tmp_path / "job.json").write_text(own)
    assert "job-as-run.json" in run(f"{SOLVE} --job job.json --url {service.url} --out .").stdout
    as_run = json.loads((tmp_path / "job-as-run.json").read_text())
    assert (tmp_path / "job.json").read_text() == own
    assert as_run["design"] == {"min_size": [30, 10, 10]} and "webhook" not in as_run


def test_a_model_is_sent_again_only_if_it_or_its_options_changed(run, service, tmp_path):
    def model_used(line=SOLVE):
        result = json.loads(run(f"{line} --json --url {service.url}").stdout)
        return service.job(result["job_id"])["request"]["block_model"]["id"]

    first = model_used()
    assert model_used() == first
    assert model_used(SOLVE.replace("options.json", """'{"block_size": [10, 10, 10], "nulls": [-9]}'""")) != first
    (tmp_path / "model.csv").write_bytes(CSV.replace(b"-9", b"-8"))
    assert model_used() != first
