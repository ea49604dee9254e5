import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from benchmarks.rig.browser import open_chromium
from tests.support.servers import unavailable

expect.set_options(timeout=30_000)


@pytest.fixture(scope="module")
def browser():
    if not shutil.which("chromium"):
        unavailable("The browser tests need `chromium` on the PATH.")
    with sync_playwright() as playwright:
        yield open_chromium(playwright)


@pytest.fixture
def page(browser):
    """A page that must end with a clean console, having asked nothing of any other host."""
    page, errors, hosts = browser.new_page(viewport={"width": 1366, "height": 900}), [], set()
    page.refusals = ()  # Statuses that the test provokes, which Chromium logs as errors.
    page.outage = False  # Whether the test takes the service away.

    def note(message):
        # A page asks /readyz in order to hear of trouble, so a failure there is no fault of the page's.
        if message.type == "error" and not message.location["url"].endswith("/readyz"):
            errors.append(message.text)

    page.on("console", note)
    page.on("pageerror", lambda error: errors.append(str(error)))
    page.on("request", lambda request: request.url.startswith("http") and hosts.add(request.url.split("/")[2]))
    yield page
    page.close()
    errors = [error for error in errors if not (page.outage and "net::ERR_" in error)]
    assert [error for error in errors if not any(f"status of {status}" in error for status in page.refusals)] == []
    assert len(hosts) <= 1
