"""What the absent rock in a solid is worth, where its cost changes with elevation."""

import numpy as np

from service.mine.economics.valuation import Valuation
from service.mine.geometry.contents import CellIndex
from service.mine.geometry.grid import Floats, Numbers


def change_with_elevation(
    valuation: Valuation, index: CellIndex, triangles: Floats, cells: Numbers, shared: Floats
) -> float:
    """Beyond `absent_value` for each unit of its volume. The solid shares these volumes with these present cells."""
    if not valuation.absent_steps:
        return 0.0
    low, high = triangles.min((0, 1)) - 1, triangles.max((0, 1)) + 1
    levels = np.unique(np.clip([low[2], *(height for height, _ in valuation.absent_steps), high[2]], low[2], high[2]))
    bottoms, tops = (np.tile(corner, (len(levels) - 1, 1)) for corner in (low, high))
    bottoms[:, 2], tops[:, 2] = levels[:-1], levels[1:]
    layers, volumes = CellIndex(bottoms, tops).shared_volumes(triangles)
    in_all = volumes @ valuation.absent_change((levels[layers] + levels[layers + 1]) / 2)
    return float(in_all - shared @ valuation.absent_change((index.low[cells, 2] + index.high[cells, 2]) / 2))
