import dataclasses

from benchmarks.rig.processes import ROOT
from service.settings import PREFIX, Settings


def test_the_operators_page_lists_every_setting():
    page = (ROOT / "docs/operations.md").read_text()
    assert [field.name for field in dataclasses.fields(Settings) if f"`{PREFIX}{field.name.upper()}`" not in page] == []
