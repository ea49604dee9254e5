"""The frame of a `slices` design, and the blocks in it that pictures and `blocks.csv` show. No answer rests on them."""

import itertools
import math
from dataclasses import replace

import numpy as np

from service.mine.economics.rock import Rock, value_blocks
from service.mine.economics.spread import Spread
from service.mine.geometry.grid import AskedGrid, Floats, Grid, Lengths, can_be_numbered, counts, lengths
from service.mine.layouts.blocks.sizes import too_many_blocks
from service.mine.layouts.protocol import Site
from service.mine.model.window import Window
from service.mine.notice import Fault, Findings, Refusal, figure
from service.mine.stopes.pieces import UNIT_CUBE
from service.mine.tolerance import SNAP

MOST_PICTURE_BLOCKS = 25_000_000  # Unless the caller chose their size.
MOST_IN_PLAN = 8_000_000  # The box around a dipping reef is nearly all empty.
JOINED_IN_PLAN = 4  # Blocks along each side, for each that is joined upward.


def read_frame(model: Grid, asked: AskedGrid, findings: Findings) -> Grid:
    """Its shape reaches the model's far sides. The model may also lie before its origin."""
    if asked.shape:
        findings.warn("shape_ignored", "Tubes run through the whole model, so `/grid/shape` was not used.")
    frame = asked.frame_on(model)
    corners = frame.from_grid(model, model.corners()) / frame.block_size
    if frame.block_size != model.block_size and not can_be_numbered(np.ptp(corners, 0), "/grid/block_size", findings):
        raise Refusal(*findings.faults)
    return replace(frame, shape=counts(np.ceil(corners.max(0) - SNAP).clip(1)))


def around_the_model(model: Grid, frame: Grid, reach: Lengths) -> Floats:
    """The world corners of a box along the frame's axes."""
    corners = frame.from_grid(model, model.corners())
    low, high = corners.min(0) - reach, corners.max(0) + reach
    return frame.to_world(low + UNIT_CUBE * (high - low))


def picture_rock(site: Site, frame: Grid, reach: Lengths, findings: Findings, lies_flat: bool = False) -> Rock:
    """The model's blocks around the ore. No stope may end farther than `reach` beyond the ore along the frame's axes.

    It does not warn of idle zones, since blocks could misjudge them.
    """
    window = _fitted(frame, reach, site.spread(frame.azimuth), findings, lies_flat)
    return replace(value_blocks(site.model, site.valuation, site.zones, window), dilution=None, absent=None)


def picture_excess(frame: Grid, reach: Lengths, spread: Spread, most_blocks: float) -> Fault | None:
    """Only a block size that the caller chose is refused."""
    chosen = frame.block_size != spread.model.block_size
    return too_many_blocks(_window(frame, reach, spread), most_blocks) if chosen else None


def _fitted(frame: Grid, reach: Lengths, spread: Spread, findings: Findings, lies_flat: bool) -> Window:
    """The model's own blocks are joined if there are too many to draw. Flat ore keeps its thin layers for longest."""
    if frame.block_size != spread.model.block_size:
        return _window(frame, reach, spread)
    factors = ((n, n, math.ceil(n / JOINED_IN_PLAN) if lies_flat else n) for n in itertools.count(1))
    sizes = (lengths(np.multiply(frame.block_size, times)) for times in factors)
    windows = (_window(frame.in_blocks_of(size), reach, spread) for size in sizes)
    most = MOST_IN_PLAN if lies_flat else MOST_PICTURE_BLOCKS
    window = next(window for window in windows if window.grid.blocks <= most)
    if (size := window.stated.block_size) != frame.block_size:
        detail = f"Pictures and `blocks.csv` use blocks of {' × '.join(map(figure, size))}, to fit in memory."
        findings.warn("pictures_coarsened", f"{detail} The stopes do not depend on them.")
    return window


def _window(frame: Grid, reach: Lengths, spread: Spread) -> Window:
    return spread.window(_covering(frame, spread.model), np.ceil(np.divide(reach, frame.block_size)).tolist())


def _covering(frame: Grid, model: Grid) -> Grid:
    corners = frame.from_grid(model, model.corners()) / frame.block_size
    low, high = np.floor(corners.min(0) + SNAP), np.ceil(corners.max(0) - SNAP)
    return replace(frame, origin=lengths(frame.to_world(low * frame.block_size)), shape=counts((high - low).clip(1)))
