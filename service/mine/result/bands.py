"""A layout of whole blocks, cut by elevation. A `freeform` stope may run through every level of a mine."""

import math
from dataclasses import dataclass

import numpy as np

from service.mine.economics.rock import Rock
from service.mine.geometry.grid import Floats
from service.mine.result.result import Result
from service.mine.stopes.stope import Grades, Weighing

MOST_BANDS = 16


@dataclass(frozen=True)
class ElevationBand:
    floor: float
    top: float
    value: float
    volume: float
    tonnes: float | None
    grades: Grades


def by_elevation(result: Result, rock: Rock) -> list[ElevationBand]:
    """From the top down. Each is the same number of blocks high, counted from the lowest floor."""
    mined = result.owners(rock.grid) > 0
    grid = rock.grid
    blocks = rock.blocks
    counts = mined.sum((0, 1))
    step = grid.block_size[2]
    first, last = np.flatnonzero(counts)[[0, -1]].tolist()
    layers = math.ceil((last + 1 - first) / MOST_BANDS)

    def band_from(start: int) -> ElevationBand:
        within = np.s_[..., start : start + layers]

        def total(amounts: Floats) -> float:
            return float(amounts[within][mined[within]].sum())

        tonnes = math.nan if blocks.tonnes is None else total(blocks.tonnes)
        metal = {name: total(amounts) for name, amounts in blocks.metal.items()}
        weighing = Weighing.of(tonnes, metal, list(result.totals.grades))
        floor = grid.bottom + start * step
        volume = int(counts[within].sum()) * grid.block_volume
        return ElevationBand(
            floor, floor + layers * step, total(blocks.value), volume, weighing.tonnes, weighing.grades
        )

    return [band for start in reversed(range(first, last + 1, layers)) if (band := band_from(start)).volume]
