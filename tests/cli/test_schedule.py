import json
from pathlib import Path

import pytest
from pytest import approx

from tests.support.mines import pods_job, pods_schedule, weighed

RULES = "--decline-rate 10 --drive-rate 5 --stope-rate 2000 --fill-rate 1000 --cure-periods 1"
CALENDAR = "--periods 40 --periods-per-year 52 --discount-rate 0.2"
LIMITS = "--capacity tonnes=2000 --capacity headings=1 --capacity fill=1000"


@pytest.fixture
def saved(run, service):
    result = service.solve(weighed(pods_job(service)))
    Path("mine").mkdir()
    Path("mine/result.json").write_text(json.dumps(result))
    return result["job_id"]


def test_a_folder_a_job_and_a_saved_network_give_the_schedule_of_the_api(run, service, saved):
    expected = service.solve(pods_schedule(saved))["objective"]
    done = run(f"schedule mine {RULES} {CALENDAR} {LIMITS} --url {service.url} --out plan --start 2030-01-07")
    assert done.exit_code == 0 and "proven best" in done.stdout, done.output
    assert json.loads(Path("plan/schedule.json").read_text())["objective"] == approx(expected)
    assert "<StartDate>2030-01-07" in Path("plan/schedule.xml").read_text()
    assert "cure_periods" in (page := Path("plan/report.html").read_text()) and "within --reach" in page
    for source in f"{saved} {RULES} {CALENDAR} {LIMITS}", "plan/network.json":
        assert json.loads(run(f"schedule {source} --url {service.url} --json").stdout)["objective"] == approx(expected)
    dearer = run(f"schedule plan/network.json --discount-rate 0.5 --url {service.url} --json")
    assert json.loads(dearer.stdout)["objective"] < expected


@pytest.mark.parametrize(
    ("line", "words"),
    [
        (f"mine {CALENDAR} --stope-rate 5", "--drive-rate: The job has access"),
        (f"mine {CALENDAR}", "--stope-rate: "),
        (f"mine {RULES} --periods 4 --discount-rate 8", "--discount-rate: Must be"),
        (f"mine {RULES} {CALENDAR} --capacity tonnes", "like tonnes=500"),
        (f"mine {RULES} {CALENDAR} --out mine", "would overwrite the report"),
        ("model.csv", "is not JSON"),
        (f"mine {RULES} {CALENDAR} --capacity fill=-1", "--capacity: Must be"),
        ("nowhere", "Cannot read"),
    ],
)
def test_a_mistake_is_named_by_its_flag(run, service, saved, line, words):
    done = run(f"schedule {line} --url {service.url}")
    assert done.exit_code and words in done.stderr
