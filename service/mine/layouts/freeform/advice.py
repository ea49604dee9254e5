"""What a planner should know of a `freeform` layout that obeys its design."""

import itertools
from collections.abc import Sequence

import numpy as np

from service.mine.geometry.grid import Grid
from service.mine.layouts.blocks.owners import paint
from service.mine.layouts.freeform.design import Freeform
from service.mine.model.window import Window
from service.mine.notice import Notice, figure
from service.mine.stopes.stope import Stope
from service.mine.tolerance import SUMMED


def beyond_max_size(stopes: Sequence[Stope], design: Freeform, grid: Grid) -> list[Notice]:
    if not design.max_size:
        return []
    most = np.multiply(design.max_size, grid.block_size) * (1 + SUMMED)
    wide = [stope for stope in stopes if (stope.size > most).any()]
    if not wide:
        return []
    widest = max(wide, key=lambda stope: stope.volume)
    detail = (
        f"{len(wide):,} of {len(stopes):,} stopes reach beyond `/design/max_size`: stope {widest.id} spans "
        f"{' × '.join(map(figure, widest.size))}. In `freeform` it binds only along grid lines, so a stope "
        "can wind on diagonally. For stopes that each fit within it, use the `boxes` layout."
    )
    return [Notice("stope_exceeds_max_size", detail)]


def meeting_on_edges(stopes: Sequence[Stope], window: Window) -> list[Notice]:
    """Pillars bind along grid lines, so two stopes may lie diagonally with no rock between them."""
    if len(stopes) < 2:
        return []
    # An empty layer after each axis keeps a step from wrapping round into the next row.
    owner = np.pad(paint(stopes, window.shape, window.offset), (0, 1))
    strides = np.array(owner.strides) // owner.itemsize
    flat = owner.ravel()
    mined = np.flatnonzero(flat)
    pairs = set[tuple[int, ...]]()
    own = flat[mined]
    for (long, short), sign in itertools.product(itertools.combinations(strides, 2), (1, -1)):
        beside = flat[mined + long + sign * short]
        meets = (beside != 0) & (beside != own)
        pairs |= set(map(tuple, np.unique(np.sort([own[meets], beside[meets]], axis=0), axis=1).T.tolist()))
    if not pairs:
        return []
    one, other = min(pairs)
    others = f", and so do {len(pairs) - 1:,} more pairs" * (len(pairs) > 1)
    detail = (
        f"Stopes {one} and {other} meet along an edge, with no rock between them{others}. "
        "In `freeform` a `/design/pillar` "
        "binds only along grid lines. For stopes that stand clear all round, use `boxes` with a `/design/pillar`."
    )
    return [Notice("stopes_meet_along_edge", detail)]
