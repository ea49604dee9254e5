"""The valued cells that a job works on, where those are not just the model's own: depleted, or cut at elevations."""

from dataclasses import dataclass, replace

import numpy as np

from service.mine.economics.realisations import Realisations
from service.mine.economics.valuation import BarrenCells, Contents, Valuation
from service.mine.geometry.grid import Floats, Mask, Numbers
from service.mine.model.block_model import BlockModel, Cells, Column
from service.mine.model.voids import absent_cells, shares_inside
from service.mine.model.wireframes import Wireframes
from service.mine.notice import Findings
from service.mine.tolerance import SNAP


@dataclass(frozen=True)
class _Parts:
    """Each is a part of one of the model's cells, or else of absent rock."""

    cells: Cells
    source: Numbers  # That cell, or −1.
    left: Floats  # The share of it that is not yet mined.

    def take(self, index: Numbers | Mask) -> "_Parts":
        return _Parts(self.cells.take(index), self.source[index], self.left[index])


def remaining(
    model: BlockModel, valuation: Valuation, mined: Wireframes, minable: Floats, findings: Findings
) -> tuple[BlockModel, Valuation]:
    """No cell of the answer straddles a step in the worth of absent rock, so what it displaces has one worth."""
    if not (mined or valuation.absent_steps):
        return model, valuation
    parts = _Parts(model.cells, np.arange(len(model.cells)), np.ones(len(model.cells)))
    if mined:
        parts = _depleted(model, valuation, mined, minable, findings)
    for height, _ in valuation.absent_steps:
        parts = _cut(parts, height / model.grid.block_size[2])
    columns = {name: _column_of(parts, column) for name, column in model.columns.items()}
    return BlockModel(model.grid, parts.cells, columns), _valued(parts, model, valuation)


def _depleted(
    model: BlockModel, valuation: Valuation, mined: Wireframes, minable: Floats, findings: Findings
) -> _Parts:
    own, absent = model.cells, absent_cells(model, valuation.present, mined, minable)
    is_regular = own.size is None and absent.size is None
    sides = None if is_regular else np.concatenate([own.sides(), absent.sides()])
    cells = Cells(np.concatenate([own.low, absent.low]), sides)
    inside = shares_inside(model.grid, cells, mined, findings)
    if not inside[: len(own)].any():
        findings.warn("depletion_unused", "The solids of `/deplete` enter no cell of the model. Check where they are.")
    parts = _Parts(cells, np.append(np.arange(len(own)), np.full(len(absent), -1)), 1 - inside)
    # Absent rock that may not be mined is freed only where none of it is left.
    is_freed = inside == 1 if np.isnan(valuation.absent_value) else inside > 0
    return parts.take((parts.source >= 0) | is_freed)


def _cut(parts: _Parts, level: float) -> _Parts:
    """`level` is in blocks."""
    bottoms = parts.cells.low[:, 2]
    straddling = np.flatnonzero((bottoms < level - SNAP) & (bottoms + parts.cells.sides()[:, 2] > level + SNAP))
    if not len(straddling):
        return parts
    both = parts.take(np.append(np.arange(len(bottoms)), straddling))
    low, sides = both.cells.low.astype(float), both.cells.sides()
    below = level - bottoms[straddling]
    sides[straddling, 2] = below
    sides[len(bottoms) :, 2] -= below
    low[len(bottoms) :, 2] = level
    return replace(both, cells=Cells(low, sides))


def _column_of(parts: _Parts, column: Column) -> Column:
    null = np.nan if column.labels is None else -1
    return replace(column, data=np.where(parts.source < 0, null, column.data[parts.source]))


def _valued(parts: _Parts, model: BlockModel, whole: Valuation) -> Valuation:
    source, is_absent = parts.source, parts.source < 0
    scale = np.where(is_absent, 0.0, parts.left * parts.cells.fill() / model.cells.fill()[source])
    volumes = is_absent * parts.left * parts.cells.fill() * model.grid.block_volume
    heights = (parts.cells.low[:, 2] + parts.cells.sides()[:, 2] / 2) * model.grid.block_size[2]

    def shared(amounts: Floats, in_absent_rock: Floats | float = 0.0) -> Floats:
        return np.asarray(amounts[source] * scale + np.where(volumes > 0, volumes * in_absent_rock, 0))

    own = whole.cells
    contents = Contents(
        shared(own.value, whole.absent_value + whole.absent_change(heights)),
        None if own.tonnes is None else shared(own.tonnes, whole.absent_density),
        {name: shared(metal) for name, metal in own.metal.items()},
    )
    valued = replace(whole, cells=contents, present=whole.present[source] | is_absent, left=parts.left)
    if barren := whole.barren:
        metal = {name: shared(amounts) for name, amounts in barren.metal.items()}
        valued = replace(valued, barren=BarrenCells(barren.mask[source] & ~is_absent, metal))
    if isinstance(whole.realised, Realisations):
        valued = replace(valued, realised=replace(whole.realised, source=source, scale=scale))
    return valued
