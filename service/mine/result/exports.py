"""The files that a job's result is exported as."""

from collections.abc import Mapping
from typing import Any

from service.mine.pointer import value_at

ALWAYS = (
    "report.html",
    "stopes.dxf",
    "stopes-3dface.dxf",
    "stopes.obj",
    "stopes.stl",
    "stopes.omf",
    "stopes-named.dxf",
    "stopes-named.obj",
    "stopes-named.stl",
    "stopes.csv",
    "blocks.csv",
    "reconciliation.csv",
)
ONLY_WITH = {
    "levels.csv": "/design/levels",
    "classes.csv": "/report/by",
    "reserve.csv": "/report/reserve",
    "realisations.csv": "/economics/realisations",
}


def exports_of(request: Mapping[str, Any]) -> list[str]:
    """Those that would say something for this job."""
    return [*ALWAYS, *(name for name, pointer in ONLY_WITH.items() if value_at(request, pointer))]
