"""Warns of rooms that have no way in. The pattern joins them all, but those that do not pay are left."""

import math
from collections.abc import Sequence

import numpy as np
import scipy  # Its parts load when first used, which spares every other process.

from service.mine.layouts.slices.neighbours import Neighbours
from service.mine.layouts.slices.shapes import Shapes
from service.mine.notice import Notice
from service.mine.stopes.absent import roughly
from service.mine.stopes.stope import Stope
from service.mine.tolerance import SAME_LENGTH

MOST_NAMED = 10


def disconnected_warning(rooms: Sequence[Stope], shapes: Shapes) -> list[Notice]:
    """The rooms come ranked by value. Two are joined if they are open to each other all along a side."""
    neighbours = Neighbours.of(shapes)
    openings = neighbours.walls[..., 1].min(1) - neighbours.walls[..., 0].max(1)
    joined = neighbours.pairs[(openings > 4 * SAME_LENGTH).all(1)]
    ways = scipy.sparse.coo_array((np.ones(len(joined)), tuple(joined.T)), shape=(len(rooms),) * 2)
    count, groups = scipy.sparse.csgraph.connected_components(ways, directed=False)
    if count == 1:
        return []
    is_apart = groups != np.bincount(groups, [room.value for room in rooms]).argmax()
    value = math.fsum(room.value for room, apart in zip(rooms, is_apart, strict=True) if apart)
    firsts = [n for n in np.sort(np.unique(groups, return_index=True)[1]) if is_apart[n]]
    names = ", ".join(str(rooms[n].name) for n in firsts[:MOST_NAMED])
    more = f" and {len(firsts) - MOST_NAMED:,} more" if len(firsts) > MOST_NAMED else ""
    cause = f"The rooms fall into {count:,} groups with no way between them"
    apart = f"Those outside the most valuable group, {is_apart.sum():,} of {len(rooms):,}, are worth {roughly(value)}"
    return [Notice("rooms_disconnected", f"{cause}. {apart}, with no access paid. Look at {names}{more}.")]
