"""The range across strike that a level's crosscut reaches, in which the middle of each stope's floor must lie."""

from typing import NamedTuple

import numpy as np

from service.kernel import Floats
from service.mine.layouts.slices.design import Slice
from worker.optimiser.slices.quality import Margin
from worker.optimiser.slices.tables import Lattice
from worker.optimiser.slices.worth import barring

QUARTERS = 4  # In a step. A middle is the mean of four corners.


def middle_of(stope: Slice) -> int:
    return round(QUARTERS * stope.middle)


class Window(NamedTuple):
    """In quarters of a step, with both ends included."""

    low: int
    high: int

    def holds(self, stope: Slice) -> bool:
        return self.low <= middle_of(stope) <= self.high

    def covers(self, other: "Window") -> bool:
        return self.low <= other.low and other.high <= self.high

    def bar(self, worth: Floats, lattice: Lattice, widths: tuple[int, int]) -> Floats:
        """Bar the walls of no stope in the window. A wall's own middle is half a width from its stope's."""
        own = 2 * _half_middles(lattice)
        near, far = (width * QUARTERS // 2 for width in widths)
        low_walls = (own + far < self.low) | (own + near > self.high)
        high_walls = (own - near < self.low) | (own - far > self.high)
        return barring(worth, np.stack([low_walls, high_walls] * (len(worth) // 2)))

    def margin(self, lattice: Lattice, widths: tuple[int, int], sides: int, low_end: bool) -> Margin:
        halves = np.broadcast_to(_half_middles(lattice), lattice.shape)
        beyond = np.stack([-halves, halves - (self.low if low_end else self.high)] * (sides // 2)).astype(float)
        return Margin(beyond if low_end else -beyond, QUARTERS * widths[1])


def _half_middles(lattice: Lattice) -> Floats:
    """Those of a stope's two walls add up to its middle."""
    places, turns, _ = lattice.axes
    return np.asarray(2 * places + turns)
