"""A job is the same job at any place, bearing and scale, and when its figures are typed as a planner types them."""

from dataclasses import dataclass

import numpy as np
import pytest

from service.mine.geometry.grid import turning
from tests.answers.jobs import answer_to, job_on
from tests.support.effort import LONG

SHAPE, BLOCK = (5, 4, 4), np.array([4.0, 10, 5])
IN_BLOCKS = ("freeform", "boxes")
LAYOUTS = (*IN_BLOCKS, "slices", "panels")
SEEDS = range(400 if LONG else 40)


@dataclass(frozen=True)
class Placing:
    origin: tuple = (0, 0, 0)
    azimuth: float = 0
    scale: float = 1

    def length(self, plain):
        return np.round(np.multiply(plain, self.scale), 6).tolist()

    def elevation(self, plain):
        return round(self.origin[2] + plain * self.scale, 6)

    def point(self, plain):
        east, north, _ = np.multiply(plain, self.scale) @ turning(self.azimuth) + self.origin
        return [round(float(east), 3), round(float(north), 3), self.elevation(plain[2])]


def somewhere(random, scales):
    origin = (random.uniform(2e5, 8e5), random.uniform(1e6, 9.9e6), random.uniform(-900, 4500))
    azimuth = random.choice([0, 90, 20, round(random.uniform(-180, 180), 1), random.uniform(0, 360)])
    return Placing(
        tuple(round(at, int(random.integers(4))) for at in origin), float(azimuth), float(random.choice(scales))
    )


def rock(random, heavy_losses):
    values = random.choice([-30, -8.1, 0, 12.7, 55, np.nan], SHAPE, p=[0.2, 0.2, 0.05, 0.25, 0.2, 0.1])
    if heavy_losses:
        values[random.random(SHAPE) < 0.08] = -random.choice([1e6, 1e9, 1e15])
    return values


def some(random, rules):
    return {name: rule for name, rule in rules.items() if random.random() < 0.3}


def design_of(layout, random, at, zoned):
    """The same draws give the same design, wherever it is placed."""
    above = {"min": [-1e9, -1e9, at.elevation(15)], "max": [1e9, 1e9, 1e9]}
    design = {"exclude": [[above, {"column": "zone", "in": [1]}][random.integers(2)]]} if zoned else {}
    least = BLOCK * random.integers(1, 3, 3)
    if layout == "freeform":
        optional = {"max_size": at.length(least + BLOCK), "pillar": at.length(2 * BLOCK)}
        return design | {"layout": layout, "min_size": at.length(least)} | some(random, optional)
    design |= some(random, {"cost_per_stope": 9, "max_waste_fraction": 0.5})
    if layout == "boxes":
        base = ["auto", at.elevation(5)][random.integers(2)]
        optional = {"pillar": at.length(BLOCK), "levels": {"height": at.length(random.choice([10, 12])), "base": base}}
        sizes = {"min_size": at.length(least), "max_size": at.length(least + BLOCK)}
        return design | {"layout": layout} | sizes | some(random, optional)
    if layout == "panels":
        optional = {"pillar": at.length([4, 0]), "dilution": {"floor": at.length(1), "back": at.length(2)}}
        sizes = {"size": at.length([8, 10]), "height": {"min": at.length(5), "max": at.length(10)}}
        rules = {"parting": at.length(5), "max_slope": [20, 15], "step": at.length(2.5)}
        return design | {"layout": layout} | sizes | rules | some(random, optional)
    free = {"min": at.length(10), "max": at.length(20), "step": at.length(10)}
    design |= {
        "layout": layout,
        "section_length": [at.length(10), at.length(20), free][random.integers(3)],
        "levels": {"height": [at.length(10), at.length(5), free][random.integers(3)], "base": at.elevation(0)},
        "width": {"min": at.length(4), "max": at.length(8)},
        "pillar_width": at.length(random.choice([0, 4])),
        "min_dip": float(random.choice([90, 45])),
        "max_strike_angle": float(random.choice([0, 15])),
        "step": at.length(random.choice([2, 4])),
    }
    skins = {"footwall": at.length(0.5), "hangingwall": at.length(1)}
    return design | some(random, {"rib_pillar": at.length(10), "dilution": skins})


def random_job(layout, seed, at, heavy_losses, missing):
    random = np.random.default_rng(seed)
    values, zone = rock(random, heavy_losses), random.random(SHAPE) < 0.05
    grid = {"origin": at.point(BLOCK * random.integers(-2, 1, 3))}
    absent = {} if missing is None else {"missing": missing}
    design = design_of(layout, random, at, zoned=seed % 5 == 0)
    return job_on(values, design, at.length(BLOCK), at.origin, at.azimuth, grid, {"zone": zone}, **absent)


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("seed", SEEDS)
def test_a_job_keeps_its_value(layout, seed):
    random = np.random.default_rng([seed, 1])
    ground = {"heavy_losses": seed % 3 == 0, "missing": [None, 0, -5, -1e9][seed % 4]}
    # A third cannot be typed, so a wall between blocks then cuts a trace of the rock beside it. That must be cheap.
    trace_is_cheap = layout in IN_BLOCKS or (seed % 3 > 0 and seed % 5 > 0 and ground["missing"] in (0, -5))
    plain_job = random_job(layout, seed, Placing(), **ground)
    trace_is_cheap &= layout in IN_BLOCKS or "max_waste_fraction" not in plain_job["design"]
    at = somewhere(random, [1, 0.3048, 25, *[1 / 3, 4 / 3, 1 / 0.3048] * trace_is_cheap])
    plain, moved = answer_to(plain_job), answer_to(random_job(layout, seed, at, **ground))
    assert (plain.status, moved.status) == ("optimal", "optimal")
    assert moved.objective == pytest.approx(plain.objective, rel=1e-5)


@pytest.mark.parametrize("seed", SEEDS)
def test_slices_that_graze_their_cells_are_proven_or_say_why_not_and_hold_no_sliver(seed):
    """The origin is off the model's blocks by a typing error, but too far to be taken for their corner."""
    random = np.random.default_rng([seed, 2])
    at = somewhere(random, [1, 1 / 3, 4 / 3])
    job = random_job("slices", seed, at, heavy_losses=seed % 2, missing=[0, 0, -1e9, None][seed % 4])
    error = random.choice([-1, 1], 3) * 10 ** random.uniform(-9, -3.3, 3)
    job["grid"]["origin"] = (at.origin + error).tolist()
    result = answer_to(job)
    grazes_heavy_loss = any(warning.code == "grazes_heavy_loss" for warning in result.warnings)
    assert result.status == ("feasible" if grazes_heavy_loss else "optimal")
    assert not grazes_heavy_loss or seed % 4 > 0
    assert all(stope.ore.volume > 1e-4 * stope.volume for stope in result.stopes)
