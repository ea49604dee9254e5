"""Stepping through plans and sections meets every stope, and names only levels that exist."""

import re

import numpy as np
import pytest
from playwright.sync_api import expect

from service.mine.geometry.grid import Grid
from tests.support.drawing import settle

# Levels of 22 from 100 have their floors on the block faces at 100, 120, 145 and 165. Each holds a pod of one block,
# which lies far below the level's middle.
MODEL = Grid((0, 0, 100), (5, 5, 5), (5, 5, 18), 0)
PODS = [(0, 0, 0), (2, 3, 4), (4, 1, 9), (1, 4, 13)]
FLOORS = [100, 120, 145, 165]
BOXES = {"layout": "boxes", "min_size": [5, 5, 5], "max_size": [5, 5, 20], "levels": {"height": 22, "base": 100}}
SLICES = {
    "layout": "slices",
    "section_length": 5,
    "levels": {"floors": [*FLOORS, 190]},
    "height": {"min": 5, "step": 5},
    "width": {"min": 5, "max": 5},
    "pillar_width": 5,
    "min_dip": 90,
    "max_strike_angle": 0,
    "step": 5,
}
AXES = {"Strike section": 0, "Cross-section": 1, "Plan": 2}
NOTE_TITLES = """{
  const { fillText } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
    if (/^(Plan|Section) at/.test(text)) window.drawnTitle = text;
    fillText.call(this, text, ...place);
  };
}"""


def solve(service, design):
    values = np.full(MODEL.shape, -1.0)
    values[tuple(np.transpose(PODS))] = 9
    model = MODEL.to_json() | {"columns": {"value": values.ravel("F").tolist()}}
    result = service.solve(
        {"block_model": model, "economics": {"kind": "block_value", "column": "value"}, "design": design}
    )
    assert len(result["stopes"]) == len(PODS)
    return result


def planes_with_stopes(page, view):
    """Steps from the first plane to the last. The place and the title of each that draws a stope."""
    page.get_by_role("button", name=view, exact=True).click()
    settle(page)
    slider, found = page.get_by_role("slider"), {}
    for key in ["Home", *["ArrowRight"] * int(slider.get_attribute("max"))]:
        slider.press(key)
        settle(page)
        if " 0 of 4 stopes" not in page.locator(".viewer aside").text_content():
            found[float(page.locator(".stage").get_attribute("data-at"))] = page.evaluate("drawnTitle")
    return found


def open_job(page, service, result):
    page.add_init_script(NOTE_TITLES)
    page.goto(f"{service.url}/#/jobs/{result['job_id']}")


@pytest.mark.parametrize(
    "design", [BOXES, SLICES, {"layout": "freeform", "min_size": [5, 5, 5]}], ids=lambda d: d["layout"]
)
def test_stepping_meets_every_stope(page, service, design):
    open_job(page, service, solve(service, design))
    for view, axis in AXES.items():
        if (view, design) == ("Strike section", SLICES):
            continue
        planes = planes_with_stopes(page, view)
        assert [(at - MODEL.origin[axis]) // 5 for at in planes] == sorted(pod[axis] for pod in PODS)
    if "levels" in design:
        assert [int(re.search(r"in the (\d+) level", title)[1]) for title in planes.values()] == FLOORS
        floors = page.locator("section:has(> h2:text-is('Levels')) td:first-child")
        expect(floors).to_have_text(["165", "145", "120", "100", "All"])


def test_a_result_that_was_stored_without_its_levels_names_none(page, service):
    result = solve(service, BOXES)
    result.pop("levels", None)
    for stope in result["stopes"]:
        stope.pop("level", None)
    page.route("**/result", lambda route: route.fulfill(json=result))
    open_job(page, service, result)
    assert list(planes_with_stopes(page, "Plan").values()) == [f"Plan at elevation {floor + 2.5}" for floor in FLOORS]
