"""How much of a grid the best `boxes` layout can need, and how many boxes that part holds."""

import math

from service.mine.economics.spread import Spread
from service.mine.geometry.grid import Grid
from service.mine.layouts.boxes.design import Boxes
from service.mine.layouts.levels import Levels
from service.mine.model.window import Window
from service.mine.notice import Fault
from service.mine.tolerance import SNAP

MOST_BOXES = 5_000_000_000


def window_for_boxes(design: Boxes, grid: Grid, spread: Spread) -> Window:
    """Some best layout lies in it.

    A stope that pays holds ore, so it ends less than `max_size` beyond the ore's extent. If it ends `min_size` or more
    beyond, its outer layer holds no ore, and can go at no loss and within the sizes, pillars and radii. That fails
    only for a floor, which must stay on its level, and for a rule on a mean, which the layer may have helped to meet.
    """
    x, y, z = design.max_size if design.rules.judges_contents else design.min_size
    if design.levels:
        tallest = max(back - floor for levels in design.levels for floor, back in levels.spans) / grid.block_size[2]
        z = round(min(design.max_size[2], tallest))
    return spread.window(grid, (x - 1, y - 1, z - 1))


def too_many_boxes(design: Boxes, window: Window) -> Fault | None:
    along_x, along_y, up = map(_ways_along, design.min_size, design.max_size, window.shape)
    if design.levels:
        up = max(_ways_on_levels(design, levels, window.grid) for levels in design.levels)
    if (count := along_x * along_y * up) <= MOST_BOXES:
        return None
    return Fault(
        "/design/max_size",
        "too_large",
        f"Between `/design/min_size` and `/design/max_size` there are {count:,} boxes around the ore, and the limit is "
        f"{MOST_BOXES:,}. Bring the two sizes closer, or change the grid.",
    )


def _ways_along(shortest: int, longest: int, blocks: int) -> int:
    """How many ways there are to choose a length and a place on one axis."""
    longest = min(longest, blocks)
    return max(longest - shortest + 1, 0) * (2 * blocks + 2 - shortest - longest) // 2


def _ways_on_levels(design: Boxes, levels: Levels, grid: Grid) -> int:
    """How many ways there are to choose a floor and a height."""
    step = grid.block_size[2]
    ways = 0
    for floor, back in levels.spans:
        if floor >= grid.bottom - SNAP * step:
            room = math.floor((min(back, grid.top) - floor) / step + SNAP)
            ways += max(min(room, design.max_size[2]) - design.min_size[2] + 1, 0)
    return ways
