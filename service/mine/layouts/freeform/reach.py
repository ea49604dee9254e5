"""How much of a grid the best `freeform` layout can need."""

from service.mine.economics.spread import Spread
from service.mine.geometry.grid import Grid
from service.mine.layouts.freeform.design import Freeform
from service.mine.model.window import Window


def window_for_freeform(design: Freeform, grid: Grid, spread: Spread) -> Window:
    """Some best layout lies in it, and so does every box that a classic method looks at.

    Take any layout, and drop its boxes that lie wholly beyond the ore's extent along one axis. No ore is lost, and what
    stays ends less than `min_size` beyond. Lines along that axis only lose their ends. But a line across it may lose
    the middle of a run, which leaves a pillar that is too thin. The waste box that filled that gap juts out farther
    than its neighbours, where it may need another to fill its own gap, and so on without limit. So an axis is held to
    the ore only if no line across it can be split, or if boxes are one block thick along it and so cannot jut.
    """
    splits = [_can_need_filling(design, axis, grid.shape[axis]) for axis in range(3)]
    held = [design.min_size[axis] == 1 or not any(splits[:axis] + splits[axis + 1 :]) for axis in range(3)]
    return spread.window(grid, [side - 1 for side in design.min_size], held)


def _can_need_filling(design: Freeform, axis: int, blocks: int) -> bool:
    """Whether one run along this axis can hold two, with less than a pillar between them."""
    longest = min(design.max_size[axis], blocks) if design.max_size else blocks
    return design.pillar[axis] > 1 and longest > 2 * design.min_size[axis]
