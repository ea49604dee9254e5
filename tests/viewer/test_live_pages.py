"""Pages that follow the service: what they ask before a loss, what they say of an outage, and the reader's place."""

import signal

import pytest
from playwright.sync_api import expect

from benchmarks.rig.jobs import noise_job
from service.api.routes.jobs import EXAMPLE
from tests.support.service import Service

SCROLLED = "(box) => box.scrollTop"


@pytest.fixture
def busy(service):
    """A job that holds the only slot."""
    yield service.submit(noise_job(side=30))
    service.cancel_all()


def answer(page, button, agreed):
    """Returns the question that the click brought."""
    asked = []
    page.once("dialog", lambda dialog: (asked.append(dialog.message), dialog.accept() if agreed else dialog.dismiss()))
    page.get_by_role("button", name=button, exact=True).click()
    return asked[0]


def test_a_running_job_is_cancelled_only_after_a_warning_of_what_is_lost(page, service, busy):
    page.refusals = (409,)
    page.goto(f"{service.url}/#/jobs/{busy}")
    expect(page.get_by_text("Best value so far")).to_be_visible()
    assert "best layout so far will be thrown away" in answer(page, "Cancel", agreed=False)
    expect(page.get_by_role("button", name="Cancel")).to_be_enabled()
    assert service.job(busy)["state"] == "running"
    answer(page, "Cancel", agreed=True)
    expect(page.get_by_text("The job was cancelled")).to_be_visible()


def test_a_study_keeps_its_place_and_is_cancelled_only_after_a_warning(page, service, busy):
    study = service.post("/v1/studies", json={"job": EXAMPLE, "vary": {"/solver/seed": list(range(40))}}).json()
    page.goto(f"{service.url}/#/studies/{study['id']}")
    page.locator(".scroll").evaluate("(box) => box.scrollTo(0, 300)")
    service.post(f"/v1/jobs/{study['runs'][0]['job_id']}/cancel")
    expect(page.get_by_text("Runs: 1 of 40 ended")).to_be_visible()
    assert page.locator(".scroll").evaluate(SCROLLED) == 300
    assert "lose their best layout" in answer(page, "Cancel the study", agreed=False)
    expect(page.get_by_role("button", name="Cancel the study")).to_be_enabled()
    assert service.get(study["links"]["self"]).json()["state"] == "running"
    answer(page, "Cancel the study", agreed=True)
    expect(page.get_by_text("Runs: 40 of 40 ended")).to_be_visible()


def test_the_list_keeps_its_place_through_a_change_and_a_visit_to_a_job(page, service, busy):
    study = service.post("/v1/studies", json={"job": EXAMPLE, "vary": {"/solver/seed": list(range(60))}}).json()
    page.set_viewport_size({"width": 1366, "height": 600})
    page.goto(service.url)
    jobs = page.locator("section:has(> h2:text-is('Jobs'))")
    jobs.get_by_role("button", name="Show older").click()
    run = study["runs"][5]["job_id"]
    link = jobs.locator(f"a[href$='{run}']")
    link.focus()

    def place():
        return jobs.locator(".scroll").evaluate(SCROLLED), page.evaluate("scrollY")

    before = place()
    service.post(f"/v1/jobs/{run}/cancel")
    expect(jobs.locator(f"tr:has(a[href$='{run}']) .state")).to_have_text("cancelled")
    expect(link).to_be_focused()
    assert place() == before and before[0] > 500
    link.press("Enter")
    expect(page.get_by_text("The job was cancelled")).to_be_visible()
    page.go_back()
    expect(link).to_be_in_viewport()
    assert place() == before


def test_every_page_says_that_the_service_is_down_and_then_recovers(page, tmp_path):
    page.outage, page.refusals = True, (503,)
    page.clock.install()
    banner = page.locator(".outage")

    def wait_until_banner(check):
        """The page's clock is run on, so that its pauses and deadlines take no time."""
        for _ in range(100):
            page.clock.run_for(5000)
            page.wait_for_timeout(100)
            if check(banner.text_content()):
                return
        pytest.fail(f"The banner says {banner.text_content()!r}.")

    with Service(tmp_path) as own:
        job_id = own.solve(EXAMPLE)["job_id"]
        page.goto(own.url)
        expect(page.get_by_role("link", name="six blocks")).to_be_visible()
        own.process.send_all(signal.SIGSTOP)
        wait_until_banner(lambda text: "did not answer within 20 s" in text)
        own.process.send_all(signal.SIGCONT)
        wait_until_banner(lambda text: not text)

        page.get_by_role("link", name="six blocks").click()
        expect(page.get_by_text("This layout is proven best")).to_be_visible()
        own.process.kill()
        wait_until_banner(lambda text: "may be out of date" in text)
        page.get_by_role("link", name="New job").click()
        expect(banner).to_contain_text("cannot be reached")
        own.start()
        expect(page.get_by_role("heading", name="New job")).to_be_visible()
        wait_until_banner(lambda text: not text)
        page.goto(f"{own.url}/#/jobs/{job_id}")
        page.route("**/readyz", lambda route: route.fulfill(status=503, json={"checks": {"worker": "down"}}))
        wait_until_banner(lambda text: "No worker is ready" in text)
        page.goto("about:blank")
