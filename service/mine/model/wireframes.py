"""The closed solids of one uploaded file: mined voids, development, or a planner's stopes. Or else an open surface."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from service.mine.geometry.grid import Floats, Grid, Lengths, Numbers
from service.mine.notice import Fault, Findings, Notice

SolidsKind = Literal["solids", "surface"]


@dataclass(frozen=True)
class Wireframe:
    """One body, with any hollows in it. A solid in several pieces is several bodies of one name."""

    name: str
    vertices: Floats  # [n, 3], in world coordinates.
    triangles: Numbers  # [m, 3] vertices. A solid's close, and run anticlockwise as seen from outside.

    def surface(self, grid: Grid) -> Floats:
        """Its triangles' corners, [m, 3, 3], in a grid's local frame."""
        return grid.to_local(self.vertices)[self.triangles]


Wireframes = Sequence[Wireframe]


@dataclass(frozen=True)
class SolidsSummary:
    name: str | None  # Of the uploaded file.
    format: str
    solids: int
    triangles: int
    volume: float
    min: Lengths
    max: Lengths
    warnings: Sequence[Notice]
    kind: SolidsKind = "solids"


@dataclass(frozen=True)
class SolidsFile:
    summary: SolidsSummary
    bodies: Wireframes


Uploads = Mapping[str, SolidsFile]  # By id.


def find_solids(
    id: str, pointer: str, uploads: Uploads, findings: Findings, kind: SolidsKind = "solids"
) -> SolidsFile | None:
    if id not in uploads:
        findings.faults.append(no_solids(id, pointer))
    elif uploads[id].summary.kind != kind:
        needed = 'a surface. Upload it with the options {"kind": "surface"}' if kind == "surface" else "closed solids"
        findings.fault(
            pointer, "conflict", f"{id} was uploaded as {uploads[id].summary.kind}, and this needs {needed}."
        )
        return None
    return uploads.get(id)


def no_solids(id: str, pointer: str) -> Fault:
    return Fault(pointer, "not_found", f"There are no solids with the id {id!r}. Upload them to /v1/solids.")
