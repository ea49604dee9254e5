"""Transverse stoping against brute force, at mine coordinates on turned grids."""

import itertools
from dataclasses import replace

import numpy as np
import pytest

from service.mine.layouts.slices.shapes import Shapes
from service.mine.notice import Refusal
from tests.optimiser.slices.brute_force import HAIR, BruteForce
from tests.optimiser.slices.jobs import BY_BLOCK, PER_TONNE, UPRIGHT, model_of, rough_model, solved, task_for
from tests.optimiser.slices.test_brute_force import IN_A_TUBE, SHAPES, WEIGHED, mixed

FILL = {
    "primary": {"cost_per_tonne": 0.1, "recovery": 0.95},
    "secondary": {"cost_per_tonne": 0.2, "recovery": 0.9, "fill_dilution": 0.05},
    "fill_cost": 0.15,
    "fill_density": 2,
}
SKINS = {"dilution": {"footwall": 0.3, "hangingwall": 0.7}}


class Abutting(BruteForce):
    """A tonne costs 1."""

    def in_role(self, held, start, is_diluted):
        asked = self.design["transverse"]
        pitch = self.design["section_length"] + asked["secondary_length"]
        role = asked.get("secondary" if start % pitch else "primary", {})
        recovery, cost = role.get("recovery", 1), role.get("cost_per_tonne", 0)
        drawn = is_diluted * held.volume * role.get("fill_dilution", 0) * asked.get("fill_density", 0)
        value = recovery * (held.value - cost * np.nan_to_num(held.tonnes)) - drawn * (1 + cost)
        metal = {name: recovery * own for name, own in held.metal.items()}
        value -= held.volume * asked.get("fill_cost", 0)
        return replace(held, value=value, tonnes=recovery * held.tonnes + drawn, metal=metal)

    def variants(self, start, length, floor, rise):
        """Every lawful stope with every choice of shared walls, as (low, high, slants, shared, value)."""
        design, rock = self.design, replace(self.ground, roles=None)
        is_after = design.get("dilution", {}).get("apply") == "after_design"
        lows, highs = (list(self.walls(length, rise, inward)) for inward in (1, -1))
        for (low, low_skin, low_slant), (high, high_skin, high_slant) in itertools.product(lows, highs):
            if not (0 < high[0, 0] - low[0, 0] < 5 and high.max() > self.low[0] - 1 and low.min() < self.high[0] + 1):
                continue
            widths = high - low
            most = min(design["width"]["max"], design.get("max_taper", 1e9) * widths.min())
            if widths.min() < design["width"]["min"] * max(low_slant, high_slant) - HAIR or widths.max() > most + HAIR:
                continue
            choices = np.array(list(itertools.product((0, 1), repeat=2)))
            walls = np.stack([low, high], 2) + ((1 - choices) * [-low_skin, high_skin])[:, None, None]
            solids = Shapes(*(np.full(4, float(figure)) for figure in (start, length, floor, rise)), walls)
            measured = rock.measure(solids)
            for shared, held, corners in zip(choices, measured, solids.corners(), strict=True):
                whole = self.in_role(held, start, True)
                value = (self.in_role(measured[-1], start, False) if is_after else whole).value
                if value > design.get("cost_per_stope", 0) + HAIR and self.allowed(whole, corners):
                    yield low, high, (low_slant, high_slant), shared, value - design.get("cost_per_stope", 0)

    def tube(self, start, length, floor, rise):
        stopes = sorted(self.variants(start, length, floor, rise), key=lambda stope: stope[0].sum())
        if not stopes:
            return 0
        lows, highs, slants, shared, values = map(np.array, zip(*stopes, strict=True))
        totals = np.zeros(len(stopes))
        for n in range(len(stopes)):
            gaps = lows[n] - highs[:n]
            if shared[n, 0]:
                before = totals[:n][(shared[:n, 1] == 1) & (gaps == 0).all((1, 2))].max(initial=-np.inf)
            else:
                pillars = self.design["pillar_width"] * np.maximum(slants[:n, 1], slants[n, 0])
                before = totals[:n][(shared[:n, 1] == 0) & (gaps.min((1, 2)) >= pillars - HAIR)].max(initial=0)
            totals[n] = values[n] + before
        return totals[shared[:, 1] == 0].max(initial=0)

    def sections(self):
        primary, secondary = self.design["section_length"], self.design["transverse"]["secondary_length"]
        pitches = self.spans(primary + secondary, 0, 1)
        return [part for start, _ in pitches for part in ((start, primary), (start + primary, secondary))]


@pytest.mark.parametrize("seed", range(26))
def test_every_rule_alone_and_mixed(seed):
    random = np.random.default_rng(seed)
    model = rough_model(random, (6, 2, 1), float(random.choice([0, 20, -75])), absent=0.1)
    design = UPRIGHT | {"levels": {"height": 2.5, "base": 100}, "width": {"min": 2, "max": 3}, "pillar_width": 3}
    design |= {"min_dip": 65, "transverse": {"secondary_length": 2} | (FILL if seed % 4 else {})}
    rules = [*IN_A_TUBE, *SHAPES[:4]]
    design |= (SKINS if seed % 5 else {}) | mixed(random, rules, 0.1) | rules[seed % len(rules)]
    economics = WEIGHED | ({"density": {"column": "density"}} if seed % 8 == 4 else {})
    task = task_for(model, design, economics, azimuth=model.grid.azimuth + float(random.choice([0, 0, 9])))
    task.optimise()
    result = task.result("finished")
    best = Abutting(design, task.problem.ground, task.plan.layout.grid, model).best(100)
    assert (result.objective, result.bound) == pytest.approx((best, best), rel=1e-7)
    assert set(task.problem.choice_of(result.stopes)) == set(task.search.best.build())


def massive(*values):
    ore = np.broadcast_to(np.repeat(values, 4)[:, None, None], (4 * len(values), 3, 2)).astype(float)
    return model_of(ore, (1, 2, 4), (310_000, 8_800_000, 0), 30)


WIDE = {"width": {"min": 4, "max": 4}, "step": 4, "dilution": {"footwall": 0.5, "hangingwall": 0.5}}


def test_wide_ore_is_split_into_stopes_that_share_their_walls_and_roles_stack():
    result = solved(massive(10, 10, 10), WIDE | {"transverse": {"secondary_length": 2} | FILL})
    assert len(result.stopes) == 12 and result.extraction.volume == pytest.approx(1)
    assert result.totals.volume == pytest.approx(13 * 6 * 8) == result.totals.fill.volume
    assert {(stope.role.name, stope.size[1]) for stope in result.stopes} == {("primary", 4), ("secondary", 2)}
    drawn = 13 * 2 * 8 * 0.05 * 2
    assert (result.totals.fill.drawn, result.totals.fill.cost) == pytest.approx((drawn, 13 * 6 * 8 * 0.15))
    assert result.totals.tonnes == pytest.approx(13 * 8 * (4 * 0.95 + 2 * 0.9) + drawn)
    rows = {row.item: row.tonnes for row in result.reconciliation}
    assert rows["unplanned_dilution"] == pytest.approx(8 * (4 * 0.95 + 2 * 0.9) + drawn)
    assert rows["in_place"] - rows["lost_in_mining"] + rows["unplanned_dilution"] == pytest.approx(rows["mined"])


@pytest.mark.parametrize("between", [1, 0.9])
def test_a_stope_that_does_not_pay_is_not_mined_for_its_neighbours_sake(between):
    result = solved(
        massive(10, between, 9), WIDE | {"dilution": {}, "pillar_width": 8, "transverse": {"secondary_length": 2}}
    )
    assert len(result.stopes) == 4 and result.status == "optimal"


@pytest.mark.parametrize("seed", range(25))
def test_a_grid_that_grazes_the_next_section_changes_no_layout(seed):
    """Waste is free here, so a graze of ore pays for a stope, which could join two others or spare one its skin."""
    random = np.random.default_rng(seed)
    values = random.choice([0, 0, 10.0, 7, -1], (8, 2, 1)).repeat(2, 0).repeat(4, 1)
    design = {"width": {"min": 2, "max": int(random.choice([2, 3]))}, "pillar_width": int(random.choice([2, 3, 5]))}
    design |= {"transverse": {"secondary_length": 4}, "min_dip": int(random.choice([90, 90, 75]))}
    if seed % 2:
        apply = str(random.choice(["in_design", "after_design"]))
        design["dilution"] = {"footwall": float(random.choice([0, 0.5])), "hangingwall": 0.5, "apply": apply}

    def at(origin, azimuth, miss):
        access = {"access": {"at": origin, "crosscut_cost": 2}} if seed % 5 == 0 else {}
        model = model_of(values, (1, 1, 4), origin, azimuth)
        return solved(model, design | access, BY_BLOCK | {"missing": 0}, origin=origin, azimuth=azimuth + miss)

    moved = at((310_000.1234, 8_800_000.4567, 0), float(random.choice([0, 27, -63])), 0.002)
    assert (moved.objective, moved.status) == (pytest.approx(at((0, 0, 0), 0, 0).objective, abs=0.1), "optimal")


@pytest.mark.parametrize("apply", ["in_design", "after_design"])
def test_drawn_fill_pays_the_cost_of_its_elevation(apply):
    """The two levels of 4 stand on 1,000. The upper one is half in each band."""
    model = model_of(np.full((4, 2, 4), 10.0), (1, 4, 2), (310_000, 8_800_000, 1000), 30)
    costs = {"by_elevation": [[900, 3], [1006, 1]], "default": 8}
    design = {"width": {"min": 4, "max": 4}, "levels": {"height": 4, "base": 1000}, "dilution": {"apply": apply}}
    design["transverse"] = {"secondary_length": 4, "fill_density": 2, "secondary": {"fill_dilution": 0.25}}
    economics = PER_TONNE | {"cost_per_tonne": costs, "mining_recovery": 0.5}
    result = solved(model, design, economics, origin=(310_000, 8_800_000, 996))
    values = {(stope.floor, stope.role.name): stope.value for stope in result.stopes}
    assert result.status == "optimal" and values == pytest.approx(
        {
            (1000, "primary"): 32 * 7,
            (1000, "secondary"): 32 * 7 - 32 * 3,
            (1004, "primary"): 32 * 8,
            (1004, "secondary"): 32 * 8 - 32 * 2,
        }
    )


def test_crosscuts_are_costed():
    access = {"at": [310_000, 8_800_000, 0], "crosscut_cost": 20}
    result = solved(massive(10, 10, 1.5), WIDE | {"access": access, "transverse": {"secondary_length": 2}})
    assert len(result.stopes) == 8 and result.status == "optimal"


@pytest.mark.parametrize(
    ("rules", "pointer"),
    [
        ({"continuity": {}}, "/design/continuity"),
        ({"rib_pillar": 1}, "/design/rib_pillar"),
        ({"section_length": {"min": 2, "max": 4, "step": 2}}, "/design/section_length"),
        ({"transverse": {"secondary_length": 2, "primary": {"fill_dilution": 0.1}}}, "/design/transverse/fill_density"),
    ],
)
def test_faults(rules, pointer):
    with pytest.raises(Refusal) as refusal:
        solved(massive(10), {"transverse": {"secondary_length": 2}} | rules)
    assert [fault.pointer for fault in refusal.value.faults] == [pointer]
