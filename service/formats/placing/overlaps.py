"""Finds sub-cells that hold the same rock."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from service.formats.placing.lattice import ROUNDING
from service.formats.placing.placed import Placed
from service.mine.ground.grid import Floats

MOST_RODS = 80_000_000


@dataclass(frozen=True)
class Faces:
    """Along one axis: the distinct faces in order, as lengths, and which of them each cell starts and ends on."""

    places: Floats
    low: NDArray[np.intp]
    high: NDArray[np.intp]


def check_apart(placed: Placed, axes: Sequence[Faces]) -> None:
    """Cut the cells into rods along the axis with the most faces. On each line, a rod must end before the next."""
    across, up, along = sorted(axes, key=lambda faces: len(faces.places))
    tall = up.high - up.low
    rods, count = (across.high - across.low) * tall, len(along.places)
    if rods.sum(dtype=float) > MOST_RODS or len(across.places) * len(up.places) * count >= 2**63:
        placed.source.findings.warn("overlaps_unchecked", "The cells are too irregular to be checked for overlaps.")
        return
    cell = np.repeat(np.arange(len(rods)), rods)
    right, above = np.divmod(np.arange(len(cell)) - (np.cumsum(rods) - rods)[cell], tall[cell])
    line = ((across.low[cell] + right) * len(up.places) + up.low[cell] + above) * count
    starts, ends = np.sort(line + along.low[cell])[1:], np.sort(line + along.high[cell])[:-1]
    early = np.flatnonzero(starts < ends)
    depth = along.places[ends[early] % count] - along.places[starts[early] % count]
    if len(clashes := early[depth > 2 * ROUNDING]):
        at = starts[clashes[0]]
        one, other = cell[(line + along.low[cell] <= at) & (at < line + along.high[cell])][:2]
        same = all(faces.low[one] == faces.low[other] and faces.high[one] == faces.high[other] for faces in axes)
        kind = "Duplicate" if same else "Overlapping"
        detail = f"{kind} cells: line {placed.table.lines[one]} and {{}} hold the same rock."
        raise placed.fault(np.array([other]), 0, detail)
