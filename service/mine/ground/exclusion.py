"""Zones that may not be mined, and the standoff around them."""

import contextlib
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from service.mine.ground.block_model import BlockModel
from service.mine.ground.grid import AXES, SNAP, Grid, Lengths, Mask, counts, lengths
from service.mine.ground.regrid import share_out
from service.mine.ground.standoff import Prisms, blocks_near, columns_in_reach
from service.mine.ground.summary import Summary
from service.mine.notice import Findings

MOST_PAIRS = 20_000_000  # Of a run of cells and a column of blocks. Each costs a distance.


@dataclass(frozen=True)
class BoxZone:
    low: Lengths
    high: Lengths
    standoff: float

    def blocks(self, model: BlockModel, grid: Grid) -> Mask:
        """The blocks that overlap the box, or come nearer to it than the standoff."""
        return blocks_near(self.prisms(model, grid), self.standoff, grid)

    def prisms(self, model: BlockModel, grid: Grid) -> Prisms:
        centre, half = grid.to_local(np.add(self.low, self.high) / 2), np.subtract(self.high, self.low) / 2
        return Prisms(centre[None], half[None], -grid.azimuth)


@dataclass(frozen=True)
class ColumnZone:
    column: str
    values: Sequence[str | float]
    standoff: float

    def cells(self, model: BlockModel) -> Mask:
        column = model.columns[self.column]
        wanted = {_comparable(value) for value in self.values}
        if column.labels is None:
            return np.isin(column.data, [value for value in wanted if isinstance(value, float)])
        return np.isin(column.data, [n for n, label in enumerate(column.labels) if _comparable(label) in wanted])

    def prisms(self, model: BlockModel, grid: Grid) -> Prisms:
        cells = self.cells(model)
        return _upright_runs(model, cells, grid) if cells.any() else Prisms(np.empty((0, 3)), np.empty((0, 3)), 0)

    def blocks(self, model: BlockModel, grid: Grid) -> Mask:
        """The blocks that hold any of the zone's cells, or come nearer than the standoff to one."""
        cells = self.cells(model)
        if not cells.any():
            return np.zeros(grid.shape, bool)
        if grid != model.grid or model.cells.size is not None:
            runs = _upright_runs(model, cells, grid)
            if columns_in_reach(runs, self.standoff, grid)[1].prod(1).sum() <= MOST_PAIRS:
                return blocks_near(runs, self.standoff, grid)
        return self._from_whole_blocks(model, cells, grid)

    def _from_whole_blocks(self, model: BlockModel, cells: Mask, grid: Grid) -> Mask:
        """Measured from the blocks that hold the zone: exact if it fills them, and on the safe side if not."""
        # The zone may lie outside the grid and still reach into it.
        corners = grid.from_grid(model.grid, model.grid.corners())
        overhang = np.array([-corners.min(0), corners.max(0) - grid.extent]).clip(0, self.standoff)
        before, after = np.ceil(overhang / grid.block_size - SNAP).astype(int)
        origin = lengths(grid.to_world(-before * grid.block_size))
        wider = Grid(origin, grid.block_size, counts(before + grid.shape + after), grid.azimuth)
        inside = share_out(model, wider, [cells.astype(float)])[0] > SNAP**1.5
        if self.standoff and inside.any():
            # Centre to centre from the blocks next to the zone is face to face from the zone.
            beside = ndimage.maximum_filter(inside, 3, mode="constant")
            inside |= ndimage.distance_transform_edt(~beside, grid.block_size) < self.standoff - SNAP * min(
                grid.block_size
            )
        return inside[tuple(slice(m, m + n) for m, n in zip(before, grid.shape, strict=True))]


def _upright_runs(model: BlockModel, cells: Mask, grid: Grid) -> Prisms:
    """The cells in the grid's frame, with those that stand squarely on one another joined."""
    low = model.cells.low[cells].astype(float)
    high = low + (1 if model.cells.size is None else model.cells.size[cells])
    order = np.lexsort([low[:, 2], *low[:, :2].T, *high[:, :2].T])
    low, high = low[order], high[order]
    breaks = np.column_stack([np.diff(low[:, :2], axis=0), np.diff(high[:, :2], axis=0), low[1:, 2] - high[:-1, 2]])
    starts = np.flatnonzero(np.append(True, (np.abs(breaks) > SNAP).any(1)))
    low, high = low[starts] * model.grid.block_size, np.maximum.reduceat(high, starts) * model.grid.block_size
    return Prisms(grid.from_grid(model.grid, (low + high) / 2), (high - low) / 2, model.grid.azimuth - grid.azimuth)


Zone = BoxZone | ColumnZone


@dataclass(frozen=True)
class AskedBoxZone:
    min: Lengths
    max: Lengths
    standoff: float | None = None

    def read(self, pointer: str, summary: Summary, findings: Findings) -> Zone:
        for axis in range(3):
            if self.max[axis] < self.min[axis]:
                findings.fault(f"{pointer}/max/{axis}", f"`max` is below `min` along {AXES[axis]}.")
        return BoxZone(self.min, self.max, self.standoff or 0.0)


@dataclass(frozen=True)
class AskedColumnZone:
    column: str
    in_: Sequence[str | int | float]
    standoff: float | None = None

    def read(self, pointer: str, summary: Summary, findings: Findings) -> Zone:
        column = summary.find(self.column, f"{pointer}/column", findings, numeric=False)
        return ColumnZone(column, self.in_, self.standoff or 0.0)


AskedZone = AskedBoxZone | AskedColumnZone


def _comparable(value: str | float) -> str | float:
    """3, 3.0 and "3" name one zone, as do "Crown" and "CROWN"."""
    with contextlib.suppress(ValueError):
        if np.isfinite(float(value)):
            return float(value)
    return unicodedata.normalize("NFKC", str(value)).strip().casefold()


def read_zones(asked: Sequence[AskedZone], summary: Summary, findings: Findings) -> list[Zone]:
    return [zone.read(f"/design/exclude/{number}", summary, findings) for number, zone in enumerate(asked)]


def excluded_blocks(zones: Sequence[Zone], model: BlockModel, grid: Grid, findings: Findings) -> Mask:
    excluded = np.zeros(grid.shape, bool)
    for number, zone in enumerate(zones):
        blocks = zone.blocks(model, grid)
        if not blocks.any():
            findings.warn("exclusion_unused", f"`exclude` zone {number} touches no block. Check where or what it is.")
        excluded |= blocks
    return excluded
