"""Fits evenly spaced planes to rounded coordinates, unmoved by a few stray rows."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from service.mine.ground.grid import Floats

ROUNDING = 0.011  # Two coordinates, each rounded to two decimals, can differ by this much.
EXACT = 1e-7  # In lengths: what arithmetic on mine-grid coordinates leaves behind.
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


def last_digit(numbers: Floats) -> float:
    """What they may have been rounded to. No export keeps fewer than two decimals."""
    sample = numbers[:: len(numbers) // 5000 + 1]
    return next((10.0**-n for n in range(2, 7) if np.abs(sample.round(n) - sample).max() < EXACT / 10), EXACT)


def unrounded(size: float) -> float:
    """3.333 is a third of 10, and over a long model the difference adds up to more than rounding."""
    twelfths = round(size * 12)
    is_rounding = any(abs(round(twelfths / 12, places) - size) < 1e-9 for places in range(2, 10))
    return twelfths / 12 if twelfths % 3 and is_rounding else float(size)


def likeliest_size(size: float, doubt: float) -> float:
    """The plainest size that is within the doubt of a measured one."""
    plain = simplest(size - doubt, size + doubt) or size
    return unrounded(plain) if abs(unrounded(plain) - size) <= doubt else plain


def multiple(size: float, times: float) -> float:
    """So many times a size that may have been rounded."""
    whole = times * unrounded(size)
    doubt = 1e-9 if unrounded(size) == round(size, 2) or times == 1 else min(0.0005 * times, size / 100)
    return unrounded(simplest(whole - doubt, whole + doubt))


def straddles(low: Floats, size: Floats, parent: Floats | float) -> NDArray[np.bool_]:
    """Whether each cell crosses a face of its parent block."""
    slack = np.minimum(2 * ROUNDING, size / 4)
    return np.floor((low + slack) / parent) != np.floor((low + size - slack) / parent)


def fit_planes(places: Floats, step: float | None = None, digit: float = 0.0) -> Planes | None:
    """None if every row is on one plane and no step is known. `digit` is what the rows may be rounded to."""
    exact, rows = np.unique(places, return_counts=True)
    gaps = np.diff(exact)
    if not step and gaps.max(initial=0) <= ROUNDING:
        return None
    noise = min(2 * ROUNDING, (step or gaps.max()) / 10)
    plane = np.append(0, np.cumsum(gaps > noise))
    weight = np.bincount(plane, rows).astype(float)
    at = exact[0] + np.bincount(plane, (exact - exact[0]) * rows) / weight
    if step:
        return _anchored(at, weight, _best_planes(at, weight, step))
    spread = min(float(np.abs(exact - at[plane]).max()), ROUNDING)
    # The usual gap between well-filled planes is the step, unless the model is so sparse that it skips planes.
    heavy = weight >= np.median(np.repeat(weight, np.minimum(weight, 1000).astype(int))) / 4
    gaps = np.sort(np.diff(at[heavy]) if heavy.sum() > 1 else np.diff(at))
    usual, fits = gaps[(len(gaps) - 1) // 2], list[Planes]()
    for parts in range(1, 9):
        if parts == 1 or np.abs(np.diff(at) - usual / parts).min() <= noise:
            fits.append(_sharpened(at, weight, usual / parts, spread, digit))
            if weight[fits[-1].holds(at)].sum() >= MOSTLY * len(places):
                return fits[-1]
    return max(fits, key=lambda planes: weight[planes.holds(at)].sum())


def _best_planes(at: Floats, weight: Floats, step: float) -> Planes:
    """Through whichever of the fullest planes agrees with the most rows."""
    trials = (Planes(at[n], step) for n in np.argsort(-weight, kind="stable")[:8])
    return max(trials, key=lambda trial: weight[trial.holds(at)].sum())


def _anchored(at: Floats, weight: Floats, planes: Planes) -> Planes:
    held = planes.holds(at)
    shift = float(np.average(planes.miss(at[held]), weights=weight[held])) if held.any() else 0.0
    return Planes(planes.anchor + shift, planes.step)


def _sharpened(at: Floats, weight: Floats, step: float, spread: float, digit: float) -> Planes:
    """A step from one rounded gap drifts over many planes, so the fit widens in stages."""
    planes = _best_planes(at, weight, step)
    for reach in 8, 32, 128, 512, np.inf:
        index = planes.index(at)
        near = (np.abs(index) <= reach) & (np.abs(planes.miss(at)) <= min(0.1 * step, 10 * ROUNDING + 0.01 * step))
        near &= planes.holds(at) | (weight >= np.median(weight) / 4)
        if len(np.unique(index[near])) > 1:
            slope, shift = line_through(index[near], planes.miss(at[near]))
            planes = Planes(planes.anchor + shift, planes.step + slope)
    if (held := planes.holds(at)).any():
        index = planes.index(at[held])
        error = np.abs(planes.miss(at[held])).max() + spread
        # Rounding can drift evenly from plane to plane, so once there is any, it may be more than shows.
        error = max(error, digit / 2) if error > EXACT else EXACT
        step = likeliest_size(planes.step, 2 * error / max(np.ptp(index), 1))
        planes = Planes(planes.anchor + (planes.step - step) * index.mean(), step)
    return _anchored(at, weight, planes)


def line_through(x: Floats, y: Floats) -> tuple[float, float]:
    """Its slope and intercept, by least squares."""
    slope = float(np.mean((x - x.mean()) * (y - y.mean())) / x.var())
    return slope, float(y.mean() - slope * x.mean())
