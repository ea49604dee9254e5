import itertools
import re

import numpy as np
import pytest
from playwright.sync_api import expect

from service.mine.geometry.grid import Grid
from tests.support.drawing import coloured, settle
from tests.support.mines import pods_job

# Cells of 4 × 10 × 10 on a turned model. Each has its own `n`. The vein is i = 2, and a stringer at i = 5 is too poor.
MODEL = Grid((310_000, 8_800_000, 4100), (4, 10, 10), (7, 3, 2), 30)
GRADES = np.zeros(MODEL.shape)
GRADES[2], GRADES[5] = 9, 1.2
VEIN = {
    "block_model": MODEL.to_json() | {"columns": {"AU": GRADES.ravel("F").tolist(), "n": list(range(MODEL.blocks))}},
    "grid": {"azimuth": 35},
    "economics": {"kind": "cutoff", "column": "AU", "cutoff": 1, "density": {"default": 2}},
    "units": {"length": "m", "grades": {"AU": "g/t"}},
    "design": {
        "layout": "slices",
        "section_length": 10,
        "levels": {"height": 10, "base": 4100},
        "width": {"min": 6, "max": 8},
        "pillar_width": 20,
        "min_dip": 90,
        "max_strike_angle": 0,
        "step": 1,
        "dilution": {"hangingwall": 1, "footwall": 1},
    },
}
# What the tip says, and the colour beneath it, at each of many points of the drawing.
SWEEP = """(canvas, places) => places.map(([across, down]) => {
  const box = canvas.getBoundingClientRect();
  const [x, y] = [Math.round(across * box.width), Math.round(down * box.height)];
  canvas.dispatchEvent(new PointerEvent("pointermove", { clientX: box.x + x, clientY: box.y + y }));
  const named = (within, selector, read) => Object.fromEntries(
    [...within.querySelectorAll(selector)].map((name) => [name.textContent, read(name.nextSibling)]));
  const tip = named(document, ".tip b", (rows) => named(rows, "dt", (figure) => figure.textContent));
  return { x, y, tip, colour: [...canvas.getContext("2d").getImageData(x, y, 1, 1).data.slice(0, 3)] };
})"""


@pytest.fixture(scope="module")
def vein(service):
    return service.solve(VEIN)


def open_job(page, service, result):
    page.goto(f"{service.url}/#/jobs/{result['job_id']}")
    settle(page)


def sweep(page):
    settle(page)
    return page.locator(".sheet").evaluate(SWEEP, list(itertools.product(np.linspace(0.1, 0.95, 45), (0.3, 0.42, 0.6))))


def number(text):
    return float(text.replace(",", ""))


def legend_colour(page, entry):
    colour = page.locator(".legend li", has_text=entry).locator("i").evaluate("(patch) => patch.style.color")
    return [int(channel) for channel in re.findall(r"\d+", colour)]


def stope_at(result, world):
    """Upright stopes are boxes on the job's grid. None if the point is too near a face to tell."""
    grid, found = Grid.from_json(result["grid"]), []
    for stope in result["stopes"]:
        corners, point = grid.to_local(stope["vertices"]), grid.to_local(world)
        depth = min((point - corners.min(0)).min(), (corners.max(0) - point).min())
        if abs(depth) < 0.2:
            return None
        found += [f"Stope {stope['id']}: {stope['name']}"] * bool(depth > 0)
    return found


@pytest.mark.parametrize("view", ["Cross-section", "Plan"])
def test_each_point_shows_and_tells_the_cell_and_the_stope_that_are_there(page, service, vein, view):
    open_job(page, service, vein)
    page.get_by_role("button", name=view, exact=True).click()
    page.get_by_label("Colour cells by").select_option(label="n")
    expect(page.locator(".legend b")).to_have_text("n")
    points = [(point, cell) for point in sweep(page) for title, cell in point["tip"].items() if "Cell" in title]
    worlds = np.array([[number(cell[name]) for name in ("East", "North", "Elevation")] for _, cell in points])
    for (point, cell), world in zip(points, worlds, strict=True):
        block = np.unravel_index(int(number(cell["n"])), MODEL.shape, order="F")
        assert (np.abs(MODEL.to_local(world) / MODEL.block_size - block - 0.5) < 0.53).all()
        assert number(cell["AU, g/t"]) == GRADES[block] and cell["Size, m"] == "4 × 10 × 10"
        assert stope_at(vein, world) in (None, [title for title in point["tip"] if "Stope" in title])
    assert len(points) > 20 and any(len(point["tip"]) == 2 for point, _ in points)

    # The drawing is to scale and, in plan, north-up.
    screen = np.array([(point["x"], -point["y"], 1) for point, _ in points])
    rightwards, upwards, _ = np.linalg.lstsq(screen, worlds - MODEL.origin)[0]
    bearing = np.radians(35 + 90)
    expected = [(1, 0, 0), (0, 1, 0)] if view == "Plan" else [(np.sin(bearing), np.cos(bearing), 0), (0, 0, 1)]
    assert np.array([rightwards, upwards]) / np.linalg.norm(upwards) == pytest.approx(np.array(expected), abs=0.02)

    page.get_by_label("Colour cells by").select_option(label="Value")
    expect(page.get_by_text("Dilution skin")).to_be_visible()
    expect(page.locator(".legend b")).to_contain_text("Grade above cut-off, g/t")
    rich, poor = (legend_colour(page, entry) for entry in ("8 and above", re.compile("^0 to")))
    for grade, colour in ("9.00", rich), ("1.20", poor):
        on_it = [
            point["colour"] for point in sweep(page) if point["tip"].get("Cell of ore", {}).get("AU, g/t") == grade
        ]
        assert on_it.count(colour) > len(on_it) / 2

    # The stopes take the vein, and leave the stringer.
    before = coloured(page, rich), coloured(page, poor)
    page.get_by_label("Ore left behind").check()
    assert coloured(page, rich) < 0.2 * before[0] and coloured(page, poor) > 0.9 * before[1] > 0


def test_buttons_and_keys_step_through_sections_and_levels_one_request_at_a_time(page, service, vein):
    asked = []
    page.on("request", lambda request: "/v1/jobs/" in request.url and asked.append(request.url.split("/")[-1]))
    open_job(page, service, vein)
    stage = page.locator(".stage")
    page.get_by_role("slider").press("Home")
    expect(stage).to_have_attribute("data-at", "5")
    page.get_by_role("button", name="Next").click()
    expect(stage).to_have_attribute("data-at", "15")
    page.keyboard.press("ArrowRight")
    expect(stage).to_have_attribute("data-at", "25")
    page.get_by_label("Grid y").fill("11.5")
    page.keyboard.press("Enter")
    expect(stage).to_have_attribute("data-at", "11.5")
    page.get_by_role("button", name="Plan", exact=True).click()
    for key, elevation in ("PageUp", "4115"), ("PageDown", "4105"):
        page.keyboard.press(key)
        expect(stage).to_have_attribute("data-at", elevation)
    expect(page.get_by_role("button", name="Down", exact=True)).to_be_disabled()

    upper = next(stope["id"] for stope in vein["stopes"] if stope["floor"] == 4110)
    page.locator("[role=grid] tbody tr").nth(upper - 1).click()
    expect(stage).to_have_attribute("data-at", "4115")
    sections = [url for url in asked if url.startswith("section")]
    assert len(sections) == len(set(sections)) and not {"ore", "orebody"} & set(asked)


def test_the_long_section_colours_stopes_and_measures_the_ore_left(page, service, vein):
    open_job(page, service, vein)
    page.get_by_role("button", name="Long section").click()
    for figure in "AU, g/t", "Width, m":
        page.get_by_label("Colour stopes by").select_option(label=figure)
        expect(page.locator(".legend b")).to_have_text(figure)
    expect(page.locator('.stage[data-ore="true"]')).to_be_visible()
    tip = next(point["tip"] for point in sweep(page)[66:] if len(point["tip"]) == 2)
    stope, line = tip.values()
    across = 4 / np.cos(np.radians(5))
    assert (stope["Width, m"], stope["Dip"]) == ("8", "90°")
    assert number(stope["Unplanned dilution, t"]) == pytest.approx(number(stope["Tonnes"]) / 4, rel=1e-3)
    assert [number(line["Ore, m"]), number(line["Left behind, m"])] == pytest.approx([2 * across, across], abs=0.002)
    page.get_by_label("Ore left behind").check()
    assert coloured(page, legend_colour(page, re.compile("^4 "))) > 10_000


def test_a_section_outlives_its_model_and_a_failed_request(page, service):
    page.refusals = (404, 503)
    result = service.solve(job := pods_job(service))
    service.delete(f"/v1/block-models/{job['block_model']['id']}")
    open_job(page, service, result)
    expect(page.get_by_text("The model has been deleted")).to_be_visible()
    page.route(
        "**/section?*", lambda route: route.fulfill(status=503, json={"status": 503, "detail": "Away."}), times=1
    )
    page.get_by_role("button", name="Next").click()
    expect(page.get_by_text("The cells cannot be shown. Away.")).to_be_visible()
    page.get_by_role("button", name="Next").click()
    expect(page.get_by_text("14 blocks")).to_be_visible()


def test_a_stope_of_many_boxes_has_one_outline_and_every_stope_a_station(page, service):
    page.goto(service.url)
    blocks = np.random.default_rng(0).random((9, 9)) < 0.6
    boxes = [[i, 0, k, 1, 1, 1] for i, k in np.argwhere(blocks).tolist()] + [[0, 0, 9, 9, 1, 2]]
    spans = [[start, start + length] for start, length in [(0, 10), (5, 20), (12.5, 10), (90, 15), (100, 10)]]
    edges, stations = page.evaluate(
        """async ([boxes, spans]) => {
          const load = (name) => import(`/static/viewer/${name}.js`);
          const modules = await Promise.all(["shapes", "outlines", "stations"].map(load));
          const [{ solidOf }, { shapeAt }, { stationsOf }] = modules;
          const solid = solidOf({ boxes }, { block_size: [0.1, 1, 0.1] });
          return [shapeAt(solid, 1, 0.5, (point) => point).edges, stationsOf(spans, [-20, 130], 1)];
        }""",
        [boxes, spans],
    )
    padded = np.pad(np.column_stack([blocks, np.ones((9, 2), bool)]), 1)
    faces = np.diff(padded, axis=0).sum() + np.diff(padded, axis=1).sum()
    assert np.abs(np.diff(edges, axis=1)).sum() == pytest.approx(0.1 * faces)
    assert all(any(start < station < end for station in stations) for start, end in spans)
    assert (stations[0], stations[-1]) == (-15, 125) and 0 < np.diff(stations).min() <= np.diff(stations).max() < 18
