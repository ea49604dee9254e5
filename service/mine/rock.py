"""The grid of valued blocks that a job optimises on."""

from dataclasses import dataclass

import numpy as np

from service.mine.block_model import BlockModel
from service.mine.economics import Contents, Valuation
from service.mine.exclusion import Mask
from service.mine.grid import SNAP, Grid
from service.mine.notice import Findings
from service.mine.regrid import share_out


@dataclass(frozen=True)
class Rock:
    """Contents by block. A value of NaN marks a block that may not be mined."""

    grid: Grid
    blocks: Contents


def value_blocks(model: BlockModel, valuation: Valuation, grid: Grid, excluded: Mask, findings: Findings) -> Rock:
    cells = valuation.cells
    fill = model.cells.fill() * valuation.present * (model.grid.block_volume / grid.block_volume)
    weighed = [] if cells.tonnes is None else [cells.tonnes, *cells.metal.values()]
    filled, value, *rest = share_out(model, grid, [fill, cells.value, *weighed])

    outside = 1 - filled.sum() / fill.sum() if fill.any() else 0
    if outside > SNAP:
        findings.warn("outside_grid", f"{outside:.2%} of the model's volume lies outside the grid, and was left out.")
    partial = filled < 1 - SNAP
    absent = (1 - filled[partial]) * grid.block_volume
    if model.grid == grid and not np.isnan(valuation.absent_value):
        # Dividing by the block's volume and multiplying again would leave rounding noise in whole numbers.
        value[partial] += (1 - filled[partial]) * float(f"{valuation.absent_value * grid.block_volume:.15g}")
    else:
        value[partial] += absent * valuation.absent_value
    if rest:
        rest[0][partial] += absent * valuation.absent_density
    if partial.any():
        held = f"{partial.sum():,} of the grid's {grid.blocks:,} blocks hold absent rock"
        if np.isnan(valuation.absent_value):
            cure = "`economics.missing` (block values) or `economics.density.default` (grades)"
            findings.warn("absent_forbidden", f"{held}, and may not be mined. To mine it as waste, set {cure}.")
        else:
            worth = valuation.absent_value * grid.block_volume
            findings.warn("absent_as_waste", f"{held}. It counts as barren, worth {worth:,.2f} a block.")
    value[excluded] = np.nan
    return Rock(grid, Contents(value, rest[0] if rest else None, dict(zip(cells.metal, rest[1:], strict=True))))
