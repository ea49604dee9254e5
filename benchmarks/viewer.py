"""Times the result page on a real block model, in Chromium with no GPU: its opening, and each change of section."""

import argparse
import statistics
from pathlib import Path

from playwright.sync_api import Browser, Page, sync_playwright

from benchmarks.measure import table
from benchmarks.rig.browser import open_chromium
from benchmarks.solids import ECONOMICS
from service.cli.client import connect
from service.cli.commands.solve import follow
from service.cli.job.uploads import upload

OPENING_TARGET, SECTION_TARGET = 3.0, 0.3
OPENINGS = 5
JOB = {
    "economics": ECONOMICS,
    "grid": {"origin": [310900, 8808200, 4140], "azimuth": 150},
    "design": {
        "layout": "slices",
        "section_length": 10,
        "levels": {"height": 10, "base": 4140},
        "width": {"min": 3, "max": 15},
        "pillar_width": 5,
        "min_dip": 55,
        "max_strike_angle": 30,
        "step": 1,
        "dilution": {"hangingwall": 0.6, "footwall": 0.3},
    },
    "report": {"grades": ["ZN", "PB"]},
}
DRAWN = '.stage[data-cells][aria-busy="false"]'
# Seconds from a press of the button, or else from the navigation, until the frame after `ready` first matches.
TIMER = """async ([button, ready]) => {
  const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const began = button ? performance.now() : 0;
  button?.click();
  do await frame(); while (!document.querySelector(ready));
  await frame();
  return (performance.now() - began) / 1000;
}"""


def opened(browser: Browser, address: str) -> tuple[Page, float]:
    """In a context of its own, so with nothing in the cache."""
    page = browser.new_page(viewport={"width": 1920, "height": 1080})
    page.goto(address, wait_until="commit")
    return page, page.evaluate(TIMER, [None, DRAWN])


def pressed(page: Page, name: str, ready: str = DRAWN) -> float:
    seconds: float = page.evaluate(TIMER, [page.get_by_role("button", name=name, exact=True).element_handle(), ready])
    return seconds


def stepped(page: Page, button: str) -> list[float]:
    """From the first station to the last. That at which the view opened is remembered, so it is not counted."""
    stage, seconds = page.locator(DRAWN), list[float]()
    known = stage.get_attribute("data-at")
    page.get_by_role("slider").press("Home")
    stage.wait_for()
    while page.get_by_role("button", name=button, exact=True).get_attribute("aria-disabled") == "false":
        took = pressed(page, button)
        if stage.get_attribute("data-at") != known:
            seconds.append(took)
    return seconds


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--zinc", type=Path, required=True, help="The zinc model, with NRS, DENSITY, ZN and PB.")
    parser.add_argument("--url", help="A running service that needs no key. Without it, one is started.")
    asked = parser.parse_args()
    with connect(asked.url) as client, sync_playwright() as playwright:
        model = upload(client, asked.zinc, {})
        result = follow(client, client.submit("/v1/jobs", JOB | {"block_model": {"id": model["id"]}}))
        title = f"{len(result['stopes'])} stopes on {model['cells']:,} cells"
        row = table(title, ["Until it is drawn", "Times", "Median, s", "Slowest, s", "Target, s"])

        def tell(what: str, seconds: list[float], target: float | None = None) -> None:
            row(what, len(seconds), f"{statistics.median(seconds):.2f}", f"{max(seconds):.2f}", target or "")

        browser, openings = open_chromium(playwright), list[float]()
        for number in range(OPENINGS):
            page, seconds = opened(browser, f"{client.url}/#/jobs/{result['job_id']}")
            openings.append(seconds)
            if number < OPENINGS - 1:
                page.close()
        tell("The page, with its first section", openings, OPENING_TARGET)
        tell("The next cross-section", stepped(page, "Next"), SECTION_TARGET)
        tell("A plan, and each level", [pressed(page, "Plan"), *stepped(page, "Up")], SECTION_TARGET)
        tell("The long section's stopes", [pressed(page, "Long section", ".stage[data-ore]")], SECTION_TARGET)
        page.wait_for_selector('.stage[data-ore="true"]')
        tell("The 3D view", [pressed(page, "3D", ".stage[data-drawn]")])


if __name__ == "__main__":
    main()
