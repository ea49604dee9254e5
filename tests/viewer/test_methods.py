"""Flat ore and transverse stoping, from a file or the flags to the pages, the report and every export."""

import csv
import io

import numpy as np
import pytest
from playwright.sync_api import expect

from tests.cli.test_flags import job_of
from tests.formats.samples import text, world
from tests.support.drawing import settle
from tests.viewer.forms import figure, run, upload

PLACES = [(x + 2.5, y + 2.5) for x in range(0, 60, 5) for y in range(0, 45, 5)]
SEAM = text(["X", "Y", "FLOOR", "THICKNESS", "ZN"], [[*world((x, y, x / 5), azimuth=30), 3, 9] for x, y in PLACES])
ECONOMICS = "--cutoff ZN:2 --density 3"


@pytest.fixture(autouse=True)
def beside_a_model(tmp_path, monkeypatch):
    (tmp_path / "model.csv").touch()
    monkeypatch.chdir(tmp_path)


def exports(service, job_id):
    names = service.get(f"/v1/jobs/{job_id}").json()["exports"]
    replies = {name: service.get(f"/v1/jobs/{job_id}/exports/{name}") for name in names}
    assert {reply.status_code for reply in replies.values()} == {200}
    return replies["report.html"].text, list(csv.DictReader(io.StringIO(replies["stopes.csv"].text)))


def test_a_seam_is_given_panels_and_opens_in_plan(page, service):
    upload(page, service, SEAM.encode())
    expect(page.get_by_label("Layout")).to_have_value("panels")
    page.get_by_label("Default density").fill("3")
    page.get_by_label("Room width").fill("8")
    job = run(page, service)
    expect(figure(page, "Extraction ratio, by pattern area")).to_have_text("78.2%")
    expect(page.get_by_role("button", name="Mine plan")).to_have_attribute("aria-pressed", "true")
    page.get_by_label("Colour stopes by").select_option(label="Height")
    expect(page.locator('.stage[data-ore="true"]')).to_be_visible()
    settle(page)
    page.locator(".stage").hover()
    expect(page.locator(".tip")).to_contain_text("From top to bottom here")

    plan = service.get(f"/v1/jobs/{job['id']}/orebody").json()["plan"]
    mined = service.get(job["links"]["result"]).json()["totals"]["ore"]["volume"]
    volumes = np.array([sum(plan["ore"]), sum(plan["left"])]) * plan["tile"] ** 2
    assert volumes == pytest.approx([60 * 45 * 3, 60 * 45 * 3 - mined], rel=0.05)
    report, stopes = exports(service, job["id"])
    assert "from above, by height" in report and "Extraction ratio" in report and "By level" not in report
    assert all(stope["name"].startswith("X") for stope in stopes)


def test_the_flags_of_panels_reach_the_report(service):
    flags = "--panel-size 10,15 --pillar 2 --min-height 2 --max-height 4 --parting 3 --max-slope 15 --dilution-back 0.2"
    job = job_of(f"{ECONOMICS} --layout panels {flags} --continuity --max-offset 1")
    result = service.solve(job | {"block_model": {"id": service.upload(SEAM.encode())["id"]}})
    report, _ = exports(service, result["job_id"])
    assert result["design"]["pillar"] == [2, 2] and result["status"] == "optimal"
    for words in "2 to 4, before dilution", "0.2 above the back", "15° along the grid", "stand a parting apart":
        assert words in report


def test_roles_and_fill_reach_the_page_the_report_and_the_table(page, service):
    slices = "--section-length 10 --level-height 10 --width 10,10 --pillar-width 5 --min-dip 90 --max-strike-angle 0"
    roles = "--secondary-length 20 --fill-cost 2 --fill-density 2 --transverse-secondary-fill-dilution 0.1"
    model = {"block_size": [10, 10, 10], "shape": [2, 3, 1], "columns": {"ZN": [9] * 6}}
    result = service.solve(job_of(f"{ECONOMICS} --layout slices {slices} {roles}") | {"block_model": model})
    assert result["objective"] == pytest.approx(18_000 * 7 - 6000 * 2 - 800 * 2)
    page.goto(f"{service.url}/#/jobs/{result['job_id']}")
    expect(figure(page, "Fill")).to_have_text("6,000")
    expect(page.get_by_role("cell", name="secondary")).to_have_count(2)
    report, stopes = exports(service, result["job_id"])
    assert "<td>Secondaries</td><td>2</td>" in report and "draw 10% of their volume in fill" in report
    assert [(stope["role_name"], float(stope["fill_drawn"])) for stope in stopes[1:3]] == [
        ("secondary", pytest.approx(400)),
        ("primary", 0),
    ]


def test_a_reserve_of_three_metals_is_whole_at_1300_pixels(page, service):
    columns = {"ZN": [9] * 3, "PB": [3] * 3, "AG": [150] * 3, "CAT": [1, 2, 3]}
    grades = "--grade PB --grade AG --grade-unit ZN:% --grade-unit PB:% --grade-unit AG:g/t --length-unit m --by CAT"
    reserve = "--reserve-column CAT --reserve-class Proved=1 --reserve-class Probable=2"
    job = job_of(f"{ECONOMICS} {grades} {reserve} --layout boxes --min-size 50 --max-size 50")
    result = service.solve(job | {"block_model": {"block_size": [50] * 3, "shape": [3, 1, 1], "columns": columns}})
    page.set_viewport_size({"width": 1300, "height": 900})
    page.goto(f"{service.url}/#/jobs/{result['job_id']}")
    expect(page.get_by_role("row", name="Reserve 2 750,000 9.00")).to_be_visible()
    expect(page.locator(".legend b")).to_have_text("Grade above cut-off, %")
    clipped = "tables => tables.filter(table => table.scrollWidth > table.clientWidth).map(table => table.innerText)"
    assert page.locator(".scroll").evaluate_all(clipped) == []
