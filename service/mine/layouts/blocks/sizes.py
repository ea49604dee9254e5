"""The grid and the stope sizes of a layout made of whole blocks."""

from collections.abc import Callable
from dataclasses import dataclass

from service.mine.geometry.grid import AXES, Counts, Grid, Lengths, counts, job_grid, lengths
from service.mine.layouts.protocol import DesignContext
from service.mine.model.window import Window
from service.mine.notice import Fault, Findings, Refusal, figure
from service.mine.tolerance import is_whole, whole_above, whole_below

NO_PILLAR = (0, 0, 0)


def read_grid(context: DesignContext, findings: Findings) -> Grid:
    grid = job_grid(context.summary.grid, context.grid, findings)
    if grid is None:
        raise Refusal(*findings.faults)
    return grid


def too_many_blocks(window: Window, most_blocks: float) -> Fault | None:
    if (blocks := window.grid.blocks) <= most_blocks:
        return None
    sides = " × ".join(f"{side:,}" for side in window.shape)
    detail = f"Stopes could reach {blocks:,} blocks of this grid ({sides}), and the limit is {most_blocks:,.0f}."
    return Fault("/grid/block_size", "too_large", detail)


@dataclass(frozen=True)
class Sizes:
    """Reads lengths as whole blocks, each rounded to its safe side."""

    grid: Grid
    findings: Findings

    def minimum(self, asked: Lengths) -> Counts:
        least = self._in_blocks("min_size", asked, whole_above)
        for axis, (blocks, step) in enumerate(zip(self.grid.shape, self.grid.block_size, strict=True)):
            if least[axis] > blocks:
                self.findings.fault(
                    f"/design/min_size/{axis}",
                    "conflict",
                    f"`/design/min_size` is {figure(asked[axis])} along {AXES[axis]}, but the grid is only "
                    f"{figure(blocks * step)} ({blocks} blocks of {figure(step)}).",
                )
        return least

    def maximum(self, asked: Lengths, least: Counts) -> Counts:
        most = self._in_blocks("max_size", asked, whole_below)
        for axis, step in enumerate(self.grid.block_size):
            if most[axis] < least[axis]:
                self.findings.fault(
                    f"/design/max_size/{axis}",
                    "conflict",
                    f"`/design/max_size` is below `/design/min_size` along {AXES[axis]}: "
                    f"in whole blocks of {figure(step)} they are "
                    f"{figure(most[axis] * step)} and {figure(least[axis] * step)}.",
                )
        return most

    def pillar(self, asked: Lengths | None) -> Counts:
        return self._in_blocks("pillar", asked, whole_above) if asked else NO_PILLAR

    def in_lengths(self, blocks: Counts) -> Lengths:
        return lengths(figure(count * step) for count, step in zip(blocks, self.grid.block_size, strict=True))

    def _in_blocks(self, name: str, asked: Lengths, rounded: Callable[[float], int]) -> Counts:
        whole = counts(rounded(length / step) for length, step in zip(asked, self.grid.block_size, strict=True))
        for axis, length, blocks, step in zip(AXES, asked, whole, self.grid.block_size, strict=True):
            if not is_whole(length / step):
                change = f"{figure(length)} to {figure(blocks * step)}"
                self.findings.warn(
                    "size_rounded", f"`/design/{name}` along {axis} went from {change}, to be whole blocks."
                )
        return whole
