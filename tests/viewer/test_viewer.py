import re

from playwright.sync_api import expect

from benchmarks.rig.jobs import noise_job
from benchmarks.rig.processes import run_openstope
from service.api.routes.jobs import EXAMPLE
from tests.support.drawing import coloured, settle
from tests.support.mines import ENTRY, PODS_CSV, pods_job
from tests.support.service import Service
from tests.support.solids import as_obj, box
from tests.viewer.forms import press

MARKUP = "<img src=x onerror=alert(1)><b>bold</b>"
# Two pods of ore, 3 × 2 × 2 blocks each, far from the world's origin.
PODS = "east,north,rl,worth\n" + "".join(
    f"{310005 + 10 * i},{8800005 + 10 * j},{4105 + 10 * k},{9 if i < 3 else 5 if i > 6 else -20}\n"
    for i in range(10)
    for j in range(2)
    for k in range(2)
)
COUNT_PIXELS = """(canvas, pink) => {
  const pen = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
  pen.drawImage(canvas, 0, 0);
  const { data } = pen.getImageData(0, 0, canvas.width, canvas.height), found = [];
  for (let n = 0; n < data.length; n += 4) {
    const [r, g, b, a] = data.slice(n, n + 4);
    const hue = pink ? r > 1.5 * g && b > 1.1 * g && r > b : g > 0.8 * r && b < 0.6 * g;
    if (a > 200 && r > 120 && hue) found.push(n / 4);
  }
  const middle = found[found.length >> 1];
  return { count: found.length, x: middle % canvas.width, y: Math.floor(middle / canvas.width) };
}"""
DECLINE, COMPARED, EXCLUDED = (0xC1, 0x12, 0x1F), (0x7B, 0x2C, 0xBF), (0x00, 0x79, 0x6B)


def pixels(page, pink=False):
    """The yellow pixels of the best stope, or the pink ones of the selection."""
    settle(page)
    return page.locator(".stage canvas").first.evaluate(COUNT_PIXELS, pink)


def upload_pods(page, service):
    page.goto(f"{service.url}/#/new")
    page.set_input_files("input[type=file]", {"name": "pods.csv", "mimeType": "text/csv", "buffer": PODS.encode()})
    expect(page.get_by_text("10 × 2 × 2 blocks of 10 × 10 × 10")).to_be_visible()
    page.get_by_label("Layout").select_option("freeform")


def test_from_upload_to_a_picked_stope_and_a_download(page, service):
    page.refusals = (422,)
    upload_pods(page, service)
    size = page.get_by_label("Minimum size")
    size.fill("900, 20, 20")
    press(page, "Run")
    expect(size).to_have_accessible_description(re.compile("the grid is only 100"))
    size.fill("20")
    press(page, "Run")
    expect(page.get_by_text("This layout is proven best")).to_be_visible()
    page.get_by_role("button", name="3D", exact=True).click()
    page.get_by_label("Ore", exact=True).uncheck()
    expect(page.locator('.stage[data-drawn="2"] .marks')).to_be_visible()

    best = pixels(page)
    assert best["count"] > 2000 and pixels(page, pink=True)["count"] == 0
    page.locator(".stage canvas").first.click(position={"x": best["x"], "y": best["y"]})
    chosen = page.locator('tr[aria-selected="true"]')
    expect(chosen.locator("td").nth(2)).to_have_text("108")
    assert pixels(page, pink=True)["count"] > 2000
    chosen.press("ArrowDown")
    expect(chosen.locator("td").nth(2)).to_have_text("60")
    for _ in range(2):
        page.get_by_role("button", name="Value").press("Enter")
    expect(page.locator("[role=grid] tbody td").first).to_have_text("2")

    page.get_by_role("button", name="Long section").click()
    assert pixels(page, pink=True)["count"] > 2000
    with page.expect_download() as download:
        page.get_by_role("button", name="stopes.obj").click()
    assert "v 310000.0 8800000.0 4100.0" in download.value.path().read_text()


def test_from_the_form_to_a_mine_with_its_levels_and_access(page, service):
    page.refusals = (422,)
    page.goto(f"{service.url}/#/new")
    page.set_input_files("input[type=file]", {"name": "pods.csv", "mimeType": "text/csv", "buffer": PODS_CSV.encode()})
    page.get_by_label("Layout").select_option("slices")
    typed = {
        "Level height": "10, 20",
        "Section length": "10",
        "Minimum width": "10",
        "Maximum width": "10",
        "Pillar width": "0",
        "Footwall dilution": "",
        "Hangingwall dilution": "",
        "Flattest dip": "90, 90",
        "Most turn from strike": "0",
        "Entry": ", ".join(map(str, ENTRY)),
        "Decline cost": "1",
        "Level cost": "5",
        "Drive cost": "1",
    }
    for label, text in typed.items():
        page.get_by_role("textbox", name=label).fill(text)
    page.get_by_label("Apply dilution").select_option("")
    page.get_by_label("Continuity").select_option("")
    page.get_by_label("Gap to stop at").fill("0")
    height = page.get_by_role("textbox", name="Level height")
    press(page, "Run")
    expect(height).to_have_accessible_description(re.compile("Give one number, or three"))
    height.fill("10, 20, 10")
    press(page, "Run")

    expect(page.get_by_text("the stopes would be worth 40 more")).to_be_visible()
    levels, access = (page.locator(f"section:has(> h2:text-is('{title}'))") for title in ("Levels", "Access"))
    expect(levels.locator("tbody tr").nth(1).locator("td")).to_have_text(["110", "20", "2", "400", "20", "25"])
    expect(access.locator("table").first.locator("td:last-child")).to_have_text(["490", "40", "60", "390"])
    expect(page.locator('.stage[data-drawn="3"]')).to_be_visible()
    for view in "3D", "Long section":
        page.get_by_role("button", name=view, exact=True).click()
        expect(page.locator(".stage[data-drawn] .marks, .stage[data-ore]")).to_be_visible()
        page.get_by_label("Decline").check()
        assert coloured(page, DECLINE) > 200
        page.get_by_label("Decline").uncheck()
        assert coloured(page, DECLINE) == 0


def test_a_model_before_the_origin_is_drawn_in_the_same_place(page, service):
    drawn = []
    page.add_init_script("CanvasRenderingContext2D.prototype.fillText = () => {}")  # Names count from the origin.
    for grid in {}, {"origin": [311_000, 8_801_000, 500]}:
        page.goto("about:blank")
        page.goto(f"{service.url}/#/jobs/{service.solve(pods_job(service) | {'grid': grid})['job_id']}")
        page.get_by_role("button", name="Long section").click()
        expect(page.locator('.stage[data-ore="true"]')).to_be_visible()
        assert coloured(page, DECLINE) > 200
        drawn.append(page.locator(".stage canvas").evaluate("(canvas) => canvas.toDataURL()"))
    assert drawn[0] == drawn[1]


def test_a_study_shows_its_runs_its_curves_and_its_core(page, service):
    upload_pods(page, service)
    page.get_by_label("Layout").select_option("boxes")
    page.get_by_label("Maximum size").fill("30")
    page.get_by_label("For a study, vary").select_option("/design/cost_per_stope")
    page.get_by_label("Over these values").fill("0, 80, 200")
    page.get_by_role("button", name="Run").click()
    expect(page.get_by_text("Runs: 3 of 3 ended")).to_be_visible()
    expect(page.locator("tbody td:nth-child(3)")).to_have_text(["168", "28", "0"])
    expect(page.get_by_role("img", name="Value against Cost of a stope")).to_be_visible()
    expect(page.get_by_text("24 blocks are mined in at least 1 of 3 runs")).to_be_visible()
    page.get_by_role("slider").press("ArrowRight")
    expect(page.get_by_text("12 blocks are mined in at least 2 of 3 runs")).to_be_visible()
    with page.expect_download() as download:
        page.get_by_role("button", name="frequency.csv").click()
    assert len(download.value.path().read_text().splitlines()) == 1 + 24
    page.get_by_role("button", name="Strike section").click()
    expect(page.get_by_text(re.compile(r"Section \d of 10"))).to_be_visible()


def test_the_form_asks_for_a_reserve_and_the_job_shows_its_classes(page, service):
    upload_pods(page, service)
    page.get_by_label("Minimum size").fill("20")
    page.get_by_role("textbox", name="Value of an absent block").fill("-1")
    page.get_by_role("textbox", name="Mining recovery").fill("0.5")
    page.get_by_label("Barren rock: column").select_option("worth")
    page.get_by_label("Barren rock: classes").fill("5, 6")
    page.get_by_label("Report by class").select_option("worth")
    page.get_by_role("button", name="Run").click()
    expect(page.locator("[role=grid] tbody td")).to_have_text(
        ["1", "L4100_Y0_X0", "54", "12,000", "0%", "20", "90°", "90°", "4,100"]
    )
    expect(page.locator("section", has_text="By worth").locator("td")).to_have_text(["9", "12,000", "–"])
    expect(page.get_by_role("button", name="classes.csv")).to_be_visible()


def test_the_form_takes_solids_and_the_job_and_its_report_compare_them(page, service):
    def choose(label, triangles):
        content = as_obj({MARKUP: triangles + [310000, 8800000, 4100]})  # noqa: RUF005
        page.get_by_label(f"{label}: a new file").set_input_files(
            {"name": "drawn.obj", "mimeType": "model/obj", "buffer": content}
        )

    page.refusals = (422,)
    upload_pods(page, service)
    page.get_by_label("Minimum size").fill("20")
    page.get_by_role("button", name="Add solids").click()
    choose("to keep out of", box([70, 0, 0], [80, 20, 20])[:2])
    page.get_by_role("button", name="Run").click()
    expect(page.get_by_text("drawn.obj could not be read")).to_be_visible()
    choose("to keep out of", box([70, 0, 0], [80, 20, 20]))
    page.get_by_label("Standoff").fill("1")
    choose("to compare with", box([0, 0, 0], [15, 20, 20]))
    page.get_by_role("button", name="Run").click()
    rows = page.locator("section", has_text="Compared with drawn.obj").locator("tbody tr")
    expect(rows).to_contain_text([re.compile(r"Compared solids\s*54\s*50"), re.compile(r"This layout\s*108")])
    expect(page.get_by_role("cell", name=MARKUP)).to_be_visible()
    for view in "Cross-section", "Plan", "Long section":
        page.get_by_role("button", name=view, exact=True).click()
        page.get_by_label("Zoom out").dblclick()
        page.get_by_label("Compared", exact=True).check()
        assert coloured(page, COMPARED) > 50
        page.get_by_label("Compared", exact=True).uncheck()
        assert coloured(page, COMPARED) == 0 and coloured(page, EXCLUDED) > 50
    report = service.get(f"/v1/jobs/{page.url.rpartition('/')[2]}/exports/report.html").text
    assert "<td>Compared solids</td><td>50.00%</td>" in report and 'class="compared"' in report and MARKUP not in report


def test_a_page_keeps_polling_through_a_gateways_errors_and_no_other(page, service):
    page.goto(service.url)
    ended_by = """async (statuses) => {
      const { poll, Problem } = await import("/static/api.js");
      const look = async (status = statuses.shift()) => status === 200 || Promise.reject(new Problem({ status }));
      return poll(new AbortController().signal, 0, look).catch((problem) => problem.status);
    }"""
    assert page.evaluate(ended_by, [200, 429, 502, 503, 504, 404, 500]) == 404


def test_a_running_job_shows_its_best_layout_and_stops(page, service, tmp_path):
    job_id = service.submit(noise_job())
    page.goto(f"{service.url}/#/jobs/{job_id}")
    expect(page.get_by_text(re.compile(r"The gap is [\d.,]+% of the bound"))).to_be_visible()
    page.get_by_role("button", name="Stop and keep the best").click()
    expect(page.get_by_text("It was stopped early")).to_be_visible()
    report = tmp_path / "report.html"
    report.write_bytes(service.get(f"/v1/jobs/{job_id}/exports/report.html").content)
    page.goto(report.as_uri())
    expect(page.get_by_text("The job was stopped early")).to_be_visible()


def test_markup_stays_text_in_the_viewer_and_the_report(page, service, tmp_path):
    model = EXAMPLE["block_model"] | {"columns": {MARKUP: [0, 5, 2, 4, 0, 0]}}
    economics = {"kind": "cutoff", "column": MARKUP, "cutoff": 1, "density": {"default": 3}}
    job = EXAMPLE | {"name": MARKUP, "block_model": model, "economics": economics, "metadata": {MARKUP: MARKUP}}
    job_id = service.solve(job)["job_id"]
    report = tmp_path / "report.html"
    report.write_bytes(service.get(f"/v1/jobs/{job_id}/exports/report.html").content)
    assert "script-src 'self';" in service.get("/").headers["Content-Security-Policy"]
    for url, least in (f"{service.url}/#/", 1), (f"{service.url}/#/jobs/{job_id}", 5), (report.as_uri(), 5):
        page.goto(url)
        expect(page.get_by_text(MARKUP).nth(least - 1)).to_be_attached()
        assert page.locator("img[src=x], b:text-is('bold')").count() == 0
    expect(page.locator("figcaption")).to_have_text(
        [re.compile(title) for title in ("Plan", "Cross-section", "Long section")]
    )
    expect(page.locator("h1")).to_have_css("font-size", "24px")  # Its own policy lets its own style in.


def test_an_empty_service_asks_for_its_key_and_offers_the_demo(page, tmp_path):
    page.refusals = (401,)
    with Service(tmp_path) as own:
        key = run_openstope(["keys", "create", "--data-dir", own.data_dir], {}, tmp_path).stdout.strip()
        page.goto(own.url)
        page.get_by_label("API key").fill(key)
        page.keyboard.press("Enter")
        page.get_by_role("button", name="Solve the demo deposit").click()
        expect(page.get_by_text("This layout is proven best")).to_be_visible()
        expect(page.get_by_text(re.compile(r"[1-9][\d,]* cells and [1-9]\d* of \d+ stopes"))).to_be_visible()
        page.goto("about:blank")


def test_the_api_docs_load_from_the_service_alone(page, service):
    page.goto(f"{service.url}/docs")
    expect(page.get_by_text("Submit a job")).to_be_visible()


def test_under_a_prefix_the_pages_and_the_command_line_ask_for_nothing_outside_it(page, tmp_path):
    asked = []
    page.on("request", lambda request: asked.append(request.url))
    with Service(tmp_path, path_prefix="/mine/stopes") as service:
        service.url += "/mine/stopes"
        upload_pods(page, service)
        page.get_by_label("Minimum size").fill("20")
        press(page, "Run")
        expect(page.get_by_text("This layout is proven best")).to_be_visible()
        with page.expect_download():
            page.get_by_role("button", name="stopes.obj").click()
        page.goto(f"{service.url}/docs")
        expect(page.get_by_text("/v1/usage").first).to_be_visible()
        page.goto("about:blank")
        (tmp_path / "pods.csv").write_text(PODS)
        flags = ["--value", "worth", "--min-size", "20", "--url", service.url, "--out", tmp_path / "out"]
        done = run_openstope(["solve", "pods.csv", *flags], {}, tmp_path)
    assert (tmp_path / "out/stopes.csv").exists(), done.stderr
    assert [url for url in asked if url.startswith("http") and not url.startswith(service.url)] == []
