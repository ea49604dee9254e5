"""Refuses a job that is too large even around its ore, and finds a grid that would do."""

import functools
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from service.mine.economics.spread import Spread
from service.mine.geometry.grid import AskedGrid, Grid, counts, lengths
from service.mine.layouts.asked import AskedDesign
from service.mine.layouts.protocol import DesignContext, Layout
from service.mine.layouts.table import LAYOUTS
from service.mine.notice import Findings, Refusal, figure

LARGER = (1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8)  # Block sizes are tried at these multiples, then at ten times them.
DECADES = 6
SHRINK = 0.9  # Of a window's longest side, from one try to the next.


def may_be_too_large(layout: Layout, model: Grid, most_blocks: float) -> bool:
    """Whether it would be, with ore everywhere."""
    return layout.excess(Spread.unknown(model), most_blocks) is not None


def check_size(
    layout: Layout, design: AskedDesign, context: DesignContext, spread: Spread, most_blocks: float, findings: Findings
) -> None:
    if (fault := layout.excess(spread, most_blocks)) is None:
        return
    if layout.cuts_blocks and not fault.pointer.startswith("/grid"):
        findings.faults.append(fault)  # No grid would cure it, and it says what would.
        return
    would_do = functools.partial(_would_do, design, context, spread, most_blocks)
    cures = [
        _in_words(grid, context.grid)
        for tries in (_coarser(context.grid, layout.grid), _windows(context.grid, layout.grid, spread))
        if (grid := next(filter(would_do, tries), None))
    ]
    advice = f"It would fit with {', or with '.join(cures)}." if cures else "Use larger blocks."
    findings.faults.append(replace(fault, detail=f"{fault.detail} {advice}"))


def _would_do(design: AskedDesign, context: DesignContext, spread: Spread, most_blocks: float, grid: AskedGrid) -> bool:
    findings = Findings()
    try:
        layout = LAYOUTS[design.layout].read(design, replace(context, grid=grid), findings)
    except Refusal:
        return False
    return not findings.faults and layout.excess(spread, most_blocks) is None


def _coarser(asked: AskedGrid, grid: Grid) -> Iterator[AskedGrid]:
    for times in (step * 10**decade for decade in range(DECADES) for step in (1, *LARGER)):
        coarse = grid.in_blocks_of(lengths(figure(side * times) for side in grid.block_size))
        yield replace(asked, block_size=coarse.block_size, shape=coarse.shape if asked.shape else None)


def _windows(asked: AskedGrid, grid: Grid, spread: Spread) -> Iterator[AskedGrid]:
    """Ever smaller, about the middle of the ore. The first has room for a stope on every side."""
    ore = spread.window(grid, (0, 0, 0))
    middle = np.add(ore.offset, np.divide(ore.shape, 2))
    shape = np.minimum(np.multiply(ore.shape, 2) + 100, grid.shape)
    while shape.max() > 1:
        low = np.floor(middle - shape / 2).clip(0, grid.shape - shape)
        origin = lengths(map(figure, grid.to_world(low * grid.block_size).round(6)))
        yield replace(asked, origin=origin, shape=counts(shape))
        most_spare = (shape - ore.shape).argmax() if (shape > ore.shape).any() else shape.argmax()
        shape[most_spare] *= SHRINK


def _in_words(grid: AskedGrid, asked: AskedGrid) -> str:
    changed = (name for name in ("block_size", "origin", "shape") if getattr(grid, name) != getattr(asked, name))
    fields = " and ".join(f"`/grid/{name}` [{', '.join(map(figure, getattr(grid, name)))}]" for name in changed)
    return fields if grid.block_size != asked.block_size else f"a part of the grid: {fields}"
