"""report.html, on models that can be worked by hand."""

import html
import itertools
import re

import numpy as np
import pytest

from service.mine.fields import fields_of
from service.mine.layouts.table import LAYOUTS
from service.mine.request.catalogue import item_types, records_among
from service.report.drawings import ORE_COLOURS, joined
from service.report.inputs import SLICES_WORDS, WORDS
from tests.mine.models import ORIGIN, model_of, row_of_blocks
from tests.support.reports import report_of

# Blocks of 200 t, of which 180 are recovered. The first three make a stope, and the last is ore that is left.
ROW = row_of_blocks(zn=[10, 2, 20, 0, 0, 5], cat=[1, 1, 2, 2, 2, 2])
CUTOFF = {"kind": "cutoff", "column": "zn", "cutoff": 4, "density": {"default": 2}, "mining_recovery": 0.9}
UNITS = {"length": "m", "currency": "USD", "grades": {"zn": "%"}}
FREEFORM = {"layout": "freeform", "min_size": [30, 5, 2]}
BOXES = FREEFORM | {"layout": "boxes", "max_size": [30, 5, 2]}
WALLS = {"layout": "slices", "pillar_width": 10, "max_strike_angle": 0, "min_dip": 90, "step": 10}
SLICES = WALLS | {"section_length": 5, "levels": {"height": 2}, "width": {"min": 30, "max": 30}}


def report(design, **more):
    return report_of(ROW, {"economics": CUTOFF, "design": design, "units": UNITS, "report": {"by": "cat"}} | more)


def text_of(markup):
    return " ".join(html.unescape(re.sub("<.*?>", " ", markup)).split())


def rows_under(heading, page):
    part = page.partition(f"<h2>{heading}</h2>")[2].partition("<h2>")[0]
    return [
        [text_of(cell) for cell in re.findall("<t[hd]>(.*?)</t[hd]>", row)] for row in re.findall("<tr>.*?</tr>", part)
    ]


@pytest.mark.parametrize("design", [FREEFORM, BOXES, SLICES], ids=lambda design: design["layout"])
def test_the_figures_of_a_reserve(design):
    page = report(design)
    assert rows_under("What is mined", page) == [
        ["", "Volume m³", "Tonnes t", "zn %", "zn metal t"],
        ["Ore above cut-off", "200", "360", "15.00", "54.0"],
        ["Other rock", "100", "180", "2.00", "3.6"],
        ["All that is mined", "300", "540", "10.67", "57.6"],
    ]
    assert rows_under("Ore above cut-off, mined and left", page)[1:] == [
        ["In the model", "300", "600", "11.67", "70"],
        ["Mined", "200", "360", "15.00", "54"],
        ["Left", "100", "240", "6.67", "16"],
        ["Share mined", "66.7%", "60.0%", "", "77.1%"],
    ]
    assert [row[-1] for row in rows_under("By cat", page)] == ["zn metal t", "21.6", "36.0", "57.6"]
    level = dict(zip(*rows_under("By level", page)[:2], strict=True))
    parts = rows_under("Stopes", page)  # A wide table goes on in another.
    stope = dict(zip(itertools.chain(*parts[::2]), itertools.chain(*parts[1::2]), strict=True))
    assert (level["Value % × t"], level["zn metal t"], stope["Waste by volume"]) == ("3,600", "57.6", "33.3%")
    across = ("30.0", "90°", "000°") if design is SLICES else ("5.0", "90°", "090°")
    assert (stope["Width m"], stope["Dip"], stope["Strike"]) == across and "states no unit" not in page


def test_wall_dilution_is_weighed():
    rows = rows_under("What is mined", report(SLICES | {"dilution": {"footwall": 1, "hangingwall": 1}}))
    assert [row[:3] for row in rows[5:7]] == [["Within the walls", "300", "540"], ["Wall dilution", "20", "36"]]


def test_units_that_were_not_stated_are_named_and_not_guessed():
    page = report(BOXES, units={})
    assert "The job states no unit for length or zn," in page
    assert rows_under("What is mined", page)[0] == ["", "Volume", "Tonnes t", "zn"]


def test_a_freeform_stope_is_cut_by_elevation():
    model = model_of(np.arange(1.0, 18).reshape(1, 1, 17))
    request = {"economics": {"kind": "block_value", "column": "v"}, "design": FREEFORM | {"min_size": [1, 1, 2]}}
    _, top, *_, above, bottom, total = rows_under("By level", report_of(model, request))
    assert [top, above, bottom, total] == [
        ["3,816 to 3,818", "17", "1"],
        ["3,802 to 3,804", "7", "2"],
        ["3,800 to 3,802", "3", "2"],
        ["All", "153", "17"],
    ]


def test_every_rule_has_words():
    """A plain rule needs none of its own."""
    fields = [field for layout in LAYOUTS.values() for field in fields_of(layout.asked)]
    worded = {*WORDS, *SLICES_WORDS}
    objects = {field.name for field in fields if records_among(field.types) or item_types(field)}
    assert objects - worded == {"section_length"} and worded <= {field.name for field in fields}


def test_the_job_is_in_a_planners_words():
    zinc = {"column": "zn", "unit": "%", "price": 2500, "price_unit": "t", "recovery": 0.8, "selling_cost": 500}
    metals = {"kind": "metals", "metals": [zinc], "mining_cost": 50, "processing_cost": 14, "density": {"default": 2}}
    rules = {
        "levels": {"height": {"min": 2, "max": 4, "step": 2}},
        "height": {"min": 1, "step": 1},
        "min_dip": {"footwall": 80, "hangingwall": 70},
        "min_head_grade": {"column": "ZN", "grade": 5},
        "max_waste_fraction": 0.55,
        "access": {"at": ORIGIN, "level_cost": 1500},
        "exclude": [{"column": "zn", "in": [5, 7], "standoff": 2}],
    }
    page = report(SLICES | rules, economics=metals | {"barren": {"column": "zn", "in": [2]}})
    words = dict(rows_under("Design rules", page) + rows_under("Economics", page))
    assert words.items() >= {
        ("Levels", "Height 2 to 4 m, chosen in steps of 2 m, counted from elevation 3,800"),
        ("Flattest dip", "Footwall 80° and hangingwall 70°, in cross-section"),
        ("Least head grade", "5% ZN, dilution included"),
        ("Most waste", "55% of a stope's volume"),
        ("Not to be mined", "Cells where zn is 5 or 7, with a standoff of 2 m"),
        ("Price of zn", "2,500 USD for each t, less 500 USD to sell it. Plant recovery 80%, payable 100%"),
        ("Break-even grade", "4% zn"),
        ("Density", "2 t/m³"),
    }
    assert "1,500 USD for each level" in words["Access"] and "_" not in str(words)


def corners(figure, marked):
    path = re.search(f'<path d="([^"]*)" {marked}', figure)[1]
    return np.array(re.findall(r"(-?[\d.]+) (-?[\d.]+)", path), float)


@pytest.mark.parametrize("design", [FREEFORM, BOXES, SLICES], ids=lambda design: design["layout"])
def test_a_plan_is_north_up_and_its_stope_lies_on_its_ore(design):
    """The grid's x axis runs south, so the ore, which is at its start, is to the north of the waste."""
    model = model_of(np.array([9.0, 9, 9, -9]).reshape(4, 1, 1), (10, 5, 2), azimuth=90)
    page = report_of(model, {"economics": {"kind": "block_value", "column": "v"}, "design": design})
    plan, section, _ = re.findall("<figure>.*?</figure>", page, re.DOTALL)[:3]
    assert "Plan at elevation 3,801, north up" in plan and "Cross-section A at grid y 2.5" in section
    for figure, sides in (plan, 5 / 30), (section, 30 / 2):
        ore, outline = corners(figure, f'fill="{ORE_COLOURS[0]}"'), corners(figure, 'class="outline"')
        assert [outline.min(0), outline.max(0)] == pytest.approx(np.array([ore.min(0), ore.max(0)]), abs=0.11)
        assert np.divide(*np.ptp(ore, 0)) == pytest.approx(sides, rel=0.01)
    assert corners(plan, 'fill="#e3e7ea"')[:, 1].max() == corners(plan, f'fill="{ORE_COLOURS[0]}"')[:, 1].min()


@pytest.mark.parametrize("design", [FREEFORM, BOXES, SLICES], ids=lambda design: design["layout"])
@pytest.mark.parametrize(("cutoff", "drawn"), [(15, True), (50, False)])
def test_a_job_that_mines_nothing_has_a_report(design, cutoff, drawn):
    page = report(design, economics=CUTOFF | {"cutoff": cutoff})
    assert ("Plan at" in page, "Share mined" in page, "What is mined" in page) == (drawn, drawn, False)


def test_joined_rectangles_cover_the_same_ground():
    square, apart = [[0, 0, 1, 1], [1, 0, 2, 1], [0, 1, 1, 3], [1, 1, 2, 3]], [[3, 0, 4, 1], [2, 1, 3, 2]]
    assert sorted(joined(np.array(square + apart, float)).tolist()) == [[0, 0, 2, 3], [2, 1, 3, 2], [3, 0, 4, 1]]


@pytest.mark.parametrize(
    ("reason", "words"),
    [
        ("stopped", "was stopped early"),
        ("time_limit", "ran to its time limit"),
        ("memory_limit", "reached its memory limit"),
        ("gap", "ended once it was within the gap"),
        (None, "was still running"),
    ],
)
def test_a_search_that_was_cut_short_says_why(reason, words):
    request = {"economics": CUTOFF, "design": FREEFORM}
    assert f"The job {words}" in report_of(ROW, request, stop_reason=reason)
    assert f"The job {words}" not in report_of(ROW, request, stop_reason="optimal")


def test_levels_that_are_not_whole_blocks_are_reported_at_their_true_floors():
    values = np.full((1, 1, 14), -1.0)
    values[0, 0, [0, 4, 9]] = 9
    levels = {"height": 22, "base": ORIGIN[2]}
    design = {"layout": "boxes", "min_size": [5, 5, 5], "max_size": [5, 5, 20], "levels": levels}
    request = {"economics": {"kind": "block_value", "column": "v"}, "design": design}
    floors = [f"{ORIGIN[2] + rise:,g}" for rise in (45, 20, 0)]
    rows = rows_under("By level", report_of(model_of(values, (5, 5, 5)), request))
    assert rows[0][:2] == ["Floor", "Height"]
    assert [row[:2] for row in rows[1:-1]] == [[floors[0], "20"], [floors[1], "25"], [floors[2], "20"]]
    as_stored_earlier = rows_under("By level", report_of(model_of(values, (5, 5, 5)), request, levels=None))
    assert [row[0] for row in as_stored_earlier[1:-1]] == floors
