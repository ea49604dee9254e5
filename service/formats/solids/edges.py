"""How the triangles of a surface meet."""

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import connected_components

from service.mine.geometry.grid import Mask, Numbers


class Edges:
    """Side 3f + n of face f runs from its corner n to the next. Sides between the same two vertices are one edge."""

    def __init__(self, faces: Numbers) -> None:
        start = faces.ravel().astype(np.int64)
        end = np.roll(faces, -1, 1).ravel()
        keys = np.minimum(start, end) << 32 | np.maximum(start, end)
        unique, self.of_side, self.uses = np.unique(keys, return_inverse=True, return_counts=True)
        self.ends = np.column_stack([unique >> 32, unique & 0xFFFFFFFF])
        self.direction = np.where(start < end, 1, -1)
        self.faces = len(faces)

    @property
    def odd(self) -> Mask:
        """The edges at which the surface is open."""
        return np.asarray(self.uses % 2 == 1)

    def pairs(self) -> tuple[Numbers, Numbers]:
        """The two sides of each edge that has just two."""
        sides = np.flatnonzero(self.uses[self.of_side] == 2)
        sides = sides[self.of_side[sides].argsort()]
        return sides[::2], sides[1::2]

    def patches(self) -> Numbers:
        """For each face, a label that it shares with those that it reaches over edges of just two faces."""
        one, other = self.pairs()
        return linked(self.faces, one // 3, other // 3)

    def unbalanced(self, labels: Numbers) -> Numbers:
        """The sides that no side with the same label runs back along. A closed, well-wound surface has none."""
        _, shared = np.unique(labels.astype(np.int64).repeat(3) * len(self.uses) + self.of_side, return_inverse=True)
        return np.flatnonzero(np.bincount(shared, self.direction)[shared])


def linked(count: int, one: Numbers, other: Numbers) -> Numbers:
    """A label for each of `count` things, the same for all that a chain of links joins."""
    links = coo_array((np.ones(len(one), bool), (one, other)), shape=(count, count))
    return np.asarray(connected_components(links, directed=False)[1])


def members(labels: Numbers) -> list[Numbers]:
    """The places of each label that is in use."""
    order = labels.argsort(kind="stable")
    return np.split(order, np.flatnonzero(np.diff(labels[order])) + 1) if len(labels) else []


def distinct_rows(rows: Numbers) -> tuple[Numbers, Numbers]:
    """The first place of each distinct row, and for each row which of those it is. `np.unique` is far slower."""
    order = np.lexsort(rows.T)
    is_new = np.append(True, (np.diff(rows[order], axis=0) != 0).any(1))[: len(rows)]
    which = np.empty(len(rows), np.int64)
    which[order] = np.cumsum(is_new) - 1
    return order[is_new], which
