"""A layout of whole blocks, cut by elevation. A `freeform` stope may run through every level of a mine."""

import math
from dataclasses import dataclass

import numpy as np

from service.mine.ground.grid import Floats
from service.mine.ground.rock import Rock
from service.mine.result import Result
from service.mine.stope import Grades, Weighing

MOST_BENCHES = 16


@dataclass(frozen=True)
class Bench:
    floor: float
    top: float
    value: float
    volume: float
    tonnes: float | None
    grades: Grades


def by_bench(result: Result, rock: Rock) -> list[Bench]:
    """From the top down. Each is the same number of blocks high, counted from the lowest floor."""
    mined, grid, blocks = result.owners(rock.grid) > 0, rock.grid, rock.blocks
    counts, step = mined.sum((0, 1)), grid.block_size[2]
    first, last = np.flatnonzero(counts)[[0, -1]].tolist()
    layers = math.ceil((last + 1 - first) / MOST_BENCHES)

    def bench_from(start: int) -> Bench:
        within = np.s_[..., start : start + layers]

        def total(amounts: Floats) -> float:
            return float(amounts[within][mined[within]].sum())

        tonnes = math.nan if blocks.tonnes is None else total(blocks.tonnes)
        metal = {name: total(amounts) for name, amounts in blocks.metal.items()}
        weighing, floor = Weighing.of(tonnes, metal, list(result.totals.grades)), grid.bottom + start * step
        volume = int(counts[within].sum()) * grid.block_volume
        return Bench(floor, floor + layers * step, total(blocks.value), volume, weighing.tonnes, weighing.grades)

    return [bench for start in reversed(range(first, last + 1, layers)) if (bench := bench_from(start)).volume]
