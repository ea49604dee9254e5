"""Finds the bearing of a grid that states none, from its centroids in plan."""

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import KDTree

from service.formats.placing.lattice import ROUNDING, last_digit, simplest
from service.mine.ground.grid import Floats, turning

MOST_POINTS = 400_000
ALIKE = 0.1  # Between two directions, once they are raised to the fourth power: about a degree and a half.


def guess_azimuths(points: Floats) -> list[float]:
    """Bearings within ±45 degrees of the rows that the points form, the likeliest first."""
    east, north = (points[:: len(points) // MOST_POINTS + 1, :2] - points[0, :2]).T
    plan = east + 1j * north
    plan = plan[np.unique(plan.round(4), return_index=True)[1]]
    if len(plan) < 3:
        return []
    flat = np.column_stack([plan.real, plan.imag])
    # The very nearest point to a sub-cell is often a diagonal away, so a few are asked.
    some = slice(None, None, len(plan) // 20_000 + 1)
    nearest = KDTree(flat).query(flat[some], min(4, len(plan)))[1][:, 1:]
    steps = (plan[nearest] - plan[some, None]).ravel()
    # Raised to the fourth power, the four directions of a grid become one.
    turns, azimuths = (steps / np.abs(steps)) ** 4, list[float]()
    # Rounding can repeat along a grid, so it does not average out. This much of a turn is lost in it.
    doubt = np.degrees(last_digit(points[:, 0]) / np.abs(plan - np.median(flat, 0) @ [1, 1j]).max() / 2) + 1e-6
    while len(turns) and len(azimuths) < 3:
        alike = _commonest(turns)
        rough = -np.degrees(np.angle(turns[alike].mean())) / 4
        azimuth = _sharpened(rough, flat, float(np.median(np.abs(steps[alike]))))
        azimuths.append(simplest(azimuth - doubt, azimuth + doubt))
        turns, steps = turns[~alike], steps[~alike]
    return azimuths


def _commonest(turns: NDArray[np.complex128]) -> NDArray[np.bool_]:
    return max((np.abs(turns - turn) < ALIKE for turn in turns[:: len(turns) // 50 + 1]), key=np.count_nonzero)


def _sharpened(azimuth: float, flat: Floats, step: float) -> float:
    """One step gives the angle roughly. The drift of ever farther points from their rows sharpens it."""
    centred = flat - flat[np.argmin(np.hypot(*(flat - np.median(flat, 0)).T))]
    distance = np.hypot(*centred.T)
    for reach in 6, 24, 100, np.inf:
        local = centred[distance <= reach * step] @ turning(azimuth)[:2, :2].T
        drift = lever = 0.0
        for axis, sign in (0, 1), (1, -1):
            ordered = local[np.argsort(local[:, axis])]
            row = np.append(0, np.cumsum(np.diff(ordered[:, axis]) > min(step / 20, 10 * ROUNDING)))
            offsets = [places - (np.bincount(row, places) / np.bincount(row))[row] for places in ordered.T]
            drift += sign * offsets[axis] @ offsets[1 - axis]
            lever += offsets[1 - axis] @ offsets[1 - axis]
        if lever > step**2 / 4:
            azimuth += np.degrees(drift / lever)
    return azimuth
