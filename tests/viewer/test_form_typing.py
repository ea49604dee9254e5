"""How the form reads what is typed, and how it says what is wrong."""

import functools
import re

from playwright.sync_api import expect

from tests.viewer.forms import TWO_METALS, drop, fill, press, run, sent, upload

READ = [
    ("Flattest dip", "50°", "/design/min_dip", 50),
    ("Flattest dip", "60°, 52.5°", "/design/min_dip", {"footwall": 60, "hangingwall": 52.5}),
    ("Flattest dip", "52,5; 50", "/design/min_dip", {"footwall": 52.5, "hangingwall": 50}),
    ("Minimum width", "2,5 m", "/design/width/min", 2.5),
    ("Cost of a stope", "1,250,000", "/design/cost_per_stope", 1_250_000),
    ("Cost of a stope", "30 000", "/design/cost_per_stope", 30_000),
    ("Mining recovery", "88%", "/economics/mining_recovery", 0.88),
    ("Level height", "20,30,5", "/design/levels/height", {"min": 20, "max": 30, "step": 5}),
    ("Level base", '"auto"', "/design/levels/base", "auto"),
    ("Entry", "[412020, 7685030, −20]", "/design/access/at", [412020, 7685030, -20]),
    ("Barren rock: classes", '3; 4, "5,6"', "/economics/barren/in", ["3", "4", "5,6"]),
]

REFUSED = [
    ("Flattest dip", "52,5", "Write “52.5” or “52, 5”"),
    ("Short stopes", "10,5", "Write “10.5” or “10, 5”"),
    ("Cost of a stope", "30,000", "Write “30000” or “30”"),
    ("Level height", "22,5, 30", "Write “22.5, 30”"),
    ("Level height", "20, 30", "Give one number, or three"),
    ("Level height", "20-30", "Cannot read 20-30 as one number"),
    ("Entry", "412,020, 7,685,030, 1,020", "Write “412020, 7685030, 1020”"),
    ("Entry", "412,5, 20", "Write “412.5, 20”"),
    ("Level floors", "4,140, 4,160", "Write “4140, 4160” or “4.140, 4.160”"),
    ("Level floors", "4 140, 4 160", "4 140 may be one number or several"),
    ("Level floors", "4 140 4 160", "A space can part numbers or mark thousands"),
    ("Barren rock: classes", "1,5", "Write “1.5” or “1, 5”"),
    ("Minimum width", "20 ft", "without ft. Its unit here is m."),
    ("Minimum width", "0x10", "Cannot read 0x10"),
]


def open_slices(page, service):
    upload(page, service, TWO_METALS)
    page.get_by_label("Layout").select_option("slices")


def box(page, label):
    return page.get_by_role("textbox", name=label, exact=True)


def says(page, label, words):
    expect(box(page, label)).to_have_accessible_description(re.compile(re.escape(words)))


def test_numbers_with_one_meaning_are_read(page, service):
    open_slices(page, service)
    for label, text, pointer, value in READ:
        fill(page, {label: text})
        assert functools.reduce(dict.get, pointer.split("/")[1:], sent(page)) == value, text
    expect(page.get_by_text("Read as 30000")).to_be_visible()


def test_numbers_with_two_meanings_are_refused_and_each_example_can_be_typed(page, service):
    open_slices(page, service)
    page.on("request", lambda request: request.url.endswith("/v1/jobs") and jobs.append(request))
    jobs = []
    for label, text, words in REFUSED:
        before = box(page, label).input_value()
        fill(page, {label: text})
        press(page, "Run")
        says(page, label, words)
        fill(page, {label: before})
    assert jobs == []

    for example, value in ("52.5", 52.5), ("52, 5", {"footwall": 52, "hangingwall": 5}):
        fill(page, {"Flattest dip": example})
        assert sent(page)["design"]["min_dip"] == value


def test_sizes_and_a_studys_values_are_not_split_at_a_decimal_comma(page, service):
    upload(page, service, TWO_METALS)
    page.get_by_label("Layout").select_option("boxes")
    page.get_by_label("For a study, vary").select_option(label="Cut-off grade")
    fill(page, {"Minimum size": "7,5 10", "Over these values": "2,5,3,5"})
    press(page, "Run")
    says(page, "Minimum size", "Write “7.5, 10”")
    says(page, "Over these values", "can be read two ways")
    fill(page, {"Minimum size": "7.5 x 10 x 10", "Over these values": "2,5; 3,5"})
    study = sent(page)
    assert (study["job"]["design"]["min_size"], study["vary"]) == ([7.5, 10, 10], {"/economics/cutoff": [2.5, 3.5]})


def test_a_reversed_range_blames_itself(page, service):
    page.refusals = (422,)
    open_slices(page, service)
    fill(page, {"Level height": "30, 20, 5", "Section length": "30, 20, 5"})
    press(page, "Run")
    for label in "Level height", "Section length":
        says(page, label, f"The min of “{label}” is above the max of “{label}”. Use 20 or less.")


def test_a_fault_stays_with_its_field_until_that_field_changes(page, service):
    page.refusals = (422,)
    upload(page, service, TWO_METALS)
    for _ in range(2):
        press(page, "Add a box")
    page.get_by_label("Low corner").first.fill("0, 0, 0")
    fill(page, {"Cut-off grade": "-1"})
    press(page, "Run")
    says(page, "Cut-off grade", "Must be at least 0")
    page.get_by_label("Model's unit of length").select_option("ft")
    press(page, "Remove zone 1")
    says(page, "Cut-off grade", "Must be at least 0")
    says(page, "Low corner", "This is needed")
    fill(page, {"Cut-off grade": "1"})
    expect(page.get_by_text("Must be at least 0")).to_be_hidden()
    says(page, "Low corner", "This is needed")


def test_a_warning_counts_zones_as_the_form_does(page, service):
    for layout in "freeform", "slices":
        upload(page, service, TWO_METALS)
        page.get_by_label("Layout").select_option(layout)
        for low, high in ("0, 0, 0", "1, 1, 1"), ("900, 900, 900", "901, 901, 901"):
            press(page, "Add a box")
            page.get_by_label("Low corner").last.fill(low)
            page.get_by_label("High corner").last.fill(high)
        run(page, service)
        expect(page.get_by_text(re.compile("Zone 2 of 2 in exclude"))).to_be_visible()


def test_the_example_of_reading_options_works_as_it_is_shown(page, service):
    page.refusals = (422,)
    page.goto(f"{service.url}/#/new")
    drop(page, b"NAME,y,z,dx,dy,dz,ZN\n5,5,5,10,10,10,8\n15,5,5,10,10,10,8\n")
    advice = page.get_by_text(re.compile("as in {"))
    page.get_by_label("Reading options").fill(re.search("as in ({.*})", advice.inner_text())[1])
    page.keyboard.press("Enter")
    expect(page.get_by_label("Cut-off grade")).to_have_value("4")
