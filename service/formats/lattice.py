"""Fits evenly spaced planes to rounded coordinates, unmoved by a few stray rows."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from service.mine.grid import Floats

ROUNDING = 0.011  # Two coordinates, each rounded to two decimals, can differ by this much.
MOSTLY = 0.85  # With this share of the rows on a lattice, the others are strays and not a finer lattice.


@dataclass(frozen=True)
class Planes:
    """Centroids lie at anchor + n × step."""

    anchor: float
    step: float

    def index(self, places: Floats) -> Floats:
        return np.rint((places - self.anchor) / self.step)

    def miss(self, places: Floats) -> Floats:
        return places - self.anchor - self.index(places) * self.step

    def holds(self, places: Floats) -> NDArray[np.bool_]:
        return np.abs(self.miss(places)) <= min(ROUNDING + 0.01 * self.step, 0.1 * self.step)


def simplest(low: float, high: float) -> float:
    """The number with the fewest decimals in a range."""
    middle = (low + high) / 2
    return float(next((n for n in (round(middle, places) for places in range(10)) if low <= n <= high), middle))


def unrounded(size: float) -> float:
    """3.333 is a third of 10, and over a long model the difference adds up to more than rounding."""
    twelfths = round(size * 12)
    is_rounding = any(abs(round(twelfths / 12, places) - size) < 1e-9 for places in range(2, 10))
    return twelfths / 12 if twelfths % 3 and is_rounding else float(size)


def multiple(size: float, times: float) -> float:
    """So many times a size that may have been rounded."""
    whole = times * unrounded(size)
    doubt = 1e-9 if unrounded(size) == round(size, 2) or times == 1 else min(0.0005 * times, size / 100)
    return unrounded(simplest(whole - doubt, whole + doubt))


def straddles(low: Floats, size: Floats, parent: Floats | float) -> NDArray[np.bool_]:
    """Whether each cell crosses a face of its parent block."""
    slack = np.minimum(2 * ROUNDING, size / 4)
    return np.floor((low + slack) / parent) != np.floor((low + size - slack) / parent)


def fit_planes(places: Floats, step: float | None = None) -> Planes | None:
    """None if every row is on one plane and no step is known."""
    exact, rows = np.unique(places, return_counts=True)
    gaps = np.diff(exact)
    if not step and gaps.max(initial=0) <= ROUNDING:
        return None
    noise = min(2 * ROUNDING, (step or gaps.max()) / 10)
    plane = np.append(0, np.cumsum(gaps > noise))
    weight = np.bincount(plane, rows)
    at = exact[0] + np.bincount(plane, (exact - exact[0]) * rows) / weight
    if step:
        return _refined(at, weight, step, np.inf)
    # The usual gap between well-filled planes is the step, unless the model is so sparse that it skips planes.
    heavy = weight >= np.median(np.repeat(weight, np.minimum(weight, 1000).astype(int))) / 4
    gaps = np.sort(np.diff(at[heavy]) if heavy.sum() > 1 else np.diff(at))
    usual, fits = gaps[(len(gaps) - 1) // 2], []
    for parts in range(1, 9):
        if parts == 1 or np.abs(np.diff(at) - usual / parts).min() <= noise:
            fits.append(_refined(at, weight, usual / parts, noise))
            if weight[fits[-1].holds(at)].sum() >= MOSTLY * len(places):
                return fits[-1]
    return fits[0]


def _refined(at: Floats, weight: Floats, step: float, noise: float) -> Planes:
    """Anchor on the planes that agree most. With a finite `noise`, the step is a guess to sharpen too."""
    tries = np.argsort(-weight, kind="stable")[:8]
    planes = max((Planes(at[n], step) for n in tries), key=lambda trial: weight[trial.holds(at)].sum())
    # A step from one rounded gap drifts over many planes, so the fit widens in stages.
    for reach in (8, 32, 128, 512, np.inf) if np.isfinite(noise) else (np.inf,):
        index = planes.index(at)
        near = (np.abs(index) <= reach) & (np.abs(planes.miss(at)) <= min(0.1 * step, 10 * ROUNDING + 0.01 * step))
        near &= planes.holds(at) | (weight >= np.median(weight) / 4)
        if np.isfinite(noise) and len(np.unique(index[near])) > 1:
            slope, shift = np.polyfit(index[near], planes.miss(at[near]), 1)
            planes = Planes(planes.anchor + shift, planes.step + slope)
    held = planes.holds(at)
    if not held.any():
        return planes
    if np.isfinite(noise):
        index = planes.index(at[held])
        doubt = (2 * np.abs(planes.miss(at[held])).max() + 1e-8) / max(np.ptp(index), 1) + 1e-9
        step = simplest(planes.step - doubt, planes.step + doubt) or planes.step
        planes = Planes(planes.anchor + (planes.step - step) * index.mean(), step)
    return Planes(planes.anchor + float(np.average(planes.miss(at[held]), weights=weight[held])), planes.step)
