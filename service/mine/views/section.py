"""The cells in one plane, with their figures, from a model that is read in parts. The spec is made from `Section`."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from service.mine.economics.valuation import Economics, known_grade
from service.mine.fields import about
from service.mine.geometry.grid import Floats, Lengths, Mask, Numbers
from service.mine.model.block_model import BlockModel
from service.mine.model.cutting import Plane, cut_cells, spans
from service.mine.notice import Findings
from service.mine.views.cells import UNIT, Unit, unit_of, worth_of
from service.mine.views.raster import Raster, rounded

MOST_CELLS = 50_000
SAMPLED_CELLS = 20_000  # Of the whole model, for the legends.
FIGURES, DECIMALS = 7, 4
Figures = Sequence[float | None]
Ends = tuple[float, float]

RECTANGLES = (
    "Four numbers a cell: the low and the high corner of its cut, from `origin`, along the two axes that are not "
    "`axis`."
)
TILE = (
    f"Null, unless the plane cuts over {MOST_CELLS:,} cells. Then the rectangles are whole tiles of this size, each "
    "with the cell that lies at its centre. A smaller `window` gives every cell."
)
SCALE = "Where most of the whole model's ore lies, so that a legend can stay the same from one section to the next."


@dataclass(frozen=True, kw_only=True)
class Section:
    origin: Lengths = field(metadata=about("Of the rectangles' frame: the one asked for, or for a plan the model's."))
    azimuth: float
    reach: Ends = field(metadata=about("The least and the greatest `at` that cuts the model."))
    rectangles: Sequence[float] = field(metadata=about(RECTANGLES))
    tile: float | None = field(metadata=about(TILE))
    sizes: Sequence[float] = field(metadata=about("Three lengths a cell, along the model's axes."))
    value: Figures = field(metadata=about("Of each whole cell, net of mining recovery. Null if it counts as absent."))
    tonnes: Figures | None = field(metadata=about("Of each whole cell, net of mining recovery."))
    unit: Unit = field(metadata=about(UNIT))
    unit_value: Figures
    unit_value_scale: Ends = field(metadata=about(SCALE))
    columns: Mapping[str, Figures] = field(metadata=about("As the model has them, also where a cell counts as barren."))
    scales: Mapping[str, Ends] = field(metadata=about(SCALE))


@dataclass(frozen=True)
class AskedSection:
    plane: Plane
    columns: Sequence[str]
    window: tuple[float, float, float, float] = (-math.inf, -math.inf, math.inf, math.inf)


@dataclass(frozen=True)
class _Found:
    cells: BlockModel
    low: Floats
    high: Floats


def section_of(parts: Iterable[BlockModel], count: int, economics: Economics, asked: AskedSection) -> Section:
    """`parts` holds `count` cells in all. It is read twice if the plane cuts too many."""
    found = list[_Found]()
    samples = list[BlockModel]()
    reaches = list[Ends]()
    corners = list[Floats]()
    cut = 0
    for part in parts:
        first, last = spans(part.grid, part.cells, asked.plane.frame, asked.plane.axis)
        reaches.append((first.min(), last.max()))
        samples.append(part.take(_scattered(len(part.cells), SAMPLED_CELLS / count)))
        each = _cut(part, asked)
        corners += [each.low.min(0), each.high.max(0)] if len(each.low) else []
        if (cut := cut + len(each.low)) <= MOST_CELLS:
            found.append(each)
    raster = None
    if cut > MOST_CELLS:
        low = np.maximum(np.min(corners, 0), asked.window[:2])
        high = np.minimum(np.max(corners, 0), asked.window[2:])
        raster = Raster.over(low, high, MOST_CELLS)
        found = [_in_tiles(_cut(part, asked), raster) for part in parts]

    cells = BlockModel.joined([each.cells for each in found])
    sample = BlockModel.joined(samples)
    worth, sample_worth = worth_of(cells, economics), worth_of(sample, economics)
    ore = sample_worth.value > 0
    frame = asked.plane.along_cells_of(cells.grid).frame
    rectangles = np.concatenate([np.hstack([each.low, each.high]) for each in found])
    in_blocks = np.ones((len(cells.cells), 3)) if cells.cells.size is None else cells.cells.size
    return Section(
        origin=frame.origin,
        azimuth=frame.azimuth,
        reach=(float(np.min(reaches)), float(np.max(reaches))),
        rectangles=rectangles.round(DECIMALS).ravel().tolist(),
        tile=raster.tile if raster else None,
        sizes=(in_blocks * cells.grid.block_size).round(DECIMALS).ravel().tolist(),
        value=rounded(worth.value, FIGURES),
        tonnes=None if worth.tonnes is None else rounded(worth.tonnes, FIGURES),
        unit=unit_of(economics),
        unit_value=rounded(worth.unit_value, FIGURES),
        unit_value_scale=_scale(sample_worth.unit_value, ore),
        columns={name: rounded(_shown(cells, name, economics), FIGURES) for name in asked.columns},
        scales={name: _scale(_shown(sample, name, economics), ore) for name in asked.columns},
    )


def _scattered(count: int, share: float) -> Numbers:
    """The same cells each time. A fixed stride could fall in step with the model's rows."""
    return np.arange(count) if share >= 1 else np.random.default_rng(0).integers(count, size=math.ceil(count * share))


def _cut(part: BlockModel, asked: AskedSection) -> _Found:
    cut = cut_cells(part.grid, part.cells, asked.plane)
    seen = ((cut.high > asked.window[:2]) & (cut.low < asked.window[2:])).all(1)
    return _Found(part.take(cut.cells[seen]), cut.low[seen], cut.high[seen])


def _in_tiles(found: _Found, raster: Raster) -> _Found:
    first, past = raster.covered(found.low, found.high)
    kept = np.flatnonzero((past > first).all(1))
    return _Found(found.cells.take(kept), raster.low + first[kept] * raster.tile, raster.low + past[kept] * raster.tile)


def _shown(cells: BlockModel, name: str, economics: Economics) -> Floats:
    """With the marks for null taken out, as the job takes them out."""
    if name == economics.value_column:
        return cells.columns[name].data
    return known_grade(cells, name, economics, Findings())


def _scale(numbers: Floats, ore: Mask) -> Ends:
    """A few very rich cells would wash the rest out, so they are left off its end."""
    known = np.isfinite(numbers)
    chosen = numbers[known & ore] if (known & ore).any() else numbers[known]
    low, high = np.percentile(chosen, [2, 98], method="nearest") if len(chosen) else (0, 0)
    return float(low), float(high)
