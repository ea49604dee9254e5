"""The axes of a model that is turned about more than the vertical."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from service.mine.geometry.grid import Floats, turning

X, Y, Z = range(3)
Turn = tuple[int, float]  # An axis, and the degrees clockwise about it as seen from its positive end.


@dataclass(frozen=True)
class Tilt:
    """One way in which a file's rows may lie."""

    axes: Floats  # A row for each: its direction in the world.
    # If the rows are along those axes already: a point among them, and where that is in the world.
    anchor: tuple[Sequence[float], Sequence[float]] | None = None


def axes_after(turns: Sequence[Turn]) -> Floats:
    """Each turn is about an axis as the turns before have left it."""
    axes = np.eye(3)
    for axis, degrees in turns:
        axes = np.roll(turning(degrees), axis + 1, (0, 1)) @ axes
    return axes


def either_way(turns: Sequence[Turn]) -> list[Tilt]:
    """For rows in world coordinates, which show by themselves which way each angle runs. The likeliest is first."""
    ways = ([(axis, degrees), (axis, -degrees)] if degrees % 180 else [(axis, degrees)] for axis, degrees in turns)
    return [Tilt(axes_after(each)) for each in itertools.product(*ways)]


def is_tilted(turns: Sequence[Turn]) -> bool:
    return any(axis != Z and degrees % 360 for axis, degrees in turns)
