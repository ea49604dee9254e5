"""Finds the bearing of a grid that states none, from its centroids in plan."""

import numpy as np
import scipy  # Its parts load when first used, which spares every other process.
from numpy.typing import NDArray

from service.formats.placing.placed import Rows
from service.formats.placing.rounding import ROUNDING, last_digit, simplest, stride, thinned
from service.mine.geometry.grid import Floats, turning

Plan = NDArray[np.complex128]  # Points or steps in plan, as east + i × north.

MOST_POINTS = 400_000
MOST_STARTS = 20_000  # The points whose neighbours are looked up.
MOST_INDEXED = 100_000
MOST_TRIALS = 50  # The steps whose direction is tried for the commonest.
MOST_BEARINGS = 3
NEIGHBOURS = 3  # The very nearest point to a sub-cell is often a diagonal away, so a few are asked.
PLAN_DECIMALS = 4  # Points that agree to these are one above the other.
ALIKE = 0.1  # Between two directions, once they are raised to the fourth power: about a degree and a half.
REACHES = (6, 24, 100, np.inf)  # In steps from the middle of the model.
NO_TURN, LEAST_DOUBT = 1e-4, 1e-6  # In degrees.
AZIMUTH_DECIMALS = 9


def likely_azimuths(rows: Rows) -> list[float]:
    """The likeliest first, and none if the grid is likeliest to be upright.

    Points give a bearing only to within a right angle. Indices, an origin or unequal sizes may settle which.
    """
    bearings = [bearing if abs(bearing) > NO_TURN else 0.0 for bearing in _bearings(rows.points)]
    if not bearings or not bearings[0]:
        return []
    azimuths = []
    for bearing in filter(None, bearings):
        if rows.indices is not None:
            bearing += 90 * round((_bearing_of_j(rows.points, rows.indices) - bearing) / 90)
        # Without an origin, a half turn gives the same blocks.
        turns = (0, 90, -90, 180) if rows.source.origin else (0, 90 if bearing < 0 else -90)
        azimuths += [_within_half_a_turn(bearing + turn) for turn in turns]
    return azimuths


def _within_half_a_turn(azimuth: float) -> float:
    return round(180 - (180 - azimuth) % 360, AZIMUTH_DECIMALS)


def _bearing_of_j(points: Floats, indices: Floats) -> float:
    """The way that the points move as the second index grows."""
    index_steps = thinned(indices, MOST_INDEXED)[:, :2] - indices[0, :2]
    plan_steps = thinned(points, MOST_INDEXED)[:, :2] - points[0, :2]
    _, (east, north) = np.linalg.lstsq(index_steps, plan_steps)[0]
    return np.degrees(np.arctan2(east, north))


def _bearings(points: Floats) -> list[float]:
    """Bearings within ±45 degrees of the rows that the points form, the likeliest first."""
    plan = _distinct_in_plan(points)
    if len(plan) < 3:
        return []
    flat = np.column_stack([plan.real, plan.imag])
    steps = _steps_to_neighbours(plan, flat)
    # Raised to the fourth power, the four directions of a grid become one.
    directions = (steps / np.abs(steps)) ** 4
    # Rounding can repeat along a grid, so it does not average out. This much of a turn is lost in it.
    radius = np.abs(plan - complex(*np.median(flat, 0))).max()
    doubt = np.degrees(last_digit(points[:, 0]) / radius / 2) + LEAST_DOUBT
    bearings = list[float]()
    while len(directions) and len(bearings) < MOST_BEARINGS:
        alike = _commonest(directions)
        rough = -np.degrees(np.angle(directions[alike].mean())) / 4
        bearing = _sharpened(rough, flat, step=float(np.median(np.abs(steps[alike]))))
        bearings.append(simplest(bearing - doubt, bearing + doubt))
        directions = directions[~alike]
        steps = steps[~alike]
    return bearings


def _distinct_in_plan(points: Floats) -> Plan:
    east, north = (thinned(points, MOST_POINTS)[:, :2] - points[0, :2]).T
    plan = east + 1j * north
    _, firsts = np.unique(plan.round(PLAN_DECIMALS), return_index=True)
    return plan[firsts]


def _steps_to_neighbours(plan: Plan, flat: Floats) -> Plan:
    starts = slice(None, None, stride(len(plan), MOST_STARTS))
    _, nearest = scipy.spatial.KDTree(flat).query(flat[starts], min(1 + NEIGHBOURS, len(plan)))
    neighbours = nearest[:, 1:]  # The nearest of all is the point itself.
    return (plan[neighbours] - plan[starts, None]).ravel()


def _commonest(directions: Plan) -> NDArray[np.bool_]:
    trials = directions[:: stride(len(directions), MOST_TRIALS)]
    return max((np.abs(directions - trial) < ALIKE for trial in trials), key=np.count_nonzero)


def _sharpened(bearing: float, flat: Floats, step: float) -> float:
    """One step gives the angle roughly. The drift of ever farther points from their rows sharpens it."""
    middle = flat[np.argmin(np.hypot(*(flat - np.median(flat, 0)).T))]
    centred = flat - middle
    distance = np.hypot(*centred.T)
    for reach in REACHES:
        local = centred[distance <= reach * step] @ turning(bearing)[:2, :2].T
        drift = lever = 0.0
        for axis, sign in (0, 1), (1, -1):
            across, along = _offsets_in_rows(local, axis, step)
            drift += sign * float(across @ along)
            lever += float(along @ along)
        if lever > (step / 2) ** 2:
            bearing += np.degrees(drift / lever)
    return bearing


def _offsets_in_rows(local: Floats, axis: int, step: float) -> tuple[Floats, Floats]:
    """Points that nearly agree along `axis` form a row. Returns each one's offset from the middle of its row."""
    ordered = local[np.argsort(local[:, axis])]
    row = np.append(0, np.cumsum(np.diff(ordered[:, axis]) > min(step / 20, 10 * ROUNDING)))
    offsets = [places - (np.bincount(row, places) / np.bincount(row))[row] for places in ordered.T]
    return offsets[axis], offsets[1 - axis]
