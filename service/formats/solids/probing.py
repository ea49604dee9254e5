"""Sounds closed surfaces with parallel rays, to find the ground that they enclose twice, or less than not at all."""

from dataclasses import dataclass

import numpy as np
from scipy.spatial.transform import Rotation

from service.formats.solids.polygons import normals
from service.mine.geometry.grid import Floats, Mask
from service.mine.geometry.rays import Crossings, cross

# The rays run along no wall that anyone would draw, so they pass through even the thinnest overlap.
SLANT: Floats = Rotation.from_euler("zxz", [0.37, 0.91, 0.59]).as_matrix()
MOST_ALONG_A_SIDE = 2**30


@dataclass(frozen=True)
class Sounding:
    crossings: Crossings
    corner: Floats
    spacing: float
    rows: int

    def volumes(self) -> Floats:
        """The volume that the stretch above each crossing stands for."""
        return self.crossings.stretches() * self.spacing**3

    def place(self, among: Mask) -> Floats:
        """The middle of the longest of these stretches."""
        lengths = self.crossings.stretches() * among
        longest = lengths.argmax()
        column, row = divmod(int(self.crossings.ray[longest]), self.rows)
        height = self.crossings.height[longest] + lengths[longest] / 2
        return np.asarray(self.corner + np.array([column, row, height]) * self.spacing @ SLANT.T)


def sound(triangles: Floats, crossings: int, focus: Floats | None = None) -> Sounding:
    """The rays cover the triangles of `focus`, or else all, and cross those about this many times."""
    start = triangles[0, 0]
    slanted = ((triangles - start).reshape(-1, 3) @ SLANT).reshape(-1, 3, 3)
    covered = slanted if focus is None else (focus - start) @ SLANT
    low, high = covered.min((0, 1)), covered.max((0, 1))
    shadow = np.abs(normals(covered)[:, 2]).sum() / 2
    # A long thin solid needs no more rows than crossings.
    rows_spanned = np.ptp(covered[:, :, 1], axis=1).sum()
    thin = rows_spanned / (10 * (crossings + len(covered)))
    spacing = max(float(np.sqrt(shadow / crossings)), thin, (high - low).max() / MOST_ALONG_A_SIDE)
    low = low - spacing / 2
    columns, rows = (int(count) + 1 for count in (high - low)[:2] / spacing)
    return Sounding(cross((slanted - low) / spacing, columns, rows), start + low @ SLANT.T, spacing, rows)
