"""An exclusion zone as convex pieces in the frame: the boxes that it is made of, or the triangles around it."""

import itertools
from collections.abc import Sequence
from typing import Self

import numpy as np

from service.mine.geometry.grid import Floats, Numbers, turning
from service.mine.geometry.standoff import Prisms
from service.mine.layouts.slices.shapes import END, SIDE, TOP
from service.mine.stopes.pieces import FACES

BOX_CORNERS = 2 * np.column_stack([SIDE, END, TOP]) - 1
BOX_FACES = np.array(FACES)
TRIANGLE_FACES = np.array([[0, 1, 2, 2]])


def edges_of(faces: Numbers) -> Numbers:
    pairs = (pair for ring in faces.tolist() for pair in itertools.pairwise([*ring, ring[0]]))
    return np.array(sorted({(min(pair), max(pair)) for pair in pairs if pair[0] != pair[1]}))


class KeptOut:
    """`pieces` is [piece, corner, axis], and `faces` lists four corners for each face of a piece.

    Triangles are only a skin, so `solids` holds the closed surfaces whose inside is kept out too.
    """

    def __init__(self, pieces: Floats, faces: Numbers, standoff: float, solids: Sequence[Floats] = ()) -> None:
        self.faces = faces
        self.edges = edges_of(faces)
        self.standoff = float(standoff)
        self.solids = solids
        self.pieces = pieces[np.argsort(pieces[:, :, 1].min(1))]
        self.low, self.high = self.pieces.min(1) - standoff, self.pieces.max(1) + standoff
        self._starts, self._longest = self.low[:, 1].copy(), (self.high - self.low)[:, 1].max(initial=0)

    @classmethod
    def of_boxes(cls, boxes: Prisms, standoff: float) -> Self:
        corners = boxes.centres[:, None] + (boxes.halves[:, None] * BOX_CORNERS) @ turning(boxes.turn)
        return cls(corners, BOX_FACES, standoff)

    @classmethod
    def of_solids(cls, surfaces: Sequence[Floats], standoff: float) -> Self:
        return cls(np.concatenate([np.empty((0, 3, 3)), *surfaces]), TRIANGLE_FACES, standoff, surfaces)

    def near(self, low: Floats, high: Floats) -> Floats:
        """The pieces that may, with the standoff, enter this box."""
        along = slice(*np.searchsorted(self._starts, [low[1] - self._longest, high[1]]))
        return np.asarray(self.pieces[along][((self.high[along] > low) & (self.low[along] < high)).all(1)])
