"""Annealing under a maximum size and pillars: add a box, and evict whatever it conflicts with.

Two boxes on one line always conflict when they are too far apart to share a run and too near to have a pillar
between them. For some sizes that is the whole rule. For the rest, the new box's lines are repaired afterwards.
Arrays are flat, with a margin wide enough that no move or check can leave them.
"""

from typing import NamedTuple

import numpy as np

from service.kernel import Floats, Ints, Mask, Real, Singles, Whole, bare_kernel, inlined, lowest_bit
from worker.optimiser.freeform.line_rules import LineRules
from worker.optimiser.shared.windows import boxes_within, corners, cover_counts

PATIENCE = 8  # A power of two.
# A move that evicts boxes is far easier to make than to undo, which at any heat wears a layout down.
# A handicap on each, in heats, restores the balance.
HANDICAP = 0.3
FROZEN, FREE = 1, 2  # A chosen box in the margin, which may not be evicted; and one that may come and go.
UNKNOWN = np.float32(1e30)
WIDEST = 40  # With the reach of a conflict on each side, a window's column of boxes fits in 64 bits.
CHANCE = np.log((np.arange(1024) + 0.5) / 1024)


class Shape(NamedTuple):
    """The rules, and a box's surroundings as steps in the flat arrays."""

    blocks: Ints  # From a box's corner to each of its blocks.
    faces: Ints  # [step, axis] to the first block of each line through it.
    strides: Ints
    least: Ints
    most: Ints
    gap: Ints
    beside: Ints  # To the columns that can hold a conflicting box,
    clashes: Ints  # and the bits of those boxes, for a box at the foot of the window.
    foot: int  # The z of bit 0.
    reach: int  # How far above bit 0 the window's own boxes start.
    pairwise: bool
    monotone: bool


class State(NamedTuple):
    values: Floats
    cover: Ints  # How many chosen boxes hold each block.
    chosen: Ints
    columns: Ints  # `chosen` again, as a word of bits for each x and y.
    own: Singles  # For a chosen box, the value that it alone held when last looked at.
    remembered: Singles  # What the move at each box was worth when last tried.
    evicted: Ints
    doomed: Ints


def anneal(
    values: Floats, mined: Mask, candidates: Mask, warmth: Floats, rules: LineRules, heats: Floats, seed: int
) -> Mask:
    """Sweep once at each heat over `candidates`, in the middle of `mined`. Returns the new layout."""
    margin = np.subtract(mined.shape, candidates.shape) // 2
    shape = _shape(rules, mined.shape, int(margin[2]))
    whole = boxes_within(mined, rules.least)
    chosen = np.zeros(mined.shape, np.uint8)
    chosen[tuple(map(slice, whole.shape))] = whole * FROZEN
    chosen[tuple(slice(m, -m) for m in margin)] *= FREE
    bits = (chosen[..., shape.foot : shape.foot + 64] > 0).astype(np.uint64)
    columns = (bits << np.arange(bits.shape[2], dtype=np.uint64)).sum(2, np.uint64)
    cover = cover_counts(whole, rules.least)
    own = np.zeros(mined.size, np.float32)
    remembered = np.full(mined.size, UNKNOWN)
    evicted = np.empty(mined.size, int)
    doomed = np.empty(2 * len(shape.faces) * max(rules.gap) + 1, int)
    state = State(values.ravel(), cover.ravel(), chosen.ravel(), columns.ravel(), own, remembered, evicted, doomed)
    boxes = corners(candidates)
    _sweep(
        state,
        shape,
        (boxes + margin) @ shape.strides,
        warmth[tuple(boxes.T)],
        heats,
        CHANCE,
        np.uint64(2 * seed + 2**40 + 1),
    )
    return cover > 0


def _shape(rules: LineRules, size: tuple[int, ...], margin: int) -> Shape:
    least, most, gap = map(np.array, (rules.least, rules.most, rules.gap))
    strides = np.array([size[1] * size[2], size[2], 1])
    inside = np.argwhere(np.ones(least))
    faces = np.concatenate(
        [
            np.column_stack([(inside @ strides)[inside[:, a] == 0], np.full(least.prod() // least[a], a)])
            for a in range(3)
        ]
    )
    reach = np.minimum(least + gap - 1, (64 - WIDEST) // 2)
    steps = rules.conflicts(reach)
    beside, column = np.unique(steps[:, 0] * size[1] + steps[:, 1], return_inverse=True)
    clashes = np.zeros(len(beside), np.uint64)
    np.bitwise_or.at(clashes, column, np.uint64(1) << (steps[:, 2] + reach[2]).astype(np.uint64))
    pairwise = rules.pairwise and bool((reach == least + gap - 1).all())
    extras = margin - int(reach[2]), int(reach[2]), pairwise, rules.monotone
    return Shape(inside @ strides, faces, strides, least, most, gap, beside, clashes, *extras)


@inlined
def _worth(state: State, shape: Shape, box: int, count: int) -> float:
    """The value of the box's blocks that are covered exactly `count` times."""
    total = 0.0
    for n in range(len(shape.blocks)):
        block = np.uint64(box + shape.blocks[n])
        total += state.values[block] * (state.cover[block] == count)
    return total


@bare_kernel
def _flip(state: State, shape: Shape, box: int, adding: bool) -> float:
    """Add or remove a box. Maintains `cover` and `chosen`, and returns the change in value."""
    change = 0.0
    step = 1 if adding else -1
    edge = 0 if adding else 1
    for n in range(len(shape.blocks)):
        block = np.uint64(box + shape.blocks[n])
        change += state.values[block] * (state.cover[block] == edge)
        state.cover[block] += step
    state.chosen[np.uint64(box)] = FREE * adding
    return change * step


@inlined
def _conflicts(state: State, shape: Shape, box: int) -> tuple[Whole, float]:
    """List in `evicted` the chosen boxes that this one conflicts with. Returns their count and own value."""
    height = shape.strides[1]
    column, z = divmod(np.uint32(box), np.uint32(height))
    count = 0
    loss = 0.0
    rise = np.uint64(z - shape.foot - shape.reach)
    for n in range(len(shape.beside)):
        hits = state.columns[np.uint64(column + shape.beside[n])] & (shape.clashes[n] << rise)
        while hits:
            other = (column + shape.beside[n]) * height + shape.foot + lowest_bit(hits)
            state.evicted[count] = other
            loss += state.own[np.uint64(other)] if state.chosen[np.uint64(other)] == FREE else np.inf
            count += 1
            hits &= hits - np.uint64(1)
    return count, loss


@bare_kernel
def _doom_along_lines(state: State, shape: Shape, box: int, dice: Whole) -> tuple[int, float]:
    """List in `doomed` the blocks that must go for the lines through a box to hold. Returns their count and value."""
    count, loss = 0, 0.0
    for face in range(len(shape.faces)):
        axis = shape.faces[face, 1]
        stride = shape.strides[axis]
        spare = max(shape.most[axis] - shape.least[axis], 0)
        low = box + shape.faces[face, 0]
        high = low + (shape.least[axis] - 1) * stride
        if dice >> np.uint64(10 + axis) & np.uint64(1):
            low, high, stride = high, low, -stride
        for _ in range(2):
            run = 0
            while run <= spare and state.cover[np.uint64(high + (run + 1) * stride)]:
                run += 1
            if shape.most[axis] or not run:
                # A run that the box overlaps is trimmed at its far end. One that it only meets is pushed back.
                if run > spare:
                    run = spare if state.cover[np.uint64(high)] > 1 else 0
                spare -= run
                for place in range(run + 1, run + 1 + shape.gap[axis]):
                    if state.cover[np.uint64(high + place * stride)]:
                        state.doomed[count] = high + place * stride
                        loss += state.values[state.doomed[count]]
                        count += 1
            low, high, stride = high, low, -stride
    return count, loss


@bare_kernel
def _clear(state: State, shape: Shape, doomed: int, gone: int) -> tuple[int, float]:
    """Evict every box on a doomed block. Returns the new count of `evicted`, and the change in value."""
    change = 0.0
    for n in range(doomed):
        for step in range(len(shape.blocks)):
            if state.cover[np.uint64(state.doomed[n])] == 0:
                break
            other = state.doomed[n] - shape.blocks[step]
            if state.chosen[np.uint64(other)] == FROZEN:
                return gone, -np.inf
            if state.chosen[np.uint64(other)]:
                state.evicted[gone] = other
                gone += 1
                change += _flip(state, shape, other, np.bool_(False))
    return gone, change


@bare_kernel
def _pillars_hold(state: State, shape: Shape, box: int) -> bool:
    """Whether every gap that meets this box is wide enough."""
    for face in range(len(shape.faces)):
        axis = shape.faces[face, 1]
        stride = shape.strides[axis]
        gap = shape.gap[axis]
        empty = shape.gap[axis]
        for place in range(-gap, shape.least[axis] + gap):
            mined = state.cover[box + shape.faces[face, 0] + place * stride] > 0
            if mined and 0 < empty < gap:
                return False
            empty = 0 if mined else empty + 1
    return True


@bare_kernel
def _attempt(state: State, shape: Shape, box: int, gone: int, least_change: float, dice: Whole) -> Real:
    """Add a box in place of the `gone` listed, or clear one block of a chosen box. Undo it if it loses too much."""
    adding = not state.chosen[box]
    change = 0.0
    if adding:
        change = _flip(state, shape, box, np.bool_(True))
        for n in range(gone):
            change += _flip(state, shape, state.evicted[n], np.bool_(False))
    if not (adding and shape.pairwise):
        doomed, loss = _doom_along_lines(state, shape, box, dice) if adding else (np.int64(1), 0.0)
        if change - loss < least_change and doomed:
            change -= loss
        else:
            gone, cleared = _clear(state, shape, doomed, gone)
            change += cleared
    state.evicted[gone] = box
    for n in range(0 if shape.monotone else gone + 1):
        if change >= least_change and not _pillars_hold(state, shape, state.evicted[n]):
            change = -np.inf
    if change < least_change:
        for n in range(gone):
            _flip(state, shape, state.evicted[n], np.bool_(True))
        if adding:
            _flip(state, shape, box, np.bool_(False))
        return change
    for n in range(gone + adding):
        other = state.evicted[n]
        column, z = divmod(other, shape.strides[1])
        state.columns[column] ^= np.uint64(1) << np.uint64(z - shape.foot)
        for axis in range(3 if change else 0):
            state.remembered[other + shape.strides[axis]] = state.remembered[other - shape.strides[axis]] = UNKNOWN
        state.remembered[other] = UNKNOWN
    state.own[box] = _worth(state, shape, box, 1)
    return UNKNOWN


@bare_kernel
def _sweep(state: State, shape: Shape, boxes: Ints, warmth: Floats, heats: Floats, chance: Floats, dice: Whole) -> None:
    """Maintains a valid layout throughout.

    Most moves are hopeless and stay so for a while. So a move is tried again only when its remembered worth
    could pass, when a neighbour moves, or after PATIENCE sweeps; and it is estimated before it is made.
    """
    for sweep in range(len(heats)):
        for index in range(len(boxes) if sweep % 2 == 0 else 0):
            if state.chosen[np.uint64(boxes[index])]:
                state.own[boxes[index]] = _worth(state, shape, boxes[index], 1)
        for index in range(len(boxes)):
            dice = dice * np.uint64(6364136223846793005) + np.uint64(1442695040888963407)
            box = boxes[index]
            heat = heats[sweep] * warmth[index]
            least_change = heat * chance[dice >> np.uint64(54)]
            if state.remembered[np.uint64(box)] < least_change and (index + sweep) & (PATIENCE - 1):
                continue
            roll = dice >> np.uint64(24)
            gone = np.int64(0)
            if state.chosen[np.uint64(box)]:
                state.doomed[0] = box + shape.blocks[np.uint32(roll) % np.uint32(len(shape.blocks))]
                estimate = -state.own[box] if state.own[box] < 0 or state.cover[state.doomed[0]] <= 4 else -np.inf
                if estimate >= least_change:
                    _attempt(state, shape, box, gone, least_change, roll)
                continue
            gone, loss = _conflicts(state, shape, box)
            estimate = _worth(state, shape, box, 0) - loss
            handicap = heat * HANDICAP * gone
            if estimate >= least_change + handicap:
                estimate = _attempt(state, shape, box, gone, least_change + handicap, roll)
            state.remembered[box] = estimate - handicap
