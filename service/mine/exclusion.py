"""Zones that may not be mined, and the standoff around them."""

import contextlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from service.mine.block_model import BlockModel, Summary, find_column
from service.mine.grid import AXES, SNAP, Floats, Grid, Lengths, lengths, turning
from service.mine.notice import Findings
from service.mine.regrid import share_out

Mask = NDArray[np.bool_]


@dataclass(frozen=True)
class BoxZone:
    low: Lengths
    high: Lengths
    standoff: float

    def blocks(self, model: BlockModel, grid: Grid) -> Mask:
        """The blocks that overlap the box, or come nearer to it than the standoff."""
        slack, half = SNAP * min(grid.block_size), np.divide(grid.block_size, 2)
        middle, reach = np.add(self.low, self.high) / 2, np.subtract(self.high, self.low) / 2
        x, y, z = ((np.arange(n) + 0.5) * size for n, size in zip(grid.shape, grid.block_size, strict=True))
        centre = grid.to_local(middle)
        offsets = np.stack(np.meshgrid(x - centre[0], y - centre[1], indexing="ij"), axis=-1)
        apart, distance = _between_rectangles(offsets, half[:2], reach[:2], turning(grid.azimuth)[:2, :2])
        above = np.abs(z - centre[2]) - half[2] - reach[2]
        overlaps = (apart < -slack)[..., None] & (above < -slack)
        return overlaps | (np.hypot(distance[..., None], above.clip(0)) < self.standoff - slack)


def _between_rectangles(offsets: Floats, half: Floats, reach: Floats, axes: Floats) -> tuple[Floats, Floats]:
    """In plan, between each block and the zone: the widest separation on any side's axis, and the distance."""
    in_world = offsets @ axes
    apart = np.maximum(
        (np.abs(offsets) - half - np.abs(axes) @ reach).max(-1),
        (np.abs(in_world) - reach - half @ np.abs(axes)).max(-1),
    )
    distance = np.full(apart.shape, np.inf)
    for corner in np.array([(1, 1), (1, -1), (-1, 1), (-1, -1)]):
        from_block = np.abs(in_world + (corner * half) @ axes) - reach
        from_zone = np.abs(offsets - axes @ (corner * reach)) - half
        for gaps in from_block, from_zone:
            distance = np.minimum(distance, np.linalg.norm(gaps.clip(0), axis=-1))
    return apart, np.where(apart <= 0, 0, distance)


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

    def blocks(self, model: BlockModel, grid: Grid) -> Mask:
        """The blocks that hold any of the zone, or come nearer than the standoff to one that does."""
        # The zone may lie just outside the grid and still reach into it.
        reach = np.abs(grid.from_grid(model.grid, model.grid.corners())).max(0)
        margin = np.ceil(np.minimum(self.standoff, reach) / grid.block_size).astype(int) * (grid != model.grid)
        x, y, z = (int(n) for n in margin * 2 + grid.shape)
        wider = Grid(lengths(grid.to_world(-margin * grid.block_size)), grid.block_size, (x, y, z), grid.azimuth)
        inside = share_out(model, wider, [self.cells(model).astype(float)])[0] > SNAP**1.5
        if self.standoff and inside.any():
            # Centre to centre from the blocks next to the zone is face to face from the zone.
            beside = ndimage.maximum_filter(inside, 3, mode="constant")
            distance = ndimage.distance_transform_edt(~beside, grid.block_size)
            inside = distance < self.standoff - SNAP * min(grid.block_size)
        return inside[tuple(slice(m, m + n) for m, n in zip(margin, grid.shape, strict=True))]


Zone = BoxZone | ColumnZone


def _comparable(value: str | float) -> str | float:
    """3, 3.0 and "3" name one zone, as do "Crown" and "CROWN"."""
    with contextlib.suppress(ValueError):
        if np.isfinite(float(value)):
            return float(value)
    return str(value).strip().casefold()


def read_zones(asked: Sequence[Mapping[str, Any]], summary: Summary, findings: Findings) -> list[Zone]:
    zones: list[Zone] = []
    for number, zone in enumerate(asked):
        pointer, standoff = f"/design/exclude/{number}", zone.get("standoff", 0.0)
        if "column" in zone:
            column = find_column(summary, zone["column"], f"{pointer}/column", findings, numeric=False)
            zones.append(ColumnZone(column, zone["in"], standoff))
            continue
        for axis in range(3):
            if zone["max"][axis] < zone["min"][axis]:
                findings.fault(f"{pointer}/max/{axis}", f"`max` is below `min` along {AXES[axis]}.")
        zones.append(BoxZone(lengths(zone["min"]), lengths(zone["max"]), standoff))
    return zones


def excluded_blocks(zones: Sequence[Zone], model: BlockModel, grid: Grid, findings: Findings) -> Mask:
    excluded = np.zeros(grid.shape, bool)
    for number, zone in enumerate(zones):
        blocks = zone.blocks(model, grid)
        if not blocks.any():
            findings.warn("exclusion_unused", f"`exclude` zone {number} touches no block. Check where or what it is.")
        excluded |= blocks
    return excluded
