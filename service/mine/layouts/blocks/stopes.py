"""Describes sets of whole blocks as stopes: their contents and their spans. All are added up at once, for speed."""

import functools
import math
from collections.abc import Sequence

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from service.mine.economics.rock import Rock
from service.mine.geometry.boxes import region_of
from service.mine.geometry.grid import Box, Floats, Grid, Lengths, Mask, Numbers, lengths
from service.mine.stopes.attitude import geometry_of_blocks
from service.mine.stopes.stope import Geometry, Radii, Stope, Weighing
from service.mine.tolerance import BREAKS_EVEN


class _Cover:
    """Each stope's disjoint boxes, which follow each other in one array."""

    def __init__(self, stopes: Sequence[Sequence[Box]]) -> None:
        boxes = np.array([box for own in stopes for box in own])
        self.low, self.sizes = boxes[:, :3], boxes[:, 3:]
        self.firsts = np.cumsum([0, *map(len, stopes)])[:-1]
        self.blocks = self.by_stope(self.sizes.prod(1))
        order = np.lexsort(self.sizes.T)
        self.of_one_size = np.split(order, 1 + np.flatnonzero(np.diff(self.sizes[order], axis=0).any(1)))

    def by_stope(self, by_box: NDArray[np.number]) -> Floats:
        return np.add.reduceat(by_box, self.firsts).astype(float)

    def sums(self, blocks: NDArray[np.generic]) -> Floats:
        by_box = np.empty(len(self.low), np.longdouble)  # So that the order of adding hardly shows.
        for rows in self.of_one_size:
            boxes = sliding_window_view(blocks, self.sizes[rows[0]].tolist())[tuple(self.low[rows].T)]
            by_box[rows] = boxes.sum((1, 2, 3), dtype=np.longdouble)
        return self.by_stope(by_box)

    def means(self, blocks: NDArray[np.generic]) -> Floats:
        return self.sums(blocks) / self.blocks

    def middles(self) -> Floats:
        return self.by_stope((self.low + self.sizes / 2) * self.sizes.prod(1, keepdims=True)) / self.blocks[:, None]

    def corners(self) -> tuple[Numbers, Numbers]:
        return np.minimum.reduceat(self.low, self.firsts), np.maximum.reduceat(self.low + self.sizes, self.firsts)


def describe_blocks(
    stopes: Sequence[Sequence[Box]], rock: Rock, grades: Sequence[str], cost: float = 0.0, with_losses: bool = False
) -> list[Stope]:
    """From each one's boxes on the rock's own grid, to stopes on the stated grid, numbered from the most valuable.

    A stope is left out unless it is worth more than the rounding in its sum: 0.1 + 0.2 − 0.3 is not.
    """
    if not stopes:
        return []
    window, blocks, cover = rock.window, rock.blocks, _Cover(stopes)
    grid = window.stated
    values = cover.sums(blocks.value) - cost
    # Rock that may not be mined gives NaN, and is left for the check to find.
    is_loss = values <= BREAKS_EVEN * (cost + cover.sums(np.abs(blocks.value)))
    tonnes = np.full(len(stopes), math.nan) if blocks.tonnes is None else cover.sums(blocks.tonnes)
    metal = {name: cover.sums(amount) for name, amount in blocks.metal.items()}
    waste = cover.means(blocks.value < 0)
    dilution = (waste if rock.dilution is None else cover.means(rock.dilution)).round(12)
    absent = np.zeros(len(stopes)) if rock.absent is None else cover.means(rock.absent).round(7)
    centroids = grid.to_world((cover.middles() + window.offset) * grid.block_size).tolist()
    low, high = cover.corners()
    sizes = ((high - low) * grid.block_size).tolist()
    floors = grid.bottom + (low[:, 2] + window.offset[2]) * grid.block_size[2]

    @functools.cache
    def figures_of_box(*size: int) -> tuple[Radii, Geometry]:
        return _figures(np.ones(size, bool), grid)

    def described(rank: int, n: int) -> Stope:
        boxes = stopes[n]
        if len(boxes) == 1:
            radii, geometry = figures_of_box(*boxes[0][3:])
        else:
            radii, geometry = _figures(_inside(boxes, low[n], high[n]), grid)
        weighing = Weighing.of(tonnes.item(n), {name: amount.item(n) for name, amount in metal.items()}, grades)
        return Stope(
            id=rank,
            value=values.item(n),
            volume=cover.blocks.item(n) * grid.block_volume,
            tonnes=weighing.tonnes,
            grades=weighing.grades,
            waste_fraction=waste.item(n),
            centroid=lengths(centroids[n]),
            size=lengths(sizes[n]),
            floor=floors.item(n),
            hydraulic_radius=radii,
            boxes=[window.outward(box) for box in boxes],
            planned_dilution=dilution.item(n),
            geometry=geometry,
            absent_fraction=absent.item(n),
        )

    order = np.argsort(-values, kind="stable")
    return [described(rank, n) for rank, n in enumerate(order[with_losses | ~is_loss[order]].tolist(), 1)]


def _inside(boxes: Sequence[Box], low: Numbers, high: Numbers) -> Mask:
    inside = np.zeros(high - low, bool)
    for box in (np.array(boxes) - [*low, 0, 0, 0]).tolist():
        inside[region_of(box)] = True
    return inside


def _figures(inside: Mask, grid: Grid) -> tuple[Radii, Geometry]:
    return radii_of(inside, grid.block_size), geometry_of_blocks(inside, grid)


def radii_of(inside: Mask, block_size: Lengths) -> Radii:
    dx, dy, dz = block_size
    widest_wall = max(_radius(inside.any(0), dy, dz), _radius(inside.any(1), dx, dz))
    return Radii(widest_wall, _radius(inside.any(2), dx, dy))


def _radius(outline: Mask | np.bool_, width: float, height: float) -> float:
    """Area over perimeter of the stope's outline on one plane."""
    outline = np.asarray(outline)
    filled = np.count_nonzero(outline)
    upright = filled - np.count_nonzero(outline[1:] & outline[:-1])
    level = filled - np.count_nonzero(outline[:, 1:] & outline[:, :-1])
    return float(filled * width * height / (2 * (upright * height + level * width)))
