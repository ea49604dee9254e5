import json
import re

import pytest
from playwright.sync_api import expect

from service.api.routes.jobs import EXAMPLE
from tests.mine.ore.veins import as_csv, model_of, slabs
from tests.support.drawing import settle
from tests.support.models import CSV, job_on, upload_six_blocks
from tests.viewer.every_request import every_request
from tests.viewer.forms import figure, run, upload

VEIN = as_csv(model_of(slabs(70, 130, 8, radius=20), block=(3, 3, 3), side=48))


def test_every_field_of_a_request_has_a_field_in_the_form_and_survives_editing(page, service):
    """The form sends only what it shows. So if this fails after a change to the schema, add a field to fields.js."""
    (requests, choices), model, sent, offered = every_request(), {"id": upload_six_blocks(service)}, [], {}
    page.refusals = (422,)

    def refuse(route):
        sent.append(route.request.post_data_json)
        route.fulfill(status=422, json={"status": 422, "detail": "Seen."})

    page.route("**/v1/jobs", refuse)
    for number, request in enumerate(requests):
        stored = {"id": f"job_{number}", "request": request | {"block_model": model}}
        page.route(f"**/v1/jobs/job_{number}", lambda route, _, stored=stored: route.fulfill(json=stored))
        page.goto(f"{service.url}/#/new/job_{number}")
        page.get_by_role("link", name=f"job_{number}").wait_for()
        page.get_by_role("button", name="Run", exact=True).click()
        expect(page.get_by_text("Seen.")).to_be_visible()
        assert sent[number] == stored["request"]
        lists = "(lists) => lists.map((list) => [list.name, [...list.options].map((one) => one.value)])"
        offered |= dict(page.locator("select[name]").evaluate_all(lists))

    # The first choice is the one that was sent.
    assert {at: set(list(allowed)[1:]) - set(offered[at]) for at, allowed in choices.items()} == {
        at: set() for at in choices
    }


def test_from_upload_through_preview_run_section_and_edit_to_a_second_run(page, service):
    upload(page, service, VEIN)
    expect(figure(page, "Strike, about")).to_have_text(re.compile("0(39|40|41)°"))
    expect(figure(page, "Dip, about")).to_have_text(re.compile("(69|70|71)° towards 1(29|30|31)°"))
    expect(page.get_by_role("img", name="Grade-tonnage curve")).to_be_visible()
    page.get_by_label("At or above").fill("11")
    expect(page.get_by_text("No cell is at or above this cut-off")).to_be_visible()
    page.get_by_label("At or above").fill("4")
    expect(page.get_by_label("Cut-off grade")).to_have_value("4")
    page.get_by_label("Default density").fill("3")
    ore_cells = VEIN.count(b",10.0000\n")
    expect(figure(page, "Tonnes above the cut-off")).to_have_text(f"{ore_cells * 27 * 3:,}")

    first = run(page, service)
    assert first["request"]["economics"] == {"kind": "cutoff", "column": "ZN", "cutoff": 4, "density": {"default": 3}}
    assert first["request"]["design"]["layout"] == "slices" and first["request"]["grid"]["azimuth"] == pytest.approx(
        40, abs=1
    )
    assert first["request"]["design"].items() >= {"measure": "true", "continuity": {"max_offset": 3}}.items()
    with page.expect_download() as download:
        page.get_by_role("button", name="result.json").click()
    assert json.loads(download.value.path().read_text())["extraction"]["volume"] > 0.6
    settle(page)
    stage = page.locator(".stage")
    before = stage.get_attribute("data-at")
    page.get_by_role("button", name="Previous").click()
    expect(stage).not_to_have_attribute("data-at", before)
    settle(page)
    stage.hover()
    expect(page.locator(".tip")).to_contain_text(re.compile(r"Cell of .*Stope \d"))

    page.get_by_role("link", name="Edit and run again").click()
    expect(page.get_by_label("At or above")).to_have_value("4")
    page.get_by_label("Hangingwall dilution").fill("1.5")
    second = run(page, service)
    diluted = first["request"]["design"] | {"dilution": {"footwall": 0.5, "hangingwall": 1.5, "apply": "after_design"}}
    assert second["id"] != first["id"] and second["request"] == first["request"] | {"design": diluted}
    assert 0 < second["progress"]["objective"] <= first["progress"]["bound"]


def test_the_form_never_starts_from_a_column_of_numbering(page, service):
    page.refusals = (422,)
    upload(page, service, b"ID,IJK,x,y,z,dx,dy,dz\n1,7,5,5,5,10,10,10\n2,8,15,5,5,10,10,10\n")
    expect(page.get_by_text("No column looks like a grade or a value")).to_be_visible()
    page.get_by_role("button", name="Run", exact=True).click()
    expect(page.get_by_label("Value column")).to_have_value("")
    expect(page.get_by_label("Value column")).to_have_accessible_description("This is needed.")


def test_a_suggested_cutoff_or_unit_does_not_pass_to_another_column(page, service):
    upload(page, service, b"x,y,z,dx,dy,dz,ZN,AG\n5,5,5,10,10,10,8,20\n15,5,5,10,10,10,8,30\n")
    expect(page.get_by_label("Cut-off grade")).to_have_value("4")
    page.get_by_label("Grade column").select_option("AG")
    expect(page.get_by_label("Cut-off grade")).to_have_value("")
    page.get_by_label("Value rock by").select_option("metals")
    expect(page.get_by_label("Grade unit")).to_have_value("%")
    page.get_by_label("Grade column").select_option("AG")
    expect(page.get_by_label("Grade unit")).to_have_value("")


def test_an_earlier_job_is_fitted_to_the_ore_and_crossed_in_a_study(page, service):
    model = service.upload(VEIN)["id"]
    start = service.get(f"/v1/block-models/{model}/preview?cutoff=4").json()["starts"]["slices"]
    economics = {"kind": "cutoff", "column": "ZN", "cutoff": 4, "density": {"default": 3}}
    earlier = service.submit(job_on(model, economics=economics, grid={"block_size": [6, 6, 6]}))
    page.goto(f"{service.url}/#/new/{earlier}")
    page.get_by_role("button", name="Fit the design to this ore").click()
    page.get_by_label("For a study, vary").select_option(label="Cut-off grade")
    page.get_by_label("Over these values").fill("3, 4")
    page.get_by_label("Cross it with").select_option(label="Minimum width")
    page.get_by_label("Over these as well").fill("6, -1")
    page.refusals = (422,)
    with page.expect_request("**/v1/studies") as sent:
        page.get_by_role("button", name="Run", exact=True).click()
    expect(page.get_by_label("Over these as well")).to_have_accessible_description(re.compile("Must be at least"))
    study = sent.value.post_data_json
    assert [study["job"]["grid"], study["job"]["design"]] == [start["grid"], start["design"]]
    assert study["job"]["solver"]["gap"] == start["solver"]["gap"]
    assert study["vary"] == {"/economics/cutoff": [3, 4], "/design/width/min": [6, -1]}


def test_zones_are_added_and_removed_and_a_fault_lands_on_its_own(page, service):
    page.refusals = (422,)
    page.goto(f"{service.url}/#/new/{service.solve(EXAMPLE)['job_id']}")  # Its model is inline.
    for kind in "Add solids", "Add a box", "Add cells of the model":
        page.get_by_role("button", name=kind).click()
    page.get_by_label("Cells to keep out of: column").select_option("value")
    page.get_by_label("Low corner").fill("50, 0, 0")
    page.get_by_label("High corner").fill("60, 10, 10")
    page.get_by_role("button", name="Remove zone 1").click()
    page.get_by_role("button", name="Run", exact=True).click()
    values = page.get_by_label("Cells to keep out of: values")
    expect(values).to_have_accessible_description("This is needed.")
    values.fill("4")
    zones = [{"min": [50, 0, 0], "max": [60, 10, 10]}, {"column": "value", "in": ["4"]}]
    assert run(page, service)["request"]["design"]["exclude"] == zones


def test_a_job_outlives_its_model_and_asks_again_for_its_webhooks_secret(page, service, receiver):
    page.refusals = (404, 422)
    model, hook = upload_six_blocks(service), {"url": receiver.url, "secret": "whsec_" + "A" * 32}
    first = service.ended(service.submit(job_on(model, webhook=hook, metadata={"pit": 7})))
    service.delete(f"/v1/block-models/{model}")
    page.goto(f"{service.url}/#/new/{first['id']}")
    expect(page.get_by_text("This job's block model has been deleted")).to_be_visible()
    page.get_by_label("Reading options").fill('{"block_size": [10, 10, 10]}')
    page.get_by_label("Drop a CSV").set_input_files({"name": "again.csv", "mimeType": "text/csv", "buffer": CSV})
    page.get_by_role("button", name="Run", exact=True).click()
    expect(page.get_by_label("Webhook secret")).to_have_accessible_description("This is needed.")
    page.get_by_label("Webhook secret").fill(hook["secret"])
    assert run(page, service)["request"] | {"block_model": {"id": model}} == first["request"]


def test_a_late_preview_wipes_neither_a_fault_nor_a_half_typed_number(page, service):
    page.refusals, held = (422,), []
    page.route("**/preview?*", lambda route: held.append(route))
    page.goto(f"{service.url}/#/new/{service.submit(job_on(upload_six_blocks(service)))}")
    page.get_by_label("Minimum size").fill("")
    page.get_by_role("button", name="Run", exact=True).click()
    expect(page.get_by_label("Minimum size")).to_have_accessible_description(re.compile("This is needed"))
    page.get_by_label("Time limit").fill("2.")
    held[0].continue_()
    expect(page.get_by_role("img", name="Grade-tonnage curve")).to_be_visible()
    expect(page.get_by_label("Minimum size")).to_have_accessible_description(re.compile("This is needed"))
    expect(page.get_by_label("Time limit")).to_have_value("2.")


def test_a_job_file_is_opened_and_saved_and_what_the_form_cannot_hold_is_named(page, service):
    job = {name: EXAMPLE[name] for name in ("name", "economics")} | {
        "design": {"layout": "freeform", "min_size": [30, 10, 10]}
    }
    job["block_model"] = {"options": {"block_size": [10, 10, 10]}}
    content = json.dumps(job | {"solver": {"time_limt": 5}}).encode()
    page.goto(f"{service.url}/#/new")
    page.get_by_label("A saved job.json").set_input_files(
        {"name": "job.json", "mimeType": "text/json", "buffer": content}
    )
    expect(page.get_by_label("Reading options")).not_to_be_empty()
    page.get_by_label("Drop a CSV").set_input_files({"name": "model.csv", "mimeType": "text/csv", "buffer": CSV})
    expect(page.get_by_text("leaves them out: /solver/time_limt")).to_be_visible()
    with page.expect_download() as download:
        page.get_by_role("button", name="Save as job.json").click()
    assert json.loads(download.value.path().read_text()) == job
