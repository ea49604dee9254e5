"""Clique cuts: sets of three windows, of which at most one can hold a box's corner.

Lines see conflicts two at a time, so they let three stopes that each conflict with the other two be half mined
together. Two boxes conflict when they share a line, and are too far apart along it for one run and too near for a
pillar. Two windows conflict when every box of one does with every box of the other.
"""

import itertools
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import numpy as np

from service.kernel import Ints, Singles
from service.mine.geometry.grid import counts
from worker.optimiser.freeform.fields import KINDS, Fields, Lengths, kind_of
from worker.optimiser.freeform.line_rules import LineRules

PAIRS = (0, 1), (0, 2), (1, 2)
MOST_PATTERNS, MOST_ALONG = 120, 12
FARTHEST = 14  # A box and a pillar, in blocks. Past this, the cliques take too long to list.
VIOLATED = 1.03  # How much of three windows must be on before they are worth a price.

Span = tuple[int, int]  # A window along one axis: its high end, and its length.


class Pattern(NamedTuple):
    kinds: tuple[int, ...]
    places: tuple[tuple[int, ...], ...]  # Of the three high ends, from the lowest on each axis.


def can_list(rules: LineRules) -> bool:
    return any(rules.most) and bool(np.add(rules.least, rules.gap).max() <= FARTHEST)


def violated(fields: Fields, on: Singles, most: int) -> Ints:
    """The keys of the cliques that are most over their limit, given how much each window is `on`."""
    spread = np.zeros((KINDS, *fields.shape), np.float32)
    spread.ravel()[fields.keys] = on
    cliques, totals = [np.empty((0, 3), int)], [np.empty(0, np.float32)]
    for kinds, places in patterns(fields.rules, fields.lengths):
        room = np.subtract(fields.shape, np.max(places, 0))
        if room.min() <= 0:
            continue
        a, b, c = (spread[kind][tuple(map(slice, at, at + room))] for kind, at in zip(kinds, places, strict=True))
        total = a + b + c
        found = np.flatnonzero(total > VIOLATED)
        origins = np.ravel_multi_index(np.unravel_index(found, total.shape), fields.shape)
        cliques.append(origins[:, None] + np.ravel_multi_index((kinds, *np.transpose(places)), spread.shape))
        totals.append(total.ravel()[found])
    return np.concatenate(cliques)[np.argsort(-np.concatenate(totals), kind="stable")[:most]]


@cache
def patterns(rules: LineRules, lengths: Lengths) -> list[Pattern]:
    """The cliques that cannot be widened, those of the largest windows first."""
    found = dict[Pattern, int]()
    for axes in itertools.combinations_with_replacement(range(3), 3):  # Along which each pair conflicts.
        along = [_cliques_along(rules, axis, lengths[axis], [own == axis for own in axes]) for axis in range(3)]
        for spans in itertools.product(*along):
            ends, sizes = np.transpose(spans, (2, 1, 0))
            kinds = [kind_of(counts(size), rules.least) for size in sizes]
            members = sorted(zip(kinds, map(counts, ends - ends.min(0)), strict=True))
            found[Pattern(*zip(*members, strict=True))] = int(sizes.prod(1).sum())
    return sorted(found, key=lambda pattern: -found[pattern])[:MOST_PATTERNS]


def _cliques_along(rules: LineRules, axis: int, lengths: tuple[int, ...], apart: list[bool]) -> list[tuple[Span, ...]]:
    """The widest spans on one axis, such that the pairs marked `apart` conflict along it and the others overlap."""
    least = rules.least[axis]
    most = rules.most[axis]
    farthest = least + rules.gap[axis] - 1

    def lawful(spans: tuple[Span, ...]) -> bool:
        for (one, other), conflicts in zip(PAIRS, apart, strict=True):
            (end, length), (other_end, other_length) = spans[one], spans[other]
            low = end - length + 1 - other_end
            high = end - other_end + other_length - 1
            nearest, widest = max(low, -high), max(high, -low)
            if not (most and nearest > most - least and widest <= farthest if conflicts else widest < least):
                return False
        return True

    def widened(spans: tuple[Span, ...]) -> Iterator[tuple[Span, ...]]:
        for member, (end, length) in enumerate(spans):
            for longer in lengths[lengths.index(length) + 1 :]:
                for further in range(end, end + longer - length + 1):
                    yield (*spans[:member], (further, longer), *spans[member + 1 :])

    near = list(itertools.product(range(-farthest, farthest + 1), lengths))
    cliques = filter(lawful, itertools.product([(0, length) for length in lengths], near, near))
    widest: list[tuple[Span, ...]] = [spans for spans in cliques if not any(map(lawful, widened(spans)))]
    if len(widest) > MOST_ALONG:
        widest.sort(key=lambda spans: -sum(length for _, length in spans))
    return widest[:MOST_ALONG]
