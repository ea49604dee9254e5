"""Every box that pays, obeys the rules for one stope, and is worth more than any such box inside it."""

import itertools
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from service.kernel import Floats, Ints, Mask, Size
from service.mine.ground.grid import Grid
from service.mine.ground.rock import Rock
from service.mine.layouts.boxes.design import Boxes
from service.mine.layouts.levels import Levels
from service.mine.layouts.rules import hydraulic_radius
from worker.optimiser.shared.search import Search
from worker.optimiser.shared.windows import corners, extent

BYTES_EACH = 150
SLACK = 1e-9


@dataclass(frozen=True)
class Candidates:
    boxes: Ints  # Rows of [i, j, k, ni, nj, nk].
    values: Floats
    counts: dict[str, int | str]
    complete: bool  # If not, they were thinned to fit in memory, or time ran out.


def list_candidates(rock: Rock, design: Boxes, levels: Levels | None, search: Search) -> Candidates:
    found: list[tuple[Ints, Floats]] = []
    survivors, share, random = Counter[str](), 1.0, np.random.default_rng(search.seed)
    headroom, total = _headroom(levels, rock.grid), 0
    for low, high in _tiles(rock.blocks.value > 0, design):
        for boxes, values in _in_tile(rock, design, headroom, low, high, survivors):
            kept = random.random(len(values)) < share if share < 1 else slice(None)
            found.append((boxes[kept], values[kept]))
            total += len(found[-1][1])
            if total * BYTES_EACH > search.memory:
                found, share = [(boxes[::2], values[::2]) for boxes, values in found], share / 2
                total = sum(len(values) for _, values in found)
            if search.over():
                return Candidates(np.empty((0, 6), np.int32), np.empty(0), {}, False)
    counts: dict[str, int | str] = {"paying": survivors["paying"], "undominated": total}
    if survivors["paying"] and not total:
        counts["emptied_by"] = next(rule for rule, left in survivors.items() if not left)
    boxes = np.concatenate([np.empty((0, 6), np.int32), *(boxes for boxes, _ in found)])
    return Candidates(boxes, np.concatenate([np.empty(0), *(values for _, values in found)]), counts, share == 1)


def _headroom(levels: Levels | None, grid: Grid) -> Floats:
    """For each layer of blocks, the most blocks high that a stope standing there may be."""
    room = np.full(grid.shape[2], 0.0 if levels else np.inf)
    for floor, ceiling in levels.spans if levels else ():
        layer = round((floor - grid.origin[2]) / grid.block_size[2])
        if 0 <= layer < len(room):
            room[layer] = np.rint((ceiling - floor) / grid.block_size[2])
    return room


def _tiles(ore: Mask, design: Boxes) -> Iterator[tuple[Ints, Ints]]:
    """Ranges of low corners, small enough that one array for each pair of sizes stays in memory."""
    most = np.minimum(design.max_size, ore.shape)
    pairs = np.prod((most - design.min_size + 1)[1:])
    side = max(8, int((2.5e7 / pairs) ** (1 / 3)) - int(most.max()))
    for low in map(np.array, itertools.product(*(range(0, n, min(side, 96)) for n in ore.shape))):
        high = np.minimum(low + min(side, 96), ore.shape)
        near = ore[tuple(map(slice, low, high + most - 1))]
        if near.any():
            spans = np.array([(span.start, span.stop) for span in extent(near)]).T + low
            yield np.maximum(low, spans[0] - most + 1), np.minimum(high, spans[1])


def _growing(layers: Floats, axis: int, least: int, most: int) -> Iterator[tuple[int, Floats]]:
    """Sums over each length in turn, along one axis of a stack of arrays. Each adds one layer to the last."""
    total = layers
    for length in range(1, min(most, layers.shape[axis]) + 1):
        if length > 1:
            before = (slice(None),) * axis
            total = total[(*before, slice(-1))] + layers[(*before, slice(length - 1, None))]
        if length >= least:
            yield length, total


def _sums(layers: Floats, least: Size, most: Size) -> Iterator[tuple[Size, Floats]]:
    for x, planes in _growing(layers, 1, least[0], most[0]):
        for y, lines in _growing(planes, 2, least[1], most[1]):
            for z, sums in _growing(lines, 3, least[2], most[2]):
                yield (x, y, z), sums


def _in_tile(
    rock: Rock, design: Boxes, headroom: Floats, low: Ints, high: Ints, survivors: Counter[str]
) -> Iterator[tuple[Ints, Floats]]:
    rules, region = design.rules, tuple(map(slice, low, high + design.max_size - 1))
    layers = {"value": rock.blocks.value[region]}
    if rules.max_waste_fraction is not None:
        layers["waste"] = (layers["value"] < 0).astype(float)
    if rules.head_grade:
        assert rock.blocks.tonnes is not None
        layers |= {"tonnes": rock.blocks.tonnes[region], "metal": rock.blocks.metal[rules.head_grade.column][region]}
    best: dict[tuple[int, int], Floats] = {}  # For each size in y and z: the best candidate inside each box.
    for size, stack in _sums(np.array(list(layers.values()), float), design.min_size, design.max_size):
        sums = dict(zip(layers, stack, strict=True))
        allowed, value = sums["value"] > 0, sums["value"] - rules.cost
        survivors["paying"] += int(np.count_nonzero(allowed[tuple(map(slice, high - low))]))
        for rule, passes in _rules(sums, size, design, rock.grid, headroom[low[2] :][: value.shape[2]]):
            allowed &= passes
            survivors[rule] += int(np.count_nonzero(allowed[tuple(map(slice, high - low))]))
        (x, y, z), inner = size, np.zeros(value.shape)
        for axis, smaller in enumerate([(y, z), (y - 1, z), (y, z - 1)]):
            if size[axis] > design.min_size[axis]:
                for shift in slice(-1), slice(1, None):
                    np.maximum(inner, best[smaller][(slice(None),) * axis + (shift,)], out=inner)
        allowed &= value > inner
        best[y, z] = np.where(allowed, value, inner)
        at = corners(allowed[tuple(map(slice, high - low))])
        yield np.column_stack([at + low, np.tile([x, y, z], (len(at), 1))]).astype(np.int32), value[tuple(at.T)]


def _rules(
    sums: dict[str, Floats], size: Size, design: Boxes, grid: Grid, headroom: Floats
) -> Iterator[tuple[str, Mask | bool]]:
    """Each rule in force, and which boxes of this size pass it."""
    rules, (x, y, z) = design.rules, np.multiply(size, grid.block_size)
    if rules.cost:
        yield "cost_per_stope", sums["value"] > rules.cost
    if design.levels:
        yield "levels", headroom >= size[2]
    if rules.max_waste_fraction is not None:
        yield "max_waste_fraction", sums["waste"] <= (rules.max_waste_fraction + SLACK) * np.prod(size)
    if rules.head_grade:
        yield (
            "min_head_grade",
            (sums["metal"] >= rules.head_grade.grade * (1 - SLACK) * sums["tonnes"]) & (sums["tonnes"] > 0),
        )
    for limit, radius in (
        (rules.max_wall_radius, hydraulic_radius(max(x, y), z)),
        (rules.max_back_radius, hydraulic_radius(x, y)),
    ):
        if limit is not None:
            yield "max_hydraulic_radius", radius <= limit * (1 + SLACK)
