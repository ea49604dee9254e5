"""The maximum size and the pillars, as they bind the lines of one grid."""

from dataclasses import dataclass

import numpy as np

from service.kernel import Ints, Size
from service.mine.geometry.grid import counts
from service.mine.layouts.freeform.design import Freeform


@dataclass(frozen=True)
class LineRules:
    least: Size
    most: Size  # 0 where no line of the grid is long enough to break the maximum.
    gap: Size  # At least 1.

    @classmethod
    def of(cls, design: Freeform, shape: tuple[int, ...]) -> "LineRules":
        most = np.array(design.max_size or shape)
        # Two runs must fit on a line for a pillar to matter there.
        gap = np.where(np.array(shape) > 2 * np.array(design.min_size), np.clip(design.pillar, 1, shape), 1)
        return cls(design.min_size, counts(most * (most < shape)), counts(gap))

    @property
    def binding(self) -> bool:
        return any(self.most) or max(self.gap) > 1

    def splits(self, axis: int) -> bool:
        """Whether a run can be long enough to break into two runs with a gap between."""
        return not 0 < self.most[axis] <= 2 * self.least[axis]

    @property
    def monotone(self) -> bool:
        """Whether taking a box out of a valid layout always leaves a valid one."""
        return not any(self.splits(axis) and self.gap[axis] > 1 for axis in range(3))

    @property
    def reach(self) -> Size:
        """No single rule ties together blocks that are farther apart than this."""
        return counts(np.max([self.most, self.gap, 2 * np.array(self.least) - 2], 0))

    @property
    def pairwise(self) -> bool:
        """Whether a layout is valid just when no two of its boxes conflict."""
        least, most, gap = map(np.array, (self.least, self.most, self.gap))
        # A chain of boxes, each near enough to the next, must not be able to step over the conflicting distances.
        return self.monotone and bool(((most == 0) | (2 * (most - least) < least + gap)).all())

    def conflicts(self, reach: Ints) -> Ints:
        """The steps within `reach` to boxes on a line with this one, too far off for one run and too near for two."""
        least, most = np.array(self.least), np.array(self.most)
        steps = np.argwhere(np.ones(2 * reach + 1, bool)) - reach
        apart = (abs(steps) > most - least) & (most > 0)
        overlap = abs(steps) < least
        return steps[np.any([apart[:, a] & np.delete(overlap, a, 1).all(1) for a in range(3)], 0)]
