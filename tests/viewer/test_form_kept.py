"""A form outlasts a reload, and a key can be changed or forgotten."""

from playwright.sync_api import expect

from benchmarks.rig.processes import run_openstope
from tests.support.models import job_on, upload_six_blocks
from tests.support.service import Service
from tests.viewer.forms import TWO_METALS, fill, press, run, sent, upload

STORED = "() => JSON.stringify([{...sessionStorage}, {...localStorage}])"


def test_a_form_outlasts_a_reload_and_a_visit_elsewhere_until_it_is_run(page, service):
    upload(page, service, TWO_METALS)
    page.get_by_label("Value rock by").select_option("metals")
    fill(page, {"Price": "2800", "Mining cost": "60", "Processing cost": "30", "Name": "Kept"})
    before = sent(page)
    page.reload()
    assert sent(page) == before
    page.get_by_role("link", name="Jobs").click()
    page.get_by_role("link", name="New job").first.click()
    expect(page.get_by_text("This form is as you left it")).to_be_visible()
    assert sent(page) == before
    page.evaluate("sessionStorage.clear()")  # As in a new tab.
    page.reload()
    assert run(page, service)["name"] == "Kept"
    page.get_by_role("link", name="New job").first.click()
    expect(page.get_by_label("Drop a CSV")).to_be_visible()
    expect(page.get_by_text("This form is as you left it")).to_be_hidden()


def test_an_edited_job_is_kept_without_its_secret_and_can_be_started_afresh(page, service):
    page.goto(f"{service.url}/#/new/{service.submit(job_on(upload_six_blocks(service), name='First'))}")
    page.get_by_text("For other programs").click()
    fill(page, {"Name": "Second", "Time limit": "1,500", "Webhook address": "https://example.com/"})
    page.get_by_label("Webhook secret").fill("whsec_hush")
    assert "Second" in page.evaluate(STORED) and "hush" not in page.evaluate(STORED)
    page.reload()
    expect(page.get_by_label("Time limit")).to_have_value("1,500")
    press(page, "Start afresh")
    expect(page.get_by_label("Name", exact=True)).to_have_value("First")


def test_enter_in_a_field_starts_no_job(page, service):
    upload(page, service, TWO_METALS)
    jobs = []
    page.on("request", lambda request: request.url.endswith("/v1/jobs") and jobs.append(request.post_data_json))
    page.get_by_label("Cut-off grade").click()
    page.keyboard.press("Enter")
    fill(page, {"Cut-off grade": "5"})
    sent(page)
    assert [job["economics"]["cutoff"] for job in jobs] == [5]


def test_a_key_is_changed_without_losing_the_form_and_signing_out_forgets_both(page, tmp_path):
    page.refusals = (401,)

    def give(key):
        page.get_by_label("API key").fill(key)
        press(page, "Continue")

    with Service(tmp_path) as own:
        key = run_openstope(["keys", "create", "--data-dir", own.data_dir], {}, tmp_path).stdout.strip()
        page.goto(own.url)
        expect(page.get_by_label("API key")).to_be_visible()
        expect(page.get_by_role("button", name="Sign out")).to_be_hidden()
        give(key)
        upload(page, own, TWO_METALS)
        fill(page, {"Cut-off grade": "5.25"})
        assert page.evaluate("localStorage.length") == 0
        press(page, "Change key")
        give("wrong")
        expect(page.get_by_text("That key is unknown or revoked")).to_be_visible()
        give(key)
        expect(page.get_by_label("Cut-off grade")).to_have_value("5.25")
        press(page, "Sign out")
        expect(page.get_by_text("This service needs a key")).to_be_visible()
        assert page.evaluate(STORED) == "[{},{}]"
        page.goto("about:blank")
