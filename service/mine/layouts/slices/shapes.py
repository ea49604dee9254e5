"""The geometry of many `slices` stopes at once. A layout may have tens of thousands."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Self, TypeVar

import numpy as np

from service.mine.geometry.grid import Floats, Numbers
from service.mine.layouts.slices.design import Slice, Slices

Item = TypeVar("Item")

AT_ONCE = 500  # Stopes, each with a list of its cells.
# A stope's eight corners: anticlockwise round its floor seen from above, then likewise round its back.
END, TOP, SIDE = np.array([(end, top, side) for top in (0, 1) for end, side in ((0, 0), (0, 1), (1, 1), (1, 0))]).T


def in_batches(items: Sequence[Item]) -> Iterator[Sequence[Item]]:
    return (items[first : first + AT_ONCE] for first in range(0, len(items), AT_ONCE))


@dataclass(frozen=True)
class Shapes:
    """In the frame, one entry for each stope."""

    start: Floats
    length: Floats
    floor: Floats
    rise: Floats
    walls: Floats  # x by [stope, section end, floor or back, low or high wall].

    @classmethod
    def of(cls, stopes: Sequence[Slice], design: Slices) -> Self:
        """Before dilution."""
        tubes = np.array([(s.tube.start, s.tube.length, s.tube.floor, s.tube.rise) for s in stopes]).reshape(-1, 4)
        steps = [
            wall.place + end * wall.turn + top * wall.lean
            for stope in stopes
            for end, top, wall in itertools.product((0, 1), (0, 1), (stope.low, stope.high))
        ]
        start, length, floor, rise = tubes.T
        return cls(start, length, floor, rise, np.reshape(steps, (-1, 2, 2, 2)) * float(design.step))

    @classmethod
    def from_corners(cls, corners: Floats) -> Self:
        """It reads y and z from two corners alone, so compare `corners()` to see that the rest agree."""
        walls = np.empty((len(corners), 2, 2, 2))
        walls[:, END, TOP, SIDE] = corners[..., 0]
        _, start, floor = corners[:, 0].T
        _, end, back = corners[:, 6].T
        return cls(start, end - start, floor, back - floor, walls)

    def diluted(self, stopes: Sequence[Slice], design: Slices) -> Self:
        skins = np.array(
            [
                (0.0 if wall.is_shared else design.skin(is_high, wall.lean)) * (1 if is_high else -1)
                for stope in stopes
                for is_high, wall in ((False, stope.low), (True, stope.high))
            ]
        )
        return replace(self, walls=self.walls + (skins.reshape(-1, 2) * self.slants(design))[:, None, None])

    def slants(self, design: Slices) -> Floats:
        """[stope, low or high wall]"""
        first = self.walls[:, 0, 0]
        turns, leans = (np.rint((far - first) / design.step) for far in (self.walls[:, 1, 0], self.walls[:, 0, 1]))
        return design.slants(turns, leans, self.length[:, None], self.rise[:, None])

    def back_radii(self) -> Floats:
        ends = self.widths[:, :, 1].sum(1)
        sides = np.hypot(self.walls[:, 1, 1] - self.walls[:, 0, 1], self.length[:, None]).sum(1)
        return np.asarray(ends / 2 * self.length / (ends + sides))

    def middles(self) -> Floats:
        """The x of the middle of each floor."""
        return np.asarray(self.walls[:, :, 0].mean((1, 2)))

    def walls_at(self, stopes: Numbers, y: Floats, z: Floats) -> Floats:
        """[n, low or high wall]: the x of the walls of these stopes, each at its own y and z."""
        walls = self.walls[stopes]
        along = (y - self.start[stopes]) / self.length[stopes]
        up = (z - self.floor[stopes]) / self.rise[stopes]
        first = walls[:, 0, 0]
        return np.asarray(first + along[:, None] * (walls[:, 1, 0] - first) + up[:, None] * (walls[:, 0, 1] - first))

    def peeled(self, depth: float) -> "Shapes":
        """With a skin of this depth taken off every face, along the frame's axes."""
        turns = (self.walls[:, 1:, :1] - self.walls[:, :1, :1]) / self.length.reshape(-1, 1, 1, 1)
        leans = (self.walls[:, :1, 1:] - self.walls[:, :1, :1]) / self.rise.reshape(-1, 1, 1, 1)
        inward = np.array([depth, -depth])
        walls = self.walls + inward + turns * inward[:, None, None] + leans * inward[:, None]
        return Shapes(self.start + depth, self.length - 2 * depth, self.floor + depth, self.rise - 2 * depth, walls)

    @property
    def widths(self) -> Floats:
        """[stope, section end, floor or back]"""
        return self.walls[..., 1] - self.walls[..., 0]

    def volumes(self) -> Floats:
        return np.asarray(self.widths.mean((1, 2)) * self.length * self.rise)

    def surfaces(self) -> Floats:
        """The area of the box around each, which is near enough for a tolerance."""
        across = np.ptp(self.walls, (1, 2, 3))
        return np.asarray(2 * (across * (self.length + self.rise) + self.length * self.rise))

    def corners(self) -> Floats:
        """[stope, corner, axis]"""
        y = self.start[:, None] + END * self.length[:, None]
        z = self.floor[:, None] + TOP * self.rise[:, None]
        return np.stack([self.walls[:, END, TOP, SIDE], y, z], 2)
