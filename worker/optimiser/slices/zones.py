"""For every wall of a tube, how many boxes of the exclusion zones lie on its low side.

A box with its standoff, cut to the tube, is convex. So a stope is clear of it just when it lies wholly below the low
wall or wholly above the high one. The boxes that reach below the high wall, less those wholly below the low wall, are
then the ones that the stope enters. Each needs only its farthest points across each wall's direction.
"""

import math

import numpy as np

from service.kernel import Floats, Ints, kernel, step
from service.mine.ground.grid import turning
from service.mine.layouts.slices.ground import KeptOut
from worker.optimiser.slices.tables import Lattice

ANTICLOCKWISE = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])


class Boxes:
    """A zone's boxes in order along strike, so that those near a tube are found at once."""

    def __init__(self, zone: KeptOut) -> None:
        order = np.argsort(zone.prisms.centres[:, 1])
        self.centres, self.halves = zone.prisms.centres[order], zone.prisms.halves[order]
        self.along = np.ascontiguousarray(self.centres[:, 1])
        self.axes, self.standoff = turning(zone.prisms.turn), zone.standoff
        self.reach = self.halves @ np.abs(self.axes) + zone.standoff
        self.farthest = float(self.reach[:, 1].max(initial=0))

    def near(self, low: Floats, high: Floats) -> Ints:
        first, last = np.searchsorted(self.along, [low[1] - self.farthest, high[1] + self.farthest])
        centres, reach = self.centres[first:last], self.reach[first:last]
        return np.asarray(first + np.flatnonzero(((centres + reach > low) & (centres - reach < high)).all(1)))


def count_boxes(lattice: Lattice, shifts: Floats, zones: list[Boxes], touch: float) -> Floats | None:
    """[side, place, turn, lean]: the boxes wholly below a low wall, and those that reach below a high one.

    None if no box is near.
    """
    tube, counts = lattice.tube, None
    origin = np.array([lattice.first * lattice.step, tube.start, tube.floor])
    size = np.array([lattice.places * lattice.step, tube.length, tube.rise])
    for zone in zones:
        if len(near := zone.near(origin, origin + size)):
            counts = np.zeros((2, *lattice.shape)) if counts is None else counts
            centres, halves = zone.centres[near] - origin, zone.halves[near]
            rings = centres[:, None, :2] + (halves[:, None, :2] * ANTICLOCKWISE) @ zone.axes[:2, :2]
            heights = centres[:, 2:] + halves[:, 2:] * [-1, 1]
            measures = float(tube.length), float(tube.rise), float(lattice.step), float(touch)
            _mark(counts, rings, heights, float(zone.standoff), shifts[0], shifts[-1], *measures)
    return None if counts is None else np.cumsum(counts, 1, out=counts)


@kernel
def _mark(
    marks: Floats,
    rings: Floats,
    heights: Floats,
    standoff: float,
    low_shifts: Floats,
    high_shifts: Floats,
    length: float,
    rise: float,
    spacing: float,
    touch: float,
) -> None:
    """Add one at the first place where each box counts. The tube is shrunk by `touch`, so a stope may touch a zone."""
    _, places, turns, leans = marks.shape
    ring, farthest = np.empty((4, 2)), np.empty((turns - 2, leans - 2))
    at_ends, at_floors = np.empty((2, leans - 2)), np.empty(2)
    for box in range(len(rings)):
        for side in range(2):
            sign = 1 - 2 * side  # For the high wall, the picture is mirrored.
            for corner in range(4):
                ring[corner, 0], ring[corner, 1] = sign * rings[box, corner, 0], rings[box, corner, 1]
            window = touch, length - touch, touch, rise - touch
            slopes = sign * spacing / length, sign * spacing / rise
            _farthest(farthest, ring, heights[box, 0], heights[box, 1], standoff, window, slopes, at_ends, at_floors)
            shifts = high_shifts if side else low_shifts
            for turn in range(turns - 2 if farthest[0, 0] > -np.inf else 0):
                for lean in range(leans - 2):
                    crossing = sign * (farthest[turn, lean] - touch) / spacing - shifts[lean]
                    place = max(int(np.floor(crossing)) + 1, 0)
                    if place < places:
                        marks[side, place, turn + 1, lean + 1] += 1


@step
def _farthest(
    farthest: Floats,
    ring: Floats,
    bottom: float,
    top: float,
    standoff: float,
    window: tuple[float, float, float, float],
    slopes: tuple[float, float],
    at_ends: Floats,
    at_floors: Floats,
) -> None:
    """For each turn and lean, the most of x − α·y − β·z over the box, with its standoff, within the window of y and z.

    That is reached on a corner of the window, on one of its ends, on its floor or back, or inside it. Each case has a
    closed form, and every point tried lies in the solid. It is −∞ if the solid misses the window.
    """
    turns, leans = farthest.shape
    y0, y1, z0, z1 = window
    for end in range(2):
        for lean in range(leans):
            beta = (lean - leans // 2) * slopes[1]
            at_ends[end, lean] = _on_an_end(ring, bottom, top, standoff, y1 if end else y0, beta, z0, z1)
    for turn in range(turns):
        alpha = (turn - turns // 2) * slopes[0]
        for end in range(2):
            radius = _radius_at(bottom, top, standoff, z1 if end else z0)
            at_floors[end] = _on_a_floor(ring, radius, alpha, y0, y1)
        x, y = _farthest_corner(ring, alpha)
        for lean in range(leans):
            beta = (lean - leans // 2) * slopes[1]
            best = max(at_ends[0, lean] - alpha * y0, at_ends[1, lean] - alpha * y1)
            best = max(best, at_floors[0] - beta * z0, at_floors[1] - beta * z1)
            z, norm = bottom if beta > 0 else top, math.sqrt(1 + alpha * alpha + beta * beta)
            if y0 <= y - standoff * alpha / norm <= y1 and z0 <= z - standoff * beta / norm <= z1:
                best = max(best, x - alpha * y - beta * z + standoff * norm)
            farthest[turn, lean] = best


@step
def _farthest_corner(ring: Floats, alpha: float) -> tuple[float, float]:
    best = 0
    for corner in range(1, 4):
        if ring[corner, 0] - alpha * ring[corner, 1] > ring[best, 0] - alpha * ring[best, 1]:
            best = corner
    return ring[best, 0], ring[best, 1]


@step
def _radius_at(bottom: float, top: float, standoff: float, z: float) -> float:
    """What is left of the standoff in plan at this height, or −1 if the solid does not reach it."""
    beyond = max(bottom - z, z - top, 0.0)
    return math.sqrt(standoff * standoff - beyond * beyond) if beyond <= standoff else -1.0


@step
def _on_a_floor(ring: Floats, radius: float, alpha: float, y0: float, y1: float) -> float:
    """The most of x − α·y over the plan grown by `radius`, if that is reached between the ends."""
    x, y = _farthest_corner(ring, alpha)
    norm = math.sqrt(1 + alpha * alpha)
    return x - alpha * y + radius * norm if radius >= 0 and y0 <= y - radius * alpha / norm <= y1 else -np.inf


@step
def _on_an_end(
    ring: Floats, bottom: float, top: float, standoff: float, y: float, beta: float, z0: float, z1: float
) -> float:
    """The most of x − β·z where the solid meets the plane of one end, between floor and back."""
    reach, climb = _across(ring, standoff, y, -beta)
    z = bottom if beta > 0 else top
    best = reach - beta * z if z0 <= z + climb <= z1 else -np.inf
    for z in z0, z1:
        radius = _radius_at(bottom, top, standoff, z)
        if radius >= 0:
            best = max(best, _across(ring, radius, y, 0.0)[0] - beta * z)
    return best


@step
def _across(ring: Floats, radius: float, y: float, slope: float) -> tuple[float, float]:
    """The most of x + slope·h at this y, over the points within `radius` of the ring, h above it. Also that h.

    A plane cuts the ball about a corner in a circle, and the cylinder about a side in an ellipse.
    """
    best, climb = -np.inf, 0.0
    for corner in range(4):
        x0, y0 = ring[corner, 0], ring[corner, 1]
        if abs(y - y0) <= radius:
            circle, norm = math.sqrt(radius * radius - (y - y0) ** 2), math.sqrt(1 + slope * slope)
            if x0 + circle * norm > best:
                best, climb = x0 + circle * norm, circle * slope / norm
        dx, dy = ring[(corner + 1) % 4, 0] - x0, ring[(corner + 1) % 4, 1] - y0
        if dy:
            side = math.hypot(dx, dy)
            norm = math.hypot(side / dy, slope)
            share = (y - y0 + radius * dx / (dy * norm)) / dy
            reach = x0 + dx * (y - y0) / dy + radius * norm
            if 0 <= share <= 1 and reach > best:
                best, climb = reach, radius * slope / norm
    return best, climb
