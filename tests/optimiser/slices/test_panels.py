"""`panels` against brute force, at mine coordinates on turned grids."""

import itertools
import math

import numpy as np
import pytest

from service.mine.geometry.grid import Grid
from service.mine.model.block_model import BlockModel, Cells, Column
from service.mine.notice import Findings, Refusal
from tests.mine.jobs import planned
from tests.optimiser.slices.brute_force import HAIR, BruteForce
from tests.optimiser.slices.jobs import BY_BLOCK, PER_TONNE, UPRIGHT, model_of, rough_model
from tests.optimiser.slices.pairwise import optimum
from tests.optimiser.slices.test_brute_force import WEIGHED, mixed
from tests.optimiser.test_reserve_rules import BARREN, BY_DEPTH, SIMULATED, simulated
from worker.optimiser.shared.search import Search
from worker.solve.task import Task

PANELS = {"layout": "panels", "size": [4, 5], "height": {"min": 2, "max": 3}, "parting": 2, "max_slope": [15, 12]}
PANELS |= {"step": 1}
RULES = [
    {"cost_per_stope": 12},
    {"dilution": {"floor": 0.3, "back": 0.7}},
    {"dilution": {"floor": 0.3, "back": 0.7, "apply": "after_design"}, "cost_per_stope": 30},
    {"max_waste_fraction": 0.4},
    {"max_waste_fraction": 0},
    {"min_head_grade": {"column": "v", "grade": 2.4}},
    {"exclude": [{"column": "zone", "in": [1], "standoff": 0.8}]},
    {"exclude": [{"min": [310_001, 8_800_002, 101], "max": [310_002.2, 8_800_004, 103.5]}]},
    {"pillar": [1, 0.5]},
    {"room_width": 2.5, "pillar": [0, 0]},
    {"drift_width": 2},
]


class Flat(BruteForce):
    """Its x is up, and its y and z are the grid's x and y."""

    def __init__(self, design, task, model):
        rules = design | {"width": design["height"], "pillar_width": design["parting"]}
        del rules["height"]
        super().__init__(rules, task.problem.ground, task.plan.layout.grid, model)
        self.low, self.high = np.roll(self.low, 1), np.roll(self.high, 1)

    def walls(self, length, rise, inward):
        design, step = self.design, float(self.design["step"])
        places = range(math.floor(self.low[0] / step) - 8, math.ceil(self.high[0] / step) + 9)
        skin = design.get("dilution", {}).get("floor" if inward > 0 else "back", 0)
        for turn, lean in itertools.product(range(-4, 5), repeat=2):
            slopes = np.degrees(np.arctan2(np.abs([turn, lean]) * step, [length, rise]))
            if (slopes <= np.add(design["max_slope"], HAIR)).all():
                yield from ((step * (c + np.array([[0, lean], [turn, turn + lean]])), skin, 1) for c in places)

    def stopes(self, start, length, floor, rise):
        room = self.design.get("room_width")
        is_pillar = room and np.isclose(np.mod([start, floor], self.design["size"]), room).all()
        return [] if is_pillar else super().stopes(start, length, floor, rise)

    def panels(self, axis):
        design = self.design
        side = design["size"][axis]
        spans = self.spans(side, design.get("pillar", [0, 0])[axis], axis + 1)
        if room := design.get("room_width"):
            return [part for start, _ in spans for part in ((start, room), (start + room, side - room))]
        drift = design.get("drift_width", side) if axis == 0 else side
        return [(start + n * drift, drift) for start, _ in spans for n in range(round(side / drift))]

    def sections(self):
        return self.panels(0)

    def levels(self, base):
        return self.panels(1)

    def total(self):
        return sum(self.tube(*x, *y) for x in self.panels(0) for y in self.panels(1))


def solved(model, design, economics=PER_TONNE, **grid):
    request = {"design": design, "economics": economics, "base_economics": economics, "grid": grid}
    findings = Findings()
    task = Task("job", planned(model, request, findings, most_blocks=1e9), model, [], findings, Search(120))
    task.optimise()
    return task, task.result("finished")


@pytest.mark.parametrize("seed", range(33))
def test_every_rule_alone_and_mixed(seed):
    random = np.random.default_rng(seed)
    model = rough_model(random, (2, 2, 4), float(random.choice([0, 20, -75])))
    design = PANELS | (mixed(random, RULES[:9], 0.2) if seed >= len(RULES) else {}) | RULES[seed % len(RULES)]
    economics = WEIGHED | ({"density": {"column": "density"}} if seed % 5 == 4 else {})
    task, result = solved(model, design, economics, azimuth=model.grid.azimuth + float(random.choice([0, 9, 30, 90])))
    best = Flat(design, task, model).total()
    assert (result.objective, result.bound) == pytest.approx((best, best), rel=1e-7)
    assert result.totals.base_value == pytest.approx(result.mined_value)  # Which is measured apart from the flat frame.
    assert sorted(task.problem.stopes(task.problem.choice_of(result.stopes)), key=str) == sorted(
        task.problem.stopes(task.search.best.build()), key=str
    )


@pytest.mark.parametrize("seed", range(12))
def test_continuity_and_the_rules_of_a_reserve(seed):
    random = np.random.default_rng(seed)
    model = simulated(rough_model(random, (3, 2, 4), float(random.choice([0, 20, -75])), absent=0.25), random)
    design = PANELS | {"step": 2, "height": {"min": 2, "max": 4}, "max_slope": [27, 0]}
    design |= mixed(random, [*RULES[:3], RULES[9]], 0.25) | {"continuity": {"max_offset": 2 * (seed % 2)}}
    design |= [{}, {"min_confidence": 0.9}, {"max_barren_fraction": 0.1}][seed % 3]
    economics = WEIGHED | SIMULATED | [BY_DEPTH, {}, BARREN][seed % 3]
    task, result = solved(model, design, economics, azimuth=model.grid.azimuth + float(random.choice([0, 9, 30])))
    best = optimum(Flat(design, task, model if seed % 3 else task.problem.site.model), 0)
    assert (result.objective, result.bound) == pytest.approx((best, best), rel=1e-6, abs=1e-4)
    assert result.totals.base_value == pytest.approx(result.mined_value)


def test_huge_losses_spoil_nothing():
    random = np.random.default_rng(1)
    model = rough_model(random, (2, 2, 6), absent=0.05)
    values = model.columns["v"].data
    values[random.choice(len(values), 3, replace=False)] = -1e5, -1e9, -1e17
    task, result = solved(model, PANELS | {"size": [2, 3]}, BY_BLOCK | {"missing": -1}, azimuth=25)
    assert 0 < result.objective == pytest.approx(Flat(PANELS | {"size": [2, 3]}, task, model).total())


SEAM = model_of(np.full((12, 10, 2), 10.0), (2, 2, 1.5), (310_000, 8_800_000, -400), 30)
LEVEL = PANELS | {"size": [12, 10], "height": {"min": 3, "max": 3}, "max_slope": [0, 0]}


def test_rooms_run_both_ways_and_take_their_extraction_ratio():
    result = solved(SEAM, LEVEL | {"room_width": 6})[1]
    assert result.totals.extraction_ratio == pytest.approx(1 - 6 * 4 / 120) == result.extraction.volume
    assert len(result.stopes) == 12 and {"X0_Y0", "X6_Y0", "X12_Y16"} <= {stope.name for stope in result.stopes}


def test_rooms_with_no_way_between_them_get_a_warning():
    def warnings(values):
        model = model_of(values, (2, 2, 1.5), (310_000, 8_800_000, -400), 30)
        result = solved(model, LEVEL | {"room_width": 6})[1]
        return [warning.detail for warning in result.warnings if warning.code == "rooms_disconnected"]

    values = np.full((12, 10, 4), 0.0)
    values[..., :2] = 10
    assert not warnings(values)
    values[6:] = values[6:, :, ::-1] / 2  # A fault throws half of the seam up by its own height.
    [detail] = warnings(values)
    assert "2 groups" in detail and "6 of 12, are worth 2,304" in detail
    values[6:], values[3:6] = values[:6], 0
    assert "2 groups" in warnings(values)[0]


def test_drifts_fill_their_panels():
    result = solved(SEAM, LEVEL | {"drift_width": 4})[1]
    assert [stope.size for stope in result.stopes] == [pytest.approx((4, 10, 3))] * 12


def test_a_dipping_reef_is_described_as_it_lies():
    x, _, z = (np.indices((40, 1, 80)) + 0.5) / 4
    low = np.argwhere((z > 4 + x / 2) & (z < 7 + x / 2))
    reef = BlockModel(Grid((0, 0, 0), (0.25, 8, 0.25), x.shape), Cells(low), {"v": Column(np.full(len(low), 3.0))})
    [stope] = solved(reef, PANELS | {"size": [10, 8], "max_slope": [30, 0]})[1].stopes
    shape = stope.geometry
    assert (shape.width, shape.dip, shape.dip_direction) == pytest.approx((3, math.degrees(math.atan(0.5)), 270))
    assert (stope.floor, *stope.centroid) == pytest.approx((4, 5, 4, 8))


@pytest.mark.parametrize(
    ("rules", "pointer"),
    [
        ({"room_width": 10}, "/design/room_width"),
        ({"room_width": 5, "pillar": [1, 0]}, "/design/pillar"),
        ({"drift_width": 5}, "/design/drift_width"),
        ({"height": {"min": 4, "max": 3}}, "/design/height/min"),
        ({"step": 2}, "/design/step"),
        ({"size": [0.001, 0.001]}, "/design/size"),
    ],
)
def test_faults(rules, pointer):
    with pytest.raises(Refusal) as refusal:
        solved(SEAM, LEVEL | rules)
    assert [fault.pointer for fault in refusal.value.faults] == [pointer]


@pytest.mark.parametrize(("asked", "used", "code"), [(0.5, 0, "offset_below_step"), (1.5, 1, "size_rounded")])
@pytest.mark.parametrize("design", [LEVEL, UPRIGHT], ids=["panels", "slices"])
def test_an_offset_is_in_whole_steps(design, asked, used, code):
    for offset, expected in (asked, [code]), (used, []):
        findings = Findings()
        plan = planned(SEAM, {"design": design | {"continuity": {"max_offset": offset}}}, findings)
        assert plan.layout.stated.continuity.max_offset == used
        assert [warning.code for warning in findings.warnings] == expected
