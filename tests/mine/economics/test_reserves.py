"""Varying costs, depletion, surfaces, the reserve table and risk, in every layout, on ground worked out by hand."""

import numpy as np
import pytest

from service.mine.documents import record_of
from service.mine.geometry.grid import Grid
from service.mine.model.block_model import BlockModel, Cells, Column, Reading
from service.mine.model.wireframes import SolidsFile, SolidsSummary, Wireframe
from service.mine.notice import Findings, Refusal
from service.mine.request.job import JobRequest
from service.mine.request.plan import make_plan
from service.mine.stopes.pieces import TRIANGLES, UNIT_CUBE
from service.store.models import summary_of
from tests.mine.jobs import codes
from tests.optimiser.slices.jobs import UPRIGHT, model_of
from worker.optimiser.shared.search import Search
from worker.solve.task import Task

GRID = Grid((310_000, 8_800_000, 100), (2, 4, 2), (3, 1, 2), 30)
ECONOMICS = {"kind": "value_per_tonne", "column": "v", "cost_per_tonne": 1, "density": {"default": 1}}
# Each can only take the whole model, of 6 × 4 × 4, or nothing.
LAYOUTS = [
    {"layout": "freeform", "min_size": [6, 4, 4]},
    {"layout": "boxes", "min_size": [6, 4, 4], "max_size": [6, 4, 4]},
    UPRIGHT | {"levels": {"height": 4}, "width": {"min": 6, "max": 6}, "step": 6},
]
in_every_layout = pytest.mark.parametrize("design", LAYOUTS, ids=lambda design: design["layout"])


def ground(absent=(), **columns):
    """Six blocks of 16 tonnes that earn 10 a tonne, less any that are absent."""
    values = np.full(GRID.shape, 10.0)
    for block in absent:
        values[block] = np.nan
    shaped = {name: np.broadcast_to(np.array(data, float), GRID.shape) for name, data in columns.items()}
    return model_of(values, GRID.block_size, GRID.origin, GRID.azimuth, **shaped)


def upload(*bodies, kind="solids"):
    return SolidsFile(SolidsSummary(None, "obj", len(bodies), 0, 0, (0, 0, 0), (0, 0, 0), (), kind), bodies)


def box(low, high):
    return Wireframe("box", GRID.to_world(low + UNIT_CUBE * np.subtract(high, low)), TRIANGLES)


def solve(model, design, economics=None, uploads=None, **more):
    request = record_of(JobRequest, {"design": design, "economics": ECONOMICS | (economics or {}), **more})
    findings = Findings()
    plan = make_plan(request, summary_of(Reading(model, "inline").summary()), findings, uploads)
    task = Task("job", plan, model, [], findings, Search(time_limit=60))
    task.optimise()
    return task.result("finished")


def faults(*arguments, **options):
    with pytest.raises(Refusal) as refusal:
        solve(*arguments, **options)
    return [(fault.pointer, fault.code) for fault in refusal.value.faults]


@in_every_layout
def test_a_cell_pays_the_cost_at_its_centre_and_absent_rock_that_where_it_lies(design):
    costs = {"cost_per_tonne": {"default": 5, "by_elevation": [[102.5, 2]]}}
    result = solve(ground(absent=[(1, 0, 1)]), design, costs)
    assert result.objective == pytest.approx(3 * 16 * 5 + 2 * 16 * 8 - 4 * 5 - 12 * 2)
    assert result.status == "optimal"


@in_every_layout
def test_a_cost_column_has_its_default_for_nulls_and_absent_rock(design):
    model = ground(absent=[(1, 0, 1)], cost=[[[2, 2]], [[3, 3]], [[np.nan, -99]]])
    result = solve(model, design, {"cost_per_tonne": {"column": "COST", "default": 4}})
    assert result.objective == pytest.approx(16 * (8 + 8 + 7 + 6 + 6 - 4))


def test_a_recovery_may_vary_and_must_be_a_share():
    metal = {"column": "v", "unit": "%", "price": 100, "price_unit": "t", "recovery": {"column": "r", "default": 1}}
    economics = {"kind": "metals", "metals": [metal], "mining_cost": {"default": 1, "by_elevation": [[102, 0]]}}
    economics["processing_cost"] = 2
    assert solve(ground(r=[0.5, 0.9]), LAYOUTS[0], economics).objective == pytest.approx(48 * (5 - 3) + 48 * (9 - 2))
    assert faults(ground(r=[50, 90]), LAYOUTS[0], economics)[0] == (
        "/economics/metals/0/recovery/column",
        "out_of_range",
    )


@in_every_layout
def test_depletion_takes_overlapping_solids_once_and_empties_absent_rock(design):
    drives = upload(box((-9, 1, 0), (9, 2, 1)), box((2.5, -9, 0), (3.5, 9, 1)))
    result = solve(ground(absent=[(1, 0, 0)]), design, uploads={"old": drives}, deplete=[{"solids": "old"}])
    in_ore, in_absent_rock = 4, 2 + 4 - 1
    assert result.totals.tonnes == pytest.approx(96 - in_ore - in_absent_rock)
    assert result.objective == pytest.approx((80 - in_ore) * 9 - (16 - in_absent_rock))
    assert result.extraction.in_place.tonnes == pytest.approx(80 - in_ore)


@in_every_layout
@pytest.mark.parametrize(("width", "warned"), [(1, False), (5, True)])
def test_a_stope_says_how_much_of_it_is_void(design, width, warned):
    old = {"old": upload(box((0, 0, 0), (width, 4, 4)))}
    result = solve(ground(absent=[(0, 0, 0)]), design, uploads=old, deplete=[{"solids": "old"}])
    assert result.stopes[0].depleted_volume == pytest.approx(16 * width) == result.totals.depleted_volume
    assert ("stopes_in_voids" in codes(result)) == warned
    assert solve(ground(), design).totals.depleted_volume is None


def test_depletion_empties_the_gaps_between_sub_cells():
    low = np.array([(0, 0, 0), (0.5, 0, 0), (1, 0, 0), (0, 0, 1)], float)
    size = np.array([(0.25, 1, 1), (0.5, 1, 1), (2, 1, 1), (3, 1, 1)])
    model = BlockModel(GRID, Cells(low, size), {"v": Column(np.full(4, 10.0))})
    result = solve(model, LAYOUTS[2], uploads={"old": upload(box((0.5, 0, 0), (1, 4, 1)))}, deplete=[{"solids": "old"}])
    assert (result.totals.tonnes, result.objective) == pytest.approx((94, 92 * 9 - 2))


def sheet(height, reach=50):
    corners = GRID.to_world(
        [(-reach, -reach, height), (reach, -reach, height), (reach, reach, height), (-reach, reach, height)]
    )
    return upload(Wireframe("ground", corners, np.array([(0, 1, 2), (0, 3, 2)])), kind="surface")


@in_every_layout
@pytest.mark.parametrize(("side", "height"), [("above", 7), ("below", -3)])
def test_a_surface_keeps_stopes_a_standoff_away(design, side, height):
    for standoff, stopes in (3, 1), (3.01, 0):
        zones = {"exclude": [{side: "ground", "standoff": standoff}]}
        assert len(solve(ground(), design | zones, uploads={"ground": sheet(height)}).stopes) == stopes
    wrong_side = {"exclude": [{side: "ground"}]}
    assert not solve(ground(), design | wrong_side, uploads={"ground": sheet(-3 * height)}).stopes


def test_stopes_beyond_a_surface_or_above_the_model_are_named():
    far = upload(
        Wireframe("far", GRID.to_world([(20, 0, 1), (30, 0, 1), (20, 9, 1)]), np.array([(0, 1, 2)])), kind="surface"
    )
    design = LAYOUTS[2] | {"levels": {"height": 5}, "exclude": [{"above": "far"}]}
    assert {"stopes_beyond_surface", "stopes_above_model"} <= set(codes(solve(ground(), design, uploads={"far": far})))
    assert not {"stopes_beyond_surface", "stopes_above_model"} & set(
        codes(solve(ground(), LAYOUTS[2] | {"exclude": [{"above": "near"}]}, uploads={"near": sheet(9)}))
    )
    assert faults(ground(), LAYOUTS[0] | {"exclude": [{"solids": "far"}]}, uploads={"far": far}) == [
        ("/design/exclude/0/solids", "conflict")
    ]


def test_cells_are_excluded_by_a_range():
    model = ground(depth=[[[10, 20]], [[30, 40]], [[50, np.nan]]])
    design = {"layout": "freeform", "min_size": [2, 4, 2], "exclude": [{"column": "depth", "at_most": 30}]}
    assert solve(model, design).objective == pytest.approx(3 * 16 * 9)


@in_every_layout
def test_a_whole_stope_takes_the_class_of_most_of_its_tonnes(design):
    model = ground(absent=[(2, 0, 1)], cat=[[[1, 2]], [[2, 3]], [[3, 3]]], vein=[7, 8])
    report = {"reserve": {"column": "cat", "classes": {"Proved": [1], "Probable": [2]}}, "by": ["cat", "vein"]}
    economics = {"barren": [{"column": "cat", "in": [3]}], "mining_recovery": 0.5}
    result = solve(model, design, economics, report=report)
    assert [(row.class_, row.stopes, row.tonnes) for row in result.reserve] == [
        ("Proved", 0, 0),
        ("Probable", 1, pytest.approx(48)),
    ]
    assert result.reserve[1].grades["v"] == pytest.approx(5)
    assert (result.totals.barren.tonnes, result.totals.barren.grades["v"]) == pytest.approx((16, 10))
    assert [rock.values for rock in result.totals.classes] == [(1, 7), (2, 7), (2, 8), (3, 7), (3, 8), (None, None)]
    assert {row.item: row.tonnes for row in result.reconciliation} == pytest.approx(
        {"in_place": 48, "left": 0, "lost_in_mining": 24, "planned_dilution": 24, "unplanned_dilution": 0}
        | {"mined": 48, "unclassified": 0, "reserve": 48}
    )


def test_planned_and_unplanned_dilution_do_not_overlap():
    design = LAYOUTS[2] | {"width": {"min": 4, "max": 4}, "step": 4, "dilution": {"footwall": 1, "hangingwall": 1}}
    result = solve(ground(absent=[(0, 0, 0)]), design | {"pillar_width": 8})
    stope = result.stopes[0]
    assert (stope.dilution_tonnes.planned, stope.dilution_tonnes.unplanned, stope.tonnes) == pytest.approx((16, 32, 96))
    rows = {row.item: row.tonnes for row in result.reconciliation}
    assert rows["in_place"] - rows["left"] + rows["planned_dilution"] + rows["unplanned_dilution"] == pytest.approx(96)


@in_every_layout
def test_the_design_is_on_the_mean_and_each_realisation_is_valued(design):
    model = ground(absent=[(1, 0, 1)], n_10=6, n_2=0.5, n_1=3)
    result = solve(model, design, {"column": "n", "realisations": {"n": "N_*"}})
    risk, values = result.totals.risk, [80 * grade - 96 for grade in (3, 0.5, 6)]
    assert risk.values == pytest.approx(values) == result.stopes[0].risk.values
    assert (result.objective, risk.paying, risk.p10) == pytest.approx(
        (np.mean(values), 2 / 3, np.percentile(values, 10))
    )
    assert (risk.grades["n"].p50, risk.ore_tonnes.p10, risk.tonnes.p90) == pytest.approx((2.5, 16, 96))


@pytest.mark.parametrize(
    ("economics", "rules", "fault"),
    [
        ({"realisations": {"v": ["a_1", "a_3"]}}, {}, ("/economics/realisations/v/1", "unknown_column")),
        ({"realisations": {"v": "c_*"}}, {}, ("/economics/realisations/v", "unknown_column")),
        ({"realisations": {"v": "*_*"}}, {}, ("/economics/realisations/v", "conflict")),
        ({"realisations": {"v": "a_*", "w": "b_*"}}, {}, ("/economics/realisations/w", "conflict")),
        ({}, {"min_confidence": 0.5}, ("/design/min_confidence", "conflict")),
        ({}, {"max_barren_fraction": 0.5}, ("/design/max_barren_fraction", "conflict")),
        ({"cost_per_tonne": {"default": 1}}, {}, ("/economics/cost_per_tonne", "conflict")),
    ],
)
def test_faults(economics, rules, fault):
    assert faults(ground(a_1=1, a_2=1, b_1=1), LAYOUTS[1] | rules, economics) == [fault]


@in_every_layout
def test_the_layout_is_also_valued_under_base_economics(design):
    base = ECONOMICS | {"cost_per_tonne": {"default": 4, "by_elevation": [[103, 2]]}}
    result = solve(ground(absent=[(1, 0, 0)]), design, base_economics=base)
    assert result.totals.base_value == pytest.approx(32 * 6 + 48 * 8 - 16 * 4)


def test_a_layout_that_the_base_economics_forbid_has_no_base_value():
    base = {"kind": "block_value", "column": "v"}
    result = solve(ground(absent=[(1, 0, 0)]), LAYOUTS[1], base_economics=base)
    assert result.stopes and result.totals.base_value is None and "base_value_unknown" in codes(result)


RESERVE = {"reserve": {"column": "cat", "classes": {"Proved": [1], "Probable": [2]}}}


def test_a_null_density_outside_a_stope_does_not_change_its_class():
    model = ground(w=[[[5]], [[5]], [[-5]]], d=[[[5]], [[1]], [[np.nan]]], cat=[[[1, 2]], [[2, 2]], [[2, 2]]])
    model.columns["d"].data[model.columns["cat"].data == 1] = 9
    economics = {"kind": "block_value", "column": "w", "density": {"column": "d"}}
    result = solve(model, {"layout": "freeform", "min_size": [4, 4, 4]}, economics, report=RESERVE)
    assert [stope.reserve_class for stope in result.stopes] == ["Proved"]


def test_mined_out_cells_do_not_decide_a_class_by_volume():
    economics = {"kind": "block_value", "column": "v", "density": {}}
    mined = {"uploads": {"old": upload(box((0, 0, 0), (4, 4, 4)))}, "deplete": [{"solids": "old"}]}
    result = solve(ground(cat=[[[1]], [[1]], [[2]]]), LAYOUTS[1], economics, report=RESERVE, **mined)
    assert [stope.reserve_class for stope in result.stopes] == ["Probable"]


@pytest.mark.parametrize("kind", ["block_value", "value_per_tonne"])
def test_a_mark_for_null_in_any_realisation_of_money_is_warned_of(kind):
    model = ground(value_1=50, value_2=[[[50, 50]], [[50, -99]], [[50, 50]]])
    result = solve(model, LAYOUTS[1], {"kind": kind, "column": "value", "realisations": {"value": "value_*"}})
    assert any(each.code == "sentinel_kept" and "'value_2'" in each.detail for each in result.warnings)


def test_a_cost_that_is_null_in_one_realisation_is_null_in_all():
    economics = {"cost_per_tonne": {"column": "c", "default": 4}, "realisations": {"c": "c_*"}}
    result = solve(ground(c_1=[2, np.nan], c_2=[2, 1]), LAYOUTS[1], economics)
    assert result.totals.risk.values == pytest.approx([48 * 8 + 48 * 6] * 2)


def test_a_mean_is_no_class():
    economics = {"realisations": {"cat": "cat_*"}, "barren": {"column": "cat", "in": [2]}}
    design = LAYOUTS[1] | {"exclude": [{"column": "cat", "in": [2]}]}
    found = faults(ground(cat_1=1, cat_2=3), design, economics, report=RESERVE | {"by": "cat"})
    assert set(dict(found)) == {"/report/by", "/economics/barren", "/report/reserve/column", "/design/exclude"}


def test_a_mark_for_null_does_not_hide_a_negative_cost():
    economics = {"cost_per_tonne": {"column": "c", "default": 4}}
    assert faults(ground(c=[-50, -99]), LAYOUTS[1], economics) == [("/economics/cost_per_tonne/column", "out_of_range")]


@in_every_layout
def test_a_stope_that_is_only_partly_under_a_surface_is_named(design):
    result = solve(ground(), design | {"exclude": [{"above": "short"}]}, uploads={"short": sheet(9, reach=4)})
    assert "stopes_beyond_surface" in codes(result)
