"""Where a valued model's ore lies, and so which window of a grid a layout needs."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from service.mine.economics.valuation import Valuation
from service.mine.geometry.grid import Floats, Grid, Mask, turning
from service.mine.model.block_model import BlockModel
from service.mine.model.window import Window
from service.mine.tolerance import SNAP

CHUNK = 500_000  # Cells placed at once.
SEARCHED_WITHOUT_ORE = 2_000_000  # Blocks. Up to this many are kept when nothing pays, to say how near a stope comes.
EVERYWHERE = np.array([[-np.inf] * 3, [np.inf] * 3])
EVERYWHERE.flags.writeable = False


@dataclass(frozen=True)
class Spread:
    """Two extents, each [low or high, axis], in lengths from the model's origin along the axes of a job's grid."""

    model: Grid
    ore: Floats  # Around all rock that pays, or if none does, around the cell that loses least.
    minable: Floats  # Around all rock that may be mined.
    pays: bool = True

    @classmethod
    def unknown(cls, model: Grid) -> "Spread":
        """Before the cells are read, the ore may be anywhere."""
        return cls(model, EVERYWHERE, EVERYWHERE)

    def window(self, grid: Grid, reach: Sequence[float], held_to_ore: Sequence[bool] = (True,) * 3) -> Window:
        """The blocks of ore, and `reach` more each way. On an axis that is not held to the ore, all that is minable."""
        if not self.pays and grid.blocks <= SEARCHED_WITHOUT_ORE:
            return Window.whole(grid)
        extent = np.where(held_to_ore, self.ore, self.minable)
        low, high = (extent + grid.from_grid(self.model, (0, 0, 0))) / grid.block_size
        # Sharing out ignores a sliver that is a hundred times thicker than this.
        hair = SNAP / 1000
        # Ore beyond the grid counts as being in its outermost blocks, so that the window still has room for a stope.
        first = np.floor(low + hair).clip(None, np.subtract(grid.shape, 1))
        last = np.ceil(high - hair).clip(1)
        return Window.between(grid, first - reach, last + reach)


def spread_of(model: BlockModel, valuation: Valuation, azimuth: float) -> Spread:
    if valuation.absent_value > 0:
        return Spread.unknown(model.grid)
    value = valuation.cells.value
    present = valuation.present
    ore = value > 0
    if not (pays := bool(ore.any())):
        ore[np.where(present, value / model.cells.fill(), -np.inf).argmax()] = True
    absent_forbidden = np.isnan(valuation.absent_value)
    minable = _extent(model, present | ore, azimuth) if absent_forbidden else EVERYWHERE
    return Spread(model.grid, _extent(model, ore, azimuth), minable, pays)


def _extent(model: BlockModel, chosen: Mask, azimuth: float) -> Floats:
    cells = model.cells
    to_lengths = np.array(model.grid.block_size)[:, None] * turning(model.grid.azimuth - azimuth)
    low = np.full(3, np.inf)
    high = np.full(3, -np.inf)
    for start in range(0, len(cells), CHUNK):
        rows = start + np.flatnonzero(chosen[start : start + CHUNK])
        half = (np.ones((1, 3)) if cells.size is None else cells.size[rows]) / 2
        centres = to_lengths.T @ (cells.low[rows] + half).T
        reach = np.abs(to_lengths.T) @ half.T
        low = np.minimum(low, (centres - reach).min(1, initial=np.inf))
        high = np.maximum(high, (centres + reach).max(1, initial=-np.inf))
    return np.array([low, high])
