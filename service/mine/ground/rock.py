"""The grid of valued blocks that a job optimises on."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from service.mine.ground.block_model import BlockModel
from service.mine.ground.economics import Contents, Valuation
from service.mine.ground.exclusion import Zone, excluded_blocks
from service.mine.ground.grid import SNAP, Grid, Mask
from service.mine.ground.regrid import share_out
from service.mine.notice import Findings


@dataclass(frozen=True)
class Rock:
    """Contents by block. A value of NaN marks a block that may not be mined."""

    grid: Grid
    blocks: Contents

    def all_ore(self) -> float:
        return float(self.blocks.value[self.blocks.value > 0].sum())


def survey_blocks(
    model: BlockModel, valuation: Valuation, zones: Sequence[Zone], grid: Grid, findings: Findings
) -> Rock:
    return value_blocks(model, valuation, grid, excluded_blocks(zones, model, grid, findings), findings)


def value_blocks(model: BlockModel, valuation: Valuation, grid: Grid, excluded: Mask, findings: Findings) -> Rock:
    cells = valuation.cells
    fill = model.cells.fill() * valuation.present * (model.grid.block_volume / grid.block_volume)
    weighed = [] if cells.tonnes is None else [cells.tonnes, *cells.metal.values()]
    filled, value, *rest = share_out(model, grid, [fill, cells.value, *weighed])

    outside = 1 - filled.sum() / fill.sum() if fill.any() else 0
    if outside > SNAP:
        findings.warn("outside_grid", f"{outside:.2%} of the model's volume lies outside the grid, and was left out.")
    partial = filled < 1 - SNAP
    absent = 1 - filled[partial]
    # Dividing `missing` by a block's volume and multiplying again would leave rounding noise in whole numbers.
    worth = float(f"{valuation.absent_value * grid.block_volume:.15g}")
    value[partial] += absent * worth
    if rest:
        rest[0][partial] += absent * grid.block_volume * valuation.absent_density
    if partial.any():
        held = f"{partial.sum():,} of the grid's {grid.blocks:,} blocks hold absent rock"
        if np.isnan(valuation.absent_value):
            cure = "`economics.missing` (block values) or `economics.density.default` (grades)"
            findings.warn("absent_forbidden", f"{held}, and may not be mined. To mine it as waste, set {cure}.")
        else:
            findings.warn("absent_as_waste", f"{held}. It counts as barren, worth {worth:,.2f} a block.")
    value[excluded] = np.nan
    return Rock(grid, Contents(value, rest[0] if rest else None, dict(zip(cells.metal, rest[1:], strict=True))))
