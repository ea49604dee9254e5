"""The cache of machine code, over a small package of kernels that is run in fresh processes."""

import importlib
import json
import os
import subprocess
import sys

import pytest

from benchmarks.rig.processes import ROOT
from service.kernel.sources import modules_behind

FILES = {
    "__init__": "",
    "rates": "RATE = 2",
    "prices": "from pit.rates import RATE\nPRICE = 10 * RATE",
    "shapes": "from typing import NamedTuple\nclass Block(NamedTuple):\n    ore: int\n    waste: int",
    "called": "from service.kernel import kernel\n@kernel\ndef tonnes(ore):\n    return ore + 1",
    "helpers": "from service.kernel import step\n@step\ndef cost(waste):\n    return waste",
    "words": "NAME = 'pit'",
    "caller": """
from pit import helpers
from pit.called import tonnes
from pit.prices import PRICE
from pit.words import NAME
from service.kernel import kernel
from .shapes import Block

@kernel
def value(block: Block):
    return PRICE * tonnes(block.ore) - helpers.cost(block.waste)
""",
}
RUN = """
from pit.caller import Block, value
print([value(Block(ore=3, waste=5)), len(value.stats.cache_hits)])
"""


@pytest.fixture
def pit(tmp_path):
    (folder := tmp_path / "pit").mkdir()
    for name, source in FILES.items():
        (folder / f"{name}.py").write_text(source)
    return folder


def run(pit, **settings):
    """The kernel's answer, and whether it came from the cache."""
    inherited = {name: value for name, value in os.environ.items() if name != "NUMBA_CACHE_DIR"}
    environment = inherited | {"PYTHONPATH": f"{ROOT}{os.pathsep}{pit.parent}"} | settings
    answer, hits = json.loads(subprocess.check_output([sys.executable, "-B", "-c", RUN], env=environment))
    return answer, bool(hits)


def edit(path, old, new):
    path.write_text(path.read_text().replace(old, new))


def test_a_change_to_only_a_called_kernel_is_seen(pit):
    assert run(pit) == (75, False)
    edit(pit / "words.py", "pit", "mine")
    assert run(pit) == (75, True)
    edit(pit / "called.py", "ore + 1", "ore + 2")
    assert run(pit) == (95, False)
    assert len(list(pit.glob("__pycache__/*.value.*"))) == 1


def test_a_kernel_depends_on_the_files_that_it_reaches_and_no_others(pit, monkeypatch):
    monkeypatch.syspath_prepend(pit.parent)
    modules = modules_behind(importlib.import_module("pit.caller").value.py_func)
    assert "service.kernel" in modules
    assert {name for name in modules if name.startswith("pit.")} == {
        f"pit.{name}" for name in ("caller", "called", "helpers", "prices", "rates", "shapes")
    }


def test_the_order_of_an_arguments_fields_is_seen_though_the_kernel_never_names_its_class(pit):
    edit(pit / "caller.py", "block: Block", "block")
    assert run(pit) == (75, False)
    edit(pit / "shapes.py", "ore: int\n    waste: int", "waste: int\n    ore: int")
    assert run(pit) == (75, False)


def test_a_read_only_install_uses_the_users_cache_and_survives_a_cut_file(pit, tmp_path):
    (pit / "__pycache__").touch()  # A file in the folder's place stops even root.
    home = {"XDG_CACHE_HOME": str(tmp_path / "home")}
    assert run(pit, **home) == (75, False)
    (saved,) = (tmp_path / "home").rglob("*.value.*")
    saved.write_bytes(saved.read_bytes()[:100])
    assert run(pit, **home) == (75, False)
    assert saved.stat().st_size > 100


def test_with_nowhere_to_write_a_kernel_still_runs(pit):
    (pit / "__pycache__").touch()
    assert run(pit, XDG_CACHE_HOME=str(pit / "__pycache__")) == (75, False)


READ_ONLY = """
import errno, tempfile
def refuse(*_, **__):
    raise OSError(errno.EROFS, "Read-only file system")
tempfile.TemporaryFile = refuse  # How numba tries a folder. No permission would stop root.
"""


def test_what_an_image_compiled_is_loaded_from_its_read_only_folder(pit, tmp_path):
    image = {"NUMBA_CACHE_DIR": str(tmp_path / "image")}
    assert run(pit, **image) == (75, False)
    (tmp_path / "sitecustomize.py").write_text(READ_ONLY)
    assert run(pit, **image) == (75, True)
