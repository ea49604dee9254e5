"""Fits evenly spaced planes to rounded coordinates, unmoved by a few stray rows."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from service.formats.placing.rounding import EXACT, ROUNDING, likeliest_size
from service.mine.geometry.grid import Floats

MOSTLY = 0.85  # With this share of the rows on a lattice, the others are strays and not a finer lattice.
DRIFT, MOST_MISS = 0.01, 0.1  # As shares of a step: what a row may miss by beyond rounding, and at the very most.
WELL_FILLED = 0.25  # A layer with under this share of the usual layer's rows may be strays.
MOST_VOTES = 1000  # That one layer has in deciding how many rows are usual.
MOST_SKIPPED = 8  # The usual gap between layers may span this many steps.
TRIAL_ANCHORS = 8
REACHES = (8, 32, 128, 512, np.inf)  # In steps from the anchor.


@dataclass(frozen=True)
class Planes:
    """Centroids lie at anchor + n × step."""

    anchor: float
    step: float

    def index(self, places: Floats) -> Floats:
        steps = places - self.anchor
        steps /= self.step
        return np.rint(steps, out=steps)

    def miss(self, places: Floats) -> Floats:
        on_planes = self.index(places)
        on_planes *= self.step
        return np.subtract(places - self.anchor, on_planes, out=on_planes)

    def holds(self, places: Floats) -> NDArray[np.bool_]:
        return np.abs(self.miss(places)) <= min(ROUNDING + DRIFT * self.step, MOST_MISS * self.step)


@dataclass(frozen=True)
class Layers:
    """Rows gathered by their place along one axis, where places that differ only by rounding are one."""

    places: Floats
    rows: Floats  # How many each has.
    noise: float  # Places this near were gathered,
    spread: float  # and none was farther than this from its layer.

    @classmethod
    def of(cls, distinct: Floats, repeats: NDArray[np.intp], noise: float) -> "Layers":
        layer = np.append(0, np.cumsum(np.diff(distinct) > noise))
        rows = np.bincount(layer, repeats).astype(float)
        places = distinct[0] + np.bincount(layer, (distinct - distinct[0]) * repeats) / rows
        return cls(places, rows, noise, min(float(np.abs(distinct - places[layer]).max()), ROUNDING))

    def rows_on(self, planes: Planes) -> float:
        return self.rows[planes.holds(self.places)].sum()

    def usual_gap(self) -> float:
        """The median between well-filled layers."""
        usual_rows = np.median(np.repeat(self.rows, np.minimum(self.rows, MOST_VOTES).astype(int)))
        filled = self.places[self.rows >= usual_rows * WELL_FILLED]
        gaps = np.sort(np.diff(filled if len(filled) > 1 else self.places))
        return gaps[(len(gaps) - 1) // 2]

    def has_gap(self, gap: float) -> bool:
        return np.abs(np.diff(self.places) - gap).min() <= self.noise


def fit_planes(places: Floats, step: float | None = None, digit: float = 0.0) -> Planes | None:
    """None if every row is on one plane and no step is known. `digit` is what the rows may be rounded to."""
    distinct, repeats = np.unique(places, return_counts=True)
    widest_gap = np.diff(distinct).max(initial=0)
    if not step and widest_gap <= ROUNDING:
        return None
    layers = Layers.of(distinct, repeats, noise=min(2 * ROUNDING, (step or widest_gap) / 10))
    return _centred(layers, _best_anchored(layers, step)) if step else _fit_step(layers, digit)


def straddles(low: Floats, size: Floats, parent: Floats | float) -> NDArray[np.bool_]:
    """Whether each cell crosses a face of its parent block."""
    slack = np.minimum(2 * ROUNDING, size / 4)
    return np.floor((low + slack) / parent) != np.floor((low + size - slack) / parent)


def line_through(x: Floats, y: Floats) -> tuple[float, float]:
    """Its slope and intercept, by least squares."""
    slope = float(np.mean((x - x.mean()) * (y - y.mean())) / x.var())
    return slope, float(y.mean() - slope * x.mean())


def _fit_step(layers: Layers, digit: float) -> Planes:
    """The usual gap is the step, unless the model is so sparse that it skips planes."""
    gap = layers.usual_gap()
    fits = list[Planes]()
    for steps in range(1, MOST_SKIPPED + 1):
        if steps == 1 or layers.has_gap(gap / steps):
            planes = _centred(layers, _with_plain_step(layers, _sharpened(layers, gap / steps), digit))
            if layers.rows_on(planes) >= MOSTLY * layers.rows.sum():
                return planes
            fits.append(planes)
    return max(fits, key=layers.rows_on)


def _best_anchored(layers: Layers, step: float) -> Planes:
    """Through whichever of the fullest layers agrees with the most rows."""
    fullest = np.argsort(-layers.rows, kind="stable")[:TRIAL_ANCHORS]
    return max((Planes(anchor, step) for anchor in layers.places[fullest]), key=layers.rows_on)


def _centred(layers: Layers, planes: Planes) -> Planes:
    """Shifted so that the rows on them miss by nothing, on average."""
    held = planes.holds(layers.places)
    shift = float(np.average(planes.miss(layers.places[held]), weights=layers.rows[held])) if held.any() else 0.0
    return Planes(planes.anchor + shift, planes.step)


def _sharpened(layers: Layers, step: float) -> Planes:
    """A step from one rounded gap drifts over many planes, so the fit widens in stages."""
    planes = _best_anchored(layers, step)
    places = layers.places
    loose_miss = min(MOST_MISS * step, 10 * ROUNDING + DRIFT * step)
    is_filled = layers.rows >= np.median(layers.rows) * WELL_FILLED
    for reach in REACHES:
        index, miss = planes.index(places), planes.miss(places)
        near = (np.abs(index) <= reach) & (np.abs(miss) <= loose_miss) & (planes.holds(places) | is_filled)
        if len(np.unique(index[near])) > 1:
            slope, shift = line_through(index[near], miss[near])
            planes = Planes(planes.anchor + shift, planes.step + slope)
    return planes


def _with_plain_step(layers: Layers, planes: Planes, digit: float) -> Planes:
    """The plainest step that the misses leave room for, with the middle plane kept in its place."""
    held = layers.places[planes.holds(layers.places)]
    if not len(held):
        return planes
    index = planes.index(held)
    error = np.abs(planes.miss(held)).max() + layers.spread
    # Rounding can drift evenly from plane to plane, so once there is any, it may be more than shows.
    error = max(error, digit / 2) if error > EXACT else EXACT
    step = likeliest_size(planes.step, doubt=2 * error / max(np.ptp(index), 1))
    return Planes(planes.anchor + (planes.step - step) * index.mean(), step)
