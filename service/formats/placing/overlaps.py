"""Finds sub-cells that hold the same rock."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from service.formats.placing.placed import Placed
from service.formats.placing.rounding import ROUNDING
from service.formats.shared.source import Source
from service.mine.geometry.grid import Floats

MOST_RODS = 80_000_000
MOST_PLACES = 2**63  # Each crossing of three faces gets a number, which must fit an integer.


@dataclass(frozen=True)
class Faces:
    """Along one axis: the distinct faces in order, as lengths, and which of them each cell starts and ends on."""

    places: Floats
    low: NDArray[np.intp]
    high: NDArray[np.intp]

    @property
    def spans(self) -> NDArray[np.intp]:
        """How many of the gaps between faces each cell covers."""
        return self.high - self.low


@dataclass(frozen=True)
class Rods:
    """The cells, cut into rods along one axis. The lines of rods are laid end to end, and their faces numbered."""

    cell: NDArray[np.intp]
    start: NDArray[np.intp]
    end: NDArray[np.intp]

    @classmethod
    def cut(cls, across: Faces, up: Faces, along: Faces) -> "Rods":
        per_cell = across.spans * up.spans
        cell = np.repeat(np.arange(len(per_cell)), per_cell)
        first_of_cell = np.cumsum(per_cell) - per_cell
        right, above = np.divmod(np.arange(len(cell)) - first_of_cell[cell], up.spans[cell])
        line_start = ((across.low[cell] + right) * len(up.places) + up.low[cell] + above) * len(along.places)
        del right, above  # Each is as large as the result.
        return cls(cell, line_start + along.low[cell], line_start + along.high[cell])

    def first_clash(self, along: Faces) -> tuple[int, int] | None:
        """Two cells whose rods overlap by more than rounding. On each line, a rod must end before the next starts."""
        starts = np.sort(self.start)[1:]
        ends = np.sort(self.end)[:-1]
        early = np.flatnonzero(starts < ends)
        faces = len(along.places)
        depth = along.places[ends[early] % faces] - along.places[starts[early] % faces]
        if not len(clashes := early[depth > 2 * ROUNDING]):
            return None
        at = starts[clashes[0]]
        one, other = self.cell[(self.start <= at) & (at < self.end)][:2]
        return one, other


def find_clash(axes: Sequence[Faces], source: Source) -> tuple[int, int] | None:
    across, up, along = sorted(axes, key=lambda faces: len(faces.places))  # That gives the fewest rods.
    rods = (across.spans * up.spans).sum(dtype=float)
    places = math.prod(len(faces.places) for faces in axes)
    if rods > MOST_RODS or places >= MOST_PLACES:
        source.warn("overlaps_unchecked", "The cells are too irregular to be checked for overlaps.")
        return None
    return Rods.cut(across, up, along).first_clash(along)


def check_apart(placed: Placed, axes: Sequence[Faces]) -> None:
    if clash := find_clash(axes, placed.source):
        one, other = clash
        same = all(faces.low[one] == faces.low[other] and faces.high[one] == faces.high[other] for faces in axes)
        kind = "Duplicate" if same else "Overlapping"
        detail = f"{kind} cells: line {placed.table.lines[one]} and {{}} hold the same rock."
        raise placed.fault(np.array([other]), 0, detail)
