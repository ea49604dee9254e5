"""Kernels are ready before a job starts, and only those of its layout if that is all that will be asked."""

import contextlib
import itertools
import os
import subprocess
import sys

import numpy as np
import pytest

from benchmarks.rig.jobs import inline_job
from benchmarks.rig.processes import ROOT
from service.mine.layouts.table import LAYOUTS
from service.runtime.warming import WITHOUT_ZONES, Warming
from tests.support.effort import on_one_database
from tests.support.solids import as_obj, box
from tests.support.solves import solve_server
from worker.optimiser.warm_up import PARTS
from worker.supervisor import Supervisor

LATE = "kernel not warmed up"
SIDE = 7
VALUES = np.random.default_rng(0).normal(-0.3, 1, SIDE**3).round(2).tolist()
ZONE = {"exclude": [{"min": [0, 0, 0], "max": [2, 2, 2], "standoff": 1}]}
FREEFORM = {"min_size": [2, 2, 2]}
PILLARED = FREEFORM | {"max_size": [3, 3, 3], "pillar": [1, 1, 1]} | ZONE
BOXES = {"layout": "boxes", "min_size": [2, 2, 2], "max_size": [3, 3, 4]}
SLICES = {
    "layout": "slices",
    "section_length": 3,
    "levels": {"height": 4},
    "width": {"min": 2, "max": 4},
    "pillar_width": 1,
    "min_dip": 60,
    "max_strike_angle": 20,
}
TRANSVERSE = SLICES | {"transverse": {"secondary_length": 2}, "dilution": {"footwall": 0.2}, "max_waste_fraction": 0.6}
PANELS = {"layout": "panels", "size": [3, 2], "height": {"min": 2, "max": 4}, "parting": 1, "max_slope": [20, 20]}
DESIGNS = {
    "freeform": [FREEFORM, PILLARED],
    "boxes": [
        BOXES,
        BOXES | {"pillar": [1, 1, 1], "cost_per_stope": 0.5} | ZONE,
        BOXES | {"pillar": [1, 1, 0], "levels": {"height": 4, "base": "auto"}},
    ],
    "slices": [SLICES, SLICES | ZONE, TRANSVERSE],
    "panels": [PANELS, PANELS | ZONE | {"continuity": {}}],
}


@contextlib.contextmanager
def launcher_for(layout, monkeypatch):
    for name, value in ({"PYTHONPATH": str(ROOT)} | Warming(layout).environment()).items():
        monkeypatch.setenv(name, value)
    with solve_server() as launcher:
        yield launcher


def solve(api, launcher, design, method=None, **more):
    """It ends by its gap and not by the clock, so that a slow machine reaches the same kernels."""
    solver = {"time_limit": 20, "gap": 0.2 if design is PILLARED else 0.02} | ({"method": method} if method else {})
    job = inline_job(VALUES, [SIDE] * 3, [], design=design, solver=solver, **more)
    job_id = api.submit(job)
    assert Supervisor(api.claim(), api.settings, api.database, lambda: False).run(launcher) == "succeeded"
    assert api.result(job_id)["stopes"]


def test_every_layout_has_a_warm_up_and_designs_to_try_it():
    assert PARTS.keys() == DESIGNS.keys() == LAYOUTS.keys()


@on_one_database
@pytest.mark.parametrize("layout", DESIGNS)
def test_a_warmed_layout_needs_no_other_kernel(api, layout, monkeypatch, capfd):
    usual, *others = LAYOUTS[layout].methods
    with launcher_for(layout + WITHOUT_ZONES, monkeypatch) as launcher:
        solve(api, launcher, DESIGNS[layout][0])
    trials = [*itertools.product(DESIGNS[layout], [usual]), *itertools.product(DESIGNS[layout][:1], others)]
    with launcher_for(layout, monkeypatch) as launcher:
        for design, method in trials:
            solve(api, launcher, design, method)
        void = api.post("/v1/solids", files={"file": ("void.obj", as_obj({"void": box([0, 0, 0], [2, 2, 2])}))})
        solids = {"solids": void.json()["id"]}
        solve(api, launcher, DESIGNS[layout][0] | {"exclude": [solids | {"standoff": 1}]}, compare=solids)
        assert LATE not in capfd.readouterr().err
        if layout == "slices":  # It has none of the kernels of `boxes`, which shows that a latecomer is noticed.
            solve(api, launcher, BOXES)
            assert LATE in capfd.readouterr().err


KERNELS = """
from service.kernel import kernel

@kernel
def double(number):
    return 2 * number

def whole():
    assert double(2) == 4

def real():
    assert double(0.25) == 0.5
"""
WARM = """
import kernels
from worker.optimiser.warm_up import PARTS
from worker.solve.compiling import warm_up

PARTS["made up"] = kernels.whole, kernels.real
warm_up("made up", lambda compiled, parts: print(f"{compiled}/{parts}"))
print("loaded", len(kernels.double.stats.cache_hits))
"""


def test_children_compile_what_is_missing_and_the_parent_only_loads_it(tmp_path):
    (tmp_path / "kernels.py").write_text(KERNELS)
    environment = os.environ | {"PYTHONPATH": f"{ROOT}{os.pathsep}{tmp_path}", "NUMBA_CACHE_DIR": str(tmp_path)}

    def start():
        return subprocess.check_output([sys.executable, "-c", WARM], env=environment, text=True).splitlines()

    assert start() == ["0/2", "1/2", "2/2", "loaded 2"]
    assert start() == ["loaded 2"]


def test_a_command_hears_the_latest_progress(tmp_path):
    warming = Warming("slices", str(tmp_path / "progress"))
    assert warming.progress() is None
    warming.report(0, 2)
    warming.report(1, 2)
    assert warming.progress() == "1 of 2 parts done"
