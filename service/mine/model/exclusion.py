"""Zones that may not be mined, and the standoff around them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from service.mine.fields import ANY_COLUMN, DISTANCE, PLACE, SOLIDS, SURFACE, Asked
from service.mine.geometry.grid import AXES, Floats, Grid, Lengths, Mask, turning
from service.mine.geometry.solid_standoff import blocks_near_solids, solids_reach_grid
from service.mine.geometry.standoff import Prisms, blocks_near, reaches_grid
from service.mine.model.block_model import BlockModel, cells_holding, lone_sentinels
from service.mine.model.summary import Summary
from service.mine.model.surfaces import ground_beyond
from service.mine.model.wireframes import Uploads, Wireframes, find_solids
from service.mine.notice import Findings
from service.mine.tolerance import SNAP


@dataclass(frozen=True)
class BoxZone:
    low: Lengths
    high: Lengths
    standoff: float

    def prisms(self, model: BlockModel, grid: Grid, minable: Floats) -> Prisms:
        """`minable` is world points around all that could be mined.

        A box that runs to 1e9 is cut off out of their reach, or its size would cost its near faces their digits.
        """
        beyond = self.standoff + np.ptp(minable, axis=0).min()
        nearby = minable.min(0) - beyond, minable.max(0) + beyond
        low, high = (np.clip(corner, *nearby) - grid.origin for corner in (self.low, self.high))
        centre = (low + high) / 2 @ turning(grid.azimuth).T
        return Prisms(centre[None], (high - low)[None] / 2, -grid.azimuth)


@dataclass(frozen=True)
class ColumnZone:
    column: str
    values: Sequence[str | float] | None  # If None, the cells are those in `between`.
    standoff: float
    between: tuple[float, float] = (-np.inf, np.inf)

    def cells(self, model: BlockModel) -> Mask:
        column = model.columns[self.column]
        if self.values is not None:
            return cells_holding(column, self.values)
        least, most = self.between
        return (column.data >= least) & (column.data <= most) & ~np.isin(column.data, lone_sentinels(column.data))

    def prisms(self, model: BlockModel, grid: Grid, minable: Floats) -> Prisms:
        cells = self.cells(model)
        return _upright_runs(model, cells, grid) if cells.any() else Prisms(np.empty((0, 3)), np.empty((0, 3)), 0)


@dataclass(frozen=True)
class SolidZone:
    """Uploaded solids. They need not be convex, and may overlap each other."""

    solids: Wireframes
    standoff: float
    surface: Wireframes = ()  # If the solids are the ground above or below one.

    def surfaces(self, grid: Grid) -> list[Floats]:
        """For each solid, a closed [m, 3, 3] array of triangles, wound outwards, in the grid's local frame."""
        return [solid.surface(grid) for solid in self.solids]


def _upright_runs(model: BlockModel, cells: Mask, grid: Grid) -> Prisms:
    """The cells in the grid's frame, with those that stand squarely on one another joined."""
    low = model.cells.low[cells].astype(float)
    high = low + (1 if model.cells.size is None else model.cells.size[cells])
    order = np.lexsort([low[:, 2], *low[:, :2].T, *high[:, :2].T])
    low = low[order]
    high = high[order]
    breaks = np.column_stack([np.diff(low[:, :2], axis=0), np.diff(high[:, :2], axis=0), low[1:, 2] - high[:-1, 2]])
    starts = np.flatnonzero(np.append(True, (np.abs(breaks) > SNAP).any(1)))
    low = low[starts] * model.grid.block_size
    high = np.maximum.reduceat(high, starts) * model.grid.block_size
    return Prisms(grid.from_grid(model.grid, (low + high) / 2), (high - low) / 2, model.grid.azimuth - grid.azimuth)


Zone = BoxZone | ColumnZone | SolidZone

UPLOAD_FIELDS = ("solids", "above", "below")
STANDOFF = Asked("Standoff", DISTANCE, "How far stopes keep from the zone.")


@dataclass(frozen=True)
class AskedBoxZone:
    min: Annotated[Lengths, Asked("Low corner", PLACE)]
    max: Annotated[Lengths, Asked("High corner", PLACE)]
    standoff: Annotated[float | None, STANDOFF] = None

    def read(self, pointer: str, summary: Summary, findings: Findings) -> Zone:
        for axis in range(3):
            if self.max[axis] < self.min[axis]:
                findings.fault(
                    f"{pointer}/max/{axis}", "conflict", f"`{pointer}/max` is below `{pointer}/min` along {AXES[axis]}."
                )
        return BoxZone(self.min, self.max, self.standoff or 0.0)


@dataclass(frozen=True)
class AskedColumnZone:
    column: Annotated[str, Asked("Cells to keep out of: column", ANY_COLUMN)]
    in_: Annotated[Sequence[str | int | float] | None, Asked("Cells to keep out of: values")] = None
    standoff: Annotated[float | None, STANDOFF] = None
    at_least: Annotated[float | None, Asked("Or from", description="A range of numbers, in place of values.")] = None
    at_most: Annotated[float | None, Asked("Up to", description="Either end may be left open.")] = None

    def read(self, pointer: str, summary: Summary, findings: Findings) -> Zone:
        is_range = self.at_least is not None or self.at_most is not None
        least, most = (
            -np.inf if self.at_least is None else self.at_least,
            np.inf if self.at_most is None else self.at_most,
        )
        if self.in_ is None and not is_range:
            findings.fault(
                f"{pointer}/in", "required", "Give the values as `in`, or a range as `at_least` or `at_most`."
            )
        elif self.in_ is not None and is_range:
            findings.fault(f"{pointer}/in", "conflict", "Give values or a range, but not both. Use two zones for that.")
        elif least > most:
            findings.fault(f"{pointer}/at_most", "conflict", f"`{pointer}/at_most` is below `{pointer}/at_least`.")
        column = summary.find(self.column, f"{pointer}/column", findings, numeric=is_range)
        return ColumnZone(column, self.in_, self.standoff or 0.0, (least, most))


@dataclass(frozen=True)
class AskedSolidZone:
    solids: Annotated[str, Asked("Solids to keep out of", SOLIDS, "Uploaded solids, by their id.")]
    standoff: Annotated[float | None, STANDOFF] = None

    def read(self, pointer: str, uploads: Uploads, findings: Findings) -> Zone:
        file = find_solids(self.solids, f"{pointer}/solids", uploads, findings)
        return SolidZone(file.bodies if file else (), self.standoff or 0.0)


@dataclass(frozen=True)
class AskedAboveZone:
    above: Annotated[str, Asked("Surface to keep below", SURFACE, "An uploaded surface, such as the topography.")]
    standoff: Annotated[float | None, STANDOFF] = None


@dataclass(frozen=True)
class AskedBelowZone:
    below: Annotated[str, Asked("Surface to keep above", SURFACE, "An uploaded surface, by its id.")]
    standoff: Annotated[float | None, STANDOFF] = None


AskedZone = AskedBoxZone | AskedColumnZone | AskedSolidZone | AskedAboveZone | AskedBelowZone


def upload_of(zone: AskedZone) -> tuple[str, str] | None:
    """The field in which a zone names an upload, and that upload's id."""
    return next(((name, getattr(zone, name)) for name in UPLOAD_FIELDS if hasattr(zone, name)), None)


def _beyond_a_surface(
    zone: AskedAboveZone | AskedBelowZone, pointer: str, summary: Summary, uploads: Uploads, findings: Findings
) -> Zone:
    side, id = ("above", zone.above) if isinstance(zone, AskedAboveZone) else ("below", zone.below)
    file = find_solids(id, f"{pointer}/{side}", uploads, findings, "surface")
    surface, standoff = file.bodies if file else (), zone.standoff or 0.0
    solids = (ground_beyond(each, side == "above", summary.grid, standoff) for each in surface)
    return SolidZone(list(filter(None, solids)), standoff, surface)


def read_zones(asked: Sequence[AskedZone], summary: Summary, uploads: Uploads, findings: Findings) -> list[Zone]:
    def read(zone: AskedZone, pointer: str) -> Zone:
        if isinstance(zone, AskedSolidZone):
            return zone.read(pointer, uploads, findings)
        if isinstance(zone, AskedAboveZone | AskedBelowZone):
            return _beyond_a_surface(zone, pointer, summary, uploads, findings)
        return zone.read(pointer, summary, findings)

    return [read(zone, f"/design/exclude/{number}") for number, zone in enumerate(asked)]


def excluded_blocks(zones: Sequence[Zone], model: BlockModel, grid: Grid) -> Mask:
    """The blocks that overlap a zone, or come nearer to it than its standoff."""
    excluded = np.zeros(grid.shape, bool)
    for zone in zones:
        if isinstance(zone, SolidZone):
            excluded |= blocks_near_solids(zone.surfaces(grid), zone.standoff, grid)
        else:
            excluded |= blocks_near(zone.prisms(model, grid, grid.to_world(grid.corners())), zone.standoff, grid)
    return excluded


def warn_of_idle_zones(zones: Sequence[Zone], model: BlockModel, grid: Grid, findings: Findings) -> None:
    for number, zone in enumerate(zones, 1):
        if isinstance(zone, SolidZone):
            reaches = solids_reach_grid(zone.surfaces(grid), zone.standoff, grid)
        else:
            reaches = reaches_grid(zone.prisms(model, grid, grid.to_world(grid.corners())), zone.standoff, grid)
        if not reaches:
            name = f"Zone {number} of {len(zones)} in `/design/exclude`"
            findings.warn("exclusion_unused", f"{name} touches no block. Check where or what it is.")
