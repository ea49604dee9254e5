"""Every box that pays, obeys the rules for one stope, and is worth more than any such box that takes less room."""

import itertools
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field

import numpy as np

from service.kernel import Floats, Ints, Mask
from service.mine.economics.rock import Rock
from service.mine.layouts.boxes.design import Boxes
from worker.optimiser.boxes.rules import PAYING, Region, Sieve, emptying_rule
from worker.optimiser.boxes.storeys import Storeys
from worker.optimiser.shared.search import Search
from worker.optimiser.shared.windows import corners, extent

BYTES_EACH = 150  # A candidate, with its footprint and its share of the prices' working arrays.
TILE_FIGURES = 1.2e7  # What one thread holds while it lists a tile.
LONGEST_TILE = 96  # Blocks. A longer tile would hold more barren rock beside a winding vein.


@dataclass(frozen=True)
class Candidates:
    boxes: Ints  # Rows of [i, j, k, ni, nj, nk].
    values: Floats
    counts: dict[str, int | str]
    complete: bool  # If not, they were thinned to fit in memory, or time ran out.


@dataclass
class _Tile:
    """A range of low corners, and what was found there."""

    low: Ints
    high: Ints
    boxes: list[Ints] = field(default_factory=lambda: [np.empty((0, 6), np.int32)])
    values: list[Floats] = field(default_factory=lambda: [np.empty(0)])
    survivors: Counter[str] = field(default_factory=Counter)

    @property
    def own(self) -> Region:
        return tuple(map(slice, self.high - self.low))

    def add(self, at: Ints, sides: tuple[int, int, int | Ints], values: Floats) -> None:
        boxes = np.empty((len(at), 6), np.int32)
        boxes[:, :3] = at + self.low
        boxes[:, 3], boxes[:, 4], boxes[:, 5] = sides
        self.boxes.append(boxes)
        self.values.append(values)


def list_candidates(rock: Rock, design: Boxes, storeys: Storeys | None, search: Search) -> Candidates:
    boxes, values = [np.empty((0, 6), np.int32)], [np.empty(0)]
    survivors = Counter[str]()
    stride = 1
    for tile in _listed_tiles(rock, design, storeys, search):
        survivors.update(tile.survivors)
        boxes.append(np.concatenate(tile.boxes)[::stride].copy())
        values.append(np.concatenate(tile.values)[::stride].copy())
        while sum(map(len, values)) * BYTES_EACH > max(search.memory, BYTES_EACH * len(values)):
            boxes = [some[::2].copy() for some in boxes]
            values = [some[::2].copy() for some in values]
            stride *= 2
    if search.over():
        return Candidates(boxes[0], values[0], {}, False)
    counts: dict[str, int | str] = {PAYING: survivors[PAYING], "undominated": sum(map(len, values))}
    if not counts["undominated"] and (rule := _emptied_by(survivors, rock, design, storeys, search)):
        counts["emptied_by"] = rule
    return Candidates(np.concatenate(boxes), np.concatenate(values), counts, stride == 1)


def _emptied_by(
    survivors: Counter[str], rock: Rock, design: Boxes, storeys: Storeys | None, search: Search
) -> str | None:
    """The rule that removed the last box, unless none pays at all."""
    unpaid = (None, PAYING, "cost_per_stope")
    rule = emptying_rule(survivors)
    if storeys and rule in unpaid:
        anywhere = Counter[str]()
        for tile in _listed_tiles(rock, design, None, search):
            anywhere.update(tile.survivors)
            if anywhere["cost_per_stope" if design.rules.cost else PAYING]:
                return "levels"
        rule = emptying_rule(anywhere)
    return None if rule == PAYING else rule


def _listed_tiles(rock: Rock, design: Boxes, storeys: Storeys | None, search: Search) -> Iterator[_Tile]:
    """Each tile with its candidates. One tile to a thread is listed at a time."""
    ore = rock.blocks.value > 0

    def fill(tile: _Tile) -> _Tile:
        if storeys:
            _list_on_floor(tile, rock, design, storeys)
        else:
            _list_anywhere(tile, rock, design, search)
        return tile

    tiles = _tiles(ore, design, storeys, 0 if rock.realised is None else rock.realised.shape[3])
    with ThreadPoolExecutor(search.threads) as pool:
        while not search.over() and (batch := list(itertools.islice(tiles, search.threads))):
            yield from pool.map(fill, batch)


def _tiles(ore: Mask, design: Boxes, storeys: Storeys | None, realisations: int) -> Iterator[_Tile]:
    """The corners within reach of ore, in tiles small enough to hold one array for each pair of sizes."""
    most = np.minimum(design.max_size, ore.shape)
    pairs = np.prod((most - design.min_size + 1)[1:]) + realisations * (most[2] if storeys else 1)
    side = int(np.clip((TILE_FIGURES / pairs) ** (1 / (2 if storeys else 3)) - most.max(), 8, LONGEST_TILE))
    sides = (side, side, 1 if storeys else side)
    starts = [range(0, ore.shape[0], side), range(0, ore.shape[1], side)]
    layers = storeys.floors.tolist() if storeys else range(0, ore.shape[2], side)
    for low in map(np.array, itertools.product(*starts, layers)):
        high = np.minimum(low + sides, ore.shape)
        near = ore[tuple(map(slice, low, high + most - 1))]
        if near.any():
            first, last = np.array([(span.start, span.stop) for span in extent(near)]).T + low
            yield _Tile(np.maximum(low, first - most + 1), np.minimum(high, last))


def _growing(layers: Floats, axis: int, design: Boxes) -> Iterator[tuple[int, Floats]]:
    """Sums over each allowed length in turn, along one axis of a stack of arrays. Each adds one layer to the last."""
    total = layers
    before = (slice(None),) * (axis + 1)
    for length in range(1, min(design.max_size[axis], layers.shape[axis + 1]) + 1):
        if length > 1:
            total = total[(*before, slice(-1))] + layers[(*before, slice(length - 1, None))]
        if length >= design.min_size[axis]:
            yield length, total


def _plans(layers: Floats, design: Boxes) -> Iterator[tuple[int, int, Floats]]:
    for x, planes in _growing(layers, 0, design):
        for y, lines in _growing(planes, 1, design):
            yield x, y, lines


def _best_inside(worth: Floats, shorter: list[Floats | None]) -> Floats:
    """For each box, the best candidate in those that are a block shorter on one axis."""
    inside = np.zeros_like(worth)
    for axis, best in enumerate(shorter):
        if best is not None:
            for shift in slice(-1), slice(1, None):
                np.maximum(inside, best[(slice(None),) * axis + (shift,)], out=inside)
    return inside


def _list_anywhere(tile: _Tile, rock: Rock, design: Boxes, search: Search) -> None:
    sieve = Sieve(rock, design.rules, tuple(map(slice, tile.low, tile.high + design.max_size - 1)))
    amounts = sieve.amounts()
    best: dict[tuple[int, int], Floats] = {}  # For each size in y and z: the best candidate inside each box.
    for x, y, lines in _plans(amounts, design):
        if search.over():
            return
        for z, sums in _growing(lines, 2, design):
            worth = sieve.worth(sums, (x, y, z), tile.survivors, tile.own)
            inside = _best_inside(worth, [best.get((y, z)), best.get((y - 1, z)), best.get((y, z - 1))])
            best[y, z] = np.maximum(worth, inside)
            at = corners((worth > inside)[tile.own])
            tile.add(at, (x, y, z), worth[tuple(at.T)])


def _list_on_floor(tile: _Tile, rock: Rock, design: Boxes, storeys: Storeys) -> None:
    """Of the heights that keep the same storeys above from being mined, only the best is a candidate."""
    floor = tile.low[2]
    plan = tile.own[:2]
    heights = np.arange(storeys.lowest, storeys.tallest[np.searchsorted(storeys.floors, floor)] + 1)
    firsts = np.unique(storeys.first_free(floor + heights), return_index=True)[1]
    alike = [slice(*ends) for ends in itertools.pairwise([*firsts, len(heights)])]
    region = (*map(slice, tile.low[:2], (tile.high + design.max_size - 1)[:2]), slice(floor, floor + heights[-1]))
    sieve = Sieve(rock, design.rules, region)
    columns = sieve.amounts().cumsum(3)[..., heights - 1]
    best: dict[tuple[int, int], Floats] = {}  # For each size in y and group of heights.
    for x, y, sums in _plans(columns, design):
        by_height = sieve.worth(sums, (x, y, heights), tile.survivors, plan)
        for group, span in enumerate(alike):
            worth = by_height[..., span].max(2)
            inside = _best_inside(worth, [best.get((y, group)), best.get((y - 1, group))])
            if group:
                np.maximum(inside, best[y, group - 1], out=inside)
            best[y, group] = np.maximum(worth, inside)
            i, j = np.nonzero((worth > inside)[plan])
            height = heights[span][by_height[i, j, span].argmax(1)]
            tile.add(np.column_stack([i, j, np.zeros_like(i)]), (x, y, height), worth[i, j])
