"""Stopes of whole blocks as pieces, and which of them holds each block."""

from collections.abc import Sequence

import numpy as np

from service.mine.geometry.boxes import region_of
from service.mine.geometry.grid import Floats, Grid, Numbers
from service.mine.stopes.pieces import Pieces, box_pieces
from service.mine.stopes.stope import Stope


def pieces_of_blocks(stope: Stope, grid: Grid) -> Floats:
    return box_pieces(np.array(stope.boxes), grid)


def owners_of_blocks(stopes: Sequence[Stope], own: Grid, grid: Grid) -> Numbers:
    if offset := own.offset_of(grid):
        return paint(stopes, grid.shape, offset)
    return Pieces.of({stope.id: pieces_of_blocks(stope, own) for stope in stopes}).owners(own, grid)


def paint(stopes: Sequence[Stope], shape: Sequence[int], offset: Sequence[int] = (0, 0, 0)) -> Numbers:
    """The stope id, or 0, of each block in a part of the result's grid that starts at `offset`."""
    owner = np.zeros(shape, np.int32)
    for stope in stopes:
        for box in stope.boxes:
            spans = zip(region_of(box), offset, strict=True)
            owner[tuple(slice(max(span.start - at, 0), max(span.stop - at, 0)) for span, at in spans)] = stope.id
    return owner
