"""Free levels, pillars and access, from the request to the exports."""

import csv
import io
import re

import ezdxf
import pytest

from benchmarks.rig.processes import until
from service.api.schemas.records import schema_of
from service.mine.result.result import Result
from tests.support.caller import expect, faults
from tests.support.mines import ENTRY, PODS_DESIGN, pods_job
from tests.support.models import job_on, upload_six_blocks

EAST, NORTH = 310_015, 8_800_000  # Where the drives start.


@pytest.fixture(scope="module")
def pods(service):
    return service.solve(pods_job(service))


def export(service, result, name):
    response = service.get(f"/v1/jobs/{result['job_id']}/exports/{name}")
    assert response.status_code == 200, response.text
    return response.text


def rows(text):
    return list(csv.DictReader(io.StringIO(text)))


def lines(dxf):
    drawn = ezdxf.read(io.StringIO(dxf)).modelspace().query("LINE")
    return [(line.dxf.layer, tuple(line.dxf.start), tuple(line.dxf.end)) for line in drawn]


def test_the_levels_fit_the_pods_and_the_outlier_is_left(pods):
    assert (pods["status"], pods["objective"], pods["totals"]["access_cost"]) == ("optimal", pytest.approx(390), 100)
    assert [(level["floor"], level["height"], level["cost"]) for level in pods["levels"]] == [
        (150, 10, 15),
        (110, 20, 25),
    ]
    assert pods["access"]["left"] == pytest.approx({"value": 40, "bound": 40})
    assert schema_of(Result)(unknown="include").validate(pods) == {}


def test_levels_csv_has_each_level_with_its_drive(service, pods):
    figures = [
        {name: float(cell or "nan") for name, cell in row.items()} for row in rows(export(service, pods, "levels.csv"))
    ]
    shown = ("floor", "height", "stopes", "value", "volume", "cost", "drive_length", "drive_end_y", "drive_end_z")
    assert [[row[name] for name in shown] for row in figures] == [
        pytest.approx([150, 10, 1, 90, 1000, 15, 10, NORTH + 10, 150], abs=1e-6),
        pytest.approx([110, 20, 2, 400, 4000, 25, 20, NORTH + 20, 110], abs=1e-6),
    ]


def test_the_dxf_has_the_drives_and_the_decline_on_their_own_layers(service, pods):
    assert lines(export(service, pods, "stopes.dxf")) == [
        ("DRIVES", (EAST, NORTH, 150), (EAST, NORTH + 10, 150)),
        ("DRIVES", (EAST, NORTH, 110), (EAST, NORTH + 20, 110)),
        ("DECLINE", tuple(ENTRY), (*ENTRY[:2], 110)),
    ]
    assert {line.split()[0] for line in export(service, pods, "stopes.obj").splitlines()} == {"#", "o", "v", "f"}


def test_the_report_adds_up(service, pods):
    report = export(service, pods, "report.html")
    account = re.search('<table class="account">(.*?)</table>', report, re.DOTALL)[1]
    assert re.findall(r"<td>([\d,]+)</td></tr>", account) == ["490", "40", "60", "390"]
    assert "would be worth 40 more" in report and "seen across strike" in report


def test_without_access_nothing_is_drawn_or_charged(service):
    job = pods_job(service)
    del job["design"]["access"]
    result = service.solve(job)
    assert result["objective"] == pytest.approx(530) and "access_cost" not in result["totals"]
    assert lines(export(service, result, "stopes.dxf")) == [] and "<h2>Access" not in export(
        service, result, "report.html"
    )
    assert {(row["cost"], row["drive_length"]) for row in rows(export(service, result, "levels.csv"))} == {("", "")}


def test_a_layout_without_levels_is_tabled_by_floor(service):
    (row,) = rows(export(service, service.solve(job_on(upload_six_blocks(service))), "levels.csv"))
    assert (row["floor"], row["height"], row["value"]) == ("0.0", "", "7.0")


def test_a_mine_that_cannot_pay_for_its_access_has_every_export(service):
    result = service.solve(pods_job(service, access={"at": ENTRY, "level_cost": 1000}))
    assert (result["objective"], result["levels"], result["access"]["decline"]) == (0, [], None)
    assert rows(export(service, result, "levels.csv")) == [] == lines(export(service, result, "stopes.dxf"))
    assert "would be worth 530 more" in export(service, result, "report.html")


def test_a_model_before_the_origin_gives_the_same_mine_and_pictures(service, pods):
    result = service.solve(pods_job(service) | {"grid": {"origin": [311_000, 8_801_000, 500]}})
    assert result["objective"] == pytest.approx(390)
    assert lines(export(service, result, "stopes.dxf")) == lines(export(service, pods, "stopes.dxf"))

    def pictures(of):
        """Without the stopes' names, which count from the origin."""
        unnamed = re.sub('class="label">[^<]*', "", export(service, of, "report.html"))
        return re.findall("<figcaption>.*?</figure>", unnamed, re.DOTALL)

    assert len(pictures(pods)) == 4 and pictures(result) == pictures(pods)


def test_a_study_varies_the_drive_cost_and_the_tallest_level(service):
    vary = {"/design/access/drive_cost": [0, 1], "/design/levels/height/max": [10, 20]}
    study = expect(service.post("/v1/studies", json={"job": pods_job(service), "vary": vary}), 202)
    here = study["links"]["self"]
    until(lambda: service.get(here).json()["state"] == "succeeded", "the study")
    runs = rows(service.get(f"{here}/exports/runs.csv").text)
    assert [float(run["access_cost"]) for run in runs] == [75, 70, 125, 100]
    assert [float(run["objective"]) for run in runs] == pytest.approx([455, 460, 365, 390])
    groups = service.get(f"{here}/frequency").json()["groups"]
    assert [(group["runs"], group["blocks"]) for group in groups] == [(4, 5), (2, 2)]


def test_the_webhook_says_what_access_took(service, receiver):
    job_id = service.submit(pods_job(service) | {"webhook": receiver.webhook()})
    [letter] = until(lambda: receiver.about(job_id), "the webhook")
    headline = letter.event["data"]
    assert (headline["objective"], headline["totals"]["access_cost"]) == pytest.approx((390, 100))


@pytest.mark.parametrize(
    ("change", "pointer", "cure"),
    [
        ({"section_length": {"min": 30, "max": 20, "step": 10}}, "/design/section_length/min", "Use 20 or less"),
        ({"levels": {"height": {"min": 11, "max": 19, "step": 10}}}, "/design/levels/height/step", "a step of 11"),
        ({"sill_pillar": 10}, "/design/sill_pillar", "such as 2.5"),
        ({"height": {"min": 25, "step": 5}}, "/design/height/min", "Use 20 or less"),
        ({"min_dip": {"footwall": 50}}, "/design/min_dip/hangingwall", "required"),
        ({"access": {"drive_cost": 1}}, "/design/access/at", "required"),
    ],
)
def test_a_bad_rule_is_named_with_its_cure(service, change, pointer, cure):
    found = faults(service.post("/v1/jobs", json=pods_job(service, **change)))
    assert list(found) == [pointer] and cure in found[pointer]


def test_boxes_send_access_to_slices(service):
    design = {"layout": "boxes", "min_size": [10] * 3, "max_size": [20] * 3, "access": PODS_DESIGN["access"]}
    assert "slices" in faults(service.post("/v1/jobs", json=pods_job(service) | {"design": design}))["/design/access"]


def test_the_report_outlives_its_model(service):
    job = pods_job(service)
    result = service.solve(job)
    expect(service.delete(f"/v1/block-models/{job['block_model']['id']}"), 204)
    report = export(service, result, "report.html")
    assert "The model has been deleted" in report and "Plan at elevation 120" in report
