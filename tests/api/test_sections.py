import tracemalloc

import numpy as np
import pytest

from service.mine.economics.valuation import Economics
from service.mine.geometry.grid import Grid
from service.mine.model.block_model import BlockModel, Cells, Column, Reading
from service.mine.model.cutting import Plane
from service.mine.views import section
from service.store import blobs, model_parts, models
from tests.support.caller import expect, faults, problem
from tests.support.mines import pods_job

# A parent block of 10, and then one that is split in two along x and in two along z.
SUB_BLOCKED = b"""XC,YC,ZC,XINC,YINC,ZINC,AU,SG,ROCK
1005,2005,305,10,10,10,4,3,ore
1012.5,2005,302.5,5,10,5,1,2,ore
1017.5,2005,302.5,5,10,5,-99,2,ore
1012.5,2005,307.5,5,10,5,8,2,inferred
"""
GOLD = {"kind": "cutoff", "column": "AU", "cutoff": 2, "density": {"column": "SG"}}


def gold_job(api, content=SUB_BLOCKED, **economics):
    model = {"id": api.upload(content, block_size=[10, 10, 10])["id"]}
    return api.submit({"block_model": model, "economics": GOLD | economics, "design": {"min_size": [10, 10, 10]}})


def cut(caller, job_id, **query):
    return expect(caller.get(f"/v1/jobs/{job_id}/section", params=query), 200)


def rectangles(found):
    return np.reshape(found["rectangles"], (-1, 4)).tolist()


def test_a_section_has_each_sub_cell_as_the_job_values_it(api):
    job_id = gold_job(api, mining_recovery=0.5, barren={"column": "ROCK", "in": ["inferred"]})
    found = cut(api, job_id, at=5, column=["au", "SG"])
    assert rectangles(found) == [[0, 0, 10, 10], [10, 0, 15, 5], [15, 0, 20, 5], [10, 5, 15, 10]]
    assert found["columns"] == {"AU": [4, 1, None, 8], "SG": [3, 2, 2, 2]}
    assert (found["unit"], found["unit_value"]) == ("tonne", [2, -1, None, -2])
    assert (found["tonnes"], found["value"]) == ([1500, 250, None, 250], [3000, -250, None, -500])
    assert (found["sizes"][3:6], found["reach"], found["tile"]) == ([5, 10, 5], [0, 10], None)
    assert rectangles(cut(api, job_id, at=5, window="11,6,30,30")) == [[10, 5, 15, 10]]
    assert cut(api, job_id, at=10)["rectangles"] == []


def test_a_section_follows_the_frame_asked_for_and_a_plan_the_models(api):
    job_id, frame = gold_job(api), {"origin": "1000,2010,200", "azimuth": 90}
    found = cut(api, job_id, **frame, at=12)
    assert (rectangles(found), found["reach"]) == ([[0, 100, 10, 105], [0, 105, 10, 110]], [0, 20])
    plan = cut(api, job_id, **frame, axis="z", at=107)
    assert (plan["origin"], plan["azimuth"]) == ([1000, 2000, 300], 0)
    assert rectangles(plan) == [[0, 0, 10, 10], [10, 0, 15, 10]]


@pytest.mark.parametrize(("elsewhere", "shown"), [(3, None), (-0.5, -1)])
def test_a_mark_for_null_is_judged_on_the_whole_column(api, monkeypatch, elsewhere, shown):
    monkeypatch.setattr(model_parts, "PART", 1)
    job_id = gold_job(api, f"x,y,z,AU,SG\n5,5,5,-1,2\n5,15,5,{elsewhere},2\n".encode())
    found = cut(api, job_id, at=5, column="AU")
    assert (found["columns"]["AU"], found["unit_value"]) == ([shown], [shown and -3])


def test_a_faulty_query_names_its_fault(api):
    path = f"/v1/jobs/{gold_job(api)}/section"
    for query, pointer, words in [
        ("column=AG", "/column/0", "no column 'AG'"),
        ("column=ROCK", "/column/0", "is text"),
        ("&".join(["column=AU"] * 9), "/column", "8"),
        ("at=nan", "/at", "nan"),
        ("origin=1,2", "/origin", "3"),
        ("axis=w", "/axis", "x, y, z"),
        ("window=5,0,1,9", "/window", "second corner"),
        ("level=3", "/level", "Unknown"),
    ]:
        assert words in faults(api.get(f"{path}?{query}"))[pointer]
    assert "no layout yet" in problem(api.get(path.replace("section", "orebody")), 409)["detail"]


def test_too_many_cells_become_tiles_with_the_cell_at_their_centre(api, monkeypatch):
    monkeypatch.setattr(section, "MOST_CELLS", 50)
    monkeypatch.setattr(model_parts, "PART", 64)
    model = {"block_size": [1, 1, 1], "shape": [30, 20, 1], "columns": {"n": list(range(600))}}
    job = {"block_model": model, "economics": {"kind": "block_value", "column": "n"}, "design": {"min_size": [1, 1, 1]}}
    found = cut(api, job_id := api.submit(job), axis="z")
    low, high = np.hsplit(np.array(rectangles(found)), 2)
    assert 35 <= len(low) <= 50 and high - low == pytest.approx(found["tile"], abs=1e-3)
    assert found["value"] == (((low + high) / 2).astype(int) @ (1, 30)).tolist()
    near = cut(api, job_id, axis="z", window="0,0,7,7")
    assert (near["tile"], len(near["value"]), near["unit_value_scale"]) == (None, 49, found["unit_value_scale"])


def stored(database, low, size, numbers):
    model = BlockModel(Grid((0, 0, 0), (1, 1, 1), (100, 100, 100)), Cells(low, size), {"v": Column(numbers)})
    with database.writing() as session:
        return models.add(session, "default", models.pack(Reading(model, "inline"), None))


@pytest.mark.parametrize("order", "CF")
def test_a_model_read_in_parts_is_the_model(database, monkeypatch, order):
    for module, name, small in (blobs, "PIECE", 5000), (model_parts, "SIP", 2000), (model_parts, "PART", 300):
        monkeypatch.setattr(module, name, small)
    low, size = (np.asarray(array, order=order) for array in np.random.default_rng(0).random((2, 1000, 3)))
    parts = model_parts.ModelParts(database, row := stored(database, low, size, low.sum(1)), ["v"])
    whole = BlockModel.joined(list(parts))
    assert (whole.cells.low == low).all() and (whole.cells.size == size).all()
    assert (whole.columns["v"].data == low.sum(1)).all()
    with database.writing() as session:
        blobs.discard(session, row.id)
    with pytest.raises(model_parts.Conflict, match="deleted"):
        list(parts)


def test_a_section_holds_little_of_a_large_model(database):
    low = np.indices((100, 100, 100), float).reshape(3, -1).T
    row = stored(database, low, np.ones_like(low), np.random.default_rng(0).random(len(low)))
    parts = model_parts.ModelParts(database, row, ["v"])
    tracemalloc.start()
    try:
        asked = section.AskedSection(Plane(parts.grid, 1, 50.5), ["v"])
        found = section.section_of(parts, len(low), Economics(value_column="v"), asked)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert len(found.value) == 100 * 100 and peak < 20e6  # The model takes 56 MB.


def test_the_ore_left_is_shown_even_once_the_model_is_deleted(service):
    job = pods_job(service)
    path = f"/v1/jobs/{(job_id := service.solve(job)['job_id'])}"
    for deleted in False, True:
        orebody = expect(service.get(f"{path}/orebody"), 200)
        long = orebody["long_section"]
        volumes = [sum(long[part]) * long["tile"] ** 2 for part in ("ore", "left")]
        assert volumes == pytest.approx([7000, 2000], rel=0.02)
        assert sorted(orebody["unit_value"]) == [10, 30, 90, 100, 100, 100, 100]
        assert sorted(cut(service, job_id, at=65)["value"])[-3:] == [-50, 10, 30]
        assert service.get(f"{path}/section?column=value").status_code == (409 if deleted else 200)
        service.delete(f"/v1/block-models/{job['block_model']['id']}")
