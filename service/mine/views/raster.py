"""Square tiles over a picture. Each stands for what lies at its centre."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from service.mine.geometry.grid import Floats, Numbers

BATCH = 2**17  # Pairs of a rectangle and a tile that are held at once.


@dataclass(frozen=True)
class Raster:
    low: Floats
    tile: float
    shape: tuple[int, int]

    @classmethod
    def over(cls, low: Floats, high: Floats, most: int) -> "Raster":
        """About the finest that covers a rectangle with at most so many tiles."""
        tile = max(math.sqrt((high - low).prod() / most), (high - low).max() / most)
        while np.ceil((high - low) / tile).prod() > most:
            tile *= 1.01
        across, up = np.ceil((high - low) / tile)
        return cls(low, tile, (int(across), int(up)))

    def covered(self, low: Floats, high: Floats) -> tuple[Numbers, Numbers]:
        """For each rectangle, the first tile whose centre it holds, and the one past the last."""
        first, past = (np.ceil((end - self.low) / self.tile - 0.5).clip(0, self.shape) for end in (low, high))
        return first.astype(int), past.astype(int)

    def centres_in(self, low: Floats, high: Floats) -> Iterator[tuple[Numbers, Numbers, Floats]]:
        """Batches of: a rectangle, the number of a tile whose centre it holds, and that centre."""
        first, past = self.covered(low, high)
        across, up = (past - first).T
        ends = np.cumsum(across * up)
        total = int(ends[-1]) if len(ends) else 0
        for start in range(0, total, BATCH):
            pair = np.arange(start, min(start + BATCH, total))
            owner = np.searchsorted(ends, pair, side="right")
            row, column = np.divmod(ends[owner] - 1 - pair, across[owner])
            tiles = first[owner] + np.column_stack([column, row])
            yield owner, tiles[:, 0] + tiles[:, 1] * self.shape[0], self.low + (tiles + 0.5) * self.tile


def rounded(numbers: Floats, figures: int) -> list[float | None]:
    """Short to write as JSON, with null for NaN."""
    usable = np.isfinite(numbers)
    sizes = np.where(usable & (numbers != 0), np.abs(numbers), 1)
    power = 10.0 ** (figures - 1 - np.floor(np.log10(sizes))).clip(0, 22)
    short = (np.rint(numbers * power) / power).astype(object)
    short[~usable] = None
    return list(short)
