"""The job holds only what the planner typed or can see."""

import json

from playwright.sync_api import expect

from tests.mine.ore.veins import as_csv, model_of, slabs
from tests.viewer.forms import TWO_METALS, drop, figure, fill, press, run, sent, upload

VEIN = as_csv(model_of(slabs(70, 130, 8, radius=20), block=(3, 3, 3), side=48))
LEAD_ALONE = b"x,y,z,dx,dy,dz,PB,DENSITY\n5,5,5,10,10,10,2,3\n15,5,5,10,10,10,3,3\n"


def look_at(page, column):
    page.get_by_label("Show").select_option(column)
    expect(figure(page, f"Mean {column}")).to_be_visible()


def hold_previews(page):
    held = []
    page.route("**/preview?*", lambda route: held.append(route))
    return held


def test_looking_at_another_column_changes_nothing_in_the_job(page, service):
    upload(page, service, TWO_METALS)
    suggested = sent(page)
    look_at(page, "PB")
    fill(page, {"At or above": "2.5"})
    expect(figure(page, "Mean PB")).to_have_text("3")
    expect(page.get_by_text("This is only a look. The job values rock by ZN.")).to_be_visible()
    assert sent(page) == suggested

    page.get_by_label("Value rock by").select_option("metals")
    fill(page, {"Price": "2800"})
    priced = sent(page)
    assert priced["economics"]["metals"] == [{"column": "ZN", "unit": "%", "price": 2800, "price_unit": "t"}]
    for column in "ZN", "PB", "DENSITY":
        look_at(page, column)
        assert sent(page) == priced


def test_a_typed_cutoff_stays_until_the_planner_takes_the_one_on_show(page, service):
    upload(page, service, TWO_METALS)
    fill(page, {"Cut-off grade": "5", "At or above": "6"})
    expect(page.get_by_text("The job's own cut-off is 5.")).to_be_visible()
    look_at(page, "PB")
    assert sent(page)["economics"].items() >= {"column": "ZN", "cutoff": 5}.items()
    fill(page, {"At or above": "2.5"})
    press(page, "Use this in the job")
    expect(page.get_by_text("This is only a look")).to_be_hidden()
    assert sent(page)["economics"].items() >= {"column": "PB", "cutoff": 2.5}.items()


def test_a_cutoff_in_the_ore_card_counts_before_its_preview_returns(page, service):
    upload(page, service, TWO_METALS)
    expect(page.get_by_label("Cut-off grade")).to_have_value("4")
    hold_previews(page)
    fill(page, {"At or above": "1,500"})
    press(page, "Run")
    expect(page.get_by_label("Cut-off grade")).to_have_attribute("aria-invalid", "true")
    fill(page, {"At or above": "6"})
    expect(page.get_by_label("Cut-off grade")).not_to_have_attribute("aria-invalid", "true")
    assert run(page, service)["request"]["economics"]["cutoff"] == 6


def test_a_field_with_the_focus_shows_the_suggestion_that_is_sent(page, service):
    upload(page, service, TWO_METALS)
    fill(page, {"At or above": "6"})
    page.get_by_label("Value rock by").select_option("metals")
    page.get_by_label("Value rock by").select_option("cutoff")
    expect(page.get_by_label("Cut-off grade")).to_have_value("6")
    drop(page, VEIN)
    strike = page.get_by_label("Grid azimuth")
    expect(strike).not_to_have_value("")

    def turn(route):
        preview = route.fetch().json()
        preview["starts"]["slices"]["grid"]["azimuth"] = 77
        route.fulfill(json=preview)

    page.route("**/preview?*", turn)
    fill(page, {"At or above": "5"})
    strike.focus()
    expect(strike).to_have_value("77")
    assert sent(page)["grid"]["azimuth"] == 77


def test_another_model_moves_no_price_to_another_metal_and_no_size_to_another_layout(page, service):
    upload(page, service, VEIN)
    page.get_by_label("Value rock by").select_option("metals")
    fill(page, {"Price": "2800", "Minimum width": "7"})
    drop(page, LEAD_ALONE)
    expect(figure(page, "Mean PB")).to_be_visible()
    job = sent(page)
    assert job["economics"]["metals"][0].items() >= {"column": "ZN", "price": 2800}.items()
    assert (job["design"]["layout"], job["design"]["width"]["min"]) == ("slices", 7)


def test_each_kind_of_economics_has_its_own_column_and_hidden_fields_are_not_sent(page, service):
    upload(page, service, TWO_METALS)
    page.get_by_label("Grade column").select_option("PB")
    page.get_by_label("Layout").select_option("slices")
    fill(page, {"Cut-off grade": "2", "Sill pillar": "3"})
    page.get_by_label("Value rock by").select_option("block_value")
    page.get_by_label("Layout").select_option("freeform")
    job = sent(page)
    assert job["economics"]["column"] is None and "cutoff" not in job["economics"]
    assert "sill_pillar" not in job["design"]
    page.get_by_label("Value rock by").select_option("cutoff")
    assert sent(page)["economics"].items() >= {"column": "PB", "cutoff": 2}.items()


def test_a_study_follows_its_zone_and_loses_no_values(page, service):
    upload(page, service, TWO_METALS)
    for _ in range(3):
        press(page, "Add a box")
    page.get_by_label("For a study, vary").select_option(label="Zone 2: Standoff")
    page.get_by_label("Cross it with").select_option(label="Zone 2: Standoff")
    fill(page, {"Over these values": "1, 2", "Over these as well": "3, 4"})
    press(page, "Run")
    expect(page.get_by_text("This is varied already")).to_be_visible()
    page.get_by_label("Cross it with").select_option(label="Cut-off grade")
    press(page, "Remove zone 1")
    assert sent(page)["vary"] == {"/design/exclude/0/standoff": [1, 2], "/economics/cutoff": [3, 4]}
    page.get_by_label("Value rock by").select_option("metals")
    press(page, "Run")
    expect(page.get_by_text("The job no longer has this number")).to_be_visible()


def test_the_reading_options_on_show_are_those_that_the_model_was_read_with(page, service):
    upload(page, service, TWO_METALS)
    options, run_button = page.get_by_label("Reading options"), page.get_by_role("button", name="Run", exact=True)
    expect(run_button).to_be_visible()
    with page.expect_response("**/v1/block-models") as reread:
        options.fill('{"nulls": [2]}')
        options.blur()
    model = reread.value.json()["id"]
    expect(run_button).to_be_visible()
    page.reload()
    page.get_by_label("Or one uploaded before").select_option("1")
    expect(options).to_have_value("")
    expect(page.get_by_text("This model was read with no options")).to_be_visible()
    page.get_by_label("Or one uploaded before").select_option("0")
    expect(options).to_have_value('{"nulls":[2]}')

    options.fill('{"nulls": [3]}')
    options.blur()
    expect(page.get_by_text("This model was read with other options")).to_be_visible()
    expect(run_button).to_be_hidden()
    press(page, "Keep it as it was read")
    assert sent(page)["block_model"] == {"id": model}

    job = json.dumps({"block_model": {"options": {"azimuth": 30}}}).encode()
    page.get_by_label("A saved job.json").set_input_files({"name": "job.json", "mimeType": "text/json", "buffer": job})
    expect(page.get_by_text("This model was read with other options")).to_be_visible()
    expect(run_button).to_be_hidden()
