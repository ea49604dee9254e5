"""Jobs with free levels and access."""

import itertools

import numpy as np

ORIGIN = (310_000, 8_800_000, 100)
# Blocks of 10, by [j, k]: a pod 20 high, a pod 10 high above it, and an outlier that is 50 farther along.
ORE = {(0, 1): 100, (0, 2): 100, (1, 1): 100, (1, 2): 100, (0, 5): 90, (6, 1): 30, (6, 2): 10}
PODS_CSV = "x,y,z,value\n" + "".join(
    f"{ORIGIN[0] + 5 + 10 * i},{ORIGIN[1] + 5 + 10 * j},{ORIGIN[2] + 5 + 10 * k},{ORE.get((j, k), -50) if i else -50}\n"
    for i, j, k in itertools.product(range(2), range(8), range(7))
)
WALLS = {"layout": "slices", "width": {"min": 10, "max": 10}, "pillar_width": 0, "min_dip": 90, "max_strike_angle": 0}
ENTRY = [309_990, 8_800_000, 170]
# The stopes give 490. The decline takes 60, the upper level 5 + 10, and the lower 5 + 20. The outlier's 40 is left.
PODS_DESIGN = WALLS | {
    "section_length": 10,
    "levels": {"height": {"min": 10, "max": 20, "step": 10}},
    "access": {"at": ENTRY, "decline_cost": 1, "level_cost": 5, "drive_cost": 1},
}


def pods_job(caller, **design):
    model = caller.upload(PODS_CSV.encode())
    economics = {"kind": "block_value", "column": "value"}
    return {"block_model": {"id": model["id"]}, "economics": economics, "design": PODS_DESIGN | design}


def long_job():
    """Noise, in which every tube holds ore and must be solved. It has a layout at once, and no proof for minutes."""
    shape = (20, 40, 40)
    values = np.random.default_rng(0).normal(-0.3, 1, np.prod(shape)).round(2).tolist()
    free = {"min": 10, "max": 30, "step": 5}
    return {
        "block_model": {"block_size": [5, 5, 5], "shape": shape, "columns": {"value": values}},
        "economics": {"kind": "block_value", "column": "value", "missing": -1},
        "design": {
            "layout": "slices",
            "section_length": free,
            "levels": {"height": free},
            "width": {"min": 5, "max": 15},
            "pillar_width": 5,
            "min_dip": 60,
            "max_strike_angle": 20,
            "access": {"at": [0, 0, 200], "decline_cost": 0.01, "level_cost": 0.1, "drive_cost": 0.01},
        },
        "solver": {"time_limit": 600, "threads": 1},
    }


def weighed(job):
    return job | {"economics": job["economics"] | {"density": {"default": 3}}}


def pods_schedule(job_id, **rules):
    rates = {"decline": 10, "drive": 5, "stope": 2000, "fill": 1000}
    calendar = {"periods": 40, "periods_per_year": 52, "discount_rate": 0.2}
    job = {"id": job_id, "rates": rates, "cure_periods": 1} | rules
    return calendar | {"capacity": {"tonnes": 2000, "headings": 1, "fill": 1000}, "job": job}
