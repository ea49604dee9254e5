"""The closed solids of one uploaded file: mined voids, development, or a planner's stopes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from service.mine.geometry.grid import Floats, Grid, Lengths, Numbers
from service.mine.notice import Fault, Findings, Notice


@dataclass(frozen=True)
class Wireframe:
    """One body, with any hollows in it. A solid in several pieces is several bodies of one name."""

    name: str
    vertices: Floats  # [n, 3], in world coordinates.
    triangles: Numbers  # [m, 3] vertices. They close, and run anticlockwise as seen from outside.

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


@dataclass(frozen=True)
class SolidsFile:
    summary: SolidsSummary
    bodies: Wireframes


Uploads = Mapping[str, SolidsFile]  # By id.


def find_solids(id: str, pointer: str, uploads: Uploads, findings: Findings) -> SolidsFile | None:
    if id not in uploads:
        findings.faults.append(no_solids(id, pointer))
    return uploads.get(id)


def no_solids(id: str, pointer: str) -> Fault:
    return Fault(pointer, "not_found", f"There are no solids with the id {id!r}. Upload them to /v1/solids.")
