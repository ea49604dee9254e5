"""A study's page: its names and units, its charts, and deleting it or its runs."""

import pytest
from playwright.sync_api import expect

from tests.api.test_studies import PRICED, PRICES_AND_SIZES, ended

LINES = """async (canvas) => {
  const { Chart } = await import("/static/vendor/libraries.js");
  return Chart.getChart(canvas).data.datasets.map(({ label, data }) => [label, data.map(({ x, y }) => [x, y])]);
}"""
BY_PRICE = "Value, USD against ZN price, USD/t"


def open_study(page, service, vary):
    study = ended(service, {"job": PRICED, "vary": vary})
    page.goto(f"{service.url}/#/studies/{study['id']}")
    return study


def lines(page, chart):
    drawn = page.get_by_role("img", name=chart, exact=True).evaluate(LINES)
    return {label: {x: y and round(y) for x, y in points} for label, points in drawn}


def test_two_parameters_are_named_and_charted_with_their_units(page, service):
    open_study(page, service, PRICES_AND_SIZES)
    varied = ["Minimum size x, m", "ZN price, USD/t"]
    figures = ["State", "Value, USD", "Bound, USD", "Gap", "At base economics, USD", "Stopes", "Tonnes", "ZN, %"]
    expect(page.get_by_role("columnheader")).to_have_text(varied + figures)
    assert lines(page, BY_PRICE) == {
        "Minimum size x = 10 m": {1000: 200_000, 2000: 600_000, 3000: 1_000_000},
        "Minimum size x = 30 m": {1000: 100_000, 2000: 500_000, 3000: 900_000},
    }
    assert lines(page, "Tonnes against ZN price, USD/t")["Minimum size x = 30 m"][1000] == 6000
    page.get_by_label("Chart against").select_option(label="Minimum size x")
    assert lines(page, "ZN, % against Minimum size x, m")["ZN price = 2,000 USD/t"] == {10: 10, 30: 7}
    page.get_by_role("link", name="30", exact=True).first.click()
    expect(page.locator("h1")).to_have_text("zinc: Minimum size x = 30 m, ZN price = 1,000 USD/t")
    page.get_by_role("link", name="Jobs").click()
    expect(page.get_by_role("cell", name="Minimum size x, ZN price", exact=True).first).to_be_visible()
    expect(page.get_by_role("cell", name="900,000 USD").first).to_be_visible()


def test_values_that_are_not_numbers_are_charted_in_their_order(page, service):
    open_study(page, service, {"/design/min_size": [[30, 10, 10], [10, 10, 10]]})
    assert lines(page, "Value, USD against Minimum size, m")["Best layout"] == {0: 100_000, 1: 200_000}


def test_deleting_a_run_is_said_before_and_shown_after(page, service):
    study = open_study(page, service, PRICES_AND_SIZES)
    page.goto(f"{service.url}/#/jobs/{study['runs'][1]['job_id']}")
    asked = []
    page.once("dialog", lambda dialog: (asked.append(dialog.message), dialog.accept()))
    page.get_by_role("button", name="Delete").click()
    expect(page.get_by_text("1 of this study's 6 runs has been deleted")).to_be_visible()
    assert "Its study will then lack it" in asked[0]
    expect(page.locator(".notice li")).to_have_text("Minimum size x = 10 m, ZN price = 2,000 USD/t")
    assert lines(page, BY_PRICE)["Minimum size x = 10 m"] == {1000: 200_000, 2000: None, 3000: 1_000_000}


@pytest.mark.parametrize("emptied", [False, True])
def test_a_study_is_deleted_from_its_page_once_that_is_confirmed(page, service, emptied):
    study = ended(service, {"job": PRICED, "vary": {"/economics/mining_cost": [30]}})
    if emptied:
        service.delete(f"/v1/jobs/{study['runs'][0]['job_id']}")
    page.goto(f"{service.url}/#/studies/{study['id']}")
    delete = page.get_by_role("button", name="Delete the study")
    page.once("dialog", lambda dialog: dialog.dismiss())
    delete.click()
    expect(delete).to_be_enabled()
    assert service.get(study["links"]["self"]).status_code == 200
    page.once("dialog", lambda dialog: dialog.accept())
    delete.click()
    page.wait_for_url(f"{service.url}/#/")
    assert service.get(study["links"]["self"]).status_code == 404
