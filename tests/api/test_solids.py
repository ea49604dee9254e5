import json
import zlib

import ezdxf
import numpy as np
import pytest
from sqlalchemy import update

from benchmarks.rig.jobs import inline_job, line_job
from service.formats.writers.omf import HEADER
from service.store import retention
from service.store.tables import JobRow, SolidsRow
from tests.support.caller import expect, faults, problem
from tests.support.solids import as_obj, box

CUBE = box([0, 0, 0], [1, 1, 1])
ORIGIN = [412000.1, 6530000.2, 200.3]
SHAPE = (9, 8, 8)
SLICES = {
    "layout": "slices",
    "section_length": 4,
    "levels": {"height": 4},
    "width": {"min": 1, "max": 3},
    "pillar_width": 1,
    "min_dip": 60,
    "max_strike_angle": 20,
    "cost_per_stope": 0.5,
    "dilution": {"footwall": 0.1, "hangingwall": 0.2},
    "access": {"at": [412003, 6529995, 220], "decline_cost": 0.1, "level_cost": 0.3, "drive_cost": 0.05},
}
DESIGNS = {
    "freeform": {"min_size": [1, 1, 1]},  # Its stopes touch themselves and each other along edges.
    "boxes": {"layout": "boxes", "min_size": [2, 2, 2], "max_size": [2, 2, 3], "cost_per_stope": 0.5},
    "slices": SLICES,
}


def upload(client, solids, **options):
    content = solids if isinstance(solids, bytes) else as_obj(solids)
    return expect(client.post("/v1/solids", files={"file": ("mine", content)}, **options), 201)


def turned_job(design):
    values = np.random.default_rng(3).normal(0.1, 1, SHAPE).round(2).ravel().tolist()
    model = {"origin": ORIGIN, "azimuth": 20, "block_size": [1, 1, 1], "shape": SHAPE, "columns": {"value": values}}
    economics = {"kind": "block_value", "column": "value", "missing": -1, "density": {"default": 2.7}}
    return {"block_model": model, "economics": economics, "design": design, "solver": {"gap": 0.05}}


def test_solids_are_listed_read_and_deleted_by_their_tenant_alone(api):
    north, south = api.key_for("north"), api.key_for("south")
    solids = upload(api, {"a": CUBE[1:], "b": CUBE * 2 + 5}, headers=north)
    path = f"/v1/solids/{solids['id']}"
    assert [solids[name] for name in ("format", "solids", "triangles", "volume", "max")] == ["obj", 2, 24, 9, [7] * 3]
    assert [warning["code"] for warning in solids["warnings"]] == ["solids_mended"]
    assert expect(api.get(path, headers=north), 200) == solids
    assert [body["name"] for body in expect(api.get(f"{path}/mesh", headers=north), 200)["bodies"]] == ["a", "b"]
    assert [expect(api.get("/v1/solids", headers=key), 200)["items"] for key in (north, south)] == [[solids], []]
    for method, address in ("GET", path), ("GET", f"{path}/mesh"), ("DELETE", path):
        problem(api.request(method, address, headers=south), 404)
    job = line_job() | {"compare": {"solids": solids["id"]}}
    job["design"] = job["design"] | {"exclude": [{"solids": solids["id"]}]}
    assert faults(api.post("/v1/jobs", json=job, headers=south)).keys() == {
        "/compare/solids",
        "/design/exclude/0/solids",
    }

    job_id = api.submit(job, headers=north)
    assert job_id in problem(api.delete(path, headers=north), 409)["detail"]
    expect(api.post(f"/v1/jobs/{job_id}/cancel", headers=north), 200)
    expect(api.delete(path, headers=north), 204)
    expect(api.delete(f"/v1/jobs/{job_id}", headers=north), 204)
    assert api.rows().keys() == {"api_keys"}


def test_old_solids_go_once_no_job_names_them(api):
    used, _ = upload(api, {"a": CUBE}), upload(api, {"a": CUBE})
    api.post(f"/v1/jobs/{api.submit(line_job() | {'compare': {'solids': used['id']}})}/cancel")
    with api.database.writing() as session:
        session.execute(update(SolidsRow).values(created_at=0))
        retention.expire(session, 1)
    assert [solids["id"] for solids in api.get("/v1/solids").json()["items"]] == [used["id"]]
    with api.database.writing() as session:
        session.execute(update(JobRow).values(finished_at=0))
        retention.expire(session, 1)
    assert not api.rows()


def test_an_open_surface_or_a_wrong_form_is_refused(api):
    assert "'lid'" in faults(api.post("/v1/solids", files={"file": ("a.obj", as_obj({"lid": CUBE[:2]}))}))["/file"]
    assert faults(api.post("/v1/solids", files={"model": ("a.obj", b"")})).keys() == {"/model", "/file"}
    problem(api.post("/v1/solids", json={}), 415)


@pytest.mark.parametrize("layout", DESIGNS)
def test_our_own_solids_score_the_same_as_the_job_that_made_them(service, layout):
    job = turned_job(DESIGNS[layout])
    result = service.solve(job)
    assert len(result["stopes"]) > 1
    near = 1e-4 if layout == "freeform" else 1e-6  # Exports draw its pinched edges a ten-thousandth apart.
    for export in "stopes.dxf", "stopes-3dface.dxf", "stopes.obj", "stopes.stl", "stopes.omf":
        solids = upload(service, service.get(f"/v1/jobs/{result['job_id']}/exports/{export}").content)
        # The lines of the drives and the decline are no solids, and the reader says so.
        assert all("'DRIVES'" in warning["detail"] for warning in solids["warnings"])
        comparison = service.solve(job | {"compare": {"solids": solids["id"]}, "solver": {"gap": 1}})["comparison"]
        assert comparison["value"] == pytest.approx(result["objective"], rel=near)
        for ours, theirs in zip(result["stopes"], comparison["stopes"], strict=True):
            assert theirs["name"] == f"STOPE_{ours['id']:04}"
            for figure in "value", "volume", "tonnes", "planned_dilution":
                assert theirs[figure.replace("planned_dilution", "waste_fraction")] == pytest.approx(
                    ours[figure], rel=near, abs=10 * near
                )


@pytest.mark.parametrize(("missing", "absent_worth"), [(None, 0), (-3, -3)])
def test_a_solid_is_valued_as_drawn_and_warned_of_if_it_leaves_the_model_or_overlaps(service, missing, absent_worth):
    drawn = {"half": box([0.5, 0, 0], [2, 1, 0.5]), "beyond": box([1.5, 0, 0], [5, 1, 1])}
    job = inline_job([4, -2, None, 6], [4, 1, 1], [1, 1, 1], compare={"solids": upload(service, drawn)["id"]})
    job["economics"] |= {"missing": missing} if missing else {}
    result = service.solve(job)
    figures = [[each["value"], each["volume"], each["waste_fraction"]] for each in result["comparison"]["stopes"]]
    assert np.allclose(figures, [[0, 0.75, 2 / 3], [5 + 2 * absent_worth, 3.5, 2.5 / 3.5]])
    told = {warning["code"]: warning["detail"] for warning in result["warnings"]}
    assert "'half' with 'beyond'" in told["solids_overlap"] and ": 'beyond'." in told["solids_outside_model"]
    assert ("solids_in_absent_rock" in told) == (missing is None)
    steps = service.get(f"/v1/jobs/{result['job_id']}/progress").json()["items"]
    assert [step["phase"] for step in steps][:3] == ["reading", "valuing", "comparing"]


@pytest.mark.parametrize(("standoff", "left"), [(0, 5), (0.5, 5), (0.6, 3)])
def test_a_block_layout_keeps_out_of_the_blocks_that_solids_reach(service, standoff, left):
    void = upload(service, {"void": box([2.5, 0.4, 0.4], [3.5, 0.6, 0.6])})["id"]
    design = {"min_size": [1, 1, 1], "exclude": [{"solids": void, "standoff": standoff}]}
    result = service.solve(inline_job([1] * 7, [7, 1, 1], [], design=design))
    assert result["objective"] == result["bound"] == left
    assert result["design"]["exclude"] == design["exclude"]


def test_omf_has_a_surface_with_figures_for_each_stope_and_dxf_can_be_all_3dfaces(service, tmp_path):
    result = service.solve(turned_job(DESIGNS["boxes"]))
    exports = f"/v1/jobs/{result['job_id']}/exports"
    content = service.get(f"{exports}/stopes.omf").content
    objects = json.loads(content[HEADER.unpack_from(content)[3] :])

    def array(id):
        place = objects[id]["array"]
        return np.frombuffer(zlib.decompress(content[place["start"] :][: place["length"]]), place["dtype"])

    (project,) = (each for each in objects.values() if each["__class__"] == "Project")
    for stope, element in zip(result["stopes"], map(objects.get, project["elements"]), strict=True):
        geometry = objects[element["geometry"]]
        corners = array(geometry["vertices"]).reshape(-1, 3)[array(geometry["triangles"]).reshape(-1, 3)]
        assert np.linalg.det(corners - ORIGIN).sum() / 6 == pytest.approx(stope["volume"])
        figures = {objects[id]["name"]: array(objects[id]["array"]).tolist() for id in element["data"]}
        assert all(figures[name] == [stope[name]] * 12 for name in ("id", "value", "tonnes", "waste_fraction"))

    (tmp_path / "faces.dxf").write_bytes(service.get(f"{exports}/stopes-3dface.dxf").content)
    kinds = [entity.dxftype() for entity in ezdxf.readfile(tmp_path / "faces.dxf").modelspace()]
    assert kinds == ["3DFACE"] * 6 * len(result["stopes"])
