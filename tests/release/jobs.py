"""The made-up models and jobs that the stored release holds."""

import itertools

import numpy as np

from benchmarks.rig.jobs import inline_job, line_job, noise_job
from tests.support.solids import as_obj, box

DENSITY = {"column": "DENSITY", "default": 2.7}
ZINC = {"column": "ZN", "unit": "%", "price": 2800, "price_unit": "t", "recovery": 0.9, "payable": 0.85}
GOLD = {"column": "AU", "unit": "g/t", "price": 1900, "price_unit": "oz", "selling_cost": 12}
METALS = {"kind": "metals", "metals": [ZINC, GOLD], "mining_cost": 55, "processing_cost": 20, "density": DENSITY}
CUTOFF = {"kind": "cutoff", "column": "ZN", "cutoff": 4, "density": DENSITY}
PER_TONNE = {"kind": "value_per_tonne", "column": "NSR", "cost_per_tonne": 70, "density": DENSITY}
BLOCK_VALUE = {"kind": "block_value", "column": "value", "missing": -3, "density": {"default": 2.8}}

SHAFT = {"min": [1010, 2000, 300], "max": [1014, 2002, 340], "standoff": 2}
CROWN = {"column": "ZONE", "in": ["crown"]}
BOXES = {"layout": "boxes", "min_size": [4, 4, 8], "max_size": [12, 8, 12], "pillar": [4, 4, 0]}
SLICES = {
    "layout": "slices",
    "section_length": 8,
    "levels": {"height": 12, "base": 300},
    "width": {"min": 4, "max": 8},
    "pillar_width": 4,
    "min_dip": 55,
    "max_strike_angle": 10,
    "step": 2,
}


def vein_csv():
    """A dipping vein in blocks of 4 m. Those near it are cut in two across strike, and a few are absent."""
    random, rows = np.random.default_rng(1), ["XC,YC,ZC,XINC,YINC,ZINC,ZN,AU,NSR,DENSITY,ZONE"]
    for i, j, k in itertools.product(range(8), range(6), range(7)):
        if (i, j) == (7, 5):
            continue
        x, y, z = 4 * i + 2, 4 * j + 2, 4 * k + 2
        vein = 9 + 0.4 * z + 0.1 * y
        cells = [(x - 1, 2), (x + 1, 2)] if abs(x - vein) < 5 else [(x, 4)]
        for centre, width in cells:
            ore = abs(centre - vein) < 3.5
            zinc, gold = random.uniform(0.6, 1.4, 2) * ((9, 1.2) if ore else (0.4, 0.05))
            zone = "crown" if k == 6 else "vein" if ore else "host"
            density = "" if random.random() < 0.02 else 3.1 if ore else 2.7
            place = f"{1000 + centre},{2000 + y},{300 + z},{width},4,4"
            rows.append(f"{place},{zinc:.2f},{gold:.2f},{21 * zinc:.1f},{density},{zone}")
    return "\n".join(rows).encode()


def plain_csv():
    """Whole blocks with no sizes, and one absent."""
    random = np.random.default_rng(2)
    blocks = list(itertools.product(range(6), range(5), range(4)))[1:]
    rows = [f"{5 * i + 2.5},{5 * j + 2.5},{5 * k + 2.5},{random.integers(-9, 9)}" for i, j, k in blocks]
    return "\n".join(["x,y,z,value", *rows]).encode()


def quick_jobs(vein_id, plain_id):
    """By name. Each is soon proven optimal, but for the classic method."""

    def on(model_id, economics, design, **more):
        return {"block_model": {"id": model_id}, "economics": economics, "design": design, **more}

    graded = {"report": {"grades": ["AU"]}}
    one_stope = {"cost_per_stope": 500, "max_waste_fraction": 0.6, "min_head_grade": {"column": "ZN", "grade": 4}}
    auto = {"levels": {"height": 12, "base": "auto"}}
    listed = {"levels": {"floors": [300, 313, 324]}}
    radii = {"max_hydraulic_radius": {"wall": 2.5, "back": 2.2}}
    diluted = {"dilution": {"footwall": 0.3, "hangingwall": 0.6}}
    turned = {"block_size": [4, 4, 4], "azimuth": 10}
    pillared = {"min_size": [10, 10, 5], "max_size": [15, 15, 10], "pillar": [5, 5, 5]}
    return {
        "freeform inline": line_job(metadata={"pit": "Ñandú", "tags": [1, None]}),
        "freeform barren": inline_job([-1, -2, None, -4], (4, 1, 1), (2, 1, 1)),
        "freeform pillars": on(plain_id, BLOCK_VALUE, pillared),
        "freeform classic": on(plain_id, BLOCK_VALUE, {"min_size": [10, 10, 9]}, solver={"method": "floating_stope"}),
        "freeform turned": on(vein_id, CUTOFF, {"min_size": [4, 8, 8], "exclude": [CROWN]}, grid=turned, **graded),
        "boxes plain": on(plain_id, BLOCK_VALUE, {"layout": "boxes", "min_size": [5, 5, 10], "max_size": [10, 10, 10]}),
        "boxes auto": on(vein_id, METALS, BOXES | auto | one_stope | radii | {"exclude": [SHAFT, CROWN]}),
        "boxes floors": on(vein_id, PER_TONNE, BOXES | listed, grid={"block_size": [2, 4, 4]}, **graded),
        "slices auto": on(vein_id, METALS, SLICES | auto | one_stope | diluted | {"exclude": [SHAFT, CROWN]}),
        "slices floors": on(vein_id, PER_TONNE, SLICES | listed, **graded),
        "slices turned": on(vein_id, CUTOFF, SLICES | diluted, grid=turned),
    }


def solids_obj():
    return as_obj({"old stope": box((1010, 2004, 300), (1016, 2010, 308))})


def later_jobs(vein_id, solids_id):
    """What the second release added."""
    access = {"at": [1000, 2000, 330], "decline_cost": 50, "level_cost": 500, "drive_cost": 20}
    free = {"section_length": {"min": 4, "max": 8, "step": 4}, "rib_pillar": 4, "sill_pillar": 2, "access": access}
    job = {"block_model": {"id": vein_id}, "economics": METALS | {"mining_recovery": 0.9}, "report": {"by": "ZONE"}}
    job |= {"units": {"length": "m", "currency": "USD"}}
    return {
        "slices access": job | {"design": SLICES | free, "compare": {"solids": solids_id}},
        "boxes solids": job | {"design": BOXES | {"exclude": [{"solids": solids_id, "standoff": 1}]}},
    }


def long_jobs(vein_id):
    """By layout. Each saves a layout long before it could end."""
    noise = noise_job(side=24)
    boxes = {"layout": "boxes", "min_size": [2, 2, 2], "max_size": [5, 5, 5], "pillar": [2, 2, 2]}
    fine = {"levels": {"height": 12, "base": "auto"}, "step": 0.1, "dilution": {"footwall": 0.3}}
    return {
        "freeform": noise | {"design": {"min_size": [2, 2, 2], "max_size": [5, 5, 5], "pillar": [2, 2, 2]}},
        "boxes": noise | {"design": boxes | {"levels": {"height": 24, "base": "auto"}}},
        "slices": noise | {"block_model": {"id": vein_id}, "economics": METALS, "design": SLICES | fine},
    }


def study(vein_id):
    job = {"block_model": {"id": vein_id}, "economics": CUTOFF, "design": BOXES}
    return {"job": job, "vary": {"/economics/cutoff": [3, 6], "/design/min_size/2": [4, 8]}}
