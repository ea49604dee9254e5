"""The grid of valued blocks that a job optimises on."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from service.mine.economics.realisations import in_runs
from service.mine.economics.valuation import Contents, Valuation
from service.mine.geometry.grid import Floats, Grid, Numbers, lengths
from service.mine.model.block_model import BlockModel
from service.mine.model.exclusion import Zone, excluded_blocks, warn_of_idle_zones
from service.mine.model.regrid import cells_are_blocks, overlaps_with, share_out
from service.mine.model.window import Window
from service.mine.notice import Findings
from service.mine.tolerance import CANCELLED, SNAP


@dataclass(frozen=True)
class Rock:
    """Contents by block. A value of NaN marks a block that may not be mined.

    `grid` is where the arrays lie, and all that an optimiser sees. `window` places it in the grid that was stated.
    """

    grid: Grid
    blocks: Contents
    cut_as: Window | None = None  # None if `grid` is the stated grid.
    dilution: Floats | None = None  # Each block's share in absent rock or in cells that lose. It is not stored.
    absent: Numbers | None = None  # The same for absent rock alone, in single precision. None if there is none.
    barren: Floats | None = None  # The tonnes in barren cells, if a rule needs them.
    realised: Floats | None = None  # [x, y, z, realisation]: the value in each, if a rule needs it.

    @property
    def window(self) -> Window:
        return self.cut_as or Window.whole(self.grid)

    def all_ore(self) -> float:
        return float(self.blocks.value[self.blocks.value > 0].sum())


def prepare_blocks(
    model: BlockModel, valuation: Valuation, zones: Sequence[Zone], window: Window, findings: Findings
) -> Rock:
    """The rock for a layout of whole blocks, with warnings of what it leaves out."""
    warn_of_idle_zones(zones, model, window.stated, findings)
    _warn_of_cells_outside(model, valuation, window.stated, findings)
    return value_blocks(model, valuation, zones, window)


def value_blocks(model: BlockModel, valuation: Valuation, zones: Sequence[Zone], window: Window) -> Rock:
    grid = window.grid
    cells = valuation.cells
    fill = model.cells.fill() * valuation.present * (model.grid.block_volume / grid.block_volume)
    mixed = [] if cells_are_blocks(model, window) else [np.abs(cells.value)]
    weighed = [] if cells.tonnes is None else [cells.tonnes, *cells.metal.values()]
    amounts = [fill, fill * (cells.value >= 0), cells.value, *mixed, *weighed]
    filled, sound, value, *rest = share_out(model, window, amounts)
    del fill, amounts

    partial = filled < 1 - SNAP
    absent = np.subtract(1, filled, out=filled)
    absent_shares = np.multiply(absent, partial, dtype=np.float32) if partial.any() else None
    np.add(value, absent * _absent_worth(valuation, grid), out=value, where=partial)
    if valuation.absent_steps:
        np.add(value, _change_with_elevation(model, valuation, window), out=value, where=partial)
    if mixed:
        gross = rest.pop(0)
        gross *= CANCELLED
        value[np.abs(value) <= gross] = 0
    if rest:
        absent *= grid.block_volume * valuation.absent_density
        np.add(rest[0], absent, out=rest[0], where=partial)
    if zones:
        value[excluded_blocks(zones, model, grid)] = np.nan

    dilution = np.subtract(1, sound, out=sound)
    dilution[dilution < SNAP] = 0
    blocks = Contents(value, rest[0] if rest else None, dict(zip(cells.metal, rest[1:], strict=True)))
    return Rock(grid, blocks, window, dilution, absent_shares)


def _change_with_elevation(model: BlockModel, valuation: Valuation, window: Window) -> Floats:
    """Of each block's absent rock: that of the whole block, less that of what the cells displace."""
    grid = window.grid
    floors = grid.bottom - model.grid.bottom + np.arange(grid.shape[2]) * grid.block_size[2]
    whole = valuation.mean_absent_change(floors, floors + grid.block_size[2]) * grid.block_volume
    volumes = model.cells.fill() * valuation.present * model.grid.block_volume
    heights = model.middle_elevations() - model.grid.bottom
    return np.asarray(whole - share_out(model, window, [volumes * valuation.absent_change(heights)])[0])


def with_barren(rock: Rock, model: BlockModel, valuation: Valuation) -> Rock:
    assert valuation.barren is not None and valuation.cells.tonnes is not None
    return replace(rock, barren=share_out(model, rock.window, [valuation.cells.tonnes * valuation.barren.mask])[0])


def with_realisations(rock: Rock, model: BlockModel, valuation: Valuation) -> Rock:
    realised = valuation.realised
    assert realised is not None
    values = np.repeat(rock.blocks.value.reshape(-1, 1), realised.count, 1)
    cells, blocks, shares = overlaps_with(model, rock.window, ~np.isnan(rock.blocks.value))
    for run in in_runs(len(cells), realised.count):
        np.add.at(values, blocks[run], (realised.changes(cells[run]).value * shares[run]).T)
    return replace(rock, realised=values.reshape(*rock.grid.shape, -1))


def _absent_worth(valuation: Valuation, grid: Grid) -> float:
    """Dividing `missing` by a block's volume and multiplying again would leave rounding noise in whole numbers."""
    return float(f"{valuation.absent_value * grid.block_volume:.15g}")


def _warn_of_cells_outside(model: BlockModel, valuation: Valuation, grid: Grid, findings: Findings) -> None:
    corners = grid.from_grid(model.grid, model.grid.corners()) / grid.block_size
    if (corners > -SNAP).all() and (corners < np.add(grid.shape, SNAP)).all():
        return
    fill = model.cells.fill() * valuation.present
    one_block = replace(grid, block_size=lengths(grid.extent), shape=(1, 1, 1))
    (inside,) = share_out(model, Window.whole(one_block), [fill])
    outside = 1 - inside.item() / fill.sum() if fill.any() else 0
    if outside > SNAP:
        findings.warn("outside_grid", f"{outside:.2%} of the model's volume lies outside the grid, and was left out.")
