"""Remakes the pictures in these docs from the real viewer, and prints the figures of layouts.md.

Run `python -m docs.pictures` from the project's root. It needs `chromium` on the PATH.
"""

import io
import time
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from playwright.sync_api import Page, sync_playwright

from benchmarks import deposits
from benchmarks.rig.browser import open_chromium
from service.cli.client import Client, Document, connect
from service.mine.examples import demo
from service.mine.geometry.grid import Floats

HERE = Path(__file__).parent / "images"
SETTLING = 2000  # Milliseconds for a view to be drawn.
SECTION_AT = 35  # The northing at which the layouts are compared.
UNITS = {"length": "m", "currency": "USD"}
DESIGNS = {
    "freeform": {"min_size": [4, 10, 16]},
    "boxes": {"min_size": [4, 10, 16], "max_size": [12, 10, 16], "pillar": [0, 0, 0], "levels": {"height": 16}},
    "slices": deposits.VEIN_DESIGN,
}
TRANSVERSE = deposits.VEIN_DESIGN | {"section_length": 12, "levels": {"height": 25}, "width": {"min": 10, "max": 20}}
TRANSVERSE |= {"step": 1, "min_dip": 65, "transverse": {"secondary_length": 18, "fill_cost": 20}}
FLAT_DESIGNS = {
    "panels": {"size": [16, 24], "pillar": [4, 0]},
    "room-and-pillar": {"size": [14, 14], "room_width": 7},
    "drift-and-fill": {"size": [30, 40], "drift_width": 5},
}


def inline(values: Floats, block: Sequence[float]) -> Document:
    flat = np.where(np.isnan(values), None, values).ravel("F").tolist()
    return {"block_size": block, "shape": values.shape, "columns": {"NSR": flat}}


def solved(client: Client, job: Document, collection: str = "/v1/jobs") -> Document:
    links = client.submit(collection, job)["links"]
    while client.get(links["self"])["state"] in ("queued", "running"):
        time.sleep(0.2)
    return client.get(links["result"])


def settle(page: Page) -> None:
    page.mouse.move(0, 0)
    page.wait_for_selector('.stage[data-drawn]:not([aria-busy="true"])')
    page.wait_for_timeout(SETTLING)


def picture_the_form(page: Page, url: str) -> None:
    page.goto(f"{url}/#/new")
    page.get_by_label("Or one uploaded before").select_option("0")
    page.locator(".footer").wait_for()
    page.locator(".footer").evaluate("(footer) => footer.remove()")  # It floats over the cards.
    page.locator("section", has_text="2. The ore").screenshot(path=HERE / "preview.png")
    page.get_by_label("Pillar width").focus()
    card, last = page.locator("section", has_text="4. Design"), page.get_by_text("What each stope must meet")
    page.evaluate("scrollTo(0, 0)")
    box, end = card.bounding_box(), last.bounding_box()
    assert box and end
    box["height"] = end["y"] - box["y"] - 4
    page.screenshot(path=HERE / "form.png", full_page=True, clip=box)


def picture_the_schedule(page: Page, client: Client, job_id: str) -> None:
    result = solved(client, demo.SCHEDULE | {"job": demo.SCHEDULE["job"] | {"id": job_id}}, "/v1/schedules")
    page.goto(f"{client.url}/#/schedules/{result['schedule_id']}")
    page.get_by_role("slider").fill(str(2 * result["totals"]["periods"] // 3))
    page.screenshot(path=HERE / "schedule.png", full_page=True, clip={"x": 0, "y": 0, "width": 1280, "height": 1290})


def main() -> None:
    vein = inline(deposits.vein(8), deposits.VEIN_BLOCK)
    reef = inline(deposits.reef(), deposits.REEF_BLOCK)
    lens = inline(deposits.wide_lens(), deposits.WIDE_BLOCK)
    with connect(None) as client, sync_playwright() as playwright:
        page = open_chromium(playwright).new_page(viewport={"width": 1280, "height": 860})

        def show(job: Document) -> Document:
            result = solved(client, job)
            page.goto(f"{client.url}/#/jobs/{result['job_id']}")
            settle(page)
            return result

        model = client.upload(demo.FILE, io.BytesIO(demo.deposit_csv()), {})
        picture_the_form(page, client.url)
        mine = show(demo.JOB | {"block_model": {"id": model["id"]}, "units": UNITS})
        page.locator(".sheet").dblclick(position={"x": 645, "y": 395})  # In waste, so that no stope is picked.
        settle(page)
        page.locator("section:has(.stage)").screenshot(path=HERE / "section.png")
        page.get_by_role("button", name="3D", exact=True).click()
        settle(page)
        page.evaluate("scrollTo(0, 0)")
        page.screenshot(path=HERE / "viewer.png", full_page=True, clip={"x": 0, "y": 0, "width": 1280, "height": 1000})
        picture_the_schedule(page, client, mine["job_id"])
        page.set_viewport_size({"width": 480, "height": 860})
        for layout, design in DESIGNS.items():
            result = show(
                {"block_model": vein, "economics": deposits.VEIN_ECONOMICS, "design": design | {"layout": layout}}
            )
            page.get_by_role("spinbutton").fill(str(SECTION_AT))
            page.keyboard.press("Enter")
            settle(page)
            page.locator(".stage").screenshot(path=HERE / f"{layout}.png")
            totals = result["totals"]
            print(f"| `{layout}` | {result['objective']:,.0f} | {totals['waste_fraction']:.0%} | {result['gap']:.2%} |")
        for method, design in FLAT_DESIGNS.items():
            show({"block_model": reef, "economics": deposits.VEIN_ECONOMICS, "design": deposits.REEF_DESIGN | design})
            page.locator(".stage").screenshot(path=HERE / f"{method}.png")
        show({"block_model": lens, "economics": deposits.VEIN_ECONOMICS, "design": TRANSVERSE})
        page.get_by_role("button", name="Plan", exact=True).click()
        settle(page)
        page.locator(".stage").screenshot(path=HERE / "transverse.png")


if __name__ == "__main__":
    main()
