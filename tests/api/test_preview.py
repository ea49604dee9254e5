import numpy as np
import pytest

from tests.mine.ore.veins import as_csv, model_of, slabs
from tests.support.caller import expect, faults
from tests.support.effort import on_one_database

# Sub-cells of 500, 500, 1,000 and 1,000 cubic metres.
CELLS = b"""IJK,x,y,z,dx,dy,dz,ZN,SG
1,2.5,5,5,5,10,10,8,4
1,7.5,5,5,5,10,10,2,3
2,15,5,5,10,10,10,5,
3,25,5,5,10,10,10,-99,3
"""


def preview(api, model, **query):
    return api.get(f"/v1/block-models/{model['id']}/preview", params=query)


def upload(api, model):
    return api.upload(as_csv(model), **model.grid.to_json())


def test_the_curve_sums_the_cells_at_or_above_each_cutoff(api):
    model = api.upload(CELLS, block_size=[10, 10, 10])
    assert model["likely"] == {
        "columns": [{"name": "ZN", "holds": "grade", "unit": "%"}],
        "realisations": {},
        "density": "SG",
        "waste_density": 3,
    }
    shown = expect(preview(api, model, cutoff=5, density=2), 200)
    assert shown["ore"] == {"cutoff": 5, "cells": 2, "volume": 1500, "tonnes": 4000, "grade": 6.5}
    tonnes = {point["cutoff"]: point["tonnes"] for point in shown["curve"]}
    assert (tonnes[0], tonnes[2], tonnes[2.2], tonnes[5], tonnes[8]) == (5500, 5500, 4000, 4000, 2000)
    assert {warning["code"] for warning in shown["warnings"]} == {"sentinel_null", "null_density"}

    assert expect(preview(api, model, cutoff=5), 200)["ore"]["tonnes"] == 2000  # As in a job, it is absent.
    by_volume = expect(preview(api, model, column="zn", cutoff=5, density_column=""), 200)["ore"]
    assert (by_volume["tonnes"], by_volume["grade"]) == (None, 6)
    barren = expect(preview(api, model, cutoff=9), 200)
    assert barren["ore"]["cells"] == 0 and barren["curve"] and "attitude" not in barren


@pytest.mark.parametrize("database_url", ["sqlite"], indirect=True)
@pytest.mark.parametrize("grade", ["0", "-5", "-99", "1e-200"])
def test_a_column_with_no_metal_has_a_curve_of_one_point(api, grade):
    model = api.upload(f"x,y,z,AU\n5,5,5,{grade}\n".encode(), block_size=[10, 10, 10])
    assert [point["cutoff"] for point in expect(preview(api, model, column="AU"), 200)["curve"]] == [0]


def test_what_cannot_be_previewed_is_refused_by_name(api):
    model = api.upload(b"x,y,z,IJK,ID\n5,5,5,1,1\n15,5,5,2,2\n", block_size=[10, 10, 10])
    assert "No column looks like" in faults(preview(api, model))["/column"]
    assert faults(preview(api, model, column="IKJ", density_column="SG")).keys() == {"/column", "/density_column"}
    assert faults(preview(api, model, cutoff="nan", density=0)).keys() == {"/cutoff", "/density"}


@on_one_database
@pytest.mark.parametrize(
    ("holds", "cells", "layout"),
    [
        pytest.param(slabs(65, 60, 6), {"block": (8, 8, 10), "parts": (4, 4, 4), "azimuth": 20}, "slices", id="vein"),
        pytest.param(slabs(90, 90, 5), {"block": (5, 5, 5)}, "slices", id="upright"),
        pytest.param(slabs(15, 60, 9), {"block": (6, 6, 3)}, "panels", id="seam"),
        pytest.param(lambda at: np.linalg.norm(at, axis=1) < 60, {"block": (24, 24, 24)}, "boxes", id="massive"),
        pytest.param(lambda at: at[:, 0] > 0, {"block": (1, 2, 2), "side": 2}, "freeform", id="one cell"),
    ],
)
def test_every_starting_design_is_one_that_a_job_accepts_as_it_stands(api, holds, cells, layout):
    model = upload(api, model_of(holds, **cells))
    shown = expect(preview(api, model), 200)
    assert shown["layout"] == layout
    economics = {"kind": "cutoff", "column": "ZN", "cutoff": shown["ore"]["cutoff"], "density": {"default": 3}}
    for start in shown["starts"].values():
        job = {"block_model": {"id": model["id"]}, "economics": economics, **start}
        checked = expect(api.post("/v1/jobs", params={"validate_only": True}, json=job), 200)
        assert "size_rounded" not in [warning["code"] for warning in checked["warnings"]], start


def test_the_plan_is_north_up_whatever_the_grid(api):
    model = upload(api, model_of(slabs(90, 135, 8), block=(4, 4, 4), azimuth=100))
    shown = expect(preview(api, model), 200)
    plan = shown["views"]["plan"]
    north, east = np.nonzero(np.array(plan["grades"], float).reshape(-1, plan["columns"]) == 10)
    assert np.polyfit(east, north, 1)[0] == pytest.approx(1, abs=0.1)
    assert shown["starts"]["slices"]["grid"]["azimuth"] == pytest.approx(45, abs=2)
