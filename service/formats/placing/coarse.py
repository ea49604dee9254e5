"""Works back from coordinates that an export rounded to a decimal, to whole numbers or to single precision."""

from dataclasses import replace

import numpy as np

from service.formats.placing.lattice import line_through
from service.formats.placing.placed import NoLattice, Rows
from service.formats.placing.rounding import EXACT, ROUNDING, likeliest_size, simplest
from service.formats.shared.faults import bad_file
from service.mine.geometry.grid import AXES, Floats, turning

DIGITS = (1.0, 0.1)
PRINTED = 0.051  # A single-precision number may itself be printed to one decimal.
LEAST_DIGITS = 2  # A cell must be at least so many last digits long, for its place to be beyond doubt.
LEAST_DIGITS_TURNED = 5
FINER_PARTS = (1, 2, 3, 4)  # The smallest cell may be so many steps of the lattice long.
NOISE = 10 * EXACT


def coarse_digits(points: Floats) -> Floats:
    """What the coordinates along each axis may have been rounded to. Zero where that is finer than a tenth."""
    return np.array([_digit(np.unique(places)) for places in points.T])


def without_rounding(rows: Rows, centres: Floats, azimuth: float, pivot: Floats) -> tuple[Floats, Rows]:
    """`centres` on the lattice that rounds to them, and the rows with their sizes to match."""
    is_turned = bool(azimuth % 90) and rows.source.declared.local_origin is None
    digits = coarse_digits(rows.points)
    if rows.source.declared.local_origin is None:
        digits = np.abs(turning(azimuth)) @ digits
    exact = centres.copy()
    sizes = rows.sizes.copy()
    for axis in np.flatnonzero(digits):
        # A plain corner is looked for in the world's coordinates, where the frame leaves them as they are.
        offset = None if rows.source.origin else 0.0 if azimuth else float(pivot[axis])
        along = _Axis(centres[:, axis], rows.position[axis], digits[axis], is_turned and bool(axis < 2), offset)
        if (fit := along.fit(rows.sizes[:, axis])) is None:
            raise NoLattice(*bad_file(f"No grid rounds to the coordinates along {AXES[axis]}.").faults)
        exact[:, axis], sizes[:, axis] = fit
        if (moved := np.abs(exact[:, axis] - centres[:, axis]).max()) > NOISE:
            detail = (
                f"Coordinates along {AXES[axis]} were taken as rounded, and moved by up to {moved:.2g} onto a grid."
            )
            rows.source.warn(
                "coordinates_rounded", f"{detail} `/options/origin` and `/options/block_size` set the grid."
            )
    return exact, replace(rows, sizes=sizes)


def _digit(values: Floats) -> float:
    decimal = next((digit for digit in DIGITS if np.abs(values / digit - np.rint(values / digit)).max() < NOISE), 0.0)
    single = float(np.spacing(np.float32(np.abs(values).max())))
    miss = np.abs(values.astype(np.float32) - values).max()
    is_single = single > ROUNDING and miss <= min(PRINTED, single / 4)
    return max(decimal, single + 2 * miss if is_single else 0.0)


class _Axis:
    """Rounded places along one axis. `offset` is the frame's own place, or None if the frame starts on a face."""

    def __init__(self, places: Floats, position: float, digit: float, is_turned: bool, offset: float | None) -> None:
        self.places = places
        self.position = position
        self.digit = digit
        self.is_turned = is_turned
        self.offset = offset

    def fit(self, sizes: Floats) -> tuple[Floats, Floats] | None:
        """The places and sizes before rounding. Sizes that the file lacks stay NaN."""
        is_sized = not np.isnan(sizes[0])
        for step in self._steps(sizes):
            if step < self.digit * (LEAST_DIGITS_TURNED if self.is_turned else LEAST_DIGITS) - NOISE:
                continue
            meant = np.rint(sizes / step) * step if is_sized else np.full(len(sizes), step)
            if is_sized and (meant.min() < step / 2 or np.abs(meant - sizes).max() > self.digit / 2 + NOISE):
                continue
            if (faces := self._low_faces(meant, step)) is not None:
                return faces + self.position * meant, meant if is_sized else sizes
        return None

    def _steps(self, sizes: Floats) -> list[float]:
        """What the faces may be apart, the likeliest first. The sizes may be rounded too."""
        least, most = float(sizes.min()), float(sizes.max())
        if most - least > ROUNDING:
            return [most / round(parts * most / least) for parts in FINER_PARTS]
        if np.isnan(least):
            return self._spacing()
        third = round(3 * least) / 3
        return [*([third] if least % 1 and round(third, 1) == least else []), least, *self._spacing()]

    def _spacing(self) -> list[float]:
        values = np.unique(self.places)
        if len(values) < 3 or self.is_turned:
            return []
        gaps = np.diff(values)
        rough = gaps[gaps <= gaps.min() + min(2 * self.digit, gaps.min() / 2) + NOISE].mean()
        index = np.append(0, np.cumsum(np.rint(gaps / rough)))
        step, _ = line_through(index, values)
        doubt = self.digit / index[-1]
        return [likeliest_size(step, doubt), likeliest_size(step, doubt / 4), step]

    def _low_faces(self, sizes: Floats, step: float) -> Floats | None:
        faces = self.places - self.position * sizes
        rough = step * np.angle(np.exp(2j * np.pi * faces / step).mean()) / (2 * np.pi)
        index = np.rint((faces - rough) / step)
        index -= index.min()
        corners = faces - index * step  # Where each row would put the lowest face.
        least = corners.max() - self.digit / 2 - NOISE
        most = corners.min() + self.digit / 2 + NOISE
        if least > most or (not self.is_turned and self._is_uneven(index, sizes)):
            return None
        if self.offset is not None:
            corner = round(simplest(least + self.offset, most + self.offset) - self.offset, 6)
        elif not least <= (corner := round(least / step + 0.25) * step) <= most:
            return None
        return corner + index * step

    def _is_uneven(self, index: Floats, sizes: Floats) -> bool:
        """Rounding treats equal numbers alike, so a row that differs from its fellows is a fault."""
        return len(np.unique(index + 1j * sizes)) < len(np.unique(self.places + 1j * sizes))
