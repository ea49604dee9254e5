"""Warns of pillars that a layout leaves too thin or with nothing under them, where no rule forbade it."""

import itertools
from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from service.mine.geometry.grid import Floats
from service.mine.layouts.slices.design import Slices
from service.mine.layouts.slices.neighbours import DECIMALS, Neighbours
from service.mine.layouts.slices.shapes import Shapes
from service.mine.layouts.slices.stopes import undiluted_shapes
from service.mine.notice import Notice
from service.mine.stopes.stope import Stope
from service.mine.tolerance import SAME_LENGTH

MOST_LISTED = 40


def pillar_warnings(stopes: Sequence[Stope], design: Slices) -> list[Notice]:
    if not stopes or not design.has_neighbours or design.abutting:  # Those stand against fill.
        return []
    shapes = undiluted_shapes(stopes, design.frame)
    names = [stope.name or str(stope.id) for stope in stopes]
    neighbours = Neighbours.of(shapes)
    warnings = too_close_warning(stopes, shapes, design)
    if undercut := [*_undercut_ribs(shapes, design), *_undercut_pillars(shapes, neighbours)]:
        places = _listed([f"between {names[a]} and {names[b]}, on {names[below]}" for a, b, below in undercut])
        detail = (
            f"A stope on the level below takes the ground from under {_counted(len(undercut), 'pillar')}: {places}."
        )
        warnings.append(Notice("pillar_undercut", f"{detail} Fill that stope first, or set `/design/sill_pillar`."))
    return warnings


def too_close_warning(stopes: Sequence[Stope], shapes: Shapes, design: Slices) -> list[Notice]:
    neighbours = Neighbours.of(shapes)
    if not (close := neighbours.pairs[~neighbours.agree(design.pillar_width, None, 4 * SAME_LENGTH)].tolist()):
        return []
    pairs = _listed([f"{stopes[one].name} and {stopes[other].name}" for one, other in close])
    places, pillar = ("panels", "parting") if design.lies_flat else ("sections or levels", "pillar_width")
    cause = f"neither overlap nor stand `/design/{pillar}` apart"
    detail = f"In neighbouring {places}, {_counted(len(close), 'pair')} of stopes {cause}: {pairs}."
    return [Notice("stopes_too_close", f"{detail} Set `/design/continuity` to forbid that.")]


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def _listed(items: Sequence[str]) -> str:
    more = f"; and {len(items) - MOST_LISTED:,} more" if len(items) > MOST_LISTED else ""
    return "; ".join(items[:MOST_LISTED]) + more


def _undercut_pillars(shapes: Shapes, neighbours: Neighbours) -> Iterator[tuple[int, int, int]]:
    """Two stopes of one tube, and a stope whose back spans the pillar between them at either end of their side."""
    stacked = neighbours.is_stacked
    below, above = neighbours.walls[stacked, 0], neighbours.walls[stacked, 1]
    overlap = (np.minimum(below, above)[..., 1] > np.maximum(below, above)[..., 0] - SAME_LENGTH).any(1)
    on_top = defaultdict[tuple[int, float], list[int]](list)
    for lower, upper in neighbours.pairs[stacked][overlap].tolist():
        on_top[lower, round(float(shapes.start[upper]), DECIMALS)].append(upper)
    for (lower, _), uppers in on_top.items():
        for one, other in itertools.pairwise(sorted(uppers, key=lambda stope: shapes.walls[stope, 0, 0, 0])):
            if (shapes.walls[other, :, 0, 0] - shapes.walls[one, :, 0, 1]).max() > SAME_LENGTH:
                yield one, other, lower


def _undercut_ribs(shapes: Shapes, design: Slices) -> Iterator[tuple[int, int, int]]:
    """Two stopes with a rib between them, and a stope whose back is under some of it."""
    rib = design.sections.rib_pillar
    if not rib or (len(design.sections.lengths) == 1 and design.sections.pitch > design.sections.lengths[0]):
        return  # Ribs at fixed places stand on each other.
    ends = shapes.start + shapes.length
    for one in range(len(ends)):
        gaps = shapes.start - ends[one]
        on_level = np.abs(shapes.floor - shapes.floor[one]) < 10**-DECIMALS
        is_next = on_level & (gaps > 0) & (gaps < rib + min(design.sections.lengths))
        under = np.flatnonzero(np.abs(shapes.floor + shapes.rise - shapes.floor[one]) < 10**-DECIMALS)
        for other in np.flatnonzero(is_next).tolist():
            foot = _common(shapes.walls[one, 1, 0], shapes.walls[other, 0, 0])
            first = np.maximum(shapes.start[under], ends[one])
            last = np.minimum(ends[under], shapes.start[other])
            backs = shapes.walls_at(under, (first + last) / 2, np.full(len(under), shapes.floor[one]))
            across = np.minimum(backs[:, 1], foot[1]) - np.maximum(backs[:, 0], foot[0])
            for below in under[(last - first > 10**-DECIMALS) & (across > SAME_LENGTH)].tolist():
                yield one, other, below


def _common(one: Floats, other: Floats) -> tuple[float, float]:
    return max(one[0], other[0]), min(one[1], other[1])
