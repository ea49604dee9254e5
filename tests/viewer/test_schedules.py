from playwright.sync_api import expect

from tests.support.mines import pods_job, pods_schedule, weighed

TYPED = {
    "Horizon, weeks": "40",
    "Discount rate for a year": "20%",
    "Rate of one stope, t per week": "2000",
    "Capacity of the mine": "2000",
    "Fill rate of one stope": "1000",
    "Capacity of the fill plant": "1000",
    "Curing of fill": "1",
    "Decline rate": "10",
    "Headings at once": "1",
}


def test_the_form_on_a_jobs_page_leads_to_its_schedule_and_a_slider_through_time(page, service):
    job_id = service.solve(weighed(pods_job(service)))["job_id"]
    expected = service.solve(pods_schedule(job_id))
    page.refusals = (422,)
    page.goto(f"{service.url}/#/jobs/{job_id}")
    for label, text in TYPED.items():
        page.get_by_label(label).fill(text)
    page.get_by_role("button", name="Schedule", exact=True).click()
    expect(page.get_by_label("Drive rate")).to_have_attribute("aria-invalid", "true")
    page.get_by_label("Drive rate").fill("5")
    page.get_by_role("button", name="Schedule", exact=True).click()

    expect(page.get_by_text("This schedule is proven best.")).to_be_visible()
    expect(page.locator("dd").first).to_have_text(f"{expected['objective']:.4g}")
    expect(page.get_by_role("button", name="schedule.xml")).to_be_visible()
    section = page.get_by_role("img", name="Long section")
    at_the_end = section.screenshot()
    page.get_by_role("slider").fill("0")
    expect(page.locator("output")).to_have_text("Period 0, in year 1: 1 under way")
    assert section.screenshot() != at_the_end
    page.get_by_role("link", name="Jobs", exact=True).click()
    expect(page.get_by_role("heading", name="Schedules")).to_be_visible()
