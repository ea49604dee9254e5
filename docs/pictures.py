"""Remakes the pictures in these docs from the real viewer, and prints the figures of layouts.md.

Run `python -m docs.pictures` from the project's root. It needs `chromium` on the PATH.
"""

import io
import time
from pathlib import Path

import numpy as np
from playwright.sync_api import sync_playwright

from benchmarks import deposits
from benchmarks.rig.browser import open_chromium
from service.cli.client import Client, Document, connect
from service.mine import demo

HERE = Path(__file__).parent / "images"
DESIGNS = {
    "freeform": {"min_size": [4, 10, 16]},
    "boxes": {"min_size": [4, 10, 16], "max_size": [12, 10, 16], "pillar": [0, 0, 0], "levels": {"height": 16}},
    "slices": deposits.VEIN_DESIGN,
}


def solved(client: Client, job: Document) -> Document:
    links = client.submit("/v1/jobs", job)["links"]
    while client.get(links["self"])["state"] in ("queued", "running"):
        time.sleep(0.2)
    return client.get(links["result"])


def main() -> None:
    grades = deposits.vein(8)
    flat = np.where(np.isnan(grades), None, grades).ravel("F").tolist()
    vein = {"block_size": deposits.VEIN_BLOCK, "shape": grades.shape, "columns": {"NSR": flat}}
    with connect(None) as client, sync_playwright() as playwright:
        page = open_chromium(playwright).new_page(viewport={"width": 1280, "height": 860})

        def show(job: Document) -> Document:
            result = solved(client, job)
            page.goto(f"{client.url}/#/jobs/{result['job_id']}")
            page.wait_for_selector(f'.stage[data-drawn="{len(result["stopes"])}"]')
            page.wait_for_timeout(500)
            return result

        model = client.upload(demo.FILE, io.BytesIO(demo.deposit_csv()), {})
        show(demo.JOB | {"block_model": {"id": model["id"]}})
        page.screenshot(path=HERE / "viewer.png")
        page.set_viewport_size({"width": 480, "height": 860})
        for layout, design in DESIGNS.items():
            result = show(
                {"block_model": vein, "economics": deposits.VEIN_ECONOMICS, "design": design | {"layout": layout}}
            )
            page.get_by_role("button", name="Cross-section").click()
            page.wait_for_timeout(300)
            page.locator(".stage").screenshot(path=HERE / f"{layout}.png")
            totals = result["totals"]
            print(f"| `{layout}` | {result['objective']:,.0f} | {totals['waste_fraction']:.0%} | {result['gap']:.2%} |")


if __name__ == "__main__":
    main()
