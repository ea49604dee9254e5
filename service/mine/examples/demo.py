"""The demo's deposit and its job: a made-up lead-zinc vein, which describes no real mine."""

import io
from dataclasses import dataclass
from typing import Any

import numpy as np
import scipy  # Its parts load when first used, which spares every other process.

from service.mine.examples.synthetic import density
from service.mine.geometry.grid import Floats

FILE = "synthetic-lead-zinc.csv"
SHAPE = (30, 72, 40)
BLOCK = 5
ORIGIN = (412_000, 7_685_000, 820)
JOB: dict[str, Any] = {
    "name": "Synthetic lead-zinc vein",
    "units": {"length": "m", "currency": "USD"},
    "economics": {
        "kind": "metals",
        "metals": [
            {"column": "ZN", "unit": "%", "price": 2800, "price_unit": "t", "recovery": 0.88, "payable": 0.85},
            {"column": "PB", "unit": "%", "price": 2100, "price_unit": "t", "recovery": 0.85, "payable": 0.95},
        ],
        "mining_cost": 62,
        "processing_cost": 33,
        "density": {"column": "DENSITY", "default": 2.8},
    },
    "design": {
        "layout": "slices",
        "levels": {"height": {"min": 20, "max": 30, "step": 5}},
        "sill_pillar": 5,
        "section_length": 25,
        "width": {"min": 5, "max": 15},
        "pillar_width": 10,
        "min_dip": {"footwall": 60, "hangingwall": 55},
        "max_strike_angle": 8,
        "measure": "true",
        "max_taper": 2,
        "dilution": {"footwall": 0.3, "hangingwall": 0.6, "apply": "after_design"},
        "continuity": {"max_offset": 3.75},
        "access": {
            "at": [412_020, 7_685_030, 1020],
            "decline_cost": 30_000,
            "level_cost": 150_000,
            "drive_cost": 6000,
            "crosscut_cost": 6000,
            "profile": {"width": 5, "height": 5},
        },
    },
}
# To be fair to fixed levels, these are the best of those that the free ones could have been.
FIXED_LEVELS = {"height": 30, "base": 835}
FIXED_JOB = JOB | {"name": f"{JOB['name']}, on fixed levels", "design": JOB["design"] | {"levels": FIXED_LEVELS}}
SCHEDULE: dict[str, Any] = {
    "name": f"{JOB['name']}: life of mine",
    "periods": 260,
    "periods_per_year": 52,
    "discount_rate": 0.1,
    "capacity": {"tonnes": 6000, "headings": 2, "fill": 2000},
    "job": {
        "rates": {"decline": 4, "drive": 25, "stope": 3000, "fill": 2000},
        "level_periods": 2,
        "cure_periods": 3,
        "reach": 5,
    },
    "solver": {"gap": 0.01, "time_limit": 10},
}

LEAN = 0.47  # Across strike, for each unit of depth: a dip of 65°.
HALF_WIDTH = 5.0
CLASS_FLOORS = (850, 935)  # Of the Indicated and the Measured rock, which rise to the north.


@dataclass(frozen=True)
class Shoot:
    """A patch of ore in the plane of the vein, in lengths from the model's corner."""

    along: float
    up: float
    half_length: float
    half_height: float
    zinc: float


SHOOTS = (
    Shoot(along=75, up=160, half_length=55, half_height=28, zinc=12),
    Shoot(along=135, up=72, half_length=62, half_height=40, zinc=13),
    Shoot(along=312, up=148, half_length=19, half_height=17, zinc=6.8),  # It pays, but not for its drive.
)


def _grades() -> tuple[Floats, Floats]:
    """Zinc and lead in percent."""
    random = np.random.default_rng(7)

    def noise(reach: float) -> Floats:
        field = scipy.ndimage.gaussian_filter(random.standard_normal(SHAPE), reach)
        return np.asarray(field / field.std())

    x, y, z = ((axis + 0.5) * BLOCK for axis in np.indices(SHAPE, sparse=True))
    middle = 120 - LEAN * z + 7 * np.sin(y / 55)
    across = (x - middle) / (HALF_WIDTH * np.exp(0.2 * noise(4)))
    zinc = np.zeros(SHAPE)
    for shoot in SHOOTS:
        outwards = ((y - shoot.along) / shoot.half_length) ** 2 + ((z - shoot.up) / shoot.half_height) ** 2
        zinc += shoot.zinc * np.exp(-(across**4) - outwards**3)
    zinc = (zinc + 0.15) * np.exp(0.15 * noise(2) + 0.1 * noise(0))
    return zinc.round(2), (0.35 * zinc * np.exp(0.25 * noise(3))).round(2)


def deposit_csv() -> bytes:
    zinc, lead = _grades()
    centres = (np.argwhere(np.ones(SHAPE)) + 0.5) * BLOCK + ORIGIN
    classes = 3 - np.searchsorted(CLASS_FLOORS, centres[:, 2] - (centres[:, 1] - ORIGIN[1]) / 10)
    columns = (column.ravel() for column in (zinc, lead, density(zinc, lead), classes))
    rows = np.column_stack([centres, np.full(centres.shape, BLOCK), *columns])
    text = io.BytesIO()
    np.savetxt(text, rows, "%.10g", ",", header="X,Y,Z,DX,DY,DZ,ZN,PB,DENSITY,RESCAT", comments="")
    return text.getvalue()
