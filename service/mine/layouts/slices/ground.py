"""A model's own cells, valued, in the frame of a `slices` design."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from service.mine.ground.block_model import BlockModel
from service.mine.ground.economics import Valuation
from service.mine.ground.exclusion import Zone
from service.mine.ground.grid import Floats, Grid, turning
from service.mine.ground.standoff import Prisms
from service.mine.notice import Notice

VALUE, WASTE, ABSENT, TONNES = range(4)  # The first amounts. Each grade's metal follows.


@dataclass(frozen=True)
class Ground:
    """Absent rock is everywhere, and each cell holds the difference from it."""

    cells: Prisms
    amounts: Floats  # [cell, amount]
    background: Floats  # [amount], in a unit volume of absent rock
    ore: Floats  # [cell]: its value, where that is positive
    grades: Sequence[str]
    has_tonnes: bool
    absent_forbidden: bool
    zones: Sequence[tuple[Prisms, float]]  # Each with its standoff.

    def reach(self) -> Floats:
        """Each cell's half-extent along the frame's axes."""
        return self.cells.halves @ np.abs(turning(self.cells.turn))


def ground_of(
    model: BlockModel, valuation: Valuation, grades: Sequence[str], zones: Sequence[Zone], frame: Grid
) -> Ground:
    cells, contents, there = model.cells, valuation.cells, valuation.present
    there = slice(None) if there.all() else there  # type: ignore[assignment]
    size = np.ones(cells.low.shape) if cells.size is None else cells.size
    centres = frame.from_grid(model.grid, ((cells.low + size / 2) * model.grid.block_size)[there])
    value, volume = contents.value[there], cells.fill()[there] * model.grid.block_volume
    own, background = [value, volume * (value < 0), 0 * volume], [valuation.absent_value, 1, 1]
    if contents.tonnes is not None:
        own += [contents.tonnes[there], *(contents.metal[name][there] for name in grades)]
        background += [valuation.absent_density, *[0] * len(grades)]
    rates = np.nan_to_num(background)
    return Ground(
        Prisms(centres, size[there] * np.divide(model.grid.block_size, 2), model.grid.azimuth - frame.azimuth),
        np.column_stack([amount - rate * volume for amount, rate in zip(own, rates, strict=True)]),
        rates,
        value.clip(0),
        grades,
        contents.tonnes is not None,
        math.isnan(valuation.absent_value),
        [(zone.prisms(model, frame), zone.standoff) for zone in zones],
    )


def strike_advice(ground: Ground, frame: Grid) -> list[Notice]:
    """The ore's long axis in plan, once the drift that its dip causes is taken out."""
    ore = np.flatnonzero(ground.ore)[:: len(ground.ore) // 100_000 + 1]
    if len(ore) < 10:
        return []
    spread = np.cov(ground.cells.centres[ore].T, aweights=ground.ore[ore] / ground.ore.max(), bias=True)
    (across, along), axes = np.linalg.eigh(
        spread[:2, :2] - np.outer(spread[:2, 2], spread[:2, 2]) / (spread[2, 2] + 1e-12)
    )
    off = (math.degrees(math.atan2(*axes[:, 1])) + 90) % 180 - 90
    if abs(off) < 20 or along <= 2 * across:
        return []
    detail = f"The ore strikes about {abs(off):.0f} degrees away from the grid's y axis, along which sections run."
    return [Notice("strike_mismatch", f"{detail} Try a `grid.azimuth` of {(frame.azimuth + off) % 180:.0f}.")]
